import { z } from 'zod';
import { claimsTable } from './claims.js';
import { userFieldsTable } from './user-fields.js';
import { roleName } from './values.js';

export const permissionName = z
  .string()
  .regex(/^[A-Za-z][\w.:-]{0,63}$/, 'must be up to 64 letters, digits and _ . : -');

const role = z.strictObject({
  name: roleName,
  inherits: z.array(roleName).default([]),
  permissions: z.array(permissionName).default([]),
});

const DEFAULT_ROLES = [
  {
    name: 'ADMIN',
    inherits: ['HOST', 'RESOLVER'],
    permissions: ['view_users', 'manage_users', 'manage_points', 'view_reports', 'manage_system'],
  },
  { name: 'RESOLVER', permissions: ['resolve_disputes'] },
  { name: 'HOST', permissions: ['create_events', 'manage_events'] },
  { name: 'SELLER' },
  { name: 'BUYER' },
  { name: 'USER' },
];

const wording = z.strictObject({
  subject: z.string().optional(),
  heading: z.string().optional(),
  text: z.string().optional(),
  button: z.string().optional(),
  html: z.string().optional(),
  sms: z.string().optional(),
});

/** Users' languages are stored in this form, so `pt-br` would never match. */
const languageTag = z.string().refine(isCanonicalTag);

function isCanonicalTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag)[0] === tag;
  } catch {
    return false;
  }
}

/** The keys of the JSON file that KITH_CONFIG names, but for those of the features. */
export const ownTables = {
  /** Highest first. */
  roles: z.array(role).prefault(DEFAULT_ROLES),
  /** The first is the default. */
  signupRoles: z.tuple([roleName], roleName).prefault(['BUYER', 'SELLER']),
  userFields: userFieldsTable,
  claims: claimsTable,
  /** By template name, then by language. */
  templates: z
    .record(
      z.string(),
      z.record(languageTag, wording, 'must have language tags as keys, such as de or pt-BR'),
    )
    .default({}),
};

export type Tables = z.output<z.ZodObject<typeof ownTables>>;
