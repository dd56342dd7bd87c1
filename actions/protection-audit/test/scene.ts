import { runGate } from '@molecule/gates-testkit/run/gate';
import { job, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

export const HOLE = 'required-job-skipped';
export const filter = "{ pull_request: { paths: ['src/**'] } }";
/** A workflow whose required job does more than print. */
export const testing = (parts = {}) => workflow(parts).replace('run: node -e 0', 'run: make test');
export const wedged = testing({ on: filter });

/** `test` is skipped, and so passes, when a job that it needs fails. */
export function holed(needs = ['build'], name = 'CI') {
  return workflow({ name, jobs: [...needs.map((key) => job(key)), job('test', { keys: [`needs: [${needs}]`] })] });
}

export function seed(fake, files, patterns = [TEST], name = 'acme/app') {
  const repo = fake.createRepo(name, { files });
  repo.protect('main', patterns);
  return repo;
}

export function auditFolder(files, flags = {}) {
  const given = { offline: true, 'gitea-version': '1.24.7', require: [TEST], ...flags };
  return runGate(gate, { dir: tempFolder(files), flags: given });
}
