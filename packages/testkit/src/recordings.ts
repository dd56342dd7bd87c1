import { readdirSync, readFileSync } from 'node:fs';
import { workspacePath } from './workspace';

/** A file as a recording holds it: text, bytes in base64, or null for a deletion. */
export type RecordedFiles = Record<string, string | { base64: string } | null>;
/** A change to a tree, by path: text, bytes, or null for a deletion. */
export type Files = Record<string, string | Uint8Array | null>;
/** The state of each context on a commit. */
export type States = Record<string, string>;
export type Json = Record<string, unknown>;

/** A case, with what was seen on each group of versions that agreed. */
export interface Recorded<Outcome> {
  name: string;
  recorded: (Outcome & { versions: string[] })[];
}

export interface ContextOutcome {
  basePushed: States;
  headPushed: States;
  pullOpened?: States;
  pullUpdated?: States;
  /** The HTTP status, where the server failed to open the pull request. */
  pullAnswer?: number;
}

export interface ContextCase extends Recorded<ContextOutcome> {
  base: RecordedFiles;
  head: RecordedFiles;
  base_after?: RecordedFiles;
  then?: RecordedFiles;
  target?: string;
  message?: string;
  title?: string;
  required?: string[];
}

export interface MergeCase extends Recorded<{ merged: boolean }> {
  rules: { rule_name: string; status_check_contexts: string[]; enable_status_check?: boolean }[];
  statuses: [context: string, state: string][];
  target?: string;
  merger?: 'admin';
  poster?: 'author';
  force?: boolean;
}

export interface VerdictCase extends Recorded<Record<'good' | 'bad', { merged: boolean; statuses: States }>> {
  source: string | null;
  sound: boolean;
  files: RecordedFiles;
  required: string[];
}

/** What happened to one pull request of a set-up. `before` is its statuses before the set-up's `how`. */
export interface SetupOutcome {
  merged: boolean;
  statuses: States;
  before?: States;
}

export interface SetupCase extends VerdictCase {
  /** What else happens to the pull requests, after they are opened or in how they are opened. */
  how?: 'draft' | 'label' | 'label-bad' | 'edit' | 'second-push' | 'retarget' | 'fork' | 'stranger' | 'bot' | 'mixed';
  recorded: (Record<'good' | 'bad', SetupOutcome> & { versions: string[] })[];
}

export interface ApiSample {
  request: string;
  as: string;
  code: number;
  /** The true length of a list that `body` cuts short. */
  rows: number | null;
  headers: Record<string, string>;
  body: unknown;
}

export interface ApiRecording {
  facts: Json;
  samples: Record<string, ApiSample>;
}

export interface RunStatus {
  status: string;
  description: string;
  target_url: string;
  creator: null;
}

export interface RunsRecording {
  outcomes: Record<string, RunStatus>;
  jobObjects: Record<string, Json>;
  logOfPublicRepo: Record<string, number | string>;
  logOfPrivateRepo: Record<string, number | string>;
  jobToken: Record<string, Record<string, number | string>>;
  env: Record<RecordedEvent, Record<string, string>>;
  uses: States;
  scheduledAndDispatched: {
    finalStatuses: (RunStatus & { context: string })[];
    tasks: unknown;
    tasksAnswer: Json | null;
  };
}

export type RecordedEvent = 'pull_request' | 'pull_request_target' | 'issue_comment';

export const recordingPath = (...path: string[]): string => workspacePath('packages/testkit/recordings', ...path);

const load = <Content>(...path: string[]): Content =>
  JSON.parse(readFileSync(recordingPath(...path), 'utf8')) as Content;

export const oldestFirst = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** Every version with a full recording, oldest first. */
export const recordedVersions: readonly string[] = readdirSync(recordingPath('runs')).sort(oldestFirst);

/** Every version that has a file in this folder of the recordings, oldest first. */
export function versionsIn(folder: string): string[] {
  return readdirSync(recordingPath(folder))
    .map((file) => file.replace(/\.json$/, ''))
    .sort(oldestFirst);
}

/** Every version on which the further routes were recorded. */
export const routeVersions: readonly string[] = versionsIn('routes');

/** The address of the server in every recording. */
export const RECORDED_ORIGIN = 'http://gitea.example.com';

export const contextCases = (): ContextCase[] => load('contexts.json');
export const mergeCases = (): MergeCase[] => load('merges.json');
export const verdictCases = (): VerdictCase[] => load('verdicts.json');
export const setupCases = (): SetupCase[] => load('setups.json');
export const apiRecording = (version: string): ApiRecording => load('api', `${version}.json`);
export const routesRecording = (version: string, folder = 'routes'): Record<string, ApiSample> =>
  load(folder, `${version}.json`);
export const runsRecording = (version: string): RunsRecording => load('runs', version, 'runs.json');
export const recordedEvents = (version: string): Record<RecordedEvent, Json> => load('runs', version, 'events.json');

/** A real log, named by its job: `fails`, `step-masked`, `marker-only-in-script`. */
export const recordedLog = (version: string, job: string): string =>
  readFileSync(recordingPath('runs', version, `${job}.log`), 'utf8');

/** One row for each case on each version that it was recorded on, ready for `test.each`. */
export function onEachVersion<Case extends Recorded<object>>(
  cases: Case[],
): { name: string; version: string; given: Case; outcome: Case['recorded'][number] }[] {
  return cases.flatMap((given) =>
    given.recorded.flatMap((outcome) =>
      outcome.versions.map((version) => ({ name: given.name, version, given, outcome })),
    ),
  );
}

export function decodeFiles(files: RecordedFiles): Record<string, Buffer | null> {
  const decode = (content: RecordedFiles[string]): Buffer | null => {
    if (content === null) return null;
    return typeof content === 'string' ? Buffer.from(content) : Buffer.from(content.base64, 'base64');
  };
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [path, decode(content)]));
}
