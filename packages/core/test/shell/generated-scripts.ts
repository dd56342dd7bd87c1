import fc from 'fast-check';

export const environment = { A: 'success', B: 'failure', C: 'skipped', EMPTY: '', ALL: 'success failure' };

const one = (...texts) => fc.constantFrom(...texts);
/** A template whose holes are generated. */
const written = (texts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));

/** Scripts of the kind that summary jobs and test steps have. Those for `sh` keep to POSIX. */
export function scriptsIn(dialect) {
  const inBash = (...choices) => (dialect === 'bash' ? choices : []);
  const result = one('success', 'failure', 'skipped');
  const value = fc.oneof(
    result,
    one(
      '"$A"',
      '$B',
      '"${C}"',
      '"$EMPTY"',
      '"$x"',
      '"$r"',
      '"${x:-success}"',
      '"${ALL%% *}"',
      '"${ALL#* }"',
      "'failure'",
    ),
    one('"${x:+failure}"', '"$(echo "$B")"'),
  );
  const number = one('0', '1', '3', '"$?"', '"${n:-0}"', '"$((n + 1))"');
  const test = fc.oneof(
    written`[ ${value} ${one('=', '!=')} ${value} ]`,
    written`test ${value} ${one('=', '!=')} ${value}`,
    written`[ ${one('-z', '-n', '! -z')} ${value} ]`,
    written`[ ${value} = ${result} ${one('-a', '-o')} ${value} != ${result} ]`,
    written`[ ${number} ${one('-eq', '-ne', '-gt', '-le')} ${number} ]`,
    one('[ $EMPTY = success ]', '[ $ALL = success ]', '[ -n $EMPTY ]'),
    written`grep ${one('-q', '-qv', '-qx', '-qw', '-Eq')} ${one('success', "'fail\\|skip'", "'fail|skip'", '^fail')} <<END\n$ALL\nEND\n`.map(
      (text) => `{ ${text}}`,
    ),
    ...inBash(
      written`[[ ${value} ${one('==', '!=')} ${fc.oneof(value, one('fail*', '*"ss"*', '"fail*"', '@(success|skipped)'))} ]]`,
      written`[[ ${value} == ${result} ${one('&&', '||')} ! ( ${value} == ${result} ) ]]`,
      written`[[ ${value} =~ ${one('^(success|skipped)$', 'fail', '"s.c"')} ]]`,
      one('(( n > 0 ))', '((n++))', '(( n += 2 ))', '[ "${PIPESTATUS[0]:-0}" -eq 0 ]', '[ "${#list[@]}" -eq 0 ]'),
    ),
  );
  const simple = fc.oneof(
    test,
    test,
    one('check 0', 'check 3', 'check 3', 'true', 'false', 'echo done', ':', 'n=$?', 'n=$((n + 1))'),
    one('x=$(check 3)', 'x=$(check 3; echo failure)', 'export x="$(check 3)"', 'echo "$(check 3)"'),
    written`x=${value}`,
    one('exit', 'exit 0', 'exit 4', 'exit "${n:-0}"', 'set +e', 'set -e'),
    ...inBash(one('set +o pipefail', 'set -o pipefail', 'list+=("$B")')),
  );
  const stage = one('check 0', 'check 3', 'true', 'false');
  const { list } = fc.letrec((tie) => ({
    command: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'script' },
      simple,
      simple,
      written`${stage} | ${stage}`,
      written`! ${fc.oneof(test, stage)}`,
      written`if ${tie('andOr')}; then ${tie('list')}; fi`,
      written`if ${test}; then ${tie('list')}; elif ${test}; then ${tie('list')}; else ${tie('list')}; fi`,
      written`case ${value} in ${one('success|skipped', 'f*', '"$A"', '[fs]???ure')}) ${tie('list')} ;; ${one('*', 'skipped')}) ${one('', 'exit 5', 'n=1')} ;; esac`,
      written`for r in ${one('$ALL', '"$ALL"', '$A "$EMPTY" $C', '$EMPTY')}; do ${test} ${one('&&', '||')} ${one('continue', 'break', ':')}; ${tie('list')}; done`,
      written`{ ${tie('list')}; }`,
      written`( ${tie('list')} )`,
    ),
    andOr: fc.oneof(
      tie('command'),
      written`${tie('command')} ${one('&&', '||')} ${tie('command')}`,
      written`${simple} && ${simple} || ${simple}`,
    ),
    list: fc.array(tie('andOr'), { minLength: 1, maxLength: 3 }).map((commands) => commands.join('\n')),
  }));
  const script = fc.oneof(
    list,
    list,
    written`judge() { [ "$1" != failure ] || return 6; ${list}; }\njudge ${value}${one('', ' || n=7', ' && echo fine')}\n${list}`,
    written`i=0\nwhile [ "$i" -lt 2 ]; do i=$((i + 1)); ${list}; done`,
    written`trap '${one('echo bye', 'exit 0', 'exit 8')}' EXIT\n${list}`,
    written`check 3 &\n${one('wait', 'wait $!')}\n${list}`,
  );
  return script.map((text) => `${text}\n`);
}
