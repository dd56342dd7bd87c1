export const id = 8436;
export const ids = [8436];
export const modules = {

/***/ 1802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ checklistShape),
/* harmony export */   e: () => (/* binding */ longestSlug)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1158);

const longestSlug = 100;
const mode = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['hard', 'soft'], 'write hard or soft.');
const filled = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .trim */ .Bqr(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .nonEmpty */ .hq('it is empty. Fill it in, or remove it.'));
const wholeNumber = 'write a whole number from 1 up.';
const alias = valibot__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .ndf(wholeNumber), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(1, wholeNumber)),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yGV(/^[1-9]\d*$/, wholeNumber), valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(Number)),
], wholeNumber);
const item = valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    slug: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(filled, valibot__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru6(longestSlug, `it is longer than the limit of ${longestSlug} characters.`), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The item's name in a command: `/sop-ack root-cause`.")),
    numeric_alias: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(alias, valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The item's number in a command: `/sop-ack 4`."))),
    pr_section_marker: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(filled, valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("The words that come before the answer in the pull request's description. Default: the slug."))),
    required_teams: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(filled), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('A member of any one of these teams may acknowledge the item.')), []),
    required_teams_high_risk: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(filled), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('On a high-risk pull request, only a member of one of these teams may acknowledge the item.')), []),
    required_users: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(filled), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_("These people may acknowledge the item. Works with the job's own token.")), []),
    description: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('What the author is asked for, shown in the template.')), ''),
});
/** `.gitea/sop-checklist-config.yaml`. */
const checklistShape = valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('The format of this file.'))),
    tier_failure_mode: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), mode), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('For each label, whether missing items block (hard) or not (soft).')), {}),
    default_mode: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(mode, valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('The mode when no label counts.')), 'hard'),
    high_risk_labels: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(filled), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Any one of these labels makes a pull request high-risk.')), []),
    require_answers: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Whether an unanswered item blocks.')), false),
    reset_on_push: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Whether a push cancels the earlier acknowledgements.')), false),
    comment: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('Whether to keep a comment with the state of each item, as the input does.')), false),
    items: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minLength */ .BpQ(1, 'the list is empty, so every pull request would pass. Add an item.'), valibot__WEBPACK_IMPORTED_MODULE_0__/* .description */ .h_('The checklist.')),
});


/***/ }),

/***/ 7635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ parseChecklist)
});

// EXTERNAL MODULE: ../core/src/read/config/read-yaml-config.ts
var read_yaml_config = __webpack_require__(5794);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/checklist-shape.ts
var checklist_shape = __webpack_require__(1802);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/text/folded.ts
var folded = __webpack_require__(3496);
// EXTERNAL MODULE: ../core/src/base/nearest.ts
var nearest = __webpack_require__(999);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/unknown-keys.ts

