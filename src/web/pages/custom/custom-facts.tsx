import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Facts } from '../ui/facts.js';
import { useFormats } from '../ui/language.js';
import { labelOf, labelOfOption, type CustomField, type CustomValues } from './field.js';
import { textOf } from './text.js';

export function CustomFacts({
  fields,
  values,
}: {
  fields: CustomField[];
  values: CustomValues;
}): ReactNode {
  return (
    <Facts
      facts={fields.map((field) => [
        labelOf(field),
        <Value field={field} value={values[field.name]} />,
      ])}
    />
  );
}

function Value({ field, value }: { field: CustomField; value: unknown }): ReactNode {
  const t = useTranslations('common.custom');
  const formats = useFormats();
  if (value == null) return <span className="muted">{t('notSet')}</span>;
  const text = textOf(field, value);
  switch (field.type) {
    case 'boolean':
      return value ? t('yes') : t('no');
    case 'date':
      // With a time it is read as local. Without one it would be the day before, west of UTC.
      return formats.date(`${text}T12:00`);
    case 'json':
      return <pre dir="ltr">{text}</pre>;
    default:
      // A number too is shown as it is: it may be a year or an id, and is not to be rounded.
      return <bdi>{labelOfOption(field, text)}</bdi>;
  }
}
