export const id = 9963;
export const ids = [9963];
export const modules = {

/***/ 6151:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 9963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/base/versions.ts
var base_versions = __webpack_require__(744);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/read/gitea/tags.ts
var gitea_tags = __webpack_require__(6832);
// EXTERNAL MODULE: ../core/src/model/patterns/path-glob.ts
var path_glob = __webpack_require__(3085);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var gitea_statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/read/gitea/run-statuses.ts
var run_statuses = __webpack_require__(1939);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile = __webpack_require__(2757);
;// CONCATENATED MODULE: ../../actions/release-tag/src/commit-checks.ts



const longestPauseSeconds = 10;
/** The commit's checks, without this job and the unfinished jobs of its run: those may be waiting for this one. */
async function readChecks({ repo, commit, job }) {
    const statuses = await (0,gitea_statuses/* listLatestStatuses */.m6)(repo, commit);
    const ownRun = job && (await runInLinks(repo, job));
    const isPending = (status) => status.state !== 'warning' && (0,run_statuses/* resultOf */.Bg)(status) === 'pending';
    const isOwn = (status) => {
        if (!job)
            return false;
        if (status.context.startsWith(`${job.workflow} / ${job.key} (`))
            return true;
        const isOfRun = (0,run_statuses/* jobAddressOf */.bj)(status, repo)?.run === ownRun || status.context.startsWith(`${job.workflow} / `);
        return isOfRun && isPending(status);
    };
    const checks = statuses.filter((status) => !isOwn(status) && (0,run_statuses/* resultOf */.Bg)(status) !== 'skipped');
    const failed = checks.filter((status) => !isPending(status) && (0,run_statuses/* resultOf */.Bg)(status) !== 'success');
    return { failed, pending: checks.filter(isPending), count: checks.length };
}
async function runInLinks(repo, job) {
    return (0,profile/* resolveProfile */.m)(await repo.gitea.version()).profile.targetUrlEndsInJobId ? job.runId : job.runNumber;
}
function failure({ context, targetUrl }, { repo, commit }, isRequired) {
    return {
        rule: 'release-check-failed',
        severity: isRequired ? 'error' : 'warning',
        message: `the check \`${context}\` did not pass on ${commit.slice(0, 10)}`,
        fix: isRequired
            ? 'fix the check or run it again, then run the release again'
            : 'set `require-green`, so that only a commit whose checks passed gets a tag',
        context,
        subject: context,
        url: targetUrl && URL.canParse(targetUrl, repo.gitea.url) ? new URL(targetUrl, repo.gitea.url).href : undefined,
    };
}
const unchecked = (message, more) => ({
    rule: 'release-unchecked',
    severity: 'warning',
    message,
    ...more,
});
/** One look at the checks. Whatever it shows, the release goes on. */
async function warnOfChecks(watch) {
    try {
        return (await readChecks(watch)).failed.map((status) => failure(status, watch, false));
    }
    catch (error) {
        if (!(error instanceof errors/* CouldNotCheck */.xy))
            throw error;
        return [unchecked("the commit's checks could not be read", { explanation: error.message })];
    }
}
/** Waits until every check has passed, or one has failed. A failed one is an error. */
async function awaitGreen(watch, seconds, clock) {
    const end = clock.now().getTime() + seconds * 1000;
    for (let pause = 1;; pause = Math.min(pause * 2, longestPauseSeconds)) {
        const { failed, pending, count } = await readChecks(watch);
        if (count === 0) {
            const fix = 'run your tests on pushes to this branch too';
            return [unchecked('no check ran on the commit, so `require-green` had nothing to wait for', { fix })];
        }
        if (failed.length > 0 || pending.length === 0)
            return failed.map((status) => failure(status, watch, true));
        const left = end - clock.now().getTime();
        if (left <= 0)
            throw new errors/* CouldNotCheck */.xy(stillPending(pending, seconds));
        await clock.sleep(Math.min(pause * 1000, left));
    }
}
function stillPending(pending, seconds) {
    return (`No tag was made, because ${(0,wording/* listed */.KE)(pending.map(({ context }) => `\`${context}\``))} had not finished after ${seconds} s. ` +
        'Run the release again later, or raise `wait`. ' +
        'If this job occupies your only runner, move it into the workflow of the checks, with `needs`.');
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/tag-stem.ts

const refusedByGit = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|(^|\/)\.|\.lock\//u;
function stemsOf(prefix) {
    const usual = /(^|[^\p{L}\d])v$/u.test(prefix) ? prefix : `${prefix}${/[\p{L}\d]$/u.test(prefix) ? '/' : ''}v`;
    if (refusedByGit.test(usual)) {
        throw new errors/* UsageError */.eb(`No git tag can begin with "${prefix}". Write the prefix as "app/" or "app-".`);
    }
    return [usual, ...new Set([`${prefix}v`, prefix].filter((stem) => stem !== usual))];
}
/** The versions in every form, highest first: `v2.2.5` and `2.2.6` belong to one line. */
function versionsAmong(tags, stems) {
    return stems
        .flatMap((stem) => (0,base_versions/* versionTags */.OP)(tags, stem).map((tag) => ({ ...tag, stem })))
        .sort((left, right) => (0,base_versions/* compareVersions */.Zy)(right.version, left.version));
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/major-tag.ts



/**
 * Where the tags of a major version belong, unless they are there: at its highest version. By default it is the highest
 * major version. Users may have pinned `v2` or `2`, so each form that exists is kept.
 */
function misplacedMajorTags(tags, stems, major) {
    const highest = versionsAmong(tags, stems).find(({ version }) => major === undefined || version.major === major);
    if (!highest)
        return [];
    const names = stems.map((stem) => `${stem}${highest.version.major}`);
    const present = tags.filter(({ name }) => names.includes(name));
    const wanted = present.length > 0 ? present : [{ name: `${highest.stem}${highest.version.major}`, commit: '' }];
    return wanted.filter(({ commit }) => commit !== highest.commit).map(({ name }) => ({ name, commit: highest.commit }));
}
const attempts = 4;
/** Each try starts from a fresh list, which shows a write whose answer was lost and a version that another run made. */
async function placeMajorTags(repo, writer, stems, major) {
    const placed = new Map();
    let failure;
    for (let attempt = 0;; attempt++) {
        const tags = await (0,gitea_tags/* listTags */.cB)(repo);
        const [wanted] = misplacedMajorTags(tags, stems, major);
        const stands = (tag) => tags.some(({ name, commit }) => name === tag.name && commit === tag.commit);
        if (!wanted)
            return [...placed.values()].filter(stands);
        const present = tags.find(({ name }) => name === wanted.name);
        if (attempt === attempts) {
            const state = present ? 'was not moved' : 'is missing until a run succeeds';
            throw new errors/* CouldNotCheck */.xy(`\`${wanted.name}\` ${state}. ${failure?.message ?? 'Something else keeps moving it.'}`);
        }
        await writer.requireNoDraft(wanted.name);
        placed.set(wanted.name, wanted);
        try {
            await writer.write(wanted, present, { clearsName: true });
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy))
                throw error;
            failure = error;
        }
    }
}

// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var gitea_commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/sources/changed-files.ts
var changed_files = __webpack_require__(2515);
;// CONCATENATED MODULE: ../../actions/release-tag/src/choose-bump.ts

const skipMarker = '[skip-release]';
/** The title counts too, since a rebase leaves it out of the message. */
function asksToSkip({ commit, pulls: [pull] }) {
    return [commit.message, pull?.title].some((text) => text?.toLowerCase().includes(skipMarker));
}
/**
 * `undefined` if no merge calls for a release. A skipped merge calls for none, but its change goes out with the next,
 * and so its label counts. `matters` costs requests, and is asked no more than it must be.
 */
async function chooseBump(merges, matters) {
    const firstThatMatters = async (candidates) => {
        for (const merge of candidates)
            if (await matters(merge))
                return merge;
        return undefined;
    };
    if (!(await firstThatMatters(merges.filter((merge) => merge.isOnBranch && !asksToSkip(merge)))))
        return undefined;
    for (const bump of base_versions/* bumps */.kk.filter((size) => size !== 'patch')) {
        const labelled = await firstThatMatters(merges.filter((merge) => labelledPull(merge, bump)));
        if (labelled)
            return { bump, labelledPull: labelledPull(labelled, bump)?.number };
    }
    return { bump: 'patch' };
}
function labelledPull({ pulls }, bump) {
    return pulls.find(({ labels }) => labels.some(({ name }) => name.replace(/\s/g, '').toLowerCase() === `release:${bump}`));
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/last-version.ts


const onePage = 50;
/** `versions` are highest first. One request is enough where the highest is in the commit's history. */
async function findStanding(repo, head, versions) {
    const elsewhere = new Set();
    for (const version of versions) {
        if (elsewhere.has(version.commit))
            continue;
        const beyondHead = await (0,gitea_commits/* listCommits */.VE)(repo, version.commit, { not: head, most: onePage });
        if (beyondHead.length === 0)
            return { reached: version };
        if ((await (0,gitea_commits/* listCommits */.VE)(repo, head, { not: version.commit, most: 1 })).length === 0)
            return { within: version };
        for (const { sha } of beyondHead)
            elsewhere.add(sha);
    }
    return {};
}
/**
 * The version that the next number follows. On another branch it is the highest in the commit's history. The default
 * branch stays ahead of its hotfixes, and of tags that a rewritten history left behind.
 */
function countedFrom(versions, reached, branch) {
    if (branch.isDefault)
        return versions.find(({ version }) => !reached || version.major === reached.version.major);
    if (reached || !versions[0])
        return reached;
    throw new errors/* CouldNotCheck */.xy(`No tag was made, because the next version is not certain: \`${versions[0].name}\` exists, but the history of \`${branch.name}\` holds no version. ` +
        'Tag the first version of this branch by hand, or give the branch a `prefix` of its own.');
}
/** Refuses a number that another branch has taken, or has gone past in the same series. */
function requireFree(next, bump, versions, branch) {
    const rival = versions.find(({ version: { major, minor, patch } }) => major === next.major && (bump === 'major' || (minor === next.minor && patch >= next.patch)));
    if (!rival)
        return;
    throw new errors/* CouldNotCheck */.xy(`No tag was made, because the next version is not certain: it would be ${(0,base_versions/* formatVersion */.qh)(next)}, but \`${rival.name}\` exists and is not on \`${branch}\`. ` +
        `Merge \`${rival.name}\` into the branch, tag this commit by hand, or give the branch a \`prefix\` of its own.`);
}

// EXTERNAL MODULE: ../core/src/base/group-by.ts
var group_by = __webpack_require__(6462);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/api.ts
var api = __webpack_require__(4449);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ../../actions/release-tag/src/merged-pulls.ts



const time = dist/* pipe */.FsL(dist/* nullish */.cl6(dist/* string */.YjP(), ''), dist/* transform */.pdi(Date.parse));
const datedPull = dist/* object */.Ikc({ ...pulls/* pullShape */.Br.entries, created_at: time, updated_at: time });
/**
 * The pull requests that each commit merged, the one into `branch` first. A rebase can leave several with one merge
 * commit, and Gitea names only one of them for it. A 404 is also what a failing proxy says. So the list is read too.
 */
async function pullsByCommit(repo, branch, commits) {
    const answers = await Promise.all(commits.map(async ({ sha }) => {
        const pull = await (0,refusal/* unlessRefused */.J0)([404], repo.api.get(['commits', sha, 'pull'], datedPull));
        return pull ? [{ ...pull, merge_commit_sha: sha }] : [];
    }));
    const named = answers.flat();
    const listed = await listClosedPulls(repo, Math.min(...named.map(({ created_at: opened }) => opened)));
    const merged = (0,group_by/* uniqueBy */.p)([...named, ...listed.filter((pull) => pull.merged)], ({ number }) => String(number));
    const byCommit = (0,group_by/* groupBy */.$)(merged, ({ merge_commit_sha: sha }) => sha ?? '');
    return new Map(commits.flatMap(({ sha }) => (byCommit.has(sha) ? [[sha, upTo(branch, byCommit.get(sha))]] : [])));
}
/** A pull request that took the commit on from `branch` to another says nothing about this release. */
function upTo(branch, pulls = []) {
    const own = pulls.filter(({ base }) => base.ref === branch);
    const arrival = Math.max(...own.map(({ merged_at: merged }) => Date.parse(merged ?? '')));
    const cameLater = ({ merged_at: merged }) => own.length > 0 && Date.parse(merged ?? '') > arrival;
    return [...own, ...pulls.filter((pull) => !own.includes(pull) && !cameLater(pull))];
}
/** At least one page, and all that were updated since then. None where pull requests are switched off. */
async function listClosedPulls(repo, since) {
    try {
        return await repo.api.list(['pulls'], (0,api/* rowsOf */.RO)(datedPull), {
            query: { state: 'closed', sort: 'recentupdate' },
            until: ({ updated_at: updated }) => !(updated >= since),
        });
    }
    catch (error) {
        const isHidden = error instanceof refusal/* Refusal */.P_ && [403, 404].includes(error.status);
        if (isHidden && !(await (0,repositories/* getRepository */.TM)(repo)).has_pull_requests)
            return [];
        throw error;
    }
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/merges.ts


/**
 * The merges among `commits`, which are those that `head` reaches and the last version does not. Unless its
 * `extentMatters`, a rebased pull request is its last commit alone, and the others count as pushed.
 */
async function readMerges(repo, branch, head, commits, extentMatters) {
    const pullsOf = await pullsByCommit(repo, branch, commits);
    const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
    const lineFrom = (start) => {
        const line = [start];
        for (const { parents } of line)
            line.push(...parents.slice(0, 1).flatMap((sha) => bySha.get(sha) ?? []));
        return line;
    };
    const onBranch = new Set(lineFrom(head).map(({ sha }) => sha));
    const isMergedHere = (sha) => pullsOf.get(sha)?.[0]?.base.ref === branch;
    const landed = await Promise.all(commits.map(async (commit) => {
        const pulls = pullsOf.get(commit.sha) ?? [];
        const [pull] = pulls;
        const [parent, ...others] = commit.parents;
        const mayBeRebased = pull && parent && others.length === 0 && bySha.has(parent) && !isMergedHere(parent);
        return mayBeRebased && extentMatters({ commit, pulls }) ? rebasedBelow(repo, pull, lineFrom(commit)) : [];
    }));
    const rebased = new Set(landed.flat());
    return commits.flatMap((commit, index) => {
        const [pulls, isOnBranch] = [pullsOf.get(commit.sha) ?? [], onBranch.has(commit.sha)];
        if (pulls.length === 0 && (!isOnBranch || rebased.has(commit)))
            return [];
        return [
            {
                commit,
                pulls,
                isOnBranch: isOnBranch && !rebased.has(commit),
                before: (landed[index]?.at(-1) ?? commit).parents[0],
            },
        ];
    });
}
/** Gitea ties only the last commit of a rebase to its pull request. The others are known by their subjects. */
async function rebasedBelow(repo, pull, [last, ...below]) {
    const subjectOf = (commit) => commit?.message.split('\n')[0];
    const own = await (0,gitea_commits/* listCommits */.VE)(repo, `refs/pull/${pull.number}/head`, { not: pull.merge_base });
    const [ownLast, ...ownBelow] = own.filter(({ parents }) => parents.length === 1);
    if (subjectOf(ownLast) !== subjectOf(last))
        return [];
    const end = ownBelow.findIndex((commit, index) => subjectOf(commit) !== subjectOf(below[index]));
    return below.slice(0, end < 0 ? ownBelow.length : end);
}

// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
;// CONCATENATED MODULE: ../../actions/release-tag/src/near-misses.ts

const topics = ['release', 'semver', 'version', 'bump'];
/** The size that a label seems to ask for. A bare `major` is no such label: it is a common priority. */
function sizeMeant(label) {
    const words = label
        .toLowerCase()
        .replace(/major|minor/, ' $& ')
        .match(/[a-z]+/g) ?? [];
    const [size, ...others] = words.filter((word) => !(0,nearest/* likelyMeant */.S)(word, topics));
    if (words.length !== 2 || size === undefined || others.length > 0)
        return undefined;
    return base_versions/* bumps */.kk.find((bump) => bump === (0,nearest/* likelyMeant */.S)(size, base_versions/* bumps */.kk));
}
/** The labels that would have made the release larger than `bump`, had they been spelt right. */
async function nearMisses(merges, bump, matters) {
    const findings = [];
    for (const merge of merges) {
        for (const { number, labels, html_url: url } of merge.pulls) {
            for (const { name } of labels) {
                const meant = sizeMeant(name);
                if (!meant || base_versions/* bumps */.kk.indexOf(meant) >= base_versions/* bumps */.kk.indexOf(bump) || !(await matters(merge)))
                    continue;
                findings.push({
                    rule: 'release-label-near-miss',
                    severity: 'warning',
                    message: `the label \`${name}\` of #${number} does not count, so this is a ${bump} release`,
                    fix: `if it means a ${meant} release, rename it to \`release:${meant}\``,
                    subject: `#${number} ${name}`,
                    url: url || undefined,
                });
            }
        }
    }
    return findings;
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/plan-release.ts








/** What becomes of `head`, given the tags that exist. It only reads. */
async function planRelease(subject, head, tags, line) {
    const versions = versionsAmong(tags, line.stems);
    const own = versions.find(({ commit }) => commit === head.sha);
    if (own)
        return { tag: own, isNew: false, reason: `the commit is ${own.name} already`, major: own.version.major };
    const { within, reached } = await findStanding(await subject.requireRepo(), head.sha, versions);
    if (within)
        return { isNew: false, reason: `the commit is part of ${within.name} already`, major: within.version.major };
    const name = await subject.branch();
    // The default branch is asked for only where it decides something.
    const isDefault = reached === versions[0] || name === (await subject.defaultBranch());
    const last = countedFrom(versions, reached, { name, isDefault });
    return { major: last?.version.major, ...(await planNext(subject, head, line, { versions, reached, last })) };
}
/** Those of the head's commits that neither version holds, so that no label counts twice. */
async function unreleasedCommits(repo, head, { reached, last }) {
    if (!last)
        return [head];
    const commits = await (0,gitea_commits/* listCommits */.VE)(repo, head.sha, { not: (reached ?? last).commit });
    if (!reached || reached === last)
        return commits;
    const notInLast = new Set((await (0,gitea_commits/* listCommits */.VE)(repo, head.sha, { not: last.commit })).map(({ sha }) => sha));
    return commits.filter(({ sha }) => notInLast.has(sha));
}
async function planNext(subject, head, { stems, selection }, history) {
    const { versions, last, reached = last } = history;
    const none = (reason) => ({ isNew: false, reason });
    const next = (version, reason) => {
        const name = (last?.stem ?? stems[0]) + (0,base_versions/* formatVersion */.qh)(version);
        return { tag: { name, commit: head.sha, version }, isNew: true, reason, major: version.major };
    };
    const filesAt = async (commit) => {
        const files = commit === undefined ? [] : await (await subject.revisions.commits.open(commit)).list('');
        return files?.filter(({ path }) => selection?.(path)) ?? [];
    };
    const differ = async (before, after) => !selection || (0,changed_files/* compareFiles */.h)(...(await Promise.all([filesAt(before), filesAt(after)]))).length > 0;
    if (!(await differ(reached?.commit, head.sha))) {
        if (reached && (await filesAt(head.sha)).length > 0)
            return none(`no file in paths has changed since ${reached.name}`);
        throw new errors/* UsageError */.eb('No file of the repository is in paths. Name files, folders or globs from its root.');
    }
    const [repo, branch] = [await subject.requireRepo(), await subject.branch()];
    const commits = await unreleasedCommits(repo, head, history);
    const merges = await readMerges(repo, branch, head, commits, (merge) => !!selection || asksToSkip(merge));
    if (merges.some((merge) => merge.commit.sha === head.sha && asksToSkip(merge))) {
        return none(`the merge says ${skipMarker}`);
    }
    if (!last)
        return next(base_versions/* firstVersion */.XO, 'the first version');
    const matters = ({ before, commit }) => differ(before, commit.sha);
    const chosen = await chooseBump(merges, matters);
    if (!chosen)
        return none(`what has changed since ${last.name} was merged with ${skipMarker}`);
    const cause = chosen.labelledPull === undefined ? '' : `, by the label of #${chosen.labelledPull}`;
    const version = (0,base_versions/* bumped */.E5)(last.version, chosen.bump);
    requireFree(version, chosen.bump, versions, branch);
    const findings = await nearMisses(merges, chosen.bump, matters);
    return { ...next(version, `a ${chosen.bump} release after ${last.name}${cause}`), findings };
}

// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/git-service.ts + 1 modules
var git_service = __webpack_require__(2640);
;// CONCATENATED MODULE: ../../actions/release-tag/src/write-tag.ts


/** The server said no, so we surely did not make the tag. After any other failure we may have. */
class TagRefused extends errors/* CouldNotCheck */.xy {
}
const protectedRemedy = "If the tag is protected, allow this token's user under Settings, Tags. In a job, `permissions:` needs `contents: write`.";
/** Writes tags. Whether a write took effect is for the caller to read back. */
class TagWriter {
    repo;
    canPush = (0,once/* once */.Oo)(() => (0,git_service/* offersPush */._V)(this.repo));
    drafts = (0,once/* once */.Oo)(() => (0,gitea_tags/* listDraftReleases */.iv)(this.repo));
    constructor(repo) {
        this.repo = repo;
    }
    /** Gitea would publish the draft when its tag is pushed, and its API refuses the tag. */
    async requireNoDraft(name) {
        const draft = (await this.drafts()).find(({ tag }) => tag.toLowerCase() === name.toLowerCase());
        if (!draft)
            return;
        throw new errors/* CouldNotCheck */.xy(`The tag \`${name}\` was not written, because the draft release "${draft.title}" has that tag name. ` +
            'Under Releases, publish the draft, delete it, or give it another tag name. Then run again.');
    }
    /**
     * Makes the tag, or moves it from `present`. A push does that in one step, and only if nobody else has moved the tag.
     * Where the server takes no push, `clearsName` allows deleting the tag first.
     */
    async write(wanted, present, { clearsName = false } = {}) {
        if (!(await this.canPush()))
            return this.writeThroughApi(wanted, present, clearsName);
        const { refused } = await (0,git_service/* pushRef */.qn)(this.repo, {
            ref: `refs/tags/${wanted.name}`,
            from: present?.id,
            to: wanted.commit,
        });
        if (refused !== undefined) {
            throw new TagRefused(`Gitea refused the tag \`${wanted.name}\`: "${refused}". ${protectedRemedy}`);
        }
    }
    /** The API keeps a tag in git and in its database. Runs that meet can leave it in only one of the two. */
    async writeThroughApi(wanted, present, clearsName) {
        try {
            if (clearsName)
                await (0,gitea_tags/* deleteTag */._R)(this.repo, wanted.name);
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_ && error.status === 404 && !present))
                throw whyNotDeleted(error, wanted);
        }
        await (0,gitea_tags/* createTag */.VZ)(this.repo, wanted).catch((error) => {
            throw explained(error, wanted);
        });
    }
}
function whyNotDeleted(error, tag) {
    const status = error instanceof refusal/* Refusal */.P_ ? error.status : undefined;
    if (status === 409) {
        return new TagRefused(`Gitea's API cannot move \`${tag.name}\` while a release is attached to it. Delete that release, then run again.`);
    }
    if (status !== 404)
        return explained(error, tag);
    return new TagRefused(`Gitea lists \`${tag.name}\`, but its API cannot delete it, and the server takes no push over HTTP. ` +
        `Allow git over HTTP, or push the commit ${tag.commit} to that tag by hand, with \`--force\`.`);
}
function explained(error, { name }) {
    if (!(error instanceof refusal/* Refusal */.P_ && error.status < 500))
        return error;
    const isProtected = error.status === 422;
    return new TagRefused(isProtected ? `Gitea refused the tag \`${name}\`: "${error.words}". ${protectedRemedy}` : error.message);
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/make-release.ts




/**
 * Applies a plan, and returns the result. No answer to the write is believed: a failure may have taken effect,
 * and the API answers 201 for a tag that another run made. So the tags are read again.
 */
async function makeRelease(plan, release) {
    const { subject, head, line, writer } = release;
    if (!plan.tag || !plan.isNew)
        return plan;
    const { name } = plan.tag;
    await writer.requireNoDraft(name);
    const failure = await tryWriting(writer, plan.tag);
    const tags = await (0,gitea_tags/* listTags */.cB)(await subject.requireRepo());
    const written = tags.find((tag) => tag.name === name);
    if (!written)
        throw failure ?? new errors/* CouldNotCheck */.xy(`Gitea accepted the tag \`${name}\`, but does not list it. Run again.`);
    if (written.commit === head.sha && !(failure instanceof TagRefused))
        return plan;
    return makeRelease(await planRelease(subject, head, tags, line), release);
}
async function tryWriting(writer, tag) {
    try {
        await writer.write(tag);
        return undefined;
    }
    catch (error) {
        if (error instanceof errors/* CouldNotCheck */.xy)
            return error;
        throw error;
    }
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/released-commit.ts

/** The commit that the run is for; or, as a clause, why it is none to release. */
async function findReleasedCommit(subject) {
    const [repo, branch, pull] = await Promise.all([subject.requireRepo(), subject.branch(), subject.pull()]);
    const { head, job } = subject.settings;
    if (head === undefined && pull && !pull.merged)
        return `#${pull.number} is not merged`;
    const { tip } = await subject.serverBranch();
    const named = head === undefined ? undefined : (await subject.revisions.commits.open(head)).commit;
    const commit = await (0,gitea_commits/* getCommit */.kO)(repo, named ?? (pull?.merge_commit_sha || job?.sha) ?? tip);
    const unmerged = commit.sha === tip ? [] : await (0,gitea_commits/* listCommits */.VE)(repo, commit.sha, { not: tip, most: 1 });
    return unmerged.length === 0 ? commit : `the commit is not on ${branch}`;
}

;// CONCATENATED MODULE: ../../actions/release-tag/src/gate.ts











const gate = (0,define_gate/* defineGate */.p)({
    name: 'release-tag',
    summary: "Tags the next version after a merge, by the pull request's label.",
    example: 'gates release-tag --prefix app/ --paths app --major-tag --dry-run',
    reads: ['server', 'branch', 'head'],
    inputs: {
        prefix: (0,inputs/* text */.Qq)({ about: 'What the tags begin with: `app/` gives `app/v1.4.0`.', placeholder: 'PREFIX' }),
        paths: (0,inputs/* list */.p_)({
            about: 'A file, folder or glob whose change needs a new version. Start an entry with `!` to leave it out. Default: every commit gets a version.',
            placeholder: 'PATH',
        }),
        'major-tag': (0,inputs/* flag */.Jt)({
            about: 'Keep the major tag, such as `app/v1`, at the newest version.',
            aliases: ['move-major'],
        }),
        'require-green': (0,inputs/* flag */.Jt)({ about: "Wait for the commit's checks, and make no tag if one of them fails." }),
        wait: (0,inputs/* count */.U9)({
            about: 'How many seconds `require-green` waits for the checks.',
            default: 1800,
            min: 0,
            max: 86_400,
        }),
    },
    outputs: {
        version: "The commit's version, such as `1.4.0`. Empty if it has none.",
        tag: 'Its tag, such as `app/v1.4.0`.',
        created: '`true` if this run made the tag.',
    },
    async run({ inputs, subject, job, dryRun, clock }) {
        const stems = stemsOf(inputs.prefix ?? '');
        const selection = inputs.paths.length > 0 ? (0,path_glob/* selectPaths */.LO)(inputs.paths) : undefined;
        const head = await findReleasedCommit(subject);
        if (typeof head === 'string')
            return outcomeOf({ isNew: false, reason: head }, dryRun);
        const repo = await subject.requireRepo();
        const tags = await (0,gitea_tags/* listTags */.cB)(repo);
        const line = { stems, selection };
        const writer = new TagWriter(repo);
        let plan = await planRelease(subject, head, tags, line);
        let checks = [];
        if (plan.isNew && inputs['require-green']) {
            checks = await awaitGreen({ repo, commit: head.sha, job }, dryRun ? 0 : inputs.wait, clock);
            if (checks.some(({ severity }) => severity === 'error')) {
                return outcomeOf({ isNew: false, reason: "the commit's checks did not pass", findings: checks }, dryRun);
            }
            // Another run may have made a version in the meantime.
            if (!dryRun)
                plan = await planRelease(subject, head, await (0,gitea_tags/* listTags */.cB)(repo), line);
        }
        else if (plan.isNew) {
            checks = await warnOfChecks({ repo, commit: head.sha, job });
        }
        if (!dryRun)
            plan = await makeRelease(plan, { subject, head, line, writer });
        else if (plan.tag && plan.isNew)
            await writer.requireNoDraft(plan.tag.name);
        const outcome = outcomeOf({ ...plan, findings: [...(plan.findings ?? []), ...checks] }, dryRun);
        if (!inputs['major-tag'])
            return outcome;
        // On every run, so that a move that was cut short is finished.
        const problems = new base_problems/* Problems */.Z();
        const moved = dryRun
            ? misplacedMajorTags([...tags, ...(plan.tag ? [plan.tag] : [])], stems, plan.major)
            : await problems.unlessUnchecked(placeMajorTags(repo, writer, stems, plan.major));
        const lines = moved?.map(({ name, commit }) => `${dryRun ? 'Would move' : 'Moved'} ${name} to ${commit.slice(0, 10)}.`);
        return { ...outcome, lines, unverified: problems.reasons };
    },
});
function outcomeOf({ tag, isNew, reason, findings = [] }, dryRun) {
    const done = tag && isNew && `${dryRun ? 'Would tag' : 'Tagged'} ${tag.commit.slice(0, 10)} as ${tag.name}`;
    const details = { version: tag && (0,base_versions/* formatVersion */.qh)(tag.version), tag: tag?.name, created: isNew && !dryRun };
    return {
        findings,
        checked: {},
        summary: `${done || 'No new tag'}: ${reason}`,
        details,
        outputs: { version: details.version ?? '', tag: details.tag ?? '', created: String(details.created) },
    };
}


/***/ }),

/***/ 999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ likelyMeant),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6151);

