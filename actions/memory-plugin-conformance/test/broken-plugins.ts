import { randomUUID } from 'node:crypto';
import type { Json } from '@molecule/gates-testkit/recordings';
import { refusal, type Call, type Fault, type Reply, type TestPlugin } from './plugin';

type Operation = Call['operation'];

const on =
  (operation: Operation, fault: Fault): Fault =>
  (call, plugin) =>
    call.operation === operation ? fault(call, plugin) : undefined;

/** Acts as if the request had held these fields. */
const reading = (operation: Operation, change: (body: Json, plugin: TestPlugin) => Json | false): Fault =>
  on(operation, (call, plugin) => plugin.answer({ ...call, body: { ...call.body, ...change(call.body, plugin) } }));

/** Changes the body of a success. */
export const saying = (operation: Operation, change: (body: Json) => Json | false): Fault =>
  on(operation, (call, plugin) => {
    const reply = plugin.answer(call);
    return reply.status < 300 ? { ...reply, body: { ...reply.body, ...change(reply.body) } } : reply;
  });

const listing = (change: (row: Json) => Json): Fault =>
  saying('search', ({ memories }) => ({ memories: memories.map((row) => ({ ...row, ...change(row) })) }));

const instead = (operation: Operation, status: number, other: Reply): Fault =>
  on(operation, (call, plugin) => {
    const reply = plugin.answer(call);
    return reply.status === status ? other : reply;
  });

const refusing = (operation: Operation, when: (call: Call, plugin: TestPlugin) => unknown): Fault =>
  on(operation, (call, plugin) => (when(call, plugin) ? refusal(400) : undefined));

const everyName = (plugin: TestPlugin) => ({ namespaces: [...plugin.namespaces.keys()] });
const everyRefusal =
  (change: Partial<Reply>): Fault =>
  (call, plugin) => {
    const reply = plugin.answer(call);
    return reply.status >= 400 ? { ...reply, ...change } : reply;
  };

/** One plugin for each must, which breaks that must. */
export const breakingMusts: Record<string, Fault> = {
  H1: saying('health', () => ({ version: 1 })),
  H4: saying('health', () => ({ status: 'degraded' })),
  N1: saying('put', ({ kind }) => kind === 'org' && { kind: 'team' }),
  N2: refusing('put', ({ name }, plugin) => plugin.namespaces.has(name)),
  N4: refusing('put', ({ body }) => body.expires_at),
  N6: refusing('put', ({ name }) => name.length === 256),
  N7: (call, plugin) => plugin.answer({ ...call, name: call.name.slice(0, 256) }),
  N8: reading('put', ({ kind }) => ({ kind: kind || 'custom' })),
  U1: saying('patch', () => ({ metadata: null })),
  U2: saying('patch', () => ({ expires_at: '2001-01-01T00:00:00Z' })),
  U3: reading('patch', ({ metadata }) => metadata && { expires_at: undefined }),
  U6: instead('patch', 404, refusal(500)),
  D1: instead('delete', 204, { status: 200, body: {} }),
  D2: instead('delete', 404, { status: 204 }),
  D3: on('delete', () => ({ status: 204 })),
  D4: on('delete', ({ name }, plugin) => (plugin.namespaces.delete(name) ? { status: 204 } : undefined)),
  D5: on('delete', ({ name }, plugin) => {
    plugin.memories = plugin.memories.filter((row) => !row.namespace.startsWith(name));
  }),
  W1: saying('write', () => ({ id: '17' })),
  W2: refusing('write', ({ body }) => body.source === 'runtime'),
  W3: listing(() => ({ source: 'agent' })),
  W4: reading('write', (body, { memories }) => ({ id: memories.find((row) => row.content === body.content)?.id })),
  W5: reading('write', () => ({ id: undefined })),
  W6: reading('write', ({ id }, { memories }) => memories.find((row) => row.id === id)),
  W7: reading('write', ({ id }, { memories }) => memories.some((row) => row.id === id) && { id: randomUUID() }),
  W8: reading('write', ({ source }) => ({ source: source ?? 'agent' })),
  W10: reading('write', ({ pin }) => ({ pin: Boolean(pin) })),
  W11: on('write', (call, plugin) => void plugin.put({ ...call, body: { kind: 'custom' } })),
  S1: listing(() => ({ created_at: '2026-01-01 10:00:00' })),
  S2: saying('search', ({ memories }) => memories.length === 0 && { memories: null }),
  S3: reading('search', (_body, plugin) => everyName(plugin)),
  S4: reading('search', ({ namespaces }) => ({ namespaces: namespaces?.slice(0, 1) })),
  S5: reading('search', ({ kinds }) => ({ kinds: kinds?.slice(0, 1) })),
  S6: reading('search', ({ limit, namespaces }) => limit < 9 && { limit: limit * namespaces.length }),
  S7: reading('search', ({ limit = 100 }) => ({ limit })),
  S8: reading('search', ({ limit }) => limit > 100 && { limit: 100 }),
  F1: on('forget', () => ({ status: 204 })),
  F2: instead('forget', 404, { status: 204 }),
  C1: reading('search', ({ query }) => query && { query: query.toUpperCase() }),
  C2: reading('search', ({ query }) => query && { kinds: undefined }),
  C3: reading('write', ({ expires_at }) => expires_at && { expires_at: '2001-01-01T00:00:00Z' }),
  C4: reading('write', () => ({ expires_at: undefined })),
  C5: listing(() => ({ pin: false })),
  C7: listing(({ propagation }) => ({ propagation: { scope: propagation?.scope } })),
  C8: reading('search', ({ embedding }, plugin) => embedding && everyName(plugin)),
  'error-shape': everyRefusal({ body: { error: 'no' } }),
  'media-type': everyRefusal({ headers: { 'content-type': 'text/plain' } }),
};

