import { Challenges } from '../../../core/verification/challenges.js';
import { answersChallenge } from '../../../platform/crypto/pkce.js';
import { randomToken } from '../../../platform/crypto/secrets.js';
import type { Transaction } from '../../../platform/database/database.js';
import type { Platform } from '../../../platform/platform.js';
import { MINUTE } from '../../../platform/time.js';
import { invalidCredential, type Identity } from '../provider.js';

/** Long enough to read the terms before a second try. */
const LIFETIME_MS = 5 * MINUTE;

interface Ticket {
  provider: string;
  identity: Identity;
  /** The hash of a secret that only the page which began the redirect holds. */
  challenge: string;
}

/** Carries a proven identity from a redirect's end to the page that began it. */
export class Tickets {
  private readonly tickets: Challenges<Ticket>;

  constructor(platform: Platform) {
    this.tickets = new Challenges(platform, 'provider-ticket', LIFETIME_MS);
  }

  async issue(ticket: Ticket): Promise<string> {
    const token = randomToken();
    await this.tickets.issue(token, ticket);
    return token;
  }

  async read(token: string, provider: string, verifier: string): Promise<Identity> {
    const ticket = (await this.tickets.find(token))?.data;
    if (ticket?.provider !== provider || !answersChallenge(verifier, ticket.challenge))
      throw invalidTicket();
    return ticket.identity;
  }

  async spend(tx: Transaction, token: string): Promise<void> {
    if (!(await this.tickets.spend(tx, token))) throw invalidTicket();
  }
}

function invalidTicket(): Error {
  return invalidCredential(
    'This ticket is used, has expired or is for another browser. Begin again.',
  );
}
