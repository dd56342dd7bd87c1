import { listed } from '../../base/wording';
import { blameFor, type Test } from '../../model/expressions/blame';
import { evaluate, possibleTexts } from '../../model/expressions/evaluate';
import { toText } from '../../model/expressions/operations';
import { choicesOf, contextNames, type Scope } from '../../model/expressions/scope';
import { legsOf } from '../../model/workflows/server-expressions';
import type { Job, Step } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import { whyEmpty, type Reader } from './empty-outputs';
import { fatesOfStep } from './job-checks';
import { matrixOf } from './job-conditions';
import { code, conditionOf, rewriteIn, type Mistake } from './mistake';
import { repositoryNames } from './open-conditions';
import type { Run } from './runs';
import { scopeForAnyResults } from './simulate-run';

/** Why the `if` of a job is never true, unless that is what its author meant, as with a job for pushes. */
export function mistakeOfJob(job: Job, run: Run, analysis: Analysis): Mistake | undefined {
  if (!job.condition || run.fates().get(job)?.switchedOffBy !== job) return undefined;
  const { profile } = analysis;
  const scope = scopeForAnyResults(job, run.fates(), run.settingAt(run.scenario));
  const scopes = legsOf(job).map((leg) => ({ ...scope, matrix: matrixOf(job, leg) }));
  const reader = { run, profile, job, earlier: [], value: conditionOf(job) };
  const hidesMatrix = profile.serverEvaluatesBlockedJobIf && !profile.serverIfSeesMatrix && job.needs.length > 0;
  const unseen = ({ reads }: Test): Mistake | undefined =>
    hidesMatrix && job.legs.length > 0 && reads.some(isMatrixValue)
      ? {
          explanation: `${profile.title} evaluates the \`if\` of a job with \`needs\` without its \`matrix\`.`,
          fix: 'move the condition to the steps, or leave the legs out with `exclude`',
        }
      : undefined;
  return (
    invalidity(job, scopes) ??
    blameFor(false, job.condition.text, scopes, (test) => explain(test, scopes, reader, analysis)) ??
    blameFor(false, job.condition.text, [{ ...scope, matrix: null }], unseen)
  );
}

/** As `mistakeOfJob`, for a step of a job that runs. */
export function mistakeOfStep(step: Step, job: Job, run: Run, analysis: Analysis): Mistake | undefined {
  const fates = step.condition ? fatesOfStep(step, job, run) : [];
  if (!step.condition || fates.length === 0 || fates.some(({ runs }) => runs !== false)) return undefined;
  const { needs } = scopeForAnyResults(job, run.fates(), run.settingAt(run.scenario));
  const scopes = fates.map(({ scope }) => ({ ...scope, needs, status: { cancelled: false } }));
  const earlier = job.steps.slice(0, step.index);
  const reader = { run, profile: analysis.profile, job, earlier, value: conditionOf(step) };
  return blameFor(false, step.condition.text, scopes, (test) => explain(test, scopes, reader, analysis));
}

/** Why an `if` cannot be evaluated in one of these scopes. */
export function invalidity(holder: Job | Step, scopes: readonly Scope[]): Mistake | undefined {
  const results = scopes.map((scope) => evaluate(holder.condition?.text ?? '', scope));
  const reason = results.find((result) => result.kind === 'invalid')?.reason;
  if (reason === undefined) return undefined;
  const isName = (word: string): boolean =>
    [...contextNames, 'gitea', 'true', 'false', 'null'].some((name) => name === word.split('.')[0]?.toLowerCase());
  const quote = (found: string): string | undefined => {
    if (found.startsWith('"')) return `'${found.slice(1, -1).replaceAll("'", "''")}'`;
    return found.startsWith("'") || isName(found) ? undefined : `'${found}'`;
  };
  const edits = rewriteIn(conditionOf(holder), /'[^']*'|"[^"]*"|(?<=[=!]=\s{0,9})[a-z_][\w./-]*(?![\w./(-])/gi, quote);
  const title = 'put the text in single quotes';
  return {
    explanation: `The \`if\` cannot be evaluated: ${reason.replace(/\.? Located at .*|\.$/s, '')}.`,
    fix: edits.length > 0 ? title : 'correct the expression',
    propose: () => [{ title, safe: true, edits }],
  };
}

function explain(test: Test, scopes: readonly Scope[], reader: Reader, analysis: Analysis): Mistake | undefined {
  return (
    test.reads.map((path) => whyEmpty(path, reader)).find(Boolean) ??
    misreadOutput(test, scopes, reader) ??
    staleMatrixValue(test, reader.job) ??
    otherName(test, reader, analysis)
  );
}

