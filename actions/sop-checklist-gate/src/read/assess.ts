import { TeamReader, type IssueComment, type Pull } from '@molecule/gates-core/gitea';
import { tightens } from '@molecule/gates-core/model';
import type { StatusPoster } from '@molecule/gates-core/own-status';
import type { Checklist } from '../checklist';
import { readAcknowledgements, teamsToLookUp } from '../decide/acknowledgements';
import { judge, type Judgement } from '../decide/judgement';
import { raisedForRisk } from '../decide/risk';
import { tierOf } from '../decide/tier';
import { readConversation } from './conversation';

/** What all pull requests of one run share. */
export interface Sources extends StatusPoster {
  readonly checklistOf: (branch: string) => Promise<Checklist>;
  readonly teams: TeamReader;
  readonly softState: 'success' | 'pending';
}

export interface Assessment {
  readonly judgement: Judgement;
  readonly tables: readonly IssueComment[];
}

/** Reads what the verdict on a pull request rests on, and judges it. */
export async function assess(sources: Sources, pull: Pull): Promise<Assessment> {
  const written = await sources.checklistOf(pull.base.ref);
  const { statements, softLabels, labels, lastPush, tables } = await readConversation(sources, pull, written);
  const riskLabel = written.highRiskLabels.find((label) => tightens(label, labels));
  const checklist = riskLabel === undefined ? written : raisedForRisk(written);
  const said = readAcknowledgements(statements, checklist.items, { author: labels.author, lastPush });
  const allTeams = checklist.items.flatMap(({ teams }) => teams);
  const rosters = await sources.teams.rosters(teamsToLookUp(said.acknowledgements), allTeams);
  const tier = tierOf(pull, checklist, softLabels);
  const judgement = judge({ pull, checklist, said, rosters, tier, riskLabel, softState: sources.softState });
  return { judgement, tables };
}
