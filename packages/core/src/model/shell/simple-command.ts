import { forEachChild, type Command, type Redirection, type SyntaxNode } from 'unbash';
import { oncePerObject } from '../../base/once';
import { builtins } from './builtins';
import { Expansion, pathOfSubstitution } from './expansion';
import type { Machine } from './machine';
import { mayHoldCommands } from './parse-script';
import { changed, marked, printed, unknownFrom, withVariable, type State } from './shell-state';
import { withFile } from './text-commands';

type Substitution = Extract<SyntaxNode, { script: unknown }>;

/** One way that the substitutions so far have ended. */
interface Way {
  readonly state: State;
  readonly outputs: ReadonlyMap<SyntaxNode, string>;
  /** Of the last one. */
  readonly status: number;
}

const noOutputs: Way['outputs'] = new Map();

/** Runs the substitutions in these nodes, then goes on with each way that they can end. */
export function expanding(
  machine: Machine,
  nodes: readonly SyntaxNode[],
  state: State,
  isTested: boolean,
  goOn: (expansion: Expansion, lastStatus: number) => State[],
): State[] {
  const goOnFrom = (way: Way): State[] => {
    const expansion = new Expansion(way.state, machine.world.inherited, way.outputs);
    const ends = goOn(expansion, way.status);
    return expansion.hasFailed
      ? [changed(way.state, { status: statusOfBadExpansion(machine), leaving: 'exit' })]
      : ends;
  };
  const first: Way = { state, outputs: noOutputs, status: 0 };
  if (nodes.every((node) => substitutionsOf(node).length === 0)) return goOnFrom(first);

  let ways = [first];
  for (const node of nodes.flatMap((each) => substitutionsOf(each))) {
    ways = ways.flatMap(({ state: before, outputs }) => {
      // Bash turns `set -e` off inside a substitution, and `sh` keeps it.
      const isBash = machine.dialect === 'bash';
      const start = changed(before, { output: '', errexit: before.errexit && !isBash });
      const ends = machine.apart(start, (inner) =>
        machine.runAll(node.script?.commands ?? [], inner, isTested && isBash),
      );
      return ends.map(({ output = '', files, marks, status }) => {
        const after = changed(before, { files, marks, status: isBash ? status : before.status });
        if (node.type === 'ProcessSubstitution')
          return { state: withFile(after, pathOfSubstitution(node), output, false), outputs, status: 0 };
        return { state: after, outputs: new Map(outputs).set(node, output.replace(/\n+$/, '')), status };
      });
    });
  }
  return ways.flatMap(goOnFrom);
}

function statusOfBadExpansion({ dialect }: Machine): number {
  return dialect === 'bash' ? 1 : 2;
}

const substitutionsOf = oncePerObject((root: SyntaxNode): readonly Substitution[] => {
  const found: Substitution[] = [];
  const visit = (node: SyntaxNode): void => {
    if ('script' in node) found.push(node);
    else if (mayHoldCommands(node)) forEachChild(node, visit);
  };
  visit(root);
  return found;
});

/** Runs something with its input and its output redirected. */
export function redirecting(
  redirects: readonly Redirection[],
  expansion: Expansion,
  run: (state: State) => State[],
): State[] {
  if (redirects.length === 0) return run(expansion.state);
  let input: string | undefined;
  let file: { path: string; appends: boolean } | undefined;
  for (const redirect of redirects) {
    const { operator, descriptor } = redirect;
    const word =
      redirect.type === 'HereDoc' ? { value: redirect.body.text, parts: redirect.body.parts } : redirect.target;
    const text = word ? expansion.text(word) : '';
    const isOutput = !descriptor || (descriptor.type === 'FileDescriptor' && descriptor.value === 1);
    if (operator === '<') input = expansion.state.files.get(text) ?? unknownFrom(text);
    else if (operator.startsWith('<')) input = operator === '<<<' ? `${text}\n` : text;
    else if (isOutput) file = { path: operator === '>&' ? '/dev/stderr' : text, appends: operator.endsWith('>>') };
  }
  const { state } = expansion;
  return run(changed(state, { input: input ?? state.input, output: file ? '' : state.output })).map((end) =>
    changed(file ? withFile(end, file.path, end.output ?? '', file.appends) : end, {
      input: input === undefined ? end.input : state.input,
      output: file ? state.output : end.output,
    }),
  );
}

