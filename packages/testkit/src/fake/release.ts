import {
  apiRecording,
  mergeCases,
  oldestFirst,
  recordedVersions,
  routesRecording,
  routeVersions,
  runsRecording,
  versionsIn,
  type ApiSample,
  type Json,
  type RunsRecording,
} from '../recordings';

/** The last of the recorded versions whose minor release is not newer than this one. */
function nearest(version: string, recorded: readonly string[]): string {
  const minor = (of: string): string => of.split('.').slice(0, 2).join('.');
  return recorded.findLast((other) => oldestFirst(minor(other), minor(version)) <= 0) ?? String(recorded[0]);
}

/** What one release answers. Every difference is read from its recordings, never from the product's profiles. */
export class Release {
  private static readonly loaded = new Map<string, Release>();
  /** The version whose recordings stand for this one. */
  readonly recorded: string;
  readonly runs: RunsRecording;
  /** Which rule wins where a glob is older than a plain name. */
  readonly prefersPlainRules: boolean;
  private readonly samples: Record<string, ApiSample>;

  static of(version: string): Release {
    const release = Release.loaded.get(version) ?? new Release(version);
    Release.loaded.set(version, release);
    return release;
  }

  private constructor(version: string) {
    this.recorded = nearest(version, recordedVersions);
    this.runs = runsRecording(this.recorded);
    // These were not recorded on 1.24, which by its source has the routes of 1.25.
    const obstacles = versionsIn('obstacles').slice(this.has('actions/workflows') ? 1 : 0);
    this.samples = {
      ...routesRecording(nearest(version, versionsIn('reruns')), 'reruns'),
      ...routesRecording(nearest(version, obstacles), 'obstacles'),
      ...routesRecording(nearest(version, versionsIn('proposals')), 'proposals'),
      ...routesRecording(nearest(version, versionsIn('protections')), 'protections'),
      ...routesRecording(nearest(version, routeVersions)),
      ...apiRecording(this.recorded).samples,
    };
    const ruleOrder = mergeCases().find(({ name }) => name === 'exact-rule-and-glob-rule');
    this.prefersPlainRules = ruleOrder?.recorded.find((row) => row.versions.includes(this.recorded))?.merged === true;
  }

  sample(name: string): ApiSample {
    const sample = this.samples[name];
    if (!sample) throw new Error(`No answer is recorded as "${name}"`);
    return sample;
  }

  /** The recorded object, or the first row of a recorded list. */
  example(name: string): Json {
    const { body } = this.sample(name);
    return (Array.isArray(body) ? body[0] : body) as Json;
  }

  /** Whether the release has a route, given as `runs.json` spells it below the repository. */
  has(route: string): boolean {
    return this.runs.jobToken.pull_request?.[`GET {repo}/${route}`] !== 404;
  }

  /** From 1.26: a fork's job reads only code, and any job reads public repositories. */
  get scopesJobTokens(): boolean {
    return this.runs.jobToken['pull_request from a fork']?.['GET {repo}/pulls/1'] === 404;
  }

  /** From 1.26 `target_url` ends in the job's id; before, in its position. */
  get linksJobsById(): boolean {
    return this.runs.logOfPublicRepo['api by last number of target_url'] === 200;
  }

  /** Up to 1.25 some lists return everything when no `page` is sent. */
  get listsAllWithoutPage(): boolean {
    return this.sample('status list').rows !== 50;
  }

  /** From 1.27 a member is not shown other people's private teams. */
  get hidesOtherTeams(): boolean {
    return 'visibility' in this.example('teams');
  }

  /** The state that a skipped job posts. */
  get skippedState(): string {
    return String(this.runs.outcomes['if-false']?.status);
  }
}

/** The example with these values, and with no field that its release lacks. */
export function like(example: unknown, values: Json): Json {
  const copy = { ...(example as Json) };
  for (const key in values) if (values[key] !== undefined && Object.hasOwn(copy, key)) copy[key] = values[key];
  return copy;
}
