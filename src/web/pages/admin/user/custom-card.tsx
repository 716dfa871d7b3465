import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { CustomControls } from '../../custom/controls.js';
import { CustomFacts } from '../../custom/custom-facts.js';
import { customInput, useCustomDraft } from '../../custom/draft.js';
import type { CustomField } from '../../custom/field.js';
import { customOf, useWithCustom } from '../../custom/selection.js';
import { AdminCustomDocument, AdminUpdateUserDocument } from '../../generated/operations.js';
import { Card, Pending } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { FRESH, useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';

export function CustomCard({
  user,
  canChange,
  fields,
}: UserCardProps & { fields: CustomField[] }): ReactNode {
  const t = useTranslations('console.custom');
  const change = useChange();
  const { data, error } = useQuery(useWithCustom(AdminCustomDocument, fields), {
    ...FRESH,
    variables: { id: user.id },
  });
  const values = data?.user ? customOf(data.user) : undefined;
  const draft = useCustomDraft(values);

  async function save(): Promise<void> {
    // The generated input lacks `custom`.
    const input: object = customInput(fields, draft);
    await change(AdminUpdateUserDocument, { userId: user.id, input });
  }

  const edit = canChange && values && (
    <FormDialog
      label={t('edit')}
      submitLabel={t('save')}
      onOpen={() => draft.onChange({})}
      onSubmit={save}
    >
      <CustomControls fields={fields} draft={draft} />
    </FormDialog>
  );
  return (
    <Card title={t('title')} action={edit}>
      {values ? <CustomFacts fields={fields} values={values} /> : <Pending error={error} />}
    </Card>
  );
}
