/** For an HTTP body and a socket message alike. */
export const MAX_MESSAGE_BYTES = 100 * 1024;

export const MAX_TOKENS = 3000;
export const MAX_DEPTH = 12;
export const MAX_ALIASES = 30;

/** Validation compares each pair of fields with one name, which takes quadratic time. */
export const MAX_REPEATS_OF_A_FIELD = 150;

export const MAX_SUBSCRIPTIONS_PER_SOCKET = 50;

/** A socket that is this far behind with reading is cut off. */
export const MAX_UNREAD_BYTES = 1024 * 1024;