/** The script that this gate replaces knows these. Each lets more people pass a pull request, so it is safe to leave out. */
const looseningKeys = new Map([
    ['ai_ack_eligible', 'No team may acknowledge an item unless the item names it. Add that team to `required_teams`.'],
    ['n/a_gates', '`/sop-n/a` is not a command. In `required-approvals`, use `unless-labels` to switch off a rule.'],
]);
const highRiskKeys = ['high_risk_labels', 'required_teams_high_risk'];
/** A high-risk key that is misspelt, or in the wrong place, would make the gate ask for less than the author meant. */
function mayTighten({ key }) {
    return (0,nearest/* likelyMeant */.S)(key.replaceAll('-', '_'), highRiskKeys) !== undefined || highRiskKeys.includes(key);
}
function unknownKeyWarning({ key, place, message }) {
    const instead = looseningKeys.get(key);
    return {
        rule: 'unknown-config-key',
        severity: 'warning',
        message: instead ? `the key "${key}" is not supported, so the gate is stricter than the file says` : message,
        explanation: instead,
        ...place,
        fix: instead ? 'remove the key' : 'correct the key or remove it: it has no effect',
    };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/checklist.ts




const teamKeys = ['required_teams', 'required_teams_high_risk'];
/** Throws a `UsageError` that names the file and line of each fault. */
function parseChecklist(file, bytes) {
    const { value, unknownKeys, placeOf } = (0,read_yaml_config.readYamlConfig)(file, bytes, checklist_shape/* checklistShape */.C);
    const items = value.items.map((item) => ({
        slug: item.slug,
        number: item.numeric_alias,
        marker: item.pr_section_marker ?? item.slug,
        teams: item.required_teams,
        highRiskTeams: item.required_teams_high_risk,
        users: item.required_users.map((login) => login.replace(/^@/, '')),
        description: item.description,
    }));
    const faults = faultsOf(items, placeOf);
    // A misspelt key is often the cause of a fault.
    if (faults.length > 0 || unknownKeys.some(mayTighten))
        throw (0,read_yaml_config.configError)(...faults, ...unknownKeys);
    return {
        items,
        tiers: Object.entries(value.tier_failure_mode).map(([label, mode]) => ({ label, mode })),
        highRiskLabels: value.high_risk_labels,
        namedTeams: value.items.flatMap((item, index) => teamKeys.flatMap((key) => item[key].map((team, at) => ({ team, place: { file, line: placeOf(['items', index, key, at]).line } })))),
        defaultMode: value.default_mode,
        requireAnswers: value.require_answers,
        resetOnPush: value.reset_on_push,
        comment: value.comment,
        warnings: unknownKeys.map(unknownKeyWarning),
    };
}
function faultsOf(items, placeOf) {
    const faults = [];
    const taken = new Map();
    items.forEach(({ slug, number, marker, teams, users }, index) => {
        const refuse = (key, message) => {
            faults.push({ place: placeOf(['items', index, key]), message });
        };
        const claim = (key, name) => {
            const first = taken.get((0,folded/* folded */.T)(name));
            if (first)
                refuse(key, `duplicate ${key} "${name}": line ${placeOf(first).line} has it too. Change one of them.`);
            else
                taken.set((0,folded/* folded */.T)(name), ['items', index, key]);
        };
        if (!/^[\p{L}\p{N}]/u.test(slug))
            refuse('slug', `the slug "${slug}" must begin with a letter or a digit.`);
        else if ((0,folded/* folded */.T)(marker) === '')
            refuse('pr_section_marker', `the marker "${marker}" holds no word. Write one.`);
        claim('slug', slug);
        if (number !== undefined && String(number) !== slug)
            claim('numeric_alias', String(number));
        if (teams.length + users.length === 0) {
            refuse('required_teams', `nobody may acknowledge "${slug}". Give it required_teams or required_users.`);
        }
    });
    return faults;
}


/***/ }),

/***/ 9385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tv: () => (/* binding */ defaultChecklistPath),
/* harmony export */   Y5: () => (/* binding */ localChecklist),
/* harmony export */   e8: () => (/* binding */ branchChecklists),
/* harmony export */   rC: () => (/* binding */ nearestChecklist)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7418);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(980);
/* harmony import */ var _molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3733);
/* harmony import */ var _molecule_gates_core_own_status__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1624);
/* harmony import */ var _molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3991);
/* harmony import */ var _checklist__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7635);








