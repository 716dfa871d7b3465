import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';

/** A folder for LOCALES_DIR. An object is saved as JSON. */
export function localesDir(files: Record<string, object | string>) {
  const folder = mkdtempSync(join(inject('runFolder'), 'locales-'));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}
