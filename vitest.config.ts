import { defineConfig } from 'vitest/config';

const suitesWithOwnCommand = ['browser', 'vectors', 'install', 'faults', 'examples'];

// Given to each project, since at the top level it would start a second mongod.
const globalSetup = ['test/support/mongod.ts', 'test/support/transpile.ts'];

export default defineConfig({
  // Without the alias graphql loads twice, as ESM and as CommonJS, and refuses its own types.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    // Kith has no global state, and loading it anew for each file costs seconds.
    isolate: false,
    maxWorkers: 2,
    // Prints only failures, each with what its test logged.
    reporters: ['minimal'],
    // Far above any test's time, so that only a hang meets them.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'api',
          globalSetup,
          include: ['test/**/*.test.ts'],
          exclude: suitesWithOwnCommand.map((name) => `test/${name}/**`),
        },
      },
      ...suitesWithOwnCommand.map((name) => ({
        extends: true as const,
        test: { name, globalSetup, include: [`test/${name}/**/*.test.ts`] },
      })),
    ],
  },
});
