import { expect, test } from 'vitest';
import { Catalogue } from '../../../src/core/messages/templates/catalogue.js';
import { formatMinutes, formatTime } from '../../../src/core/messages/templates/formats.js';
import { renderSms } from '../../../src/core/messages/templates/render.js';
import { Languages } from '../../../src/locales/languages.js';
import { SHIPPED } from '../../../src/locales/shipped.js';
import {
  placeholdersOf,
  TEMPLATE_VALUES,
  type TemplateName,
} from '../../../src/locales/templates.js';
import { LINK, sampleMail } from '../../support/mails.js';

const NAMES = Object.keys(TEMPLATE_VALUES) as TemplateName[];
const HREF = LINK.replace('&', '&#38;');

const labelsIn = (html: string) => [...html.matchAll(/<a [^>]*>([^<]*)</g)].map(([, it]) => it);

test.each(Object.keys(SHIPPED))(
  'in %s every mail has a heading, and every notice facts and a button',
  (language) => {
    for (const name of NAMES) {
      const { text, html } = sampleMail(name, { language });
      expect(html, name).toContain('<h1');
      expect(text + html, name).not.toContain('{{');
      if (!placeholdersOf(name).includes('details')) continue;
      expect(text, name).toMatch(/^https:\/\/id\.example\.com\/\S+$/m);
      expect(text, name).toContain(
        formatTime(new Date('2026-03-04T12:30Z'), language, 'Europe/Paris'),
      );
      expect(html, name).toContain('class="button"');
    }
  },
);

test('a link is a button with its address in small print, and a line of the text', () => {
  const { text, html } = sampleMail('magic-link');
  expect(labelsIn(html)).toEqual(['Sign in', HREF]);
  expect(text).toContain(`\n\n${LINK}\n\nIt works once, for 10 minutes.`);
});

test.each([
  ['#fd0', '#ffdd00', '#000000'],
  ['#00F', '#0000FF', '#ffffff'],
  ['#777777', '#777777', '#000000'],
])('a button in %s is %s with text in %s', (BRAND_COLOR, background, text) => {
  const button = /class="button"[^]*?<\/a>/.exec(
    sampleMail('magic-link', { BRAND_COLOR }).html,
  )![0];
  expect(button).toContain(`bgcolor="${background}"`);
  expect(button).toContain(`;color:${text}`);
});

test('there is an image only with a logo', () => {
  expect(sampleMail('invitation').html).not.toContain('<img');
  const { html } = sampleMail('invitation', { LOGO_URL: 'https://example.com/a.png?b="c' });
  expect(html).toContain('src="https://example.com/a.png?b=&#34;c"');
});

test('lifetimes and times are worded by Intl', () => {
  expect([1, 10].map((count) => formatMinutes(count, 'en'))).toEqual(['1 minute', '10 minutes']);
  expect(formatMinutes(10, 'fa')).toBe('۱۰ دقیقه');
  expect(sampleMail('new-device', { language: 'en-GB' }).text).toMatch(
    /When: 4 March 2026 at 13:30 Central European/,
  );
  expect(formatTime(new Date(0), 'en', 'Mars/Olympus')).toContain('Coordinated Universal Time');
});

test("an operator's text and HTML are sent as written", () => {
  const en = { text: 'Go:\n\n\n{{link}}\n\n{{minutes}} min\n', html: '<i>{{link}}</i>' };
  expect(sampleMail('magic-link', { templates: { 'magic-link': { en } } })).toMatchObject({
    subject: 'Your Orchard sign-in link',
    text: `Go:\n\n\n${LINK}\n\n10 min\n`,
    html: `<i>${HREF}</i>`,
  });
});

test("an operator's text in a language of their own gets no English around it", () => {
  const htmlOf = (fi: object) =>
    sampleMail('magic-link', { language: 'fi', templates: { 'magic-link': { fi } } }).html;
  const plain = { subject: 'Linkki', text: 'Avaa:\n\n{{link}}' };

  expect(labelsIn(htmlOf(plain))).toEqual([HREF]);
  const full = htmlOf({ ...plain, heading: 'Tervetuloa', button: 'Kirjaudu' });
  expect(labelsIn(full)).toEqual(['Kirjaudu', HREF]);
  expect(full).toContain('>Tervetuloa</h1>');
  expect(htmlOf(plain) + full).not.toMatch(/Sign in|automatic|does not work/);
});

test('an SMS keeps its code when an operator takes it out of the subject', () => {
  const catalogue = new Catalogue(
    { 'sign-in-code': { en: { subject: 'Your code' } } },
    new Languages(),
  );
  const draft = { ...catalogue.phrasingFor('sign-in-code', 'en'), values: { code: '123456' } };

  expect(renderSms('+14155550123', draft).text).toContain('123456');
});

test("a regional language on offer keeps the operator's wording for the whole language", () => {
  const templates = { 'sign-in-code': { en: { subject: 'Code {{code}}' } } };
  const catalogue = new Catalogue(templates, new Languages({ 'en-GB': {} }));

  expect(catalogue.phrasingFor('sign-in-code', 'en-GB').wording.subject).toBe('Code {{code}}');
});
