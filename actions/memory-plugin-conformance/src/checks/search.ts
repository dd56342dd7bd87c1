import { inferred, must, should, type Check } from '../check';
import { verify } from '../evidence';
import { brokenJson, search } from '../requests';
import { exactly, including, numbering, type Wanted } from '../rows';
import { freshName, randomWord } from '../trial';

const defaultLimit = 20;

export function onlyFrom(namespace: string): Wanted {
  return {
    expected: `memories of ${namespace} alone`,
    holds: (rows) => rows.every((row) => row.namespace === namespace),
  };
}

export const searchChecks: readonly Check[] = [
  must('S1', "a search lists a namespace's memories", async (trial) => {
    const name = await trial.namespace();
    await trial.finds({ namespaces: [name] }, including(await trial.write(name), await trial.write(name)));
  }),
  must('S2', 'a search without matches gives an empty array', async (trial) => {
    const found = await trial.expect(search({ namespaces: [await trial.namespace()] }), 200);
    const { memories } = found.fields;
    verify(found, '{"memories":[]}', Array.isArray(memories) && memories.length === 0);
  }),
  must('S3', 'a search gives nothing from a namespace that was not asked for', async (trial) => {
    const a = await trial.namespace();
    const b = await trial.namespace({}, `${a}:longer`);
    await trial.write(a);
    // Asked before as well as after, since other people's memories could crowd ours off the page.
    await trial.lists(b, onlyFrom(b));
    await trial.stored(b);
    await trial.lists(a, onlyFrom(a));
  }),
  must('S4', 'a search of two namespaces gives the memories of both', async (trial) => {
    const [a, b] = [await trial.namespace(), await trial.namespace()];
    await trial.finds({ namespaces: [a, b] }, including(await trial.stored(a), await trial.stored(b)));
  }),
  must('S5', 'a search by kinds gives those kinds alone', async (trial) => {
    const name = await trial.namespace();
    const fact = await trial.stored(name);
    const summary = await trial.stored(name, { kind: 'summary' });
    const checkpoint = await trial.stored(name, { kind: 'checkpoint' });
    await trial.finds({ namespaces: [name], kinds: ['summary'] }, exactly(summary));
    await trial.finds({ namespaces: [name], kinds: ['fact', 'checkpoint'] }, exactly(fact, checkpoint));
  }),
  must('S6', 'a limit from 1 to 100 holds for the whole result', async (trial) => {
    const [a, b] = [await trial.namespace(), await trial.namespace()];
    for (const name of [a, a, b, b]) await trial.stored(name);
    await trial.finds({ namespaces: [a], limit: 1 }, numbering(1));
    await trial.finds({ namespaces: [a, b], limit: 3 }, numbering(3));
    await trial.expect(search({ namespaces: [a, b], limit: 100 }), 200);
  }),
  must('S7', `a search without a limit gives ${defaultLimit} memories`, async (trial) => {
    const [name, marker] = [await trial.namespace(), await trial.namespace()];
    for (let count = 0; count < defaultLimit + 2; count++) await trial.write(name);
    await trial.stored(marker);
    await trial.lists(name, numbering(defaultLimit));
  }),
  must('S8', 'an invalid search is refused', async (trial) => {
    const namespaces = [await trial.namespace()];
    const wrong = [{ limit: 101 }, { limit: -1 }, { kinds: ['rumour'] }].map((fields) => ({ namespaces, ...fields }));
    await trial.expectEach([{}, { namespaces: [] }, ...wrong, undefined, brokenJson].map(search), 400);
  }),
  should('S9', 'a search with an invalid name is refused', async (trial) => {
    await trial.expect(search({ namespaces: [await trial.namespace(), randomWord()] }), 400);
  }),
  should('S10', 'a limit of 0 is accepted or refused', async (trial) => {
    await trial.expect(search({ namespaces: [await trial.namespace()], limit: 0 }), 200, 400);
  }),
  inferred('S11', 'a search of an unknown namespace gives nothing', (trial) =>
    trial.finds({ namespaces: [freshName()] }, exactly()),
  ),
];
