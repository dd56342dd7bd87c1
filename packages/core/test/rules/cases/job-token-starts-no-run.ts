import { ci, contexts, event, job, named, push, script, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const tests = ci('pull_request', job('test'));
const bot = (on, ...list) => ({
  ...tests,
  ...named('Bot', on, job('tidy', '# bp-exempt: it only tidies', steps(...list))),
});
const onHead = (token = '') => `uses: actions/checkout@v4\nwith: { ref: '\${{ github.head_ref }}'${token} }`;
const commit = ['date > stamp.txt', 'git add -A', 'git -c user.name=bot -c user.email=bot@example.com commit -m Tidy'];
const nightly = event('schedule', "- cron: '0 3 * * *'");
const opensWith = (token) =>
  script(`curl -H 'Authorization: token ${token}' "$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/pulls" -d @pull.json`);
const pushes = {
  is: 'warning wedge',
  says: "`tidy` pushes to the pull request with the job's token, so no required job runs for it",
};
const pushToHead =
  "git -c http.extraHeader='Authorization: token ${{ github.token }}' push ${{ github.server_url }}/${{ github.repository }}.git HEAD:refs/heads/${{ github.head_ref }}";
const common = { required, fixed: { files: tests } };
const notLive = 'the stand-in for checkout leaves no remote';

export default {
  fires: [
    {
      name: 'a push to the head',
      ...common,
      files: bot('pull_request', 'uses: actions/checkout@v4', script(...commit, pushToHead)),
      finds: [{ ...pushes, at: 'git -c http' }],
    },
    {
      name: 'a bare push after a checkout of the head',
      ...common,
      notLive,
      files: bot('pull_request', onHead(), script(...commit, 'git push')),
      finds: [{ ...pushes, at: 'git push' }],
    },
    {
      name: 'an action that commits',
      ...common,
      notLive,
      files: bot('push', 'uses: actions/checkout@v4', 'uses: stefanzweifel/git-auto-commit-action@v5'),
      finds: [{ ...pushes, at: 'uses: stefan' }],
    },
    {
      name: 'a nightly job that opens a pull request',
      ...common,
      notLive: 'a job opens its pull request',
      files: bot(nightly, opensWith('${{ github.token }}')),
      finds: [
        {
          on: '1.26..',
          is: 'warning wedge',
          at: 'curl',
          says: "`tidy` opens a pull request with the job's token, so no required job runs for it",
        },
      ],
    },
  ],
  quiet: [
    {
      name: "a checkout with a person's token",
      files: bot('pull_request', onHead(", token: '${{ secrets.BOT }}'"), script(...commit, 'git push')),
      required,
    },
    {
      name: "a pull request opened with a person's token",
      files: bot(nightly, opensWith('${{ secrets.BOT }}')),
      required,
    },
    {
      name: 'a push to another branch, and of tags',
      files: bot('pull_request', onHead(), script('git push origin HEAD:pages', 'git push --tags')),
      required,
    },
    {
      name: 'a push after the merge',
      files: bot(push('branches: [main]'), 'uses: actions/checkout@v4', script(...commit, 'git push')),
      required,
    },
    { name: 'a push of an image', files: bot('push', 'run: docker push app'), required },
  ],
} satisfies Table;
