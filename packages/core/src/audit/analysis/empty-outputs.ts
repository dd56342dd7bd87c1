import { likelyMeant } from '../../base/nearest';
import { listed } from '../../base/wording';
import { append, fieldOf, setKey } from '../../model/edits/node-edits';
import { possibleTexts } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import { choicesOf } from '../../model/expressions/scope';
import { hasExpression } from '../../model/expressions/template';
import type { Profile } from '../../model/profile/profile';
import type { Written } from '../../model/workflows/source-text';
import type { Job, Step } from '../../model/workflows/workflow';
import { pathsFilterOf } from '../known/paths-filters';
import { code, rewriteIn, type Mistake } from './mistake';
import type { Proposal } from './proposal';
import type { Run } from './runs';

/** Where an expression stands. */
export interface Reader {
  readonly run: Run;
  readonly profile: Profile;
  readonly job: Job;
  /** The steps that have ended by then. */
  readonly earlier: readonly Step[];
  /** The value that holds the expression. */
  readonly value: Written | undefined;
}

/** Why a path below `needs` or `steps` is always empty, followed back to where its value should come from. */
export function whyEmpty(path: string, reader: Reader): Mistake | undefined {
  const [context, owner = '*', field = '*', name = '*'] = path.split('.');
  if (owner === '*' || (context !== 'needs' && context !== 'steps')) return undefined;
  const own = context === 'needs' ? ['result'] : ['outcome', 'conclusion'];
  const source =
    context === 'needs'
      ? reader.run.graph.needsOf(reader.job).find(({ key }) => same(key, owner))
      : reader.earlier.findLast(({ id }) => same(id, owner));
  if (!source) return context === 'needs' ? notNeeded(owner, reader) : noSuchStep(owner, reader);
  if (field === '*' || own.includes(field)) return undefined;
  if (field !== 'outputs') return notUnderOutputs(path, reader);
  if (name === '*') return undefined;
  return 'key' in source ? emptyJobOutput(source, name, reader) : emptyStepOutput(source, name, reader);
}

function same(written: string | undefined, read: string): boolean {
  return written?.toLowerCase() === read;
}

/** Corrects the last name of a path, wherever the reader's expression has that path. */
function corrected(path: string, name: string, { value }: Reader, safe: boolean): Proposal {
  const start = path.slice(0, path.lastIndexOf('.') + 1);
  const rewrite = (found: string): string | undefined =>
    `${found}.`.toLowerCase().startsWith(`${path}.`.toLowerCase())
      ? found.slice(0, start.length) + name + found.slice(path.length)
      : undefined;
  return { title: `read ${code(start + name)}`, safe, edits: rewriteIn(value, /[\w.-]+/g, rewrite) };
}

/** A name that differs only by a typo is surely the intended one. If there is only one name, it may be the intended one. */
function corrections(path: string, names: readonly string[], reader: Reader): Proposal[] {
  const meant = likelyMeant(path.slice(path.lastIndexOf('.') + 1), names);
  const name = meant ?? (names.length === 1 ? names[0] : undefined);
  return name === undefined ? [] : [corrected(path, name, reader, names.length === 1)];
}

function notNeeded(key: string, reader: Reader): Mistake | undefined {
  const { job, run } = reader;
  // A need that names no job has a rule of its own.
  if (job.needs.some((need) => same(need.key, key))) return undefined;
  const other = run.graph.workflow.jobs.find((each) => same(each.key, key));
  if (!other) {
    return {
      explanation: `The workflow has no job ${code(key)}, so ${code(`needs.${key}`)} is empty.`,
      fix: `name one of the jobs that ${code(job.key)} needs`,
      propose: () =>
        corrections(
          `needs.${key}`,
          job.needs.map((need) => need.key),
          reader,
        ),
    };
  }
  const fix = `add ${code(other.key)} to the \`needs\` of ${code(job.key)}`;
  return {
    explanation: `${code(other.key)} is not in the \`needs\` of ${code(job.key)}, so ${code(`needs.${other.key}`)} is empty there.`,
    fix,
    propose: () => [{ title: fix, safe: true, edits: append(job, 'needs', [other.key], ['name']) }],
  };
}

function noSuchStep(id: string, reader: Reader): Mistake {
  const { job, earlier } = reader;
  const empty = `so ${code(`steps.${id}`)} is empty`;
  if (job.steps.some((step) => same(step.id, id))) {
    return {
      explanation: `The step ${code(id)} has not run yet at that point, ${empty}.`,
      fix: `move the condition to a step after ${code(id)}`,
    };
  }
  const ids = earlier.flatMap((step) => step.id ?? []);
  return {
    explanation: `No step of ${code(job.key)} has the id ${code(id)}, ${empty}.`,
    fix: `give the step that you mean ${code(`id: ${id}`)}`,
    propose: () => {
      const [filter, ...others] = earlier.filter((step) => !step.id && pathsFilterOf(step, reader.profile));
      const title = `give the paths filter ${code(`id: ${id}`)}`;
      const naming = filter && others.length === 0 ? [{ title, safe: true, edits: [setKey(filter, 'id', id)] }] : [];
      return [...naming, ...corrections(`steps.${id}`, ids, reader)];
    },
  };
}

