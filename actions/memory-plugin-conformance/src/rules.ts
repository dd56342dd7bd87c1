import { groupBy, type RuleDeclarations } from '@molecule/gates-core/base';
import { formClaims } from './answer-form';
import { checks } from './catalogue';
import { standing, type Claim } from './claim';

/** A check with an inferred part has two claims. */
function ruleOf(id: string, claims: readonly Claim[]): RuleDeclarations[string] {
  const demanded = claims.find(({ level }) => level === 'must');
  return {
    about: `The plugin fails "${(demanded ?? claims[0])?.claim}".`,
    severity: demanded ? 'error' : 'warning',
    help: [
      ...claims.map(({ claim, level }) => `Expected: ${claim}. ${standing[level]}`),
      `The finding shows the request and the answer. Make the plugin answer as expected, or list \`${id}\` under \`skip\`.`,
    ].join('\n'),
  };
}

const claimsById = groupBy<Claim, string>([...checks, ...formClaims], ({ id }) => id);

export default {
  ...Object.fromEntries([...claimsById].map(([id, claims]) => [id, ruleOf(id, claims)])),
  'left-behind': {
    about: 'Namespaces that the run made could not be deleted.',
    severity: 'warning',
    help: "The finding lists them. Remove them from the plugin's store.",
  },
} satisfies RuleDeclarations;
