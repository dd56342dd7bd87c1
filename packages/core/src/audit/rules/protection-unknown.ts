import { configPath } from '../../base/config-path';
import { shellWord } from '../../base/wording';
import { patternOf } from '../../model/workflows/contexts';
import { defineRule } from '../analysis/define-rule';

/** More would make a line that nobody pastes. */
const mostPatterns = 12;

export const protectionUnknown = defineRule({
  id: 'protection-unknown',
  about: 'The run is offline, and nothing says which patterns the branch requires.',
  severity: 'warning',
  check: (analysis) => {
    if (analysis.protection) return [];
    const checks = analysis
      .runs()
      .flatMap((run) =>
        run.posters.filter(
          ({ job, event, caller }) =>
            event !== 'push' &&
            !caller &&
            job.directive?.kind !== 'exempt' &&
            run.fates().get(job)?.result !== 'skipped',
        ),
      );
    const patterns = [...new Set(checks.map(patternOf))];
    const toTry = patterns.length > mostPatterns ? ['*'] : patterns;
    return [
      {
        severity: 'warning',
        message: `what ${analysis.branch} requires is not known offline, so no pattern was checked`,
        ...(toTry.length > 0 && {
          explanation: 'To see what would go wrong if the jobs of pull requests were required, run this again with:',
          quote: [toTry.map((pattern) => `--require ${shellWord(pattern)}`).join(' ')],
        }),
        fix: `name the server with --server-url, or the patterns with --require or under "required" in ${configPath}`,
      },
    ];
  },
});
