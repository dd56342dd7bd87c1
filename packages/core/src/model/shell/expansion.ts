import type { ArithmeticExpression, Assignment, ParameterExpansionPart, SyntaxNode, Word, WordPart } from 'unbash';
import { oncePerText } from '../../base/once';
import { calculate, type Amount } from './arithmetic';
import { unknownText } from './parse-script';
import { withPatternRemoved, type Segment } from './shell-patterns';
import { bounded, isKnown, listOf, plain, unknownFrom, withVariable, type State, type Variable } from './shell-state';

/** The value that a variable has when the script starts; `undefined` if it is not set. */
export type Inherited = (name: string) => string | undefined;

const mostFields = 2000;

const separatorOf = oncePerText((characters) => new RegExp(`[${characters.replace(/[\\\]^-]/g, '\\$&')}]+`));

/** Expands the words of one command. Its substitutions have already run. */
export class Expansion {
  /** An expansion such as `${KEY:?}` has ended the shell. */
  hasFailed = false;

  constructor(
    public state: State,
    private readonly inherited: Inherited,
    private readonly substituted: ReadonlyMap<SyntaxNode, string>,
  ) {}

  /** The word as one text, as in an assignment. */
  text(word: Pick<Word, 'value' | 'parts'>): string {
    let text = '';
    for (const segment of this.segments(word)) text += segment.kind === 'gap' ? ' ' : segment.text;
    return bounded(text);
  }

  /** The arguments that the word becomes. */
  fields(word: Word): string[] {
    if (!word.parts) return [bounded(word.value)];
    const fields: (string | undefined)[] = [undefined];
    const add = (text: string): number => fields.push((fields.pop() ?? '') + text);
    for (const { kind, text } of this.segments(word)) {
      if (kind === 'gap') fields.push(undefined);
      // Which files a pattern matches is not known.
      else if (kind !== 'expanded') add(kind === 'glob' ? text + unknownText : text);
      else {
        const separator = separatorOf(this.state.variables.get('IFS')?.get('0') ?? ' \t\n');
        for (const [index, piece] of text.split(separator).entries()) {
          if (index > 0) fields.push(undefined);
          if (piece !== '') add(piece);
        }
      }
    }
    const all = fields.filter((field) => field !== undefined);
    return all.length > mostFields ? [unknownFrom(all.join(''))] : all.map(bounded);
  }

  segments(word: Pick<Word, 'value' | 'parts'>): Segment[] {
    const { parts } = word;
    if (!parts) return [{ kind: 'quoted', text: word.value }];
    const segments: Segment[] = [];
    for (const part of parts) this.addSegments(part, false, segments);
    return segments;
  }

  variable(name: string): Variable | undefined {
    const { variables, args, status } = this.state;
    if (name === '?') return plain(String(status));
    if (name === '#') return plain(String(args.length));
    if (name === '@' || name === '*') return listOf(args);
    if (/^[1-9]\d*$/.test(name)) return args.length < Number(name) ? undefined : plain(args[Number(name) - 1] ?? '');
    if (variables.has(name)) return variables.get(name);
    const value = /^[a-z_]/i.test(name) ? this.inherited(name) : unknownText;
    return value === undefined ? undefined : plain(value);
  }

  assign({ name, value, append, index }: Assignment): void {
    const before = this.variable(name);
    if (value.type === 'Word') {
      const key = index ? this.text(index) : '0';
      this.set(name, new Map(before).set(key, bounded((append ? (before?.get(key) ?? '') : '') + this.text(value))));
      return;
    }
    const items = new Map(append ? before : undefined);
    for (const element of value.elements) {
      const [, key, text = ''] = (element.text.startsWith('[') && /^\[(.*?)\]=(.*)$/s.exec(this.text(element))) || [];
      if (key !== undefined) items.set(key, text);
      else for (const field of this.fields(element)) items.set(String(items.size), field);
    }
    this.set(name, items);
  }

