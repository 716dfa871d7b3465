import 'reflect-metadata';
import type { Feature } from './core/feature.js';
import { admin } from './features/admin/index.js';
import { captcha } from './features/captcha/index.js';
import { code } from './features/code/index.js';
import { federation } from './features/federation/index.js';
import { handOver } from './features/hand-over/index.js';
import { impersonation } from './features/impersonation/index.js';
import { outbox } from './features/outbox/index.js';
import { passkey } from './features/passkey/index.js';
import { password } from './features/password/index.js';
import { points } from './features/points/index.js';
import { privacy } from './features/privacy/index.js';
import { profile } from './features/profile/index.js';
import { provider } from './features/provider/index.js';
import { signOutEveryone } from './features/sign-out-everyone/index.js';
import { totp } from './features/totp/index.js';
import { transfer } from './features/transfer/index.js';
import { verifier } from './features/verifier/index.js';
import { wallet } from './features/wallet/index.js';

/** What Kith is made of, beside its core. No other file imports a feature. */
export const FEATURES: readonly Feature[] = [
  password,
  code,
  passkey,
  provider,
  wallet,
  totp,
  captcha,
  handOver,
  verifier,
  profile,
  privacy,
  points,
  admin,
  impersonation,
  signOutEveryone,
  outbox,
  transfer,
  federation,
];
