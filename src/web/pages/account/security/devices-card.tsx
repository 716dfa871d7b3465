import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  EndAllOwnSessionsDocument,
  EndOwnSessionDocument,
  type OwnSessionFragment,
} from '../../generated/operations.js';
import { ActionButton } from '../../ui/button.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Badge, Card, Row } from '../../ui/surfaces.js';
import { ConfirmButton } from '../confirm-button.js';
import { THEN_REFRESH } from './refresh.js';

export function DevicesCard({ sessions }: { sessions: OwnSessionFragment[] }): ReactNode {
  const t = useTranslations('account.devices');
  const impersonation = useTranslations('impersonation.inAccount');
  const formats = useFormats();
  const [endOne] = useMutation(EndOwnSessionDocument, THEN_REFRESH);
  const [endAll] = useMutation(EndAllOwnSessionsDocument);
  const nameOf = ({ browser, operatingSystem: system }: OwnSessionFragment): string =>
    browser && system ? t('browserOn', { browser, system }) : (browser ?? system ?? t('unknown'));

  const signOutAll = (
    <ConfirmButton label={t('signOutAll')} question={t('question')} action={() => endAll()}>
      <p>{t('warning')}</p>
    </ConfirmButton>
  );
  return (
    <Card title={t('title')} about={t('about')} action={signOutAll}>
      <ul className="list">
        {sessions.map((session) => (
          <Row
            key={session.id}
            icon="device"
            title={session.method === 'impersonation' ? impersonation('session') : nameOf(session)}
            detail={
              <Remarks>
                {session.app && new URL(session.app).host}
                {t('active', { time: formats.dateTime(session.lastUsedAt) })}
                {session.location}
                {session.ipAddress}
              </Remarks>
            }
          >
            {session.isCurrent ? (
              <Badge tone="success">{t('current')}</Badge>
            ) : (
              <ActionButton action={() => endOne({ variables: { id: session.id } })}>
                {t('signOut')}
              </ActionButton>
            )}
          </Row>
        ))}
      </ul>
    </Card>
  );
}
