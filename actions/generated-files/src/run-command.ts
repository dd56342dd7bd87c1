import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { CouldNotCheck } from '@molecule/gates-core/base';
import { inertLine } from '@molecule/gates-core/tell';

/** A daemon that the command leaves behind may keep its output open for ever. */
const drainMilliseconds = 1000;

/** Runs it as a workflow's bash step would. Its output goes to standard error, since standard output is the report's. */
export function runCommand(command: string, dir: string): Promise<void> {
  // An action that the command starts must not take this one's inputs for its own.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INPUT_')));
  const args = ['--noprofile', '--norc', '-e', '-o', 'pipefail', '-c', '--', command];
  const child = spawn('bash', args, { cwd: dir, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const outputs = [child.stdout, child.stderr];
  for (const input of outputs) {
    createInterface({ input, crlfDelay: Infinity }).on('line', (line) =>
      process.stderr.write(`${inertLine(stripVTControlCharacters(line))}\n`),
    );
  }
  child.on('exit', () => setTimeout(() => outputs.forEach((output) => output.destroy()), drainMilliseconds).unref());

  return new Promise((resolve, reject) => {
    child.on('error', ({ message }) => reject(new CouldNotCheck(`The command needs bash on the PATH: ${message}.`)));
    child.on('close', (code, signal) => {
      if (code === 0) return resolve();
      const ending = signal ? `was ended by ${signal}` : `failed with exit code ${code}`;
      reject(new CouldNotCheck(`The command "${command}" ${ending}, so nothing was compared. Fix the command first.`));
    });
  });
}
