import * as v from 'valibot';

function words(about: string): v.GenericSchema<unknown, string> {
  return v.pipe(v.string(), v.regex(/\S/, 'it is empty. Fill it in.'), v.description(about));
}

/** The message is our own because valibot's would repeat the value, which may be a secret. */
function oneOrMore(about: string): v.GenericSchema<unknown, string[]> {
  return v.pipe(
    v.union([v.string(), v.array(v.string('put it in quotes.'))], 'write text in quotes, or a list of such texts.'),
    v.description(about),
    v.transform((given) => [given].flat()),
  );
}

function yesOrNo(about: string): v.GenericSchema<unknown, boolean> {
  return v.pipe(v.boolean('write true or false.'), v.description(about));
}

const rule = v.strictObject({
  id: v.pipe(
    v.string(),
    v.regex(/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u, 'write one word of letters, digits and hyphens.'),
    v.description('Names the rule in findings and exemptions.'),
  ),
  message: words('What is wrong, and what to do instead.'),
  text: v.optional(oneOrMore('Banned text, taken literally.'), []),
  regex: v.optional(oneOrMore('A banned regular expression in RE2 syntax, tried on each line.'), []),
  paths: v.optional(oneOrMore('Globs for paths where no file may be.'), []),
  include: v.optional(oneOrMore('Globs for the files that the rule applies to. Default: all.'), []),
  exclude: v.optional(oneOrMore('Globs for the files that the rule does not apply to.'), []),
  'ignore-case': v.optional(yesOrNo('Whether text, regex and paths match in any letter case.'), false),
  secret: v.optional(yesOrNo('Whether what the rule matches must never be printed.'), false),
});

const exemption = v.strictObject({
  file: words("One file's path from the root of the repository."),
  rule: words('The id of the rule that this file may break.'),
  reason: words('Why this file may break the rule.'),
});

/** The section `forbidden-patterns` of `.gitea/gates.yaml`. */
export const forbiddenPatternsShape = v.strictObject({
  rules: v.optional(v.array(rule), []),
  exemptions: v.optional(v.array(exemption), []),
});

export type WrittenRule = v.InferOutput<typeof rule>;
