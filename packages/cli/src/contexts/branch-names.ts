import { askGit } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import type { Names } from '@molecule/gates-core/workflows';

const ordinaryTopic = 'feature/topic';
const branchPrefix = /^refs\/(heads|remotes\/[^/]+)\//;

/** The two branches of the change, which filters and job names can depend on. */
export async function branchNames(subject: Subject): Promise<Names & { readonly isGuess: boolean }> {
  const { base, head = 'HEAD', branch, fallbackBranch } = subject.settings;
  const pull = await subject.pull();
  const isTargetNamed = (branch ?? pull ?? fallbackBranch) !== undefined;
  const targetBranch = (isTargetNamed ? undefined : await branchCalled(base, subject)) ?? (await subject.branch());
  const called = await branchCalled(head, subject);
  // No pull request goes from a branch into itself.
  const named = pull?.head.ref ?? (called === targetBranch ? undefined : called);
  const headBranch = named ?? (await branchAtHead(subject, targetBranch));
  return { targetBranch, headBranch: headBranch ?? ordinaryTopic, isGuess: headBranch === undefined };
}

/** The branch that a ref names; `undefined` for a commit or a tag. */
async function branchCalled(ref: string | undefined, subject: Subject): Promise<string | undefined> {
  if (ref === undefined) return undefined;
  for (const candidate of [ref, `origin/${ref}`]) {
    const asked = ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', '--end-of-options', candidate];
    const fullName = await askGit(subject.settings.dir ?? '.', asked);
    if (fullName !== undefined) return branchPrefix.test(fullName) ? fullName.replace(branchPrefix, '') : undefined;
  }
  // The checkout does not know it, so the server resolves it.
  return /^([0-9a-f]{7,64}|refs\/(?!heads\/).*)$/.test(ref) ? undefined : ref.replace(/^(refs\/heads|origin)\//, '');
}

/** A branch at the head commit: the checked-out one first, then local ones. */
async function branchAtHead(subject: Subject, targetBranch: string): Promise<string | undefined> {
  const { commit } = (await subject.revisions.change()).head;
  const asked = ['for-each-ref', `--points-at=${commit}`, '--sort=refname', '--sort=-HEAD', '--format=%(refname)'];
  const refs = await askGit(subject.settings.dir ?? '.', [...asked, 'refs/heads', 'refs/remotes']);
  const names = (refs ?? '').split('\n').map((ref) => ref.replace(branchPrefix, ''));
  return names.find((name) => !['', 'HEAD', targetBranch].includes(name));
}
