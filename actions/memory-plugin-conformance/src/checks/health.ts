import { flawsOf } from '../answer-form';
import { must, should, type Check } from '../check';
import { verify } from '../evidence';
import { capabilities, healthShape, lackOf } from '../shapes';

const known: readonly string[] = capabilities;
const needsOutage = { unless: () => "it needs the plugin's store to be down", run: () => undefined };

export const healthChecks: readonly Check[] = [
  must('H1', 'health gives a status, a version and the capabilities, without credentials', ({ bench, flaws }) => {
    verify(bench.health, 'status 200', bench.health.status === 200);
    const lack = lackOf(healthShape, bench.health.json);
    if (lack) verify(bench.health, lack, false);
    flaws.push(...flawsOf(bench.health));
  }),
  should('H2', 'the capabilities are those of the contract', ({ bench }) => {
    const areKnown = bench.capabilities.every((name) => known.includes(name));
    verify(bench.health, `capabilities among ${known.join(', ')}`, areKnown);
  }),
  should('H3', 'the version is 1.0.0', ({ bench: { health } }) => {
    verify(health, 'the version "1.0.0"', health.fields.version === '1.0.0');
  }),
  {
    ...must('H4', 'the status is ok and the expected capabilities are stated', ({ bench }) => {
      const missing = bench.expectedCapabilities.filter((name) => !bench.capabilities.includes(name));
      verify(bench.health, `${missing.join(', ')} among the capabilities`, missing.length === 0);
      verify(bench.health, 'the status "ok"', bench.health.fields.status === 'ok');
    }),
    unless: ({ expectedCapabilities }) => (expectedCapabilities.length > 0 ? undefined : 'no capability is expected'),
  },
  { id: 'H5', level: 'must', claim: 'health gives 503 while the store is down', ...needsOutage },
  { id: 'H6', level: 'should', claim: 'data calls give 503 while the store is down', ...needsOutage },
];
