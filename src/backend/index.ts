export type { SignedInUser } from '../client/user.js';
export { AuthError, type AuthErrorCode } from './auth-error.js';
export {
  createSessionHandler,
  type ServerSession,
  type SessionHandler,
  type SessionHandlerOptions,
} from './sessions/handler.js';
export type { Auth, Claims } from './verifier/auth.js';
export type { PublicUser } from './verifier/public-users.js';
export { createVerifier, type Verifier, type VerifierOptions } from './verifier/verifier.js';