const defaultChecklistPath = '.gitea/sop-checklist-config.yaml';
/** A path is looked for in `dir`, then from the current folder. */
async function localChecklist(path, dir = '.') {
    const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(dir, path)) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(dir, path) : path).catch((error) => {
        throw new _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`The config ${path} cannot be read (${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}). Name a local file with --config.`);
    });
    return (0,_checklist__WEBPACK_IMPORTED_MODULE_3__/* .parseChecklist */ .W)(path, bytes);
}
/** The checklist at the tip of each branch, which a pull request into that branch cannot loosen. */
function branchChecklists(repo, path = defaultChecklistPath) {
    const snapshotAt = (0,_molecule_gates_core_sources__WEBPACK_IMPORTED_MODULE_5__/* .apiSnapshots */ .U)(repo);
    const normalPath = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join('.', path);
    return (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_6__/* .oncePerKey */ .G5)(async (branch) => {
        const file = await snapshotAt((await (0,_molecule_gates_core_gitea__WEBPACK_IMPORTED_MODULE_7__/* .getBranch */ .d)(repo, branch)).tip).find(normalPath);
        if (!file) {
            throw new _molecule_gates_core_own_status__WEBPACK_IMPORTED_MODULE_8__/* .NoRules */ .r(`There is no ${normalPath} on ${branch}. The checklist is read from the target branch: commit it there.`);
        }
        return (0,_checklist__WEBPACK_IMPORTED_MODULE_3__/* .parseChecklist */ .W)(normalPath, await file.read());
    });
}
/** Without a pull request: the named file, else the folder's, else that of the server's protected branch. */
async function nearestChecklist(subject, path) {
    const { dir = '.' } = subject.settings;
    const repo = path !== undefined || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(dir, defaultChecklistPath)) ? undefined : await subject.repo();
    return repo ? branchChecklists(repo)(await subject.branch()) : localChecklist(path ?? defaultChecklistPath, dir);
}


/***/ }),

/***/ 3636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ usersKey),
/* harmony export */   Jy: () => (/* binding */ mistakesOf),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   as: () => (/* binding */ whoMay),
/* harmony export */   p3: () => (/* binding */ ackCommand)
/* harmony export */ });
/* unused harmony export slipsOf */
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(999);
/* harmony import */ var _molecule_gates_core_own_status__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4815);
/* harmony import */ var _text_shown_lines__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1299);



