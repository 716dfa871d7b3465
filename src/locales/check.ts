import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { Translation } from './catalogue.js';
import { textsIn, type TextGroup } from './page-texts.js';
import { ENGLISH } from './shipped.js';
import { placeholdersIn, placeholdersOf, secretsIn, type TemplateName } from './templates.js';

type Texts = Pick<Translation, 'pages' | 'messages'>;

/** The texts of pages and messages by their dotted keys, such as `pages.common.cancel`. */
export function textsByKey({ pages = {}, messages = {} }: Texts): Record<string, string> {
  return textsIn({ pages, messages });
}

export function englishByKey(): Record<string, string> {
  return textsByKey(ENGLISH as unknown as Record<keyof Texts, TextGroup>);
}

/** Why `text` cannot stand in for the English, if it cannot. */
export function faultIn(key: string, text: string, english: string): string | undefined {
  return key.startsWith('pages.')
    ? faultInPageText(text, english)
    : faultInMessage(key, text, english);
}

function faultInPageText(text: string, english: string): string | undefined {
  try {
    return unknownAmong(argumentsOf(text), argumentsOf(english));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `is not a valid ICU message (${error.message}). Check its braces and tags`;
  }
}

function faultInMessage(key: string, text: string, english: string): string | undefined {
  const inBraces = (name: string): string => `{{${name}}}`;
  const used = placeholdersIn(text);
  const needed = secretsIn(english);
  if (/\.(text|sms)$/.test(key) && needed.length > 0 && !needed.some((name) => used.includes(name)))
    return `must hold ${needed.map(inBraces).join(' or ')}`;
  const known = valuesOf(key, english);
  const inOneBrace = known.find((name) =>
    text.replaceAll(inBraces(name), '').includes(`{${name}}`),
  );
  if (inOneBrace) return `has {${inOneBrace}}. In a message, write ${inBraces(inOneBrace)}`;
  return unknownAmong(used.map(inBraces), known.map(inBraces));
}

function valuesOf(key: string, english: string): string[] {
  const [, group, name] = key.split('.');
  if (group === 'templates') return placeholdersOf(name as TemplateName);
  return [...new Set(['app', ...placeholdersIn(english)])];
}

function unknownAmong(used: string[], known: string[]): string | undefined {
  const unknown = used.find((name) => !known.includes(name));
  if (!unknown) return undefined;
  return `uses ${unknown}, but has ${known.length > 0 ? `only ${known.join(', ')}` : 'no values'}`;
}

/** The values and tags of an ICU message, as `{count}` and `<link>`. Throws if it is malformed. */
export function argumentsOf(message: string): string[] {
  return [...new Set(parse(message).flatMap(argumentsIn))].sort();
}

function argumentsIn(element: MessageFormatElement): string[] {
  switch (element.type) {
    case TYPE.literal:
    case TYPE.pound:
      return [];
    case TYPE.tag:
      return [`<${element.value}>`, ...element.children.flatMap(argumentsIn)];
    case TYPE.plural:
    case TYPE.select: {
      const branches = Object.values(element.options).flatMap(({ value }) => value);
      return [`{${element.value}}`, ...branches.flatMap(argumentsIn)];
    }
    default:
      return [`{${element.value}}`];
  }
}
