import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Translation } from '../../locales/catalogue.js';
import { Languages } from '../../locales/languages.js';
import { SHIPPED } from '../../locales/shipped.js';
import { canonicalTag, DEFAULT_LANGUAGE, widerTagsOf } from '../../locales/tags.js';
import { readLanguageFile, type Findings } from './language-file.js';
import type { UserField } from './user-fields.js';

interface LanguageSettings {
  LANGUAGES?: string[];
  LOCALES_DIR?: string;
}

/** Reads the operator's files, and checks that every language on offer has texts. */
export function loadLanguages(
  { LANGUAGES, LOCALES_DIR }: LanguageSettings,
  fields: UserField[],
): Findings & { languages: Languages } {
  const findings: Findings = { faults: [], warnings: [] };
  const own: Record<string, Translation> = {};
  for (const [language, path] of LOCALES_DIR ? filesIn(LOCALES_DIR, findings) : [])
    own[language] = readLanguageFile(path, fields, findings);

  const known = Object.keys({ ...SHIPPED, ...own });
  for (const language of LANGUAGES ?? []) {
    if (widerTagsOf(language).some((tag) => known.includes(tag))) continue;
    findings.faults.push(
      `LANGUAGES names ${language}, which has no texts. Put ${language}.json in LOCALES_DIR, or choose from: ${known.join(', ')}`,
    );
  }
  const languages = new Languages(own, LANGUAGES);
  const inUse = [DEFAULT_LANGUAGE, ...languages.offered.flatMap(widerTagsOf)];
  for (const language of Object.keys(own).filter((tag) => !inUse.includes(tag)))
    findings.warnings.push(
      `LOCALES_DIR has a file for ${language}, but LANGUAGES does not offer it.`,
    );
  return { ...findings, languages };
}

/** The path of each language's file. */
function filesIn(folder: string, { faults, warnings }: Findings): Map<string, string> {
  const files = new Map<string, string>();
  // Those with a dot are an editor's, or the links of a mounted ConfigMap.
  for (const name of namesIn(folder, faults).filter((name) => !name.startsWith('.'))) {
    const path = join(folder, name);
    const extension = extname(name);
    const language = canonicalTag(name.slice(0, -extension.length));
    if (extension.toLowerCase() !== '.json')
      warnings.push(`${path} is not read, since its name does not end in .json.`);
    else if (!language)
      faults.push(`${path} must be named by a language tag, as it.json or pt-BR.json`);
    else if (files.has(language))
      faults.push(`${path} and ${files.get(language)} are one language. Remove one`);
    else files.set(language, path);
  }
  return files;
}

function namesIn(folder: string, faults: string[]): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    faults.push(`LOCALES_DIR names ${folder}, which cannot be read as a folder (${code})`);
    return [];
  }
}
