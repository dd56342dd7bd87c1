import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const registry = JSON.parse(readFileSync('registry.json', 'utf8'));

// Start empty, so that an entry which leaves the registry takes its snapshot along.
rmSync('snapshots', { recursive: true, force: true });
mkdirSync('snapshots');

// Sorted, and with no date or host name: the same registry must always give the same bytes.
const ids = Object.keys(registry).sort();
for (const id of ids) writeFileSync(`snapshots/${id}.json`, `${JSON.stringify({ id, ...registry[id] }, null, 2)}\n`);
writeFileSync('snapshots/index.md', ids.map((id) => `- [${registry[id].title}](${id}.json)\n`).join(''));
