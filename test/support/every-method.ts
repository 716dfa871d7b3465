import { randomUUID } from 'node:crypto';
import { afterAll } from 'vitest';
import {
  ChangePasswordDocument,
  RegisterDocument,
  RemovePasskeyDocument,
  SignInWithPasswordDocument,
  UnlinkProviderDocument,
  UpdateProfileDocument,
  VerifyEmailCodeDocument,
  type ProviderInput,
  type SignInOutcomeFragment,
  type SignupInput,
} from '../generated/operations.js';
import { addPasskey, passkeyProof, presentPasskey } from './authenticator.js';
import { askForCode, askForLink, useCode, useLink } from './codes.js';
import { configFile, prepareKith } from './kith.js';
import { newEmail, PASSWORD, Person } from './person.js';
import { newGmail } from './providers/google.js';
import { present, providersForFile, signInBy } from './providers/index.js';
import { startIssuer } from './providers/issuer.js';
import { inputByRedirect } from './providers/redirect.js';
import { newTelegramId } from './providers/telegram.js';
import { newPhone, twilioForFile } from './twilio.js';
import { EvmWallet, link, signInProof, signInWithWallet, TonWallet, unlink } from './wallets.js';

/** Presents a proof that was made earlier. */
type Present = (signup?: SignupInput) => Promise<SignInOutcomeFragment>;

/** An account with one way in. */
interface Holder {
  person: Person;
  prove(): Promise<Present>;
  remove(): Promise<unknown>;
}

export interface Method {
  name: string;
  /** The code for a proof that is used or expired. A password is neither. */
  refusal?: string;
  /** Only if it creates accounts: the proof of someone who has none. */
  proveNewcomer?: Holder['prove'];
  isTwoFactor?: true;
  newHolder(signup?: SignupInput): Promise<Holder>;
}

/** A way to a new account. */
interface SignUp {
  name: string;
  hasVerifiedEmail: boolean;
  prove: Holder['prove'];
}

