import account from './account.js';
import common from './common.js';
import console from './console.js';
import signIn from './sign-in.js';

export default { common, signIn, account, console };
