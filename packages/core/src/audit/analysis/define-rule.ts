import { CouldNotCheck, describeBug } from '../../base/errors';
import type { Finding } from '../../base/finding';
import { groupBy } from '../../base/group-by';
import type { Place } from '../../base/place';
import type { RuleInfo } from '../../base/rule';
import type { RuleId } from '../../base/rule-catalogue.generated';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import type { Proposing } from './proposal';

type Without<T, Key extends PropertyKey> = T extends unknown ? Omit<T, Key> : never;

/** A finding before it has its rule's id. */
export type Found = Without<Finding, 'rule' | 'remedies'> &
  Proposing & {
    /** It counts for the status of its patterns, and the report does not show it. */
    readonly notShown?: boolean;
    /** The job whose `if` was assumed to be true. An error that depends on that is reported as a warning. */
    readonly assumed?: Job;
  };

interface RuleDefinition<Options> extends RuleInfo {
  readonly id: RuleId;
  /** It compares the two sides of a change, so the audit of a branch does not run it. */
  readonly judges?: 'change';
  /** Its findings in one job have one cause, so a report shows them as one, with their places. */
  readonly oneFindingFor?: 'job';
  /** It finds no wedge, no hole and no error, so the proof of a remedy does not need it. */
  readonly onlyAdvises?: boolean;
  check(analysis: Analysis, options?: Options): Found[];
}

export type Judged = Finding & Pick<Found, 'notShown'>;

export interface Rule<Options = void> extends RuleDefinition<Options> {
  /** The findings to report. It never throws: a crash costs only this rule's result. */
  check(analysis: Analysis, options?: Options): Finding[];
  /** As `check`, with the findings that are not shown. */
  judge(analysis: Analysis, options?: Options): Judged[];
}

export function defineRule<Options = void>(rule: RuleDefinition<Options>): Rule<Options> {
  const judge = (analysis: Analysis, options?: Options): Judged[] => {
    try {
      return rule
        .check(analysis, options)
        .map(({ assumed, ...found }) => ({ rule: rule.id, ...found, ...(assumed && unsure(found, assumed)) }));
    } catch (thrown) {
      return [crashOf(rule.id, thrown, analysis)];
    }
  };
  return {
    ...rule,
    judge,
    check: (analysis, options) => judge(analysis, options).filter(({ notShown }) => !notShown),
  };
}

/** Shows only the first finding of each cause. The others still count for their patterns. */
export function toldOnce<Each extends Found>(found: readonly Each[], causeOf: (each: Each) => unknown): Each[] {
  const groups = groupBy(found, causeOf);
  return found.map((each) => {
    const group = groups.get(causeOf(each)) ?? [each];
    if (each !== group[0]) return { ...each, notShown: true };
    const affects = new Set(
      group
        .filter(({ kind }) => kind && kind === each.kind)
        .flatMap(({ affects = [], pattern }) => [pattern ?? [], affects].flat()),
    );
    return affects.size > 1 ? { ...each, affects: [...affects] } : each;
  });
}

export function lineOf({ file, line }: Partial<Place>): string {
  return `${file}:${line}`;
}

function unsure({ severity, explanation = '' }: Found, { key }: Job): Pick<Found, 'severity' | 'explanation'> {
  return {
    severity: severity === 'error' ? 'warning' : severity,
    explanation:
      `${explanation} This is true only if \`${key}\` runs for pull requests, and we cannot tell that from its \`if\`.`.trim(),
  };
}

function crashOf(id: RuleId, thrown: unknown, { requirements }: Analysis): Finding {
  const cause = thrown instanceof CouldNotCheck ? thrown.message : describeBug(thrown);
  return {
    rule: 'rule-failed',
    severity: 'note',
    message: `the rule \`${id}\` could not finish, so its findings are missing. ${cause}`,
    subject: id,
    doubt: { kind: 'rule-failed', patterns: requirements.map(({ pattern }) => pattern) },
  };
}
