import { Languages } from '../locales/languages.js';
import { canonicalTag } from '../locales/tags.js';
import { SetupError } from '../platform/setup-error.js';

/** It reads no setting: the shell has emptied the file in LOCALES_DIR that this is to fill. */
export function printTexts(given: string): void {
  const shipped = new Languages();
  const language = canonicalTag(given) ?? given;
  if (!shipped.offered.includes(language)) {
    const choices = shipped.offered.join(', ');
    throw new SetupError(`Kith ships no texts in "${given}". Start from one of: ${choices}.`);
  }
  const { pages, messages } = shipped.catalogueFor(language);
  console.log(JSON.stringify({ pages, messages }, null, 2));
}
