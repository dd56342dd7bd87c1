import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../../src/contexts/gate';

const watching = (folder) => ({
  [`.gitea/workflows/${folder}.yml`]: `name: ${folder}
on: {push: {paths: [${folder}/**]}, pull_request: {paths: [${folder}/**]}}
jobs: {test: {runs-on: ubuntu-latest, steps: [run: exit 0]}}
`,
});

describeLive('gates contexts', {}, (live) => {
  test.each(['a second commit', 'a merge'])('the first push of a branch that ends in %s', async (ending) => {
    const repo = await live.createRepo({ files: { ...watching('a'), ...watching('b') } });
    const { clone } = repo;
    clone.commit({ 'a/1': '1' }, { branch: 'topic' });
    if (ending === 'a merge') {
      clone.commit({ 'b/1': '1' }, { branch: 'side', from: 'main' });
      clone.checkout('topic');
      clone.git('merge', '--quiet', '--no-commit', 'side');
    }
    const pull = await repo.openPull({ head: 'topic', files: { 'b/1': '1' } });

    const { report } = await runGate(gate, { dir: clone.dir, flags: { base: 'main' }, env: repo.env() });
    const posted = Object.keys(await repo.statuses(pull.sha)).sort();
    expect(report.fields.contexts.map(({ context }) => context).sort()).toEqual(posted);
    expect(posted).toHaveLength(ending === 'a merge' ? 2 : 3);
  });
});
