import type { ErrorCode } from '../platform/error-code.js';
import { unavailable } from './auth-error.js';

export const CALL_TIMEOUT_MS = 5000;

const OUTAGES: ErrorCode[] = ['UNAVAILABLE', 'INTERNAL_SERVER_ERROR'];

interface Reply<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: { code?: ErrorCode } }[];
}

interface Call {
  query: string;
  variables?: object;
  bearer?: string;
}

/** Kith has understood the call, and said no. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function isRefusal(error: unknown, ...codes: ErrorCode[]): error is Refusal {
  return error instanceof Refusal && codes.includes(error.code);
}

/** Kith, as an app's server calls it. */
export class KithApi {
  readonly url: string;

  constructor(url: string) {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url))
      throw new TypeError("`url` must be Kith's address, such as https://id.example.com.");
    this.url = url.replace(/\/+$/, '').replace(/\/graphql$/, '');
  }

  /** Throws a `Refusal`, or UNAVAILABLE for every other kind of failure. */
  async call<Data>(call: Call): Promise<Data> {
    const { data, errors } = await this.post<Data>(call).catch((error: unknown) => {
      throw unavailable(error);
    });
    const [error] = errors ?? [];
    if (data && !error) return data;
    const code = error?.extensions?.code;
    throw error && code && !OUTAGES.includes(code)
      ? new Refusal(code, error.message)
      : unavailable(error);
  }

  private async post<Data>({ query, variables, bearer }: Call): Promise<Reply<Data>> {
    const reply = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(bearer && { authorization: `Bearer ${bearer}` }),
      },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(CALL_TIMEOUT_MS),
    });
    return (await reply.json()) ?? {};
  }
}
