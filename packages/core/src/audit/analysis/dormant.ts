import type { Place } from '../../base/place';
import { contextsOf, type PostedContext } from '../../model/workflows/contexts';
import type { Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { concernsPulls } from './ordinary-pull';
import { faultOf } from './trigger-faults';

/** A workflow, or one trigger of it, that looks as if it ran and never does. */
export interface Dormant {
  readonly cause: 'ignored' | 'hidden' | 'disabled' | 'trigger';
  readonly place: Place;
  readonly problem: string;
  readonly fix: string;
  /** What it would post on a pull request; absent when the file cannot be read that far. */
  readonly contexts?: readonly PostedContext[];
  /** Gitea takes it for filtered out. */
  readonly filtersOut?: boolean;
  readonly crashesEvent?: boolean;
}

/** The workflows that Gitea runs, each with only the triggers that can fire, and the rest. */
export function splitDormant(facts: BranchFacts): { live: Workflow[]; dormant: Dormant[] } {
  const { profile, workflows: set, hidden = [], disabled = [] } = facts;
  const wouldPost = (workflow: Workflow): PostedContext[] =>
    contextsOf(workflow, profile).filter(({ trigger }) => concernsPulls(trigger));

  const dormant = set.ignored.map(({ file, place, reason, fix, workflow, crashesEvent }): Dormant => {
    const problem = `${profile.title} ignores ${file}: ${reason}`;
    return { cause: 'ignored', place, problem, fix, contexts: workflow && wouldPost(workflow), crashesEvent };
  });
  for (const workflow of hidden) {
    const problem = `Gitea never reads ${workflow.file}, because ${set.folder} exists`;
    const fix = `move the file to ${set.folder}, or waive this if it is meant for GitHub`;
    dormant.push({ cause: 'hidden', place: workflow.place, problem, fix, contexts: wouldPost(workflow) });
  }

  const live = set.workflows.flatMap((workflow) => {
    if (disabled.includes(workflow.id)) {
      const fix = "enable it on the repository's Actions page, or delete it";
      const problem = `${workflow.file} is disabled`;
      dormant.push({ cause: 'disabled', place: workflow.place, problem, fix, contexts: wouldPost(workflow) });
      return [];
    }
    const triggers = workflow.triggers.filter((trigger) => {
      const fault = faultOf(trigger, profile);
      if (!fault) return true;
      const { place, reason, fix, meant, filtersOut } = fault;
      const contexts = wouldPost({ ...workflow, triggers: [meant] });
      dormant.push({
        cause: 'trigger',
        place,
        problem: `this trigger never fires: ${reason}`,
        fix,
        contexts,
        filtersOut,
      });
      return false;
    });
    return [{ ...workflow, triggers }];
  });
  return { live, dormant };
}
