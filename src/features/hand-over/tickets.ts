import type { Core } from '../../core/core.js';
import type { Admission } from '../../core/sessions/auth-payload.js';
import type { Session } from '../../core/sessions/session.js';
import { Challenges } from '../../core/verification/challenges.js';
import type { ClientInfo } from '../../platform/client-info.js';
import { answersChallenge } from '../../platform/crypto/pkce.js';
import { randomToken } from '../../platform/crypto/secrets.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { MINUTE } from '../../platform/time.js';

const LIFETIME_MS = 2 * MINUTE;

interface Ticket {
  userId: ObjectId;
  sessionId: ObjectId;
  /** The origin that the ticket was sent to. */
  app: string;
  /** The hash of a secret that only the app holds. */
  challenge: string;
}

/** Carries a sign-in from Kith's origin to an app's, once. */
export class Tickets {
  private readonly tickets: Challenges<Ticket>;

  constructor(private readonly services: Pick<Core, 'platform' | 'gate'>) {
    this.tickets = new Challenges(services.platform, 'hand-over', LIFETIME_MS);
  }

  async issue({ _id, userId }: Session, app: string, challenge: string): Promise<string> {
    const token = randomToken();
    await this.tickets.issue(token, { userId, sessionId: _id, app, challenge }, userId);
    return token;
  }

  async redeem(token: string, verifier: string, client: ClientInfo): Promise<Admission> {
    const ticket = (await this.tickets.find(token))?.data;
    if (!ticket || !answersChallenge(verifier, ticket.challenge)) throw invalidTicket();
    const spend = async (tx: Transaction): Promise<void> => {
      if (!(await this.tickets.spend(tx, token))) throw invalidTicket();
    };
    const admission = await this.services.gate.branch(ticket, spend, client);
    if (!admission) throw invalidTicket();
    return admission;
  }
}

function invalidTicket(): KithError {
  return new KithError(
    'INVALID_TOKEN',
    'This ticket is used, has expired or is for another browser. Sign in again.',
    { field: 'ticket' },
  );
}
