import { messageOf, type Finding } from '@molecule/gates-core/base';
import { idleStateOf, type GateRun } from '@molecule/gates-core/gate';
import type { Gitea, Pull, Repository } from '@molecule/gates-core/gitea';
import type { Subject } from '@molecule/gates-core/subject';
import type { Choices } from '../init/choose-files';
import { findEarlierPull, findOpenPull, openPull } from './open-pull';
import { propose, type Proposal } from './proposal';

type Idle = 'empty' | 'archived' | 'mirror' | 'actions-off' | 'pulls-off';

/** What becomes of one repository. Each stands alone: one that fails is named, and the others are still done. */
export interface Row {
  readonly repo: string;
  readonly branch: string;
  readonly state: 'planned' | 'opened' | 'already-open' | 'declined' | 'unchanged' | 'failed' | Idle;
  readonly proposal?: Proposal;
  readonly pull?: Pull;
  readonly findings?: readonly Finding[];
  readonly unverified?: readonly string[];
}

function whyIdle(repository: Repository): Idle | undefined {
  const state = idleStateOf(repository);
  if (state) return state;
  if (!repository.has_actions) return 'actions-off';
  return repository.has_pull_requests ? undefined : 'pulls-off';
}

export async function planRow(repository: Repository, organisation: Subject, choices: Choices): Promise<Row> {
  const row = { repo: repository.full_name, branch: organisation.settings.branch ?? repository.default_branch };
  const idle = whyIdle(repository);
  if (idle) return { ...row, state: idle };
  try {
    const subject = await organisation.sibling(row.repo, row.branch);
    const target = { repo: await subject.requireRepo(), branch: row.branch };
    const open = await findOpenPull(target);
    if (open) return { ...row, state: 'already-open', pull: open };
    const proposed = await propose(subject, choices);
    if (!proposed.proposal) return { ...row, ...proposed, state: 'unchanged' };
    const pull = await findEarlierPull(target, proposed.proposal);
    if (pull) return { ...row, state: pull.state === 'open' ? 'already-open' : 'declined', pull };
    return { ...row, ...proposed, state: 'planned' };
  } catch (error) {
    return { ...row, state: 'failed', unverified: [messageOf(error)] };
  }
}

export async function applyRow(row: Row, gitea: Gitea, run: Pick<GateRun, 'subject' | 'clock'>): Promise<Row> {
  if (row.state !== 'planned' || !row.proposal) return row;
  try {
    const { pull, isNew } = await openPull({ repo: gitea.repo(row.repo), branch: row.branch }, row.proposal, run);
    return isNew ? { ...row, state: 'opened', pull } : { ...row, state: 'already-open', pull, proposal: undefined };
  } catch (error) {
    return { ...row, state: 'failed', unverified: [...(row.unverified ?? []), messageOf(error)] };
  }
}
