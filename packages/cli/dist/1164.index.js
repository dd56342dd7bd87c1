export const id = 1164;
export const ids = [1164];
export const modules = {

/***/ 6807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ sameName)
/* harmony export */ });
/** Logins, teams and labels, for which only the letter case does not matter. */
function sameName(one, other) {
    return one.toLowerCase() === other.toLowerCase();
}


/***/ }),

/***/ 4815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dq: () => (/* binding */ checkTeams),
/* harmony export */   yy: () => (/* binding */ unreadableTeamText),
/* harmony export */   zR: () => (/* binding */ teamFinding)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _model_approvals_roster__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3239);
/* harmony import */ var _read_gitea_teams__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7751);




/** Why a team cannot be read, and what to do. `usersKey` is the config's key for people who are named one by one. */
function unreadableTeamText({ team, cause, why }, usersKey) {
    if (cause === 'no-such-team')
        return `The team "${team}" does not exist: ${why} Correct the name, or create the team.`;
    return (`The members of the team "${team}" cannot be read: ${why} Give a token with the scope read:organization ` +
        "whose owner is in that team or owns the organisation. The job's own token sees no team, so in a job, check that " +
        `the secret for the input \`token\` is set. Or list people under \`${usersKey}\`.`);
}
function teamFinding(unreadable, usersKey) {
    const { team, cause, why } = unreadable;
    if (cause === 'no-such-team') {
        const message = `the team "${team}" does not exist`;
        return {
            rule: 'team-unknown',
            severity: 'warning',
            message,
            explanation: why,
            fix: 'correct the name, or create the team',
        };
    }
    return {
        rule: 'team-unreadable',
        severity: 'warning',
        message: `the team "${team}" cannot be read, though the verdict does not depend on it yet`,
        explanation: unreadableTeamText(unreadable, usersKey),
    };
}
/** Tries to read every team of a config. It needs no pull request. */
async function checkTeams(subject, named, usersKey) {
    const names = [...new Set(named.map(({ team }) => team))];
    const rosters = await new _read_gitea_teams__WEBPACK_IMPORTED_MODULE_0__/* .TeamReader */ .P(await subject.requireRepo(), () => subject.profile()).rosters(names);
    const unreadable = (0,_model_approvals_roster__WEBPACK_IMPORTED_MODULE_1__/* .unreadableAmong */ .g)(names, rosters);
    const unknown = unreadable.filter(({ cause }) => cause === 'no-such-team');
    const stateOf = (roster) => {
        if (roster && 'members' in roster)
            return (0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(roster.members.size, 'member');
        return roster?.cause === 'no-such-team' ? 'does not exist' : 'cannot be read';
    };
    return {
        findings: named.flatMap(({ team, place }) => unknown
            .filter((one) => one.team === team)
            .map((one) => ({ ...teamFinding(one, usersKey), severity: 'error', ...place }))),
        unverified: unreadable.filter((one) => !unknown.includes(one)).map((one) => unreadableTeamText(one, usersKey)),
        summary: `Checked ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(names.length, 'team')}`,
        checked: { teams: names.length },
        lines: (0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .aligned */ .b6)(names.map((name) => [name, stateOf(rosters.get(name))])),
    };
}


/***/ }),

/***/ 7826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ groupText),
/* harmony export */   r: () => (/* binding */ appliedRules)
/* harmony export */ });
/* harmony import */ var _base_same_name__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6807);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _labels__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4911);



function appliedRules(rules, paths, history) {
    return rules.flatMap((rule) => {
        const { coversPath, labels, unlessLabels } = rule;
        const path = coversPath && paths.find(coversPath);
        const label = labels.find((name) => (0,_labels__WEBPACK_IMPORTED_MODULE_0__/* .tightens */ .h)(name, history));
        const appliesAlways = !coversPath && labels.length === 0;
        if (!appliesAlways && path === undefined && label === undefined)
            return [];
        if (unlessLabels.some((name) => (0,_labels__WEBPACK_IMPORTED_MODULE_0__/* .relaxes */ .f)(name, history)))
            return [];
        const ignoredLabels = unlessLabels.filter((name) => history.present.some((present) => (0,_base_same_name__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(present, name)));
        return [{ rule, because: { path, label }, ignoredLabels }];
    });
}
/** "team security", or "2 of team leads or dana". */
function groupText({ teams, users }, count) {
    const who = (0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)([...teams.map((team) => `team ${team}`), ...users], Infinity, 'or');
    return count > 1 ? `${count} of ${who}` : who;
}


/***/ }),

