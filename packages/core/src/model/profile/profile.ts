/** The releases in which a fact holds: from one (inclusive) and before another. */
interface Span {
  readonly from?: string;
  readonly before?: string;
}

interface Fact extends Span {
  readonly about: string;
}

/** Every difference between Gitea releases that the gates rely on. */
const facts = {
  // Reading a workflow file
  scalarFilterIgnoresFile: {
    from: '1.23.0',
    before: '1.24.0',
    about: 'A filter given one value and not a list (`branches: main`) makes Gitea ignore the file.',
  },
  nullFilterIgnoresFile: { before: '1.24.0', about: 'A filter with no value makes Gitea ignore the file.' },
  readsTriggersAsNodes: {
    from: '1.23.0',
    about: 'Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not.',
  },
  readsWorkflowCallInputs: { from: '1.26.3', about: '`workflow_call` may declare inputs, secrets and outputs.' },
  scalarConcurrencyIgnoresFile: {
    from: '1.24.0',
    before: '1.25.0',
    about: '`concurrency: name` makes Gitea ignore the file.',
  },
  readsConcurrency: { from: '1.24.0', about: 'The shape of `concurrency` is checked.' },
  readsRunName: { from: '1.25.0', about: 'The shape of `run-name` is checked.' },
  readsYamlWithVersion4: {
    from: '1.26.0',
    about: 'An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot.',
  },
  leadingBlankIgnoresFile: {
    before: '1.26.0',
    about: "A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job.",
  },
  keepsPermissions: { from: '1.25.0', about: '`permissions` is kept with each job, so an alias in it must resolve.' },
  cutsFilesAtOneMebibyte: { from: '1.25.2', about: 'Only the first MiB of a workflow file is read.' },
  nullJobCrashesEvent: { before: '1.26.0', about: 'A job with no body crashes the event that starts its workflow.' },
  readsJobsAtDetection: {
    from: '1.26.0',
    about: 'Jobs are read before triggers are matched, so a file that crashes the reader stops every event.',
  },
  evaluatesJobContinueOnError: {
    from: '1.27.0',
    about: "A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file.",
  },

  // Triggers
  twoDotPullDiff: {
    before: '1.23.7',
    about: "A pull request's path filters see its diff from the target's tip, not from the merge base.",
  },
  tagPushIgnoresPathFilters: { from: '1.24.0', about: 'Path filters do not apply to a pushed tag.' },
  filtersAreGlobs: { from: '1.27.0', about: 'In filters `{a,b}` is a choice, and `**/` matches any text.' },
  filteredWorkflowsPostSkipped: {
    from: '1.27.0',
    about: 'A workflow that a filter keeps out posts `skipped` for its required contexts.',
  },

  // Contexts
  namelessWorkflowUsesFileName: { from: '1.27.0', about: 'A workflow with no `name` goes by its file name.' },
  interpolatesMatrixNames: { from: '1.23.0', about: "Expressions in a matrix job's name are evaluated." },
  namesSeeGithubContext: { from: '1.25.0', about: "A matrix job's name can use the `github` context." },
  scalarMatrixAxisIsOneValue: {
    from: '1.27.0',
    about: 'A matrix axis that is not a list counts as one value; before, the whole matrix is lost.',
  },
  cutsJobNamesByWidth: { from: '1.24.0', about: 'A long job name is cut by its display width, not its bytes.' },
  expandsCalledWorkflows: { from: '1.27.0', about: 'Each job of a called workflow posts a context of its own.' },
  pullRequestTargetPostsAsPullRequest: {
    before: '1.23.0',
    about: '`pull_request_target` posts as `(pull_request)`.',
  },
  labelEventsPostStatuses: {
    from: '1.24.0',
    about: 'Runs for a label, an assignee, a milestone or a review request post statuses.',
  },
  reviewEventsPostStatuses: { from: '1.26.0', about: 'Runs for a review or a review comment post statuses.' },
  scheduleRunsPostAsPush: { before: '1.26.0', about: 'A scheduled run posts as `(push)` on the default branch.' },
  sharedContextsOverwrite: {
    before: '1.27.0',
    about: 'Two workflow files that post one context overwrite each other, and the last to finish wins.',
  },

  // Running jobs
  hasSkippedState: { from: '1.25.0', about: 'A skipped job posts `skipped`; before, it posts `success`.' },
  onlyBareAlwaysRunsAfterFailedNeed: {
    before: '1.23.0',
    about: 'After a need that did not succeed, a job runs only if its `if` is `always()` alone.',
  },
  needsResultIsLastLeg: { before: '1.23.0', about: "`needs.<job>.result` of a matrix job is its last leg's alone." },
  serverEvaluatesBlockedJobIf: {
    from: '1.27.0',
    about: 'The server, not a runner, evaluates the `if` of a job with `needs`, and without `matrix`.',
  },
  cancelledFunctionHangs: {
    from: '1.27.0',
    before: '1.27.1',
    about: '`cancelled()` in the `if` of a job with `needs` leaves the run pending for ever.',
  },
  continueOnErrorIsSuccessToDependants: {
    from: '1.27.0',
    about: 'A failed job with `continue-on-error` is `success` to the jobs that need it.',
  },
  honoursConcurrency: {
    from: '1.26.0',
    about: "`concurrency` is honoured; before, a newer push always cancels the older one's run.",
  },

  // Merging
  judgesFirstMatchOnly: { before: '1.24.3', about: 'A pattern with several matches is judged by the first alone.' },
  unknownStatePasses: { before: '1.25.0', about: 'A status in a state that Gitea does not know passes.' },
  warningPasses: { from: '1.25.0', before: '1.26.0', about: 'A status in the state `warning` passes.' },
  patternsAreRegexGlobs: {
    from: '1.25.0',
    about: 'In patterns a class may hold several ranges, and `\\d` is a digit.',
  },
  unclosedBraceIsInvalid: { from: '1.27.0', about: 'A pattern with an unclosed `{` does not compile.' },
  noValidPatternBlocks: {
    from: '1.25.0',
    about: 'If no required pattern compiles nothing merges; before, it counts as an empty list.',
  },
  rulesHavePriority: {
    from: '1.23.0',
    about: 'Protection rules apply in order of priority; before, plain names come before globs.',
  },

  // The API
  hasActionTasksApi: { from: '1.23.0', about: '`actions/tasks` lists the jobs that started, with their event.' },
  disabledWorkflowsReadable: { from: '1.24.0', about: '`actions/workflows` tells which workflows are disabled.' },
  hasRunsApi: { from: '1.25.0', about: '`actions/runs` and `actions/jobs` list runs and jobs with their ids.' },
  targetUrlEndsInJobId: { from: '1.26.0', about: "A status's `target_url` ends in the job's id, not its position." },
  apiShowsRealSteps: { from: '1.26.2', about: "The API gives each step's own result." },
} as const satisfies Record<string, Fact>;

