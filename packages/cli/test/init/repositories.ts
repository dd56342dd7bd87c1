import type { Report } from '@molecule/gates-core/tell';
import type { FakeGitea } from '@molecule/gates-testkit/fake/gitea';
import type { FakeRepo } from '@molecule/gates-testkit/fake/repo';

export const workflow = (name: string, { on = 'pull_request', runsOn = 'docker', steps = '[{ run: make }]' } = {}) => `
name: ${name}
on: ${on}
jobs:
  test:
    runs-on: ${runsOn}
    steps: ${steps}
`;

export const nightly = {
  '.gitea/workflows/nightly.yml': workflow('Nightly', { on: "{ schedule: [{ cron: '0 3 * * *' }] }" }),
};

export const checklistConfig = {
  '.gitea/sop-checklist-config.yaml': `
version: 1
items:
  - { slug: tests, numeric_alias: 1, pr_section_marker: Tests, required_users: [peer] }
`,
};

export const approvalRules = {
  '.gitea/gates.yaml': 'required-approvals: { rules: [{ name: all, needs: [{ users: [peer] }] }] }\n',
};

/** Publishes an action with these tags, each on a commit of its own. */
export function publish(fake: FakeGitea, name: string, tags: string[]) {
  const repo = fake.createRepo(name, { private: false, files: { 'action.yml': name } });
  for (const tag of tags) repo.tag(tag, repo.commit({ tag }));
  return repo;
}

/** What a run of `gates init` wrote, and the patterns that it printed. */
export function writtenBy({ details }: Report) {
  const given = details as { files: { path: string }[]; patterns: string[]; patternsAfterMerge: string[] } | undefined;
  const { files = [], patterns = [], patternsAfterMerge = [] } = given ?? {};
  return { paths: files.map(({ path }) => path), patterns, patternsAfterMerge };
}

/** The open pull requests, each with the files that it proposes. */
export function proposalsIn({ pulls, git }: FakeRepo) {
  const textOf = ({ path, sha }) => [path, String(git.get('blob', sha))];
  return pulls.filter(({ closed }) => !closed).map(({ sha }) => [...git.files(sha).values()].map(textOf));
}