/** A Kith with every method set up, and the table of those methods. */
export async function everyMethodForFile(overrides: Record<string, string> = {}) {
  const kith = await prepareKith({ ALLOWED_ORIGINS: 'https://app.example.test', ...overrides });
  afterAll(() => kith.stop());
  const twilio = await twilioForFile();
  const { google, facebook, telegram, environment } = await providersForFile(kith.clock);
  const issuer = await startIssuer([`${kith.environment.PUBLIC_URL}/auth/acme/callback`]);
  const configWith = (tables: object) =>
    configFile({ oidcProviders: { acme: issuer.settings }, ...tables });
  Object.assign(kith.environment, environment, twilio.settings, { KITH_CONFIG: configWith({}) });
  await kith.restart();

  async function byFirstUse(
    prove: Holder['prove'],
    remove: (person: Person) => Promise<unknown>,
    signup?: SignupInput,
  ) {
    const person = new Person(kith.url, await (await prove())(signup));
    return { person, prove, remove: () => remove(person) };
  }

  function codeProver(kind: 'email' | 'phone'): Holder['prove'] {
    const [address, inbox] = kind === 'email' ? [newEmail(), kith.mail] : [newPhone(), twilio.sms];
    return async () => {
      const code = await askForCode(kith, address, inbox);
      return (details) => useCode(kith, address, code, details);
    };
  }

  function byCode(kind: 'email' | 'phone', signup?: SignupInput) {
    return byFirstUse(
      codeProver(kind),
      (person) => person.run(UpdateProfileDocument, { input: { [kind]: null } }),
      signup,
    );
  }

  function provider(
    name: string,
    key: string,
    inputFor: (subject: number) => ProviderInput | Promise<ProviderInput>,
  ): Method {
    const proveAs = async (subject: number): Promise<Present> => {
      const input = await inputFor(subject);
      return (details) => present(kith, input, details);
    };
    return {
      name,
      refusal: 'INVALID_PROOF',
      proveNewcomer: () => proveAs(newTelegramId()),
      newHolder(signup) {
        const subject = newTelegramId();
        return byFirstUse(
          () => proveAs(subject),
          (person) => person.run(UnlinkProviderDocument, { provider: key }),
          signup,
        );
      },
    };
  }

  /** For a method that creates no account: one is made by Telegram, which is then unlinked. */
  async function byAdding(add: (person: Person) => Promise<Holder>) {
    const holder = await add(await signInBy(kith, telegram.widget()));
    await holder.person.run(UnlinkProviderDocument, { provider: 'telegram' });
    return holder;
  }

  function wallet(name: string, newWallet: () => EvmWallet | TonWallet): Method {
    const add = async (person: Person): Promise<Holder> => {
      const own = newWallet();
      await link(person, await own.prove(person), true);
      const prove = async () => {
        const proof = await signInProof(kith.client(), own);
        return () => signInWithWallet(kith.client(), proof);
      };
      return { person, prove, remove: () => unlink(person, own.address) };
    };
    return { name, refusal: 'INVALID_PROOF', newHolder: () => byAdding(add) };
  }

  async function addPassword(before: Person): Promise<Holder> {
    const identifier = `u${randomUUID().slice(0, 8)}`;
    await before.run(UpdateProfileDocument, { input: { username: identifier } });
    const person = new Person(
      kith.url,
      (await before.run(ChangePasswordDocument, { newPassword: PASSWORD })).changePassword,
    );
    const signIn = async () =>
      (await kith.client().run(SignInWithPasswordDocument, { identifier, password: PASSWORD }))
        .signInWithPassword;
    return {
      person,
      prove: async () => signIn,
      remove: () => person.run(UpdateProfileDocument, { input: { username: null } }),
    };
  }

  async function addOnePasskey(person: Person): Promise<Holder> {
    const { device, passkey } = await addPasskey(person);
    const prove = async () => {
      const proof = await passkeyProof(kith, device);
      return () => presentPasskey(kith, proof);
    };
    return { person, prove, remove: () => person.run(RemovePasskeyDocument, { id: passkey.id }) };
  }

  async function byLink(): Promise<Holder> {
    const holder = await byCode('email');
    const prove = async () => {
      const token = await askForLink(kith, holder.person.email);
      return () => useLink(kith, token);
    };
    return { ...holder, prove };
  }

  /** `register` takes the details before the code, so new details mean a new code. */
  async function proveByRegister(): Promise<Present> {
    const email = newEmail();
    const register = async (details?: SignupInput) => {
      await kith.client().run(RegisterDocument, { input: { email, ...details } });
      return kith.mail.nextCode(email);
    };
    let code = await register();
    return async (details) => {
      if (details) code = await register(details);
      const input = { email, code };
      return (await kith.client().run(VerifyEmailCodeDocument, { input }))
        .verifyEmailCode as SignInOutcomeFragment;
    };
  }

  async function proveByGmail(): Promise<Present> {
    const input = await google.input({ email: newGmail(), jti: randomUUID() });
    return (details) => present(kith, input, details);
  }

  const methods: Method[] = [
    { name: 'password', newHolder: () => byAdding(addPassword) },
    {
      name: 'mailed code',
      refusal: 'INVALID_CODE',
      proveNewcomer: () => codeProver('email')(),
      newHolder: (signup) => byCode('email', signup),
    },
    {
      name: 'SMS code',
      refusal: 'INVALID_CODE',
      proveNewcomer: () => codeProver('phone')(),
      newHolder: (signup) => byCode('phone', signup),
    },
    { name: 'magic link', refusal: 'INVALID_TOKEN', newHolder: byLink },
    {
      name: 'passkey',
      refusal: 'INVALID_PROOF',
      isTwoFactor: true,
      newHolder: () => byAdding(addOnePasskey),
    },
    provider('Google', 'google', (subject) =>
      google.input({ sub: String(subject), email: undefined, jti: randomUUID() }),
    ),
    provider('Facebook', 'facebook', (subject) => facebook.limitedLogin({ sub: String(subject) })),
    provider('Telegram', 'telegram', (id) =>
      telegram.widget({ id, username: `u${randomUUID().slice(0, 8)}` }),
    ),
    provider('OIDC redirect', 'acme', (subject) => {
      issuer.signedIn = { sub: String(subject) };
      return inputByRedirect(kith.url, 'acme');
    }),
    wallet('EVM wallet', () => new EvmWallet()),
    wallet('TON wallet', () => new TonWallet()),
  ];
  const signUps: SignUp[] = [
    { name: 'register', hasVerifiedEmail: true, prove: proveByRegister },
    { name: 'Google with Gmail', hasVerifiedEmail: true, prove: proveByGmail },
    ...methods.flatMap(({ name, proveNewcomer: prove }) =>
      prove ? { name, hasVerifiedEmail: name === 'mailed code', prove } : [],
    ),
  ];
  return { kith, methods, signUps, google, twilio, configWith };
}
