export const id = 552;
export const ids = [552];
export const modules = {

/***/ 4552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ProtectedBranch: () => (/* reexport */ ProtectedBranch),
  addAssignees: () => (/* reexport */ addAssignees),
  addLabels: () => (/* reexport */ addLabels),
  changesIn: () => (/* reexport */ changesIn),
  compare: () => (/* reexport */ compare),
  connect: () => (/* reexport */ connect),
  createCommit: () => (/* reexport */ createCommit),
  createTree: () => (/* reexport */ createTree),
  deleteBranch: () => (/* reexport */ deleteBranch),
  editPull: () => (/* reexport */ editPull),
  failedWith: () => (/* reexport */ failedWith),
  findComment: () => (/* reexport */ findComment),
  findPulls: () => (/* reexport */ findPulls),
  hasConflicts: () => (/* reexport */ hasConflicts),
  mayWrite: () => (/* reexport */ mayWrite),
  moveBranch: () => (/* reexport */ moveBranch),
  openPull: () => (/* reexport */ openPull),
  putComment: () => (/* reexport */ putComment),
  react: () => (/* reexport */ react),
  readBlobs: () => (/* reexport */ readBlobs),
  readChanges: () => (/* reexport */ readChanges),
  readCommit: () => (/* reexport */ readCommit),
  readContent: () => (/* reexport */ readContent),
  readFiles: () => (/* reexport */ readFiles),
  readLog: () => (/* reexport */ readLog),
  readProtection: () => (/* reexport */ readProtection),
  readPullHead: () => (/* reexport */ readPullHead),
  readTip: () => (/* reexport */ readTip),
  readTips: () => (/* reexport */ readTips),
  requestReviewers: () => (/* reexport */ requestReviewers),
  requestTeams: () => (/* reexport */ requestTeams)
});

// EXTERNAL MODULE: ./.cache/compiled/base/paths.js
var paths = __webpack_require__(2142);
// EXTERNAL MODULE: ./.cache/compiled/base/phrases.js
var phrases = __webpack_require__(7372);
// EXTERNAL MODULE: ./.cache/compiled/base/problem.js
var problem = __webpack_require__(2469);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./.cache/compiled/action/github/errors.js


/** The HTTP status of a failed request; 0 for any other error. */
function statusOf(error) {
    return error?.status ?? 0;
}
function headerOf(error, name) {
    return error?.response?.headers[name];
}
/** GitHub's error message on one line, without the link to its documentation. */
function reasonOf(error) {
    return (0,problem/* messageOf */.bD)(error)
        .replace(/ - https:\S+/, '')
        .replace(/\s+/g, ' ');
}
function isRateLimit(error) {
    return statusOf(error) === 429 || /rate limit/i.test((0,problem/* messageOf */.bD)(error));
}
/** Whether a `UserError` was caused by a reply with one of these statuses. A rate limit never counts. */
function failedWith(error, ...statuses) {
    const cause = error instanceof problem/* UserError */.yo ? error.cause : undefined;
    return statuses.includes(statusOf(cause)) && !isRateLimit(cause);
}
function adviceFor(error, permission, moreOnRights) {
    const [status, message] = [statusOf(error), (0,problem/* messageOf */.bD)(error)];
    if (isRateLimit(error))
        return 'The rate limit is used up. Run the job again later.';
    if (status >= 500)
        return 'GitHub is failing or out of reach. Run the job again later.';
    if (status === 401)
        return 'The `token` input is wrong or has expired.';
    if (/not permitted to create/i.test(message)) {
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, then run the job again.';
    }
    if (/create or update workflow/i.test(message))
        return 'Pass a `token` that may also write workflows, or delete the branch and run the job again.';
    if (status !== 403 && status !== 404)
        return '';
    return `The token needs \`${permission}\`: add that under \`permissions:\` in the workflow. The token is read-only in runs from forks, and by default in those of Dependabot. ${moreOnRights}`;
}
/**
 * Turns a failed request into a `UserError` that says how to fix it. Any other error is returned as
 * it is. `moreOnRights` is added to the advice if the token seems to lack `permission`.
 */
