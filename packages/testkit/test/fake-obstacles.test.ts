import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { obstacleQuestions, waitingWorkflow } from '../src/record/obstacle-samples';
import { toSample } from '../src/record/route-samples';
import { essenceOf } from '../src/record/shape';
import { routesRecording, versionsIn } from '../src/recordings';

// These answers are built from the recordings of another patch release, and so are held to the fields that matter here.
const fields = {
  'repositories without a token': ['full_name'],
  'repository without Actions': ['has_actions'],
  'branch without a token': ['protected', 'status_check_contexts', 'user_can_merge'],
  dependencies: ['number', 'state', 'title', 'repository.full_name'],
  'second entry after a change of target': ['type', 'old_ref', 'new_ref'],
  'review that requests changes': ['state', 'official', 'dismissed', 'stale', 'user.login'],
  draft: ['draft', 'mergeable', 'base.ref'],
  'waiting job': ['status', 'name'],
};

function gistOf(name, sample) {
  if (!fields[name] || sample.code >= 400) return essenceOf(sample);
  const [row] = [sample.body].flat();
  const values = fields[name].map((path) => path.split('.').reduce((value, key) => value[key], row));
  return { code: sample.code, rows: sample.rows, values };
}

test.each(versionsIn('obstacles'))('what keeps a pull request from merging is answered as on %s', async (version) => {
  const fake = await startFakeGitea({ version });
  fake.addTeam('shop', 'devs', ['author', 'peer']);
  fake.createRepo('shop/hidden').access.set('stranger', 'none');
  const repo = fake.createRepo('shop/app', { private: false, files: waitingWorkflow });
  fake.createRepo('shop/no-actions', { private: false, files: waitingWorkflow, actions: false });
  repo.protect('main', ['CI / test (pull_request)']);
  repo.setBranch('other', 'main');
  const pull = repo.openPull({ files: { 'a.txt': 'a\n' }, base: 'other', title: 'WIP: topic' });
  repo.runJob(pull.sha, { context: 'CI / test (pull_request)', result: 'waiting' });
  pull.retarget('main');
  pull.dependencies.push(repo.openIssue({ title: 'First' }));
  pull.review('peer', 'No.', 'REQUEST_CHANGES');

  const recorded = routesRecording(version, 'obstacles');
  const [answers, expected] = [{}, {}];
  for (const question of obstacleQuestions()) {
    const { name, request, as } = question;
    const authorization = as === 'nobody' ? undefined : `token ${fake.token(as)}`;
    const answer = await send('GET', request.replace('GET ', `${fake.url}/api/v1`), { authorization });
    answers[name] = gistOf(name, toSample(question, answer, fake.url));
    expected[name] = gistOf(name, recorded[name]);
  }
  expect(answers).toEqual(expected);
});
