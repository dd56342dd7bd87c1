import type { Question } from './route-samples';

/** The branches of the private repository `acme/rules`, which starts without a protection rule. */
export const ruleBranches = ['main', 'release/1', 'release/2'];

/** How protection rules are made and edited. A real server and the fake are asked alike, in this order. */
export function protectionQuestions(): Question[] {
  const ask = (name: string, request: string, body?: unknown, as = 'root'): Question => ({
    name,
    request: request.replace('~', '/repos/acme/rules'),
    as,
    body,
  });
  const checks = (...patterns: string[]): object => ({ enable_status_check: true, status_check_contexts: patterns });
  const glob = '~/branch_protections/release%2F*';
  const switchedOff = {
    rule_name: 'release/*',
    status_check_contexts: ['old'],
    enable_push: true,
    required_approvals: 2,
  };
  return [
    ask('create rule as peer', 'POST ~/branch_protections', { rule_name: 'main', ...checks('a') }, 'peer'),
    ask('create rule', 'POST ~/branch_protections', { rule_name: 'main', ...checks('a') }),
    ask('create rule again', 'POST ~/branch_protections', { rule_name: 'main', ...checks('b') }),
    ask('create glob rule', 'POST ~/branch_protections', switchedOff),
    ask('branch with its checks off', 'GET ~/branches/release/1', undefined, 'peer'),
    ask('glob rule', `GET ${glob}`),
    ask('edit rule as peer', `PATCH ${glob}`, checks('a'), 'peer'),
    ask('edit rule', `PATCH ${glob}`, checks('old', 'new')),
    ask('edit a missing rule', 'PATCH ~/branch_protections/none', checks('a')),
    ask('branches', 'GET ~/branches?page=1&limit=50'),
    ask('branches as peer', 'GET ~/branches?page=1&limit=50', undefined, 'peer'),
    ask('branches, page 2', 'GET ~/branches?page=2&limit=2'),
  ];
}
