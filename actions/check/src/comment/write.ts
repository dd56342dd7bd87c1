import { listComments, type Repo } from '@molecule/gates-core/gitea';
import { keepOneComment, writtenByUs, writtenText } from '@molecule/gates-core/tell';
import { isNewer, markerOf, stampIn, type Stamp } from './stamp';

export interface Draft {
  readonly stamp: Stamp;
  readonly text: string;
  /** Without errors there is only something to say where a comment exists. */
  readonly mayCreate: boolean;
}

export type Written = 'created' | 'updated' | 'unchanged' | 'none' | 'outdated';

interface Posted {
  readonly id: number;
  readonly stamp: Stamp;
  readonly body: string;
}

/** Gitea cannot make a write depend on what was read, so each write is followed by another look. */
const mostLooks = 3;

/**
 * Leaves one comment of ours, the oldest, with the text of the newest run. Every run follows this rule, so two that
 * post at once agree on which comment goes.
 */
export async function writeComment(repo: Repo, pull: number, draft: Draft): Promise<Written> {
  const mine = { stamp: draft.stamp, body: `${markerOf(draft.stamp)}\n\n${draft.text}` };
  let written: Written | undefined;
  for (let look = 0; look < mostLooks; look++) {
    const posted = await ownComments(repo, pull);
    const [oldest] = posted;
    if (!oldest) {
      if (written || !draft.mayCreate) break;
      written = await keepOneComment(repo, pull, posted, mine.body);
      continue;
    }
    const newest = posted.reduce((best, each) => (isNewer(each.stamp, best.stamp) ? each : best), mine);
    const body = newest === mine && isRepeat(oldest, draft) ? undefined : newest.body;
    const isDue = (await keepOneComment(repo, pull, posted, body)) === 'updated';
    if (isDue && newest === mine) written ??= 'updated';
    if (!isDue) return written ?? (newest === mine ? 'unchanged' : 'outdated');
  }
  return written ?? 'none';
}

function isRepeat({ stamp, body }: Posted, draft: Draft): boolean {
  return draft.stamp.run <= stamp.run && body === `${markerOf(stamp)}\n\n${draft.text}`;
}

async function ownComments(repo: Repo, pull: number): Promise<Posted[]> {
  const marked = (await listComments(repo, pull)).flatMap(({ id, user, body }) => {
    const stamp = stampIn(body);
    return stamp ? [{ id, user, stamp, body: writtenText({ body }) }] : [];
  });
  return (await writtenByUs(repo.gitea, marked, ({ user }) => user)).sort((a, b) => a.id - b.id);
}
