/** The source of every translation, and the language of those whose own is missing. */
export const DEFAULT_LANGUAGE = 'en';

/** By script, since Intl has no call for the direction that Node 20 and all browsers share. */
const RIGHT_TO_LEFT_SCRIPTS = new Set(['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']);

/** `zh-Hant-TW`, `zh-Hant` and `zh`. */
export function widerTagsOf(tag: string): string[] {
  const parts = tag.split('-');
  return parts.map((_part, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/**
 * The offer for the first of `wanted` that has one, or else the first on offer. For `pt-PT` it
 * tries `pt-PT`, then `pt`, then another region such as `pt-BR`.
 */
export function closestLanguage(wanted: readonly string[], offered: readonly string[]): string {
  const matches = wanted.flatMap((tag) => [
    ...widerTagsOf(tag).filter((wider) => offered.includes(wider)),
    ...offered.filter((other) => writingOf(other) === writingOf(tag)),
  ]);
  return matches[0] ?? offered[0] ?? DEFAULT_LANGUAGE;
}

/** The canonical spelling, such as `pt-BR` for `pt_br`. Undefined for a word such as `german`. */
export function canonicalTag(text: string): string | undefined {
  if (!/^[a-z]{2,3}([-_]|$)/i.test(text)) return undefined;
  try {
    return new Intl.Locale(text.replaceAll('_', '-')).baseName;
  } catch {
    return undefined;
  }
}

export function directionOf(language: string): 'ltr' | 'rtl' {
  const { script = '' } = new Intl.Locale(language).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.has(script) ? 'rtl' : 'ltr';
}

/** Language and script, since a reader of `zh-TW` is not served by `zh-CN`. */
function writingOf(tag: string): string | undefined {
  const canonical = canonicalTag(tag);
  if (!canonical) return undefined;
  const { language, script } = new Intl.Locale(canonical).maximize();
  return `${language}-${script}`;
}
