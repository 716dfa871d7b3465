import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** A calendar day, `YYYY-MM-DD`. */
  Date: { input: string; output: string; }
  /** A moment in RFC 3339 form, such as `2030-01-31T09:30:00Z`. */
  DateTime: { input: string; output: string; }
  /** Any JSON value. */
  JSON: { input: unknown; output: unknown; }
};

/** What the caller's session may do now. */
export type Access = {
  __typename: 'Access';
  /** Whether the user is blocked. */
  isBlocked: Scalars['Boolean']['output'];
  /** As a new access token would list them. */
  permissions: Array<Scalars['String']['output']>;
  /** As a new access token would list them. */
  roles: Array<Scalars['String']['output']>;
  /** When this may change with no word in `accessChanges`. */
  validUntil: Scalars['DateTime']['output'];
};

/** Which access tokens may no longer tell the truth. */
export type AccessChanges = {
  __typename: 'AccessChanges';
  /** Set when the feed starts, or starts over: forget what you knew. Everyone's tokens from before this time are in doubt. */
  allIssuedBefore?: Maybe<Scalars['DateTime']['output']>;
  /** Their tokens from before this time are in doubt. */
  issuedBefore: Scalars['DateTime']['output'];
  /** Users of whom a session has ended, or whose rights or restrictions have changed. */
  userIds: Array<Scalars['ID']['output']>;
};

/** A change to the caller's own account. */
export type AccountEvent = {
  __typename: 'AccountEvent';
  /** When. */
  timestamp: Scalars['DateTime']['output'];
  /** What changed. */
  type: AccountEventType;
  /** The account as it is now. */
  user: User;
};

/** What changed in an account. */
export type AccountEventType =
  /** Roles, permissions or restrictions changed. */
  | 'ACCESS_CHANGED'
  /** Points were earned or spent. */
  | 'POINTS_CHANGED'
  /** Details or ways in changed, or the server may have missed events. */
  | 'PROFILE_UPDATED'
  /** Another session ended. */
  | 'SESSION_REVOKED'
  /** A new session began. */
  | 'SIGNED_IN';

/** A postal address, as the user wrote it. */
export type Address = {
  __typename: 'Address';
  /** City or town. */
  city?: Maybe<Scalars['String']['output']>;
  /** Country. */
  country?: Maybe<Scalars['String']['output']>;
  /** State, province or region. */
  state?: Maybe<Scalars['String']['output']>;
  /** Street and number. */
  street?: Maybe<Scalars['String']['output']>;
  /** Postal code. */
  zipCode?: Maybe<Scalars['String']['output']>;
};

/** A postal address. Null or a blank string clears a part. */
export type AddressInput = {
  /** City or town. */
  city?: InputMaybe<Scalars['String']['input']>;
  /** Country. */
  country?: InputMaybe<Scalars['String']['input']>;
  /** State, province or region. */
  state?: InputMaybe<Scalars['String']['input']>;
  /** Street and number. */
  street?: InputMaybe<Scalars['String']['input']>;
  /** Postal code. */
  zipCode?: InputMaybe<Scalars['String']['input']>;
};

