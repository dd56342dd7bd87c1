import { counted, quoted, uniqueBy, type Finding } from '@molecule/gates-core/base';
import { numbersOf } from './past-pull';
import { countOf, type CheckTally } from './tally';

/** What was seen only once may be chance, and is a note. */
export function checkFindings(tally: CheckTally): Finding[] {
  const { check, pattern, recoveries } = tally;
  const about = { context: check, pattern, subject: check };
  const skipped = countOf('skipped', tally);
  if (skipped > 0 && countOf('passed', tally) + countOf('failed', tally) === 0) {
    return [
      {
        rule: 'check-always-skipped',
        severity: skipped > 1 ? 'warning' : 'note',
        message: `the required check ${quoted(check)} was always skipped (${counted(skipped, 'time')})`,
        explanation: 'A skipped check passes, so it has tested none of these pull requests.',
        fix: 'look at its `if`, its `needs` and the filters of its workflow',
        ...about,
      },
    ];
  }
  const flakes = recoveries.filter(({ isMeant }) => !isMeant);
  if (flakes.length === 0) return [];
  return [
    {
      rule: 'check-flaky',
      severity: flakes.length > 1 ? 'warning' : 'note',
      message: `the required check ${quoted(check)} looks flaky: it failed and then passed on the same commit ${counted(flakes.length, 'time')}`,
      explanation: `This happened in ${numbersOf(uniqueBy(flakes, ({ pull }) => pull))}.`,
      fix: 'read the log of the failed run, and remove what makes the result depend on chance',
      url: flakes[0]?.pull.html_url || undefined,
      ...about,
    },
  ];
}
