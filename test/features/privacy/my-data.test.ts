import { describe, expect, test } from 'vitest';
import { HOUR } from '../../../src/platform/time.js';
import { AcceptTermsDocument, ExportMyDataDocument } from '../../generated/operations.js';
import type { Client } from '../../support/client.js';
import { fullKithForFile } from '../../support/used-everything.js';

const { kith, usedEverything } = await fullKithForFile();

type Exported = Record<string, Record<string, unknown>[]>;

const exportOf = async (client: Client) =>
  (await client.run(ExportMyDataDocument)).exportMyData as Exported;
const accept = async (client: Client) => (await client.run(AcceptTermsDocument)).acceptTerms;

describe('an export', () => {
  test("holds all of the caller's details, and no secret or other person", async () => {
    const referrer = await kith.signUp({ firstName: 'Referrer' });
    const { person, details, app } = await usedEverything(referrer.referralCode);
    const friend = await kith.signUp({ firstName: 'Friend', referralCode: person.referralCode });

    const data = await exportOf(person);

    const text = JSON.stringify(data);
    expect(Object.values(details).filter((detail) => !text.includes(detail))).toEqual([]);
    expect(data.user).toMatchObject({ id: person.id, email: details.email, hasPassword: true });
    expect(Object.keys(data).sort()).toEqual([
      'auditevents',
      'contacts',
      'exportedAt',
      'knowndevices',
      'linkedaccounts',
      'passkeys',
      'pointtransactions',
      'profileupdates',
      'referrals',
      'reservedemails',
      'sessions',
      'totps',
      'user',
      'wallets',
    ]);

    const secretValues = /"\w*(?:hash|hashes|sealed\w+|publicKey|idempotencyKey)":\[?"([^"]+)"/gi;
    const stored = [...(await kith.dump()).matchAll(secretValues)].map(([, value]) => value);
    expect(stored.length).toBeGreaterThan(10);
    const { _id: keyId } = (await kith.db.collection('apikeys').findOne())!;
    const others = [String(keyId), referrer.id, referrer.email, 'Referrer', friend.email, 'Friend'];
    const hidden = [...stored, app.secret, ...app.recoveryCodes, person.refreshToken, ...others];
    expect(hidden.filter((value) => text.includes(value))).toEqual([]);
    expect(text).not.toMatch(/securityStamp|revision|nameKeys|stems/);
    expect(data.auditevents.find(({ type }) => type === 'points.awarded')).not.toHaveProperty(
      'ipAddress',
    );
  });

  test('is audited, open to a blocked user, and needs a fresh session', async () => {
    const ada = await kith.signUp({ password: null });
    const restrictions = [{ kind: 'BLOCK', reason: 'Spam', since: new Date() }];
    await kith.db.collection('users').updateOne({ email: ada.email }, { $set: { restrictions } });
    expect((await exportOf(ada)).auditevents.at(-1)).toMatchObject({ type: 'account.exported' });
    kith.clock.advance(HOUR);
    await ada.refresh();
    await expect(exportOf(ada)).rejects.toMatchObject({ code: 'REAUTHENTICATION_REQUIRED' });
  });
});

test('accepting the terms stores their version, and the time of the first acceptance', async () => {
  const ada = await kith.signUp({ password: null });
  expect(await accept(ada)).toMatchObject({ termsVersion: null, termsAcceptedAt: null });
  const withTerms = ada.at(await kith.addInstance({ TERMS_VERSION: '2' }));
  const accepted = await accept(withTerms);
  expect(accepted).toMatchObject({ termsVersion: '2', termsAcceptedAt: expect.any(String) });
  expect(await accept(withTerms)).toEqual(accepted);
});
