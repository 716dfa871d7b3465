import { parse, serialize } from 'cookie';

type HeadersLike = Pick<Headers, 'get'> | { cookie?: string };

/** A request of the Fetch API or of Node, or its headers alone, such as Next.js's `headers()` gives. */
export type RequestLike = { headers: HeadersLike } | HeadersLike;

/** A first-party cookie of the app's, which its scripts cannot read. */
export class AppCookie {
  private readonly name: string;
  private readonly isSecure: boolean;

  constructor(
    name: string,
    appUrl: URL,
    private readonly lifetimeSeconds: number,
  ) {
    this.isSecure = appUrl.protocol === 'https:';
    // The prefix keeps a sibling subdomain from planting one. Cookies ignore ports, and apps do not.
    this.name = [this.isSecure ? `__Host-${name}` : name, appUrl.port].filter(Boolean).join('_');
  }

  read(request: RequestLike): string | undefined {
    return parse(cookieHeaderOf(request) ?? '')[this.name] || undefined;
  }

  /** Gives the value of a Set-Cookie header. */
  set(value: string, maxAge = this.lifetimeSeconds): string {
    const attributes = { httpOnly: true, sameSite: 'lax', path: '/', maxAge } as const;
    return serialize(this.name, value, { ...attributes, secure: this.isSecure });
  }

  clear(): string {
    return this.set('', 0);
  }
}

/** By what each member is, since a client can send a header named `get` or `headers`. */
function cookieHeaderOf(request: RequestLike): string | null | undefined {
  const { get, headers, cookie } = request as Record<string, unknown>;
  if (typeof get === 'function') return (request as Headers).get('cookie');
  if (typeof headers === 'object' && headers !== null) return cookieHeaderOf(headers);
  return typeof cookie === 'string' ? cookie : undefined;
}
