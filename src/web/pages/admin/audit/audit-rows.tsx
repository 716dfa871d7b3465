import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { textsIn } from '../../../../locales/page-texts.js';
import { isCustomPath, labelAt } from '../../custom/field.js';
import { AdminNamesDocument, type AdminAuditEntryFragment } from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { bdi, useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Row } from '../../ui/surfaces.js';
import { useMay } from '../parts/permissions.js';
import { PersonLink } from '../parts/person.js';

export function AuditRows({ entries }: { entries: AdminAuditEntryFragment[] }): ReactNode {
  const t = useTranslations('console.audit');
  const impersonation = useTranslations('impersonation.inConsole');
  const eventNames = textsIn(useMessages().console.events);
  const formats = useFormats();
  const may = useMay();
  const site = useSite();
  const ids = new Set(
    entries.flatMap(({ userId, actorId }) => [userId ?? [], actorId ?? []].flat()),
  );
  const variables = {
    ids: [...ids].sort(),
    withUsers: may('view_users'),
    withKeys: may('manage_system'),
  };
  const { data } = useQuery(AdminNamesDocument, {
    variables,
    skip: !variables.withUsers && !variables.withKeys,
  });

  function who(id: string): ReactNode {
    const user = data?.users?.nodes.find((candidate) => candidate.id === id);
    if (user) return <PersonLink person={user} />;
    const key = data?.apiKeys?.find((candidate) => candidate.id === id);
    // The fragments keep a rich text one remark, where its parts would each be one.
    return key ? <>{t.rich('key', { name: key.name, bdi })}</> : <code dir="ltr">{id}</code>;
  }

  /** Custom fields by their labels, which the details lack. */
  function changedFields(details: unknown): ReactNode {
    const paths = (details as { fields?: string[] } | null)?.fields ?? [];
    if (!paths.some(isCustomPath)) return null;
    const fields = data?.userFields ?? site.userFields;
    return (
      <div>
        <Remarks>
          {paths.map((path) => (isCustomPath(path) ? labelAt(path, fields) : path))}
        </Remarks>
      </div>
    );
  }

  return entries.map(
    ({ id, type, userId, actorId, isImpersonated, ipAddress, details, createdAt }) => (
      <Row
        key={id}
        title={
          <Remarks>
            {eventNames[type] ?? type}
            {userId && who(userId)}
          </Remarks>
        }
        detail={
          <>
            {changedFields(details)}
            <Remarks>
              {formats.dateTime(createdAt)}
              {actorId && actorId !== userId && <>{t.rich('by', { actor: () => who(actorId) })}</>}
              {isImpersonated && impersonation('whileImpersonating')}
              {ipAddress}
            </Remarks>
            {Object.keys(details ?? {}).length > 0 && (
              <details className="admin-details">
                <summary>{t('details')}</summary>
                <pre dir="ltr">{JSON.stringify(details, null, 2)}</pre>
              </details>
            )}
          </>
        }
      />
    ),
  );
}
