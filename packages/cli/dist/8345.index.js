export const id = 8345;
export const ids = [8345];
export const modules = {

/***/ 8345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gate: () => (/* binding */ gate)
});

// EXTERNAL MODULE: ../core/src/base/status-gates.ts
var status_gates = __webpack_require__(4286);
// EXTERNAL MODULE: ../core/src/base/wording.ts
var wording = __webpack_require__(3133);
// EXTERNAL MODULE: ../core/src/base/once.ts
var once = __webpack_require__(980);
// EXTERNAL MODULE: ../core/src/gate/inputs.ts
var inputs = __webpack_require__(4446);
// EXTERNAL MODULE: ../core/src/gate/define-gate.ts
var define_gate = __webpack_require__(1430);
// EXTERNAL MODULE: ../core/src/read/gitea/teams.ts
var teams = __webpack_require__(7751);
// EXTERNAL MODULE: ../core/src/gate/own-status/team-findings.ts
var team_findings = __webpack_require__(4815);
// EXTERNAL MODULE: ../core/src/gate/own-status/judge-pulls.ts + 4 modules
var judge_pulls = __webpack_require__(9637);
// EXTERNAL MODULE: ../core/src/gate/own-status/pull-judge.ts
var pull_judge = __webpack_require__(1624);
// EXTERNAL MODULE: ../core/src/model/approvals/labels.ts
var approvals_labels = __webpack_require__(4911);
// EXTERNAL MODULE: ../core/src/base/same-name.ts
var same_name = __webpack_require__(6807);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/checklist-shape.ts
var checklist_shape = __webpack_require__(1802);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/text/folded.ts
var folded = __webpack_require__(3496);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/text/shown-lines.ts
var shown_lines = __webpack_require__(1299);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/text/commands.ts



