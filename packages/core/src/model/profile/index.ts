export { describedFacts, type Extent } from './described-facts';
export { earlierProfiles } from './earlier-profiles';
export type { Span } from './fact';
export { resolveProfile, type Profile } from './profile';
export { newestVersion, recordedVersions } from './releases';
