import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { kithErrorOf } from '../../../client/index.js';
import { CompleteMfaDocument } from '../generated/operations.js';
import { Button } from '../ui/button.js';
import { CodeField } from '../ui/code-field.js';
import { Form, SubmitButton, TextField, type Values } from '../ui/form.js';
import { useAttempts } from './attempt.js';
import { forgetStep } from './kept-step.js';
import { StepTitle } from './step-title.js';

export function SecondFactorStep({
  mfaToken,
  onBack,
}: {
  mfaToken: string;
  onBack: () => void;
}): ReactNode {
  const t = useTranslations('signIn.secondFactorStep');
  const client = useApolloClient();
  const { attempt } = useAttempts();
  const [isRecovery, setRecovery] = useState(false);

  async function verify(values: Values): Promise<void> {
    const variables = { mfaToken, code: values.text('code') };
    try {
      await attempt({ send: () => client.mutate({ mutation: CompleteMfaDocument, variables }) });
    } catch (error) {
      if (kithErrorOf(error)?.field === 'mfaToken') forgetStep();
      throw error;
    }
  }

  return (
    <>
      <StepTitle icon="security" title={t('title')}>
        {isRecovery ? t('aboutRecovery') : t('aboutApp')}
      </StepTitle>
      <Form key={String(isRecovery)} onSubmit={verify}>
        {isRecovery ? (
          <TextField
            name="code"
            label={t('recovery')}
            dir="ltr"
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            required
            autoFocus
          />
        ) : (
          <CodeField label={t('app')} />
        )}
        <SubmitButton>{t('verify')}</SubmitButton>
      </Form>
      <div className="entry-links">
        <Button variant="quiet" onClick={() => setRecovery(!isRecovery)}>
          {isRecovery ? t('useApp') : t('useRecovery')}
        </Button>
        <Button variant="quiet" onClick={onBack}>
          {t('back')}
        </Button>
      </div>
    </>
  );
}
