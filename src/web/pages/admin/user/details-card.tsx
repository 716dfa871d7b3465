import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Facts } from '../../ui/facts.js';
import { useFormats } from '../../ui/language.js';
import { Card } from '../../ui/surfaces.js';
import { useOriginName } from '../parts/labels.js';
import type { UserCardProps } from './card-props.js';

export function DetailsCard({ user }: Pick<UserCardProps, 'user'>): ReactNode {
  const t = useTranslations('console.details');
  const originName = useOriginName();
  const formats = useFormats();
  return (
    <Card title={t('title')}>
      <div className="admin-summary">
        <Facts
          facts={[
            [t('lastSignIn'), user.lastLoginAt ? formats.dateTime(user.lastLoginAt) : t('never')],
            [t('created'), formats.dateTime(user.createdAt)],
            [t('origin'), originName(user.authProvider)],
            [t('id'), <code dir="ltr">{user.id}</code>],
          ]}
        />
      </div>
    </Card>
  );
}