export type FactName = keyof typeof facts;

/** What one Gitea release does. */
export interface Profile extends Readonly<Record<FactName, boolean>> {
  /** The version as it was given. */
  readonly version: string;
  /** The product's name, for a message: `Gitea`. */
  readonly product: string;
  /** The product and the version, for a message: `Gitea 1.24.7`. */
  readonly title: string;
  /** The release, `X.Y.Z`, whose facts these are. */
  readonly release: string;
  readonly skippedJobState: 'success' | 'skipped';
}

/** The table of facts, for the docs. */
export const profileFacts: readonly (Fact & { readonly name: string })[] = Object.entries(facts).map(
  ([name, fact]) => ({ name, ...fact }),
);

const oldestVersion = '1.22.0';
export const newestVersion = '1.27.0';

/** The servers that the model is held to, oldest first. */
export const recordedVersions: readonly string[] = [
  '1.22.6',
  '1.23.8',
  '1.24.7',
  '1.25.4',
  '1.26.3',
  '1.27.0',
  '1.28.0-dev',
];

const versionSyntax = /^v?(\d{1,6}\.\d{1,6})(\.\d{1,6})?([-+][\w.+~-]*)?$/i;

export function isVersion(text: string): boolean {
  return versionSyntax.test(text.trim());
}

/** The profile for a version, and a note if it is only the nearest one. */
export function resolveProfile(version: string): { profile: Profile; note?: string } {
  const { release, doubt } = nearestRelease(version.trim());
  const holding = Object.entries(facts).map(([name, span]) => [name, holdsIn(release, span)]);
  const known = Object.fromEntries(holding) as Record<FactName, boolean>;
  const profile: Profile = {
    ...known,
    version,
    product: 'Gitea',
    title: `Gitea ${version}`,
    release,
    skippedJobState: known.hasSkippedState ? 'skipped' : 'success',
  };
  if (doubt === undefined) return { profile };
  const nearest = compare(release, newestVersion) > 0 ? newestVersion : release;
  return { profile, note: `${doubt}; using the nearest profile, that of Gitea ${nearest}` };
}

function nearestRelease(version: string): { release: string; doubt?: string } {
  const forked = /[+~-]gitea-(\d+\.\d+\.\d+)/.exec(version)?.[1];
  if (forked !== undefined) {
    return { release: nearestRelease(forked).release, doubt: `${version} is Forgejo, which may differ from Gitea` };
  }
  const [, line, patch, suffix] = versionSyntax.exec(version) ?? [];
  if (line === undefined) return { release: newestVersion, doubt: `the version "${version}" cannot be read` };

  const latestOfLine = recordedVersions.find((recorded) => recorded.startsWith(`${line}.`))?.replace(/-.*/, '');
  const release = patch === undefined ? (latestOfLine ?? `${line}.0`) : line + patch;
  if (compare(release, oldestVersion) < 0) {
    return { release: oldestVersion, doubt: `Gitea ${version} is older than any known release` };
  }
  if (compare(release, newestVersion) > 0)
    return { release, doubt: `Gitea ${version} is newer than any known release` };
  return suffix === undefined ? { release } : { release, doubt: `Gitea ${version} is not a released version` };
}

function holdsIn(release: string, { from, before }: Span): boolean {
  return (from === undefined || compare(release, from) >= 0) && (before === undefined || compare(release, before) < 0);
}

function compare(left: string, right: string): number {
  const others = right.split('.').map(Number);
  const gaps = left.split('.').map((part, index) => Number(part) - (others[index] ?? 0));
  return gaps.find((gap) => gap !== 0) ?? 0;
}
