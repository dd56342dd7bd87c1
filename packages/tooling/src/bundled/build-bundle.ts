import { basename, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { root } from '../root';
import { licencesOf } from './licences';

const standIn = (name: string): { path: string } => ({ path: join(root, 'packages/tooling/src/bundled', name) });

const leaveOutUnused: Plugin = {
  name: 'leave-out-unused',
  setup(builder) {
    builder.onResolve({ filter: /^undici$/ }, () => standIn('without-undici.ts'));
    builder.onResolve(
      { filter: /^@actions\/http-client$|^@octokit\/plugin-(rest-endpoint-methods|paginate-rest)$/ },
      () => standIn('without-helpers.ts'),
    );
    // @actions/core imports these for functions that no gate calls. So marked, they are dropped while that holds.
    builder.onResolve({ filter: /^@actions\/(exec|io)$/ }, async ({ path, kind, resolveDir, pluginData }) =>
      pluginData
        ? undefined
        : { ...(await builder.resolve(path, { kind, resolveDir, pluginData: true })), sideEffects: false },
    );
  },
};

/** The files of a folder's `dist`, by name. */
export async function buildBundle(folder: string): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { index: `${folder}/src/main.ts` },
    outdir: `${folder}/dist`,
    write: false,
    metafile: true,
    bundle: true,
    // What is imported on demand gets a file of its own, which Node reads only then.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Packages in CommonJS ask for Node's own modules through `require`.
    banner: {
      js: "import { createRequire as requireFor } from 'node:module';\nconst require = requireFor(import.meta.url);",
    },
    plugins: [leaveOutUnused],
    logLevel: 'error',
  });
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.entries(inputs).flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? join(root, file) : [])),
  );
  return new Map([
    ...outputFiles.map(({ path, text }): [string, string] => [basename(path), text]),
    ['licenses.txt', licencesOf(used)],
    ['package.json', '{\n  "type": "module"\n}\n'],
  ]);
}
