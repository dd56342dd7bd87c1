import childProcess, { spawnSync, type SpawnOptions, type SpawnSyncReturns } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';

/**
 * From now on, this process asks git each question once. The cases' repositories do not change, and
 * both bundles ask the same on every release: starting git for that would take most of the time.
 */
export function rememberGitAnswers(): void {
  const { spawn } = childProcess;
  const answers = new Map<string, SpawnSyncReturns<Buffer>>();

  function replay(args: readonly string[], options: SpawnOptions): EventEmitter {
    const [stdin, stdout, stderr] = [new PassThrough(), new PassThrough(), new PassThrough()];
    const child = Object.assign(new EventEmitter(), { stdin, stdout, stderr, kill: () => true });
    void buffer(stdin).then(async (input) => {
      const question = JSON.stringify([args, options.cwd, options.env, input.toString('latin1')]);
      const answer = answers.get(question) ?? spawnSync('git', args, { ...options, input, maxBuffer: Infinity });
      answers.set(question, answer);
      if (answer.error && answer.status === null) return child.emit('error', answer.error);
      await Promise.all([once(stdout.end(answer.stdout), 'end'), once(stderr.end(answer.stderr), 'end')]);
      return child.emit('close', answer.status);
    });
    return child;
  }

  const remembering = (program: string, args: readonly string[], options: SpawnOptions = {}): EventEmitter =>
    program === 'git' && options.stdio === undefined ? replay(args, options) : spawn(program, args, options);
  Object.assign(childProcess, { spawn: remembering });
  syncBuiltinESMExports();
}
