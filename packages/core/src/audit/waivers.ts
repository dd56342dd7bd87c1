import type { Finding } from '../base/finding';
import { groupBy } from '../base/group-by';
import { likelyMeant } from '../base/nearest';
import type { Place } from '../base/place';
import { ruleCatalogue } from '../base/rule-catalogue.generated';
import { cataloguedRule, ruleIds } from '../base/rule-ids';
import type { Waiver, WorkflowSet } from '../model/workflows/workflow';

/**
 * The findings without those that a `# gates-ignore:` comment waives. `judged` names the rules that were run on all
 * of these workflows: only their waivers can be known to be unused.
 */
export function applyWaivers(findings: readonly Finding[], set: WorkflowSet, judged: readonly string[]): Finding[] {
  const waivers = [...set.workflows, ...set.ignored].flatMap((file) => file.waivers);
  const byPlace = groupBy(
    waivers.filter(({ reason }) => reason),
    ({ rule, place, appliesTo }) => `${rule} ${place.file}:${appliesTo}`,
  );
  const used = new Set<Waiver>();
  const standing = findings.filter((finding) => {
    const [waiver] = waivablePlacesOf(finding).flatMap(
      ({ file, line }) => byPlace.get(`${finding.rule} ${file}:${line}`) ?? [],
    );
    if (waiver) used.add(waiver);
    return !waiver;
  });
  const crashed = findings.filter(({ doubt }) => doubt?.kind === 'rule-failed').map(({ subject }) => subject);
  const isFaulty = ({ rule, reason }: Waiver): boolean =>
    !reason || (judged.includes(rule) && !crashed.includes(rule)) || !cataloguedRule(rule)?.waivable;
  const idle = waivers.filter((waiver) => !used.has(waiver));
  return [...standing, ...idle.filter(isFaulty).map(warningFor)];
}

/** Where a finding has several causes, a waiver at one of them must not hide the others. */
function waivablePlacesOf(finding: Finding): Partial<Place>[] {
  const { related = [] } = finding;
  const jobs = related.filter(({ job }) => job !== undefined && job === finding.job);
  return [finding, ...(related.length - jobs.length > 1 ? jobs : related)];
}

function warningFor({ rule, reason, place }: Waiver): Finding {
  const warning = { rule: 'unused-waiver', severity: 'warning', ...place, subject: rule } as const;
  const known = cataloguedRule(rule);
  if (known && !known.waivable)
    return { ...warning, message: `the rule "${rule}" cannot be waived`, fix: 'remove the waiver' };
  const meant = likelyMeant(
    rule,
    ruleIds.filter((id) => ruleCatalogue[id].waivable),
  );
  if (meant !== rule) {
    const fix = meant ? `write "${meant}"` : "write the id that is in brackets in the finding's first line";
    return { ...warning, message: `this waiver names "${rule}", which is not a rule`, fix };
  }
  if (!reason) {
    const fix = `write "# gates-ignore: ${rule} <reason>"`;
    return { ...warning, message: 'this waiver gives no reason, so it waives nothing', fix };
  }
  const fix = 'remove it, or put it on or directly above the line of the finding';
  return { ...warning, message: `there is no \`${rule}\` finding at the line of this waiver`, fix };
}
