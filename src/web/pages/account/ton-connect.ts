import type { ApolloClient } from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import type { Wallet } from '@tonconnect/sdk';
import { KITH_URL } from '../../base-path.js';
import {
  TonChallengeDocument,
  TonConnectSettingDocument,
  type WalletInput,
  type WalletPurpose,
} from '../generated/operations.js';
import { worded } from '../ui/problems.js';

/** Whether TON Connect is configured, and this browser has a wallet for it. */
export function useHasTonWallet(): boolean {
  const { data } = useQuery(TonConnectSettingDocument);
  return Boolean(data?.settings.tonConnectEnabled && injectedWalletKey());
}

/** Has the browser's TON wallet sign a challenge. */
export async function proveTonWallet(
  client: ApolloClient,
  purpose: WalletPurpose,
): Promise<WalletInput> {
  const key = injectedWalletKey();
  if (!key) throw worded('tonMissing');

  const { data } = await client.mutate({ mutation: TonChallengeDocument, variables: { purpose } });
  const wallet = await connectOnce(key, data!.createWalletChallenge.nonce);
  const reply = wallet?.connectItems?.tonProof;
  if (!wallet || !reply || !('proof' in reply)) throw worded('tonRefused');

  const { timestamp, domain, payload, signature } = reply.proof;
  const { address, walletStateInit: stateInit } = wallet.account;
  return {
    type: 'TON',
    address,
    provider: wallet.device.appName,
    tonProof: { timestamp, domain: domain.value, payload, signature, stateInit },
  };
}

/** A wallet signs only as it connects, so the connection is not kept. Null if it refuses. */
async function connectOnce(jsBridgeKey: string, tonProof: string): Promise<Wallet | null> {
  const { TonConnect } = await import('@tonconnect/sdk');
  const connector = new TonConnect({
    manifestUrl: `${KITH_URL}/tonconnect-manifest.json`,
    analytics: { mode: 'off' },
    disableAutoPauseConnection: true,
  });
  const wallet = await new Promise<Wallet | null>((resolve) => {
    connector.onStatusChange(resolve, () => resolve(null));
    connector.connect({ jsBridgeKey }, { request: { tonProof } });
  });
  if (connector.connected) await connector.disconnect();
  return wallet;
}

/** Looks for `window.<key>.tonconnect`, since the SDK would fetch a list of keys from elsewhere. */
function injectedWalletKey(): string | undefined {
  return Object.keys(window).find((key) => {
    try {
      const value = Reflect.get(window, key) as { tonconnect?: { connect?: unknown } } | null;
      return typeof value?.tonconnect?.connect === 'function';
    } catch {
      // Such as `opener`, when it is of another origin.
      return false;
    }
  });
}
