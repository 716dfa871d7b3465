import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  createKith,
  kithErrorOf,
  solveAltcha,
  type CaptchaSolver,
} from '../../src/client/index.js';
import {
  RequestSignInCodeDocument,
  SignInWithPasswordDocument,
  UpdateProfileDocument,
} from '../generated/operations.js';
import { memoryStorage } from '../support/app.js';
import { EASY_ALTCHA, signUpBeside } from '../support/captcha.js';
import { outcomesOf, times } from '../support/client.js';
import { kithForFile } from '../support/kith.js';
import { newEmail, PASSWORD } from '../support/person.js';

const server = await kithForFile(EASY_ALTCHA);
const signUp = await signUpBeside(server);

function open(captcha?: CaptchaSolver, api?: string) {
  const kith = createKith({ url: server.url, storage: memoryStorage(), captcha });
  const link = api ? kith.linkTo(api) : kith.link;
  const client = new ApolloClient({ link, cache: new InMemoryCache(kith.cacheConfig) });
  onTestFinished(() => client.stop());
  return {
    kith,
    client,
    askForCode: (identifier = newEmail()) =>
      client.mutate({ mutation: RequestSignInCodeDocument, variables: { identifier } }),
    signIn: (identifier: string, password = PASSWORD) =>
      client.mutate({ mutation: SignInWithPasswordDocument, variables: { identifier, password } }),
  };
}

const codeOf = (call: Promise<unknown>) =>
  call.then(
    () => 'OK',
    (error: unknown) => kithErrorOf(error)?.code,
  );

test('the link solves ALTCHA with no set-up, for each of several requests', async () => {
  const [{ askForCode }, emails] = [open(), times(2, newEmail)];

  await Promise.all(emails.map(askForCode));

  await server.outboxDrained();
  expect(emails.map((email) => server.mail.to(email).length)).toEqual([1, 1]);
});

test('so does the link to an API that passes on what Kith says, as a gateway does', async () => {
  expect(await codeOf(open(undefined, `${server.url}/graphql`).askForCode())).toBe('OK');
});

test('a sign-in that needed an answer opens the session', async () => {
  const { email } = await signUp({ password: PASSWORD });
  const solve = vi.fn(solveAltcha);
  const { kith, signIn } = open(solve);
  await outcomesOf(times(3, () => signIn(email, 'a wrong guess')));

  await signIn(email);

  expect(solve).toHaveBeenCalledOnce();
  expect(await kith.getAccessToken()).not.toBeNull();
});

test.each([undefined, 'wrong'])('after the answer %s, the app gets the refusal', async (answer) => {
  const solve = vi.fn(() => answer);

  expect(await codeOf(open(solve).askForCode())).toBe('CAPTCHA_REQUIRED');
  expect(solve).toHaveBeenCalledOnce();
});

test("a solver's error reaches the app", async () => {
  const { askForCode } = open(() => Promise.reject(new Error('The widget was closed.')));

  await expect(askForCode()).rejects.toThrow('The widget was closed.');
});

test('without Web Crypto, the app gets the refusal', async () => {
  const { askForCode } = open((captcha) => {
    vi.stubGlobal('crypto', {});
    const answer = solveAltcha(captcha);
    vi.unstubAllGlobals();
    return answer;
  });

  expect(await codeOf(askForCode())).toBe('CAPTCHA_REQUIRED');
});

test('a mutation is not repeated once one of its fields has run', async () => {
  const solve = vi.fn(solveAltcha);
  const mutation = gql`
    mutation ($email: String!) {
      beginPasskeySignIn
      requestMagicLink(email: $email) {
        to
      }
    }
  `;

  const call = open(solve).client.mutate({ mutation, variables: { email: newEmail() } });

  expect(await codeOf(call)).toBe('CAPTCHA_REQUIRED');
  expect(solve).not.toHaveBeenCalled();
});

test('an edit is not repeated for whoever signed in while it waited for its answer', async () => {
  const [first, second] = await Promise.all(times(2, () => signUp({ password: PASSWORD })));
  const { client, signIn } = open(async (captcha) => {
    await signIn(second.email);
    return solveAltcha(captcha);
  });
  await signIn(first.email);

  const variables = { input: { email: newEmail() } };
  const edit = client.mutate({ mutation: UpdateProfileDocument, variables });

  expect(await codeOf(edit)).toBe('UNAUTHENTICATED');
});