/** Lets a back end act with the listed permissions, and as no user. */
export type ApiKey = {
  __typename: 'ApiKey';
  /** When it was made. */
  createdAt: Scalars['DateTime']['output'];
  /** When it stops working. */
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  /** The id, which the audit log shows as `actorId`. */
  id: Scalars['ID']['output'];
  /** Its latest use, to within a minute. */
  lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
  /** What it is for. */
  name: Scalars['String']['output'];
  /** What it may do. */
  permissions: Array<Scalars['String']['output']>;
  /** When it was revoked. */
  revokedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** An entry of the audit log. */
export type AuditEvent = {
  __typename: 'AuditEvent';
  /** The staff member or API key that did it. Null in `activity`. */
  actorId?: Maybe<Scalars['ID']['output']>;
  /** When it happened. */
  createdAt: Scalars['DateTime']['output'];
  /** More about it, by type. */
  details?: Maybe<Scalars['JSON']['output']>;
  /** The id of this entry. */
  id: Scalars['ID']['output'];
  /** Where the request came from. `activity` hides a staff member's. */
  ipAddress?: Maybe<Scalars['String']['output']>;
  /** Only in `activity`, in place of `actorId`: true if staff or an API key did it. */
  isByStaff?: Maybe<Scalars['Boolean']['output']>;
  /** True if a staff member did it while impersonating the user. */
  isImpersonated?: Maybe<Scalars['Boolean']['output']>;
  /** What happened, such as `sign_in.failed`. */
  type: Scalars['String']['output'];
  /** Whose account it happened to. */
  userId?: Maybe<Scalars['ID']['output']>;
};

/** A page of a list, newest first. */
export type AuditEventConnection = {
  __typename: 'AuditEventConnection';
  /** The items with their cursors. */
  edges: Array<AuditEventEdge>;
  /** The items. */
  nodes: Array<AuditEvent>;
  /** Where this page ends. */
  pageInfo: PageInfo;
};

/** An item with its place in the list. */
export type AuditEventEdge = {
  __typename: 'AuditEventEdge';
  /** Pass it as `after` for the items that follow. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: AuditEvent;
};

/** A signed-in user with the tokens of their session. */
export type AuthPayload = {
  __typename: 'AuthPayload';
  /** Whether this call created the account. */
  isNewUser: Scalars['Boolean']['output'];
  /** The tokens. */
  tokens: Tokens;
  /** The user. */
  user: User;
};

/** A kind of address that a code can be sent to. */
export type Channel =
  /** The account's email. */
  | 'EMAIL'
  /** The account's phone. */
  | 'PHONE';

/** The reply to a request for a code or a link. */
export type CodeSent = {
  __typename: 'CodeSent';
  /** When the code or link stops working. */
  expiresAt: Scalars['DateTime']['output'];
  /** A sentence to show the user. */
  message: Scalars['String']['output'];
  /** From when another may be asked for. */
  resendAt: Scalars['DateTime']['output'];
  /** What the caller gave, in its normal form. */
  to: Scalars['String']['output'];
};

/** How many users share something. */
export type Count = {
  __typename: 'Count';
  /** How many they are. */
  count: Scalars['Int']['output'];
  /** What they share. */
  key: Scalars['String']['output'];
};

/** How to read a count. */
export type CountAccuracy =
  /** Counting stopped early, so more may match. */
  | 'AT_LEAST'
  /** From the database's statistics, which a crash can put a little off. */
  | 'ESTIMATE'
  /** Every match was counted. */
  | 'EXACT';

/** An account for someone else. It needs an email or a phone. */
export type CreateUserInput = {
  /** Unverified until they sign in by it. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Their id in your own system. Unique. */
  externalId?: InputMaybe<Scalars['String']['input']>;
  /** Without any name, placeholders. */
  firstName?: InputMaybe<Scalars['String']['input']>;
  /** A BCP 47 tag, for the invitation too. Without it, English. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Empty if only a first name is given. */
  lastName?: InputMaybe<Scalars['String']['input']>;
  /** Unverified until they sign in by it. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** The contact record. */
  profile?: InputMaybe<ProfileInput>;
  /** Without it, they hold only USER. */
  roles?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Sends a link that signs them in, to the email or else to the phone. */
  sendInvite?: Scalars['Boolean']['input'];
};

/** An EVM wallet's answer to a challenge. */
export type EvmProofInput = {
  /** The challenge's `message`, unchanged. */
  message: Scalars['String']['input'];
  /** What `personal_sign` returned, in hex. */
  signature: Scalars['String']['input'];
};

/** Something that names one person, and that a ban can bar. */
export type IdentifierKind =
  /** An email, with all other spellings of its mailbox. */
  | 'EMAIL'
  /** A phone number. */
  | 'PHONE'
  /** A provider's name and its id for the person, like `google:1093`. */
  | 'PROVIDER'
  /** A username. */
  | 'USERNAME'
  /** The address of an EVM or TON wallet. */
  | 'WALLET';

/** A place on the leaderboard. */
export type LeaderboardEntry = {
  __typename: 'LeaderboardEntry';
  /** The level that those points reach. */
  level: Scalars['Int']['output'];
  /** All that the user ever earned. */
  points: Scalars['Int']['output'];
  /** Equal totals share a rank, and the next is skipped: 1, 1, 3. */
  rank: Scalars['Int']['output'];
  /** Null unless the profile is public or the caller's own. */
  user?: Maybe<PublicUser>;
};

/** A step on the ladder of points. */
export type Level = {
  __typename: 'Level';
  /** Its number, from 1. */
  level: Scalars['Int']['output'];
  /** The total of points that reaches it. */
  minPoints: Scalars['Int']['output'];
  /** Its name. */
  name: Scalars['String']['output'];
};

/** An identity at a provider that signs in to an account. */
export type LinkedAccount = {
  __typename: 'LinkedAccount';
  /** When it was linked. */
  createdAt: Scalars['DateTime']['output'];
  /** The email that the provider named at linking. It may be unverified. */
  email?: Maybe<Scalars['String']['output']>;
  /** The id of the link. */
  id: Scalars['ID']['output'];
  /** `google`, `facebook`, `telegram` or an issuer's name. */
  provider: Scalars['String']['output'];
  /** The provider's id for the user. */
  providerAccountId: Scalars['String']['output'];
};

/** The first factor was right, and the account asks for a second. */
export type MfaChallenge = {
  __typename: 'MfaChallenge';
  /** After this, the sign-in starts over. */
  expiresAt: Scalars['DateTime']['output'];
  /** Names this sign-in when the second factor is given. */
  mfaToken: Scalars['String']['output'];
};

export type Mutation = {
  __typename: 'Mutation';
  /** Records that the caller accepts `settings.termsVersion`, if there is one. */
  acceptTerms: User;
  /** Reports a referred user's first purchase and rewards the referrer, once. Null if nobody referred them. Needs `manage_points`. */
  activateReferral?: Maybe<Referral>;
  /** Gives points to a user who is not blocked, suspended or banned. Needs `manage_points`. */
  awardPoints: PointTransaction;
  /** Gives the options for `navigator.credentials.create()`, good for 5 minutes. Needs a fresh session. */
  beginPasskeyRegistration: Scalars['JSON']['output'];
  /** Gives the options for `navigator.credentials.get()`, good for 5 minutes. */
  beginPasskeySignIn: Scalars['JSON']['output'];
  /** Makes a secret for this session to confirm within 10 minutes. Needs a fresh session. */
  beginTotpEnrollment: TotpEnrollment;
  /** Sets the password, ends every session, and gives the caller a new one. */
  changePassword: AuthPayload;
  /** Finishes a sign-in that asked for a second factor. */
  completeMfa: AuthPayload;
  /** Turns TOTP on, or replaces it. Needs a fresh session, which counts as two-factor from here on. */
  confirmTotp: RecoveryCodes;
  /** Makes a key for a back end. Needs `manage_system`, and of a user a fresh session. */
  createApiKey: NewApiKey;
  /** Makes a contact and its account, without a password. Needs `manage_users`. */
  createUser: User;
  /** Gives a wallet something to sign within 10 minutes. */
  createWalletChallenge: WalletChallenge;
  /** Erases the caller's account for good. Needs a fresh session, and is refused while a change of email can be reverted. */
  deleteAccount: Scalars['Boolean']['output'];
  /** Turns TOTP off, and drops the recovery codes. Needs a fresh two-factor session. */
  disableTotp: User;
  /** All that is held about the caller, without secrets. Needs a fresh session. */
  exportMyData: Scalars['JSON']['output'];
  /** Adds a passkey. Needs a fresh session. */
  finishPasskeyRegistration: Passkey;
  /** Gives an access token to act as a user for 30 minutes at most, with no refresh token. Needs `manage_users`, a fresh session and IMPERSONATION=on. */
  impersonate: AuthPayload;
  /** Frees an identifier that a banned account left barred. False if it has no such bar. Needs `manage_users`. */
  liftBar: Scalars['Boolean']['output'];
  /** Lets an identity at a provider sign in to this account. Needs a fresh session. */
  linkProvider: User;
  /** Links a wallet, or updates one that is linked. Needs a fresh session. */
  linkWallet: User;
  /** As `signInWithTicket`, for an app's server. Gives the token for `resumeServerSession`. */
  openServerSession: Scalars['String']['output'];
  /** Erases another account for good, but no staff account whose change of email can be reverted. A ban goes on barring its identifiers. Needs `manage_users`. */
  purgeUser: Scalars['Boolean']['output'];
  /** Swaps a refresh token for new tokens. */
  refreshSession: AuthPayload;
  /** Replaces all recovery codes. Needs a fresh two-factor session. */
  regenerateRecoveryCodes: RecoveryCodes;
  /** Begins a sign-up and mails a code. A repeat replaces details and code. */
  register: CodeSent;
  /** Removes a passkey, unless it is the last way in. Needs a fresh session. */
  removePasskey: User;
  /** Gives a passkey another name. */
  renamePasskey: Passkey;
  /** Mails a sign-in link if the address has an account. The reply does not say. */
  requestMagicLink: CodeSent;
  /** Sends a link and a code if there is such an account. The reply does not say. */
  requestPasswordReset: CodeSent;
  /** Sends a sign-in code by mail or SMS, good for 10 minutes. */
  requestSignInCode: CodeSent;
  /** Sends a new code to the pending address, or else to an unverified current one. */
  resendContactCode: CodeSent;
  /** Tries a failed or waiting message again, at once. Needs `manage_users`. */
  resendMessage: OutboxMessage;
  /** Mails a new sign-up code, up to a day after the last one expired. */
  resendVerification: CodeSent;
  /** Removes another user's TOTP, recovery codes and passkeys, and ends their sessions. Needs `manage_users`. */
  resetMfa: User;
  /** Sets the password and ends every session. It signs nobody in. */
  resetPassword: Scalars['Boolean']['output'];
  /** Lifts restrictions. Needs `manage_users`. */
  restoreUser: User;
  /** Restricts an account. All but BLOCK end its sessions. Needs `manage_users`. */
  restrictUser: User;
  /** Gives the user and an access token, and keeps the session alive. The token stays as it is. */
  resumeServerSession: AuthPayload;
  /** Restores a replaced or removed email, ends every session, and removes the password and each way in or API key added since. An authenticator app from before is put back. It signs nobody in. */
  revertEmailChange: Scalars['Boolean']['output'];
  /** Stops a key at once. Needs `manage_system`. */
  revokeApiKey: ApiKey;
  /** Ends one of the caller's sessions. */
  revokeSession: Session;
  /** Ends a user's sessions, codes, links and sign-ins under way. Needs `manage_users`. */
  revokeUserSessions: User;
  /** Sets `newDeviceNotices`. Needs a fresh session, and turning them off sends a mail. */
  setNewDeviceNotices: User;
  /** Replaces the permissions that a user holds apart from roles. Needs `manage_users`. */
  setPermissions: User;
  /** Replaces a user's roles. Needs `manage_users`. */
  setRoles: User;
  /** Signs in with a code. For a new address it creates the account. */
  signInWithCode: SignInResult;
  /** Spends the token of a magic link or an invitation. Call it from a button, since mail scanners load pages. */
  signInWithLink: SignInResult;
  /** Signs in with a passkey, which counts as two factors. */
  signInWithPasskey: SignInResult;
  /** Signs in with a password. */
  signInWithPassword: SignInResult;
  /** Signs in by an identity at a provider. A first use creates the account. */
  signInWithProvider: SignInResult;
  /** Gives an app a session that is linked to the one on Kith's pages. It replaces the caller's, and never sets the cookie. */
  signInWithTicket: AuthPayload;
  /** Signs in with a wallet that was linked with `allowSignIn`. Creates no account. */
  signInWithWallet: SignInResult;
  /** Ends the session of the access token, the refresh token or the cookie, and clears the cookie. True also if the session had already ended. An impersonation's token ends that alone. */
  signOut: Scalars['Boolean']['output'];
  /** Ends every session of every user, the caller's too, and every sign-in under way. API keys stay. Needs `manage_system` and a fresh session. */
  signOutEveryone: SignOutProgress;
  /** Takes points from a user's balance, if it has enough. Needs `manage_points`. */
  spendPoints: PointTransaction;
  /** Unlinks a provider, unless it is the last way in. Needs a fresh session. */
  unlinkProvider: User;
  /** Unlinks another user's provider, unless it is their last way in. Needs `manage_users`. */
  unlinkUserProvider: User;
  /** Unlinks another user's wallet, unless it is their last way in. Needs `manage_users`. */
  unlinkUserWallet: User;
  /** Unlinks a wallet. Needs a fresh session. */
  unlinkWallet: User;
  /** Changes the caller's details at the paths given. One bad value changes nothing. */
  updateProfile: User;
  /** Changes a user's details. One bad value changes nothing. Needs `manage_users`. */
  updateUser: User;
  /** Confirms the pending address, or else verifies the current one. */
  verifyContactCode: User;
  /** Creates the account and signs it in. A weak password does not spend the code. */
  verifyEmailCode: AuthPayload;
};


export type MutationActivateReferralArgs = {
  userId: Scalars['ID']['input'];
};


export type MutationAwardPointsArgs = {
  input: PointsInput;
};


export type MutationBeginPasskeySignInArgs = {
  autofill?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationChangePasswordArgs = {
  currentPassword?: InputMaybe<Scalars['String']['input']>;
  newPassword: Scalars['String']['input'];
};


export type MutationCompleteMfaArgs = {
  code: Scalars['String']['input'];
  mfaToken: Scalars['String']['input'];
};


export type MutationConfirmTotpArgs = {
  code: Scalars['String']['input'];
};


export type MutationCreateApiKeyArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']>;
};


export type MutationCreateUserArgs = {
  input: CreateUserInput;
};


export type MutationCreateWalletChallengeArgs = {
  input: WalletChallengeInput;
};


export type MutationExportMyDataArgs = {
  page?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationFinishPasskeyRegistrationArgs = {
  deviceName?: InputMaybe<Scalars['String']['input']>;
  response: Scalars['JSON']['input'];
};


export type MutationImpersonateArgs = {
  reason: Scalars['String']['input'];
  userId: Scalars['ID']['input'];
};


export type MutationLiftBarArgs = {
  identifier: Scalars['String']['input'];
  kind: IdentifierKind;
};


export type MutationLinkProviderArgs = {
  input: ProviderInput;
};


export type MutationLinkWalletArgs = {
  allowSignIn?: Scalars['Boolean']['input'];
  input: WalletInput;
};


export type MutationOpenServerSessionArgs = {
  ticket: Scalars['String']['input'];
  verifier: Scalars['String']['input'];
};


export type MutationPurgeUserArgs = {
  userId: Scalars['ID']['input'];
};


export type MutationRefreshSessionArgs = {
  attemptId?: InputMaybe<Scalars['String']['input']>;
  refreshToken?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRegisterArgs = {
  input: RegisterInput;
};


export type MutationRemovePasskeyArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRenamePasskeyArgs = {
  deviceName: Scalars['String']['input'];
  id: Scalars['ID']['input'];
};


export type MutationRequestMagicLinkArgs = {
  email: Scalars['String']['input'];
  returnTo?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRequestPasswordResetArgs = {
  identifier: Scalars['String']['input'];
  returnTo?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRequestSignInCodeArgs = {
  identifier: Scalars['String']['input'];
};


export type MutationResendContactCodeArgs = {
  channel: Channel;
};


export type MutationResendMessageArgs = {
  id: Scalars['ID']['input'];
};


export type MutationResendVerificationArgs = {
  email: Scalars['String']['input'];
};


export type MutationResetMfaArgs = {
  userId: Scalars['ID']['input'];
};


export type MutationResetPasswordArgs = {
  input: ResetPasswordInput;
};


export type MutationRestoreUserArgs = {
  kind?: InputMaybe<RestrictionKind>;
  userId: Scalars['ID']['input'];
};


export type MutationRestrictUserArgs = {
  kind: RestrictionKind;
  reason: Scalars['String']['input'];
  until?: InputMaybe<Scalars['DateTime']['input']>;
  userId: Scalars['ID']['input'];
};


export type MutationResumeServerSessionArgs = {
  token: Scalars['String']['input'];
};


export type MutationRevertEmailChangeArgs = {
  token: Scalars['String']['input'];
};


export type MutationRevokeApiKeyArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRevokeSessionArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRevokeUserSessionsArgs = {
  cancelRevertLinks?: InputMaybe<Scalars['Boolean']['input']>;
  userId: Scalars['ID']['input'];
};


export type MutationSetNewDeviceNoticesArgs = {
  enabled: Scalars['Boolean']['input'];
};


export type MutationSetPermissionsArgs = {
  permissions: Array<Scalars['String']['input']>;
  userId: Scalars['ID']['input'];
};


export type MutationSetRolesArgs = {
  roles: Array<Scalars['String']['input']>;
  userId: Scalars['ID']['input'];
};


export type MutationSignInWithCodeArgs = {
  code: Scalars['String']['input'];
  createAccount?: InputMaybe<Scalars['Boolean']['input']>;
  identifier: Scalars['String']['input'];
  signup?: InputMaybe<SignupInput>;
};


export type MutationSignInWithLinkArgs = {
  token: Scalars['String']['input'];
};


export type MutationSignInWithPasskeyArgs = {
  response: Scalars['JSON']['input'];
};


export type MutationSignInWithPasswordArgs = {
  identifier: Scalars['String']['input'];
  password: Scalars['String']['input'];
};


export type MutationSignInWithProviderArgs = {
  input: ProviderInput;
  signup?: InputMaybe<SignupInput>;
};


export type MutationSignInWithTicketArgs = {
  ticket: Scalars['String']['input'];
  verifier: Scalars['String']['input'];
};


export type MutationSignInWithWalletArgs = {
  input: WalletInput;
};


export type MutationSignOutArgs = {
  everywhere?: Scalars['Boolean']['input'];
  refreshToken?: InputMaybe<Scalars['String']['input']>;
};


export type MutationSpendPointsArgs = {
  input: PointsInput;
};


export type MutationUnlinkProviderArgs = {
  provider: Scalars['String']['input'];
};


export type MutationUnlinkUserProviderArgs = {
  provider: Scalars['String']['input'];
  userId: Scalars['ID']['input'];
};


export type MutationUnlinkUserWalletArgs = {
  address: Scalars['String']['input'];
  userId: Scalars['ID']['input'];
};


export type MutationUnlinkWalletArgs = {
  address: Scalars['String']['input'];
};


export type MutationUpdateProfileArgs = {
  input: UpdateProfileInput;
};


export type MutationUpdateUserArgs = {
  input: UpdateUserInput;
  userId: Scalars['ID']['input'];
};


export type MutationVerifyContactCodeArgs = {
  channel: Channel;
  code: Scalars['String']['input'];
};


export type MutationVerifyEmailCodeArgs = {
  input: VerifyEmailCodeInput;
};

/** A key that was just made. */
export type NewApiKey = {
  __typename: 'NewApiKey';
  /** The key. */
  apiKey: ApiKey;
  /** Shown once. Send it as `Authorization: Bearer kith_…`. */
  secret: Scalars['String']['output'];
};

/** Which messages a user wants. Codes and security notices always go out. */
export type NotificationPreferences = {
  __typename: 'NotificationPreferences';
  /** Whether mail is allowed. Kept for your application; Kith sends none. */
  email: Scalars['Boolean']['output'];
  /** Push messages. Kept for your application; Kith sends none. */
  push: Scalars['Boolean']['output'];
  /** Whether SMS is allowed. Kept for your application; Kith sends none. */
  sms: Scalars['Boolean']['output'];
};

/** Which messages to get. Null restores a default. */
export type NotificationPreferencesInput = {
  /** Allows mail. On by default. */
  email?: InputMaybe<Scalars['Boolean']['input']>;
  /** Push messages. On by default. */
  push?: InputMaybe<Scalars['Boolean']['input']>;
  /** Allows SMS. Off by default. */
  sms?: InputMaybe<Scalars['Boolean']['input']>;
};

/** How a message travels. */
export type OutboxChannel =
  /** By SMTP. */
  | 'MAIL'
  /** By Twilio. */
  | 'SMS'
  /** As a POST to WEBHOOK_URL. */
  | 'WEBHOOK';

/** Why Kith gave up on a message. */
export type OutboxFailure =
  /** No time was left for another attempt. */
  | 'EXPIRED'
  /** The other side refused it for good. */
  | 'REFUSED';

/** Which messages. Each field that is given must match. */
export type OutboxFilter = {
  /** Only those of this channel. */
  channel?: InputMaybe<OutboxChannel>;
  /** Only those in this state. */
  state?: InputMaybe<OutboxState>;
  /** Only those for or about this user. */
  userId?: InputMaybe<Scalars['ID']['input']>;
};

/** A mail, SMS or webhook that is not delivered. Its content is hidden. */
export type OutboxMessage = {
  __typename: 'OutboxMessage';
  /** How many attempts have begun. */
  attempts: Scalars['Int']['output'];
  /** The status of the last failed attempt, such as `WEBHOOK_URL answered 503`. */
  cause?: Maybe<Scalars['String']['output']>;
  /** How it travels. */
  channel: OutboxChannel;
  /** When it was first queued. */
  createdAt: Scalars['DateTime']['output'];
  /** When Kith gave up. */
  failedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why Kith gave up, if it has. */
  failure?: Maybe<OutboxFailure>;
  /** It stays the same when the message is sent again. */
  id: Scalars['ID']['output'];
  /** The template's name, or the event's type. An older Kith did not record it. */
  kind?: Maybe<Scalars['String']['output']>;
  /** When a queued message is tried next. */
  nextAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  /** The email or phone. Null for a webhook. */
  recipient?: Maybe<Scalars['String']['output']>;
  /** Why `resendMessage` would refuse it. Null if it can be sent again. */
  resendObstacle?: Maybe<ResendObstacle>;
  /** Where it stands. */
  state: OutboxState;
  /** Whom it is for or about. Null if it names no account, as at a sign-up. */
  userId?: Maybe<Scalars['ID']['output']>;
};

/** A page of a list, newest first. */
export type OutboxMessageConnection = {
  __typename: 'OutboxMessageConnection';
  /** The items with their cursors. */
  edges: Array<OutboxMessageEdge>;
  /** The items. */
  nodes: Array<OutboxMessage>;
  /** Where this page ends. */
  pageInfo: PageInfo;
};

/** An item with its place in the list. */
export type OutboxMessageEdge = {
  __typename: 'OutboxMessageEdge';
  /** Pass it as `after` for the items that follow. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: OutboxMessage;
};

/** Where an undelivered message stands. */
export type OutboxState =
  /** Kith has given up on it. */
  | 'FAILED'
  /** It waits for its first or next attempt. */
  | 'QUEUED'
  /** An attempt is under way. */
  | 'SENDING';

/** Where a page ends. */
export type PageInfo = {
  __typename: 'PageInfo';
  /** Pass it as `after` for the next page. */
  endCursor?: Maybe<Scalars['String']['output']>;
  /** Whether older items follow. */
  hasNextPage: Scalars['Boolean']['output'];
};

/** A WebAuthn credential that signs in, and counts as two factors. */
export type Passkey = {
  __typename: 'Passkey';
  /** Whether it is known to be synced, and so outlives its device. */
  backedUp: Scalars['Boolean']['output'];
  /** When it was added. */
  createdAt: Scalars['DateTime']['output'];
  /** What its owner calls it. */
  deviceName?: Maybe<Scalars['String']['output']>;
  /** Where it was made, as the client reported. */
  deviceType: PasskeyDeviceType;
  /** Names it when it is renamed or removed. */
  id: Scalars['ID']['output'];
  /** When it last signed in. */
  lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
};

/** Where a passkey was made. */
export type PasskeyDeviceType =
  /** On a security key, or on another device. */
  | 'CROSS_PLATFORM'
  /** On the device that the user was working on. */
  | 'PLATFORM';

/** An entry in a user's points ledger. */
export type PointTransaction = {
  __typename: 'PointTransaction';
  /** Positive for an award, and negative for spending. */
  amount: Scalars['Int']['output'];
  /** The points available after this entry. */
  balance: Scalars['Int']['output'];
  /** When it was made. Always after the user's entry before. */
  createdAt: Scalars['DateTime']['output'];
  /** The entry's id. */
  id: Scalars['ID']['output'];
  /** What it was for. Empty once the user is erased. */
  reason: Scalars['String']['output'];
};

/** A page of a list, newest first. */
export type PointTransactionConnection = {
  __typename: 'PointTransactionConnection';
  /** The items with their cursors. */
  edges: Array<PointTransactionEdge>;
  /** The items. */
  nodes: Array<PointTransaction>;
  /** Where this page ends. */
  pageInfo: PageInfo;
};

/** An item with its place in the list. */
export type PointTransactionEdge = {
  __typename: 'PointTransactionEdge';
  /** Pass it as `after` for the items that follow. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: PointTransaction;
};

/** The sums of a user's points ledger. */
export type Points = {
  __typename: 'Points';
  /** What is left to spend. */
  available: Scalars['Int']['output'];
  /** The highest of `settings.levels` that `total` reaches. */
  level: Scalars['Int']['output'];
  /** All that was ever earned. It decides the level. */
  total: Scalars['Int']['output'];
  /** What was spent. */
  used: Scalars['Int']['output'];
};

/** A change to a user's points. */
export type PointsInput = {
  /** How many: 1 or more, for spending too. */
  amount: Scalars['Int']['input'];
  /** Names this change among those of all users, so that sending it again is safe. Up to 500 characters, compared exactly. */
  idempotencyKey: Scalars['String']['input'];
  /** One line of up to 500 characters. The user can read it. */
  reason: Scalars['String']['input'];
  /** Whose points. */
  userId: Scalars['ID']['input'];
};

/** How a user wants to be addressed. */
export type Preferences = {
  __typename: 'Preferences';
  /** An ISO 4217 code, such as `USD`. */
  currency: Scalars['String']['output'];
  /** A BCP 47 tag, such as `en` or `fa-IR`. */
  language: Scalars['String']['output'];
  /** Which messages the user wants. */
  notifications: NotificationPreferences;
};

/** How to be addressed. Null restores a default. */
export type PreferencesInput = {
  /** An ISO 4217 code. The default is `USD`. */
  currency?: InputMaybe<Scalars['String']['input']>;
  /** A BCP 47 tag. The default is `en`. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Which messages to get. */
  notifications?: InputMaybe<NotificationPreferencesInput>;
};

/** The contact record: personal details, stored apart from credentials. */
export type Profile = {
  __typename: 'Profile';
  /** A postal address. */
  address?: Maybe<Address>;
  /** The http(s) URL of a picture. */
  avatar?: Maybe<Scalars['String']['output']>;
  /** A few lines of plain text. */
  bio?: Maybe<Scalars['String']['output']>;
  /** The same day in every time zone. */
  birthDate?: Maybe<Scalars['Date']['output']>;
  /** A number to be reached on. Never verified, unique or used to sign in. */
  contactPhone?: Maybe<Scalars['String']['output']>;
  /** A UUID v4. */
  id: Scalars['ID']['output'];
  /** Whether others see more than the first name. */
  isPublic: Scalars['Boolean']['output'];
  /** An IANA name, such as `Asia/Tehran`. */
  timezone?: Maybe<Scalars['String']['output']>;
  /** An http(s) URL. */
  website?: Maybe<Scalars['String']['output']>;
};

/** Personal details. Null or a blank string clears one. */
export type ProfileInput = {
  /** A postal address. */
  address?: InputMaybe<AddressInput>;
  /** The http(s) URL of a picture. */
  avatar?: InputMaybe<Scalars['String']['input']>;
  /** A few lines of plain text. */
  bio?: InputMaybe<Scalars['String']['input']>;
  /** A day in the past. */
  birthDate?: InputMaybe<Scalars['Date']['input']>;
  /** A number to be reached on, never used to sign in. */
  contactPhone?: InputMaybe<Scalars['String']['input']>;
  /** Whether others see more than the first name. */
  isPublic?: InputMaybe<Scalars['Boolean']['input']>;
  /** An IANA name, such as `Asia/Tehran`. */
  timezone?: InputMaybe<Scalars['String']['input']>;
  /** An http(s) URL. */
  website?: InputMaybe<Scalars['String']['input']>;
};

/** One change to a user's details. */
export type ProfileUpdate = {
  __typename: 'ProfileUpdate';
  /** Dotted paths, such as `profile.address.city`. */
  changedFields: Array<Scalars['String']['output']>;
  /** When the change was asked for. */
  createdAt: Scalars['DateTime']['output'];
  /** The id of this entry. */
  id: Scalars['ID']['output'];
  /** The staff member who made it as the user. Null without `view_users`. */
  impersonatorId?: Maybe<Scalars['ID']['output']>;
  /** Whether staff or an API key made the change. */
  isByStaff: Scalars['Boolean']['output'];
  /** The new value of each path, or null for none. */
  newValues: Scalars['JSON']['output'];
  /** The old value of each path, or null for none. */
  previousValues: Scalars['JSON']['output'];
  /** What became of the change. */
  status: ProfileUpdateStatus;
};

/** A page of a list, newest first. */
export type ProfileUpdateConnection = {
  __typename: 'ProfileUpdateConnection';
  /** The items with their cursors. */
  edges: Array<ProfileUpdateEdge>;
  /** The items. */
  nodes: Array<ProfileUpdate>;
  /** Where this page ends. */
  pageInfo: PageInfo;
};

/** An item with its place in the list. */
export type ProfileUpdateEdge = {
  __typename: 'ProfileUpdateEdge';
  /** Pass it as `after` for the items that follow. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: ProfileUpdate;
};

/** What became of a change. */
export type ProfileUpdateStatus =
  /** The change was made. */
  | 'COMPLETED'
  /** Never confirmed: it was superseded, cancelled or left too long. */
  | 'FAILED'
  /** A new address waits for its code. */
  | 'PENDING'
  /** Made, and then undone from the old address. */
  | 'REVERTED';

/** Proof of an identity at a provider. */
export type ProviderInput = {
  /** An ID token, a Facebook access token, Telegram's initData, or its widget's fields as a query string. With `verifier`, the ticket of a redirect. */
  credential: Scalars['String']['input'];
  /** The nonce of the ID token, if it has one. */
  nonce?: InputMaybe<Scalars['String']['input']>;
  /** One of `settings.providers`. */
  provider: Scalars['String']['input'];
  /** The secret whose hash this browser began the redirect with. */
  verifier?: InputMaybe<Scalars['String']['input']>;
};

/** A user as others see them. All but `id` and `firstName` are null unless the profile is public. */
export type PublicUser = {
  __typename: 'PublicUser';
  /** The URL of a picture. */
  avatar?: Maybe<Scalars['String']['output']>;
  /** A few lines of plain text. */
  bio?: Maybe<Scalars['String']['output']>;
  /** A placeholder if the user is deleted or restricted, or the caller may not read it. */
  firstName: Scalars['String']['output'];
  /** The user's id. */
  id: Scalars['ID']['output'];
  /** The last name. */
  lastName?: Maybe<Scalars['String']['output']>;
  /** The username. */
  username?: Maybe<Scalars['String']['output']>;
  /** An http(s) URL. */
  website?: Maybe<Scalars['String']['output']>;
};

export type Query = {
  __typename: 'Query';
  /** Every API key, newest first. Needs `manage_system`. */
  apiKeys: Array<ApiKey>;
  /** The audit log. Needs `view_reports`. */
  auditLog: AuditEventConnection;
  /** Whether a referral code would count at sign-up. It does not say whose it is. */
  isReferralCodeValid: Scalars['Boolean']['output'];
  /** Who has earned the most points, leaving out restricted and deleted users. */
  leaderboard: Array<LeaderboardEntry>;
  /** The caller. Null without a token, an error with a bad one. */
  me?: Maybe<User>;
  /** The caller's rights now, whatever their token lists. */
  myAccess: Access;
  /** Queued and failed mail, SMS and webhooks, newest first. Needs `view_users`. */
  outboxMessages: OutboxMessageConnection;
  /** A public profile. Null if it is private, restricted or not there. */
  publicUser?: Maybe<PublicUser>;
  /** Users as others see them, in the order asked, with null for an unknown id. The first name of a private profile goes to an API key, its owner and `view_users`, or to anyone with PUBLIC_NAMES. */
  publicUsers: Array<Maybe<PublicUser>>;
  /** The providers that a browser can be sent to, at `/auth/<provider>`. */
  redirectProviders: Array<Scalars['String']['output']>;
  /** Checks a `return_to`, and gives the spelling to follow. One that Kith does not send browsers to is `BAD_USER_INPUT`. */
  returnUrl: Scalars['String']['output'];
  /** The role table, highest first. Needs `view_users`. */
  roles: Array<Role>;
  /** The settings that anyone may see. */
  settings: Settings;
  /** The issuer and audience of access tokens. */
  tokenIssuer: TokenIssuer;
  /** One user, even a deleted one. Null if there is none. Needs `view_users`. */
  user?: Maybe<User>;
  /** All custom fields, also those that only staff read. Needs `view_users`. */
  userFields: Array<UserField>;
  /** Counts of users. Needs `view_reports`. */
  userStats: UserStats;
  /** Users, newest first. Needs `view_users`. */
  users: UserConnection;
};


export type QueryAuditLogArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
  type?: InputMaybe<Scalars['String']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryIsReferralCodeValidArgs = {
  code: Scalars['String']['input'];
};


export type QueryLeaderboardArgs = {
  first?: Scalars['Int']['input'];
};


export type QueryOutboxMessagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<OutboxFilter>;
  first?: Scalars['Int']['input'];
};


export type QueryPublicUserArgs = {
  username: Scalars['String']['input'];
};


export type QueryPublicUsersArgs = {
  ids: Array<Scalars['ID']['input']>;
};


export type QueryReturnUrlArgs = {
  url: Scalars['String']['input'];
};


export type QueryUserArgs = {
  id: Scalars['ID']['input'];
};


export type QueryUserStatsArgs = {
  days?: Scalars['Int']['input'];
};


export type QueryUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<UserFilter>;
  first?: Scalars['Int']['input'];
};

/** Codes that stand in for a lost authenticator app. Shown once. */
export type RecoveryCodes = {
  __typename: 'RecoveryCodes';
  /** Ten codes, each good for one sign-in. */
  codes: Array<Scalars['String']['output']>;
  /** Their owner. */
  user: User;
};

/** A signup with a user's referral code. */
export type Referral = {
  __typename: 'Referral';
  /** When their first purchase was reported. */
  activatedAt?: Maybe<Scalars['DateTime']['output']>;
  /** When they signed up. */
  createdAt: Scalars['DateTime']['output'];
  /** The referral's id. */
  id: Scalars['ID']['output'];
  /** Who signed up. */
  user: PublicUser;
};

/** A page of a list, newest first. */
export type ReferralConnection = {
  __typename: 'ReferralConnection';
  /** The items with their cursors. */
  edges: Array<ReferralEdge>;
  /** The items. */
  nodes: Array<Referral>;
  /** Where this page ends. */
  pageInfo: PageInfo;
};

/** An item with its place in the list. */
export type ReferralEdge = {
  __typename: 'ReferralEdge';
  /** Pass it as `after` for the items that follow. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: Referral;
};

/** Someone signed up with the caller's referral code. */
export type ReferralSignup = {
  __typename: 'ReferralSignup';
  /** When they signed up. */
  timestamp: Scalars['DateTime']['output'];
  /** The caller's count with this signup, which numbers the events from 1. */
  totalReferrals: Scalars['Int']['output'];
  /** Their email at sign-up, unless REFERRAL_EMAILS is off. */
  userEmail?: Maybe<Scalars['String']['output']>;
  /** The new user. */
  userId: Scalars['ID']['output'];
  /** Their full name at sign-up, or a placeholder if they are deleted or restricted. */
  userName: Scalars['String']['output'];
};

/** What came of a user's referral code. */
export type ReferralStats = {
  __typename: 'ReferralStats';
  /** Those of them that were activated. */
  activeReferrals: Scalars['Int']['output'];
  /** The points earned through them. */
  totalEarned: Scalars['Int']['output'];
  /** Signups with the code. It never falls. */
  totalReferrals: Scalars['Int']['output'];
};

/** The start of a sign-up. The password comes later, with the code. */
export type RegisterInput = {
  /** Must be true if `settings.termsVersion` is set. */
  acceptTerms?: InputMaybe<Scalars['Boolean']['input']>;
  /** Where the code is sent. */
  email: Scalars['String']['input'];
  /** Without any name, placeholders in the user's language. */
  firstName?: InputMaybe<Scalars['String']['input']>;
  /** A BCP 47 tag. Without it, Accept-Language decides. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Empty if only a first name is given. */
  lastName?: InputMaybe<Scalars['String']['input']>;
  /** The referrer's code. One that does not count is ignored, unless `settings.signup` asks for one. */
  referralCode?: InputMaybe<Scalars['String']['input']>;
  /** One of `settings.signupRoles`. The first is the default. */
  role?: InputMaybe<Scalars['String']['input']>;
};

/** Why a message cannot be sent again. */
export type ResendObstacle =
  /** The address is no longer the user's. */
  | 'ADDRESS_CHANGED'
  /** The settings no longer provide a way to deliver it. */
  | 'CHANNEL_OFF'
  /** Its code or link no longer works, or was not kept. */
  | 'CODE_OR_LINK'
  /** An attempt is under way, or about to begin. */
  | 'UNDER_WAY'
  /** It was encrypted with a secret that KITH_SECRET no longer lists. */
  | 'UNREADABLE';

/** Either the link's token, or an identifier with its code. */
export type ResetPasswordInput = {
  /** The six digits from the message. */
  code?: InputMaybe<Scalars['String']['input']>;
  /** As given to `requestPasswordReset`. */
  identifier?: InputMaybe<Scalars['String']['input']>;
  /** A weak one spends neither link nor code. */
  newPassword: Scalars['String']['input'];
  /** The `token` in the link's fragment. */
  token?: InputMaybe<Scalars['String']['input']>;
};

/** A restriction on an account. */
export type Restriction = {
  __typename: 'Restriction';
  /** What it forbids. */
  kind: RestrictionKind;
  /** Why. The user can read it. */
  reason: Scalars['String']['output'];
  /** When it began. */
  since: Scalars['DateTime']['output'];
  /** When it ends. Null if it holds until lifted. */
  until?: Maybe<Scalars['DateTime']['output']>;
};

/** The ways to restrict an account. */
export type RestrictionKind =
  /** No sign-in, and the identifiers stay barred after a purge. */
  | 'BAN'
  /** The user can sign in, read, secure, export and delete, and no more. */
  | 'BLOCK'
  /** For a suspected theft: no sign-in, until lifted or a password reset. */
  | 'LOCK'
  /** No sign-in. */
  | 'SUSPEND';

/** A row of the role table. */
export type Role = {
  __typename: 'Role';
  /** The roles whose permissions it also has. */
  inherits: Array<Scalars['String']['output']>;
  /** Whether it counts only in a session with two factors. */
  mfaRequired: Scalars['Boolean']['output'];
  /** In upper case. */
  name: Scalars['String']['output'];
  /** What it grants, with what it inherits. */
  permissions: Array<Scalars['String']['output']>;
};

/** One sign-in on one device. */
export type Session = {
  __typename: 'Session';
  /** The origin of the app that it was handed over to, from Kith's pages. */
  app?: Maybe<Scalars['String']['output']>;
  /** Such as `Firefox`. */
  browser?: Maybe<Scalars['String']['output']>;
  /** When it began. */
  createdAt: Scalars['DateTime']['output'];
  /** Such as `desktop`, `mobile` or `tablet`. */
  deviceType?: Maybe<Scalars['String']['output']>;
  /** When it ends unless it is refreshed. */
  expiresAt: Scalars['DateTime']['output'];
  /** The id, which is also the `sid` of its access tokens. */
  id: Scalars['ID']['output'];
  /** The address that signed in. */
  ipAddress?: Maybe<Scalars['String']['output']>;
  /** Neither revoked nor expired. */
  isActive: Scalars['Boolean']['output'];
  /** Whether this request is made in it. */
  isCurrent: Scalars['Boolean']['output'];
  /** Its latest refresh, or its beginning. */
  lastUsedAt: Scalars['DateTime']['output'];
  /** The place that a trusted proxy's header named. */
  location?: Maybe<Scalars['String']['output']>;
  /** How the user signed in, such as `password` or `code`. It is `impersonation` if staff act as the user. */
  method: Scalars['String']['output'];
  /** Such as `macOS` or `Android`. */
  operatingSystem?: Maybe<Scalars['String']['output']>;
  /** When it was ended early. */
  revokedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Why, such as `signed_out` or `token_reused`. */
  revokedReason?: Maybe<Scalars['String']['output']>;
  /** The User-Agent header at sign-in. */
  userAgent?: Maybe<Scalars['String']['output']>;
};

/** What a front end needs to draw its forms. */
export type Settings = {
  __typename: 'Settings';
  /** The application's name. */
  appName: Scalars['String']['output'];
  /** The application's address, where Kith's pages lead if no `return_to` is given. */
  appUrl?: Maybe<Scalars['String']['output']>;
  /** The application's colour, such as `#0f766e`. */
  brandColor: Scalars['String']['output'];
  /** The captcha that is on: `off`, `altcha` or `turnstile`. */
  captcha: Scalars['String']['output'];
  /** Only in `kith dev`: the first admin's email, unless ADMIN_PASSWORD is set. */
  devAdminEmail?: Maybe<Scalars['String']['output']>;
  /** Those of `wallets`, `referrals` and `points` that are off. */
  disabledFeatures: Array<Scalars['String']['output']>;
  /** Whether staff can impersonate users. */
  impersonationEnabled: Scalars['Boolean']['output'];
  /** The languages of the pages and messages, as tags. The first is the default. */
  languages: Array<Scalars['String']['output']>;
  /** The levels, lowest first. */
  levels: Array<Level>;
  /** The application's logo. */
  logoUrl?: Maybe<Scalars['String']['output']>;
  /** The fewest characters that a password may have. */
  passwordMinLength: Scalars['Int']['output'];
  /** What the profile page shows beside the name, as PROFILE_FIELDS lists it. */
  profileFields: Array<Scalars['String']['output']>;
  /** The identity providers that are set up. */
  providers: Array<Scalars['String']['output']>;
  /** The points that an activated referral earns. 0 if points or referrals are off. */
  referralReward: Scalars['Int']['output'];
  /** Those of `password`, `code`, `link`, `passkey`, `provider` and `wallet` that are on. */
  signInMethods: Array<Scalars['String']['output']>;
  /** Who may sign up: anyone (`open`), those with a `referral` code, or nobody (`invite`). */
  signup: Scalars['String']['output'];
  /** Whether a new account needs a verified email, as under SIGNUP_DOMAINS. */
  signupNeedsEmail: Scalars['Boolean']['output'];
  /** The roles to choose from at sign-up. The first is the default. */
  signupRoles: Array<Scalars['String']['output']>;
  /** Whether codes can be sent to phones. */
  smsEnabled: Scalars['Boolean']['output'];
  /** Where the terms can be read. */
  termsUrl?: Maybe<Scalars['String']['output']>;
  /** If set, creating an account needs `acceptTerms`. */
  termsVersion?: Maybe<Scalars['String']['output']>;
  /** Whether Kith's pages offer TON Connect, and `/tonconnect-manifest.json` is served. */
  tonConnectEnabled: Scalars['Boolean']['output'];
  /** The custom fields that their owner may read. */
  userFields: Array<UserField>;
};

/** A session, or a request for the second factor. */
export type SignInResult = AuthPayload | MfaChallenge;

/** How far a sign-out of everyone has come. */
export type SignOutProgress = {
  __typename: 'SignOutProgress';
  /** False if Kith goes on in the background, as it does beyond 10,000 users. */
  isFinished: Scalars['Boolean']['output'];
};

/** Details for the account, used only if this call creates one. */
export type SignupInput = {
  /** Must be true if `settings.termsVersion` is set. */
  acceptTerms?: InputMaybe<Scalars['Boolean']['input']>;
  /** Without any name, placeholders in the user's language. */
  firstName?: InputMaybe<Scalars['String']['input']>;
  /** A BCP 47 tag. Without it, Accept-Language decides. */
  language?: InputMaybe<Scalars['String']['input']>;
  /** Empty if only a first name is given. */
  lastName?: InputMaybe<Scalars['String']['input']>;
  /** The referrer's code. One that does not count is ignored, unless `settings.signup` asks for one. */
  referralCode?: InputMaybe<Scalars['String']['input']>;
  /** One of `settings.signupRoles`. The first is the default. */
  role?: InputMaybe<Scalars['String']['input']>;
};

export type Subscription = {
  __typename: 'Subscription';
  /** For any API key: whose tokens to check with `myAccess`. It begins with what came before it, and sends several times a second while it is complete. */
  accessChanges: AccessChanges;
  /** Changes to the caller's own account, while the socket is open. */
  accountEvent: AccountEvent;
  /** Signups with the caller's referral code, in order. */
  referralSignup: ReferralSignup;
};


export type SubscriptionReferralSignupArgs = {
  after?: InputMaybe<Scalars['Int']['input']>;
};

/** What to expect of an access token. */
export type TokenIssuer = {
  __typename: 'TokenIssuer';
  /** Its `aud`. */
  audience: Scalars['String']['output'];
  /** Its `iss`. */
  issuer: Scalars['String']['output'];
};

/** A session's tokens. */
export type Tokens = {
  __typename: 'Tokens';
  /** A JWT. Send it as `Authorization: Bearer <accessToken>`. */
  accessToken: Scalars['String']['output'];
  /** Call `refreshSession` before then. */
  accessTokenExpiresAt: Scalars['DateTime']['output'];
  /** For one call of `refreshSession`. Null when it went into the cookie. */
  refreshToken?: Maybe<Scalars['String']['output']>;
};

/** A TON wallet's answer to a challenge: the ton_proof of TON Connect. */
export type TonProofInput = {
  /** `proof.domain.value`. */
  domain: Scalars['String']['input'];
  /** `proof.payload`, which is the challenge's `nonce`. */
  payload: Scalars['String']['input'];
  /** `proof.signature`, in base64. */
  signature: Scalars['String']['input'];
  /** `account.walletStateInit`, in base64. */
  stateInit: Scalars['String']['input'];
  /** `proof.timestamp`, in Unix seconds. */
  timestamp: Scalars['Float']['input'];
};

/** A new secret for an authenticator app, in three forms. */
export type TotpEnrollment = {
  __typename: 'TotpEnrollment';
  /** The link as a QR code: an SVG document. */
  qrCodeSvg: Scalars['String']['output'];
  /** Base32, for typing by hand. */
  secret: Scalars['String']['output'];
  /** An `otpauth://` link, which opens the app on a phone. */
  uri: Scalars['String']['output'];
};

/** Omitted keeps a value and null clears it, at every depth. */
export type UpdateProfileInput = {
  /** A new one needs a fresh session, and waits in `pendingEmail` for `verifyContactCode`. The current one cancels that. Null removes it. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. With no name left, the placeholders return. */
  firstName?: InputMaybe<Scalars['String']['input']>;
  /** Null or a blank string clears it. */
  lastName?: InputMaybe<Scalars['String']['input']>;
  /** Like `email`, with `pendingPhone` and a code by SMS. Null or a blank string removes it. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Language, currency and notifications. */
  preferences?: InputMaybe<PreferencesInput>;
  /** Personal details. */
  profile?: InputMaybe<ProfileInput>;
  /** Unique whatever its case. Null or a blank string gives it up. */
  username?: InputMaybe<Scalars['String']['input']>;
};

/** Omitted keeps a value and null clears it, at every depth. */
export type UpdateUserInput = {
  /** A new one takes effect at once, needs a fresh session or an API key, and is unverified without `verified`. Null removes it. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** Their id in your own system. Unique. Null or a blank string clears it. */
  externalId?: InputMaybe<Scalars['String']['input']>;
  /** Null clears it. With no name left, the placeholders return. */
  firstName?: InputMaybe<Scalars['String']['input']>;
  /** Null or a blank string clears it. */
  lastName?: InputMaybe<Scalars['String']['input']>;
  /** Like `email`. Null or a blank string removes it. */
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Personal details. */
  profile?: InputMaybe<ProfileInput>;
  /** Unique whatever its case. Null or a blank string gives it up. */
  username?: InputMaybe<Scalars['String']['input']>;
  /** Whether the `email` and `phone` given here count as verified. Alone, it is for the user's only address. */
  verified?: InputMaybe<Scalars['Boolean']['input']>;
};

/** An account. Only its owner and holders of `view_users` see it; others get PublicUser. */
export type User = {
  __typename: 'User';
  /** The linked providers, oldest first. */
  accounts: Array<LinkedAccount>;
  /** Sign-ins, wrong passwords and second factors, and all else that happened to the account. */
  activity: AuditEventConnection;
  /** How the account was created: `email`, `phone` or a provider's name. */
  authProvider: Scalars['String']['output'];
  /** When the account was created. */
  createdAt: Scalars['DateTime']['output'];
  /** When it was erased. */
  deletedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The permissions held apart from any role. */
  directPermissions: Array<Scalars['String']['output']>;
  /** In lower case, with an ASCII domain. */
  email?: Maybe<Scalars['String']['output']>;
  /** When the user proved the email. */
  emailVerifiedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The id that another system gave this user. */
  externalId?: Maybe<Scalars['String']['output']>;
  /** A placeholder if the user has no name. Empty if they gave only a last name. */
  firstName: Scalars['String']['output'];
  /** The first and the last name. */
  fullName: Scalars['String']['output'];
  /** Whether the user has set a password. */
  hasPassword: Scalars['Boolean']['output'];
  /** Whether the user gave no name, so that the names are placeholders. */
  hasPlaceholderName: Scalars['Boolean']['output'];
  /** The id, which is also the `sub` of access tokens. */
  id: Scalars['ID']['output'];
  /** Whether the user has proven the email. */
  isEmailVerified: Scalars['Boolean']['output'];
  /** Whether the user has proven the phone. */
  isPhoneVerified: Scalars['Boolean']['output'];
  /** The latest sign-in or refresh, to within 5 minutes. */
  lastActiveAt?: Maybe<Scalars['DateTime']['output']>;
  /** The latest sign-in. */
  lastLoginAt?: Maybe<Scalars['DateTime']['output']>;
  /** A placeholder if the user has no name. Empty if they gave only a first name. */
  lastName: Scalars['String']['output'];
  /** How often the user has signed in. */
  loginCount: Scalars['Int']['output'];
  /** Whether the user wants a mail after a sign-in from a new device. Null with NEW_DEVICE_NOTICES=off. */
  newDeviceNotices?: Maybe<Scalars['Boolean']['output']>;
  /** The passkeys, oldest first. */
  passkeys: Array<Passkey>;
  /** When the password was last set. */
  passwordChangedAt?: Maybe<Scalars['DateTime']['output']>;
  /** A new email that waits for its code. */
  pendingEmail?: Maybe<Scalars['String']['output']>;
  /** A new phone that waits for its code. */
  pendingPhone?: Maybe<Scalars['String']['output']>;
  /** Granted directly or through a role. An impersonation has none of Kith's own. */
  permissions: Array<Scalars['String']['output']>;
  /** In E.164 form. */
  phone?: Maybe<Scalars['String']['output']>;
  /** When the user proved the phone. */
  phoneVerifiedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The points ledger. */
  pointTransactions: PointTransactionConnection;
  /** The balance of the points ledger. */
  points: Points;
  /** Language, currency and notifications. */
  preferences: Preferences;
  /** Personal details. */
  profile: Profile;
  /** The latest changes to this user's details, newest first: 200 of theirs, and 200 of staff's. */
  profileUpdates: ProfileUpdateConnection;
  /** How many recovery codes are still unused. */
  recoveryCodesLeft: Scalars['Int']['output'];
  /** What others give at sign-up to name this user as their referrer. */
  referralCode: Scalars['String']['output'];
  /** A link to share. It leads to the sign-up page with the code. */
  referralLink: Scalars['String']['output'];
  /** What came of the referral code. */
  referralStats: ReferralStats;
  /** Who signed up with this user's code. */
  referrals: ReferralConnection;
  /** Whose code this user signed up with. */
  referredBy?: Maybe<PublicUser>;
  /** The restrictions in force. */
  restrictions: Array<Restriction>;
  /** The highest-ranked of `roles`. */
  role: Scalars['String']['output'];
  /** As assigned, highest first, with USER and without the inherited ones. */
  roles: Array<Scalars['String']['output']>;
  /** The sessions, newest first. A user has 100 live ones at most, beside impersonations. */
  sessions: Array<Session>;
  /** The state of the account. */
  status: UserStatus;
  /** Whether a Telegram identity is linked. */
  telegramVerified: Scalars['Boolean']['output'];
  /** When those terms were accepted. */
  termsAcceptedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The version of the terms last accepted. */
  termsVersion?: Maybe<Scalars['String']['output']>;
  /** Whether signing in takes a TOTP or recovery code as well. */
  twoFactorEnabled: Scalars['Boolean']['output'];
  /** When its details last changed. */
  updatedAt: Scalars['DateTime']['output'];
  /** As typed, and unique whatever its case. */
  username?: Maybe<Scalars['String']['output']>;
  /** A UUID v4, for systems that want one. */
  uuid: Scalars['ID']['output'];
  /** The linked wallets, oldest first. */
  wallets: Array<Wallet>;
};


/** An account. Only its owner and holders of `view_users` see it; others get PublicUser. */
export type UserActivityArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
};


/** An account. Only its owner and holders of `view_users` see it; others get PublicUser. */
export type UserPointTransactionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
};


/** An account. Only its owner and holders of `view_users` see it; others get PublicUser. */
export type UserProfileUpdatesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
};


/** An account. Only its owner and holders of `view_users` see it; others get PublicUser. */
export type UserReferralsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
};


/** An account. Only its owner and holders of `view_users` see it; others get PublicUser. */
export type UserSessionsArgs = {
  includeEnded?: Scalars['Boolean']['input'];
};

/** A page of a list, newest first. */
export type UserConnection = {
  __typename: 'UserConnection';
  /** The items with their cursors. */
  edges: Array<UserEdge>;
  /** The items. */
  nodes: Array<User>;
  /** Where this page ends. */
  pageInfo: PageInfo;
  /** How many users match, on all pages. Past 10000, see `totalCountAccuracy`. */
  totalCount: Scalars['Int']['output'];
  /** How to read `totalCount`. */
  totalCountAccuracy: CountAccuracy;
};

/** An item with its place in the list. */
export type UserEdge = {
  __typename: 'UserEdge';
  /** Pass it as `after` for the items that follow. */
  cursor: Scalars['String']['output'];
  /** The item. */
  node: User;
};

/** A custom field, as `userFields` in KITH_CONFIG has it. */
export type UserField = {
  __typename: 'UserField';
  /** Its value where none is given. */
  default?: Maybe<Scalars['JSON']['output']>;
  /** What a form calls it. */
  label?: Maybe<Scalars['String']['output']>;
  /** The most characters of a string or of json. */
  maxLength?: Maybe<Scalars['Int']['output']>;
  /** Its name in `custom`. */
  name: Scalars['String']['output'];
  /** The only values that it takes. */
  options?: Maybe<Array<Scalars['String']['output']>>;
  /** Who may read it: `staff`, the `owner` too, or the `public`. */
  read: Scalars['String']['output'];
  /** Whether a new account needs it. It cannot be cleared. */
  required: Scalars['Boolean']['output'];
  /** Whether staff can find users by it. */
  searchable: Scalars['Boolean']['output'];
  /** `string`, `int`, `float`, `boolean`, `date` or `json`. */
  type: Scalars['String']['output'];
  /** Whether no two users may share a value. */
  unique: Scalars['Boolean']['output'];
  /** Who may write it: `staff`, or the `owner` too. */
  write: Scalars['String']['output'];
};

/** Narrows a list of users. All that is given must hold. */
export type UserFilter = {
  /** How the account was created. */
  authProvider?: InputMaybe<Scalars['String']['input']>;
  /** Up to 100 ids. Deleted users match too. */
  ids?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** A role as assigned. USER matches all. */
  role?: InputMaybe<Scalars['String']['input']>;
  /** The start of a name, email, phone or username, or a whole @domain, id, uuid, externalId or proven wallet address. */
  search?: InputMaybe<Scalars['String']['input']>;
  /** Without it, all but DELETED. */
  status?: InputMaybe<UserStatus>;
};

/** The users in numbers. */
export type UserStats = {
  __typename: 'UserStats';
  /** How the accounts were created, commonest first. */
  byAuthProvider: Array<Count>;
  /** Every role, highest first, by its assigned holders. */
  byRole: Array<Count>;
  /** Every status, DELETED too. */
  byStatus: Array<Count>;
  /** Null if every user was counted for this call. Else the last full count, at most 30 minutes ago. Sign-ups and erasures since then are included, and other changes may not be. */
  countedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Every UTC day as YYYY-MM-DD, ending today. Accounts deleted since count too. */
  signupsByDay: Array<Count>;
  /** All users but the deleted. */
  total: Scalars['Int']['output'];
};

/** The state of an account. */
export type UserStatus =
  /** Neither suspended, banned nor deleted. It may be locked or blocked. */
  | 'ACTIVE'
  /** Erased. Only the id remains, so that references hold. */
  | 'DELETED'
  /** Suspended or banned. */
  | 'SUSPENDED';

/** The end of a sign-up. */
export type VerifyEmailCodeInput = {
  /** The six digits from the mail. */
  code: Scalars['String']['input'];
  /** The address given to `register`. */
  email: Scalars['String']['input'];
  /** Without one, the account signs in by its other methods. */
  password?: InputMaybe<Scalars['String']['input']>;
};

/** A crypto wallet that is linked to an account. */
export type Wallet = {
  __typename: 'Wallet';
  /** EIP-55 for EVM, and the non-bounceable form for TON. */
  address: Scalars['String']['output'];
  /** Whether it was linked with `allowSignIn`. */
  allowsSignIn: Scalars['Boolean']['output'];
  /** Stays the same when the wallet is linked again. */
  id: Scalars['ID']['output'];
  /** When it was last proven. */
  proofTimestamp?: Maybe<Scalars['DateTime']['output']>;
  /** Whether the user proved that it is theirs. If not, it is only their word. */
  proofVerified: Scalars['Boolean']['output'];
  /** The wallet app, as the client named it. */
  provider: Scalars['String']['output'];
  /** Its family of chains. */
  type: WalletType;
};

/** Something for a wallet to sign. It works once. */
export type WalletChallenge = {
  __typename: 'WalletChallenge';
  /** When it stops working. */
  expiresAt: Scalars['DateTime']['output'];
  /** An EVM wallet signs this EIP-4361 message. Null for TON. */
  message?: Maybe<Scalars['String']['output']>;
  /** A TON wallet takes this as its ton_proof payload. */
  nonce: Scalars['String']['output'];
};

/** What to make a wallet challenge for. */
export type WalletChallengeInput = {
  /** The only wallet that may answer. Required for EVM. */
  address?: InputMaybe<Scalars['String']['input']>;
  /** For EVM: the chain in use. Without it, 1. */
  chainId?: InputMaybe<Scalars['Int']['input']>;
  /** LINK needs a signed-in caller. */
  purpose?: WalletPurpose;
  /** The kind of wallet that will sign. */
  type: WalletType;
};

/** A wallet, and the proof that the caller holds it. */
export type WalletInput = {
  /** Its address, in any usual form. */
  address: Scalars['String']['input'];
  /** Required for EVM. */
  evmProof?: InputMaybe<EvmProofInput>;
  /** The wallet app. For a new link the default is `evm` or `telegram-wallet`. */
  provider?: InputMaybe<Scalars['String']['input']>;
  /** For TON. Without it, the wallet is linked as unproven. */
  tonProof?: InputMaybe<TonProofInput>;
  /** Its family of chains. */
  type: WalletType;
};

/** What a challenge is for. It works for nothing else. */
export type WalletPurpose =
  /** Linking the wallet to the caller's account. */
  | 'LINK'
  /** Signing in with the wallet. */
  | 'SIGN_IN';

/** The family of chains that a wallet belongs to. */
export type WalletType =
  /** Ethereum and the chains that share its addresses. */
  | 'EVM'
  /** The Open Network. */
  | 'TON';

export type KeyFragment = { __typename: 'ApiKey', id: string, name: string, permissions: Array<string>, expiresAt?: string | null, lastUsedAt?: string | null, revokedAt?: string | null };

export type CreateApiKeyMutationVariables = Exact<{
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']> | Scalars['String']['input'];
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type CreateApiKeyMutation = { createApiKey: { __typename: 'NewApiKey', secret: string, apiKey: { __typename: 'ApiKey', id: string, name: string, permissions: Array<string>, expiresAt?: string | null, lastUsedAt?: string | null, revokedAt?: string | null } } };

export type RevokeApiKeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeApiKeyMutation = { revokeApiKey: { __typename: 'ApiKey', id: string, name: string, permissions: Array<string>, expiresAt?: string | null, lastUsedAt?: string | null, revokedAt?: string | null } };

export type ApiKeysQueryVariables = Exact<{ [key: string]: never; }>;


export type ApiKeysQuery = { apiKeys: Array<{ __typename: 'ApiKey', id: string, name: string, permissions: Array<string>, expiresAt?: string | null, lastUsedAt?: string | null, revokedAt?: string | null }> };

export type RolesQueryVariables = Exact<{ [key: string]: never; }>;


export type RolesQuery = { roles: Array<{ __typename: 'Role', name: string, inherits: Array<string>, permissions: Array<string>, mfaRequired: boolean }> };

export type AuditPageFragment = { __typename: 'AuditEventConnection', nodes: Array<{ __typename: 'AuditEvent', id: string, type: string, userId?: string | null, actorId?: string | null, ipAddress?: string | null, details?: unknown | null }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } };

export type AuditLogQueryVariables = Exact<{
  userId?: InputMaybe<Scalars['ID']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AuditLogQuery = { auditLog: { __typename: 'AuditEventConnection', nodes: Array<{ __typename: 'AuditEvent', id: string, type: string, userId?: string | null, actorId?: string | null, ipAddress?: string | null, details?: unknown | null }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } };

export type MyActivityQueryVariables = Exact<{ [key: string]: never; }>;


export type MyActivityQuery = { me?: { __typename: 'User', id: string, activity: { __typename: 'AuditEventConnection', nodes: Array<{ __typename: 'AuditEvent', id: string, type: string, userId?: string | null, actorId?: string | null, ipAddress?: string | null, details?: unknown | null }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } } | null };

export type AccountEventSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type AccountEventSubscription = { accountEvent: { __typename: 'AccountEvent', type: AccountEventType, user: { __typename: 'User', id: string, firstName: string, roles: Array<string> } } };

export type RevertEmailChangeMutationVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type RevertEmailChangeMutation = { revertEmailChange: boolean };

export type AcceptTermsMutationVariables = Exact<{ [key: string]: never; }>;


export type AcceptTermsMutation = { acceptTerms: { __typename: 'User', id: string, termsVersion?: string | null, termsAcceptedAt?: string | null } };

export type ExportMyDataMutationVariables = Exact<{
  page?: InputMaybe<Scalars['Int']['input']>;
}>;


export type ExportMyDataMutation = { exportMyData: unknown };

export type DeleteAccountMutationVariables = Exact<{ [key: string]: never; }>;


export type DeleteAccountMutation = { deleteAccount: boolean };

export type PurgeUserMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type PurgeUserMutation = { purgeUser: boolean };

export type ManagedUserFragment = { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type SetRolesMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  roles: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type SetRolesMutation = { setRoles: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type SetPermissionsMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  permissions: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type SetPermissionsMutation = { setPermissions: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type RestrictUserMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  kind: RestrictionKind;
  reason: Scalars['String']['input'];
  until?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type RestrictUserMutation = { restrictUser: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type RestoreUserMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  kind?: InputMaybe<RestrictionKind>;
}>;


export type RestoreUserMutation = { restoreUser: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type RevokeUserSessionsMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type RevokeUserSessionsMutation = { revokeUserSessions: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type CancelRevertLinksMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type CancelRevertLinksMutation = { revokeUserSessions: { __typename: 'User', id: string } };

export type LiftBarMutationVariables = Exact<{
  kind: IdentifierKind;
  identifier: Scalars['String']['input'];
}>;


export type LiftBarMutation = { liftBar: boolean };

export type ResetMfaMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type ResetMfaMutation = { resetMfa: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type UserByIdQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UserByIdQuery = { user?: { __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } | null };

export type UsersQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type UsersQuery = { users: { __typename: 'UserConnection', nodes: Array<{ __typename: 'User', id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } };

export type UserStatsQueryVariables = Exact<{
  days?: Scalars['Int']['input'];
}>;


export type UserStatsQuery = { userStats: { __typename: 'UserStats', total: number, countedAt?: string | null, byStatus: Array<{ __typename: 'Count', key: string, count: number }>, byRole: Array<{ __typename: 'Count', key: string, count: number }>, byAuthProvider: Array<{ __typename: 'Count', key: string, count: number }>, signupsByDay: Array<{ __typename: 'Count', key: string, count: number }> } };

export type SignInWithTicketMutationVariables = Exact<{
  ticket: Scalars['String']['input'];
  verifier: Scalars['String']['input'];
}>;


export type SignInWithTicketMutation = { signInWithTicket: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type OpenServerSessionMutationVariables = Exact<{
  ticket: Scalars['String']['input'];
  verifier: Scalars['String']['input'];
}>;


export type OpenServerSessionMutation = { openServerSession: string };

export type ResumeServerSessionMutationVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type ResumeServerSessionMutation = { resumeServerSession: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type MyAppsQueryVariables = Exact<{ [key: string]: never; }>;


export type MyAppsQuery = { me?: { __typename: 'User', id: string, sessions: Array<{ __typename: 'Session', id: string, app?: string | null, isCurrent: boolean, userAgent?: string | null, expiresAt: string }> } | null };

export type AccessChangesSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type AccessChangesSubscription = { accessChanges: { __typename: 'AccessChanges', userIds: Array<string>, issuedBefore: string, allIssuedBefore?: string | null } };

export type RequestSignInCodeMutationVariables = Exact<{
  identifier: Scalars['String']['input'];
}>;


export type RequestSignInCodeMutation = { requestSignInCode: { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string } };

export type SignInWithCodeMutationVariables = Exact<{
  identifier: Scalars['String']['input'];
  code: Scalars['String']['input'];
  signup?: InputMaybe<SignupInput>;
}>;


export type SignInWithCodeMutation = { signInWithCode:
    | { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } }
    | { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string }
   };

export type RequestMagicLinkMutationVariables = Exact<{
  email: Scalars['String']['input'];
  returnTo?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestMagicLinkMutation = { requestMagicLink: { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string } };

export type SignInWithLinkMutationVariables = Exact<{
  token: Scalars['String']['input'];
}>;


export type SignInWithLinkMutation = { signInWithLink:
    | { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } }
    | { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string }
   };

export type ChangePasswordMutationVariables = Exact<{
  currentPassword?: InputMaybe<Scalars['String']['input']>;
  newPassword: Scalars['String']['input'];
}>;


export type ChangePasswordMutation = { changePassword: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type RequestPasswordResetMutationVariables = Exact<{
  identifier: Scalars['String']['input'];
  returnTo?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestPasswordResetMutation = { requestPasswordReset: { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string } };

export type ResetPasswordMutationVariables = Exact<{
  input: ResetPasswordInput;
}>;


export type ResetPasswordMutation = { resetPassword: boolean };

export type SignedInFragment = { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } };

type SignInOutcome_AuthPayload_Fragment = { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } };

type SignInOutcome_MfaChallenge_Fragment = { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string };

export type SignInOutcomeFragment =
  | SignInOutcome_AuthPayload_Fragment
  | SignInOutcome_MfaChallenge_Fragment
;

export type SentFragment = { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string };

export type RegisterMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type RegisterMutation = { register: { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string } };

export type ResendVerificationMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type ResendVerificationMutation = { resendVerification: { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string } };

export type VerifyEmailCodeMutationVariables = Exact<{
  input: VerifyEmailCodeInput;
}>;


export type VerifyEmailCodeMutation = { verifyEmailCode: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type SignInWithPasswordMutationVariables = Exact<{
  identifier: Scalars['String']['input'];
  password: Scalars['String']['input'];
}>;


export type SignInWithPasswordMutation = { signInWithPassword:
    | { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } }
    | { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string }
   };

export type RefreshSessionMutationVariables = Exact<{
  refreshToken?: InputMaybe<Scalars['String']['input']>;
  attemptId?: InputMaybe<Scalars['String']['input']>;
}>;


export type RefreshSessionMutation = { refreshSession: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type SignOutMutationVariables = Exact<{
  everywhere?: Scalars['Boolean']['input'];
  refreshToken?: InputMaybe<Scalars['String']['input']>;
}>;


export type SignOutMutation = { signOut: boolean };

export type RevokeSessionMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeSessionMutation = { revokeSession: { __typename: 'Session', id: string, isActive: boolean, revokedReason?: string | null } };

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { me?: { __typename: 'User', id: string, uuid: string, email?: string | null, pendingEmail?: string | null, isEmailVerified: boolean, phone?: string | null, pendingPhone?: string | null, isPhoneVerified: boolean, username?: string | null, firstName: string, lastName: string, fullName: string, role: string, roles: Array<string>, permissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, termsVersion?: string | null, termsAcceptedAt?: string | null, loginCount: number, referralCode: string, referralLink: string, preferences: { __typename: 'Preferences', language: string }, profile: { __typename: 'Profile', id: string, isPublic: boolean }, referralStats: { __typename: 'ReferralStats', totalReferrals: number, activeReferrals: number, totalEarned: number }, referredBy?: { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null } | null } | null };

export type MySessionsQueryVariables = Exact<{
  includeEnded?: Scalars['Boolean']['input'];
}>;


export type MySessionsQuery = { me?: { __typename: 'User', id: string, sessions: Array<{ __typename: 'Session', id: string, isCurrent: boolean, isActive: boolean, method: string, ipAddress?: string | null, deviceType?: string | null, browser?: string | null, operatingSystem?: string | null, location?: string | null, expiresAt: string, revokedReason?: string | null }> } | null };

export type SettingsQueryVariables = Exact<{ [key: string]: never; }>;


export type SettingsQuery = { settings: { __typename: 'Settings', appName: string, signInMethods: Array<string>, providers: Array<string>, signupRoles: Array<string>, passwordMinLength: number, termsUrl?: string | null, termsVersion?: string | null, levels: Array<{ __typename: 'Level', level: number, name: string, minPoints: number }> } };

export type ReferralSignupSubscriptionVariables = Exact<{
  after?: InputMaybe<Scalars['Int']['input']>;
}>;


export type ReferralSignupSubscription = { referralSignup: { __typename: 'ReferralSignup', userId: string, userName: string, userEmail?: string | null, timestamp: string, totalReferrals: number } };

export type SignInToExistingAccountMutationVariables = Exact<{
  identifier: Scalars['String']['input'];
  code: Scalars['String']['input'];
}>;


export type SignInToExistingAccountMutation = { signInWithCode:
    | { __typename: 'AuthPayload' }
    | { __typename: 'MfaChallenge' }
   };

export type BeginPasskeyAutofillMutationVariables = Exact<{ [key: string]: never; }>;


export type BeginPasskeyAutofillMutation = { beginPasskeySignIn: unknown };

export type IsReferralCodeValidQueryVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type IsReferralCodeValidQuery = { isReferralCodeValid: boolean };

export type ImpersonateMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
}>;


export type ImpersonateMutation = { impersonate: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type ImpersonatedViewQueryVariables = Exact<{ [key: string]: never; }>;


export type ImpersonatedViewQuery = { me?: { __typename: 'User', id: string, permissions: Array<string>, loginCount: number, lastLoginAt?: string | null, lastActiveAt?: string | null, sessions: Array<{ __typename: 'Session', id: string, method: string, isCurrent: boolean, ipAddress?: string | null, userAgent?: string | null }>, activity: { __typename: 'AuditEventConnection', nodes: Array<{ __typename: 'AuditEvent', type: string, actorId?: string | null, isByStaff?: boolean | null, isImpersonated?: boolean | null, ipAddress?: string | null, details?: unknown | null }> }, profileUpdates: { __typename: 'ProfileUpdateConnection', nodes: Array<{ __typename: 'ProfileUpdate', changedFields: Array<string>, impersonatorId?: string | null }> } } | null };

export type ImpersonatedEditsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ImpersonatedEditsQuery = { user?: { __typename: 'User', profileUpdates: { __typename: 'ProfileUpdateConnection', nodes: Array<{ __typename: 'ProfileUpdate', impersonatorId?: string | null }> } } | null };

export type SignOutEveryoneMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutEveryoneMutation = { signOutEveryone: { __typename: 'SignOutProgress', isFinished: boolean } };

export type MyNewDeviceNoticesQueryVariables = Exact<{ [key: string]: never; }>;


export type MyNewDeviceNoticesQuery = { me?: { __typename: 'User', id: string, newDeviceNotices?: boolean | null } | null };

export type SetNewDeviceNoticesMutationVariables = Exact<{
  enabled: Scalars['Boolean']['input'];
}>;


export type SetNewDeviceNoticesMutation = { setNewDeviceNotices: { __typename: 'User', id: string, newDeviceNotices?: boolean | null } };

export type OutboxMessageFieldsFragment = { __typename: 'OutboxMessage', id: string, channel: OutboxChannel, kind?: string | null, state: OutboxState, userId?: string | null, recipient?: string | null, attempts: number, cause?: string | null, nextAttemptAt?: string | null, failure?: OutboxFailure | null, failedAt?: string | null, resendObstacle?: ResendObstacle | null, createdAt: string };

export type OutboxMessagesQueryVariables = Exact<{
  filter?: InputMaybe<OutboxFilter>;
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type OutboxMessagesQuery = { outboxMessages: { __typename: 'OutboxMessageConnection', nodes: Array<{ __typename: 'OutboxMessage', id: string, channel: OutboxChannel, kind?: string | null, state: OutboxState, userId?: string | null, recipient?: string | null, attempts: number, cause?: string | null, nextAttemptAt?: string | null, failure?: OutboxFailure | null, failedAt?: string | null, resendObstacle?: ResendObstacle | null, createdAt: string }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } };

export type ResendMessageMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ResendMessageMutation = { resendMessage: { __typename: 'OutboxMessage', id: string, channel: OutboxChannel, kind?: string | null, state: OutboxState, userId?: string | null, recipient?: string | null, attempts: number, cause?: string | null, nextAttemptAt?: string | null, failure?: OutboxFailure | null, failedAt?: string | null, resendObstacle?: ResendObstacle | null, createdAt: string } };

export type PasskeyDetailsFragment = { __typename: 'Passkey', id: string, deviceName?: string | null, deviceType: PasskeyDeviceType, backedUp: boolean, createdAt: string, lastUsedAt?: string | null };

export type MyPasskeysQueryVariables = Exact<{ [key: string]: never; }>;


export type MyPasskeysQuery = { me?: { __typename: 'User', id: string, passkeys: Array<{ __typename: 'Passkey', id: string, deviceName?: string | null, deviceType: PasskeyDeviceType, backedUp: boolean, createdAt: string, lastUsedAt?: string | null }> } | null };

export type BeginPasskeyRegistrationMutationVariables = Exact<{ [key: string]: never; }>;


export type BeginPasskeyRegistrationMutation = { beginPasskeyRegistration: unknown };

export type FinishPasskeyRegistrationMutationVariables = Exact<{
  response: Scalars['JSON']['input'];
  deviceName?: InputMaybe<Scalars['String']['input']>;
}>;


export type FinishPasskeyRegistrationMutation = { finishPasskeyRegistration: { __typename: 'Passkey', id: string, deviceName?: string | null, deviceType: PasskeyDeviceType, backedUp: boolean, createdAt: string, lastUsedAt?: string | null } };

export type BeginPasskeySignInMutationVariables = Exact<{ [key: string]: never; }>;


export type BeginPasskeySignInMutation = { beginPasskeySignIn: unknown };

export type SignInWithPasskeyMutationVariables = Exact<{
  response: Scalars['JSON']['input'];
}>;


export type SignInWithPasskeyMutation = { signInWithPasskey:
    | { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } }
    | { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string }
   };

export type RenamePasskeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  deviceName: Scalars['String']['input'];
}>;


export type RenamePasskeyMutation = { renamePasskey: { __typename: 'Passkey', id: string, deviceName?: string | null, deviceType: PasskeyDeviceType, backedUp: boolean, createdAt: string, lastUsedAt?: string | null } };

export type RemovePasskeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemovePasskeyMutation = { removePasskey: { __typename: 'User', id: string, passkeys: Array<{ __typename: 'Passkey', id: string }> } };

export type LedgerEntryFragment = { __typename: 'PointTransaction', id: string, amount: number, reason: string, balance: number, createdAt: string };

export type PublicDetailsFragment = { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null };

export type ReferralDetailsFragment = { __typename: 'Referral', id: string, createdAt: string, activatedAt?: string | null, user: { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null } };

export type AwardPointsMutationVariables = Exact<{
  input: PointsInput;
}>;


export type AwardPointsMutation = { awardPoints: { __typename: 'PointTransaction', id: string, amount: number, reason: string, balance: number, createdAt: string } };

export type SpendPointsMutationVariables = Exact<{
  input: PointsInput;
}>;


export type SpendPointsMutation = { spendPoints: { __typename: 'PointTransaction', id: string, amount: number, reason: string, balance: number, createdAt: string } };

export type ActivateReferralMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
}>;


export type ActivateReferralMutation = { activateReferral?: { __typename: 'Referral', id: string, createdAt: string, activatedAt?: string | null, user: { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null } } | null };

export type LeaderboardQueryVariables = Exact<{
  first?: Scalars['Int']['input'];
}>;


export type LeaderboardQuery = { leaderboard: Array<{ __typename: 'LeaderboardEntry', rank: number, points: number, level: number, user?: { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null } | null }> };

export type PublicUserQueryVariables = Exact<{
  username: Scalars['String']['input'];
}>;


export type PublicUserQuery = { publicUser?: { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null } | null };

export type MyPointsQueryVariables = Exact<{
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MyPointsQuery = { me?: { __typename: 'User', points: { __typename: 'Points', total: number, available: number, used: number, level: number }, pointTransactions: { __typename: 'PointTransactionConnection', nodes: Array<{ __typename: 'PointTransaction', id: string, amount: number, reason: string, balance: number, createdAt: string }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } } | null };

export type MyReferralsQueryVariables = Exact<{
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MyReferralsQuery = { me?: { __typename: 'User', referralStats: { __typename: 'ReferralStats', totalReferrals: number, activeReferrals: number, totalEarned: number }, referrals: { __typename: 'ReferralConnection', nodes: Array<{ __typename: 'Referral', id: string, createdAt: string, activatedAt?: string | null, user: { __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null } }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } } | null };

export type DetailsFragment = { __typename: 'User', firstName: string, lastName: string, username?: string | null, email?: string | null, pendingEmail?: string | null, isEmailVerified: boolean, updatedAt: string, profile: { __typename: 'Profile', avatar?: string | null, bio?: string | null, website?: string | null, contactPhone?: string | null, birthDate?: string | null, timezone?: string | null, isPublic: boolean, address?: { __typename: 'Address', street?: string | null, city?: string | null, state?: string | null, zipCode?: string | null, country?: string | null } | null }, preferences: { __typename: 'Preferences', language: string, currency: string, notifications: { __typename: 'NotificationPreferences', email: boolean, sms: boolean, push: boolean } } };

export type MyDetailsQueryVariables = Exact<{ [key: string]: never; }>;


export type MyDetailsQuery = { me?: { __typename: 'User', firstName: string, lastName: string, username?: string | null, email?: string | null, pendingEmail?: string | null, isEmailVerified: boolean, updatedAt: string, profile: { __typename: 'Profile', avatar?: string | null, bio?: string | null, website?: string | null, contactPhone?: string | null, birthDate?: string | null, timezone?: string | null, isPublic: boolean, address?: { __typename: 'Address', street?: string | null, city?: string | null, state?: string | null, zipCode?: string | null, country?: string | null } | null }, preferences: { __typename: 'Preferences', language: string, currency: string, notifications: { __typename: 'NotificationPreferences', email: boolean, sms: boolean, push: boolean } } } | null };

export type MyProfileUpdatesQueryVariables = Exact<{
  first?: Scalars['Int']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MyProfileUpdatesQuery = { me?: { __typename: 'User', profileUpdates: { __typename: 'ProfileUpdateConnection', nodes: Array<{ __typename: 'ProfileUpdate', changedFields: Array<string>, previousValues: unknown, newValues: unknown, status: ProfileUpdateStatus }>, pageInfo: { __typename: 'PageInfo', hasNextPage: boolean, endCursor?: string | null } } } | null };

export type UpdateProfileMutationVariables = Exact<{
  input: UpdateProfileInput;
}>;


export type UpdateProfileMutation = { updateProfile: { __typename: 'User', firstName: string, lastName: string, username?: string | null, email?: string | null, pendingEmail?: string | null, isEmailVerified: boolean, updatedAt: string, profile: { __typename: 'Profile', avatar?: string | null, bio?: string | null, website?: string | null, contactPhone?: string | null, birthDate?: string | null, timezone?: string | null, isPublic: boolean, address?: { __typename: 'Address', street?: string | null, city?: string | null, state?: string | null, zipCode?: string | null, country?: string | null } | null }, preferences: { __typename: 'Preferences', language: string, currency: string, notifications: { __typename: 'NotificationPreferences', email: boolean, sms: boolean, push: boolean } } } };

export type VerifyContactCodeMutationVariables = Exact<{
  channel: Channel;
  code: Scalars['String']['input'];
}>;


export type VerifyContactCodeMutation = { verifyContactCode: { __typename: 'User', firstName: string, lastName: string, username?: string | null, email?: string | null, pendingEmail?: string | null, isEmailVerified: boolean, updatedAt: string, profile: { __typename: 'Profile', avatar?: string | null, bio?: string | null, website?: string | null, contactPhone?: string | null, birthDate?: string | null, timezone?: string | null, isPublic: boolean, address?: { __typename: 'Address', street?: string | null, city?: string | null, state?: string | null, zipCode?: string | null, country?: string | null } | null }, preferences: { __typename: 'Preferences', language: string, currency: string, notifications: { __typename: 'NotificationPreferences', email: boolean, sms: boolean, push: boolean } } } };

export type ResendContactCodeMutationVariables = Exact<{
  channel: Channel;
}>;


export type ResendContactCodeMutation = { resendContactCode: { __typename: 'CodeSent', to: string, message: string, expiresAt: string, resendAt: string } };

export type PublicUsersQueryVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type PublicUsersQuery = { publicUsers: Array<{ __typename: 'PublicUser', id: string, firstName: string, lastName?: string | null, username?: string | null, avatar?: string | null, bio?: string | null, website?: string | null } | null> };

export type LinkedProvidersFragment = { __typename: 'User', telegramVerified: boolean, accounts: Array<{ __typename: 'LinkedAccount', id: string, provider: string, providerAccountId: string, email?: string | null, createdAt: string }> };

export type SignInWithProviderMutationVariables = Exact<{
  input: ProviderInput;
  signup?: InputMaybe<SignupInput>;
}>;


export type SignInWithProviderMutation = { signInWithProvider:
    | { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } }
    | { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string }
   };

export type LinkProviderMutationVariables = Exact<{
  input: ProviderInput;
}>;


export type LinkProviderMutation = { linkProvider: { __typename: 'User', telegramVerified: boolean, accounts: Array<{ __typename: 'LinkedAccount', id: string, provider: string, providerAccountId: string, email?: string | null, createdAt: string }> } };

export type UnlinkProviderMutationVariables = Exact<{
  provider: Scalars['String']['input'];
}>;


export type UnlinkProviderMutation = { unlinkProvider: { __typename: 'User', telegramVerified: boolean, accounts: Array<{ __typename: 'LinkedAccount', id: string, provider: string, providerAccountId: string, email?: string | null, createdAt: string }> } };

export type MyProvidersQueryVariables = Exact<{ [key: string]: never; }>;


export type MyProvidersQuery = { me?: { __typename: 'User', authProvider: string, email?: string | null, pendingEmail?: string | null, firstName: string, lastName: string, telegramVerified: boolean, profile: { __typename: 'Profile', avatar?: string | null }, accounts: Array<{ __typename: 'LinkedAccount', id: string, provider: string, providerAccountId: string, email?: string | null, createdAt: string }> } | null };

export type OfferedProvidersQueryVariables = Exact<{ [key: string]: never; }>;


export type OfferedProvidersQuery = { redirectProviders: Array<string>, settings: { __typename: 'Settings', providers: Array<string> } };

export type ReturnUrlQueryVariables = Exact<{
  url: Scalars['String']['input'];
}>;


export type ReturnUrlQuery = { returnUrl: string };

export type AppUrlQueryVariables = Exact<{ [key: string]: never; }>;


export type AppUrlQuery = { settings: { __typename: 'Settings', appUrl?: string | null } };

export type EditUserMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  input: UpdateUserInput;
}>;


export type EditUserMutation = { updateUser: { __typename: 'User', username?: string | null, pendingEmail?: string | null, hasPlaceholderName: boolean, id: string, uuid: string, externalId?: string | null, email?: string | null, isEmailVerified: boolean, phone?: string | null, isPhoneVerified: boolean, fullName: string, roles: Array<string>, permissions: Array<string>, directPermissions: Array<string>, status: UserStatus, authProvider: string, hasPassword: boolean, twoFactorEnabled: boolean, profileUpdates: { __typename: 'ProfileUpdateConnection', nodes: Array<{ __typename: 'ProfileUpdate', previousValues: unknown, newValues: unknown, status: ProfileUpdateStatus, isByStaff: boolean }> }, restrictions: Array<{ __typename: 'Restriction', kind: RestrictionKind, reason: string, until?: string | null }>, profile: { __typename: 'Profile', bio?: string | null, isPublic: boolean, address?: { __typename: 'Address', city?: string | null, street?: string | null } | null } } };

export type UnlinkUserProviderMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  provider: Scalars['String']['input'];
}>;


export type UnlinkUserProviderMutation = { unlinkUserProvider: { __typename: 'User', telegramVerified: boolean, accounts: Array<{ __typename: 'LinkedAccount', id: string, provider: string, providerAccountId: string, email?: string | null, createdAt: string }> } };

export type UnlinkUserWalletMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  address: Scalars['String']['input'];
}>;


export type UnlinkUserWalletMutation = { unlinkUserWallet: { __typename: 'User', wallets: Array<{ __typename: 'Wallet', id: string, type: WalletType, address: string, provider: string, proofVerified: boolean, proofTimestamp?: string | null, allowsSignIn: boolean }> } };

export type UserCountQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
}>;


export type UserCountQuery = { users: { __typename: 'UserConnection', totalCount: number, totalCountAccuracy: CountAccuracy } };

export type SecondFactorStateFragment = { __typename: 'User', id: string, twoFactorEnabled: boolean, recoveryCodesLeft: number };

export type MySecondFactorQueryVariables = Exact<{ [key: string]: never; }>;


export type MySecondFactorQuery = { me?: { __typename: 'User', id: string, twoFactorEnabled: boolean, recoveryCodesLeft: number } | null };

export type BeginTotpEnrollmentMutationVariables = Exact<{ [key: string]: never; }>;


export type BeginTotpEnrollmentMutation = { beginTotpEnrollment: { __typename: 'TotpEnrollment', secret: string, uri: string, qrCodeSvg: string } };

export type ConfirmTotpMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type ConfirmTotpMutation = { confirmTotp: { __typename: 'RecoveryCodes', codes: Array<string>, user: { __typename: 'User', id: string, twoFactorEnabled: boolean, recoveryCodesLeft: number } } };

export type RegenerateRecoveryCodesMutationVariables = Exact<{ [key: string]: never; }>;


export type RegenerateRecoveryCodesMutation = { regenerateRecoveryCodes: { __typename: 'RecoveryCodes', codes: Array<string>, user: { __typename: 'User', id: string, twoFactorEnabled: boolean, recoveryCodesLeft: number } } };

export type DisableTotpMutationVariables = Exact<{ [key: string]: never; }>;


export type DisableTotpMutation = { disableTotp: { __typename: 'User', id: string, twoFactorEnabled: boolean, recoveryCodesLeft: number } };

export type CompleteMfaMutationVariables = Exact<{
  mfaToken: Scalars['String']['input'];
  code: Scalars['String']['input'];
}>;


export type CompleteMfaMutation = { completeMfa: { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } } };

export type LinkedWalletsFragment = { __typename: 'User', wallets: Array<{ __typename: 'Wallet', id: string, type: WalletType, address: string, provider: string, proofVerified: boolean, proofTimestamp?: string | null, allowsSignIn: boolean }> };

export type CreateWalletChallengeMutationVariables = Exact<{
  input: WalletChallengeInput;
}>;


export type CreateWalletChallengeMutation = { createWalletChallenge: { __typename: 'WalletChallenge', nonce: string, message?: string | null, expiresAt: string } };

export type LinkWalletMutationVariables = Exact<{
  input: WalletInput;
  allowSignIn?: Scalars['Boolean']['input'];
}>;


export type LinkWalletMutation = { linkWallet: { __typename: 'User', wallets: Array<{ __typename: 'Wallet', id: string, type: WalletType, address: string, provider: string, proofVerified: boolean, proofTimestamp?: string | null, allowsSignIn: boolean }> } };

export type UnlinkWalletMutationVariables = Exact<{
  address: Scalars['String']['input'];
}>;


export type UnlinkWalletMutation = { unlinkWallet: { __typename: 'User', wallets: Array<{ __typename: 'Wallet', id: string, type: WalletType, address: string, provider: string, proofVerified: boolean, proofTimestamp?: string | null, allowsSignIn: boolean }> } };

export type MyWalletsQueryVariables = Exact<{ [key: string]: never; }>;


export type MyWalletsQuery = { me?: { __typename: 'User', wallets: Array<{ __typename: 'Wallet', id: string, type: WalletType, address: string, provider: string, proofVerified: boolean, proofTimestamp?: string | null, allowsSignIn: boolean }> } | null };

export type SignInWithWalletMutationVariables = Exact<{
  input: WalletInput;
}>;


export type SignInWithWalletMutation = { signInWithWallet:
    | { __typename: 'AuthPayload', isNewUser: boolean, user: { __typename: 'User', id: string, email?: string | null, firstName: string, lastName: string, role: string, roles: Array<string>, referralCode: string, loginCount: number, hasPassword: boolean }, tokens: { __typename: 'Tokens', accessToken: string, accessTokenExpiresAt: string, refreshToken?: string | null } }
    | { __typename: 'MfaChallenge', mfaToken: string, expiresAt: string }
   };

export const KeyFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Key"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}}]}}]} as unknown as DocumentNode<KeyFragment, unknown>;
export const AuditPageFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AuditPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEventConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"actorId"}},{"kind":"Field","name":{"kind":"Name","value":"ipAddress"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]} as unknown as DocumentNode<AuditPageFragment, unknown>;
export const ManagedUserFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<ManagedUserFragment, unknown>;
export const SignedInFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<SignedInFragment, unknown>;
export const SignInOutcomeFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<SignInOutcomeFragment, unknown>;
export const SentFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<SentFragment, unknown>;
export const OutboxMessageFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OutboxMessageFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"OutboxMessage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"recipient"}},{"kind":"Field","name":{"kind":"Name","value":"attempts"}},{"kind":"Field","name":{"kind":"Name","value":"cause"}},{"kind":"Field","name":{"kind":"Name","value":"nextAttemptAt"}},{"kind":"Field","name":{"kind":"Name","value":"failure"}},{"kind":"Field","name":{"kind":"Name","value":"failedAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendObstacle"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<OutboxMessageFieldsFragment, unknown>;
export const PasskeyDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PasskeyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Passkey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"deviceName"}},{"kind":"Field","name":{"kind":"Name","value":"deviceType"}},{"kind":"Field","name":{"kind":"Name","value":"backedUp"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}}]}}]} as unknown as DocumentNode<PasskeyDetailsFragment, unknown>;
export const LedgerEntryFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LedgerEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PointTransaction"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<LedgerEntryFragment, unknown>;
export const PublicDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PublicDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PublicUser"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}}]} as unknown as DocumentNode<PublicDetailsFragment, unknown>;
export const ReferralDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ReferralDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Referral"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PublicDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"activatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PublicDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PublicUser"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}}]} as unknown as DocumentNode<ReferralDetailsFragment, unknown>;
export const DetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Details"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}},{"kind":"Field","name":{"kind":"Name","value":"contactPhone"}},{"kind":"Field","name":{"kind":"Name","value":"birthDate"}},{"kind":"Field","name":{"kind":"Name","value":"timezone"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"street"}},{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"zipCode"}},{"kind":"Field","name":{"kind":"Name","value":"country"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"preferences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"notifications"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"sms"}},{"kind":"Field","name":{"kind":"Name","value":"push"}}]}}]}}]}}]} as unknown as DocumentNode<DetailsFragment, unknown>;
export const LinkedProvidersFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedProviders"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"telegramVerified"}},{"kind":"Field","name":{"kind":"Name","value":"accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"providerAccountId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<LinkedProvidersFragment, unknown>;
export const SecondFactorStateFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SecondFactorState"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"recoveryCodesLeft"}}]}}]} as unknown as DocumentNode<SecondFactorStateFragment, unknown>;
export const LinkedWalletsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedWallets"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"wallets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"address"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"proofVerified"}},{"kind":"Field","name":{"kind":"Name","value":"proofTimestamp"}},{"kind":"Field","name":{"kind":"Name","value":"allowsSignIn"}}]}}]}}]} as unknown as DocumentNode<LinkedWalletsFragment, unknown>;
export const CreateApiKeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateApiKey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"name"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"permissions"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"expiresAt"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createApiKey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"name"},"value":{"kind":"Variable","name":{"kind":"Name","value":"name"}}},{"kind":"Argument","name":{"kind":"Name","value":"permissions"},"value":{"kind":"Variable","name":{"kind":"Name","value":"permissions"}}},{"kind":"Argument","name":{"kind":"Name","value":"expiresAt"},"value":{"kind":"Variable","name":{"kind":"Name","value":"expiresAt"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"secret"}},{"kind":"Field","name":{"kind":"Name","value":"apiKey"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Key"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Key"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}}]}}]} as unknown as DocumentNode<CreateApiKeyMutation, CreateApiKeyMutationVariables>;
export const RevokeApiKeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevokeApiKey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokeApiKey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Key"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Key"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}}]}}]} as unknown as DocumentNode<RevokeApiKeyMutation, RevokeApiKeyMutationVariables>;
export const ApiKeysDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ApiKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"apiKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Key"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Key"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}}]}}]} as unknown as DocumentNode<ApiKeysQuery, ApiKeysQueryVariables>;
export const RolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Roles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"roles"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"inherits"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"mfaRequired"}}]}}]}}]} as unknown as DocumentNode<RolesQuery, RolesQueryVariables>;
export const AuditLogDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AuditLog"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"type"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"20"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"auditLog"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"type"},"value":{"kind":"Variable","name":{"kind":"Name","value":"type"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AuditPage"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AuditPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEventConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"actorId"}},{"kind":"Field","name":{"kind":"Name","value":"ipAddress"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]} as unknown as DocumentNode<AuditLogQuery, AuditLogQueryVariables>;
export const MyActivityDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyActivity"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"activity"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AuditPage"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AuditPage"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEventConnection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"actorId"}},{"kind":"Field","name":{"kind":"Name","value":"ipAddress"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]} as unknown as DocumentNode<MyActivityQuery, MyActivityQueryVariables>;
export const AccountEventDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"AccountEvent"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountEvent"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}}]}}]}}]}}]} as unknown as DocumentNode<AccountEventSubscription, AccountEventSubscriptionVariables>;
export const RevertEmailChangeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevertEmailChange"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"token"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revertEmailChange"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"token"},"value":{"kind":"Variable","name":{"kind":"Name","value":"token"}}}]}]}}]} as unknown as DocumentNode<RevertEmailChangeMutation, RevertEmailChangeMutationVariables>;
export const AcceptTermsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AcceptTerms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"acceptTerms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"termsVersion"}},{"kind":"Field","name":{"kind":"Name","value":"termsAcceptedAt"}}]}}]}}]} as unknown as DocumentNode<AcceptTermsMutation, AcceptTermsMutationVariables>;
export const ExportMyDataDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ExportMyData"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"page"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"exportMyData"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"page"},"value":{"kind":"Variable","name":{"kind":"Name","value":"page"}}}]}]}}]} as unknown as DocumentNode<ExportMyDataMutation, ExportMyDataMutationVariables>;
export const DeleteAccountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteAccount"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteAccount"}}]}}]} as unknown as DocumentNode<DeleteAccountMutation, DeleteAccountMutationVariables>;
export const PurgeUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"PurgeUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"purgeUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}}]}]}}]} as unknown as DocumentNode<PurgeUserMutation, PurgeUserMutationVariables>;
export const CreateUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateUserInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<CreateUserMutation, CreateUserMutationVariables>;
export const SetRolesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetRoles"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"roles"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setRoles"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"roles"},"value":{"kind":"Variable","name":{"kind":"Name","value":"roles"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<SetRolesMutation, SetRolesMutationVariables>;
export const SetPermissionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetPermissions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"permissions"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setPermissions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"permissions"},"value":{"kind":"Variable","name":{"kind":"Name","value":"permissions"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<SetPermissionsMutation, SetPermissionsMutationVariables>;
export const RestrictUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RestrictUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"kind"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RestrictionKind"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"reason"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"until"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"restrictUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"kind"},"value":{"kind":"Variable","name":{"kind":"Name","value":"kind"}}},{"kind":"Argument","name":{"kind":"Name","value":"reason"},"value":{"kind":"Variable","name":{"kind":"Name","value":"reason"}}},{"kind":"Argument","name":{"kind":"Name","value":"until"},"value":{"kind":"Variable","name":{"kind":"Name","value":"until"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<RestrictUserMutation, RestrictUserMutationVariables>;
export const RestoreUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RestoreUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"kind"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"RestrictionKind"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"restoreUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"kind"},"value":{"kind":"Variable","name":{"kind":"Name","value":"kind"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<RestoreUserMutation, RestoreUserMutationVariables>;
export const RevokeUserSessionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevokeUserSessions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokeUserSessions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<RevokeUserSessionsMutation, RevokeUserSessionsMutationVariables>;
export const CancelRevertLinksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CancelRevertLinks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokeUserSessions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"cancelRevertLinks"},"value":{"kind":"BooleanValue","value":true}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]} as unknown as DocumentNode<CancelRevertLinksMutation, CancelRevertLinksMutationVariables>;
export const LiftBarDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"LiftBar"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"kind"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"IdentifierKind"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"liftBar"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"kind"},"value":{"kind":"Variable","name":{"kind":"Name","value":"kind"}}},{"kind":"Argument","name":{"kind":"Name","value":"identifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}}}]}]}}]} as unknown as DocumentNode<LiftBarMutation, LiftBarMutationVariables>;
export const ResetMfaDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResetMfa"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resetMfa"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<ResetMfaMutation, ResetMfaMutationVariables>;
export const UserByIdDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"UserById"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"user"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<UserByIdQuery, UserByIdQueryVariables>;
export const UsersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Users"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"UserFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"20"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"users"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<UsersQuery, UsersQueryVariables>;
export const UserStatsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"UserStats"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"days"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"30"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"userStats"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"days"},"value":{"kind":"Variable","name":{"kind":"Name","value":"days"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"countedAt"}},{"kind":"Field","name":{"kind":"Name","value":"byStatus"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"byRole"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"byAuthProvider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"signupsByDay"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}}]}}]}}]} as unknown as DocumentNode<UserStatsQuery, UserStatsQueryVariables>;
export const SignInWithTicketDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithTicket"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ticket"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"verifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithTicket"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"ticket"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ticket"}}},{"kind":"Argument","name":{"kind":"Name","value":"verifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"verifier"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<SignInWithTicketMutation, SignInWithTicketMutationVariables>;
export const OpenServerSessionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"OpenServerSession"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ticket"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"verifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"openServerSession"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"ticket"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ticket"}}},{"kind":"Argument","name":{"kind":"Name","value":"verifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"verifier"}}}]}]}}]} as unknown as DocumentNode<OpenServerSessionMutation, OpenServerSessionMutationVariables>;
export const ResumeServerSessionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResumeServerSession"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"token"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resumeServerSession"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"token"},"value":{"kind":"Variable","name":{"kind":"Name","value":"token"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<ResumeServerSessionMutation, ResumeServerSessionMutationVariables>;
export const MyAppsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyApps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sessions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"app"}},{"kind":"Field","name":{"kind":"Name","value":"isCurrent"}},{"kind":"Field","name":{"kind":"Name","value":"userAgent"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]}}]} as unknown as DocumentNode<MyAppsQuery, MyAppsQueryVariables>;
export const AccessChangesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"AccessChanges"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessChanges"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"userIds"}},{"kind":"Field","name":{"kind":"Name","value":"issuedBefore"}},{"kind":"Field","name":{"kind":"Name","value":"allIssuedBefore"}}]}}]}}]} as unknown as DocumentNode<AccessChangesSubscription, AccessChangesSubscriptionVariables>;
export const RequestSignInCodeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RequestSignInCode"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"requestSignInCode"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"identifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Sent"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<RequestSignInCodeMutation, RequestSignInCodeMutationVariables>;
export const SignInWithCodeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithCode"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"signup"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"SignupInput"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithCode"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"identifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}}},{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}},{"kind":"Argument","name":{"kind":"Name","value":"signup"},"value":{"kind":"Variable","name":{"kind":"Name","value":"signup"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignInOutcome"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<SignInWithCodeMutation, SignInWithCodeMutationVariables>;
export const RequestMagicLinkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RequestMagicLink"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"email"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"returnTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"requestMagicLink"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"email"},"value":{"kind":"Variable","name":{"kind":"Name","value":"email"}}},{"kind":"Argument","name":{"kind":"Name","value":"returnTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"returnTo"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Sent"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<RequestMagicLinkMutation, RequestMagicLinkMutationVariables>;
export const SignInWithLinkDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithLink"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"token"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithLink"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"token"},"value":{"kind":"Variable","name":{"kind":"Name","value":"token"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignInOutcome"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<SignInWithLinkMutation, SignInWithLinkMutationVariables>;
export const ChangePasswordDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ChangePassword"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"currentPassword"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"newPassword"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"changePassword"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"currentPassword"},"value":{"kind":"Variable","name":{"kind":"Name","value":"currentPassword"}}},{"kind":"Argument","name":{"kind":"Name","value":"newPassword"},"value":{"kind":"Variable","name":{"kind":"Name","value":"newPassword"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<ChangePasswordMutation, ChangePasswordMutationVariables>;
export const RequestPasswordResetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RequestPasswordReset"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"returnTo"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"requestPasswordReset"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"identifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}}},{"kind":"Argument","name":{"kind":"Name","value":"returnTo"},"value":{"kind":"Variable","name":{"kind":"Name","value":"returnTo"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Sent"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const ResetPasswordDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResetPassword"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ResetPasswordInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resetPassword"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}]}]}}]} as unknown as DocumentNode<ResetPasswordMutation, ResetPasswordMutationVariables>;
export const RegisterDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"Register"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"RegisterInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"register"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Sent"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<RegisterMutation, RegisterMutationVariables>;
export const ResendVerificationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResendVerification"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"email"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resendVerification"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"email"},"value":{"kind":"Variable","name":{"kind":"Name","value":"email"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Sent"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<ResendVerificationMutation, ResendVerificationMutationVariables>;
export const VerifyEmailCodeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"VerifyEmailCode"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"VerifyEmailCodeInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"verifyEmailCode"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<VerifyEmailCodeMutation, VerifyEmailCodeMutationVariables>;
export const SignInWithPasswordDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithPassword"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"password"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithPassword"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"identifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}}},{"kind":"Argument","name":{"kind":"Name","value":"password"},"value":{"kind":"Variable","name":{"kind":"Name","value":"password"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignInOutcome"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<SignInWithPasswordMutation, SignInWithPasswordMutationVariables>;
export const RefreshSessionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RefreshSession"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"refreshToken"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"attemptId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"refreshSession"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"refreshToken"},"value":{"kind":"Variable","name":{"kind":"Name","value":"refreshToken"}}},{"kind":"Argument","name":{"kind":"Name","value":"attemptId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"attemptId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<RefreshSessionMutation, RefreshSessionMutationVariables>;
export const SignOutDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignOut"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"everywhere"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"refreshToken"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signOut"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"everywhere"},"value":{"kind":"Variable","name":{"kind":"Name","value":"everywhere"}}},{"kind":"Argument","name":{"kind":"Name","value":"refreshToken"},"value":{"kind":"Variable","name":{"kind":"Name","value":"refreshToken"}}}]}]}}]} as unknown as DocumentNode<SignOutMutation, SignOutMutationVariables>;
export const RevokeSessionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevokeSession"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"revokeSession"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"isActive"}},{"kind":"Field","name":{"kind":"Name","value":"revokedReason"}}]}}]}}]} as unknown as DocumentNode<RevokeSessionMutation, RevokeSessionMutationVariables>;
export const MeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"pendingPhone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"termsVersion"}},{"kind":"Field","name":{"kind":"Name","value":"termsAcceptedAt"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"referralLink"}},{"kind":"Field","name":{"kind":"Name","value":"preferences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"language"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}}]}},{"kind":"Field","name":{"kind":"Name","value":"referralStats"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalReferrals"}},{"kind":"Field","name":{"kind":"Name","value":"activeReferrals"}},{"kind":"Field","name":{"kind":"Name","value":"totalEarned"}}]}},{"kind":"Field","name":{"kind":"Name","value":"referredBy"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}}]}}]}}]}}]} as unknown as DocumentNode<MeQuery, MeQueryVariables>;
export const MySessionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MySessions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"includeEnded"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"sessions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"includeEnded"},"value":{"kind":"Variable","name":{"kind":"Name","value":"includeEnded"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"isCurrent"}},{"kind":"Field","name":{"kind":"Name","value":"isActive"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"ipAddress"}},{"kind":"Field","name":{"kind":"Name","value":"deviceType"}},{"kind":"Field","name":{"kind":"Name","value":"browser"}},{"kind":"Field","name":{"kind":"Name","value":"operatingSystem"}},{"kind":"Field","name":{"kind":"Name","value":"location"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"revokedReason"}}]}}]}}]}}]} as unknown as DocumentNode<MySessionsQuery, MySessionsQueryVariables>;
export const SettingsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"appName"}},{"kind":"Field","name":{"kind":"Name","value":"signInMethods"}},{"kind":"Field","name":{"kind":"Name","value":"providers"}},{"kind":"Field","name":{"kind":"Name","value":"signupRoles"}},{"kind":"Field","name":{"kind":"Name","value":"passwordMinLength"}},{"kind":"Field","name":{"kind":"Name","value":"termsUrl"}},{"kind":"Field","name":{"kind":"Name","value":"termsVersion"}},{"kind":"Field","name":{"kind":"Name","value":"levels"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"minPoints"}}]}}]}}]}}]} as unknown as DocumentNode<SettingsQuery, SettingsQueryVariables>;
export const ReferralSignupDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"ReferralSignup"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"referralSignup"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"userName"}},{"kind":"Field","name":{"kind":"Name","value":"userEmail"}},{"kind":"Field","name":{"kind":"Name","value":"timestamp"}},{"kind":"Field","name":{"kind":"Name","value":"totalReferrals"}}]}}]}}]} as unknown as DocumentNode<ReferralSignupSubscription, ReferralSignupSubscriptionVariables>;
export const SignInToExistingAccountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInToExistingAccount"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithCode"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"identifier"},"value":{"kind":"Variable","name":{"kind":"Name","value":"identifier"}}},{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}},{"kind":"Argument","name":{"kind":"Name","value":"createAccount"},"value":{"kind":"BooleanValue","value":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"__typename"}}]}}]}}]} as unknown as DocumentNode<SignInToExistingAccountMutation, SignInToExistingAccountMutationVariables>;
export const BeginPasskeyAutofillDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"BeginPasskeyAutofill"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"beginPasskeySignIn"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"autofill"},"value":{"kind":"BooleanValue","value":true}}]}]}}]} as unknown as DocumentNode<BeginPasskeyAutofillMutation, BeginPasskeyAutofillMutationVariables>;
export const IsReferralCodeValidDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"IsReferralCodeValid"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isReferralCodeValid"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}}]}]}}]} as unknown as DocumentNode<IsReferralCodeValidQuery, IsReferralCodeValidQueryVariables>;
export const ImpersonateDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"Impersonate"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"reason"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"impersonate"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"reason"},"value":{"kind":"Variable","name":{"kind":"Name","value":"reason"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<ImpersonateMutation, ImpersonateMutationVariables>;
export const ImpersonatedViewDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ImpersonatedView"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"lastLoginAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastActiveAt"}},{"kind":"Field","name":{"kind":"Name","value":"sessions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"method"}},{"kind":"Field","name":{"kind":"Name","value":"isCurrent"}},{"kind":"Field","name":{"kind":"Name","value":"ipAddress"}},{"kind":"Field","name":{"kind":"Name","value":"userAgent"}}]}},{"kind":"Field","name":{"kind":"Name","value":"activity"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"actorId"}},{"kind":"Field","name":{"kind":"Name","value":"isByStaff"}},{"kind":"Field","name":{"kind":"Name","value":"isImpersonated"}},{"kind":"Field","name":{"kind":"Name","value":"ipAddress"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"profileUpdates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"changedFields"}},{"kind":"Field","name":{"kind":"Name","value":"impersonatorId"}}]}}]}}]}}]}}]} as unknown as DocumentNode<ImpersonatedViewQuery, ImpersonatedViewQueryVariables>;
export const ImpersonatedEditsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ImpersonatedEdits"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"user"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"profileUpdates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"impersonatorId"}}]}}]}}]}}]}}]} as unknown as DocumentNode<ImpersonatedEditsQuery, ImpersonatedEditsQueryVariables>;
export const SignOutEveryoneDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignOutEveryone"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signOutEveryone"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isFinished"}}]}}]}}]} as unknown as DocumentNode<SignOutEveryoneMutation, SignOutEveryoneMutationVariables>;
export const MyNewDeviceNoticesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyNewDeviceNotices"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"newDeviceNotices"}}]}}]}}]} as unknown as DocumentNode<MyNewDeviceNoticesQuery, MyNewDeviceNoticesQueryVariables>;
export const SetNewDeviceNoticesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SetNewDeviceNotices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"enabled"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"setNewDeviceNotices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"enabled"},"value":{"kind":"Variable","name":{"kind":"Name","value":"enabled"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"newDeviceNotices"}}]}}]}}]} as unknown as DocumentNode<SetNewDeviceNoticesMutation, SetNewDeviceNoticesMutationVariables>;
export const OutboxMessagesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OutboxMessages"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"OutboxFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"20"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"outboxMessages"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OutboxMessageFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OutboxMessageFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"OutboxMessage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"recipient"}},{"kind":"Field","name":{"kind":"Name","value":"attempts"}},{"kind":"Field","name":{"kind":"Name","value":"cause"}},{"kind":"Field","name":{"kind":"Name","value":"nextAttemptAt"}},{"kind":"Field","name":{"kind":"Name","value":"failure"}},{"kind":"Field","name":{"kind":"Name","value":"failedAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendObstacle"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<OutboxMessagesQuery, OutboxMessagesQueryVariables>;
export const ResendMessageDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResendMessage"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resendMessage"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"OutboxMessageFields"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"OutboxMessageFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"OutboxMessage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"recipient"}},{"kind":"Field","name":{"kind":"Name","value":"attempts"}},{"kind":"Field","name":{"kind":"Name","value":"cause"}},{"kind":"Field","name":{"kind":"Name","value":"nextAttemptAt"}},{"kind":"Field","name":{"kind":"Name","value":"failure"}},{"kind":"Field","name":{"kind":"Name","value":"failedAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendObstacle"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<ResendMessageMutation, ResendMessageMutationVariables>;
export const MyPasskeysDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyPasskeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"passkeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PasskeyDetails"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PasskeyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Passkey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"deviceName"}},{"kind":"Field","name":{"kind":"Name","value":"deviceType"}},{"kind":"Field","name":{"kind":"Name","value":"backedUp"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}}]}}]} as unknown as DocumentNode<MyPasskeysQuery, MyPasskeysQueryVariables>;
export const BeginPasskeyRegistrationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"BeginPasskeyRegistration"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"beginPasskeyRegistration"}}]}}]} as unknown as DocumentNode<BeginPasskeyRegistrationMutation, BeginPasskeyRegistrationMutationVariables>;
export const FinishPasskeyRegistrationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"FinishPasskeyRegistration"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"response"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"JSON"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceName"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"finishPasskeyRegistration"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"response"},"value":{"kind":"Variable","name":{"kind":"Name","value":"response"}}},{"kind":"Argument","name":{"kind":"Name","value":"deviceName"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceName"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PasskeyDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PasskeyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Passkey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"deviceName"}},{"kind":"Field","name":{"kind":"Name","value":"deviceType"}},{"kind":"Field","name":{"kind":"Name","value":"backedUp"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}}]}}]} as unknown as DocumentNode<FinishPasskeyRegistrationMutation, FinishPasskeyRegistrationMutationVariables>;
export const BeginPasskeySignInDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"BeginPasskeySignIn"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"beginPasskeySignIn"}}]}}]} as unknown as DocumentNode<BeginPasskeySignInMutation, BeginPasskeySignInMutationVariables>;
export const SignInWithPasskeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithPasskey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"response"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"JSON"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithPasskey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"response"},"value":{"kind":"Variable","name":{"kind":"Name","value":"response"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignInOutcome"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<SignInWithPasskeyMutation, SignInWithPasskeyMutationVariables>;
export const RenamePasskeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RenamePasskey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceName"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"renamePasskey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"deviceName"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceName"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PasskeyDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PasskeyDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Passkey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"deviceName"}},{"kind":"Field","name":{"kind":"Name","value":"deviceType"}},{"kind":"Field","name":{"kind":"Name","value":"backedUp"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}}]}}]} as unknown as DocumentNode<RenamePasskeyMutation, RenamePasskeyMutationVariables>;
export const RemovePasskeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RemovePasskey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"removePasskey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"passkeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}}]}}]}}]} as unknown as DocumentNode<RemovePasskeyMutation, RemovePasskeyMutationVariables>;
export const AwardPointsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AwardPoints"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PointsInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"awardPoints"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LedgerEntry"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LedgerEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PointTransaction"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<AwardPointsMutation, AwardPointsMutationVariables>;
export const SpendPointsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SpendPoints"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"PointsInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"spendPoints"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LedgerEntry"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LedgerEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PointTransaction"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<SpendPointsMutation, SpendPointsMutationVariables>;
export const ActivateReferralDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ActivateReferral"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"activateReferral"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ReferralDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PublicDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PublicUser"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ReferralDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Referral"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PublicDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"activatedAt"}}]}}]} as unknown as DocumentNode<ActivateReferralMutation, ActivateReferralMutationVariables>;
export const LeaderboardDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Leaderboard"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"10"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"leaderboard"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"rank"}},{"kind":"Field","name":{"kind":"Name","value":"points"}},{"kind":"Field","name":{"kind":"Name","value":"level"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PublicDetails"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PublicDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PublicUser"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}}]} as unknown as DocumentNode<LeaderboardQuery, LeaderboardQueryVariables>;
export const PublicUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PublicUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"username"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"publicUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"username"},"value":{"kind":"Variable","name":{"kind":"Name","value":"username"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PublicDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PublicDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PublicUser"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}}]} as unknown as DocumentNode<PublicUserQuery, PublicUserQueryVariables>;
export const MyPointsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyPoints"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"20"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"points"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"total"}},{"kind":"Field","name":{"kind":"Name","value":"available"}},{"kind":"Field","name":{"kind":"Name","value":"used"}},{"kind":"Field","name":{"kind":"Name","value":"level"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pointTransactions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LedgerEntry"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LedgerEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PointTransaction"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"amount"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"balance"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<MyPointsQuery, MyPointsQueryVariables>;
export const MyReferralsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyReferrals"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"20"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"referralStats"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalReferrals"}},{"kind":"Field","name":{"kind":"Name","value":"activeReferrals"}},{"kind":"Field","name":{"kind":"Name","value":"totalEarned"}}]}},{"kind":"Field","name":{"kind":"Name","value":"referrals"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ReferralDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"PublicDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PublicUser"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ReferralDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Referral"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"PublicDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"activatedAt"}}]}}]} as unknown as DocumentNode<MyReferralsQuery, MyReferralsQueryVariables>;
export const MyDetailsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyDetails"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Details"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Details"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}},{"kind":"Field","name":{"kind":"Name","value":"contactPhone"}},{"kind":"Field","name":{"kind":"Name","value":"birthDate"}},{"kind":"Field","name":{"kind":"Name","value":"timezone"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"street"}},{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"zipCode"}},{"kind":"Field","name":{"kind":"Name","value":"country"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"preferences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"notifications"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"sms"}},{"kind":"Field","name":{"kind":"Name","value":"push"}}]}}]}}]}}]} as unknown as DocumentNode<MyDetailsQuery, MyDetailsQueryVariables>;
export const MyProfileUpdatesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyProfileUpdates"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},"defaultValue":{"kind":"IntValue","value":"20"}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"profileUpdates"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"changedFields"}},{"kind":"Field","name":{"kind":"Name","value":"previousValues"}},{"kind":"Field","name":{"kind":"Name","value":"newValues"}},{"kind":"Field","name":{"kind":"Name","value":"status"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}}]}}]} as unknown as DocumentNode<MyProfileUpdatesQuery, MyProfileUpdatesQueryVariables>;
export const UpdateProfileDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateProfile"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateProfileInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateProfile"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Details"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Details"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}},{"kind":"Field","name":{"kind":"Name","value":"contactPhone"}},{"kind":"Field","name":{"kind":"Name","value":"birthDate"}},{"kind":"Field","name":{"kind":"Name","value":"timezone"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"street"}},{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"zipCode"}},{"kind":"Field","name":{"kind":"Name","value":"country"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"preferences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"notifications"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"sms"}},{"kind":"Field","name":{"kind":"Name","value":"push"}}]}}]}}]}}]} as unknown as DocumentNode<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const VerifyContactCodeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"VerifyContactCode"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"channel"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Channel"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"verifyContactCode"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"channel"},"value":{"kind":"Variable","name":{"kind":"Name","value":"channel"}}},{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Details"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Details"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}},{"kind":"Field","name":{"kind":"Name","value":"contactPhone"}},{"kind":"Field","name":{"kind":"Name","value":"birthDate"}},{"kind":"Field","name":{"kind":"Name","value":"timezone"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"street"}},{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"zipCode"}},{"kind":"Field","name":{"kind":"Name","value":"country"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"preferences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"language"}},{"kind":"Field","name":{"kind":"Name","value":"currency"}},{"kind":"Field","name":{"kind":"Name","value":"notifications"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"sms"}},{"kind":"Field","name":{"kind":"Name","value":"push"}}]}}]}}]}}]} as unknown as DocumentNode<VerifyContactCodeMutation, VerifyContactCodeMutationVariables>;
export const ResendContactCodeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResendContactCode"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"channel"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Channel"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"resendContactCode"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"channel"},"value":{"kind":"Variable","name":{"kind":"Name","value":"channel"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Sent"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Sent"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"CodeSent"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"resendAt"}}]}}]} as unknown as DocumentNode<ResendContactCodeMutation, ResendContactCodeMutationVariables>;
export const PublicUsersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"PublicUsers"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ids"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"publicUsers"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"ids"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ids"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}},{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"website"}}]}}]}}]} as unknown as DocumentNode<PublicUsersQuery, PublicUsersQueryVariables>;
export const SignInWithProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ProviderInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"signup"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"SignupInput"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"signup"},"value":{"kind":"Variable","name":{"kind":"Name","value":"signup"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignInOutcome"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<SignInWithProviderMutation, SignInWithProviderMutationVariables>;
export const LinkProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"LinkProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ProviderInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"linkProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedProviders"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedProviders"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"telegramVerified"}},{"kind":"Field","name":{"kind":"Name","value":"accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"providerAccountId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<LinkProviderMutation, LinkProviderMutationVariables>;
export const UnlinkProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UnlinkProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"provider"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"unlinkProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"provider"},"value":{"kind":"Variable","name":{"kind":"Name","value":"provider"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedProviders"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedProviders"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"telegramVerified"}},{"kind":"Field","name":{"kind":"Name","value":"accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"providerAccountId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<UnlinkProviderMutation, UnlinkProviderMutationVariables>;
export const MyProvidersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyProviders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedProviders"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"avatar"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedProviders"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"telegramVerified"}},{"kind":"Field","name":{"kind":"Name","value":"accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"providerAccountId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<MyProvidersQuery, MyProvidersQueryVariables>;
export const OfferedProvidersDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OfferedProviders"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"redirectProviders"}},{"kind":"Field","name":{"kind":"Name","value":"settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"providers"}}]}}]}}]} as unknown as DocumentNode<OfferedProvidersQuery, OfferedProvidersQueryVariables>;
export const ReturnUrlDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ReturnUrl"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"url"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"returnUrl"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"url"},"value":{"kind":"Variable","name":{"kind":"Name","value":"url"}}}]}]}}]} as unknown as DocumentNode<ReturnUrlQuery, ReturnUrlQueryVariables>;
export const AppUrlDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AppUrl"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"settings"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"appUrl"}}]}}]}}]} as unknown as DocumentNode<AppUrlQuery, AppUrlQueryVariables>;
export const EditUserDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"EditUser"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateUserInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateUser"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ManagedUser"}},{"kind":"Field","name":{"kind":"Name","value":"username"}},{"kind":"Field","name":{"kind":"Name","value":"pendingEmail"}},{"kind":"Field","name":{"kind":"Name","value":"hasPlaceholderName"}},{"kind":"Field","name":{"kind":"Name","value":"profileUpdates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"previousValues"}},{"kind":"Field","name":{"kind":"Name","value":"newValues"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"isByStaff"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ManagedUser"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"uuid"}},{"kind":"Field","name":{"kind":"Name","value":"externalId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"isEmailVerified"}},{"kind":"Field","name":{"kind":"Name","value":"phone"}},{"kind":"Field","name":{"kind":"Name","value":"isPhoneVerified"}},{"kind":"Field","name":{"kind":"Name","value":"fullName"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"permissions"}},{"kind":"Field","name":{"kind":"Name","value":"directPermissions"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"authProvider"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"restrictions"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"until"}}]}},{"kind":"Field","name":{"kind":"Name","value":"profile"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"bio"}},{"kind":"Field","name":{"kind":"Name","value":"isPublic"}},{"kind":"Field","name":{"kind":"Name","value":"address"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"city"}},{"kind":"Field","name":{"kind":"Name","value":"street"}}]}}]}}]}}]} as unknown as DocumentNode<EditUserMutation, EditUserMutationVariables>;
export const UnlinkUserProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UnlinkUserProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"provider"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"unlinkUserProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"provider"},"value":{"kind":"Variable","name":{"kind":"Name","value":"provider"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedProviders"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedProviders"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"telegramVerified"}},{"kind":"Field","name":{"kind":"Name","value":"accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"providerAccountId"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<UnlinkUserProviderMutation, UnlinkUserProviderMutationVariables>;
export const UnlinkUserWalletDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UnlinkUserWallet"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"address"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"unlinkUserWallet"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}},{"kind":"Argument","name":{"kind":"Name","value":"address"},"value":{"kind":"Variable","name":{"kind":"Name","value":"address"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedWallets"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedWallets"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"wallets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"address"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"proofVerified"}},{"kind":"Field","name":{"kind":"Name","value":"proofTimestamp"}},{"kind":"Field","name":{"kind":"Name","value":"allowsSignIn"}}]}}]}}]} as unknown as DocumentNode<UnlinkUserWalletMutation, UnlinkUserWalletMutationVariables>;
export const UserCountDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"UserCount"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"UserFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"users"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"totalCountAccuracy"}}]}}]}}]} as unknown as DocumentNode<UserCountQuery, UserCountQueryVariables>;
export const MySecondFactorDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MySecondFactor"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SecondFactorState"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SecondFactorState"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"recoveryCodesLeft"}}]}}]} as unknown as DocumentNode<MySecondFactorQuery, MySecondFactorQueryVariables>;
export const BeginTotpEnrollmentDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"BeginTotpEnrollment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"beginTotpEnrollment"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"secret"}},{"kind":"Field","name":{"kind":"Name","value":"uri"}},{"kind":"Field","name":{"kind":"Name","value":"qrCodeSvg"}}]}}]}}]} as unknown as DocumentNode<BeginTotpEnrollmentMutation, BeginTotpEnrollmentMutationVariables>;
export const ConfirmTotpDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ConfirmTotp"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"confirmTotp"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"codes"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SecondFactorState"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SecondFactorState"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"recoveryCodesLeft"}}]}}]} as unknown as DocumentNode<ConfirmTotpMutation, ConfirmTotpMutationVariables>;
export const RegenerateRecoveryCodesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RegenerateRecoveryCodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"regenerateRecoveryCodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"codes"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SecondFactorState"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SecondFactorState"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"recoveryCodesLeft"}}]}}]} as unknown as DocumentNode<RegenerateRecoveryCodesMutation, RegenerateRecoveryCodesMutationVariables>;
export const DisableTotpDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DisableTotp"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"disableTotp"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SecondFactorState"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SecondFactorState"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"twoFactorEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"recoveryCodesLeft"}}]}}]} as unknown as DocumentNode<DisableTotpMutation, DisableTotpMutationVariables>;
export const CompleteMfaDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CompleteMfa"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"mfaToken"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"code"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"completeMfa"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"mfaToken"},"value":{"kind":"Variable","name":{"kind":"Name","value":"mfaToken"}}},{"kind":"Argument","name":{"kind":"Name","value":"code"},"value":{"kind":"Variable","name":{"kind":"Name","value":"code"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}}]} as unknown as DocumentNode<CompleteMfaMutation, CompleteMfaMutationVariables>;
export const CreateWalletChallengeDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateWalletChallenge"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WalletChallengeInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"createWalletChallenge"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nonce"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<CreateWalletChallengeMutation, CreateWalletChallengeMutationVariables>;
export const LinkWalletDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"LinkWallet"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WalletInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"allowSignIn"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}},"defaultValue":{"kind":"BooleanValue","value":false}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"linkWallet"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}},{"kind":"Argument","name":{"kind":"Name","value":"allowSignIn"},"value":{"kind":"Variable","name":{"kind":"Name","value":"allowSignIn"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedWallets"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedWallets"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"wallets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"address"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"proofVerified"}},{"kind":"Field","name":{"kind":"Name","value":"proofTimestamp"}},{"kind":"Field","name":{"kind":"Name","value":"allowsSignIn"}}]}}]}}]} as unknown as DocumentNode<LinkWalletMutation, LinkWalletMutationVariables>;
export const UnlinkWalletDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UnlinkWallet"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"address"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"unlinkWallet"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"address"},"value":{"kind":"Variable","name":{"kind":"Name","value":"address"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedWallets"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedWallets"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"wallets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"address"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"proofVerified"}},{"kind":"Field","name":{"kind":"Name","value":"proofTimestamp"}},{"kind":"Field","name":{"kind":"Name","value":"allowsSignIn"}}]}}]}}]} as unknown as DocumentNode<UnlinkWalletMutation, UnlinkWalletMutationVariables>;
export const MyWalletsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"MyWallets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"me"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"LinkedWallets"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"LinkedWallets"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"User"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"wallets"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"address"}},{"kind":"Field","name":{"kind":"Name","value":"provider"}},{"kind":"Field","name":{"kind":"Name","value":"proofVerified"}},{"kind":"Field","name":{"kind":"Name","value":"proofTimestamp"}},{"kind":"Field","name":{"kind":"Name","value":"allowsSignIn"}}]}}]}}]} as unknown as DocumentNode<MyWalletsQuery, MyWalletsQueryVariables>;
export const SignInWithWalletDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SignInWithWallet"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"WalletInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"signInWithWallet"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignInOutcome"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignedIn"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuthPayload"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"isNewUser"}},{"kind":"Field","name":{"kind":"Name","value":"user"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"firstName"}},{"kind":"Field","name":{"kind":"Name","value":"lastName"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"roles"}},{"kind":"Field","name":{"kind":"Name","value":"referralCode"}},{"kind":"Field","name":{"kind":"Name","value":"loginCount"}},{"kind":"Field","name":{"kind":"Name","value":"hasPassword"}}]}},{"kind":"Field","name":{"kind":"Name","value":"tokens"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accessToken"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenExpiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"refreshToken"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SignInOutcome"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"SignInResult"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SignedIn"}},{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"MfaChallenge"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"mfaToken"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}}]}}]}}]} as unknown as DocumentNode<SignInWithWalletMutation, SignInWithWalletMutationVariables>;