const sizeLimit = `the limit of ${_text_shown_lines__WEBPACK_IMPORTED_MODULE_0__/* .markdownLimits */ .eS.characters} characters or ${_text_shown_lines__WEBPACK_IMPORTED_MODULE_0__/* .markdownLimits */ .eS.steps} parsing steps`;
const usersKey = 'required_users';
function ackCommand({ slug }) {
    return `/sop-ack ${slug}`;
}
/** "team managers, team leads or dana". */
function whoMay({ teams, users }) {
    const all = [...teams.map((team) => `team ${team}`), ...users];
    return [all.slice(0, -1).join(', '), all.at(-1)].filter(Boolean).join(' or ');
}
function findingsOf(judgement) {
    const { items, state, unreadableTeams, descriptionTooLong } = judgement;
    const findings = [...items.flatMap((item) => itemFindings(item, judgement)), ...mistakesOf(judgement)];
    if (state !== 'error')
        findings.push(...unreadableTeams.map((team) => (0,_molecule_gates_core_own_status__WEBPACK_IMPORTED_MODULE_1__/* .teamFinding */ .zR)(team, usersKey)));
    if (descriptionTooLong) {
        const message = `the description is longer than ${sizeLimit}, so its answers were not read`;
        findings.push({ rule: 'text-too-long', severity: 'warning', message, fix: 'move long text into an attachment' });
    }
    return findings;
}
function itemFindings({ item, answered, standing }, judgement) {
    const { checklist, state, softened, riskLabel } = judgement;
    const isRaised = riskLabel !== undefined && item.highRiskTeams.length > 0;
    const remarks = [
        isRaised &&
            `The label "${riskLabel}" makes this a high-risk pull request, until someone other than the author removes it.`,
        softened && 'The tier is soft, so this is not an error.',
    ];
    const severity = state === 'failure' ? 'error' : 'warning';
    const missing = {
        rule: 'item-unacknowledged',
        severity,
        message: `nobody has acknowledged "${item.slug}"`,
        explanation: remarks.filter(Boolean).join(' ') || undefined,
        fix: `ask ${whoMay(item)} to comment: ${ackCommand(item)}`,
    };
    const unanswered = {
        rule: 'item-unanswered',
        severity: checklist.requireAnswers ? severity : 'note',
        message: `the description does not answer "${item.slug}"`,
        fix: `write the answer after "${item.marker}" in the pull request's description`,
    };
    return [...(standing === 'missing' ? [missing] : []), ...(answered ? [] : [unanswered])];
}
/** What people did that had no effect. */
function mistakesOf({ items, said, tier }) {
    const slugs = items.map(({ item }) => item.slug);
    const unknown = said.unknownItems.map(({ user, verb, argument, url }) => {
        const written = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_2__/* .shortened */ .vI)(argument, 60);
        return {
            rule: 'unknown-item',
            severity: 'warning',
            message: `"${`/sop-${verb} ${written}`.trim()}" by ${user} names no item; the nearest is "${nearestSlug(written, slugs)}"`,
            fix: 'post the command again in a new comment',
            url: url || undefined,
        };
    });
    const misplaced = said.misplaced.map(({ user, verb, item, url }) => ({
        rule: 'command-misplaced',
        severity: 'warning',
        message: `"/sop-${verb} ${item.slug}" by ${user} has no effect, because it does not begin its line`,
        explanation: verb === 'revoke' ? 'Their acknowledgement still counts.' : undefined,
        fix: 'post the command again in a new comment, with nothing before it on its line',
        url: url || undefined,
    }));
    const tooLong = said.tooLong.map(({ user, url }) => ({
        rule: 'text-too-long',
        severity: 'warning',
        message: `a comment by ${user} is longer than ${sizeLimit}, so its commands were not read`,
        fix: 'post the commands again in a short comment',
        url: url || undefined,
    }));
    const labels = tier.ignored.map(({ name, addedBy }) => ({
        rule: 'soft-label-ignored',
        severity: 'warning',
        message: `the label "${name}" does not count: ${addedBy ? 'the author added it' : 'nothing shows who added it'}`,
        fix: 'ask someone other than the author to remove the label and add it again',
    }));
    const mistakes = [...items.flatMap(notCountedFindings), ...unknown, ...misplaced, ...tooLong, ...labels];
    return [...new Map(mistakes.map((mistake) => [mistake.message, mistake])).values()];
}
/** @deprecated Use `mistakesOf`. */
const slipsOf = (/* unused pure expression or super */ null && (mistakesOf));
/** The note must not affect the choice, so each run of first words is tried alone. */
function nearestSlug(written, slugs) {
    const words = written.split(/\s+/);
    const starts = words.map((_, index) => words.slice(0, index + 1).join('-'));
    const misspelt = starts.map((start) => (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .likelyMeant */ .S)(start, slugs)).findLast(Boolean);
    return misspelt ?? slugs.find((slug) => words[0] && slug.startsWith(words[0])) ?? (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .p)(words[0] ?? '', slugs);
}
function notCountedFindings({ item, notCounted }) {
    const again = `post "${ackCommand(item)}" again in a new comment`;
    const ask = `ask ${whoMay(item)}`;
    const texts = {
        author: { why: 'the author cannot acknowledge their own pull request', fix: ask },
        outsider: { why: `only ${whoMay(item)} may acknowledge it`, fix: ask },
        'membership-unknown': { why: 'their membership of its teams cannot be read' },
        revoked: { why: 'they revoked it' },
        edited: { why: `the comment was edited, and Gitea does not say by whom; ${again}` },
        dismissed: { why: `its review was dismissed, or replaced by a later review; ${again}` },
        'later-edit': { why: `a later comment of theirs was edited, and may have revoked it; ${again}` },
        'later-too-long': { why: `a later comment of theirs is too long to read, and may revoke it; ${again}` },
        'before-push': { why: `it is older than the last push; ${again}` },
    };
    return notCounted.map(({ user, reason, url }) => ({
        rule: 'ack-not-counted',
        severity: reason === 'revoked' ? 'note' : 'warning',
        message: `the acknowledgement of "${item.slug}" by ${user} does not count: ${texts[reason].why}`,
        fix: texts[reason].fix,
        url: url || undefined,
    }));
}


/***/ }),

/***/ 1516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ templateOf)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8748);
/* harmony import */ var _findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3636);


