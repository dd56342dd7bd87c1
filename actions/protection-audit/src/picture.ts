import { isRequired, type Analysis } from '@molecule/gates-core/analysis/analysis';
import { isUnmet } from '@molecule/gates-core/analysis/requirements';
import { groupBy, uniqueBy } from '@molecule/gates-core/group-by';
import type { Finding } from '@molecule/gates-core/report/finding';
import { markdownBlock } from '@molecule/gates-core/report/markdown-text';
import { counted, shortened } from '@molecule/gates-core/report/wording';
import { concernsPulls } from '@molecule/gates-core/analysis/ordinary-pull';
import type { Workflow } from '@molecule/gates-core/workflows/workflow';

// Gitea draws no diagram of more than 5,000 characters unless its administrator has raised the limit.
const mostCharacters = 4800;

const styles = [
  'classDef required stroke-width:4px',
  'classDef wedge fill:#f9d67a,color:#000',
  'classDef hole fill:#f4a6a6,color:#000',
];

/** A Mermaid picture of the jobs that run for pull requests and their `needs`, the faulty workflows first. */
export function picture(analysis: Analysis, findings: readonly Finding[]): string | undefined {
  const faults = findings.filter(({ kind }) => kind !== undefined);
  const faultsByFile = groupBy(faults, ({ file }) => file);
  const weightOf = ({ file, jobs }: Workflow): number =>
    2 * Number(faultsByFile.has(file)) + Number(jobs.some((job) => isRequired(job, analysis)));
  const workflows = analysis.live
    .filter(({ triggers }) => triggers.some(concernsPulls))
    .sort((a, b) => weightOf(b) - weightOf(a));
  const unmet = analysis.requirements.filter(
    (requirement) => isUnmet(requirement) && faults.some(({ pattern }) => pattern === requirement.pattern),
  );

  const parts = [
    ...unmet.map(({ pattern }, index) => {
      const kind = faults.find((fault) => fault.pattern === pattern)?.kind;
      return [`p${index}["${label(pattern)}: required, never run, ${kind}"]`, `class p${index} ${kind}`];
    }),
    ...workflows.map((workflow, index) =>
      subgraph(workflow, `w${index}`, faultsByFile.get(workflow.file) ?? [], analysis),
    ),
  ];
  let room = mostCharacters - styles.join('\n').length;
  const drawn = parts.filter((lines) => {
    const size = lines.join('\n').length + 1;
    if (size > room) return false;
    room -= size;
    return true;
  });
  if (drawn.length === 0) return undefined;
  const left = parts.length - drawn.length;
  const legend = `Required jobs have a thick border; wedges are yellow and holes red.${left > 0 ? ` For size, ${counted(left, 'part')} left out.` : ''}`;
  return `${markdownBlock(['flowchart LR', ...drawn.flat(), ...styles], 'mermaid')}\n\n${legend}`;
}

function subgraph({ id, jobs }: Workflow, name: string, faults: readonly Finding[], analysis: Analysis): string[] {
  const nodes = new Map(jobs.map(({ key }, index) => [key, `${name}j${index}`]));
  const lines = jobs.flatMap((job) => {
    const node = nodes.get(job.key);
    const kinds = uniqueBy(
      faults.filter((fault) => (fault.job ?? fault.witness?.failingJobs[0]) === job.key),
      ({ kind }) => kind,
    ).map(({ kind }) => kind);
    const marks = [...(isRequired(job, analysis) ? ['required'] : []), ...kinds];
    return [
      `${node}["${label(job.key)}${marks.length > 0 ? `: ${marks.join(', ')}` : ''}"]`,
      ...job.needs.flatMap(({ key }) => (nodes.has(key) ? [`${nodes.get(key)} --> ${node}`] : [])),
      ...marks.map((mark) => `class ${node} ${mark}`),
    ];
  });
  return [`subgraph ${name}["${label(id)}"]`, ...lines, 'end'];
}

/** Mermaid reads quotes, HTML, Markdown and its own directives inside a label, so all but plain characters become entities. */
function label(text: string): string {
  return shortened(text, 60).replace(
    /[^\p{L}\p{N} _./-]|(?<![\p{L}\p{N}])_/gu,
    (character) => `#${character.codePointAt(0)};`,
  );
}
