import { posix } from 'node:path';
import { messageOf, nearest, type Place } from '@molecule/gates-core/base';
import type { Config, WrittenRule } from '@molecule/gates-core/config';
import { compilePathGlob, type InvalidPattern } from '@molecule/gates-core/model';
import { configError, type ConfigFile, type KeyPath } from '@molecule/gates-core/yaml-config';
import { RE2JS } from 're2js';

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
  const anyOf = (key: Key, compile: (entry: string) => Test | InvalidPattern): Test => {
    const tests = rule[key].map((entry, index) => {
      const test = entry === '' ? isEmpty : compile(entry);
      return 'invalid' in test ? fail(at(key, index), `"${key}" of the rule "${id}": ${test.invalid}.`) : test;
    });
    return (candidate) => tests.some((test) => test(candidate));
  };
  const folded = (words: string): string => (ignoresCase ? words.toLowerCase() : words);
  const [isIncluded, isExcluded] = [anyOf('include', compileGlob), anyOf('exclude', compileGlob)];
  const isBannedPath = anyOf('paths', (glob) => compileGlob(folded(glob)));
  const holdsText = anyOf('text', (entry) => onOneLine(folded(entry), (banned) => (line) => line.includes(banned)));
  const fitsRegex = anyOf('regex', (entry) => onOneLine(entry, (source) => compileRegex(source, ignoresCase)));
  return {
    id,
    message: message.trim().replace(/\s+/g, ' '),
    secret,
    place: at(),
    covers: (path) => (include.length === 0 || isIncluded(path)) && !isExcluded(path),
    bans: bansLines ? 'lines' : 'paths',
    matches: bansLines ? (line) => holdsText(folded(line)) || fitsRegex(line) : (path) => isBannedPath(folded(path)),
  };
}

function compileGlob(glob: string): Test | InvalidPattern {
  if (glob.trim() === '') return isEmpty;
  if (/^\s*!/.test(glob)) return { invalid: 'a leading ! takes nothing back here; list the files under "exclude"' };
  return compilePathGlob(glob, { namesAtAnyDepth: true });
}

/** A YAML block ends in a line break that nobody means. */
function onOneLine(entry: string, compile: (line: string) => Test | InvalidPattern): Test | InvalidPattern {
  const line = entry.replace(/(?<=.)\n$/, '');
  return line.includes('\n') ? { invalid: 'files are matched line by line. Write one line, or a list' } : compile(line);
}

function compileRegex(source: string, ignoresCase: boolean): Test | InvalidPattern {
  try {
    const expression = RE2JS.compile(source, ignoresCase ? RE2JS.CASE_INSENSITIVE : 0);
    return (line) => expression.test(line);
  } catch (error) {
    // RE2 ends its message with a piece of the expression, which may be a secret.
    const cause = messageOf(error).replace(/^.*?error parsing regexp: |: `.*/gs, '');
    return { invalid: `${cause}. Write it in RE2 syntax, which has no look-around and no back-references` };
  }
}

function fail(place: Place, message: string): never {
  throw configError({ place, message });
}
