import type { ComponentProps, ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useSite } from '../shell/site.js';
import { Checkbox, TextField } from '../ui/form.js';

type InputProps = ComponentProps<'input'>;

export function TermsCheckbox(props: InputProps): ReactNode {
  const t = useTranslations('signIn.fields');
  const { termsUrl } = useSite();
  const link = (text: ReactNode): ReactNode =>
    termsUrl ? (
      <a href={termsUrl} target="_blank" rel="noreferrer">
        {text}
      </a>
    ) : (
      text
    );
  return <Checkbox {...props} name="acceptTerms" label={t.rich('accept', { link })} />;
}

export function ReferralCodeField(props: InputProps): ReactNode {
  const t = useTranslations('signIn.fields');
  return (
    <TextField
      {...props}
      name="referralCode"
      label={t('referralCode')}
      hint={t('referralCodeHint')}
      dir="ltr"
      autoComplete="off"
      autoCapitalize="characters"
      spellCheck={false}
      required
    />
  );
}

/** `accepts` is the most that the field takes. Phones count only where SMS is set up. */
export function IdentifierField({
  accepts,
  ...input
}: InputProps & { accepts: 'email' | 'address' | 'any'; hint?: string }): ReactNode {
  const t = useTranslations('signIn.fields');
  const { smsEnabled } = useSite();
  const withoutPhone = { email: t('email'), address: t('email'), any: t('emailOrName') };
  return (
    <TextField
      name={accepts === 'email' ? 'email' : 'identifier'}
      label={smsEnabled ? t(accepts) : withoutPhone[accepts]}
      dir="ltr"
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
      {...input}
    />
  );
}

/** `username` tells a password manager whose password this is. */
export function NewPasswordField({
  username,
  ...field
}: ComponentProps<typeof TextField> & { username?: string }): ReactNode {
  const t = useTranslations('signIn.fields');
  const least = useSite().passwordMinLength;
  return (
    <>
      {username && <input hidden readOnly autoComplete="username" value={username} />}
      <TextField
        type="password"
        dir="ltr"
        autoComplete="new-password"
        hint={t('length', { least })}
        required
        {...field}
      />
    </>
  );
}
