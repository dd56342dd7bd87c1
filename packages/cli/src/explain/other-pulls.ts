import { concernsPulls, type Requirement } from '@molecule/gates-core/audit';
import { listOpenPulls, type Pull } from '@molecule/gates-core/gitea';
import { contextsOf, type PostedContext } from '@molecule/gates-core/model';
import { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';

/** A job that only another open pull request has. */
export interface JobElsewhere {
  readonly pull: Pick<Pull, 'number' | 'html_url'>;
  readonly poster: PostedContext;
}

/** Each costs a few requests, so only the newest are read. */
const mostPulls = 30;

/** For each of these patterns, the newest other open pull request into the same branch that posts it. */
export async function findJobsElsewhere(
  subject: Subject,
  own: Pull,
  unmet: readonly Requirement[],
): Promise<Map<string, JobElsewhere>> {
  if (unmet.length === 0) return new Map();
  const [profile, open] = await Promise.all([subject.profile(), listOpenPulls(await subject.requireRepo())]);
  const others = open
    .filter(({ number, base }) => number !== own.number && base.ref === own.base.ref)
    .sort((a, b) => b.number - a.number)
    .slice(0, mostPulls);
  const posted = await Promise.all(
    others.map(async (pull) => {
      const { workflows } = await workflowsOf(subject).at(await subject.revisions.commits.open(pull.head.sha));
      const posters = workflows.flatMap((workflow) => contextsOf(workflow, profile));
      return posters.filter(({ trigger }) => concernsPulls(trigger)).map((poster) => ({ pull, poster }));
    }),
  );
  const all = posted.flat();
  return new Map(
    unmet.flatMap(({ pattern, matcher }) => {
      const found = all.find(({ poster }) => matcher.matches(poster.context));
      return found ? [[pattern, found]] : [];
    }),
  );
}
