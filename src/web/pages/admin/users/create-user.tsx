import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useLocation } from 'wouter';
import { CustomControls } from '../../custom/controls.js';
import { customInput, useCustomDraft } from '../../custom/draft.js';
import { isOwners, type CustomField } from '../../custom/field.js';
import { AdminCreateUserDocument } from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { Checkbox, TextField, type Values } from '../../ui/form.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useChange } from '../parts/requests.js';
import { RoleChoices, type RoleTable } from '../parts/role-choices.js';

export function CreateUser({
  roles,
  fields,
}: {
  roles: RoleTable;
  fields: CustomField[];
}): ReactNode {
  const t = useTranslations('console.createUser');
  const change = useChange();
  const [, navigate] = useLocation();
  const draft = useCustomDraft();
  const canInvite = useSite().signInMethods.includes('link');

  async function create(values: Values): Promise<void> {
    const given = (name: string): string | undefined => values.text(name).trim() || undefined;
    const input = {
      firstName: given('firstName'),
      lastName: given('lastName'),
      email: given('email'),
      phone: given('phone'),
      roles: values.all('roles'),
      sendInvite: values.isChecked('sendInvite'),
      ...customInput(fields, draft),
    };
    const { createUser } = await change(AdminCreateUserDocument, { input });
    navigate(`/admin/users/${createUser.id}`);
  }

  return (
    <FormDialog
      label={t('create')}
      variant="primary"
      onOpen={() => draft.onChange({})}
      onSubmit={create}
    >
      <div className="columns">
        <TextField name="firstName" label={t('firstName')} dir="auto" autoComplete="off" />
        <TextField name="lastName" label={t('lastName')} dir="auto" autoComplete="off" />
      </div>
      <TextField
        name="email"
        label={t('email')}
        inputMode="email"
        dir="ltr"
        autoComplete="off"
        autoCapitalize="none"
      />
      <TextField
        name="phone"
        label={t('phone')}
        hint={t('either')}
        type="tel"
        dir="ltr"
        autoComplete="off"
      />
      <CustomControls fields={fields} draft={draft} isAskedFor={(field) => !isOwners(field)} />
      <RoleChoices table={roles} />
      {canInvite && (
        <Checkbox name="sendInvite" label={t('invite')} hint={t('inviteHint')} defaultChecked />
      )}
    </FormDialog>
  );
}
