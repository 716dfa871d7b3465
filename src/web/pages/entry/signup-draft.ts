import { kithErrorOf } from '../../../client/index.js';
import { customInput, type Typed } from '../custom/draft.js';
import { isOwners, pathOf, type CustomField } from '../custom/field.js';
import type { SignupInput } from '../generated/operations.js';
import { Problem } from '../ui/problems.js';

/** What is known of a new account. Custom fields stay as typed, so a mistake can be shown again. */
export type SignupDraft = SignupInput & { typed?: Typed };

/** Throws a Problem about a custom field whose text cannot be read. */
export function signupInput(
  { typed = {}, ...input }: SignupDraft,
  fields: CustomField[],
): SignupInput {
  return { ...input, ...customInput(fields, { typed }) };
}

/** What a new account lacks by this error, if the person can put it right. */
export function refusedDetail(error: unknown, fields: CustomField[]): string | undefined {
  const known = kithErrorOf(error);
  if (known?.code === 'TERMS_NOT_ACCEPTED') return 'acceptTerms';
  const field = error instanceof Problem ? error.field : known?.field;
  const paths = ['createAccount', 'referralCode', ...fields.filter(isOwners).map(pathOf)];
  return paths.find((path) => path === field);
}
