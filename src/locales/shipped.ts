import ar from './ar.json' with { type: 'json' };
import type { Catalogue, Translation } from './catalogue.js';
import de from './de.json' with { type: 'json' };
import * as messages from './en/messages.js';
import pages from './en/pages.js';
import es from './es.json' with { type: 'json' };
import fa from './fa.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };

/** In TypeScript, so that the compiler knows each key and its arguments. */
export const ENGLISH: Catalogue = { pages, messages: { ...messages }, userFields: {} };

/** In the order of the pages' menu. English has nothing to translate. */
export const SHIPPED: Readonly<Record<string, Translation>> = { en: {}, de, es, fr, ar, fa };
