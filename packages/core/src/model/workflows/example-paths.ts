import type { Profile } from '../profile/profile';
import { isBranchFilter, isPathFilter, letsThrough } from './filters';
import { workflowFolders } from './folders';
import type { Filter, Trigger } from './workflow';

export interface Wanted {
  /** Triggers whose filters must all let the example through. */
  readonly through?: readonly Trigger[];
  /** Triggers whose filters must each keep it out. */
  readonly keptOut?: readonly Trigger[];
}

const commonPaths = ['src/main.js', 'docs/guide.md', 'LICENSE', 'notes.txt', '.editorconfig', 'other/deep/example'];
const commonBranches = ['feature/example', 'example', 'main', 'fix/deep/example', '0'];
const mostCombinations = 40;

/**
 * A file whose change alone the triggers' path filters treat as wanted: README.md if that will do, else one of
 * `realPaths`, else one made up from the patterns. `undefined` if none is found.
 */
export function examplePath(wanted: Wanted, profile: Profile, realPaths: readonly string[] = []): string | undefined {
  const isWorkflow = (path: string): boolean => workflowFolders.some((folder) => path.startsWith(`${folder}/`));
  return firstFitting(wanted, isPathFilter, profile, function* (patterns) {
    yield 'README.md';
    // An ordinary pull request leaves the workflows alone, so those come last.
    yield* realPaths.filter((path) => !isWorkflow(path));
    const derived: string[] = [];
    for (const pattern of patterns) {
      const instances = instancesOf(pattern, 'example.txt');
      derived.push(...instances);
      yield* instances.filter((path) => !isWorkflow(path));
    }
    yield* commonPaths;
    yield* combinations(derived.slice(0, mostCombinations)).filter((path) => !isWorkflow(path));
    yield* [...realPaths, ...derived].filter(isWorkflow);
  });
}

/** A branch name that the triggers' branch filters treat as wanted, one of `preferred` if that will do. */
export function exampleBranch(wanted: Wanted, profile: Profile, preferred: readonly string[] = []): string | undefined {
  return firstFitting(wanted, isBranchFilter, profile, (patterns) => [
    ...preferred,
    ...commonBranches.slice(0, 2),
    ...patterns.flatMap((pattern) => instancesOf(pattern, 'example')),
    ...commonBranches.slice(2),
  ]);
}

function firstFitting(
  { through = [], keptOut = [] }: Wanted,
  concerns: (filter: Filter) => boolean,
  profile: Profile,
  candidates: (patterns: readonly string[]) => Iterable<string>,
): string | undefined {
  const filtersOf = (trigger: Trigger): Filter[] => trigger.filters.filter(concerns);
  const [passing, stopping] = [through.map(filtersOf), keptOut.map(filtersOf)];
  if (stopping.some((filters) => filters.length === 0)) return undefined;
  const patterns = new Set([...passing, ...stopping].flat().flatMap(({ values }) => values));

  for (const name of candidates([...patterns])) {
    const passes = (filters: Filter[]): boolean => filters.every((filter) => letsThrough(filter, [name], profile));
    // A pattern such as `./src/**` or `docs/` matches only names that git never has.
    if (/(^|\/)\.{0,2}(\/|$)/.test(name)) continue;
    if (passing.every(passes) && !stopping.some(passes)) return name;
  }
  return undefined;
}

/** Names that a pattern is likely to match; the caller tests them. */
function instancesOf(pattern: string, leaf: string): string[] {
  const body = pattern.replace(/^!/, '');
  const choices = /\{([^{}]*)\}/.exec(body)?.[1]?.split(',') ?? [];
  const variants = choices.map((_, index) =>
    body.replace(/\{([^{}]*)\}/g, (_, options: string) => options.split(',')[index] ?? options.split(',')[0] ?? ''),
  );
  return [...variants.slice(0, mostCombinations), body].flatMap((variant) =>
    ['', 'src/'].map((folders) =>
      variant.replace(
        /\\(.)|\[([!^]?)(.)[^[\]]*\]|\*\*\/|(?<=^|\/)\*+$|\*+|[?+]/g,
        (token, escaped?: string, not?: string, first?: string) => {
          if (token === '**/') return folders;
          if (!token.startsWith('*')) return escaped ?? (not ? '_' : first) ?? '';
          const word =
            variant.endsWith(`/${token}`) && variant.indexOf(token) === variant.length - token.length
              ? leaf
              : 'example';
          return token === '*' ? word : folders + word;
        },
      ),
    ),
  );
}

/** The folder of each path with the file name of each other, for a file that two patterns must both match. */
function combinations(paths: readonly string[]): string[] {
  const split = paths.map((path) => path.lastIndexOf('/') + 1);
  const folders = new Set(paths.map((path, index) => path.slice(0, split[index])));
  const names = new Set([...paths.map((path, index) => path.slice(split[index])), 'main.js', 'example']);
  return [...folders].flatMap((folder) => [...names].map((name) => folder + name));
}
