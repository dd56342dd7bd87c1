export { Revisions, type Change } from './revisions';
export { readRunningJob, type RunningJob } from './running-job';
export type { Settings } from './settings';
export { Subject } from './subject';
