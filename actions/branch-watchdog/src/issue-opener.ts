import { once, quoted, type Finding } from '@molecule/gates-core/base';
import { listLabels, listOwnerLabels, type Label, type Repo } from '@molecule/gates-core/gitea';
import { openIssueOnce, type KeptIssue, type Opening } from '@molecule/gates-core/tell';

/** Whom the user wants new issues to reach, by name. */
export interface Recipients {
  readonly assignees: readonly string[];
  readonly labels: readonly string[];
}

/** Opens the watchdog's issues with their assignees and labels, and tells which of those the server did not take. */
export class IssueOpener {
  private readonly assignees: readonly string[];
  private readonly problems = new Map<string, Finding>();

  constructor(
    private readonly repo: Repo,
    private readonly recipients: Recipients,
    private readonly dryRun: boolean,
  ) {
    const names = recipients.assignees.map((name) => name.replace(/^@/, '').toLowerCase());
    this.assignees = [...new Set(names)].filter(Boolean);
  }

  get findings(): Finding[] {
    return [...this.problems.values()];
  }

  async open(opening: Omit<Opening, 'audience'>): Promise<KeptIssue> {
    const audience = { assignees: this.assignees, labelIds: await this.labelIds() };
    if (this.dryRun) return { action: 'opened' };
    const { issue, isNew } = await openIssueOnce(this.repo, { ...opening, audience });
    if (!isNew) return { action: 'unchanged', number: issue.number };
    const assigned = issue.assignees.map(({ login }) => login.toLowerCase());
    for (const name of this.assignees.filter((wanted) => !assigned.includes(wanted))) {
      this.problems.set(`@${name}`, {
        rule: 'assignee-refused',
        severity: 'warning',
        message: `issue #${issue.number} could not be assigned to ${quoted(name)}`,
        fix: 'in `assignees`, name only users who may write to the repository, and give the token the right to write issues',
      });
    }
    return { action: 'opened', number: issue.number };
  }

  private readonly labelIds = once(async (): Promise<number[]> => {
    const { repo, recipients } = this;
    if (recipients.labels.length === 0) return [];
    const known = await listLabels(repo);
    const find = (name: string): Label | undefined =>
      known.find((label) => label.name === name) ??
      known.find((label) => label.name.toLowerCase() === name.toLowerCase());
    // Commas set labels apart, unless they are part of a label's name.
    const names = (): string[] =>
      recipients.labels
        .flatMap((entry) => (find(entry.trim()) ? entry : entry.split(',')))
        .map((name) => name.trim())
        .filter(Boolean);
    if (!names().every(find)) known.push(...(await listOwnerLabels(repo)));
    for (const name of names().filter((wanted) => !find(wanted))) {
      this.problems.set(`label ${name}`, {
        rule: 'label-not-found',
        severity: 'warning',
        message: `the label ${quoted(name)} was not found, so new issues do not get it`,
        fix: 'create the label in the repository, under Issues, Labels, or correct its name in `labels`',
      });
    }
    return [...new Set(names().flatMap((name) => find(name)?.id ?? []))];
  });
}
