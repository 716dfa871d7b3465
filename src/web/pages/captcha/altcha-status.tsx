import { useDeferredValue, useEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useTranslations } from 'use-intl';
import { solveAltcha, type AltchaCaptcha } from '../../../client/index.js';
import type { Asked } from './questions.js';

/** Solves the proof of work, and says so meanwhile. It leaves the focus where it is. */
export function AltchaStatus({ captcha, settle }: Asked<AltchaCaptcha>): ReactNode {
  const t = useTranslations('captcha');
  // Beside an open dialog it would be dimmed, and hidden from screen readers.
  const [place] = useState(() => [...document.querySelectorAll('dialog[open]')].at(-1));
  // A screen reader tells only of text that enters a region which is already there.
  const text = useDeferredValue(t('checking'), '');

  useEffect(() => {
    solveAltcha(captcha).then(settle, () => settle());
  }, [captcha, settle]);

  return createPortal(
    <div className="captcha-status" role="status">
      <span className="spinner" />
      {text}
    </div>,
    place ?? document.body,
  );
}
