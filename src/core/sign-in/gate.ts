import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { viewerIfAny, type Evidence, type RequestContext, type Viewer } from '../access/context.js';
import type { AuditLog } from '../audit/audit-log.js';
import type { AccessTokens } from '../sessions/access-tokens.js';
import { deliverTokens, type Admission, type AuthPayload } from '../sessions/auth-payload.js';
import { hasTwoFactors, withSecondFactor } from '../sessions/session.js';
import type { User } from '../users/user.js';
import { assertUnbarred, Barred } from './barred.js';
import { MfaChallenges } from './mfa-challenges.js';
import type { Applicant, SessionOpener, Source } from './session-opener.js';
import type { SignInResult } from './sign-in-result.js';

export interface Identified {
  user: User;
  isNewUser?: boolean;
}

/** What a sign-in method hands to the gate, once its slow and outside checks are through. */
export interface Proof {
  method: string;
  /** Authentication method references, by RFC 8176. With `mfa`, no second factor is asked. */
  amr: string[];
  /** The credential's own time, if it was made before now. The session is only as fresh. */
  provenAt?: Date;
  /** Spends the proof and names its user, creating one if it may. Runs again after a conflict. */
  identify(tx: Transaction): Promise<Identified>;
}

/** Checks a second factor for a user, and returns the step that spends it. */
export type SecondFactorCheck = (
  userId: ObjectId,
  firstMethod: string,
) => Promise<(tx: Transaction) => Promise<void>>;

/** The one way to a session, whatever the method. */
export class Gate {
  private readonly mfaChallenges: MfaChallenges;

  constructor(
    private readonly platform: Platform,
    private readonly opener: SessionOpener,
    private readonly accessTokens: AccessTokens,
    private readonly audit: AuditLog,
  ) {
    this.mfaChallenges = new MfaChallenges(platform);
  }

  async signIn(proof: Proof, context: RequestContext): Promise<SignInResult> {
    const { client } = context;
    const evidence = this.evidenceOf(proof);
    const caller = await callerOf(context);

    const outcome = await this.pass(client, async (tx) => {
      const { user, isNewUser } = await proof.identify(tx);
      if (context.isSignInAgain && !user._id.equals(caller.previous?.user._id)) {
        throw new KithError('INVALID_CREDENTIALS', 'That is another account. Sign in to your own.');
      }
      if (user.twoFactorEnabled && !hasTwoFactors(evidence)) {
        assertUnbarred(user, evidence.method, this.platform.clock.now());
        return this.mfaChallenges.issue(tx, user, evidence);
      }
      return this.opener.admit(tx, { proven: user, isNewUser, evidence, ...caller });
    });
    return 'mfaToken' in outcome ? outcome : deliverTokens(outcome, this.accessTokens, context);
  }

  async completeMfa(
    mfaToken: string,
    check: SecondFactorCheck,
    context: RequestContext,
  ): Promise<AuthPayload> {
    const { userId, securityStamp, ...first } = await this.mfaChallenges.attempt(mfaToken);
    const spendFactor = await check(userId, first.method);
    const applicant: Applicant = {
      proven: { _id: userId, securityStamp },
      evidence: { ...first, amr: withSecondFactor(first.amr) },
      ...(await callerOf(context)),
    };
    const admission = await this.pass(context.client, async (tx) => {
      await this.mfaChallenges.spend(tx, mfaToken);
      await spendFactor(tx);
      return this.opener.admit(tx, applicant);
    });
    return deliverTokens(admission, this.accessTokens, context);
  }

  /** For a change that ends every session: the caller gets a new one, as strong as their last. */
  async renew(
    viewer: Viewer,
    change: (tx: Transaction) => Promise<User>,
    context: RequestContext,
  ): Promise<AuthPayload> {
    const admission = await this.platform.database.transaction((tx) =>
      this.opener.renew(tx, viewer, change, context.client),
    );
    return deliverTokens(admission, this.accessTokens, context);
  }

  /** Gives an app a session from one that has passed here. Undefined if that one has ended. */
  async branch(
    source: Source,
    spendProof: (tx: Transaction) => Promise<void>,
    client: ClientInfo,
  ): Promise<Admission | undefined> {
    const admission = await this.platform.database.transaction(async (tx) => {
      await spendProof(tx);
      return this.opener.branch(tx, source, client);
    });
    return admission && (await this.opener.confirmBranch(source, admission))
      ? admission
      : undefined;
  }

  private evidenceOf({ method, amr, provenAt }: Proof): Evidence {
    const now = this.platform.clock.now();
    return { method, amr, authTime: provenAt && provenAt < now ? provenAt : now };
  }

  private async pass<Result>(
    client: ClientInfo,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await this.platform.database.transaction(work);
    } catch (error) {
      if (!(error instanceof Barred)) throw error;
      const { userId, method, refusal } = error;
      const details = { method, refusal: refusal.code };
      await this.audit.record(undefined, { type: 'sign_in.failed', userId, client, details });
      throw refusal;
    }
  }
}

async function callerOf(
  context: RequestContext,
): Promise<Pick<Applicant, 'client' | 'previous' | 'displacedToken'>> {
  const { client, refreshCookie } = context;
  const displacedToken = refreshCookie.isAskedFor ? refreshCookie.read() : undefined;
  return { client, previous: await viewerIfAny(context), displacedToken };
}
