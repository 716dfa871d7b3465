import { withDeadline, type Calls, type Tokens } from './session-calls.js';

/** The client's own calls, where the app's server holds the session in a cookie. */
export class HandlerCalls implements Calls {
  constructor(
    private readonly handlerUrl: string,
    private readonly customFetch: typeof fetch | undefined,
  ) {}

  refresh(): Promise<Tokens | null> {
    return withDeadline(async (signal) => {
      const reply = await this.post('token', signal);
      const { accessToken } = (await reply.json()) as { accessToken: string | null };
      return accessToken ? { accessToken, refreshToken: null } : null;
    });
  }

  async signOut(): Promise<void> {
    await withDeadline((signal) => this.post('sign-out', signal));
  }

  private async post(route: string, signal: AbortSignal): Promise<Response> {
    const address = `${this.handlerUrl}/${route}`;
    const init = { method: 'POST', redirect: 'manual', signal } as const;
    const reply = await (this.customFetch ?? fetch)(address, init);
    if (reply.ok || reply.type === 'opaqueredirect') return reply;
    throw new Error(`${address} answered ${reply.status}.`);
  }
}
