export interface Member {
  /** Also the part of the email before `@example.com`. */
  username: string;
  firstName: string;
  lastName: string;
  /** Those who have one have a public profile. */
  bio?: string;
  role?: string;
  /** The username of someone earlier in the list. */
  invitedBy?: string;
}

export const COMMUNITY_PASSWORD = 'a walk by the river';

/** All invented. The admin feature suspends the last one. */
export const COMMUNITY: Member[] = [
  { username: 'ada', firstName: 'Ada', lastName: 'Okafor', role: 'HOST', bio: 'Runs the quiz.' },
  {
    username: 'bruno',
    firstName: 'Bruno',
    lastName: 'Lindqvist',
    invitedBy: 'ada',
    role: 'SELLER',
    bio: 'Mends bicycles.',
  },
  { username: 'chen', firstName: 'Chen', lastName: 'Yuwei', invitedBy: 'ada' },
  {
    username: 'dara',
    firstName: 'Dara',
    lastName: 'Rahimi',
    invitedBy: 'ada',
    bio: 'Bakes bread.',
  },
  { username: 'elif', firstName: 'Elif', lastName: 'Aydın', invitedBy: 'ada', role: 'RESOLVER' },
  {
    username: 'femi',
    firstName: 'Femi',
    lastName: 'Marsh',
    invitedBy: 'bruno',
    bio: 'Counts birds.',
  },
  { username: 'greta', firstName: 'Greta', lastName: 'Novák', invitedBy: 'bruno' },
  {
    username: 'hugo',
    firstName: 'Hugo',
    lastName: 'Peña',
    invitedBy: 'dara',
    bio: 'Plays the cello.',
  },
  { username: 'ines', firstName: 'Inês', lastName: 'Barros' },
  { username: 'jun', firstName: 'Jun', lastName: 'Morita', bio: 'Draws maps.' },
  { username: 'kavya', firstName: 'Kavya', lastName: 'Nair', invitedBy: 'ada' },
  { username: 'lars', firstName: 'Lars', lastName: 'Whitlock' },
];

export function emailOf({ username }: Pick<Member, 'username'>): string {
  return `${username}@example.com`;
}
