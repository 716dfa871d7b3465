import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { OwnSecurityDocument } from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { Pending } from '../../ui/surfaces.js';
import { ActivityCard } from './activity-card.js';
import { DevicesCard } from './devices-card.js';
import { PasskeysCard } from './passkeys-card.js';
import { PasswordCard } from './password-card.js';
import { ProvidersCard } from './providers-card.js';
import { SignInAlertsCard } from './sign-in-alerts-card.js';
import { TotpCard } from './totp-card.js';

export function SecurityPage(): ReactNode {
  const { signInMethods } = useSite();
  const { data, error } = useQuery(OwnSecurityDocument, { fetchPolicy: 'cache-and-network' });
  const user = data?.me;
  if (!user) return <Pending error={error} />;
  return (
    <>
      {signInMethods.includes('password') && <PasswordCard user={user} />}
      <PasskeysCard passkeys={user.passkeys} />
      <TotpCard user={user} />
      <ProvidersCard accounts={user.accounts} />
      <DevicesCard sessions={user.sessions} />
      <SignInAlertsCard />
      <ActivityCard />
    </>
  );
}
