/** More would mean a key that changes from one attempt to the next, and so no end. */
const MOST_DETOURS = 10;

/** Carries a task out of the transaction, which it rolls back on the way. */
class Detour extends Error {
  constructor(
    readonly key: string,
    readonly task: () => Promise<unknown>,
  ) {
    super('The transaction must start over after a step outside it. Do not catch this.');
  }
}

/** One transaction's steps outside, and what each gave. */
export class Detours {
  private readonly results = new Map<string, unknown>();

  /** Runs the transaction, and again after each step that it asks for. */
  async around<Result>(transaction: () => Promise<Result>): Promise<Result> {
    while (this.results.size < MOST_DETOURS) {
      try {
        return await transaction();
      } catch (error) {
        if (!(error instanceof Detour)) throw error;
        this.results.set(error.key, await error.task());
      }
    }
    throw new Error('A transaction keeps calling `Database.outside` with new keys.');
  }

  resultOf<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    if (!this.results.has(key)) return Promise.reject(new Detour(key, task));
    return Promise.resolve(this.results.get(key) as Result);
  }
}
