export default {
  title: 'Messages',
  about:
    'Mail, SMS and webhooks that wait, or that failed in the last 7 days. Their content stays hidden.',
  none: 'No message is waiting, and none has failed.',
  noneMatch: 'No messages match.',

  filter: {
    channel: 'Channel',
    anyChannel: 'All channels',
    state: 'State',
    anyState: 'All states',
    user: 'User id',
  },

  channels: {
    MAIL: 'Mail',
    SMS: 'SMS',
    WEBHOOK: 'Webhook',
  },

  states: {
    QUEUED: 'Queued',
    SENDING: 'Sending',
    FAILED: 'Failed',
  },

  created: 'Created {time}',
  attempts: '{attempts, plural, =0 {No attempts} one {# attempt} other {# attempts}}',
  next: 'Next attempt {time}',
  user: 'View user',

  failures: {
    REFUSED: 'Refused {time}',
    EXPIRED: 'Expired {time}',
  },

  resend: 'Send again',
  resent: 'The message is queued again. It leaves this list once it is delivered.',

  obstacles: {
    CODE_OR_LINK: 'Its code or link cannot be sent again. The user needs a new one.',
    ADDRESS_CHANGED: 'It cannot be sent again, because the user no longer has this address.',
    CHANNEL_OFF: 'It cannot be sent again, because the settings provide no way to deliver it.',
    UNREADABLE: 'It cannot be sent again, because the secret that encrypted it was removed.',
  },
} as const;
