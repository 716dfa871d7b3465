import type { TurnstileCaptcha } from '../client/captcha.js';

interface TurnstileApi {
  render(container: HTMLElement, parameters: object): string | undefined;
  remove(widgetId: string): void;
}

declare global {
  interface Window {
    turnstile?: TurnstileApi;
  }
}

/** The width of the widget's normal size. */
const WIDE_PX = 300;

interface Listeners {
  onAnswer: (token: string) => void;
  /** The widget may still try again by itself, and give an answer. */
  onFailure: () => void;
}

/** Shows Cloudflare's widget, and gives the function that takes it away. */
export function showTurnstile(
  container: HTMLElement,
  { scriptUrl, siteKey, action }: TurnstileCaptcha,
  { onAnswer, onFailure }: Listeners,
): () => void {
  let isWanted = true;
  let widgetId: string | undefined;

  async function show(): Promise<void> {
    if (!window.turnstile) await loadScript(scriptUrl);
    if (!isWanted) return;
    widgetId = window.turnstile?.render(container, {
      sitekey: siteKey,
      action,
      language: document.documentElement.lang,
      size: container.clientWidth < WIDE_PX ? 'compact' : 'flexible',
      callback: onAnswer,
      'unsupported-callback': onFailure,
      'error-callback'() {
        onFailure();
        // Says that it is handled.
        return true;
      },
    });
    if (widgetId === undefined) onFailure();
  }

  show().catch(onFailure);
  return () => {
    isWanted = false;
    if (widgetId !== undefined) window.turnstile?.remove(widgetId);
  };
}

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
}
