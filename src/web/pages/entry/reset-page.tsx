import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { RequestPasswordResetDocument, ResetPasswordDocument } from '../generated/operations.js';
import { CodeField } from '../ui/code-field.js';
import { Form, SubmitButton, type Values } from '../ui/form.js';
import { PageTitle } from '../ui/surfaces.js';
import { Ending } from './ending.js';
import { IdentifierField, NewPasswordField } from './fields.js';
import { useKeptStep } from './kept-step.js';
import { useMailedReturnTo } from './mailed-return-to.js';
import { useEntryPath } from './paths.js';
import { SentStep, type Sent } from './sent-step.js';

export function ResetPage(): ReactNode {
  const t = useTranslations('signIn.reset');
  const client = useApolloClient();
  const entryPath = useEntryPath();
  const mailedReturnTo = useMailedReturnTo();
  const [sent, setSent] = useKeptStep<Sent>('reset');
  const [identifier, setIdentifier] = useState(sent?.to ?? '');
  const [isDone, setDone] = useState(false);

  async function ask(): Promise<void> {
    const { data } = await client.mutate({
      mutation: RequestPasswordResetDocument,
      variables: { identifier, returnTo: await mailedReturnTo() },
    });
    setSent(data!.sent);
  }

  async function reset(values: Values): Promise<void> {
    const input = {
      identifier,
      code: values.text('code'),
      newPassword: values.text('newPassword'),
    };
    await client.mutate({ mutation: ResetPasswordDocument, variables: { input } });
    setSent(undefined);
    setDone(true);
  }

  if (isDone) return <Ending kind="reset" />;
  return (
    <>
      {!sent && <PageTitle title={t('title')}>{t('about')}</PageTitle>}
      {sent ? (
        <SentStep what="reset" to={sent.to} resend={ask} onBack={() => setSent(undefined)}>
          <Form onSubmit={reset}>
            <CodeField label={t('code')} />
            <NewPasswordField name="newPassword" label={t('password')} username={sent.to} />
            <SubmitButton>{t('save')}</SubmitButton>
          </Form>
        </SentStep>
      ) : (
        <Form onSubmit={ask}>
          <IdentifierField
            accepts="address"
            value={identifier}
            onChange={(event) => setIdentifier(event.target.value)}
            autoFocus
          />
          <SubmitButton>{t('send')}</SubmitButton>
        </Form>
      )}
      <p className="entry-foot">
        <Link href={entryPath('sign-in')}>{t('back')}</Link>
      </p>
    </>
  );
}
