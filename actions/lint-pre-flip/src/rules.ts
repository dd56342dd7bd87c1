import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'flip-over-red-run': {
    about: 'The change removes a mask from a job whose recent run is red.',
    severity: 'error',
    waivable: true,
    help: 'The failure would then block pull requests. Fix it first, and remove the mask after a clean run.',
  },
  'flip-over-masked-failure': {
    about: 'The change removes a mask where a green run hides a failure.',
    severity: 'error',
    waivable: true,
    help: 'The run is green, but its log or its steps show a failure. Fix it first, and remove the mask after a clean run.',
  },
  'flip-unproven': {
    about: 'The change removes a mask, and no run shows whether the job passes.',
    severity: 'warning',
    waivable: true,
    help: 'Let the job run once, then run this gate again. With `require-proof` this is an error.',
  },
} satisfies RuleDeclarations;
