export { describedFacts, type Extent } from './described-facts';
export type { Span } from './fact';
export { resolveProfile, type Profile } from './profile';
export { newestVersion, recordedVersions } from './releases';
