import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ResendVerificationDocument, VerifyEmailCodeDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { CodeField } from '../ui/code-field.js';
import { Form, SubmitButton, type Values } from '../ui/form.js';
import { Pending } from '../ui/surfaces.js';
import { NewPasswordField } from './fields.js';
import { forgetStep } from './kept-step.js';
import { rememberMethod } from './last-method.js';
import { SentStep, type Sent } from './sent-step.js';
import { refusedDetail } from './signup-draft.js';

interface VerifyEmailStepProps {
  email: string;
  onResent: (sent: Sent) => void;
  onBack: () => void;
  /** Kith checks the details again with the code. Another account may have taken a value since. */
  onDetailRefused: (error: unknown) => void;
}

export function VerifyEmailStep({
  email,
  onResent,
  onBack,
  onDetailRefused,
}: VerifyEmailStepProps): ReactNode {
  const t = useTranslations('signIn.verifyEmailStep');
  const client = useApolloClient();
  const { signInMethods, userFields } = useSite();
  const [isVerified, setVerified] = useState(false);
  const canDoWithout = signInMethods.includes('code') || signInMethods.includes('link');

  async function resend(): Promise<void> {
    const { data } = await client.mutate({
      mutation: ResendVerificationDocument,
      variables: { email },
    });
    onResent(data!.sent);
  }

  async function verify(values: Values): Promise<void> {
    const input = {
      email,
      code: values.text('code'),
      password: values.text('password') || undefined,
    };
    await client.mutate({ mutation: VerifyEmailCodeDocument, variables: { input } });
    rememberMethod(input.password ? 'password' : 'code');
    forgetStep();
    setVerified(true);
  }

  function leaveIfDetail(error: unknown): void {
    if (!refusedDetail(error, userFields)) throw error;
    onDetailRefused(error);
  }

  if (isVerified) return <Pending />;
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
