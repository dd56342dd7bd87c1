export { resolveProfile, type Profile } from './profile';
export { newestVersion, recordedVersions } from './releases';
export { profileFacts } from './server-facts';
