import { parse } from 'graphql';
import { expect, inject, onTestFinished, test } from 'vitest';
import { startTestKith } from '../../src/testing/index.js';
import { addNote, notes } from '../library/notes.js';
import { Client } from '../support/client.js';
import { signUp } from '../support/person.js';

test("a test Kith takes an app's features, config and hooks", async () => {
  const kith = await startTestKith({
    mongodbUri: inject('mongoUri'),
    settings: { NOTE_LENGTH: 3 },
    config: { userFields: { plan: { type: 'string', default: 'free' } } },
    hooks: { beforeSignUp: () => ({ allow: false, message: 'We are full.' }) },
    features: [notes],
  });
  onTestFinished(kith.stop);
  const user = new Client(kith.url, (await kith.createUser()).accessToken);

  await user.run(addNote('Hi'));

  await expect(user.run(addNote('Hello'))).rejects.toThrow('Too long.');
  expect(
    await user.run(parse('{ me { custom { plan } notes { nodes { text } } } }')),
  ).toMatchObject({
    me: { custom: { plan: 'free' }, notes: { nodes: [{ text: 'Hi' }] } },
  });
  await expect(signUp(kith.url, kith.inbox, { password: null })).rejects.toThrow('We are full.');
});
