import type { ReactNode } from 'react';
import { useFormatter, useTranslations } from 'use-intl';
import { labelOf } from '../../custom/field.js';
import type { OwnProfileFragment } from '../../generated/operations.js';
import { useFeatures, useSite } from '../../shell/site.js';
import { Checkbox } from '../../ui/form.js';
import type { ProfileDraft } from './profile-draft.js';
import { useIsShown } from './shown-fields.js';

const PUBLIC_FIELDS = ['username', 'avatar', 'bio', 'website'] as const;

interface PublicCheckboxProps {
  user: OwnProfileFragment;
  draft: ProfileDraft;
}

/** Makes the profile public, and says all that others then see. */
export function PublicCheckbox({ user, draft }: PublicCheckboxProps): ReactNode {
  const t = useTranslations('account.publicProfile');
  const format = useFormatter();
  const isShown = useIsShown();
  const { userFields } = useSite();
  const { points } = useFeatures();
  // Whatever the settings, a profile that is public can be made private.
  if (!isShown('isPublic') && !user.profile.isPublic) return null;

  // A field that the page hides is still public if it has a value.
  const stored = { ...user.profile, username: user.username };
  const details = format.list([
    t('details.name'),
    ...PUBLIC_FIELDS.filter((name) => isShown(name) || stored[name]).map((name) =>
      t(`details.${name}`),
    ),
    ...userFields.filter(({ read }) => read === 'public').map(labelOf),
  ]);
  return (
    <Checkbox
      {...draft.flag('profile.isPublic')}
      label={t('label')}
      hint={
        <>
          {t('hint', { details })} {points && t('leaderboard')}
        </>
      }
    />
  );
}
