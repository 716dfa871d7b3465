import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { currentZoneName, currentZoneNames } from '../../../../locales/timezones.js';
import { LANGUAGES } from '../../ui/catalogues.js';
import { SelectField } from '../../ui/form.js';
import { useLanguage } from '../../ui/language.js';
import type { ProfileDraft } from './profile-draft.js';
import { useIsShown } from './shown-fields.js';

export function PreferenceFields({ draft }: { draft: ProfileDraft }): ReactNode {
  const t = useTranslations('account.preferenceFields');
  const [language] = useLanguage();
  const isShown = useIsShown();
  const names = useMemo(
    () => ({
      languages: new Intl.DisplayNames(language, { type: 'language' }),
      currencies: new Intl.DisplayNames(language, { type: 'currency' }),
    }),
    [language],
  );
  if (!['language', 'currency', 'timezone'].some(isShown)) return null;

  const timezone = draft.text('profile.timezone');
  return (
    <div className="stack field-group" role="group" aria-label={t('title')}>
      <h3>{t('title')}</h3>
      <div className="columns">
        {isShown('language') && (
          <Choice
            {...draft.text('preferences.language')}
            label={t('language')}
            choices={LANGUAGES}
            nameOf={(tag) => names.languages.of(tag)}
          />
        )}
        {isShown('currency') && (
          <Choice
            {...draft.text('preferences.currency')}
            label={t('currency')}
            choices={Intl.supportedValuesOf('currency')}
            nameOf={(code) => `${code} – ${names.currencies.of(code)}`}
          />
        )}
        {isShown('timezone') && (
          <Choice
            {...timezone}
            value={currentZoneName(timezone.value)}
            label={t('timezone')}
            choices={['', ...currentZoneNames()]}
            nameOf={(zone) => zone.replaceAll('_', ' ') || t('notSet')}
          />
        )}
      </div>
    </div>
  );
}

type ChoiceProps = ComponentProps<typeof SelectField> & {
  value: string;
  choices: string[];
  nameOf: (choice: string) => string | undefined;
};

/** Offers the stored value too, since the API takes more than is listed here. */
function Choice({ choices, nameOf, ...select }: ChoiceProps): ReactNode {
  return (
    <SelectField {...select}>
      {[...new Set([...choices, select.value])].map((choice) => (
        <option key={choice} value={choice}>
          {nameOf(choice)}
        </option>
      ))}
    </SelectField>
  );
}
