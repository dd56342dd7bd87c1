"use strict";
exports.id = 7180;
exports.ids = [7180];
exports.modules = {

/***/ 3297:
/***/ (function(__unused_webpack_module, exports) {

var __webpack_unused_export__;

__webpack_unused_export__=true;
exports.Io=__webpack_unused_export__=void 0;
var peq=new Uint32Array(65536);
var myers_32=function(a,b){
var c=a.length;
var d=b.length;
var e=1<<c-1;
var f=-1;
var g=0;
var h=c;
var i=c;
while(i--){peq[a.charCodeAt(i)]|=1<<i}
for(i=0;i<d;i++){var j=peq[b.charCodeAt(i)];var k=j|g;j|=(j&f)+f^f;g|=~(j|f);f&=j;if(g&e){h++}if(f&e){h--}g=g<<1|1;f=f<<1|~(k|g);g&=k}
i=c;
while(i--){peq[a.charCodeAt(i)]=0}
return h};
var myers_x=function(a,b){
var c=b.length;
var d=a.length;
var e=[];
var f=[];
var g=Math.ceil(c/32);
var h=Math.ceil(d/32);
for(var i=0;i<g;i++){f[i]=-1;e[i]=0}
var j=0;
for(;j<h-1;j++){
var k=0;
var l=-1;
var m=j*32;
var n=Math.min(32,d)+m;
for(var o=m;o<n;o++){peq[a.charCodeAt(o)]|=1<<o}
for(var i=0;i<c;i++){
var p=peq[b.charCodeAt(i)];
var pb=f[i/32|0]>>>i&1;
var mb=e[i/32|0]>>>i&1;
var q=p|k;
var xh=((p|mb)&l)+l^l|p|mb;
var r=k|~(xh|l);
var s=l&xh;
if(r>>>31^pb){f[i/32|0]^=1<<i}
if(s>>>31^mb){e[i/32|0]^=1<<i}
r=r<<1|pb;
s=s<<1|mb;
l=s|~(q|r);
k=r&q}
for(var o=m;o<n;o++){peq[a.charCodeAt(o)]=0}}
var t=0;
var u=-1;
var v=j*32;
var w=Math.min(32,d-v)+v;
for(var o=v;o<w;o++){peq[a.charCodeAt(o)]|=1<<o}
var x=d;
for(var i=0;i<c;i++){
var p=peq[b.charCodeAt(i)];
var pb=f[i/32|0]>>>i&1;
var mb=e[i/32|0]>>>i&1;
var q=p|t;
var xh=((p|mb)&u)+u^u|p|mb;
var r=t|~(xh|u);
var s=u&xh;
x+=r>>>d-1&1;
x-=s>>>d-1&1;
if(r>>>31^pb){f[i/32|0]^=1<<i}
if(s>>>31^mb){e[i/32|0]^=1<<i}
r=r<<1|pb;
s=s<<1|mb;
u=s|~(q|r);
t=r&q}
for(var o=v;o<w;o++){peq[a.charCodeAt(o)]=0}
return x};
var distance=function(a,b){
if(a.length<b.length){var c=b;b=a;a=c}
if(b.length===0){return a.length}
if(a.length<=32){return myers_32(a,b)}
return myers_x(a,b)};
exports.Io=distance;
var closest=function(a,b){var c=Infinity;var d=0;for(var e=0;e<b.length;e++){var f=distance(a,b[e]);if(f<c){c=f;d=e}}return b[d]};
__webpack_unused_export__=closest;

/***/ }),

/***/ 7180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: function() { return /* binding */ gate; }
});

