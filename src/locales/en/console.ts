export default {
  sections: {
    overview: 'Overview',
    users: 'Users',
    messages: 'Messages',
    audit: 'Audit log',
    keys: 'API keys',
    account: 'Your account',
    refused: 'No access',
    why: 'Your account lacks the permission for this page. An admin can grant it.',
  },

  audit: {
    empty: 'No entries match.',
    title: 'Audit log',
    about: 'Staff acts and security events, newest first.',
    user: 'User id',
    type: 'Event',
    any: 'Any',
    by: 'By <actor></actor>',
    key: 'the API key <bdi>{name}</bdi>',
    details: 'Details',
  },

  events: {
    account: {
      created: 'Account created',
      claimed: 'Account claimed',
      exported: 'Data exported',
      deleted: 'Account deleted',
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
    staff_fields: {
      updated: 'Staff-only fields updated',
    },
    email: {
      changed: 'Email changed',
      reverted: 'Email change undone',
    },
    revert_links: {
      cancelled: 'Undo links cancelled',
    },
    bar: {
      lifted: 'Bar on an identifier lifted',
    },
    phone: {
      changed: 'Phone changed',
    },
    sign_in: {
      succeeded: 'Signed in',
      failed: 'Sign-in failed',
    },
    everyone: {
      signed_out: 'Everyone signed out',
    },
    impersonation: {
      started: 'Impersonation started',
      ended: 'Impersonation ended',
    },
    session: {
      handed_over: 'Session handed to an app',
      revoked: 'Session ended',
      token_reused: 'Session token reused',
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
      linked: 'Provider linked',
      unlinked: 'Provider unlinked',
    },
    passkey: {
      added: 'Passkey added',
      removed: 'Passkey removed',
    },
    totp: {
      enabled: 'Authenticator app added',
      disabled: 'Authenticator app removed',
    },
    mfa: {
      reset: 'Second factor reset',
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
      created: 'Referral made',
      activated: 'Referral activated',
    },
    points: {
      awarded: 'Points awarded',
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

  key: {
    created: 'Created {date}',
    used: 'Last used {time}',
    unused: 'Never used',
    ends: 'Ends {time}',
    revoked: 'Revoked',
    expired: 'Expired',
    revoke: 'Revoke',
    effect: 'The key stops working at once. This cannot be undone.',
  },

  keys: {
    title: 'API keys',
    about: 'A key lets your back end act with the permissions that you give it.',
    keys: 'Keys',
    empty: 'There are no keys yet.',
    create: 'Create key',
    name: 'Name',
    secret: 'Your new key',
    once: 'Copy it now. It is not shown again.',
    done: 'I have saved it',
  },

  overview: {
    title: 'Overview',
    users: 'Users',
    today: 'New today',
    recent: 'New in {days, number} days',
    average: 'Daily average',
    countedAt:
      'All users were last counted {time}. Sign-ups and deletions since then are included, and other changes may not be.',
    days: '{days, number} days',
    period: 'Period',
    signups: 'Sign-ups by day',
    utc: 'Days are in UTC.',
    byStatus: 'By status',
    byRole: 'By role',
    byOrigin: 'By way of signing up',
  },

  signupChart: {
    summary: 'Sign-ups in the last {days, number} days. The most in one day: {most, number}.',
    numbers: 'Show the numbers',
  },

  endField: {
    label: 'Ends',
    hint: 'In your time zone. Leave it empty for no end.',
  },

  filterForm: {
    apply: 'Search',
    clear: 'Clear',
  },

  labels: {
    status: {
      ACTIVE: 'Active',
      SUSPENDED: 'Suspended or banned',
      DELETED: 'Deleted',
    },
    restricted: {
      LOCK: 'Locked',
      BLOCK: 'Blocked',
      SUSPEND: 'Suspended',
      BAN: 'Banned',
    },
    origin: {
      email: 'Email',
      phone: 'Phone',
    },
  },

  permissionFields: {
    legend: 'Permissions',
    others: 'Your application’s permissions',
    hint: 'Names with spaces between them, such as hide_posts.',
    view_users: 'Find and read users',
    manage_users: 'Create, edit, promote, restrict and purge users',
    manage_points: 'Award and spend points',
    view_reports: 'Read statistics and the audit log',
    manage_system: 'Create and revoke API keys',
  },

  roleChoices: {
    roles: 'Roles',
  },

  unloaded: {
    needed: 'Your role needs a sign-in with an authenticator app or a passkey.',
    setUp: 'Set up a second factor',
  },

  access: {
    title: 'Roles and permissions',
    roles: 'Roles',
    direct: 'Direct permissions',
    all: 'All permissions',
    none: 'None',
    editRoles: 'Edit roles',
    editDirect: 'Edit permissions',
    save: 'Save',
  },

  changePoints: {
    award: 'Award points',
    spend: 'Spend points',
    amount: 'Amount',
    reason: 'Reason',
    visible: 'The user can read it.',
  },

  custom: {
    title: 'Custom fields',
    edit: 'Edit fields',
    save: 'Save',
  },

  contact: {
    title: 'Email and phone',
    verified: 'Verified',
    unverified: 'Unverified',
    pending: 'A change to <ltr>{address}</ltr> is waiting for its code.',
    add: 'Add',
    change: 'Change',
    verify: 'Verify',
    remove: 'Remove',
    save: 'Save',
    handOver:
      'Whoever receives messages there can sign in to this account. First make sure that the request comes from its owner.',
    effect: 'The user is told. Any links that undo an earlier change of email stop working.',
    markVerified: 'Mark as verified',
    verifiedHint:
      'Do this only if you know that it belongs to whoever uses this account. Otherwise it becomes verified when they enter a code that was sent to it.',
    removeEffect:
      'They can no longer sign in with it, and the codes and links sent to it stop working.',
    email: {
      label: 'New email',
      none: 'No email',
      add: 'Add an email',
      change: 'Change the email',
      verify: 'Verify the email',
      remove: 'Remove the email',
    },
    phone: {
      label: 'New phone',
      none: 'No phone',
      add: 'Add a phone',
      change: 'Change the phone',
      verify: 'Verify the phone',
      remove: 'Remove the phone',
    },
  },

  profile: {
    title: 'Profile',
    name: 'Name',
    noName: 'Not given',
    address: 'Postal address',
    yes: 'Yes',
    no: 'No',
    edit: 'Edit profile',
    save: 'Save',
  },

  fields: {
    firstName: 'First name',
    lastName: 'Last name',
    username: 'Username',
    externalId: 'External id',
    email: 'Email',
    isEmailVerified: 'Email verified',
    phone: 'Phone',
    isPhoneVerified: 'Phone verified',
    profile: {
      avatar: 'Picture URL',
      bio: 'Bio',
      website: 'Website',
      contactPhone: 'Contact phone',
      birthDate: 'Birth date',
      timezone: 'Time zone',
      isPublic: 'Public profile',
      address: {
        street: 'Street',
        city: 'City',
        state: 'State or region',
        zipCode: 'Postal code',
        country: 'Country',
      },
    },
    preferences: {
      language: 'Language',
      currency: 'Currency',
      notifications: {
        email: 'Notifications by email',
        sms: 'Notifications by SMS',
        push: 'Push notifications',
      },
    },
  },

  history: {
    title: 'History',
    empty: 'No details have been changed.',
    change: '<field></field>: <old></old> → <new></new>',
    nothing: 'Not set',
    yes: 'Yes',
    no: 'No',
    byStaff: 'By staff',
    status: {
      PENDING: 'Waiting for a code',
      FAILED: 'Never confirmed',
      REVERTED: 'Undone',
    },
  },

  linked: {
    providers: 'Linked accounts',
    noProviders: 'No account is linked.',
    wallets: 'Wallets',
    noWallets: 'No wallet is linked.',
    proven: 'Ownership proven',
    unproven: 'Ownership not proven',
    signsIn: 'Can sign in',
    unlink: 'Unlink',
    unlinkOne: 'Unlink {name}',
    effect:
      'They can no longer sign in with it, and only they can link it again. Their sessions go on.',
  },

  referrals: {
    title: 'Referrals',
    referrer: 'Invited by',
    nobody: 'Nobody',
    code: 'Referral code',
    total: 'People invited',
    activated: 'Active referrals',
    active: 'Active',
    empty: 'Nobody has signed up with this code.',
  },

  details: {
    title: 'Details',
    id: 'Id',
    created: 'Created',
    origin: 'Signed up with',
    lastSignIn: 'Last sign-in',
    never: 'Never',
    language: 'Language',
    messages: 'Undelivered messages',
  },

  points: {
    title: 'Points',
    available: 'Available',
    total: 'Earned',
    used: 'Spent',
    level: 'Level',
    empty: 'No points yet.',
  },

  purge: {
    title: 'Purge',
    effect: 'Erases this account and its personal data. It cannot be undone.',
    purge: 'Purge user',
    submit: 'Erase for good',
    confirm: 'To confirm, type <code>{expected}</code>',
    mismatch: 'That does not match. Type it as it is shown above.',
  },

  restrictUser: {
    restrict: 'Restrict',
    kind: 'Kind',
    reason: 'Reason',
    visible: 'The user can read it.',
    LOCK: {
      label: 'Lock',
      hint: 'For a suspected theft. Signs them out until it is lifted or they reset their password.',
    },
    BLOCK: {
      label: 'Block',
      hint: 'They can still sign in and secure, export or delete the account. They are hidden and earn nothing.',
    },
    SUSPEND: {
      label: 'Suspend',
      hint: 'Signs them out, and they cannot sign in.',
    },
    BAN: {
      label: 'Ban',
      hint: 'As a suspension, and their verified addresses stay barred even after a purge.',
    },
  },

  restrictions: {
    title: 'Restrictions',
    empty: 'This account has no restrictions.',
    since: 'Since {time}',
    until: 'Until {time}',
    endless: 'No end',
    lift: 'Lift',
  },

  sessions: {
    title: 'Sessions',
    empty: 'Not signed in anywhere.',
    unknown: 'Unknown device',
    signOut: 'Sign out everywhere',
    effect: 'This ends all of their sessions, codes and links. They can sign in again.',
    cancelLinks: 'Also cancel the links that undo a change of email',
    cancelLinksHint: 'Only if a thief holds them. They may be the owner’s way back in.',
  },

  user: {
    user: 'User',
    missing: 'No user has this id.',
    audit: 'Audit log',
    outranked: 'This user holds a permission that you lack, so you cannot change their account.',
  },

  waysIn: {
    title: 'Password and second factor',
    password: 'Password',
    set: 'Set',
    none: 'None',
    totp: 'Authenticator app',
    on: 'On',
    off: 'Off',
    passkeys: 'Passkeys',
    unnamed: 'Unnamed',
    reset: 'Reset second factor',
    effect:
      'This removes their authenticator app, recovery codes and passkeys, and signs them out. First make sure that the request comes from them.',
  },

  createUser: {
    create: 'Create user',
    firstName: 'First name',
    lastName: 'Last name',
    email: 'Email',
    phone: 'Phone',
    either: 'Give an email, a phone or both.',
    invite: 'Send an invitation',
    inviteHint: 'A link that signs them in once, within 7 days.',
  },

  users: {
    empty: 'Nobody matches. A search looks at the start of each word.',
    title: 'Users',
    search: 'Name, email, phone, username or id',
    role: 'Role',
    status: 'Status',
    origin: 'Signed up with',
    any: 'Any',
    notDeleted: 'Not deleted',
    user: 'User',
    lastSignIn: 'Last sign-in',
    never: 'Never',
    created: 'Created',
    count: {
      EXACT: '{count, plural, one {# user} other {# users}}',
      ESTIMATE: '{count, plural, one {About # user} other {About # users}}',
      AT_LEAST: '{count, plural, one {At least # user} other {At least # users}}',
    },
  },
} as const;
