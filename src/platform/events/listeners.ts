type Listener<Event> = (event: Event) => void;

/** Listeners by what they listen to. */
export class Listeners<Event> {
  private readonly byKey = new Map<string, Set<Listener<Event>>>();

  /** Returns the function that removes the listener. */
  add(key: string, listener: Listener<Event>): () => void {
    const listeners = this.byKey.get(key) ?? new Set();
    this.byKey.set(key, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.byKey.delete(key);
    };
  }

  tell(key: string, event: Event): void {
    for (const listener of this.byKey.get(key) ?? []) listener(event);
  }

  tellAll(event: Event): void {
    for (const key of this.byKey.keys()) this.tell(key, event);
  }
}
