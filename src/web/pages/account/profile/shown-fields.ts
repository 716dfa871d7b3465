import { useSite } from '../../shell/site.js';

/** Gives the function that tells whether PROFILE_FIELDS lists a field. */
export function useIsShown(): (field: string) => boolean {
  const { profileFields } = useSite();
  return (field) => profileFields.includes(field);
}
