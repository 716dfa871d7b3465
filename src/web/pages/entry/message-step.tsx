import { useApolloClient } from '@apollo/client/react';
import type { ApolloClient } from '@apollo/client';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  RequestMagicLinkDocument,
  RequestSignInCodeDocument,
  SignInWithCodeDocument,
} from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { CodeField, Form, SubmitButton, type Values } from '../ui/form.js';
import { useAttempts } from './attempt.js';
import { SentStep } from './sent-step.js';

export interface Message {
  method: 'code' | 'link';
  to: string;
  /** Where a link leads after sign-in. */
  returnTo?: string | null;
}

export async function sendMessage(client: ApolloClient, message: Message): Promise<Message> {
  const { method, to, returnTo } = message;
  const { data } = await (method === 'code'
    ? client.mutate({ mutation: RequestSignInCodeDocument, variables: { identifier: to } })
    : client.mutate({ mutation: RequestMagicLinkDocument, variables: { email: to, returnTo } }));
  return { ...message, to: data!.sent.to };
}

interface MessageStepProps {
  message: Message;
  onBack: () => void;
  /** For a user who is signed in already, and whose page so cannot tell by itself. */
  onLinkOpened?: () => void;
}

/** Follows the sending of a sign-in code or link. */
export function MessageStep({ message, onBack, onLinkOpened }: MessageStepProps): ReactNode {
  const t = useTranslations('signIn.messageStep');
  const client = useApolloClient();
  const { attempt } = useAttempts();
  // Where a code cannot make an account, a stranger is sent none.
  const codeText = useSite().signup === 'invite' ? 'codeIfKnown' : 'code';
  const signIn = (values: Values): Promise<void> =>
    attempt((signup) =>
      client.mutate({
        mutation: SignInWithCodeDocument,
        variables: { identifier: message.to, code: values.text('code'), signup },
      }),
    );

  return (
    <SentStep
      what={message.method === 'code' ? codeText : 'link'}
      to={message.to}
      resend={() => sendMessage(client, message)}
      onBack={onBack}
    >
      {message.method === 'code' ? (
        <Form onSubmit={signIn}>
          <CodeField label={t('code')} />
          <SubmitButton>{t('next')}</SubmitButton>
        </Form>
      ) : (
        onLinkOpened && (
          <Button variant="primary" onClick={onLinkOpened}>
            {t('opened')}
          </Button>
        )
      )}
    </SentStep>
  );
}
