import { randomUUID } from 'node:crypto';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterTests } from '@molecule/gates-testkit/cleanup';
import { listenOnLoopback } from '@molecule/gates-testkit/http';
import type { Json } from '@molecule/gates-testkit/recordings';

export const everyCapability = ['embedding', 'fts', 'ttl', 'pin', 'propagation'];

export interface Call {
  operation: 'health' | 'put' | 'patch' | 'delete' | 'write' | 'search' | 'forget' | 'unknown';
  /** The namespace or the id in the path. */
  name: string;
  body: Json;
  headers: IncomingHttpHeaders;
}

export interface Reply {
  status: number;
  body?: Json;
  headers?: Record<string, string>;
}

/** Stands in front of the conforming plugin. What it does not answer is answered as usual. */
export type Fault = (call: Call, plugin: TestPlugin) => Reply | 'drop' | 'stall' | undefined | void;

const routes = {
  health: /^GET \/v1\/health$/,
  put: /^PUT \/v1\/namespaces\/([^/]+)$/,
  patch: /^PATCH \/v1\/namespaces\/([^/]+)$/,
  delete: /^DELETE \/v1\/namespaces\/([^/]+)$/,
  write: /^POST \/v1\/namespaces\/([^/]+)\/memories$/,
  search: /^POST \/v1\/search$/,
  forget: /^DELETE \/v1\/memories\/([^/]+)$/,
};
const codes = { 400: 'bad_request', 403: 'forbidden', 404: 'not_found', 500: 'internal', 503: 'unavailable' };
export const refusal = (status: keyof typeof codes): Reply => ({
  status,
  body: { code: codes[status], message: 'no' },
});

const isName = (name) => typeof name === 'string' && name.length <= 256 && /^[a-z]+:[\w:.-]+$/.test(name);
const isUuid = (id) => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(id);
const isTime = (time) => !Number.isNaN(Date.parse(time));
const isMap = (value) => typeof value === 'object' && !Array.isArray(value);
const isKind = (kind) => ['fact', 'summary', 'checkpoint'].includes(kind);
const isVector = (value) => Array.isArray(value) && value.every(Number.isFinite);
const optional = (value, isValid) => value === undefined || value === null || isValid(value);
const dot = (a = [], b = []) => a.reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);

/** A plugin that keeps to the contract, in memory. */
export class TestPlugin {
  url = '';
  capabilities = everyCapability;
  now = () => Date.now();
  readonly namespaces = new Map<string, Json>();
  memories: Json[] = [];
  readonly calls: Call[] = [];

  answer(call: Call): Reply {
    return call.operation === 'unknown' ? { status: 404 } : this[call.operation](call);
  }

  health(): Reply {
    return { status: 200, body: { status: 'ok', version: '1.0.0', capabilities: this.capabilities } };
  }

  put({ name, body: { kind, metadata, expires_at } }: Call): Reply {
    const isValid = ['workspace', 'team', 'org', 'custom'].includes(kind) && optional(metadata, isMap);
    if (!isName(name) || !isValid || !optional(expires_at, isTime)) return refusal(400);
    const created_at = this.namespaces.get(name)?.created_at ?? new Date(this.now()).toISOString();
    this.namespaces.set(name, { name, kind, metadata, expires_at, created_at });
    return { status: 200, body: this.namespaces.get(name) };
  }

  patch({ name, body }: Call): Reply {
    if (!isName(name) || !(body.metadata || body.expires_at)) return refusal(400);
    if (!this.namespaces.has(name)) return refusal(404);
    return { status: 200, body: Object.assign(this.namespaces.get(name), body) };
  }

  delete({ name }: Call): Reply {
    if (!isName(name)) return refusal(400);
    this.memories = this.memories.filter((row) => row.namespace !== name);
    return this.namespaces.delete(name) ? { status: 204 } : refusal(404);
  }

  write({ name, body }: Call): Reply {
    const isComplete = body.content?.trim() && isKind(body.kind) && ['agent', 'runtime', 'user'].includes(body.source);
    const isTyped =
      optional(body.id, isUuid) && optional(body.expires_at, isTime) && optional(body.embedding, isVector);
    if (!isName(name) || !isComplete || !isTyped || typeof (body.pin ?? false) !== 'boolean') return refusal(400);
    if (!this.namespaces.has(name)) return refusal(404);
    const id = body.id ?? randomUUID();
    const row = { pin: false, ...body, id, namespace: name, created_at: new Date(this.now()).toISOString() };
    this.memories = [row, ...this.memories.filter((other) => other.id !== id)];
    return { status: 201, body: { id, namespace: name } };
  }

  search({ body: { namespaces, kinds, query, embedding, limit = 20 } }: Call): Reply {
    const isValid = namespaces?.length > 0 && namespaces.every(isName) && (kinds ?? []).every(isKind);
    if (!isValid || limit < 1 || limit > 100) return refusal(400);
    const memories = this.memories
      .filter((row) => namespaces.includes(row.namespace) && (kinds?.includes(row.kind) ?? true))
      .filter((row) => !query || !this.capabilities.includes('fts') || row.content.includes(query))
      .filter((row) => !row.expires_at || Date.parse(row.expires_at) > this.now())
      .sort((a, b) => dot(embedding, b.embedding) - dot(embedding, a.embedding) || b.pin - a.pin);
    return { status: 200, body: { memories: memories.slice(0, limit) } };
  }

  forget({ name: id, body: { requested_by_namespace: namespace } }: Call): Reply {
    if (!isName(namespace) || !isUuid(id)) return refusal(400);
    const row = this.memories.find((candidate) => candidate.id === id);
    if (row?.namespace !== namespace) return refusal(row ? 403 : 404);
    this.memories = this.memories.filter((other) => other !== row);
    return { status: 204 };
  }
}

function parsed(json: string): Json {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}

export async function startPlugin(fault?: Fault): Promise<TestPlugin> {
  const plugin = new TestPlugin();
  const server = createServer(async (request, response) => {
    const line = `${request.method} ${request.url}`;
    const [operation = 'unknown', route] = Object.entries(routes).find(([, known]) => known.test(line)) ?? [];
    const name = decodeURIComponent(route?.exec(line)?.[1] ?? '');
    const call = { operation, name, body: parsed(await text(request)), headers: request.headers } as Call;
    plugin.calls.push(call);
    const reply = fault?.(call, plugin) ?? plugin.answer(call);
    if (reply === 'drop') request.socket.destroy();
    if (typeof reply === 'string') return;
    const type = reply.body && { 'content-type': 'application/json' };
    response.writeHead(reply.status, { date: new Date(plugin.now()).toUTCString(), ...type, ...reply.headers });
    response.end(reply.body && JSON.stringify(reply.body));
  });
  plugin.url = await listenOnLoopback(server);
  afterTests(() => server.close().closeAllConnections());
  return plugin;
}
