/** One return fires several events. */
const SAME_RETURN_MS = 500;

/** Lets the tabs of one browser take turns, and tell each other of a sign-in or sign-out. */
export class Tabs {
  readonly tellOthers: () => void;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly name: string,
    onNews: () => void,
  ) {
    this.tellOthers = openChannel(name, onNews);
  }

  /** Without Web Locks only this tab takes turns, and the server's grace period covers the rest. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const locks = typeof navigator === 'undefined' ? undefined : navigator.locks;
    const result = this.queue.then(async () =>
      locks ? await locks.request(this.name, work) : work(),
    );
    this.queue = result.catch(() => undefined);
    return result;
  }
}

/** Calls `listener` when the user comes back to this page, from another tab or window or by Back. */
export function onComingBack(listener: () => void): void {
  if (typeof document === 'undefined' || typeof addEventListener === 'undefined') return;
  let lastAt = 0;
  const cameBack = (): void => {
    if (document.hidden || Date.now() - lastAt < SAME_RETURN_MS) return;
    lastAt = Date.now();
    listener();
  };
  addEventListener('focus', cameBack);
  addEventListener('visibilitychange', cameBack);
}

/** Gives the function that calls `onNews` in every other tab. */
function openChannel(name: string, onNews: () => void): () => void {
  // Outside a browser there are no tabs, and in Node a channel would keep the process from ending.
  if (typeof document === 'undefined') return () => undefined;
  if (typeof BroadcastChannel === 'undefined') return openStorageChannel(name, onNews);
  const channel = new BroadcastChannel(name);
  channel.onmessage = onNews;
  return () => channel.postMessage('changed');
}

/** For Safari before 15.4. Other tabs hear of each write to `localStorage`. */
function openStorageChannel(name: string, onNews: () => void): () => void {
  if (typeof addEventListener === 'undefined') return () => undefined;
  addEventListener('storage', ({ key, newValue }) => {
    if (key === name && newValue) onNews();
  });
  return () => {
    try {
      localStorage.setItem(name, 'changed');
      localStorage.removeItem(name);
    } catch {
      // Where storage is forbidden, the other tabs find out with their next request.
    }
  };
}
