import { bumps, Problems, UsageError, type Bump } from '@molecule/gates-core/base';
import { defineGate, flag, value, type InputOptions } from '@molecule/gates-core/gate';
import { resolveProfile } from '@molecule/gates-core/profile';
import pLimit from 'p-limit';
import { ActionRepository } from './action-repository';
import { uncommittedChanges } from './findings';
import { orgInput } from './org-input';
import { Organisation } from './organisation';
import { outcomeOf, type Failure } from './outcome';
import { publishAction, type Candidate, type Published } from './publish-action';
import { requireComplete, Source } from './source';

const actionsAtOnce = 3;

export const gate = defineGate({
  name: 'publish',
  summary: 'Publishes the actions of a clone of Molecule Gates to an organisation, a repository for each.',
  example: 'gates publish --server-url https://gitea.example.com --org molecule --dry-run',
  reads: ['server-url', 'token', 'head'],
  inputs: {
    org: orgInput,
    tagged: flag({ about: 'Publish each action as it is at its last `<action>/vX.Y.Z` tag, and nothing newer.' }),
    bump: value<Bump, InputOptions>(
      {
        about: 'Which part of the version to raise when the clone has no tag for it. Default: patch.',
        placeholder: bumps.join('|'),
      },
      bumps.join(' or '),
      (given) => bumps.find((bump) => bump === given.toLowerCase()),
    ),
  },
  async run({ inputs, subject, dryRun, progress }) {
    const { dir = '.', head, serverUrl, token, silenceSeconds } = subject.settings;
    if (!serverUrl) throw new UsageError('Publish to which server? Name it with --server-url or GITEA_HOST.');
    if (!token && !dryRun) {
      throw new UsageError('Publishing needs GITEA_TOKEN, with the scopes write:organization and write:repository.');
    }
    const source = await Source.open(dir, head ?? 'HEAD');
    const inTurn = pLimit(actionsAtOnce);
    const candidates = await inTurn.map(source.actions, (action) => candidateOf(source, action, inputs.tagged));
    const org = await Organisation.read(await subject.requireGitea(), inputs.org);
    const { profile } = resolveProfile(await org.gitea.version());

    const how = { org, bump: inputs.bump, dryRun };
    const problems = new Problems();
    let done = 0;
    const results = await inTurn.map(candidates, async (candidate): Promise<Published | Failure> => {
      const { action } = candidate;
      const remote = { url: `${serverUrl}/${org.name}/${action}.git`, token, silenceSeconds };
      const publishing = ActionRepository.lend(remote, (copy) => publishAction(candidate, copy, how));
      const published = await problems.unlessUnchecked(publishing);
      progress(++done, candidates.length);
      return published ?? { action, change: 'failed' };
    });
    const outcome = outcomeOf(results, org, dryRun, profile);
    const isDirty = head === undefined && !inputs.tagged && (await source.hasUncommittedChanges());
    const findings = [...outcome.findings, ...(isDirty ? [uncommittedChanges] : [])];
    return { ...outcome, findings, unverified: problems.reasons };
  },
});

async function candidateOf(source: Source, action: string, onlyTagged: boolean): Promise<Candidate> {
  const tag = source.lastTagOf(action);
  if (onlyTagged && !tag) {
    throw new UsageError(
      `The history has no tag ${action}/vX.Y.Z. Fetch the whole history with its tags, or leave out --tagged.`,
    );
  }
  const commit = onlyTagged && tag ? tag.commit : source.commit;
  const files = await source.filesOf(action, commit);
  requireComplete(action, files, commit);
  const tagged = tag && { ...tag, files: tag.commit === commit ? files : await source.filesOf(action, tag.commit) };
  return { action, files, commit, date: await source.dateOf(commit), tagged };
}
