import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { Facts } from '../../ui/facts.js';
import { useFormats, useLanguage } from '../../ui/language.js';
import { Card } from '../../ui/surfaces.js';
import { useOriginName } from '../parts/labels.js';
import type { UserCardProps } from './card-props.js';

export function DetailsCard({ user }: Pick<UserCardProps, 'user'>): ReactNode {
  const t = useTranslations('console.details');
  const originName = useOriginName();
  const formats = useFormats();
  const [shown] = useLanguage();
  const languageNames = new Intl.DisplayNames(shown, { type: 'language' });
  const messages = <Link href={`/admin/messages?user=${user.id}`}>{t('messages')}</Link>;
  return (
    <Card title={t('title')} action={messages}>
      <div className="admin-summary">
        <Facts
          facts={[
            [t('lastSignIn'), user.lastLoginAt ? formats.dateTime(user.lastLoginAt) : t('never')],
            [t('created'), formats.dateTime(user.createdAt)],
            [t('origin'), originName(user.authProvider)],
            [t('language'), languageNames.of(user.preferences.language)],
            [t('id'), <code dir="ltr">{user.id}</code>],
          ]}
        />
      </div>
    </Card>
  );
}
