import { BASE_PATH } from '../../base-path.js';

const STORAGE_KEY = 'kith.impersonation';

export interface Impersonation {
  accessToken: string;
  endsAt: string;
  userId: string;
  userName: string;
  staffName: string;
}

/** It is kept for one tab, so that the staff member is still herself in the others. */
export function impersonationOfTab(): Impersonation | undefined {
  const kept = sessionStorage.getItem(STORAGE_KEY);
  return kept ? (JSON.parse(kept) as Impersonation) : undefined;
}

/** Both ways load the page anew, so that no cache or socket passes from one person to the other. */
export function enterAccount(impersonation: Impersonation): void {
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(impersonation));
  location.replace(`${BASE_PATH}/account`);
}

export function returnToConsole({ userId }: Impersonation): void {
  sessionStorage.removeItem(STORAGE_KEY);
  location.replace(`${BASE_PATH}/admin/users/${userId}`);
}