/***/ 4911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ relaxes),
/* harmony export */   h: () => (/* binding */ tightens)
/* harmony export */ });
/* harmony import */ var _base_same_name__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6807);

/** A label that asks for more counts while it is on. The author cannot take off one that somebody else put on. */
function tightens(label, { author, present, changes }) {
    if (present.some((name) => (0,_base_same_name__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, label)))
        return true;
    return changes.findLast(({ name, user }) => (0,_base_same_name__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, label) && !(0,_base_same_name__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(user, author))?.added ?? false;
}
/** A label that asks for less counts only if somebody other than the author is known to have put it on. */
function relaxes(label, { author, present, changes }) {
    const last = changes.findLast(({ name }) => (0,_base_same_name__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, label));
    return present.some((name) => (0,_base_same_name__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, label)) && last?.added === true && !(0,_base_same_name__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(last.user, author);
}


/***/ }),

/***/ 3239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ unreadableAmong),
/* harmony export */   p: () => (/* binding */ isInAnyTeam)
/* harmony export */ });
/** Whether the person is in one of the teams; `undefined` if that depends on a team that was not read. */
function isInAnyTeam(user, teams, rosters) {
    const memberships = teams.map((team) => {
        const roster = rosters.get(team);
        return roster && 'members' in roster ? roster.members.has(user.toLowerCase()) : undefined;
    });
    if (memberships.includes(true))
        return true;
    return memberships.includes(undefined) ? undefined : false;
}
function unreadableAmong(teams, rosters) {
    return [...new Set(teams)].flatMap((team) => {
        const roster = rosters.get(team);
        return roster && 'cause' in roster ? [roster] : [];
    });
}


/***/ }),

/***/ 7015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ approvalPolicyOf)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7418);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3133);
/* harmony import */ var _model_patterns_path_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3085);



