import type { Languages } from '../../../locales/languages.js';
import { closestLanguage, widerTagsOf } from '../../../locales/tags.js';
import {
  placeholdersIn,
  placeholdersOf,
  TEMPLATE_VALUES,
  type MailTexts,
  type TemplateName,
  type Wording,
} from '../../../locales/templates.js';
import type { Tables } from '../../../platform/settings/tables.js';
import { SetupError } from '../../../platform/setup-error.js';

export type { NoticeName, TemplateName, ValuesOf } from '../../../locales/templates.js';

/** How one message is put to one reader. */
export interface Phrasing {
  wording: Wording;
  texts: MailTexts;
  language: string;
  /** For times and numbers: the language, with the reader's region if they have one. */
  locale: string;
  /** False if the operator's text is in another language than `texts`. */
  textsFit: boolean;
}

/** The wordings of each language, under those of "templates" in KITH_CONFIG. */
export class Catalogue {
  constructor(
    private readonly overrides: Tables['templates'],
    private readonly languages: Languages,
  ) {
    for (const [name, languages] of Object.entries(overrides)) {
      assertFits(
        name,
        Object.values(languages).flatMap((wording) => Object.values(wording)),
      );
    }
  }

  phrasingFor(name: TemplateName, wanted: string): Phrasing {
    const overrides = this.overrides[name] ?? {};
    const closest = closestLanguage(
      [wanted],
      [...this.languages.offered, ...Object.keys(overrides)],
    );
    const own = widerTagsOf(closest).flatMap((tag) => overrides[tag] ?? [])[0] ?? {};
    const offered = this.languages.closestTo(wanted);
    const { templates, mail: texts } = this.languages.catalogueFor(offered).messages;
    // That of the body, which the operator may have left as it is.
    const language = (own.text ?? own.html) === undefined ? offered : closest;
    const textsFit = own.text === undefined || isSameLanguage(language, offered);

    const builtIn = { ...templates[name] };
    // Neither may say something else than the operator's text, or say it in another language.
    if (own.text !== undefined) delete builtIn.heading;
    if (!textsFit) delete builtIn.button;
    const locale = isSameLanguage(wanted, language) ? wanted : language;
    return { wording: { ...builtIn, ...own }, texts, language, locale, textsFit };
  }
}

function isSameLanguage(one: string, other: string): boolean {
  return one.split('-')[0] === other.split('-')[0];
}

function assertFits(name: string, texts: string[]): void {
  if (!Object.hasOwn(TEMPLATE_VALUES, name)) {
    const names = Object.keys(TEMPLATE_VALUES).join(', ');
    throw new SetupError(`KITH_CONFIG has a template "${name}". Use one of: ${names}.`);
  }
  const known = placeholdersOf(name as TemplateName);
  const unknown = texts.flatMap(placeholdersIn).find((value) => !known.includes(value));
  if (unknown) {
    throw new SetupError(
      `In KITH_CONFIG the template "${name}" uses {{${unknown}}}. Use only: ${known.join(', ')}.`,
    );
  }
}
