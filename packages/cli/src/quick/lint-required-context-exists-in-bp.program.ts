import { gate } from '@molecule/lint-required-context-exists-in-bp/gate';
import { quickStart } from './quick-start';

export const start = quickStart(gate);
