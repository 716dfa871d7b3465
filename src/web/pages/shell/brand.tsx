import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useSite } from './site.js';

/** The logo and the name. The logo, or the mark that stands in for one, is the tab's icon too. */
export function Brand({ home }: { home: string }): ReactNode {
  const { appName, logoUrl, brandColor } = useSite();
  const [initial = ' '] = appName;
  const favicon = logoUrl ?? markUrl(initial, brandColor);

  useEffect(() => {
    document.querySelector('link[rel="icon"]')?.setAttribute('href', favicon);
  }, [favicon]);

  return (
    <Link className="brand" href={home}>
      {logoUrl ? (
        <img src={logoUrl} alt="" />
      ) : (
        <span className="mark" aria-hidden>
          {initial}
        </span>
      )}
      <bdi>{appName}</bdi>
    </Link>
  );
}

function markUrl(initial: string, color: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
    <rect width="32" height="32" rx="9" fill="oklch(from ${color} min(l, 0.55) c h)"/>
    <text x="16" y="23" fill="#fff" font-family="sans-serif" font-size="20" font-weight="bold"
      text-anchor="middle">&#${initial.codePointAt(0)};</text>
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
