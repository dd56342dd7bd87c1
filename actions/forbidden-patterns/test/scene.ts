import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

export const CONFIG = '.gitea/gates.yaml';
export const secret = `acme_${'0f'.repeat(16)}`;

export const oldPath = { id: 'old-path', message: 'use new/lib', text: 'old/lib' };
export const token = { id: 'token', message: 'no tokens', regex: 'acme_[0-9a-f]{32}', secret: true };
export const notes = { id: 'notes', message: 'no notes', paths: ['/notes/'] };

/** One rule or exemption a line: the first rule is on line 3. */
export function configOf(rules: object[], exemptions: object[] = []): Files {
  const entries = (items: object[]) => items.map((item) => `    - ${JSON.stringify(item)}\n`).join('');
  return { [CONFIG]: `forbidden-patterns:\n  rules:\n${entries(rules)}  exemptions:\n${entries(exemptions)}` };
}

export function judgeChange(base: Files, head: Files, flags = {}) {
  const git = tempRepo(base);
  git.commit(head, { branch: 'topic' });
  return runGate(gate, { dir: git.dir, flags });
}

export function placesIn(report): string[] {
  return report.findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`);
}
