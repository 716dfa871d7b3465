import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { DeleteAccountDocument, ExportMyDataDocument } from '../generated/operations.js';
import { Client } from '../support/client.js';
import { freePort } from '../support/free-port.js';
import { npm } from '../support/shell.js';
import { exampleForFile } from './example.js';

const PORT = String(await freePort());
const app = `http://localhost:${PORT}`;
const { folder, kith } = await exampleForFile('embedded', { PORT }, app);
const anyone = new Client(kith.url);

const ADD = parse('mutation ($text: String!) { addPost(text: $text) { id } }');
const ALL = parse('{ posts { nodes { text author { firstName } } } }');

async function post(author: Client, text: string) {
  const { addPost } = (await author.run(ADD, { text })) as { addPost: { id: string } };
  return addPost.id;
}

const allPosts = async () => JSON.stringify(await anyone.run(ALL));

test("it passes the tarball's types, and so do Kith's own declarations", async () => {
  const checkingAll = npm(folder, 'run', '--silent', 'typecheck', '--', '--skipLibCheck', 'false');
  const { stdout } = await checkingAll.catch((failure: { stdout: string }) => failure);
  // type-graphql's declarations import this optional peer.
  const lackOfValidator = expect.stringMatching(/^node_modules\/type-graphql.*'class-validator'/);
  expect(stdout.trim().split('\n')).toEqual([lackOfValidator, lackOfValidator]);
});

test('there is one copy of graphql, and of what stands on it', async () => {
  const names = ['graphql', 'type-graphql', 'mongoose', '@typegoose/typegoose'];
  const { stdout } = await npm(folder, 'query', names.map((name) => `[name="${name}"]`).join());
  const found = (JSON.parse(stdout) as { name: string }[]).map(({ name }) => name);
  expect(found.sort()).toEqual(names.sort());
});

test("the app keeps its own pages, and Kith's are under its path", async () => {
  expect(await (await fetch(`${app}/graphql`)).text()).toContain('The API is at');
  expect(await (await fetch(`${kith.url}/playground`)).text()).toContain('/api/playground/assets');
});

test('a post is written as the viewer, heard live, and shown on its user', async () => {
  const ada = await kith.signUp({ firstName: 'Ada', password: null });
  const feed = await kith.admin.subscribe(
    parse('subscription { postAdded { text author { firstName } } }'),
  );

  await post(ada, 'Plums are in');

  const shown = { text: 'Plums are in', author: { firstName: 'Ada' } };
  await expect.poll(() => feed.events).toMatchObject([{ postAdded: shown }]);
  expect(await ada.run(parse('{ me { posts { nodes { text } } custom { plan } } }'))).toMatchObject(
    {
      me: { posts: { nodes: [{ text: 'Plums are in' }] }, custom: { plan: 'free' } },
    },
  );
  await expect(post(ada, 'x'.repeat(141))).rejects.toMatchObject({ field: 'text' });
  await expect(post(anyone, 'Hello')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test("removing a post takes the app's own permission", async () => {
  const author = await kith.signUp({ password: null });
  const remove = parse(`mutation { removePost(id: "${await post(author, 'Buy now')}") }`);
  await expect(author.run(remove)).rejects.toMatchObject({ code: 'FORBIDDEN' });

  const create = ['api-keys', 'create', 'Moderation', '--permissions', 'moderate_posts'];
  const { stdout: key } = await npm(folder, 'run', '--silent', 'kith', '--', ...create);

  expect(await new Client(kith.url, key.trim()).run(remove)).toEqual({ removePost: true });
  expect(await allPosts()).not.toContain('Buy now');
});

test("an export of the users says that it leaves out the app's posts", async () => {
  const { stdout, stderr } = await npm(folder, 'run', '--silent', 'kith', '--', 'export');
  expect(stdout).toContain('admin@example.com');
  expect(stderr).toContain('leaves out the collection posts');
});

test('the hook refuses a sign-up', async () => {
  await expect(kith.signUp({ email: 'bot@spam.example', password: null })).rejects.toMatchObject({
    code: 'SIGNUP_REFUSED',
    message: 'Use another address.',
  });
});

test("a user's posts are in their export, and go with their account", async () => {
  const person = await kith.signUp({ password: null });
  await post(person, 'Goodbye');
  expect(await allPosts()).toContain('Goodbye');
  expect(await person.run(ExportMyDataDocument)).toMatchObject({
    exportMyData: { posts: [{ text: 'Goodbye' }] },
  });

  await person.run(DeleteAccountDocument);

  expect(await allPosts()).not.toContain('Goodbye');
});
