import { parse, serialize } from 'cookie';

/** A request, or its headers alone, such as Next.js's `headers()` gives. */
export type RequestLike = { headers: Pick<Headers, 'get'> } | Pick<Headers, 'get'>;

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
    const headers = 'get' in request ? request : request.headers;
    return parse(headers.get('cookie') ?? '')[this.name] || undefined;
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
