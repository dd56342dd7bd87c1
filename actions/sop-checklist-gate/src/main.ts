import { runAsAction } from '@molecule/gates-core/action';
import { gate } from './gate';

void runAsAction(gate);
