import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { textsIn } from '../../../../locales/page-texts.js';
import { isCustomPath, labelAt, type CustomField } from '../../custom/field.js';
import { AdminHistoryDocument, type AdminHistoryQuery } from '../../generated/operations.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Remarks } from '../../ui/remarks.js';
import { Badge, Card, List, Pending, Row } from '../../ui/surfaces.js';
import { FRESH } from '../parts/requests.js';

type Entry = NonNullable<AdminHistoryQuery['user']>['profileUpdates']['nodes'][number];

export function HistoryCard({
  userId,
  fields,
}: {
  userId: string;
  fields: CustomField[];
}): ReactNode {
  const t = useTranslations('console.history');
  const { data, error, fetchMore } = useQuery(AdminHistoryDocument, {
    ...FRESH,
    variables: { id: userId },
  });
  const history = data?.user?.profileUpdates;
  return (
    <Card title={t('title')}>
      {history ? (
        <>
          <List empty={t('empty')}>
            {history.nodes.map((entry) => (
              <HistoryRow key={entry.id} entry={entry} fields={fields} />
            ))}
          </List>
          <More pageInfo={history.pageInfo} fetchMore={fetchMore} />
        </>
      ) : (
        <Pending error={error} />
      )}
    </Card>
  );
}

function HistoryRow({ entry, fields }: { entry: Entry; fields: CustomField[] }): ReactNode {
  const t = useTranslations('console.history');
  const labels = textsIn(useMessages().console.fields);
  const formats = useFormats();
  const { changedFields, previousValues, newValues, status, isByStaff, createdAt } = entry;

  function valueAt(values: unknown, path: string): ReactNode {
    const value = (values as Record<string, unknown>)[path];
    if (value == null || value === '') return <span className="muted">{t('nothing')}</span>;
    if (typeof value === 'boolean') return value ? t('yes') : t('no');
    return <bdi>{typeof value === 'string' ? value : JSON.stringify(value)}</bdi>;
  }

  const changes = changedFields.map((path) => (
    <div key={path}>
      {t.rich('change', {
        field: () => (
          <strong>
            <bdi>{isCustomPath(path) ? labelAt(path, fields) : (labels[path] ?? path)}</bdi>
          </strong>
        ),
        old: () => valueAt(previousValues, path),
        new: () => valueAt(newValues, path),
      })}
    </div>
  ));
  return (
    <Row
      title={changes}
      detail={
        <Remarks>
          {formats.dateTime(createdAt)}
          {isByStaff && t('byStaff')}
        </Remarks>
      }
    >
      {status !== 'COMPLETED' && <Badge tone="warning">{t(`status.${status}`)}</Badge>}
    </Row>
  );
}
