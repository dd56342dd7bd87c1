import { runAsAction } from '@molecule/gates-core/action';
import { gate } from './gate';

await runAsAction(gate);
