import type { StoredClass } from '../platform/database/stored.js';
import { ApiKey } from './access/api-key.js';
import { AuditEvent } from './audit/audit-event.js';
import { FailedMessage } from './messages/failed-message.js';
import { QueuedMessage } from './messages/queued-message.js';
import { ProfileUpdate } from './recovery/profile-update.js';
import { RetiredFactor } from './recovery/retired-factor.js';
import { Referral } from './referrals/referral.js';
import { Session } from './sessions/session.js';
import { SigningKey } from './sessions/signing-keys.js';
import { KnownDevice } from './sign-in/known-device.js';
import { TempVerification } from './sign-up/temp-verification.js';
import { Profile } from './users/profile.js';
import { ReservedEmail } from './users/reserved-email.js';
import { Tombstone } from './users/tombstones.js';
import { User } from './users/user.js';
import { Challenge } from './verification/challenges.js';
import { Verification } from './verification/verification.js';

export const CORE_COLLECTIONS: StoredClass[] = [
  User,
  Profile,
  ReservedEmail,
  Tombstone,
  ApiKey,
  QueuedMessage,
  FailedMessage,
  AuditEvent,
  Session,
  SigningKey,
  Verification,
  Challenge,
  Referral,
  TempVerification,
  ProfileUpdate,
  RetiredFactor,
  KnownDevice,
];
