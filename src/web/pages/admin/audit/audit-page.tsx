import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { textsIn } from '../../../../locales/page-texts.js';
import { useQueryParameters } from '../../shell/query.js';
import { useFeatures } from '../../shell/site.js';
import { SelectField, TextField } from '../../ui/form.js';
import { Card, PageTitle } from '../../ui/surfaces.js';
import { FilterForm } from '../parts/filter-form.js';
import { AuditList } from './audit-list.js';

export function AuditPage(): ReactNode {
  const t = useTranslations('console.audit');
  const eventNames = textsIn(useMessages().console.events);
  const params = useQueryParameters();
  const { wallets, referrals, points } = useFeatures();
  const isOn: Record<string, boolean> = { wallet: wallets, referral: referrals, points };
  const events = Object.entries(eventNames).filter(([type]) => isOn[type.split('.')[0]!] ?? true);
  return (
    <>
      <PageTitle title={t('title')}>{t('about')}</PageTitle>
      <Card>
        <FilterForm>
          <TextField name="user" label={t('user')} dir="ltr" autoComplete="off" />
          <SelectField name="type" label={t('type')}>
            <option value="">{t('any')}</option>
            {events.map(([type, name]) => (
              <option key={type} value={type}>
                {name}
              </option>
            ))}
          </SelectField>
        </FilterForm>
        <AuditList userId={params.get('user')} type={params.get('type')} first={20} />
      </Card>
    </>
  );
}
