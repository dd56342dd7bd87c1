import { evaluateTemplate } from '../expressions/evaluate';
import { referencesIn } from '../expressions/inspect';
import type { Value } from '../expressions/scope';
import { hasExpression } from '../expressions/template';
import type { Fault } from '../fault';
import type { Profile } from '../profile/profile';
import { entriesOf, resolved, textOf, type YamlNode } from '../yaml/nodes';
import { creationScope } from './server-expressions';

export interface EvaluatedMatrix {
  /** With its expressions replaced by their values. Absent if there is no matrix, or it is only known at run time. */
  readonly matrix?: YamlNode;
  /** Set if the matrix holds an expression that the server evaluates. `open` is one that the files cannot answer. */
  readonly computed?: { readonly open?: string };
  readonly fault?: Fault;
}

/** A job's matrix, as far as the release and the files let its expressions be evaluated. */
export function evaluateMatrix(job: YamlNode, profile: Profile): EvaluatedMatrix {
  const strategy = entriesOf(job).get('strategy')?.value;
  const matrixOf = (node: YamlNode | undefined): YamlNode | undefined => entriesOf(node).get('matrix')?.value;
  const isOneExpression = profile.settingsMayBeExpressions && textOf(strategy) !== undefined;
  const written = isOneExpression ? strategy : matrixOf(strategy);
  if (!written || !profile.evaluatesMatrixExpressions || expressionsIn(written).length === 0) {
    return { matrix: matrixOf(strategy) };
  }
  let open: string | undefined;
  let fault: Fault | undefined;
  const fill = (node: YamlNode): YamlNode => {
    const value = resolved(node);
    if (value.kind === 'list') return { ...value, items: value.items.map(fill) };
    if (value.kind === 'map') {
      const pairs = value.pairs.map((pair) => ({ key: pair.key, value: fill(pair.value) }));
      return { ...value, pairs, entries: undefined };
    }
    if (!hasExpression(value.text)) return value;
    const result = evaluateTemplate(value.text, creationScope(undefined, { needs: undefined }));
    if (result.kind === 'value') return nodeOf(result.value, value);
    open ??= value.text.trim();
    if (result.kind === 'invalid') {
      const reason = `the server cannot evaluate an expression in the matrix: ${result.reason}`;
      fault ??= { line: value.line, reason, fix: 'correct the expression', refusedAtRun: true };
    }
    return value;
  };
  const filled = fill(written);
  if (open !== undefined) return { computed: { open }, fault };
  return { matrix: isOneExpression ? matrixOf(filled) : filled, computed: {} };
}

/** Whether the server makes and names the job's legs only when its needs have ended. */
export function isDeferred(job: YamlNode, profile: Profile): boolean {
  if (!profile.evaluatesMatrixExpressions) return false;
  const fields = entriesOf(job);
  const parts = profile.defersJobsThatReadNeeds
    ? ['strategy', 'name', 'runs-on', 'continue-on-error'].map((key) => fields.get(key))
    : [entriesOf(fields.get('strategy')?.value).get('matrix')];
  const references = parts.flatMap((part) => (part ? expressionsIn(part.value) : [])).flatMap(referencesIn);
  return fields.has('needs') && references.some((path) => /^needs(\.|$)/.test(path));
}

function expressionsIn(node: YamlNode): string[] {
  const value = resolved(node);
  if (value.kind === 'scalar') return hasExpression(value.text) ? [value.text] : [];
  return (value.kind === 'list' ? value.items : value.pairs.map((pair) => pair.value)).flatMap(expressionsIn);
}

/** A value as if it were written in the place of the expression that gave it. */
function nodeOf(value: Value, expression: YamlNode): YamlNode {
  const at = { line: expression.line, start: expression.start, end: expression.end };
  if (value === null || typeof value !== 'object') {
    return { ...at, kind: 'scalar', text: String(value), plain: typeof value !== 'string' };
  }
  const pairs = Object.entries<Value>({ ...value } as Record<string, Value>).map(([key, field]) => ({
    key: nodeOf(key, expression),
    value: nodeOf(field, expression),
  }));
  return Array.isArray(value)
    ? { ...at, kind: 'list', flow: true, items: pairs.map((pair) => pair.value) }
    : { ...at, kind: 'map', flow: true, pairs };
}
