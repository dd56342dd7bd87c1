import { counted, UsageError, type Outcome } from '@molecule/gates-core/base';
import { eachRepository, flag, list, repositoriesOf, text, type GateRun } from '@molecule/gates-core/gate';
import type { Repository } from '@molecule/gates-core/gitea';
import { openActionSource, sourceInputs } from '../init/action-source';
import { runsOnInput } from '../init/runner-label';
import type { Ask } from './ask';
import { outcomeOf, planOf } from './outcome';
import { applyRow, planRow } from './rows';

export const inputs = {
  org: text({ about: 'The organisation whose repositories get the gates.', placeholder: 'ORG', required: true }),
  yes: flag({ about: 'Open the pull requests without asking.' }),
  only: list({ about: 'Do only this repository of the organisation.', placeholder: 'NAME', words: true }),
  ...sourceInputs,
  'runs-on': runsOnInput,
};

export async function rollOut(run: GateRun<typeof inputs>, ask: Ask): Promise<Outcome> {
  const { inputs: given, subject, dryRun, progress } = run;
  const gitea = await subject.requireGitea();
  if (!dryRun && !gitea.hasToken) {
    throw new UsageError('Opening pull requests needs a token. Name the server, and give --token or GITEA_TOKEN.');
  }
  const [all, source] = await Promise.all([
    repositoriesOf(subject, given.org, "an owner's"),
    openActionSource(subject, given),
  ]);
  const choices = { source, runsOn: given['runs-on'] };
  const rows = await eachRepository(chosen(all, given.org, given.only), progress, (repository) =>
    planRow(repository, subject, choices),
  );

  const planned = rows.filter(({ state }) => state === 'planned').length;
  if (dryRun || planned === 0) return outcomeOf(given.org, rows);
  const agrees = given.yes || (await ask(planOf(rows), `Open ${counted(planned, 'pull request')}?`));
  if (agrees === undefined) {
    throw new UsageError(
      'Nothing was written, because nobody answered. Give --yes to open the pull requests, or --dry-run to see only the plan.',
    );
  }
  return outcomeOf(given.org, agrees ? await eachRepository(rows, progress, (row) => applyRow(row, gitea, run)) : rows);
}

function chosen(all: readonly Repository[], org: string, only: readonly string[]): Repository[] {
  const isNamed = (name: string, { full_name }: Repository): boolean =>
    [name, `${org}/${name}`].some((one) => one.toLowerCase() === full_name.toLowerCase());
  const unknown = only.find((name) => !all.some((repository) => isNamed(name, repository)));
  if (unknown !== undefined)
    throw new UsageError(`--only names "${unknown}", but this token sees no such repository in ${org}.`);
  return all.filter((repository) => only.length === 0 || only.some((name) => isNamed(name, repository)));
}
