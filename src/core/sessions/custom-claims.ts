import { isRecord } from '../../platform/is-record.js';
import type { Platform } from '../../platform/platform.js';
import { SetupError } from '../../platform/setup-error.js';
import { EVERYONE } from '../access/roles.js';
import { bytesOf, MOST_GRANT_BYTES, type TokenGrants } from '../access/token-size.js';
import type { CustomFields } from '../custom-fields/custom-fields.js';
import { pathOf } from '../custom-fields/values.js';
import { blockOn } from '../users/standing.js';
import type { User } from '../users/user.js';
import { CLAIM_SOURCES, type ClaimSource } from './claim-sources.js';

/** Whatever reads these claims may know nothing of the claim `blocked`. */
const WHILE_BLOCKED: TokenGrants = { roles: [EVERYONE], permissions: [] };

/** Else an owner, or a thief, could outgrow the 8 kB that many proxies allow a header. */
const MOST_OWNERS_BYTES = 2000;

const AS_TEXT = /^\$\{(.*)\}$/s;

/** By reference. */
type Values = Map<string, unknown>;

interface Reference {
  read: ClaimSource;
  isCustom?: boolean;
  isOwnersToWrite?: boolean;
}

/** The claims that `claims` in KITH_CONFIG adds to an access token. */
export class CustomClaims {
  /** By their spelling in the table, such as `$custom.plan`. */
  private readonly references = new Map<string, Reference>();

  constructor(
    private readonly platform: Platform,
    private readonly customFields: CustomFields,
  ) {
    fillIn(platform.settings.tables.claims, 'claims', (text, key) =>
      this.references.set(text, this.referenceFor(text, key)),
    );
  }

  async of(user: User, ownGrants: TokenGrants): Promise<object> {
    const references = [...this.references];
    const needsCustom = references.some(([, { isCustom }]) => isCustom);
    const holder = {
      user,
      grants: blockOn(user, this.platform.clock.now()) ? WHILE_BLOCKED : ownGrants,
      custom: needsCustom ? await this.customFields.shownTo('owner', user._id) : {},
    };
    const values = new Map(references.map(([text, { read }]) => [text, read(holder)]));
    return this.thatFit(values, MOST_GRANT_BYTES - bytesOf(ownGrants), user);
  }

  /** A token too large for a header would lock its user out. */
  private thatFit(values: Values, roomInToken: number, user: User): object {
    const largestFirst = [...values.keys()].sort(
      (one, other) => sizeOf(values.get(other)) - sizeOf(values.get(one)),
    );
    const owners = largestFirst.filter((text) => this.references.get(text)?.isOwnersToWrite);
    const others = new Map([...values].filter(([text]) => !owners.includes(text)));
    const room = Math.min(roomInToken, sizeOf(this.filledWith(others)) + MOST_OWNERS_BYTES);

    // An owner's own values go first, so that she cannot push out one that staff set.
    for (const reference of new Set([...owners, ...largestFirst])) {
      if (sizeOf(this.filledWith(values)) <= room) break;
      const about = { userId: user._id.toString(), reference };
      this.platform.log.warn(about, 'A claim is too large for the token');
      values.delete(reference);
    }
    return this.filledWith(values);
  }

  private filledWith(values: Values): object {
    const { claims } = this.platform.settings.tables;
    return fillIn(claims, 'claims', (text) => values.get(text)) as object;
  }

  private referenceFor(text: string, key: string): Reference {
    const braced = AS_TEXT.exec(text)?.[1];
    if (braced === undefined) return this.named(text.slice(1), key);
    const reference = this.named(braced, key);
    return { ...reference, read: (holder) => asText(reference.read(holder)) };
  }

  private named(name: string, key: string): Reference {
    const source = Object.hasOwn(CLAIM_SOURCES, name) && CLAIM_SOURCES[name];
    if (source) return { read: source };

    const { table } = this.customFields;
    const field = table.all.find((it) => pathOf(it) === name);
    if (!field) {
      const names = [...Object.keys(CLAIM_SOURCES), ...table.readableBy('owner').map(pathOf)];
      const known = names.join(', $');
      throw new SetupError(
        `KITH_CONFIG, at ${key}: There is no $${name}. Use one of $${known}, or $$ for a plain $.`,
      );
    }
    if (field.read === 'staff')
      this.platform.log.warn(`Tokens leave out ${key}, since its owner may not read $${name}`);
    const read: ClaimSource = ({ custom }) => custom[field.name];
    return { read, isCustom: true, isOwnersToWrite: field.write === 'owner' };
  }
}

/** A copy of the table with a value for each reference. One that has none is left out. */
function fillIn(
  part: unknown,
  key: string,
  valueOf: (reference: string, key: string) => unknown,
): unknown {
  if (typeof part === 'string' && part.startsWith('$'))
    return part.startsWith('$$') ? part.slice(1) : (valueOf(part, key) ?? undefined);
  if (!Array.isArray(part) && !isRecord(part)) return part;
  const entries = Object.entries(part)
    .map(([name, inner]) => [name, fillIn(inner, `${key}.${name}`, valueOf)] as const)
    .filter(([, value]) => value !== undefined);
  return Array.isArray(part) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

function asText(value: unknown): unknown {
  return value == null || typeof value === 'string' ? value : JSON.stringify(value);
}

function sizeOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value ?? null));
}