const commandLine = /^([\t\p{Zs}\p{Cf}]*)\/sop[\p{Pd}−](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const commandAnywhere = /(?<![\p{L}\p{N}/])()\/sop[\p{Pd}−](ack|revoke)(?=[\s:]|$):?(.*)/gimu;
const tag = '\ue000';
const taggedNumber = /\ue000(\d+)\ue000/g;
/** The commands of a comment, in order: those that begin a line and are shown as prose. */
function commandsIn(comment) {
    return shownMatches(comment, commandLine);
}
/** The commands that are shown as prose but follow something on their line, such as a bullet or a mention. */
function misplacedCommandsIn(comment) {
    const found = shownMatches(comment.replace(commandLine, '$1…$3'), commandAnywhere);
    return found === 'too-long' ? [] : found;
}
function shownMatches(comment, command) {
    const candidates = [];
    // The rendered page has no line numbers, so each candidate carries its own through the parser.
    const tagged = comment.replaceAll(tag, '').replace(command, (_, blanks, verb, rest) => {
        const count = candidates.push({ verb: verb.toLowerCase() === 'ack' ? 'ack' : 'revoke', argument: rest.trim() });
        return `${blanks}${tag}${count - 1}${tag}${rest}`;
    });
    if (candidates.length === 0)
        return [];
    const lines = (0,shown_lines/* shownLines */.TV)(tagged);
    if (lines === 'too-long')
        return lines;
    const shown = lines.flatMap(({ prose }) => [...prose.matchAll(taggedNumber)]);
    return shown.flatMap(([, index]) => candidates[Number(index)] ?? []);
}
// Where an item's name may end. `root-cause-x`, `1-3`, `1,2` and `1.5` name no item that they merely begin with.
const endOfName = /$|[\s(:—―]|[.。](?![\p{L}\p{N}])|(?<!\d)[,;!–]|[,;!–](?!\d)|[\p{Pd}−](?![\p{L}\p{N}])/gu;
/** Finds the item that a command names: the longest slug or the number that fits. */
function itemFinder(items) {
    const byName = new Map(items.map((item) => [(0,folded/* folded */.T)(item.slug), item]));
    for (const item of items)
        if (item.number !== undefined)
            byName.set(String(item.number), item);
    return (argument) => {
        const start = argument
            .replace(/[`*]/g, '')
            .slice(0, checklist_shape/* longestSlug */.e * 2)
            .normalize('NFKC');
        const names = [...start.matchAll(endOfName)].map(({ index }) => (0,folded/* folded */.T)(start.slice(0, index)));
        return names.map((name) => byName.get(name) ?? byName.get(name.replace(/^0+(?=\d+$)/, ''))).findLast(Boolean);
    };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/acknowledgements.ts


function compare(a, b) {
    return a.time - b.time || a.id - b.id;
}
/** Replays the commands in order: for each person and item, the latest wins. */
function readAcknowledgements(statements, items, { author, lastPush }) {
    const findItem = itemFinder(items);
    const byUser = new Map();
    const unknownItems = [];
    const tooLong = [];
    let misplaced = [];
    const objectionTo = ({ user, edited, dismissed, at }) => {
        if ((0,same_name/* sameName */.q)(user, author))
            return 'author';
        if (edited)
            return 'edited';
        if (dismissed)
            return 'dismissed';
        return lastPush && compare(at, lastPush) < 0 ? 'before-push' : undefined;
    };
    for (const statement of statements.toSorted((a, b) => compare(a.at, b.at))) {
        const { user, url, body, edited } = statement;
        const own = byUser.get(user.toLowerCase()) ?? new Map();
        byUser.set(user.toLowerCase(), own);
        const commands = commandsIn(body);
        if (commands === 'too-long')
            tooLong.push(statement);
        for (const command of commands === 'too-long' ? [] : commands) {
            const item = findItem(command.argument);
            const earlier = item && own.get(item);
            if (!item)
                unknownItems.push({ ...command, user, url });
            else if (command.verb === 'revoke') {
                if (earlier)
                    earlier.objection = 'revoked';
            }
            else if (!statement.dismissed || !earlier || earlier.objection) {
                own.set(item, { item, user, url, objection: objectionTo(statement) });
            }
            misplaced = misplaced.filter((mistake) => mistake.item !== item || mistake.user !== user);
        }
        for (const { verb, argument } of misplacedCommandsIn(body)) {
            const item = findItem(argument);
            if (!item || (0,same_name/* sameName */.q)(user, author))
                continue;
            const stands = own.has(item) && !own.get(item)?.objection;
            if (stands === (verb === 'revoke'))
                misplaced.push({ verb, item, user, url });
        }
        // What this statement said cannot be known, and it may have been a revoke of anything.
        if (edited || commands === 'too-long') {
            for (const earlier of own.values())
                earlier.objection ??= edited ? 'later-edit' : 'later-too-long';
        }
    }
    const acknowledgements = [...byUser.values()].flatMap((own) => [...own.values()]);
    return { statements: statements.length, acknowledgements, unknownItems, tooLong, misplaced };
}
function isByListedUser({ item, user }) {
    return item.users.some((listed) => (0,same_name/* sameName */.q)(listed, user));
}
/** The teams on which it depends whether one of the acknowledgements counts. */
function teamsToLookUp(acknowledgements) {
    const undecided = acknowledgements.filter((given) => !given.objection && !isByListedUser(given));
    return [...new Set(undecided.flatMap(({ item }) => item.teams))];
}

// EXTERNAL MODULE: ../core/src/model/approvals/roster.ts
var roster = __webpack_require__(3239);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/text/answers.ts


const answers_checkbox = /\[[ x]?\]|[☐☑☒]\ufe0f?/gu;
const emptyBox = /^(?:\[ ?\]|☐)/u;
const substance = new RegExp(`[\\p{L}\\p{N}\\p{Extended_Pictographic}✓✗${shown_lines/* picture */.li}]`, 'u');
const restOfWord = /\p{LC}{0,40}/uy;
/** The items for which text follows the marker, before the next marker or the end of its section. */
function answeredItems(description, items) {
    const shown = (0,shown_lines/* shownLines */.TV)(description);
    if (shown === 'too-long')
        return shown;
    const lines = shown
        .map((line) => ({
        ...line,
        text: (0,folded/* folded */.T)(line.text).replace(answers_checkbox, ''),
        isUnticked: line.isFolded === true && !line.inCodeBlock && emptyBox.test(line.text.trim()),
    }))
        .filter(({ text, heading, isRule }) => text !== '' || heading !== undefined || isRule);
    const spellings = new Map(items.map(({ marker }) => [(0,folded/* folded */.T)(marker), spellingsOf(marker)]));
    const sightings = mostProminent(lines.flatMap((line, index) => sightingsIn(line, index, spellings)));
    const answered = sightings.filter((sighting, index) => substance.test(textAfter(sighting, sightings[index + 1], lines)));
    const markers = new Set(answered.map(({ marker }) => marker));
    return new Set(items.filter(({ marker }) => markers.has((0,folded/* folded */.T)(marker))));
}
/** A marker may be plain words, or Markdown such as `## Root cause`. */
function spellingsOf(marker) {
    const lines = (0,shown_lines/* shownLines */.TV)(marker);
    const rendered = lines === 'too-long' ? [] : lines.map(({ text }) => text);
    const spellings = [marker, rendered.join(' ')].map((text) => (0,folded/* folded */.T)(text).replace(answers_checkbox, '').trim());
    return [...new Set(spellings)].filter(Boolean);
}
function sightingsIn(shown, line, spellings) {
    const { text, heading, isSummary, inCodeBlock } = shown;
    if (inCodeBlock)
        return [];
    const firstLetter = text.search(/\p{L}|$/u);
    const found = [];
    for (const [marker, ofMarker] of spellings) {
        for (const spelling of ofMarker) {
            for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length)) {
                if (/\p{LC}/u.test(text.charAt(start - 1)))
                    continue;
                // The last letter of "Root causes:" is no answer.
                restOfWord.lastIndex = start + spelling.length;
                const end = start + spelling.length + (/\p{LC}$/u.test(spelling) ? (restOfWord.exec(text)?.[0].length ?? 0) : 0);
                const isLabel = heading !== undefined || isSummary || /^ ?(?:[:?]|$)/.test(text.slice(end, end + 2));
                found.push({ marker, line, start, end, prominence: start > firstLetter ? 0 : isLabel ? 2 : 1 });
            }
        }
    }
    // A marker within a longer one is part of that one.
    let reached = 0;
    return found
        .sort((a, b) => a.start - b.start || b.end - a.end)
        .filter(({ start, end }) => start >= reached && (reached = end));
}
/** A marker's words within someone's answer are not the marker, where it also stands as a label. */
function mostProminent(sightings) {
    const best = new Map();
    for (const { marker, prominence } of sightings)
        best.set(marker, Math.max(prominence, best.get(marker) ?? 0));
    return sightings.filter(({ marker, prominence }) => prominence === best.get(marker));
}
function textAfter({ line, end }, next, lines) {
    const own = lines[line];
    const rest = own?.text.slice(end, next?.line === line ? next.start : undefined) ?? '';
    // A symbol beside the marker in its heading is only decoration from the template.
    const beside = own?.heading ? rest.replace(/\p{Extended_Pictographic}/gu, '') : rest;
    const below = lines.slice(line + 1, next?.line);
    // A deeper heading divides the section. Under a marker that is no heading, any heading starts another.
    const sectionEnd = below.findIndex(({ heading = Infinity, isRule }) => isRule || heading <= (own?.heading ?? 6));
    const section = below.slice(0, sectionEnd < 0 ? undefined : sectionEnd);
    // Titles and folded lists of empty boxes come from the template, and say nothing yet.
    const written = section.filter(({ heading, isSummary, isUnticked }) => !heading && !isSummary && !isUnticked);
    return [beside, ...written.map(({ text }) => text)].join('\n');
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/judgement.ts



function judge(evidence) {
    const { pull, checklist, rosters } = evidence;
    const answered = answeredItems(pull.body, checklist.items);
    const items = checklist.items.map((item) => judgeItem(item, answered !== 'too-long' && answered.has(item), evidence));
    const awaitedTeams = items.flatMap(({ item, standing }) => (standing === 'acknowledged' ? [] : item.teams));
    const unreadableTeams = (0,roster/* unreadableAmong */.g)(awaitedTeams, rosters);
    const state = stateOf(items, evidence);
    const isComplete = items.every(({ standing, answered }) => standing === 'acknowledged' && (answered || !checklist.requireAnswers));
    return {
        ...evidence,
        items,
        state,
        softened: !isComplete && state !== 'failure' && state !== 'error',
        descriptionTooLong: answered === 'too-long',
        unreadableTeams,
    };
}
function judgeItem(item, answered, { said, rosters }) {
    const given = said.acknowledgements
        .filter((acknowledgement) => acknowledgement.item === item)
        .map((acknowledgement) => ({ ...acknowledgement, reason: reasonAgainst(acknowledgement, rosters) }));
    const acknowledgedBy = given.filter(({ reason }) => !reason).map(({ user }) => user);
    const notCounted = given.flatMap(({ reason, ...rest }) => (reason ? [{ ...rest, reason }] : []));
    const otherwise = notCounted.some(({ reason }) => reason === 'membership-unknown') ? 'unknown' : 'missing';
    return {
        item,
        answered,
        standing: acknowledgedBy.length > 0 ? 'acknowledged' : otherwise,
        acknowledgedBy,
        notCounted,
    };
}
function reasonAgainst(given, rosters) {
    if (given.objection || isByListedUser(given))
        return given.objection;
    const isMember = (0,roster/* isInAnyTeam */.p)(given.user, given.item.teams, rosters);
    if (isMember === undefined)
        return 'membership-unknown';
    return isMember ? undefined : 'outsider';
}
/** `error` exactly where the state would depend on what an unreadable team holds. */
function stateOf(items, { checklist, tier, softState }) {
    const incomplete = tier.mode === 'soft' ? softState : 'failure';
    if (items.some(({ standing, answered }) => standing === 'missing' || (checklist.requireAnswers && !answered))) {
        return incomplete;
    }
    return incomplete !== 'success' && items.some(({ standing }) => standing === 'unknown') ? 'error' : 'success';
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/risk.ts
/** The checklist for a high-risk pull request: an item's high-risk teams take the place of its other teams and people. */
function raisedForRisk(checklist) {
    const items = checklist.items.map((item) => item.highRiskTeams.length > 0 ? { ...item, teams: item.highRiskTeams, users: [] } : item);
    return { ...checklist, items };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/decide/tier.ts

/** The pull request's labels to which the checklist gives this mode. */
function labelsIn(mode, { labels }, { tiers }) {
    return labels
        .map(({ name }) => name)
        .filter((name) => tiers.some((tier) => tier.mode === mode && (0,same_name/* sameName */.q)(tier.label, name)));
}
function tierOf(pull, checklist, softLabels) {
    const ignored = softLabels.filter(({ addedBy }) => !addedBy || (0,same_name/* sameName */.q)(addedBy, pull.user?.login ?? ''));
    const [hard] = labelsIn('hard', pull, checklist);
    if (hard !== undefined)
        return { mode: 'hard', label: hard, ignored };
    const soft = softLabels.find((label) => !ignored.includes(label));
    return { mode: soft ? 'soft' : checklist.defaultMode, label: soft?.name, ignored };
}

// EXTERNAL MODULE: ../core/src/read/gitea/comments.ts
var gitea_comments = __webpack_require__(3147);
// EXTERNAL MODULE: ../core/src/read/gitea/second-look.ts
var second_look = __webpack_require__(2049);
// EXTERNAL MODULE: ../core/src/read/gitea/reviews.ts
var gitea_reviews = __webpack_require__(796);
// EXTERNAL MODULE: ../core/src/read/gitea/timeline.ts
var gitea_timeline = __webpack_require__(3818);
// EXTERNAL MODULE: ../core/src/read/gitea/label-history.ts
var label_history = __webpack_require__(8834);
// EXTERNAL MODULE: ../core/src/read/gitea/users.ts
var users = __webpack_require__(1505);
// EXTERNAL MODULE: ../core/src/tell/issue-marker.ts
var issue_marker = __webpack_require__(6543);
// EXTERNAL MODULE: ../core/src/tell/markdown-text.ts
var markdown_text = __webpack_require__(8748);
// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/tell/findings.ts
var findings = __webpack_require__(3636);
// EXTERNAL MODULE: ../core/src/gate/own-status/description.ts
var description = __webpack_require__(4235);
// EXTERNAL MODULE: ../core/src/tell/inert-text.ts
var inert_text = __webpack_require__(5691);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/status.ts



const longestLabel = 30;
/** `acked: 2/7 — missing: a, b, c, +2 — body-unfilled: 3`. Names are cut to fit the limit. The counts are never cut. */
function statusDescription({ items, state, softened, tier, unreadableTeams }) {
    const missing = items.filter(({ standing }) => standing !== 'acknowledged').map(({ item }) => item.slug);
    const unanswered = items.filter(({ answered }) => !answered).length;
    const label = tier.label === undefined ? '' : ` ${(0,wording/* shortened */.vI)((0,inert_text/* printable */.g$)(tier.label), longestLabel)}`;
    const start = `${softened ? `[soft-fail${label}] ` : ''}acked: ${items.length - missing.length}/${items.length}`;
    if (state === 'error')
        return (0,description/* describeUnreadable */.D2)(start, unreadableTeams);
    const end = (unanswered > 0 ? ` — body-unfilled: ${unanswered}` : '') + (0,description/* teamTrouble */.J5)(unreadableTeams);
    return missing.length > 0 ? (0,description/* describeWithNames */.ID)(`${start} — missing: `, missing, end) : start + end;
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/table.ts



const mostMistakes = 20;
/** The first line of the gate's comment. Two checklists on one pull request each keep their own. */
function tableMarker(context) {
    return (0,issue_marker/* issueMarker */.Q_)('sop-checklist', context);
}
function itemTable({ items }) {
    const rows = items.map(({ item, answered, acknowledgedBy }) => [
        (0,markdown_text/* markdownText */.p7)(item.number === undefined ? item.slug : `${item.slug} (${item.number})`),
        answered ? 'yes' : 'no',
        (0,markdown_text/* markdownText */.p7)(acknowledgedBy.join(', ')) || 'nobody',
        (0,markdown_text/* markdownText */.p7)((0,findings/* whoMay */.as)(item)),
        (0,markdown_text/* markdownCode */.D9)((0,findings/* ackCommand */.p3)(item)),
    ]);
    return (0,markdown_text/* markdownTable */.Qj)(['Item', 'Answered', 'Acknowledged by', 'Who may', 'Command'], rows);
}
/** One state always gives one text, so the run that an edit of this comment starts finds nothing to edit. */
function tableComment(judgement, context) {
    const mistakes = (0,findings/* mistakesOf */.Jy)(judgement).map(({ message }) => `- ${(0,markdown_text/* markdownText */.p7)(message)}`);
    const more = mistakes.length > mostMistakes ? [`- and ${mistakes.length - mostMistakes} more, which the job's log lists`] : [];
    const heading = `**Checklist:** ${(0,markdown_text/* markdownText */.p7)(statusDescription(judgement))}`;
    const parts = [
        tableMarker(context),
        heading,
        itemTable(judgement),
        [...mistakes.slice(0, mostMistakes), ...more].join('\n'),
    ];
    return parts.join('\n\n').trim();
}

// EXTERNAL MODULE: ../core/src/read/gitea/statuses.ts
var statuses = __webpack_require__(8635);
// EXTERNAL MODULE: ../core/src/gate/own-status/status-writer.ts
var status_writer = __webpack_require__(7811);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/last-push.ts


/** When the pull request got its present head, or the earliest moment that is known to be after that. */
async function lastPush({ repo, context }, pull, timeline) {
    const pushIndex = timeline.findLastIndex(({ type }) => type === 'pull_push');
    const push = timeline[pushIndex];
    const reopening = timeline.slice(pushIndex + 1).findLast(({ type }) => type === 'reopen');
    const pushedHead = push && (0,gitea_timeline/* pushedCommits */.cG)(push).at(-1);
    const isHeadKnown = pushedHead === undefined ? !reopening : pushedHead === pull.head.sha;
    if (isHeadKnown)
        return push && { time: push.created_at, id: push.id };
    // A push shows in the timeline a moment late, and never if the pull request was closed at the time.
    // The push came before the gate's first verdict on this head. Without such a verdict, its time is not known.
    const first = (await (0,statuses/* listStatusHistory */.j1)(repo, pull.head.sha)).find((status) => status.context === context && status.targetUrl === (0,status_writer/* pullUrl */.XA)(repo, pull));
    // The branch may have gone back to a commit that had a verdict long ago.
    const notBefore = (reopening ?? push)?.created_at ?? 0;
    return { time: first ? Math.max(notBefore, Date.parse(first.createdAt)) : Infinity, id: Infinity };
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/conversation.ts





async function readConversation(source, pull, checklist) {
    const { repo } = source;
    const [comments, listedReviews] = await Promise.all([
        (0,gitea_comments/* listComments */.fg)(repo, pull.number),
        (0,second_look/* unlessRefusedTwice */.T)([404], () => (0,gitea_reviews/* listSubmittedReviews */.V)(repo, pull.number)),
    ]);
    const reviews = listedReviews ?? [];
    const softLabels = labelsIn('soft', pull, checklist);
    const newest = comments.at(-1);
    const isComplete = (timeline) => (!newest || timeline.some(({ id }) => id === newest.id)) &&
        withoutEntry(reviews, timeline).length === 0 &&
        softLabels.every((name) => (0,gitea_timeline/* labelledBy */.zu)(timeline, name) !== undefined);
    // The timeline holds the reviews too; if their list is empty, it need not be read.
    const labelsMatter = softLabels.length > 0 || checklist.highRiskLabels.length > 0;
    const needsTimeline = listedReviews?.length !== 0 || labelsMatter || checklist.resetOnPush;
    const timeline = needsTimeline ? await (0,gitea_timeline/* listTimeline */.gO)(repo, pull.number, isComplete) : [];
    const tables = await ownTables(comments, source);
    const isRead = (comment) => !comment.original_author && !tables.has(comment);
    const reviewTexts = timeline.filter((entry) => entry.type === 'review' && isRead(entry));
    return {
        statements: [
            ...comments.filter(isRead).map(statementOf),
            ...reviewTexts.map((entry) => ({ ...statementOf(entry), dismissed: isDismissed(entry, reviews) })),
            ...withoutEntry(reviews, timeline)
                .filter(({ body }) => body !== '')
                .map(deletedStatementOf),
        ],
        softLabels: softLabels.map((name) => ({ name, addedBy: (0,gitea_timeline/* labelledBy */.zu)(timeline, name) })),
        labels: (0,label_history/* labelHistoryOf */.W)(pull, timeline),
        lastPush: checklist.resetOnPush ? await lastPush(source, pull, timeline) : undefined,
        tables: [...tables],
    };
}
function statementOf({ id, user, body, html_url: url, created_at: time, updated_at: updated, }) {
    // Gitea does not say who edited a comment, and only the time says that anyone did.
    return { user, body, url, at: { time, id }, edited: updated > time };
}
function isDismissed({ review_id: id, user, body }, reviews) {
    const review = reviews.find((review) => review.id === id) ??
        reviews.findLast((review) => review.user === user && review.body === body);
    return review?.dismissed ?? false;
}
/** A review outlives the deletion of its text, so a revoke in it still stands. */
function deletedStatementOf({ user, body, submitted_at: time }) {
    return { user, body, url: '', at: { time, id: Infinity }, edited: true };
}
/** The reviews that the timeline shows neither by their id nor by their words. */
function withoutEntry(reviews, timeline) {
    const wordsOf = ({ user, body }) => `${user}\n${body}`;
    const entries = timeline.filter(({ type }) => type === 'review');
    const shown = new Set(entries.flatMap((entry) => [entry.review_id, wordsOf(entry)]));
    return reviews.filter((review) => !shown.has(review.id) && !shown.has(wordsOf(review)));
}
/** Anyone can paste the marker, so a comment is the gate's only if a job's token or this token's owner wrote it. */
async function ownTables(comments, source) {
    const marker = tableMarker(source.context);
    const marked = comments.filter(({ body }) => body.startsWith(marker));
    const owner = marked.every(({ user }) => user === users/* actionsUser */.Fb) ? undefined : await source.tokenOwner();
    // The gate writes no command, so without a known owner a comment that holds one is a person's: it may be a revoke.
    const isOwn = ({ user, body }) => user === users/* actionsUser */.Fb || (owner === undefined ? commandsIn(body).length === 0 : user === owner);
    return new Set(marked.filter(isOwn));
}

;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/read/assess.ts







/** Reads what the verdict on a pull request rests on, and judges it. */
async function assess(sources, pull) {
    const written = await sources.checklistOf(pull.base.ref);
    const { statements, softLabels, labels, lastPush, tables } = await readConversation(sources, pull, written);
    const riskLabel = written.highRiskLabels.find((label) => (0,approvals_labels/* tightens */.h)(label, labels));
    const checklist = riskLabel === undefined ? written : raisedForRisk(written);
    const said = readAcknowledgements(statements, checklist.items, { author: labels.author, lastPush });
    const allTeams = checklist.items.flatMap(({ teams }) => teams);
    const rosters = await sources.teams.rosters(teamsToLookUp(said.acknowledgements), allTeams);
    const tier = tierOf(pull, checklist, softLabels);
    const judgement = judge({ pull, checklist, said, rosters, tier, riskLabel, softState: sources.softState });
    return { judgement, tables };
}

// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/read/checklist-source.ts
var checklist_source = __webpack_require__(9385);
// EXTERNAL MODULE: ../core/src/gate/own-status/outcomes.ts
var outcomes = __webpack_require__(8996);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/outcome.ts




function pullOutcome(settled, context) {
    const { pull, items, said, checklist } = settled.judged.judgement;
    const told = (0,outcomes/* settledOutcome */.c0)(settled, reportOf(settled.judged));
    const rows = items.map(({ item, answered, standing, acknowledgedBy }) => [
        item.slug,
        answered ? 'answered' : 'unanswered',
        standing === 'acknowledged' ? `acknowledged by ${acknowledgedBy.join(', ')}` : standing,
    ]);
    return {
        ...told,
        findings: [...told.findings, ...checklist.warnings],
        summary: `Checked ${(0,wording/* counted */.hS)(items.length, 'item')} of #${pull.number} against ${(0,wording/* counted */.hS)(said.statements, 'comment')}`,
        checked: { pulls: 1, items: items.length, comments: said.statements },
        lines: [...(0,wording/* aligned */.b6)(rows), ...told.lines],
        details: { context, ...told.details },
    };
}
function sweepOutcome(swept, context) {
    const passedOver = (number) => ({
        rule: 'no-checklist',
        severity: 'warning',
        message: `#${number} was not judged: its target branch has no checklist`,
    });
    const outcome = (0,outcomes/* sweptOutcome */.Iu)(swept, { context, reportOf, passedOver });
    const configWarnings = new Set(swept.settled.flatMap(({ judged }) => judged.judgement.checklist.warnings));
    return { ...outcome, findings: [...outcome.findings, ...configWarnings] };
}
function reportOf({ judgement, table }) {
    const { state, tier, items, unreadableTeams, riskLabel } = judgement;
    const teams = state === 'error' ? unreadableTeams.map((team) => (0,team_findings/* unreadableTeamText */.yy)(team, findings/* usersKey */.E4)) : [];
    return {
        findings: (0,findings/* findingsOf */.WX)(judgement),
        unverified: [...teams, ...table.failures],
        table: itemTable(judgement),
        details: {
            mode: tier.mode,
            highRiskLabel: riskLabel,
            items: items.map(({ item, answered, standing, acknowledgedBy, notCounted }) => ({
                slug: item.slug,
                answered,
                standing,
                acknowledgedBy,
                notCounted: notCounted.map(({ user, reason }) => ({ user, reason })),
            })),
        },
    };
}

// EXTERNAL MODULE: ../core/src/base/problems.ts
var problems = __webpack_require__(3777);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/tell/table-writer.ts


/** Keeps the gate's one comment on one pull request, for one run. */
class TableWriter {
    repo;
    number;
    problems = new problems/* Problems */.Z();
    lastWritten;
    constructor(repo, number) {
        this.repo = repo;
        this.number = number;
    }
    /** Why the comment could not be kept. It never stands in the way of the status. */
    get failures() {
        return this.problems.reasons.map((reason) => `The checklist's comment could not be kept: ${reason}`);
    }
    /** Writes the comment unless it already reads so, and says whether it did. */
    async keep(body, tables) {
        return this.failures.length === 0 && ((await this.problems.unlessUnchecked(this.write(body, tables))) ?? false);
    }
    async write(body, [oldest, ...others]) {
        // Two runs at once can each have posted one, and can both come to delete the second.
        for (const { id } of others.filter(({ user }) => user === oldest?.user)) {
            await (0,refusal/* unlessRefused */.J0)([404], (0,gitea_comments/* deleteComment */.Tu)(this.repo, id));
        }
        if (body === this.lastWritten || body === oldest?.body.replaceAll('\r\n', '\n').trim())
            return false;
        await (oldest ? (0,gitea_comments/* editComment */.QA)(this.repo, oldest.id, body) : (0,gitea_comments/* createComment */.eT)(this.repo, this.number, body));
        this.lastWritten = body;
        return true;
    }
}

// EXTERNAL MODULE: ../../actions/sop-checklist-gate/src/tell/template.ts
var tell_template = __webpack_require__(1516);
;// CONCATENATED MODULE: ../../actions/sop-checklist-gate/src/gate.ts












const gate_inputs = {
    config: (0,inputs/* text */.Qq)({
        about: "The checklist's path on the target branch. In a terminal it names a local file instead.",
        placeholder: 'FILE',
        actionDefault: checklist_source/* defaultChecklistPath */.Tv,
    }),
    'status-context': (0,inputs/* text */.Qq)({
        about: "The context under which the verdict is posted. It must not be the job's own.",
        default: status_gates/* defaultChecklistContext */.N8,
    }),
    'soft-state': (0,inputs/* choice */.Yq)({
        about: 'What a soft tier posts while items are missing. `pending` blocks the merge.',
        of: ['success', 'pending'],
        default: 'success',
    }),
    comment: (0,inputs/* flag */.Jt)({ about: 'Keep one comment with the state of each item.' }),
    all: (0,inputs/* flag */.Jt)({ about: 'Judge every open pull request, as a scheduled run does.', only: 'terminal' }),
    'check-teams': (0,inputs/* flag */.Jt)({
        about: 'Only check that each team of the checklist exists and can be read.',
        only: 'terminal',
    }),
    'print-template': (0,inputs/* flag */.Jt)({ about: 'Print the pull request template for the checklist.', only: 'terminal' }),
};
const gate = (0,define_gate/* defineGate */.p)({
    name: 'sop-checklist-gate',
    summary: "Blocks a pull request until a peer from the right team has acknowledged each item of the author's checklist.",
    example: 'gates sop-checklist-gate --repo acme/app --pull 42 --dry-run',
    reads: ['server', 'owner', 'pull'],
    inputs: gate_inputs,
    async run(run) {
        const { inputs, subject } = run;
        if (inputs['print-template']) {
            const checklist = await (0,checklist_source/* nearestChecklist */.rC)(subject, inputs.config);
            const template = (0,tell_template/* templateOf */.k)(checklist);
            const items = checklist.items.length;
            const summary = `Made the template for ${(0,wording/* counted */.hS)(items, 'item')}`;
            const findings = checklist.warnings;
            return { findings, summary, checked: { items }, document: template, markdown: template, details: { template } };
        }
        if (inputs['check-teams']) {
            const { namedTeams, warnings } = await (0,checklist_source/* nearestChecklist */.rC)(subject, inputs.config);
            const outcome = await (0,team_findings/* checkTeams */.Dq)(subject, namedTeams, findings/* usersKey */.E4);
            return { ...outcome, findings: [...outcome.findings, ...warnings] };
        }
        const context = inputs['status-context'];
        return (0,judge_pulls/* judgePulls */.Y)(run, {
            all: inputs.all,
            prepare: () => prepare(run),
            tellOne: (settled) => pullOutcome(settled, context),
            tellAll: (swept) => sweepOutcome(swept, context),
        });
    },
});
async function prepare({ inputs: given, subject, job }) {
    const local = !job && given.config !== undefined && (await (0,checklist_source/* localChecklist */.Y5)(given.config, subject.settings.dir));
    const poster = await (0,pull_judge/* statusPoster */.o)(subject, given['status-context']);
    const { repo, context } = poster;
    const sources = {
        ...poster,
        softState: given['soft-state'],
        checklistOf: local ? () => Promise.resolve(local) : (0,checklist_source/* branchChecklists */.e8)(repo, given.config),
        teams: new teams/* TeamReader */.P(repo, () => subject.profile()),
    };
    const tableOf = (0,once/* oncePerKey */.G5)((number) => new TableWriter(repo, number));
    return {
        ...poster,
        topic: 'the checklist',
        assess: async (pull) => ({ ...(await assess(sources, pull)), table: tableOf(pull.number) }),
        statusOf: ({ judgement }) => ({ state: judgement.state, description: statusDescription(judgement) }),
        keepBeside: async ({ judgement, tables, table }) => (given.comment || judgement.checklist.comment) && table.keep(tableComment(judgement, context), tables),
    };
}


/***/ }),

/***/ 4235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ describeUnreadable),
/* harmony export */   ID: () => (/* binding */ describeWithNames),
/* harmony export */   J5: () => (/* binding */ teamTrouble)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3133);
/* harmony import */ var _tell_inert_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5691);


const longestDescription = 140;
/** A status's description with up to three names in it. The names are cut to fit the limit. The rest is never cut. */
function describeWithNames(start, names, end = '') {
    for (let count = 3;; count--) {
        const more = names.length > count ? `, +${names.length - count}` : '';
        const room = Math.max(1, longestDescription - (start + more + end).length);
        const shown = (0,_tell_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(names.slice(0, count).join(', '));
        if (shown.length <= room || count === 1)
            return start + (0,_base_wording__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(shown, room) + more + end;
    }
}
/** The description of a verdict that depends on teams that cannot be read. */
function describeUnreadable(start, teams) {
    const unknown = teams.filter(({ cause }) => cause === 'no-such-team').map(({ team }) => team);
    if (unknown.length > 0)
        return describeWithNames(`${start} — no such team: `, unknown, ' — correct the config');
    const names = teams.map(({ team }) => team);
    const remedy = " — needs a member's or an owner's token with read:organization";
    return describeWithNames(`${start} — cannot read team: `, names, remedy);
}
/** Ends the description of any other verdict, so that a fault of the set-up shows before somebody waits for a status that cannot come. */
function teamTrouble(teams) {
    if (teams.some(({ cause }) => cause === 'no-access'))
        return ' — token cannot read teams: is its secret set?';
    const unknown = teams.find(({ cause }) => cause === 'no-such-team');
    return unknown ? ` — no such team: ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)((0,_tell_inert_text__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(unknown.team), 25)}` : '';
}


/***/ }),

/***/ 9637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ judgePulls)
});

// EXTERNAL MODULE: ../core/src/base/errors.ts
var errors = __webpack_require__(7418);
// EXTERNAL MODULE: ../core/src/read/gitea/pulls.ts
var pulls = __webpack_require__(9813);
// EXTERNAL MODULE: ../core/src/read/gitea/comments.ts
var comments = __webpack_require__(3147);
// EXTERNAL MODULE: ../core/src/read/gitea/refusal.ts
var refusal = __webpack_require__(3125);
// EXTERNAL MODULE: ../core/src/read/gitea/users.ts
var users = __webpack_require__(1505);
// EXTERNAL MODULE: ../core/src/gate/own-status/status-writer.ts
var status_writer = __webpack_require__(7811);
;// CONCATENATED MODULE: ../core/src/gate/own-status/fork-run.ts





/** The event's pull request as it stands now, unless the run is a fork's and so has no token that can post. */
async function readEventPull({ repo, tokenOwner }, number, { job, token }) {
    const hasNoSecret = async () => token === undefined || (await tokenOwner()) === users/* actionsUser */.Fb;
    if (job.pull && runsAsFork(job.pull) && (await hasNoSecret()))
        return 'fork';
    try {
        const pull = await (0,pulls/* getPull */.Cs)(repo, number);
        return runsAsFork(pull) && (await hasNoSecret()) ? 'fork' : pull;
    }
    catch (error) {
        // From 1.26 a fork's run cannot read its pull request in a private repository, and a comment's event does not say
        // where the head lives. One 404 may be a stray one; such a run is refused the comments too.
        const mayBeHidden = !job.pull && error instanceof refusal/* Refusal */.P_ && error.status === 404 && (await hasNoSecret());
        if (mayBeHidden && !(await (0,refusal/* unlessRefused */.J0)([404], (0,comments/* listComments */.fg)(repo, number))))
            return 'fork';
        throw error;
    }
}
/** Where the server does not say whose the token is, only the refusal of the status shows that it is a fork's. */
async function isRefusedAsFork(error, pull, { tokenOwner }) {
    return error instanceof status_writer/* MayNotPost */.Tl && runsAsFork(pull) && (await tokenOwner()) === undefined;
}
/** Actions treats an AGit pull request, which has no branch, as a fork's. */
function runsAsFork(pull) {
    return (0,pulls/* isFromFork */.ty)(pull) || (pull.state === 'open' && pull.head.ref.startsWith('refs/pull/'));
}

// EXTERNAL MODULE: ../core/src/gate/own-status/outcomes.ts
var outcomes = __webpack_require__(8996);
// EXTERNAL MODULE: ../core/src/model/workflows/contexts.ts + 1 modules
var contexts = __webpack_require__(6154);
// EXTERNAL MODULE: ../core/src/read/sources/api-snapshot.ts + 1 modules
var api_snapshot = __webpack_require__(3991);
// EXTERNAL MODULE: ../core/src/read/workflows/workflow-reader.ts + 2 modules
var workflow_reader = __webpack_require__(8047);
;// CONCATENATED MODULE: ../core/src/gate/own-status/own-context.ts





/** The job succeeds whatever the verdict, so under one context its green would overwrite a red verdict. */
async function refuseOwnContext(context, job, subject) {
    // Most contexts are told apart by the workflow's name, which needs no request. A nameless one may go by its file.
    const suitsNameless = /^\/ |\.ya?ml \/ /.test(context);
    if (!suitsNameless && !context.startsWith(`${job.workflow} / `))
        return;
    if (!(await ownContexts(job, subject)).includes(context))
        return;
    throw new errors/* UsageError */.eb(`The status-context "${context}" is this job's own context, so the job's green would overwrite the verdict. ` +
        'Rename the workflow or the job, or choose another status-context.');
}
async function ownContexts(job, subject) {
    const [repo, profile] = await Promise.all([subject.requireRepo(), subject.profile()]);
    // The runner tells the job's key, but the context is made from its `name`.
    const workflows = job.sha ? (await (0,workflow_reader/* workflowsOf */.I)(subject).at((0,api_snapshot/* apiSnapshots */.U)(repo)(job.sha))).workflows : [];
    const own = workflows
        .filter(({ name, id }) => name === job.workflow || (name === '' && id === job.workflow))
        .flatMap((workflow) => (0,contexts/* contextsOf */.WO)(workflow, profile))
        .filter((posted) => posted.job.key === job.key);
    if (own.length > 0)
        return own.map(({ context }) => context);
    const postsAsPullRequest = job.event === 'pull_request' || profile.pullRequestTargetPostsAsPullRequest;
    return [`${job.workflow} / ${job.key} (${postsAsPullRequest ? 'pull_request' : 'pull_request_target'})`.trim()];
}

;// CONCATENATED MODULE: ../core/src/gate/own-status/settle.ts



const mostRounds = 5;
/**
 * Judges an open pull request and writes the verdict. Gitea has no conditional write, so a run that wrote reads
 * everything again: of two runs at once, the one that writes last sees what the other saw, and corrects itself.
 */
async function settle(judge, opened, dryRun) {
    if (dryRun) {
        const judged = await judge.assess(opened);
        return { pull: opened, judged, ...judge.statusOf(judged), status: 'dry-run' };
    }
    const writer = new status_writer/* StatusWriter */.W(judge.repo, judge.context);
    let current = opened;
    for (let round = 1; round <= mostRounds; round++) {
        const pull = current;
        const judged = await judge.assess(pull).catch(async (error) => {
            if (round === 1)
                await writer.withdrawSuccess(pull, judge.topic);
            throw error;
        });
        const verdict = judge.statusOf(judged);
        const posted = await writer.keep(pull, verdict);
        const wrote = (await judge.keepBeside?.(judged)) || posted;
        if (wrote)
            current = await (0,pulls/* getPull */.Cs)(judge.repo, pull.number);
        if (!wrote || current.state !== 'open') {
            const { heldBy, hasPosted } = writer;
            const written = hasPosted ? 'posted' : 'unchanged';
            return { pull, judged, ...verdict, status: heldBy === undefined ? written : 'held', heldBy };
        }
    }
    await writer.withdrawSuccess(current, judge.topic);
    throw new errors/* CouldNotCheck */.xy(`#${opened.number} changed each of the ${mostRounds} times that it was read. Run again when it has stopped changing.`);
}

;// CONCATENATED MODULE: ../core/src/gate/own-status/sweep.ts



/** Settles every open pull request. One that cannot be judged does not stop the others. */
async function sweep(judge, dryRun, progress) {
    const numbers = [...new Set((await (0,pulls/* listOpenPulls */.jg)(judge.repo)).map(({ number }) => number))].sort((a, b) => a - b);
    const settled = [];
    const failed = [];
    for (const [index, number] of numbers.entries()) {
        try {
            // The list is out of date by the time a long sweep reaches its end.
            const pull = await (0,pulls/* getPull */.Cs)(judge.repo, number);
            if (pull.state === 'open')
                settled.push(await settle(judge, pull, dryRun));
        }
        catch (error) {
            if (!(error instanceof errors/* CouldNotCheck */.xy || error instanceof errors/* UsageError */.eb))
                throw error;
            failed.push({ number, error });
        }
        progress(index + 1, numbers.length);
    }
    const [first] = failed;
    if (first && settled.length === 0 && failed.every(({ error }) => error instanceof errors/* UsageError */.eb))
        throw first.error;
    return { settled, failed };
}

;// CONCATENATED MODULE: ../core/src/gate/own-status/judge-pulls.ts







/** Runs a gate that posts a status of its own: on the pull request that the user or the event names, or on all. */
async function judgePulls({ subject, job, dryRun, progress }, gate) {
    const { pull: named, job: ownJob, token } = subject.settings;
    const number = named ?? ownJob?.pullNumber;
    const sweeps = gate.all || job?.event === 'schedule' || job?.event === 'workflow_dispatch';
    if (number === undefined && job?.event === 'issue_comment') {
        return (0,outcomes/* nothingToJudge */.UG)('The comment is on an issue, so there is nothing to do');
    }
    const judge = await gate.prepare();
    if (number === undefined && !sweeps)
        throw new errors/* UsageError */.eb(job ? wrongEvent(job.event) : whichPull);
    if (ownJob)
        await refuseOwnContext(judge.context, ownJob, subject);
    if (number === undefined)
        return gate.tellAll(await sweep(judge, dryRun, progress));
    const isEvents = ownJob?.pullNumber === number;
    const pull = await (isEvents ? readEventPull(judge, number, { job: ownJob, token }) : (0,pulls/* getPull */.Cs)(judge.repo, number));
    if (pull === 'fork')
        return (0,outcomes/* forkOutcome */.BN)(number);
    if (pull.state !== 'open')
        return (0,outcomes/* nothingToJudge */.UG)(`#${number} is closed, so there is nothing to do`);
    try {
        return gate.tellOne(await settle(judge, pull, dryRun));
    }
    catch (error) {
        if (isEvents && (await isRefusedAsFork(error, pull, judge)))
            return (0,outcomes/* forkOutcome */.BN)(number);
        throw error;
    }
}
const whichPull = 'Which pull request? Name it with --pull, or judge every open one with --all.';
function wrongEvent(event) {
    return `A "${event}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`;
}


/***/ }),

