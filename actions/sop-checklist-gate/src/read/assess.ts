import type { IssueComment, Pull } from '@molecule/gates-core/gitea';
import type { Checklist } from '../checklist';
import { readAcknowledgements, teamsToLookUp } from '../decide/acknowledgements';
import { judge, type Judgement } from '../decide/judgement';
import { tierOf } from '../decide/tier';
import type { Roster } from '../gitea/teams';
import { readConversation, type ConversationSource } from './conversation';

/** What all pull requests of one run share. */
export interface Sources extends ConversationSource {
  readonly checklistOf: (branch: string) => Promise<Checklist>;
  readonly rosterOf: (team: string) => Promise<Roster>;
  readonly softState: 'success' | 'pending';
}

export interface Assessment {
  readonly judgement: Judgement;
  readonly tables: readonly IssueComment[];
}

/** Reads what the verdict on a pull request rests on, and judges it. */
export async function assess(sources: Sources, pull: Pull): Promise<Assessment> {
  const checklist = await sources.checklistOf(pull.base.ref);
  const { statements, softLabels, lastPush, tables } = await readConversation(sources, pull, checklist);
  const said = readAcknowledgements(statements, checklist.items, { author: pull.user?.login ?? '', lastPush });
  const lookUp = async (team: string): Promise<[string, Roster]> => [team, await sources.rosterOf(team)];
  const rosters = new Map(await Promise.all(teamsToLookUp(said.acknowledgements).map(lookUp)));
  const tier = tierOf(pull, checklist, softLabels);
  return { judgement: judge({ pull, checklist, said, rosters, tier, softState: sources.softState }), tables };
}
