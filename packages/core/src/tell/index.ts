export { inertJson, inertLine, printable } from './inert-text';
export type { IssueContent } from './issue-body';
export { isMarked, issueMarker, markerStart, subjectsIn } from './issue-marker';
export { keepOneComment, writtenText } from './keep-comment';
export {
  describeKeptIssue,
  findOwnIssues,
  issuesOffText,
  keepAmong,
  keepIssue,
  writtenByUs,
  type KeptIssue,
} from './keep-issue';
export {
  markdownBlock,
  markdownCode,
  markdownLink,
  markdownSentence,
  markdownTable,
  markdownText,
} from './markdown-text';
export { openIssueOnce, type Opening } from './open-issue';
export { redacted } from './redact';
export { findingMarkdown } from './render-markdown';
export { oldProblemsTitle } from './render-text';
export { render } from './render';
export type { Report } from './report';
