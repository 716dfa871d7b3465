import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Facts } from '../../ui/facts.js';
import { useFormats } from '../../ui/language.js';
import { Card } from '../../ui/surfaces.js';
import type { UserCardProps } from './card-props.js';
import { EditProfile } from './edit-profile.js';

export function ProfileCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.profile');
  const label = useTranslations('console.fields');
  const formats = useFormats();
  const { profile } = user;
  const { street, zipCode, city, state, country } = profile.address ?? {};
  const address = [street, zipCode, city, state, country].filter(Boolean).join('\n');
  const text = (value?: string | null): ReactNode => value && <bdi>{value}</bdi>;
  return (
    <Card title={t('title')} action={canChange && <EditProfile user={user} />}>
      <Facts
        facts={[
          [t('name'), user.hasPlaceholderName ? t('noName') : text(user.fullName)],
          [label('username'), text(user.username)],
          [label('externalId'), user.externalId && <code dir="ltr">{user.externalId}</code>],
          [label('profile.isPublic'), profile.isPublic ? t('yes') : t('no')],
          // With a time it is read as local. Without one it would be the day before, west of UTC.
          [
            label('profile.birthDate'),
            profile.birthDate && formats.date(`${profile.birthDate}T12:00`),
          ],
          [label('profile.timezone'), text(profile.timezone)],
          [label('profile.contactPhone'), text(profile.contactPhone)],
          [label('profile.website'), text(profile.website)],
          [label('profile.avatar'), text(profile.avatar)],
          [t('address'), text(address)],
          [label('profile.bio'), text(profile.bio)],
        ]}
      />
    </Card>
  );
}