/** A pull request template. Its guidance stands in HTML comments, which are no answer. */
function templateOf({ items }) {
    const oneLine = (text) => (0,_molecule_gates_core_tell__WEBPACK_IMPORTED_MODULE_1__/* .markdownText */ .p7)(text.replace(/\s+/g, ' ').trim());
    const sections = items.map((item) => {
        const guidance = [item.description, `Acknowledged by ${(0,_findings__WEBPACK_IMPORTED_MODULE_0__/* .whoMay */ .as)(item)} with: ${(0,_findings__WEBPACK_IMPORTED_MODULE_0__/* .ackCommand */ .p3)(item)}`];
        const comments = guidance.filter(Boolean).map((text) => `<!-- ${oneLine(text)} -->`);
        return [`### ${oneLine(item.marker)}`, '', ...comments].join('\n');
    });
    return `${sections.join('\n\n')}\n`;
}


/***/ }),

/***/ 3496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ folded)
/* harmony export */ });
/** Words as they are compared: letter case, invisible marks and the choice of dash, underscore or blank do not matter. */
function folded(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\p{Cf}/gu, '')
        .replace(/[\s_\p{Pd}−]+/gu, ' ')
        .trim();
}


/***/ }),

/***/ 1299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TV: () => (/* binding */ shownLines),
/* harmony export */   eS: () => (/* binding */ markdownLimits),
/* harmony export */   li: () => (/* binding */ picture)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(980);
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2360);


/** For one comment or description. */
const markdownLimits = {
    characters: 256 * 1024,
    /** How often the parser may look at a line. Ordinary text takes two or three looks a line. */
    steps: 50_000,
    /** A quotation takes one level and a list two. */
    levels: 16,
};
/** Stands for a picture in a line's text. */
const picture = '\ufffc';
class TooManySteps extends Error {
}
/** Asked first about each line, also while the parser looks ahead, which a run of quotations makes it do again and again. */
function keepLimits(state, line, _endLine, looksAhead) {
    const steps = Number(state.env.steps ?? 0) + 1;
    if (steps > markdownLimits.steps)
        throw new TooManySteps();
    state.env.steps = steps;
    if (looksAhead || state.level < markdownLimits.levels)
        return false;
    // At its own limit of nesting the parser would drop the rest of the text. This drops the one line.
    state.line = line + 1;
    return true;
}
const parser = (0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
    // A table pads each short row with cells, so a small one can fill the heap. Its rows read as well as plain lines.
    const markdown = (0,markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)({ html: true }).disable('table');
    markdown.block.ruler.before('code', 'limits', keepLimits, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
    // Without their addresses, which a reference would repeat at each use.
    markdown.renderer.rules.link_open = () => '<a>';
    markdown.renderer.rules.image = () => '<img>';
    return markdown;
});
// A comment, a tag or text. What is left open runs to the end, as in a browser, so nothing is scanned twice.
const htmlPiece = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][a-z\d-]*)[^>]*>?|(\n|[^\n][^<\n]*)/gi;
/** Reads the rendered page, since Markdown and the HTML within it can each hide or quote a line of the other. */
function shownLines(markdown) {
    if (markdown.length > markdownLimits.characters)
        return 'too-long';
    try {
        return linesOf(parser().render(markdown.replace(/^\ufeff/, '')));
    }
    catch (error) {
        if (error instanceof TooManySteps)
            return 'too-long';
        throw error;
    }
}
function linesOf(html) {
    const blank = () => ({ text: '', prose: '', inCodeBlock: false });
    const open = { pre: 0, code: 0, blockquote: 0, details: 0 };
    let line = blank();
    const lines = [line];
    for (const [, closes, name, text] of html.matchAll(htmlPiece)) {
        const tag = name?.toLowerCase() ?? '';
        if (text === '\n' || tag === 'br')
            lines.push((line = { ...blank(), isSummary: line.isSummary }));
        else if (text !== undefined) {
            const shown = text.replace(/&#?\w+;/g, (entity) => parser().utils.unescapeAll(entity));
            line.text += shown;
            if (open.pre + open.code + open.blockquote === 0)
                line.prose += shown;
            line.inCodeBlock ||= open.pre > 0;
            line.isFolded ||= open.details > 0;
        }
        else if (tag === 'pre' || tag === 'code' || tag === 'blockquote') {
            open[tag] = Math.max(0, open[tag] + (closes ? -1 : 1));
        }
        else if (tag === 'p')
            open.code = 0;
        else if (tag === 'img')
            line.text += picture;
        else if (/^h[1-6]$/.test(tag) && !closes)
            line.heading = Number(tag[1]);
        else if (tag === 'hr')
            lines.push({ ...blank(), isRule: true }, (line = blank()));
        else if (tag === 'summary' || tag === 'details') {
            if (tag === 'details')
                open.details = Math.max(0, open.details + (closes ? -1 : 1));
            lines.push((line = { ...blank(), isSummary: tag === 'summary' && !closes }));
        }
    }
    return lines;
}


/***/ }),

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

