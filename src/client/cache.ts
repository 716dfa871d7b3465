import type { FieldPolicy, InMemoryCacheConfig } from '@apollo/client';

export type CacheConfig = Required<Pick<InMemoryCacheConfig, 'typePolicies' | 'possibleTypes'>>;

interface Page {
  nodes?: unknown[];
  edges?: unknown[];
}

/** A page that was fetched with `after` is added to the pages before it. */
function paged(keyArgs: string[] = []): FieldPolicy<Page> {
  return {
    keyArgs: [...keyArgs, 'first'],
    merge(earlier, page, { args }) {
      if (!args?.after) return page;
      const joined = (list: keyof Page): Page =>
        page[list] ? { [list]: [...(earlier?.[list] ?? []), ...page[list]] } : {};
      return { ...page, ...joined('nodes'), ...joined('edges') };
    },
  };
}

const PART_OF_ITS_PARENT = { merge: true };
const REPLACED_WHOLE = { merge: false };

/** `holdsUser` is the policy for the fields that show that a cache holds a user. */
export function cacheConfig(holdsUser: FieldPolicy<unknown>): CacheConfig {
  return {
    possibleTypes: { SignInResult: ['AuthPayload', 'MfaChallenge'] },
    typePolicies: {
      Query: {
        fields: { me: holdsUser, users: paged(['filter']), auditLog: paged(['userId', 'type']) },
      },
      User: {
        fields: {
          id: { merge: holdsUser.merge },
          referrals: paged(),
          pointTransactions: paged(),
          profileUpdates: paged(),
          activity: paged(),
          accounts: REPLACED_WHOLE,
          passkeys: REPLACED_WHOLE,
          wallets: REPLACED_WHOLE,
          sessions: REPLACED_WHOLE,
          restrictions: REPLACED_WHOLE,
        },
      },
      Settings: { keyFields: [] },
      Address: PART_OF_ITS_PARENT,
      CustomFields: PART_OF_ITS_PARENT,
      PublicCustomFields: PART_OF_ITS_PARENT,
      Preferences: PART_OF_ITS_PARENT,
      NotificationPreferences: PART_OF_ITS_PARENT,
      Points: PART_OF_ITS_PARENT,
      ReferralStats: PART_OF_ITS_PARENT,
    },
  };
}
