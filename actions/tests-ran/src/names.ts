import { UsageError } from '@molecule/gates-core/base';
import type { Suite, TestCase } from './read/test-case';

/** An entry of `expected-suites` or `may-skip`. */
export interface NamePattern {
  readonly written: string;
  matches(name: string): boolean;
}

/** Only `*` is special, since the names of tests are full of brackets and slashes. */
export function namePattern(entry: string): NamePattern {
  const written = entry.trim();
  const [first = '', ...middle] = written.normalize().split('*');
  const last = middle.pop();
  const matches = (name: string): boolean => {
    if (last === undefined || !name.startsWith(first)) return name === first;
    let at = first.length;
    for (const part of middle) {
      const found = name.indexOf(part, at);
      if (found < 0) return false;
      at = found + part.length;
    }
    return name.length - last.length >= at && name.endsWith(last);
  };
  return { written, matches };
}

/** The entry is `NAME # REASON`, or else `NAME: REASON`. */
export function allowedSkip(entry: string): NamePattern {
  const [, name] = /^(.*?\S)\s+#\s+\S/s.exec(entry) ?? /^(.*?\S):\s+\S/s.exec(entry) ?? [];
  if (name !== undefined) return namePattern(name);
  const bare = entry.trim().replace(/\s*[:#]$/, '');
  throw new UsageError(`"${bare}" in "may-skip" has no reason. Write "${bare} # why it may be skipped".`);
}

/** The suites around a test, its class and its file. All of pytest's tests are in one suite, but have classes. */
export function groupsOf({ suite, className, source }: TestCase): string[] {
  const names = [className, source];
  for (let outer: Suite | undefined = suite; outer; outer = outer.parent) names.push(outer.name);
  return names.flatMap((name) => tidy(name) || []);
}

/** Every name by which `may-skip` can mean a test. */
export function namesOf(testCase: TestCase): string[] {
  const [name, groups] = [tidy(testCase.name), groupsOf(testCase)];
  return [name, ...groups, ...groups.map((group) => `${group}.${name}`)];
}

/** The name that findings show. It is one of `namesOf`. */
export function fullNameOf({ suite, className, name }: TestCase): string {
  const [group, own] = [tidy(className) || tidy(suite.name), tidy(name)];
  return group === own ? own : [group, own].filter(Boolean).join('.');
}

/** An entry has one line, and no blanks at its ends. */
function tidy(name = ''): string {
  return name
    .trim()
    .replace(/[\r\n]+/g, ' ')
    .normalize();
}
