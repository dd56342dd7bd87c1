import { listed, quoted } from '@molecule/gates-core/base';
import type { Status } from '@molecule/gates-core/gitea';
import { judgeState, protectedAmong } from '@molecule/gates-core/protection';
import type { MergeState } from './merge-state';
import { underSetting, type Obstacle } from './obstacle';
import { reviewObstacles } from './review-obstacles';

/** In the order in which the server looks. `unmatched` are the statuses that no required pattern matches. */
export function findObstacles(state: MergeState, unmatched: readonly Status[]): Obstacle[] {
  if (state.pull.merged) return [];
  if (state.pull.state !== 'open') return [{ kind: 'closed', blocks: 'yes', words: 'is closed', fix: 'open it again' }];
  return [
    draftOrConflict(state),
    scopedChecks(state, unmatched),
    ...reviewObstacles(state),
    outdated(state),
    protectedFiles(state),
    dependencies(state),
  ].filter((obstacle) => obstacle !== undefined);
}

/** What could keep the pull request from merging, and was not seen. */
export function findUnseen(state: MergeState): { readonly what: string; readonly why: string }[] {
  const { pull, rule, reviews, dependencies, profile, isBehind } = state;
  if (pull.state !== 'open') return [];
  return [
    pull.draft && isBehind && { what: 'conflicts', why: 'the server does not report them for a draft' },
    !reviews && { what: 'reviews', why: 'the token may not read them' },
    !rule && {
      what: 'protected files and required signatures',
      why: "only an administrator may read the branch's rule",
    },
    rule?.require_signed_commits && {
      what: 'signatures',
      why: 'the rule requires signed commits, and whether a merge gets them depends on its style and on who merges',
    },
    !dependencies && { what: 'dependencies', why: 'they are switched off, or the token lacks the scope `read:issue`' },
    mayRequireScoped(state) && {
      what: 'required scoped workflows',
      why: `the owner or the server can require them on any protected branch, and ${profile.title} does not show that to any token`,
    },
  ].filter((unseen) => !!unseen);
}

export function isScoped({ context }: Status): boolean {
  return /^[\w.-]+\/[\w.-]+: /.test(context);
}

function mayRequireScoped({ profile, branch }: MergeState): boolean {
  return profile.requiresScopedWorkflows && branch.protection.protected;
}

function draftOrConflict({ pull, isBehind }: MergeState): Obstacle | undefined {
  if (pull.draft) {
    const fix = 'mark it as ready, by taking the prefix such as `WIP:` out of its title';
    return { kind: 'draft', blocks: 'yes', words: 'is a draft', fix };
  }
  if (pull.mergeable) return undefined;
  // A branch that holds all of its target cannot conflict with it.
  if (!isBehind) {
    const fix = 'wait a moment; if nothing changes, push a commit';
    return { kind: 'conflict', blocks: 'for-now', words: 'has a conflict check that is not finished', fix };
  }
  return {
    kind: 'conflict',
    blocks: 'yes',
    words: `has a conflict with ${pull.base.ref}`,
    explanation: 'The server gives the same answer while it still looks for conflicts, just after a push.',
    fix: `merge ${pull.base.ref} into the branch, resolve the conflict, and push`,
  };
}

function scopedChecks(state: MergeState, unmatched: readonly Status[]): Obstacle | undefined {
  const open = unmatched.filter((row) => isScoped(row) && judgeState(row.state, state.profile) !== 'passed');
  if (!mayRequireScoped(state) || open.length === 0) return undefined;
  return {
    kind: 'scoped-check',
    blocks: 'maybe',
    words: `has not passed ${listed(open.map(({ context }) => quoted(context)))}`,
    explanation: 'That is a scoped workflow. It blocks if the owner or the server requires it, which no token can see.',
    fix: "look on the pull request's page, which marks the required checks",
  };
}

function outdated({ pull, rule, isBehind }: MergeState): Obstacle | undefined {
  if (!isBehind) return undefined;
  return underSetting(rule?.block_on_outdated_branch, 'Block merge if pull request is outdated', {
    kind: 'outdated',
    words: `is behind ${pull.base.ref}`,
    fix: `update the branch: merge ${pull.base.ref} into it, or rebase it`,
  });
}

function protectedFiles({ rule, changedFiles, profile }: MergeState): Obstacle | undefined {
  const files = protectedAmong(changedFiles, rule?.protected_file_patterns ?? '', profile);
  if (files.length === 0) return undefined;
  return {
    kind: 'protected-files',
    blocks: 'yes',
    words: `changes the protected ${files.length > 1 ? 'files' : 'file'} ${listed(files.map(quoted))}`,
    fix: 'take that change out, or have an administrator force the merge',
  };
}

function dependencies({ dependencies: all = [] }: MergeState): Obstacle | undefined {
  const open = all.filter(({ state, number }) => state === 'open' && number > 0);
  const fix = 'close what it depends on, or remove the dependency';
  if (open.length > 0) {
    const names = listed(open.map(({ repository, number }) => `${repository?.full_name ?? ''}#${number}`));
    const words = `depends on ${names}, still open`;
    return { kind: 'dependencies', blocks: 'yes', words, fix, url: open[0]?.html_url || undefined };
  }
  const words = 'depends on an issue that this token may not see';
  return all.some(({ number }) => number === 0) ? { kind: 'dependencies', blocks: 'maybe', words, fix } : undefined;
}
