// The work of `tsc` and of `eslint .` in one process. Alone, each would build the program and work out every type.
import { join } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { root } from './root';

const host: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => '\n',
};

function buildProgram(): ts.Program {
  const read = ts.readJsonConfigFile(join(root, 'tsconfig.json'), (path) => ts.sys.readFile(path));
  const config = ts.parseJsonSourceFileConfigFileContent(read, ts.sys, root);
  return ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    host: { ...ts.createCompilerHost(config.options), jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors },
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
  });
}

const program = buildProgram();
const typeErrors = ts.getPreEmitDiagnostics(program);
process.stdout.write(ts.formatDiagnostics(typeErrors, host));

const parserOptions = { projectService: false, programs: [program] };
const eslint = new ESLint({
  cwd: root,
  overrideConfig: { files: ['*/*/src/**/*.ts'], languageOptions: { parserOptions } },
});
const results = await eslint.lintFiles('.');
process.stdout.write(await (await eslint.loadFormatter()).format(results));

process.exitCode = typeErrors.length > 0 || results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
