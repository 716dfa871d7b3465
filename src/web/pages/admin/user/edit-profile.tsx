import type { ComponentProps, ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useProfileDraft } from '../../account/profile/profile-draft.js';
import { AdminUpdateUserDocument } from '../../generated/operations.js';
import { Checkbox, TextArea, TextField } from '../../ui/form.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';

const CODE = { dir: 'ltr', autoCapitalize: 'none', spellCheck: false } as const;

export function EditProfile({ user }: Pick<UserCardProps, 'user'>): ReactNode {
  const t = useTranslations('console.profile');
  const label = useTranslations('console.fields');
  const change = useChange();
  const draft = useProfileDraft(
    user.hasPlaceholderName ? { ...user, firstName: '', lastName: '' } : user,
  );
  const field = (path: Parameters<typeof label>[0], props?: ComponentProps<'input'>): ReactNode => (
    <TextField dir="auto" autoComplete="off" {...props} {...draft.text(path)} label={label(path)} />
  );
  return (
    <FormDialog
      label={t('edit')}
      submitLabel={t('save')}
      onOpen={() => draft.clear()}
      onSubmit={() => change(AdminUpdateUserDocument, { userId: user.id, input: draft.input() })}
    >
      <div className="columns admin-form">
        {field('firstName')}
        {field('lastName')}
        {field('username', CODE)}
        {field('externalId', CODE)}
        {field('profile.birthDate', { type: 'date', max: '9999-12-31', dir: undefined })}
        {field('profile.timezone', { ...CODE, placeholder: 'Europe/Paris' })}
        {field('profile.website', { ...CODE, inputMode: 'url' })}
        {field('profile.avatar', { ...CODE, inputMode: 'url' })}
        {field('profile.contactPhone', { ...CODE, inputMode: 'tel' })}
        {field('profile.address.street')}
        {field('profile.address.zipCode')}
        {field('profile.address.city')}
        {field('profile.address.state')}
        {field('profile.address.country')}
      </div>
      <TextArea {...draft.text('profile.bio')} label={label('profile.bio')} />
      <Checkbox {...draft.flag('profile.isPublic')} label={label('profile.isPublic')} />
    </FormDialog>
  );
}
