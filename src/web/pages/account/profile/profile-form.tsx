import { useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { changedAmong, customInput, useCustomDraft } from '../../custom/draft.js';
import { customOf, useWithCustom } from '../../custom/selection.js';
import { EditProfileDocument, type OwnProfileFragment } from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { Form, SubmitButton } from '../../ui/form.js';
import { Badge, Card } from '../../ui/surfaces.js';
import { AboutFields } from './about-fields.js';
import { AddressFields } from './address-fields.js';
import { CustomFields } from './custom-fields.js';
import { NotificationFields } from './notification-fields.js';
import { PreferenceFields } from './preference-fields.js';
import { useProfileDraft } from './profile-draft.js';
import { PublicCheckbox } from './public-checkbox.js';
import { useIsShown } from './shown-fields.js';

export function ProfileForm({ user }: { user: OwnProfileFragment }): ReactNode {
  const t = useTranslations('account.profile');
  const isShown = useIsShown();
  const draft = useProfileDraft(
    user.hasPlaceholderName ? { ...user, firstName: '', lastName: '' } : user,
  );
  const { userFields } = useSite();
  const custom = useCustomDraft(customOf(user));
  const [editProfile] = useMutation(useWithCustom(EditProfileDocument, userFields));
  const [wasSaved, setSaved] = useState(false);
  const isEdited = draft.isEdited || changedAmong(userFields, custom).length > 0;

  async function save(): Promise<void> {
    const input = { ...draft.input(), ...customInput(userFields, custom) };
    if (isEdited) await editProfile({ variables: { input } });
    draft.clear();
    custom.onChange({});
    setSaved(true);
  }

  return (
    <Card title={t('title')}>
      <Form onSubmit={save}>
        <AboutFields draft={draft} />
        <PublicCheckbox user={user} draft={draft} />
        {userFields.length > 0 && <CustomFields fields={userFields} draft={custom} />}
        {isShown('address') && <AddressFields draft={draft} />}
        <PreferenceFields draft={draft} />
        {isShown('notifications') && <NotificationFields draft={draft} />}
        <div className="actions field-group">
          <SubmitButton>{t('save')}</SubmitButton>
          <span role="status">
            {wasSaved && !isEdited && <Badge tone="success">{t('saved')}</Badge>}
          </span>
        </div>
      </Form>
    </Card>
  );
}
