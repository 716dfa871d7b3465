import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useSearchParams } from 'wouter';
import type { OutboxChannel, OutboxFilter, OutboxState } from '../../generated/operations.js';
import { SelectField, TextField } from '../../ui/form.js';
import { Card, PageTitle } from '../../ui/surfaces.js';
import { FilterForm } from '../parts/filter-form.js';
import { MessageList } from './message-list.js';
import './outbox.css';

const CHANNELS: OutboxChannel[] = ['MAIL', 'SMS', 'WEBHOOK'];
const STATES: OutboxState[] = ['QUEUED', 'SENDING', 'FAILED'];

export function OutboxPage(): ReactNode {
  const t = useTranslations('outbox');
  const [params] = useSearchParams();
  const filter: OutboxFilter = {
    channel: CHANNELS.find((channel) => channel === params.get('channel')),
    state: STATES.find((state) => state === params.get('state')),
    userId: params.get('user') || undefined,
  };
  return (
    <>
      <PageTitle title={t('title')}>{t('about')}</PageTitle>
      <Card>
        <FilterForm>
          <SelectField name="channel" label={t('filter.channel')}>
            <option value="">{t('filter.anyChannel')}</option>
            {CHANNELS.map((channel) => (
              <option key={channel} value={channel}>
                {t(`channels.${channel}`)}
              </option>
            ))}
          </SelectField>
          <SelectField name="state" label={t('filter.state')}>
            <option value="">{t('filter.anyState')}</option>
            {STATES.map((state) => (
              <option key={state} value={state}>
                {t(`states.${state}`)}
              </option>
            ))}
          </SelectField>
          <TextField name="user" label={t('filter.user')} dir="ltr" autoComplete="off" />
        </FilterForm>
        <MessageList key={params.toString()} filter={filter} />
      </Card>
    </>
  );
}
