import type { Locator, Page } from 'playwright-core';
import { chooseLanguage, expectAccessible, snapshots } from '../support/pages.js';

export const HTML_NAME = '<img src=x onerror=alert(1)>';

export function card(page: Page, name: string) {
  return page.getByRole('region', { name, exact: true });
}

export function press(scope: Page | Locator, name: string) {
  return scope.getByRole('button', { name, exact: true }).click();
}

export function shows(scope: Page | Locator, text: string | RegExp) {
  return scope.getByText(text).first().waitFor();
}

/** Presses a button, and the one of the same name in the dialog that asks. */
export async function confirm(scope: Locator, name: string) {
  const dialog = scope.page().getByRole('dialog');
  await press(scope, name);
  await press(dialog, name);
  await dialog.waitFor({ state: 'detached' });
}

/** The page is accessible and fits a phone, in both languages. */
export async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await snapshots(page, `account-${name}`);
  await chooseLanguage(page, 'fa');
  await snapshots(page, `account-${name}-fa`);
  await chooseLanguage(page, 'en');
}
