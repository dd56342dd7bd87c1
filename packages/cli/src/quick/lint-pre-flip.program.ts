import { gate } from '@molecule/lint-pre-flip/gate';
import { quickStart } from './quick-start';

export const start = quickStart(gate);