// EXTERNAL MODULE: ./packages/core/src/gate/define-gate.es
var define_gate = __webpack_require__(6472);
// EXTERNAL MODULE: ./packages/core/src/gate/inputs.es
var inputs = __webpack_require__(9030);
// EXTERNAL MODULE: ./packages/core/src/base/wording.es
var wording = __webpack_require__(12);
// EXTERNAL MODULE: ./packages/core/src/base/group-by.es
var group_by = __webpack_require__(454);
// EXTERNAL MODULE: ./packages/core/src/base/nearest.es
var nearest = __webpack_require__(6685);
// EXTERNAL MODULE: ./packages/core/src/base/rule-catalogue.generated.es
var rule_catalogue_generated = __webpack_require__(492);
// EXTERNAL MODULE: ./packages/core/src/base/rule-ids.es
var rule_ids = __webpack_require__(4868);
// EXTERNAL MODULE: ./packages/core/src/base/errors.es
var errors = __webpack_require__(4570);
// EXTERNAL MODULE: ./packages/core/src/tell/markdown-text.es
var markdown_text = __webpack_require__(6078);
;// CONCATENATED MODULE: ./packages/cli/src/rules/pages.generated.es
const rulePages={
"branch-unprotected":{
"command":"audit",
"help":"Releases: all. A hole. No protection rule covers the branch, or the rule's status checks are switched off.\n\n```diff\n- required: (status checks off)\n+ required: CI / test (pull_request)\n```"},
"protection-unknown":{
"command":"audit",
"help":"Releases: all. A warning. Offline, and with no patterns given, most rules have nothing to judge by.\n\n```diff\n- gates audit --offline\n+ gates audit --offline --require 'CI / test (pull_request)'\n```"},
"pattern-invalid":{
"command":"audit",
"help":"Releases: all. Gitea drops a pattern that does not compile, so the job it was meant for cannot stop a merge. That is a\nhole. From 1.25, if no pattern is left, nothing can merge. That is a wedge. Where no harm follows it is a warning.\n\n```diff\n- required: CI / test [fast (pull_request)\n+ required: CI / test \\[fast (pull_request)\n```"},
"required-context-missing":{
"command":"audit",
"help":"Releases: all. No job posts a context that the pattern matches. The finding names the likely cause and the right pattern:\na renamed job, a missing or changed event, letter case, matrix values or their order, or brackets that need escaping. It\nnames another job only if that is a likely rename or typo. A pattern that does not look like a job's context, or that a\nscript seems to post, gets only a note. A pattern under `external`, and the statuses of `sop-checklist-gate` and\n`required-approvals`, get no finding.\n\n```diff\n  strategy: { matrix: { os: [linux], node: [20] } }\n- required: CI / test (linux, 20) (pull_request)\n+ required: CI / test (20, linux) (pull_request)\n```"},
"workflow-ignored":{
"command":"audit",
"help":"Releases: all, but the causes differ. Gitea ignores the whole file, and only the server's log says so: for dispatch\ninputs on 1.22, `branches: main` on 1.23, `concurrency: name` on 1.24, or a repeated key on any. It is a wedge if a pattern waits\nfor the file's jobs, a hole if only a wildcard covered them, and otherwise a warning. The lint gates make it an error when the\nchange causes it.\n\n```diff\n  pull_request:\n-   branches: main\n+   branches: [main]\n```"},
"workflow-hidden":{
"command":"audit",
"help":"Releases: all. Any `.gitea/workflows` folder hides `.github/workflows`. A wedge, a hole or a warning, as for `workflow-ignored`.\nWaive it in a file that is kept for a mirror on GitHub. The server also ignores `docs.YML`, a folder such as\n`.gitea/Workflows`, and a symbolic link to a folder. A link to a file is `workflow-ignored`.\n\n```diff\n- .github/workflows/ci.yml\n+ .gitea/workflows/ci.yml\n```"},
"actions-switched-off":{
"command":"audit",
"help":"Releases: all. With Actions switched off in the repository, no workflow runs. That is a wedge for every required pattern\nthat a workflow should post, and a warning where there is no such pattern. Only the server can tell, so an offline audit does not find it.\n\n```diff\n- Settings, Repository, Actions: off\n+ Settings, Repository, Actions: on\n```"},
"workflow-disabled":{
"command":"audit",
"help":"Releases: from 1.24; earlier ones do not say which workflows are disabled. A disabled workflow posts nothing. A wedge or a\nhole, as for `workflow-ignored`, and otherwise a note.\n\n```diff\n- Actions, ci.yml: disabled\n+ Actions, ci.yml: enabled\n```"},
"trigger-never-fires":{
"command":"audit",
"help":"Releases: all. A misspelt event or filter key, `types` that Gitea does not have, or a filter that does not compile. A wedge,\na hole or a warning, as for `workflow-ignored`. From 1.27 a faulty filter posts `skipped`, which turns its wedge into a hole.\n\n```diff\n  pull_request:\n-   branch: [main]\n+   branches: [main]\n```"},
"required-path-filter":{
"command":"audit",
"help":"Releases: up to 1.26. A workflow that a path filter keeps out posts nothing. From 1.27 it posts `skipped`, and this is\nonly a note. From 1.27.3 it is a warning, since a pull request from a fork gets no `skipped`. It stays an error under an\nempty list of patterns, and for the jobs of a called workflow. To keep what the filter saves, move it into the job with\n`changed-paths`.\n\n```diff\n  pull_request:\n-   paths: ['src/**']\n```"},
"required-branch-filter":{
"command":"audit",
"help":"Releases: up to 1.26; later, see `required-always-skipped`. The filter, which tests the target branch, leaves the protected one out.\n\n```diff\n  pull_request:\n-   branches: [master]\n+   branches: [main]\n```"},
"required-types-filter":{
"command":"audit",
"help":"Releases: all. Statuses belong to a commit. Without `opened` the first commit gets none, and without `synchronize` no later one does.\n\n```diff\n  pull_request:\n-   types: [opened, edited]\n+   types: [opened, edited, synchronize]\n```"},
"required-push-context":{
"command":"audit",
"help":"Releases: all. A `(push)` context comes only from a push of the pull request's own branch. It is an error if a filter keeps\nsuch a branch out (from 1.27, see `required-always-skipped`), and a warning if only forks miss it.\n\n```diff\n- required: CI / test (push)\n+ required: CI / test (pull_request)\n```"},
"needs-never-met":{
"command":"audit",
"help":"Releases: all. Jobs that need each other stay pending for ever. A need that names no job is ignored as soon as another job\nof the run ends. That is a hole if the job that was meant is not required. It is a wedge if there is no other job, and\nfrom 1.27 if the job has an `if` without a status function such as `always()`. If no required job is affected, it is a\nwarning.\n\n```diff\n  test:\n-   needs: biuld\n+   needs: build\n```"},
"job-never-finishes":{
"command":"audit",
"help":"Releases: 1.27.0. The server crashes on `cancelled()` in the `if` of a job with `needs`, and the run stays pending. If no\nrequired job is affected, it is a warning.\n\n```diff\n-   if: ${{ !cancelled() }}\n+   if: always()\n```"},
"runner-refuses-job":{
"command":"audit",
"help":"Releases: all, with runner 5 or later named by `--runner-version`. By its release notes, runner 5 fails a job without `runs-on`,\nand runner 6 needs Gitea 1.26.2.\n\n```diff\n   test:\n+    runs-on: ubuntu-latest\n     steps:\n```"},
"job-garbled":{
"command":"audit",
"help":"Releases: from 1.26. Before, the server ignores the whole file. From 1.27.1 an empty first line is harmless.\n\nThe server writes each job out as YAML for the runner, and that step damages some jobs. Such a job posts under the\nfile's name and stays pending. On 1.26 it also keeps every later job of the server from starting.\n\n```diff\n - run: |\n-\n     make test\n```"},
"runner-missing":{
"command":"audit",
"help":"Releases: all. From 28, `runs-on` may read `needs`.\n\nA job waits until one runner has all of its labels. The labels come from `--runner-label`, from the config, or from the\nserver where the token may list every runner. If they are not known, a runner's default labels (`ubuntu-latest` and the\nnumbered Ubuntu ones) are assumed to exist, and one note lists the others. The server fills in `runs-on` as text, before any\njob has run, so no runner takes a job whose `runs-on` reads `needs` or gives a list.\n\n```diff\n test:\n-  runs-on: ubuntu\n+  runs-on: ubuntu-latest\n```"},
"called-workflow-broken":{
"command":"audit",
"help":"Releases: all. From 1.27, a broken call in a job without `needs` is `workflow-ignored`.\n\nThe called file does not exist, or `uses` has a form that the runner does not take. The calling job then fails on every\npull request.\n\n```diff\n test:\n-  uses: $/.gitea/workflows/suite.yml\n+  uses: ./.gitea/workflows/suite.yml\n```"},
"concurrency-shared":{
"command":"audit",
"help":"Releases: from 1.26. A run or job that enters a group cancels the one that waits there, and a cancelled job posts\n`failure`. So a required job must not share its group with another pull request, or with another event, workflow or job of\nits own. The same is true for a job that a required summary job waits for. A job that enters the group only to be skipped\ngets a warning.\n\n```diff\n  concurrency:\n-   group: ci\n+   group: ${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}\n```"},
"summary-job-always-fails":{
"command":"audit",
"help":"Releases: all. A required summary job demands the success of a job that every pull request skips, or one of its steps fails\neven when every need succeeds. A step's `if: |` does that: the line break after `${{ }}` makes the `if` text, which is always true.\n\n```diff\n  - uses: molecule/all-required@v1\n    with:\n      needs: ${{ toJSON(needs) }}\n+     allow-skipped: deploy\n```"},
"summary-job-forbids-skip":{
"command":"audit",
"help":"Releases: all. A paths filter skips a job for a pull request that changes other files, and a required summary job fails on that skip.\nThe rule applies to `all-required`, to `alls-green` and to a script. See Outputs for the filters that are known.\n\n```diff\n  - uses: molecule/all-required@v1\n    with:\n      needs: ${{ toJSON(needs) }}\n+     allow-skipped: test\n```"},
"required-call-skipped":{
"command":"audit",
"help":"Releases: from 1.27. The jobs of a called workflow post their own contexts, but only if the calling job runs. When the caller is\nskipped, a pattern for one of them is never met. The caller's own context is always posted. Before 28, a caller without `needs`\nruns whatever its `if` says.\n\n```diff\n- required: Suite / test (pull_request)\n+ required: CI / call (pull_request)\n```"},
"if-invalid":{
"command":"audit",
"help":"Releases: all for a step. For a job, those before Gitea 28 and runner 4; later ones skip the job. An `if` that cannot be\nevaluated fails its job. In a job's own `if` it crashes runner 0.2.12, with every job on it. On 1.27 a job with `needs`\nstays blocked. The usual runner of the server's release is assumed unless you give `--runner-version`. If no required job\nis affected, it is a warning.\n\n```diff\n-   if: github.event_name == pull_request\n+   if: github.event_name == 'pull_request'\n```"},
"matrix-dropped":{
"command":"audit",
"help":"Releases: before 28. A matrix that is an expression is dropped, and the job runs once with every `matrix` value empty. Up to 1.26 one\naxis that is not a list does the same. A job that needs its values then fails. Where no required job waits for it, it is a warning.\n\n```diff\n  matrix:\n-   package: ${{ fromJSON(needs.plan.outputs.packages) }}\n+   package: [api, web]\n```"},
"allowed-failure-blocks":{
"command":"audit",
"help":"Releases: all. A warning. `continue-on-error` on a job does not turn its status green. So where a wildcard requires the job, or one\nleg of it, a failure that was meant to be allowed blocks the merge. A job that is required by its exact name gets no finding.\n\n```diff\n- required: *\n+ required: CI / unit (stable) (pull_request)\n```"},
"required-always-skipped":{
"command":"audit",
"help":"Releases: from 1.27. A filtered workflow posts `skipped`, which passes. So if the filter keeps out every pull request, all\nof them pass.\n\n```diff\n  pull_request:\n-   branches: [master]\n+   branches: [main]\n```"},
"required-job-never-runs":{
"command":"audit",
"help":"Releases: all. The `if` of a required job, or of a job that it needs, is never true for a pull request, and a skipped job passes.\nIf a wildcard also matches other jobs, a job that is meant for another event gets no finding, and `if: false` gets a warning.\n\n```diff\n  test:\n-   if: github.event_name == 'push'\n```"},
"required-checks-never-run":{
"command":"audit",
"help":"Releases: all. A required job, or one that it waits for, runs and passes, but the `if` of each of its checks is false for a pull request.\nWhere no step is a known test, linter or build, a step whose work is unknown counts as the check. One check that runs is enough.\n\n```diff\n  - run: make test\n-   if: github.event_name == 'push'\n```"},
"if-never-true":{
"command":"audit",
"help":"Releases: all. A mistake keeps the `if` of a job or a step from ever being true. It is a hole where a check that a required job relies on\nis lost, and a warning elsewhere. `required-job-never-runs` and `required-checks-never-run` name the same mistakes:\n\n| The `if` reads | Why it is never true |\n|---|---|\n| An output that the job does not declare, or of a step that does not exist | The value is empty. |\n| A key that the paths filter lacks, or a name that the script does not write | The value is empty. |\n| A job that is not in `needs` | The value is empty. |\n| An output of a matrix job that its last leg does not set, on 1.22 | Only the last leg's outputs are kept. |\n| An output, compared with `true` or `false` without quotes | An output is text. |\n| A matrix value that no leg has | The matrix has changed. |\n| `matrix`, in a job with `needs`, on 1.27.0 | The server evaluates it without the matrix. |\n| `github.event_name`, in a called workflow, from 1.27 | It is `workflow_call`. |\n| `github.repository`, compared with another name | Offline, give the name with `--repo`. A job that checks nothing gets no finding. |\n\n```diff\n  changes:\n+   outputs:\n+     code: ${{ steps.filter.outputs.code }}\n  test:\n    needs: changes\n    if: needs.changes.outputs.code == 'true'\n```"},
"if-always-true":{
"command":"audit",
"help":"Releases: all. A warning. Anything outside `${{ }}` makes an `if` text, and any text is true. The line break that ends a `|` or `>` block\nis enough. An output that stands alone is text too, so it is true when it holds `false`.\n\n```diff\n-   if: ${{ github.event_name == 'push' }} && github.ref == 'refs/heads/main'\n+   if: ${{ github.event_name == 'push' && github.ref == 'refs/heads/main' }}\n```"},
"required-job-tests-other-code":{
"command":"audit",
"help":"Releases: all. Every checkout of a required job gets the base or a fixed `ref`, so its checks never see the pull request.\nUnder `pull_request_target` the base is the default. A job that fetches the head itself, or whose script is told about the\npull request, gets no finding. Checking out the head under `pull_request_target` is offered only for a job without\nsecrets.\n\n```diff\n- on: pull_request_target\n+ on: pull_request\n```"},
"called-jobs-never-run":{
"command":"audit",
"help":"Releases: all.\n\nA calling job passes when every job of the called workflow is skipped. From 1.27, `github.event_name` is `workflow_call` in\na called job, whatever started the caller.\n\n```diff\n on: workflow_call\n jobs:\n   test:\n-    if: github.event_name == 'push'\n```"},
"required-job-skipped":{
"command":"audit",
"help":"Releases: all. When a job fails, those that need it, directly or not, are skipped and so pass. Only the failed job is red, so it\nmust be required too.\n\n```diff\n  test:\n    needs: build\n  required: CI / test (pull_request)\n+ required: CI / build (pull_request)\n```"},
"summary-job-lies":{
"command":"audit",
"help":"Releases: all. A summary job passes although one of its needs has failed. It is a warning if the job runs checks of its own.\nThe audit evaluates the job's scripts for each failure, and knows the actions `all-required` and `alls-green`. A failure that the\naction is told to allow gets no finding. Nor does the failure of a matrix leg that is the only one with `continue-on-error`.\n\n| Cause | Releases |\n| --- | --- |\n| No step fails on that result, or on the skip that follows from it. | all |\n| Its summary action has `dry-run`, an `if` that is false, or an input that allows that skip. | all |\n| It reads `needs.*.result`, which is always empty. | runners 0.2.12 and 3.3; see runners |\n| Its `if` is anything but `always()` alone, so it is skipped. | 1.22 |\n| The result of a matrix job is only that of its last leg. | 1.22 |\n| The result of a failed job with `continue-on-error` is `success`. | from 1.27 |\n\n```diff\n  if: always()\n  steps:\n-   - if: contains(needs.*.result, 'failure')\n-     run: exit 1\n+   - uses: molecule/all-required@v1\n+     with:\n+       needs: ${{ toJSON(needs) }}\n```"},
"summary-job-incomplete":{
"command":"audit",
"help":"Releases: all. A job is not required, not `bp-exempt`, and not among the needs of its workflow's required summary job.\n`all-required` fails for such a job, so there it is a wedge. A job whose failure skips\none of the needs counts as covered. A job that runs no check, such as one that only comments, gets a warning.\n\n```diff\n  all:\n-   needs: [test]\n+   needs: [test, lint]\n```"},
"pattern-first-match":{
"command":"audit",
"help":"Releases: up to 1.24.2. A pattern with several matches is judged by only one of them. An empty list of patterns does not\nhave this fault.\n\n```diff\n- required: CI / *\n+ required: CI / lint (pull_request)\n+ required: CI / test (pull_request)\n```"},
"pattern-weaker-match":{
"command":"audit",
"help":"Releases: all. A pattern is met by whichever of its contexts exist, so another job can take the place of one that did not\nrun. It is an error if a second push is enough to drop the job, and otherwise a warning. `*` and `CI / *` ask only that\nthe jobs which run pass. For those patterns the rule looks only at a second push, and leaves out `pull_request_target` and\n`bp-exempt` jobs. From Gitea 28 and Forgejo 14, a job whose matrix comes from its needs posts nothing while it waits. It\nis a warning if other jobs meet the pattern in that time.\n\n```diff\n- required: * / test*\n+ required: CI / test (pull_request)\n+ required: Docs / test-docs (pull_request)\n```"},
"context-shared":{
"command":"audit",
"help":"Releases: all within one file; up to 1.26 also across files. Two jobs, or two legs, post one context, and the last to finish wins.\n\n```diff\n  strategy: { matrix: { go: [stable], os: [linux, windows] } }\n- name: go ${{ matrix.go }}\n+ name: go ${{ matrix.go }} on ${{ matrix.os }}\n```"},
"masked-step":{
"command":"audit",
"help":"Releases: all. A warning. A step has `continue-on-error`, and nothing reads its `outcome`. Its `conclusion` is always\n`success`. The step is in a required job, in a job that one needs, or in a workflow that such a job calls. A step that\nonly uploads or cleans up gets no finding, nor does a step of tests whose report\n`tests-ran` judges later.\n\n```diff\n  - run: make test\n-   continue-on-error: true\n```"},
"masked-command":{
"command":"audit",
"help":'Releases: all. A warning. A check fails inside a script, and the step passes. A check is a test, a linter, a build or a script of\nthe repository. The same jobs count as for `masked-step`.\n\n| Mask | Example |\n| --- | --- |\n| A command after `\\|\\|` | `make test \\|\\| true`, `make test \\|\\| echo failed` |\n| A pipe without `pipefail` | `make test \\| tee log` under `shell: sh` or `container:` |\n| An `&&` list that is not last | `make test && echo passed`, with another line after it |\n| `set +e`, or a status that is saved and dropped | `make test \\|\\| status=$?`, and no `exit "$status"` |\n| A condition with no `exit` | `if ! make test; then echo failed; fi` |\n| A substitution inside a command | `echo "$(make test)"`, `export OUT=$(make test)` |\n| The background | `make test &`, then a bare `wait` |\n\nThe audit plays the script with the check failing, so code that ignores a failure on purpose gets no finding. Examples are\nclean-up, `grep`, and a retry that fails after its last try. A status, an output or a report that is used later, even by a\nlater step, is fine too. For a command that the audit does not know, this is a note. Put a waiver on or above the step\'s\nfirst line.\n\n```diff\n- - run: make test || true\n+ - run: make test\n```'},
"required-job-only-prints":{
"command":"audit",
"help":'Releases: all. A warning. Every job that a pattern matches only prints, so the pattern cannot stop a merge.\n\n```diff\n  scan:\n    steps:\n-     - run: echo "to do"\n+     - run: make scan\n```'},
"depends-on-draft":{
"command":"audit",
"help":"Releases: all. On 1.22, `edited` does not help.\n\nA job that is skipped for a draft passes. Gitea has no `ready_for_review` event: taking `WIP:` out of the title is an\n`edited` event. If the workflow does not run for it, the pass stays, and the pull request merges unchecked. A job that\nfails for a draft stays red in the same way.\n\n```diff\n on:\n   pull_request:\n-    types: [opened, synchronize, reopened, ready_for_review]\n+    types: [opened, synchronize, reopened, edited]\n jobs:\n   test:\n     if: github.event.pull_request.draft == false\n```"},
"depends-on-later-event":{
"command":"audit",
"help":"Releases: all. A run for a label posts statuses only from 1.24.\n\nAdding a label, editing or reopening can start a new run on the same commit. If that run skips the job, its pass replaces\nthe earlier red. `github.event.action` is `label_updated` for a label and `synchronized` for a push, so a guard that was\ncopied from GitHub can decide the other way.\n\n```diff\n on:\n   pull_request:\n     types: [opened, synchronize, reopened, edited]\n jobs:\n   test:\n-    if: github.event.action != 'edited'\n```"},
"depends-on-label":{
"command":"audit",
"help":"Releases: all.\n\nThe audit plays each label that an `if` names. A label that skips a required job lets anyone who may set labels merge\nwithout that job. A job that fails for a label stays green when the label is added, and one that fails without it stays\nred, unless a run for the label posts a status. That needs `labeled` under `types`, and 1.24 or later.\n\n```diff\n test:\n-  if: ${{ !contains(github.event.pull_request.labels.*.name, 'skip-tests') }}\n```"},
"depends-on-fork":{
"command":"audit",
"help":"Releases: all.\n\nA required job that is skipped for forks lets their pull requests merge unchecked. A run for a fork gets no secrets, so a\njob that needs one blocks them all. That is reported only where the script surely fails without the secret. There is no\nfinding if another job takes over for forks.\n\n```diff\n test:\n-  if: github.event.pull_request.head.repo.full_name == github.repository\n```"},
"depends-on-author":{
"command":"audit",
"help":"Releases: all.\n\nThe audit plays each author whom an `if` names. A bot's pull requests can break things too. A name such as\n`dependabot[bot]` is left out, because no user of Gitea can have it.\n\n```diff\n test:\n-  if: github.actor != 'renovate-bot'\n```"},
"job-token-starts-no-run":{
"command":"audit",
"help":"Releases: all. A job's token can open a pull request only from 1.26.\n\nNothing that a job's own token does starts a run. A commit that it pushes to a pull request gets no status, and neither\ndoes a pull request that it opens. There is no finding if the job has another secret by then.\n\n```diff\n - uses: actions/checkout@v4\n   with:\n     ref: ${{ github.head_ref }}\n+    token: ${{ secrets.BOT_TOKEN }}\n - run: git commit -am Format && git push\n```"},
"directive-not-required":{
"command":"audit",
"help":"Releases: all. An error. The job says `bp-required: yes`, and no pattern matches one of its contexts. A job behind a required\nsummary job counts as required, if its failure always fails the summary.\n\n```diff\n  # bp-required: yes\n  test:\n+ required: CI / test (pull_request)\n```"},
"directive-issue-not-open":{
"command":"audit",
"help":"Releases: all. The issue that a job is pending on is closed or does not exist. A warning, or an error in a job that the change adds.\n\n```diff\n- # bp-required: pending #7\n+ # bp-required: yes\n```"},
"directive-malformed":{
"command":"audit",
"help":"Releases: all. A comment starts like a directive and has none of the three forms. A warning, or an error in a job that the change adds.\n\n```diff\n- # bp-required: true\n+ # bp-required: yes\n```"},
"job-gates-nothing":{
"command":"audit",
"help":"Releases: all. A warning. A job runs for pull requests, nothing required depends on it, and no directive says that this is\nintended. For a bot, such as a job that only sets labels, it is a note unless `--pedantic` is set.\n\n```diff\n+ # bp-exempt: it only labels the pull request\n  label:\n```"},
"mask-untracked":{
"command":"audit",
"help":"Releases: all.\n\nA `continue-on-error` is easy to forget, so a comment beside it should name an open issue. This is policy: it is a note, and\na warning with `--pedantic`. It covers the workflows that pull requests start, and leaves out a step whose outcome a later\nstep reads. Once `rules` in the config sets its severity, it covers every workflow. The config can also limit the age of\nthe issue, and give repositories short names, as in `mc#664`.\n\n```diff\n- continue-on-error: true\n+ continue-on-error: true # until #123\n```"},
"undecided":{
"command":"audit",
"help":"Releases: all. A note on what the files cannot tell about a required job: an `if` or a name that depends on run-time data, a workflow\ncalled from elsewhere, or a script that could not be followed. Check it yourself, then change it or waive it.\n\n```diff\n+ # gates-ignore: undecided the variable is always set on this server\n  if: vars.RUN_TESTS == 'true'\n```"},
"directive-missing":{
"command":"lint-required-context-exists-in-bp",
"help":"Releases: all. An error in `lint-required-context-exists-in-bp`. A job posts\na new context and has no directive. A check that is not required cannot stop a merge. A job needs none if a pattern names it, or\nif it is behind a sound, required summary job. A pattern for any job, such as `*`, covers a new leg but not a new job.\n\n```diff\n+ # bp-required: pending #123\n  lint:\n```"},
"required-check-removed":{
"command":"lint-required-context-exists-in-bp",
"help":"Releases: all.\n\nA wildcard such as `*` asks only that the jobs which run pass, so a pull request can delete a check and stay green. That\nis an error if the job is marked `bp-required: yes`, or if `required` in the config lists its context. Otherwise it is a\nwarning. To drop such a job, first mark it as exempt and merge that.\n\n```diff\n-  # bp-required: yes\n+  # bp-exempt: the new scanner replaces it\n   scan:\n```"},
"summary-need-removed":{
"command":"lint-required-context-exists-in-bp",
"help":"Releases: all. A hole. The change takes a job out of the `needs` of a required summary job, so its failure no longer stops\na merge. If that is meant, exempt the job in the same change. An older `bp-exempt` comment counts only with a new reason.\nTo delete such a job is an error if it is marked `bp-required: yes`, and a warning if it is not exempt.\n\n```diff\n+ # bp-exempt: it only advises from now on\n  links:\n```"},
"required-context-removed":{
"command":"lint-required-context-exists-in-bp",
"help":"Releases: all. A wedge. The change takes away the last job that posts a required context. Keep the old name, or\nrun `gates protect --pull N`. To do it by hand, add the new job first, then change\nthe pattern, then remove the old job.\n\n```diff\n  unit:\n+   name: test\n```"},
"upgrade-mends":{
"command":"audit",
"help":"The fault exists on the present release, and not on the one that you plan to move to. Nothing needs to be done for the upgrade."},
"upgrade-revives-workflow":{"command":"audit","help":"Make sure that it should run, or delete it before you upgrade."},
"upgrade-narrows-token":{
"command":"audit",
"help":"Up to Gitea 1.25 `permissions:` is ignored. From 1.26 the token gets only the scopes that it lists. Add the scopes before you upgrade."},
"upgrade-changes-context":{
"command":"audit",
"help":"A context is added, dropped or renamed. If a pattern or another system waits for the old name, change it when you upgrade."},
"protect-not-added":{
"command":"protect",
"help":"Some pull requests, or some branches of the rule, would never get its context. Fix the cause that the finding names, merge that, and run `gates protect` again. This is an error if the job says `bp-required: yes`."},
"protect-not-removed":{
"command":"protect",
"help":"The finding says why it stays: the list would be empty, a job would no longer be checked, or the pull request is behind its target. Remove that cause and run `gates protect` again, or edit the list under Settings, Branches."},
"protect-would-block":{
"command":"protect",
"help":"The rule still holds patterns from the time when its checks were on, and one of them cannot be met. `gates protect --prune` removes those that no job posts. For any other, fix the workflow first."},
"protect-pull-outdated":{
"command":"protect",
"help":"Its workflows are older than the change, so it cannot merge. Merge the pull request that brings the change, then update this one from its target branch."},
"skip-string":{
"command":"contexts",
"help":"It is in the message of the head commit or in the title of the pull request. Remove it and push again, so that the contexts are posted."},
"check-failed":{"command":"explain","help":"Fix the failure and push, or run the job again."},
"check-never-posted":{
"command":"explain",
"help":"Waiting does not help. The finding names the cause, such as a filter or a renamed job, and what to change."},
"check-never-finishes":{"command":"explain","help":"Waiting does not help. The finding names what blocks the job, and what to change."},
"check-pending":{"command":"explain","help":"Wait for it. The finding says what the job is waiting for."},
"check-to-come":{"command":"explain","help":"The finding says what has to happen first."},
"check-skipped":{
"command":"explain",
"help":"The server counts a skipped job as passed, although it checked nothing. Before you merge, make sure that the job should be skipped."},
"check-dropped":{
"command":"explain",
"help":"It requires nothing. If no pattern is left, some releases block every merge. Correct the pattern as the finding shows."},
"check-overlooked":{
"command":"explain",
"help":"This release checks only the first context that matches a pattern. Require each context by its own name."},
"failure-not-required":{"command":"explain","help":"It does not stop the merge. If it should, add its context to the required patterns."},
"pull-not-mergeable":{
"command":"explain",
"help":"It has a conflict, is a draft, or is closed or already merged. Resolve the conflict, mark it as ready, or open it again."},
"approvals-missing":{
"command":"explain",
"help":"Ask for an approval. One that was dismissed does not count, and the branch's rule can leave out old ones and some users."},
"changes-requested":{"command":"explain","help":"Make the changes and ask for an approval, or have an administrator dismiss the review."},
"review-requested":{"command":"explain","help":"Get that review, or remove the request."},
"branch-outdated":{"command":"explain","help":"Merge the target into the branch, or rebase it."},
"protected-file-changed":{"command":"explain","help":"Take that change out, or have an administrator force the merge."},
"dependency-open":{"command":"explain","help":"Close what it depends on, or remove the dependency."},
"scoped-check-open":{
"command":"explain",
"help":"An owner or the server can require a scoped workflow, and the API does not show that. The pull request's page marks the required checks."},
"merge-not-allowed":{"command":"explain","help":"Ask someone who may. The rest of the answer is true for them too."},
"merged-over-failure":{
"command":"history",
"help":"Someone forced the merge, or it went through a hole. Review the change, and run `gates audit` to find the hole."},
"merged-unchecked":{
"command":"history",
"help":"That check did not test the change. Review the change, and run `gates audit` to find the hole."},
"model-mismatch":{
"command":"history",
"help":"Our other findings can be wrong for this server. Correct `--gitea-version` if you gave it. Otherwise please send us the case that the finding prints. It contains none of your names."},
"check-flaky":{
"command":"history",
"help":"Its result depends on something other than the code, so people learn to run it again until it passes. Find the cause in the log of the failed run."},
"check-always-skipped":{
"command":"history",
"help":"A skipped check passes, so this one has stopped nothing. Look at its `if`, its `needs` and the filters of its workflow."},
"history-assumed":{
"command":"history",
"help":"The server shows only today's protection, today's release and today's settings of Actions. The note says what was assumed, and for which pull requests."},
"init-left-out":{"command":"init","help":"To use the action instead, delete that workflow and run `gates init` again."},
"init-not-pinned":{
"command":"init",
"help":"Before you require the patterns, make sure that `gates publish` has put the actions on your server, or name their place with `--actions-org` and `--actions-url`."},
"init-pull-blocked":{
"command":"init",
"help":"If no job posts the pattern any more, open the pull request and run `gates protect --prune --pull N`. Otherwise repair the workflow of that job first: `gates audit` says how."},
"init-template-kept":{
"command":"init",
"help":"Run `gates sop-checklist-gate --print-template`, and add the sections that your template lacks."},
"init-below-root":{"command":"init","help":"The server reads no workflow below the root. Run `gates init` in the root."},
"init-actions-off":{
"command":"init",
"help":"No workflow runs, so a required pattern would block every pull request. Enable Actions in the settings of the repository first."},
"update-unknown-version":{
"command":"update",
"help":"Its major version is not known, so it is not moved. Write the version after the commit, as in `# v1.0.0`, and run `gates update` again."},
"update-new-major":{
"command":"update",
"help":"`gates update` stays within a major version, because a new one may need changes to the workflow. Read the action's README, and change the pin by hand."},
"needed-job-not-successful":{
"command":"all-required",
"help":"It failed, was cancelled or was skipped. Fix the failure, or run the job again. If the job may be skipped, list it under `allow-skipped`. That input does not allow a skip that a failure caused."},
"needed-job-misreported":{
"command":"all-required",
"help":"Some releases hide a failed matrix leg, or a failure under `continue-on-error`, from `needs`. The status is what counts. Fix the failure that it shows."},
"needs-empty":{"command":"all-required","help":"List every job of the workflow under the `needs` of the summary job."},
"job-not-in-needs":{
"command":"all-required",
"help":"Its result is not looked at, so a pull request could merge while it fails. Add it to `needs`, or put `# bp-exempt: <reason>` above it."},
"summary-without-always":{
"command":"all-required",
"help":"When a job that it needs fails, the summary job is skipped, and a skipped job passes. Add `if: always()`."},
"allowance-unused":{"command":"all-required","help":"The entry has no effect. Write the key of the job, or remove the entry."},
"result-unconfirmed":{
"command":"all-required",
"help":"On this release `needs` can report a success for a job that failed, and the statuses of the job did not show what happened. The message says why. Look at the job in the run before you merge."},
"context-never-posted":{
"command":"all-required",
"help":"Its workflow should have started, and did not. Look for the workflow on the Actions page and in the log of the server, then push again."},
"not-checked":{
"command":"all-required",
"help":"The run is offline, or the summary job was not found exactly once in the workflows. The message says which part is missing. Give each workflow a name of its own, and let the gate reach the server."},
"red-branch":{
"command":"branch-watchdog",
"help":"Fix the cause, or run the job again. The gate keeps an issue open until the branch is green."},
"merged-over-checks":{
"command":"branch-watchdog",
"help":"Review the change, then close its issue. The server keeps no history of protection rules, so the check may have become required after the merge."},
"merged-without-approvals":{
"command":"branch-watchdog",
"help":"Have the change reviewed now, then close its issue. The server keeps no history of teams, so a reviewer may have left a team after the merge."},
"assignee-refused":{
"command":"branch-watchdog",
"help":"Name users who may write to the repository. A team cannot be an assignee. The issue is still opened."},
"label-not-found":{"command":"branch-watchdog","help":"Create the label, or correct its name. The issue is still opened."},
"change-unknown":{
"command":"changed-paths",
"help":"The job still checks the whole change. It only takes longer than it may need to. The message gives the cause. Under `permissions:`, the job needs `contents: read`."},
"invalid-config":{
"command":"forbidden-patterns",
"help":"Once merged, it would fail every later pull request, even the one that repairs it. Correct the line that the finding names."},
"no-rules-yet":{
"command":"forbidden-patterns",
"help":"A change is judged by the rules of its target branch. The rules that this change adds take effect once it is merged."},
"no-change":{"command":"forbidden-patterns","help":"Name the start of the change with `base`, or set `scope` to `all`."},
"nothing-scanned":{"command":"forbidden-patterns","help":"Correct `include` and `exclude`, and make sure that the files are tracked."},
"idle-rule":{"command":"forbidden-patterns","help":"It can never find anything. Correct its `include` and `exclude`, or remove it."},
"rule-cannot-match":{
"command":"forbidden-patterns",
"help":"Files are matched one line at a time, so `\\n` matches nothing. In the middle of an expression, `\\b` knows only the letters of ASCII: write `[^\\pL\\pN_]` there."},
"unused-exemption":{
"command":"forbidden-patterns",
"help":"It could hide a later match that nobody has reviewed. Remove the exemption, or correct its `file`."},
"generated-file-changed":{"command":"generated-files","help":"Run the command that generates it, and commit the result."},
"generated-file-new":{"command":"generated-files","help":"Run the command that generates it, and commit the new file."},
"generated-file-deleted":{"command":"generated-files","help":"Run the command that generates the files, and commit the deletion."},
"generated-path-empty":{
"command":"generated-files",
"help":"Nothing can be compared there, so nobody would notice an outdated file. Correct the entry. Each one is a file, a folder or a glob, and only `**` matches inside subfolders."},
"flip-over-red-run":{
"command":"lint-pre-flip",
"help":"The failure would then block pull requests. Fix it first, and remove the mask after a clean run."},
"flip-over-masked-failure":{
"command":"lint-pre-flip",
"help":"The run is green, but its log or its steps show a failure. Fix it first, and remove the mask after a clean run."},
"flip-unproven":{
"command":"lint-pre-flip",
"help":"Let the job run once, then run this gate again. With `require-proof` this is an error."},
"H1":{
"command":"memory-plugin-conformance",
"help":"Expected: health gives a status, a version and the capabilities, without credentials. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `H1` under `skip`."},
"H2":{
"command":"memory-plugin-conformance",
"help":"Expected: the capabilities are those of the contract. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `H2` under `skip`."},
"H3":{
"command":"memory-plugin-conformance",
"help":"Expected: the version is 1.0.0. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `H3` under `skip`."},
"H4":{
"command":"memory-plugin-conformance",
"help":"Expected: the status is ok and the expected capabilities are stated. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `H4` under `skip`."},
"H5":{
"command":"memory-plugin-conformance",
"help":"Expected: health gives 503 while the store is down. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `H5` under `skip`."},
"H6":{
"command":"memory-plugin-conformance",
"help":"Expected: data calls give 503 while the store is down. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `H6` under `skip`."},
"N1":{
"command":"memory-plugin-conformance",
"help":"Expected: a namespace of each kind is created and echoed. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N1` under `skip`."},
"N2":{
"command":"memory-plugin-conformance",
"help":"Expected: the same PUT is accepted again. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N2` under `skip`."},
"N3":{
"command":"memory-plugin-conformance",
"help":"Expected: a repeated PUT keeps created_at and the memories. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N3` under `skip`."},
"N4":{
"command":"memory-plugin-conformance",
"help":"Expected: metadata and a future expires_at are accepted. The contract demands this.\nExpected: metadata and expires_at come back. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N4` under `skip`."},
"N5":{
"command":"memory-plugin-conformance",
"help":"Expected: a second PUT replaces the fields. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N5` under `skip`."},
"N6":{
"command":"memory-plugin-conformance",
"help":"Expected: every valid name is accepted. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N6` under `skip`."},
"N7":{
"command":"memory-plugin-conformance",
"help":"Expected: an invalid name is refused. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N7` under `skip`."},
"N8":{
"command":"memory-plugin-conformance",
"help":"Expected: an invalid namespace is refused. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `N8` under `skip`."},
"U1":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH of metadata gives the new value. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U1` under `skip`."},
"U2":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH of expires_at gives the new value. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U2` under `skip`."},
"U3":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH of metadata and expires_at gives both. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U3` under `skip`."},
"U4":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH leaves the other fields alone. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U4` under `skip`."},
"U5":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH of empty metadata clears it. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U5` under `skip`."},
"U6":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH of an unknown namespace gives 404. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U6` under `skip`."},
"U7":{
"command":"memory-plugin-conformance",
"help":"Expected: an invalid PATCH is refused. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `U7` under `skip`."},
"D1":{
"command":"memory-plugin-conformance",
"help":"Expected: deleting a namespace gives 204. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `D1` under `skip`."},
"D2":{
"command":"memory-plugin-conformance",
"help":"Expected: deleting an unknown or a deleted namespace gives 404. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `D2` under `skip`."},
"D3":{
"command":"memory-plugin-conformance",
"help":"Expected: a PATCH of a deleted namespace gives 404. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `D3` under `skip`."},
"D4":{
"command":"memory-plugin-conformance",
"help":"Expected: a deleted namespace's memories are gone, even once the name is created again. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `D4` under `skip`."},
"D5":{
"command":"memory-plugin-conformance",
"help":"Expected: deleting a namespace keeps another's memories. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `D5` under `skip`."},
"D6":{
"command":"memory-plugin-conformance",
"help":"Expected: deleting an invalid name is refused. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `D6` under `skip`."},
"W1":{
"command":"memory-plugin-conformance",
"help":"Expected: a write gives 201, a UUID and its namespace. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W1` under `skip`."},
"W2":{
"command":"memory-plugin-conformance",
"help":"Expected: every kind and every source is accepted. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W2` under `skip`."},
"W3":{
"command":"memory-plugin-conformance",
"help":"Expected: a memory is listed as it was written. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W3` under `skip`."},
"W4":{
"command":"memory-plugin-conformance",
"help":"Expected: the same write twice, without an id, makes two memories. The contract demands this.\nExpected: an id of null counts as none. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W4` under `skip`."},
"W5":{
"command":"memory-plugin-conformance",
"help":"Expected: a write with an id keeps that id. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W5` under `skip`."},
"W6":{
"command":"memory-plugin-conformance",
"help":"Expected: a write with a known id replaces that memory. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W6` under `skip`."},
"W7":{
"command":"memory-plugin-conformance",
"help":"Expected: replaying a batch with ids adds no memory. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W7` under `skip`."},
"W8":{
"command":"memory-plugin-conformance",
"help":"Expected: an incomplete or invalid write is refused. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W8` under `skip`."},
"W9":{
"command":"memory-plugin-conformance",
"help":"Expected: content of blanks alone is refused. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W9` under `skip`."},
"W10":{
"command":"memory-plugin-conformance",
"help":"Expected: a field of the wrong type is refused. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W10` under `skip`."},
"W11":{
"command":"memory-plugin-conformance",
"help":"Expected: a write to an unknown namespace gives 404. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W11` under `skip`."},
"W12":{
"command":"memory-plugin-conformance",
"help":"Expected: a refused write stores nothing. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W12` under `skip`."},
"W13":{
"command":"memory-plugin-conformance",
"help":"Expected: content comes back unaltered. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W13` under `skip`."},
"W14":{
"command":"memory-plugin-conformance",
"help":"Expected: 100 parallel writes all succeed, with distinct ids. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `W14` under `skip`."},
"S1":{
"command":"memory-plugin-conformance",
"help":"Expected: a search lists a namespace's memories. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S1` under `skip`."},
"S2":{
"command":"memory-plugin-conformance",
"help":"Expected: a search without matches gives an empty array. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S2` under `skip`."},
"S3":{
"command":"memory-plugin-conformance",
"help":"Expected: a search gives nothing from a namespace that was not asked for. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S3` under `skip`."},
"S4":{
"command":"memory-plugin-conformance",
"help":"Expected: a search of two namespaces gives the memories of both. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S4` under `skip`."},
"S5":{
"command":"memory-plugin-conformance",
"help":"Expected: a search by kinds gives those kinds alone. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S5` under `skip`."},
"S6":{
"command":"memory-plugin-conformance",
"help":"Expected: a limit from 1 to 100 holds for the whole result. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S6` under `skip`."},
"S7":{
"command":"memory-plugin-conformance",
"help":"Expected: a search without a limit gives 20 memories. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S7` under `skip`."},
"S8":{
"command":"memory-plugin-conformance",
"help":"Expected: an invalid search is refused. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S8` under `skip`."},
"S9":{
"command":"memory-plugin-conformance",
"help":"Expected: a search with an invalid name is refused. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S9` under `skip`."},
"S10":{
"command":"memory-plugin-conformance",
"help":"Expected: a limit of 0 is accepted or refused. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S10` under `skip`."},
"S11":{
"command":"memory-plugin-conformance",
"help":"Expected: a search of an unknown namespace gives nothing. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `S11` under `skip`."},
"F1":{
"command":"memory-plugin-conformance",
"help":"Expected: its namespace can forget a memory, and the others remain. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `F1` under `skip`."},
"F2":{
"command":"memory-plugin-conformance",
"help":"Expected: forgetting an unknown or a forgotten memory gives 404. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `F2` under `skip`."},
"F3":{
"command":"memory-plugin-conformance",
"help":"Expected: another namespace cannot forget a memory. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `F3` under `skip`."},
"F4":{
"command":"memory-plugin-conformance",
"help":"Expected: forgetting without a valid namespace is refused. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `F4` under `skip`."},
"F5":{
"command":"memory-plugin-conformance",
"help":"Expected: forgetting an id that is no UUID gives 400 or 404. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `F5` under `skip`."},
"C1":{
"command":"memory-plugin-conformance",
"help":"Expected: a query of one word finds the memory that holds it. The contract demands this.\nExpected: a query leaves out unrelated memories. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C1` under `skip`."},
"C2":{
"command":"memory-plugin-conformance",
"help":"Expected: namespaces, kinds and forgetting hold with a query. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C2` under `skip`."},
"C3":{
"command":"memory-plugin-conformance",
"help":"Expected: a memory that expires in an hour is listed. The contract demands this.\nExpected: a memory is listed with its expires_at. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C3` under `skip`."},
"C4":{
"command":"memory-plugin-conformance",
"help":"Expected: a memory is no longer found once it has expired. The contract demands this.\nExpected: a memory that has already expired is refused or never listed. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C4` under `skip`."},
"C5":{
"command":"memory-plugin-conformance",
"help":"Expected: a pin is read back, and a memory without one is not pinned. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C5` under `skip`."},
"C6":{
"command":"memory-plugin-conformance",
"help":"Expected: a pinned memory is listed before newer ones. The contract recommends this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C6` under `skip`."},
"C7":{
"command":"memory-plugin-conformance",
"help":"Expected: propagation comes back as it was written. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C7` under `skip`."},
"C8":{
"command":"memory-plugin-conformance",
"help":"Expected: a vector is accepted in a write and in a search, which keeps to its namespaces. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C8` under `skip`."},
"C9":{
"command":"memory-plugin-conformance",
"help":"Expected: the identical vector ranks first, unless the plugin computes its own. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C9` under `skip`."},
"C10":{
"command":"memory-plugin-conformance",
"help":"Expected: without fts, a query is ignored and not refused. The contract recommends this.\nExpected: the fields of an absent capability are ignored and not refused. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `C10` under `skip`."},
"error-shape":{
"command":"memory-plugin-conformance",
"help":"Expected: a refusal has a known code and a message. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `error-shape` under `skip`."},
"error-code":{
"command":"memory-plugin-conformance",
"help":"Expected: an error's code goes with its status. The contract implies this, without saying it.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `error-code` under `skip`."},
"media-type":{
"command":"memory-plugin-conformance",
"help":"Expected: a body is application/json, and a 204 has none. The contract demands this.\nThe finding shows the request and the answer. Make the plugin answer as expected, or list `media-type` under `skip`."},
"left-behind":{"command":"memory-plugin-conformance","help":"The finding lists them. Remove them from the plugin's store."},
"release-label-near-miss":{
"command":"release-tag",
"help":"The label did not count. Rename it, so that it counts the next time. If this version is too small, tag the right one by hand."},
"release-check-failed":{
"command":"release-tag",
"help":"With `require-green` this is an error, and no tag is made. Fix the check or run it again, then run the release again."},
"release-unchecked":{
"command":"release-tag",
"help":"The commit has no checks, or they could not be read. Run your tests on pushes to the branch too, so that `require-green` has something to wait for."},
"approval-missing":{
"command":"required-approvals",
"help":"Ask one of the people that the finding names to approve the pull request in a review."},
"approval-refused":{
"command":"required-approvals",
"help":"Ask that reviewer to approve, or have the review dismissed. A push does not remove the request."},
"approval-not-counted":{
"command":"required-approvals",
"help":"The message says why: it is the author's, it was dismissed, it is not official, or the pull request has changed since."},
"relaxing-label-ignored":{
"command":"required-approvals",
"help":"The author added it, or nothing shows who did. Ask someone else to remove the label and add it again."},
"no-approval-rules":{
"command":"required-approvals",
"help":"Add the section `required-approvals` to `.gitea/gates.yaml` on that branch, if its pull requests should be judged."},
"status-stranded":{"command":"rerun-stranded","help":"The finding gives the reason. Re-run the run from its page, or push a commit."},
"rerun-postponed":{
"command":"rerun-stranded",
"help":"The status is younger than `min-age`, its workflow has a run in progress, or something changed while the gate ran."},
"rerun-unavailable":{
"command":"rerun-stranded",
"help":"Only Gitea can do that, from 1.26 on. On other servers, re-run the reported runs from their pages."},
"item-unacknowledged":{
"command":"sop-checklist-gate",
"help":"Ask one of the people that the finding names to post the comment that it shows. Under a soft tier this is a warning."},
"item-unanswered":{
"command":"sop-checklist-gate",
"help":"Write the answer after the marker of the item. This is only a note if the checklist does not require answers."},
"ack-not-counted":{
"command":"sop-checklist-gate",
"help":"The message says why: for example, it comes from the author, or is older than the last push. Ask someone who may acknowledge the item to post a new comment."},
"unknown-item":{"command":"sop-checklist-gate","help":"Post the command again in a new comment, with the name of the item."},
"command-misplaced":{
"command":"sop-checklist-gate",
"help":"Post it again in a new comment, with nothing before it on its line. Until a revoke is posted again, the acknowledgement still counts."},
"text-too-long":{
"command":"sop-checklist-gate",
"help":"Its answers and commands do not count. Move long text into an attachment, and post commands in a short comment."},
"soft-label-ignored":{
"command":"sop-checklist-gate",
"help":"The author added it, or nothing shows who did. Ask someone else to remove the label and add it again."},
"unknown-config-key":{"command":"sop-checklist-gate","help":"The key has no effect. Correct it, or remove it."},
"no-checklist":{"command":"sop-checklist-gate","help":"Add the checklist file to that branch, if its pull requests should be judged."},
"reaper-not-needed":{
"command":"status-reaper",
"help":"On this release a scheduled run posts no status. Remove the workflow that runs the gate."},
"schedule-unproven":{
"command":"status-reaper",
"help":"Both a push and a schedule can post that context, and the server does not show which did. Move the schedule into a workflow that has its own name and no push trigger."},
"no-report":{
"command":"tests-ran",
"help":"The tests did not run, or they wrote their report somewhere else. Make the test command write a report, earlier in the same job, and name that file in `reports`."},
"no-tests":{
"command":"tests-ran",
"help":"Many test commands exit 0 when they find no test. Correct the command's filter and folders."},
"all-tests-skipped":{
"command":"tests-ran",
"help":"Give the tests what they need, such as a database, or correct the test command's filter. `may-skip` does not allow a run in which nothing ran."},
"test-failed":{
"command":"tests-ran",
"help":"Fix the test. If the test step passed, something hides its exit code, such as `|| true` or `continue-on-error`."},
"too-few-tests":{
"command":"tests-ran",
"help":"Only a test that passed or failed has run. Find out why the others did not, or lower `min-tests` if they were removed on purpose."},
"too-few-suites":{
"command":"tests-ran",
"help":"A suite has run if one of its tests passed or failed. Find out why the others did not, or lower `min-suites` if they were removed on purpose."},
"suite-missing":{
"command":"tests-ran",
"help":"The suite is in no report, or all of its tests were skipped. Make it run, or correct `expected-suites`."},
"unexpected-skip":{"command":"tests-ran","help":"Make the test run, or add it to `may-skip` with a reason."},
"unused-may-skip":{
"command":"tests-ran",
"help":"It could hide a later skip that nobody has reviewed. Remove the entry, or correct its name."},
"publish-foreign-repository":{
"command":"publish",
"help":"It is left alone. Rename or delete that repository, or name another organisation with `--org`."},
"publish-clone-behind":{
"command":"publish",
"help":"The action is not published. Update the clone. To publish the older files as a new version, give `--bump`."},
"publish-number-taken":{"command":"publish","help":"Publish with `--tagged`, so that no version is made between two tags."},
"publish-uncommitted":{"command":"publish","help":"Run `pnpm bundle`, commit, and publish again."},
"actions-not-public":{"command":"publish","help":"Make the organisation and the repositories of the actions public."},
"actions-short-form":{
"command":"publish",
"help":"Set `DEFAULT_ACTIONS_URL = self` under `[actions]` in the `app.ini` of the server, or write the whole URL in `uses:`."},
"no-server":{
"help":"The release and the required patterns then come from the flags or the config. To ask the server, name it with `--server-url` or `GITEA_HOST`."},
"unknown-gitea-version":{
"help":"The run uses the nearest release that we know, and the note names it. Update Molecule Gates, or name the release to judge for with `--gitea-version`."},
"no-workflows":{"help":"Nothing was checked there. Name the root of a repository, and correct `workflows-dir` or leave it out."},
"unused-waiver":{
"help":"It gives no reason, names no rule that can be waived, or is at a line that has no such finding. Put it on the line of the finding or directly above it, with a reason, or remove it."},
"team-unknown":{
"help":"Nobody can acknowledge or approve for that team. Correct the name, or create the team. With `--check-teams` this is an error."},
"team-unreadable":{
"help":"The verdict does not depend on that team yet, but it will once a member answers. Use a person's token that may read the team. In a job, check that the token's secret is set."},
"fork-run":{
"help":"Such a run gets a read-only token. Run the workflow on `schedule` or `workflow_dispatch` too, which judges every open pull request."},
"shared-head":{
"help":"A status belongs to a commit, so a success would let both merge. Give the other pull request what it is waiting for, close it, or push a commit to one of the two."},
"rule-failed":{
"help":"The other findings are still valid, but the run cannot pass, because a part was not checked. This is a bug in Molecule Gates. Please report it, with the message and the workflow that causes it."}};
;// CONCATENATED MODULE: ./packages/cli/src/rules/outcome.es



