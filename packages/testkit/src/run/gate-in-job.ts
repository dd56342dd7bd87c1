import { runGate, type Ending, type Gate, type InputSource } from '@molecule/gates-core/gate';
import { readRunningJob } from '@molecule/gates-core/subject';
import type { FakeRepo } from '../fake/repo';
import { tempFolder } from '../temp-repo';
import { jobEnv, type ActionOptions } from './action';
import { jobEvent } from './job-event';

/** Runs a gate's source in this process, as a step of a job. It gets only the given inputs, so name a `token`. */
export function runGateInJob(gate: Gate, repo: FakeRepo, options: Omit<ActionOptions, 'repo'>): Promise<Ending> {
  const event = jobEvent(repo, options);
  const dir = tempFolder({ 'event.json': JSON.stringify(event.payload) });
  const env = { ...jobEnv(repo, event, options, dir), GITHUB_WORKSPACE: options.workspace ?? dir, ...options.env };
  const source: InputSource = (name) => {
    const given = options.inputs?.[name];
    return { given: given ? [given] : [], as: name };
  };
  return runGate(gate, { source, env, readJob: () => readRunningJob(env) });
}
