import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { TextArea, TextField } from '../../ui/form.js';
import type { ProfileDraft } from './profile-draft.js';
import { useIsShown } from './shown-fields.js';

const URL_INPUT = { dir: 'ltr', inputMode: 'url', placeholder: 'https://' } as const;

export function AboutFields({ draft }: { draft: ProfileDraft }): ReactNode {
  const t = useTranslations('account.aboutFields');
  const isShown = useIsShown();
  return (
    <>
      <div className="field-pairs">
        <TextField
          {...draft.text('firstName')}
          label={t('firstName')}
          dir="auto"
          autoComplete="given-name"
        />
        <TextField
          {...draft.text('lastName')}
          label={t('lastName')}
          dir="auto"
          autoComplete="family-name"
        />
        {isShown('username') && (
          <TextField
            {...draft.text('username')}
            label={t('username')}
            dir="ltr"
            autoComplete="nickname"
            autoCapitalize="none"
            spellCheck={false}
          />
        )}
        {isShown('birthDate') && (
          <TextField
            {...draft.text('profile.birthDate')}
            label={t('birthDate')}
            type="date"
            max="9999-12-31"
            autoComplete="bday"
          />
        )}
        {isShown('avatar') && (
          <TextField
            {...draft.text('profile.avatar')}
            {...URL_INPUT}
            label={t('avatar')}
            autoComplete="photo"
          />
        )}
        {isShown('website') && (
          <TextField
            {...draft.text('profile.website')}
            {...URL_INPUT}
            label={t('website')}
            autoComplete="url"
          />
        )}
      </div>
      {isShown('bio') && <TextArea {...draft.text('profile.bio')} label={t('bio')} />}
    </>
  );
}
