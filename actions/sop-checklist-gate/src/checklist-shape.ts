import * as v from 'valibot';

export const longestSlug = 100;

const mode = v.picklist(['hard', 'soft'], 'write hard or soft.');
const filled = v.pipe(v.string(), v.trim(), v.nonEmpty('it is empty. Fill it in, or remove it.'));
const wholeNumber = 'write a whole number from 1 up.';
const alias = v.union(
  [
    v.pipe(v.number(), v.integer(wholeNumber), v.minValue(1, wholeNumber)),
    v.pipe(v.string(), v.regex(/^[1-9]\d*$/, wholeNumber), v.transform(Number)),
  ],
  wholeNumber,
);

const item = v.strictObject({
  slug: v.pipe(
    filled,
    v.maxLength(longestSlug, `it is longer than the limit of ${longestSlug} characters.`),
    v.description("The item's name in a command: `/sop-ack root-cause`."),
  ),
  numeric_alias: v.optional(v.pipe(alias, v.description("The item's number in a command: `/sop-ack 4`."))),
  pr_section_marker: v.optional(
    v.pipe(
      filled,
      v.description("The words that come before the answer in the pull request's description. Default: the slug."),
    ),
  ),
  required_teams: v.optional(
    v.pipe(v.array(filled), v.description('A member of any one of these teams may acknowledge the item.')),
    [],
  ),
  required_teams_high_risk: v.optional(
    v.pipe(
      v.array(filled),
      v.description('On a high-risk pull request, only a member of one of these teams may acknowledge the item.'),
    ),
    [],
  ),
  required_users: v.optional(
    v.pipe(v.array(filled), v.description("These people may acknowledge the item. Works with the job's own token.")),
    [],
  ),
  description: v.optional(
    v.pipe(v.string(), v.description('What the author is asked for, shown in the template.')),
    '',
  ),
});

/** `.gitea/sop-checklist-config.yaml`. */
export const checklistShape = v.strictObject({
  version: v.optional(v.pipe(v.literal(1), v.description('The format of this file.'))),
  tier_failure_mode: v.optional(
    v.pipe(
      v.record(v.string(), mode),
      v.description('For each label, whether missing items block (hard) or not (soft).'),
    ),
    {},
  ),
  default_mode: v.optional(v.pipe(mode, v.description('The mode when no label counts.')), 'hard'),
  high_risk_labels: v.optional(
    v.pipe(v.array(filled), v.description('Any one of these labels makes a pull request high-risk.')),
    [],
  ),
  require_answers: v.optional(v.pipe(v.boolean(), v.description('Whether an unanswered item blocks.')), false),
  reset_on_push: v.optional(
    v.pipe(v.boolean(), v.description('Whether a push cancels the earlier acknowledgements.')),
    false,
  ),
  comment: v.optional(
    v.pipe(v.boolean(), v.description('Whether to keep a comment with the state of each item, as the input does.')),
    false,
  ),
  items: v.pipe(
    v.array(item),
    v.minLength(1, 'the list is empty, so every pull request would pass. Add an item.'),
    v.description('The checklist.'),
  ),
});
