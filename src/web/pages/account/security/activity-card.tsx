import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { textsIn } from '../../../../locales/page-texts.js';
import { OwnActivityDocument } from '../../generated/operations.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Remarks } from '../../ui/remarks.js';
import { Card, List, Pending, Row } from '../../ui/surfaces.js';

export function ActivityCard(): ReactNode {
  const t = useTranslations('account.activity');
  const impersonation = useTranslations('impersonation.inAccount');
  const formats = useFormats();
  const eventNames = textsIn(useMessages().account.events);
  const { data, error, fetchMore } = useQuery(OwnActivityDocument, {
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  const activity = data?.me?.activity;
  if (!activity) return <Pending error={error} />;

  function doerOf(by: {
    isByStaff?: boolean | null;
    isImpersonated?: boolean | null;
  }): string | null {
    if (by.isImpersonated) return impersonation('byStaff');
    return by.isByStaff ? t('byStaff') : null;
  }

  return (
    <Card title={t('title')} about={t('about')}>
      <List empty={t('empty')}>
        {activity.nodes.map(({ id, type, createdAt, ipAddress, details, ...by }) => (
          <Row
            key={id}
            title={eventNames[type] ?? t('other')}
            detail={
              <Remarks>
                {formats.dateTime(createdAt)}
                {ipAddress}
                {doerOf(by)}
                {type === 'impersonation.started' ? (details as { reason: string }).reason : null}
              </Remarks>
            }
          />
        ))}
      </List>
      <More pageInfo={activity.pageInfo} fetchMore={fetchMore} />
    </Card>
  );
}
