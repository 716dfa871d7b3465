import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminAuditDocument, type AdminAuditQueryVariables } from '../../generated/operations.js';
import { More } from '../../ui/more.js';
import { List } from '../../ui/surfaces.js';
import { inPages } from '../parts/pages.js';
import { FRESH } from '../parts/requests.js';
import { Unloaded } from '../parts/unloaded.js';
import { AuditRows } from './audit-rows.js';

export function AuditList(variables: AdminAuditQueryVariables): ReactNode {
  const t = useTranslations('console.audit');
  const { data, error, fetchMore } = useQuery(AdminAuditDocument, { ...FRESH, variables });
  if (error || !data) return <Unloaded error={error} />;

  const { nodes, pageInfo } = data.auditLog;
  return (
    <>
      <List empty={t('empty')}>
        {inPages(nodes, variables.first).map((entries, page) => (
          <AuditRows key={page} entries={entries} />
        ))}
      </List>
      <More pageInfo={pageInfo} fetchMore={fetchMore} />
    </>
  );
}
