import type { ApolloClient } from '@apollo/client';
import type {
  AuthenticationResponseJSON,
  PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser';
import { BeginPasskeySignInDocument } from '../generated/operations.js';
import { worded } from '../ui/problems.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** A challenge lasts five minutes. */
const RENEW_AFTER_MS = 4 * 60_000;
const CHECK_EVERY_MS = 5_000;

/** With `ownerUuid`, a passkey that Kith made for another user is refused before it is sent. */
export async function provePasskey(
  client: ApolloClient,
  ownerUuid?: string,
): Promise<AuthenticationResponseJSON> {
  const [{ startAuthentication, base64URLStringToBuffer }, { data }] = await Promise.all([
    import('@simplewebauthn/browser'),
    client.mutate({ mutation: BeginPasskeySignInDocument }),
  ]);
  const optionsJSON = data!.options as PublicKeyCredentialRequestOptionsJSON;
  const proof = await startAuthentication({ optionsJSON }).catch(() => {
    throw worded('passkeyNotUsed');
  });
  const handle = new TextDecoder().decode(base64URLStringToBuffer(proof.response.userHandle ?? ''));
  // An imported passkey has a handle of another shape, which tells nothing.
  if (ownerUuid && UUID.test(handle) && handle !== ownerUuid) throw worded('passkeyNotOwn');
  return proof;
}

/** Has the browser suggest passkeys, with a challenge that is kept fresh. Returns what stops it. */
export function offerPasskeysInAutofill(
  client: ApolloClient,
  onPicked: (proof: AuthenticationResponseJSON) => void,
): () => void {
  let request = new AbortController();
  let askedAt = 0;

  // By the date, since timers stand still while a device sleeps.
  function renewIfDue(): void {
    if (document.hidden || Date.now() - askedAt < RENEW_AFTER_MS) return;
    askedAt = Date.now();
    request.abort();
    request = new AbortController();
    // Nobody asked for this, so no failure is shown.
    awaitPick(client, request.signal).then(onPicked, () => undefined);
  }

  renewIfDue();
  const timer = setInterval(renewIfDue, CHECK_EVERY_MS);
  document.addEventListener('visibilitychange', renewIfDue);
  return () => {
    clearInterval(timer);
    document.removeEventListener('visibilitychange', renewIfDue);
    request.abort();
  };
}

async function awaitPick(
  client: ApolloClient,
  signal: AbortSignal,
): Promise<AuthenticationResponseJSON> {
  const { browserSupportsWebAuthnAutofill, startAuthentication, WebAuthnAbortService } =
    await import('@simplewebauthn/browser');
  if (!(await browserSupportsWebAuthnAutofill())) throw new Error('No passkey autofill here.');
  const { data } = await client.mutate({
    mutation: BeginPasskeySignInDocument,
    variables: { autofill: true },
  });
  signal.throwIfAborted();
  signal.addEventListener('abort', () => WebAuthnAbortService.cancelCeremony());
  const optionsJSON = data!.options as PublicKeyCredentialRequestOptionsJSON;
  return startAuthentication({ optionsJSON, useBrowserAutofill: true });
}
