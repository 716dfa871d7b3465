import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { ask, USER_FIELDS } from '../support/custom-fields.js';
import { configFile, prepareKith } from '../support/kith.js';
import { loaded, signedInPage } from '../support/pages.js';
import { newEmail } from '../support/person.js';
import { startIssuer } from '../support/providers/issuer.js';
import { admin } from '../support/staff.js';
import { HTML_NAME, inspect, shows } from './account-page.js';
import { button, card, fill, finish, section, submit, userRows } from './admin-page.js';
import { arrivesAt, field, press, problemAt, review } from './entry-page.js';

const userFields = {
  ...USER_FIELDS,
  seats: { ...USER_FIELDS.seats, searchable: true },
  story: { type: 'string', write: 'owner', maxLength: 1000, label: HTML_NAME },
  isVetted: { type: 'boolean', searchable: true },
};

const kith = await prepareKith();
afterAll(() => kith.stop());
const issuer = await startIssuer([`${kith.environment.PUBLIC_URL}/auth/acme/callback`]);
const configWith = (fields: object) =>
  configFile({
    userFields: fields,
    oidcProviders: { acme: { ...issuer.settings, trustEmail: true } },
  });

// These users are from before any field was required.
await kith.restart({ KITH_CONFIG: configWith(userFields) });
const [owner, customer, boss] = await Promise.all([
  kith.signUp({ password: null }),
  kith.signUp({ password: null, firstName: 'Ada', lastName: 'Lovelace' }),
  admin(kith),
]);
await kith.restart({
  KITH_CONFIG: configWith({
    ...userFields,
    company: { ...userFields.company, required: true },
    region: { type: 'string', options: ['north', 'south'], required: true },
  }),
});
const browser = await browserForFile();

const storedOf = async (email: string) =>
  (await kith.db.collection('users').findOne({ email }))?.custom as unknown;

async function open(path: string) {
  const page = await browser.newPage();
  await page.goto(kith.url + path);
  return page;
}

/** Presses the button, and gives the variables of the mutation that it sends. */
async function sentBy(page: Page, name: string) {
  const sending = page.waitForRequest((request) =>
    /mutation (Edit|Admin)/.test(request.postData() ?? ''),
  );
  await press(page, name);
  return ((await sending).postDataJSON() as { variables: { input: unknown } }).variables.input;
}

const setFor = (userId: string, custom: object) =>
  ask(
    boss,
    'mutation ($userId: ID!, $input: UpdateUserInput!) { updateUser(userId: $userId, input: $input) { id } }',
    { userId, input: { custom } },
  );

test("sign-up asks for the owner's fields, and leads back to one that was taken meanwhile", async () => {
  const email = newEmail();
  const page = await open('/account/sign-up');
  await field(page, 'Email').fill(email);
  await field(page, 'Company').fill('Engines Ltd');
  await field(page, 'Handle').fill('contested');
  await field(page, 'Seats').fill('1,200');
  await field(page, 'Height').fill('۱٫۷۵');
  await field(page, 'Hired on').fill('2020-02-29');
  await field(page, 'Newsletter').check();
  await field(page, HTML_NAME).fill('One\nTwo');
  expect(await page.getByLabel(/Layout|Plan|Risk note/).count()).toBe(0);
  await press(page, 'Continue');
  expect(await problemAt(page, 'custom.seats')).toContain('whole number');
  await review(page, 'custom-sign-up');

  await field(page, 'Seats').fill('۱۲');
  await press(page, 'Continue');
  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  await setFor(customer.id, { handle: 'contested' });
  await press(page, 'Create account');
  expect(await problemAt(page, 'custom.handle')).toContain('Another account');

  await field(page, 'Handle').fill('mine');
  await kith.outboxDrained();
  kith.clock.advance(61_000);
  await press(page, 'Continue');
  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await storedOf(email)).toEqual({
    company: 'Engines Ltd',
    handle: 'mine',
    seats: 12,
    height: 1.75,
    hiredOn: '2020-02-29',
    newsletter: true,
    story: 'One\nTwo',
    plan: 'free',
  });
});

test('a first code asks for what is required, and goes on with the same code', async () => {
  const email = newEmail();
  const page = await open('/account/sign-in');
  await field(page, 'Email or username').fill(email);
  await press(page, 'Get a code by email');
  await press(page, 'Send code');
  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  await field(page, 'Company').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await page.getByRole('textbox').count()).toBe(1);

  await page.keyboard.insertText('x'.repeat(256));
  await press(page, 'Create account');
  expect(await problemAt(page, 'custom.company')).toContain('255');
  await field(page, 'Company').fill('Looms');
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await storedOf(email)).toMatchObject({ company: 'Looms' });
});

