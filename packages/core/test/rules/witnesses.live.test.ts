import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { publishStandIns } from '@molecule/gates-testkit/live/stand-in-actions';
import { orders, Stage } from './stage';
import { includes, reportOf, tables } from './table';

const refusal = expect.stringMatching(/required status checks/);

describeLive('witnesses', { runner: true }, (live) => {
  beforeAll(() => live.publishAction('all-required'));
  beforeAll(() => publishStandIns(live));

  const staged = tables.flatMap((table) =>
    table.fires
      .filter(
        ({ finds, notLive }) =>
          !notLive && finds.some(({ is, on }) => /wedge|hole/.test(is) && includes(on, live.version)),
      )
      .map((given) => ({ table, given, title: `${table.id}: ${given.name}` })),
  );

  for (const { table, given, title } of staged) {
    test.concurrent(title, async () => {
      const { kind, witness } = (await reportOf(table, given, live.version)).found.find((finding) => finding.witness);
      const [faulty, fixed] = [new Stage(live, given), new Stage(live, { ...given, ...given.fixed })];

      if (kind === 'wedge') {
        expect(await faulty.play(witness, { mayHang: true })).toMatchObject({ merged: false, message: refusal });
        expect(await fixed.play(witness)).toMatchObject({ merged: true });
        return;
      }
      // The audit takes the order in which the jobs end to be the worst one.
      let seen;
      for (const order of orders) if (!seen?.merged) seen = { order, ...(await faulty.play(witness, { order })) };
      expect(seen).toMatchObject({ merged: true });
      const after = await fixed.play(witness, { order: seen.order });
      expect(after).toMatchObject({ merged: false, message: refusal });
      expect(Object.values(after.states)).toContain('failure');
    });
  }
});
