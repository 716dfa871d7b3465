/** Who is about to get an account. */
export interface SignUpEvent {
  type: 'account.creating';
  timestamp: string;
  data: { email?: string };
}

export interface SignUpDecision {
  allow: boolean;
  /** Shown to the person who is refused. */
  message?: string;
  /** Values for custom fields, also for those that only staff write. */
  custom?: Record<string, unknown>;
}

/** Functions of an app that embeds Kith. */
export interface Hooks {
  beforeSignUp?: (event: SignUpEvent) => SignUpDecision | Promise<SignUpDecision>;
}