/***/ 1624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ statusPoster),
/* harmony export */   r: () => (/* binding */ NoRules)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);
/* harmony import */ var _base_once__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(980);
/* harmony import */ var _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3125);
/* harmony import */ var _read_gitea_users__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1505);





/** The target branch does not say what to ask for. A sweep passes over such a pull request. */
class NoRules extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb {
}
async function statusPoster(subject, context) {
    const repo = await subject.requireRepo();
    const tokenOwner = (0,_base_once__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async () => (await (0,_read_gitea_refusal__WEBPACK_IMPORTED_MODULE_2__/* .unlessRefused */ .J0)([404], (0,_read_gitea_users__WEBPACK_IMPORTED_MODULE_3__/* .getTokenOwner */ .z0)(repo.gitea)))?.login);
    return { repo, context, tokenOwner };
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

/***/ 5794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configError: () => (/* binding */ configError),
/* harmony export */   readYamlConfig: () => (/* binding */ readYamlConfig)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1158);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8293);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7418);
/* harmony import */ var _base_nearest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(999);
/* harmony import */ var _sources_decode_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9239);





const largestConfigBytes = 256 * 1024;
const deepestNesting = 100;
function configError(...problems) {
    return new _base_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(problems.map(({ place, message }) => `${place.file}:${place.line}: ${message}`).join('\n'));
}
/** Reads one of our own YAML files. Give it a shape of `strictObject`s, which also makes its JSON Schema. */
function readYamlConfig(file, bytes, shape) {
    const fail = (line, message) => configError({ place: { file, line }, message });
    if (bytes.length > largestConfigBytes)
        throw fail(1, `the file is larger than the limit of ${largestConfigBytes / 1024} KiB.`);
    const text = (0,_sources_decode_text__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(bytes).replace(/\r\n?/g, '\n');
    const lines = text.split('\n');
    const garbled = lines.findIndex((line) => line.includes('\ufffd') || line.includes('\0'));
    if (garbled >= 0)
        throw fail(garbled + 1, 'this line is neither UTF-8 nor UTF-16. Save the file as UTF-8.');
    const tooDeep = lineNestedTooDeep(text);
    if (tooDeep)
        throw fail(tooDeep, `this is nested more than ${deepestNesting} levels deep. Close its brackets.`);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
    const [syntax] = document.errors;
    if (syntax)
        throw fail(lineCounter.linePos(syntax.pos[0]).line, `not valid YAML: ${syntax.message}.`);
    const placeOf = (path) => {
        const { line } = lineCounter.linePos(offsetOf(document.contents, path) ?? 0);
        return { file, line: Math.max(line, 1), excerpt: lines[line - 1] };
    };
    let data;
    try {
        data = plainData(document) ?? {};
    }
    catch (error) {
        throw fail(1, `not valid YAML: ${(0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`);
    }
    if (Array.isArray(data))
        throw fail(1, 'the file must be a map of keys, not a list.');
    const unknownKeys = takeUnknownKeys(shape, data, []).map(({ path, message }) => ({
        key: String(path.at(-1)),
        place: placeOf(path),
        message,
    }));
    const result = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(shape, data);
    if (result.success)
        return { value: result.output, unknownKeys, placeOf };
    const problems = result.issues.map((issue) => {
        const path = issue.path?.map(({ key }) => (typeof key === 'number' ? key : String(key))) ?? [];
        return { place: placeOf(path), message: describe(issue, path) };
    });
    throw configError(...unknownKeys, ...problems);
}
/** The parser would run out of stack there, and V8 sometimes ends the whole process for that. */
function lineNestedTooDeep(text) {
    let [line, brackets, marksInLine] = [1, 0, 0];
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        if (token === '[' || token === '{')
            brackets++;
        else if (token === ']' || token === '}')
            brackets--;
        else if (token === '-' || token === '?')
            marksInLine++;
        else if (token.includes('\n'))
            [line, marksInLine] = [line + token.split('\n').length - 1, 0];
        if (brackets + marksInLine > deepestNesting)
            return line;
    }
    return undefined;
}
/** `1.30` stays as it was written, and a key without a value counts as absent. */
function plainData(document) {
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Pair: (_key, { value }) => (value === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) && value.value === null) ? yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR.REMOVE : undefined),
        Scalar(_key, node) {
            if (typeof node.value === 'number' && node.source?.includes('.'))
                node.value = node.source;
        },
    });
    return document.toJS();
}
function offsetOf(node, [key, ...rest]) {
    const startOf = (part) => ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(part) ? part.range?.[0] : undefined);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && typeof key === 'number')
        return offsetOf(node.items[key], rest) ?? startOf(node.items[key]);
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) || key === undefined)
        return undefined;
    const pair = node.items.find((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(item.key) && String(item.key.value) === key);
    return offsetOf(pair?.value, rest) ?? startOf(pair?.key);
}
/** Removes them from `data`, so that the rest can be judged on its own. */
function takeUnknownKeys(shape, data, path) {
    const parts = shape;
    const { wrapped, item, entries } = parts;
    if (wrapped)
        return takeUnknownKeys(wrapped, data, path);
    if (Array.isArray(data))
        return item ? data.flatMap((entry, index) => takeUnknownKeys(item, entry, [...path, index])) : [];
    if (!entries || typeof data !== 'object' || data === null)
        return [];
    return Object.entries(data).flatMap(([key, value]) => {
        const known = Object.hasOwn(entries, key) && entries[key];
        if (known)
            return takeUnknownKeys(known, value, [...path, key]);
        Reflect.deleteProperty(data, key);
        return [
            { path: [...path, key], message: `unknown key "${key}". Did you mean "${(0,_base_nearest__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(key, Object.keys(entries))}"?` },
        ];
    });
}
const expectations = { Array: 'a list', Object: 'a map of keys', string: 'text' };
function describe(issue, path) {
    const name = path.findLast((key) => typeof key === 'string');
    const subject = name === undefined ? 'the file' : typeof path.at(-1) === 'number' ? `each entry of "${name}"` : `"${name}"`;
    if (issue.input === undefined)
        return `${subject} is missing. Add it.`;
    // A message that does not begin as valibot's own do was written for this place.
    if (!issue.message.startsWith('Invalid ') || !issue.expected)
        return `${subject}: ${issue.message}`;
    const plainly = (word) => expectations[word] ?? word;
    return `${subject} must be ${plainly(issue.expected)}, not ${plainly(issue.received)}.`;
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


/***/ }),

/***/ 9239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodingOf),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** UTF-8, or UTF-16 by its byte-order mark or by the zero bytes of its first characters. */
function encodingOf(bytes) {
    const [a, b, c, d] = bytes;
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return 'utf-8';
}
/** The text without its byte-order mark. Bytes that are not valid in its encoding become U+FFFD. */
function decodeText(bytes) {
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
}


/***/ })

};
