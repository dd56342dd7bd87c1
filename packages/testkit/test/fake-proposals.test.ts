import { expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { proposalFiles, proposalQuestions } from '../src/record/proposal-samples';
import { toSample } from '../src/record/route-samples';
import { routesRecording, versionsIn } from '../src/recordings';

/** A refusal counts word for word. The fields of a pull request and of an issue are held to the other recordings. */
const essence = ({ code, body }) => ({
  code,
  body: code >= 400 ? body : [body.number, body.state, !!body.commit?.sha],
});

test.each(versionsIn('proposals'))('branches and pull requests are made as recorded on %s', async (version) => {
  const fake = await startFakeGitea({ version });
  fake.createRepo('acme/proposals', { files: proposalFiles });

  const recorded = routesRecording(version, 'proposals');
  for (const question of proposalQuestions()) {
    const [method, path] = question.request.split(' ');
    const authorization = `token ${fake.token(question.as)}`;
    const answer = await send(method, `${fake.url}/api/v1${path}`, { ...question, authorization });
    const { name } = question;
    expect({ name, ...essence(toSample(question, answer, fake.url)) }).toEqual({ name, ...essence(recorded[name]) });
  }
});
