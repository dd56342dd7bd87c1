import * as v from 'valibot';
import { versionSyntax } from '../../model/profile/release-numbers';
import { forbiddenPatternsShape } from './forbidden-patterns-shape';

const writeRelease = 'write a release, such as 1.24.7.';

const patterns = (about: string): v.GenericSchema<unknown, string[]> =>
  v.pipe(v.array(v.string()), v.description(about));

const labels = (about: string): v.GenericSchema<unknown, string | string[]> =>
  v.pipe(v.union([v.string(), v.array(v.string())], 'write a label, or a list of labels.'), v.description(about));

/** `.gitea/gates.yaml`. */
export const configShape = v.strictObject({
  version: v.optional(v.pipe(v.literal(1), v.description('The format of this file.'))),
  'gitea-version': v.optional(
    v.pipe(
      v.union(
        [
          v.pipe(v.string(), v.regex(/^\s*v?(\d+\.[\dx]|\d\d\s*$)/, writeRelease)),
          v.pipe(v.number(), v.minValue(7, writeRelease)),
        ],
        writeRelease,
      ),
      v.description("The server's release, for offline use."),
    ),
  ),
  'runner-version': v.optional(
    v.pipe(
      v.string(),
      v.regex(versionSyntax, 'write a release, such as 0.2.12.'),
      v.description("The runners' release."),
    ),
  ),
  'runner-label': v.optional(labels('The labels that the runners have, all together.')),
  'runner-labels': v.optional(labels('Another name for `runner-label`.')),
  pedantic: v.optional(v.pipe(v.boolean(), v.description('Also report matters of policy and taste.'))),
  required: v.optional(patterns("The branch's required patterns, for offline use.")),
  external: v.optional(patterns('Patterns for the contexts that something other than Actions posts.'), []),
  'forbidden-patterns': v.optional(forbiddenPatternsShape),
});

export type Config = v.InferOutput<typeof configShape>;
