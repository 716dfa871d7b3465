import { asciiDigits } from '../../../core/users/normalise/characters.js';

/** U+0640 only stretches Arabic letters. */
const IGNORED = /[\p{Default_Ignorable_Code_Point}\u0640]/gu;
const KATAKANA = /[\u30A1-\u30F6]/g;
const KATAKANA_TO_HIRAGANA = -0x60;

/**
 * What texts share that are equal under the collation WHATEVER_CASE. Node can compare by a
 * collation, but gives no key by which to remember a million values.
 */
export function caselessKey(text: string): string {
  return asciiDigits(text.normalize('NFKD'))
    .replace(IGNORED, '')
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA));
}
