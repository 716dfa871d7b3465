import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { proveTonWallet } from '../account/ton-connect.js';
import {
  SignInWithWalletDocument,
  type OwnWaysInFragment,
  type WalletType,
} from '../generated/operations.js';
import { useAction } from '../ui/action.js';
import { Icon } from '../ui/icon.js';
import { Problem } from '../ui/problems.js';
import { useAttempts } from './attempt.js';
import { proveEvmWallet } from './ethereum.js';
import { MethodButton } from './method-button.js';
import { isProofOf } from './wallet-address.js';

interface WalletButtonProps {
  type: WalletType;
  owner?: OwnWaysInFragment;
  isLastUsed: boolean;
}

export function WalletButton({ type, owner, isLastUsed }: WalletButtonProps): ReactNode {
  const t = useTranslations('signIn.otherMethods');
  const client = useApolloClient();
  const { attempt } = useAttempts();
  const action = useAction();

  async function signIn(): Promise<void> {
    const input = await (type === 'EVM' ? proveEvmWallet : proveTonWallet)(client, 'SIGN_IN');
    if (owner && !owner.wallets.some((linked) => isProofOf(linked, input)))
      throw new Problem(t('notOwn'));
    await attempt({
      method: `wallet:${type}`,
      send: () => client.mutate({ mutation: SignInWithWalletDocument, variables: { input } }),
    });
  }

  return (
    <MethodButton icon={<Icon name={type} />} isLastUsed={isLastUsed} action={action} work={signIn}>
      {t(`wallet.${type}`)}
    </MethodButton>
  );
}
