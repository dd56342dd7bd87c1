import { audit, withRemedies } from '@molecule/gates-core/audit';
import { listed, quoted, type Finding } from '@molecule/gates-core/base';
import type { Declined } from './draft';
import type { Result } from './protect-branch';
import type { OutdatedPull } from './read-pull';

/** What the plan could not do, and the wedges and holes that are left after it. */
export function findingsOf({ plan, pull }: Result): Finding[] {
  const left = plan.analyses.flatMap((analysis) =>
    withRemedies(
      audit(analysis).findings.filter(({ kind }) => kind),
      analysis,
    ).map((finding) =>
      plan.analyses.length > 1 ? { ...finding, message: `on \`${analysis.branch}\`: ${finding.message}` } : finding,
    ),
  );
  return [
    ...plan.blockers.map(blockerFinding),
    ...plan.declined.map(declinedFinding),
    ...(pull?.outdated.map((outdated) => outdatedFinding(outdated, pull.number)) ?? []),
    ...left,
  ];
}

function blockerFinding({ message, file, line, excerpt, pattern }: Finding): Finding {
  return {
    rule: 'protect-would-block',
    severity: 'error',
    message:
      'the status checks stay off, because the patterns that the rule still holds would block good pull requests',
    explanation: `With the checks on, ${message}.`,
    fix: 'if no job posts the pattern, run `gates protect --prune`; otherwise fix the workflow first',
    file,
    line,
    excerpt,
    pattern,
  };
}

export function declinedFinding({ action, pattern, why, obstacle, place, isDemanded }: Declined): Finding {
  if (action === 'remove') {
    return {
      rule: 'protect-not-removed',
      severity: 'warning',
      message: `${quoted(pattern)} stays in the list, although ${why}`,
      explanation: `It is not removed, because ${obstacle}.`,
      pattern,
    };
  }
  return {
    rule: 'protect-not-added',
    severity: isDemanded ? 'error' : 'warning',
    message: `${quoted(pattern)} is not added, although ${why}`,
    explanation: `It is left out, because ${obstacle}.`,
    fix: `let the job run for every pull request and run \`gates protect\` again, or mark the job \`# bp-exempt: <reason>\``,
    pattern,
    ...place,
  };
}

function outdatedFinding({ pull, lacks }: OutdatedPull, first: number): Finding {
  return {
    rule: 'protect-pull-outdated',
    severity: 'warning',
    message: `#${pull.number} must be updated, because its workflows do not post ${listed(lacks.map(quoted))}`,
    fix: `merge #${first}, then update #${pull.number} from \`${pull.base.ref}\``,
    subject: `#${pull.number}`,
    url: pull.html_url || undefined,
  };
}
