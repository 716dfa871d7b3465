import { useApolloClient } from '@apollo/client/react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { SignInWithPasskeyDocument } from '../generated/operations.js';
import { useAction } from '../ui/action.js';
import { Icon } from '../ui/icon.js';
import { useAttempts } from './attempt.js';
import { MethodButton } from './method-button.js';
import { offerPasskeysInAutofill, provePasskey } from './passkey.js';

interface PasskeyButtonProps {
  ownerUuid?: string;
  /** Whether the page has a field in which the browser can suggest passkeys. */
  hasAutofill: boolean;
  isLastUsed: boolean;
}

export function PasskeyButton({
  ownerUuid,
  hasAutofill,
  isLastUsed,
}: PasskeyButtonProps): ReactNode {
  const t = useTranslations('signIn.otherMethods');
  const client = useApolloClient();
  const { attempt } = useAttempts();
  const action = useAction();

  const present = (response: unknown): Promise<void> =>
    attempt({
      method: 'passkey',
      send: () => client.mutate({ mutation: SignInWithPasskeyDocument, variables: { response } }),
    });

  // A browser runs one request at a time, so autofill makes way for the button.
  const isOffered = hasAutofill && !action.isBusy;
  const onPicked = useEffectEvent((response: unknown) => void action.run(() => present(response)));
  useEffect(() => {
    if (isOffered) return offerPasskeysInAutofill(client, (response) => onPicked(response));
  }, [client, isOffered]);

  return (
    <MethodButton
      icon={<Icon name="passkey" />}
      isLastUsed={isLastUsed}
      action={action}
      work={() => provePasskey(client, ownerUuid).then(present)}
    >
      {t('passkey')}
    </MethodButton>
  );
}
