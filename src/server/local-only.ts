import type { IncomingMessage } from 'node:http';
import { isLoopbackHost } from '../platform/loopback.js';
import { isAllowedOrigin } from '../platform/origins.js';
import type { Settings } from '../platform/settings/load-settings.js';

const LOOPBACK_ADDRESS = /^(::1$|(::ffff:)?127\.)/;

const FORWARDING_HEADER =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|cf-connecting-ip|true-client-ip)$/;

/**
 * `kith dev` shows every code to whoever asks, so it answers this machine alone: not a tunnel, a
 * proxy, a foreign page, or a foreign name that resolves to loopback.
 */
export function isLocalRequest({ headers, socket }: IncomingMessage, settings: Settings): boolean {
  const hostname = headers.host?.toLowerCase().replace(/:\d+$/, '') ?? '';
  return (
    // An app's own server may listen on every interface.
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    isLoopbackHost(hostname) &&
    !Object.keys(headers).some((name) => FORWARDING_HEADER.test(name)) &&
    (headers.origin === undefined || isAllowedOrigin(settings, headers.origin))
  );
}
