export { defineGate, type Clock, type Gate, type GateRun, type Progress } from './define-gate';
export { eachItem } from './each-item';
export { exitWhenPrinted, isTerminal, print, watchOutput } from './exit';
export {
  choice,
  count,
  flag,
  list,
  parseInputs,
  text,
  value,
  type Input,
  type InputOptions,
  type InputSource,
} from './inputs';
export { eachRepository, idleStateOf, repositoriesOf } from './organisation';
export { exitCodes, runGate, type Ending } from './run-gate';
export { runInTerminal, type Flags } from './run-in-terminal';
export { serverUrlOf } from './settings-from';
export { giteaVersion, sharedInputs, sharedInputsFor } from './shared-inputs';
