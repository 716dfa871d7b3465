import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { TurnstileCaptcha } from '../../../client/index.js';
import { showTurnstile } from '../../turnstile.js';
import { Dialog } from '../ui/dialog.js';
import { Notice } from '../ui/surfaces.js';
import type { Asked } from './questions.js';

export function TurnstileDialog({ captcha, settle }: Asked<TurnstileCaptcha>): ReactNode {
  const t = useTranslations('captcha');
  const container = useRef<HTMLDivElement>(null);
  const [hasFailed, setFailed] = useState(false);

  useEffect(
    () =>
      showTurnstile(container.current!, captcha, {
        onAnswer: settle,
        onFailure: () => setFailed(true),
      }),
    [captcha, settle],
  );

  return (
    <Dialog title={t('title')} onClose={() => settle()}>
      {hasFailed ? (
        <Notice tone="danger">{t('failed')}</Notice>
      ) : (
        <p className="muted" role="status">
          {t('checking')}
        </p>
      )}
      <div className="captcha-widget" ref={container} />
    </Dialog>
  );
}
