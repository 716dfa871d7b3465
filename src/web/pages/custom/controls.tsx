import type { ChangeEvent, ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Checkbox, SelectField, TextArea, TextField } from '../ui/form.js';
import { shownText, type CustomDraft } from './draft.js';
import { labelOf, labelOfOption, needsValue, pathOf, type CustomField } from './field.js';

/** Only a field that may be longer may have line breaks. */
const LONGEST_LINE = 255;

interface CustomControlsProps {
  fields: CustomField[];
  draft: CustomDraft;
  /** Those that a new account must have here. All that are required, unless this is given. */
  isAskedFor?: (field: CustomField) => boolean;
}

export function CustomControls({ fields, draft, isAskedFor }: CustomControlsProps): ReactNode {
  const t = useTranslations('common.custom');
  const { typed, stored, onChange } = draft;
  // An account from before a field was required can still save its other changes.
  const mustFill = (field: CustomField): boolean =>
    needsValue(field) && (stored ? stored[field.name] != null : (isAskedFor?.(field) ?? true));
  const hintFor = (field: CustomField): string =>
    [
      mustFill(field) && t('required'),
      field.type === 'json' && t('json'),
      field.read === 'public' && t('public'),
    ]
      .filter(Boolean)
      .join(' ');

  return fields.map((field) => (
    <Control
      key={field.name}
      field={field}
      blankChoice={field.default == null ? t('notSet') : undefined}
      hint={hintFor(field)}
      isRequired={mustFill(field)}
      text={shownText(field, draft)}
      onText={(text) => onChange({ ...typed, [field.name]: text })}
    />
  ));
}

/** For a form that keeps its own values, and in which an empty control matches any. */
export function CustomFilters({ fields }: { fields: CustomField[] }): ReactNode {
  const t = useTranslations('common.custom');
  return fields.map((field) => (
    <Control key={field.name} field={{ ...field, maxLength: null }} blankChoice={t('any')} />
  ));
}

interface ControlProps {
  field: CustomField;
  /** What a list calls the choice of no value. Without it there is no such choice. */
  blankChoice?: string;
  hint?: string;
  isRequired?: boolean;
  text?: string;
  onText?: (text: string) => void;
}

function Control({ field, blankChoice, hint, isRequired, text, onText }: ControlProps): ReactNode {
  const t = useTranslations('common.custom');
  const { type, options, maxLength } = field;
  const labelled = { name: pathOf(field), label: <bdi>{labelOf(field)}</bdi>, hint };
  const control = {
    ...labelled,
    required: isRequired,
    value: text,
    onChange: ({ target }: ChangeEvent<{ value: string }>) => onText?.(target.value),
  };
  const list = (choices: [value: string, label: string][]): ReactNode => (
    <SelectField {...control}>
      {blankChoice && <option value="">{blankChoice}</option>}
      {choices.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </SelectField>
  );

  // The stored value is offered too, since the config may have dropped it.
  if (options) {
    const values = [...new Set(text ? [...options, text] : options)];
    return list(values.map((value) => [value, labelOfOption(field, value)]));
  }
  switch (type) {
    case 'boolean':
      // A box cannot tell "no" from no answer.
      return blankChoice ? (
        list([
          ['true', t('yes')],
          ['false', t('no')],
        ])
      ) : (
        <Checkbox
          {...labelled}
          checked={text === 'true'}
          onChange={({ target }) => onText?.(String(target.checked))}
        />
      );
    case 'int':
    case 'float':
      // Not type="number", which drops what it cannot read, and may not take Persian digits.
      return <TextField {...control} dir="ltr" autoComplete="off" />;
    case 'date':
      return <TextField {...control} type="date" max="9999-12-31" />;
    case 'json':
      return (
        <TextArea
          {...control}
          className="json"
          dir="ltr"
          autoCapitalize="none"
          spellCheck={false}
        />
      );
    default:
      return (maxLength ?? 0) > LONGEST_LINE ? (
        <TextArea {...control} />
      ) : (
        <TextField {...control} dir="auto" autoComplete="off" />
      );
  }
}
