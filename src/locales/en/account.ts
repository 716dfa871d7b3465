export default {
  sections: {
    profile: 'Profile',
    security: 'Security',
    wallets: 'Wallets',
    referrals: 'Referrals',
    points: 'Points',
    data: 'Data',
  },

  data: {
    exportTitle: 'Download your data',
    exportAbout:
      'Everything that we hold about you, as a JSON file. A very long record takes several files.',
    download: 'Download',
    deleteTitle: 'Delete your account',
    deleteAbout: 'This erases your account for good.',
    delete: 'Delete account',
    question: 'Delete your account?',
    warning:
      'Your profile, your ways to sign in, your wallet links and your points will be gone, and every device will be signed out. Download your data first if you want a copy.',
    shortWarning:
      'Your profile and your ways to sign in will be gone, and every device will be signed out. Download your data first if you want a copy.',
    understood: 'I understand that this cannot be undone',
  },

  aboutFields: {
    firstName: 'First name',
    lastName: 'Last name',
    username: 'Username',
    birthDate: 'Birth date',
    avatar: 'Picture URL',
    website: 'Website',
    bio: 'Bio',
  },

  publicProfile: {
    label: 'Make my profile public',
    // {details} is a list of the words below, and of the labels of public custom fields.
    hint: 'Others then see these details: {details}.',
    leaderboard: 'Your name also shows on the leaderboard.',
    details: {
      name: 'name',
      username: 'username',
      avatar: 'picture',
      bio: 'bio',
      website: 'website',
    },
  },

  addressFields: {
    title: 'Address',
    street: 'Street',
    city: 'City',
    state: 'State or province',
    zipCode: 'Postal code',
    country: 'Country',
  },

  contact: {
    email: {
      title: 'Email',
      label: 'New email',
      hint: 'We send a code to it first.',
      removeQuestion: 'Remove your email?',
    },
    phone: {
      title: 'Phone',
      label: 'New phone number',
      hint: 'With its country code. We send a code to it first.',
      removeQuestion: 'Remove your phone number?',
    },
    none: 'Not set',
    verified: 'Verified',
    unverified: 'Not verified',
    add: 'Add',
    change: 'Change',
    verify: 'Verify',
    remove: 'Remove',
    cancel: 'Cancel',
    removeWarning: 'You will no longer be able to sign in or recover your account with it.',
    sendCode: 'Send code',
    waiting: 'Waiting for the code that we sent to <ltr>{address}</ltr>',
    code: 'Code',
    confirm: 'Confirm',
    resend: 'Send a new code',
    resent: 'A new code is on its way.',
  },

  customFields: {
    title: 'More details',
    readOnly: 'Only staff can change {count, plural, one {this} other {these}}.',
  },

  preferenceFields: {
    title: 'Preferences',
    language: 'Language of messages',
    currency: 'Currency',
    timezone: 'Time zone',
    notSet: 'Not set',
  },

  notificationFields: {
    title: 'Notifications',
    about:
      'Choose how <bdi>{appName}</bdi> may notify you. Email and push are allowed until you turn them off. Codes and security notices are always sent.',
    email: 'Allow notifications by email',
    sms: 'Allow notifications by SMS',
    push: 'Allow push notifications',
  },

  profile: {
    title: 'About you',
    save: 'Save changes',
    saved: 'Saved',
  },

  leaderboard: {
    title: 'Leaderboard',
    about: 'Others see your name here only if your profile is public.',
    empty: 'Nobody has earned points yet.',
    hidden: 'Private profile',
    you: 'You',
  },

  levelProgress: {
    level: 'Level {level, number}: <bdi>{name}</bdi>',
    toNext: '{points, number} more to reach <bdi>{name}</bdi>',
    top: 'The highest level',
    progress: 'Progress to the next level',
  },

  points: {
    title: 'Points',
    available: 'Available',
    total: 'Earned in all',
    used: 'Spent',
    empty: 'You have no points yet.',
    reward: 'Referral reward',
  },

  referrals: {
    link: 'Your link',
    share: 'Whoever signs up through it counts as your referral.',
    total: 'Signups',
    active: 'Active',
    earned: 'Points earned',
    list: 'People you referred',
    empty: 'Nobody has signed up with your link yet.',
    activated: 'Active',
    waiting: 'Not active yet',
    new: 'New',
    activation: 'A referral becomes active when that person makes a first purchase.',
    reward: 'You then earn {points, plural, one {# point} other {# points}}.',
    rewardWithheld: 'While your account is blocked, that earns you no points.',
  },

  activity: {
    byStaff: 'By support staff',
    title: 'Activity',
    about:
      'If you do not recognise something here, sign out everywhere and check your ways to sign in.',
    empty: 'Nothing has happened lately.',
    other: 'Account updated',
  },

  events: {
    account: {
      created: 'Account created',
      claimed: 'Ownership of the account confirmed',
      exported: 'Data downloaded',
      restricted: 'Account restricted',
      restored: 'Restriction lifted',
    },
    roles: {
      changed: 'Roles changed',
    },
    permissions: {
      changed: 'Permissions changed',
    },
    terms: {
      accepted: 'Terms accepted',
    },
    profile: {
      updated: 'Profile updated',
    },
    email: {
      changed: 'Email changed',
      reverted: 'Change of email undone',
    },
    revert_links: {
      cancelled: 'Links that undo a change of email cancelled by staff',
    },
    phone: {
      changed: 'Phone number changed',
    },
    sign_in: {
      succeeded: 'Signed in',
      failed: 'Failed attempt to sign in',
    },
    impersonation: {
      started: 'Support staff began acting as you',
      ended: 'Support staff stopped acting as you',
    },
    session: {
      handed_over: 'Signed in to an app',
      revoked: 'Signed out',
      token_reused: 'A device was signed out, as its sign-in may have been copied',
    },
    password: {
      changed: 'Password changed',
      reset: 'Password reset',
    },
    wallet: {
      linked: 'Wallet linked',
      unlinked: 'Wallet unlinked',
    },
    provider: {
      linked: 'Outside account linked',
      unlinked: 'Outside account unlinked',
    },
    passkey: {
      added: 'Passkey added',
      removed: 'Passkey removed',
    },
    totp: {
      enabled: 'Two-step sign-in turned on',
      disabled: 'Two-step sign-in turned off',
    },
    mfa: {
      reset: 'Two-step sign-in reset by staff',
    },
    new_device_notices: {
      enabled: 'Sign-in alerts turned on',
      disabled: 'Sign-in alerts turned off',
    },
    recovery_codes: {
      renewed: 'Recovery codes renewed',
    },
    recovery_code: {
      used: 'Recovery code used',
    },
    referral: {
      created: 'Someone signed up with your link',
      activated: 'A referral became active',
    },
    points: {
      awarded: 'Points earned',
      spent: 'Points spent',
    },
    message: {
      resent: 'Message sent again',
    },
    api_key: {
      created: 'API key created',
      revoked: 'API key revoked',
    },
  },

  devices: {
    title: 'Devices',
    about: 'Where you are signed in.',
    unknown: 'Unknown device',
    current: 'This device',
    browserOn: '{browser} on {system}',
    active: 'Active {time}',
    signOut: 'Sign out',
    signOutAll: 'Sign out everywhere',
    question: 'Sign out everywhere?',
    warning: 'Every device will be signed out, this one too.',
  },

  signInAlerts: {
    title: 'Sign-in alerts',
    on: 'You get an email when someone signs in from a new device or place.',
    off: 'You get no email when someone signs in from a new device or place.',
    turnOn: 'Turn on alerts',
    turnOff: 'Turn off alerts',
  },

  passkeys: {
    title: 'Passkeys',
    about: 'Sign in with your fingerprint, your face or a security key.',
    empty: 'You have no passkeys.',
    add: 'Add a passkey',
    create: 'Create passkey',
    name: 'Name',
    nameHint: 'To tell it from the others, such as “Work laptop”.',
    unnamed: 'Passkey',
    synced: 'Synced',
    added: 'Added {date}',
    used: 'Last used {date}',
    rename: 'Rename',
    save: 'Save',
    remove: 'Remove',
    removeQuestion: 'Remove this passkey?',
    removeWarning: 'You will no longer be able to sign in with it.',
    duplicate: 'This device already holds a passkey for your account.',
    notMade: 'No passkey was made. Try again, and follow your browser’s prompt.',
  },

  password: {
    title: 'Password',
    none: 'You have no password.',
    some: 'You can sign in with your password.',
    changedOn: 'Last changed on {date}.',
    change: 'Change password',
    set: 'Set a password',
    current: 'Current password',
    next: 'New password',
    hint: 'At least {length, number} characters. Your other devices will be signed out.',
    save: 'Save password',
    saved: 'Your password is saved, and your other devices are signed out.',
  },

  providers: {
    title: 'Linked accounts',
    about: 'Sign in with an account that you have elsewhere.',
    link: 'Link',
    notLinked: 'Not linked',
    linked: 'Linked {date}',
    unlink: 'Unlink',
    question: 'Unlink {name}?',
    warning: 'You will no longer be able to sign in with it.',
  },

  recoveryCodes: {
    title: 'Recovery codes',
    keep: 'Keep these recovery codes somewhere safe: they are shown only now. Each works once, in place of a code from the app.',
    download: 'Download',
    done: 'I have saved them',
  },

  totp: {
    title: 'Two-step sign-in',
    about: 'A code from an authenticator app guards your sign-in.',
    on: 'On',
    setUp: 'Set up',
    left: 'Recovery codes left: {count, number}',
    renew: 'Renew codes',
    renewQuestion: 'Make new recovery codes?',
    renewWarning: 'Your present recovery codes will stop working.',
    turnOff: 'Turn off',
    offQuestion: 'Turn off two-step sign-in?',
    offWarning:
      'Signing in will no longer ask for a code, and your recovery codes will stop working.',
  },

  totpDialog: {
    title: 'Set up two-step sign-in',
    scan: 'Scan this with your authenticator app, or enter the key below it.',
    qr: 'QR code for your authenticator app',
    open: 'Open the app on this device',
    code: 'Code from the app',
    turnOn: 'Turn on',
  },

  standingNotices: {
    blocked: 'Your account is blocked. You can look at it and secure it, but not change it.',
    until: 'The block ends on {time}.',
    reason: 'The reason given: <bdi>{reason}</bdi>',
    termsChanged: 'The terms of use have changed.',
    read: 'Read the terms',
    accept: 'Accept the terms',
  },

  walletProof: {
    allowSignIn: 'Let this wallet sign in to my account',
  },

  tonAddressForm: {
    address: 'Wallet address',
    add: 'Add address',
  },

  wallet: {
    EVM: 'Ethereum',
    TON: 'TON',
    verified: 'Verified',
    unverified: 'Not verified',
    signsIn: 'Can sign in',
    unlink: 'Unlink',
    question: 'Unlink this wallet?',
    warning: 'You will no longer be able to sign in with it.',
  },

  wallets: {
    linked: 'Linked wallets',
    empty: 'You have no linked wallets.',
    evm: 'Ethereum wallet',
    linkEvm: 'Link Ethereum wallet',
    ton: 'TON wallet',
    linkTon: 'Link with TON Connect',
    signing: 'Your wallet signs a message to show that it is yours. This costs nothing.',
    noEvm: 'This browser has no Ethereum wallet. Add one, or open this page in your wallet app.',
    byHand: 'TON address',
    unproven: 'An address that you type in stays unverified, and cannot sign you in.',
  },
} as const;
