/** Someone who has proven an address or an identity, and has no account yet. */
export interface SignUpData {
  /** Only a verified one. */
  email?: string;
  /** An email that a provider named without vouching for it. It may be a stranger's. */
  unverifiedEmail?: string;
  /** Verified, in E.164 form. */
  phone?: string;
  firstName?: string;
  lastName?: string;
  /** `email`, `phone`, or the name of a provider, such as `google`. */
  provider: string;
  role: string;
  /** A BCP 47 tag. */
  language: string;
  /** As the person gave it, in upper case. It is known to be valid only under SIGNUP=referral. */
  referralCode?: string;
  /** The custom fields that the person filled in. */
  custom: Record<string, unknown>;
  ipAddress: string;
}

export interface SignUpEvent {
  type: 'account.creating';
  /** In ISO 8601 form. */
  timestamp: string;
  data: SignUpData;
}

export interface SignUpDecision {
  allow: boolean;
  /** Shown to the person who is refused, as plain text of up to 500 characters. */
  message?: string;
  /** Values for custom fields, also for those that only staff write. They win over the person's. */
  custom?: Record<string, unknown>;
}

/** Functions of an app that embeds Kith. */
export interface Hooks {
  /** Decides who gets an account. If it throws, or takes over 3 seconds, nobody does. */
  beforeSignUp?: (event: SignUpEvent) => SignUpDecision | Promise<SignUpDecision>;
}
