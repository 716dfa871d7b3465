import type { KithApi } from '../kith-api.js';

const QUERY = `query KithPublicUsers($ids: [ID!]!) {
  publicUsers(ids: $ids) { id firstName lastName username avatar bio website }
}`;
const MOST_IDS = 100;

/** All but `id` and `firstName` are null unless the profile is public. */
export interface PublicUser {
  id: string;
  firstName: string;
  lastName: string | null;
  username: string | null;
  avatar: string | null;
  bio: string | null;
  website: string | null;
}

export async function fetchPublicUsers(
  kith: KithApi,
  apiKey: string,
  ids: readonly string[],
): Promise<(PublicUser | null)[]> {
  const found = new Map<string, PublicUser | null>();
  const wanted = [...new Set(ids)];
  for (let start = 0; start < wanted.length; start += MOST_IDS) {
    const batch = wanted.slice(start, start + MOST_IDS);
    const { publicUsers } = await kith.call<{ publicUsers: (PublicUser | null)[] }>({
      query: QUERY,
      variables: { ids: batch },
      bearer: apiKey,
    });
    batch.forEach((id, index) => found.set(id, publicUsers[index] ?? null));
  }
  return ids.map((id) => found.get(id) ?? null);
}
