import { isDuplicateKey } from '../../../platform/database/failures.js';
import type { Store } from '../../../platform/platform.js';
import { collectionsOf } from '../collections.js';
import type { ImportRow } from '../imported-account.js';
import type { Parts } from '../parts.js';
import { AccountWriter } from './account-writer.js';
import { meaningsOf } from './claims.js';
import { Drafter, type Draft } from './draft.js';
import { ReferralQueue, type WaitingReferral } from './referral-queue.js';
import { ReferralWriter } from './referral-writer.js';
import { resolveReferrals } from './resolve-referrals.js';
import { Screening } from './screening.js';
import { ImportTransactions } from './transactions.js';

const ROWS_PER_TRANSACTION = 1000;
/** While these are written, the next batch is read. */
const WRITES_AT_ONCE = 2;
const REFERRAL_ATTEMPTS = 5;

export interface ImportTally {
  imported: number;
  present: number;
  refused: number;
  referrals: number;
  lostReferrals: number;
}

export interface ImportWatcher {
  problem(line: number, cause: string): void;
  rowsRead(count: number): void;
  referralsLinked(count: number, of: number): void;
}

/** One run of an import: first the accounts, then the referrals between them. */
export class Importer {
  private readonly tally = { imported: 0, present: 0, refused: 0, referrals: 0, lostReferrals: 0 };
  /** The lines that passed screening and were turned away all the same. */
  private readonly clashed = new Set<number>();
  private readonly drafter: Drafter;
  private readonly screening: Screening;
  private readonly transactions: ImportTransactions;
  private readonly accountWriter: AccountWriter;
  private readonly referralWriter: ReferralWriter;

  constructor(
    private readonly store: Store,
    parts: Parts,
    private readonly watcher: ImportWatcher,
    private readonly isDryRun: boolean,
  ) {
    const collections = collectionsOf(store.database);
    this.drafter = new Drafter(
      store.vault,
      store.clock.now(),
      parts,
      store.settings.tables.userFields,
    );
    this.screening = new Screening(store, collections, parts);
    this.transactions = new ImportTransactions(store.database);
    this.accountWriter = new AccountWriter(store, collections, parts, this.transactions);
    this.referralWriter = new ReferralWriter(collections, this.transactions);
  }

  async run(batches: AsyncIterable<ImportRow[]>): Promise<ImportTally> {
    if (!this.isDryRun) await this.transactions.endAbandoned();
    const queue = await ReferralQueue.open();
    try {
      await this.importAccounts(batches, queue);
      let count = 0;
      for await (const batch of queue.batches()) {
        await this.link(batch.filter(({ line }) => !this.clashed.has(line)));
        this.watcher.referralsLinked((count += batch.length), queue.size);
      }
    } finally {
      await queue.close();
    }
    await this.transactions.finish();
    return this.tally;
  }

  private async importAccounts(
    batches: AsyncIterable<ImportRow[]>,
    queue: ReferralQueue,
  ): Promise<void> {
    const writes: Promise<void>[] = [];
    let count = 0;
    try {
      for await (const rows of inSlices(batches)) {
        const { accepted, fresh } = await this.screen(rows);
        await queue.add(accepted);
        if (writes.length === WRITES_AT_ONCE) await writes.shift();
        const write = this.write(fresh);
        // Its failure is met when its turn comes, and must not count as unhandled before.
        write.catch(() => undefined);
        writes.push(write);
        this.watcher.rowsRead((count += rows.length));
      }
      await Promise.all(writes);
    } finally {
      await Promise.allSettled(writes);
    }
  }

  private async screen(rows: ImportRow[]): Promise<{ accepted: Draft[]; fresh: Draft[] }> {
    const drafted = rows.map((row) =>
      'account' in row ? this.drafter.draft(row.line, row.account) : row,
    );
    const judge = await this.screening.prepare(drafted.filter((row) => 'account' in row));
    const accepted: Draft[] = [];
    const fresh: Draft[] = [];
    for (const row of drafted) {
      const verdict = 'account' in row ? judge(row) : row;
      if (typeof verdict === 'object') {
        this.refuse(row.line, verdict.refusal);
      } else if ('account' in row) {
        accepted.push(row);
        if (verdict === 'new') fresh.push(row);
        else this.tally.present++;
      }
    }
    return { accepted, fresh };
  }

  private async write(drafts: Draft[]): Promise<void> {
    const clashes = this.isDryRun ? [] : await this.accountWriter.write(drafts);
    this.tally.imported += drafts.length - clashes.length;
    if (clashes.length === 0) return;
    const existing = await this.screening.existing(clashes.map(({ draft }) => draft));
    for (const { draft, value } of clashes) {
      if (existing.get(draft) === 'same person') {
        this.tally.present++;
      } else {
        this.clashed.add(draft.line);
        this.refuse(draft.line, `Another account has ${value}.`);
      }
    }
  }

  private async link(batch: WaitingReferral[], attempt = 1): Promise<void> {
    const { resolved, unresolved } = await resolveReferrals(this.store.database, batch);
    try {
      if (!this.isDryRun) await this.referralWriter.write(resolved);
    } catch (error) {
      // Another import has written some of them meanwhile.
      if (!isDuplicateKey(error) || attempt === REFERRAL_ATTEMPTS) throw error;
      return this.link(batch, attempt + 1);
    }
    const wouldBeIn = ({ referrer }: WaitingReferral): boolean =>
      this.isDryRun && meaningsOf(referrer).some((claim) => this.screening.hasAccepted(claim));
    const lost = unresolved.filter((referral) => !wouldBeIn(referral));
    this.tally.referrals += resolved.length + unresolved.length - lost.length;
    this.tally.lostReferrals += lost.length;
    for (const { line, referrer } of lost) {
      this.watcher.problem(
        line,
        `The referrer ${JSON.stringify(referrer)} is neither an accepted row nor another account. ` +
          'The user goes in without one; correct it and import again to add it.',
      );
    }
  }

  private refuse(line: number, cause: string): void {
    this.tally.refused++;
    this.watcher.problem(line, cause);
  }
}

async function* inSlices(batches: AsyncIterable<ImportRow[]>): AsyncGenerator<ImportRow[]> {
  for await (const rows of batches) {
    const size = Math.ceil(rows.length / Math.ceil(rows.length / ROWS_PER_TRANSACTION));
    for (let at = 0; at < rows.length; at += size) yield rows.slice(at, at + size);
  }
}
