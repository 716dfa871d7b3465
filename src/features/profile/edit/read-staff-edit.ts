import type { Core } from '../../../core/core.js';
import { ADDRESS_FIELDS, ADDRESS_KINDS } from '../../../core/users/address-fields.js';
import { normaliseExternalId } from '../../../core/users/normalise/external-id.js';
import { optionalText } from '../../../core/users/normalise/given.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import type { User } from '../../../core/users/user.js';
import { badInput } from '../../../platform/errors.js';
import type { AddressEdit } from '../contact/staff-addresses.js';
import { readEdit, type Edit } from './read-edit.js';
import type { UpdateUserInput } from './update-user-input.js';

/** An UpdateUserInput, checked and in normal form. */
export interface StaffEdit extends Pick<Edit, 'details' | 'custom'> {
  addresses: AddressEdit[];
}

export function readStaffEdit(
  input: UpdateUserInput,
  user: User,
  services: Pick<Core, 'platform' | 'customFields'>,
): StaffEdit {
  const { details, custom, addresses, removals } = readEdit(input, user, 'staff', services);
  const externalId = optionalText(input.externalId, 'externalId', normaliseExternalId);
  const isVerifiedAlone = input.verified != null && addresses.length + removals.length === 0;
  const given = isVerifiedAlone ? [onlyAddressOf(user)] : addresses;

  const isStoredVerified = (kind: Address['kind']): boolean =>
    user[ADDRESS_FIELDS[kind].verifiedAt] !== undefined;
  const wanted: AddressEdit[] = [
    ...given.map(({ kind, value }) => {
      const isVerified = input.verified ?? (value === user[kind] && isStoredVerified(kind));
      return { kind, value, isVerified };
    }),
    ...removals.map((kind) => ({ kind, isVerified: false })),
  ];
  return {
    details: { ...details, externalId },
    custom,
    addresses: wanted.filter(
      ({ kind, value, isVerified }) =>
        value !== user[kind] || isVerified !== isStoredVerified(kind),
    ),
  };
}

function onlyAddressOf(user: User): Address {
  const [only, ...others] = ADDRESS_KINDS.flatMap((kind) => {
    const value = user[kind];
    return value ? { kind, value } : [];
  });
  if (only && others.length === 0) return only;
  throw badInput('verified', 'Give the email or the phone that this is for.');
}
