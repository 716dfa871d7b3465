import { useState, type ReactNode } from 'react';
import { Icon } from './icon.js';

/** Keeps two letters of Arabic script from joining into a word. */
const NON_JOINER = '\u200c';

/** The picture if it loads, else the initials, else a figure. The name belongs beside it. */
export function Avatar({ name, url }: { name?: string; url?: string | null }): ReactNode {
  const [brokenUrl, setBrokenUrl] = useState<string>();
  // The pages' security policy refuses a picture over http.
  if (url?.startsWith('https:') && url !== brokenUrl)
    return (
      <img
        className="avatar"
        src={url}
        alt=""
        referrerPolicy="no-referrer"
        onError={() => setBrokenUrl(url)}
      />
    );
  return (
    <span className="avatar" aria-hidden>
      {initialsOf(name ?? '') || <Icon name="profile" />}
    </span>
  );
}

function initialsOf(name: string): string {
  const [first, ...others] = name.split(/\s+/).flatMap((word) => /\p{L}/u.exec(word) ?? []);
  return [first, others.at(-1)].filter(Boolean).join(NON_JOINER).toUpperCase();
}
