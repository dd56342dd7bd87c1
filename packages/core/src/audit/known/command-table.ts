// The one table of commands. A check is a command whose failure is meant to say that the code is bad.

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Programs that are checks whatever their arguments. */
const testRunners = setOf(`
  ava bats behave c8 ctest cucumber ginkgo gotestsum jasmine jest karma mocha nosetests nox nyc pest phpunit prove
  py.test pytest rspec tap tox unittest vitest xcodebuild`);
export const lintersAndCompilers = setOf(`
  actionlint ansible-lint bandit biome black brakeman buf cc checkov checkstyle clang clang++ clang-format
  clang-tidy codespell commitlint cppcheck cpplint detekt dotenv-linter errcheck eslint flake8 g++ gcc gitleaks
  gofmt gofumpt goimports golangci-lint golint gosec govulncheck hadolint hlint isort javac jshint knip ktlint
  kubeconform kubeval luacheck markdownlint markdownlint-cli2 msbuild mypy oxlint php-cs-fixer phpcs phpstan
  pip-audit prettier psalm py_compile compileall pycodestyle pydocstyle pyflakes pylint pyright revive rubocop ruff
  rustc rustfmt semgrep shellcheck shfmt sphinx-build sqlfluff standard standardrb staticcheck stylelint
  svelte-check swiftlint tflint tfsec trivy tsc typos vale vue-tsc webpack xo yamllint zizmor`);
export const checkPrograms: ReadonlySet<string> = new Set([...testRunners, ...lintersAndCompilers]);

/** Formatters rewrite the files, and are checks only when they are told to compare. */
export const formatters =
  /^(black|isort|gofmt|gofumpt|goimports|prettier|rustfmt|shfmt|clang-format|\w+ (fmt|format))\b/;
export const comparingOptions =
  /^--?(check(-only)?|diff|[cdln]|list-different|dry-run|verify-no-changes|check-formatted|set-exit-if-changed)$/;

/** Programs that run the tasks which their arguments name. With no task, the first four build. */
export const buildsByDefault = setOf('make gmake ninja rake');
export const taskRunners = setOf(`
  make gmake ninja rake just task mage invoke mvn mvnw gradle gradlew sbt ant lein bazel bazelisk nx turbo lerna grunt gulp`);

/** Programs whose first argument says what they do: those arguments that make them a check. */
export const checkSubcommands: Readonly<Record<string, ReadonlySet<string>>> = {
  astro: setOf('build check'),
  cabal: setOf('build test check'),
  cargo: setOf('test t build b check c clippy fmt nextest doc bench deny audit miri tarpaulin llvm-cov'),
  cmake: setOf('--build'),
  cypress: setOf('run'),
  dart: setOf('test analyze format compile'),
  docker: setOf('build'),
  dotnet: setOf('test build format'),
  flutter: setOf('test analyze build'),
  gates: setOf('audit check'),
  go: setOf('test vet build'),
  helm: setOf('lint test unittest'),
  meson: setOf('test compile'),
  mix: setOf('test compile credo dialyzer format'),
  mkdocs: setOf('build'),
  next: setOf('build lint'),
  ng: setOf('test build lint e2e'),
  nix: setOf('build'),
  playwright: setOf('test'),
  podman: setOf('build'),
  'pre-commit': setOf('run'),
  rails: setOf('test'),
  stack: setOf('build test'),
  swift: setOf('test build'),
  terraform: setOf('validate fmt test'),
  tofu: setOf('validate fmt test'),
  vite: setOf('build'),
  zig: setOf('test build'),
};

/** Programs that run a script of the project's manifest, as in `npm run lint` or `yarn lint`. */
export const packageManagers = setOf('npm pnpm yarn bun deno composer');

/** Programs that run the file which their first argument names. */
export const interpreters = /^((ba|da|z)?sh|python[\d.]*|node|tsx|ts-node|ruby|perl|php|pwsh|Rscript|source|\.)$/;

/** Commands that run the rest of their words as a command. */
export const wrappers = setOf(`
  sudo env time timeout nice nohup stdbuf exec command xvfb-run xargs npx pnpx bunx uvx cross-env retry`);
export const wrapperSubcommands: Readonly<Record<string, ReadonlySet<string>>> = {
  bun: setOf('x'),
  bundle: setOf('exec'),
  composer: setOf('exec'),
  conda: setOf('run'),
  hatch: setOf('run'),
  npm: setOf('exec'),
  pdm: setOf('run'),
  pipenv: setOf('run'),
  pipx: setOf('run'),
  pnpm: setOf('exec dlx'),
  poetry: setOf('run'),
  uv: setOf('run'),
  yarn: setOf('exec dlx'),
};

/** Options that take the next word as their value, in the wrappers and task runners above. */
export const optionsWithValue = setOf(`
  -C -f -u -I -P -n -s -k -p -w -F -pl --directory --file --filter --prefix --cwd --dir --workspace --with --project
  --python --package --signal --kill-after --group --extra --manifest-path`);

/** Words in the name of a task or a script. */
export const checkWords = setOf(`
  test tests testing unit unittest unittests spec specs e2e integration smoke lint lints linter linters check checks
  typecheck types tsc vet verify validate build compile ci all audit analyze analyse scan clippy assemble package`);
export const choreWords = setOf(`
  clean cleanup clear teardown down up stop start serve kill prune purge remove delete reset install uninstall setup
  prepare bootstrap deps download fetch pull push upload publish deploy release notify notification comment post send label
  report reports summary summarize badge log logs dump collect debug diagnostics print show list info help version cache
  warm wait seed fix add update config get set view ls outdated why store whoami login logout init link cleanall distclean`);

/** Programs that look into text or files. They are no checks, but their status is an answer that a script may act on. */
export const inspectingPrograms = setOf('grep egrep fgrep rg diff cmp jq yq awk gawk xmllint expr');

/** Programs that move, print or fetch things, and say nothing about the code. */
export const chorePrograms = setOf(`
  : [ alias apk apt apt-get aws az base64 basename break brew cat cd chmod chown codecov column comm continue corepack
  coveralls cp createdb curl cut date dd declare df dig dirname dnf docker-compose dpkg dropdb du echo exit export false
  file find free fuser gcloud gem getent gh git gpg gunzip gzip hash head hostname id ip journalctl kill killall kind
  kubectl let ln local ls lsof mapfile md5sum mkdir mktemp mount mv mysql mysqladmin nc netstat nl nproc nvm openssl paste
  pg_ctl pg_isready pgrep ping pip pip3 pkill popd printenv printf ps psql pushd pwd read readarray readlink readonly
  realpath redis-cli return rm rmdir rsync rustup scp sed seq service set sha1sum sha256sum shasum shift shopt sleep sort ss
  ssh ssh-add ssh-keyscan stat sync sysctl systemctl tac tail tar tea tee test touch tr trap tree true ts type typeset ulimit
  umask umount uname uniq unset unzip wait wc wget which whoami xxd yes yum zip`);
