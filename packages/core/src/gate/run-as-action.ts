import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { messageOf } from '../base/errors';
import type { Finding } from '../base/finding';
import { readRunningJob } from '../read/subject/running-job';
import { shownFindings } from '../tell/folded-notes';
import { inertJson, inertLine } from '../tell/inert-text';
import { render } from '../tell/render';
import { toJson } from '../tell/render-json';
import type { Report } from '../tell/report';
import type { Gate } from './define-gate';
import { exitWhenPrinted, watchOutput } from './exit';
import { fitOutput } from './fit-output';
import type { InputSource } from './inputs';
import { runGate } from './run-gate';

const fromRunner: InputSource = (name, input) => {
  const given = input.only === 'terminal' ? '' : core.getInput(name);
  const entries = input.kind === 'list' ? given.split('\n').map((entry) => entry.trim()) : [given];
  return { given: entries.filter(Boolean), as: `The input "${name}"` };
};

/** An action's whole `main`, which does not await it: ncc cannot merge a module that waits with those it imports. */
export function runAsAction(gate: Gate): Promise<void> {
  watchOutput();
  return exitWhenPrinted(runAndTell(gate));
}

async function runAndTell(gate: Gate): Promise<number> {
  const { env } = process;
  const { report, format, exitCode } = await runGate(gate, {
    source: fromRunner,
    env,
    readJob: () => readRunningJob(env),
  });

  // The log carries everything, since most Gitea releases show neither annotations nor summaries.
  core.info(render(report, format));
  if (format === 'text') annotate(report, exitCode !== 0);
  try {
    const outputs = { ...report.outputs, verdict: report.verdict, report: inertJson(toJson(report)) };
    if (env.GITHUB_OUTPUT) for (const [name, output] of Object.entries(outputs)) setOutput(name, output);
    if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, `${render(report, 'markdown')}\n`);
  } catch (error) {
    core.warning(inertLine(`The outputs or the summary could not be written: ${messageOf(error)}`));
  }
  return exitCode;
}

function setOutput(name: string, output: string): void {
  const { text, isCut } = fitOutput(output);
  core.setOutput(name, text);
  if (isCut) core.warning(`A text in the output \`${name}\` was cut, since some runners cannot read a line of 64 KiB.`);
}

/** A job that succeeds gets no `::error::` line, which would read as a masked failure. */
function annotate(report: Report, fails: boolean): void {
  const worst = fails ? core.error : core.warning;
  const annotation = ({ severity, rule, message, file, line }: Finding): void => {
    const emit = { error: worst, warning: core.warning, note: core.notice }[severity];
    emit(inertLine(message), { title: inertLine(rule), file: file && inertLine(file), startLine: line });
  };
  shownFindings(report).forEach(annotation);
  for (const reason of report.unverified ?? []) worst(inertLine(reason), { title: 'could not check' });
  if (report.error !== undefined) core.error(inertLine(report.error), { title: 'wrong usage' });
}
