export { describeUnreadable, describeWithNames, teamTrouble } from './description';
export { judgePulls } from './judge-pulls';
export { settledOutcome, sweptOutcome, type PullReport } from './outcomes';
export {
  NoRules,
  statusPoster,
  type OwnStatus,
  type PostedState,
  type PullJudge,
  type StatusPoster,
} from './pull-judge';
export type { Settled } from './settle';
export { pullUrl } from './status-writer';
export type { Swept } from './sweep';
export { checkTeams, teamFinding, unreadableTeamText, type NamedTeam } from './team-findings';