/** The candidate that is fewest edits from `word`, whatever the letter case. */
function nearest(word, candidates) {
    let best;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (!best || edits < best.edits)
            best = { candidate, edits };
    }
    return best?.candidate;
}
/** The nearest candidate, if it is near enough for `word` to be a typo. */
function likelyMeant(word, candidates) {
    const candidate = nearest(word, candidates);
    if (candidate === undefined)
        return undefined;
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
    return edits <= Math.max(2, Math.floor(word.length / 4)) ? candidate : undefined;
}


/***/ }),

/***/ 3777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);

/** Gathers what could not be checked, for a gate that goes on with the rest and ends as unverified. */
class Problems {
    seen = new Set();
    /** Each reason once. */
    get reasons() {
        return [...this.seen];
    }
    /** The result, or `undefined` with the reason noted. */
    async unlessUnchecked(work) {
        try {
            return await work;
        }
        catch (error) {
            if (!(error instanceof _errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy))
                throw error;
            this.seen.add(error.message);
            return undefined;
        }
    }
}


/***/ }),

/***/ 744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E5: () => (/* binding */ bumped),
/* harmony export */   OP: () => (/* binding */ versionTags),
/* harmony export */   XO: () => (/* binding */ firstVersion),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   kk: () => (/* binding */ bumps),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   qh: () => (/* binding */ formatVersion)
/* harmony export */ });
/** Greatest first. */
const bumps = ['major', 'minor', 'patch'];
const firstVersion = { major: 1, minor: 0, patch: 0 };
/** `X.Y.Z` and nothing else: a pre-release is no version to count from. */
function parseVersion(text) {
    const numbers = text.split('.');
    if (numbers.length !== 3 || !numbers.every((number) => /^(0|[1-9]\d{0,14})$/.test(number)))
        return undefined;
    const [major = 0, minor = 0, patch = 0] = numbers.map(Number);
    return { major, minor, patch };
}
function formatVersion({ major, minor, patch }) {
    return `${major}.${minor}.${patch}`;
}
function compareVersions(left, right) {
    return left.major - right.major || left.minor - right.minor || left.patch - right.patch;
}
function bumped({ major, minor, patch }, bump) {
    if (bump === 'major')
        return { major: major + 1, minor: 0, patch: 0 };
    return bump === 'minor' ? { major, minor: minor + 1, patch: 0 } : { major, minor, patch: patch + 1 };
}
/** As in `3.4.0+build.7`. It is no part of the version. */
const buildMetadata = /\+[\w.-]+$/;
/** The tags that are `stem` and a version, such as `app/v` and `1.4.0`, highest first. */
function versionTags(tags, stem) {
    return tags
        .flatMap((tag) => {
        const version = tag.name.startsWith(stem)
            ? parseVersion(tag.name.slice(stem.length).replace(buildMetadata, ''))
            : undefined;
        return version ? [{ ...tag, version }] : [];
    })
        .sort((left, right) => compareVersions(right.version, left.version));
}


