import { readFileSync } from 'node:fs';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { gate } from '../src/gate';

export const reportsDir = workspacePath('actions/tests-ran/test/reports');
export const real = (name: string) => readFileSync(`${reportsDir}/${name}`, 'utf8');

export const judgeReal = (reports: string | string[], flags = {}) =>
  runGate(gate, { dir: reportsDir, flags: { reports: [reports].flat(), ...flags } });

export const judge = (files, flags = {}) =>
  runGate(gate, { dir: tempFolder(files), flags: { reports: Object.keys(files), ...flags } });

export const rulesIn = (report): string[] =>
  report.findings.map(({ rule, subject }) => (subject ? `${rule} ${subject}` : rule));
