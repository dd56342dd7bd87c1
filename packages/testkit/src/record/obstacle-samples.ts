import type { Question } from './route-samples';

/** Its job waits for ever, since the one runner has only the label `ubuntu-latest`. */
export const waitingWorkflow = {
  '.gitea/workflows/ci.yml': 'name: CI\non: pull_request\njobs:\n  test: { runs-on: gpu, steps: [run: echo] }\n',
};

/**
 * The organisation `shop` has the private repository `hidden`, then the public ones `app` and `no-actions`. In `app`,
 * the draft 1 was pointed from `other` at `main`, depends on issue 2, and has a review by peer that requests changes.
 */
export function obstacleQuestions(): Question[] {
  const ask = (name: string, path: string, as: string): Question => ({
    name,
    request: `GET ${path.replace('~', '/repos/shop/app')}`,
    as,
  });
  return [
    ask('page of hidden repositories', '/orgs/shop/repos?page=1&limit=1', 'stranger'),
    ask('repositories without a token', '/orgs/shop/repos?page=1&limit=50', 'nobody'),
    ask('repository without Actions', '/repos/shop/no-actions', 'peer'),
    ask('workflows without Actions', '/repos/shop/no-actions/actions/workflows', 'peer'),
    ask('branch without a token', '~/branches/main', 'nobody'),
    ask('workflows without a token', '~/actions/workflows', 'nobody'),
    ask('all runners', '/admin/actions/runners?page=1&limit=50', 'root'),
    ask('all runners for a member', '/admin/actions/runners?page=1&limit=50', 'peer'),
    ask('runners of an organisation', '/orgs/shop/actions/runners?page=1&limit=50', 'root'),
    ask('runners of an organisation for a member', '/orgs/shop/actions/runners?page=1&limit=50', 'peer'),
    ask('runners of a repository', '~/actions/runners?page=1&limit=50', 'root'),
    ask('runners of a repository for a member', '~/actions/runners?page=1&limit=50', 'peer'),
    ask('dependencies', '~/issues/1/dependencies?page=1&limit=50', 'peer'),
    ask('no dependencies', '~/issues/2/dependencies?page=1&limit=50', 'peer'),
    ask('second entry after a change of target', '~/issues/1/timeline?page=2&limit=1', 'peer'),
    ask('review that requests changes', '~/pulls/1/reviews?page=1&limit=50', 'peer'),
    ask('draft', '~/pulls/1', 'peer'),
    ask('waiting job', '~/actions/jobs/1', 'peer'),
  ];
}
