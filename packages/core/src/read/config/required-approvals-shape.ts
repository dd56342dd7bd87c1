import * as v from 'valibot';

const filled = v.pipe(v.string('put it in quotes.'), v.regex(/\S/, 'it is empty. Fill it in, or remove it.'));
const wholeNumber = 'write a whole number from 1 up.';
const emptyList = 'the list is empty. Fill it in, or remove it.';

function names(about: string): v.GenericSchema<unknown, string[]> {
  return v.pipe(
    v.union([filled, v.pipe(v.array(filled), v.minLength(1, emptyList))], 'write a name, or a list of names.'),
    v.description(about),
    v.transform((given) => [given].flat().map((name) => name.trim())),
  );
}

const stale = v.pipe(
  v.picklist(['diff', 'commit', 'allow'], 'write diff, commit or allow.'),
  v.description(
    'How long an approval stays valid: while the change is the same (diff), for one commit, or always (allow).',
  ),
);

const distinctPeople = v.pipe(
  v.boolean('write true or false.'),
  v.description('Whether one person counts for only one group of a rule.'),
);

const group = v.strictObject({
  teams: v.optional(names('Members of any of these teams count.')),
  users: v.optional(names('These people count.')),
  count: v.optional(
    v.pipe(
      v.number(wholeNumber),
      v.integer(wholeNumber),
      v.minValue(1, wholeNumber),
      v.description('How many of them must approve.'),
    ),
    1,
  ),
});

const rule = v.strictObject({
  name: v.pipe(filled, v.description('Names the rule in findings.')),
  paths: v.optional(names('The rule applies if one of these files changes.')),
  labels: v.optional(names('The rule applies if the pull request has one of these labels.')),
  'unless-labels': v.optional(names('The rule does not apply if someone other than the author added one of these.')),
  needs: v.pipe(
    v.array(group),
    v.minLength(1, 'the list is empty, so the rule asks for nothing. Add a group.'),
    v.description('The groups that must all approve.'),
  ),
  'distinct-people': v.optional(distinctPeople),
  stale: v.optional(stale),
});

/** The section `required-approvals` of `.gitea/gates.yaml`. Its own `stale` and `distinct-people` are the rules' defaults. */
export const requiredApprovalsShape = v.strictObject({
  rules: v.optional(v.array(rule), []),
  'distinct-people': v.optional(distinctPeople, false),
  stale: v.optional(stale, 'diff'),
});
