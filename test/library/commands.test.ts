import { parse } from 'graphql';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { runKithCommand } from '../../src/index.js';
import { runKith } from '../support/cli.js';
import { prepareKith } from '../support/kith.js';
import { addNote, notes } from './notes.js';

const kith = await prepareKith({ LOG_LEVEL: 'silent' });
afterAll(() => kith.stop());
kith.embedding = { features: [notes] };
await kith.restart();
const person = await kith.signUp({ password: null });
await person.run(addNote('Keep me'));

const options = {
  settings: kith.environment,
  config: { userFields: { plan: { type: 'string' } } },
  features: [notes],
};

async function run(args: string[], given: object = options) {
  const printed = { stdout: '', stderr: '' };
  onTestFinished(() => void vi.restoreAllMocks());
  for (const [stream, method] of [
    ['stdout', 'log'],
    ['stderr', 'error'],
  ] as const) {
    const note = (text: unknown) => Boolean((printed[stream] += String(text)));
    vi.spyOn(console, method).mockImplementation(note);
    vi.spyOn(process[stream], 'write').mockImplementation(note);
  }
  await runKithCommand(given, args);
  const exitCode = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { ...printed, exitCode };
}

test('`kith` refuses the database, and names the way', async () => {
  const { exitCode, stderr } = await runKith(['keys', 'reseal'], kith.environment);
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/"notes".*runKithCommand/)]);
});

test("the app's command works on it", async () => {
  expect(await run(['admin', 'grant', person.email])).toMatchObject({ exitCode: 0 });
  expect(await person.run(parse('{ me { role } }'))).toMatchObject({ me: { role: 'ADMIN' } });
});

test('the schema has the features and config that are given, and needs no database', async () => {
  const { stdout } = await run(['schema'], { ...options, settings: {} });
  for (const part of ['type Note ', 'noteCount: Int!', 'plan: String'])
    expect(stdout).toContain(part);
  expect((await run(['schema'], {})).stdout).toMatch(/^(?!.*noteCount).*type User /s);
});

test('a failure is printed, and sets the exit code', async () => {
  expect(await run(['serve'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("unknown command 'serve'"),
  });
  expect(await run(['schema'], { config: { claims: 1 } })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('config, at claims'),
  });
});
