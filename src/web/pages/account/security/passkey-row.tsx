import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  RemoveOwnPasskeyDocument,
  RenameOwnPasskeyDocument,
  type OwnPasskeyFragment,
} from '../../generated/operations.js';
import { Button } from '../../ui/button.js';
import { Dialog } from '../../ui/dialog.js';
import { Form, SubmitButton, TextField, type Values } from '../../ui/form.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Row } from '../../ui/surfaces.js';
import { ConfirmButton } from '../confirm-button.js';
import { THEN_REFRESH } from './refresh.js';

export function PasskeyRow({ passkey }: { passkey: OwnPasskeyFragment }): ReactNode {
  const t = useTranslations('account.passkeys');
  const formats = useFormats();
  const [rename] = useMutation(RenameOwnPasskeyDocument);
  const [remove] = useMutation(RemoveOwnPasskeyDocument, THEN_REFRESH);
  const [isRenaming, setRenaming] = useState(false);
  const { id, deviceName, backedUp, createdAt, lastUsedAt } = passkey;
  const details = [
    t('added', { date: formats.date(createdAt) }),
    lastUsedAt && t('used', { date: formats.date(lastUsedAt) }),
    backedUp && t('synced'),
  ];

  async function save(values: Values): Promise<void> {
    await rename({ variables: { id, deviceName: values.text('deviceName') } });
    setRenaming(false);
  }

  return (
    <Row
      icon="keys"
      title={<bdi>{deviceName ?? t('unnamed')}</bdi>}
      detail={<Remarks>{details}</Remarks>}
    >
      <Button onClick={() => setRenaming(true)}>{t('rename')}</Button>
      <ConfirmButton
        label={t('remove')}
        question={t('removeQuestion')}
        action={() => remove({ variables: { id } })}
      >
        <p>{t('removeWarning')}</p>
      </ConfirmButton>
      {isRenaming && (
        <Dialog title={t('rename')} onClose={() => setRenaming(false)}>
          <Form onSubmit={save}>
            <TextField
              name="deviceName"
              label={t('name')}
              defaultValue={deviceName ?? ''}
              dir="auto"
              autoComplete="off"
              required
            />
            <SubmitButton>{t('save')}</SubmitButton>
          </Form>
        </Dialog>
      )}
    </Row>
  );
}
