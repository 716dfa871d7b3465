type Step = () => Promise<void> | void;

/** Undoes a start, last step first. A step that fails does not keep the others from running. */
export class Stops {
  private readonly steps: Step[] = [];
  private stopped?: Promise<void>;

  add(step: Step): void {
    this.steps.push(step);
  }

  /** A second call waits for the first. */
  readonly run = (): Promise<void> => (this.stopped ??= this.runRest());

  /** What kept the start from ending may fail the stop too, and says more. */
  async runAndThrow(error: unknown): Promise<never> {
    await this.run().catch(() => undefined);
    throw error;
  }

  private async runRest(): Promise<void> {
    if (this.steps.length === 0) return;
    try {
      // In plain JavaScript, an app's `startWork` may have given none.
      await this.steps.pop()?.();
    } finally {
      await this.runRest();
    }
  }
}
