import type { Question } from './route-samples';

/** The files of the private repository `acme/proposals`. */
export const proposalFiles = { 'README.md': 'hello\n' };
const readmeId = 'ce013625030ba8dba906f756967f9e9ca394464a';

/** How a branch is made without a clone, and a pull request from it. A real server and the fake are asked alike, in this order. */
export function proposalQuestions(): Question[] {
  const ask = (name: string, request: string, body?: unknown): Question => ({
    name,
    request: request.replace('~', '/repos/acme/proposals'),
    as: 'peer',
    body,
  });
  const content = btoa('new\n');
  const create = (path: string): object => ({ operation: 'create', path, content });
  const update = (sha: string): object => ({ operation: 'update', path: 'README.md', content, sha });
  const commit = (name: string, branch: string, ...files: object[]): Question =>
    ask(name, 'POST ~/contents', { branch: 'main', new_branch: branch, message: 'Propose', files });
  const pull = (head: string): object => ({ base: 'main', head, title: 'Proposal', body: 'Text' });
  return [
    commit('commit to a new branch', 'proposal', create('a/b.txt'), update(readmeId)),
    commit('commit to a branch that exists', 'proposal', create('c.txt')),
    commit('create a file that exists', 'other', create('README.md')),
    commit('update a file that has changed', 'other', update('1'.repeat(40))),
    ask('open pull', 'POST ~/pulls', pull('proposal')),
    ask('open pull again', 'POST ~/pulls', pull('proposal')),
    ask('open pull from a missing branch', 'POST ~/pulls', pull('other')),
    ask('close pull', 'PATCH ~/issues/1', { state: 'closed' }),
    ask('open pull after closing', 'POST ~/pulls', pull('proposal')),
  ];
}
