export { apiSnapshots } from './api-snapshot';
export { changedFiles, compareFiles, type ChangedFile } from './changed-files';
export { leftOutFiles } from './checkout';
export { decodeText, encodingOf } from './decode-text';
export { folderSnapshot, trackedFiles } from './folder-snapshot';
export { gitSnapshot } from './git-snapshot';
export { askGit, git, resolveCommit, type GitOptions } from './git';
export type { Snapshot, SnapshotFile } from './snapshot';
export { findHiddenWorkflowFiles, findWorkflowFiles } from './workflow-files';
