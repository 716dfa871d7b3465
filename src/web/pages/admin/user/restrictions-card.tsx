import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminRestoreDocument } from '../../generated/operations.js';
import { ActionButton } from '../../ui/button.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Card, List, Row } from '../../ui/surfaces.js';
import { useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';
import { RestrictUser } from './restrict-user.js';

export function RestrictionsCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.restrictions');
  const label = useTranslations('console.labels');
  const formats = useFormats();
  const change = useChange();
  return (
    <Card title={t('title')} action={canChange && <RestrictUser userId={user.id} />}>
      <List empty={t('empty')}>
        {user.restrictions.map(({ kind, reason, since, until }) => (
          <Row
            key={kind}
            title={
              <>
                <strong>{label(`restricted.${kind}`)}:</strong> <bdi>{reason}</bdi>
              </>
            }
            detail={
              <Remarks>
                {t('since', { time: formats.dateTime(since) })}
                {until ? t('until', { time: formats.dateTime(until) }) : t('endless')}
              </Remarks>
            }
          >
            {canChange && (
              <ActionButton action={() => change(AdminRestoreDocument, { userId: user.id, kind })}>
                {t('lift')}
              </ActionButton>
            )}
          </Row>
        ))}
      </List>
    </Card>
  );
}
