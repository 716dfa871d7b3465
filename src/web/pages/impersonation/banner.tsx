import type { ReactNode } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { ActionButton } from '../ui/button.js';
import { bdi } from '../ui/language.js';
import type { Impersonation } from './impersonation.js';

interface BannerProps {
  impersonation: Impersonation;
  onStop: () => Promise<void>;
}

export function Banner({ impersonation, onStop }: BannerProps): ReactNode {
  const t = useTranslations('impersonation.banner');
  const { userName, staffName, endsAt } = impersonation;
  const time = new Date(endsAt).toLocaleTimeString(useLocale(), { timeStyle: 'short' });
  return (
    <section className="impersonation-banner" aria-label={t('label')}>
      <div>
        <p>
          <strong>{t.rich('who', { userName, staffName, bdi })}</strong>{' '}
          <span className="small">{t('until', { time })}</span>
        </p>
        <ActionButton action={onStop}>{t('stop')}</ActionButton>
      </div>
    </section>
  );
}
