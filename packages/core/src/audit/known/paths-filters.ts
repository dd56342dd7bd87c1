import { oncePerKey, oncePerObject } from '../../base/once';
import { anyText, Fields, oneOf, type Known } from '../../model/expressions/scope';
import { hasExpression } from '../../model/expressions/template';
import { compilePathGlob, type PathTest } from '../../model/patterns/path-glob';
import { compileRegexpGlob } from '../../model/patterns/regexp-glob';
import type { Profile } from '../../model/profile/profile';
import { letsThrough } from '../../model/workflows/filters';
import type { Step } from '../../model/workflows/workflow';
import { entriesOf, itemsOf, resolved, textOf, type YamlNode } from '../../model/yaml/nodes';
import { parseYaml } from '../../model/yaml/parse';

/** Whether a pull request that changes these files makes an output `true`. `undefined` if that cannot be told. */
type Answer = (files: readonly string[]) => boolean | undefined;

/** A step that tells which files a pull request changes. */
export interface PathsFilter {
  /** The outputs that are `true` or `false`, by name. */
  readonly answers: ReadonlyMap<string, Answer>;
  /** The names of its other outputs. Absent if they cannot be listed, as when the filters are in another file. */
  readonly others?: readonly string[];
  readonly globs: readonly string[];
}

const readers: readonly [RegExp, (step: Step, profile: Profile) => PathsFilter][] = [
  [/\/paths-filter(@|$)/i, readNamedFilters],
  [/\b(tj-actions|step-security)\/changed-files(@|$)/i, readChangedFiles],
  [/\/changed-paths(@|$)/i, readChangedPaths],
];

const unread: PathsFilter = { answers: new Map(), globs: [] };

export const pathsFilterOf = oncePerObject((step: Step, profile: Profile): PathsFilter | undefined => {
  const { uses } = step;
  return uses === undefined ? undefined : readers.find(([name]) => name.test(uses))?.[1](step, profile);
});

/** Without `files`, each answer may be either. */
export function outputsOfFilter({ answers, others }: PathsFilter, files: readonly string[] | undefined): Fields {
  const valueOf = (answer: boolean | undefined): Known =>
    answer === undefined ? oneOf(['true', 'false']) : String(answer);
  return new Fields(
    Object.fromEntries([
      ...(others ?? []).map((name) => [name, anyText] as const),
      ...[...answers].map(([name, answer]) => [name, valueOf(files && answer(files))] as const),
    ]),
    others ? null : anyText,
  );
}

/** `dorny/paths-filter`: one output for each key under `filters`. */
function readNamedFilters({ with: inputs }: Step, profile: Profile): PathsFilter {
  const lists = listsByKey(inputs.filters, profile);
  if (!lists) return unread;
  const quantifier = inputs['predicate-quantifier'] ?? 'some';
  const answerOf = (globs: Globs): Answer =>
    answerBy(quantifier === 'some' || quantifier === 'every' ? globs : [undefined], exactGlob, (tests) =>
      quantifier === 'every' ? tests.every(({ fits }) => fits) : tests.some(({ fits }) => fits),
    );
  return {
    answers: new Map([...lists].map(([key, globs]) => [key, answerOf(globs)])),
    others: ['changes', ...[...lists.keys()].flatMap((key) => [`${key}_count`, `${key}_files`])],
    globs: [...lists.values()].flat().flatMap((glob) => glob ?? []),
  };
}

const fileLists = `added copied deleted modified renamed type_changed unmerged unknown all_changed all_modified
  all_changed_and_modified all_old_new_renamed other_changed other_modified other_deleted`.split(/\s+/);
const changedFilesOutputs = [
  ...fileLists.flatMap((list) => [`${list}_files`, `${list}_files_count`]),
  ...['any', 'only'].flatMap((amount) => ['added', 'changed', 'modified', 'deleted'].map((how) => `${amount}_${how}`)),
];

