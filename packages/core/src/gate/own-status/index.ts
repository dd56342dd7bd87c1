export { describeUnreadable, describeWithNames, teamTrouble } from './description';
export { judgePulls } from './judge-pulls';
export type { PullReport, Teller } from './outcomes';
export {
  NoRules,
  statusPoster,
  type OwnStatus,
  type PostedState,
  type PullJudge,
  type StatusPoster,
} from './pull-judge';
export { pullUrl } from './status-writer';
export { checkTeams, teamFinding, unreadableTeamText, type NamedTeam } from './team-findings';
