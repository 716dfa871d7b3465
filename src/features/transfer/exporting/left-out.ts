import type { Feature } from '../../../core/feature.js';
import type { Database } from '../../../platform/database/database.js';
import { personalDataOf, type StoredClass } from '../../../platform/database/stored.js';
import type { Parts } from '../parts.js';

/** The names of the features' collections that hold users' data, and that no part exports. */
export function collectionsLeftOut(
  database: Database,
  features: readonly Feature[],
  parts: Parts,
): string[] {
  return features
    .flatMap(({ collections = [] }) => collections)
    .filter((stored) => !parts.some(({ collection }) => collection === stored))
    .filter((stored) => 'userId' in database.model(stored).schema.paths)
    .filter((stored) => !isScratch(database, stored))
    .map((stored) => database.model(stored).collection.name);
}

/** Such as an unfinished TOTP enrolment: it expires, and not even its user's own export has it. */
function isScratch(database: Database, stored: StoredClass): boolean {
  const indexes = database.model(stored).schema.indexes();
  const expires = indexes.some(([, options]) => options.expireAfterSeconds !== undefined);
  return expires && !personalDataOf(stored).isExported;
}
