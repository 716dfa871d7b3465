import type { Page } from 'playwright-core';
import {
  BeginPasskeyRegistrationDocument,
  FinishPasskeyRegistrationDocument,
} from '../generated/operations.js';
import { expectAccessible, snapshots } from '../support/pages.js';
import type { Person } from '../support/person.js';

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

/** Waits for the error under the control of this name, and gives its text. */
export const problemAt = (page: Page, name: string) =>
  page.locator(`[data-field="${name}"]`).getByRole('alert').textContent();

export async function review(page: Page, name: string) {
  await expectAccessible(page);
  await snapshots(page, `entry-${name}`);
}

export async function arrivesAt(page: Page, path: string) {
  await page.waitForURL((url) => url.pathname + url.search + url.hash === path);
  await page.getByRole('button', { name: 'Sign out', exact: true }).first().waitFor();
}

/** Gives the page Chromium's virtual authenticator, and registers a passkey of it for the person. */
export async function addPasskey(page: Page, person: Person) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  const { beginPasskeyRegistration: options } = await person.run(BeginPasskeyRegistrationDocument);
  const response: unknown = await page.evaluate(`navigator.credentials
    .create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(${JSON.stringify(options)}) })
    .then((credential) => credential.toJSON())`);
  await person.run(FinishPasskeyRegistrationDocument, { response });
}
