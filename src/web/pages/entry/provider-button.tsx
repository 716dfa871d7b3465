import { useApolloClient } from '@apollo/client/react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { SignInWithProviderDocument, type ProviderInput } from '../generated/operations.js';
import { useAction } from '../ui/action.js';
import { useAttempts } from './attempt.js';
import { readFragment } from './fragment.js';
import { MethodButton } from './method-button.js';
import { ProviderIcon } from './provider-icon.js';
import { leaveForProvider, providerLabel, takeProviderReturn } from './provider-redirect.js';
import type { SignupDraft } from './signup-draft.js';
import { telegramInitData } from './telegram.js';

/** What was chosen on the page waits here while the browser is at the provider. */
const SIGNUP_KEY = 'kith.signup';

interface ProviderButtonProps {
  provider: string;
  isLastUsed: boolean;
}

/** Leaves for the provider, and finishes the sign-in when the browser comes back. */
export function ProviderButton({ provider, isLastUsed }: ProviderButtonProps): ReactNode {
  const t = useTranslations('signIn.providerButton');
  const client = useApolloClient();
  const { attempt, signup: chosen } = useAttempts();
  const action = useAction();

  const present = (input: ProviderInput, details?: SignupDraft): Promise<void> =>
    attempt(
      {
        method: `provider:${provider}`,
        send: (signup) =>
          client.mutate({ mutation: SignInWithProviderDocument, variables: { input, signup } }),
      },
      details,
    );

  function begin(): Promise<void> {
    if (provider === 'telegram') return present({ provider, credential: telegramInitData() ?? '' });
    sessionStorage.setItem(SIGNUP_KEY, JSON.stringify(chosen ?? null));
    return leaveForProvider(provider, 'sign-in');
  }

  async function finish(): Promise<void> {
    const kept = JSON.parse(sessionStorage.getItem(SIGNUP_KEY) ?? 'null') as SignupDraft | null;
    sessionStorage.removeItem(SIGNUP_KEY);
    const input = takeProviderReturn('sign-in');
    if (input) await present(input, kept ?? undefined);
  }

  const onReturn = useEffectEvent(() => void action.run(finish));
  useEffect(() => {
    if (readFragment().get('provider') === provider) onReturn();
  }, [provider]);

  return (
    <MethodButton
      icon={<ProviderIcon provider={provider} />}
      isLastUsed={isLastUsed}
      action={action}
      work={begin}
    >
      {t('continueWith', { name: providerLabel(provider) })}
    </MethodButton>
  );
}
