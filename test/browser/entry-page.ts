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

/** Reloads once the step with this text is on the page. */
export async function reloadAt(page: Page, text: string) {
  await page.getByText(text).first().waitFor();
  await page.reload();
  await page.getByText(text).first().waitFor();
}

export const storageOf = (page: Page) =>
  page.evaluate<string>('JSON.stringify([sessionStorage, localStorage])');

/** The name of the button that is marked as last used. */
export async function lastUsedOn(page: Page) {
  const button = page.getByRole('button').filter({ hasText: 'Last used' });
  return (await button.textContent())!.replace('Last used', '');
}

export async function review(page: Page, name: string) {
  await expectAccessible(page);
  await snapshots(page, `entry-${name}`);
}

export async function arrivesAt(page: Page, path: string) {
  await page.waitForURL((url) => url.pathname + url.search + url.hash === path);
  await page.getByRole('button', { name: 'Sign out', exact: true }).first().waitFor();
}

/**
 * Gives the page Chromium's virtual authenticator, and registers a passkey of it for the person.
 * It fails on the sign-in page, whose autofill holds the browser's one request.
 */
export async function addPasskey(page: Page, person: Person) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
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
  return {
    /** While it is willing, it answers every request at once, also that of autofill. */
    setWilling: (enabled: boolean) =>
      devtools.send('WebAuthn.setAutomaticPresenceSimulation', { authenticatorId, enabled }),
  };
}
