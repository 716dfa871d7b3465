import { z } from 'zod';
import { isLoopbackHost } from '../loopback.js';
import { originOf } from '../origins.js';
import { DAY, HOUR, MINUTE, SECOND } from '../time.js';

const UNITS: Record<string, number> = { s: SECOND, m: MINUTE, h: HOUR, d: DAY };
const LONGEST_DURATION = 3650 * DAY;

export const text = z.string({ error: 'is missing' });

export const onOff = z.stringbool({
  truthy: ['on', 'true'],
  falsy: ['off', 'false'],
  error: 'must be on or off',
});

/** Gives milliseconds. */
export const durationOrZero = text
  .regex(/^\d+\s*[smhd]$/i, 'must be a duration such as 30s, 15m, 12h or 30d')
  .transform((value) => parseInt(value) * (UNITS[value.slice(-1).toLowerCase()] ?? 0))
  .refine((milliseconds) => milliseconds <= LONGEST_DURATION, 'must be 3650d at most');

export const duration = durationOrZero.refine((length) => length > 0, 'must be longer than 0s');

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return text
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= min && value <= max, error);
}

export function oneOf<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodType<Choices[number], string> {
  return text.toLowerCase().pipe(z.enum(choices, `must be one of ${choices.join(', ')}`));
}

export function listOf<Item>(item: z.ZodType<Item, string>): z.ZodType<Item[], string> {
  const split = (list: string): string[] => list.split(',').map((part) => part.trim());
  return text.transform((list) => split(list).filter(Boolean)).pipe(z.array(item));
}

export const ENCODE_PASSWORD =
  'has a user or password that you must percent-encode: write / as %2F, # as %23, ? as %3F, @ as %40 and % as %25';

function urlWithScheme(...schemes: string[]): z.ZodType<string, string> {
  const starts = schemes.map((scheme) => `${scheme}://`);
  return text
    .refine((value) => starts.some((start) => value.startsWith(start)), {
      error: `must be a URL that starts with ${starts.join(' or ')}`,
      abort: true,
    })
    .refine((value) => URL.canParse(value) || !value.includes('@'), {
      error: ENCODE_PASSWORD,
      abort: true,
    })
    .refine((value) => URL.canParse(value), {
      error: 'must be a URL with a valid host and port',
      abort: true,
    });
}

/** `smtp://ada:25/x@host` is a valid URL, of the host `ada`. Its stray @ gives it away. */
export const smtpUrl = urlWithScheme('smtp', 'smtps').refine((value) => {
  const { pathname, hash, searchParams } = new URL(value);
  return ![pathname, hash, ...searchParams.keys()].join().includes('@');
}, ENCODE_PASSWORD);

export const webUrl = urlWithScheme('https', 'http');

/** For a service whose answers decide who gets in, which nobody on the way may alter. */
export const secureUrl = webUrl.refine((value) => {
  const url = URL.parse(value);
  return !url || url.protocol === 'https:' || isLoopbackHost(url.hostname);
}, 'must start with https://, unless it is on localhost');

/** An address that paths are appended to. */
export const baseUrl = webUrl
  .refine((value) => !/[?#]/.test(value), 'must have no ? or # part')
  .transform((value) => value.replace(/\/+$/, ''));

/** A whole URL, or a path under PUBLIC_URL. */
export const pageUrl = text.refine(
  (value) => /^\/(?!\/)/.test(value) || webUrl.safeParse(value).success,
  'must be an http(s) URL, or a path that starts with /',
);

export const origin = text
  .refine((value) => /^[^/]+\/\/[^/*?#]+\/?$/.test(value) && originOf(value) !== undefined, {
    error:
      'must list origins such as https://app.example.com or capacitor://localhost, with no path or *',
  })
  .transform((value) => originOf(value) ?? value);

export const roleName = text
  .toUpperCase()
  .transform((name) => name.replace(/^ROLE_/, ''))
  .refine((name) => /^[A-Z][A-Z0-9_]{0,63}$/.test(name), 'must be letters, digits and _');

/** An object of the config file. It refuses a key that it does not know, and lists those that it does. */
export function withKeys<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `Unrecognized key: "${issue.keys.join('", "')}". Choose from: ${known}`
        : undefined,
  });
}
