import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { CustomControls } from '../../custom/controls.js';
import { CustomFacts } from '../../custom/custom-facts.js';
import type { CustomDraft } from '../../custom/draft.js';
import { isOwners, type CustomField } from '../../custom/field.js';

export function CustomFields({
  fields,
  draft,
}: {
  fields: CustomField[];
  draft: CustomDraft;
}): ReactNode {
  const t = useTranslations('account.customFields');
  const readOnly = fields.filter((field) => !isOwners(field));
  return (
    <div className="stack field-group" role="group" aria-label={t('title')}>
      <h3>{t('title')}</h3>
      <CustomControls fields={fields.filter(isOwners)} draft={draft} />
      {readOnly.length > 0 && (
        <>
          <CustomFacts fields={readOnly} values={draft.stored ?? {}} />
          <p className="muted small">{t('readOnly', { count: readOnly.length })}</p>
        </>
      )}
    </div>
  );
}
