import { EVERYONE } from '../../../core/access/roles.js';
import type { Core } from '../../../core/core.js';
import { UserStatus } from '../../../core/users/standing.js';
import { badInput } from '../../../platform/errors.js';
import { addMs, DAY } from '../../../platform/time.js';
import { MOST_DAYS, sizeOf, takeCensus, type Census, type Group } from './census.js';
import { SUSPENDING } from './directory.js';
import type { Summaries, UserSummary } from './summaries.js';
import type { Count, UserStats } from './user-stats.js';

const { ACTIVE, SUSPENDED, DELETED } = UserStatus;

/** So few suspended users, or holders of a role, are counted at each call in any installation. */
export const FEW = 1000;

/** Picks the users of one figure. */
type Test = (group: Group) => boolean;

/** Everyone, and a count of its own for the figures that have a newer one. */
interface Figures extends Census {
  suspended?: number;
  holders?: Map<string, number>;
}

const isSuspended: Test = ({ status }) => status === SUSPENDED;

/** Answers `userStats`: from all users while they are few, and else from a summary and what came since. */
export class Statistics {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'users' | 'roles'>,
    private readonly summaries: Summaries,
  ) {}

  async overLast(days: number): Promise<UserStats> {
    if (days < 1 || days > MOST_DAYS) throw badInput('days', `Ask for 1 to ${MOST_DAYS} days.`);
    const { platform, users, roles } = this.services;
    const summary = await this.summaries.current();
    const now = platform.clock.now();
    const figures: Figures = summary
      ? await this.upToDate(summary, now)
      : await takeCensus(users.model, {}, now);

    const present = figures.groups.filter(({ status }) => status !== DELETED);
    const total = sizeOf(present);
    const suspended = figures.suspended ?? countOf(present, isSuspended);
    const holdersOf = (role: string): number =>
      role === EVERYONE ? total : (figures.holders?.get(role) ?? countOf(present, holds(role)));
    return {
      total,
      byStatus: [
        { key: ACTIVE, count: total - suspended },
        { key: SUSPENDED, count: suspended },
        { key: DELETED, count: sizeOf(figures.groups) - total },
      ],
      byRole: roles.table.map(({ name }) => ({ key: name, count: holdersOf(name) })),
      byAuthProvider: byAuthProvider(present),
      signupsByDay: lastDays(figures.days, days, now),
      countedAt: summary?.countedAt,
    };
  }

  /** Each read goes by an index, to users who are few or whose change is recent. */
  private async upToDate({ census, cutoff }: UserSummary, now: Date): Promise<Figures> {
    const { users, roles } = this.services;
    const take = (filter: object): Promise<Census> => takeCensus(users.model, filter, now);
    const isRare = (test: Test): boolean => countOf(census.groups, test) <= FEW;
    const rareRoles = roles.table.map(({ name }) => name).filter((name) => isRare(holds(name)));
    const [joined, erased, holders, restricted] = await Promise.all([
      take({ createdAt: { $gte: cutoff } }),
      take({ deletedAt: { $gte: cutoff }, createdAt: { $lt: cutoff } }),
      take({ assignedRoles: { $in: rareRoles } }),
      isRare(({ hasSuspension }) => hasSuspension)
        ? take({ 'restrictions.kind': { $in: SUSPENDING } })
        : undefined,
    ]);

    // The summary has the erased among those present.
    const left = erased.groups.map((group) => ({ ...group, status: ACTIVE, count: -group.count }));
    const presentHolders = holders.groups.filter(({ status }) => status !== DELETED);
    return {
      groups: [...census.groups, ...joined.groups, ...erased.groups, ...left],
      days: [...census.days, ...joined.days],
      suspended: restricted && countOf(restricted.groups, isSuspended),
      holders: new Map(rareRoles.map((role) => [role, countOf(presentHolders, holds(role))])),
    };
  }
}

function holds(role: string): Test {
  return ({ roles }) => roles.includes(role);
}

function countOf(groups: Group[], test: Test): number {
  return sizeOf(groups.filter(test));
}

function byAuthProvider(present: Group[]): Count[] {
  return [...new Set(present.map(({ authProvider }) => authProvider))]
    .sort()
    .map((key) => ({ key, count: countOf(present, ({ authProvider }) => authProvider === key) }))
    .filter(({ count }) => count > 0)
    .sort((one, other) => other.count - one.count);
}

function lastDays(signups: Count[], days: number, now: Date): Count[] {
  const byDay = new Map<string, number>();
  for (const { key, count } of signups) byDay.set(key, (byDay.get(key) ?? 0) + count);
  return Array.from({ length: days }, (_, index) => {
    const day = addMs(now, (index + 1 - days) * DAY);
    const key = day.toISOString().slice(0, 10);
    return { key, count: byDay.get(key) ?? 0 };
  });
}
