import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Method } from './last-method.js';
import { hasAutofill, type Offer } from './offer.js';
import { PasskeyButton } from './passkey-button.js';
import { ProviderButton } from './provider-button.js';
import { WalletButton } from './wallet-button.js';

interface OtherMethodsProps {
  offer: Offer;
  lastUsed?: Method;
  /** On the side of the form, if there is one. */
  divider?: 'above' | 'below';
  /** More buttons. */
  children?: ReactNode;
}

/** The methods that need nothing typed. */
export function OtherMethods({ offer, lastUsed, divider, children }: OtherMethodsProps): ReactNode {
  const t = useTranslations('signIn.otherMethods');
  const { hasPasskey, providers, wallets, owner } = offer;
  if (!hasPasskey && providers.length + wallets.length === 0 && !children) return null;

  const line = <div className="entry-divider">{t('or')}</div>;
  return (
    <>
      {divider === 'above' && line}
      <div className="entry-methods">
        {providers.map((provider) => (
          <ProviderButton
            key={provider}
            provider={provider}
            isLastUsed={lastUsed === `provider:${provider}`}
          />
        ))}
        {hasPasskey && (
          <PasskeyButton
            ownerUuid={owner?.uuid}
            hasAutofill={hasAutofill(offer)}
            isLastUsed={lastUsed === 'passkey'}
          />
        )}
        {wallets.map((type) => (
          <WalletButton
            key={type}
            type={type}
            owner={owner}
            isLastUsed={lastUsed === `wallet:${type}`}
          />
        ))}
        {children}
      </div>
      {divider === 'below' && line}
    </>
  );
}