function notUnderOutputs(path: string, reader: Reader): Mistake {
  const [context, owner, field = '', name] = path.split('.');
  const [start, meant] = [`${context}.${owner}`, name === undefined ? `outputs.${field}` : 'outputs'];
  return {
    explanation: `${code(path)} is always empty. Outputs are under ${code(`${start}.outputs`)}.`,
    fix: `read the output under ${code(`${start}.outputs`)}`,
    propose: () => [corrected(`${start}.${field}`, meant, reader, false)],
  };
}

function emptyJobOutput(producer: Job, name: string, reader: Reader): Mistake | undefined {
  const fate = reader.run.fates().get(producer);
  if (!fate || producer.uses) return undefined;
  const [key, text] = Object.entries(producer.outputs).find(([written]) => same(written, name)) ?? [];
  if (key === undefined || text === undefined) return notDeclared(producer, name, reader);

  const isEmpty = fate.steps().map(({ end }) => possibleTexts(text, end) === '');
  const place = producer.outputPlaces[key] ?? producer.place;
  const related = { ...place, job: producer.key, label: `the output ${code(key)} is declared here` };
  if (reader.profile.needsOutputsAreLastLeg && isEmpty.at(-1) && isEmpty.includes(false)) {
    return {
      explanation: `${reader.profile.title} keeps only the outputs of the last leg of ${code(producer.key)}, and that leg leaves ${code(key)} empty.`,
      fix: `set the outputs in a job without a matrix`,
      related,
    };
  }
  const isFixed = fate.steps().every(({ end }) => choicesOf(possibleTexts(text, end))?.length === 1);
  const inner = { ...reader, job: producer, earlier: producer.steps, value: fieldOf(producer, 'outputs', key) };
  const paths = isFixed && hasExpression(text) ? referencesIn(text) : [];
  const cause = paths.map((path) => whyEmpty(path, inner)).find(Boolean);
  return cause && { related, ...cause };
}

function notDeclared(producer: Job, name: string, reader: Reader): Mistake {
  const fates = reader.run.fates().get(producer)?.steps() ?? [];
  const setters = producer.steps.filter(({ index }) =>
    fates.some(({ steps }) => Object.keys(steps[index]?.outputs?.read().known ?? {}).some((key) => same(key, name))),
  );
  const withId = producer.steps.filter(({ id }) => id !== undefined);
  const [setter, ...others] = setters.length > 0 ? setters : withId;
  const title = `declare ${code(name)} under the \`outputs\` of ${code(producer.key)}`;
  const declare = (): Proposal | undefined => {
    if (!setter || others.length > 0) return undefined;
    const value = `\${{ steps.${setter.id}.outputs.${name} }}`;
    const outputs = fieldOf(producer, 'outputs');
    const edit = outputs ? setKey(outputs, name, value) : setKey(producer, 'outputs', { [name]: value }, beforeOutputs);
    return { title, safe: setters.length > 0, edits: [edit] };
  };
  const rename = (): Proposal[] =>
    corrections(`needs.${producer.key}.outputs.${name}`, Object.keys(producer.outputs), reader);
  return {
    explanation: `${code(producer.key)} declares no output ${code(name)}, so the value is always empty.`,
    fix: title,
    related: { ...producer.place, job: producer.key, label: `this job has no output ${code(name)}` },
    propose: () => (setters.length > 0 ? [declare()] : [...rename(), declare()]),
  };
}

const beforeOutputs = ['name', 'needs', 'if', 'runs-on'];

function emptyStepOutput(step: Step, name: string, reader: Reader): Mistake | undefined {
  const legs = reader.run.fates().get(reader.job)?.steps() ?? [];
  const outputs = legs.flatMap(({ steps }) => steps[step.index]?.outputs?.read() ?? []);
  const set = [...new Set(outputs.flatMap(({ known }) => Object.keys(known)))];
  if (outputs.some(({ others }) => others !== null) || set.some((key) => same(key, name))) return undefined;
  const filter = pathsFilterOf(step, reader.profile);
  const names = filter ? [...filter.answers.keys()] : set;
  const only = names.length > 0 ? ` It sets ${listed(names.map(code))}.` : '';
  return {
    explanation: `The ${filter ? 'paths filter' : 'step'} ${code(step.id ?? '')} sets no output ${code(name)}, so the value is always empty.${only}`,
    fix: `read an output that ${code(step.id ?? '')} sets`,
    related: { ...step.place, job: reader.job.key, label: `this step sets no output ${code(name)}` },
    propose: () => corrections(`steps.${step.id}.outputs.${name}`, names, reader),
  };
}
