import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import type { AdminMessageFragment } from '../../generated/operations.js';
import { ActionButton } from '../../ui/button.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Badge, Row } from '../../ui/surfaces.js';
import { useMay } from '../parts/permissions.js';

const TONES = { QUEUED: 'warning', SENDING: 'neutral', FAILED: 'danger' } as const;

interface MessageRowProps {
  message: AdminMessageFragment;
  resend: () => Promise<void>;
}

export function MessageRow({ message, resend }: MessageRowProps): ReactNode {
  const t = useTranslations('outbox');
  const formats = useFormats();
  const mayResend = useMay()('manage_users');
  const { channel, kind, state, userId, recipient, attempts, cause } = message;
  const { createdAt, nextAttemptAt, failure, failedAt, resendObstacle } = message;

  const title = (
    <div className="outbox-title">
      <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>
      <strong>
        <bdi>{recipient ?? t(`channels.${channel}`)}</bdi>
      </strong>
      {kind && <code dir="ltr">{kind}</code>}
    </div>
  );
  const detail = (
    <div className="outbox-detail">
      {cause && (
        <code className="outbox-cause" dir="ltr" lang="en">
          {cause}
        </code>
      )}
      <Remarks>
        {t('created', { time: formats.dateTime(createdAt) })}
        {t('attempts', { attempts })}
        {nextAttemptAt && t('next', { time: formats.dateTime(nextAttemptAt) })}
        {failure && failedAt && t(`failures.${failure}`, { time: formats.dateTime(failedAt) })}
        {userId && <Link href={`/admin/users/${userId}`}>{t('user')}</Link>}
      </Remarks>
      {resendObstacle && resendObstacle !== 'UNDER_WAY' && (
        <p>{t(`obstacles.${resendObstacle}`)}</p>
      )}
    </div>
  );
  return (
    <Row title={title} detail={detail}>
      {mayResend && !resendObstacle && <ActionButton action={resend}>{t('resend')}</ActionButton>}
    </Row>
  );
}