function explained(error, action, permission, moreOnRights = '') {
    if (statusOf(error) === 0)
        return error;
    const reason = reasonOf(error);
    return new problem/* UserError */.yo(`Could not ${action} (${statusOf(error)}: ${reason}). ${adviceFor(error, permission, moreOnRights)}`.trim(), undefined, { cause: error });
}
async function explaining(action, permission, work) {
    try {
        return await work;
    }
    catch (error) {
        throw explained(error, action, permission);
    }
}
/** The result of a request, or undefined if GitHub answers 404. */
async function ifFound(work) {
    try {
        return await work;
    }
    catch (error) {
        if (statusOf(error) === 404)
            return undefined;
        throw error;
    }
}
const MOST_TRIES = 3;
/**
 * Tries `work` up to three times, while it fails with an error that `isTemporary`. This is for
 * statuses such as 422, which Octokit's retry plugin never retries.
 */
async function tryingAgain(work, isTemporary) {
    for (let tries = 1;; tries++) {
        try {
            return await work();
        }
        catch (error) {
            if (!isTemporary(error) || tries === MOST_TRIES)
                throw error;
            await (0,promises_.setTimeout)(1000 * tries);
        }
    }
}
/**
 * Creates something that must not exist twice. A lost reply looks like a failure, so instead of
 * letting the retry plugin repeat the request, this looks for the thing before each new try.
 */
async function createOnce(create, find) {
    for (let tries = 1;; tries++) {
        try {
            return await create({ request: { retries: 0 } });
        }
        catch (error) {
            const mayExist = statusOf(error) >= 500 || /already exists/i.test((0,problem/* messageOf */.bD)(error));
            if (!mayExist)
                throw error;
            await (0,promises_.setTimeout)(1000 * tries);
            const found = await find();
            if (found)
                return found;
            if (tries === MOST_TRIES)
                throw error;
        }
    }
}

// EXTERNAL MODULE: ./.cache/compiled/base/collections.js
var collections = __webpack_require__(895);
;// CONCATENATED MODULE: ./.cache/compiled/action/github/read.js




/**
 * Reading files must leave this many requests of the rate limit, for the commit or comment that
 * follows.
 */
const RESERVE = 15;
async function readCommit({ octokit, repository }, id) {
    const { data } = await explaining(`read the commit ${id}`, 'contents: read', octokit.rest.git.getCommit({ ...repository, commit_sha: id }));
    return {
        tree: data.tree.sha,
        parents: data.parents.map(({ sha }) => sha),
    };
}
/**
 * Every file in a git tree or commit, recursively. If GitHub truncates that listing, each subfolder
 * is listed by a request of its own.
 */
