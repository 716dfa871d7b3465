import type { UserConfig } from 'vite';

/** How Vite builds the application in src/web/<name> into the package. */
export function builtApp(name: string): UserConfig {
  return {
    // Assets find each other under any base path. The server completes those in index.html.
    base: './',
    logLevel: 'warn',
    worker: { format: 'es' },
    build: {
      outDir: `../../../dist/web/${name}`,
      emptyOutDir: true,
      license: { fileName: 'licenses.md' },
      reportCompressedSize: false,
      // Libraries carry directives such as "use client", which mean nothing in a browser.
      rolldownOptions: { checks: { moduleLevelDirective: false } },
      // Monaco, the playground's editor, is one large chunk. It loads after the page has been drawn.
      chunkSizeWarningLimit: 5000,
    },
  };
}
