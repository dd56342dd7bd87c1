import { concernsPulls, isRequired, isUnmet, type Analysis } from '@molecule/gates-core/audit';
import { counted, groupBy, shortened, type Finding } from '@molecule/gates-core/base';
import type { Job, Workflow } from '@molecule/gates-core/model';
import { markdownBlock } from '@molecule/gates-core/tell';

// Gitea draws no diagram of more than 5,000 characters unless its administrator has raised the limit.
const mostCharacters = 4800;

const styles = [
  'classDef required stroke-width:4px',
  'classDef wedge fill:#f9d67a,color:#000',
  'classDef hole fill:#f4a6a6,color:#000',
];

/** A Mermaid picture of the jobs that run for pull requests and their `needs`, the faulty workflows first. */
export function picture(analysis: Analysis, findings: readonly Finding[]): string | undefined {
  const workflows = analysis.live.filter(({ triggers }) => triggers.some(concernsPulls));
  const unmet = new Set(analysis.requirements.filter(isUnmet).map(({ pattern }) => pattern));
  const jobOf = ({ file, job, witness, pattern }: Finding): Job | undefined =>
    pattern !== undefined && unmet.has(pattern)
      ? undefined
      : workflows.find((each) => each.file === file)?.jobs.find(({ key }) => key === (job ?? witness?.failingJobs[0]));
  const faults = groupBy(
    findings.filter(({ kind }) => kind !== undefined),
    jobOf,
  );
  const marksOf = (job: Job): string[] => [
    ...(isRequired(job, analysis) ? ['required'] : []),
    ...new Set(faults.get(job)?.flatMap(({ kind }) => kind ?? [])),
  ];
  const weightOf = ({ jobs }: Workflow): number =>
    2 * Number(jobs.some((job) => faults.has(job))) + Number(jobs.some((job) => isRequired(job, analysis)));

  const parts = [
    ...(faults.get(undefined) ?? []).map((fault, index) => looseFault(fault, `f${index}`, unmet)),
    ...workflows
      .sort((a, b) => weightOf(b) - weightOf(a))
      .map((workflow, index) => subgraph(workflow, `w${index}`, marksOf)),
  ];
  const drawn = thatFit(parts);
  const left = parts.length - drawn.length;
  if (drawn.length === 0) return left > 0 ? 'There are too many jobs for a picture.' : undefined;
  const legend = `Required jobs have a thick border; wedges are yellow and holes red.${left > 0 ? ` To keep it small, the picture leaves out ${counted(left, 'part')}.` : ''}`;
  return `${markdownBlock(['flowchart LR', ...drawn.flat(), ...styles], 'mermaid')}\n\n${legend}`;
}

function thatFit(parts: readonly string[][]): string[][] {
  let room = mostCharacters - styles.join('\n').length;
  return parts.filter((lines) => {
    const size = lines.join('\n').length + 1;
    if (size > room) return false;
    room -= size;
    return true;
  });
}

/** A fault that no drawn job has: that of a pattern, of a file that never runs, or of the branch. */
function looseFault({ rule, kind, pattern, file }: Finding, name: string, unmet: ReadonlySet<string>): string[] {
  const isMissing = pattern !== undefined && unmet.has(pattern);
  return node(
    name,
    isMissing ? pattern : (file ?? pattern ?? rule),
    [...(isMissing ? ['required'] : []), kind ?? []].flat(),
  );
}

function subgraph({ id, jobs }: Workflow, name: string, marksOf: (job: Job) => string[]): string[] {
  const names = new Map(jobs.map(({ key }, index) => [key, `${name}j${index}`]));
  const lines = jobs.flatMap((job, index) => [
    ...node(`${name}j${index}`, job.key, marksOf(job)),
    ...job.needs.flatMap(({ key }) => (names.has(key) ? [`${names.get(key)} --> ${name}j${index}`] : [])),
  ]);
  return [`subgraph ${name}["${label(id)}"]`, ...lines, 'end'];
}

function node(name: string, text: string, marks: readonly string[]): string[] {
  return [
    `${name}["${label(text)}${marks.length > 0 ? `: ${marks.join(', ')}` : ''}"]`,
    ...marks.map((mark) => `class ${name} ${mark}`),
  ];
}

// Inside a label Mermaid still reads quotes, HTML, Markdown (lists and links too) and `direction LR`.
const unsafe = /[^\p{L}\p{N} _./-]|(?<![\p{L}\p{N}])_|^[ -]|(?<=^\d+|www)\.|(?<=direction) /giu;

// That expression knows every alphabet, and so takes milliseconds to compile. Nearly every name is as plain as this.
const plain = /^(?!.*www)[a-z][a-z\d]*(?:[-_.][a-z\d]+)*$/i;

function label(text: string): string {
  const short = shortened(text || ' ', 60);
  return plain.test(short) ? short : short.replace(unsafe, (character) => `#${character.codePointAt(0)};`);
}
