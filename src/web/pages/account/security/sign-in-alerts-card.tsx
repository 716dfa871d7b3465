import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { OwnSignInAlertsDocument, SetOwnSignInAlertsDocument } from '../../generated/operations.js';
import { ActionButton } from '../../ui/button.js';
import { Card } from '../../ui/surfaces.js';
import { THEN_REFRESH } from './refresh.js';

export function SignInAlertsCard(): ReactNode {
  const t = useTranslations('account.signInAlerts');
  const user = useQuery(OwnSignInAlertsDocument, { fetchPolicy: 'cache-and-network' }).data?.me;
  const [setAlerts] = useMutation(SetOwnSignInAlertsDocument, THEN_REFRESH);
  // Notices go only to a verified email.
  if (!user?.emailVerifiedAt || user.newDeviceNotices == null) return null;

  const isOn = user.newDeviceNotices;
  const toggle = (
    <ActionButton action={() => setAlerts({ variables: { enabled: !isOn } })}>
      {isOn ? t('turnOff') : t('turnOn')}
    </ActionButton>
  );
  return <Card title={t('title')} about={isOn ? t('on') : t('off')} action={toggle} />;
}
