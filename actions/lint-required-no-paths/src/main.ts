import { runAsAction } from '@molecule/gates-core/gate/run-as-action';
import { gate } from './gate';

await runAsAction(gate);
