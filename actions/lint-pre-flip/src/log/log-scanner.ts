import { shortened } from '@molecule/gates-core/base';
import type { Step } from '@molecule/gates-core/model';
import { plainText, showsFailedTask, showsFailure } from './markers';
import { StepCursor } from './step-cursor';

/** A line that shows a failure. */
export interface Sign {
  readonly line: string;
  /** The job's steps that it may come from. */
  readonly steps: readonly Step[];
  /** The runner says that a step failed; any other sign is a step's own output. */
  readonly isFailedStep: boolean;
}

/** What runner 3 opens with `::group::Run`: an echoed script, an action with its inputs and output, or neither. */
interface Group {
  readonly title: string;
  readonly isNested: boolean;
  /** Its first lines, in case they are a script. */
  text: string;
  /** The script's end was seen, and nothing but settings since. */
  afterShell: boolean;
  inSettings: boolean;
}

export const quotedLines = 5;
const quotedLength = 240;
const longestScript = 64 * 1024;
const groupStart = '::group::Run ';

/** Reads one job's log line by line, and keeps no more than a few lines for each step. */
export class LogScanner {
  private readonly cursor: StepCursor;
  private readonly kept = new Map<string, Sign[]>();
  /** Failure lines of which it is not yet known whose output they are, or whether they are output at all. */
  private held: string[] = [];
  private group?: Group;
  /** An action's group stays open around the steps of a composite one. */
  private depth = 0;
  private lastFailed?: readonly Step[];

  constructor(
    steps: readonly Step[],
    isGreen: boolean,
    private readonly markers: readonly string[],
    /** For a mask in a script, behind which the runner sees no failure. */
    private readonly countsFailedTasks = false,
  ) {
    this.cursor = new StepCursor(steps, isGreen);
  }

  read(line: string): void {
    const text = plainText(line);
    if (text.startsWith(groupStart)) this.openGroup(text.slice(groupStart.length).replaceAll('%25', '%'));
    else if (text === '::endgroup::') this.closeGroup();
    else if (!this.isSetting(text)) this.readOutput(text);
  }

  /** To be asked once the log has ended. */
  signs(): Sign[] {
    this.release(this.cursor.current);
    return [...this.kept.values()].flat();
  }

  private openGroup(title: string): void {
    this.release(this.cursor.current);
    const isNested = this.depth > 0;
    if (isNested || this.cursor.enterAction(title)) this.depth++;
    this.group = { title, isNested, text: '', afterShell: false, inSettings: false };
  }

  private closeGroup(): void {
    const { group } = this;
    this.depth = Math.max(0, this.depth - 1);
    if (!group || !(group.afterShell || repeatsTitle(group))) return;
    this.held = [];
    if (!group.isNested) this.cursor.enterScript(group.title, group.text);
    this.group = undefined;
  }

  /** Notes a line of the open group, and tells whether it is one of the `with:`, `shell:` and `env:` of a step. */
  private isSetting(text: string): boolean {
    const { group } = this;
    if (!group) return false;
    const opensBlock = (text === 'with:' || text === 'env:') && (group.text === '' || group.afterShell);
    group.inSettings = opensBlock || (group.inSettings && (text === '' || text.startsWith('  ')));
    if (group.inSettings) return true;
    group.afterShell = text.startsWith('shell: ');
    if (!group.afterShell && group.text.length < longestScript) group.text += `${text}\n`;
    return false;
  }

  private readOutput(text: string): void {
    const failure = /^ *(?:❌ +)?Failure - (?:Pre|Main|Post) /.exec(text);
    if (failure) {
      for (const steps of this.cursor.failed(text.slice(failure[0].length))) this.stepFailed(text, steps);
    } else if (text.startsWith('##[error]')) {
      const isEchoed = this.group !== undefined && repeatsTitle(this.group);
      if (!isEchoed && !text.includes('Error while stop job container')) this.stepFailed(text, this.cursor.current);
    } else if (/^exitcode '\d+': /.test(text)) {
      // Under Docker, runner 0.2.12 adds this after the line that names the step.
      this.stepFailed(text, this.lastFailed ?? this.cursor.current);
    } else if (/^(?:⭐ )?Run Post /.test(text)) {
      this.release(this.cursor.current);
      this.cursor.leaveSteps();
    } else if (this.held.length < quotedLines && this.showsFailure(text) && !this.held.includes(text)) {
      this.held.push(text);
    }
  }

  private showsFailure(text: string): boolean {
    return showsFailure(text, this.markers) || (this.countsFailedTasks && showsFailedTask(text));
  }

  private stepFailed(text: string, steps: readonly Step[]): void {
    this.lastFailed = steps;
    this.release(steps);
    this.keep(text, steps, true);
  }

  private release(steps: readonly Step[]): void {
    for (const text of this.held.splice(0)) this.keep(text, steps, false);
  }

  private keep(text: string, steps: readonly Step[], isFailedStep: boolean): void {
    const owner = `${steps.map(({ index }) => index).join()} ${isFailedStep}`;
    const signs = this.kept.get(owner) ?? [];
    this.kept.set(owner, signs);
    if (signs.length < quotedLines) signs.push({ line: shortened(text.trim(), quotedLength), steps, isFailedStep });
  }
}

/** An echoed script's title is its first line. */
function repeatsTitle({ title, text }: Group): boolean {
  return text.trimStart().startsWith(`${title}\n`);
}
