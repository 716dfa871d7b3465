import { useSyncExternalStore, type ReactNode } from 'react';
import type { Identity } from './identity.js';

export function IdentityBar({
  identity,
  hasReferrals,
}: {
  identity: Identity;
  hasReferrals: boolean;
}): ReactNode {
  const user = useSyncExternalStore(identity.user.watch, identity.user.get);
  return (
    <div className="kith-identity">
      <strong>Kith</strong>
      <span role="status" aria-label="Who is signed in">
        {user ? (
          <>
            Signed in as <bdi>{user.fullName}</bdi>
            {user.email && ` (${user.email})`}
            {hasReferrals && (
              <>
                , referral code <code>{user.referralCode}</code>
              </>
            )}
          </>
        ) : (
          'Not signed in. Run the tabs from left to right.'
        )}
      </span>
      {user && (
        <button type="button" className="kith-button" onClick={() => identity.forget()}>
          Forget token
        </button>
      )}
    </div>
  );
}
