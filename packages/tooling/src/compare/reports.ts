import type { Difference } from './difference';
import { fieldsOf, goneFields, isObject, pathTo, retypedFields } from './fields';

type Json = Record<string, unknown>;

export interface Answer {
  readonly exitCode: number;
  /** Missing where the output was no JSON object. */
  readonly report?: Json;
}

/** Fields that a report has only where they apply. A corrected result may lose them. */
const optional = /^(unverified|error|findings\[\]\.(?!(rule|severity|message)$).*|.*\[\]\.(filtered|line|fix))$/;
/** Fields that hold sentences for people. */
const words = /(^|\.)(summary|message|explanation|fix|description|label|title|reason|error|(unverified|quote)\[\])$/;

const cameToAnEnd = ({ exitCode }: Answer): boolean => exitCode < 2;
const brief = (value: unknown): string => (JSON.stringify(value) ?? 'nothing').slice(0, 200);

/** How today's answer differs from the released one. A field that was added is no difference. */
export function compareAnswers(released: Answer, today: Answer): Difference[] {
  const exits: Difference[] =
    released.exitCode === today.exitCode
      ? []
      : [{ sort: 'result', what: `exit ${released.exitCode} became ${today.exitCode}` }];
  if (!released.report) return exits;
  if (!today.report) return [{ sort: 'break', what: 'the output is no JSON report' }];
  if (today.exitCode === 2 && released.exitCode !== 2)
    return [{ sort: 'break', what: 'a call that worked is refused', detail: brief(today.report.error) }];

  const [before, after] = [fieldsOf(released.report), fieldsOf(today.report)];
  const mayLoseAny = !cameToAnEnd(released) || !cameToAnEnd(today);
  const gone = goneFields(before, after).filter((path) => !mayLoseAny && !optional.test(path));
  const retyped = retypedFields(before, after);
  const broken = new Set([...gone, ...retyped.map(({ path }) => path)]);
  return [
    ...gone.map((path): Difference => ({ sort: 'break', what: `the field ${path} is gone` })),
    ...retyped.map(({ path, was, is }): Difference => ({
      sort: 'break',
      what: `the field ${path} was ${was} and is ${is}`,
    })),
    ...exits,
    ...compareValues(released.report, today.report, '', broken),
  ];
}

function compareValues(released: unknown, today: unknown, path: string, broken: Set<string>): Difference[] {
  if (released === today || broken.has(path)) return [];
  if (isObject(released) && isObject(today))
    return Object.keys(released).flatMap((key) => compareValues(released[key], today[key], pathTo(path, key), broken));
  if (Array.isArray(released) && Array.isArray(today)) {
    if (path === 'findings') return compareFindings(released as Json[], today as Json[], broken);
    if (released.length === today.length)
      return released.flatMap((entry, index) => compareValues(entry, today[index], `${path}[]`, broken));
  }
  if (path === 'verdict') return [{ sort: 'result', what: `the verdict ${brief(released)} became ${brief(today)}` }];
  const detail = `${brief(released)} became ${brief(today)}`;
  return [{ sort: words.test(path) ? 'wording' : 'result', what: `another ${path}`, detail }];
}

const placeOf = ({ file, line, job, pattern }: Json): string => [file, line, job, pattern].filter(Boolean).join(':');
const kindOf = ({ severity, rule }: Json): string => `${String(severity)} ${String(rule)}`;

/** From the strictest. Findings that are left after the last are not the same finding. */
const waysToPair: ((finding: Json) => unknown[])[] = [
  (finding) => [placeOf(finding), finding.context, finding.message],
  (finding) => [placeOf(finding), finding.context],
  () => [],
];

function compareFindings(released: Json[], today: Json[], broken: Set<string>): Difference[] {
  const [removed, added] = [new Set(released), new Set(today)];
  const changes: Difference[] = [];
  for (const more of waysToPair) {
    const keyOf = (finding: Json): string =>
      JSON.stringify([kindOf(finding), finding.file, finding.line, more(finding)]);
    const keys = new Map([...added].map((finding) => [finding, keyOf(finding)]));
    for (const finding of removed) {
      const key = keyOf(finding);
      const partner = [...added].find((candidate) => keys.get(candidate) === key);
      if (!partner) continue;
      removed.delete(finding);
      added.delete(partner);
      const found = compareValues(finding, partner, 'findings[]', broken);
      changes.push(...found.map((change) => ({ ...change, what: `${change.what} in ${String(finding.rule)}` })));
    }
  }
  const listed = (findings: Set<Json>, how: string): Difference[] =>
    [...findings].map((finding) => ({ sort: 'result', what: `${how} ${kindOf(finding)}`, detail: placeOf(finding) }));
  return [...listed(removed, 'removed'), ...listed(added, 'added'), ...changes];
}
