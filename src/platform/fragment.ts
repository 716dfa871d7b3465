/** Whether a fragment, with its `#`, is a route of a single-page app: `#/basket` or `#!/basket`. */
export function isHashRoute(hash: string): boolean {
  return /^#!?\//.test(hash);
}

/**
 * Puts parameters in the fragment, which reaches no server, log or Referer header. They join the
 * query of a hash route, and replace any other fragment. An undefined value only removes its name.
 */
export function withFragment(
  address: string | URL,
  parameters: Record<string, string | undefined>,
): URL {
  const url = new URL(address);
  const [route, ...query] = isHashRoute(url.hash) ? url.hash.split('?') : [];
  const all = new URLSearchParams(query.join('?'));
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined) all.delete(name);
    else all.set(name, value);
  }
  url.hash = route ? `${route}?${all.toString()}` : all.toString();
  return url;
}
