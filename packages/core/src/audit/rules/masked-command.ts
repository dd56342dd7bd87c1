import { shortened } from '../../base/wording';
import type { Shell } from '../../model/shell/effective-shell';
import type { Mask } from '../../model/shell/masks';
import { placeInScript } from '../../model/workflows/source-text';
import { titleOf } from '../analysis/blocking-jobs';
import { blockingScripts } from '../analysis/blocking-scripts';
import { defineRule, type Found } from '../analysis/define-rule';
import { doubtNote } from '../analysis/doubts';
import { hole } from '../analysis/witnesses';
import { unmask } from '../remedies/script-remedies';

export const maskedCommand = defineRule({
  id: 'masked-command',
  about: 'A script loses the failure of a check, as `make test || true` does.',
  severity: 'warning',
  check: (analysis) =>
    blockingScripts(analysis).flatMap(({ blocking, step, shell, lost }) =>
      lost.map((failure): Found => {
        const { job, run, patterns } = blocking;
        const line = shortened(failure.words.join(' ').replace(/\s+/g, ' '), 60);
        const place = placeInScript(step, failure.command.start);
        const { explanation, fix } = wordsFor(failure.mask, shell);
        const message = `${titleOf(blocking)} ${failure.doubt === 'program' ? 'may pass' : 'passes'} when \`${line}\` fails`;
        const told = { message, job: job.key, subject: line };
        if (failure.doubt) {
          const doubt =
            failure.doubt === 'program'
              ? 'That depends on a program which runs after it.'
              : 'The audit does not know whether this command is a check. If it is not, nothing is wrong.';
          return doubtNote(
            { kind: 'unsure-mask', place, patterns },
            { ...told, explanation: `${explanation} ${doubt}` },
          );
        }
        return {
          severity: 'warning',
          ...told,
          explanation,
          fix,
          propose: () => unmask(failure, step, shell, job.container?.text),
          ...place,
          // A waiver cannot stand inside a script, so it stands at the step.
          related: place.line === step.place.line ? undefined : [{ ...step.place, job: job.key, label: 'the step' }],
          affects: patterns,
          context: analysis.requiredPostersOf(job)[0]?.context,
          ...hole(analysis, { jobs: [job], step: step.index }, { scenario: run.scenario, triggers: [run.trigger] }),
        };
      }),
    ),
});

function wordsFor({ kind }: Mask, shell: Shell): { explanation: string; fix: string } {
  const passOn = 'save its status with `|| status=$?`, and end the script with `exit "${status:-0}"`';
  switch (kind) {
    case 'or':
      return { explanation: 'The command after `||` succeeds, and nothing fails the script later.', fix: passOn };
    case 'and-list':
      return {
        explanation: '`set -e` ignores a failure before `&&`, and the script goes on.',
        fix: 'put the commands on lines of their own, or end the list with `|| exit 1`',
      };
    case 'pipe':
      return {
        explanation: `A pipe has the status of its last command, because \`pipefail\` is off.${whyOff(shell, shell.pipefail)}`,
        fix: 'run the step under bash with `pipefail` on, or write the output to a file in place of the pipe',
      };
    case 'no-errexit':
      return {
        explanation: `\`set -e\` is off, so the script goes on, and a later command decides how it ends.${whyOff(shell, shell.errexit)}`,
        fix: passOn,
      };
    case 'condition':
      return {
        explanation: 'It is the condition of an `if` or a loop, and no branch fails the script.',
        fix: 'add `exit 1` to the branch for its failure',
      };
    case 'substitution':
      return {
        explanation: 'It runs in a substitution inside another command, and only that command has a status.',
        fix: 'assign its output on a line of its own, as in `output=$(command)`, and use the variable after that',
      };
    case 'background':
      return {
        explanation: 'It runs in the background, and no `wait` names its process.',
        fix: 'save `pid=$!` after it, and add `wait "$pid"`',
      };
    default:
      return { explanation: 'A function around it, or a trap, keeps its failure from ending the script.', fix: passOn };
  }
}

function whyOff({ name, setBy }: Shell, isOnAtStart: boolean): string {
  if (isOnAtStart) return '';
  if (setBy === 'container') return ' Under `container:` the default shell is `sh`, which starts without it.';
  return ` The ${setBy} sets the shell \`${name}\`, which starts without it.`;
}
