import type { Step } from '@molecule/gates-core/model';
import { firstLineOf, isMasked } from '../flips/steps';
import { mayPrintAs } from './step-text';

/** Follows a job's steps through its log, by what the runner says of them. */
export class StepCursor {
  /** The steps that the output at this point may come from. */
  current: readonly Step[];
  /** The steps that have not been seen to start or to fail. */
  private ahead: readonly Step[];
  private readonly failuresOfTwins = new Map<Step | undefined, number>();

  constructor(
    private readonly steps: readonly Step[],
    private readonly isGreen: boolean,
  ) {
    this.current = this.ahead = steps;
  }

  /** Runner 3 titles an action by its step's name. An unknown title may be a group that a script opened. */
  enterAction(title: string): boolean {
    const step = this.ahead.find(({ name, uses }) => uses !== undefined && mayPrintAs(name || uses, title));
    if (step) this.enter(step);
    return step !== undefined;
  }

  /** Runner 3 shows a script and never its step's name. Many scripts share their first line, so the whole decides. */
  enterScript(title: string, script: string): void {
    const scripts = this.ahead.filter(({ run }) => run !== undefined);
    const step =
      scripts.find(({ run = '' }) => mayPrintAs(run, script)) ??
      scripts.find(({ run = '' }) => mayPrintAs(firstLineOf(run), title));
    if (step) this.enter(step);
    else this.current = scripts;
  }

  leaveSteps(): void {
    this.current = this.ahead = [];
  }

  /**
   * Runner 0.2.12 names a step only once it has failed. Returns each failure that this tells of, as the steps that it
   * may be of: none for a step inside a composite action, several where steps share a name.
   */
  failed(label: string): (readonly Step[])[] {
    const named = this.steps.filter(({ name, uses, run }) => mayPrintAs(name || uses || run || '', label));
    const literal = named.filter(({ name, uses, run }) => !(name || uses || run)?.includes('${{'));
    const likely = literal.length > 0 ? literal : named;
    // In a green run only a masked step can have failed.
    const twins = this.isGreen && likely.some(isMasked) ? likely.filter(isMasked) : likely;
    const failures = (this.failuresOfTwins.get(twins[0]) ?? 0) + 1;
    this.failuresOfTwins.set(twins[0], failures);
    const passed = twins[Math.min(failures, twins.length) - 1];
    if (passed) this.current = this.ahead = this.steps.slice(passed.index + 1);
    return passed && failures >= twins.length ? twins.map((step) => [step]) : [twins];
  }

  private enter(step: Step): void {
    this.current = [step];
    this.ahead = this.steps.slice(step.index + 1);
  }
}
