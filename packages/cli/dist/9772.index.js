export const id = 9772;
export const ids = [9772];
export const modules = {

/***/ 3801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   JZ: () => (/* binding */ shortForm),
/* harmony export */   MW: () => (/* binding */ unreadableByRunners),
/* harmony export */   PY: () => (/* binding */ numberTaken),
/* harmony export */   Rh: () => (/* binding */ foreignRepository),
/* harmony export */   uy: () => (/* binding */ olderThanPublished)
/* harmony export */ });
function foreignRepository(repo) {
    return {
        rule: 'publish-foreign-repository',
        severity: 'error',
        message: `${repo} contains something that "gates publish" did not put there, so it is not changed`,
        fix: 'rename or delete that repository, or name another organisation with --org',
    };
}
function olderThanPublished(action, own, newest) {
    return {
        rule: 'publish-clone-behind',
        severity: 'warning',
        message: `this clone has ${action} ${own.name} and the server has ${newest.name}, so it is not published`,
        fix: 'update the clone; to publish the older files as a new version, give --bump',
    };
}
function numberTaken(tag, published) {
    return {
        rule: 'publish-number-taken',
        severity: 'warning',
        message: `the files of ${tag.name} become ${published}, because that number is already used on the server`,
        fix: 'publish with --tagged, so that no version is made between two tags',
    };
}
const uncommittedChanges = {
    rule: 'publish-uncommitted',
    severity: 'warning',
    message: 'changes that are not committed are not published',
    fix: 'run "pnpm bundle", commit, and publish again',
};
function unreadableByRunners(what) {
    return {
        rule: 'actions-not-public',
        severity: 'warning',
        message: `a runner cannot fetch an action that is not public: ${what}`,
        fix: 'make the organisation and the repositories of the actions public',
    };
}
function shortForm({ product }) {
    const host = product === 'Forgejo' ? 'data.forgejo.org' : 'github.com';
    return {
        rule: 'actions-short-form',
        severity: 'warning',
        message: `a \`uses:\` without a URL is fetched from ${host} unless the server says otherwise`,
        fix: "set DEFAULT_ACTIONS_URL = self under [actions] in the server's app.ini",
    };
}


/***/ }),

/***/ 9772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/versions.ts
var base_versions = __webpack_require__(744);
// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/base/problems.ts
var base_problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/model/profile/profile.ts + 2 modules
var profile_profile = __webpack_require__(2757);
// EXTERNAL MODULE: ../../node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(171);
// EXTERNAL MODULE: ../core/src/read/gitea/connection.ts
var connection = __webpack_require__(8921);
// EXTERNAL MODULE: ../core/src/read/sources/git.ts
var git = __webpack_require__(6089);
// EXTERNAL MODULE: ../core/src/tell/redact.ts
var redact = __webpack_require__(9014);
// EXTERNAL MODULE: ../core/src/read/gitea/proxy.ts
var gitea_proxy = __webpack_require__(5473);
// EXTERNAL MODULE: ../core/src/read/gitea/limits.ts
var limits = __webpack_require__(6945);
;// CONCATENATED MODULE: ./src/publish/git-access.ts

/** Git would choose a proxy by rules of its own, and so send loopback traffic with the token to one. */
function proxySettings(url) {
    const server = new URL(url);
    const proxy = (0,gitea_proxy/* bypassesProxy */.Zt)(server) ? '' : (0,gitea_proxy/* proxyFor */.iJ)(server)?.href;
    return proxy === undefined ? [] : [[`http.${url}.proxy`, proxy]];
}
/**
 * The environment in which git talks to one repository. Settings given this way (git 2.31) stand in no command line
 * and no file, and those for the exact URL outrank any of the user's.
 */
