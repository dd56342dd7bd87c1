import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { rerunQuestions } from '../src/record/rerun-samples';
import { toSample } from '../src/record/route-samples';
import { routesRecording, versionsIn } from '../src/recordings';

// Whether a runner had already taken a waiting job was a matter of luck.
function stateOf({ status, conclusion, started_at, run_attempt, path }) {
  const workflow = path?.split('@')[0];
  if (status !== 'completed') return { workflow, status: 'unfinished' };
  return { workflow, conclusion, run_attempt, started: Date.parse(started_at) > 0 };
}

function gistOf({ code, body }) {
  if (code >= 400 || !body) return { code, message: body?.message };
  return { code, states: (body.jobs ?? [body]).map(stateOf) };
}

test.each(versionsIn('reruns'))('runs and re-runs are answered as on %s', async (version) => {
  const fake = await startFakeGitea({ version });
  const repo = fake.createRepo('shop/queue', { private: false, files: { 'README.md': 'hello\n' } });
  repo.access.set('stranger', 'read');
  for (const result of ['running', 'cancelled', 'waiting']) {
    repo.runJob('main', { context: 'CI / test (pull_request)', result, inQueue: true });
  }

  const recorded = routesRecording(version, 'reruns');
  const [answers, expected] = [{}, {}];
  const askAll = async (questions) => {
    for (const question of questions) {
      const [method, path] = question.request.split(' ');
      const answer = await send(method, `${fake.url}/api/v1${path}`, {
        authorization: `token ${fake.token(question.as)}`,
      });
      answers[question.name] = gistOf(toSample(question, answer, fake.url));
      expected[question.name] = gistOf(recorded[question.name]);
    }
    for (const job of repo.jobs) if (['waiting', 'running'].includes(job.result)) job.finish('success');
  };
  await askAll(rerunQuestions.whileBusy);
  repo.disabledWorkflows.add('ci.yml');
  await askAll(rerunQuestions.whileDisabled);
  repo.disabledWorkflows.clear();
  for (const questions of rerunQuestions.atRest) await askAll(questions);
  expect(answers).toEqual(expected);
});
