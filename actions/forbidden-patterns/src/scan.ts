import { CouldNotCheck } from '@molecule/gates-core/base';
import type { SnapshotFile } from '@molecule/gates-core/sources';
import { inBatches } from './batches';
import { limits } from './limits';
import { appliesTo, type Exemption, type Policy, type Rule } from './policy';
import type { Scope } from './scope';
import { printableLine, printablePath } from './secrecy';
import { readContent } from './text/content';
import { onAddedLines, surplusMatches } from './text/new-matches';
import { bannedLines, TooSlow, type Match } from './text/search';

export interface Hit {
  readonly rule: Rule;
  readonly file: string;
  /** Absent for a banned path. */
  readonly line?: number;
  readonly excerpt?: string;
  /** The file's old path, where the rule did not apply. */
  readonly movedFrom?: string;
}

export interface Scan {
  /** The first of them, up to the limit. */
  readonly hits: Hit[];
  hitCount: number;
  /** The files that a rule judged or that are exempt from one. */
  readonly judged: Set<SnapshotFile>;
  readonly binaries: string[];
  readonly tooLarge: string[];
}

/** What a file adds, and the file that it was before. */
interface Judgement {
  readonly matches: readonly Match[];
  readonly earlier?: SnapshotFile;
}

export async function scan(scope: Scope): Promise<Scan> {
  const { policy, files } = scope;
  const result: Scan = { hits: [], hitCount: 0, judged: new Set(), binaries: [], tooLarge: [] };
  const record = (hit: () => Hit): void => {
    if (result.hitCount++ < limits.findings) result.hits.push(hit());
  };
  const shown = (path: string): string => printablePath(path, policy);

  for (const file of files) {
    if (policy.exemptions.some((exemption) => exemption.file === file.path)) result.judged.add(file);
    for (const rule of rulesFor(file, 'paths', policy)) {
      result.judged.add(file);
      if (rule.matches(file.path)) record(() => ({ rule, file: shown(file.path) }));
    }
  }

  const toRead = files.filter((file) => rulesFor(file, 'lines', policy).length > 0);
  const weigh = (file: SnapshotFile): number => file.size + (scope.edited?.get(file)?.size ?? 0);
  for await (const [file, judgement] of inBatches(toRead, (member) => judge(member, scope), weigh)) {
    if (typeof judgement === 'string') {
      (judgement === 'binary' ? result.binaries : result.tooLarge).push(shown(file.path));
      continue;
    }
    result.judged.add(file);
    const { matches, earlier } = judgement;
    for (const { rule, index, text } of matches) {
      record(() => ({
        rule,
        file: shown(file.path),
        line: index + 1,
        excerpt: printableLine(text, policy),
        movedFrom: earlier && !appliesTo(earlier.path, rule, policy) ? shown(earlier.path) : undefined,
      }));
    }
  }
  return result;
}

function rulesFor({ path }: SnapshotFile, bans: Rule['bans'], policy: Policy): Rule[] {
  return policy.rules.filter((rule) => rule.bans === bans && appliesTo(path, rule, policy));
}

async function judge(file: SnapshotFile, scope: Scope): Promise<Judgement | 'binary' | 'too large'> {
  const { policy, edited, renames } = scope;
  const text = await readContent(file);
  if (typeof text === 'string') return text;
  const rules = rulesFor(file, 'lines', policy);
  const inTime = (search: () => Match[]): Match[] => namingFile(file, policy, search);

  const same = edited?.get(file);
  // Most files hold nothing banned, and their past need not be read. In a large one, the past saves most of the search.
  const all = same && text.length > limits.diffBytes ? undefined : inTime(() => bannedLines(rules, text));
  if (all?.length === 0) return { matches: [] };
  const earlier = same ?? (await renames?.sourceOf(file, text));
  const old = earlier && (earlier.id === file.id ? text : await readContent(earlier));
  if (!earlier || typeof old !== 'object') return { matches: all ?? inTime(() => bannedLines(rules, text)), earlier };
  if (!all) return { matches: inTime(() => surplusMatches(rules, old, text)) };

  const applied = rules.filter((rule) => appliesTo(earlier.path, rule, policy));
  const isSmall = Math.max(old.length, text.length) <= limits.diffBytes;
  const added = isSmall ? onAddedLines(all, old, text) : inTime(() => surplusMatches(applied, old, text));
  const ofRule = (rule: Rule): Match[] => (applied.includes(rule) ? added : all).filter((match) => match.rule === rule);
  return { matches: rules.flatMap(ofRule), earlier };
}

/** Judged on the whole file at the head, so that an exemption is not called unused because a change left it alone. */
export async function unusedExemptions({ policy, head }: Scope): Promise<Exemption[]> {
  const unused: Exemption[] = [];
  for (const exemption of policy.exemptions) {
    const { rule } = exemption;
    const file = rule.covers(exemption.file) ? await head.find(exemption.file) : undefined;
    if (!file || !(await mayBreak(rule, file, policy))) unused.push(exemption);
  }
  return unused;
}

async function mayBreak(rule: Rule, file: SnapshotFile, policy: Policy): Promise<boolean> {
  if (rule.bans === 'paths') return rule.matches(file.path);
  const text = await readContent(file);
  if (typeof text === 'string') return text === 'too large';
  return namingFile(file, policy, () => bannedLines([rule], text)).length > 0;
}

function namingFile(file: SnapshotFile, policy: Policy, search: () => Match[]): Match[] {
  try {
    return search();
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    const path = printablePath(file.path, policy);
    throw new CouldNotCheck(`In ${path}, ${error.message}. Simplify its expression, or exclude the file.`);
  }
}