function accessTo({ url, token, silenceSeconds }) {
    // A server is silent for long while it runs its hooks.
    const patience = Math.ceil((silenceSeconds ?? limits/* requestLimits */.W.silenceSeconds) * limits/* requestLimits */.W.answerFactor);
    const settings = [
        ...(token === undefined
            ? []
            : [
                [`http.${url}.extraHeader`, ''],
                [`http.${url}.extraHeader`, `Authorization: Basic ${(0,connection/* basicCredentials */.B)(token)}`],
            ]),
        // Git would send the header along to wherever a redirect leads.
        [`http.${url}.followRedirects`, 'false'],
        [`http.${url}.lowSpeedLimit`, '1'],
        [`http.${url}.lowSpeedTime`, String(patience)],
        [`url.${url}.insteadOf`, url],
        [`url.${url}.pushInsteadOf`, url],
        ['credential.helper', ''],
        ...proxySettings(url),
    ];
    const numbered = settings.flatMap(([key = '', value = ''], index) => [
        [`GIT_CONFIG_KEY_${index}`, key],
        [`GIT_CONFIG_VALUE_${index}`, value],
    ]);
    return {
        ...Object.fromEntries(numbered),
        GIT_CONFIG_COUNT: String(settings.length),
        GIT_TERMINAL_PROMPT: '0',
        GIT_ASKPASS: '',
        GIT_TRACE_REDACT: '1',
    };
}
/** What to do about git's complaint. Its exit code is the same for every cause, so only its words can tell. */
function remedyForGit(complaint) {
    if (/certificate|\b(SSL|TLS)\b/i.test(complaint)) {
        return 'For a private CA, name its certificate file in GIT_SSL_CAINFO too: git does not read NODE_EXTRA_CA_CERTS.';
    }
    if (/could not read Username|Authentication failed|error: 40[134]|not found|denied|declined/i.test(complaint)) {
        return 'Check that the token may write there, then run again: that is safe.';
    }
    return 'Check the network and the server, then run again: that is safe.';
}

;// CONCATENATED MODULE: ./src/publish/read-tags.ts
/** A git repository's tags, an annotated one with the commit that it leads to. */
async function readTags(git, filter = []) {
    const format = '--format=%(refname:strip=2) %(*objectname) %(objectname)';
    const listing = await git(['for-each-ref', format, ...filter, 'refs/tags']);
    return [...listing.toString().matchAll(/^(\S+) +(\w+)/gm)].map(([, name = '', commit = '']) => ({ name, commit }));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/publish/scratch-folder.ts



const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const inUse = new Set();
function remove(dir) {
    inUse.delete(dir);
    (0,external_node_fs_.rmSync)(dir, { recursive: true, force: true, maxRetries: 3 });
    if (inUse.size === 0)
        for (const signal of signals)
            process.off(signal, interrupt);
}
/** With no listener left, the signal ends the process as it would have. */
function interrupt(signal) {
    for (const dir of inUse)
        remove(dir);
    process.kill(process.pid, signal);
}
/** Provides an empty folder, and removes it afterwards, also when the process is interrupted. */
async function withScratchFolder(use) {
    if (inUse.size === 0)
        for (const signal of signals)
            process.on(signal, interrupt);
    const dir = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'gates-publish-'));
    inUse.add(dir);
    try {
        return await use(dir);
    }
    finally {
        remove(dir);
    }
}

;// CONCATENATED MODULE: ./src/publish/action-repository.ts







