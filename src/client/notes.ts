/** The shape of `localStorage`, and of React Native's AsyncStorage. */
export interface TokenStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/** What is under way, and must outlast a restart. */
interface Contents {
  /** The id of a refresh that has had no reply. */
  refreshAttempt: string;
  /** The user has asked to sign out of the session of the stored token or the cookie. */
  signOut: { at: number; sessionId?: string };
  /** Refresh tokens that this app has given up, whose sessions Kith has yet to end. */
  abandonedTokens: string[];
  /** A trip to Kith's pages, from which a ticket is to come back. */
  handOver: { verifier: string; isSecondTry: boolean };
  /** When a ticket last gave this browser a session. */
  handedOverAt: number;
}

type Name = keyof Contents;

const NOTE_START = '{"note":';

/**
 * Keeps notes in the app's storage, or in cookie mode in `localStorage`. They stay in memory where
 * that fails, and where an app's storage has one place for the token, whatever the key.
 */
export class Notes {
  private readonly inMemory = new Map<Name, unknown>();
  private ignoresKeys = false;

  constructor(
    private readonly appStorage: TokenStorage | undefined,
    private readonly uri: string,
  ) {}

  async read<Key extends Name>(name: Key): Promise<Contents[Key] | undefined> {
    if (this.inMemory.has(name)) return this.inMemory.get(name) as Contents[Key] | undefined;
    try {
      const text = await this.stored(name);
      return text ? (JSON.parse(text) as { note: Contents[Key] }).note : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * False if it is only in memory. With an app's storage, add a note only while it holds a token:
   * that shows if it heeds keys.
   */
  async write<Key extends Name>(name: Key, note: Contents[Key] | undefined): Promise<boolean> {
    const text = note === undefined ? undefined : JSON.stringify({ note });
    const isStored = await this.store(name, text).catch(() => false);
    if (isStored) this.inMemory.delete(name);
    else this.inMemory.set(name, note);
    return isStored;
  }

  private async store(name: Name, text: string | undefined): Promise<boolean> {
    const before = await this.stored(name);
    if (this.ignoresKeys) return false;
    if (text === before) return true;
    const key = this.keyOf(name);
    await (text ? this.storage.setItem(key, text) : this.storage.removeItem(key));
    return (await this.stored(name)) === text;
  }

  private async stored(name: Name): Promise<string | undefined> {
    if (this.ignoresKeys) return undefined;
    const text = (await this.storage.getItem(this.keyOf(name))) || undefined;
    if (text === undefined || text.startsWith(NOTE_START)) return text;
    this.ignoresKeys = true;
    return undefined;
  }

  /** Throws where `localStorage` is missing or forbidden. */
  private get storage(): TokenStorage {
    return this.appStorage ?? localStorage;
  }

  private keyOf(name: Name): string {
    return this.appStorage ? `kith.${name}` : `kith.${name}:${this.uri}`;
  }
}
