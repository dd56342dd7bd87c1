import { fieldOf, replaceInText, type NodeEdit } from '../../model/edits/node-edits';
import type { Written } from '../../model/workflows/source-text';
import type { Job } from '../../model/workflows/workflow';
import { entriesOf, textOf } from '../../model/yaml/nodes';

const star = String.raw`needs\.\*\.result`;
const word = String.raw`'(?:[^'\n]|'')*'`;
const uses = new RegExp(
  [
    String.raw`contains\(\s*(?:${star}|(?:join|toJSON)\(\s*${star}\s*(?:,\s*${word}\s*)?\))\s*,\s*(?<sought>${word})\s*\)`,
    String.raw`${star}\s*(?<operator>[=!]=)\s*(?<compared>${word})`,
    String.raw`join\(\s*${star}\s*(?:,\s*(?<joint>${word})\s*)?\)`,
  ].join('|'),
  'gi',
);

/** The edits that name each of these jobs where a job reads `needs.*.result`; `undefined` if it never does. */
export function spellOutStars(job: Job, keys: readonly string[]): (NodeEdit | undefined)[] | undefined {
  const valuesUnder = (owner: Written, key: string): (Written | undefined)[] =>
    [...entriesOf(fieldOf(owner, key)?.node).keys()].map((name) => fieldOf(owner, key, name));
  const texts = [job, ...job.steps].flatMap((owner) => [
    fieldOf(owner, 'if'),
    fieldOf(owner, 'run'),
    ...valuesUnder(owner, 'env'),
    ...valuesUnder(owner, 'with'),
  ]);
  const results = keys.map((key) => `needs.${key}.result`);
  const edits = texts.flatMap((written) => {
    const text = textOf(written?.node) ?? '';
    return [...text.matchAll(uses)].map(({ 0: match, index, groups = {} }) => {
      const range = { start: index, end: index + match.length };
      const isWhole = /(^|\{\{)\s*$/.test(text.slice(0, index)) && /^\s*($|\}\})/.test(text.slice(range.end));
      return replaceInText(written, range, spelled(groups, results, isWhole));
    });
  });
  return edits.length > 0 ? edits : undefined;
}

function spelled(groups: Partial<Record<string, string>>, results: readonly string[], isWhole: boolean): string {
  const { sought, operator = '==', compared = sought, joint = "','" } = groups;
  if (compared === undefined) {
    const separator = joint.slice(1, -1).replace(/[{}]/g, '$&$&');
    return `format('${results.map((_, index) => `{${index}}`).join(separator)}', ${results.join(', ')})`;
  }
  // A comparison of the whole list with `success` asks about all jobs. Any other test asks whether there is one such job.
  const isAboutAll = sought === undefined && operator === '==' && compared === "'success'";
  const tests = results.map((result) => `${result} ${operator} ${compared}`).join(isAboutAll ? ' && ' : ' || ');
  return isWhole ? tests : `(${tests})`;
}