test('what was typed survives the trip to a provider, a mistake too', async () => {
  const email = newEmail();
  issuer.signedIn = { sub: randomUUID(), email, email_verified: true };
  const page = await open('/account/sign-up');
  await field(page, 'Height').fill('tall');
  await field(page, 'Newsletter').check();
  await press(page, 'Continue with Acme');
  expect(await problemAt(page, 'custom.height')).toContain('Enter a number');
  expect(await field(page, 'Height').inputValue()).toBe('tall');
  expect(await page.getByRole('alert').count()).toBe(1);
  await inspect(page, 'custom-step');

  await field(page, 'Height').fill('2');
  await field(page, 'Company').fill('Acme');
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await storedOf(email)).toMatchObject({ company: 'Acme', height: 2, newsletter: true });
});

test("the profile sends only what changed, and shows staff's fields as text", async () => {
  await setFor(owner.id, { plan: 'pro', seats: 3, height: 1.8, riskNote: 'Watch closely' });
  const page = await signedInPage(await browser.newPage(), kith, owner);
  const details = page.getByRole('group', { name: 'More details' });
  expect(await details.locator('dl').textContent()).toBe('PlanproIs vettedNot setRegionNot set');

  for (const [json, problem] of [
    ['[1e999]', 'too large'],
    ['{ wide: true }', 'not valid JSON'],
  ]) {
    await field(page, 'Layout').fill(json);
    await press(page, 'Save changes');
    await shows(page.locator('[data-field="custom.layout"]'), problem);
  }
  await inspect(page, 'custom-profile');

  await field(page, 'Layout').fill('{"wide":true}');
  await field(page, 'Height').fill('');
  await field(page, 'Bio').fill('Hello');
  expect(await sentBy(page, 'Save changes')).toEqual({
    profile: { bio: 'Hello' },
    custom: { height: null, layout: { wide: true } },
  });
  await shows(page, /^Saved$/);
  expect(await field(page, 'Layout').inputValue()).toBe('{\n  "wide": true\n}');
  expect(await field(page, 'Seats').inputValue()).toBe('3');
});

test('staff create, find and edit users by all fields', async () => {
  await setFor(customer.id, { seats: 40, story: HTML_NAME, hiredOn: '2020-01-01', layout: [1] });
  const page = await signedInPage(await browser.newPage(), kith, boss, '/admin/users');
  const rows = userRows(page);
  const email = newEmail();

  await button(page, 'Create user').click();
  await fill(page, { Email: email, 'Risk note': 'New' });
  expect(await page.locator('dialog [required]').getAttribute('name')).toBe('custom.region');
  await field(page, 'Region').selectOption('north');
  await finish(page);
  await shows(card(page, 'Custom fields'), 'north');
  expect(await storedOf(email)).toMatchObject({ region: 'north', riskNote: 'New' });

  await section(page, 'Users');
  await field(page, 'Seats').fill('many');
  await press(page, 'Search');
  await shows(page, 'Seats: Enter a whole number');
  await field(page, 'Seats').fill('۴۰');
  await field(page, 'Plan').selectOption('free');
  await expect.poll(() => rows.allTextContents()).toEqual([expect.stringContaining('Ada')]);
  await inspect(page, 'custom-users');

  await page.getByRole('link', { name: 'Ada Lovelace' }).click();
  await press(page, 'Edit fields');
  await fill(page, { Seats: '7' });
  await press(page, 'Cancel');
  await press(page, 'Edit fields');
  await fill(page, { Handle: 'x'.repeat(256), 'Risk note': 'Pays late' });
  await submit(page);
  await problemAt(page, 'custom.handle');
  await review(page, 'custom-edit');
  await fill(page, { Handle: 'ada' });
  await field(page, 'Is vetted').selectOption('No');
  expect(await sentBy(page, 'Save')).toEqual({
    custom: { handle: 'ada', riskNote: 'Pays late', isVetted: false },
  });
  await shows(card(page, 'Custom fields'), 'Pays late');
  await shows(card(page, 'Audit log').locator('li', { hasText: 'Staff-only' }), /^Risk note$/);
  expect(await card(page, 'Custom fields').textContent()).toContain(HTML_NAME + HTML_NAME);
  await loaded(page);
  await inspect(page, 'custom-user');
});
