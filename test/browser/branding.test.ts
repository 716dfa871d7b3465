import { expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { kithForFile } from '../support/kith.js';
import { serveForFile } from '../support/loopback.js';
import { field } from './entry-page.js';

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="48" height="48"/>';

const logoHost = await serveForFile((_, reply) =>
  reply.writeHead(200, { 'content-type': 'image/svg+xml' }).end(LOGO),
);
const kith = await kithForFile({
  APP_NAME: 'Orchard Club',
  // Dark enough for the theme to use it as it is.
  BRAND_COLOR: '7a1f5c',
  LOGO_URL: `${logoHost}/logo.svg`,
  SIGN_IN_METHODS: 'code',
});
const browser = await browserForFile();

/** Through a canvas, since the theme's computed colours are in OKLCH. */
const BUTTON_COLOUR = `{
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  canvas.fillStyle = getComputedStyle(document.querySelector('button.primary')).backgroundColor;
  canvas.fillRect(0, 0, 1, 1);
  [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}`;

test('the sign-in page has the name, colour, logo and methods of the settings', async () => {
  const page = await browser.newPage();

  await page.goto(`${kith.url}/account/sign-in`);

  await page.getByRole('banner').getByRole('link', { name: 'Orchard Club' }).waitFor();
  await expect.poll(() => page.evaluate(BUTTON_COLOUR)).toEqual([0x7a, 0x1f, 0x5c]);
  await expect
    .poll(() => page.evaluate("document.querySelector('header img').naturalWidth"))
    .toBe(48);
  expect(await page.locator('link[rel=icon]').getAttribute('href')).toBe(`${logoHost}/logo.svg`);
  await field(page, 'Email').waitFor();
  expect(await page.getByRole('main').getByRole('button').allTextContents()).toEqual(['Send code']);
  expect(await page.locator('input[type=password]').count()).toBe(0);
});

/** The least contrast of the accent with anything that it is set on, over 216 brand colours. */
const LEAST_CONTRAST = `{
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const luminanceOf = (variable) => {
    document.body.style.color = 'var(' + variable + ')';
    canvas.fillStyle = getComputedStyle(document.body).color;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const steps = [...'0369cf'];
  const brands = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => '#' + r + g + b)));
  const contrasts = brands.flatMap((brand) => {
    document.documentElement.style.setProperty('--brand', brand);
    const accent = luminanceOf('--accent');
    return ['--on-accent', '--accent-soft', '--page', '--surface', '--sunken']
      .map(luminanceOf)
      .map((ground) => Math.max(accent / ground, ground / accent));
  });
  Math.min(...contrasts);
}`;

test('any brand colour, from black to white, can be read in light and in dark', async () => {
  const page = await browser.newPage();
  await page.goto(`${kith.url}/account/sign-in`);
  await field(page, 'Email').waitFor();

  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate(LEAST_CONTRAST), colorScheme).toBeGreaterThanOrEqual(4.5);
  }
});
