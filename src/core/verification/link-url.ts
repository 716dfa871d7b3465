import { withFragment } from '../../platform/fragment.js';
import { readReturnUrl } from '../../platform/return-url.js';
import { absoluteUrl, type Settings } from '../../platform/settings/load-settings.js';

/** For the argument of each operation that mails a link. */
export const RETURN_TO_ARGUMENT = {
  nullable: true,
  description:
    "Where to go once signed in. It is checked as by `returnUrl`, and is `return_to` in the link's fragment.",
};

export function readReturnTo(settings: Settings, text?: string | null): string | undefined {
  return text == null ? undefined : readReturnUrl(settings, text, 'returnTo').href;
}

export function linkUrl(
  settings: Settings,
  type: string,
  token: string,
  returnTo?: string,
): string {
  const page = absoluteUrl(settings, settings.LINK_URL);
  return withFragment(page, { type, token, return_to: returnTo }).href;
}
