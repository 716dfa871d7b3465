import { prop, Severity } from '@typegoose/typegoose';
import type { ClientInfo } from '../../platform/client-info.js';
import { Embedded } from '../../platform/database/stored.js';
import { badInput, KithError } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { Core } from '../core.js';
import type { CustomValues } from '../users/custom-value.js';
import { normaliseLanguage } from '../users/normalise/locale.js';
import { normaliseReferralCode } from '../users/normalise/referral-code.js';
import { normaliseRoleName } from '../users/normalise/role.js';
import { isBlank, normaliseName } from '../users/normalise/text.js';
import { languageOf } from '../users/preferences.js';
import type { SignupInput } from './inputs.js';

/** What a person chose for their account, checked and in normal form. */
@Embedded()
export class SignupDetails {
  @prop({ type: String })
  firstName?: string;

  @prop({ type: String })
  lastName?: string;

  @prop({ type: String })
  role!: string;

  @prop({ type: String })
  referralCode?: string;

  @prop({ type: String })
  language!: string;

  @prop({ type: String })
  termsVersion?: string;

  @prop({ type: Date })
  termsAcceptedAt?: Date;

  @prop({ type: Object, allowMixed: Severity.ALLOW })
  custom?: CustomValues;
}

export function readSignupDetails(
  input: SignupInput,
  client: ClientInfo,
  { platform, customFields }: Pick<Core, 'platform' | 'customFields'>,
): SignupDetails {
  const { settings, clock } = platform;
  const termsVersion = input.acceptTerms ? settings.TERMS_VERSION : undefined;
  return {
    firstName: ifGiven(input.firstName, (text) => normaliseName(text, 'firstName')),
    lastName: ifGiven(input.lastName, (text) => normaliseName(text, 'lastName')),
    role:
      ifGiven(input.role, (text) => signupRole(text, settings)) ?? settings.tables.signupRoles[0],
    referralCode: ifGiven(input.referralCode, normaliseReferralCode),
    language:
      ifGiven(input.language, (text) => normaliseLanguage(text, 'language')) ?? languageOf(client),
    termsVersion,
    termsAcceptedAt: termsVersion === undefined ? undefined : clock.now(),
    custom: customFields.table.readValues(input.custom, 'owner'),
  };
}

export function assertTermsAccepted(details: SignupDetails, settings: Settings): void {
  if (settings.TERMS_VERSION !== undefined && details.termsVersion === undefined) {
    throw new KithError('TERMS_NOT_ACCEPTED', 'Accept the terms to create an account.', {
      field: 'acceptTerms',
    });
  }
}

function signupRole(text: string, settings: Settings): string {
  const { signupRoles } = settings.tables;
  const role = normaliseRoleName(text, 'role');
  if (!signupRoles.includes(role))
    throw badInput('role', `Choose one of: ${signupRoles.join(', ')}.`);
  return role;
}

/** Forms send an empty string for a field that was left alone. */
function ifGiven<Value>(
  text: string | null | undefined,
  read: (text: string) => Value,
): Value | undefined {
  return text == null || isBlank(text) ? undefined : read(text);
}
