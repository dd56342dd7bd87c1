import { gate } from '@molecule/lint-required-no-paths/gate';
import { quickStart } from './quick-start';

export const start = quickStart(gate);
