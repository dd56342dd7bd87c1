import { bumps, likelyMeant, type Bump, type Finding } from '@molecule/gates-core/base';
import type { Merge } from './merges';

const topics = ['release', 'semver', 'version', 'bump'];

/** The size that a label seems to ask for. A bare `major` is no such label: it is a common priority. */
function sizeMeant(label: string): Bump | undefined {
  const words =
    label
      .toLowerCase()
      .replace(/major|minor/, ' $& ')
      .match(/[a-z]+/g) ?? [];
  const [size, ...others] = words.filter((word) => !likelyMeant(word, topics));
  if (words.length !== 2 || size === undefined || others.length > 0) return undefined;
  return bumps.find((bump) => bump === likelyMeant(size, bumps));
}

/** The labels that would have made the release larger than `bump`, had they been spelt right. */
export async function nearMisses(
  merges: readonly Merge[],
  bump: Bump,
  matters: (merge: Merge) => Promise<boolean>,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const merge of merges) {
    for (const { number, labels, html_url: url } of merge.pulls) {
      for (const { name } of labels) {
        const meant = sizeMeant(name);
        if (!meant || bumps.indexOf(meant) >= bumps.indexOf(bump) || !(await matters(merge))) continue;
        findings.push({
          rule: 'release-label-near-miss',
          severity: 'warning',
          message: `the label \`${name}\` of #${number} does not count, so this is a ${bump} release`,
          fix: `if it means a ${meant} release, rename it to \`release:${meant}\``,
          subject: `#${number} ${name}`,
          url: url || undefined,
        });
      }
    }
  }
  return findings;
}