export function runSimpleCommand(machine: Machine, node: Command, before: State, isTested: boolean): State[] {
  return expanding(machine, [node], changed(before, { at: node.pos }), isTested, (expansion, lastStatus) => {
    if (/^(export|local|declare|typeset|readonly)$/.test(node.name?.value ?? '')) return declare(node, expansion);
    const words = node.name ? expansion.fields(node.name) : [];
    for (const word of node.args) words.push(...(word.type === 'Word' ? expansion.fields(word) : [word.text]));
    const assignments = node.prefix.filter((each) => each.type === 'Assignment');
    for (const assignment of assignments) expansion.assign(assignment);
    if (words.length === 0)
      return redirecting(node.redirects, expansion, (state) => [changed(state, { status: lastStatus })]);
    // An assignment before a command holds for that command alone.
    const given = assignments.map(({ name }) => expansion.variable(name)?.get('0') ?? '').join('');
    const ends = redirecting(node.redirects, expansion, (state) =>
      call(machine, { node, words, given, isTested }, state),
    );
    if (assignments.length === 0) return ends;
    return ends.map((end) => {
      const variables = new Map(end.variables);
      for (const { name } of assignments) {
        if (before.variables.has(name)) variables.set(name, before.variables.get(name));
        else variables.delete(name);
      }
      return changed(end, { variables });
    });
  });
}

/** Its status is its own, so the status of a substitution in a value is lost. */
function declare({ name, args }: Command, expansion: Expansion): State[] {
  const shadowed = new Map(expansion.state.shadowed);
  for (const arg of args) {
    const key = arg.type === 'Assignment' ? arg.name : arg.value;
    if (name?.value === 'local' && !shadowed.has(key)) {
      shadowed.set(key, expansion.variable(key));
      if (arg.type === 'Word') expansion.state = withVariable(expansion.state, key, undefined);
    }
    if (arg.type === 'Assignment') expansion.assign(arg);
  }
  return [changed(expansion.state, { shadowed, status: 0 })];
}

interface Invocation {
  readonly node: Command;
  readonly words: readonly string[];
  /** The values that are assigned before it. */
  readonly given: string;
  readonly isTested: boolean;
}

function call(machine: Machine, invocation: Invocation, state: State): State[] {
  const { node, words, given, isTested } = invocation;
  const [name = '', ...args] = words;
  const body = state.functions.get(name)?.body;
  if (body) {
    return machine.run(body, changed(state, { args, shadowed: new Map() }), isTested).map((end) =>
      changed(end, {
        leaving: end.leaving === 'exit' ? 'exit' : undefined,
        variables: new Map([...end.variables, ...end.shadowed]),
        args: state.args,
        shadowed: state.shadowed,
      }),
    );
  }
  if (name === 'exec' && args.length > 0)
    return call(machine, { ...invocation, words: args }, state).map((end) => changed(end, { leaving: 'exit' }));
  if (name === 'kill' && node.args.some(({ text }) => /^"?\$\$"?$/.test(text)))
    return [changed(state, { status: 143, leaving: 'exit' })];
  const ends = builtins.get(name.replace(/^\/(usr\/)?bin\//, ''))?.(args, state);
  // Some programs that are called `sh` know `==`, and others do not.
  const mayRefuse = machine.dialect === 'sh' && /^(\[|test)$/.test(name) && args.includes('==');
  if (ends) return mayRefuse ? [...ends, changed(state, { status: 2 })] : ends;

  const named = args.map((arg) => state.files.get(arg) ?? state.files.get(arg.replace(/^-[\w-]+=/, '')) ?? '');
  const input = state.input + given + named.join('');
  const { errexit, pipefail, marks } = state;
  const reply = machine.world.answer({ node, words, input, isTested, errexit, pipefail, marks });
  const written = (reply.writes ?? []).reduce((soFar, path) => withFile(soFar, path, reply.output, false), state);
  const after = marked(printed(written, reply.output), reply.mark);
  return reply.statuses.map((status) => changed(after, { status }));
}
