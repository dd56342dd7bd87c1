export { asFirstPosted, compensatedPrefix, isPushContext, isRestored, ownRunOf, restoredPrefix } from './own-status';
export { StatusOrigins, type Origin } from './status-origins';
