import type { Json } from '../../recordings';
import { notFound, refuse, type RepoCall, type Route } from '../call';
import { accessOf, repoRoute } from '../permissions';
import { like } from '../release';
import type { FakeRule } from '../repo';

interface RuleForm {
  rule_name?: string;
  enable_status_check?: boolean;
  status_check_contexts?: string[];
  required_approvals?: number;
}

export function checksOf(rule: FakeRule | undefined): Json {
  return {
    enable_status_check: rule?.enabled ?? false,
    status_check_contexts: rule?.patterns ?? [],
    required_approvals: rule?.approvals ?? 0,
  };
}

function viewOf(call: RepoCall, rule: FakeRule): Json {
  const names = { rule_name: rule.name, branch_name: rule.name.includes('*') ? '' : rule.name };
  return like(call.gitea.release.example('protection as admin'), { ...names, ...checksOf(rule), ...rule.settings });
}

function rulesOf(call: RepoCall): FakeRule[] {
  if (accessOf(call, call.repo) !== 'admin') refuse(call, 'protection as peer');
  return call.repo.rules;
}

function namedRule(call: RepoCall): FakeRule {
  return rulesOf(call).find(({ name }) => name === call.param('rule')) ?? notFound(call);
}

/** A field that the form leaves out keeps its value. */
function edited(rule: FakeRule, form: RuleForm): FakeRule {
  return Object.assign(rule, {
    enabled: form.enable_status_check ?? rule.enabled,
    patterns: form.status_check_contexts ?? rule.patterns,
    approvals: form.required_approvals ?? rule.approvals,
  });
}

export const protectionRoutes: Route[] = [
  repoRoute('GET /branch_protections', 'any', (call) => ({ body: rulesOf(call).map((rule) => viewOf(call, rule)) })),

  repoRoute('GET /branch_protections/{rule}', 'any', (call) => ({ body: viewOf(call, namedRule(call)) })),

  repoRoute('POST /branch_protections', 'any', (call) => {
    const form = call.body as RuleForm;
    if (rulesOf(call).some(({ name }) => name === form.rule_name)) refuse(call, 'create rule again');
    const rule = edited({ name: form.rule_name ?? '', patterns: [], enabled: false, approvals: 0 }, form);
    call.repo.rules.push(rule);
    return { status: 201, body: viewOf(call, rule) };
  }),

  repoRoute('PATCH /branch_protections/{rule}', 'any', (call) => ({
    body: viewOf(call, edited(namedRule(call), call.body)),
  })),
];
