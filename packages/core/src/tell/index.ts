export { inertJson, inertLine, printable } from './inert-text';
export {
  describeKeptIssue,
  findOwnIssues,
  issueMarker,
  keepAmong,
  keepIssue,
  markersIn,
  markerStart,
  writtenByUs,
  type IssueContent,
  type KeptIssue,
} from './keep-issue';
export { markdownBlock, markdownCode, markdownLink, markdownTable, markdownText } from './markdown-text';
export { redacted } from './redact';
export { findingMarkdown } from './render-markdown';
export { oldProblemsTitle } from './render-text';
export { render } from './render';
export type { Report } from './report';
