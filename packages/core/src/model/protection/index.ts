export { decideMerge, judgeState, type MergeDecision, type PatternResult } from './merge';
export { compilePattern, escapePattern } from './patterns';
export { protectedAmong } from './protected-files';
export { requiredPatterns, type Protection } from './protection';
export { postedUntil, unmetAtMerge, type Unmet } from './replay';
