import type { Place } from '../../base/place';
import { contextsOf, type PostedContext } from '../../model/workflows/contexts';
import { whyHidden, workflowId } from '../../model/workflows/folders';
import { failuresPostedFor } from '../../model/workflows/invalid-file-statuses';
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
  /** The red statuses that the server posts for an invalid file. */
  readonly failures?: readonly string[];
}

/** The workflows that Gitea runs, each with only the triggers that can fire, and the rest. */
export function splitDormant(facts: BranchFacts): { live: Workflow[]; dormant: Dormant[] } {
  const { profile, workflows: set, hidden = [], disabled = [] } = facts;
  const wouldPost = (workflow: Workflow): PostedContext[] =>
    contextsOf(workflow, profile, facts.branch).filter(({ trigger }) => concernsPulls(trigger));

  const dormant = set.ignored.map((invalid): Dormant => {
    const { file, place, reason, fix, workflow, crashesEvent } = invalid;
    const isOff = disabled.includes(workflowId(file, set.folder));
    const failures = isOff ? [] : failuresPostedFor(invalid, set.folder, profile);
    const problem = `${profile.title} ignores ${file}: ${reason}`;
    return { cause: 'ignored', place, problem, fix, contexts: workflow && wouldPost(workflow), crashesEvent, failures };
  });
  for (const workflow of hidden) {
    const { reason, fix } = whyHidden(workflow.file, set.folder);
    const problem = `${profile.product} never reads ${workflow.file}, because ${reason}`;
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
