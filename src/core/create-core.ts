import type { Platform } from '../platform/platform.js';
import { Authority } from './access/authority.js';
import { Guard } from './access/guard.js';
import { Roles } from './access/roles.js';
import { ApiKeys } from './api-keys/api-keys.js';
import { AuditLog } from './audit/audit-log.js';
import type { Core } from './core.js';
import { CustomFields } from './custom-fields/custom-fields.js';
import type { Gateway, Mail, Sms } from './messages/gateway.js';
import { gatewaysFor } from './messages/gateways.js';
import { Messenger } from './messages/messenger.js';
import { Outbox } from './messages/outbox.js';
import { Webhooks } from './messages/webhooks.js';
import { NewPasswords } from './password-storage/new-passwords.js';
import { PasswordHasher } from './password-storage/password-hasher.js';
import { EmailRevert } from './recovery/email-revert.js';
import { ProfileHistory } from './recovery/profile-history.js';
import { RetiredFactors } from './recovery/retired-factors.js';
import { RevertLinks } from './recovery/revert-links.js';
import { WaysInRollback } from './recovery/ways-in-rollback.js';
import { Referrals } from './referrals/referrals.js';
import { AccessTokens } from './sessions/access-tokens.js';
import { Authenticator } from './sessions/authenticator.js';
import { CustomClaims } from './sessions/custom-claims.js';
import { Refresher } from './sessions/refresher.js';
import { SessionEnder } from './sessions/session-ender.js';
import { Sessions } from './sessions/sessions.js';
import { SigningKeys } from './sessions/signing-keys.js';
import { AddressProofs } from './sign-in/address-proofs.js';
import { FactorPolicy } from './sign-in/factor-policy.js';
import { Gate } from './sign-in/gate.js';
import { NewDevices } from './sign-in/new-devices.js';
import { Revoker } from './sign-in/revoker.js';
import { SessionOpener } from './sign-in/session-opener.js';
import { AccountCreator } from './sign-up/account-creator.js';
import type { Hooks } from './sign-up/hooks.js';
import { Registration } from './sign-up/registration.js';
import { SignUpHook } from './sign-up/sign-up-hook.js';
import { SignUpRules } from './sign-up/sign-up-rules.js';
import { Addresses } from './users/addresses.js';
import { Tombstones } from './users/tombstones.js';
import { Users } from './users/users.js';
import { WaysIn } from './users/ways-in.js';
import { Captcha } from './verification/captcha.js';
import { Recipients } from './verification/recipients.js';
import { Verifications } from './verification/verifications.js';

/** Adds what the server and the commands need, and no feature does. */
export interface WholeCore extends Core {
  outbox: Outbox;
  signingKeys: SigningKeys;
  apiKeys: ApiKeys;
  registration: Registration;
  authenticator: Authenticator;
  newDevices: NewDevices;
}

/** From the bottom layer up. `fallbackGateway` takes the mail and SMS that have no other. */
export function createCore(
  platform: Platform,
  hooks: Hooks,
  fallbackGateway?: Gateway<Mail | Sms>,
): WholeCore {
  const users = new Users(platform);
  const waysIn = new WaysIn();
  const tombstones = new Tombstones(platform);

  const roles = new Roles(platform.settings);
  const authority = new Authority(platform, users, roles);
  const guard = new Guard(platform, roles);
  const customFields = new CustomFields(platform, users, guard);
  const outbox = new Outbox(platform, gatewaysFor(platform, fallbackGateway));
  const messenger = new Messenger(platform, outbox);
  const audit = new AuditLog(platform, new Webhooks(platform, outbox));
  const addresses = new Addresses(platform, users, waysIn, tombstones, (tx, userId, kind) =>
    audit.record(tx, { type: `${kind}.changed`, userId, details: { lost: true } }),
  );

  const apiKeys = new ApiKeys(platform, audit, messenger);
  const signingKeys = new SigningKeys(platform);
  const sessions = new Sessions(platform, users);
  const sessionEnder = new SessionEnder(platform, users, audit);
  const claims = new CustomClaims(platform, customFields);
  const accessTokens = new AccessTokens(platform, signingKeys, roles, claims);
  const captcha = new Captcha(platform, guard);
  const verifications = new Verifications(platform, messenger, captcha);
  const referrals = new Referrals(platform, users, audit);
  const signUpRules = new SignUpRules(platform, referrals);
  const recipients = new Recipients(
    platform,
    users,
    addresses,
    messenger,
    verifications,
    (address) => signUpRules.admits(address),
  );
  const hasher = new PasswordHasher(platform.settings);
  const newPasswords = new NewPasswords(platform, hasher);

  const accounts = new AccountCreator(
    { platform, users, addresses, tombstones, referrals, audit, customFields, captcha },
    signUpRules,
    SignUpHook.of(platform, customFields.table, hooks),
  );
  const newDevices = new NewDevices({ platform, users, messenger, audit });
  const opener = new SessionOpener(platform, users, sessions, sessionEnder, audit, newDevices);
  const gate = new Gate(platform, opener, accessTokens, audit);
  const revoker = new Revoker(platform, sessionEnder, verifications);
  const addressProofs = new AddressProofs(platform.clock, users, addresses, revoker, audit);
  const factorPolicy = new FactorPolicy(roles, waysIn);
  const registration = new Registration(
    { platform, addresses, verifications, recipients, newPasswords, customFields, accounts, gate },
    signUpRules,
  );

  const revertLinks = new RevertLinks(platform);
  const history = new ProfileHistory(platform, users, revertLinks);
  const retiredFactors = new RetiredFactors(platform, revertLinks, history);
  waysIn.keepFactorsWith(retiredFactors);
  const emailRevert = new EmailRevert(
    { platform, users, addresses, waysIn, tombstones, revoker, messenger, audit, roles, apiKeys },
    revertLinks,
    new WaysInRollback({ users, waysIn, roles }, retiredFactors),
    history,
  );

  return {
    platform,
    users,
    waysIn,
    tombstones,
    addresses,
    roles,
    authority,
    guard,
    customFields,
    messenger,
    audit,
    sessions,
    sessionEnder,
    refresher: new Refresher(platform, sessions, users, sessionEnder),
    accessTokens,
    captcha,
    verifications,
    recipients,
    hasher,
    newPasswords,
    referrals,
    accounts,
    gate,
    revoker,
    addressProofs,
    factorPolicy,
    history,
    retiredFactors,
    emailRevert,
    outbox,
    signingKeys,
    apiKeys,
    registration,
    newDevices,
    authenticator: new Authenticator(platform, accessTokens, apiKeys, roles),
  };
}