/** In the message of every commit that `gates publish` makes: this is how it knows its own repositories. */
const trailer = 'Published-By: Molecule Gates';
/** A scratch copy of one action's repository on the server. */
class ActionRepository {
    dir;
    remote;
    constructor(dir, remote) {
        this.dir = dir;
        this.remote = remote;
    }
    /** Provides an empty copy, and removes it afterwards. */
    static lend(remote, use) {
        return withScratchFolder(async (dir) => {
            const copy = new ActionRepository(dir, remote);
            await copy.git(['init', '--quiet', '--bare', '--template=', '--object-format=sha1']);
            return use(copy);
        });
    }
    async fetch() {
        await this.talk('fetch', ['--no-auto-gc'], ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*']);
    }
    /** The server takes all or nothing, and moves only the refs whose refspec begins with `+`. */
    async push(refspecs) {
        await this.talk('push', ['--atomic', '--no-verify', '--no-signed', '--no-follow-tags'], refspecs);
    }
    async isEmpty() {
        return (await this.git(['for-each-ref', '--count=1'])) === '';
    }
    async isOurs() {
        return (await this.git(['rev-list', '--all', '--max-count=1', `--grep=^${trailer}$`])) !== '';
    }
    tags() {
        return readTags((args) => this.git(args));
    }
    async tipOf(branch) {
        return (await this.git(['for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`])) || undefined;
    }
    treeOf(commit) {
        return this.git(['rev-parse', `${commit}^{tree}`]);
    }
    /** Stores the files, and gives the id of their tree. */
    async writeTree(files) {
        const ref = 'refs/gates/files';
        const stream = [
            `commit ${ref}\ncommitter gates <> 0 +0000\ndata 0\n`,
            ...[...files].flatMap(([path, bytes]) => [
                `M 100644 inline ${JSON.stringify(path)}\ndata ${bytes.length}\n`,
                bytes,
            ]),
        ];
        const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
        await this.git(['fast-import', '--quiet', '--force'], { input });
        return this.treeOf(ref);
    }
    /** Nothing in the commit depends on who runs this or when, so a run that is repeated makes the same one. */
    commit(tree, parent, message, date) {
        const person = `Molecule Gates <gates@noreply.invalid> ${date}`;
        const head = [`tree ${tree}`, ...(parent ? [`parent ${parent}`] : []), `author ${person}`, `committer ${person}`];
        const input = `${head.join('\n')}\n\n${message}\n${trailer}\n`;
        return this.git(['hash-object', '-t', 'commit', '-w', '--stdin'], { input });
    }
    async talk(command, flags, refspecs) {
        const { url, token } = this.remote;
        try {
            await this.git([command, '--quiet', ...flags, '--', url, ...refspecs], { env: accessTo(this.remote) });
        }
        catch (error) {
            const words = (0,errors/* messageOf */.bD)(error).split(`${this.dir}: `).at(-1)?.replace(/\s+/g, ' ');
            const cause = words?.includes('could not read Username') ? 'the server did not accept the token' : words;
            throw new errors/* CouldNotCheck */.xy(`git ${command} of ${url} failed: ${(0,redact/* redacted */.p)(cause, token && (0,connection/* basicCredentials */.B)(token))}. ` +
                remedyForGit(words?.replaceAll(url, '') ?? ''));
        }
    }
    async git(args, { input, env } = {}) {
        // With a relative path, a git that outlives an interruption cannot make the folder again.
        return (await (0,git/* git */.$Y)(this.dir, args, { input, env: { ...env, GIT_DIR: '.' } })).toString().trim();
    }
}

// EXTERNAL MODULE: ./src/publish/findings.ts
var publish_findings = __webpack_require__(3801);
// EXTERNAL MODULE: ./src/publish/org-input.ts
var org_input = __webpack_require__(4580);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/repositories.ts + 1 modules
var gitea_repositories = __webpack_require__(6909);
// EXTERNAL MODULE: ../../node_modules/.pnpm/valibot@1.6.0_typescript@6.0.3/node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(1158);
;// CONCATENATED MODULE: ./src/publish/organisation.ts



const defaultBranch = 'main';
const organisation = dist/* object */.Ikc({ visibility: dist/* string */.YjP() });
const repository = dist/* object */.Ikc({ private: dist/* boolean */.zMY() });
/** The organisation that is published to, as it stood when the run began. */
class Organisation {
    gitea;
    name;
    visibility;
    repositories;
    constructor(gitea, name, 
    /** Absent if there is no such organisation yet. */
    visibility, repositories) {
        this.gitea = gitea;
        this.name = name;
        this.visibility = visibility;
        this.repositories = repositories;
    }
    static async read(gitea, name) {
        const [found, repositories] = await Promise.all([
            (0,refusal/* unlessRefused */.J0)([404], gitea.api.get(['orgs', name], organisation)),
            (0,refusal/* unlessRefused */.J0)([404], (0,gitea_repositories/* listOrganisationRepositories */.ZN)(gitea, name)),
        ]);
        if (!found !== !repositories) {
            throw new errors/* CouldNotCheck */.xy(`${gitea.url} gave conflicting answers on whether the organisation ${name} exists. Run again.`);
        }
        return new Organisation(gitea, name, found?.visibility, repositories ?? []);
    }
    find(action) {
        const wanted = `${this.name}/${action}`.toLowerCase();
        return this.repositories.find(({ full_name: name }) => name.toLowerCase() === wanted);
    }
    ensureExists = (0,once/* once */.Oo)(async () => {
        if (this.visibility !== undefined)
            return;
        await this.gitea.api.write('POST', ['orgs'], { username: this.name, visibility: 'public' }, organisation);
    });
    /** Makes the action's repository ready for its first push. A server may force it to be private. */
    async prepare(action) {
        await this.ensureExists();
        const description = 'A Molecule Gates action, written by "gates publish".';
        const wanted = { name: action, description, private: false, default_branch: defaultBranch };
        const made = this.find(action) ?? (await this.gitea.api.write('POST', ['orgs', this.name, 'repos'], wanted, repository));
        // It has no workflow of its own, and a stranger's pull request should not bring one to the server's runners.
        if (!made.private)
            await this.gitea.repo(`${this.name}/${action}`).api.write('PATCH', [], noActions, repository);
        return made;
    }
}
const noActions = { has_actions: false };

// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ./src/publish/pin.ts
var publish_pin = __webpack_require__(8400);
;// CONCATENATED MODULE: ./src/publish/outcome.ts



function outcomeOf(results, org, dryRun, profile) {
    const home = { serverUrl: org.gitea.url, org: org.name };
    const actions = results.map(({ action, change, newest }) => {
        // A dry run's new commit is on no server, so a line that pins it would not work.
        const pin = dryRun && change === 'new' ? undefined : newest;
        const version = newest && (0,base_versions/* formatVersion */.qh)(newest.version);
        return { action, change, version, commit: pin?.commit, uses: pin && (0,publish_pin/* usesLine */.F)(home, action, pin) };
    });
    const words = {
        new: dryRun ? 'would be published' : 'published',
        repaired: `unchanged; its major tag ${dryRun ? 'would be' : 'was'} corrected`,
        unchanged: 'unchanged',
        refused: 'refused',
        failed: 'failed',
    };
    const table = (0,wording/* aligned */.b6)(results.map(({ action, change, newest }) => [action, newest?.name ?? '', words[change]]));
    const pins = actions.flatMap(({ uses }) => uses ?? []);
    const creation = dryRun && !org.visibility ? [`The organisation ${org.name} would be created.`] : [];
    const hidden = (org.visibility ?? 'public') === 'public' ? results.filter(({ isPrivate }) => isPrivate) : results;
    const published = results.filter(({ change }) => change === 'new').length;
    const done = `${dryRun ? 'Would publish' : 'Published'} ${(0,wording/* counted */.hS)(published, 'new version')}`;
    return {
        findings: [
            ...results.flatMap(({ findings = [] }) => findings),
            ...(hidden.length > 0 ? [(0,publish_findings/* unreadableByRunners */.MW)((0,wording/* listed */.KE)(hidden.map(({ action }) => `${org.name}/${action}`)))] : []),
            ...((0,publish_pin/* takesFullUrls */.U)(home) ? [] : [(0,publish_findings/* shortForm */.JZ)(profile)]),
        ],
        lines: [...creation, ...table, ...(pins.length > 0 ? ['', ...pins] : [])],
        checked: { actions: results.length, published },
        summary: `${done} of ${(0,wording/* counted */.hS)(results.length, 'action')} to ${org.gitea.url}/${org.name}`,
        details: { actions },
    };
}

;// CONCATENATED MODULE: ./src/publish/choose-version.ts

/** The number for files that differ from those last published: the clone's tag if it fits, else the next free one. */
function chooseVersion({ published, tagged, bump = 'patch' }) {
    if (tagged && (!published || (0,base_versions/* compareVersions */.Zy)(tagged.version, published) > 0)) {
        return tagged.isCurrent ? tagged.version : (0,base_versions/* bumped */.E5)(tagged.version, bump);
    }
    return published ? (0,base_versions/* bumped */.E5)(published, bump) : base_versions/* firstVersion */.XO;
}

;// CONCATENATED MODULE: ./src/publish/publish-action.ts




async function publishAction(candidate, copy, { org, bump, dryRun }) {
    const { action } = candidate;
    const existing = org.find(action);
    if (existing)
        await copy.fetch();
    const isEmpty = await copy.isEmpty();
    if (!isEmpty && !(await copy.isOurs())) {
        return { action, change: 'refused', findings: [(0,publish_findings/* foreignRepository */.Rh)(`${org.name}/${action}`)] };
    }
    const branch = existing?.default_branch || defaultBranch;
    const tags = await copy.tags();
    const versions = (0,base_versions/* versionTags */.OP)(tags, 'v');
    const { newest, findings } = await planVersion(candidate, copy, { versions, branch, bump });
    const isNew = newest !== versions[0];
    const majorTag = `v${newest.version.major}`;
    const isInPlace = tags.some(({ name, commit }) => name === majorTag && commit === newest.commit);
    const change = isNew ? 'new' : isInPlace ? 'unchanged' : 'repaired';
    if (dryRun || change === 'unchanged')
        return { action, change, newest, findings, isPrivate: existing?.private };
    const repository = isEmpty ? await org.prepare(action) : existing;
    const refs = isNew ? [`refs/heads/${branch}`, `refs/tags/${newest.name}`] : [];
    await copy.push([...refs.map((ref) => `${newest.commit}:${ref}`), `+${newest.commit}:refs/tags/${majorTag}`]);
    return { action, change, newest, findings, isPrivate: repository?.private };
}
/** The version that is to be the newest: the last published, or one whose commit is made in the copy. */
async function planVersion({ action, files, commit: source, date, tagged }, copy, { versions, branch, bump }) {
    const tree = await copy.writeTree(files);
    const holdsFiles = async (commit) => !!commit && (await copy.treeOf(commit)) === tree;
    const [last] = versions;
    if (last && (await holdsFiles(last.commit)))
        return { newest: last, findings: [] };
    const isCurrent = !!tagged && (tagged.files === files || (await copy.writeTree(tagged.files)) === tree);
    const sameVersion = isCurrent ? versions.find(({ version }) => !(0,base_versions/* compareVersions */.Zy)(version, tagged.version)) : undefined;
    if (last && sameVersion && !bump && (await holdsFiles(sameVersion.commit))) {
        return { newest: last, findings: [(0,publish_findings/* olderThanPublished */.uy)(action, sameVersion, last)] };
    }
    const version = chooseVersion({ published: last?.version, tagged: tagged && { ...tagged, isCurrent }, bump });
    const name = `v${(0,base_versions/* formatVersion */.qh)(version)}`;
    const tip = await copy.tipOf(branch);
    const message = `${action} ${name}\n\nSource-Commit: ${source}`;
    const commit = tip && (await holdsFiles(tip)) ? tip : await copy.commit(tree, tip, message, date);
    const disagrees = isCurrent && !bump && (0,base_versions/* compareVersions */.Zy)(version, tagged.version) !== 0;
    return { newest: { name, commit, version }, findings: disagrees ? [(0,publish_findings/* numberTaken */.PY)(tagged, name)] : [] };
}

// EXTERNAL MODULE: ../core/src/read/sources/git-snapshot.ts + 1 modules
var git_snapshot = __webpack_require__(1954);
// EXTERNAL MODULE: ../core/src/read/sources/decode-text.ts
var decode_text = __webpack_require__(9239);
;// CONCATENATED MODULE: ./src/publish/source.ts



const licence = 'LICENSE';
function requireComplete(action, files, commit) {
    const missing = ['action.yml', 'dist/index.js', licence].find((path) => !files.has(path));
    if (missing === undefined)
        return;
    throw new errors/* UsageError */.eb(`The commit ${commit.slice(0, 10)} lacks ${missing} for ${action}. Commit it; "pnpm bundle" builds the bundles.`);
}
/** The clone that is published from. Only what is committed counts. */
class Source {
    dir;
    commit;
    actions;
    tags;
    constructor(dir, commit, actions, tags) {
        this.dir = dir;
        this.commit = commit;
        this.actions = actions;
        this.tags = tags;
    }
    static async open(dir, ref) {
        const commit = await (0,git/* resolveCommit */.WL)(dir, ref);
        if (!commit)
            throw new errors/* UsageError */.eb(`"${ref}" is not a commit in ${dir}. Run this in a clone of Molecule Gates.`);
        const files = (await (0,git_snapshot/* gitSnapshot */.B)(dir, commit).list('actions')) ?? [];
        const actions = files.flatMap(({ path }) => /^actions\/([a-z\d][\w-]*)\/action\.yml$/.exec(path)?.[1] ?? []);
        if (actions.length === 0) {
            throw new errors/* UsageError */.eb(`No actions/*/action.yml is committed in ${dir}. Name the root of a clone of Molecule Gates.`);
        }
        return new Source(dir, commit, actions, await readTags((args) => (0,git/* git */.$Y)(dir, args), [`--merged=${commit}`]));
    }
    /** The highest `<action>/vX.Y.Z` that the commit descends from. */
    lastTagOf(action) {
        return (0,base_versions/* versionTags */.OP)(this.tags, `${action}/v`)[0];
    }
    async filesOf(action, commit) {
        const snapshot = (0,git_snapshot/* gitSnapshot */.B)(this.dir, commit);
        const folder = `actions/${action}`;
        const own = ((await snapshot.list(folder)) ?? [])
            .map((file) => ({ file, path: file.path.slice(folder.length + 1) }))
            .filter(({ path }) => ['action.yml', 'README.md'].includes(path) || path.startsWith('dist/'));
        const licenceFile = await snapshot.find(licence);
        const all = [...own, ...(licenceFile ? [{ file: licenceFile, path: licence }] : [])];
        const files = new Map(await Promise.all(all.map(async ({ file, path }) => [path, await file.read()])));
        const readme = files.get('README.md');
        if (!readme)
            return files;
        // On demand, so that `gates --help` does not load a Markdown parser.
        const { standaloneReadme } = await Promise.all(/* import() */[__webpack_require__.e(7385), __webpack_require__.e(2895)]).then(__webpack_require__.bind(__webpack_require__, 2895));
        const moves = new Map(all.map(({ file, path }) => [file.path, path]));
        return files.set('README.md', Buffer.from(standaloneReadme((0,decode_text/* decodeText */.g)(readme), folder, moves)));
    }
    /** As git writes it in a commit. */
    async dateOf(commit) {
        const date = await (0,git/* git */.$Y)(this.dir, ['log', '-1', '--no-show-signature', '--format=%ct +0000', commit]);
        return date.toString().trim();
    }
    async hasUncommittedChanges() {
        return Boolean(await (0,git/* askGit */.gG)(this.dir, ['status', '--porcelain', '--', 'actions', licence]));
    }
}

;// CONCATENATED MODULE: ./src/publish/gate.ts











const actionsAtOnce = 3;
const gate = (0,define_gate/* defineGate */.p)({
    name: 'publish',
    summary: 'Publishes the actions of a clone of Molecule Gates to an organisation, a repository for each.',
    example: 'gates publish --server-url https://gitea.example.com --org molecule --dry-run',
    reads: ['server-url', 'token', 'head'],
    inputs: {
        org: org_input/* orgInput */.h,
        tagged: (0,inputs/* flag */.Jt)({ about: 'Publish each action as it is at its last `<action>/vX.Y.Z` tag, and nothing newer.' }),
        bump: (0,inputs/* value */.Uq)({
            about: 'Which part of the version to raise when the clone has no tag for it. Default: patch.',
            placeholder: base_versions/* bumps */.kk.join('|'),
        }, base_versions/* bumps */.kk.join(' or '), (given) => base_versions/* bumps */.kk.find((bump) => bump === given.toLowerCase())),
    },
    async run({ inputs, subject, dryRun, progress }) {
        const { dir = '.', head, serverUrl, token, silenceSeconds } = subject.settings;
        if (!serverUrl)
            throw new errors/* UsageError */.eb('Publish to which server? Name it with --server-url or GITEA_HOST.');
        if (!token && !dryRun) {
            throw new errors/* UsageError */.eb('Publishing needs GITEA_TOKEN, with the scopes write:organization and write:repository.');
        }
        const source = await Source.open(dir, head ?? 'HEAD');
        const inTurn = (0,p_limit/* default */.A)(actionsAtOnce);
        const candidates = await inTurn.map(source.actions, (action) => candidateOf(source, action, inputs.tagged));
        const org = await Organisation.read(await subject.requireGitea(), inputs.org);
        const { profile } = (0,profile_profile/* resolveProfile */.m)(await org.gitea.version());
        const how = { org, bump: inputs.bump, dryRun };
        const problems = new base_problems/* Problems */.Z();
        let done = 0;
        const results = await inTurn.map(candidates, async (candidate) => {
            const { action } = candidate;
            const remote = { url: `${serverUrl}/${org.name}/${action}.git`, token, silenceSeconds };
            const publishing = ActionRepository.lend(remote, (copy) => publishAction(candidate, copy, how));
            const published = await problems.unlessUnchecked(publishing);
            progress(++done, candidates.length);
            return published ?? { action, change: 'failed' };
        });
        const outcome = outcomeOf(results, org, dryRun, profile);
        const isDirty = head === undefined && !inputs.tagged && (await source.hasUncommittedChanges());
        const findings = [...outcome.findings, ...(isDirty ? [publish_findings/* uncommittedChanges */.DP] : [])];
        return { ...outcome, findings, unverified: problems.reasons };
    },
});
async function candidateOf(source, action, onlyTagged) {
    const tag = source.lastTagOf(action);
    if (onlyTagged && !tag) {
        throw new errors/* UsageError */.eb(`The history has no tag ${action}/vX.Y.Z. Fetch the whole history with its tags, or leave out --tagged.`);
    }
    const commit = onlyTagged && tag ? tag.commit : source.commit;
    const files = await source.filesOf(action, commit);
    requireComplete(action, files, commit);
    const tagged = tag && { ...tag, files: tag.commit === commit ? files : await source.filesOf(action, tag.commit) };
    return { action, files, commit, date: await source.dateOf(commit), tagged };
}


/***/ }),

/***/ 4580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ orgInput)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4446);

const options = { about: 'The organisation that holds the actions.', placeholder: 'NAME', default: 'molecule' };
const orgInput = (0,_molecule_gates_core_gate__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(options, "an organisation's name", (given) => /^[a-z\d][\w.-]*$/i.test(given) ? given : undefined);


/***/ }),

/***/ 8400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usesLine),
/* harmony export */   U: () => (/* binding */ takesFullUrls)
/* harmony export */ });
/* harmony import */ var _molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(744);

/** A runner reads the first two parts of a URL's path as owner and repository, so no URL names a server under a sub-path. */
function takesFullUrls({ serverUrl }) {
    return serverUrl !== undefined && new URL(serverUrl).pathname === '/';
}
/** The `uses:` line of an action: pinned to a version's commit, or else following `v1`. */
function usesLine(home, action, pin) {
    const address = `${takesFullUrls(home) ? `${home.serverUrl}/` : ''}${home.org}/${action}`;
    return `uses: ${address}@${pin ? `${pin.commit} # v${(0,_molecule_gates_core_base__WEBPACK_IMPORTED_MODULE_0__/* .formatVersion */ .qh)(pin.version)}` : 'v1'}`;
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
