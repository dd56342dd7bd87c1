import { BlockList, isIP } from 'node:net';
import { CouldNotCheck } from '../../base/errors';

type Variables = Readonly<Record<string, string | undefined>>;

const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$|\.$/g, '');
const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** `range` is an address, or a network such as `10.0.0.0/8`. A name is never looked up. */
function isInRange(host: string, range: string): boolean {
  const [, written = '', bits] = /^(.*?)(?:\/(\d+))?$/.exec(range) ?? [];
  const address = written.replace(/^\[|\]$/g, '');
  const size = isIP(address) === 6 ? 128 : 32;
  if (!isIP(host) || !isIP(address) || Number(bits ?? size) > size) return false;
  const list = new BlockList();
  list.addSubnet(address, Number(bits ?? size), familyOf(address));
  return list.check(host, familyOf(host));
}

export function isLoopback(server: URL): boolean {
  const host = hostOf(server);
  return /(^|\.)localhost$/.test(host) || ['127.0.0.0/8', '::1'].some((range) => isInRange(host, range));
}

function isCoveredBy(server: URL, entry: string): boolean {
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port !== undefined && port !== (server.port || (server.protocol === 'https:' ? '443' : '80'))) return false;
  const host = hostOf(server);
  if (name === '*') return true;
  return isIP(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}

/** Whether the server must be reached without a proxy, whichever is set. */
export function bypassesProxy(server: URL, env: Variables = process.env): boolean {
  const entries = (env.no_proxy || env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
  return isLoopback(server) || entries.some((entry) => isCoveredBy(server, entry));
}

/** The proxy that the environment names for this server. */
export function proxyFor(server: URL, env: Variables = process.env): URL | undefined {
  const lower = server.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const variable = [lower, lower.toUpperCase()].find((name) => env[name]?.trim());
  if (!variable || bypassesProxy(server, env)) return undefined;
  const given = env[variable]?.trim() ?? '';
  const written = given.includes('://') ? given : `http://${given}`;
  if (URL.canParse(written) && /^https?:\/\//i.test(written)) return new URL(written);
  // The value may hold a password, so it is not repeated.
  throw new CouldNotCheck(
    `${variable} is not the address of an HTTP proxy. Write it as http://proxy.example.com:3128, or add ${server.hostname} to NO_PROXY.`,
  );
}