  calculate(expression: ArithmeticExpression | undefined): Amount {
    return calculate(expression, {
      read: (node) => {
        if (node.type === 'ArithmeticCommandExpansion') return this.substituted.get(node) ?? unknownText;
        const name = /^\$?([a-z_]\w*)$|^\$([?#\d])$/i.exec(node.value)?.slice(1).join('');
        return name ? this.required(this.variable(name)?.get('0')) : this.text(node);
      },
      write: (name, value) => this.set(name, plain(value)),
    });
  }

  private set(name: string, value: Variable): void {
    this.state = withVariable(this.state, name, value);
  }

  private required(value: string | undefined): string {
    if (value === undefined && this.state.nounset) this.hasFailed = true;
    return value ?? '';
  }

  private addSegments(part: WordPart, isQuoted: boolean, segments: Segment[]): void {
    switch (part.type) {
      case 'Literal':
      case 'SingleQuoted':
      case 'AnsiCQuoted':
        segments.push({ kind: 'quoted', text: part.value });
        break;
      case 'Glob':
      case 'ExtendedGlob':
        segments.push({ kind: 'glob', text: part.text });
        break;
      case 'DoubleQuoted':
      case 'LocaleString':
        if (part.parts.length === 0) segments.push({ kind: 'quoted', text: '' });
        for (const child of part.parts) this.addSegments(child, true, segments);
        break;
      case 'ProcessSubstitution':
        segments.push({ kind: 'quoted', text: pathOfSubstitution(part) });
        break;
      case 'BraceExpansion':
        segments.push({ kind: 'quoted', text: unknownText });
        break;
      default:
        this.valuesOf(part).forEach((text, index) => {
          if (index > 0) segments.push({ kind: 'gap', text: '' });
          segments.push({ kind: isQuoted ? 'quoted' : 'expanded', text });
        });
    }
  }

  private valuesOf(
    part: Extract<WordPart, { type: `${'Simple' | 'Parameter' | 'Arithmetic' | 'Command'}Expansion` }>,
  ): string[] {
    switch (part.type) {
      case 'SimpleExpansion':
        return this.parameter({ parameter: part.text.slice(1) });
      case 'ParameterExpansion':
        return this.parameter(part);
      case 'ArithmeticExpansion':
        return [String(this.calculate(part.expression))];
      case 'CommandExpansion':
        return [this.substituted.get(part) ?? unknownText];
    }
  }

  private parameter(part: Partial<ParameterExpansionPart> & { parameter: string }): string[] {
    const { parameter, prefix, operation } = part;
    const index = parameter === '@' || parameter === '*' ? parameter : part.index && this.text(part.index);
    const isList = index === '@' || index === '*';
    const name = prefix === '!' && !isList ? (this.variable(parameter)?.get('0') ?? '') : parameter;
    if (!isKnown(name + (index ?? '')) || operation?.type === 'Names') return [unknownFrom(name)];
    const variable = this.variable(name);
    if (isList) {
      const items = [...((prefix === '!' ? variable?.keys() : variable?.values()) ?? [])];
      const isOpen = !isKnown(variable?.get('0') ?? '') && items.length === 1;
      if (prefix === '#') return [isOpen ? unknownFrom(...items) : String(items.length)];
      if (operation)
        return [operation.type === 'Default' ? this.operated(part, items.join(' ')) : unknownFrom(...items)];
      return index === '*' ? [items.join(' ')] : items;
    }
    const value = variable?.get(index ?? '0');
    if (prefix !== '#') return [this.operated(part, value)];
    return [isKnown(value ?? '') ? String(this.required(value).length) : unknownFrom(value ?? '')];
  }

  private operated({ parameter = '', operation }: Partial<ParameterExpansionPart>, value: string | undefined): string {
    if (!operation) return this.required(value);
    if (value !== undefined && !isKnown(value)) return unknownFrom(value);
    if (operation.type === 'Remove')
      return withPatternRemoved(this.required(value), operation.operator, this.segments(operation.operand));
    if (operation.type === 'CaseModification' && operation.operator.length === 2)
      return operation.operator === '^^' ? this.required(value).toUpperCase() : this.required(value).toLowerCase();
    if (operation.type !== 'Default') return unknownText;
    const { operator, operand } = operation;
    const isSet = value !== undefined && (value !== '' || !operator.startsWith(':'));
    if (operator.endsWith('+')) return isSet ? this.text(operand) : '';
    if (isSet) return value;
    if (operator.endsWith('?')) this.hasFailed = true;
    if (operator.endsWith('=')) this.set(parameter, plain(this.text(operand)));
    return this.text(operand);
  }
}

/** The file that holds the output of a `<( )`. */
export function pathOfSubstitution({ pos }: SyntaxNode): string {
  return `/dev/fd/${pos}`;
}
