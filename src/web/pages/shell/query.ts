import { useSearch } from 'wouter/use-browser-location';

/** Not wouter's `useSearchParams`, which decodes twice and so garbles a URL inside the query. */
export function useQueryParameters(): URLSearchParams {
  return new URLSearchParams(useSearch());
}

/** As anyone may have written it. Only `checkReturnUrl` makes it safe to follow. */
export function useAskedReturnTo(): string | undefined {
  return useQueryParameters().get('return_to') || undefined;
}