/** `tj-actions/changed-files`: its outputs once for `files`, and once for each key under `files_yaml`. */
function readChangedFiles({ with: inputs }: Step, profile: Profile): PathsFilter {
  const keyed = inputs.files_yaml === undefined ? new Map<string, Globs>() : listsByKey(inputs.files_yaml, profile);
  if (!keyed || Object.keys(inputs).some((name) => name.includes('from_source_file'))) return unread;
  const isPlain = !Object.keys(inputs).some((name) => /^(path|since.*|files.*separator|files_ignore_yaml)$/.test(name));
  const own = [...linesOf(inputs.files), ...linesOf(inputs.files_ignore).map((glob) => `!${glob.replace(/^!/, '')}`)];
  const lists = keyed.size > 0 ? [...keyed].map(([key, globs]) => [`${key}_`, globs] as const) : [['', own] as const];
  const answers = lists.flatMap(([prefix, globs]) => {
    const any = answerBy(isPlain ? globs : [undefined], fileOrFolder, (tests) => {
      const wanted = tests.filter(({ negated }) => !negated);
      return (wanted.length === 0 || wanted.some(({ fits }) => fits)) && tests.every((t) => t.fits || !t.negated);
    });
    const only: Answer = (files) => (globs.length === 0 ? undefined : any(files) && files.every((file) => any([file])));
    return ['changed', 'modified'].flatMap((how): [string, Answer][] => [
      [`${prefix}any_${how}`, any],
      [`${prefix}only_${how}`, only],
    ]);
  });
  const prefixes = ['', ...lists.map(([prefix]) => prefix)];
  return {
    answers: new Map(answers),
    others: ['changed_keys', 'modified_keys', ...prefixes.flatMap((each) => changedFilesOutputs.map((o) => each + o))],
    globs: lists.flatMap(([, globs]) => globs.flatMap((glob) => glob ?? [])),
  };
}

/** Our `changed-paths`, whose inputs are read as the server reads a trigger's. */
function readChangedPaths({ with: inputs, source, node, place }: Step, profile: Profile): PathsFilter {
  const lists = ['paths', 'paths-ignore'].map((key) => ({ key, values: linesOf(inputs[key]), source, node, place }));
  const globs = lists.flatMap(({ values }) => values);
  const changed: Answer = (files) =>
    globs.some(hasExpression) ? undefined : lists.every((list) => letsThrough(list, files, profile));
  return { answers: new Map([['changed', changed]]), others: ['verdict', 'report'], globs };
}

/** `undefined` stands for an entry that is more than a glob, such as `added: src/**`. */
type Globs = readonly (string | undefined)[];

function listsByKey(text: string | undefined, profile: Profile): Map<string, Globs> | undefined {
  if (text === undefined || hasExpression(text)) return undefined;
  const document = parseYaml('filters', text, profile);
  if (!('root' in document) || resolved(document.root).kind !== 'map') return undefined;
  // Lists may hold lists through aliases, and each is opened once.
  const globsOf: (node: YamlNode) => Globs = oncePerKey((node: YamlNode): Globs => {
    const items = itemsOf(node).flatMap((item) => globsOf(resolved(item)));
    return resolved(node).kind === 'list' ? [...new Set(items)] : [textOf(node)];
  });
  return new Map([...entriesOf(document.root)].map(([key, { value }]) => [key, globsOf(value)]));
}

function linesOf(text = ''): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** One file that `selects` takes is enough. A glob with `!` fits what the rest of it does not match. */
function answerBy(
  globs: Globs,
  compile: (glob: string) => PathTest | undefined,
  selects: (tests: readonly { fits: boolean; negated: boolean }[]) => boolean,
): Answer {
  const tests = globs.flatMap((glob) => {
    const matches = glob === undefined || /\(|\$\{\{/.test(glob) ? undefined : compile(glob.replace(/^!/, ''));
    return matches ? [{ matches, negated: !!glob?.startsWith('!') }] : [];
  });
  if (tests.length < globs.length) return () => undefined;
  return (files) =>
    files.some((file) => selects(tests.map(({ matches, negated }) => ({ negated, fits: matches(file) !== negated }))));
}

function exactGlob(glob: string): PathTest | undefined {
  const body = glob.replace(/^\.\//, '').replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
  const matcher = compileRegexpGlob(body, { inSegments: true, refusesUnclosedBrace: true });
  return 'invalid' in matcher ? undefined : (path) => matcher.matches(path);
}

function fileOrFolder(glob: string): PathTest | undefined {
  const matches = compilePathGlob(glob);
  return 'invalid' in matches ? undefined : matches;
}
