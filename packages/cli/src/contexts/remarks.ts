import { quoted, type Finding, type RuleId } from '@molecule/gates-core/base';
import type { Undecided } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { ListedContext, ListedFile } from './listing';

export function note(rule: RuleId, message: string, fix?: string): Finding {
  return { rule, severity: 'note', message, fix };
}

export function ignoredWarning({ file, line, reason, fix }: ListedFile, profile: Profile): Finding {
  const message = `${profile.title} ignores ${file}: ${reason}`;
  return { rule: 'workflow-ignored', severity: 'warning', message, fix, file, line };
}

export function undecidedNotes(contexts: readonly ListedContext[], calls: readonly Undecided[]): Finding[] {
  const ofCalls = new Map(calls.map((call) => [`${call.place.file}:${call.place.line}`, call]));
  return [
    ...[...ofCalls.values()].map(({ place, reason }) => ({ ...note('undecided', reason), ...place })),
    ...contexts.flatMap(({ context, undecided, file, line, job }) =>
      undecided
        ? [{ ...note('undecided', `${quoted(context)} is a guess: ${undecided}`), file, line, job, context }]
        : [],
    ),
  ];
}
