import type { Core } from '../../../core/core.js';
import type { CustomEdit, Writer } from '../../../core/custom-fields/field-table.js';
import { ADDRESS_KINDS } from '../../../core/users/address-fields.js';
import type { Names } from '../../../core/users/names.js';
import { normaliseEmail } from '../../../core/users/normalise/email.js';
import {
  optionalText,
  orDefault,
  partOf,
  requiredText,
  type Given,
} from '../../../core/users/normalise/given.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import { normaliseCurrency, normaliseLanguage } from '../../../core/users/normalise/locale.js';
import { normalisePhone } from '../../../core/users/normalise/phone.js';
import { normaliseProfile } from '../../../core/users/normalise/profile.js';
import { normaliseName } from '../../../core/users/normalise/text.js';
import { normaliseUsername } from '../../../core/users/normalise/username.js';
import { DEFAULT_PREFERENCES } from '../../../core/users/preferences.js';
import type { PreferencesInput, UpdateProfileInput } from './update-profile-input.js';
import type { UpdateUserInput } from './update-user-input.js';

/** An UpdateProfileInput, checked and in normal form. */
export interface Edit {
  /** What takes effect at once. */
  details: Omit<UpdateProfileInput, 'email' | 'phone' | 'custom'> &
    Pick<UpdateUserInput, 'externalId'>;
  custom: CustomEdit;
  /** For the owner, what takes effect with a code. */
  addresses: Address[];
  removals: Address['kind'][];
}

export function readEdit(
  input: UpdateProfileInput,
  current: Names,
  writer: Writer,
  { platform, customFields }: Pick<Core, 'platform' | 'customFields'>,
): Edit {
  // A form may send back the empty first name of someone who has only a last one.
  const readFirstName = current.firstName === '' ? optionalText : requiredText;
  const region = platform.settings.DEFAULT_PHONE_REGION;
  const given = {
    // A blank email is more likely a slip than a wish to lose it, so only null removes it.
    email: requiredText(input.email, 'email', normaliseEmail),
    phone: optionalText(input.phone, 'phone', (text, field) => normalisePhone(text, field, region)),
  };
  return {
    details: {
      firstName: readFirstName(input.firstName, 'firstName', normaliseName),
      lastName: optionalText(input.lastName, 'lastName', normaliseName),
      username: optionalText(input.username, 'username', normaliseUsername),
      profile: normaliseProfile(input.profile, platform),
      preferences: normalisePreferences(input.preferences),
    },
    custom: customFields.table.readEdit(input.custom, writer),
    addresses: ADDRESS_KINDS.flatMap((kind) => (given[kind] ? [{ kind, value: given[kind] }] : [])),
    removals: ADDRESS_KINDS.filter((kind) => given[kind] === null),
  };
}

function normalisePreferences(input: Given<PreferencesInput>): PreferencesInput {
  const defaults = DEFAULT_PREFERENCES;
  const language = requiredText(
    partOf(input, 'language'),
    'preferences.language',
    normaliseLanguage,
  );
  const currency = requiredText(
    partOf(input, 'currency'),
    'preferences.currency',
    normaliseCurrency,
  );
  const notifications = partOf(input, 'notifications');
  return {
    language: orDefault(language, defaults.language),
    currency: orDefault(currency, defaults.currency),
    notifications: {
      email: orDefault(partOf(notifications, 'email'), defaults.notifications.email),
      sms: orDefault(partOf(notifications, 'sms'), defaults.notifications.sms),
      push: orDefault(partOf(notifications, 'push'), defaults.notifications.push),
    },
  };
}
