import { quoted, shortened, UsageError } from '@molecule/gates-core/base';
import * as v from 'valibot';

/** Each needed job's result by its key, as the runner reports it. */
export type Needs = ReadonlyMap<string, string>;

const isMap = (json: unknown): json is object => typeof json === 'object' && json !== null && !Array.isArray(json);
const need = v.object({ result: v.string() });

export function parseNeeds(text: string): Needs {
  const refuse = (problem: string): never => {
    throw new UsageError(`"needs" ${problem}. Write it as \`needs: \${{ toJSON(needs) }}\`.`);
  };
  let json: unknown;
  try {
    json = JSON.parse(text) ?? {};
  } catch {
    json = undefined;
  }
  if (!isMap(json)) return refuse(`is not a JSON object but ${quoted(shortened(text, 40))}`);
  return new Map(
    Object.entries(json).map(([key, job]) => [
      key,
      v.is(need, job) ? job.result : refuse(`holds no result for the job ${quoted(key)}`),
    ]),
  );
}
