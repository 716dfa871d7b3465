import { useHasTonWallet } from '../account/ton-connect.js';
import type { OwnWaysInFragment, WalletType } from '../generated/operations.js';
import { useFeatures, useSite, type Site } from '../shell/site.js';
import { hasEvmWallet } from './ethereum.js';
import type { Method } from './last-method.js';
import { telegramInitData } from './telegram.js';

export type TypedMethod = 'password' | 'code' | 'link';

/** The ways to sign in that a panel shows. */
export interface Offer {
  typed: TypedMethod[];
  hasPasskey: boolean;
  providers: string[];
  wallets: WalletType[];
  /** The user who is signing in again. No other account will do. */
  owner?: OwnWaysInFragment;
}

/** What the settings allow and this browser can do. */
export function useOffer(): Offer {
  const site = useSite();
  const features = useFeatures();
  const inBrowser = { EVM: hasEvmWallet(), TON: useHasTonWallet() };
  const isOn = (method: string): boolean => site.signInMethods.includes(method);
  const isReachable = (provider: string): boolean =>
    provider === 'telegram'
      ? telegramInitData() !== null
      : site.redirectProviders.includes(provider);
  return {
    typed: (['password', 'code', 'link'] as const).filter(isOn),
    hasPasskey: isOn('passkey') && 'PublicKeyCredential' in window,
    providers: isOn('provider') ? site.providers.filter(isReachable) : [],
    wallets:
      features.wallets && isOn('wallet')
        ? (['EVM', 'TON'] as const).filter((type) => inBrowser[type])
        : [],
  };
}

export function narrowTo(owner: OwnWaysInFragment, offer: Offer, site: Site): Offer {
  const { typed, hasPasskey, providers, wallets } = offer;
  // A link opens in another tab, so a code is the better way to the same mailbox.
  const isUsable = (method: TypedMethod): boolean =>
    identifiersOf(owner, method, site).length > 0 && !(method === 'link' && typed.includes('code'));
  return {
    owner,
    typed: typed.filter(isUsable),
    hasPasskey: hasPasskey && owner.passkeys.length > 0,
    providers: providers.filter((name) => owner.accounts.some((it) => it.provider === name)),
    wallets: wallets.filter((type) =>
      owner.wallets.some((it) => it.type === type && it.allowsSignIn),
    ),
  };
}

/** A code for an unverified address could make a new account, so those are left out. */
export function identifiersOf(owner: OwnWaysInFragment, method: TypedMethod, site: Site): string[] {
  const email = owner.isEmailVerified && owner.email;
  const phone = owner.isPhoneVerified && owner.phone;
  const candidates = {
    password: [owner.hasPassword && (email || phone || owner.username || owner.email)],
    code: [email, site.smsEnabled && phone],
    link: [email],
  };
  return candidates[method].filter((it) => typeof it === 'string');
}

export function methodsOf({ typed, hasPasskey, providers, wallets }: Offer): Method[] {
  return [
    ...typed,
    ...(hasPasskey ? (['passkey'] as const) : []),
    ...providers.map((name) => `provider:${name}` as const),
    ...wallets.map((type) => `wallet:${type}` as const),
  ];
}

export function isEmpty(offer: Offer): boolean {
  return methodsOf(offer).length === 0;
}

/** Passkeys are suggested in the field for the address, which an owner cannot type in. */
export function hasAutofill({ typed, hasPasskey, owner }: Offer): boolean {
  return hasPasskey && typed.length > 0 && !owner;
}
