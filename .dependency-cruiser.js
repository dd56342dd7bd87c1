// The layers of core, lowest first. Each may import only from those before it.
const layers = ['base', 'model', 'audit', 'read', 'tell', 'gate'];
const core = '^packages/core/src';
// The testkit is left out: its servers, repositories and pull requests know each other.
const source = '^(actions|packages)/(?!testkit/)[^/]+/src/';

const rules = [
  { name: 'no-circle-of-files', from: { path: source }, to: { circular: true } },
  { name: 'no-circle-of-folders', scope: 'folder', from: { path: `${core}/` }, to: { circular: true } },
  { name: 'core-has-only-layers', from: {}, to: { path: `${core}/(?!(${layers.join('|')})/)` } },
  ...layers.slice(0, -1).map((layer, index) => ({
    name: `${layer}-imports-no-later-layer`,
    from: { path: `${core}/${layer}/` },
    to: { path: `${core}/(${layers.slice(index + 1).join('|')})/` },
  })),
  {
    name: 'deciding-is-pure',
    from: { path: `${core}/(base|model|audit)/` },
    to: { dependencyTypes: ['core'], pathNot: '^(node:)?(buffer|path|util)$' },
  },
  { name: 'core-knows-no-gate', from: { path: `${core}/` }, to: { path: source, pathNot: core } },
  {
    name: 'gates-use-entry-points',
    comment: 'The entry points are the `exports` of packages/core/package.json.',
    from: { path: source, pathNot: core },
    to: { path: core, dependencyTypes: ['local'] },
  },
  { name: 'imports-exist', from: { path: source }, to: { couldNotResolve: true } },
  {
    name: 'only-check-imports-other-gates',
    from: { path: '^actions/([^/]+)/', pathNot: '^actions/check/' },
    to: { path: source, pathNot: [core, '^actions/$1/'] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    parser: 'swc',
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
