import { isIP } from 'node:net';
import type { MailTexts, NoticeValue, TemplateName } from '../../../locales/templates.js';
import type { ClientInfo } from '../../../platform/client-info.js';
import { absoluteUrl, type Settings } from '../../../platform/settings/load-settings.js';
import type { Phrasing } from './catalogue.js';
import { deviceOf } from './device.js';
import { formatTime } from './formats.js';
import { fill } from './placeholders.js';

/**
 * Who did what a notice tells of: a request in the user's name, or someone whose device stays
 * hidden. `undisclosed` is for a notice that a thief may read.
 */
export type Cause = ClientInfo | 'staff' | 'api-key' | 'undisclosed';

export interface Occasion {
  template: TemplateName;
  by: Cause;
  at: Date;
  timeZone: string | undefined;
}

export interface Detail {
  label: string;
  value: string;
}

type Facts = Partial<Record<keyof MailTexts['labels'], string>>;

export function withoutWhereabouts(by: Cause): Cause {
  return typeof by === 'string' ? by : { ipAddress: '', userAgent: by.userAgent };
}

/** What a security notice says besides its own news. */
export function describeOccasion(
  settings: Settings,
  { texts, locale }: Phrasing,
  { template, by, at, timeZone }: Occasion,
): { values: Record<NoticeValue, string>; details: Detail[] } {
  const say = (text: string): string => fill(text, { app: settings.APP_NAME });
  const time = formatTime(at, locale, timeZone);
  const facts: Facts = { time, ...factsOf(by, texts, say) };
  const details = (Object.keys(facts) as (keyof Facts)[]).flatMap((name) => {
    const value = facts[name];
    return value ? [{ label: say(texts.labels[name]), value }] : [];
  });
  const values = {
    details: details.map(({ label, value }) => `${label}: ${value}`).join('\n'),
    time,
    device: facts.device ?? facts.by ?? say(texts.unknownDevice),
    place: facts.place ?? '',
    advice: say(by === 'staff' ? texts.advice.ifNotAskedFor : texts.advice.ifNotYou),
    securityLink: securityLinkOf(settings, template),
  };
  return { values, details };
}

function factsOf(by: Cause, texts: MailTexts, say: (text: string) => string): Facts {
  if (by === 'undisclosed') return {};
  if (by === 'staff') return { by: say(texts.staff) };
  if (by === 'api-key') return { by: say(texts.apiKey) };
  const { browser, system, place } = deviceOf(by);
  const both = browser && system && fill(texts.browserOnSystem, { browser, system });
  return {
    device: both ?? browser ?? system ?? say(texts.unknownDevice),
    place,
    // A proxy may pass on what the client wrote.
    ipAddress: isIP(by.ipAddress) && !by.ipAddress.includes('%') ? by.ipAddress : undefined,
  };
}

/** Empty if there is no page to go to. */
function securityLinkOf(settings: Settings, template: TemplateName): string {
  const builtIn = (path: string): string | undefined => (settings.PAGES ? path : undefined);
  const page =
    template === 'api-key-created'
      ? builtIn('/admin/keys')
      : (settings.SECURITY_URL ?? builtIn('/account/security'));
  return page ? absoluteUrl(settings, page).href : '';
}
