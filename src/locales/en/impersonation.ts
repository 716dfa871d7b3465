export default {
  start: {
    action: 'Impersonate',
    effect:
      'This tab will show the account pages of <bdi>{userName}</bdi>, for 30 minutes at most. You stay signed in as yourself in other tabs.',
    limits:
      'You can edit the profile. You cannot change how the user signs in, accept terms, or export or delete the account.',
    reason: 'Reason',
    reasonHint: 'It goes into the audit log with your name. The user can read the reason.',
    submit: 'Start impersonating',
  },
  banner: {
    label: 'Impersonation',
    who: '<bdi>{staffName}</bdi>, you are impersonating <bdi>{userName}</bdi>.',
    until: 'This ends at {time}.',
    stop: 'Stop',
  },
  ended: {
    title: 'The impersonation has ended',
    expired: 'Its time has run out. You are no longer acting as <bdi>{userName}</bdi>.',
    other: 'You are no longer acting as <bdi>{userName}</bdi>. The audit log says why it ended.',
    back: 'Back to the console',
  },
  inAccount: {
    session: 'Support staff, acting as you',
    byStaff: 'By support staff, acting as you',
  },
  inConsole: {
    session: 'Impersonation by staff',
    whileImpersonating: 'While impersonating',
  },
  signOutEveryone: {
    title: 'All sessions',
    about: 'Make every user sign in again, for example after a breach.',
    action: 'Sign everyone out',
    effect: 'This ends every session of every user, on all devices and in all apps.',
    remains:
      'Passwords and API keys keep working. With very many users, it can take a few minutes to reach them all.',
    confirm: 'I understand that I will be signed out too.',
  },
} as const;
