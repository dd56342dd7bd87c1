import type { ArithmeticFor, For, While } from 'unbash';
import { blurred, distinct, keyOf } from './joining-states';
import type { Machine } from './machine';
import { answered, changed, isKnown, plain, withVariable, type State } from './shell-state';
import { expanding } from './simple-command';

/** After this many rounds, the values that still change become unknown, so that every loop ends. */
const mostExactRounds = 40;

export function runFor(machine: Machine, node: For, state: State, isTested: boolean): State[] {
  return expanding(machine, node.wordlist ?? [], state, isTested, (expansion) => {
    const items = node.wordlist?.flatMap((word) => expansion.fields(word)) ?? state.args;
    const ended: State[] = [];
    let going = items.length === 0 ? [changed(expansion.state, { status: 0 })] : [expansion.state];
    for (const item of items) {
      // An unknown word may be no item at all.
      const passedOver = isKnown(item) ? [] : going.flatMap((each) => answered(each, item).slice(0, 1));
      const round = going.flatMap((each) =>
        machine.run(node.body, withVariable(each, node.name.value, plain(item)), isTested),
      );
      going = distinct([...afterRound(round, ended), ...passedOver]);
    }
    return [...ended, ...going];
  });
}

export function runWhile(machine: Machine, node: While, state: State, isTested: boolean): State[] {
  const test = (each: State): State[] =>
    machine.run(node.clause, each, true).map((end) => (node.kind === 'until' && !end.leaving ? negated(end) : end));
  return repeat(machine, state, test, (each) => machine.run(node.body, each, isTested));
}

export function runCountingFor(machine: Machine, node: ArithmeticFor, state: State, isTested: boolean): State[] {
  const calculated = (expression: ArithmeticFor['test'], each: State, isTest = false): State[] =>
    expanding(machine, expression ? [expression] : [], each, isTested, (expansion) => {
      const amount = expression ? expansion.calculate(expression) : 1;
      return isTest ? answered(expansion.state, typeof amount === 'string' ? amount : amount !== 0) : [expansion.state];
    });
  return calculated(node.initialize, state).flatMap((start) =>
    repeat(
      machine,
      start,
      (each) => calculated(node.test, each, true),
      (each) => machine.run(node.body, each, isTested).flatMap((end) => calculated(node.update, end)),
    ),
  );
}

export function negated(state: State): State {
  return changed(state, { status: state.status === 0 ? 1 : 0 });
}

function repeat(
  machine: Machine,
  start: State,
  test: (state: State) => State[],
  body: (state: State) => State[],
): State[] {
  const ended: State[] = [];
  const seen = new Set<string>();
  let going = [start];
  for (let round = 0; going.length > 0; round++) {
    const next = going.flatMap((before) => {
      const tested = afterRound(test(before), ended);
      // A loop's status is that of its last round.
      ended.push(
        ...tested.filter(({ status }) => status !== 0).map((end) => changed(end, { status: round && before.status })),
      );
      const after = afterRound(tested.filter(({ status }) => status === 0).flatMap(body), ended);
      return round < mostExactRounds ? after : after.map((end) => blurred(before, end));
    });
    // One round is followed, since what comes after a loop often needs it to have done something.
    if (machine.follows === 'hopeful ways' && round > 0 && ended.some(({ leaving }) => !leaving)) break;
    going = distinct(next).filter((state) => {
      const key = keyOf(state);
      return !seen.has(key) && seen.add(key);
    });
  }
  return ended;
}

/** The states that go into the next round. Those that leave the loop are added to `ended`. */
function afterRound(states: readonly State[], ended: State[]): State[] {
  return states.flatMap((state) => {
    const { leaving, levels = 1 } = state;
    if (!leaving) return [state];
    const inside = changed(state, { leaving: undefined, levels: undefined });
    if (leaving === 'continue' && levels === 1) return [inside];
    const isLoopWord = leaving === 'break' || leaving === 'continue';
    ended.push(!isLoopWord ? state : levels === 1 ? inside : changed(state, { levels: levels - 1 }));
    return [];
  });
}
