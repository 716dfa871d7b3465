import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../../ui/button.js';
import { CopyButton } from '../../ui/copyable.js';
import { Notice } from '../../ui/surfaces.js';
import { download } from '../download.js';

/** Not a dialog, where a stray Escape would lose them. */
export function RecoveryCodes({
  codes,
  onDone,
}: {
  codes: string[];
  onDone: () => void;
}): ReactNode {
  const t = useTranslations('account.recoveryCodes');
  const text = `${codes.join('\n')}\n`;
  const save = (): void => download('recovery-codes.txt', 'text/plain', text);
  return (
    <>
      <Notice tone="warning">{t('keep')}</Notice>
      <ul className="recovery-codes" dir="ltr" aria-label={t('title')}>
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div className="actions">
        <Button variant="primary" onClick={save} autoFocus>
          {t('download')}
        </Button>
        <CopyButton text={text} />
        <Button onClick={onDone}>{t('done')}</Button>
      </div>
    </>
  );
}
