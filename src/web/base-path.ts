/** What the server writes into each page. */
export function factOfPage(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name=kith-${name}]`)?.content;
}

/** The path of PUBLIC_URL, such as `/auth`. */
export const BASE_PATH = factOfPage('base-path') ?? '';

/** Kith's address, to which a route's path is appended. */
export const KITH_URL = location.origin + BASE_PATH;
