import { shortened } from '@molecule/gates-core/base';
import type { Policy } from './policy';

const longestExcerpt = 200;
const mask = '***';

/** Every secret rule counts here, wherever it applies: another rule's finding must not give the secret away. */
function holdsSecret(text: string, { rules }: Policy): boolean {
  return rules.some(({ secret, bans, matches }) => secret && bans === 'lines' && matches(text));
}

export function printableLine(line: string, policy: Policy): string | undefined {
  return holdsSecret(line, policy) ? undefined : shortened(line, longestExcerpt);
}

export function printablePath(path: string, policy: Policy): string {
  if (!holdsSecret(path, policy)) return path;
  const names = path.split('/').map((name) => (holdsSecret(name, policy) ? mask : name));
  return holdsSecret(names.join('/'), policy) ? mask : names.join('/');
}
