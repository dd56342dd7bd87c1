import { oncePerKey } from '../../base/once';
import type { Step } from '../../model/workflows/workflow';
import type { CheckKind } from './check-commands';

/** The inputs of an action that judges the results of a job's needs. */
export interface SummaryInputs {
  /** Holds the results, as JSON. */
  readonly results: string;
  readonly allowSkipped: string;
  readonly allowFailed: string;
  /** When it is true, the action reports and passes. */
  readonly dryRun?: string;
  /** A job that may fail may also be skipped. */
  readonly failureCoversSkip?: boolean;
  /** A list of jobs is JSON, or has commas between the keys. Otherwise spaces will do. */
  readonly takesJsonOrCommas?: boolean;
  /** It looks at the statuses and at the workflow too, so a wrong result in `needs` does not mislead it. */
  readonly readsTheRun?: boolean;
}

export interface KnownAction {
  /** Matches `owner/repo` or `owner/repo/folder`, in lower case. Mirrors keep the name, so most rows ignore the owner. */
  readonly name: RegExp;
  readonly check: CheckKind;
  readonly summary?: SummaryInputs;
  /** It fails when a test report holds a failure: `unless` an input is true, `unlessOff` one is false, or `onlyIf` one is true. */
  readonly judgesReports?: { readonly unless?: string; readonly unlessOff?: string; readonly onlyIf?: string };
}

/** The one table of the actions that we know. The first row that matches counts. */
const knownActions: readonly KnownAction[] = [
  {
    name: /\/all-required$/,
    check: 'no',
    summary: {
      results: 'needs',
      allowSkipped: 'allow-skipped',
      allowFailed: 'allow-failed',
      dryRun: 'dry-run',
      readsTheRun: true,
    },
  },
  {
    name: /\/alls-green$/,
    check: 'no',
    summary: {
      results: 'jobs',
      allowSkipped: 'allowed-skips',
      allowFailed: 'allowed-failures',
      failureCoversSkip: true,
      takesJsonOrCommas: true,
    },
  },
  { name: /\/tests-ran$/, check: 'sure', judgesReports: { unless: 'dry-run' } },
  { name: /\/test-reporter$/, check: 'maybe', judgesReports: { unlessOff: 'fail-on-error' } },
  { name: /\/action-junit-report$/, check: 'maybe', judgesReports: { onlyIf: 'fail_on_failure' } },
  { name: /\/publish-unit-test-result-action(\/\w+)?$/, check: 'maybe', judgesReports: { onlyIf: 'action_fail' } },
  {
    name: /\/(checkout|cache(\/\w+)?|(gitea-)?(up|down)load-artifact|(setup|install)-[\w.-]+|[\w-]+-(setup|toolchain|cache)|toolchain)$/,
    check: 'no',
  },
  {
    name: /\/(paths-filter|changed-paths|changed-files|login-action|metadata-action|labeler|codecov-action|[\w-]*(comment|notify|slack)[\w-]*)$/,
    check: 'no',
  },
  {
    name: /\/([\w-]*(lint|shellcheck|clippy|codespell)[\w-]*|ruff-action|black|typos|gitleaks-action|govulncheck-action|build-push-action)$/,
    check: 'sure',
  },
  { name: /^(pre-commit\/action|cypress-io\/github-action)$/, check: 'sure' },
];

export function knownActionOf({ uses }: Pick<Step, 'uses'>): KnownAction | undefined {
  return uses === undefined ? undefined : actionNamed(uses);
}

const actionNamed = oncePerKey((uses: string): KnownAction | undefined => {
  const name = uses.toLowerCase().replace(/^https?:\/\/[^/]+\/|@.*$|\/$/g, '');
  return knownActions.find((action) => action.name.test(name));
});
