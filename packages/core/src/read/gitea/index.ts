export { rowsOf } from './api';
export { getBranch, type Branch } from './branches';
export { listComments, type IssueComment } from './comments';
export { getCommit, listCommits, type Commit } from './commits';
export { basicCredentials } from './connection';
export { listDependencies, type Dependency } from './dependencies';
export { fetchBlobs, offersPush, pushRef } from './git-service';
export { Gitea, type Repo } from './gitea';
export { areIssuesOff, editIssue, editIssueUnlessDone, listIssues, type Issue } from './issues';
export { JobLogs, type NoLog } from './job-logs';
export { getJob, type StepResult } from './jobs';
export { labelHistoryOf } from './label-history';
export { listLabels, listOwnerLabels, type Label } from './labels';
export { requestLimits } from './limits';
export { forEachLogLine } from './log-lines';
export { getMergeRule, type MergeRule } from './merge-rule';
export { commitToNewBranch, createPull, type FileToCommit } from './proposals';
export {
  createProtectionRule,
  getProtectionRule,
  getRuledBranch,
  listRuledBranches,
  setRequiredPatterns,
  type ProtectionRule,
  type RuledBranch,
} from './protection-rules';
export { bypassesProxy, proxyFor } from './proxy';
export {
  getPull,
  isFromFork,
  lastHeadOf,
  listLastPulls,
  listMergedPulls,
  listOpenPulls,
  listPullPaths,
  pullShape,
  readMerge,
  type Pull,
} from './pulls';
export { readBytes } from './read-bytes';
export { Refusal, unlessRefused } from './refusal';
export { findRepository, getRepository, listOrganisationRepositories, type Repository } from './repositories';
export { listReviews, listSubmittedReviews, type Review } from './reviews';
export { jobAddressOf, jobPageUrl, resultOf, type JobAddress } from './run-statuses';
export type { Runner } from './runners';
export { getRun, listRunJobs, listUnfinishedJobs, rerun, type Run, type RunJob } from './runs';
export { unlessRefusedTwice } from './second-look';
export { listLatestStatuses, listStatusHistory, postStatus, type NewStatus, type Status } from './statuses';
export { createTag, deleteTag, listDraftReleases, listTags, type ServerTag } from './tags';
export { TaskList, type Task } from './tasks';
export { TeamReader } from './teams';
export { labelledBy, listTimeline, pushedCommits, type TimelineEntry } from './timeline';
export { createTransport } from './transport';
export { listTree } from './trees';
export { actionsUser } from './users';
export { listDisabledWorkflows } from './workflows';
