export const CI = '.gitea/workflows/ci.yml';
export const OTHER = '.gitea/workflows/other.yml';
/** What `workflow()` posts. */
export const TEST = 'CI / test (pull_request)';

interface JobParts {
  /** The line above the key. */
  comment?: string;
  /** Further keys of the job, one a line. */
  keys?: string[];
}

export function job(key: string, { comment, keys = [] }: JobParts = {}): string {
  const work = keys.some((line) => line.startsWith('uses:'))
    ? []
    : ['runs-on: ubuntu-latest', 'steps: [{ run: node -e 0 }]'];
  const lines = [...(comment ? [comment] : []), `${key}:`, ...[...keys, ...work].map((line) => `  ${line}`)];
  return lines.map((line) => `  ${line}\n`).join('');
}

/** `on` starts at line 2 and, if it has one line, the jobs at line 4. */
export function workflow({ name = 'CI', on = 'pull_request', jobs = [job('test')] } = {}): string {
  return `name: ${name}\non: ${on}\njobs:\n${jobs.join('')}`;
}

/** A repeated key makes every release ignore the file. */
export function broken(text: string): string {
  return `${text}name: again\n`;
}

/** Each finding in short, as in `error required-path-filter`. */
export function gist(report: { findings?: readonly { severity?: unknown; rule?: unknown }[] } | undefined): string[] {
  return report?.findings?.map(({ severity, rule }) => `${String(severity)} ${String(rule)}`) ?? ['no report'];
}
