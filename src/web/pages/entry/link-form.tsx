import { useApolloClient } from '@apollo/client/react';
import { use, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { kithErrorOf } from '../../../client/index.js';
import {
  ResetPasswordDocument,
  RevertEmailChangeDocument,
  SignInWithLinkDocument,
} from '../generated/operations.js';
import { ViewerContext } from '../shell/site.js';
import { Form, SubmitButton, type Values } from '../ui/form.js';
import { Notice, PageTitle } from '../ui/surfaces.js';
import { useAttempts } from './attempt.js';
import type { EndingKind } from './ending.js';
import { NewPasswordField } from './fields.js';

export const LINK_TYPES = ['magic', 'invite', 'reset', 'revert'] as const;
const REVERT_EFFECTS = ['email', 'sessions', 'additions', 'authenticator'] as const;

export interface MailedLink {
  type: (typeof LINK_TYPES)[number];
  token: string;
}

/** Says what the link will do, and does it on a button. */
export function LinkForm({
  type,
  token,
  onEnd,
}: MailedLink & { onEnd: (kind: EndingKind) => void }): ReactNode {
  const t = useTranslations('signIn.linkForm');
  const client = useApolloClient();
  const viewer = use(ViewerContext);
  const { attempt } = useAttempts();
  const signsIn = type === 'magic' || type === 'invite';

  async function spend(values: Values): Promise<void> {
    if (signsIn)
      return attempt({
        method: type === 'magic' ? 'link' : undefined,
        send: () => client.mutate({ mutation: SignInWithLinkDocument, variables: { token } }),
      });
    const input = { token, newPassword: values.text('newPassword') };
    await (type === 'reset'
      ? client.mutate({ mutation: ResetPasswordDocument, variables: { input } })
      : client.mutate({ mutation: RevertEmailChangeDocument, variables: { token } }));
    onEnd(type);
  }

  function endIfDead(error: unknown): void {
    if (kithErrorOf(error)?.field !== 'token') throw error;
    onEnd('dead');
  }

  return (
    <>
      <PageTitle title={t(`${type}.title`)}>{t(`${type}.about`)}</PageTitle>
      <Form onSubmit={(values) => spend(values).catch(endIfDead)}>
        {signsIn && viewer && <Notice>{t('signedIn')}</Notice>}
        {type === 'reset' && (
          <NewPasswordField name="newPassword" label={t('password')} autoFocus />
        )}
        {type === 'revert' && (
          <ul className="entry-effects">
            {REVERT_EFFECTS.map((effect) => (
              <li key={effect}>{t(`effects.${effect}`)}</li>
            ))}
          </ul>
        )}
        <SubmitButton>{t(`${type}.act`)}</SubmitButton>
      </Form>
    </>
  );
}
