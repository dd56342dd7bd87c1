import type { Fault } from '../fault';
import { compareBytes } from '../go-text';
import type { Profile } from '../profile/profile';
import { goFields, goValue, type GoValue } from '../yaml/go-values';
import { entriesOf, isNull, itemsOf, resolved, type YamlNode } from '../yaml/nodes';
import { firstFault, misfit } from '../yaml/shape';
import { labelsOf } from './leg-labels';
import type { Leg } from './workflow';

type LegValue = GoValue & { readonly node: YamlNode };

/** A leg's values in the order in which they are written. */
type Combination = Map<string, LegValue>;

const mostCombinations = 256;

/**
 * The legs that Gitea makes of a matrix, in its order. `reserve` is told how many there can be, and about how
 * many characters each, before any is made.
 * A matrix that the release cannot decode is no matrix at all. For older ones that includes an expression or an alias.
 */
export function expandMatrix(
  matrix: YamlNode | undefined,
  profile: Profile,
  reserve: (legs: number, characters: number) => void,
): { legs: Leg[]; fault?: Fault } {
  const axes = matrix && readLists(matrix, profile);
  if (!matrix || !axes) return { legs: [] };
  const includes = (axes.get('include') ?? [])
    .filter((item) => !isNull(item))
    .flatMap((item) => (resolved(item).kind === 'list' ? itemsOf(item) : [item]));
  const excludes = axes.get('exclude') ?? [];
  axes.delete('include');
  axes.delete('exclude');
  const fault =
    axisFault(matrix, profile) ??
    entryFault('include', includes, profile) ??
    entryFault('exclude', excludes, profile) ??
    excludeFault(excludes, axes);
  if (fault) return { legs: [], fault };

  const sizes = [...axes.values()].map((values) => values.length);
  const size = sizes.length === 0 || sizes.includes(0) ? 0 : sizes.reduce((left, right) => left * right);
  const isCountedNow = profile.countsMatrixBeforeExclude || excludes.length === 0;
  if (profile.limitsMatrix && isCountedNow && size > mostCombinations) return { legs: [], fault: tooLarge(matrix) };
  reserve(size + includes.length + excludes.length, widestLeg(axes, includes));

  const agree = (leg: Combination, entry: Combination): boolean =>
    [...entry].every(([key, value]) => !axes.has(key) || leg.get(key)?.identity === value.identity);
  const unwanted = excludes.map(combinationOf).filter((entry) => entry.size > 0);
  const legs = (size === 0 ? [] : product(axes)).filter((leg) => !unwanted.some((entry) => agree(leg, entry)));
  const added: Combination[] = [];
  for (const entry of includes.map(combinationOf)) {
    // Unlike GitHub, older releases make an entry that names no axis a leg of its own.
    const canJoin = profile.includeJoinsEveryLeg || [...entry.keys()].some((key) => axes.has(key));
    const extended = canJoin ? legs.filter((leg) => agree(leg, entry)) : [];
    if (extended.length === 0) added.push(entry);
    for (const leg of extended) entry.forEach((value, key) => leg.set(key, value));
  }
  if (profile.limitsMatrix && legs.length + added.length > mostCombinations)
    return { legs: [], fault: tooLarge(matrix) };
  const all = [
    ...legs.map((leg) => toLeg(leg, (key) => axes.has(key), profile)),
    ...added.map((leg) => toLeg(leg, () => true, profile)),
  ];
  return { legs: all.sort((left, right) => compareBytes(left.label, right.label)) };
}

function readLists(matrix: YamlNode, profile: Profile): Map<string, readonly YamlNode[]> | undefined {
  const { kind: ownKind } = profile.resolvesAliases ? resolved(matrix) : matrix;
  if (ownKind !== 'map' || misfit(matrix, 'any', 'matrix')) return undefined;
  const lists = new Map<string, readonly YamlNode[]>();
  for (const { key, value } of entriesOf(matrix).values()) {
    const { kind } = resolved(value);
    if (kind === 'scalar' && profile.scalarMatrixAxisIsOneValue) lists.set(key, [value]);
    else if (kind === 'list' || isNull(value)) lists.set(key, itemsOf(value));
    else return undefined;
  }
  return lists;
}

