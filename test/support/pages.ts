import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { TestKith } from './kith.js';
import type { Person } from './person.js';

/** Opens a page in the person's session, which their own client should not refresh afterwards. */
export async function signedInPage(page: Page, kith: TestKith, person: Person, path = '/account') {
  await page
    .context()
    .addCookies([
      { name: 'kith_refresh', value: person.refreshToken, url: kith.url, httpOnly: true },
    ]);
  await page.goto(kith.url + path);
  await loaded(page);
  return page;
}

/** Waits for every card, since one that comes late moves the others from under a click. */
export async function loaded(page: Page) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.locator('.spinner').first().waitFor({ state: 'detached' });
}

/** Waits for its texts too, which the page has to fetch. */
export async function chooseLanguage(page: Page, language: string) {
  await page.locator('select.language-switch').selectOption(language);
  await page.locator(`html[lang=${language}]`).waitFor({ state: 'attached' });
}

/** axe finds nothing serious on the page as it is, in light or in dark. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      `${page.url()} in ${colorScheme}`,
    ).toEqual([]);
  }
}

/**
 * Checks that the page fits a phone. With SCREENSHOTS set to a folder, it also writes one picture
 * there: the page at desktop and at phone width, each in light and in dark.
 */
export async function snapshots(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  const original = page.viewportSize()!;
  const pictures: Buffer[] = [];
  const colorSchemes = folder ? (['dark', 'light'] as const) : (['light'] as const);
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 800 });
    for (const colorScheme of colorSchemes) {
      await page.emulateMedia({ colorScheme });
      expect(
        await page.evaluate('document.documentElement.scrollWidth'),
        `${name} at ${width}`,
      ).toBeLessThanOrEqual(width);
      if (folder) pictures.push(await page.screenshot({ fullPage: true, caret: 'initial' }));
    }
  }
  await page.setViewportSize(original);
  if (!folder) return;

  const sheet = await page
    .context()
    .browser()!
    .newPage({ viewport: { width: 2120, height: 800 } });
  const [darkDesktop, lightDesktop, ...phones] = pictures.map(
    (picture) => `<img src="data:image/png;base64,${picture.toString('base64')}">`,
  );
  await sheet.setContent(
    `<body style="display:flex;align-items:start;gap:20px;background:#888">
    <div style="display:grid;gap:20px">${darkDesktop}${lightDesktop}</div>${phones.join('')}`,
  );
  await sheet.screenshot({ path: `${folder}/${name}.png`, fullPage: true });
  await sheet.close();
}
