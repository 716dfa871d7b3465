import type { Page } from 'playwright-core';
import { expectAccessible, snapshots } from '../support/pages.js';

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** The rows of the table of users. */
export const userRows = (page: Page) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader') });

export const section = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name }).click();

/** Fills in the open dialog: text for a field, `true` for a box or a radio button. */
export async function fill(page: Page, fields: Record<string, string | true>) {
  for (const [label, value] of Object.entries(fields)) {
    const control = page.getByRole('dialog').getByLabel(label, { exact: true });
    await (value === true ? control.check() : control.fill(value));
  }
}

export const submit = (page: Page) => page.locator('dialog [type=submit]').click();

export async function finish(page: Page, fields: Record<string, string | true> = {}) {
  await fill(page, fields);
  await submit(page);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** Opens a dialog by its button, and sees its form through. */
export async function act(page: Page, name: string, fields?: Record<string, string | true>) {
  await button(page, name).click();
  await finish(page, fields);
}

export async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await snapshots(page, `admin-${name}`);
}
