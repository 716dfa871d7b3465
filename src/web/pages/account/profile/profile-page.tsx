import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useWithCustom } from '../../custom/selection.js';
import { OwnProfileDocument } from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { Pending } from '../../ui/surfaces.js';
import { ContactCard } from './contact-card.js';
import { ProfileForm } from './profile-form.js';

export function ProfilePage(): ReactNode {
  const { smsEnabled, userFields } = useSite();
  const query = useWithCustom(OwnProfileDocument, userFields);
  const { data, error } = useQuery(query, { fetchPolicy: 'cache-and-network' });
  const user = data?.me;
  if (!user) return <Pending error={error} />;
  return (
    <>
      <ContactCard
        kind="email"
        current={user.email}
        pending={user.pendingEmail}
        isVerified={user.isEmailVerified}
      />
      {(smsEnabled || user.phone) && (
        <ContactCard
          kind="phone"
          current={user.phone}
          pending={user.pendingPhone}
          isVerified={user.isPhoneVerified}
        />
      )}
      <ProfileForm user={user} />
    </>
  );
}
