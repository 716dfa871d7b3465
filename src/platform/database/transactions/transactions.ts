import { mongo } from 'mongoose';
import type { Logger } from '../../logger.js';
import { SECOND } from '../../time.js';
import type { Transaction } from '../database.js';
import { isDatabaseAway } from '../failures.js';
import { Detours } from './detours.js';
import { Line, SubjectLines } from './line.js';
import type { Tickets } from './tickets.js';
import { Turns } from './turns.js';

export const TRANSACTION_DEADLINE_MS = 10 * SECOND;

/** A larger crowd queues. If all began at once, all would be slow, and meet their deadline together. */
const MOST_BEGUN_AT_ONCE = 16;

export type AfterCommit = () => Promise<unknown> | void;

type Work<Result> = (tx: Transaction) => Promise<Result>;

interface Attempt {
  turns: Turns;
  detours: Detours;
  tasks: AfterCommit[];
}

/** Runs transactions: each in its turn, within a deadline, and with what follows its commit. */
export class Transactions {
  private readonly entrance = new Line(MOST_BEGUN_AT_ONCE);
  private readonly lines = new SubjectLines();
  private readonly attempts = new WeakMap<Transaction, Attempt>();

  constructor(
    private readonly client: mongo.MongoClient,
    private readonly tickets: Tickets,
    private readonly log: Logger | undefined,
  ) {}

  run<Result>(work: Work<Result>, deadlineMs = TRANSACTION_DEADLINE_MS): Promise<Result> {
    const detours = new Detours();
    return detours.around(() => this.runInTurn(work, deadlineMs, detours));
  }

  takeTurn(tx: Transaction, subject: string): Promise<void> {
    return this.attemptOf(tx).turns.take(subject);
  }

  outside<Result>(tx: Transaction, key: string, task: () => Promise<Result>): Promise<Result> {
    return this.attemptOf(tx).detours.resultOf(key, task);
  }

  afterCommit(tx: Transaction, task: AfterCommit): void {
    this.attemptOf(tx).tasks.push(task);
  }

  /** However it ends, it holds no turn and no place at the entrance afterwards. */
  private async runInTurn<Result>(
    work: Work<Result>,
    deadlineMs: number,
    detours: Detours,
  ): Promise<Result> {
    const turns = new Turns(this.entrance.join(), this.lines, this.tickets);
    const { result, tasks } = await withDeadline(deadlineMs, turns, (deadline) =>
      this.runUntil(deadline, turns, detours, work),
    ).catch((error: unknown) => {
      turns.end({ wasAnswered: !isDatabaseAway(error) });
      throw error;
    });
    turns.end({ wasAnswered: true });
    for (const task of tasks) await this.runAfterCommit(task);
    return result;
  }

  /** Past the deadline it begins no attempt and no commit, though a commit under way may land. */
  private runUntil<Result>(
    deadline: AbortSignal,
    turns: Turns,
    detours: Detours,
    work: Work<Result>,
  ): Promise<{ result: Result; tasks: AfterCommit[] }> {
    return this.client.withSession((tx) =>
      tx.withTransaction(
        async () => {
          // Before the first read, so that the snapshot has what those ahead have written.
          await turns.waitBeforeAttempt();
          deadline.throwIfAborted();
          const tasks: AfterCommit[] = [];
          this.attempts.set(tx, { turns, detours, tasks });
          const result = await work(tx);
          deadline.throwIfAborted();
          return { result, tasks };
        },
        { readConcern: { level: 'snapshot' }, writeConcern: { w: 'majority' } },
      ),
    );
  }

  private async runAfterCommit(task: AfterCommit): Promise<void> {
    try {
      await task();
    } catch (err) {
      this.log?.warn({ err }, 'A change was made, but a step after its commit failed');
    }
  }

  private attemptOf(tx: Transaction): Attempt {
    const attempt = this.attempts.get(tx);
    if (!attempt) throw new Error('This is no transaction of `Database.transaction`.');
    return attempt;
  }
}

/**
 * Time in a line that moves does not count. This is not the driver's `timeoutMS`, under which a
 * cursor fails past its first reply.
 */
async function withDeadline<Result>(
  deadlineMs: number,
  turns: Turns,
  run: (deadline: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const deadline = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_resolve, reject) => {
    const check = (): void => {
      const remainingMs = turns.advancedAt + deadlineMs - performance.now();
      if (remainingMs > 0) {
        timer = setTimeout(check, remainingMs);
        return;
      }
      const error = new mongo.MongoOperationTimeoutError('The transaction took too long.');
      deadline.abort(error);
      reject(error);
    };
    timer = setTimeout(check, deadlineMs);
  });
  try {
    return await Promise.race([run(deadline.signal), tooLate]);
  } finally {
    clearTimeout(timer);
  }
}
