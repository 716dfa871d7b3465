/** The path of PUBLIC_URL, such as `/auth`, which the server writes into each page. */
export const BASE_PATH =
  document.querySelector<HTMLMetaElement>('meta[name=kith-base-path]')?.content ?? '';

/** Kith's address, to which a route's path is appended. */
export const KITH_URL = location.origin + BASE_PATH;
