import { useMutation } from '@apollo/client/react';
import type { PublicKeyCredentialCreationOptionsJSON } from '@simplewebauthn/browser';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  AddOwnPasskeyDocument,
  BeginOwnPasskeyDocument,
  type OwnPasskeyFragment,
} from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { Button } from '../../ui/button.js';
import { Dialog } from '../../ui/dialog.js';
import { Form, SubmitButton, TextField, type Values } from '../../ui/form.js';
import { Problem } from '../../ui/problems.js';
import { Card, List } from '../../ui/surfaces.js';
import { PasskeyRow } from './passkey-row.js';
import { THEN_REFRESH } from './refresh.js';

export function PasskeysCard({ passkeys }: { passkeys: OwnPasskeyFragment[] }): ReactNode {
  const t = useTranslations('account.passkeys');
  const canAdd = useSite().signInMethods.includes('passkey') && 'PublicKeyCredential' in window;
  const [begin] = useMutation(BeginOwnPasskeyDocument);
  const [finish] = useMutation(AddOwnPasskeyDocument, THEN_REFRESH);
  const [isAdding, setAdding] = useState(false);

  async function add(values: Values): Promise<void> {
    const [{ startRegistration }, { data }] = await Promise.all([
      import('@simplewebauthn/browser'),
      begin(),
    ]);
    const optionsJSON = data!.beginPasskeyRegistration as PublicKeyCredentialCreationOptionsJSON;
    const response = await startRegistration({ optionsJSON }).catch((error: Error) => {
      throw new Problem(error.name === 'InvalidStateError' ? t('duplicate') : t('notMade'));
    });
    await finish({ variables: { response, deviceName: values.text('deviceName').trim() || null } });
    setAdding(false);
  }

  if (!canAdd && passkeys.length === 0) return null;
  return (
    <Card
      title={t('title')}
      about={t('about')}
      action={canAdd && <Button onClick={() => setAdding(true)}>{t('add')}</Button>}
    >
      <List empty={t('empty')} emptyIcon="keys">
        {passkeys.map((passkey) => (
          <PasskeyRow key={passkey.id} passkey={passkey} />
        ))}
      </List>
      {isAdding && (
        <Dialog title={t('add')} onClose={() => setAdding(false)}>
          <Form onSubmit={add}>
            <TextField
              name="deviceName"
              label={t('name')}
              hint={t('nameHint')}
              dir="auto"
              maxLength={100}
              autoComplete="off"
            />
            <SubmitButton>{t('create')}</SubmitButton>
          </Form>
        </Dialog>
      )}
    </Card>
  );
}
