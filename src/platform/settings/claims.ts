import { z } from 'zod';

/** Those that Kith writes, and those that JWT, OAuth and Kith keep for a meaning of their own. */
const RESERVED = [
  ...['iss', 'sub', 'aud', 'exp', 'nbf', 'iat', 'jti'],
  ...['sid', 'roles', 'permissions', 'blocked', 'amr', 'auth_time'],
  ...['act', 'acr', 'azp', 'client_id', 'cnf', 'nonce', 'scope', 'guest', 'org_id', 'org_roles'],
];

const MOST_BYTES = 2000;

/** The table `claims`. What its `$` references name is checked where they are filled in. */
export const claimsTable = z
  .record(
    z.string().refine((name) => !RESERVED.includes(name)),
    z.json(),
    {
      error: ({ code }) =>
        code === 'invalid_key'
          ? 'is a claim that Kith keeps for itself. Give yours another name'
          : 'must be an object with a key for each claim',
    },
  )
  .refine(
    (claims) => Buffer.byteLength(JSON.stringify(claims)) <= MOST_BYTES,
    `must take ${MOST_BYTES} bytes at most, or a token may not fit in an HTTP header`,
  )
  .default({});
