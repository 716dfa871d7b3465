export default {
  cancel: 'Cancel',
  copy: 'Copy',
  copied: 'Copied',
  close: 'Close',
  more: 'Show more',
  loading: 'Loading',
  showPassword: 'Show password',
  hidePassword: 'Hide password',

  header: {
    signOut: 'Sign out',
    admin: 'Admin',
    account: 'Account',
    sections: 'Sections',
    language: 'Language',
    skip: 'Skip to content',
  },

  returnTo: {
    back: 'Back to <bdi>{name}</bdi>',
    refused:
      'The link that brought you here asks to send you on to an address that we do not recognise. You will not be sent there.',
    signedIn: 'You are signed in',
    next: 'Continue',
  },

  custom: {
    notSet: 'Not set',
    any: 'Any',
    yes: 'Yes',
    no: 'No',
    required: 'Required.',
    json: 'In JSON.',
    public: 'Others see this if the profile is public.',
  },

  problems: {
    unknown: 'That did not work. Check your connection, and try again.',
    withReason: '{problem} The reason given: {reason}',
    notWholeNumber: 'Enter a whole number, such as 1200, without separators.',
    notNumber: 'Enter a number, such as 1200.5, without commas.',
    numberTooLarge: 'This number is too large.',
    notJson:
      'This is not valid JSON. Check its brackets and commas, and put names and text in double quotes.',
    referralCodeRefused: 'This referral code does not work. Check it, or ask a member for theirs.',
    emailRefused:
      'An account here needs an email address at an accepted domain. Use another address.',
    tonMissing: 'This browser has no TON wallet. Add one, or open this page in your wallet app.',
    tonRefused: 'The wallet did not confirm. Try again, and approve the request there.',
    walletDeclined: 'The request was declined in your wallet.',
    walletSilent: 'Your wallet did not answer. Unlock it, and try again.',
    passkeyNotUsed: 'No passkey was used. Try again, or sign in another way.',
    passkeyNotOwn: 'That passkey belongs to another account. Choose the one for this account.',
    providerUnavailable: 'The provider did not answer. Try again in a moment.',
    providerUnfinished: 'Signing in at the provider was cancelled or did not finish. Try again.',
  },

  // By error code. English pages show the server's more exact message for all but
  // UNAUTHENTICATED and METHOD_DISABLED. Other languages show each of these.
  errors: {
    BAD_USER_INPUT: 'This value is not right. Check it.',
    WEAK_PASSWORD: 'This password is short or easy to guess. Choose another.',
    UNAUTHENTICATED: 'You were signed out. Sign in again.',
    REAUTHENTICATION_REQUIRED: 'Sign in again to do this.',
    MFA_REQUIRED: 'This needs two-step sign-in.',
    FORBIDDEN: 'You may not do this now.',
    NOT_FOUND: 'Not found.',
    USER_EXISTS: 'An account with this address exists already.',
    ALREADY_IN_USE: 'Another account uses this.',
    INVALID_CREDENTIALS: 'The sign-in details are not right.',
    INVALID_CODE: 'This code is wrong or has expired. Check it, or get a new one.',
    INVALID_TOKEN: 'This request has expired or was already used. Start again.',
    INVALID_PROOF: 'That was not confirmed. Try again.',
    ACCOUNT_LOCKED: 'This account is locked. Wait, or reset the password.',
    ACCOUNT_BLOCKED: 'This account is blocked, and cannot do this.',
    ACCOUNT_SUSPENDED: 'This account is suspended.',
    ACCOUNT_BANNED: 'This account is banned.',
    TERMS_NOT_ACCEPTED: 'To create an account, accept the terms of use.',
    SIGNUP_REFUSED: 'You have no account here, and cannot create one.',
    LAST_SIGN_IN_METHOD: 'This is your last way to sign in. Add another first.',
    LAST_ADMIN: 'This is the last active admin. Appoint another first.',
    INSUFFICIENT_POINTS: 'There are not enough points.',
    METHOD_DISABLED: 'This way to sign in is not available.',
    CAPTCHA_REQUIRED: 'The check that you are not a robot was not completed. Try again.',
    RATE_LIMITED:
      'Too many attempts. Wait a little. If you asked for a link, use the newest one in your inbox.',
    UNAVAILABLE: 'The service is unavailable for now. Try again shortly.',
  },
} as const;
