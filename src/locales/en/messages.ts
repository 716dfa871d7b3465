import type { Messages } from '../templates.js';

export const mail: Messages['mail'] = {
  footer: 'This is an automatic message from {{app}}.',
  buttonFallback: 'If the button does not work, copy this link into your browser:',
  securityButton: 'Review your account',
  labels: {
    time: 'When',
    device: 'Device',
    place: 'Place',
    ipAddress: 'IP address',
    by: 'Done by',
  },
  browserOnSystem: '{{browser}} on {{system}}',
  unknownDevice: 'Unknown device',
  staff: '{{app}} staff',
  apiKey: 'An API key',
  advice: {
    ifNotYou:
      'If that was you, there is nothing to do. If not, reset your password and check your devices and the ways into your account.',
    ifNotAskedFor: 'If you did not ask for this, contact {{app}} at once.',
  },
};

export const templates: Messages['templates'] = {
  'sign-up-code': {
    subject: '{{code}} is your {{app}} sign-up code',
    heading: 'Finish signing up',
    text: `Enter this code to finish signing up for {{app}}:

{{code}}

It works for {{lifetime}}. If you did not sign up, you can ignore this message.`,
  },

  'sign-in-code': {
    subject: '{{code}} is your {{app}} sign-in code',
    heading: 'Your sign-in code',
    text: `Enter this code to sign in to {{app}}:

{{code}}

It works for {{lifetime}}. If you did not ask for it, do not give it to anyone.`,
  },

  'contact-code': {
    subject: '{{code}} is your {{app}} confirmation code',
    heading: 'Confirm this address',
    text: `Enter this code to confirm this address for your {{app}} account:

{{code}}

It works for {{lifetime}}. If you did not ask for it, do not give it to anyone.`,
  },

  'magic-link': {
    subject: 'Your {{app}} sign-in link',
    heading: 'Sign in to {{app}}',
    text: `Use this link to sign in to {{app}}:

{{link}}

It works once, for {{lifetime}}. If you did not ask for it, you can ignore this message.`,
    button: 'Sign in',
  },

  invitation: {
    subject: 'Your {{app}} account is ready',
    heading: 'Your account is ready',
    text: `An account at {{app}} was made for you. Use this link to sign in:

{{link}}

It works once, for 7 days.`,
    button: 'Open your account',
    sms: 'An account at {{app}} was made for you. Sign in:\n{{link}}',
  },

  'password-reset': {
    subject: '{{code}} is your {{app}} password reset code',
    heading: 'Reset your password',
    text: `To choose a new {{app}} password, enter this code:

{{code}}

Or use this link:

{{link}}

Either works once, for {{lifetime}}. If you did not ask for this, your password stays as it is.`,
    button: 'Choose a new password',
    sms: '{{code}} is your {{app}} password reset code. Or open:\n{{link}}',
  },

  'already-registered': {
    subject: 'You already have an account with {{app}}',
    heading: 'You already have an account',
    text: `Someone tried to use this address for another {{app}} account, but it already belongs to yours.

If that was you, sign in instead. If not, there is nothing to do: your account has not changed.`,
  },

  'new-device': {
    subject: 'New sign-in to your {{app}} account',
    heading: 'Was this you?',
    text: `Someone signed in to your {{app}} account from a new device or place.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'new-device-notices-off': {
    subject: 'Sign-in alerts are off for your {{app}} account',
    heading: 'Sign-in alerts are off',
    text: `You will no longer get an email when someone signs in to your {{app}} account from a new device or place.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'email-removed': {
    subject: 'The email of your {{app}} account was removed',
    heading: 'Your email was removed',
    text: `This address was removed from your {{app}} account.

{{details}}

If you did not remove it, use this link within 7 days. It restores this address, ends every session, and removes the password and every way into the account that was added since:

{{link}}`,
    button: 'Restore this address',
  },

  'email-changed': {
    subject: 'The email of your {{app}} account was changed',
    heading: 'Your email was changed',
    text: `Your {{app}} account now uses {{newEmail}} in place of this address.

{{details}}

If you did not change it, use this link within 7 days. It restores this address, ends every session, and removes the password and every way into the account that was added since:

{{link}}`,
    button: 'Undo the change',
  },

  'email-changed-by-staff': {
    subject: 'Staff changed the email of your {{app}} account',
    heading: 'Staff changed your email',
    text: `{{app}} staff changed or removed the email of your account. The account no longer uses this address.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'email-replaced': {
    subject: 'Your {{app}} account no longer uses this address',
    heading: 'This address is no longer used',
    text: `This address was replaced or removed in your {{app}} account.

{{details}}

If you did not do that, look for a link that undoes the change in the mailbox that the account had before, or contact {{app}} at once.

{{securityLink}}`,
  },

  'email-displaced': {
    subject: 'Your {{app}} account went back to an earlier address',
    heading: 'A change of email was undone',
    text: `Someone who reads an earlier address of your {{app}} account undid a change of its email. The account no longer uses this address. Every session has ended, and the password was removed.

{{details}}

If that was not you, contact {{app}} at once.

{{securityLink}}`,
  },

  'email-reverted': {
    subject: 'Your {{app}} account has this address again',
    heading: 'Your email was restored',
    text: `This address was restored to your {{app}} account. Every session has ended, and the account has no password now.

{{details}}

Sign in with this address, or reset the password. Then check your details and the ways into your account, and remove any that you do not know.

{{securityLink}}`,
  },

  'password-changed': {
    subject: 'Your {{app}} password was changed',
    heading: 'Your password was changed',
    text: `The password of your {{app}} account was changed, and every device was signed out.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'api-key-created': {
    subject: 'An API key was made for {{app}}',
    heading: 'A new API key was made',
    text: `The API key "{{name}}" was made with your {{app}} account, or with one of its keys.

{{details}}

If you did not expect it, revoke the key and reset your password. A new password alone does not stop a key.

{{securityLink}}`,
    button: 'Review API keys',
  },

  'phone-changed': {
    subject: 'The phone of your {{app}} account was changed',
    heading: 'Your phone number was changed',
    text: `Your {{app}} account now uses the phone number {{newPhone}}.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'phone-removed': {
    subject: 'The phone of your {{app}} account was removed',
    heading: 'Your phone number was removed',
    text: `Your {{app}} account no longer has a phone number.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'wallet-linked': {
    subject: 'A wallet was linked to your {{app}} account',
    heading: 'A wallet was linked',
    text: `The wallet {{address}} was linked to your {{app}} account.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'wallet-unlinked': {
    subject: 'A wallet was unlinked from your {{app}} account',
    heading: 'A wallet was unlinked',
    text: `The wallet {{address}} was unlinked from your {{app}} account.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'provider-linked': {
    subject: 'A sign-in was linked to your {{app}} account',
    heading: 'A sign-in method was linked',
    text: `An identity at {{provider}} can now sign in to your {{app}} account.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'provider-unlinked': {
    subject: 'A sign-in was unlinked from your {{app}} account',
    heading: 'A sign-in method was unlinked',
    text: `Your identity at {{provider}} no longer signs in to your {{app}} account.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'passkey-added': {
    subject: 'A passkey was added to your {{app}} account',
    heading: 'A passkey was added',
    text: `A new passkey can now sign in to your {{app}} account.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'passkey-removed': {
    subject: 'A passkey was removed from your {{app}} account',
    heading: 'A passkey was removed',
    text: `One of the passkeys of your {{app}} account was removed.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'totp-enabled': {
    subject: 'Two-step sign-in is on for your {{app}} account',
    heading: 'Two-step sign-in is on',
    text: `Signing in to your {{app}} account now also takes a code from an authenticator app.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'totp-disabled': {
    subject: 'Two-step sign-in is off for your {{app}} account',
    heading: 'Two-step sign-in is off',
    text: `Signing in to your {{app}} account no longer takes a code from an authenticator app.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'recovery-codes-renewed': {
    subject: 'Your {{app}} account has new recovery codes',
    heading: 'You have new recovery codes',
    text: `New recovery codes were made for your {{app}} account. The old ones no longer work.

{{details}}

{{advice}}

{{securityLink}}`,
  },

  'recovery-code-used': {
    subject: 'A recovery code of your {{app}} account was used',
    heading: 'A recovery code was used',
    text: `Someone signed in to your {{app}} account with a recovery code. Codes left: {{left}}.

{{details}}

{{advice}}

{{securityLink}}`,
  },
};
