import { FOR_ITS_USER, withoutStaff, type AuditEvent } from '../../core/audit/audit-event.js';
import type { Core } from '../../core/core.js';
import { plainValue } from '../../core/custom-fields/values.js';
import { HistoryView } from '../../core/recovery/history-view.js';
import { statusAt, type ProfileUpdate } from '../../core/recovery/profile-update.js';
import type { User } from '../../core/users/user.js';
import type { ClientInfo } from '../../platform/client-info.js';
import { NEWEST_FIRST } from '../../platform/graphql/paging.js';
import { ownedModels } from './owned-models.js';

/** Of each collection, in one page. It bounds the memory that one call takes. */
const PAGE_SIZE = 10_000;

/** Catches the secrets that `select: false` does not hold back. */
const SECRET_FIELD = /hash|sealed|secret|token/i;

const OTHER_PEOPLE = ['actorId', 'referrerId'];
const BOOKKEEPING = [
  'userId',
  'usernameKey',
  'securityStamp',
  'sessionsRevoked',
  'isUncounted',
  'revision',
  'sequence',
  'updateId',
  'lapsesAt',
  'hadTotp',
  'isByStaff',
  'isEmailReplacement',
  'emailAssignedAt',
  'phoneAssignedAt',
];
const HIDDEN_FIELDS = new Set([...OTHER_PEOPLE, ...BOOKKEEPING]);

/** All that is held about one user, as plain JSON: `user`, and a list for each collection. */
export class DataExport {
  private readonly history: HistoryView;

  constructor(private readonly services: Pick<Core, 'platform' | 'audit' | 'customFields'>) {
    this.history = new HistoryView(services.customFields.table, 'owner');
  }

  /** Page 1 has the newest records. `leftOut` counts the older ones, if there are any. */
  async of(user: User, page: number, client: ClientInfo): Promise<unknown> {
    const { platform, audit } = this.services;
    const userId = user._id;
    const exportedAt = platform.clock.now();
    await audit.record(undefined, { type: 'account.exported', userId, client });

    const data: Record<string, unknown> = { exportedAt, user: await this.shownUser(user) };
    const leftOut: Record<string, number> = {};
    for (const { model, isExported, hiddenFields } of ownedModels(platform.database)) {
      if (!isExported) continue;
      const { name } = model.collection;
      const shown = { userId, ...this.filterFor(name) };
      const documents = await model
        .find(shown)
        .sort(NEWEST_FIRST)
        .skip((page - 1) * PAGE_SIZE)
        .limit(PAGE_SIZE)
        .lean();
      data[name] = documents
        .reverse()
        .map((stored) => shownFieldsOf(this.asSeen(name, stored, exportedAt), hiddenFields));
      if (documents.length < PAGE_SIZE) continue;
      const older = (await model.countDocuments(shown)) - page * PAGE_SIZE;
      if (older > 0) leftOut[name] = older;
    }
    if (Object.keys(leftOut).length > 0) {
      const note = `These older records are left out. Call exportMyData(page: ${page + 1}) for more.`;
      data.leftOut = { note, records: leftOut };
    }
    return JSON.parse(JSON.stringify(data));
  }

  private async shownUser(user: User): Promise<object> {
    const { customFields } = this.services;
    if (customFields.table.readableBy('owner').length === 0) return shownFieldsOf(user);
    return { ...shownFieldsOf(user), custom: await customFields.shownTo('owner', user._id) };
  }

  private filterFor(collection: string): object {
    if (collection === 'auditevents') return FOR_ITS_USER;
    return collection === 'profileupdates' ? this.history.filter : {};
  }

  /** A document as the API shows it to its user. */
  private asSeen(collection: string, stored: object, now: Date): object {
    if (collection === 'auditevents') return withoutStaff(stored as AuditEvent);
    if (collection !== 'profileupdates') return stored;
    const update = this.history.of(stored as ProfileUpdate);
    const changes = update.changes.map(({ path, from, to }) => ({
      path,
      from: plainValue(from),
      to: plainValue(to),
    }));
    return { ...update, changes, status: statusAt(update, now) };
  }
}

function shownFieldsOf(stored: object, alsoHidden: string[] = []): object {
  const { _id: id, ...fields } = stored as Record<string, unknown>;
  const shown = Object.entries(fields).filter(
    ([name]) => !SECRET_FIELD.test(name) && !HIDDEN_FIELDS.has(name) && !alsoHidden.includes(name),
  );
  return { id, ...Object.fromEntries(shown) };
}