/** Throws a `UsageError` that names the line of a rule that makes no sense. */
function approvalPolicyOf({ value, placeOf }) {
    const section = value['required-approvals'];
    if (!section)
        return { rules: [], namedTeams: [] };
    const at = (...path) => placeOf(['required-approvals', 'rules', ...path]);
    const rules = section.rules.map((written, index) => {
        if (section.rules.findIndex(({ name }) => name.trim() === written.name.trim()) < index) {
            fail(at(index, 'name'), `two rules have the name "${written.name}". Rename one.`);
        }
        return compileRule(written, section, (...path) => at(index, ...path));
    });
    const namedTeams = rules.flatMap(({ needs }, rule) => needs.flatMap(({ teams }, group) => teams.map((team) => ({ team, place: at(rule, 'needs', group, 'teams') }))));
    return { rules, namedTeams };
}
function compileRule(written, section, at) {
    const name = written.name.trim();
    const needs = written.needs.map(({ teams = [], users: logins = [], count }, index) => {
        const users = logins.map((login) => login.replace(/^@/, ''));
        const people = new Set(users.map((login) => login.toLowerCase())).size;
        if (teams.length + people === 0) {
            fail(at('needs', index), `a group of the rule "${name}" names nobody. Give it "teams" or "users".`);
        }
        if (teams.length === 0 && people < count) {
            const problem = `a group of the rule "${name}" needs ${count} approvals from ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(people, 'person', 'people')}`;
            fail(at('needs', index, 'count'), `${problem}. Lower "count", or add people.`);
        }
        return { teams, users, count };
    });
    return {
        name,
        place: at(),
        coversPath: written.paths && compilePaths(written.paths, (index) => at('paths', index)),
        labels: written.labels ?? [],
        unlessLabels: written['unless-labels'] ?? [],
        needs,
        distinctPeople: written['distinct-people'] ?? section['distinct-people'],
        stale: written.stale ?? section.stale,
    };
}
/** The last entry that matches decides. Where all entries begin with `!`, every other path is covered. */
function compilePaths(entries, at) {
    const tests = entries.map((entry, index) => {
        const matches = (0,_model_patterns_path_glob__WEBPACK_IMPORTED_MODULE_1__/* .compilePathGlob */ .x7)(entry.replace(/^!/, ''), { namesAtAnyDepth: true });
        if ('invalid' in matches)
            fail(at(index), `"${entry}" is not a valid glob: ${matches.invalid}.`);
        return { matches, covers: !entry.startsWith('!') };
    });
    const byDefault = tests.every(({ covers }) => !covers);
    return (path) => tests.findLast(({ matches }) => matches(path))?.covers ?? byDefault;
}
function fail({ file, line }, message) {
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${file}:${line}: ${message}`);
}


/***/ }),

/***/ 2356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ assessApprovals)
});

// EXTERNAL MODULE: ../core/src/base/same-name.ts
var same_name = __webpack_require__(6807);
// EXTERNAL MODULE: ../core/src/model/approvals/approval-rule.ts
var approval_rule = __webpack_require__(7826);
// EXTERNAL MODULE: ../core/src/model/approvals/roster.ts
var roster = __webpack_require__(3239);
;// CONCATENATED MODULE: ../core/src/model/approvals/seat-people.ts
/**
 * Fills as many seats as can be filled when each person takes one at most, and returns the people of each group.
 * Somebody who fits two groups gives way whenever another person can take over their seat.
 */
function seatPeople(groups) {
    const seatOf = new Map();
    const fill = (group, asked) => group.candidates.some((person) => {
        const taken = seatOf.get(person);
        if (taken === group || asked.has(person))
            return false;
        asked.add(person);
        if (taken && !fill(taken, asked))
            return false;
        seatOf.set(person, group);
        return true;
    });
    for (const group of groups) {
        let filled = 0;
        while (filled < group.count && fill(group, new Set()))
            filled++;
    }
    return groups.map((group) => group.candidates.filter((person) => seatOf.get(person) === group));
}

;// CONCATENATED MODULE: ../core/src/model/approvals/votes.ts

/** Each person's latest, from a list that has the oldest first. */
function latestOfEach(rows) {
    return [...new Map(rows.map((row) => [row.user.toLowerCase(), row])).values()];
}
/** Why a vote does not count. A request for changes never expires. */
function objectionToVote(vote, author, stale) {
    if ((0,same_name/* sameName */.q)(vote.user, author))
        return 'author';
    if (vote.dismissed)
        return 'dismissed';
    if (!vote.official)
        return 'unofficial';
    const holds = { allow: true, diff: vote.age !== 'changed', commit: vote.age === 'head' }[stale];
    return holds || !vote.approves ? undefined : 'stale';
}

;// CONCATENATED MODULE: ../core/src/model/approvals/judge-approvals.ts




function judgeApprovals(evidence) {
    const { applied, author, votes, rosters } = evidence;
    const rules = applied.map((one) => judgeRule(one, evidence));
    const changesRequestedBy = votes
        .filter((vote) => !vote.approves && !objectionToVote(vote, author, 'allow'))
        .map(({ user }) => user);
    const awaited = rules.flatMap(({ groups }) => groups).filter(({ standing }) => standing !== 'approved');
    const related = rules.filter(({ rule, standing }) => rule.distinctPeople && standing === 'unknown');
    const teams = [...awaited, ...related.flatMap(({ groups }) => groups)].flatMap(({ group }) => group.teams);
    return {
        standing: changesRequestedBy.length > 0 ? 'missing' : worstOf(rules),
        rules,
        changesRequestedBy,
        unreadableTeams: (0,roster/* unreadableAmong */.g)(teams, rosters),
    };
}
function judgeRule(applied, { author, votes, rosters }) {
    const { needs, distinctPeople, stale } = applied.rule;
    const approvals = votes
        .filter(({ approves }) => approves)
        .map((vote) => ({ user: vote.user, reason: objectionToVote(vote, author, stale) }));
    const approvers = approvals.filter(({ reason }) => !reason).map(({ user }) => user);
    const fits = (user, { users, teams }) => users.some((named) => (0,same_name/* sameName */.q)(named, user)) || (0,roster/* isInAnyTeam */.p)(user, teams, rosters);
    const peopleByGroup = (inDoubt) => {
        const seats = needs.map((group) => ({
            count: group.count,
            candidates: approvers.filter((user) => fits(user, group) ?? inDoubt),
        }));
        return distinctPeople ? seatPeople(seats) : seats.map(({ candidates }) => candidates);
    };
    const [certain, atBest] = [peopleByGroup(false), peopleByGroup(true)];
    // With distinct people, a member of an unread team can free somebody for another group.
    const mayBeMet = needs.every(({ count }, index) => (atBest[index]?.length ?? 0) >= count);
    const groups = needs.map((group, index) => {
        const approvedBy = certain[index] ?? [];
        const stillNeeded = Math.max(0, group.count - approvedBy.length);
        const isInDoubt = mayBeMet || approvers.some((user) => fits(user, group) === undefined);
        const otherwise = isInDoubt ? 'unknown' : 'missing';
        return { group, approvedBy, stillNeeded, standing: stillNeeded === 0 ? 'approved' : otherwise };
    });
    const notCounted = approvals.flatMap(({ user, reason }) => (reason ? [{ user, reason }] : []));
    return { ...applied, standing: worstOf(groups), groups, notCounted };
}
function worstOf(parts) {
    const worstFirst = ['missing', 'unknown'];
    return worstFirst.find((bad) => parts.some(({ standing }) => standing === bad)) ?? 'approved';
}

// EXTERNAL MODULE: ../core/src/read/gitea/label-history.ts
var label_history = __webpack_require__(8834);
// EXTERNAL MODULE: ../core/src/read/gitea/reviews.ts
var gitea_reviews = __webpack_require__(796);
// EXTERNAL MODULE: ../core/src/read/gitea/timeline.ts
var gitea_timeline = __webpack_require__(3818);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/commits.ts
var commits = __webpack_require__(3587);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/trees.ts
var trees = __webpack_require__(3096);
;// CONCATENATED MODULE: ../core/src/read/approvals/pull-change.ts





/** Past this, comparing two trees is quicker than listing, since the server makes the whole diff for each page. */
const mostListedFiles = 500;
/** What one pull request changes, at its head and at the commits that people reviewed. */
class PullChange {
    repo;
    pull;
    constructor(repo, pull) {
        this.repo = repo;
        this.pull = pull;
    }
    /** With both names of a renamed file. */
    async paths() {
        const { repo, pull } = this;
        // The list of files follows the pull request's own ref, which misses a push made while it was closed.
        const isListCurrent = (await (0,pulls/* lastHeadOf */.GL)(repo, pull)) === pull.head.sha;
        const paths = isListCurrent ? await (0,pulls/* listPullPaths */.wY)(repo, pull.number, mostListedFiles) : undefined;
        return paths ?? [...(await this.editsAt(pull.head.sha)).keys()];
    }
    /** Whether the head makes the same change as that commit did; `undefined` if the server no longer has the commit. */
    async isSameAsAt(commit) {
        if (!commit || !(await (0,second_look/* unlessRefusedTwice */.T)([404], () => (0,commits/* getCommit */.kO)(this.repo, commit))))
            return undefined;
        const [then, now] = await Promise.all([this.editsAt(commit), this.editsAt(this.pull.head.sha)]);
        return then.size === now.size && [...then].every(([path, edit]) => now.get(path) === edit);
    }
    editsAt = (0,once/* oncePerKey */.G5)(async (commit) => {
        const { merged, merge_base: mergeBase, base } = this.pull;
        const start = await (0,commits/* findMergeBase */.fe)(this.repo, merged ? mergeBase : base.sha, commit);
        const [before, after] = await Promise.all([this.filesAt(start), this.filesAt(commit)]);
        const paths = [...new Set([...before.keys(), ...after.keys()])];
        const changed = paths.filter((path) => before.get(path) !== after.get(path));
        return new Map(changed.map((path) => [path, [before.get(path), after.get(path)].join()]));
    });
    /** A changed mode, and a submodule's new commit, are changes too. */
    filesAt = (0,once/* oncePerKey */.G5)(async (commit) => {
        const entries = (await (0,trees/* listTree */.n)(this.repo, commit, true)).filter(({ type }) => type !== 'tree');
        return new Map(entries.map(({ path, mode, sha }) => [path, `${mode} ${sha}`]));
    });
}

;// CONCATENATED MODULE: ../core/src/read/approvals/assess-approvals.ts









/** Reads what the rules depend on, and judges a pull request: an open one as it stands, a merged one as it stood. */
async function assessApprovals({ repo, teams }, pull, rules) {
    const change = new PullChange(repo, pull);
    const [paths, labels, reviews] = await Promise.all([
        rules.some(({ coversPath }) => coversPath) ? change.paths() : [],
        readLabels(repo, pull, rules),
        (0,gitea_reviews/* listSubmittedReviews */.V)(repo, pull.number),
    ]);
    const applied = (0,approval_rule/* appliedRules */.r)(rules, paths, labels);
    const comparesChanges = applied.some(({ rule }) => rule.stale === 'diff');
    const ageOf = async (review) => {
        if (review.commit_id === pull.head.sha)
            return 'head';
        const matters = comparesChanges && review.state === 'APPROVED' && review.official && !review.dismissed;
        if (review.stale || !matters)
            return 'changed';
        // The server misses a push that only takes a file out of the change, and one made while the pull request was closed.
        return (await change.isSameAsAt(review.commit_id)) === false ? 'changed' : 'same-change';
    };
    const cast = reviews.filter(({ state, user }) => user !== '' && ['APPROVED', 'REQUEST_CHANGES'].includes(state));
    const votes = await Promise.all(latestOfEach(cast).map(async (review) => {
        const { user, state, official, dismissed } = review;
        return { user, approves: state === 'APPROVED', official, dismissed, age: await ageOf(review) };
    }));
    // Members are read only where some approval could depend on them.
    const named = applied.flatMap(({ rule }) => rule.needs).flatMap((group) => group.teams);
    const rosters = await teams.rosters(votes.some(({ approves }) => approves) ? named : [], named);
    return judgeApprovals({ applied, author: labels.author, votes, rosters });
}
async function readLabels(repo, pull, rules) {
    const named = rules.flatMap(({ labels, unlessLabels }) => [...labels, ...unlessLabels]);
    const present = pull.labels.map(({ name }) => name).filter((name) => named.some((one) => (0,same_name/* sameName */.q)(one, name)));
    const isComplete = (timeline) => present.every((name) => (0,gitea_timeline/* labelledBy */.zu)(timeline, name) !== undefined);
    return (0,label_history/* labelHistoryOf */.W)(pull, named.length > 0 ? await (0,gitea_timeline/* listTimeline */.gO)(repo, pull.number, isComplete) : []);
}


/***/ }),

/***/ 8834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ labelHistoryOf)
/* harmony export */ });
/** The labels of a pull request and who changed them. For a merged one, that is how they stood at the merge. */
function labelHistoryOf(pull, timeline) {
    const mergeIndex = pull.merged ? timeline.findIndex(({ type }) => type === 'merge_pull') : -1;
    const end = mergeIndex < 0 ? timeline.length : mergeIndex;
    const present = new Set(pull.labels.map(({ name }) => name));
    for (const { name, added } of changesIn(timeline.slice(end)).reverse()) {
        if (added)
            present.delete(name);
        else
            present.add(name);
    }
    return { author: pull.user?.login ?? '', present: [...present], changes: changesIn(timeline.slice(0, end)) };
}
function changesIn(timeline) {
    return timeline.flatMap(({ type, label, user, body }) => type === 'label' && label ? [{ name: label.name, user, added: body === '1' }] : []);
}


/***/ }),

/***/ 7751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ TeamReader)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7418);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(999);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(980);
/* harmony import */ var _base_same_name__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6807);
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3133);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4449);
/* harmony import */ var _refusal__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3125);
/* harmony import */ var _second_look__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2049);
/* harmony import */ var _users__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1505);










const teamShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const memberShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** Reads the teams of a repository's owner, each once. */
class TeamReader {
    repo;
    profile;
    constructor(repo, profile) {
        this.repo = repo;
        this.profile = profile;
    }
    /** Reads the members of the teams in `whole`. Of those in `byName`, it only notes the ones that nobody could satisfy. */
    async rosters(whole, byName = []) {
        const rosters = new Map();
        for (const name of byName) {
            const found = await this.find(name);
            if ('cause' in found && found.cause !== 'other')
                rosters.set(name, found);
        }
        for (const name of whole)
            rosters.set(name, await this.roster(name));
        return rosters;
    }
    // Up to 1.26 `teams/search` shows even an owner only their own teams.
    teams = (0,_base_once__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { gitea, owner } = this.repo;
        return (0,_second_look__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefusedTwice */ .T)([403, 404], () => gitea.api.list(['orgs', owner, 'teams'], (0,_api__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(teamShape)));
    });
    /** The route for one member answers 404 both for a stranger to the team and to a token that may not see the team. */
    members = (0,_base_once__WEBPACK_IMPORTED_MODULE_1__/* .oncePerKey */ .G5)(async (id) => {
        const members = await this.repo.gitea.api.list(['teams', id, 'members'], (0,_api__WEBPACK_IMPORTED_MODULE_3__/* .rowsOf */ .RO)(memberShape));
        return new Set(members.map(({ login }) => login.toLowerCase()));
    });
    seesAllTeams = (0,_base_once__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async () => {
        if (!(await this.profile()).hidesTeamsOfOthers)
            return true;
        const person = await (0,_users__WEBPACK_IMPORTED_MODULE_4__/* .getTokenOwner */ .z0)(this.repo.gitea);
        const owners = (await this.teams())?.find(({ name }) => name === 'Owners');
        if (!person || !owners)
            return false;
        const logins = await (0,_refusal__WEBPACK_IMPORTED_MODULE_5__/* .unlessRefused */ .J0)([403, 404], this.members(owners.id));
        return person.is_admin || (logins?.has(person.login.toLowerCase()) ?? false);
    });
    async roster(name) {
        const found = await this.find(name);
        if ('cause' in found)
            return found;
        try {
            return { members: await this.members(found.id) };
        }
        catch (error) {
            return failedFor(name, error);
        }
    }
    async find(team) {
        const { owner } = this.repo;
        try {
            const teams = await this.teams();
            if (!teams)
                return { team, cause: 'no-access', why: `The token may not list the teams of \`${owner}\`.` };
            const found = teams.find(({ name }) => (0,_base_same_name__WEBPACK_IMPORTED_MODULE_6__/* .sameName */ .q)(name, team));
            if (found)
                return found;
            if (!(await this.seesAllTeams())) {
                return { team, cause: 'other', why: `\`${owner}\` has no team of that name that the token can see.` };
            }
            const names = teams.map(({ name }) => name);
            const meant = (0,_base_nearest__WEBPACK_IMPORTED_MODULE_7__/* .likelyMeant */ .S)(team, names);
            const hint = meant ? `Did you mean "${meant}"?` : `Its teams are ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_8__/* .listed */ .KE)(names.map(_base_wording__WEBPACK_IMPORTED_MODULE_8__/* .quoted */ .TL), 10)}.`;
            return { team, cause: 'no-such-team', why: `\`${owner}\` has no team of that name. ${hint}` };
        }
        catch (error) {
            return failedFor(team, error);
        }
    }
}
function failedFor(team, error) {
    if (!(error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_9__/* .CouldNotCheck */ .xy))
        throw error;
    const isHidden = error instanceof _refusal__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_ && [403, 404].includes(error.status);
    return {
        team,
        cause: 'other',
        why: isHidden ? `${error.request} was answered with ${error.status}.` : error.message,
    };
}


/***/ })

};
