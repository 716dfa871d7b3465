import { useApolloClient, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { hasEvmWallet, proveEvmWallet } from '../../entry/ethereum.js';
import { OwnWalletsDocument } from '../../generated/operations.js';
import { Card, List, Pending } from '../../ui/surfaces.js';
import { proveTonWallet, useHasTonWallet } from '../ton-connect.js';
import { ProofForm } from './proof-form.js';
import { TonAddressForm } from './ton-address-form.js';
import { WalletRow } from './wallet-row.js';

export function WalletsPage(): ReactNode {
  const t = useTranslations('account.wallets');
  const client = useApolloClient();
  const hasTonWallet = useHasTonWallet();
  const { data, error } = useQuery(OwnWalletsDocument, { fetchPolicy: 'cache-and-network' });
  if (!data?.me) return <Pending error={error} />;
  return (
    <>
      <Card title={t('linked')}>
        <List empty={t('empty')} emptyIcon="wallets">
          {data.me.wallets.map((wallet) => (
            <WalletRow key={wallet.id} wallet={wallet} />
          ))}
        </List>
      </Card>
      <Card title={t('evm')} about={hasEvmWallet() ? t('signing') : t('noEvm')}>
        {hasEvmWallet() && (
          <ProofForm label={t('linkEvm')} prove={() => proveEvmWallet(client, 'LINK')} />
        )}
      </Card>
      {hasTonWallet && (
        <Card title={t('ton')} about={t('signing')}>
          <ProofForm label={t('linkTon')} prove={() => proveTonWallet(client, 'LINK')} />
        </Card>
      )}
      <Card title={t('byHand')} about={t('unproven')}>
        <TonAddressForm />
      </Card>
    </>
  );
}
