import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../ui/button.js';
import { bdi } from '../ui/language.js';
import { PageTitle } from '../ui/surfaces.js';
import { returnToConsole, type Impersonation } from './impersonation.js';

export function EndedPage({ impersonation }: { impersonation: Impersonation }): ReactNode {
  const t = useTranslations('impersonation.ended');
  const { userName, endsAt } = impersonation;
  const [hasExpired] = useState(() => Date.now() >= Date.parse(endsAt));
  return (
    <div className="entry">
      <main className="card stack">
        <PageTitle title={t('title')}>
          <span role="alert">
            {hasExpired ? t.rich('expired', { userName, bdi }) : t.rich('other', { userName, bdi })}
          </span>
        </PageTitle>
        <Button variant="primary" autoFocus onClick={() => returnToConsole(impersonation)}>
          {t('back')}
        </Button>
      </main>
    </div>
  );
}
