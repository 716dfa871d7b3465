export default {
  ending: {
    reset: {
      title: 'Password changed',
      about: 'Every device was signed out. Sign in with your new password.',
    },
    revert: {
      title: 'Your email is restored',
      about:
        'Sign in with a code or a link, or reset your password. Then check your security page for anything that you did not add.',
    },
    dead: {
      title: 'This link no longer works',
      about: 'It has expired or was already used. You can ask for a new one.',
    },
    incomplete: {
      title: 'This link is incomplete',
      about: 'Open it again from the message, or copy the whole of it.',
    },
    signIn: 'Go to sign in',
  },

  fields: {
    accept: 'I accept the <link>terms of use</link>',
    length: 'At least {least, number} characters. A few unrelated words work well.',
    referralCode: 'Referral code',
    referralCodeHint: 'Required. A member can give you theirs.',
    email: 'Email',
    address: 'Email or phone',
    emailOrName: 'Email or username',
    any: 'Email, phone or username',
  },

  freshDialog: {
    title: 'Confirm that it is you',
    about: 'This is a sensitive step, so sign in again to go on.',
    none: 'None of your ways to sign in works in this browser. Use the device or app that you signed in with.',
    confirmed: 'Confirmed. You can now repeat what you were doing.',
    next: 'Continue',
  },

  inviteOnly: {
    title: 'Sign-up is by invitation',
    about:
      'You cannot create an account yourself. If you were invited, open the link in your invitation, or sign in with the address that was invited.',
    signIn: 'Go to sign in',
  },

  linkForm: {
    magic: {
      title: 'Sign in',
      about: 'This link signs you in on this device. It works once.',
      act: 'Sign in',
    },
    invite: {
      title: 'You are invited',
      about: 'An account was made for you. Accepting signs you in on this device.',
      act: 'Accept invitation',
    },
    reset: {
      title: 'Choose a new password',
      about: 'Setting it signs you out on every device.',
      act: 'Set password',
    },
    revert: {
      title: 'Undo the change of email',
      about: 'If you did not change your email, take your account back:',
      act: 'Undo the change',
    },
    effects: {
      email: 'The address that got this link becomes your email again.',
      sessions: 'Every device is signed out, and your password is removed.',
      additions:
        'Phones, passkeys, authenticator apps, providers and wallets that were added since the change are removed.',
      authenticator:
        'If you used an authenticator app before the change, you need it again to sign in.',
    },
    password: 'New password',
    signedIn:
      'You are signed in already. If the link is for another account, you will switch to it.',
  },

  messageStep: {
    code: 'Code',
    next: 'Continue',
    opened: 'I have signed in with the link',
  },

  otherMethods: {
    or: 'or',
    passkey: 'Use a passkey',
    wallet: {
      EVM: 'Use an Ethereum wallet',
      TON: 'Use a TON wallet',
    },
    notOwn: 'That wallet does not sign in to this account. Choose another.',
  },

  providerButton: {
    continueWith: 'Continue with {name}',
  },

  reset: {
    title: 'Reset your password',
    about: 'We will send you a code, with which you choose a new password.',
    send: 'Send code',
    code: 'Code',
    password: 'New password',
    save: 'Set password',
    back: 'Back to sign in',
  },

  secondFactorStep: {
    title: 'One more step',
    app: 'Authenticator code',
    aboutApp: 'Enter the six digits that your authenticator app shows.',
    recovery: 'Recovery code',
    aboutRecovery: 'Enter one of the codes that you saved. Each works once.',
    useApp: 'Use the authenticator app',
    useRecovery: 'Use a recovery code',
    verify: 'Verify',
    back: 'Start over',
  },

  sentStep: {
    title: {
      email: 'Check your email',
      sms: 'Check your phone',
      either: 'Check your messages',
    },
    code: 'Enter the code that we sent to <address>{to}</address>.',
    codeIfKnown: 'If <address>{to}</address> has an account, a code is on its way. Enter it here.',
    link: 'If <address>{to}</address> has an account, a sign-in link is on its way.',
    reset: 'If <address>{to}</address> has an account, a code is on its way.',
    resend: 'Send again',
    resent: 'Sent again. Use the newest message.',
    back: 'Change address',
  },

  page: {
    title: 'Sign in',
    about: 'Welcome back to <bdi>{appName}</bdi>.',
    devAdmin:
      'In development, the first admin has no password. The mail arrives in the <link>dev inbox</link>.',
    isNew: 'New here?',
    signUp: 'Create an account',
    deleted: 'The account was deleted.',
  },

  panel: {
    password: 'Password',
    forgot: 'Forgot your password?',
    sendTo: 'Send to',
    lastUsed: 'Last used',
    submit: {
      password: 'Sign in',
      code: 'Send code',
      link: 'Send link',
    },
    choose: {
      password: 'Use a password',
      code: {
        email: 'Get a code by email',
        sms: 'Get a code by SMS',
        either: 'Get a code by email or SMS',
      },
      link: 'Get a link by email',
    },
  },

  signUp: {
    title: 'Create your account',
    about: 'Welcome to <bdi>{appName}</bdi>.',
    invited: 'You were invited by a friend.',
    deadLink: 'This referral link does not work. You can still create an account without it.',
    deadLinkNeedsCode:
      'This referral link does not work. Check the code below, or ask a member for theirs.',
    domainNotListed:
      'Sign-up is limited to certain email domains, and {domain} is not one of them. Try your work or school address.',
    domainBlocked: 'Addresses at {domain} cannot sign up here. Use an address at another domain.',
    required: 'Required.',
    phone: 'Phone number',
    usePhone: 'Use a phone number',
    useEmail: 'Use an email',
    next: 'Continue',
    hasAccount: 'Already have an account?',
    signIn: 'Sign in',
  },

  signupFields: {
    firstName: 'First name',
    lastName: 'Last name',
    role: 'Join as',
  },

  detailsStep: {
    title: 'Create an account?',
    about: 'You have no account here yet. Finish this step, and we will create one.',
    aboutAddress:
      'There is no account for <address>{to}</address> yet. If you have one already, it uses another address.',
    otherAddress: 'Use another address',
    create: 'Create account',
    back: 'Start over',
  },

  verifyEmailStep: {
    code: 'Code',
    password: 'Password',
    optional: 'Password (optional)',
    create: 'Create account',
  },
} as const;