/** An output that holds what it should, and is tested in a way that text never meets. */
export function misreadOutput(
  { reads, comparedWith, isBare }: Test,
  scopes: readonly Scope[],
  { value }: Pick<Reader, 'value'>,
): Mistake | undefined {
  const [path = ''] = reads;
  if (reads.length > 1 || !/^(needs|steps)\.[\w-]+\.outputs\.[\w-]+$/.test(path)) return undefined;
  const texts = scopes.flatMap((scope) => choicesOf(possibleTexts(`\${{ ${path} }}`, scope)) ?? [null]);
  if (typeof comparedWith === 'boolean') {
    // Both sides become numbers, so `1` and `0` do what was meant.
    if (texts.some((text) => text === '0' || text === '1')) return undefined;
    const fix = `compare with the text ${code(`'${comparedWith}'`)}`;
    const booleans =
      /(?<=\.outputs\.[\w-]{1,99}\s{0,9}[=!]=\s{0,9})(true|false)\b|\b(true|false)(?=\s*[=!]=\s*[\w.-]+\.outputs\.)/gi;
    return {
      explanation: `An output is always text, and the text ${code(`'${comparedWith}'`)} is not equal to ${code(String(comparedWith))}.`,
      fix,
      propose: () => [{ title: fix, safe: true, edits: rewriteIn(value, booleans, (word) => `'${word}'`) }],
    };
  }
  const isAnswer = (text: unknown): boolean => typeof text === 'string' && /^(true|false|)$/i.test(text);
  if (!texts.every(isAnswer) || texts.every((text) => text === '')) return undefined;
  const fix = `compare ${code(path)} with \`'true'\``;
  if (isBare && texts.includes('false')) {
    const rewrite = (found: string): string | undefined => {
      const written = found.replace(/^!\s*/, '');
      return written.toLowerCase() === path ? `${written} ${written === found ? '==' : '!='} 'true'` : undefined;
    };
    return {
      explanation: "An output is always text, and the text `'false'` counts as true.",
      fix,
      propose: () => [
        { title: fix, safe: true, edits: rewriteIn(value, /(!\s*)?[\w.-]+(?![\w.-]|\s*[=!]=)/g, rewrite) },
      ],
    };
  }
  if (comparedWith === undefined || comparedWith === null || isAnswer(comparedWith)) return undefined;
  return { explanation: `${code(path)} is \`true\` or \`false\`, and never ${code(toText(comparedWith))}.`, fix };
}

function isMatrixValue(path: string): boolean {
  return path.startsWith('matrix.');
}

function staleMatrixValue({ reads }: Test, job: Job): Mistake | undefined {
  if (reads.length === 0 || !reads.every(isMatrixValue)) return undefined;
  const facts = [...new Set(reads.map((path) => path.split('.')[1] ?? ''))].map((key) => {
    const entries = job.legs.flatMap(({ values }) =>
      Object.entries(values).filter(([name]) => name.toLowerCase() === key),
    );
    const values = [...new Set(entries.map(([, value]) => code(toText(value))))];
    return values.length > 0 ? `${code(key)} is ${listed(values, 6, 'or')}` : `there is no ${code(key)}`;
  });
  return {
    explanation: `It is false for every leg of the matrix of ${code(job.key)}: ${listed(facts)}.`,
    fix: 'name a value that the matrix has',
  };
}

function otherName(
  { reads, comparedWith }: Test,
  { run, value }: Reader,
  { repository, profile }: Analysis,
): Mistake | undefined {
  const [path = ''] = reads;
  if (reads.length > 1 || typeof comparedWith !== 'string') return undefined;
  if (
    path === 'github.event_name' &&
    run.caller &&
    profile.calledJobsSeeWorkflowCall &&
    comparedWith === run.trigger.event
  ) {
    return {
      explanation: `In a called workflow, ${profile.title} sets \`github.event_name\` to \`workflow_call\`.`,
      fix: 'test `github.event.pull_request`, or pass the event as an input',
    };
  }
  const actual = evaluate(path, run.settingAt(run.scenario));
  if (!repositoryNames.includes(path) || repository === undefined || actual.kind !== 'value') return undefined;
  const name = toText(actual.value);
  if (name.toLowerCase() === comparedWith.toLowerCase()) return undefined;
  return {
    explanation: `It names ${code(comparedWith)}, and this repository is ${code(repository)}.`,
    fix: `name ${code(name)}, or remove that condition`,
    isRightElsewhere: true,
    propose: () => [
      {
        title: `name ${code(name)} in the \`if\``,
        safe: false,
        edits: rewriteIn(value, /'[^']*'/g, (found) => (found === `'${comparedWith}'` ? `'${name}'` : undefined)),
      },
    ],
  };
}