const pagesById=rulePages;
const rules=rule_ids/* ruleIds */.Zl.map(a=>{
const{about:b,severity:c,waivable:d=false}=rule_catalogue_generated/* ruleCatalogue */.E[a];
return{id:a,about:b,severity:c,waivable:d,command:pagesById[a].command}});
function listRules(){
const d=[...(0,group_by/* groupBy */.$)(rules,({command:a})=>a?`gates ${a}`:"any command")];
const e=d.flatMap(([b,c])=>[`${b}:`,...(0,wording/* aligned */.b6)(c.map(({id:a,severity:b,about:c})=>[a,b,c])).map(a=>`  ${a}`),""]);
const f=rules.map(({id:a,severity:b,about:c})=>[(0,markdown_text/* markdownCode */.D9)(a),b,c]);
return{
findings:[],
summary:`Listed ${(0,wording/* counted */.hS)(rules.length,"rule")}`,
checked:{rules:rules.length},
details:{rules},
document:[...e,'Run "gates rules ID" to learn what a rule means and what to do about it.'].join("\n"),
markdown:(0,markdown_text/* markdownTable */.Qj)(["Rule","Usual severity","Meaning"],f)}}
function explainRule(a){
const b=rules.find(({id:b})=>b.toLowerCase()===a.toLowerCase());
if(!b){throw new errors/* UsageError */.eb(`There is no rule "${a}". The nearest is "${(0,nearest/* nearest */.p)(a,rule_ids/* ruleIds */.Zl)}". "gates rules" lists them all.`)}
const{id:c,severity:e,about:h,waivable:i}=b;
const{help:j}=pagesById[c];
const k=`To waive a finding, write \`# gates-ignore: ${c} <reason>\` on its line or directly above it.`;
const l=[`${c} (${e}): ${h}`,j,...i?[k]:[]].join("\n\n");
return{findings:[],summary:`Explained ${c}`,checked:{rules:1},details:{rules:[{...b,help:j}]},document:l,markdown:l}}
;// CONCATENATED MODULE: ./packages/cli/src/rules/gate.es


