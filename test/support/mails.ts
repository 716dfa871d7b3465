import { Catalogue } from '../../src/core/messages/templates/catalogue.js';
import { formatMinutes } from '../../src/core/messages/templates/formats.js';
import { describeOccasion } from '../../src/core/messages/templates/notice.js';
import { renderMail } from '../../src/core/messages/templates/render.js';
import { Languages } from '../../src/locales/languages.js';
import { placeholdersOf, type TemplateName } from '../../src/locales/templates.js';
import type { Settings } from '../../src/platform/settings/load-settings.js';
import type { Tables } from '../../src/platform/settings/tables.js';
import { CHROME_ON_WINDOWS } from './devices.js';

export const LINK = `https://id.example.com/account/link#type=magic&token=${'Ab3-'.repeat(11)}`;

const VALUES = {
  code: '482913',
  link: LINK,
  minutes: '10',
  newEmail: 'ada@example.org',
  newPhone: '+14155550123',
  address: `0x${'52908400'.repeat(5)}`,
  provider: 'google',
  name: 'Back end',
  left: '9',
};

interface Options extends Partial<Pick<Settings, 'BRAND_COLOR' | 'LOGO_URL'>> {
  language?: string;
  templates?: Tables['templates'];
}

/** A mail as Kith words it, with no Kith running. */
export function sampleMail(template: TemplateName, options: Options = {}) {
  const { language = 'en', templates = {}, ...brand } = options;
  const settings = {
    APP_NAME: 'Orchard',
    BRAND_COLOR: '#0f766e',
    PUBLIC_URL: 'https://id.example.com',
    PAGES: true,
    ...brand,
  } as Settings;
  const phrasing = new Catalogue(templates, new Languages()).phrasingFor(template, language);
  const client = { ipAddress: '203.0.113.7', userAgent: CHROME_ON_WINDOWS, location: 'Lyon, FR' };
  const { values, details } = describeOccasion(settings, phrasing, {
    template,
    by: template === 'email-changed-by-staff' ? 'staff' : client,
    at: new Date('2026-03-04T12:30:00Z'),
    timeZone: 'Europe/Paris',
  });
  const lifetime = formatMinutes(10, phrasing.locale);
  const all: Record<string, string> = { ...VALUES, ...values, lifetime, app: settings.APP_NAME };
  const own = Object.fromEntries(placeholdersOf(template).map((name) => [name, all[name]]));
  return renderMail('ada@example.com', { ...phrasing, values: own, details }, settings);
}
