import * as v from 'valibot';
import type { IssueState } from '../../audit/analysis/branch-facts';
import { gathered } from '../../base/gathered';
import { oncePerKey } from '../../base/once';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { listIssues, type Issue } from './issues';
import { unlessRefused } from './refusal';

const row = v.object({ number: v.number(), state: v.string(), created_at: v.optional(v.string()) });
type Row = v.InferOutput<typeof row>;

const onePage = 50;
/** Fewer issues are as quickly asked for one by one. */
const fewestForList = 3;

export interface IssueLook {
  readonly state: IssueState;
  /** Of an open issue. */
  readonly createdAt?: string;
}

function lookOf(found: Row | undefined): IssueLook {
  if (!found) return { state: 'missing' };
  return found.state === 'open' ? { state: 'open', createdAt: found.created_at } : { state: 'closed' };
}

/** The newest issues. Where the repository has few, these are all, and its pull requests are among them. */
async function readNewest(repo: Repo): Promise<{ rows: Row[]; isWhole: boolean }> {
  const rows: Row[] = [];
  // Asked for both kinds at once, Gitea silently leaves out the kind that the token may not see.
  for (const type of ['issues', 'pulls']) {
    const paging = { query: { state: 'all', type }, most: onePage };
    const page = await unlessRefused([403, 404], repo.api.list(['issues'], rowsOf(row), paging));
    rows.push(...(page ?? []));
    if (!page || page.length === onePage) return { rows, isWhole: false };
  }
  return { rows, isWhole: true };
}

/** Tells the states of a repository's issues, each read once. Those that are asked for together share their lists. */
export function issueLookup(repo: Repo): (number: number) => Promise<IssueLook> {
  const newest = gathered(async (numbers: number[]) => (numbers.length < fewestForList ? undefined : readNewest(repo)));
  let openIssues: Promise<Issue[] | undefined> | undefined;

  async function look(number: number): Promise<IssueLook> {
    const ask = (): Promise<Row> => repo.api.get(['issues', number], row);
    const found = await unlessRefused([403, 404], ask());
    if (found) return lookOf(found);
    // Gitea also answers 404 for what a token may not see: only a readable list proves the issue missing.
    const open = await (openIssues ??= unlessRefused([403, 404], listIssues(repo, 'open')));
    // The list has no closed issue and no pull request, so the refusal may still have been a stray one.
    if (open) return lookOf(open.find((issue) => issue.number === number) ?? (await unlessRefused([404], ask())));
    openIssues = undefined;
    return { state: 'unreadable' };
  }

  return oncePerKey(async (number: number) => {
    const { rows = [], isWhole = false } = (await newest(number)) ?? {};
    const listed = rows.find((issue) => issue.number === number);
    if (listed || isWhole) return lookOf(listed);
    // An unreadable issue only gets a note, so one stray refusal must not be enough.
    const first = await look(number);
    return first.state === 'unreadable' ? look(number) : first;
  });
}