/***/ }),

/***/ 1430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ defineGate)
/* harmony export */ });
function defineGate(gate) {
    return gate;
}


/***/ }),

/***/ 6939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ anyText),
/* harmony export */   Ke: () => (/* binding */ matcherOf),
/* harmony export */   Y2: () => (/* binding */ anyTextInSegment)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8330);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(980);


const anyText = { wildcard: '[^\\n]*' };
const anyTextInSegment = { wildcard: '[^/]*' };
// With two wildcards on a short text, JavaScript's own engine has a small quadratic worst case, and starts far sooner.
const mostNativeWildcards = 2;
const longestNativeText = 500;
/** Matches whole texts against the pieces, as Go's regexp does and without ever backtracking far. */
function matcherOf(pieces) {
    const textOf = (run) => run.map((piece) => ('literal' in piece ? piece.literal : '')).join('');
    const first = pieces.findIndex((piece) => !('literal' in piece));
    if (first < 0) {
        const literal = textOf(pieces);
        return { matches: (text) => text === literal, literal, prefix: literal, suffix: literal };
    }
    const source = () => `^${pieces.map(sourceOf).join('')}$`;
    const prefix = textOf(pieces.slice(0, first));
    const suffix = textOf(pieces.slice(pieces.findLastIndex((piece) => !('literal' in piece)) + 1));
    const special = pieces.filter((piece) => !('literal' in piece));
    if (special.every((piece) => 'wildcard' in piece)) {
        const isSimple = special.length <= mostNativeWildcards && pieces.length <= longestNativeText;
        const [native, linear] = [(0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => new RegExp(source(), 'u')), (0,_base_once__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(() => re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source()))];
        // Most texts fail at one end, so that most patterns are never compiled.
        const matches = (text) => text.startsWith(prefix) &&
            text.endsWith(suffix) &&
            (isSimple && text.length <= longestNativeText ? native() : linear()).test(text);
        return { matches, prefix, suffix };
    }
    try {
        const linear = re2js__WEBPACK_IMPORTED_MODULE_1__/* .RE2JS */ .L3.compile(source());
        return { matches: (text) => linear.test(text), prefix, suffix };
    }
    catch (error) {
        if (!(error instanceof Error))
            throw error;
        return { invalid: error.message.replace('error parsing regexp: ', '').replace(/: `.*/s, '') };
    }
}
function sourceOf(piece) {
    if ('literal' in piece)
        return piece.literal.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    return 'wildcard' in piece ? piece.wildcard : piece.regexp;
}


/***/ }),

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ fixedStartOf),
/* harmony export */   LO: () => (/* binding */ selectPaths),
/* harmony export */   x7: () => (/* binding */ compilePathGlob)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _regexp_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2219);


const special = /[*?[{\\]/;
/**
 * A file, a folder or a glob in a gate's own settings, as `docs/paths.md` describes them. It starts at the root;
 * with `namesAtAnyDepth`, one without a slash starts in any folder.
 */
function compilePathGlob(written, { namesAtAnyDepth = false } = {}) {
    const given = written.trim();
    const glob = given.replace(/^\.?\/|^\.$/, '');
    if (glob === '')
        return () => true;
    const isFolder = glob.endsWith('/');
    // `pages/[id].ts` is a file's name as well as a glob.
    const isNamed = (path) => (isFolder ? path.startsWith(glob) : `${path}/`.startsWith(`${glob}/`));
    const floats = namesAtAnyDepth && glob === given && !glob.slice(0, -1).includes('/');
    if (!floats && !special.test(glob))
        return isNamed;
    const body = (floats ? `**/${glob}` : glob).replace(/(?<=^|[/{,])\*\*\//g, '{**/,}');
    const matcher = (0,_regexp_glob__WEBPACK_IMPORTED_MODULE_0__/* .compileRegexpGlob */ .x)(body + (isFolder ? '**' : '{/**,}'), {
        inSegments: true,
        refusesUnclosedBrace: true,
    });
    // `**` stops at a line break, which a file's name may hold.
    return 'invalid' in matcher ? matcher : (path) => isNamed(path) || matcher.matches(path.replaceAll('\n', ' '));
}
/** The input `paths`: `!` excludes, and the last entry that matches decides. If all entries exclude, every other path matches. */
function selectPaths(entries) {
    const rules = entries.map((entry) => {
        const written = entry.trim();
        const matches = compilePathGlob(written.replace(/^!/, ''));
        if ('invalid' in matches)
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${written}" in paths is not a valid glob: ${matches.invalid}.`);
        return { matches, selects: !written.startsWith('!') };
    });
    const byDefault = rules.every(({ selects }) => !selects);
    return (path) => rules.findLast(({ matches }) => matches(path))?.selects ?? byDefault;
}
/** The part of a path before its first name with a wildcard: all that it matches is there. */
function fixedStartOf(glob) {
    const names = glob.split('/');
    const open = names.findIndex((name) => special.test(name));
    return names.slice(0, open < 0 ? undefined : open).join('/');
}


