import type { WalletType } from '../generated/operations.js';
import type { TypedMethod } from './offer.js';

const STORAGE_KEY = 'kith.lastMethod';

export type Method = TypedMethod | 'passkey' | `provider:${string}` | `wallet:${WalletType}`;

/** It names no person, so it stays after a sign-out. */
export function rememberMethod(method: Method): void {
  localStorage.setItem(STORAGE_KEY, method);
}

export function lastMethodAmong(methods: Method[]): Method | undefined {
  const last = localStorage.getItem(STORAGE_KEY);
  return methods.find((method) => method === last);
}
