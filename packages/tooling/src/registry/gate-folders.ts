import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export interface GateFolder {
  readonly command: string;
  /** Its folder under `actions/`, if it is an action too. */
  readonly action?: string;
  /** The folder that holds its `gate.ts`, from the root. */
  readonly source: string;
}

const shortNames: Readonly<Record<string, string>> = { 'protection-audit': 'audit' };

/** `--help` starts with the commands of daily use. Every other one follows by its name. */
const leading = ['check', 'audit', 'fix', 'protect', 'contexts', 'explain', 'history', 'rules', 'init', 'update'];

export function findGateFolders(root: string): GateFolder[] {
  const namesIn = (folder: string): string[] => readdirSync(join(root, folder)).sort();
  const folders: GateFolder[] = [
    ...namesIn('actions').map((action) => ({
      command: shortNames[action] ?? action,
      action,
      source: `actions/${action}/src`,
    })),
    ...namesIn('packages/cli/src').map((command) => ({ command, source: `packages/cli/src/${command}` })),
  ];
  const rank = ({ command }: GateFolder): number =>
    leading.includes(command) ? leading.indexOf(command) : leading.length;
  return folders.filter(({ source }) => existsSync(join(root, source, 'gate.ts'))).sort((a, b) => rank(a) - rank(b));
}
