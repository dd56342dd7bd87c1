import type { Known, Scope } from '../../model/expressions/scope';
import type { Profile } from '../../model/profile/profile';
import { callInputs } from '../../model/workflows/calls';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Workflow } from '../../model/workflows/workflow';

/** The `github` and `inputs` that the jobs of a workflow see. `github` is that of the event which started the run. */
export function contextsOfRun(
  github: Readonly<Record<string, Known | undefined>>,
  posters: readonly [PostedContext, ...PostedContext[]],
  workflow: Workflow,
  profile: Profile,
): Pick<Scope, 'inputs'> & { github: Scope['github'] } {
  const [{ caller }] = posters;
  if (!caller) return { github, inputs: null };
  const { callable } = workflow;
  const isOnlyCall = caller.called === workflow && posters.every((poster) => poster.caller === caller);
  // The server puts the call's inputs into the event, so only the rest of the event is still known.
  const event = { ...(github.event as Record<string, Known>), inputs: undefined };
  return {
    github: { ...github, event, ...(profile.calledJobsSeeWorkflowCall && { event_name: 'workflow_call' }) },
    inputs: callable && isOnlyCall ? callInputs(caller, callable, { github }) : undefined,
  };
}
