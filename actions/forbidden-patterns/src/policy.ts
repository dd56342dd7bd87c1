import { posix } from 'node:path';
import { nearest, type Place } from '@molecule/gates-core/base';
import type { Config, WrittenRule } from '@molecule/gates-core/config';
import { compilePathGlob, type InvalidPattern } from '@molecule/gates-core/model';
import { configError, type ConfigFile, type KeyPath } from '@molecule/gates-core/yaml-config';
import { anyLineTest, literalTest, spellingsOf } from './line-rule';
import { compileRegex, type Flaw, type LineTest } from './regex/compile';

type Test = (text: string) => boolean;

export interface Rule {
  readonly id: string;
  readonly message: string;
  readonly secret: boolean;
  readonly place: Place;
  /** Whether `include` and `exclude` leave this path to the rule. */
  readonly covers: Test;
  readonly bans: 'paths' | 'lines';
  /** Of a path or of a line, as `bans` says. */
  readonly matches: Test;
  /** Of many lines at once: `false` only if none of them matches. */
  readonly mayMatch: Test;
  readonly flaw?: Flaw;
}

export interface Exemption {
  readonly file: string;
  readonly rule: Rule;
  readonly place: Place;
}

export interface Policy {
  readonly rules: readonly Rule[];
  readonly exemptions: readonly Exemption[];
}

type Locate = (...path: KeyPath) => Place;

const isEmpty: InvalidPattern = { invalid: 'it is empty. Fill it in, or remove it' };

export function appliesTo(path: string, rule: Rule, { exemptions }: Policy): boolean {
  return rule.covers(path) && !exemptions.some((exemption) => exemption.file === path && exemption.rule === rule);
}

/** Throws a config error for whatever would make a rule or an exemption do nothing. */
export function policyOf({ value, placeOf }: ConfigFile<Config>): Policy {
  const { rules: written = [], exemptions = [] } = value['forbidden-patterns'] ?? {};
  // Without the excerpt: the line may spell a secret.
  const at: Locate = (...path) => ({ ...placeOf(['forbidden-patterns', ...path]), excerpt: undefined });
  const ids = written.map(({ id }) => id);
  const rules = written.map((rule, index) => {
    if (ids.indexOf(rule.id) < index) fail(at('rules', index, 'id'), `two rules have the id "${rule.id}". Rename one.`);
    return compileRule(rule, (...path) => at('rules', index, ...path));
  });
  return {
    rules,
    exemptions: exemptions.map(({ file, rule: id }, index) => {
      const advice = ids.length > 0 ? `Did you mean "${nearest(id, ids)}"?` : 'Remove the exemption.';
      return {
        file: posix.join('.', file.trim()),
        rule:
          rules.find((rule) => rule.id === id.trim()) ??
          fail(at('exemptions', index, 'rule'), `no rule has the id "${id}". ${advice}`),
        place: at('exemptions', index),
      };
    }),
  };
}

function compileRule(rule: WrittenRule, at: Locate): Rule {
  const { id, message, secret, text, regex, paths, include, 'ignore-case': ignoresCase } = rule;
  const bansLines = text.length + regex.length > 0;
  if (!bansLines && paths.length === 0)
    fail(at(), `the rule "${id}" bans nothing. Give it "text", "regex" or "paths".`);
  if (bansLines && paths.length > 0) {
    fail(at('paths'), '"paths" bans files, and needs a rule of its own. To say where text is banned, write "include".');
  }

  type Key = 'text' | 'regex' | 'paths' | 'include' | 'exclude';
  const compiled = <T extends object>(key: Key, compile: (entry: string) => T | InvalidPattern): T[] =>
    rule[key].flatMap((written, index) =>
      spellingsOf(written).map((entry) => {
        const test = entry === '' ? isEmpty : compile(entry);
        return 'invalid' in test ? fail(at(key, index), `"${key}" of the rule "${id}": ${test.invalid}.`) : test;
      }),
    );
  const anyGlob = (key: Key, folded = (path: string): string => path): Test => {
    const tests = compiled(key, (glob) => compileGlob(folded(glob)));
    return (path) => spellingsOf(folded(path)).some((spelling) => tests.some((test) => test(spelling)));
  };
  const [isIncluded, isExcluded] = [anyGlob('include'), anyGlob('exclude')];
  const isBannedPath = anyGlob('paths', (path) => (ignoresCase ? path.toLowerCase() : path));
  const lineTest = anyLineTest([
    ...compiled('text', (entry) => onOneLine(entry, (banned) => literalTest(banned, ignoresCase))),
    ...compiled('regex', (entry) => onOneLine(entry, (source) => compileRegex(source, ignoresCase))),
  ]);
  return {
    id,
    message: message.trim().replace(/\s+/g, ' '),
    secret,
    place: at(),
    covers: (path) => (include.length === 0 || isIncluded(path)) && !isExcluded(path),
    bans: bansLines ? 'lines' : 'paths',
    ...lineTest,
    ...(!bansLines && { matches: isBannedPath }),
  };
}

function compileGlob(glob: string): Test | InvalidPattern {
  if (glob.trim() === '') return isEmpty;
  if (/^\s*!/.test(glob)) return { invalid: 'a leading ! does not exclude files here; list the files under "exclude"' };
  return compilePathGlob(glob, { namesAtAnyDepth: true });
}

/** A YAML block ends in a line break that nobody means. */
function onOneLine(entry: string, compile: (line: string) => LineTest | InvalidPattern): LineTest | InvalidPattern {
  const line = entry.replace(/(?<=.)\n$/, '');
  return line.includes('\n') ? { invalid: 'files are matched line by line. Write one line, or a list' } : compile(line);
}

function fail(place: Place, message: string): never {
  throw configError({ place, message });
}
