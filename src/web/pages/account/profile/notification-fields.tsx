import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useSite } from '../../shell/site.js';
import { Checkbox } from '../../ui/form.js';
import { bdi } from '../../ui/language.js';
import type { ProfileDraft } from './profile-draft.js';

const CHANNELS = ['email', 'sms', 'push'] as const;

/** Two of these are on for people who were never asked, so none is worded as a request. */
export function NotificationFields({ draft }: { draft: ProfileDraft }): ReactNode {
  const t = useTranslations('account.notificationFields');
  const { appName } = useSite();
  return (
    <div className="stack field-group" role="group" aria-label={t('title')}>
      <div>
        <h3>{t('title')}</h3>
        <p className="muted small">{t.rich('about', { appName, bdi })}</p>
      </div>
      {CHANNELS.map((channel) => (
        <Checkbox
          key={channel}
          {...draft.flag(`preferences.notifications.${channel}`)}
          label={t(channel)}
        />
      ))}
    </div>
  );
}
