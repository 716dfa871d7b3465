import type { FieldPolicy, InMemoryCacheConfig, StoreObject } from '@apollo/client';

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

/** An app's own field of the same name may hold a list, which `merge: true` would throw on. */
const PART_OF_ITS_PARENT: FieldPolicy<StoreObject> = {
  merge: (earlier, part, { mergeObjects }) =>
    earlier && !Array.isArray(part) ? mergeObjects(earlier, part) : part,
};
const REPLACED_WHOLE = { merge: false };

/**
 * `holdsUser` is the policy for the fields that show that a cache holds a user. A policy is on a
 * field where it can be, since Kith's own pages do not know the prefix of its types.
 */
export function cacheConfig(holdsUser: FieldPolicy<unknown>, typePrefix = ''): CacheConfig {
  return {
    possibleTypes: { SignInResult: ['AuthPayload', 'MfaChallenge'] },
    typePolicies: {
      Query: {
        fields: {
          me: holdsUser,
          settings: PART_OF_ITS_PARENT,
          users: paged(['filter']),
          outboxMessages: paged(['filter']),
          auditLog: paged(['userId', 'type']),
        },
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
          custom: PART_OF_ITS_PARENT,
          preferences: PART_OF_ITS_PARENT,
          points: PART_OF_ITS_PARENT,
          referralStats: PART_OF_ITS_PARENT,
        },
      },
      PublicUser: { fields: { custom: PART_OF_ITS_PARENT } },
      [`${typePrefix}Settings`]: { keyFields: [] },
      [`${typePrefix}Address`]: { merge: true },
      [`${typePrefix}NotificationPreferences`]: { merge: true },
    },
  };
}
