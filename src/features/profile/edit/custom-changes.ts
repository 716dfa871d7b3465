import type { CustomFields } from '../../../core/custom-fields/custom-fields.js';
import type { CustomEdit } from '../../../core/custom-fields/field-table.js';
import { isSameValue, pathOf } from '../../../core/custom-fields/values.js';
import type { FieldChange } from '../../../core/recovery/profile-update.js';
import type { Transaction } from '../../../platform/database/database.js';
import type { ObjectId } from '../../../platform/database/object-id.js';

/** The custom fields at which the edit differs from what is stored. It refuses a taken value. */
export async function customChanges(
  customFields: CustomFields,
  tx: Transaction,
  userId: ObjectId,
  edit: CustomEdit,
): Promise<FieldChange[]> {
  if (Object.keys(edit).length === 0) return [];
  await customFields.assertUnique(edit, userId, tx);
  const stored = await customFields.stored(tx, userId);
  return customFields.table.all.flatMap((field) => {
    const [from = null, to] = [stored[field.name], edit[field.name]];
    if (to === undefined || isSameValue(from, to)) return [];
    return { path: pathOf(field), from, to, ...(field.read === 'staff' && { isStaffOnly: true }) };
  });
}
