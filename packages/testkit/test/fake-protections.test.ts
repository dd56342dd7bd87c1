import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { protectionQuestions, ruleBranches } from '../src/record/protection-samples';
import { toSample } from '../src/record/route-samples';
import { essenceOf } from '../src/record/shape';
import { routesRecording, versionsIn } from '../src/recordings';

/** Of a single rule or branch, the values of its checks count too. */
function essence(sample) {
  const { enable_status_check, status_check_contexts, required_approvals } = sample.body;
  return { ...essenceOf(sample), checks: [enable_status_check, status_check_contexts, required_approvals] };
}

test.each(versionsIn('protections'))('protection rules are made and edited as recorded on %s', async (version) => {
  const fake = await startFakeGitea({ version });
  const repo = fake.createRepo('acme/rules');
  for (const branch of ruleBranches) repo.commit({ 'README.md': `${branch}\n` }, { branch });

  const recorded = routesRecording(version, 'protections');
  for (const question of protectionQuestions()) {
    const [method, path] = question.request.split(' ');
    const authorization = `token ${fake.token(question.as)}`;
    const answer = await send(method, `${fake.url}/api/v1${path}`, { ...question, authorization });
    const { name } = question;
    expect({ name, ...essence(toSample(question, answer, fake.url)) }).toEqual({ name, ...essence(recorded[name]) });
  }
});
