import * as v from 'valibot';
import { ruleIds } from '../../base/rule-ids';
import { ruleLevels } from '../../base/rule-levels';
import { versionSyntax } from '../../model/profile/release-numbers';
import { forbiddenPatternsShape } from './forbidden-patterns-shape';
import { requiredApprovalsShape } from './required-approvals-shape';

const writeRelease = 'write a release, such as 1.24.7.';

const patterns = (about: string): v.GenericSchema<unknown, string[]> =>
  v.pipe(v.array(v.string()), v.description(about));

const labels = (about: string): v.GenericSchema<unknown, string | string[]> =>
  v.pipe(v.union([v.string(), v.array(v.string())], 'write a label, or a list of labels.'), v.description(about));

const level = v.optional(v.picklist(ruleLevels, 'write off, note, warning or error.'));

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
  pedantic: v.optional(v.pipe(v.boolean(), v.description('Also report findings about policy and style.'))),
  rules: v.optional(
    v.pipe(
      v.strictObject(Object.fromEntries(ruleIds.filter((id) => id !== 'rule-failed').map((id) => [id, level]))),
      v.description('The severity of a rule, by its id.'),
    ),
  ),
  repositories: v.optional(
    v.pipe(
      v.record(v.string(), v.pipe(v.string(), v.regex(/^[\w.-]+\/[\w.-]+$/, 'write a repository as owner/name.'))),
      v.description('Short names for repositories, for an issue that is written as `name#123`.'),
    ),
  ),
  'mask-untracked': v.optional(
    v.strictObject({
      'max-age-days': v.optional(
        v.pipe(
          v.number(),
          v.integer('write a whole number.'),
          v.minValue(0, 'write 0 or more.'),
          v.description('The greatest age, in days, of the issue that tracks a `continue-on-error`.'),
        ),
      ),
    }),
  ),
  required: v.optional(patterns("The branch's required patterns, for offline use.")),
  external: v.optional(patterns('Patterns for the contexts that something other than Actions posts.'), []),
  'forbidden-patterns': v.optional(forbiddenPatternsShape),
  'required-approvals': v.optional(requiredApprovalsShape),
});

export type Config = v.InferOutput<typeof configShape>;
