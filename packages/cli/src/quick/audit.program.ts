import { gate } from '@molecule/protection-audit/gate';
import { quickStart } from './quick-start';

export const start = quickStart(gate);
