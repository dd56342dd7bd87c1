import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { shapeOf } from '../src/record/shape';
import { recordedLog, recordedVersions, runsRecording } from '../src/recordings';

const NOT_SERVED =
  /\/(contents|archive|collaborators|reviewers|assignees)|\{repo\}\/teams|acme\/members|\/(runs|jobs)$/;
const files = { 'README.md': 'hello\n', '.gitea/workflows/ci.yml': 'on: push\n' };

describe.each(recordedVersions)('jobs on %s', (version) => {
  const runs = runsRecording(version);

  async function scene(options = {}) {
    const fake = await startFakeGitea({ version });
    const repo = fake.createRepo('acme/app', { files, ...options });
    const get = (path) => send('GET', fake.url + path, { authorization: `token ${repo.jobToken()}` });
    return { fake, repo, get, api: (path) => get(`/api/v1/repos/acme/app${path}`) };
  }

  test.each(['pull_request', 'pull_request from a fork'])('may call what was recorded for %s', async (event) => {
    const { fake, repo } = await scene();
    const fork = event.endsWith('fork');
    fake.addTeam('acme', 'devs', ['peer']);
    repo.protect('main', ['Probe / probe (pull_request)']);
    const { sha } = repo.openPull({ files: { 'a.txt': 'a' }, fork });
    const job = repo.runJob(sha, { context: 'Probe / probe (pull_request)', log: 'ok\n' });
    const foreignJob = fake.createRepo('acme/other', { files }).runJob('main', { context: 'CI / test (push)' });
    // Up to 1.24 no route tells a job its id, and a guess names some other job.
    const { id } = runs.jobObjects['job-masked'] ? job : foreignJob;
    const places = { repo: '/api/v1/repos/acme/app', sha, id, target_url: job.path };

    const recorded = Object.entries(runs.jobToken[event]).filter(([request]) => !NOT_SERVED.test(request));
    const answers = [];
    for (const [request] of recorded) {
      const [method, path] = request.replace(/\{(\w+)\}/g, (_, name) => places[name]).split(' ');
      const { status, body } = await send(method, fake.url + path, {
        authorization: `token ${repo.jobToken({ fork })}`,
        body: method === 'POST' ? { title: 't', body: 'b', context: 'c', state: 'success' } : undefined,
      });
      const contexts = body.status_check_contexts;
      answers.push([request, contexts ? `${status} contexts=${JSON.stringify(contexts)}` : status]);
    }
    expect(Object.fromEntries(answers)).toEqual(Object.fromEntries(recorded));
  });

  test('post the recorded statuses', async () => {
    const { repo, api } = await scene();
    const first = repo.runJob('main', { context: 'CI / passes (push)' });
    repo.runJob('main', { context: 'CI / fails (push)', result: 'failure', sameRunAs: first });
    repo.runJob('main', { context: 'CI / if-false (push)', result: 'skipped', sameRunAs: first });

    const { statuses } = (await api(`/commits/${repo.sha()}/status`)).body;
    const steady = ({ status, description, creator }) => [status, description.replace(/\d/, '0'), creator];
    expect(statuses.map(steady)).toEqual(['passes', 'fails', 'if-false'].map((job) => steady(runs.outcomes[job])));
    expect(statuses[1].target_url).toBe(runs.outcomes.fails.target_url.replace('outcomes', 'app'));
  });

  test.each([
    ['logOfPublicRepo', false],
    ['logOfPrivateRepo', true],
  ])('show the %s as recorded', async (fact, isPrivate) => {
    const { repo, get, api } = await scene({ private: isPrivate });
    const log = recordedLog(version, 'fails');
    const { status } = repo.runJob('main', { context: 'CI / fails (push)', log: () => log.split(/(?<=\n)/) });

    const web = await get(`${status.target_url}/logs`);
    const byNumber = await api(`/actions/jobs/${status.target_url.split('/').at(-1)}/logs`);
    expect({ 'web route': web.status, 'api by last number of target_url': byNumber.status }).toEqual(runs[fact]);
    for (const answer of [web, byNumber]) expect(answer.body === log).toBe(answer.status === 200);
  });

  test('are listed in the recorded shapes', async () => {
    const { repo, api } = await scene();
    const steps = { 'Silent failure': 'failure', After: 'success' };
    const job = repo.runJob('main', { context: 'Both / job (push)', event: 'schedule', workflow: 'both.yml', steps });

    const [tasks, one] = [await api('/actions/tasks'), await api(`/actions/jobs/${job.id}`)];
    const { tasksAnswer } = runs.scheduledAndDispatched;
    expect(tasks.status === 200 ? shapeOf(tasks.body) : null).toEqual(shapeOf(tasksAnswer));
    expect(tasks.body.workflow_runs?.[0].event).toBe(tasksAnswer?.workflow_runs[0].event);
    const recorded = runs.jobObjects['step-masked'];
    expect(one.status === 200 ? shapeOf(one.body) : 'undefined').toEqual(shapeOf(recorded));
    const results = (of) => of?.steps?.map(({ name, conclusion }) => [name, conclusion]);
    expect(results(one.body)).toEqual(results(recorded));
  });
});
