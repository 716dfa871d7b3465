import { secretsIn } from '../../../locales/templates.js';
import { escapeHtml } from '../../../platform/escape-html.js';
import type { Mail, Sms } from '../gateway.js';
import type { Phrasing } from './catalogue.js';
import { Layout, type Brand } from './layout.js';
import type { Detail } from './notice.js';
import { fill, lonePlaceholderIn, type Values } from './placeholders.js';

/** All that one message is made from. */
export interface Draft extends Phrasing {
  values: Values;
  /** The rows of a notice's `{{details}}`. */
  details?: Detail[];
}

/** They keep their own direction in a right-to-left sentence. Outlook and Gmail lack `<bdi>`. */
const DIRECTIONS: Partial<Values> = {
  newEmail: 'ltr',
  newPhone: 'ltr',
  address: 'ltr',
  name: 'auto',
};

export function renderMail(to: string, draft: Draft, brand: Brand): Mail {
  const { wording, values } = draft;
  const subject = fill(wording.subject, values).replace(/\s+/g, ' ');
  const paragraphs = paragraphsOf(draft);
  return {
    to,
    subject,
    text: fill(paragraphs.join('\n\n'), values),
    html:
      wording.html === undefined
        ? layOut(subject, paragraphs, draft, new Layout(brand, draft.language))
        : fill(wording.html, values, escapeHtml),
  };
}

export function renderSms(to: string, { wording, values }: Draft): Sms {
  const short = wording.sms ?? wording.subject;
  // An operator may take the code out of a mail's subject, and not think of the SMS.
  const lacksSecret = values.code !== undefined && secretsIn(short).length === 0;
  return { to, text: fill(lacksSecret ? wording.text : short, values) };
}

/** Without those that hold only an empty value, such as a link with nowhere to go. */
function paragraphsOf({ wording, values }: Draft): string[] {
  return wording.text.split('\n\n').filter((paragraph) => {
    const name = lonePlaceholderIn(paragraph);
    return !name || values[name];
  });
}

function layOut(subject: string, paragraphs: string[], draft: Draft, layout: Layout): string {
  const { wording, texts, textsFit, values, details = [] } = draft;
  const html = (text: string): string =>
    fill(escapeHtml(text.trim()).replaceAll('\n', '<br>'), values, inSentence);
  const buttonUrls: string[] = [];

  const link = (url = '', label?: string): string => {
    if (!label) return layout.paragraph(layout.address(url));
    buttonUrls.push(url);
    return layout.button(html(label), url);
  };
  const block = (paragraph: string): string => {
    switch (lonePlaceholderIn(paragraph)) {
      case 'code':
        return layout.code(values.code ?? '');
      case 'details':
        return layout.details(details);
      case 'link':
        return link(values.link, wording.button);
      case 'securityLink': {
        // Where there is a link besides, `button` is its label.
        const label = values.link ? undefined : wording.button;
        return link(values.securityLink, label ?? (textsFit ? texts.securityButton : undefined));
      }
      default:
        return layout.paragraph(html(paragraph));
    }
  };

  const blocks = paragraphs.filter((paragraph) => paragraph.trim()).map(block);
  if (wording.heading) blocks.unshift(layout.heading(html(wording.heading)));
  const fallbackLead = textsFit ? `${html(texts.buttonFallback)}<br>` : '';
  const smallPrint = buttonUrls.map((url) => fallbackLead + layout.address(url));
  if (textsFit) smallPrint.push(html(texts.footer));
  const opening = paragraphs.find((paragraph) => !lonePlaceholderIn(paragraph)) ?? '';
  return layout.page({
    title: escapeHtml(subject),
    preheader: escapeHtml(fill(opening, values)),
    blocks,
    smallPrint: smallPrint.map((line) => layout.note(line)),
  });
}

function inSentence(value: string, name: string): string {
  const direction = DIRECTIONS[name];
  return direction ? `<span dir="${direction}">${escapeHtml(value)}</span>` : escapeHtml(value);
}
