import type { Command } from 'commander';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import type { Store } from '../platform/platform.js';
import type { Settings } from '../platform/settings/load-settings.js';
import type { SettingsSource } from '../platform/settings/settings-schema.js';
import type { Actor, RequestContext } from './access/context.js';
import type * as contract from './contract/feature.js';
import type { Services } from './contract/services.js';
import type { Core } from './core.js';
import type { RevokeHook } from './sign-in/revoker.js';
import type { PublicFeatureSettings } from './sign-up/settings-resolver.js';
import type { TransferPart } from './transfer/part.js';
import type { User } from './users/user.js';
import type { WayIn } from './users/ways-in.js';

/**
 * A built-in feature, which can do more than an app's. Its folder's `index.ts` exports one, and
 * `app.ts` lists it.
 */
export interface Feature extends contract.Feature, SettingsSource {
  settings?: SettingsSource['settings'];
  /** Adds its subcommands to `kith`. */
  addCommands?: (program: Command, host: CommandHost) => void;
  /** A paragraph for what `kith dev` prints. `variableOf` spells a setting as it was given. */
  devWelcome?: (settings: Settings, variableOf: (setting: string) => string) => string;
  /** Loads its part in `kith import` and `kith export`, which a server never needs. */
  transfer?: () => Promise<{ part: TransferPart }>;
  /** Changes the built schema by the settings, before the access rules are applied. */
  shapeSchema?: (schema: GraphQLSchema, settings: Settings) => GraphQLSchema;
  create?(core: Core & Services): FeatureParts;
}

export interface FeatureParts extends contract.FeatureParts {
  /** Set by the library, for the feature of an app. */
  isOfApp?: boolean;
  addRoutes?: AddRoutes;
  /** Its fields of `Query.settings`. */
  publicSettings?: Partial<PublicFeatureSettings>;
  /** Set by a sign-in method. */
  wayIn?: WayIn;
  /** Runs in the transaction of a reset, a ban or a revert, to end what an intruder could hold. */
  onRevoke?: RevokeHook;
  /** Adds its share to the invented community of `kith dev --seed`. It must queue no mail. */
  onSeed?: (members: User[], staff: Actor) => Promise<void>;
}

export type AddRoutes = (
  http: FastifyInstance,
  contextOf: (reply: FastifyReply) => RequestContext,
) => void;

/** How a command reaches the data: that of MONGODB_URI if it is set, else the embedded database. */
export interface CommandHost {
  features: readonly Feature[];
  withCore: (work: (core: Core) => Promise<void>) => Promise<void>;
  /** It neither claims an empty database nor migrates one. */
  withoutWriting: (work: (store: Store) => Promise<void>) => Promise<void>;
}
