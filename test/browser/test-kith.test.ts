import { expect, inject, onTestFinished, test } from 'vitest';
import { startTestKith } from '../../src/testing/index.js';
import { browserForFile } from '../support/browser.js';

const browser = await browserForFile();

test.each(['lax', 'none'])(
  'signInBrowser signs a browser in, with SameSite %s',
  async (COOKIE_SAME_SITE) => {
    const kith = await startTestKith({
      mongodbUri: inject('mongoUri'),
      settings: { COOKIE_SAME_SITE },
    });
    onTestFinished(kith.stop);
    const ada = await kith.createUser();
    const page = await browser.newPage();

    await ada.signInBrowser(page.context());
    await page.goto(`${kith.url}/account`);

    await expect.poll(() => page.getByText(ada.email).count()).toBeGreaterThan(0);
    await page.reload();
    await expect.poll(() => page.getByText(ada.email).count()).toBeGreaterThan(0);
  },
);
