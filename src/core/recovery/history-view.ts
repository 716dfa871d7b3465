import type { FieldTable, Reader } from '../custom-fields/field-table.js';
import { pathOf } from '../custom-fields/values.js';
import type { FieldChange, ProfileUpdate } from './profile-update.js';

const CUSTOM = 'custom.';

/**
 * The part of a history that one reader may see. A change of a custom field shows only if they may
 * read the field now, and might when it was made.
 */
export class HistoryView {
  private readonly paths: string[];
  private readonly isStaff: boolean;

  constructor(fields: FieldTable, reader: Reader) {
    this.paths = fields.readableBy(reader).map(pathOf);
    this.isStaff = reader === 'staff';
  }

  /** Finds the entries of which something is left. */
  get filter(): Record<string, unknown> {
    const builtIn = { path: { $not: { $regex: '^custom\\.' } } };
    const custom = {
      path: { $in: this.paths },
      ...(!this.isStaff && { isStaffOnly: { $ne: true } }),
    };
    return { changes: { $elemMatch: { $or: [builtIn, custom] } } };
  }

  of(update: ProfileUpdate): ProfileUpdate {
    return { ...update, changes: update.changes.filter((change) => this.shows(change)) };
  }

  private shows({ path, isStaffOnly }: FieldChange): boolean {
    if (!path.startsWith(CUSTOM)) return true;
    return this.paths.includes(path) && (this.isStaff || !isStaffOnly);
  }
}