/***/ 8996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ forkOutcome),
/* harmony export */   Iu: () => (/* binding */ sweptOutcome),
/* harmony export */   UG: () => (/* binding */ nothingToJudge),
/* harmony export */   c0: () => (/* binding */ settledOutcome)
/* harmony export */ });
/* harmony import */ var _base_wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3133);
/* harmony import */ var _tell_markdown_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8748);
/* harmony import */ var _pull_judge__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1624);



const statusWords = {
    posted: 'posted',
    unchanged: 'already posted',
    'dry-run': 'not posted: dry run',
    held: 'not posted',
};
function nothingToJudge(summary, findings = []) {
    return { findings, summary, checked: { pulls: 0 } };
}
function forkOutcome(number) {
    return nothingToJudge(`Left the status of #${number} as it was`, [
        {
            rule: 'fork-run',
            severity: 'warning',
            message: `#${number} comes from a fork, so this run cannot post its status`,
            explanation: 'Gitea gives a run for a fork a read-only token. A run for a comment on such a pull request also gets no secrets.',
            fix: 'run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request',
        },
    ]);
}
function settledOutcome(settled, report) {
    const { pull, state, description, status, heldBy } = settled;
    const line = `#${pull.number} at ${pull.head.sha.slice(0, 10)}: ${state} (${statusWords[status]}): ${description}`;
    return {
        findings: [...report.findings, ...(heldBy === undefined ? [] : [sharedHead(heldBy)])],
        unverified: report.unverified,
        lines: [line],
        markdown: `${(0,_tell_markdown_text__WEBPACK_IMPORTED_MODULE_0__/* .markdownText */ .p7)(line)}\n\n${report.table}`.trim(),
        details: { pull: pull.number, sha: pull.head.sha, state, description, status, ...report.details },
        verdictPosted: true,
    };
}
function sweptOutcome({ settled, failed }, how) {
    const told = settled.map((one) => ({ number: one.pull.number, ...settledOutcome(one, how.reportOf(one.judged)) }));
    const skipped = failed.filter(({ error }) => error instanceof _pull_judge__WEBPACK_IMPORTED_MODULE_1__/* .NoRules */ .r);
    return {
        findings: [
            ...told.flatMap(({ number, findings }) => findings.map((finding) => ({ ...finding, message: `#${number}: ${finding.message}` }))),
            ...skipped.map(({ number, error }) => ({ ...how.passedOver(number), explanation: error.message })),
        ],
        unverified: [
            ...told.flatMap(({ number, unverified }) => unverified.map((reason) => `#${number}: ${reason}`)),
            ...failed.filter((one) => !skipped.includes(one)).map(({ number, error }) => `#${number}: ${error.message}`),
        ],
        summary: `Checked ${(0,_base_wording__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(settled.length, 'open pull request')}`,
        checked: { pulls: settled.length },
        lines: told.flatMap(({ lines }) => lines),
        markdown: told.map(({ markdown }) => markdown).join('\n\n'),
        details: { context: how.context, pulls: told.map(({ details }) => details) },
        verdictPosted: true,
    };
}
function sharedHead(heldBy) {
    return {
        rule: 'shared-head',
        severity: 'warning',
        message: `the status stays as it is, because #${heldBy} has the same head commit and is blocked`,
        explanation: 'A status belongs to a commit, so a success here would let that pull request merge too.',
        fix: `give #${heldBy} what it is waiting for, close it, or push a commit to one of the two`,
    };
}


