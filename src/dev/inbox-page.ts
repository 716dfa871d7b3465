import type { Mail } from '../core/messages/gateway.js';
import { escapeHtml } from '../platform/escape-html.js';

/** The frame of a mail inherits it. */
export const INBOX_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data: http: https:; form-action 'none'; frame-ancestors 'none'";

/** No script, form or origin. A link opens in a new tab, which is an ordinary one. */
const SANDBOX = 'allow-popups allow-popups-to-escape-sandbox';

const STYLE = `
  :root { color-scheme: light dark; background: Canvas; font: 15px/1.5 system-ui, sans-serif; --line: #8884; --muted: #5b5b66; --accent: #0f766e }
  @media (prefers-color-scheme: dark) { :root { --muted: #ababb5; --accent: #5eead4 } }
  * { box-sizing: border-box }
  body { max-width: 90rem; margin: 0 auto; padding: 1.25rem }
  header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 1rem; margin-bottom: 1.25rem }
  h1, h2, h3, p, ol { margin: 0 }
  h1 { font-size: 1.35rem }
  h2 { font-size: 1.15rem }
  h3 { margin: 1rem 0 0.4rem; font-size: 0.85rem }
  h2, p { overflow-wrap: anywhere }
  a { color: var(--accent) }
  h3, .muted { color: var(--muted) }
  main, .parts { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 1.25rem; align-items: start }
  nav, iframe, .text, .empty { border: 1px solid var(--line); border-radius: 10px }
  nav { max-height: 13rem; margin-bottom: 1.25rem; overflow-y: auto }
  ol { padding: 0; list-style: none }
  li + li { border-top: 1px solid var(--line) }
  li a { display: block; padding: 0.6rem 0.9rem; color: inherit; text-decoration: none; outline-offset: -2px }
  li a:hover, li a[aria-current] { background: #8882 }
  li a[aria-current] { box-shadow: inset 3px 0 var(--accent) }
  li span { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
  li .muted { font-size: 0.85rem }
  iframe { display: block; width: 100%; height: max(42rem, 100vh - 12rem) }
  .text { padding: 1rem; white-space: pre-wrap }
  .empty { grid-column: 1 / -1; padding: 4rem 1rem; text-align: center }
  @media (min-width: 50rem) { main { grid-template-columns: 19rem minmax(0, 1fr) } nav { max-height: calc(100vh - 6rem) } }
  @media (min-width: 75rem) { .parts { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) } }
`;

interface InboxView {
  newestFirst: Mail[];
  numberOf: (mail: Mail) => number;
  /** The address that the list is limited to. */
  to?: string;
  /** The number of the message to show, in place of the newest. */
  opened?: number;
}

export function inboxPage({ newestFirst, numberOf, to, opened }: InboxView): string {
  const shown = newestFirst.find((mail) => numberOf(mail) === opened) ?? newestFirst[0];
  const href = (query: Record<string, string>): string =>
    escapeHtml(`?${new URLSearchParams({ ...(to && { to }), ...query }).toString()}`);
  const items = newestFirst.map((mail) =>
    item(mail, href({ message: String(numberOf(mail)) }), mail === shown),
  );
  const content = shown
    ? `<nav aria-label="Messages"><ol>${items.join('\n')}</ol></nav>\n${article(shown)}`
    : '<p class="empty muted">Nothing yet.</p>';

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<title>Kith dev inbox</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>Dev inbox</h1>
<p class="muted">What Kith would have sent, newest first.</p>
<a href="${href({})}">Reload</a>
</header>
<main>
${content}
</main>
</body>
</html>`;
}

function item({ to, subject }: Mail, href: string, isShown: boolean): string {
  return `<li><a href="${href}"${isShown ? ' aria-current="true"' : ''}>
<span dir="auto">${escapeHtml(subject)}</span>
<span class="muted">${escapeHtml(to)}</span>
</a></li>`;
}

function article({ to, subject, text, html }: Mail): string {
  const linked = escapeHtml(text).replace(/^https?:\/\/\S+$/gm, '<a dir="ltr" href="$&">$&</a>');
  const framed = escapeHtml(`<base target="_blank">${html}`);
  const frame = `<iframe title="The mail as HTML" sandbox="${SANDBOX}" srcdoc="${framed}"></iframe>`;
  const isMail = to.includes('@');
  return `<article>
<h2><bdi>${escapeHtml(subject)}</bdi></h2>
<p class="muted">To ${escapeHtml(to)}</p>
<div class="parts">
${isMail ? `<section><h3>HTML</h3>${frame}</section>` : ''}
<section><h3>Text</h3><p class="text" dir="auto">${linked}</p></section>
</div>
</article>`;
}
