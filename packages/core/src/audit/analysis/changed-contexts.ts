import type { PostedContext } from '../../model/workflows/contexts';
import type { Analysis } from './analysis';
import { concernsPulls } from './ordinary-pull';

/** The contexts of pushes and pull requests that one side of a change posts and the other does not. */
export function contextsOnlyIn(side: Analysis, other: Analysis): PostedContext[] {
  const onPulls = ({ contexts }: Analysis): PostedContext[] => contexts.filter(({ trigger }) => concernsPulls(trigger));
  const shared = new Set(onPulls(other).map(({ context }) => context));
  return onPulls(side).filter(({ context }) => !shared.has(context));
}
