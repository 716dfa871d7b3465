import type { ChangeEvent, ReactNode } from 'react';
import { useTranslations, type Messages } from 'use-intl';
import { CustomControls } from '../custom/controls.js';
import { isOwners, needsValue } from '../custom/field.js';
import { useSite } from '../shell/site.js';
import { SelectField, TextField } from '../ui/form.js';
import { ReferralCodeField, TermsCheckbox } from './fields.js';
import type { SignupDraft } from './signup-draft.js';

interface SignupFieldsProps {
  signup: SignupDraft;
  onChange: (change: SignupDraft) => void;
  /** The field for the address. */
  children: ReactNode;
}

interface Bound {
  name: string;
  label: string;
  value: string;
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => void;
}

export function SignupFields({ signup, onChange, children }: SignupFieldsProps): ReactNode {
  const t = useTranslations('signIn.signupFields');
  const { signup: rule, signupRoles, termsVersion, userFields } = useSite();
  // JSON is for programs, so a newcomer is not asked for it without need.
  const fields = userFields
    .filter(isOwners)
    .filter((field) => field.type !== 'json' || needsValue(field));
  const bind = (name: keyof Messages['signIn']['signupFields']): Bound => ({
    name,
    label: t(name),
    value: signup[name] ?? '',
    onChange: (event) => onChange({ [name]: event.target.value }),
  });

  return (
    <>
      <div className="entry-names">
        <TextField {...bind('firstName')} dir="auto" autoComplete="given-name" autoFocus />
        <TextField {...bind('lastName')} dir="auto" autoComplete="family-name" />
      </div>
      {children}
      {rule === 'referral' && (
        <ReferralCodeField
          value={signup.referralCode ?? ''}
          onChange={(event) => onChange({ referralCode: event.target.value })}
        />
      )}
      {signupRoles.length > 1 && (
        <SelectField {...bind('role')} value={signup.role ?? signupRoles[0]}>
          {signupRoles.map((role) => (
            <option key={role} value={role}>
              {role.charAt(0).toUpperCase() + role.slice(1).toLowerCase().replace(/[-_]/g, ' ')}
            </option>
          ))}
        </SelectField>
      )}
      <CustomControls
        fields={fields}
        draft={{ typed: signup.typed ?? {}, onChange: (typed) => onChange({ typed }) }}
      />
      {termsVersion && (
        <TermsCheckbox
          checked={signup.acceptTerms ?? false}
          onChange={(event) => onChange({ acceptTerms: event.target.checked })}
        />
      )}
    </>
  );
}