function axisFault(matrix: YamlNode, profile: Profile): Fault | undefined {
  const axes = [...entriesOf(matrix).values()].filter(({ key }) => key !== 'include' && key !== 'exclude');
  return firstFault(axes, ({ key, line, value }) => {
    if (resolved(value).kind === 'scalar') {
      const reason = `the matrix's axis \`${key}\` is not a list`;
      return profile.scalarMatrixAxisIgnoresFile ? { line, reason, fix: 'put its value in [ ]' } : undefined;
    }
    const fault = { line, reason: `the matrix's axis \`${key}\` is empty`, fix: 'give it a value, or remove it' };
    return profile.limitsMatrix && itemsOf(value).length === 0 ? fault : undefined;
  });
}

function tooLarge({ line }: YamlNode): Fault {
  const reason = `the matrix has more than ${mostCombinations} combinations`;
  return { line, reason, fix: 'take values out, or split the job' };
}

function entryFault(key: string, entries: readonly YamlNode[], profile: Profile): Fault | undefined {
  const odd = entries.find((entry) => resolved(entry).kind !== 'map');
  const limit = profile.evaluatesMatrixExpressions ? '' : `; ${profile.product} cannot take it from an expression`;
  const fix = `write \`${key}\` as a list of maps${limit}`;
  return (
    odd && {
      line: odd.line,
      reason: `the matrix's \`${key}\` contains an entry that is not a map`,
      fix,
      ...(profile.oddMatrixEntryCrashesEvent && { crashesEvent: true }),
    }
  );
}

function excludeFault(excludes: readonly YamlNode[], axes: ReadonlyMap<string, unknown>): Fault | undefined {
  return firstFault(excludes, (entry) => {
    const odd = [...entriesOf(entry).values()].find(({ key }) => !axes.has(key));
    const fix = 'name only axes of the matrix under `exclude`';
    return (
      odd && { line: odd.line, reason: `the matrix excludes by \`${odd.key}\`, which is not one of its axes`, fix }
    );
  });
}

function widestLeg(axes: ReadonlyMap<string, readonly YamlNode[]>, includes: readonly YamlNode[]): number {
  const widths = new Map<string, number>();
  const widen = (key: string, { identity }: GoValue): unknown =>
    widths.set(key, Math.max(widths.get(key) ?? 0, identity.length));
  for (const [key, values] of axes) for (const value of values) widen(key, goValue(value));
  for (const [key, value] of includes.flatMap(goFields)) widen(key, value);
  return [...widths.values()].reduce((sum, width) => sum + width, 0);
}

function product(axes: ReadonlyMap<string, readonly YamlNode[]>): Combination[] {
  let legs: Combination[] = [new Map<string, LegValue>()];
  for (const [key, nodes] of axes) {
    const values = nodes.map((node) => ({ ...goValue(node), node }));
    legs = legs.flatMap((leg) => values.map((value, index) => (index === 0 ? leg : new Map(leg)).set(key, value)));
  }
  return legs;
}

function combinationOf(entry: YamlNode): Combination {
  return new Map([...entriesOf(entry)].map(([key, { value: node }]) => [key, { ...goValue(node), node }]));
}

function toLeg(combination: Combination, isOwn: (key: string) => boolean, profile: Profile): Leg {
  const fields = [...combination].sort(([left], [right]) => compareBytes(left, right));
  // An unquoted date is a time to Go, and this is all that an expression makes of one.
  const seen = ({ type, value }: GoValue): GoValue['value'] => (type === 'time' ? '<time.Time Value>' : value);
  return {
    values: Object.fromEntries(fields.map(([key, field]) => [key, seen(field)])),
    ...labelsOf(
      {
        printed: fields.map(([, field]) => field.printed),
        own: [...combination].filter(([key]) => isOwn(key)).map(([, { node }]) => node),
      },
      profile,
    ),
  };
}
