import { beforeAll, describe, expect, test } from 'vitest';
import type { SignupInput } from '../../generated/operations.js';
import { ask, USER_FIELDS } from '../../support/custom-fields.js';
import { everyMethodForFile } from '../../support/every-method.js';
import { Person } from '../../support/person.js';
import { allow, signUpHookForFile } from '../../support/sign-up-hook.js';

const hook = await signUpHookForFile();
const { kith, methods, signUps, configWith } = await everyMethodForFile(hook.settings);

const CREATED = { isNewUser: true };
const withCustom = (custom: object) => ({ custom }) as SignupInput;
const countUsers = () => kith.db.collection('users').countDocuments();

/** A proof by each way to sign up, made under the default settings. */
async function everyProof() {
  const proofs = [];
  for (const way of signUps) proofs.push({ ...way, present: await way.prove() });
  return proofs;
}

describe('with a hook', () => {
  beforeAll(() => kith.restart({ KITH_CONFIG: configWith({ userFields: USER_FIELDS }) }));

  test.each(signUps)('$name asks it once, and stores its values over the own', async (way) => {
    const present = await way.prove();
    hook.answer = () => ({ allow: true, custom: { plan: 'pro', seats: 5 } });
    expect(hook.events).toEqual([]);

    const outcome = await present(withCustom({ company: 'Acme', seats: 99 }));

    const person = new Person(kith.url, outcome);
    expect(await ask(person, '{ me { custom { company seats plan } } }')).toMatchObject({
      me: { custom: { company: 'Acme', seats: 5, plan: 'pro' } },
    });
    expect(hook.events).toMatchObject([{ data: { custom: { company: 'Acme', seats: 99 } } }]);
    expect(hook.events[0].data.email).toBe(way.hasVerifiedEmail ? person.email : undefined);
  });

  test.each(signUps)('$name keeps its proof through a no, a fault and nonsense', async (way) => {
    const present = await way.prove();
    const before = await countUsers();

    hook.answer = () => ({ allow: false, message: 'Not yet.' });
    await expect(present()).rejects.toMatchObject({ code: 'SIGNUP_REFUSED', reason: 'Not yet.' });
    hook.answer = (_event, reply) => void reply.destroy();
    await expect(present()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    hook.answer = () => ({ allow: 'true' });
    await expect(present()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    expect(await countUsers()).toBe(before);

    hook.answer = allow;
    expect(await present()).toMatchObject(CREATED);
  });

  test('no method gets past one that is slow, or loses its proof', async () => {
    const proofs = await everyProof();
    // Every other reply begins, and never ends.
    hook.answer = (_event, reply) => void (hook.events.length % 2 && reply.write('{"allow":true}'));

    const codes = await Promise.all(proofs.map(({ present }) => present().catch((it) => it.code)));

    expect(codes).toEqual(proofs.map(() => 'UNAVAILABLE'));
    expect(kith.logs.join()).toContain('no answer in 3 seconds');
    hook.answer = allow;
    for (const { name, present } of proofs) expect(await present(), name).toMatchObject(CREATED);
  });
});

describe('with rules that came after the proof', () => {
  // Also before the first, whatever ran earlier.
  const proveUnderDefaults = () => kith.restart().then(everyProof);

  test('invite-only refuses every newcomer and spends nothing, and members sign in', async () => {
    const proofs = await proveUnderDefaults();
    const holders = [];
    for (const method of methods) holders.push(await method.newHolder());
    await kith.restart({ SIGNUP: 'invite' });
    hook.events = [];

    for (const { name, present } of proofs) {
      const refusal = await present().catch((error) => error);
      expect([refusal.code, refusal.field], name).toEqual(['SIGNUP_REFUSED', undefined]);
    }
    for (const { person, prove } of holders)
      expect(await (await prove())()).toMatchObject({ user: { id: person.id } });

    expect(hook.events).toEqual([]);
    await kith.restart();
    for (const { name, present } of proofs) expect(await present(), name).toMatchObject(CREATED);
  });

  test('SIGNUP=referral needs a valid code of every method', async () => {
    const proofs = await proveUnderDefaults();
    const { id, referralCode } = await kith.signUp({ password: null });
    await kith.restart({ SIGNUP: 'referral' });
    hook.events = [];

    const refusal = { code: 'SIGNUP_REFUSED', field: 'referralCode' };
    for (const { name, present } of proofs) {
      await expect(present(), name).rejects.toMatchObject(refusal);
      await expect(present({ referralCode: 'NOBODYS1' }), name).rejects.toMatchObject(refusal);
      const person = new Person(kith.url, await present({ referralCode }));
      expect((await person.me()).referredBy, name).toMatchObject({ id });
    }
    expect(hook.events).toHaveLength(proofs.length);
  });

  test('domains hold for every method, and an allowlist needs a verified email', async () => {
    const proofs = await proveUnderDefaults();
    const unmailed = (await everyProof()).filter((it) => !it.hasVerifiedEmail);
    const mailed = proofs.filter((it) => it.hasVerifiedEmail);
    const refusal = { code: 'SIGNUP_REFUSED', field: 'email' };

    await kith.restart({ SIGNUP_BLOCKED_DOMAINS: 'example.com,gmail.com' });
    for (const { name, present } of mailed)
      await expect(present(), name).rejects.toMatchObject(refusal);
    for (const { name, present } of unmailed) expect(await present(), name).toMatchObject(CREATED);

    await kith.restart({ SIGNUP_DOMAINS: 'example.com,gmail.com' });
    for (const { name, present, hasVerifiedEmail } of proofs) {
      if (hasVerifiedEmail) expect(await present(), name).toMatchObject(CREATED);
      else await expect(present(), name).rejects.toMatchObject(refusal);
    }
  });

  test('a required custom field is asked of every method, and its lack spends nothing', async () => {
    const proofs = await proveUnderDefaults();
    const userFields = { company: { type: 'string', write: 'owner', required: true } };
    await kith.restart({ KITH_CONFIG: configWith({ userFields }) });

    const refusal = { code: 'BAD_USER_INPUT', field: 'custom.company' };
    for (const { name, present } of proofs) {
      await expect(present(), name).rejects.toMatchObject(refusal);
      expect(await present(withCustom({ company: 'Acme' })), name).toMatchObject(CREATED);
    }
    expect(hook.events).toHaveLength(proofs.length);
  });
});