/***/ }),

/***/ 7811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ MayNotPost),
/* harmony export */   W: () => (/* binding */ StatusWriter),
/* harmony export */   XA: () => (/* binding */ pullUrl)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7418);
/* harmony import */ var _base_problems__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3777);
/* harmony import */ var _read_gitea_pulls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9813);
/* harmony import */ var _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3125);
/* harmony import */ var _read_gitea_statuses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8635);





/** The server's own link comes first, since a runner may know the server by an internal address. */
function pullUrl(repo, pull) {
    return pull.html_url || `${repo.gitea.url}/${repo.fullName}/pulls/${pull.number}`;
}
class MayNotPost extends _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .CouldNotCheck */ .xy {
}
/** Keeps the status of one pull request, for one run. */
class StatusWriter {
    repo;
    context;
    /** Another open pull request with the same head, whose blocking verdict was left on top. */
    heldBy;
    lastPosted;
    constructor(repo, context) {
        this.repo = repo;
        this.context = context;
    }
    get hasPosted() {
        return this.lastPosted !== undefined;
    }
    /** Posts the verdict unless it already stands, and says whether it did. */
    async keep(pull, { state, description }) {
        if (this.lastPosted === [pull.head.sha, state, description].join())
            return false;
        const standing = await this.standing(pull).catch(async (error) => {
            // What stands may be a green that is no longer true.
            if (state !== 'success')
                await this.post(pull, state, description);
            throw error;
        });
        if (standing?.state === state && standing.description === description)
            return false;
        this.heldBy = standing && state === 'success' ? await this.blockedTwin(pull, standing) : undefined;
        if (this.heldBy === undefined)
            await this.post(pull, state, description);
        return this.heldBy === undefined;
    }
    /** A run that could not judge may be the one for a revoke or a push, so it tries not to leave a green status behind. */
    async withdrawSuccess(pull, topic) {
        const withdraw = async () => {
            if ((await this.standing(pull))?.state !== 'success')
                return;
            await this.post(pull, 'error', `${topic} could not be checked: see the job's log, then run it again`);
        };
        // The failure that led here is the one to report.
        await new _base_problems__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Z().unlessUnchecked(withdraw());
    }
    async standing(pull) {
        return (await (0,_read_gitea_statuses__WEBPACK_IMPORTED_MODULE_2__/* .listLatestStatuses */ .m6)(this.repo, pull.head.sha)).findLast(({ context }) => context === this.context);
    }
    /** A status belongs to the commit, so a green for this pull request would also let another with the same head merge. */
    async blockedTwin(pull, { state, targetUrl }) {
        const number = Number(/\/pulls\/(\d+)$/.exec(targetUrl)?.[1] ?? pull.number);
        if (state === 'success' || number === pull.number)
            return undefined;
        const twin = await (0,_read_gitea_pulls__WEBPACK_IMPORTED_MODULE_3__/* .getPull */ .Cs)(this.repo, number);
        return twin.state === 'open' && twin.head.sha === pull.head.sha ? number : undefined;
    }
    async post(pull, state, description) {
        const { repo, context } = this;
        try {
            await (0,_read_gitea_statuses__WEBPACK_IMPORTED_MODULE_2__/* .postStatus */ .jV)(repo, pull.head.sha, { context, state, description, targetUrl: pullUrl(repo, pull) });
        }
        catch (error) {
            if (!(error instanceof _read_gitea_refusal__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P_) || error.status !== 403)
                throw error;
            const needs = 'Posting a status needs `contents: write` in a job, or a token with the scope write:repository.';
            throw new MayNotPost(`${error.message} ${needs}`);
        }
        this.lastPosted = [pull.head.sha, state, description].join();
    }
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

/***/ 6543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ subjectsIn),
/* harmony export */   Q_: () => (/* binding */ issueMarker),
/* harmony export */   Rs: () => (/* binding */ markerStart),
/* harmony export */   S0: () => (/* binding */ splitAtMarker),
/* harmony export */   rZ: () => (/* binding */ isMarked)
/* harmony export */ });
/* unused harmony export markersIn */
const anyMarker = '<!-- molecule-gates:v1 ';
/** The first line of an issue of ours. Users' issues hold it, so its format (version 1) must stay readable. */
function issueMarker(topic, subject) {
    return `${markerStart(topic)}${encodeURIComponent(subject).replaceAll('--', '%2D%2D')} -->`;
}
/** What every marker of a topic begins with. */
function markerStart(topic) {
    return `${anyMarker}${topic} `;
}
/** The markers of a topic that stand on lines of their own. */
function markersIn(body, topic) {
    return body
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => line.startsWith(markerStart(topic)));
}
/** What the markers of a topic name. One that was damaged by an edit names nothing. */
function subjectsIn(body, topic) {
    return markersIn(body, topic).flatMap((line) => {
        const [encoded = ''] = line.slice(markerStart(topic).length).split(' ');
        try {
            return decodeURIComponent(encoded);
        }
        catch {
            return [];
        }
    });
}
/** The text from its first marker on, and what a person wrote above that. A marker in a code block is only quoted. */
function splitAtMarker(body) {
    const lines = body.split(/\r?\n/);
    let isCode = false;
    const first = lines.findIndex((line) => {
        if (/^\s*(```|~~~)[^`]*$/.test(line))
            isCode = !isCode;
        return !isCode && line.trimStart().startsWith(anyMarker);
    });
    if (first < 0)
        return { above: body, marked: '' };
    return { above: lines.slice(0, first).join('\n'), marked: lines.slice(first).join('\n').trimStart() };
}
/** Whether this marker, or start of one, is the first in the text. */
function isMarked(body, marker) {
    return splitAtMarker(body).marked.startsWith(marker);
}


/***/ })

};
