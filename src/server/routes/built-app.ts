import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { basePathOf } from '../../platform/base-path.js';
import { escapeHtml } from '../../platform/escape-html.js';
import type { Settings } from '../../platform/settings/load-settings.js';

const NOTHING_ALLOWED = [
  "default-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

interface BuiltApp {
  /** Its folder in src/web and dist/web, and the start of its assets' paths. */
  name: string;
  /** Each serves its index.html. */
  routes: string[];
  /** What its content security policy allows, beside its own scripts. */
  policy: string[];
  /** What it must know before its first request. Each becomes a `<meta name="kith-…">`. */
  facts?: Record<string, string>;
  /** The captcha's widget may load a script and a frame from there. */
  widgetOrigin: string | undefined;
}

/** Serves an application that Vite has built into the package. */
export async function addBuiltApp(
  http: FastifyInstance,
  settings: Settings,
  { name, routes, policy, facts, widgetOrigin }: BuiltApp,
): Promise<void> {
  // By way of the package's root, so that it holds when this file runs from src too.
  const folder = fileURLToPath(new URL(`../../../dist/web/${name}`, import.meta.url));
  const wholePolicy = [...NOTHING_ALLOWED, ...scriptPolicy(widgetOrigin), ...policy].join('; ');
  const basePath = basePathOf(settings);

  await http.register(async (scope) => {
    scope.addHook('onRequest', (_request, reply, done) => {
      reply.header('content-security-policy', wholePolicy);
      done();
    });
    // An asset's name holds the hash of its content, so it can be cached for good.
    await scope.register(fastifyStatic, {
      root: `${folder}/assets`,
      prefix: `/${name}/assets/`,
      index: false,
      immutable: true,
      maxAge: '1y',
    });
    for (const route of routes) {
      scope.get(route, async (_request, reply) => {
        const html = await readIfBuilt(`${folder}/index.html`);
        if (html === undefined) return reply.callNotFound();
        const page = withFacts(
          { 'base-path': basePath, ...facts },
          placeUnder(basePath, name, html),
        );
        return reply.type('text/html; charset=utf-8').send(page);
      });
    }
  });
}

function scriptPolicy(widgetOrigin: string | undefined): string[] {
  if (!widgetOrigin) return ["script-src 'self'"];
  return [`script-src 'self' ${widgetOrigin}`, `frame-src ${widgetOrigin}`];
}

async function readIfBuilt(file: string): Promise<string | undefined> {
  try {
    return await readFile(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** The build knows no base path, and the policy allows neither a `<base>` nor an inline script. */
function placeUnder(basePath: string, name: string, html: string): string {
  return html.replaceAll('"./assets/', () => `"${escapeHtml(basePath)}/${name}/assets/`);
}

function withFacts(facts: Record<string, string>, html: string): string {
  const tags = Object.entries(facts).map(
    ([name, value]) => `<meta name="kith-${name}" content="${escapeHtml(value)}" />`,
  );
  return html.replace('<head>', () => `<head>${tags.join('')}`);
}
