import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { AdminUsersQuery } from '../../generated/operations.js';
import { useFormats } from '../../ui/language.js';
import { captionOf, PersonLink } from '../parts/person.js';
import { Standing } from '../parts/standing.js';

export function UserTable({ users }: { users: AdminUsersQuery['users']['nodes'] }): ReactNode {
  const t = useTranslations('console.users');
  const formats = useFormats();
  const day = (iso: string): ReactNode => (
    <time dateTime={iso} title={formats.dateTime(iso)}>
      {formats.date(iso)}
    </time>
  );
  return (
    <div className="admin-table">
      <table aria-label={t('title')}>
        <thead>
          <tr>
            <th scope="col">{t('user')}</th>
            <th scope="col">{t('status')}</th>
            <th scope="col">{t('role')}</th>
            <th scope="col">{t('lastSignIn')}</th>
            <th scope="col" aria-sort="descending">
              {t('created')}
            </th>
          </tr>
        </thead>
        <tbody>
          {users.map((user) => (
            <tr key={user.id}>
              <th scope="row">
                <PersonLink person={user} />
                <div className="muted">
                  <bdi dir="ltr">{captionOf(user)}</bdi>
                </div>
              </th>
              <td>
                <div className="actions">
                  <Standing status={user.status} restrictions={user.restrictions} />
                </div>
              </td>
              <td data-label={t('role')}>{user.role}</td>
              <td data-label={t('lastSignIn')}>
                {user.lastLoginAt ? (
                  day(user.lastLoginAt)
                ) : (
                  <span className="muted">{t('never')}</span>
                )}
              </td>
              <td data-label={t('created')}>{day(user.createdAt)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
