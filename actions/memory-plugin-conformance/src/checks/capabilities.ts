import { isDeepStrictEqual } from 'node:util';
import { inferred, must, should, withCapability, type Check } from '../check';
import { search, writeMemory } from '../requests';
import { first, including, isInstant, rowWhere, without } from '../rows';
import type { Fields } from '../shapes';
import { memory, type Trial } from '../trial';
import { forgetAs } from './forgetting';
import { onlyFrom } from './search';

const query = 'xylophone';
const matching = (rest: string): Fields => ({ content: `the ${query} ${rest}` });
const propagation = { scope: 'team', hops: [1, 2.5, { deep: { on: true, off: null } }] };
const hour = 3600;

/** A write that the check is about. Gives the memory's id. */
async function accepted(trial: Trial, namespace: string, fields: Fields): Promise<string> {
  return String((await trial.expect(writeMemory(namespace, memory(fields)), 201)).fields.id);
}

/** Vectors for different seeds point in different directions. */
function vector({ bench }: Trial, seed: number): number[] {
  return Array.from({ length: bench.embeddingDimension }, (_, at) => Number(Math.cos(seed * (at + 1)).toFixed(3)));
}

const fts = withCapability('fts', [
  must('C1', 'a query of one word finds the memory that holds it', async (trial) => {
    const name = await trial.namespace();
    await trial.finds({ namespaces: [name], query }, including(await trial.stored(name, matching('is in tune'))));
  }),
  inferred('C1', 'a query leaves out unrelated memories', async (trial) => {
    const name = await trial.namespace();
    await trial.stored(name, matching('is in tune'));
    await trial.finds({ namespaces: [name], query }, without(await trial.stored(name)));
  }),
  must('C2', 'namespaces, kinds and forgetting hold with a query', async (trial) => {
    const [a, b] = [await trial.namespace(), await trial.namespace()];
    await trial.stored(b, matching('is elsewhere'));
    const summary = await trial.stored(a, { ...matching('is summed up'), kind: 'summary' });
    const fact = await trial.stored(a, matching('is in tune'));
    await trial.finds({ namespaces: [a], query, kinds: ['fact'] }, including(fact));
    await trial.finds({ namespaces: [a], query, kinds: ['fact'] }, without(summary));
    await trial.finds({ namespaces: [a], query }, onlyFrom(a));
    await trial.given(forgetAs(a, fact));
    await trial.finds({ namespaces: [a], query }, without(fact));
  }),
]);

const ttl = withCapability('ttl', [
  must('C3', 'a memory that expires in an hour is listed', async (trial) => {
    const name = await trial.namespace();
    await trial.lists(name, including(await accepted(trial, name, { expires_at: trial.inSeconds(hour) })));
  }),
  inferred('C3', 'a memory is listed with its expires_at', async (trial) => {
    const [name, expires_at] = [await trial.namespace(), trial.inSeconds(hour)];
    const id = await trial.stored(name, { expires_at });
    const wanted = rowWhere(id, `expires_at ${expires_at}`, (row) => isInstant(row.expires_at, expires_at));
    await trial.lists(name, wanted);
  }),
  must('C4', 'a memory is no longer found once it has expired', async (trial) => {
    const name = await trial.namespace();
    const id = await accepted(trial, name, { ...matching('fades'), expires_at: trial.inSeconds(1) });
    await trial.bench.clock.sleep(3000);
    await trial.stored(name);
    await trial.lists(name, without(id));
    if (trial.bench.capabilities.includes('fts')) await trial.finds({ namespaces: [name], query }, without(id));
  }),
  inferred('C4', 'a memory that has already expired is refused or never listed', async (trial) => {
    const name = await trial.namespace();
    const written = await trial.expect(writeMemory(name, memory({ expires_at: trial.inSeconds(-hour) })), 201, 400);
    if (written.status === 400) return;
    await trial.stored(name);
    await trial.lists(name, without(String(written.fields.id)));
  }),
]);

const pin = withCapability('pin', [
  must('C5', 'a pin is read back, and a memory without one is not pinned', async (trial) => {
    const name = await trial.namespace();
    const pinned = rowWhere(await accepted(trial, name, { pin: true }), 'pin true', (row) => row.pin === true);
    await trial.lists(name, pinned);
    const plain = rowWhere(await trial.stored(name), 'pin false or absent', (row) => (row.pin ?? false) === false);
    await trial.lists(name, plain);
  }),
  should('C6', 'a pinned memory is listed before newer ones', async (trial) => {
    const name = await trial.namespace();
    const id = await trial.stored(name, { pin: true });
    await trial.stored(name);
    await trial.stored(name);
    await trial.lists(name, first(id));
  }),
]);

const propagating = withCapability('propagation', [
  must('C7', 'propagation comes back as it was written', async (trial) => {
    const name = await trial.namespace();
    const id = await accepted(trial, name, { propagation });
    const isSame = (row: Fields): boolean => isDeepStrictEqual(row.propagation, propagation);
    await trial.lists(name, rowWhere(id, `propagation ${JSON.stringify(propagation)}`, isSame));
  }),
]);

const embedding = withCapability('embedding', [
  must('C8', 'a vector is accepted in a write and in a search, which keeps to its namespaces', async (trial) => {
    const [a, b, embedding] = [await trial.namespace(), await trial.namespace(), vector(trial, 1)];
    await accepted(trial, a, { embedding });
    await trial.stored(b, { embedding });
    await trial.finds({ namespaces: [a], embedding }, onlyFrom(a));
  }),
  inferred('C9', 'the identical vector ranks first, unless the plugin computes its own', async (trial) => {
    const name = await trial.namespace();
    await trial.stored(name, { embedding: vector(trial, 2) });
    const id = await trial.stored(name, { embedding: vector(trial, 1) });
    await trial.stored(name, { embedding: vector(trial, 3) });
    await trial.finds({ namespaces: [name], embedding: vector(trial, 1) }, first(id));
  }),
]);

const fieldCapabilities = ['ttl', 'pin', 'propagation', 'embedding'] as const;

const absent: Check[] = [
  {
    ...should('C10', 'without fts, a query is ignored and not refused', async (trial) => {
      const name = await trial.namespace();
      await trial.finds({ namespaces: [name], query }, including(await trial.stored(name, matching('is in tune'))));
    }),
    unless: ({ capabilities }) => (capabilities.includes('fts') ? 'the plugin states every capability' : undefined),
  },
  {
    ...inferred('C10', 'the fields of an absent capability are ignored and not refused', async (trial) => {
      const [name, embedding] = [await trial.namespace(), vector(trial, 1)];
      const fields = {
        ttl: { expires_at: trial.inSeconds(hour) },
        pin: { pin: true },
        propagation: { propagation },
        embedding: { embedding },
      };
      const lacking = fieldCapabilities.filter((capability) => !trial.bench.capabilities.includes(capability));
      const writes = lacking.map((capability) => writeMemory(name, memory(fields[capability])));
      await trial.expectEach(writes, 201);
      if (lacking.includes('embedding')) await trial.expect(search({ namespaces: [name], embedding }), 200);
    }),
    unless: ({ capabilities }) =>
      fieldCapabilities.every((name) => capabilities.includes(name)) ? 'the plugin states every capability' : undefined,
  },
];

export const capabilityChecks: readonly Check[] = [...fts, ...ttl, ...pin, ...propagating, ...embedding, ...absent];
