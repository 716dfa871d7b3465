import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { SignOutDocument } from '../generated/operations.js';
import { impersonationOfTab } from '../impersonation/impersonation.js';
import { Avatar } from '../ui/avatar.js';
import { ActionButton } from '../ui/button.js';
import { Icon } from '../ui/icon.js';
import { useViewer } from './site.js';

/** Who is signed in, and the way out. */
export function ViewerBar(): ReactNode {
  const t = useTranslations('common.header');
  const client = useApolloClient();
  const { fullName, hasPlaceholderName, email, phone, username, profile } = useViewer();
  const ownName = hasPlaceholderName ? undefined : fullName;
  const shown = ownName ?? email ?? phone ?? username ?? fullName;
  // The user chose its host, which would learn the address of staff who impersonate her.
  const avatar = impersonationOfTab() ? undefined : profile.avatar;
  return (
    <div className="viewer">
      <Avatar name={ownName} url={avatar} />
      <bdi className="name" title={shown}>
        {shown}
      </bdi>
      <ActionButton variant="quiet" action={() => client.mutate({ mutation: SignOutDocument })}>
        <Icon name="signOut" />
        {t('signOut')}
      </ActionButton>
    </div>
  );
}
