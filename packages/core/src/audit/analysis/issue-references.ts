import { oncePerObject } from '../../base/once';
import type { ContinueOnError, Directive, Job, Workflow } from '../../model/workflows/workflow';

/** `#12` or `owner/repo#12`. */
export function referenceOf({ issue }: Extract<Directive, { kind: 'pending' }>): string {
  return `${issue.repo ?? ''}#${issue.number}`;
}

export function masksOf(job: Job): ContinueOnError[] {
  return [job, ...job.steps]
    .map((each) => each.continueOnError)
    .filter((mask): mask is ContinueOnError => !!mask?.masks);
}

/** The issues that the comments beside a mask name. A short name, as in `ops#12`, stays as it is. */
export const trackingIssuesOf = oncePerObject(({ comments }: ContinueOnError): readonly string[] => {
  return comments
    .split(/[\s,;()[\]]+/)
    .filter((word) => /#|\/issues\//.test(word))
    .flatMap((word) => {
      const [, linkedRepo, linked] =
        /^https?:\/\/.*\/([\w.-]+\/[\w.-]+)\/issues\/(\d{1,9})\b/.exec(word.slice(0, 300)) ?? [];
      return linked ? [`${linkedRepo}#${linked}`] : (/^([\w.-]+(\/[\w.-]+)?)?#\d{1,9}\b/.exec(word)?.[0] ?? []);
    });
});

export function issueReferencesIn(workflows: readonly Workflow[]): string[] {
  return workflows
    .flatMap(({ jobs }) => jobs)
    .flatMap((job) => [
      ...(job.directive?.kind === 'pending' ? [referenceOf(job.directive)] : []),
      ...masksOf(job).flatMap(trackingIssuesOf),
    ]);
}