/** The same for each should, inference, and inferred part of a must. */
export const breakingTheRest: Record<string, Fault> = {
  H2: saying('health', ({ capabilities }) => ({ capabilities: [...capabilities, 'graph'] })),
  H3: saying('health', () => ({ version: '0.9.0' })),
  N3: on('put', (call, plugin) => void plugin.delete(call)),
  N4: saying('put', () => ({ metadata: undefined })),
  N5: reading('put', ({ metadata }, { namespaces }) => ({ metadata: { ...[...namespaces.values()][0], ...metadata } })),
  U4: reading('patch', ({ metadata = null }) => ({ metadata })),
  U5: refusing('patch', ({ body }) => JSON.stringify(body.metadata) === '{}'),
  U7: instead('patch', 400, refusal(404)),
  D6: instead('delete', 400, refusal(404)),
  W4: refusing('write', ({ body }) => body.id === null),
  W9: reading('write', ({ content }) => content && !content.trim() && { content: 'blank' }),
  W12: on('write', ({ name, body }, plugin) => {
    if (body.kind === 'rumour') plugin.memories.push({ ...plugin.memories[0], id: randomUUID(), namespace: name });
  }),
  W13: reading('write', ({ content }) => ({ content: content?.replace(/sk-\w+/, '[redacted]') })),
  W14: on('write', (_call, { memories }) => (memories.length > 50 ? 'drop' : undefined)),
  S9: reading('search', ({ namespaces }) => ({ namespaces: namespaces?.filter((name) => name.includes(':')) })),
  S10: on('search', ({ body }) => (body.limit === 0 ? refusal(500) : undefined)),
  S11: refusing('search', ({ body }, plugin) => !plugin.namespaces.has(body.namespaces?.[0])),
  F3: instead('forget', 403, { status: 204 }),
  F4: instead('forget', 400, refusal(404)),
  F5: on('forget', ({ name }) => (name.includes('-') ? undefined : refusal(500))),
  C1: reading('search', () => ({ query: undefined })),
  C3: listing(() => ({ expires_at: null })),
  C4: reading('write', ({ expires_at }, plugin) => Date.parse(expires_at) < plugin.now() && { expires_at: null }),
  C6: saying('search', ({ memories }) => ({ memories: memories.toSorted((a, b) => a.pin - b.pin) })),
  C9: reading('search', () => ({ embedding: undefined })),
  C10: (call, plugin) => {
    plugin.capabilities = [];
    return call.body.query ? refusal(400) : undefined;
  },
  'error-code': everyRefusal({ body: { code: 'internal', message: 'no' } }),
};
