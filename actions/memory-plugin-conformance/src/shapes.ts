import * as v from 'valibot';

export const capabilities = ['embedding', 'fts', 'ttl', 'pin', 'propagation'] as const;
export const namespaceKinds = ['workspace', 'team', 'org', 'custom'] as const;
export const memoryKinds = ['fact', 'summary', 'checkpoint'] as const;
export const memorySources = ['agent', 'runtime', 'user'] as const;

export type Capability = (typeof capabilities)[number];
export type Fields = Readonly<Record<string, unknown>>;
export type SuccessShape = v.GenericSchema;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const object = v.custom(isObject, 'an object');
const uuid = v.pipe(v.string(), v.uuid('a UUID'));
// valibot's own timestamp is ISO 8601's, which also allows a blank for the T and an offset without minutes.
const rfc3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
const timestamp = v.pipe(
  v.string(),
  v.check((text) => rfc3339.test(text) && !Number.isNaN(Date.parse(text)), 'an RFC 3339 time'),
);

export const healthShape = v.object({
  status: v.picklist(['ok', 'degraded']),
  version: v.string(),
  capabilities: v.array(v.string()),
});

export const errorShape = v.object({
  code: v.picklist(['bad_request', 'not_found', 'forbidden', 'internal', 'unavailable']),
  message: v.string(),
  details: v.nullish(object),
});

export const namespaceShape = v.object({
  name: v.string(),
  kind: v.picklist(namespaceKinds),
  created_at: timestamp,
  expires_at: v.nullish(timestamp),
  metadata: v.nullish(object),
});

export const receiptShape = v.object({ id: uuid, namespace: v.string() });

const memory = v.object({
  id: uuid,
  namespace: v.string(),
  content: v.string(),
  kind: v.picklist(memoryKinds),
  source: v.picklist(memorySources),
  created_at: timestamp,
  expires_at: v.nullish(timestamp),
  propagation: v.nullish(object),
  pin: v.optional(v.boolean()),
  score: v.nullish(v.number()),
});

/** `null` for an empty list is left to S2, so that one fault is one finding. */
export const memoriesShape = v.object({ memories: v.nullish(v.array(memory)) });

/** What the shape asks for and `json` lacks, or `undefined` if it fits. */
export function lackOf(shape: v.GenericSchema, json: unknown): string | undefined {
  if (!isObject(json)) return 'a JSON object';
  const [issue] = v.safeParse(shape, json, { abortEarly: true }).issues ?? [];
  if (!issue) return undefined;
  const field = v.getDotPath(issue);
  if (issue.input === undefined) return `the field ${field}`;
  return `${issue.message.startsWith('Invalid ') ? issue.expected : issue.message} in ${field}`;
}
