import { randomUUID } from 'node:crypto';
import { standIn, type Answer } from './stand-in.js';

const SITE_KEY = '0x4AAAAAAAsite';
const SECRET_KEY = '0x4AAAAAAAsecret';

/** The part of the widget's API that Kith uses. Like Cloudflare's, it works in a frame of its own origin. */
const SCRIPT = `{
  const { origin } = new URL(document.currentScript.src);
  const frames = [];
  window.turnstile = {
    render(container, { sitekey, action, callback, 'error-callback': onError }) {
      const frame = document.createElement('iframe');
      frame.title = 'Security challenge';
      frame.src = origin + '/frame?' + new URLSearchParams({ sitekey, action, hostname: location.hostname });
      Object.assign(frame.style, { width: '100%', height: '65px', border: 0 });
      addEventListener('message', ({ source, data }) => {
        if (source === frame.contentWindow) data ? callback(data) : onError('110100');
      });
      container.append(frame);
      return String(frames.push(frame));
    },
    remove: (id) => frames[id - 1].remove(),
  };
}`;

const frameFor = (token: string) => `<!doctype html><html lang="en"><title>Challenge</title>
  <body style="background: #eee"><label>
    <input type="checkbox" onclick="parent.postMessage('${token}', '*')"> Verify you are human
  </label>`;

const failure = (code: string): Answer => ({
  status: 200,
  body: { success: false, 'error-codes': [code] },
});

/** Turnstile's script, widget and siteverify, as Cloudflare's documentation has them. */
export async function turnstileForFile() {
  const issued = new Map<string, { hostname: string; action: string }>();
  const spent = new Set<string>();
  const state = {
    /** What siteverify answers in place of a verdict. */
    fault: undefined as Answer | undefined,
    widgetFails: false,
    /** The forms that siteverify was sent. */
    calls: [] as Record<string, string>[],
  };

  function issue({ hostname = 'localhost', action = 'kith' } = {}) {
    const token = `0.${randomUUID()}`;
    issued.set(token, { hostname, action });
    return token;
  }

  function siteverify(form: Record<string, string>): Answer {
    state.calls.push(form);
    if (state.fault) return state.fault;
    if (form.secret !== SECRET_KEY) return failure('invalid-input-secret');
    if (!issued.has(form.response)) return failure('invalid-input-response');
    if (spent.has(form.response)) return failure('timeout-or-duplicate');
    spent.add(form.response);
    const known = { challenge_ts: new Date().toISOString(), ...issued.get(form.response) };
    return { status: 200, body: { success: true, 'error-codes': [], ...known } };
  }

  const url = await standIn((request, body): Answer => {
    const { pathname, searchParams } = new URL(request.url!, 'http://stand-in');
    if (pathname === '/turnstile/v0/siteverify' && request.method === 'POST')
      return siteverify(Object.fromEntries(new URLSearchParams(body)));
    if (pathname === '/turnstile/v0/api.js')
      return { status: 200, body: SCRIPT, headers: { 'content-type': 'text/javascript' } };
    if (pathname !== '/frame') return { status: 404, body: '' };
    const works = searchParams.get('sitekey') === SITE_KEY && !state.widgetFails;
    const token = works ? issue(Object.fromEntries(searchParams)) : '';
    return { status: 200, body: frameFor(token), headers: { 'content-type': 'text/html' } };
  });

  const settings = {
    CAPTCHA: 'turnstile',
    TURNSTILE_URL: url,
    TURNSTILE_SITE_KEY: SITE_KEY,
    TURNSTILE_SECRET_KEY: SECRET_KEY,
  };
  return { state, issue, settings };
}
