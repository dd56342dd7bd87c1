import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { sharedInputsFor } from '@molecule/gates-core/gate';
import { readWorkflow } from '@molecule/gates-core/model';
import { recordedVersions, resolveProfile } from '@molecule/gates-core/profile';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { parse } from 'yaml';
import { commands } from '../src/commands.generated';

const actions = readdirSync(workspacePath('actions'));
const pages = [
  'README.md',
  ...readdirSync(workspacePath('docs')).map((page) => `docs/${page}`),
  ...actions.map((name) => `actions/${name}/README.md`),
];
const textOf = (page) => readFileSync(workspacePath(page), 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^( *)\`\`\`${language}\\n(.*?)^\\1\`\`\``, 'gms'))].map((match) => match[2]);

const gates = new Map();
for (const { action, load } of Object.values(commands)) if (action) gates.set(action, (await load()).gate);

/** Every step, however deep, that uses one of our actions. */
function stepsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const [, action] = /molecule\/(?:gates\/actions\/)?([\w-]+)@/.exec(value.uses ?? '') ?? [];
  return action ? [{ action, given: Object.keys(value.with ?? {}) }] : Object.values(value).flatMap(stepsIn);
}

describe.each(pages)('%s', (page) => {
  test('gives our actions only inputs that they have, and all that they require', () => {
    const steps = blocksOf(page, 'yaml').flatMap((block) => (block.includes('molecule/') ? stepsIn(parse(block)) : []));
    const faults = steps.flatMap(({ action, given }) => {
      const gate = gates.get(action);
      if (!gate) return [`${action} is no action`];
      const inputs = new Map(
        [...Object.entries(gate.inputs), ...sharedInputsFor(gate.reads)].filter(([, { only }]) => only !== 'terminal'),
      );
      const missing = [...inputs]
        .filter(([name, { required }]) => required && !given.includes(name))
        .map(([name]) => name);
      return [...given.filter((name) => !inputs.has(name)), ...missing].map((name) => `${action}: ${name}`);
    });
    expect(faults).toEqual([]);
  });

  test('links only to files and headings that exist', () => {
    const anchorsOf = (file) =>
      [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(
      ([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return !existsSync(workspacePath(file)) || (anchor && !anchorsOf(file).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

// The page on rules shows broken workflows on purpose.
test.each(pages.filter((page) => page !== 'docs/rules.md'))('no release ignores a workflow of %s', (page) => {
  const workflows = blocksOf(page, 'yaml').filter((block) => /^on:/m.test(block) && /^jobs:/m.test(block));
  const reasons = recordedVersions.flatMap((version) =>
    workflows.flatMap(
      (workflow) =>
        readWorkflow('.gitea/workflows/a.yml', Buffer.from(workflow), resolveProfile(version).profile).reason ?? [],
    ),
  );
  expect(reasons).toEqual([]);
});

test.each(actions)('the README of %s has a workflow to paste, and the page on tokens names it', (action) => {
  const used = blocksOf(`actions/${action}/README.md`, 'yaml').flatMap((block) =>
    /^jobs:/m.test(block) ? stepsIn(parse(block)) : [],
  );
  expect(used.map((step) => step.action)).toContain(action);
  expect(textOf('docs/tokens.md')).toContain(`\`${action}\``);
});

test.each([
  ['audit', 'text', 1],
  ['fix', 'diff', 0],
])(
  'the example of %s in the README prints what the README shows, also once a server is named',
  async (name, language, code) => {
    const line = blocksOf('README.md', 'sh').find((block) => block.includes(`index.js ${name} `));
    const env = { GITEA_HOST: 'http://127.0.0.1:9', GITEA_TOKEN: 'not-a-real-token' };
    const { exitCode, stdout } = await runCli(line.trim().split(' ').slice(2), { cwd: workspacePath(), env });
    expect([exitCode, stdout]).toEqual([code, expect.stringContaining(blocksOf('README.md', language)[0])]);
  },
);
