export default {
  title: 'Security check',
  checking: 'Checking that you are not a robot…',
  failed:
    'The check did not work. Check your connection and any content blocker, then close this and try again.',
} as const;
