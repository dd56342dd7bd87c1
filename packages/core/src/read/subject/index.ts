export type { Change } from './revisions';
export { readRunningJob, type RunningJob } from './running-job';
export { Subject } from './subject';
