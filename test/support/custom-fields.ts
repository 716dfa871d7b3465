import { parse } from 'graphql';
import type { Client } from './client.js';

/** One field of each type, and of each way to be read and written. */
export const USER_FIELDS = {
  company: { type: 'string', write: 'owner', label: 'Company', searchable: true },
  handle: { type: 'string', write: 'owner', read: 'public', unique: true },
  seats: { type: 'int', write: 'owner' },
  height: { type: 'float', write: 'owner' },
  newsletter: { type: 'boolean', write: 'owner', default: false },
  hiredOn: { type: 'date', write: 'owner' },
  layout: { type: 'json', write: 'owner' },
  plan: { type: 'string', options: ['free', 'pro'], default: 'free', searchable: true },
  riskNote: { type: 'string', read: 'staff' },
};

/** The generated operations know only the schema without custom fields. */
export function ask(client: Pick<Client, 'run'>, query: string, variables: object = {}) {
  return client.run(parse(query), variables) as Promise<Record<string, Record<string, unknown>>>;
}

export function setOwn(owner: Client, custom: object | null) {
  const query = 'mutation ($input: UpdateProfileInput!) { updateProfile(input: $input) { id } }';
  return ask(owner, query, { input: { custom } });
}

export function setAsStaff(staff: Client, userId: string, custom: object | null) {
  const query = `mutation ($userId: ID!, $input: UpdateUserInput!) {
    updateUser(userId: $userId, input: $input) { id }
  }`;
  return ask(staff, query, { userId, input: { custom } });
}

export async function ownFields(owner: Client, names: string) {
  return withoutTypename((await ask(owner, `{ me { custom { ${names} } } }`)).me.custom);
}

export async function fieldsForStaff(staff: Client, id: string, names: string) {
  const { user } = await ask(staff, `{ user(id: "${id}") { custom { ${names} } } }`);
  return withoutTypename(user.custom);
}

function withoutTypename(custom: unknown) {
  return Object.fromEntries(Object.entries(custom!).filter(([name]) => name !== '__typename'));
}
