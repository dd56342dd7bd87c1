import type { Fault } from '../fault';
import { enforceLimit } from '../limits';
import type { Profile } from '../profile/profile';
import { goValue } from '../yaml/go-values';
import { entriesOf, isNull, itemsOf, resolved, textOf, textsByKey, type Entry, type YamlNode } from '../yaml/nodes';
import { findDirective } from './directives';
import { expandMatrix } from './matrix';
import { evaluateMatrix, isDeferred } from './matrix-expressions';
import { readDefaults, readNamed, readPermissions, readRunsOn } from './read-settings';
import { storingCheck } from './rewriting';
import { commentsAround, placeAt, type ParsedSource, type SourceText } from './source-text';
import type { Concurrency, ContinueOnError, Job, Located, Need, Step } from './workflow';

/** The jobs, read as far as they can be, and the first matrix that Gitea refuses. */
export function readJobs(root: YamlNode, source: ParsedSource, profile: Profile): { jobs: Job[]; fault?: Fault } {
  const entries = entriesOf(entriesOf(root).get('jobs')?.value);
  enforceLimit('jobs', entries.size, source.file);
  let [allLegs, allCharacters, allNeeds] = [0, 0, 0];
  const storingFault = storingCheck(source, profile);
  let fault: Fault | undefined;
  let previousLine: number | undefined;

  const jobs = [...entries.values()].map(({ key, line, value }): Job => {
    const fields = entriesOf(value);
    const field = (name: string): YamlNode | undefined => fields.get(name)?.value;
    const name = textOf(field('name')) || key;
    const continueOnError = readContinueOnError(fields.get('continue-on-error'), source);
    const concurrency = readConcurrency(fields.get('concurrency'), source);
    const condition = located(fields.get('if'), source);
    const needs = readNeeds(field('needs'), source);
    enforceLimit('needs', (allNeeds += needs.length), source.file);
    const evaluatedForEachLeg = [
      name,
      condition?.text,
      continueOnError?.text,
      concurrency?.group,
      concurrency?.cancelInProgress,
    ].join('');
    const evaluated = evaluateMatrix(value, profile);
    const matrix = expandMatrix(evaluated.matrix, profile, (legs, characters) => {
      enforceLimit('legs', (allLegs += legs), source.file);
      enforceLimit('legText', (allCharacters += legs * (characters + evaluatedForEachLeg.length)), source.file);
    });
    const deferred = isDeferred(value, profile);
    // The matrix of a deferred job is first read when the run exists.
    if (!deferred) fault ??= evaluated.fault ?? matrix.fault;
    const directive = line === previousLine ? undefined : findDirective(source, line, previousLine === undefined);
    previousLine = line;
    const garbled = storingFault(value);
    return {
      key,
      source,
      node: value,
      place: placeAt(source, line),
      name,
      hasName: !!textOf(field('name')),
      needs,
      condition,
      continueOnError,
      concurrency,
      uses: located(fields.get('uses'), source),
      with: Object.fromEntries(
        [...entriesOf(field('with'))].map(([name, input]) => [name, goValue(input.value).value]),
      ),
      secrets: textOf(field('secrets'))?.trim() === 'inherit' ? undefined : textsByKey(field('secrets')),
      env: textsByKey(field('env')),
      outputs: textsByKey(field('outputs')),
      outputPlaces: Object.fromEntries(
        [...entriesOf(field('outputs'))].map(([name, output]) => [name, placeAt(source, output.line)]),
      ),
      runsOn: readRunsOn(fields.get('runs-on'), source),
      container: readNamed(fields.get('container'), 'image', source),
      environment: readNamed(fields.get('environment'), 'name', source),
      defaults: readDefaults(field('defaults')),
      permissions: readPermissions(fields.get('permissions'), source),
      legs: matrix.legs,
      computedMatrix: evaluated.computed,
      deferred: deferred || undefined,
      steps: itemsOf(field('steps'))
        .filter((step) => !isNull(step))
        .map((step, index) => readStep(step, index, source)),
      directive,
      garbled: garbled && { reason: garbled.reason, fix: garbled.fix, place: placeAt(source, garbled.line) },
    };
  });
  return { jobs, fault };
}

export function readConcurrency(entry: Entry | undefined, source: SourceText): Concurrency | undefined {
  if (!entry || isNull(entry.value)) return undefined;
  const { group, 'cancel-in-progress': cancelInProgress = '' } = textsByKey(entry.value);
  return { group: textOf(entry.value) ?? group ?? '', cancelInProgress, place: placeAt(source, entry.line) };
}

function readStep(node: YamlNode, index: number, source: ParsedSource): Step {
  const fields = entriesOf(node);
  const text = (name: string): string | undefined => textOf(fields.get(name)?.value);
  return {
    index,
    source,
    node,
    id: text('id'),
    name: text('name'),
    uses: text('uses'),
    run: text('run'),
    shell: text('shell'),
    workingDirectory: text('working-directory'),
    with: textsByKey(fields.get('with')?.value),
    env: textsByKey(fields.get('env')?.value),
    condition: located(fields.get('if'), source),
    continueOnError: readContinueOnError(fields.get('continue-on-error'), source, node.line),
    place: placeAt(source, node.line),
  };
}

function readNeeds(node: YamlNode | undefined, source: SourceText): Need[] {
  if (!node) return [];
  return (resolved(node).kind === 'list' ? itemsOf(node) : [node]).flatMap((item) => {
    const key = textOf(item);
    return key === undefined ? [] : [{ key, place: placeAt(source, item.line) }];
  });
}

function readContinueOnError(
  entry: Entry | undefined,
  source: SourceText,
  stepLine?: number,
): ContinueOnError | undefined {
  const value = located(entry, source);
  if (!value) return undefined;
  const masks = /^(true|yes|y|on|1)$|\$\{\{(?!\s*false\s*\}\}$)/i.test(value.text.trim());
  return { ...value, masks, comments: commentsAround(source, value.place.line, stepLine) };
}

function located(entry: Entry | undefined, source: SourceText): Located | undefined {
  const text = textOf(entry?.value);
  return entry && text ? { text, place: placeAt(source, entry.line) } : undefined;
}
