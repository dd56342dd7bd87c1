import { replaceInScript, setKey } from '../../model/edits/node-edits';
import type { Shell } from '../../model/shell/effective-shell';
import { parseScript } from '../../model/shell/parse-script';
import type { Step } from '../../model/workflows/workflow';
import type { LostFailure } from '../analysis/lost-failures';
import type { Proposal } from '../analysis/proposal';

/** None is safe: a check that has been failing unseen now stops merges. */
export function unmask({ mask, command }: LostFailure, step: Step, shell: Shell, image = ''): Proposal[] {
  const { run = '' } = step;
  const edit = (title: string, start: number, end: number, text: string): Proposal => ({
    title,
    safe: false,
    edits: [replaceInScript(step, { start, end }, text)],
  });
  const underBash = { title: 'give the step `shell: bash`', safe: false, edits: [setKey(step, 'shell', 'bash')] };
  switch (mask.kind) {
    case 'or': {
      const { commands, operators, end } = mask.list;
      const start = commands[operators.indexOf('||', mask.index)]?.end ?? end;
      const rest = run.slice(start, end);
      if (/^\s*\|\|\s*(true|:|exit 0|echo\b[^|&;\n]*)$/.test(rest))
        return [edit(`remove \`${rest.trim()}\``, start, end, '')];
      return [];
    }
    case 'and-list':
      return [edit('end the list with `|| exit 1`', mask.list.end, mask.list.end, ' || exit 1')];
    case 'pipe':
      // These images have no bash, and their `sh` knows `pipefail`.
      if (shell.dialect === 'sh' && /alpine|busybox/.test(image))
        return [edit('start the script with `set -o pipefail`', 0, 0, 'set -o pipefail; ')];
      return shell.pipefail ? [] : [underBash];
    case 'no-errexit': {
      const isOff = ({ words }: typeof command): boolean => words.map(({ value }) => value).join(' ') === 'set +e';
      const off = parseScript(run).commands.findLast((each) => each.start < command.start && isOff(each));
      if (!off) return shell.errexit ? [] : [underBash];
      return [edit('write `set -e` in place of `set +e`', off.start, off.end, 'set -e')];
    }
    default:
      return [];
  }
}
