import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ResendVerificationDocument, VerifyEmailCodeDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { CodeField, Form, SubmitButton, type Values } from '../ui/form.js';
import { NewPasswordField } from './fields.js';
import { SentStep } from './sent-step.js';
import { refusedDetail } from './signup-draft.js';

interface VerifyEmailStepProps {
  email: string;
  onBack: () => void;
  /** Kith checks the details again with the code. Another account may have taken a value since. */
  onDetailRefused: (error: unknown) => void;
}

export function VerifyEmailStep({
  email,
  onBack,
  onDetailRefused,
}: VerifyEmailStepProps): ReactNode {
  const t = useTranslations('signIn.verifyEmailStep');
  const client = useApolloClient();
  const { signInMethods, userFields } = useSite();
  const canDoWithout = signInMethods.includes('code') || signInMethods.includes('link');

  const resend = (): Promise<unknown> =>
    client.mutate({ mutation: ResendVerificationDocument, variables: { email } });
  function verify(values: Values): Promise<unknown> {
    const input = {
      email,
      code: values.text('code'),
      password: values.text('password') || undefined,
    };
    return client.mutate({ mutation: VerifyEmailCodeDocument, variables: { input } });
  }

  function leaveIfDetail(error: unknown): void {
    if (!refusedDetail(error, userFields)) throw error;
    onDetailRefused(error);
  }

  return (
    <SentStep what="code" to={email} resend={resend} onBack={onBack}>
      <Form onSubmit={(values) => verify(values).catch(leaveIfDetail)}>
        <CodeField label={t('code')} />
        {signInMethods.includes('password') && (
          <NewPasswordField
            name="password"
            label={canDoWithout ? t('optional') : t('password')}
            required={!canDoWithout}
            username={email}
          />
        )}
        <SubmitButton>{t('create')}</SubmitButton>
      </Form>
    </SentStep>
  );
}
