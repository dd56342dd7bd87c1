import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { inferred, must, should, type Check } from '../check';
import { verify } from '../evidence';
import type { Exchange } from '../plugin';
import { brokenJson, deleteNamespace, patchNamespace, putNamespace } from '../requests';
import { including, isInstant, without } from '../rows';
import { namespaceKinds, type Fields } from '../shapes';
import { freshName, randomWord, type Trial } from '../trial';

const kind = 'workspace';
const metadata = { owner: 'gates', labels: { depth: 2 } };
const otherMetadata = { team: 'other' };
const hour = 3600;

function verifyHolds(exchange: Exchange, wanted: Fields): void {
  for (const [field, value] of Object.entries(wanted)) {
    const isSame = field.endsWith('_at') ? isInstant : isDeepStrictEqual;
    verify(exchange, `${field} ${JSON.stringify(value)}`, isSame(exchange.fields[field], value));
  }
}

async function patchComesBack(trial: Trial, change: Fields): Promise<void> {
  verifyHolds(await trial.expect(patchNamespace(await trial.namespace(), change), 200), change);
}

export const namespaceChecks: readonly Check[] = [
  must('N1', 'a namespace of each kind is created and echoed', async (trial) => {
    for (const kind of namespaceKinds) {
      const name = freshName(kind);
      verifyHolds(await trial.expect(putNamespace(name, { kind }), 200), { name, kind });
    }
  }),
  must('N2', 'the same PUT is accepted again', async (trial) => {
    await trial.expect(putNamespace(await trial.namespace(), { kind }), 200);
  }),
  inferred('N3', 'a repeated PUT keeps created_at and the memories', async (trial) => {
    const name = freshName();
    const { created_at } = (await trial.given(putNamespace(name, { kind }))).fields;
    const id = await trial.stored(name);
    verifyHolds(await trial.given(putNamespace(name, { kind })), { created_at });
    await trial.lists(name, including(id));
  }),
  must('N4', 'metadata and a future expires_at are accepted', async (trial) => {
    await trial.expect(putNamespace(freshName(), { kind, metadata, expires_at: trial.inSeconds(hour) }), 200);
  }),
  inferred('N4', 'metadata and expires_at come back', async (trial) => {
    const fields = { kind, metadata, expires_at: trial.inSeconds(hour) };
    verifyHolds(await trial.given(putNamespace(freshName(), fields)), fields);
  }),
  inferred('N5', 'a second PUT replaces the fields', async (trial) => {
    const name = await trial.namespace({ metadata, expires_at: trial.inSeconds(hour) });
    const fields = { kind: 'custom', metadata: otherMetadata, expires_at: trial.inSeconds(2 * hour) };
    verifyHolds(await trial.expect(putNamespace(name, fields), 200), fields);
  }),
  must('N6', 'every valid name is accepted', (trial) => {
    const names = [
      `workspace:${randomUUID()}`,
      ...['.with.dots', '_With_underscores', ':second'].map((end) => freshName() + end),
      freshName().padEnd(256, 'x'),
    ];
    const requests = names.map((name) => putNamespace(name, { kind }));
    return trial.expectEach(requests, 200);
  }),
  must('N7', 'an invalid name is refused', (trial) => {
    const names = [
      randomWord(),
      freshName(''),
      `${randomWord()}:`,
      freshName('Workspace'),
      freshName('workspace1'),
      `${freshName()} x`,
      freshName().padEnd(257, 'x'),
    ];
    const withSlash = { ...putNamespace(`${freshName()}/x`, { kind }), mayMissRoute: true };
    return trial.expectEach([...names.map((name) => putNamespace(name, { kind })), withSlash], 400);
  }),
  must('N8', 'an invalid namespace is refused', (trial) => {
    const wrongTypes = [
      { kind, expires_at: 'tomorrow' },
      { kind, metadata: 'text' },
      { kind, metadata: ['list'] },
    ];
    const bodies = [{}, { kind: '' }, { kind: 'galaxy' }, undefined, brokenJson, ...wrongTypes];
    const requests = bodies.map((body) => putNamespace(freshName(), body));
    return trial.expectEach(requests, 400);
  }),

  must('U1', 'a PATCH of metadata gives the new value', (trial) => patchComesBack(trial, { metadata })),
  must('U2', 'a PATCH of expires_at gives the new value', (trial) =>
    patchComesBack(trial, { expires_at: trial.inSeconds(hour) }),
  ),
  must('U3', 'a PATCH of metadata and expires_at gives both', (trial) =>
    patchComesBack(trial, { metadata, expires_at: trial.inSeconds(hour) }),
  ),
  inferred('U4', 'a PATCH leaves the other fields alone', async (trial) => {
    const expires_at = trial.inSeconds(hour);
    const [a, b] = [await trial.namespace({ expires_at }), await trial.namespace({ metadata })];
    verifyHolds(await trial.given(patchNamespace(a, { metadata })), { kind, expires_at });
    verifyHolds(await trial.given(patchNamespace(b, { expires_at })), { kind, metadata });
  }),
  should('U5', 'a PATCH of empty metadata clears it', async (trial) => {
    const patched = await trial.expect(patchNamespace(await trial.namespace({ metadata }), { metadata: {} }), 200);
    verify(patched, 'metadata absent or empty', isDeepStrictEqual(patched.fields.metadata ?? {}, {}));
  }),
  must('U6', 'a PATCH of an unknown namespace gives 404', async (trial) => {
    await trial.expect(patchNamespace(freshName(), { metadata }), 404);
  }),
  should('U7', 'an invalid PATCH is refused', async (trial) => {
    const name = await trial.namespace();
    const requests = [patchNamespace(name, {}), patchNamespace(name, brokenJson)];
    await trial.expectEach([...requests, patchNamespace(randomWord(), { metadata })], 400);
  }),

  must('D1', 'deleting a namespace gives 204', async (trial) => {
    await trial.expect(deleteNamespace(await trial.namespace()), 204);
  }),
  must('D2', 'deleting an unknown or a deleted namespace gives 404', async (trial) => {
    const name = await trial.namespace();
    await trial.given(deleteNamespace(name));
    await trial.expectEach([deleteNamespace(freshName()), deleteNamespace(name)], 404);
  }),
  must('D3', 'a PATCH of a deleted namespace gives 404', async (trial) => {
    const name = await trial.namespace();
    await trial.given(deleteNamespace(name));
    await trial.expect(patchNamespace(name, { metadata }), 404);
  }),
  must('D4', "a deleted namespace's memories are gone, even once the name is created again", async (trial) => {
    const name = await trial.namespace();
    const id = await trial.stored(name);
    await trial.given(deleteNamespace(name));
    await trial.lists(await trial.namespace({}, name), without(id));
  }),
  must('D5', "deleting a namespace keeps another's memories", async (trial) => {
    const a = await trial.namespace();
    const b = await trial.namespace({}, `${a}:longer`);
    await trial.write(a);
    const id = await trial.stored(b);
    await trial.given(deleteNamespace(a));
    await trial.lists(b, including(id));
  }),
  should('D6', 'deleting an invalid name is refused', async (trial) => {
    await trial.expect(deleteNamespace(randomWord()), 400);
  }),
];
