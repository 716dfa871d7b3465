import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useFeatures } from '../../shell/site.js';
import { Checkbox, TextArea, TextField } from '../../ui/form.js';
import type { ProfileDraft } from './profile-draft.js';

const URL_INPUT = { dir: 'ltr', inputMode: 'url', placeholder: 'https://' } as const;

export function AboutFields({ draft }: { draft: ProfileDraft }): ReactNode {
  const t = useTranslations('account.aboutFields');
  const publicHint = useFeatures().points ? t('publicHint') : t('publicHintWithoutPoints');
  return (
    <>
      <div className="columns">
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
      </div>
      <div className="columns">
        <TextField
          {...draft.text('username')}
          label={t('username')}
          dir="ltr"
          autoComplete="nickname"
          autoCapitalize="none"
          spellCheck={false}
        />
        <TextField
          {...draft.text('profile.birthDate')}
          label={t('birthDate')}
          type="date"
          max="9999-12-31"
          autoComplete="bday"
        />
      </div>
      <div className="columns">
        <TextField
          {...draft.text('profile.avatar')}
          {...URL_INPUT}
          label={t('avatar')}
          autoComplete="photo"
        />
        <TextField
          {...draft.text('profile.website')}
          {...URL_INPUT}
          label={t('website')}
          autoComplete="url"
        />
      </div>
      <TextArea {...draft.text('profile.bio')} label={t('bio')} />
      <Checkbox {...draft.flag('profile.isPublic')} label={t('isPublic')} hint={publicHint} />
    </>
  );
}
