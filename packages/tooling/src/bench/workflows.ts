import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasWorkflowSuffix } from '@molecule/gates-core/model';
import { inMegabytes } from './figures';

/** Each file's text by its path, in the order of the paths. */
export type Workflows = Readonly<Record<string, string>>;

const folder = '.gitea/workflows';

export function readWorkflows(repo: string): Workflows {
  const names = readdirSync(join(repo, folder)).filter(hasWorkflowSuffix).sort();
  return Object.fromEntries(names.map((name) => [`${folder}/${name}`, readFileSync(join(repo, folder, name), 'utf8')]));
}

/** About 13 kB each, mostly comments and scripts, as in real repositories. They start only for changes to `branch`. */
export function generateWorkflows(count: number, branch = 'main'): Workflows {
  const ids = Array.from({ length: count }, (_, index) => String(index + 1).padStart(5, '0'));
  return Object.fromEntries(ids.map((id) => [`${folder}/service-${id}.yml`, workflow(id, branch)]));
}

export function describeWorkflows(workflows: Workflows): string {
  const texts = Object.values(workflows);
  return `${texts.length} workflows (${inMegabytes(Buffer.byteLength(texts.join('')))})`;
}

export function lines(count: number, line: (number: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index + 1)).join('\n');
}

function workflow(id: string, branch: string): string {
  const step = (number: number): string => `      - name: Part ${number}
        if: \${{ github.event_name == 'pull_request' || github.ref == 'refs/heads/${branch}' }}
        env:
          PART: '${number}'
        run: |
${lines(9, (line) => `          echo "service ${id}, part $PART, line ${line} of the script"`)}`;
  const job = (key: string, settings: string): string => `  # bp-exempt: made for the benchmark
  ${key}:
    runs-on: ubuntu-latest
    ${settings}
    steps:
${lines(4, step)}`;
  return `${lines(62, (line) => `# Line ${line} of the reasons why service ${id} is built and tested in this way.`)}
name: Service ${id}
on:
  pull_request:
    branches: [${branch}]
  push:
    branches: [${branch}]
    paths: ['services/${id}/**', '**/*.lock']
jobs:
${job('build', 'timeout-minutes: 10')}
${job('test', 'strategy: { matrix: { shard: [1, 2] } }')}
${job('package', 'needs: [build, test]')}
`;
}