/***/ }),

/***/ 2219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ compileRegexpGlob)
/* harmony export */ });
/* harmony import */ var _matcher__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6939);

const token = /\*\*?|\[(?:\\[^]|[^\\\]])*\]?|\\[^]?|[^]/gu;
const filterToken = new RegExp(`(?<=^|/)\\*\\*/|${token.source}`, 'gu');
/** The globs of Gitea from 1.25, which hands classes and escapes to Go's regexp as they are. */
function compileRegexpGlob(pattern, dialect) {
    const pieces = [];
    const openBraces = [];
    for (const text of pattern.match(dialect.asFilter ? filterToken : token) ?? []) {
        if (text === '{') {
            openBraces.push(pieces.push({ regexp: '(' }) - 1);
        }
        else if (openBraces.length > 0 && (text === ',' || text === '}')) {
            if (text === '}')
                openBraces.pop();
            pieces.push({ regexp: text === ',' ? '|' : ')' });
        }
        else {
            const piece = pieceOf(text, dialect);
            if ('invalid' in piece)
                return piece;
            pieces.push(piece);
        }
    }
    if (openBraces.length === 0)
        return (0,_matcher__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)(pieces);
    if (dialect.refusesUnclosedBrace)
        return { invalid: 'a { is not closed' };
    // In 1.25 and 1.26 such a brace is left out, so that its commas split the whole pattern.
    for (const index of openBraces)
        pieces[index] = { regexp: '' };
    return (0,_matcher__WEBPACK_IMPORTED_MODULE_0__/* .matcherOf */ .Ke)([{ regexp: '' }, ...pieces, { regexp: '' }]);
}
function pieceOf(text, { inSegments, asFilter, borders = '/' }) {
    if (text.startsWith('*'))
        return inSegments && text === '*' ? { wildcard: `[^${borders}]*` } : _matcher__WEBPACK_IMPORTED_MODULE_0__/* .anyText */ .Ae;
    if (asFilter && (text === '?' || text === '+'))
        return { regexp: text };
    if (text === '?')
        return { wildcard: inSegments ? `[^${borders}]` : '[^\\n]' };
    if (text.startsWith('[')) {
        return /^\[(?:\\[^]|[^\\\]])*\]$/.test(text)
            ? { regexp: text.replace(/^\[!/, '[^') }
            : { invalid: 'a [ is not closed' };
    }
    if (text === '\\')
        return { invalid: 'it ends in a backslash' };
    if (!text.startsWith('\\'))
        return { literal: text };
    return /[ -/:-@[-`{-~]/.test(text.slice(1)) ? { literal: text.slice(1) } : { regexp: text };
}


/***/ }),

/***/ 1939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   bj: () => (/* binding */ jobAddressOf),
/* harmony export */   sL: () => (/* binding */ jobPageUrl)
/* harmony export */ });
/** The job of this repository that a status links to. Only the numbers are taken, so the link's host is never asked. */
function jobAddressOf(status, repo) {
    const [, name, run, job] = /\/([^/]+\/[^/]+)\/actions\/runs\/(\d+)\/jobs\/(\d+)$/.exec(status.targetUrl) ?? [];
    return name?.toLowerCase() === repo.fullName.toLowerCase() ? { run: Number(run), job: Number(job) } : undefined;
}
function jobPageUrl(repo, { run, job }) {
    return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}/jobs/${job}`;
}
/** What became of the job. The state alone hides a cancelled job as `failure`, and up to 1.24 a skipped one as `success`. */
function resultOf({ state, description }) {
    if (state === 'skipped' || (state === 'success' && description === 'Has been skipped'))
        return 'skipped';
    if (state === 'success')
        return 'success';
    if (state !== 'failure' && state !== 'error')
        return 'pending';
    return /^(Has been cancelled|Cancell?ed\b)/.test(description) ? 'cancelled' : 'failure';
}


/***/ }),

