import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { useFeatures } from '../../shell/site.js';
import { Facts } from '../../ui/facts.js';
import { useFormats } from '../../ui/language.js';
import { Badge, Card } from '../../ui/surfaces.js';
import { useOriginName } from '../parts/labels.js';
import type { UserCardProps } from './card-props.js';

export function IdentityCard({ user }: Pick<UserCardProps, 'user'>): ReactNode {
  const t = useTranslations('console.identity');
  const originName = useOriginName();
  const formats = useFormats();
  const referredBy = useFeatures().referrals && user.referredBy;
  const address = (value: string | null | undefined, isVerified: boolean): ReactNode =>
    value && (
      <>
        <bdi dir="ltr">{value}</bdi>{' '}
        {!isVerified && <Badge tone="warning">{t('unverified')}</Badge>}
      </>
    );
  return (
    <Card title={t('title')}>
      <Facts
        facts={[
          [t('email'), address(user.email, user.isEmailVerified)],
          [t('phone'), address(user.phone, user.isPhoneVerified)],
          [t('username'), user.username && <bdi>{user.username}</bdi>],
          [t('id'), <code dir="ltr">{user.id}</code>],
          [t('externalId'), user.externalId && <code dir="ltr">{user.externalId}</code>],
          [t('origin'), originName(user.authProvider)],
          [t('created'), formats.dateTime(user.createdAt)],
          [t('lastSignIn'), user.lastLoginAt ? formats.dateTime(user.lastLoginAt) : t('never')],
          [
            t('referrer'),
            referredBy && (
              <Link href={`/admin/users/${referredBy.id}`}>
                <bdi>{referredBy.firstName}</bdi>
              </Link>
            ),
          ],
        ]}
      />
    </Card>
  );
}
