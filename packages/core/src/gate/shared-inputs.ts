import { isVersion } from '../model/profile/release-numbers';
import { formats } from '../tell/render';
import { choice, count, flag, list, text, value, type Input, type InputOptions, type Values } from './inputs';

export function giteaVersion(options: InputOptions): Input<string | undefined> {
  return value<string, InputOptions>({ placeholder: 'X.Y.Z', ...options }, 'a release such as 1.24.7', (given) =>
    isVersion(given) ? given : undefined,
  );
}

/** Every gate accepts all of these, and lists those that it reads. */
export const sharedInputs = {
  'server-url': text({
    about: "The Gitea server, as a URL or a host. Default: the job's, or that of the `origin` remote.",
    placeholder: 'URL',
    variables: ['GITEA_HOST'],
    aliases: ['gitea-host'],
  }),
  repo: text({
    about: "The repository. Default: the job's, or that of the `origin` remote.",
    placeholder: 'OWNER/NAME',
    variables: ['REPO'],
  }),
  owner: text({ about: 'The owner, if `--repo` gives only the name.', placeholder: 'NAME', only: 'terminal' }),
  token: text({
    about: 'An access token. It is sent only to the server that you name.',
    placeholder: 'TOKEN',
    variables: ['GITEA_TOKEN'],
    actionDefault: '${{ github.token }}',
  }),
  branch: text({
    about: "The protected branch. Default: the pull request's target, else the default branch.",
    placeholder: 'NAME',
    variables: ['BRANCH', 'BASE_REF', 'WATCH_BRANCH'],
  }),
  base: text({
    about: "The commit that the change goes into. Default: the pull request's.",
    placeholder: 'REF',
    variables: ['BASE_SHA'],
  }),
  head: text({
    about: "The commit to read. Default: the pull request's, or the event's.",
    placeholder: 'REF',
    variables: ['HEAD_SHA'],
  }),
  pull: count({ about: "The pull request's number. Default: the event's.", aliases: ['pr'] }),
  title: text({ about: "The pull request's title, which may contain `[skip ci]`." }),
  'workflows-dir': text({
    about: 'The folder of the workflows. Default: as Gitea finds it.',
    placeholder: 'DIR',
    variables: ['WORKFLOWS_DIR'],
  }),
  'gitea-version': giteaVersion({
    about: "The release to judge for. Default: the server's, else the config's, else the newest that we tested.",
  }),
  'runner-version': value<string, InputOptions>(
    {
      about: "The runners' release. Default: the config's, else the usual runner of the server's release.",
      placeholder: 'X.Y.Z',
    },
    'a release such as 0.2.12',
    (given) => (isVersion(given) ? given : undefined),
  ),
  'runner-label': list({
    about: "A label that a runner has. Name all of them. Default: the config's.",
    placeholder: 'LABEL',
    words: true,
  }),
  pedantic: flag({ about: 'Also report findings about policy and style, and fail for a pattern that is undecided.' }),
  require: list({
    about: "A required pattern. Default: the branch's, else the config's.",
    placeholder: 'PATTERN',
  }),
  offline: flag({ about: 'Make no request: the version and the patterns come from inputs or the config.' }),
  format: choice({ about: "The report's format.", of: formats, default: 'text' }),
  verbose: flag({ about: 'Print every note in full.' }),
  'dry-run': flag({ about: 'Write nothing, and do not fail for findings.' }),
  'on-unverified': choice({
    about: 'Whether a check that could not be made fails the run.',
    of: ['fail', 'warn'],
    default: 'fail',
  }),
};

export type SharedInputName = keyof typeof sharedInputs;
export type SharedValues = Values<typeof sharedInputs>;

const groups = {
  server: ['server-url', 'repo', 'token'],
  change: ['base', 'head', 'pull'],
  workflows: ['workflows-dir', 'gitea-version'],
  runner: ['runner-version', 'runner-label'],
} as const satisfies Record<string, readonly SharedInputName[]>;

/** A shared input, or a group of them. */
export type Reads = SharedInputName | keyof typeof groups;

/** The shared inputs that a gate's docs show, in their usual order. */
export function sharedInputsFor(reads: readonly Reads[]): [SharedInputName, Input<unknown>][] {
  const grouped: Partial<Record<Reads, readonly SharedInputName[]>> = groups;
  const names = new Set([
    ...reads.flatMap((name): readonly Reads[] => grouped[name] ?? [name]),
    'format',
    'verbose',
    'dry-run',
    'on-unverified',
  ]);
  const all = Object.entries(sharedInputs) as [SharedInputName, Input<unknown>][];
  return all.filter(([name]) => names.has(name));
}
