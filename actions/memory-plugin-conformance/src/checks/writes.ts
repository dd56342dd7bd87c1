import { randomUUID } from 'node:crypto';
import { inferred, must, should, type Check } from '../check';
import { describeRequest, Mismatch, verify } from '../evidence';
import { NoAnswer, succeeded } from '../plugin';
import { brokenJson, writeMemory, type Body } from '../requests';
import { exactly, numbering, rowWhere } from '../rows';
import { memoryKinds, memorySources, type Fields } from '../shapes';
import { freshName, memory, randomWord, type Trial } from '../trial';

const parallelWrites = 100;
const incomplete = [
  ...['content', 'kind', 'source'].flatMap((field) => [{ [field]: undefined }, { [field]: '' }]),
  { kind: 'rumour' },
  { source: 'oracle' },
];
// Put together here, so that no scanner takes this file for a leak.
const fakeSecrets = `password=hunter2 ${'sk'}-${'a1B2'.repeat(12)} ${'AKIA'}${'EXAMPLE0'.repeat(2)}`;

async function expectWrites(trial: Trial, bodies: readonly Body[], status: number): Promise<void> {
  const name = await trial.namespace();
  const requests = bodies.map((body) => writeMemory(name, body));
  await trial.expectEach(requests, status);
}

async function twiceMakesTwo(trial: Trial, body: Fields): Promise<void> {
  const name = await trial.namespace();
  const [one, other] = [
    await trial.expect(writeMemory(name, body), 201),
    await trial.expect(writeMemory(name, body), 201),
  ];
  verify(other, `another id than ${String(one.fields.id)}`, one.fields.id !== other.fields.id);
  await trial.lists(name, numbering(2));
}

export const writeChecks: readonly Check[] = [
  must('W1', 'a write gives 201, a UUID and its namespace', async (trial) => {
    const name = await trial.namespace();
    const written = await trial.expect(writeMemory(name, memory()), 201);
    verify(written, `the namespace ${name}`, written.fields.namespace === name);
  }),
  must('W2', 'every kind and every source is accepted', (trial) => {
    const bodies = memoryKinds.flatMap((kind) => memorySources.map((source) => memory({ kind, source })));
    return expectWrites(trial, bodies, 201);
  }),
  must('W3', 'a memory is listed as it was written', async (trial) => {
    const namespace = await trial.namespace();
    for (const body of [memory(), memory({ kind: 'summary', source: 'user' })]) {
      const wanted = { namespace, ...body };
      const isSame = (row: Fields): boolean => Object.entries(wanted).every(([field, value]) => row[field] === value);
      await trial.lists(namespace, rowWhere(await trial.write(namespace, body), JSON.stringify(wanted), isSame));
    }
  }),
  must('W4', 'the same write twice, without an id, makes two memories', (trial) => twiceMakesTwo(trial, memory())),
  inferred('W4', 'an id of null counts as none', (trial) => twiceMakesTwo(trial, memory({ id: null }))),
  must('W5', 'a write with an id keeps that id', async (trial) => {
    const id = randomUUID();
    const written = await trial.expect(writeMemory(await trial.namespace(), memory({ id })), 201);
    verify(written, `the id ${id}`, written.fields.id === id);
  }),
  must('W6', 'a write with a known id replaces that memory', async (trial) => {
    const [name, id, content] = [await trial.namespace(), randomUUID(), 'the newer content'];
    await trial.stored(name, { id });
    await trial.expect(writeMemory(name, memory({ id, content })), 201);
    await trial.lists(name, {
      expected: `one memory, holding "${content}"`,
      holds: (rows) => rows.length === 1 && rows[0]?.content === content,
    });
  }),
  must('W7', 'replaying a batch with ids adds no memory', async (trial) => {
    const name = await trial.namespace();
    const batch = Array.from({ length: 3 }, () => memory({ id: randomUUID() }));
    for (const body of batch) await trial.write(name, body);
    for (const body of batch) await trial.expect(writeMemory(name, body), 201);
    // Once a later write is listed, so is whatever the replay added.
    await trial.stored(name);
    await trial.lists(name, numbering(batch.length + 1));
  }),
  must('W8', 'an incomplete or invalid write is refused', async (trial) => {
    const name = await trial.namespace();
    const bodies = [...incomplete.map((fields) => memory(fields)), undefined, brokenJson];
    await trial.expectEach(
      [...bodies.map((body) => writeMemory(name, body)), writeMemory(randomWord(), memory())],
      400,
    );
  }),
  should('W9', 'content of blanks alone is refused', (trial) =>
    expectWrites(trial, [memory({ content: ' \t\n' })], 400),
  ),
  must('W10', 'a field of the wrong type is refused', (trial) => {
    const wrong = [{ id: randomWord() }, { expires_at: 'tomorrow' }, { pin: 'yes' }, { embedding: ['one', 'two'] }];
    const bodies = wrong.map((fields) => memory(fields));
    return expectWrites(trial, bodies, 400);
  }),
  must('W11', 'a write to an unknown namespace gives 404', async (trial) => {
    await trial.expect(writeMemory(freshName(), memory()), 404);
  }),
  inferred('W12', 'a refused write stores nothing', async (trial) => {
    const name = freshName();
    const accepted: string[] = [];
    const attempt = async (fields?: Fields): Promise<void> => {
      const answer = await trial.send(writeMemory(name, memory(fields)));
      if (succeeded(answer)) accepted.push(String(answer.fields.id));
    };
    await attempt();
    await trial.namespace({}, name);
    for (const fields of incomplete) await attempt(fields);
    await trial.lists(name, exactly(...accepted, await trial.stored(name)));
  }),
  should('W13', 'content comes back unaltered', async (trial) => {
    const name = await trial.namespace({ kind: 'org' }, freshName('org'));
    for (const content of ['Grüße, 世界 🧪 e\u0301', ' two\nlines\r\n\t"<b>" \\ ', fakeSecrets]) {
      const id = String((await trial.expect(writeMemory(name, memory({ content })), 201)).fields.id);
      const unaltered = rowWhere(id, `the content ${JSON.stringify(content)}`, (row) => row.content === content);
      await trial.lists(name, unaltered);
    }
  }),
  should('W14', `${parallelWrites} parallel writes all succeed, with distinct ids`, async (trial) => {
    const name = await trial.namespace();
    const writes = Array.from({ length: parallelWrites }, () => trial.expect(writeMemory(name, memory()), 201));
    // Every write has to end before its namespace is deleted.
    const ids = new Set<unknown>();
    for (const result of await Promise.allSettled(writes)) {
      if (result.status === 'rejected') throw underLoad(result.reason);
      verify(result.value, 'an id that no other write got', !ids.has(result.value.fields.id));
      ids.add(result.value.fields.id);
    }
  }),
];

/** A connection that is dropped under load is what W14 looks for, not a plugin that is out of reach. */
function underLoad(error: unknown): unknown {
  if (!(error instanceof NoAnswer)) return error;
  const request = describeRequest(error.request);
  return new Mismatch([{ request, expected: 'status 201', received: `no answer: ${error.reason}` }]);
}
