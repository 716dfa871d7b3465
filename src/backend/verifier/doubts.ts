import { LRUCache } from 'lru-cache';

/** A message of the `accessChanges` subscription. */
export interface AccessChanges {
  userIds: string[];
  issuedBefore: string;
  allIssuedBefore: string | null;
}

interface Doubt {
  /** By Kith's clock, as a token's `iat` is. */
  issuedBefore: number;
  /** The `revision` that brought it. */
  revision: number;
}

/**
 * What can no longer be trusted: tokens from before a time, and answers from before a revision.
 * A user for whom there is no more room casts their doubt on everyone, so none is ever lost.
 */
export class Doubts {
  /** Counts the messages that raised a doubt. */
  revision = 0;
  private ofAll: Doubt = { issuedBefore: Infinity, revision: 0 };
  /** Read only by `peek`, so the oldest doubt is the one to make room. */
  private readonly ofUsers: LRUCache<string, Doubt>;

  constructor(mostUsers: number) {
    this.ofUsers = new LRUCache({
      max: mostUsers,
      dispose: (doubt, _userId, reason) => {
        if (reason === 'evict') this.ofAll = widerOf(this.ofAll, doubt);
      },
    });
  }

  get userCount(): number {
    return this.ofUsers.size;
  }

  note({ userIds, issuedBefore, allIssuedBefore }: AccessChanges): void {
    if (userIds.length === 0 && allIssuedBefore === null) return;
    const revision = ++this.revision;
    if (allIssuedBefore !== null) {
      this.ofUsers.clear();
      this.ofAll = { issuedBefore: Date.parse(allIssuedBefore), revision };
    }
    const doubt = { issuedBefore: Date.parse(issuedBefore), revision };
    for (const userId of userIds) this.ofUsers.set(userId, doubt);
  }

  touchToken(userId: string, issuedAt: number): boolean {
    return issuedAt < this.about(userId).issuedBefore;
  }

  touchAnswer(userId: string, askedAtRevision: number): boolean {
    return askedAtRevision < this.about(userId).revision;
  }

  private about(userId: string): Doubt {
    const own = this.ofUsers.peek(userId);
    return own ? widerOf(own, this.ofAll) : this.ofAll;
  }
}

function widerOf(one: Doubt, other: Doubt): Doubt {
  return {
    issuedBefore: Math.max(one.issuedBefore, other.issuedBefore),
    revision: Math.max(one.revision, other.revision),
  };
}
