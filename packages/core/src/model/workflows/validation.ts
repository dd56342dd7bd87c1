import { likelyMeant } from '../../base/nearest';
import { referencesIn } from '../expressions/inspect';
import { hasExpression } from '../expressions/template';
import type { Fault } from '../fault';
import type { Profile } from '../profile/profile';
import { entriesOf, isMergeKey, itemsOf, resolved, textOf, type YamlNode } from '../yaml/nodes';
import { firstFault } from '../yaml/shape';
import { isCron } from './cron';
import type { Job, Need, Workflow } from './workflow';

const runNameContexts = ['github', 'vars', 'inputs'];
const conditionContexts = [...runNameContexts, 'needs'];
const jobKeys = [
  ...['name', 'needs', 'if', 'permissions', 'strategy', 'concurrency', 'cache-mode', 'uses', 'with', 'secrets'],
  ...['runs-on', 'steps', 'container', 'services', 'env', 'environment', 'defaults', 'outputs', 'snapshot'],
  ...['continue-on-error', 'timeout-minutes', 'cancel-timeout-minutes'],
];

/** What newer servers refuse before they look at the event, and older ones let through. */
export function validationFault(workflow: Workflow, profile: Profile): Fault | undefined {
  const checks: [applies: boolean, check: (workflow: Workflow) => Fault | undefined][] = [
    [profile.mergeKeyIgnoresFile, ({ node }) => mergeKeyFault(node)],
    [profile.checksCron, cronFault],
    [profile.unknownNeedIgnoresFile, unknownNeedFault],
    [profile.cycleIgnoresFile, cycleFault],
    [profile.checksContextNames, contextFault],
    [profile.checksJobKeys, ({ jobs }) => firstFault(jobs, jobKeyFault)],
  ];
  return firstFault(checks, ([applies, check]) => (applies ? check(workflow) : undefined));
}

function mergeKeyFault(node: YamlNode): Fault | undefined {
  if (node.kind === 'list') return firstFault(node.items, mergeKeyFault);
  if (node.kind !== 'map') return undefined;
  const reason = 'it has a merge key (`<<`), which this release refuses';
  const fix = 'write the merged keys out, or use an alias for each whole value';
  return firstFault(node.pairs, ({ key, value }) =>
    isMergeKey(key) ? { line: key.line, reason, fix } : mergeKeyFault(value),
  );
}

function cronFault({ node }: Workflow): Fault | undefined {
  const schedule = entriesOf(entriesOf(node).get('on')?.value).get('schedule');
  if (!schedule || resolved(schedule.value).kind !== 'list') return undefined;
  const fix = "write five fields, as in `- cron: '0 3 * * *'`; Sunday is day 0";
  const entries = itemsOf(schedule.value);
  if (entries.length === 0) return { line: schedule.line, reason: '`on.schedule` is empty', fix };
  return firstFault(entries, (entry) => {
    const cron = textOf(entriesOf(entry).get('cron')?.value) ?? '';
    return isCron(cron) ? undefined : { line: entry.line, reason: `"${cron}" is not a valid cron`, fix };
  });
}

function unknownNeedFault({ jobs }: Workflow): Fault | undefined {
  const keys = new Set(jobs.map(({ key }) => key));
  return firstFault(jobs, (job) => {
    const need = job.needs.find(({ key }) => !keys.has(key));
    if (!need) return undefined;
    const meant = likelyMeant(
      need.key,
      [...keys].filter((key) => key !== job.key),
    );
    return {
      line: need.place.line,
      reason: `the job \`${job.key}\` needs \`${need.key}\`, which is not a job of this workflow`,
      fix: meant ? `write "${meant}"` : 'remove it from `needs`',
    };
  });
}

function cycleFault({ jobs }: Workflow): Fault | undefined {
  const needsOf = new Map(jobs.map(({ key, needs }) => [key, needs]));
  const [onPath, done] = [new Set<string>(), new Set<string>()];
  const visit = (key: string): Fault | undefined => {
    if (done.has(key)) return undefined;
    onPath.add(key);
    const closes = (need: Need): Fault => ({
      line: need.place.line,
      reason: `the job \`${key}\` needs \`${need.key}\`, so the \`needs\` form a cycle`,
      fix: 'remove one of the `needs` in the cycle',
    });
    const fault = firstFault(needsOf.get(key) ?? [], (need) => (onPath.has(need.key) ? closes(need) : visit(need.key)));
    onPath.delete(key);
    done.add(key);
    return fault;
  };
  return firstFault(jobs, ({ key }) => visit(key));
}

function contextFault({ node, jobs }: Workflow): Fault | undefined {
  const strangerIn = (text: string, allowed: readonly string[]): string | undefined =>
    referencesIn(text)
      .map((path) => path.replace(/\..*/s, ''))
      .find((name) => !allowed.includes(name));
  const runName = entriesOf(node).get('run-name');
  const title = textOf(runName?.value) ?? '';
  const inTitle = hasExpression(title) ? strangerIn(title, runNameContexts) : undefined;
  if (runName && inTitle) {
    const reason = `\`run-name\` reads \`${inTitle}\`, which is not known there`;
    return { line: runName.line, reason, fix: 'use only `github`, `vars` and `inputs` there' };
  }
  return firstFault(jobs, ({ key, condition }) => {
    const stranger = condition && strangerIn(condition.text, conditionContexts);
    if (!condition || !stranger) return undefined;
    return {
      line: condition.place.line,
      reason: `the \`if\` of the job \`${key}\` reads \`${stranger}\`, which is not known there`,
      fix: 'move the condition to the steps, or use only `github`, `needs`, `vars` and `inputs`; put text in single quotes',
    };
  });
}

function jobKeyFault({ key, node, place, uses, runsOn }: Job): Fault | undefined {
  const odd = [...entriesOf(node).values()].find((entry) => !jobKeys.includes(entry.key));
  if (odd) {
    const reason = `the job \`${key}\` has the unknown key \`${odd.key}\``;
    return { line: odd.line, reason, fix: 'correct the key, or remove it' };
  }
  if (uses ?? runsOn?.labels.length) return undefined;
  return { line: place.line, reason: `the job \`${key}\` has no \`runs-on\``, fix: "name a runner's label there" };
}