/***/ 8635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j1: () => (/* binding */ listStatusHistory),
/* harmony export */   jV: () => (/* binding */ postStatus),
/* harmony export */   m6: () => (/* binding */ listLatestStatuses)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);


const status = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    context: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    description: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    target_url: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
    creator: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    created_at: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ''),
}), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((row) => ({
    id: row.id,
    context: row.context,
    state: row.status,
    description: row.description,
    targetUrl: row.target_url,
    creator: row.creator?.login,
    createdAt: row.created_at,
})));
// The answer's own `state` and `total_count` describe one page only.
const combined = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), statuses: (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ statuses }) => statuses));
/** The latest status of each context, in the order of posting. From 1.27 two workflows can each have a row under one. */
async function listLatestStatuses(repo, sha) {
    return inPostingOrder(await repo.api.list(['commits', sha, 'status'], combined));
}
/** Every status that was ever posted on the commit, in the order of posting. */
async function listStatusHistory(repo, sha) {
    // The default order goes by whole seconds, and so repeats and loses rows between pages. This one is oldest first.
    const query = { sort: 'highestindex' };
    return inPostingOrder(await repo.api.list(['commits', sha, 'statuses'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(status), { query }));
}
function postStatus(repo, sha, { targetUrl, context, state, description }) {
    return repo.api.write('POST', ['statuses', sha], { context, state, description, target_url: targetUrl }, status);
}
function inPostingOrder(statuses) {
    return statuses.sort((a, b) => a.id - b.id);
}


/***/ }),