async function readFiles(github, tree, folder = '') {
    const list = async (recursive) => {
        // Any value of `recursive` turns it on, even `false`.
        const request = github.octokit.rest.git.getTree({
            ...github.repository,
            tree_sha: tree,
            ...(recursive && { recursive: '1' }),
        });
        return (await explaining('list the files of the commit', 'contents: read', request)).data;
    };
    const whole = await list(true);
    const listing = whole.truncated ? await list(false) : whole;
    if (listing.truncated) {
        throw new problem/* UserError */.yo(`The folder ${(0,phrases/* quoted */.TL)(folder || '.')} has more entries than GitHub's API lists. Check out the commit, and use \`mode: check\` or \`mode: write\`.`);
    }
    const parts = listing.tree.map(async ({ path, mode, sha, size = 0, type }) => {
        if (type !== 'tree')
            return [{ path: (0,paths/* childPath */.cm)(folder, path), mode, id: sha, size }];
        return whole.truncated ? readFiles(github, sha, (0,paths/* childPath */.cm)(folder, path)) : [];
    });
    return (await Promise.all(parts)).flat();
}
async function readBlobs(github, ids) {
    const { octokit, repository } = github;
    if (ids.length > RESERVE && ids.length > github.remaining() - RESERVE) {
        throw new problem/* UserError */.yo(`Reading ${ids.length} files through the API would pass the rate limit, which allows ${github.remaining()} more requests. Name the files that hold trees in the \`files\` input, or run actions/checkout first.`);
    }
    const blobs = ids.map(async (id) => {
        const { data } = await explaining('read a file of the commit', 'contents: read', octokit.rest.git.getBlob({ ...repository, file_sha: id }));
        return [id, Buffer.from(data.content, data.encoding === 'base64' ? 'base64' : 'utf8')];
    });
    return new Map(await Promise.all(blobs));
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/history.js




/** GitHub lists at most this many files of a commit. */
const MOST_FILES = 3000;
/**
 * Like `git log HEAD -- PATH`, one page at a time. An empty `path` lists all commits. `lastPage` is
 * the number of the last page, if there are more.
 */
async function readLog({ octokit, repository }, head, path, paging) {
    const request = octokit.rest.repos.listCommits({
        ...repository,
        sha: head,
        ...(path !== '' && { path }),
        ...paging,
    });
    const { data, headers } = await explaining(`read the history of ${(0,phrases/* quoted */.TL)(path || '.')}`, 'contents: read', request);
    // The header reads `<https://…/commits?page=7>; rel="last"`.
    const lastPage = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(headers.link ?? '')?.[1];
    return {
        entries: data.map(({ sha, parents, commit }) => ({
            id: sha,
            parents: parents.map((parent) => parent.sha),
            message: commit.message,
        })),
        lastPage: lastPage === undefined ? undefined : Number(lastPage),
    };
}
function eventOf({ filename, status, previous_filename: from, sha, changes, }) {
    const blob = sha ?? undefined;
    if (status === 'renamed')
        return [{ from, to: filename, blob, isExact: changes === 0 }];
    if (status === 'removed')
        return [{ from: filename, blob }];
    return status === 'added' || status === 'copied' ? [{ to: filename, blob }] : [];
}
/**
 * Converts GitHub's list of changed files. A list that reaches GitHub's limit `most` may have been
 * cut short.
 */
function changesIn(files, most) {
    return {
        events: files.flatMap(eventOf),
        edits: files.flatMap(({ filename: path, status, sha: blob }) => blob && ['modified', 'changed'].includes(status) ? { path, blob } : []),
        isIncomplete: files.length >= most,
        isCutShort: files.length >= most,
    };
}
/**
 * The files that a commit changed. Undefined if GitHub refuses because the diff is too large, which
 * no retry would change.
 */
async function readChanges({ octokit, repository }, id) {
    const files = [];
    try {
        // Without `per_page`, a page has 300 files. With it, the most is 100.
        for (let page = 1;; page++) {
            const { data, headers } = await octokit.rest.repos.getCommit({
                ...repository,
                ref: id,
                page,
            });
            (0,collections/* append */.BC)(files, data.files ?? []);
            if (headers.link?.includes('rel="next"'))
                continue;
            return { id, parent: data.parents[0]?.sha, ...changesIn(files, MOST_FILES) };
        }
    }
    catch (error) {
        if (statusOf(error) === 422)
            return undefined;
        throw explained(error, `read the history of the commit ${id}`, 'contents: read');
    }
}
/** The file that a commit has at a path, if it has one. */
async function readContent(github, ref, path) {
    const request = ifFound(github.octokit.rest.repos.getContent({ ...github.repository, ref, path }));
    const file = (await explaining(`read the history of ${(0,phrases/* quoted */.TL)(path)}`, 'contents: read', request))
        ?.data;
    if (!file || Array.isArray(file) || file.type !== 'file')
        return undefined;
    // For a file over 1 MB, the reply has the id of the blob but no content.
    return file.encoding === 'base64'
        ? Buffer.from(file.content, 'base64')
        : (await readBlobs(github, [file.sha])).get(file.sha);
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/protection.js



/** A rule of the repository refused a change to a branch. */
class ProtectedBranch extends problem/* UserError */.yo {
}
/** Rule types that never refuse one more commit on top of an existing branch. */
const ALLOW_COMMITS = [
    'creation',
    'deletion',
    'non_fast_forward',
    'required_linear_history',
    'copilot_code_review',
    'branch_name_pattern',
    'tag_name_pattern',
];
/** Rule types that accept some commits and refuse others. */
const DEPEND_ON_THE_COMMIT = [
    'required_signatures',
    'commit_message_pattern',
    'commit_author_email_pattern',
    'committer_email_pattern',
    'file_extension_restriction',
    'max_file_path_length',
    'max_file_size',
];
/** Returns undefined if the branch has no rule that could refuse a commit. */
async function readProtection({ octokit, repository, isBot }, branch) {
    const read = async () => {
        const { data } = await octokit.rest.repos.getBranch({ ...repository, branch });
        if (!data.protected)
            return undefined;
        // Only an admin may read what a classic rule requires. Some servers leave this field out.
        const classic = data.protection;
        if (classic?.enabled ?? !classic)
            return 'uncertain';
        const rules = await ifFound(octokit.paginate(octokit.rest.repos.getBranchRules, { ...repository, branch, per_page: 100 }));
        // GitHub signs the commits of a bot.
        const allowing = isBot ? [...ALLOW_COMMITS, 'required_signatures'] : ALLOW_COMMITS;
        const others = rules?.filter(({ type }) => !allowing.includes(type)) ?? [];
        if (others.length === 0)
            return undefined;
        return others.every(({ type }) => DEPEND_ON_THE_COMMIT.includes(type))
            ? 'uncertain'
            : 'forbidden';
    };
    return explaining(`read the rules of ${(0,phrases/* quoted */.TL)(branch)}`, 'contents: read', read());
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/branches.js






/** The commit at the tip of a branch; undefined if there is no such branch. */
async function readTip({ octokit, repository }, branch) {
    const request = octokit.rest.git.getRef({ ...repository, ref: `heads/${branch}` });
    return (await explaining(`read the branch ${(0,phrases/* quoted */.TL)(branch)}`, 'contents: read', ifFound(request)))
        ?.data.object.sha;
}
/** The tips of the branches whose names start with `prefix`. */
async function readTips({ octokit, repository }, prefix) {
    const request = octokit.rest.git.listMatchingRefs({ ...repository, ref: `heads/${prefix}` });
    const { data } = await explaining('list the branches', 'contents: read', request);
    return new Map(data.map(({ ref, object }) => [ref.replace('refs/heads/', ''), object.sha]));
}
/** GitHub lists at most this many files of a comparison. */
const MOST_COMPARED = 300;
/** Undefined if the two have no history in common, or GitHub lacks one of them. */
async function compare({ octokit, repository }, base, head) {
    const request = octokit.rest.repos.compareCommitsWithBasehead({
        ...repository,
        basehead: `${base}...${head}`,
    });
    const reply = await explaining(`compare with ${(0,phrases/* quoted */.TL)(base)}`, 'contents: read', ifFound(request));
    return (reply && {
        mergeBase: reply.data.merge_base_commit.sha,
        commits: reply.data.commits.map(({ sha, commit, parents }) => ({
            id: sha,
            parents: parents.map((parent) => parent.sha),
            tree: commit.tree.sha,
            message: commit.message,
        })),
        files: (reply.data.files ?? []).map(({ filename, previous_filename, status, patch }) => ({
            path: filename,
            former: status === 'renamed' ? previous_filename : undefined,
            patch,
        })),
        changes: changesIn(reply.data.files ?? [], MOST_COMPARED),
    });
}
/** Git keeps branches as files, so `a` and `a/b` cannot both exist. */
async function refuseClash(github, branch) {
    const names = (await readTips(github, branch.replace(/\/.*/, ''))).keys();
    const other = [...names].find((name) => name !== branch && ((0,paths/* foldersUpFrom */.tD)(branch).includes(name) || (0,paths/* isInside */.FK)(branch, name)));
    if (other !== undefined)
        throw new problem/* UserError */.yo(`Git cannot have a branch ${(0,phrases/* quoted */.TL)(branch)} beside the branch ${(0,phrases/* quoted */.TL)(other)}. Rename or delete that one, or set the \`branch\` input to another name.`);
}
const OR_WORKFLOWS = 'If it has that, the branch may differ from the default branch under `.github/workflows/`. Then pass a `token` with the `workflows` permission, which `GITHUB_TOKEN` never has.';
/**
 * Whether GitHub declined to move the branch. It answers 409 or 422 alike for a protection rule, a
 * concurrent push and a temporary fault of its own, so the status does not tell which.
 */
function isRefusal(error) {
    return [409, 422].includes(statusOf(error)) && !/update workflow/i.test(reasonOf(error));
}
/**
 * Moves a branch from the commit `from` to `to`, or creates it if `from` is undefined. Returns false
 * if someone else moved it first. The API has no compare-and-swap, so the tip is read just before
 * the write. It is read again after a failure, since the write may have succeeded and only its
 * reply been lost.
 */
async function moveBranch(github, branch, from, to, force = false) {
    const { octokit, repository } = github;
    const protectedBy = (reason) => new ProtectedBranch(`The branch ${(0,phrases/* quoted */.TL)(branch)} is protected (${reason}).`);
    async function move() {
        if (from !== undefined && (await readTip(github, branch)) !== from)
            return false;
        try {
            if (from === undefined)
                await octokit.rest.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha: to });
            else
                await octokit.rest.git.updateRef({ ...repository, ref: `heads/${branch}`, sha: to, force });
            return true;
        }
        catch (error) {
            const reason = reasonOf(error);
            if (/protected|rule violation|pull request|status check/i.test(reason))
                throw protectedBy(reason);
            const tip = await readTip(github, branch);
            if (tip !== from)
                return tip === to;
            if (/fast.forward/i.test(reason))
                return false;
            if (from === undefined && isRefusal(error))
                await refuseClash(github, branch);
            throw error;
        }
    }
    try {
        return await tryingAgain(move, isRefusal);
    }
    catch (error) {
        if (!isRefusal(error))
            throw explained(error, `update the branch ${(0,phrases/* quoted */.TL)(branch)}`, 'contents: write', OR_WORKFLOWS);
        if (from !== undefined && (await readProtection(github, branch)))
            throw protectedBy(reasonOf(error));
        throw new problem/* UserError */.yo(`GitHub keeps refusing to write the branch ${(0,phrases/* quoted */.TL)(branch)} (${statusOf(error)}: ${reasonOf(error)}). Run the job again. If that does not help, see whether a rule covers the name.`);
    }
}
async function deleteBranch(github, branch) {
    try {
        await github.octokit.rest.git.deleteRef({ ...github.repository, ref: `heads/${branch}` });
    }
    catch (error) {
        if ((await readTip(github, branch)) === undefined)
            return;
        if (!isRefusal(error))
            throw explained(error, `delete the branch ${(0,phrases/* quoted */.TL)(branch)}`, 'contents: write');
        throw new ProtectedBranch(`A rule forbids deleting the branch ${(0,phrases/* quoted */.TL)(branch)} (${reasonOf(error)}), so it stays, and is used again.`);
    }
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 21 modules
var github = __webpack_require__(1758);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-retry/dist-bundle/index.js
var dist_bundle = __webpack_require__(9735);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var plugin_throttling_dist_bundle = __webpack_require__(6856);
;// CONCATENATED MODULE: ./.cache/compiled/action/github/shapes.js

const ID = { sha: '' };
const COMMIT = { sha: '', parents: [ID], commit: { message: '' } };
const COMPARED_COMMIT = { ...COMMIT, commit: { message: '', tree: ID } };
const FILE = { filename: '', status: '', 'previous_filename?': '', 'patch?': '' };
const PULL = { number: 0, html_url: '', title: '', 'body?': '' };
const PULL_HEAD = { head: { ref: '', sha: '' }, base: { ref: '', repo: { full_name: '' } } };
/**
 * The fields that the Action reads from each reply, and no others: another server may leave those
 * out. A route is matched by its template, such as `GET /repos/{owner}/{repo}/git/ref/{ref}`. The
 * first two are paginated, so Octokit gives them with their parameters filled in.
 */
const SHAPES = [
    [/^GET .*\/issues\/\d+\/comments\b/, [{ id: 0, 'body?': '' }]],
    [/^GET .*\/rules\/branches\//, [{ type: '' }]],
    [/^GET \/user$/, { login: '' }],
    [/^GET .*}\/permission$/, { permission: '' }],
    [/^GET .*}\/branches\/{/, { 'protected?': true, 'protection?': {} }],
    [/^GET .*\/git\/ref\/{/, { object: ID }],
    [/^GET .*\/matching-refs\/{/, [{ ref: '', object: ID }]],
    [/^GET .*\/git\/blobs\/{/, { content: '' }],
    [/^GET .*\/git\/trees\/{/, { tree: [{ path: '', mode: '', type: '', sha: '' }] }],
    [/^GET .*\/git\/commits\/{/, { tree: ID, parents: [ID] }],
    [/^GET .*}\/commits$/, [COMMIT]],
    [/^GET .*}\/commits\/{/, { parents: [ID], 'files?': [FILE] }],
    [/^GET .*}\/contents\/{/, { type: '', sha: '', 'content?': '' }, [{ name: '' }]],
    [/^GET .*\/compare\/{/, { merge_base_commit: ID, commits: [COMPARED_COMMIT], 'files?': [FILE] }],
    [/^GET .*}\/pulls$/, [{ ...PULL, head: { ref: '' } }]],
    [/^GET .*}\/pulls\/{\w+}$/, PULL_HEAD],
    [/^POST .*}\/pulls$/, PULL],
    [/^POST .*\/git\/(?:blobs|trees)$/, ID],
    [/^POST .*\/git\/commits$/, { sha: '', author: { name: '', email: '' } }],
];
/**
 * Where `value` differs from `shape`, as paths such as `reply.tree[].sha`. `at` is the path of
 * `value` itself.
 */
function misfits(value, shape, at) {
    if (value === null || typeof value !== typeof shape)
        return [at];
    if (Array.isArray(value) !== Array.isArray(shape))
        return [at];
    if (Array.isArray(shape))
        return value.flatMap((item) => misfits(item, shape[0], `${at}[]`));
    return Object.entries(typeof shape === 'object' ? shape : {}).flatMap(([key, inner]) => {
        const name = key.replace('?', '');
        const part = value[name] ?? null;
        return part === null && name !== key ? [] : misfits(part, inner, `${at}.${name}`);
    });
}
/**
 * Checks each reply against `SHAPES`. An unexpected one, such as a proxy's login page, then gives
 * an error that names the request, and not a `TypeError` later on.
 */
function checkShapes(octokit) {
    octokit.hook.after('request', ({ data }, options) => {
        const [, usual, asList] = SHAPES.find(([route]) => route.test(`${options.method} ${options.url}`)) ?? [];
        const shape = Array.isArray(data) ? (asList ?? usual) : usual;
        const [misfit] = shape ? misfits(data, shape, 'reply') : [];
        if (misfit === undefined)
            return;
        const { pathname } = new URL(octokit.request.endpoint.parse(options).url);
        throw new problem/* UserError */.yo(`The server answered \`${options.method} ${pathname}\` in a shape that treekeeper does not know, at \`${misfit}\`. See whether GITHUB_API_URL and any proxy lead to the API.`);
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/client.js





const MOST_RETRIES = 3;
const LONGEST_WAIT_SECONDS = 300;
/**
 * The throttling plugin recognises a secondary rate limit only by the words "secondary rate", which
 * GitHub may change. This adds those words to any reply whose status and headers show such a limit.
 */
const recogniseLimits = (octokit) => {
    octokit.hook.error('request', (error) => {
        const asksToWait = headerOf(error, 'retry-after') !== undefined && [403, 429].includes(statusOf(error));
        const isUnexplained = statusOf(error) === 429 && headerOf(error, 'x-ratelimit-remaining') !== '0';
        if ((asksToWait || isUnexplained) && !error.message.includes('secondary rate'))
            error.message += ' (secondary rate limit)';
        throw error;
    });
};
/** A tree, blob or commit never changes, so plans that read the same one share a request. */
function rememberObjects(octokit) {
    const replies = new Map();
    octokit.hook.wrap('request', async (request, options) => {
        if (!/\/git\/(?:trees|blobs|commits)\/\{/.test(options.url))
            return request(options);
        const { url } = octokit.request.endpoint.parse(options);
        const reply = replies.get(url) ?? (await request(options));
        replies.set(url, reply);
        return reply;
    });
}
function connect(token, repository, log) {
    const onLimit = (seconds, _options, _octokit, retries) => {
        const waits = retries < MOST_RETRIES && seconds <= LONGEST_WAIT_SECONDS;
        if (waits)
            log(`GitHub's rate limit asks for a pause of ${seconds} s.`);
        return waits;
    };
    const octokit = (0,github/* getOctokit */.Q)(token, {
        userAgent: 'treekeeper',
        throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit },
        retry: {
            retries: MOST_RETRIES,
            doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 429, 451],
        },
    }, recogniseLimits, plugin_throttling_dist_bundle/* throttling */.A, dist_bundle/* retry */.L);
    checkShapes(octokit);
    let remaining = Infinity;
    octokit.hook.after('request', ({ headers }) => {
        remaining = Number(headers['x-ratelimit-remaining'] ?? Infinity);
    });
    rememberObjects(octokit);
    return { octokit, repository, isBot: token.startsWith('ghs_'), remaining: () => remaining };
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/comments.js

/**
 * The login of the token's owner. Undefined for an App's or a job's token, which may not call `GET
 * /user`.
 */
async function ownLogin({ octokit }) {
    try {
        return (await octokit.rest.users.getAuthenticated()).data.login;
    }
    catch (error) {
        if ([401, 403, 404].includes(statusOf(error)))
            return undefined;
        throw error;
    }
}
/** Our comment that starts with `marker`. Anyone can paste a marker, so the author must be us too. */
function findComment(github, number, marker) {
    const { octokit, repository } = github;
    const search = async () => {
        const comments = await octokit.paginate(octokit.rest.issues.listComments, {
            ...repository,
            issue_number: number,
            per_page: 100,
        });
        const marked = comments.filter(({ body }) => body?.startsWith(marker));
        const login = marked.length > 0 && !github.isBot ? await ownLogin(github) : undefined;
        const found = marked.find(({ user }) => login === undefined ? user?.type === 'Bot' : user?.login === login);
        return found && { id: found.id, body: found.body ?? '' };
    };
    return explaining('read the comments', 'pull-requests: write', search());
}
/**
 * Edits the comment `present`, or posts a new one if there is none. The hidden `marker` comes
 * before `text`.
 */
async function putComment(github, number, marker, text, present) {
    const { octokit, repository } = github;
    const body = `${marker}\n${text}`;
    if (present?.body.trim() === body.trim())
        return;
    const write = present
        ? octokit.rest.issues.updateComment({ ...repository, comment_id: present.id, body })
        : createOnce((once) => octokit.rest.issues.createComment({ ...repository, issue_number: number, body, ...once }), () => findComment(github, number, marker));
    await explaining('comment on the pull request', 'pull-requests: write', write);
}
async function react({ octokit, repository }, comment) {
    const request = octokit.rest.reactions.createForIssueComment({
        ...repository,
        comment_id: comment,
        content: '+1',
    });
    await explaining('react to the comment', 'pull-requests: write', request);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.cache/compiled/action/job/forge.js
var forge = __webpack_require__(26);
;// CONCATENATED MODULE: ./.cache/compiled/action/github/commits.js




/** Very large tree requests time out, so past this size a file goes as a blob of its own. */
const MOST_INLINE_BYTES = 1024 * 1024;
/**
 * Creates a git tree that is `baseTree` with these files replaced, and returns its id. It changes
 * no branch.
 */
async function createTree({ octokit, repository }, baseTree, files) {
    try {
        const tree = [];
        for (const { path, executable, content } of files) {
            const entry = { path, mode: executable ? '100755' : '100644', type: 'blob' };
            if ((0,external_node_buffer_.isUtf8)(content) && !content.includes(0) && content.length <= MOST_INLINE_BYTES) {
                tree.push({ ...entry, content: content.toString() });
            }
            else {
                const { data } = await octokit.rest.git.createBlob({
                    ...repository,
                    content: content.toString('base64'),
                    encoding: 'base64',
                });
                tree.push({ ...entry, sha: data.sha });
            }
        }
        return (await octokit.rest.git.createTree({ ...repository, base_tree: baseTree, tree })).data
            .sha;
    }
    catch (error) {
        if (statusOf(error) !== 404 && statusOf(error) !== 405)
            throw explained(error, 'write the new files', 'contents: write');
        throw new problem/* UserError */.yo(`Could not write the new files (${statusOf(error)}). ${forge/* NO_COMMITS */.p} On GitHub, the token needs \`contents: write\`.`, undefined, { cause: error });
    }
}
/**
 * No author or committer is passed, because GitHub signs a bot's commit only if both are left to
 * it.
 */
async function createCommit({ octokit, repository }, parent, tree, message) {
    const request = octokit.rest.git.createCommit({
        ...repository,
        message,
        tree,
        parents: [parent],
    });
    const { data } = await explaining('create the commit', 'contents: write', request);
    return { id: data.sha, author: data.author };
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/pulls.js



function pullOf(pull) {
    const { number, html_url: url, title, body } = pull;
    const state = pull.state === 'open' ? 'open' : pull.merged_at ? 'merged' : 'closed';
    return { number, url, title, body: body ?? '', state, merge: pull.merge_commit_sha };
}
/** The latest pull requests from `branch`, open or not. Without `base`, those to any branch. */
async function findPulls({ octokit, repository }, branch, base) {
    const request = octokit.rest.pulls.list({
        ...repository,
        state: 'all',
        head: `${repository.owner}:${branch}`,
        base,
    });
    const { data } = await explaining('look for the pull request', 'pull-requests: write', request);
    return data.filter(({ head }) => head.ref === branch).map(pullOf);
}
function openPull(github, branch, base, text, draft) {
    const created = createOnce(async (once) => pullOf((await github.octokit.rest.pulls.create({
        ...github.repository,
        head: branch,
        base,
        ...text,
        draft,
        ...once,
    })).data), async () => (await findPulls(github, branch, base)).find(({ state }) => state === 'open'));
    return explaining('open the pull request', 'pull-requests: write', created);
}
async function editPull({ octokit, repository }, number, change) {
    await explaining('edit the pull request', 'pull-requests: write', octokit.rest.pulls.update({ ...repository, pull_number: number, ...change }));
}
/** Retries a request about a new pull request, since for a moment parts of GitHub do not know of it. */
async function onNewPull(action, request, permission = 'pull-requests: write') {
    // A refusal of a reviewer who is no collaborator, or is the author, has the same status, but is final.
    const isTemporary = (error) => [404, 422].includes(statusOf(error)) && !/collaborator|author/i.test(reasonOf(error));
    await explaining(action, permission, tryingAgain(request, isTemporary));
}
function addLabels({ octokit, repository }, number, labels) {
    return onNewPull('add the labels', () => octokit.rest.issues.addLabels({ ...repository, issue_number: number, labels }), 
    // GitHub creates a label that does not exist yet, and that needs a permission of its own.
    'issues: write');
}
function addAssignees({ octokit, repository }, number, assignees) {
    return onNewPull('add the assignees', () => octokit.rest.issues.addAssignees({ ...repository, issue_number: number, assignees }));
}
function requestReviewers({ octokit, repository }, number, reviewers) {
    return onNewPull('request the reviewers', () => octokit.rest.pulls.requestReviewers({ ...repository, pull_number: number, reviewers }));
}
/**
 * Teams are requested separately from people, because one name that GitHub refuses fails the whole
 * request.
 */
async function requestTeams({ octokit, repository }, number, teams) {
    try {
        await onNewPull('ask the teams for a review', () => octokit.rest.pulls.requestReviewers({
            ...repository,
            pull_number: number,
            team_reviewers: teams,
        }));
    }
    catch (error) {
        const { cause } = error;
        if (![403, 404, 422].includes(statusOf(cause)))
            throw error;
        throw new problem/* UserError */.yo(`Could not ask the teams for a review (${reasonOf(cause)}). A team needs access to the repository, and as \`token\` an App's or a personal one that may read the organization's members.`);
    }
}
async function readPullHead({ octokit, repository }, number) {
    const { data } = await explaining('read the pull request', 'pull-requests: read', octokit.rest.pulls.get({ ...repository, pull_number: number }));
    // The repository of a deleted fork is null, whatever the types say.
    const headRepository = data.head.repo;
    const isFork = headRepository?.full_name !== data.base.repo.full_name;
    return {
        number,
        isOpen: data.state === 'open',
        isFork,
        branch: data.head.ref,
        commit: data.head.sha,
        base: data.base.ref,
        hasConflicts: data.mergeable === null ? undefined : !data.mergeable,
    };
}
/** GitHub computes `mergeable` in the background once it is asked, so this may wait and ask again. */
async function hasConflicts(github, pull) {
    if (pull.hasConflicts !== undefined)
        return pull.hasConflicts;
    await (0,promises_.setTimeout)(2000);
    return (await readPullHead(github, pull.number)).hasConflicts ?? false;
}
/**
 * Whether a user has write access. The comment's `author_association` does not tell: a `MEMBER` of
 * the organisation may have read access only.
 */
async function mayWrite({ octokit, repository }, username) {
    const request = ifFound(octokit.rest.repos.getCollaboratorPermissionLevel({ ...repository, username }));
    const reply = await explaining("read the commenter's permission", 'contents: read', request);
    return ['admin', 'maintain', 'write', 'push'].includes(reply?.data.permission ?? '');
}

;// CONCATENATED MODULE: ./.cache/compiled/action/github/api.js
// All requests to GitHub are exported from here. The Action imports this file lazily, so a run that
// makes no request does not load Octokit.











/***/ })

};
