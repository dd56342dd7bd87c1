import { randomUUID } from 'node:crypto';
import { inferred, must, should, type Check } from '../check';
import { forgetMemory, type Request } from '../requests';
import { including, without } from '../rows';
import { randomWord } from '../trial';

export function forgetAs(namespace: string, id: string): Request {
  return forgetMemory(id, { requested_by_namespace: namespace });
}

export const forgettingChecks: readonly Check[] = [
  must('F1', 'its namespace can forget a memory, and the others remain', async (trial) => {
    const name = await trial.namespace();
    const [forgotten, kept] = [await trial.stored(name), await trial.stored(name)];
    await trial.expect(forgetAs(name, forgotten), 204);
    await trial.lists(name, without(forgotten));
    await trial.lists(name, including(kept));
  }),
  must('F2', 'forgetting an unknown or a forgotten memory gives 404', async (trial) => {
    const name = await trial.namespace();
    const id = await trial.stored(name);
    await trial.given(forgetAs(name, id));
    await trial.lists(name, without(id));
    await trial.expectEach([forgetAs(name, randomUUID()), forgetAs(name, id)], 404);
  }),
  should('F3', 'another namespace cannot forget a memory', async (trial) => {
    const [a, b] = [await trial.namespace(), await trial.namespace()];
    const id = await trial.stored(a);
    await trial.expect(forgetAs(b, id), 403, 404);
    await trial.lists(a, including(id));
  }),
  should('F4', 'forgetting without a valid namespace is refused', async (trial) => {
    const id = await trial.stored(await trial.namespace());
    await trial.expectEach([forgetMemory(id, undefined), forgetMemory(id, {}), forgetAs(randomWord(), id)], 400);
  }),
  inferred('F5', 'forgetting an id that is no UUID gives 400 or 404', async (trial) => {
    await trial.expect({ ...forgetAs(await trial.namespace(), randomWord()), mayMissRoute: true }, 400, 404);
  }),
];
