import { GraphQLSchema } from 'graphql';
import { SetupError } from '../../platform/setup-error.js';

const paged = (name: string): string[] => [name, `${name}Connection`, `${name}Edge`];

/**
 * The names that an app is likely to have too. Kith's pages and client are built beforehand, so a
 * type that their operations name cannot be here. Scalars of one name compose as they are.
 */
const COMMON_NAMES = [
  'Access',
  'Address',
  'AddressInput',
  'ApiKey',
  ...paged('AuditEvent'),
  'Count',
  'CustomFields',
  'LeaderboardEntry',
  'Level',
  'LinkedAccount',
  'NotificationPreferences',
  'NotificationPreferencesInput',
  'PageInfo',
  'Points',
  ...paged('PointTransaction'),
  'Preferences',
  'PreferencesInput',
  'Profile',
  'ProfileInput',
  ...paged('Referral'),
  'Restriction',
  'Role',
  'Session',
  'Settings',
  'Tokens',
  'UserConnection',
  'UserEdge',
  'UserStats',
  'UserStatus',
  'Wallet',
];

/** Renames the types in place, so that they keep their resolvers. Each instance builds its own. */
export function withTypePrefix(schema: GraphQLSchema, prefix: string): GraphQLSchema {
  if (!prefix) return schema;
  for (const type of COMMON_NAMES.flatMap((name) => schema.getType(name) ?? [])) {
    const name = prefix + type.name;
    if (schema.getType(name)) {
      throw new SetupError(
        `FEDERATION_TYPE_PREFIX would rename ${type.name} to ${name}, which is taken. Choose another.`,
      );
    }
    type.name = name;
  }
  return new GraphQLSchema(schema.toConfig());
}
