import account from './account.js';
import captcha from './captcha.js';
import common from './common.js';
import console from './console.js';
import impersonation from './impersonation.js';
import outbox from './outbox.js';
import signIn from './sign-in.js';

export default { common, signIn, account, console, captcha, impersonation, outbox };
