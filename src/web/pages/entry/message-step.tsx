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
import { CodeField } from '../ui/code-field.js';
import { Form, SubmitButton, type Values } from '../ui/form.js';
import { useAttempts } from './attempt.js';
import { SentStep, type Sent } from './sent-step.js';

export interface Message {
  method: 'code' | 'link';
  to: string;
  /** Where a link leads after sign-in. */
  returnTo?: string | null;
}

export type SentMessage = Message & Sent;

export async function sendMessage(client: ApolloClient, message: Message): Promise<SentMessage> {
  const { method, to, returnTo } = message;
  const { data } = await (method === 'code'
    ? client.mutate({ mutation: RequestSignInCodeDocument, variables: { identifier: to } })
    : client.mutate({ mutation: RequestMagicLinkDocument, variables: { email: to, returnTo } }));
  return { ...message, ...data!.sent };
}

interface MessageStepProps {
  message: Message;
  /** Whether the person has asked for a new account already. */
  isSignUp?: boolean;
  onResent: (message: SentMessage) => void;
  onBack: () => void;
  /** For a user who is signed in already, and whose page so cannot tell by itself. */
  onLinkOpened?: () => void;
}

/** Follows the sending of a sign-in code or link. */
export function MessageStep(props: MessageStepProps): ReactNode {
  const { message, isSignUp = false, onResent, onBack, onLinkOpened } = props;
  const t = useTranslations('signIn.messageStep');
  const client = useApolloClient();
  const { attempt } = useAttempts();
  const site = useSite();
  // Where a code cannot make an account, a stranger is sent none.
  const codeText = site.signup === 'invite' || site.signupNeedsEmail ? 'codeIfKnown' : 'code';
  const signIn = (values: Values): Promise<void> =>
    attempt({
      method: 'code',
      address: message.to,
      send: (signup, isConfirmed) =>
        client.mutate({
          mutation: SignInWithCodeDocument,
          variables: {
            identifier: message.to,
            code: values.text('code'),
            signup,
            createAccount: isSignUp || isConfirmed,
          },
        }),
    });

  return (
    <SentStep
      what={message.method === 'code' ? codeText : 'link'}
      to={message.to}
      resend={() => sendMessage(client, message).then(onResent)}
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
