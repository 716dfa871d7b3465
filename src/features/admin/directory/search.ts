import { getCountries, getCountryCallingCode } from 'libphonenumber-js';
import type { Core } from '../../../core/core.js';
import { asciiDigits, plainForm } from '../../../core/users/normalise/characters.js';
import { normaliseEmail } from '../../../core/users/normalise/email.js';
import { normalisePhone, withoutRetiredPrefix } from '../../../core/users/normalise/phone.js';
import { domainKeyOf, namePrefixesOf, stemOf } from '../../../core/users/search-keys.js';
import { User } from '../../../core/users/user.js';
import { isObjectId, ObjectId } from '../../../platform/database/object-id.js';
import { ifValid } from '../../../platform/errors.js';
import { customReadings } from './custom-conditions.js';

export type Condition = Record<string, unknown>;

type Services = Pick<Core, 'platform' | 'waysIn' | 'customFields'>;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const PHONE_PUNCTUATION = /[\s\p{Dash}\p{Cf}().[\]/]/gu;
const SHORTEST_NATIONAL_NUMBER = 6;

export function isWholeId(text: string): boolean {
  return isObjectId(text) || UUID.test(text);
}

/** Matches every reading of the text. Each of them is a point or a range of one index. */
export async function searchCondition(text: string, services: Services): Promise<Condition> {
  const names = namePrefixesOf(text);
  const token = asciiDigits(plainForm(text)).toLowerCase();
  const username = token.replace(/^@/, '');
  const domains = domainReadings(token);
  const starts = [
    ...names.map((name) => ({ nameKeys: { $elemMatch: startingWith(name) } })),
    ...domains.map((domain) => ({ stems: domain })),
    token && { email: startingWith(token) },
    username && { usernameKey: startingWith(username) },
  ].filter(Boolean);
  const identifiers = await identifierReadings(text, token, services);

  // The stem adds no rule, only an index that has the matches in order. It fits the starts alone.
  const stems = [...[...names, token, username].map(stemOf), ...domains];
  const canUseStems =
    !stems.includes(undefined) &&
    !(await services.platform.database.model(User).exists({ $or: identifiers }));
  return canUseStems
    ? { stems: { $in: stems }, $or: starts }
    : { $or: [...starts, ...identifiers] };
}

/** `@example.com` names all who have an email there. */
function domainReadings(token: string): string[] {
  const email = token.startsWith('@') && ifValid(() => normaliseEmail(`anyone${token}`, 'search'));
  return email ? [domainKeyOf(email)] : [];
}

async function identifierReadings(
  text: string,
  token: string,
  { platform, waysIn, customFields }: Services,
): Promise<Condition[]> {
  const region = platform.settings.DEFAULT_PHONE_REGION;
  const email = ifValid(() => normaliseEmail(text, 'search'));
  const phone = ifValid(() => normalisePhone(text, 'search', region));

  const readings: Condition[] = [{ externalId: text }, ...loosePhoneReadings(token)];
  readings.push(...customReadings(customFields.table, text));
  if (email) readings.push({ email });
  if (phone) readings.push({ phone });
  if (isObjectId(text)) readings.push({ _id: new ObjectId(text) });
  if (UUID.test(text)) readings.push({ uuid: token });
  for (const identifier of waysIn.identifiers) {
    const owner = await identifier.ownerOf(text);
    if (owner) readings.push({ _id: owner });
  }
  return readings;
}

/** A range, so that no character of a search has a special meaning. */
function startingWith(prefix: string): Condition {
  return { $gte: prefix, $lt: `${prefix}\u{10FFFF}` };
}

/** The start of an international number, or a whole national one of any country. */
function loosePhoneReadings(token: string): Condition[] {
  const dialled = token.replace(PHONE_PUNCTUATION, '');
  if (!/^\+?\d+$/.test(dialled)) return [];
  const international = `+${dialled.replace(/^(\+|00(?=\d))/, '')}`;
  const start = { phone: startingWith(withoutRetiredPrefix(international)) };
  if (dialled.startsWith('+') || dialled.length < SHORTEST_NATIONAL_NUMBER) return [start];
  const codes = new Set(getCountries().map((country) => getCountryCallingCode(country)));
  // Most countries drop the leading zero abroad. Italy keeps it.
  const nationals = [...new Set([dialled, dialled.replace(/^0/, '')])];
  const numbers = [...codes].flatMap((code) =>
    nationals.map((digits) => withoutRetiredPrefix(`+${code}${digits}`)),
  );
  return [start, { phone: { $in: numbers } }];
}
