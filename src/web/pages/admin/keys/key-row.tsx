import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminRevokeKeyDocument, type AdminKeyFragment } from '../../generated/operations.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Badge, Row } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useChange } from '../parts/requests.js';

export function KeyRow({ apiKey }: { apiKey: AdminKeyFragment }): ReactNode {
  const t = useTranslations('console.key');
  const formats = useFormats();
  const change = useChange();
  const { id, name, permissions, createdAt, lastUsedAt, expiresAt, revokedAt } = apiKey;
  const isExpired = expiresAt && new Date(expiresAt) <= new Date();
  const detail = (
    <>
      <p>
        <Remarks>{permissions}</Remarks>
      </p>
      <Remarks>
        {t('created', { date: formats.date(createdAt) })}
        {lastUsedAt ? t('used', { time: formats.dateTime(lastUsedAt) }) : t('unused')}
        {expiresAt && t('ends', { time: formats.dateTime(expiresAt) })}
      </Remarks>
    </>
  );
  return (
    <Row title={<bdi>{name}</bdi>} detail={detail}>
      {revokedAt || isExpired ? (
        <Badge>{revokedAt ? t('revoked') : t('expired')}</Badge>
      ) : (
        <FormDialog
          label={t('revoke')}
          variant="danger"
          onSubmit={() => change(AdminRevokeKeyDocument, { id })}
        >
          <strong>
            <bdi>{name}</bdi>
          </strong>
          <p>{t('effect')}</p>
        </FormDialog>
      )}
    </Row>
  );
}
