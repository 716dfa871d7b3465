import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  ConfirmContactDocument,
  SendContactCodeDocument,
  type Channel,
} from '../../generated/operations.js';
import { ActionButton } from '../../ui/button.js';
import { CodeField } from '../../ui/code-field.js';
import { Form, SubmitButton } from '../../ui/form.js';
import { Notice } from '../../ui/surfaces.js';

interface ContactCodeFormProps {
  channel: Channel;
  address: string;
  onConfirmed: () => void;
  onCancel: () => Promise<unknown>;
}

export function ContactCodeForm({
  channel,
  address,
  onConfirmed,
  onCancel,
}: ContactCodeFormProps): ReactNode {
  const t = useTranslations('account.contact');
  const [confirm] = useMutation(ConfirmContactDocument);
  const [resend, { data: resent }] = useMutation(SendContactCodeDocument);
  return (
    <Form
      onSubmit={(values) =>
        confirm({ variables: { channel, code: values.text('code') } }).then(onConfirmed)
      }
    >
      <Notice>
        {t.rich('waiting', { address, ltr: (text) => <bdi dir="ltr">{text}</bdi> })}
        {resent && <p>{t('resent')}</p>}
      </Notice>
      <CodeField label={t('code')} />
      <div className="actions">
        <SubmitButton>{t('confirm')}</SubmitButton>
        <ActionButton action={() => resend({ variables: { channel } })}>{t('resend')}</ActionButton>
        <ActionButton variant="quiet" action={onCancel}>
          {t('cancel')}
        </ActionButton>
      </div>
    </Form>
  );
}
