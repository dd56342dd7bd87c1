import type { Place } from '../../base/place';
import { contextsOf, type PostedContext } from '../../model/workflows/contexts';
import { whyHidden, workflowId } from '../../model/workflows/folders';
import { failuresPostedFor } from '../../model/workflows/invalid-file-statuses';
import type { Trigger, Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { concernsPulls, runsForSomePull } from './ordinary-pull';
import { faultOf } from './trigger-faults';

/** A workflow, or one trigger of it, that looks as if it ran and never does. */
export interface Dormant {
  readonly cause: 'ignored' | 'hidden' | 'disabled' | 'trigger';
  readonly place: Place;
  readonly problem: string;
  readonly fix: string;
  /** What it would post on a pull request; absent when the file cannot be read that far. */
  readonly contexts?: readonly PostedContext[];
  /** Gitea treats it as filtered out. */
  readonly filtersOut?: boolean;
  readonly crashesEvent?: boolean;
  /** The red statuses that the server posts for an invalid file. */
  readonly failures?: readonly string[];
  /** It is plainly there for a mirror on GitHub: it has a twin that does run, or is not for pull requests. */
  readonly isMeant?: boolean;
}

/** The workflows that Gitea runs, each with only the triggers that can fire, and the rest. */
export function splitDormant(facts: BranchFacts): { live: Workflow[]; dormant: Dormant[] } {
  const { profile, workflows: set, hidden = [], disabled = [] } = facts;
  const wouldPost = (workflow: Workflow): PostedContext[] =>
    contextsOf(workflow, profile, facts.branch).filter(({ trigger }) => concernsPulls(trigger));

  const dormant = set.ignored.map((invalid): Dormant => {
    const { file, place, reason, fix, workflow, crashesEvent } = invalid;
    const isForOtherEvents = invalid.triggers?.every((trigger) => !runsForSomePull(trigger, facts));
    const contexts = workflow ? wouldPost(workflow) : isForOtherEvents ? [] : undefined;
    const isOff = disabled.includes(workflowId(file, set.folder));
    const failures = isOff ? [] : failuresPostedFor(invalid, set.folder, profile);
    const problem = `${profile.title} ignores ${file}: ${reason}`;
    return { cause: 'ignored', place, problem, fix, contexts, crashesEvent, failures };
  });
  for (const workflow of hidden) {
    const { reason, fix } = whyHidden(workflow.file, set.folder);
    const problem = `${profile.product} never reads ${workflow.file}, because ${reason}`;
    const hasTwin = set.workflows.some(({ id, name }) => id === workflow.id || (name !== '' && name === workflow.name));
    const isMeant = hasTwin || !workflow.triggers.some((trigger) => runsForSomePull(trigger, facts));
    dormant.push({ cause: 'hidden', place: workflow.place, problem, fix, contexts: wouldPost(workflow), isMeant });
  }

  const live = set.workflows.flatMap((workflow) => {
    const isOff = ({ event }: Trigger): boolean =>
      disabled.includes(workflow.id) && !(event === 'pull_request_target' && profile.disabledWorkflowsRunForTarget);
    const switchedOff = workflow.triggers.filter(isOff);
    if (switchedOff.length > 0) {
      const fix = "enable it on the repository's Actions page, or delete it";
      const problem = `${workflow.file} is disabled`;
      dormant.push({
        cause: 'disabled',
        place: workflow.place,
        problem,
        fix,
        contexts: wouldPost({ ...workflow, triggers: switchedOff }),
      });
      if (switchedOff.length === workflow.triggers.length) return [];
    }
    const triggers = workflow.triggers
      .filter((trigger) => !isOff(trigger))
      .filter((trigger) => {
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
