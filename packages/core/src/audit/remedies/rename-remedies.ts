import { posix } from 'node:path';
import { commentAbove, fieldOf, setKey } from '../../model/edits/node-edits';
import { referencesIn } from '../../model/expressions/inspect';
import { contextsOfTrigger, type PostedContext } from '../../model/workflows/contexts';
import { isPathFilter } from '../../model/workflows/filters';
import type { Analysis } from '../analysis/analysis';
import type { Proposal } from '../analysis/proposal';
import type { Requirement } from '../analysis/requirements';
import { skipStepsInstead } from './path-filter-remedies';
import { patternsOf } from './pattern-remedies';
import { namedPatterns } from './titles';

/** For two jobs, or two legs of one, that post the same context: gives them different names, and requires both. */
export function nameApart(
  red: PostedContext,
  green: PostedContext,
  requirement: Requirement,
  analysis: Analysis,
): (Proposal | undefined)[] {
  if (red.job === green.job) return red.trigger === green.trigger ? [nameLegs(red, requirement, analysis)] : [];
  const owner = red.workflow === green.workflow ? green.job.key : posix.parse(green.workflow.file).name;
  const renamed = rename(green, `${green.job.name} (${owner})`, analysis);
  const filtered = [red, green].filter(({ trigger }) => trigger.filters.some(isPathFilter));
  if (filtered.length === 0) return [renamed];

  // Twins behind opposite filters stand in for each other. Under two names, each must start for every change.
  const moves = filtered.map(({ trigger, workflow }) => skipStepsInstead(trigger, workflow, analysis));
  const title = `${renamed.title}, and move the path filters into the jobs with \`changed-paths\``;
  const edits = [renamed, ...moves].flatMap((proposal) => proposal?.edits ?? [undefined]);
  return [renamed, { ...renamed, title, edits, fallback: true }];
}

function nameLegs(poster: PostedContext, { pattern, matcher }: Requirement, analysis: Analysis): Proposal {
  const { name, legs } = poster.job;
  const keys = new Set(legs.flatMap(({ values }) => Object.keys(values)));
  const unnamed = [...keys].filter((key) => !referencesIn(name).includes(`matrix.${key.toLowerCase()}`));
  // Not in brackets: those would look like the suffix that some servers add by themselves.
  const renamed = rename(poster, `${name} - ${unnamed.map((key) => `\${{ matrix.${key} }}`).join(', ')}`, analysis);
  const old = analysis.requirements.filter(
    ({ posters }) => posters.length > 0 && posters.every(({ job }) => job === poster.job),
  );
  return matcher.literal === undefined
    ? renamed
    : {
        ...renamed,
        remove: [pattern, ...old.filter((each) => each.matcher.literal !== undefined).map((each) => each.pattern)],
      };
}

/** The directive tells `gates protect` about the new context, once the finding is gone from the files. */
function rename({ job, workflow, trigger }: PostedContext, name: string, analysis: Analysis): Proposal {
  const posted = contextsOfTrigger({ ...workflow, jobs: [{ ...job, name }] }, trigger, analysis.profile);
  const add = patternsOf(
    posted.filter(({ context }) => !analysis.requirements.some(({ matcher }) => matcher.matches(context))),
  );
  const directive =
    add.length > 0 && !job.directive ? [commentAbove(fieldOf(workflow, 'jobs'), job.key, 'bp-required: yes')] : [];
  return {
    title: `give \`${job.key}\` in ${workflow.file} the name \`${name}\`${add.length > 0 ? `, and require ${namedPatterns(add)}` : ''}`,
    safe: false,
    edits: [setKey(job, 'name', name, []), ...directive],
    add,
  };
}