const gate=(0,define_gate/* defineGate */.p)({
name:"rules",
summary:"Lists every rule that a gate can report, or explains one. It works offline.",
example:"gates rules required-path-filter",
reads:[],
inputs:{id:(0,inputs/* text */.Qq)({about:"The rule to explain. Default: list them all.",placeholder:"ID"})},
argument:"id",
withoutDir:true,
run:({inputs:{id:a}})=>Promise.resolve(a===undefined?listRules():explainRule(a))});

/***/ }),

/***/ 6685:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ likelyMeant; },
/* harmony export */   p: function() { return /* binding */ nearest; }
/* harmony export */ });
/* harmony import */ var _libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3297);

function nearest(b,c){
let d;
for(const e of c){const c=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),e.toLowerCase());if(!d||c<d.edits)d={candidate:e,edits:c}}
return d?.candidate}
function likelyMeant(b,c){
const d=nearest(b,c);
if(d===undefined)return undefined;
const e=(0,_libraries_fastest_levenshtein_1_0_16_mod_es__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(b.toLowerCase(),d.toLowerCase());
return e<=Math.max(2,Math.floor(b.length/4))?d:undefined}

/***/ }),

/***/ 6472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: function() { return /* binding */ defineGate; }
/* harmony export */ });
function defineGate(a){return a}

/***/ })

};
;