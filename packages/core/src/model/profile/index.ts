export { newestVersion, profileFacts, recordedVersions, resolveProfile, type Profile } from './profile';
