import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { BeginOwnTotpMutation } from '../../generated/operations.js';
import { CodeField } from '../../ui/code-field.js';
import { Copyable } from '../../ui/copyable.js';
import { Dialog } from '../../ui/dialog.js';
import { Form, SubmitButton } from '../../ui/form.js';

interface TotpDialogProps {
  enrollment: BeginOwnTotpMutation['beginTotpEnrollment'];
  onCode: (code: string) => Promise<unknown>;
  onClose: () => void;
}

export function TotpDialog({ enrollment, onCode, onClose }: TotpDialogProps): ReactNode {
  const t = useTranslations('account.totpDialog');
  const qrCode = `data:image/svg+xml,${encodeURIComponent(enrollment.qrCodeSvg)}`;
  return (
    <Dialog title={t('title')} onClose={onClose}>
      <p>{t('scan')}</p>
      <img className="totp-qr" src={qrCode} alt={t('qr')} width={192} height={192} />
      <Copyable text={enrollment.secret} />
      <a className="small" href={enrollment.uri}>
        {t('open')}
      </a>
      <Form onSubmit={(values) => onCode(values.text('code'))}>
        <CodeField label={t('code')} />
        <SubmitButton>{t('turnOn')}</SubmitButton>
      </Form>
    </Dialog>
  );
}