/***/ 6832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VZ: () => (/* binding */ createTag),
/* harmony export */   _R: () => (/* binding */ deleteTag),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   iv: () => (/* binding */ listDraftReleases)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);
/* harmony import */ var _second_look__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2049);



const tag = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), commit: valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }) }), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(({ name, id, commit }) => ({ name, commit: commit.sha, id: id || commit.sha })));
function listTags(repo) {
    return repo.api.list(['tags'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(tag));
}
const release = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ tag_name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), draft: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
/** Gitea shows drafts to those who may write releases. There are none where releases are switched off. */
async function listDraftReleases(repo) {
    const list = () => repo.api.list(['releases'], (0,_api__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(release), { query: { draft: true } });
    const releases = (await (0,_second_look__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403, 404], list)) ?? [];
    return releases.filter(({ draft }) => draft).map(({ tag_name, name }) => ({ tag: tag_name, title: name }));
}
/** Where git has the tag and Gitea's database does not, this answers with that tag as it is. */
function createTag(repo, { name, commit }) {
    return repo.api.write('POST', ['tags'], { tag_name: name, target: commit }, tag);
}
/** Refused with 409 while a release is attached to the tag. */
async function deleteTag(repo, name) {
    await repo.api.write('DELETE', ['tags', ...name.split('/')], undefined, valibot__WEBPACK_IMPORTED_MODULE_0__/* ["null"] */ .chJ());
}


/***/ }),

/***/ 2515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ changedFiles),
/* harmony export */   h: () => (/* binding */ compareFiles)
/* harmony export */ });
/** What differs between two lists of files, by blob id. As for Gitea's filters, a rename changes both names. */
function compareFiles(before, after) {
    const changes = new Map();
    for (const [key, file] of keyed(before))
        changes.set(key, { path: file.path, before: file });
    for (const [key, file] of keyed(after))
        changes.set(key, { ...changes.get(key), path: file.path, after: file });
    return [...changes.values()].filter((file) => file.before?.id === undefined || file.before.id !== file.after?.id);
}
async function changedFiles(before, after) {
    const [old = [], current = []] = await Promise.all([before.list(''), after.list('')]);
    return compareFiles(old, current);
}
/** Two names that are not UTF-8 can read as the same path, and neither file may be lost. */
function keyed(files) {
    const byKey = new Map();
    for (const file of files) {
        let key = file.path;
        while (byKey.has(key))
            key += '\0';
        byKey.set(key, file);
    }
    return byKey;
}


/***/ })

};
