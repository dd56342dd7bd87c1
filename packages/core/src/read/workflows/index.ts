export { changedWorkflows, readSides, type ChangedWorkflows, type Sides } from './changed-workflows';
export { readIssues } from './issue-states';
export { loadWorkflows } from './load-workflows';
export { readBranch, readWorkflowsAndPatterns } from './read-branch';
export { readChangeFacts, type Names } from './read-change';
export { runnersOf } from './runner-reader';
export { workflowsOf } from './workflow-reader';
