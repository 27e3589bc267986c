import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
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
exports.kp = closest;


/***/ }),

/***/ 298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ remarkTreekeeper)
});

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./.cache/compiled/collections.js
/** Binary search: the first index from `from` up to `to` that passes `test`, given that all later ones pass too. */
function firstIndexWhere(from, to, test) {
    while (from < to) {
        const middle = (from + to) >>> 1;
        if (test(middle))
            to = middle;
        else
            from = middle + 1;
    }
    return from;
}
function compareCodeUnits(left, right) {
    return left < right ? -1 : left === right ? 0 : 1;
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** The value that occurs most often; the earliest wins a tie. */
function commonest(values) {
    return [...groupBy(values, (value) => value)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}
/** The item, if there is exactly one. */
function only(items) {
    return items?.length === 1 ? items[0] : undefined;
}
/** One item for each key, where the first with that key stood. */
function uniqueBy(items, keyOf) {
    return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
/** `push(...items)` would overflow the stack with a long list. */
function append(target, items) {
    for (const item of items)
        target.push(item);
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./.cache/compiled/text/bytes.js

// A byte that is not UTF-8 travels through strings as the lone surrogate U+DC00 + byte,
// so that names and documents come back out exactly as they went in.
const STRAY_BASE = 0xdc00;
const STRAY_BYTE = /[\udc80-\udcff]/u;
const NON_ASCII = /[^\x00-\x7f]/;
function decodeBytes(bytes) {
    if ((0,external_node_buffer_namespaceObject.isAscii)(bytes))
        return bytes.toString('latin1');
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString('utf8');
    const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
    return bytes.toString('latin1').replace(sequence, (found) => {
        const candidate = Buffer.from(found, 'latin1');
        return (0,external_node_buffer_namespaceObject.isUtf8)(candidate) ? candidate.toString('utf8') : strayBytes(found);
    });
}
function bytes_encodeBytes(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    const pieces = text.split(/([\udc80-\udcff])/u);
    return Buffer.concat(pieces.map((piece, at) => at % 2 ? Buffer.of(piece.charCodeAt(0) - STRAY_BASE) : Buffer.from(piece)));
}
/** Text that `encodeBytes` turns into the bytes that `latin1` spells. */
function strayBytes(latin1) {
    return latin1.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY_BASE + byte.charCodeAt(0)));
}
/** One character for each byte. Such strings compare in code point order, which UTF-16 does not. */
function byteString(text) {
    return NON_ASCII.test(text) ? bytes_encodeBytes(text).toString('latin1') : text;
}
/** macOS and some editors store an accent apart from its letter; both spellings mean one name. */
function composed(text) {
    return NON_ASCII.test(text) ? text.normalize('NFC') : text;
}

;// CONCATENATED MODULE: ./.cache/compiled/text/visible.js

/** What would break a line, reorder it on screen, or vanish at the edge of a name. */
const UNSAFE_IN_DOCS = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]|^\s|\s$/gu;
const ORDINARY = /^[!#-[\]-~]*$/;
function octal(code) {
    return `\\${code.toString(8).padStart(3, '0')}`;
}
function octalBytes(text) {
    return byteString(text).replace(/[^]/g, (byte) => octal(byte.charCodeAt(0)));
}
/** A name on one line, with what cannot be shown as the octal escapes of its bytes. */
function visible_visibleName(name) {
    return ORDINARY.test(name) ? name : name.replace(UNSAFE_IN_DOCS, octalBytes);
}
/** The reverse of `visibleName`. */
function unescapeName(text) {
    return text.replace(/(?:\\[0-3][0-7]{2})+/g, (escapes) => decodeBytes(Buffer.from(escapes
        .split('\\')
        .slice(1)
        .map((digits) => parseInt(digits, 8)))));
}

;// CONCATENATED MODULE: ./.cache/compiled/edits/describe.js


// The sentences about a plan that the CLI, the Action and the plugin share.
/** `2 added, 1 moved`, or what else there is to say of a block. */
function tally({ changes, curated, conflicted }) {
    const counts = ['added', 'removed', 'moved'].flatMap((kind) => {
        const count = changes.filter((change) => change.kind === kind).length;
        return count > 0 ? `${count} ${kind}` : [];
    });
    if (conflicted)
        counts.unshift('merge conflict');
    return counts.join(', ') || (curated ? 'no entry changed' : 'drawn afresh');
}
/** `show` makes a path safe for where the line is going. */
function describeChange({ kind, path, to }, show = visibleName) {
    return `${kind} ${show(path)}${to === undefined ? '' : ` to ${show(to)}`}`;
}
/** For each entry of a drawing that is gone, what to say at its line. */
function missingEntries({ place, changes }) {
    return changes.flatMap(({ path, to, line }) => {
        if (line === undefined)
            return [];
        const message = `${visibleName(path)} does not exist${to === undefined ? '' : `; it is now ${visibleName(to)}`}`;
        return { severity: 'error', message, place: { ...place, line } };
    });
}
function describePlace({ file, line, column }, showPath = String) {
    return `${visible_visibleName(showPath(file))}:${line}:${column}`;
}
function describeProblem({ severity, message, place }, showPath = String) {
    const where = place ? `${describePlace(place, showPath)}: ` : '';
    return `${where}${severity}: ${visibleName(message)}`;
}
function countStale(edits) {
    return `${counted(edits.flatMap(({ blocks }) => blocks).length, 'tree')} in ${counted(edits.length, 'file')}`;
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./.cache/compiled/text/phrases.js

function phrases_counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
/** A value as messages quote it, cut short if it would drown them. */
function phrases_quoted(value) {
    return `\`${value.length > 120 ? `${value.slice(0, 120).toWellFormed()}…` : value}\``;
}
/** A sentence that suggests the nearest of `known`, led by a space; nothing if none is near. */
function nearMiss(found, known, within = 3) {
    if (known.length === 0 || found.length > 200)
        return '';
    const nearest = (0,mod/* closest */.kp)(found, known);
    return (0,mod/* distance */.Io)(found, nearest) <= within ? ` Did you mean ${phrases_quoted(nearest)}?` : '';
}
/** The first `most` items as lines, and one more that counts the rest. */
function abridged(items, most, describe) {
    const lines = items.slice(0, most).map(describe);
    return items.length > most ? [...lines, `and ${items.length - most} more`] : lines;
}
/** A command as a POSIX shell reads it. */
function shellCommand(words) {
    return words
        .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
        .join(' ');
}

;// CONCATENATED MODULE: ./.cache/compiled/options/given.js

/** Refuses what a caller without types can get wrong. A mistyped `check` must not end in a write. */
function refuseBadOptions(options, lists, others) {
    const known = [...lists, ...others];
    for (const [name, value] of Object.entries(options)) {
        if (!known.includes(name))
            throw new TypeError(`Unknown option ${phrases_quoted(name)}, expected one of ${known.map(phrases_quoted).join(', ')}.`);
        if (lists.includes(name) && !Array.isArray(value ?? []))
            throw new TypeError(`The option ${phrases_quoted(name)} must be an array of strings.`);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/user-error.js

/** A mistake that the user can fix. It is reported as a message, never as a stack trace. */
class user_error_UserError extends Error {
    place;
    constructor(message, place, options) {
        super(message, options);
        this.place = place;
    }
}
/** A user's mistake as a problem, at `place` unless it knows a better one. Any other error is thrown on. */
function problemOf(error, place) {
    if (!(error instanceof user_error_UserError))
        throw error;
    return { severity: 'error', message: error.message, place: error.place ?? place };
}
/** Runs `work`, and files a user's mistake under `problems` so that the run can find the rest. */
function attempt(problems, place, work) {
    try {
        return work();
    }
    catch (error) {
        problems.push(problemOf(error, place));
        return undefined;
    }
}
/** The result of `work`; nothing if it meets a user's mistake that is not worth a word here. */
function unlessRefused(work) {
    return attempt([], undefined, work);
}
/** Runs `work`, and gives `place` to a user's mistake that has none. */
function placing(place, work) {
    try {
        return work();
    }
    catch (error) {
        throw error instanceof user_error_UserError && !error.place ? new user_error_UserError(error.message, place) : error;
    }
}
function startOf(file) {
    return { file, line: 1, column: 1 };
}
function hasErrors(problems) {
    return problems.some((problem) => problem.severity === 'error');
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `ENOENT` of a failed system call. */
function codeOf(error) {
    return error?.code;
}
/** Each problem once, by file and line. */
function inFileOrder(problems) {
    const key = ({ place }) => place
        ? [place.file, ...[place.line, place.column].map((count) => String(count).padStart(9))].join('\0')
        : '';
    return uniqueBy(problems, (problem) => `${key(problem)}\0${problem.message}`).sort((a, b) => compareCodeUnits(key(a), key(b)));
}

;// CONCATENATED MODULE: ./.cache/compiled/options/options.js
const FORMATS = ['text', 'links', 'list', 'details', 'mermaid', 'json', 'xml'];
const SORTS = ['name', 'version', 'size', 'mtime', 'ctime'];
const DEFAULTS = {
    dialect: 'docs',
    source: 'git',
    untracked: false,
    all: false,
    dirsOnly: false,
    symlinks: false,
    followLinks: false,
    oneFileSystem: false,
    level: Infinity,
    fileLimit: 0,
    include: [],
    exclude: [],
    ignoreCase: false,
    matchDirs: false,
    gitignore: false,
    gitFiles: [],
    prune: false,
    condense: false,
    info: false,
    infoFiles: [],
    sort: 'name',
    reverse: false,
    first: 'folders',
    root: undefined,
    fullPath: false,
    hideControls: false,
    literal: false,
    quote: false,
    classify: false,
    icons: false,
    indent: true,
    charset: undefined,
    ansiLines: false,
    color: false,
    noColor: false,
    report: false,
    size: false,
    human: false,
    si: false,
    du: false,
    permissions: false,
    owner: false,
    group: false,
    date: false,
    changeTime: false,
    timeFormat: undefined,
    inodes: false,
    device: false,
    metaFirst: false,
    format: 'text',
    open: 0,
    collapse: undefined,
    curated: false,
    complete: false,
    keep: [],
    output: undefined,
    baseHref: '',
    title: 'Directory Tree',
    links: true,
    htmlIntro: undefined,
    htmlOutro: undefined,
    rerun: false,
    fromFile: false,
    fromFileLinks: false,
    help: false,
    version: false,
};
const TREE_DEFAULTS = {
    ...DEFAULTS,
    dialect: 'tree',
    source: 'disk',
    symlinks: true,
    first: 'neither',
    report: true,
};
function showsSize(options) {
    return options.size || options.human || options.si || options.du;
}
function options_showsDate(options) {
    return options.date || options.timeFormat !== undefined;
}
function showsMetadata(options) {
    const { permissions, owner, group, inodes, device } = options;
    return (showsSize(options) || options_showsDate(options) || permissions || owner || group || inodes || device);
}

;// CONCATENATED MODULE: ./.cache/compiled/options/spec.js



function defaultsOf({ dialect }) {
    return dialect === 'tree' ? TREE_DEFAULTS : DEFAULTS;
}
function spec_reset(key) {
    return (options) => ({ [key]: defaultsOf(options)[key] });
}
function toggle(key, value = true) {
    return { on: () => ({ [key]: value }), off: () => ({ [key]: !value }) };
}
/** A switch that picks one value of a setting. Turning it off leaves another switch's pick alone. */
function pick(key, value, otherwise) {
    return {
        on: () => ({ [key]: value }),
        off: (options) => options[key] === value ? { [key]: otherwise ?? defaultsOf(options)[key] } : {},
    };
}
function spec_text(key, value) {
    return { value, on: (given) => ({ [key]: given }), off: spec_reset(key) };
}
function list(key, value) {
    return { value, on: (given, options) => ({ [key]: [...options[key], given] }), off: spec_reset(key) };
}
function count(key, least) {
    return {
        value: 'N',
        on(given) {
            if (/^\d+$/.test(given) && Number(given) >= least)
                return { [key]: Number(given) };
            throw new user_error_UserError(`found ${phrases_quoted(given)}, expected a whole number from ${least} up`);
        },
        off: spec_reset(key),
    };
}
function choice(key, values) {
    return {
        value: key.toUpperCase(),
        on(given) {
            if (values.some((value) => value === given))
                return { [key]: given };
            throw new user_error_UserError(`found ${phrases_quoted(given)}, expected one of ${values.join(', ')}`);
        },
        off: spec_reset(key),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/options/table.js


const byChangeTime = {
    on: () => ({ sort: 'ctime', changeTime: true }),
    off: () => ({ sort: 'name', changeTime: false }),
};
const complete = {
    on: () => ({ complete: true, curated: true }),
    off: () => ({ complete: false }),
};
const html = { value: 'BASE', on: (baseHref) => ({ format: 'html', baseHref }) };
// prettier-ignore
const SECTIONS = {
    Listing: [
        ['-a --all', 'all', toggle('all'), 'Show dotfiles.'],
        ['-d --dirs-only', 'all', toggle('dirsOnly'), 'Show folders only.'],
        ['-L --level', 'all', count('level', 1), 'Go N levels deep.'],
        ['-P --include', 'all', list('include', 'WILDCARD'), 'Show only the files that match. Repeatable.'],
        ['-I --exclude', 'all', list('exclude', 'WILDCARD'), 'Hide the files and folders that match. Repeatable.'],
        ['--ignore-case', 'all', toggle('ignoreCase'), 'Match -P and -I in any letter case.'],
        ['--matchdirs', 'all', toggle('matchDirs'), 'Show the files of a folder that -P matches.'],
        ['--gitignore', 'all', toggle('gitignore'), 'Hide what .gitignore files cover.'],
        ['--gitfile', 'all', list('gitFiles', 'FILE'), 'Like --gitignore, and read FILE too.'],
        ['--prune', 'all', toggle('prune'), 'Hide folders that hold no file to show.'],
        ['--filelimit', 'all', count('fileLimit', 0), 'Leave a folder with more than N entries closed.'],
        ['--condense', 'all', toggle('condense'), 'Join a chain of single folders on one line.'],
        ['--symlinks', 'all', toggle('symlinks'), 'Show symbolic links as name -> target.'],
        ['--source', 'docs', choice('source', ['git', 'disk']), "Read git's index (git) or the disk (disk)."],
        ['--untracked', 'docs', toggle('untracked'), 'Add the files that git neither tracks nor ignores.'],
        ['-l --follow', 'disk', toggle('followLinks'), 'Follow links to folders.'],
        ['-x --one-file-system', 'disk', toggle('oneFileSystem'), 'Stay on one file system.'],
    ],
    Order: [
        ['--dirsfirst', 'all', pick('first', 'folders', 'neither'), 'Put folders before files.'],
        ['--filesfirst', 'all', pick('first', 'files'), 'Put files before folders.'],
        ['--sort', 'all', choice('sort', SORTS), 'Sort by name, version or size; on the disk also mtime or ctime.'],
        ['-v --version-sort', 'all', pick('sort', 'version'), 'Sort numbers by value.'],
        ['-r --reverse', 'all', toggle('reverse'), 'Reverse the order.'],
        ['-t', 'disk', pick('sort', 'mtime'), 'Sort by modification time.'],
        ['-c', 'disk', byChangeTime, 'Sort by status change time, and show that time with -D.'],
        ['-U', 'disk', pick('sort', 'none'), 'Keep the order of the disk.'],
    ],
    Names: [
        ['--root', 'docs', spec_text('root', 'LABEL'), 'Set the first line; --root= drops it.'],
        ['-f --full-path', 'all', toggle('fullPath'), 'Show the path of each entry.'],
        ['-F --classify', 'all', toggle('classify'), 'Mark folders (/), executables (*), sockets (=) and FIFOs (|).'],
        ['-Q --quote', 'all', toggle('quote'), 'Put names in double quotes.'],
        ['-q --hide-controls', 'all', toggle('hideControls'), 'Show an unprintable character as ?.'],
        ['-N --literal', 'all', toggle('literal'), 'Show unprintable characters as they are.'],
        ['--icons', 'docs', toggle('icons'), 'Put an icon before each name.'],
    ],
    Metadata: [
        ['-s --size', 'all', toggle('size'), 'Show sizes in bytes.'],
        ['-h --human', 'all', toggle('human'), 'Show sizes in powers of 1024.'],
        ['--si', 'all', toggle('si'), 'Show sizes in powers of 1000.'],
        ['--du', 'all', toggle('du'), "Show a folder's size as the sum of what it holds."],
        ['-p --permissions', 'all', toggle('permissions'), 'Show types and permissions.'],
        ['--metafirst', 'all', toggle('metaFirst'), 'Put metadata before the connectors.'],
        ['-u', 'disk', toggle('owner'), 'Show owners.'],
        ['-g', 'disk', toggle('group'), 'Show groups.'],
        ['-D', 'disk', toggle('date'), 'Show modification times.'],
        ['--timefmt', 'disk', spec_text('timeFormat', 'FORMAT'), 'Show times in this strftime format.'],
        ['--inodes', 'disk', toggle('inodes'), 'Show inode numbers.'],
        ['--device', 'disk', toggle('device'), 'Show device numbers.'],
    ],
    Notes: [
        ['--info', 'all', toggle('info'), 'Add notes from .info files.'],
        ['--infofile', 'all', list('infoFiles', 'FILE'), 'Like --info, and read FILE too.'],
        ['--curated', 'docs', toggle('curated'), "Keep the author's drawing, and only make it true."],
        ['--complete', 'docs', complete, 'Like --curated, and add what its open folders lack.'],
        ['--keep', 'docs', list('keep', 'PATTERN'), 'Never remove these entries from a curated tree. Repeatable.'],
    ],
    Output: [
        ['--format', 'docs', choice('format', FORMATS), 'One of text, links, list, details, mermaid, json, xml.'],
        ['--open', 'docs', count('open', 0), 'Start N levels open in the details format.'],
        ['--collapse', 'docs', { ...spec_text('collapse', 'SUMMARY'), optional: true }, 'Fold the whole block.'],
        ['-J', 'all', pick('format', 'json'), 'Write JSON.'],
        ['-X', 'all', pick('format', 'xml'), 'Write XML.'],
        ['-i --flat', 'all', toggle('indent', false), 'Draw no connectors or indentation.'],
        ['--ascii', 'all', pick('charset', 'ascii'), 'Draw connectors in ASCII.'],
        ['--charset', 'all', spec_text('charset', 'NAME'), 'Draw connectors in this character set.'],
        ['--report', 'all', toggle('report'), 'End with the number of folders and files.'],
        ['--noreport', 'all', toggle('report', false), 'Leave that line out.'],
        ['-n', 'all', toggle('noColor'), 'Use no colour.'],
    ],
    'Terminal and files': [
        ['-C', 'tree', toggle('color'), 'Use colour, even in a pipe.'],
        ['-A', 'tree', toggle('ansiLines'), 'Draw connectors in VT100 line graphics.'],
        ['-S', 'tree', pick('charset', 'IBM437'), 'Draw connectors in code page 437.'],
        ['-o', 'tree', spec_text('output', 'FILE'), 'Write to FILE.'],
        ['-H', 'tree', html, 'Write an HTML page whose links start with BASE.'],
        ['-T', 'tree', spec_text('title', 'TITLE'), 'Set the title of that page.'],
        ['-R', 'tree', toggle('rerun'), 'With -L, write 00Tree.html in each folder at the last level.'],
        ['--nolinks', 'tree', toggle('links', false), 'Leave the links out of the page.'],
        ['--hintro', 'tree', spec_text('htmlIntro', 'FILE'), 'Start the page with FILE.'],
        ['--houtro', 'tree', spec_text('htmlOutro', 'FILE'), 'End the page with FILE.'],
        ['--fromfile', 'tree', toggle('fromFile'), 'Read paths from the named files; . is standard input.'],
        ['--fflinks', 'tree', toggle('fromFileLinks'), 'Read name -> target in those files as a link.'],
        ['--help', 'tree', toggle('help'), 'Show the help.'],
        ['--version', 'tree', toggle('version'), 'Show the version.'],
    ],
};
/** Every option, once. Tags, markers, flags, `--help` and docs/tags.md all come from here. */
const OPTION_TABLE = Object.entries(SECTIONS).map(([section, rows]) => ({
    section,
    specs: rows.map(([flags, scope, effect, help]) => ({
        flags: flags.split(' '),
        scope,
        help,
        ...effect,
    })),
}));

;// CONCATENATED MODULE: ./.cache/compiled/options/words.js

const CURLY_QUOTE = /[“”„‘’«»]/;
function curlyQuoteError(quote, place) {
    return new user_error_UserError(`Found the curly quote ${quote}, expected a straight one: ".`, place);
}
function shifted(place, columns) {
    return place && { ...place, column: place.column + columns };
}
/** Splits at spaces, as a shell does. A quote opens at the start of a word or after `=`. */
function splitWords(text, place) {
    const words = [];
    const word = /(?=\S)(-[\w-]+=)?(?:"([^"]*)"|'([^']*)')?(\S*)/g;
    for (const { 1: flag = '', 2: double, 3: single, 4: rest = '', index } of text.matchAll(word)) {
        const inQuotes = double ?? single;
        const first = inQuotes === undefined ? rest.charAt(0) : '';
        const quotePlace = shifted(place, index + flag.length);
        if (CURLY_QUOTE.test(first))
            throw curlyQuoteError(first, quotePlace);
        if (first === '"' || first === "'") {
            throw new user_error_UserError(`This quote is never closed. Add a ${first} after the value.`, quotePlace);
        }
        words.push({ text: flag + (inQuotes ?? '') + rest, place: shifted(place, index) });
    }
    return words;
}
/** The reverse of `splitWords`, for one word. */
function quoteWord(text) {
    if (!/\s/.test(text))
        return text;
    return text.includes('"') ? `'${text}'` : `"${text}"`;
}

;// CONCATENATED MODULE: ./.cache/compiled/options/tags.js





const SPECS = new Map(OPTION_TABLE.flatMap(({ specs }) => specs.flatMap((spec) => spec.flags.map((flag) => [flag, spec]))));
const LONG_FLAGS = [...SPECS.keys()].filter((flag) => flag.startsWith('--'));
function checkedTag(flag, attached, nextWord, otherFlags) {
    if (flag === '--profile')
        throw new user_error_UserError('`--profile` is for `print`. A marker names its profile as in `<!-- tree:docs -->`.');
    const negated = flag.startsWith('--no-');
    const spec = SPECS.get(negated ? flag.replace('no-', '') : flag);
    if (!spec || (negated && !spec.off)) {
        const known = negated
            ? LONG_FLAGS.filter((name) => SPECS.get(name)?.off).map((name) => name.replace('--', '--no-'))
            : [...LONG_FLAGS, ...otherFlags];
        const hint = flag.startsWith('--')
            ? nearMiss(flag, known, Infinity)
            : ' See `treekeeper --help`.';
        throw new user_error_UserError(`Unknown tag ${phrases_quoted(flag)}.${hint}`);
    }
    if (negated || spec.value === undefined) {
        if (attached === undefined)
            return { flag, spec, value: '', negated };
        throw new user_error_UserError(`${phrases_quoted(flag)} takes no value, found ${phrases_quoted(attached)}. Remove it.`);
    }
    const value = attached ?? (spec.optional ? '' : nextWord());
    const mayBeEmpty = flag === '--root' || spec.optional === true || attached === undefined;
    if (value === undefined || (value === '' && !mayBeEmpty)) {
        const joint = flag.startsWith('--') ? '=' : ' ';
        throw new user_error_UserError(`${phrases_quoted(flag)} needs a value: write ${phrases_quoted(flag + joint + spec.value)}.`);
    }
    try {
        spec.on(value, DEFAULTS);
    }
    catch (error) {
        throw error instanceof user_error_UserError
            ? new user_error_UserError(`Bad value for ${phrases_quoted(flag)}: ${error.message}.`)
            : error;
    }
    return { flag, spec, value, negated };
}
/** The flags in one word, each with the value attached to it: `-adL2` holds three. */
function flagsIn(word) {
    if (word.startsWith('--')) {
        const equals = word.indexOf('=');
        return [equals < 0 ? [word, undefined] : [word.slice(0, equals), word.slice(equals + 1)]];
    }
    const long = word.split('=', 1)[0] ?? '';
    if (long.length > 4 && SPECS.has(`-${long}`) && /[^acdfghilnpqrstuvx-]/.test(long)) {
        throw new user_error_UserError(`Unknown tag ${phrases_quoted(long)}. Did you mean ${phrases_quoted(`-${long}`)}?`);
    }
    return [...word.slice(1).matchAll(/L=?(\d+)|[^]/gu)].map(([letter, level]) => level === undefined ? [`-${letter}`, undefined] : ['-L', level]);
}
/** Reads tags as tree(1) reads its flags. `otherFlags` are the caller's own, for suggestions. */
function parseTags(words, problems, otherFlags = []) {
    const parsed = { tags: [], operands: [] };
    const rest = words.toReversed();
    for (let word = rest.pop(); word; word = rest.pop()) {
        const { text, place } = word;
        if (text === '--') {
            return { ...parsed, operands: [...parsed.operands, ...rest.reverse()] };
        }
        else if (/^[–—]-?[a-z]/i.test(text)) {
            const name = text.replace(/^.-?/, '');
            const meant = (SPECS.has(`--${name.split('=', 1).join()}`) || name.length > 4 ? '--' : '-') + name;
            const message = `Found a typographic dash in ${phrases_quoted(text)}, expected hyphens: ${phrases_quoted(meant)}.`;
            problems.push({ severity: 'error', message, place });
            // Read as meant, the tag takes its value, which would otherwise be a second error.
            rest.push({ text: meant, place });
        }
        else if (!text.startsWith('-') || text === '-') {
            parsed.operands.push(word);
        }
        else {
            attempt(problems, place, () => {
                for (const [flag, attached] of flagsIn(text)) {
                    parsed.tags.push({
                        ...checkedTag(flag, attached, () => rest.pop()?.text, otherFlags),
                        place,
                    });
                }
            });
        }
    }
    return parsed;
}
/** One value of a list may hold several words, as in `"-L 2"`; `"--root=My app"` is one. */
function wordsIn({ text, place }) {
    const trimmed = text.trim();
    const isOneWord = !/^[-–—]/.test(trimmed) || /^--[\w-]+=[^"'“‘]/.test(trimmed);
    return isOneWord ? [{ text: trimmed, place }] : splitWords(text, shifted(place, 1));
}
/** Reads a list that holds nothing but tags. */
function parseTagList(values, problems) {
    const words = values.flatMap((value) => attempt(problems, value.place, () => wordsIn(value)) ?? []);
    const { tags, operands } = parseTags(words, problems);
    for (const { text, place } of operands) {
        const message = `Found ${phrases_quoted(text)}, expected a tag such as \`--level=2\`.${nearMiss(`--${text}`, LONG_FLAGS, 2)}`;
        problems.push({ severity: 'error', message, place });
    }
    return tags;
}
/** Later tags win; tags that take a list add to it. */
function applyTags(defaults, tags) {
    const options = { ...defaults };
    for (const { spec, value, negated } of tags) {
        Object.assign(options, negated ? spec.off?.(options) : spec.on(value, options));
    }
    return options;
}
function tagsFromStrings(values, problems) {
    return parseTagList(values.map((text) => ({ text })), problems);
}

;// CONCATENATED MODULE: ./.cache/compiled/text/lines.js

const LINE_BREAK = /\r\n|\n|\r/;
/** The first or last line of a merge conflict. The `=======` between them could be an underline. */
const CONFLICT_EDGE = /^(?:<{7,}|>{7,})(?: |$)/;
function splitLines(text) {
    return text.split(text.includes('\r') ? LINE_BREAK : '\n');
}
/** Lines as one text, in which each ends with `\n`. */
function textOf(lines) {
    return lines.length === 0 ? '' : `${lines.join('\n')}\n`;
}
/** The reverse of `textOf`. */
function linesOf(text) {
    const lines = text.split('\n');
    lines.pop();
    return lines;
}
function lines_lineStart(text, offset) {
    let at = offset;
    while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r')
        at--;
    return at;
}
/** The offset of the line break after `offset`, or the end of the text. */
function lines_lineEnd(text, offset) {
    const lineBreak = /[\r\n]/g;
    lineBreak.lastIndex = offset;
    return lineBreak.exec(text)?.index ?? text.length;
}
/** The offset after the line break at `end`. */
function nextLineStart(text, end) {
    return end + (text.startsWith('\r\n', end) ? 2 : 1);
}
/** The line break in use at `offset`: the one that ends its line, else the file's first. */
function lineBreakAt(text, offset) {
    const end = lines_lineEnd(text, offset);
    return (LINE_BREAK.exec(text.slice(end, end + 2)) ?? LINE_BREAK.exec(text))?.[0] ?? '\n';
}
/** Turns offsets into places. It reads no further into the text than it has been asked about. */
function locator(file, text) {
    const starts = [0];
    const breaks = text.matchAll(new RegExp(LINE_BREAK, 'g'));
    return (offset) => {
        while ((starts.at(-1) ?? 0) <= offset) {
            const found = breaks.next();
            starts.push(found.done ? Infinity : found.value.index + found.value[0].length);
        }
        const line = firstIndexWhere(0, starts.length, (at) => (starts[at] ?? 0) > offset);
        return { file, line, column: offset - (starts[line - 1] ?? 0) + 1 };
    };
}
function isBlank(line) {
    return !/\S/.test(line);
}

;// CONCATENATED MODULE: ./.cache/compiled/limits.js
/** Bounds far above real use, so that no input can stall a run. docs/limits.md states them. */
const limits = {
    markdownBytes: 32 * 1024 * 1024,
    /** What is left of a Markdown file for remark once large trees are set aside. */
    parsedCharacters: 2 * 1024 * 1024,
    parsedListItems: 10_000,
    parsedLines: 50_000,
    /** Lines that go on with one list item or quote, up to the next blank one. */
    lazyLines: 2000,
    configBytes: 1024 * 1024,
    blocksInFile: 1000,
    markerLength: 4096,
    patterns: 10_000,
    patternLength: 1024,
    globstars: 4,
    /** Folders in a path that a pattern with three or more `**` may have to match. */
    depthForGlobstars: 32,
    /** All the wildcards of -P and -I together, or of one `.info` file. */
    wildcardCharacters: 16_384,
    /** Folders in a path, levels in a drawing, and lists or quotes around a line of Markdown. */
    depth: 256,
    symlinkHops: 40,
    historyCommits: 1000,
    /** GitHub cuts a README off after this many bytes. */
    renderedBytes: 500 * 1024,
    mermaidEdges: 500,
    mermaidCharacters: 50_000,
};

;// CONCATENATED MODULE: ./.cache/compiled/plugin/markers.js


const SPACE = String.raw `[^\S\r\n]`;
// The word comes first and its lead in a lookbehind, because a search for a literal is much faster.
const START = new RegExp(String.raw `tree(?<=((<!---?|\{${SPACE}{0,9}/\*)${SPACE}{0,99}(/${SPACE}{0,9})?)tree)(?=[\s:]|---?>|\*/|$)`, 'gi');
const CONTAINER = /^(?:[\s>]|[-*+]\s|\d{1,9}[.)]\s)*$/;
function hasCandidates(text) {
    return text.search(START) >= 0;
}
function findCandidates(text) {
    const candidates = [];
    let [lineStart, lineEnd] = [0, -1];
    for (const { 1: lead = '', 2: opening, 3: slash, index } of text.matchAll(START)) {
        const offset = index - lead.length;
        // Many on one line must not each measure it again.
        if (offset > lineEnd)
            [lineStart, lineEnd] = [lines_lineStart(text, offset), lines_lineEnd(text, offset)];
        const mdx = opening?.startsWith('{') ?? false;
        const start = index + 'tree'.length;
        const rest = text.slice(start, Math.min(lineEnd, start + limits.markerLength));
        const end = (mdx ? /\*\/\s{0,9}\}/ : /---?>/).exec(rest);
        const inner = rest.slice(0, end?.index);
        const [named = '', gap, profile] = /^\s*:(\s*)([^\s]*)/.exec(inner) ?? [];
        candidates.push({
            closes: slash !== undefined,
            mdx,
            offset,
            lineStart,
            lineEnd,
            profile,
            spacedProfile: Boolean(gap),
            words: inner.slice(named.length),
            wordsOffset: start + named.length,
            terminated: end !== null,
            continuesAsMarker: !end && /^\s*(?:\.\.?\/|--?[a-z]|-->)/i.test(text.slice(lineEnd, lineEnd + 200)),
            alone: offset - lineStart < limits.markerLength &&
                CONTAINER.test(text.slice(lineStart, offset)) &&
                (!end || rest.slice(end.index + end[0].length).trim() === ''),
        });
    }
    return candidates;
}
function closerFor({ mdx }) {
    return mdx ? '{/* /tree */}' : '<!-- /tree -->';
}
/** Whether an opener is meant for us, unlike `<!-- tree of life -->`. */
function isMeant({ profile, spacedProfile, words, terminated, continuesAsMarker }, isFolder) {
    if (profile && !spacedProfile)
        return true;
    const [first, second] = words.trim().split(/\s+/).filter(Boolean);
    if (first === undefined)
        return terminated || Boolean(profile) || continuesAsMarker;
    const isTag = (word = '') => /^(?:--?|[–—]-?)[a-z]/i.test(word);
    const isPath = /^["'“‘]|^\.(?!\.\.)|\//.test(first) && !first.includes('://');
    return (isTag(first) ||
        isPath ||
        isTag(second) ||
        /\s(?:\.\.?\/|--[a-z])/.test(words) ||
        (second === undefined && terminated && isFolder(first)));
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/document.js


function isMdxPath(path) {
    return /\.mdx$/i.test(path);
}
function documentOf(path, text) {
    return {
        path,
        text,
        isMdx: isMdxPath(path),
        candidates: findCandidates(text),
        placeAt: locator(path, text),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/graft.js
function rangeOf({ position }) {
    const [start, end] = [position?.start.offset, position?.end.offset];
    return start === undefined || end === undefined ? undefined : { start, end };
}
function touching(nodes, { start, end }) {
    return nodes.filter((node) => {
        const range = rangeOf(node);
        return range !== undefined && range.start <= end && range.end >= start;
    });
}
function covering(range, nodes) {
    return nodes
        .flatMap((node) => rangeOf(node) ?? [])
        .reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }), {
        start: range.start,
        end: range.end,
    });
}
/** New nodes have no place in the file that was read. */
function forgetPositions(node) {
    delete node.position;
    if ('children' in node)
        node.children.forEach(forgetPositions);
}
/**
 * Puts the effect of `splices` into `root`, taking nodes from `updated`, the parse of the spliced
 * text. Only the top-level nodes that a splice touches are replaced, so the work of other plugins stays.
 */
function graft(root, updated, splices) {
    const growth = ({ start, end, text }) => text.length - (end - start);
    const shift = (offset, isEnd) => splices.reduce((sum, splice) => sum + (splice.start < offset || (isEnd && splice.start === offset) ? growth(splice) : 0), offset);
    // Two splices can touch one node, such as a list; they are then grafted together.
    const regions = [];
    for (const splice of splices) {
        const region = covering(splice, touching(root.children, splice));
        const previous = regions.at(-1);
        if (previous && region.start <= previous.end)
            previous.end = region.end;
        else
            regions.push(region);
    }
    for (const region of regions) {
        const old = touching(root.children, region);
        const [first, last] = [old[0], old.at(-1)];
        if (!first || !last)
            continue;
        const fresh = touching(updated.children, {
            start: shift(region.start, false),
            end: shift(region.end, true),
        }).map((node) => structuredClone(node));
        fresh.forEach(forgetPositions);
        const at = root.children.indexOf(first);
        const after = root.children.slice(root.children.indexOf(last) + 1);
        root.children = root.children.slice(0, at).concat(fresh, after);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/memoize.js
/** Wraps `compute` so that it runs once for each key. */
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Wraps `compute` so that it runs on first use, and only then. */
function lazy(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}

;// CONCATENATED MODULE: ./.cache/compiled/format/connectors.js

function drawn(bar, tee, corner) {
    const [a, b, c] = [bar, tee, corner].map((piece) => `${strayBytes(piece)} `);
    return { bar: a, gap: '    ', tee: b, corner: c, braces: [' [ ', ' [ ', ' [ ', ' [ '] };
}
const ASCII = drawn('|  ', '|--', '`--');
const UNICODE = {
    bar: '│   ',
    gap: '    ',
    tee: '├── ',
    corner: '└── ',
    braces: [' { ', ' ⎧ ', ' ⎨ ', ' ⎩ '],
};
const VT100 = drawn('x  ', 'tqq', 'mqq');
const UTF8_NAME = /^utf-?8$/i;
const LEGACY = [
    [
        /^(iso[-_]8859-[137](:\d+)?|latin[13]|l[13]|greek8?|(ibm|cp)819)$/i,
        drawn('|  ', '|--', '&middot;--'),
    ],
    [/^(shift_jis|ms_kanji|csshiftjis)$/i, drawn('\x84\xa0 ', '\x84\xa5', '\x84\xa4')],
    [/^(euc-jp|cseucpkdfmtjapanese)$/i, drawn('\xa8\xa2 ', '\xa8\xa7', '\xa8\xa6')],
    [/^(cs)?euc-?kr$/i, drawn('\xa6\xa2 ', '\xa6\xa7', '\xa6\xa6')],
    [/^(cs)?iso-?2022-?jp(-?2)?$/i, drawn('\x1b$B("\x1b(B ', "\x1b$B('\x1b(B", '\x1b$B(&\x1b(B')],
    [/^(ibm|cp)?(437|85[0-27]|86[0359])$/i, drawn('\xb3  ', '\xc3\xc4\xc4', '\xc0\xc4\xc4')],
    [/^(cs)?gb2312$/i, drawn('\xa9\xa6 ', '\xa9\xc0', '\xa9\xb8')],
    [/^(cs)?big5$/i, drawn('\xa2x ', '\xa2u', '\xa2|')],
    [/^(cs)?koi8-?[ru]$/i, drawn('\x81  ', '\x86\x80\x80', '\x84\x80\x80')],
];
/** Whether connectors in this character set would not be UTF-8 text. */
function isLegacyCharset(name) {
    return LEGACY.some(([names]) => names.test(name));
}
/** Like tree, falls back to ASCII for a character set that it does not know. */
function connectorsFor({ charset, dialect, ansiLines }) {
    const inCharset = charset === undefined || UTF8_NAME.test(charset)
        ? { ...UNICODE, bar: dialect === 'tree' ? '│\u00a0\u00a0 ' : UNICODE.bar }
        : (LEGACY.find(([names]) => names.test(charset))?.[1] ?? ASCII);
    return ansiLines ? { ...VT100, braces: inCharset.braces } : inCharset;
}

;// CONCATENATED MODULE: ./.cache/compiled/options/scope.js



function scopeOf({ flag, value, spec }) {
    if (flag === '--sort' && value.endsWith('time'))
        return 'disk';
    if (flag === '--charset' && isLegacyCharset(value))
        return 'tree';
    return spec.scope;
}
function refusal(scope, use, options) {
    if (use === 'tree') {
        return scope === 'docs'
            ? 'is for blocks and `treekeeper print`, not for `treekeeper tree`'
            : undefined;
    }
    if (scope === 'tree')
        return 'is for a terminal or a file, so it works only in `treekeeper tree`';
    if (scope === 'disk' && (use === 'block' || options.source !== 'disk')) {
        return 'would differ on every checkout, so it works only in `treekeeper print --source=disk` and `treekeeper tree`';
    }
    return undefined;
}
/** An error for each tag that cannot work where it is used. */
function misplacedTags(tags, use, options) {
    return tags.flatMap((tag) => {
        const scope = scopeOf(tag);
        const reason = tag.negated ? undefined : refusal(scope, use, options);
        if (reason === undefined)
            return [];
        const written = scope === tag.spec.scope ? tag.flag : `${tag.flag}=${tag.value}`;
        return {
            severity: 'error',
            message: `${phrases_quoted(written)} ${reason}. Remove it here.`,
            place: tag.place,
        };
    });
}
/** Whether the options ask for what only the disk knows, rather than git's view of it. */
function needsRealDisk(options) {
    const { source, owner, group, inodes, device, followLinks, oneFileSystem, sort } = options;
    const byDisk = sort === 'none' || sort === 'mtime' || sort === 'ctime';
    return (source === 'disk' &&
        (showsDate(options) ||
            owner ||
            group ||
            inodes ||
            device ||
            followLinks ||
            oneFileSystem ||
            byDisk));
}

;// CONCATENATED MODULE: ./.cache/compiled/text/paths.js
// Paths inside a repository use `/` on every system, and the root is the empty string.
function childPath(folder, name) {
    return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** The name without its last extension. A dotfile's leading dot starts no extension. */
function stemOf(name) {
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(0, dot) : name;
}
function withoutExtension(path) {
    return childPath(parentOf(path), stemOf(baseName(path)));
}
function isInside(folder, path) {
    return folder === '' ? path !== '' : path.startsWith(folder) && path[folder.length] === '/';
}
/** Whether a relative path leaves its folder. A drive letter does, and a name such as `..data` does not. */
function paths_leadsOut(path) {
    return /^(?:\.\.(?:\/|$)|[a-z]:\/)/i.test(path);
}
/** `path` as seen from a folder that holds it. */
function pathBelow(folder, path) {
    return folder === '' ? path : path.slice(folder.length + 1);
}
/** `folder`, then each folder above it, ending with the root. */
function foldersUpFrom(folder) {
    return folder === '' ? [''] : [folder, ...foldersUpFrom(parentOf(folder))];
}
/** The way from one folder to any path, with `..` where needed; empty when they are the same. */
function relativePath(folder, path) {
    const from = folder === '' ? [] : folder.split('/');
    const to = path === '' ? [] : path.split('/');
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared])
        shared++;
    return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

;// CONCATENATED MODULE: ./.cache/compiled/source/source.js
const ROOT = { name: '', path: '', kind: 'folder' };
/** Metadata as git knows it, which is the same on every machine. */
function portableMetadata(kind, executable, size) {
    const mode = kind === 'link' ? 0o777 : kind === 'folder' || executable ? 0o755 : 0o644;
    return {
        kind,
        mode,
        size: kind === 'folder' ? 0 : size,
        uid: 0,
        gid: 0,
        mtime: 0,
        ctime: 0,
        inode: 0,
        device: 0,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/source/lookup.js








/** By the function that lists, so that a source and its wrappers share one. */
const indexes = new WeakMap();
function indexOf({ list }) {
    const known = indexes.get(list);
    if (known)
        return known;
    const index = memoize((folder) => {
        const byName = new Map();
        for (const entry of list(folder) ?? []) {
            byName.set(entry.name, entry);
            if (!byName.has(composed(entry.name)))
                byName.set(composed(entry.name), entry);
        }
        return byName;
    });
    indexes.set(list, index);
    return index;
}
/** The entry of a folder that has this name, however its accents are stored. */
function findChild(source, folder, name) {
    const byName = indexOf(source)(folder);
    return byName.get(name) ?? byName.get(composed(name));
}
/** The entries of the folder at `path`; none if there is no such folder. Symlinks are not followed. */
function entriesIn(source, path) {
    return (findEntry(source, path)?.kind === 'folder' && source.list(path)) || [];
}
/** The entry at `path` below `folder`. Symlinks are not followed. */
function findEntry(source, path, folder = '') {
    let entry = { ...ROOT, path: folder };
    for (const name of path === '' ? [] : path.split('/')) {
        entry = entry?.kind === 'folder' ? findChild(source, entry.path, name) : undefined;
    }
    return entry;
}
/**
 * Where `path` leads from `folder`, through `..` and symlinks; nothing if it does not exist.
 * Every path that a block reads from comes through here, so none can leave the repository.
 */
function resolveInside(source, folder, path) {
    const refuse = (how) => new user_error_UserError(`${phrases_quoted(path)} leads ${how}. Name a path among the repository's own files.`);
    const pending = path.split('/').reverse();
    let entry = path.startsWith('/')
        ? ROOT
        : (findEntry(source, folder) ?? { ...ROOT, path: folder });
    let hops = 0;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
        if (entry?.kind !== 'folder')
            return undefined;
        if (name === '' || name === '.')
            continue;
        if (name.toLowerCase() === '.git')
            throw refuse('into .git');
        if (name === '..') {
            if (entry.path === '')
                throw refuse(`out of the repository${hops > 0 ? ' through a symlink' : ''}`);
            entry = findEntry(source, parentOf(entry.path));
            continue;
        }
        const child = findChild(source, entry.path, name);
        if (child?.kind !== 'link') {
            entry = child;
            continue;
        }
        const target = source.target(child);
        if (/^([/\\]|[a-z]:)/i.test(target))
            throw refuse('out of the repository through a symlink');
        if (++hops > limits.symlinkHops)
            throw refuse('into a loop of symlinks');
        append(pending, target.split('/').reverse());
    }
    return entry;
}
/** The bytes of a settings file such as `.treeignore`, if there is one at `path`. */
function readInside(source, folder, path) {
    const entry = resolveInside(source, folder, path);
    return entry?.kind === 'file' ? source.read(entry, limits.configBytes) : undefined;
}
/** Every entry below `folder`, without what `skips` names and what is inside that. */
function entriesBelow(source, folder, skips = () => false) {
    const found = [];
    const pending = [folder];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        for (const entry of source.list(next) ?? []) {
            if (entry.name === '.git' || skips(entry))
                continue;
            found.push(entry);
            if (entry.kind === 'folder')
                pending.push(entry.path);
        }
    }
    return found;
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(298);
;// CONCATENATED MODULE: ./.cache/compiled/select/rules.js






function globstarsIn(pattern) {
    return pattern.split(/\*{2,}\//).length - 1;
}
/** Returns the pattern, unless matching it could stall a run. */
function refuseCostlyPattern(pattern) {
    if (pattern.length > limits.patternLength) {
        throw new user_error_UserError(`This pattern has ${pattern.length} characters; the limit is ${limits.patternLength}. Shorten it.`);
    }
    if (globstarsIn(pattern) > limits.globstars) {
        throw new user_error_UserError(`${phrases_quoted(pattern)} has more than ${limits.globstars} \`**/\`, which is the limit. Remove some.`);
    }
    return pattern;
}
/** Applies patterns in gitignore syntax, asking `ignore` about every path. */
function plainRules(patterns) {
    const create = () => ignore({ ignorecase: false, allowRelativePaths: true });
    const compiled = create().add(patterns);
    // Each `**/` multiplies the time of a match by the depth of the path.
    const backtracks = patterns.find((pattern) => globstarsIn(pattern) > 2);
    // `ignore` hides all that is inside a hidden folder. Our walks decide that for themselves,
    // so the folders above the path are shown again by a last pattern for each level.
    const atDepth = memoize((depth) => create()
        .add(compiled)
        .add(Array.from({ length: depth }, (_, level) => `!/${'*/'.repeat(level + 1)}`)));
    return (path, _name, isFolder) => {
        const depth = path.split('/').length - 1;
        if (backtracks && depth > limits.depthForGlobstars) {
            throw new user_error_UserError(`${phrases_quoted(path)} is more than ${limits.depthForGlobstars} folders deep, which is the limit for a pattern with as many \`**/\` as ${phrases_quoted(backtracks)}. Simplify that, or set \`--level\`.`);
        }
        const { ignored, unignored } = atDepth(depth).test(isFolder ? `${path}/` : path);
        return ignored ? 'hide' : unignored ? 'show' : undefined;
    };
}
/** A regular expression for text that the name of every match must hold; empty if the pattern promises none. */
function requiredText(pattern) {
    if (/[[\\]/.test(pattern.slice(0, pattern.lastIndexOf('/', pattern.length - 2) + 1)))
        return '';
    const last = pattern.replace(/^!/, '').trimEnd().split('/').findLast(Boolean) ?? '';
    const runs = (last.split(/[[\\]/, 1)[0] ?? '').split(/[^\w.-]/);
    const text = runs.reduce((longest, run) => (run.length > longest.length ? run : longest), '');
    const isWholeName = text !== '' && text === last && pattern === pattern.trimEnd();
    const escaped = text.replaceAll('.', '\\.');
    return isWholeName ? `^${escaped}$` : escaped;
}
/**
 * The same verdicts as `plainRules`, but a name that no pattern could match is never asked about.
 * `respell` puts paths in the spelling of the patterns.
 */
function compileRules(patterns, respell = (text) => text) {
    if (patterns.length === 0)
        return () => undefined;
    const rules = lazy(() => plainRules(patterns));
    // Respelling changes only what is not ASCII.
    const couldMatch = new RegExp([...patterns.map(requiredText), NON_ASCII.source].join('|'));
    return (path, name, isFolder) => couldMatch.test(name) ? rules()(respell(path), name, isFolder) : undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/select/gitignore.js







function compile({ file, folder, bytes }) {
    const lines = decodeBytes(bytes)
        .replace(/^\ufeff/, '')
        .split(/\r?\n/);
    const patterns = lines.flatMap((line, index) => {
        if (line.trim() === '' || line.startsWith('#'))
            return [];
        const place = { file, line: index + 1, column: 1 };
        // Git matches bytes, so `?` is one byte of a name, not one character.
        return byteString(placing(place, () => refuseCostlyPattern(line)));
    });
    return { folder, rules: compileRules(patterns, byteString) };
}
/**
 * Whether the `.gitignore` files of `source` cover an entry itself: the nearest file with a
 * matching pattern decides. `fallbacks` are asked last, as git asks `info/exclude`.
 */
function gitignoreTest(source, fallbacks = []) {
    const last = fallbacks.map(compile).reverse();
    const levelsIn = memoize((folder) => {
        const above = folder === '' ? last : levelsIn(parentOf(folder));
        const entry = findChild(source, folder, '.gitignore');
        // Git does not follow a `.gitignore` that is a symlink either.
        const bytes = entry?.kind === 'file' ? source.read(entry, limits.configBytes) : undefined;
        return bytes
            ? [compile({ file: childPath(folder, '.gitignore'), folder, bytes }), ...above]
            : above;
    });
    return ({ path, name, kind }) => {
        for (const { folder, rules } of levelsIn(parentOf(path))) {
            const verdict = rules(pathBelow(folder, path), name, kind === 'folder');
            if (verdict)
                return verdict === 'hide';
        }
        return false;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/text/encoding.js




const BOM = '\ufeff';
function detect(bytes) {
    if (bytes.length < 2 || bytes.length % 2 === 1)
        return 'utf8';
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf16be';
    // Without a BOM, UTF-16 shows in the zero that pads each ASCII character.
    if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0)
        return 'utf16le';
    if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0)
        return 'utf16be';
    return 'utf8';
}
/** Decodes a file so that `encodeFile` gives back the same bytes, whatever they are. */
function decodeFile(bytes) {
    const name = detect(bytes);
    const whole = name === 'utf8'
        ? decodeBytes(bytes)
        : (name === 'utf16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    const bom = whole.startsWith(BOM);
    return { text: bom ? whole.slice(1) : whole, encoding: { name, bom } };
}
function encodeFile(text, { name, bom }) {
    const whole = bom ? BOM + text : text;
    if (name === 'utf8')
        return encodeBytes(whole);
    const bytes = Buffer.from(whole, 'utf16le');
    return name === 'utf16be' ? bytes.swap16() : bytes;
}
function refuseLargeFile(file, size, most) {
    if (size <= most)
        return;
    throw new user_error_UserError(`The file has ${size} bytes; the limit is ${most / 2 ** 20} MiB. Make it smaller or leave it out.`, startOf(file));
}
/** The lines of a `.treeignore` or `.info` file. Only comments may be in a legacy code page. */
function decodeSettingsLines(file, bytes) {
    refuseLargeFile(file, bytes.length, limits.configBytes);
    const { text } = decodeFile(bytes);
    if (text.includes('\0')) {
        throw new user_error_UserError('Found a zero byte, so this is not UTF-8 or UTF-16 text. Save the file as UTF-8.', locator(file, text)(text.indexOf('\0')));
    }
    const lines = splitLines(text);
    lines.forEach((line, index) => {
        if (CONFLICT_EDGE.test(line)) {
            const place = { file, line: index + 1, column: 1 };
            throw new user_error_UserError('Found a merge conflict. Resolve it, and remove its markers.', place);
        }
        const at = line.search(STRAY_BYTE);
        if (at < 0 || line.trimStart().startsWith('#'))
            return;
        const byte = (line.charCodeAt(at) & 0xff).toString(16).toUpperCase();
        throw new user_error_UserError(`Found the byte 0x${byte}, which is not UTF-8; the file seems to be in a legacy code page. Save it as UTF-8.`, { file, line: index + 1, column: at + 1 });
    });
    return lines;
}

;// CONCATENATED MODULE: ./.cache/compiled/select/wildcard.js



function classTest(body, negated) {
    const ranges = [...body.matchAll(/\\?([^])(?:-\\?([^]))?/g)].map(([, low = '', high = low]) => [low, high]);
    return (byte) => ranges.some(([low, high]) => low <= byte && byte <= high) !== negated;
}
/** Nothing for a malformed alternative. */
function wildcard_compile(alternative) {
    const foldersOnly = alternative.endsWith('/');
    const body = foldersOnly ? alternative.slice(0, -1) : alternative;
    const steps = [];
    for (const token of body.matchAll(/\*{2,}\/?|\[(\^?)((?:\\[^]|[^\]\\])*)\]|\\[^]?|[^]/g)) {
        const [text, caret, members] = token;
        if (text === '[' || members?.endsWith('-'))
            return undefined;
        if (members !== undefined)
            steps.push(classTest(members, caret === '^'));
        else if (text === '*')
            steps.push('*');
        else if (text === '?')
            steps.push(() => true);
        else if (!text.startsWith('**'))
            steps.push((byte) => text !== '\\' && byte === text.at(-1));
        else if (!text.endsWith('/'))
            steps.push('**');
        else if (body[token.index - 1] === '/')
            steps.push('**/');
        else
            steps.push('**', (byte) => byte === '/');
    }
    return { steps, foldersOnly };
}
function matches(steps, text) {
    let reached = [0];
    for (const step of steps) {
        const next = [];
        for (const start of reached) {
            if (typeof step === 'function') {
                if (start < text.length && step(text.charAt(start)))
                    next.push(start + 1);
                continue;
            }
            // A star that began earlier has already covered this stretch.
            if (start <= (next.at(-1) ?? -1))
                continue;
            for (let end = start; end <= text.length; end++) {
                if (step !== '**/' || end === start || text[end - 1] === '/')
                    next.push(end);
                if (step === '*' && text[end] === '/')
                    break;
            }
        }
        if (next.length === 0)
            return false;
        reached = next;
    }
    return reached.at(-1) === text.length;
}
/** Whether any pattern matches. As in tree, a malformed pattern matches everything. */
function compileWildcards(patterns, ignoreCase = false) {
    const fold = (text) => ignoreCase
        ? byteString(text).replace(/[A-Z]/g, (letter) => letter.toLowerCase())
        : byteString(text);
    const alternatives = patterns.flatMap((pattern) => {
        const parts = fold(pattern).split('|');
        return parts.map((part) => (part === '' && parts.length > 1 ? undefined : wildcard_compile(part)));
    });
    if (alternatives.length === 0)
        return () => false;
    return (text, isFolder) => {
        const folded = fold(text);
        return alternatives.some((one) => !one || ((isFolder || !one.foldersOnly) && matches(one.steps, folded)));
    };
}
function isMalformedWildcard(pattern) {
    return pattern.split('|').some((part) => part === '' || !wildcard_compile(part));
}
/** Every wildcard is tried on every name, so their total length bounds the time. */
function refuseCostlyWildcards(patterns, place) {
    const length = patterns.join('').length;
    if (length <= limits.wildcardCharacters)
        return;
    throw new user_error_UserError(`These wildcards have ${length} characters in all; the limit is ${limits.wildcardCharacters}. Join some, or use plain paths.`, place);
}

;// CONCATENATED MODULE: ./.cache/compiled/select/info.js











/** `strict` refuses what tree passes over in silence, such as a comment indented with spaces. */
function parseInfo(file, bytes, strict) {
    const described = [];
    let comment = [];
    decodeSettingsLines(file, bytes).forEach((line, index) => {
        const place = { file, line: index + 1, column: 1 };
        if (line.startsWith('#') || isBlank(line))
            return;
        if (line.startsWith('\t')) {
            comment.push(strict ? line.trim() : line.slice(1));
            return;
        }
        if (strict && /^\s/.test(line)) {
            throw new user_error_UserError(`Found a space before ${phrases_quoted(line.trim())}, expected a tab before a comment, or nothing before a pattern.`, place);
        }
        if (described.length >= limits.patterns || line.length > limits.patternLength) {
            throw new user_error_UserError(`The limit is ${limits.patterns} patterns of ${limits.patternLength} characters. Split or shorten them.`, place);
        }
        if (comment.length > 0)
            comment = [];
        described.push({ pattern: composed(line.trim()), comment });
    });
    return described.filter(({ comment: lines }) => lines.length > 0);
}
/** Patterns are paths from the file's folder, and the first that matches wins. */
function info_compile({ file, folder, bytes }, strict) {
    const rules = parseInfo(file, bytes, strict).map(({ pattern, comment }, order) => {
        const anchored = pattern.replace(/(^|\|)(?:\.?\/)?/g, '$1/');
        const isWildcard = /[*?[|\\]/.test(pattern) && !isMalformedWildcard(pattern);
        return {
            order,
            comment,
            anchored,
            wildcard: isWildcard ? compileWildcards([anchored]) : undefined,
        };
    });
    // Most patterns are plain paths; looking those up keeps a long file from costing its square.
    const literals = groupBy(rules, ({ anchored }) => anchored);
    const wildcards = rules.filter(({ wildcard }) => wildcard);
    refuseCostlyWildcards(wildcards.map(({ anchored }) => anchored), startOf(file));
    return (entry) => {
        const path = `/${composed(pathBelow(folder, entry.path))}`;
        const isFolder = entry.kind === 'folder';
        const found = [
            ...(isFolder ? [path, `${path}/`] : [path]).flatMap((key) => literals.get(key) ?? []),
            ...wildcards.filter(({ wildcard }) => wildcard?.(path, isFolder)),
        ];
        return found.sort((a, b) => a.order - b.order)[0]?.comment;
    };
}
/** Comments from the `.info` files of `source`, the nearest first, then from `fallbacks`. */
function infoLookup(source, fallbacks, strict) {
    const last = fallbacks.map((file) => info_compile(file, strict)).reverse();
    const lookupsIn = memoize((folder) => {
        const above = folder === '' ? last : lookupsIn(parentOf(folder));
        const entry = findChild(source, folder, '.info');
        const bytes = entry &&
            (strict ? readInside(source, folder, '.info') : source.read(entry, limits.configBytes));
        return bytes
            ? [info_compile({ file: childPath(folder, '.info'), folder, bytes }, strict), ...above]
            : above;
    });
    return (entry) => {
        for (const lookup of lookupsIn(parentOf(entry.path))) {
            const comment = lookup(entry);
            if (comment)
                return comment;
        }
        return undefined;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/select/patterns.js



/** A `.treeignore` pattern in gitignore syntax. */
function translate(pattern) {
    const sign = pattern.startsWith('!') ? '!' : '';
    const body = composed(pattern.slice(sign.length)).replace(/^\.\//, '/');
    if (body === '' || body === '/')
        return [];
    // Unlike git, a slash in the middle does not anchor a pattern.
    const placed = body.startsWith('/') || body.startsWith('**/') ? body : `**/${body}`;
    // `[id]` is as often a folder's name as a class of characters.
    const literal = placed.replace(/\\.|\[/g, (found) => (found === '[' ? '\\[' : found));
    return [...new Set([placed, literal])].map((variant) => sign + variant);
}
/** Judges entries by `.treeignore` patterns that are anchored at `folder`. */
function patternTest(folder, patterns) {
    const rules = compileRules(patterns.flatMap(translate), composed);
    return ({ path, name, kind }) => rules(pathBelow(folder, path), name, kind === 'folder');
}

;// CONCATENATED MODULE: ./.cache/compiled/source/renames.js


/** A folder went where at least half of its files went, with their paths in it intact. */
function folderDestination(folder, moves) {
    const votes = moves.flatMap(([from, to]) => {
        const below = pathBelow(folder, from);
        const kept = below.includes('/') ? `/${parentOf(below)}` : '';
        return to !== undefined && parentOf(to).endsWith(kept)
            ? parentOf(to).slice(0, parentOf(to).length - kept.length)
            : [];
    });
    const winner = commonest(votes);
    return winner && votes.filter((vote) => vote === winner).length * 2 >= moves.length
        ? winner
        : undefined;
}
/** Follows each chain of renames to its end. */
function traceRenames(history) {
    const files = new Map();
    const folders = new Map();
    const arrivals = new Map();
    for (let time = history.length - 1; time >= 0; time--) {
        const moves = [];
        for (const { from, to } of history[time] ?? []) {
            if (to !== undefined && !arrivals.has(to))
                arrivals.set(to, time);
            const later = to === undefined ? undefined : files.get(to);
            if (from !== undefined)
                moves.push([from, later ? later.to : to]);
        }
        for (const [from, to] of moves)
            if (!files.has(from))
                files.set(from, { time, to });
        const leaving = moves.flatMap((move) => foldersUpFrom(parentOf(move[0])).flatMap((folder) => folder === '' || folders.has(folder) ? [] : { folder, move }));
        for (const [folder, left] of groupBy(leaving, (one) => one.folder))
            folders.set(folder, {
                time,
                to: folderDestination(folder, left.map(({ move }) => move)),
            });
    }
    const stems = [...files]
        .reverse()
        .map(([path, departure]) => [withoutExtension(path), { ...departure, byStem: true }]);
    return { departures: new Map([...stems, ...folders, ...files]), arrivals };
}

;// CONCATENATED MODULE: ./.cache/compiled/config/syntax.js



/** The name and the `=` of a line that is an assignment. `year=2024/` is a pattern. */
function assignmentHead(line) {
    const [head, name = '', before] = /^\s*(\w+)(\s*)=/.exec(line) ?? [];
    if (head === undefined)
        return undefined;
    const after = line.charAt(head.length);
    const assigns = /^(tags$|tree)/i.test(name) || before !== '' || /[\s["]/.test(after) || CURLY_QUOTE.test(after);
    return assigns ? { name, length: head.length } : undefined;
}
/** Drops the space around a pattern, but for one that a backslash protects. */
function trimPattern(text) {
    const trimmed = text.trim();
    let backslashes = 0;
    while (trimmed[trimmed.length - 1 - backslashes] === '\\')
        backslashes++;
    return backslashes % 2 === 1 && text.trimStart()[trimmed.length] === ' '
        ? `${trimmed} `
        : trimmed;
}
function isSkipped(line) {
    return /^\s*(#|$)/.test(line);
}
function unexpected(found, expected, name, place) {
    const first = found.charAt(0);
    if (CURLY_QUOTE.test(first))
        return curlyQuoteError(first, place);
    if (first === '#')
        return new user_error_UserError('A comment must stand on a line of its own. Move it there.', place);
    if (found === '"')
        return new user_error_UserError('This quote is never closed. Add a " after the value.', place);
    const wanted = {
        bracket: `a list: \`${name} = ["…"]\``,
        value: 'a value in double quotes, or `]`',
        comma: '`,` or `]`',
        nothing: 'the end of the line after `]`',
    };
    return new user_error_UserError(`Found ${phrases_quoted(found)}, expected ${wanted[expected]}.`, place);
}
/** Reads the list that starts at `column` of line `first`, and says at which line to go on. */
function readList(lines, first, column, name, problems) {
    const values = [];
    let expected = 'bracket';
    let index = first;
    const known = problems.length;
    for (; index < lines.length && expected !== 'nothing'; index++) {
        const line = lines[index] ?? '';
        if (index > first && isSkipped(line))
            continue;
        if (index > first && (assignmentHead(line) || (expected === 'bracket' && !/^\s*\[/.test(line))))
            break;
        const from = index === first ? column : 0;
        const read = attempt(problems, undefined, () => {
            for (const token of line.slice(from).matchAll(/"((?:[^"\\]|\\.)*)"|["[\],]|[^\s"[\],]+/g)) {
                const [found, value] = token;
                const place = { file: name.place.file, line: index + 1, column: from + token.index + 1 };
                if (expected === 'bracket' && found === '[')
                    expected = 'value';
                else if (expected === 'comma' && found === ',')
                    expected = 'value';
                else if ((expected === 'value' || expected === 'comma') && found === ']')
                    expected = 'nothing';
                else if (expected === 'value' && value !== undefined) {
                    values.push({ text: value.replaceAll('\\"', '"'), place });
                    expected = 'comma';
                }
                else {
                    const curly = found === '"' ? CURLY_QUOTE.exec(line.slice(from + token.index)) : null;
                    if (curly)
                        throw curlyQuoteError(curly[0], { ...place, column: place.column + curly.index });
                    throw unexpected(found, expected, name.text, place);
                }
            }
            return true;
        });
        // After a mistake, pick the list up again on the next line, so that one slip is one error.
        if (!read)
            expected =
                expected === 'bracket' || line.lastIndexOf(']') > line.lastIndexOf('"')
                    ? 'nothing'
                    : 'value';
    }
    if (expected !== 'nothing') {
        const message = expected === 'bracket'
            ? `Found nothing after \`=\`, expected a list: \`${name.text} = ["…"]\`.`
            : `The list of ${phrases_quoted(name.text)} is never closed. Add \`]\` after its last value.`;
        // What follows an unclosed list was not meant to be in it, so its errors would mislead.
        problems.splice(known + 1);
        problems.splice(known, 0, { severity: 'error', message, place: name.place });
    }
    return { values, next: index };
}
/** What else a line that the format calls a pattern may have been meant as. */
function doubtAbout(line) {
    if (/^\s*(?:tree|tags)[^[\]/*]{0,99}\[\s*(?:"|$)/i.test(line))
        return 'To assign a list, write `tree_docs = ["…"]`.';
    return /\s#\s/.test(line) ? 'A comment must stand on a line of its own.' : undefined;
}
/** Splits a `.treeignore` into its patterns and assignments. */
function parseStatements(file, lines, problems) {
    const statements = { patterns: [], assignments: [] };
    for (let index = 0; index < lines.length;) {
        const line = lines[index] ?? '';
        const place = { file, line: index + 1, column: line.search(/\S/) + 1 };
        const head = assignmentHead(line);
        if (head) {
            const name = { text: head.name, place };
            const { values, next } = readList(lines, index, head.length, name, problems);
            statements.assignments.push({ name, values });
            index = next;
            continue;
        }
        if (/^\s*[\w.-]+\s*=\s*\[\s*("|$)/.test(line)) {
            const message = `Found ${phrases_quoted(line.split('=', 1).join().trim())} before \`=\`, expected a name of letters, digits and underscores, such as \`tree_docs\`.`;
            problems.push({ severity: 'error', message, place });
        }
        else if (!isSkipped(line)) {
            statements.patterns.push({ text: trimPattern(line), place });
            const doubt = doubtAbout(line);
            if (doubt)
                problems.push({
                    severity: 'warning',
                    message: `${phrases_quoted(line.trim())} is read as a pattern. ${doubt}`,
                    place,
                });
        }
        index++;
    }
    return statements;
}

;// CONCATENATED MODULE: ./.cache/compiled/config/treeignore.js







function checkedPatterns(items, problems) {
    const excess = items[limits.patterns];
    if (excess) {
        const message = `Found ${items.length} patterns; the limit is ${limits.patterns}. Join some with wildcards.`;
        problems.push({ severity: 'error', message, place: excess.place });
        return [];
    }
    return items.flatMap(({ text, place }) => attempt(problems, place, () => refuseCostlyPattern(trimPattern(text))) ?? []);
}
function parseTreeignore(file, bytes) {
    const problems = [];
    const lines = attempt(problems, undefined, () => decodeSettingsLines(file, bytes)) ?? [];
    const { patterns, assignments } = parseStatements(file, lines, problems);
    const global = { patterns: checkedPatterns(patterns, problems), tags: [] };
    const profiles = new Map();
    const assigned = new Map();
    for (const { name: { text, place }, values, } of assignments) {
        const name = text.toLowerCase();
        if (name !== 'tags' && !name.startsWith('tree')) {
            const message = `Unknown name ${phrases_quoted(text)}, expected \`tags\` or a profile, which starts with \`tree\`.${nearMiss(name, ['tags'], 2) || ` Did you mean ${phrases_quoted(`tree_${name}`)}?`}`;
            problems.push({ severity: 'error', message, place });
            continue;
        }
        if (assigned.has(name)) {
            const message = `${phrases_quoted(name)} is also assigned on line ${assigned.get(name) ?? 0}; only this last list counts. Merge the two.`;
            problems.push({ severity: 'warning', message, place });
        }
        assigned.set(name, place.line);
        const profile = name.replace(/_tags$/, '');
        const layer = name === 'tags' ? global : (profiles.get(profile) ?? { patterns: [], tags: [] });
        if (layer !== global)
            profiles.set(profile, layer);
        if (layer !== global && profile === name) {
            layer.patterns = checkedPatterns(values, problems);
        }
        else {
            layer.tags = parseTagList(values, problems);
        }
    }
    return { file, global, profiles, problems };
}
/** `docs` and `tree_docs` name the same profile, in any letter case. */
function findProfile(treeignore, name) {
    const lower = name.toLowerCase();
    if (!treeignore) {
        const variable = lower.startsWith('tree') ? lower : `tree_${lower}`;
        throw new user_error_UserError(`The profile ${phrases_quoted(name)} needs a .treeignore, and there is none at or above the tree's root. Create one with ${phrases_quoted(`${variable} = []`)}.`);
    }
    const { profiles, file } = treeignore;
    const profile = profiles.get(`tree_${lower}`) ?? profiles.get(lower);
    if (profile)
        return profile;
    const known = [...profiles.keys()].map((key) => key.replace(/^tree_/, ''));
    const defined = known.length > 0 ? known.map(phrases_quoted).join(', ') : 'none';
    throw new user_error_UserError(`Unknown profile ${phrases_quoted(name)}; ${file} defines ${defined}.${nearMiss(lower.replace(/^tree_/, ''), known)}`);
}

;// CONCATENATED MODULE: ./.cache/compiled/config/settings.js

















const TREEIGNORE = '.treeignore';
/** How a marker in the folder `from` names `folder`. */
function markerPath(from, folder) {
    const relative = relativePath(from, folder);
    return quoteWord(paths_leadsOut(relative) ? `/${folder}` : relative ? `./${relative}` : '.');
}
/** Turns requests into selections, reading each settings file of a repository once. */
class Settings {
    repository;
    /** What is wrong in those files, and with the tags of requests. */
    problems = [];
    filesRead = [];
    isGitignored;
    renames = lazy(() => traceRenames(this.repository.history()));
    constructor(repository) {
        this.repository = repository;
        this.isGitignored = gitignoreTest(repository.documents);
    }
    treeignoreIn = memoize((folder) => {
        const { documents } = this.repository;
        if (!findChild(documents, folder, TREEIGNORE))
            return undefined;
        const file = childPath(folder, TREEIGNORE);
        const treeignore = parseTreeignore(file, this.readNamed(folder, TREEIGNORE, startOf(file)));
        this.filesRead.push(file);
        append(this.problems, treeignore.problems);
        return treeignore;
    });
    readNamed(folder, path, place) {
        const bytes = placing(place, () => readInside(this.repository.documents, folder, path));
        if (bytes)
            return bytes;
        throw new user_error_UserError(`${phrases_quoted(path)} is not a file, seen from ${phrases_quoted(folder || '.')}. Create it or correct the path.`, place);
    }
    nearestTreeignore(folder) {
        for (const candidate of foldersUpFrom(folder)) {
            const treeignore = this.treeignoreIn(candidate);
            if (treeignore)
                return treeignore;
        }
        return undefined;
    }
    /** The root of a tree whose marker names no PATH. */
    defaultRoot(from) {
        return parentOf(this.nearestTreeignore(from)?.file ?? '');
    }
    findRoot({ from, path, tags }) {
        const { documents } = this.repository;
        const wanted = path ?? `/${this.defaultRoot(from)}`;
        // The root decides which .treeignore applies, and that may choose the source, so any source may hold it.
        const root = resolveInside(this.repository.treeSource(applyTags(DEFAULTS, tags)).source, from, wanted) ??
            resolveInside(documents, from, wanted);
        if (root?.kind === 'folder')
            return root;
        if (root)
            throw new user_error_UserError(`${phrases_quoted(wanted)} is a file, expected a folder. Name the folder that holds it.`);
        const moved = this.renames().departures.get(external_node_path_namespaceObject.posix.resolve('/', from, wanted).slice(1))?.to;
        if (moved !== undefined && findEntry(documents, moved)?.kind === 'folder') {
            throw new user_error_UserError(`There is no folder ${phrases_quoted(wanted)} any more: git shows that it was moved. Write ${phrases_quoted(markerPath(from, moved))} in its place.`);
        }
        const near = (documents.list(from) ?? [])
            .filter(({ kind }) => kind === 'folder')
            .map(({ name }) => `./${name}`);
        throw new user_error_UserError(`There is no folder ${phrases_quoted(wanted)}, seen from ${phrases_quoted(from || '.')}. A path that starts with / is from the repository root.${nearMiss(wanted, near, 2)}`);
    }
    /** The files that --gitfile or --infofile name, each relative to where its tag is written. */
    namedFiles(flag, paths, tags, from, root) {
        return paths.map((path) => {
            const place = tags.findLast((tag) => tag.flag === flag && tag.value === path)?.place;
            const folder = place ? parentOf(place.file) : from;
            return {
                file: childPath(folder, path),
                folder: root,
                bytes: this.readNamed(folder, path, place),
            };
        });
    }
    select(request) {
        const { repository } = this;
        const root = this.findRoot(request);
        const treeignore = this.nearestTreeignore(root.path);
        const layers = treeignore ? [treeignore.global] : [];
        if (request.profile !== undefined)
            layers.push(findProfile(treeignore, request.profile));
        const tags = [...layers.flatMap((layer) => layer.tags), ...request.tags];
        const options = applyTags(DEFAULTS, tags);
        append(this.problems, misplacedTags(tags, request.use, options));
        refuseCostlyWildcards([...options.include, ...options.exclude]);
        const { source, origin } = repository.treeSource(options);
        if (resolveInside(source, '', root.path)?.kind !== 'folder') {
            throw new user_error_UserError(`Git tracks no file in ${phrases_quoted(root.path)}. Run \`git add\` on its files, or set \`--untracked\` or \`--source=disk\`.`);
        }
        const gitFiles = this.namedFiles('--gitfile', options.gitFiles, tags, request.from, root.path);
        const infoFiles = this.namedFiles('--infofile', options.infoFiles, tags, request.from, root.path);
        const usesGitignore = options.gitignore || (!treeignore && origin === 'disk');
        const isGitignored = gitFiles.length > 0
            ? gitignoreTest(repository.documents, gitFiles)
            : usesGitignore
                ? this.isGitignored
                : undefined;
        const byPatterns = patternTest(parentOf(treeignore?.file ?? ''), layers.flatMap((layer) => layer.patterns));
        return {
            source,
            root,
            options,
            judge: isGitignored
                ? (entry) => byPatterns(entry) ?? (isGitignored(entry) ? 'hide' : undefined)
                : byPatterns,
            info: options.info || infoFiles.length > 0
                ? infoLookup(repository.documents, infoFiles, true)
                : undefined,
        };
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/project.js

function projectOf(repository, tags = []) {
    return {
        settings: new Settings(repository),
        tags,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/conflict.js

/** Git's markers are seven long, unless `conflict-marker-size` says more. */
const CONFLICT_START = /^(<{7,})(?: |$)/m;
/**
 * The two versions in text that holds git's conflict markers; nothing if it holds none.
 * What the common ancestor had, which the diff3 style shows, is in neither.
 */
function conflictSides(text) {
    const size = text.includes('<<<<<<<') ? CONFLICT_START.exec(text)?.[1]?.length : undefined;
    if (size === undefined)
        return undefined;
    const is = (sign, line) => line.split(' ', 1)[0] === sign.repeat(size);
    const [ours, theirs] = [[], []];
    let section = 'both';
    let conflicts = 0;
    for (const line of linesOf(text)) {
        if (section === 'both' && is('<', line))
            section = 'ours';
        else if (section === 'ours' && is('|', line))
            section = 'base';
        else if (section !== 'both' && section !== 'theirs' && is('=', line))
            section = 'theirs';
        else if (section === 'theirs' && is('>', line)) {
            section = 'both';
            conflicts++;
        }
        else {
            if (section === 'both' || section === 'ours')
                ours.push(line);
            if (section === 'both' || section === 'theirs')
                theirs.push(line);
        }
    }
    return section === 'both' && conflicts > 0 ? [textOf(ours), textOf(theirs)] : undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/container.js



/** What each further line of a list item or quote starts with, given what stands before its first. */
function continuationPrefix(text, offset) {
    return text.slice(lines_lineStart(text, offset), offset).replace(/[^\s>]/g, ' ');
}
/** Takes a container's prefix off a line, or as much of it as the line has. */
function prefixRemover(prefix) {
    const pattern = new RegExp(`^${prefix.replace(/[^]/g, '$&?')}`);
    return (line) => line.replace(pattern, '');
}
function withPrefix(prefix, line) {
    return line === '' ? prefix.trimEnd() : prefix + line;
}
/**
 * The whole lines of a block without their prefix, each ending in `\n`: one version, or both sides
 * of a merge conflict.
 */
function versionsOf(inner, prefix) {
    const text = inner.includes('\r') ? inner.replace(/\r\n?/g, '\n') : inner;
    const versions = conflictSides(text) ?? [text];
    return prefix === ''
        ? versions
        : versions.map((version) => textOf(linesOf(version).map(prefixRemover(prefix))));
}
/** A filling as the file holds it, with a line break and the container's prefix before each line. */
function placed(filling, prefix, lineBreak) {
    if (prefix === '' && lineBreak === '\n')
        return `\n${filling.slice(0, -1)}`;
    return linesOf(filling)
        .map((line) => lineBreak + withPrefix(prefix, line))
        .join('');
}
/** Like `placed`, but a line that was there before keeps its own prefix and line break. */
function placedKeeping(filling, old, prefix, lineBreak) {
    const unprefixed = prefixRemover(prefix);
    const kept = groupBy([...old.matchAll(/(?:\r\n|\n|\r)([^\r\n]*)/g)].reverse(), ([, line = '']) => unprefixed(line));
    return linesOf(filling)
        .map((line) => kept.get(line)?.pop()?.[0] ?? lineBreak + withPrefix(prefix, line))
        .join('');
}

;// CONCATENATED MODULE: ./.cache/compiled/format/markup.js


const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' }));
const ENTITY_NAMES = new Map([...ENTITIES].map(([name, character]) => [character, name]));
function entity(character) {
    return `&${ENTITY_NAMES.get(character) ?? `#${character.codePointAt(0) ?? 0}`};`;
}
/** For the text and attributes of HTML and XML. */
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, entity);
}
/** MDX reads Markdown and expressions inside its tags. */
function escapeJsx(text) {
    return text.replace(/[&<>"{}*_[\]`\\~$]|:(?=\/\/)|(?<=www)\./gi, entity);
}
/** Keeps a line inside a paragraph from being trimmed, or read as the start of another block. */
function protectLineStart(line) {
    return line.replace(/^[^<&\\\x80-\uffff]/, entity);
}
function escapeMarkdown(text) {
    return text
        .replace(/\s+/g, ' ')
        .replace(/[\\`*_[\]{}~$|]|&(?=#?\w+;)|<|:(?=\/\/)|(?<=www)\./gi, (found) => found === '<' || found === '&' ? entity(found) : `\\${found}`);
}
function decodeEntity(whole, name) {
    const code = Number(name.replace(/^#/, '0'));
    return (ENTITIES.get(name) ?? (code >= 32 && code <= 0x10ffff ? String.fromCodePoint(code) : whole));
}
/** Undoes escapes only. Tags and emphasis that a person typed stay, as text. */
function toPlain(text, markup) {
    if (markup === 'plain')
        return text;
    if (markup === 'html')
        return text.replace(/&(#?\w+);/g, decodeEntity);
    return text.replace(/\\([!-/:-@[-`{-~])|&(#?\w+);/g, (whole, escaped, name) => escaped ?? decodeEntity(whole, name));
}
function longestRun(text, character) {
    let longest = 0;
    if (!text.includes(character))
        return longest;
    for (const [run] of text.matchAll(character === '`' ? /`+/g : /~+/g))
        longest = Math.max(longest, run.length);
    return longest;
}
/** A Markdown code span, which shows any text as it is. */
function codeSpan(text) {
    const used = new Set(text.match(/`+/g));
    let ticks = '`';
    while (used.has(ticks))
        ticks += '`';
    const pad = text.startsWith('`') || text.endsWith('`') ? ' ' : '';
    return ticks + pad + text + pad + ticks;
}
/** A fence that no line can close. It is as long as Prettier would make it. */
function fenceFor(text, character = '`') {
    return character.repeat(Math.max(3, longestRun(text, character) + 1));
}
function percentEncode(text, unsafe) {
    return text.replace(unsafe, (found) => bytes_encodeBytes(found).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
/** A link from a document in `folder` to `path`, safe in Markdown and HTML alike. */
function hrefTo(folder, path, isFolder) {
    return percentEncode(relativePath(folder, path) || '.', /[^\w./-]/gu) + (isFolder ? '/' : '');
}

;// CONCATENATED MODULE: ./.cache/compiled/format/page.js

function plainLines({ lines, markup }) {
    return lines.map((line) => toPlain(line, markup));
}
function escaperFor(markup, mdx) {
    return {
        plain: (text) => text,
        html: mdx ? escapeJsx : escapeHtml,
        markdown: escapeMarkdown,
    }[markup];
}
/** An entry's note in `markup`: as typed if it was typed in that, else as text. */
function noteLines(page, node, markup) {
    const note = page.notes.get(node.entry.path);
    if (!note)
        return [];
    return note.markup === markup ? note.lines : plainLines(note).map(escaperFor(markup, page.mdx));
}

;// CONCATENATED MODULE: ./.cache/compiled/select/node.js
const NO_CHILDREN = [];
/** Calls `visit` on each node below `node`, in the order of the lines. */
function visitNodes(node, visit) {
    node.children.forEach((child) => {
        visit(child);
        if (child.children.length > 0)
            visitNodes(child, visit);
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/select/sort.js


function compareBytes(left, right) {
    return compareCodeUnits(byteString(left), byteString(right));
}
/** By lower-case form, then by the name itself; both by code point, in every locale. */
function compareNames(left, right) {
    return compareBytes(left.toLowerCase(), right.toLowerCase()) || compareBytes(left, right);
}
/** The order of strverscmp(3): numbers by value, and those with leading zeros as fractions. */
function compareVersions(left, right) {
    let differs = 0;
    while (differs < left.length && left[differs] === right[differs])
        differs++;
    let start = differs;
    while (/\d/.test(left.charAt(start - 1)))
        start--;
    const [a, b] = [left, right].map((text) => /^\d*/.exec(text.slice(start))?.[0] ?? '');
    const bytewise = compareCodeUnits(left, right);
    if (a === '' || b === '')
        return bytewise;
    if (!a.startsWith('0') && !b.startsWith('0'))
        return a.length - b.length || bytewise;
    const shared = a.slice(0, differs - start);
    const oneEndsHere = a.length !== b.length && Math.min(a.length, b.length) === shared.length;
    return /^0+$/.test(shared) && oneEndsHere ? b.length - a.length : bytewise;
}
/** Orders the entries of one folder, in place. `collate` is the order of names in the user's locale. */
function nodeSorter(options, collate) {
    const { sort, reverse, first, dialect } = options;
    if (sort === 'none')
        return (nodes) => nodes;
    const compareText = dialect === 'docs' ? compareNames : compareBytes;
    const byText = (a, b) => compareText(a.name, b.name);
    const byName = collate ? (a, b) => collate(a.name, b.name) || byText(a, b) : byText;
    const byField = (field, sign) => (a, b) => sign * ((a.metadata?.[field] ?? 0) - (b.metadata?.[field] ?? 0)) || byName(a, b);
    const byVersion = (a, b) => compareVersions(byteString(a.name), byteString(b.name));
    const within = {
        name: byName,
        version: byVersion,
        size: byField('size', -1),
        mtime: byField('mtime', 1),
        ctime: byField('ctime', 1),
    }[sort];
    const inOrder = reverse ? (a, b) => within(b, a) : within;
    const folderSide = first === 'folders' ? -1 : 1;
    const byKind = (a, b) => a.isFolder === b.isFolder ? inOrder(a, b) : a.isFolder ? folderSide : -folderSide;
    return (nodes) => nodes.sort(first === 'neither' ? inOrder : byKind);
}

;// CONCATENATED MODULE: ./.cache/compiled/select/walk.js





function walkOver(tree) {
    return { root: tree, childrenOf: ({ children }) => children };
}
/** The same walk, which also shows each node to `watch`. */
function watched(walk, watch) {
    return {
        root: walk.root,
        childrenOf(node, depth) {
            const children = walk.childrenOf(node, depth);
            watch(node, depth, children.length > 0);
            return children;
        },
    };
}
/** Walks to the end and keeps every node. `finish` gets each one after all that lies below it. */
function wholeTree(walk, finish) {
    const fill = (node, depth) => {
        node.children = walk.childrenOf(node, depth);
        node.children.forEach((child) => {
            fill(child, depth + 1);
        });
        finish?.(node);
    };
    fill(walk.root, 0);
    return walk.root;
}
/** Reads each folder when it is asked for, as deep as the options allow. */
function walkSource(selection, lister) {
    const { source, options, root, info, visited = new Set() } = selection;
    const sorted = nodeSorter(options, selection.collate);
    const { followLinks, oneFileSystem } = options;
    const rootMetadata = oneFileSystem || followLinks ? source.follow?.(root) : undefined;
    const metadataOf = (node) => node.link?.leadsTo ?? node.metadata;
    function mayEnter(node) {
        if (!node.isFolder || (node.link && !followLinks))
            return false;
        return !(oneFileSystem && rootMetadata) || metadataOf(node)?.device === rootMetadata.device;
    }
    /** Notes a folder as visited, and says whether it was already. */
    function visit(folder) {
        const identity = `${folder?.device ?? 0}:${folder?.inode ?? 0}`;
        const isRepeat = visited.has(identity);
        visited.add(identity);
        return isRepeat;
    }
    function open(node, depth) {
        if (depth >= limits.depth && options.dialect === 'docs') {
            throw new user_error_UserError(`${phrases_quoted(node.entry.path)} is nested more than ${limits.depth} folders deep, which is the limit. Set \`--level\`.`);
        }
        const listed = lister.list(node.entry.path, options.dirsOnly);
        if (!listed) {
            node.closed = { reason: 'unreadable', message: 'error opening dir' };
            return NO_CHILDREN;
        }
        if (options.fileLimit > 0 && listed.length > options.fileLimit) {
            const message = `${listed.length} entries exceeds filelimit, not opening dir`;
            node.closed = { reason: 'crowded', message };
            return NO_CHILDREN;
        }
        if (info) {
            for (const child of listed)
                child.info = info(child.isFolder ? { ...child.entry, kind: 'folder' } : child.entry);
        }
        return sorted(listed);
    }
    return {
        root: lister.nodeOf(root) ?? { entry: root, name: root.name, isFolder: true, children: [] },
        childrenOf(node, depth) {
            if (depth > 0 && !mayEnter(node))
                return NO_CHILDREN;
            // tree also counts a folder as visited where --level keeps it closed.
            const isRepeat = followLinks && visit(depth === 0 ? rootMetadata : metadataOf(node));
            if (isRepeat && node.link && depth > 0)
                node.closed = { reason: 'recursive', message: 'recursive, not followed' };
            return !node.closed && depth < options.level ? open(node, depth) : NO_CHILDREN;
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/format/metadata.js

const TYPE_LETTERS = {
    folder: 'd',
    file: '-',
    link: 'l',
    fifo: 'p',
    socket: 's',
    char: 'c',
    block: 'b',
};
/** As `ls -l` shows it. */
function permissionString({ kind, mode }) {
    const triple = (shift, special, letter) => {
        const bits = mode >> shift;
        const execute = mode & special ? (bits & 1 ? letter : letter.toUpperCase()) : bits & 1 ? 'x' : '-';
        return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + execute;
    };
    return (TYPE_LETTERS[kind] + triple(6, 0o4000, 's') + triple(3, 0o2000, 's') + triple(0, 0o1000, 't'));
}
/** Rounds a tie to the even digit, as printf does; `toFixed` rounds it up. */
function fixed(value, digits) {
    const scaled = value * 10 ** digits;
    const isTie = scaled % 2 === 0.5;
    return (isTie ? Math.floor(scaled) / 10 ** digits : value).toFixed(digits);
}
function humanSize(size, si) {
    const base = si ? 1000 : 1024;
    if (size < base)
        return String(size);
    let [scaled, unit] = [size, 0];
    for (; scaled >= base * base; unit++)
        scaled = Math.floor(scaled / base);
    const value = Math.fround(scaled / base);
    return fixed(value, value < 9.95 ? 1 : 0) + (si ? 'kMGTPE' : 'KMGTPE').charAt(unit);
}
function paddedSize(size, { human, si }) {
    return human || si ? humanSize(size, si).padStart(4) : String(size).padStart(11);
}
function timeOf(metadata, { options, machine }) {
    return machine?.formatTime(options.changeTime ? metadata.ctime : metadata.mtime) ?? '';
}
/** The bracket before a name, with the space after it; empty if no option asks for one. */
function metadataColumn(metadata, style) {
    if (!metadata)
        return '';
    const { options, machine } = style;
    const fields = [
        options.inodes && String(metadata.inode).padStart(7),
        options.device && String(metadata.device).padStart(3),
        options.permissions && permissionString(metadata),
        options.owner && machine?.userName(metadata.uid).padEnd(8),
        options.group && machine?.groupName(metadata.gid).padEnd(8),
        showsSize(options) && paddedSize(metadata.size, options),
        options_showsDate(options) && timeOf(metadata, style),
    ].filter((field) => typeof field === 'string');
    return fields.length > 0 ? `[${fields.join(' ')}]  ` : '';
}

;// CONCATENATED MODULE: ./.cache/compiled/format/names.js


const BREAKS_A_FILE = /[\0\n\r\p{Cs}]|^\s|\s$/gu;
const UNPRINTABLE = /[\p{Cc}\p{Cn}\u2028\u2029]/gu;
const C_ESCAPES = new Map(Object.entries({
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '\\': '\\',
}));
/** How tree shows a name that the locale cannot read as characters. */
function escapeBytewise(name, { options, machine }) {
    const special = options.quote ? /[^ !#-[\]-~]/g : /[^!-[\]-~]/g;
    if (options.hideControls && machine?.multibyte) {
        return name.replace(/[\x00-\x7f]/g, (character) => escapeBytewise(character, { options }));
    }
    return byteString(name).replace(special, (byte) => {
        const letter = byte === ' ' || byte === '"' ? byte : C_ESCAPES.get(byte);
        if (letter !== undefined)
            return `\\${letter}`;
        return options.hideControls ? '?' : octal(byte.charCodeAt(0));
    });
}
function escapeName(name, style) {
    const { dialect, literal, hideControls } = style.options;
    if (ORDINARY.test(name))
        return name;
    if (dialect === 'docs') {
        return name.replace(literal ? BREAKS_A_FILE : UNSAFE_IN_DOCS, (found) => hideControls ? '?' : octalBytes(found));
    }
    if (literal)
        return name;
    if (!style.machine?.multibyte || !name.isWellFormed())
        return escapeBytewise(name, style);
    return name.replace(UNPRINTABLE, (found) => hideControls ? '?' : octal(found.codePointAt(0) ?? 0));
}
/** A name as the options -q, -N and -Q want it. */
function printName(name, style) {
    const escaped = escapeName(name, style);
    return style.options.quote ? `"${escaped}"` : escaped;
}

;// CONCATENATED MODULE: ./.cache/compiled/format/rows.js





function fullName(parentName, node) {
    return parentName === '' || parentName.endsWith('/')
        ? parentName + node.name
        : `${parentName}/${node.name}`;
}
/** Shows `visit` each row of a tree, from top to bottom. A root without a name has no row. */
function visitRows(walk, { options }, { bar, gap, tee, corner }, visit) {
    function add(node, depth, name, branch, rail) {
        const children = walk.childrenOf(node, depth);
        if (depth > 0 || name !== '' || options.dialect === 'tree')
            visit({ node, depth, name, branch, rail });
        if (children.length > 0)
            addChildren(children, depth + 1, name, rail);
    }
    function addChildren(nodes, depth, parent, rail) {
        const middle = { branch: rail + tee, rail: rail + bar };
        const last = { branch: rail + corner, rail: rail + gap };
        nodes.forEach((node, index) => {
            const lead = index === nodes.length - 1 ? last : middle;
            add(node, depth, options.fullPath ? fullName(parent, node) : node.name, lead.branch, lead.rail);
        });
    }
    add(walk.root, 0, walk.root.name, '', '');
}
function rowsOf(tree, style, connectors = connectorsFor(style.options)) {
    const rows = [];
    visitRows(walkOver(tree), style, connectors, (row) => rows.push(row));
    return rows;
}
function typeMark(metadata, { options }) {
    if (!options.classify || !metadata)
        return '';
    if (metadata.kind === 'folder')
        return options.dirsOnly ? '' : '/';
    if (metadata.kind === 'file')
        return metadata.mode & 0o111 ? '*' : '';
    return { link: '@', fifo: '|', socket: '=', char: '', block: '' }[metadata.kind];
}
function closedRemark({ closed }) {
    return closed ? `  [${closed.message}]` : '';
}
function labelOf({ node, name, depth }, style) {
    const { options, machine } = style;
    const { metadata, link, entry } = node;
    const inDocs = options.dialect === 'docs';
    // A root's label in docs is the author's own text, not a file name.
    const slash = inDocs && entry.kind === 'folder' ? '/' : '';
    let text = inDocs && depth === 0
        ? visible_visibleName(name)
        : options.quote
            ? printName(name, style) + slash
            : printName(name + slash, style);
    if (machine?.palette && metadata)
        text = machine.palette.entry(text, entry.name || name, metadata, link);
    if (!slash && !link)
        text += typeMark(metadata, style);
    let remark = closedRemark(node);
    if (link) {
        const target = printName(link.target, style);
        const painted = machine?.palette?.target(target, link.target, link.leadsTo) ?? target;
        remark = ` -> ${painted}${typeMark(link.leadsTo, style)}${remark}`;
    }
    const icon = options.icons ? `${link ? '🔗' : node.isFolder ? '📁' : '📄'} ` : '';
    return { icon, metadata: metadataColumn(metadata, style), name: text, remark };
}
/** All that stands on a row's line before its name. */
function leadOf(branch, { metadata, icon }, { options }) {
    const connectors = options.indent ? branch : '';
    return options.metaFirst ? metadata + connectors + icon : connectors + metadata + icon;
}

;// CONCATENATED MODULE: ./.cache/compiled/format/list.js



/** The start of a line that `listLines` wrote, with any bullet. */
const LIST_ITEM = /^(\s*)[-*+]\s+((?:\p{Extended_Pictographic} )?)\[(`+)(?!`)(.*?[^`])\3\]\(([^\s#:()]+)\)/su;
/** A nested Markdown list. Names stand in code spans, where no character means anything. */
function listLines(page) {
    const rows = rowsOf(page.tree, page);
    const top = rows[0]?.depth ?? 0;
    return rows.flatMap((row) => {
        const { node } = row;
        const { icon, metadata, name, remark } = labelOf(row, page);
        const indent = '  '.repeat(row.depth - top);
        const text = codeSpan(metadata.replace(/\s+/g, ' ') + name);
        const link = `[${text}](${hrefTo(page.folder, node.entry.path, node.isFolder)})`;
        const [first = '', ...further] = noteLines(page, node, 'markdown');
        const typedHere = page.notes.get(node.entry.path)?.markup === 'markdown';
        const gap = first === '' ? '' : typedHere ? (page.notes.get(node.entry.path)?.layout?.gap ?? ' ') : ' ';
        return [
            `${indent}- ${icon}${link}${escapeMarkdown(remark)}${gap}${first}`,
            ...further.map((line) => `${indent}  ${typedHere ? line : line.replace(/^[-+#>=]|(?<=^\d+)[.)]/, '\\$&')}`),
        ];
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/content.js


const OPENING_FENCE = /^( {0,3})(?:(`{3,})([^`]*)|(~{3,})(.*))$/s;
/** A heading or a lone tag shapes the document around it, so it is no placeholder. */
const STRUCTURE = /^\s*(?:#{1,6}(?:\s|$)|<(?:\/\w+|details|div|p|center|table|t[rd]|[dou]l)>\s*$)/;
const PRETTIER_IGNORE = /^\s*(?:<!--|\{\/\*) prettier-ignore (?:-->|\*\/\})\s*$/;
function openingFence(line) {
    const [found, indent = '', ticks, tickInfo, tildes = '', tildeInfo = ''] = OPENING_FENCE.exec(line) ?? [];
    return found === undefined
        ? undefined
        : { indent, marks: ticks ?? tildes, info: tickInfo ?? tildeInfo };
}
function closesFence(line, { marks }) {
    return line.charAt(0) <= '~' && line.includes(marks) && /^ {0,3}(?:`+|~+)\s*$/.test(line);
}
/** The fence that is open after `line`, given the one that was open before it. */
function fenceAfter(line, open) {
    if (!open)
        return openingFence(line);
    return closesFence(line, open) ? undefined : open;
}
function readBody(lines, first, last) {
    const opening = lines[first] ?? '';
    const enclosed = (kind, closes) => {
        let end = first + 1;
        while (end <= last && !closes(lines[end] ?? ''))
            end++;
        if (end === last)
            return { body: { kind, lines: lines.slice(first + 1, last), first: first + 1, opening } };
        return {
            foreign: end > last ? first : lines.findIndex((line, at) => at > end && !isBlank(line)),
        };
    };
    const whole = (kind) => ({
        body: { kind, lines: lines.slice(first, last + 1), first },
    });
    const fence = openingFence(opening);
    if (fence) {
        const { body, foreign } = enclosed('fence', (line) => closesFence(line, fence));
        const indent = new RegExp(`^ {0,${fence.indent.length}}`);
        if (!body)
            return { foreign };
        return {
            body: {
                ...body,
                fence,
                lines: fence.indent ? body.lines.map((line) => line.replace(indent, '')) : body.lines,
            },
        };
    }
    if (/^\s*<pre\b[^>]*>(?:\s*<code\b[^>]*>)?\s*$/i.test(opening)) {
        return enclosed('pre', (line) => /^\s*(?:<\/code>\s*)?<\/pre>\s*$/i.test(line));
    }
    if (LIST_ITEM.test(opening))
        return whole('list');
    if (/^\s*(?:<details(?: open)?>\s*$|<div>.*<code>)/.test(opening))
        return whole('details');
    if (first < last &&
        lines.slice(first, last + 1).every((line) => /^(?: {4}|\t)/.test(line) || isBlank(line)))
        return whole('indented');
    return first === last && !STRUCTURE.test(opening)
        ? { placeholder: opening.trim() }
        : { foreign: first };
}
/** Finds the shape of a block's lines, without asking whether they name real files. */
function readContent(lines) {
    let [first, last] = [0, lines.length - 1];
    const trim = () => {
        while (first <= last &&
            (isBlank(lines[first] ?? '') || PRETTIER_IGNORE.test(lines[first] ?? '')))
            first++;
        while (first <= last && isBlank(lines[last] ?? ''))
            last--;
    };
    trim();
    const [opening, second = '', third] = lines.slice(first, first + 3).map((line) => line.trim());
    const isFold = opening === '<details>' && third !== '<dl><dd>' && lines[last]?.trim() === '</details>';
    const summary = isFold ? /^<summary>(.*)<\/summary>$/.exec(second)?.[1] : undefined;
    if (summary !== undefined) {
        [first, last] = [first + 2, last - 1];
        trim();
    }
    return first > last ? { summary } : { ...readBody(lines, first, last), summary };
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/survey.js





/** The offset at which front matter ends; 0 if there is none. */
function frontMatterEnd(text) {
    const opening = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?![\r\n])/.exec(text);
    if (!opening)
        return 0;
    const closing = opening[1] === '---' ? /^(?:---|\.\.\.)[ \t]*$/gm : /^\+\+\+[ \t]*$/gm;
    closing.lastIndex = opening[0].length;
    return closing.test(text) ? closing.lastIndex : 0;
}
/** The nodes that `wanted` picks, in the order of the text, and none from inside those. */
function spansOf(root, wanted) {
    const spans = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        const [start, end] = [node.position?.start.offset, node.position?.end.offset];
        if (start !== undefined && end !== undefined && wanted(node))
            spans.push({ node, start, end });
        else if ('children' in node)
            for (const child of node.children.toReversed())
                pending.push(child);
    }
    return spans;
}
function spanAt(spans, offset) {
    const span = spans[firstIndexWhere(0, spans.length, (at) => (spans[at]?.end ?? 0) > offset)];
    return span && span.start <= offset ? span : undefined;
}
const VERBATIM_TAG = /<(\/?)(pre|code|script|style|textarea)(?=[\s>])/gi;
const VERBATIM_EDGE = new RegExp(`<!--|-->|${VERBATIM_TAG.source}`, 'gi');
/** The stretches that HTML shows as text or not at all. `<pre>` can span several nodes. */
function verbatimStretches(text, html) {
    const stretches = [];
    let open;
    for (const span of html) {
        for (const { 0: tag, 2: name, index } of text
            .slice(span.start, span.end)
            .matchAll(VERBATIM_EDGE)) {
            const offset = span.start + index;
            if (open?.closer === tag.toLowerCase()) {
                stretches.push({ start: open.start, end: offset });
                open = undefined;
            }
            else if (tag !== '-->' && !tag.startsWith('</')) {
                const closer = name ? `</${name.toLowerCase()}` : '-->';
                // A second `<code>` shows that the first was a word in a sentence.
                if (!open || (closer === '</code' && open.closer === closer))
                    open = { span, start: offset + 1, closer };
            }
        }
    }
    // A tag that is never closed may be a word in a sentence, so it hides no more than its own node.
    if (open?.span.node.type === 'html')
        stretches.push({ start: open.start, end: open.span.end });
    return stretches;
}
/** The offset of the last line in a run of raw HTML that would wrongly become code if the run were broken. */
function lastFragileLine(text, { start, end }) {
    const unprefixed = prefixRemover(continuationPrefix(text, start));
    let [last, previous] = [-1, ''];
    let fence;
    for (const { 0: whole, index } of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
        const line = unprefixed(whole);
        // A marker ends its own run, so the indentation of the next line would count. So would a closer's.
        const isExposed = hasCandidates(previous) || /^\s*<!--+\s*\//.test(line);
        if (fence ? hasCandidates(line) : isExposed && /^(?: {4}| {0,3}\t)/.test(line))
            last = start + index;
        // The run would break at a marker, so a fence before it opens nothing.
        fence = hasCandidates(line) ? undefined : fenceAfter(line, fence);
        previous = line;
    }
    // A fence that never closes would swallow the rest of the document.
    return fence ? end : last;
}
/** Says where each candidate stands; nothing for one in code or front matter, which is text. */
function survey(root, text, isMdx) {
    const code = spansOf(root, ({ type }) => type === 'code' || type === 'inlineCode');
    const html = spansOf(root, ({ type }) => type === 'html');
    const paragraphs = spansOf(root, ({ type }) => type === 'paragraph');
    const leaves = spansOf(root, (node) => !('children' in node) && node.type !== 'code' && node.type !== 'inlineCode');
    const bodyStart = frontMatterEnd(text);
    // MDX has no HTML nodes, so its tags are looked for in all that is not code.
    const outsideCode = [{ end: bodyStart }, ...code].map(({ end }, at) => ({
        node: root,
        start: end,
        end: code[at]?.start ?? text.length,
    }));
    const verbatim = verbatimStretches(text, isMdx ? outsideCode : html);
    const fragileLineIn = memoize((span) => lastFragileLine(text, span));
    return ({ offset, mdx }) => {
        if (offset < bodyStart || spanAt(code, offset) || spanAt(verbatim, offset))
            return undefined;
        if (isMdx || mdx) {
            return spanAt(leaves, offset)
                ? { prefix: continuationPrefix(text, offset), insideHtml: false, fragileLine: -1 }
                : undefined;
        }
        const span = spanAt(html, offset);
        if (!span)
            return undefined;
        const { start } = spanAt(paragraphs, offset) ?? span;
        const insideHtml = /\S/.test(text.slice(span.start, Math.min(offset, span.start + 64)));
        return {
            prefix: continuationPrefix(text, start),
            insideHtml,
            fragileLine: insideHtml ? fragileLineIn(span) : -1,
        };
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/find-blocks.js









function flawOf(marker, { insideHtml, prefix }, text) {
    const { closes, mdx, words, terminated, lineStart, offset } = marker;
    // In raw HTML, a `>` or a bullet is text like any other.
    const alone = marker.alone && (!insideHtml || isBlank(prefixRemover(prefix)(text.slice(lineStart, offset))));
    if (!terminated)
        return `This marker does not end on its line, or within ${limits.markerLength} characters. End it with ${phrases_quoted(mdx ? '*/}' : '-->')}.`;
    if (!alone)
        return 'Found other text on the line of this marker. Put the marker on a line of its own.';
    if (closes && words.trim() !== '')
        return `Found ${phrases_quoted(words.trim())} in a closer, expected ${phrases_quoted(closerFor(marker))}. Paths and tags go in the opener.`;
    return undefined;
}
/** Pairs the markers of a document. Each closer belongs to the nearest opener before it. */
function findBlocks(root, { path, text, isMdx, candidates, placeAt }, documents, problems) {
    const contextOf = survey(root, text, isMdx);
    const isFolder = (word) => findChild(documents, parentOf(path), word)?.kind === 'folder';
    const blocks = [];
    /** The last opener that has no closer yet; without `block` if it is broken. */
    let open;
    /** The last comment since a closer that starts like an opener, and is none. */
    let passedOver;
    const fail = (marker, message) => {
        problems.push({ severity: 'error', message, place: placeAt(marker.offset) });
    };
    function onOpener(opener, context, isSound) {
        if (open?.block)
            blocks.push(open.block);
        open = { block: isSound ? { ...context, opener } : undefined };
        if (blocks.length < limits.blocksInFile)
            return;
        throw new user_error_UserError(`A file may hold ${limits.blocksInFile} blocks, and this is one more. Split the file.`, placeAt(opener.offset));
    }
    function onCloser(closer, isSound) {
        if (isSound && open?.block)
            blocks.push({ ...open.block, closer });
        if (isSound && !open) {
            const hint = passedOver
                ? ` The comment on line ${placeAt(passedOver.offset).line} is not one, because ${phrases_quoted(passedOver.words.trim())} names no folder there; write a path as \`./name\`.`
                : '';
            fail(closer, `Found a closer with no opener before it. Add one, such as \`<!-- tree -->\`, or remove the closer.${hint}`);
        }
        open = passedOver = undefined;
    }
    for (const marker of candidates) {
        const context = contextOf(marker);
        if (!context)
            continue;
        if (!marker.closes && !isMeant(marker, isFolder)) {
            passedOver = marker;
            continue;
        }
        const flaw = flawOf(marker, context, text);
        if (flaw !== undefined)
            fail(marker, flaw);
        if (marker.closes)
            onCloser(marker, flaw === undefined);
        else
            onOpener(marker, context, flaw === undefined);
    }
    return open?.block ? [...blocks, open.block] : blocks;
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/changes.js
function shownPath({ path, kind }) {
    return kind === 'folder' ? `${path || '.'}/` : path;
}
/** The changes of a drawing that starts `lines` further down. */
function shiftedChanges(changes, lines) {
    return changes.map((change) => change.index === undefined ? change : { ...change, index: change.index + lines });
}

;// CONCATENATED MODULE: ./.cache/compiled/select/lister.js






function needsMetadata(options) {
    const { classify, color, followLinks, oneFileSystem, sort } = options;
    const sortsByIt = sort === 'size' || sort === 'mtime' || sort === 'ctime';
    return showsMetadata(options) || classify || color || followLinks || oneFileSystem || sortsByIt;
}
/** tree matches bytes. In docs, it does not matter how an accent is stored. */
function wildcardFor(patterns, { dialect, ignoreCase }) {
    if (dialect === 'tree' || patterns.length === 0)
        return compileWildcards(patterns, ignoreCase);
    const matches = compileWildcards(patterns.map(composed), ignoreCase);
    return (text, isFolder) => matches(composed(text), isFolder);
}
/** Applies the filters to one folder at a time. */
class Lister {
    selection;
    included;
    excluded;
    withMetadata;
    constructor(selection) {
        this.selection = selection;
        const { options } = selection;
        this.included = wildcardFor(options.include, options);
        this.excluded = wildcardFor(options.exclude, options);
        this.withMetadata = needsMetadata(options);
    }
    /** Nothing if the entry has vanished since its folder was read. */
    nodeOf(entry) {
        const { source } = this.selection;
        const node = {
            entry,
            name: entry.name,
            isFolder: entry.kind === 'folder',
            children: NO_CHILDREN,
        };
        if (entry.kind === 'link') {
            node.link = { target: source.target(entry), leadsTo: source.follow?.(entry) };
            node.isFolder = node.link.leadsTo?.kind === 'folder';
        }
        if (!this.withMetadata)
            return node;
        node.metadata = source.stat(entry);
        return node.metadata && node;
    }
    /** With --matchdirs, a folder that -P matches shows all its files. */
    matchesAsFolder(path) {
        const { options, root } = this.selection;
        return (options.matchDirs && path !== root.path && this.included(pathBelow(root.path, path), true));
    }
    /** Nothing if the folder cannot be read. */
    list(folder, dirsOnly) {
        const { source, options, judge } = this.selection;
        const entries = source.list(folder);
        if (!entries)
            return undefined;
        const filtersFiles = options.include.length > 0 && !this.matchesAsFolder(folder);
        const nodes = [];
        // Until it is optimised, `for … of` allocates at each step, which a large tree feels.
        entries.forEach((entry) => {
            const { name, kind } = entry;
            if (kind === 'link' && !options.symlinks && !options.followLinks)
                return;
            if (name === '.git' && options.dialect === 'docs')
                return;
            const verdict = judge(entry);
            if (verdict === 'hide' || (name.startsWith('.') && !options.all && verdict !== 'show'))
                return;
            const node = this.nodeOf(entry);
            if (!node || (dirsOnly && !node.isFolder) || this.excluded(name, node.isFolder))
                return;
            const opens = kind === 'folder' || (node.isFolder && options.followLinks);
            if (opens || !filtersFiles || this.included(name, node.isFolder))
                nodes.push(node);
        });
        return nodes;
    }
    /** Whether a folder holds a file to show at any depth, whatever --level and -d leave out. */
    holdsFile = memoize((folder) => this.filtered(folder).some(({ entry }) => entry.kind !== 'folder' || this.holdsFile(entry.path)));
    /** The size of those files. */
    sizeBelow = memoize((folder) => sumSizes(this.filtered(folder), ({ entry }) => entry.kind === 'folder' ? this.sizeBelow(entry.path) : 0));
    filtered(folder) {
        return this.list(folder, false) ?? [];
    }
}
function sumSizes(nodes, extra = () => 0) {
    return nodes.reduce((sum, node) => sum + (node.metadata?.size ?? 0) + extra(node), 0);
}

;// CONCATENATED MODULE: ./.cache/compiled/select/select.js



function condensed(node) {
    const [child] = node.children;
    const joins = child?.entry.kind === 'folder' && node.children.length === 1 && node.entry.kind === 'folder';
    return joins
        ? { ...child, name: `${node.name}/${child.name}`, info: child.info ?? node.info }
        : node;
}
/** The whole tree. It applies the options for which a folder's line depends on what lies below it. */
function selectTree(selection) {
    const { options } = selection;
    const lister = new Lister(selection);
    const sorted = nodeSorter(options, selection.collate);
    // tree judges a folder by what it lists of it; in docs, by what the folder really holds.
    const looksPastLimits = options.dialect === 'docs';
    const prunes = options.prune && (looksPastLimits || !options.dirsOnly);
    function isEmptyFolder(node) {
        if (!node.isFolder || node.children.length > 0 || lister.matchesAsFolder(node.entry.path))
            return false;
        return !(looksPastLimits && lister.holdsFile(node.entry.path));
    }
    function addContentSize(node) {
        if (!node.metadata || !node.isFolder)
            return;
        const content = looksPastLimits && !node.link ? lister.sizeBelow(node.entry.path) : sumSizes(node.children);
        node.metadata = { ...node.metadata, size: node.metadata.size + content };
    }
    return wholeTree(walkSource(selection, lister), (node) => {
        if (prunes)
            node.children = node.children.filter((child) => !isEmptyFolder(child));
        if (options.du && options.sort === 'size')
            node.children = sorted([...node.children]);
        if (options.condense)
            node.children = node.children.map(condensed);
        if (options.du)
            addContentSize(node);
    });
}
/** The same tree as a walk, which holds only its open folders where the options allow that. */
function selectWalk(selection) {
    const { prune, du, condense } = selection.options;
    return prune || du || condense
        ? walkOver(selectTree(selection))
        : walkSource(selection, new Lister(selection));
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/drawing.js

/** The line that stands for the root, if the drawing has one. */
function labelLineOf({ top }) {
    return top.find(({ isLabel }) => isLabel);
}
function writtenName({ branch, start, end }) {
    return branch.line.body.slice(start, end);
}
function textAfterName({ branch, end }) {
    return branch.line.body.slice(end);
}
function endsInSlash(drawn) {
    return /[/\\]$/.test(writtenName(drawn));
}
/** The path as messages give it, with a closing `/` if it is or was a folder. */
function claimedPath(drawn) {
    const seemsFolder = drawn.children.length > 0 || endsInSlash(drawn);
    return shownPath(drawn.entry ?? { path: drawn.path, kind: seemsFolder ? 'folder' : 'file' });
}
/** What a person wrote after the name and on the lines that continue it. */
function noteText(drawn) {
    const further = drawn.branch.continuation.map(({ connector, body }) => connector + body);
    return [textAfterName(drawn), ...further]
        .map((text) => text.trim())
        .filter((text) => text !== '');
}
/** Whether enough of a drawing without connectors names real files to call it a tree. */
function isTree({ outline, all }) {
    const found = all.filter(({ entry, isLabel }) => entry && !isLabel).length;
    const [first] = all;
    const isRootAlone = all.length === 1 && first?.isLabel === true && outline.asides.length === 0;
    return (outline.connected ||
        isRootAlone ||
        (found > 0 && found * 2 >= all.length + outline.asides.length - 1));
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/names.js

// Telling a name from the note after it, and a real name from a stand-in, by the text alone.
const LONGEST_NAME = 1024;
const MOST_READINGS = 24;
const NOTE_START = /\s\s|\t|\s(?=[#;(（|*←→⇐—–…]|\/\/|\/\*|<-|<=|->|=>|\.\.|[-=:]+\s|--)|(?<=\/|\.\w{1,8})(?:[#(]|\/\/)|[（：←]|<-|:(?=\s|$)/;
const POSSIBLE_END = /(?<=\S)(?=\s|$|[#(（:：,，;←—]|\/\/|<-)/g;
function hasExtension(name) {
    return /\.[a-z\d][\w+-]{0,14}$/i.test(name);
}
function looksLikePath(word) {
    const bare = word.replace(/(?:[`"']|\*\*)$/, '');
    return hasExtension(bare) || /[/\\]$/.test(bare);
}
/** Where the name in `text` seems to end, when the repository cannot say. */
function guessNameEnd(text) {
    const head = text.slice(0, LONGEST_NAME);
    const noteStart = head.slice(1).search(NOTE_START);
    const name = (noteStart < 0 ? head : head.slice(0, noteStart + 1)).trimEnd();
    const firstWord = name.split(/\s/, 1)[0] ?? '';
    if (looksLikePath(firstWord))
        return firstWord.length;
    // A wide gap outranks a delimiter before it, as in `a - b.txt   note`.
    const gap = head.search(/\s\s|\t/);
    return !looksLikePath(name) && gap > name.length && looksLikePath(head.slice(0, gap))
        ? gap
        : name.length;
}
/** Each place where the name in `text` could end, the furthest first. */
function possibleNameEnds(text) {
    const ends = [];
    for (const { index } of text.slice(0, LONGEST_NAME).matchAll(POSSIBLE_END)) {
        if (ends.unshift(index) >= MOST_READINGS)
            break;
    }
    return ends;
}
function undress(written) {
    const before = /^(?:\*\*(?=[^/])|["`'])*(?:\.?[/\\])?/.exec(written)?.[0] ?? '';
    let end = written.length;
    while (end > before.length && '/\\"`\'*@'.includes(written.charAt(end - 1)))
        end--;
    return { before, path: written.slice(before.length, end), after: written.slice(end) };
}
/** The paths that a written name may stand for, the most literal first. */
function spellingsOf(written) {
    if (/^[\w.-]+\/?$/.test(written))
        return [written.replace('/', '')];
    const { path } = undress(written);
    const literal = [
        written.replace(/\/$/, ''),
        written.replace(/^"(.*)"[/*]?$|\*$/, '$1'),
        written.replace(/\*$/, ''),
        path,
    ];
    const spellings = [
        ...literal,
        ...literal.map(unescapeName),
        path.replaceAll('\\', '/'),
        path.replace(/^\[(.*)\]$/, '$1'),
    ];
    return [...new Set(spellings)].filter((spelling) => spelling !== '');
}
/** The path that a name means when nothing in the repository matches it. */
function likeliestPath(written) {
    return unescapeName(undress(written).path).replaceAll('\\', '/');
}
function isEllipsis(text) {
    return (/^[([]?\s*(?:\.\s?\.(?!\.?\w+\])|…|⋮|⋯|·{3}|。{3}|etc\b|and (?:so on|more)\b)/i.test(text) ||
        /^[.:]\s*$/.test(text));
}
/** Brackets are real in the routes of web frameworks, and a stand-in elsewhere. */
const ROUTE = /\[\.{3}|\].*\.(?:[jt]sx?|vue|svelte|astro)$/;
const STAND_IN = /<[^>]*>|&lt;.*?&gt;|\{[^}]*\}|\[[^\]]*\]|\$\w+|%\w+%?|\*+|\?|\.{3}|…|x{3,}|X{2,}|(?<![A-Za-z])(?:N+|YYYY|MM|DD)(?![A-Za-z])|^:\w+|^(?:your|some|any)[-_].*/g;
/** For a placeholder or a glob, a wildcard for the names that it stands for. */
function standInWildcard(name) {
    if (ROUTE.test(name) && !name.includes('*'))
        return undefined;
    const wildcard = name.replace(STAND_IN, '*');
    return wildcard.includes('*') ? wildcard : undefined;
}
/** Whether the text after a name goes on naming files, as in `a.c, a.h` or `01.md .. 09.md`. */
function namesMore(name, rest) {
    const isRange = /\d/.test(name) &&
        /^\s*(?:\.{2,3}|…|~|–|-|to|through)\s*\S*\d\S*(?:\s\s|\s[#<(]|\s*$)/.test(rest.slice(0, LONGEST_NAME));
    return (isRange ||
        /^\s?(?:[,，、&+]|\/\s|(?:and|or)\s)/.test(rest) ||
        /^\s[\w-]+(?:\.\w+|\/)(?:\s|$)/.test(rest));
}
/** Whether this can only be the name of one file or folder, so that its absence means something. */
function isPlainName(written, rest) {
    const { path, after } = undress(written);
    if (path === '' ||
        after === '*' ||
        after.includes('/*') ||
        isEllipsis(path) ||
        namesMore(path, rest))
        return false;
    if (standInWildcard(path) !== undefined ||
        /[<>{}|,，、;=~"\u2500-\u257f]|\s[/&+]\s|\.\w+\/\.?\w{1,4}$|^\(.*\s.*\)$|\(\)|^#|^\.\.|:/.test(path))
        return false;
    const marked = looksLikePath(path) || /[/\\]/.test(after);
    if (/\s/.test(path))
        return (marked &&
            path.split(/\s/).length <= 5 &&
            !/^(?:other|more|various|all|any|your)\s/i.test(path));
    return (marked ||
        (/^[\w.@/+-]+$/.test(path) &&
            /[a-z\d]/i.test(path) &&
            !/^(?:more|others?|files|misc)$/i.test(path)));
}

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup-data.js
// Generated by scripts/build.js

const ambiguousMinimalCodePoint = 161;
const ambiguousMaximumCodePoint = 1114109;
const ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];

const fullwidthMinimalCodePoint = 12288;
const fullwidthMaximumCodePoint = 65510;
const fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];

const lookup_data_halfwidthMinimalCodePoint = 8361;
const lookup_data_halfwidthMaximumCodePoint = 65518;
const lookup_data_halfwidthRanges = (/* unused pure expression or super */ null && ([8361, 8361, 65377, 65470, 65474, 65479, 65482, 65487, 65490, 65495, 65498, 65500, 65512, 65518]));

const lookup_data_narrowMinimalCodePoint = 32;
const lookup_data_narrowMaximumCodePoint = 10630;
const lookup_data_narrowRanges = (/* unused pure expression or super */ null && ([32, 126, 162, 163, 165, 166, 172, 172, 175, 175, 10214, 10221, 10629, 10630]));

const wideMinimalCodePoint = 4352;
const wideMaximumCodePoint = 262141;
const wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/utilities.js
/**
Binary search on a sorted flat array of [start, end] pairs.

@param {number[]} ranges - Flat array of inclusive [start, end] range pairs, e.g. [0, 5, 10, 20].
@param {number} codePoint - The value to search for.
@returns {boolean} Whether the value falls within any of the ranges.
*/
const utilities_isInRange = (ranges, codePoint) => {
	let low = 0;
	let high = Math.floor(ranges.length / 2) - 1;
	while (low <= high) {
		const mid = Math.floor((low + high) / 2);
		const i = mid * 2;
		if (codePoint < ranges[i]) {
			high = mid - 1;
		} else if (codePoint > ranges[i + 1]) {
			low = mid + 1;
		} else {
			return true;
		}
	}

	return false;
};

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/lookup.js



const commonCjkCodePoint = 0x4E_00;
const [wideFastPathStart, wideFastPathEnd] = /* #__PURE__ */ findWideFastPathRange(wideRanges);

// Use a hot-path range so common `isWide` calls can skip binary search.
// The range containing U+4E00 covers common CJK ideographs;
// fallback to the largest range for resilience to Unicode table changes.
function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];

	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];

		if (
			commonCjkCodePoint >= start
			&& commonCjkCodePoint <= end
		) {
			return [start, end];
		}

		if ((end - start) > (fastPathEnd - fastPathStart)) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}

	return [fastPathStart, fastPathEnd];
}

const isAmbiguous = codePoint => {
	if (
		codePoint < ambiguousMinimalCodePoint
		|| codePoint > ambiguousMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(ambiguousRanges, codePoint);
};

const isFullwidth = codePoint => {
	if (
		codePoint < fullwidthMinimalCodePoint
		|| codePoint > fullwidthMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(fullwidthRanges, codePoint);
};

const isHalfwidth = codePoint => {
	if (
		codePoint < halfwidthMinimalCodePoint
		|| codePoint > halfwidthMaximumCodePoint
	) {
		return false;
	}

	return isInRange(halfwidthRanges, codePoint);
};

const isNarrow = codePoint => {
	if (
		codePoint < narrowMinimalCodePoint
		|| codePoint > narrowMaximumCodePoint
	) {
		return false;
	}

	return isInRange(narrowRanges, codePoint);
};

const isWide = codePoint => {
	if (
		codePoint >= wideFastPathStart
		&& codePoint <= wideFastPathEnd
	) {
		return true;
	}

	if (
		codePoint < wideMinimalCodePoint
		|| codePoint > wideMaximumCodePoint
	) {
		return false;
	}

	return utilities_isInRange(wideRanges, codePoint);
};

function lookup_getCategory(codePoint) {
	if (isAmbiguous(codePoint)) {
		return 'ambiguous';
	}

	if (isFullwidth(codePoint)) {
		return 'fullwidth';
	}

	if (isHalfwidth(codePoint)) {
		return 'halfwidth';
	}

	if (isNarrow(codePoint)) {
		return 'narrow';
	}

	if (isWide(codePoint)) {
		return 'wide';
	}

	return 'neutral';
}

;// CONCATENATED MODULE: ./node_modules/get-east-asian-width/index.js


function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) {
		throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
	}
}

function eastAsianWidthType(codePoint) {
	validate(codePoint);

	return getCategory(codePoint);
}

function eastAsianWidth(codePoint, {ambiguousAsWide = false} = {}) {
	validate(codePoint);

	if (
		isFullwidth(codePoint)
		|| isWide(codePoint)
		|| (ambiguousAsWide && isAmbiguous(codePoint))
	) {
		return 2;
	}

	return 1;
}

// Private exports for https://github.com/sindresorhus/is-fullwidth-code-point


;// CONCATENATED MODULE: ./.cache/compiled/text/width.js


// string-width would do this too, but compiling its emoji pattern costs every run about 50 ms.
const segmenter = lazy(() => new Intl.Segmenter('en'));
function graphemeWidth(grapheme) {
    if (/^[\p{Cc}\p{Cf}\p{M}]+$/u.test(grapheme))
        return 0;
    // A variation selector, a skin tone or a pair of flag letters makes an emoji of anything.
    if (/[\ufe0f\u{1f1e6}-\u{1f1ff}]|[\u{1f3fb}-\u{1f3ff}]/u.test(grapheme))
        return 2;
    return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
/** The columns that `text` takes from the start of a line, with a tab stop every four. */
function displayWidth(text) {
    let width = 0;
    // Most of what is measured is ASCII and connectors, where grapheme segmentation is wasted.
    if (/^[ -~\u00a0\u2500-\u257f]*$/.test(text))
        return text.length;
    for (const [piece] of text.matchAll(/\t|[^\t]{1,256}/gu)) {
        if (piece === '\t')
            width += 4 - (width % 4);
        else
            for (const { segment } of segmenter().segment(piece))
                width += graphemeWidth(segment);
    }
    return width;
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/line.js

const BARS = '│|┃║¦┆┊╎';
const CORNERS = "└┗╚╙╰┖┕`\\'";
const TEES = '├┣╠╟┠┝┡';
const DASHES = '(?:[─━═—–-]+|_+)';
const METADATA = String.raw `\[[-\d .a-zA-Z]{4,40}\]  `;
const BOX_CONNECTOR = `[${TEES}└┗╚╙╰┖┕]${DASHES}?(?:[┬┳]─*)?[>►▶]?`;
const TYPED_CONNECTOR = `[${BARS}+\`\\\\'┌]${DASHES}>?|[─━]+`;
const CONNECTED = new RegExp(`^(${METADATA})?([\\s${BARS}]*)((?:${BOX_CONNECTOR}|${TYPED_CONNECTOR})\\s*)`);
const UNCONNECTED = new RegExp(`^(${METADATA})?([\\s${BARS}]*)`);
const BULLET = /^(?:[-*+•·]|-{2,}>?|->|—+)\s+(?=\S)/;
const ICON = String.raw `(?:\p{Extended_Pictographic}|\p{Co}|\[(?:DIR|FILE)\](?= ))[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]*\s*`;
const ORNAMENTS = new RegExp(`^(${METADATA})?((?:${ICON})?)`, 'u');
/** A line that is a name from its first character, whatever that looks like. */
function literalLine(text, index) {
    return { index, text, margin: '', guide: '', connector: '', body: text };
}
/** A thinned drawing is mostly these, and nothing asks where one stands. */
const EMPTY_LINE = literalLine('', -1);
function readLine(text, index) {
    if (text === '')
        return EMPTY_LINE;
    const [connected = '', ...pieces] = CONNECTED.exec(text) ?? [];
    const rest = text.slice(connected.length);
    // `+---+` and `└───┘` are the borders of tables and boxes.
    const isBorder = rest === '' || (!/\s$/.test(connected) && /^[|+\u2500-\u257f]/.test(rest));
    const [margin = '', guide = '', connector = ''] = connected && !isBorder ? pieces : (UNCONNECTED.exec(text) ?? []).slice(1);
    return {
        index,
        text,
        margin,
        guide,
        connector,
        body: text.slice(margin.length + guide.length + connector.length),
    };
}
/** In a drawing without connectors, a bullet stands for one. */
function withBullet(line) {
    const connector = BULLET.exec(line.body)?.[0] ?? '';
    return { ...line, connector, body: line.body.slice(connector.length) };
}
function isSpacer({ body }) {
    return body === '' || (body.length < 4 && !/[^\s\u2500-\u257f]/.test(body));
}
function isCorner(connector) {
    return connector !== '' && CORNERS.includes(connector.charAt(0));
}
/** The metadata and the icon that stand before the name in `body`. */
function ornamentsOf(body) {
    if (/^[\w.]/.test(body))
        return { metadata: '', icon: '' };
    const [, metadata = '', icon = ''] = ORNAMENTS.exec(body) ?? [];
    return { metadata, icon };
}
/** What looks like an ornament may be the start of a name. */
function possibleNameStarts(body) {
    const { metadata, icon } = ornamentsOf(body);
    return metadata || icon ? [0, metadata.length, metadata.length + icon.length] : [0];
}
/** The display column of an offset into the line's body. */
function columnAt({ text, body }, offset) {
    return displayWidth(text.slice(0, text.length - body.length + offset));
}
/** Where `label` starts in `body`, if it is the first thing there but for ornaments; else -1. */
function labelOffset(body, label) {
    return (possibleNameStarts(body).find((at) => body.startsWith(label, at) && !/[\w./-]/.test(body.charAt(at + label.length))) ?? -1);
}
function isSpacerText(text) {
    return isSpacer(readLine(text, 0));
}
/** Puts a bar or a space in the guide of a line, at `at` or a column beside it. */
function withBar(text, at, bar) {
    const guideLength = readLine(text, 0).guide.length;
    const drawnAt = [at, at + 1, at - 1].find((index) => index >= 0 && index < guideLength && BARS.includes(text.charAt(index)));
    if (bar === ' ') {
        if (drawnAt === undefined)
            return text;
        // tree pads its bars with no-break spaces, and its gaps with plain ones.
        const cleared = text.slice(0, drawnAt) +
            text
                .slice(drawnAt)
                .replace(/^.\u00a0*/, (run) => (text[drawnAt + 1] === '\t' ? '' : ' '.repeat(run.length)));
        return isSpacerText(cleared) ? cleared.trimEnd() : cleared;
    }
    if (drawnAt !== undefined || at >= guideLength)
        return text;
    return text.slice(0, at) + bar + text.slice(text[at] === '\t' ? at : at + 1);
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/resolver.js





/** Works out which entry one line names, given the folder that it stands in. */
class Resolver {
    source;
    root;
    label;
    /** `label` is what the drawing calls the root, which -f repeats before each path. */
    constructor(source, root, label = '') {
        this.source = source;
        this.root = root;
        this.label = label;
    }
    under(label) {
        return new Resolver(this.source, this.root, labelText(label));
    }
    /** A name is relative to its folder, unless the drawing writes whole paths. */
    asWholePath(spelling, folder) {
        if (!spelling.includes('/'))
            return undefined;
        const path = childPath(this.root.path, isInside(this.label, spelling) ? pathBelow(this.label, spelling) : spelling);
        return isInside(folder, path) ? path : undefined;
    }
    find(written, folder) {
        for (const spelling of spellingsOf(written)) {
            const whole = this.asWholePath(spelling, folder);
            const entry = findEntry(this.source, spelling, folder) ??
                (whole === undefined ? undefined : findEntry(this.source, whole));
            if (entry)
                return entry;
        }
        return undefined;
    }
    /** The line as its text alone suggests. */
    guess(branch, folder) {
        const { body } = branch.line;
        const { metadata, icon } = ornamentsOf(body);
        const start = metadata.length + icon.length;
        const end = start + guessNameEnd(body.slice(start));
        const path = likeliestPath(body.slice(start, end));
        return {
            branch,
            start,
            end,
            folder,
            path: this.asWholePath(path, folder) ?? childPath(folder, path),
            children: [],
        };
    }
    /** The longest name that exists wins, since names hold spaces and delimiters too. */
    read(branch, folder) {
        const { body } = branch.line;
        let best;
        for (const start of possibleNameStarts(body)) {
            const text = body.slice(start);
            for (const length of /^[\w./-]+$/.test(text) ? [text.length] : possibleNameEnds(text)) {
                const entry = start + length > (best?.end ?? 0) && this.find(text.slice(0, length), folder);
                if (entry)
                    best = {
                        branch,
                        start,
                        end: start + length,
                        folder,
                        path: entry.path,
                        entry,
                        children: [],
                    };
            }
        }
        return best ?? this.guess(branch, folder);
    }
    /** The line as a longer name that does not exist, if it can be read that way. */
    longerName(found) {
        const { branch, folder, start, end } = found;
        const guessed = this.guess(branch, folder);
        if (guessed.end > end)
            return guessed;
        const text = branch.line.body.slice(start).split(/\s\s|\t/, 1)[0] ?? '';
        const length = possibleNameEnds(text).findLast((at) => looksLikePath(text.slice(0, at)));
        if (length === undefined || start + length <= end)
            return undefined;
        return {
            ...guessed,
            end: start + length,
            path: childPath(folder, likeliestPath(text.slice(0, length))),
        };
    }
    countFound(branches, folder) {
        return branches.filter((branch) => this.read(branch, folder).entry).length;
    }
}
/** The path that a root's line spells; empty for `.`. */
function labelText(label) {
    return likeliestPath(writtenName(label)).replace(/^\.$/, '');
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/audit.js







/** A name that only a wildcard would match. */
const ANY_NAME = '\u0001';
function auditDrawing(drawing, { source, isExcused }) {
    const { root, outline } = drawing;
    const resolver = new Resolver(source, root);
    const audit = { found: [], missing: [] };
    // `gradlew` is not short for a `gradlew.bat` that has its own line.
    const drawnPaths = new Set(drawing.all.map(({ entry }) => entry?.path));
    const stemsIn = memoize((folder) => {
        return new Set(entriesIn(source, folder)
            .filter(({ path }) => !drawnPaths.has(path))
            .flatMap(({ name }) => [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(0, index).toLowerCase())));
    });
    const stepOf = (child, parent) => (child.branch.line.connector === '') === (parent.branch.line.connector === '')
        ? child.branch.column - parent.branch.column
        : undefined;
    const usualStep = commonest(drawing.all.flatMap((parent) => parent.children.flatMap((child) => stepOf(child, parent) ?? [])));
    const listsFilesBare = drawing.all.some(({ entry, branch: { line } }) => entry && line.connector === '' && /\S/.test(line.guide));
    function isCovered(path) {
        const excused = (at, kind) => at.split('/').includes('.git') || isExcused({ name: baseName(at), path: at, kind });
        const above = foldersUpFrom(parentOf(path)).filter((folder) => isInside(root.path, folder));
        // `logs/*` leaves git nothing to track, so the folder itself cannot exist either.
        return (excused(path, 'file') ||
            [path, ...above].some((folder) => excused(folder, 'folder')) ||
            excused(childPath(path, ANY_NAME), 'file'));
    }
    function isCertainlyAName(drawn) {
        const { line, children } = drawn.branch;
        const written = writtenName(drawn);
        const rest = textAfterName(drawn);
        // Two drawings side by side share their lines.
        if (!isPlainName(written, rest) || /[├└]─|\|--/.test(rest))
            return false;
        if (line.connector !== '')
            return true;
        if (rest.startsWith(':') && !looksLikePath(written))
            return false;
        return (children.length > 0 ||
            !outline.connected ||
            (listsFilesBare && looksLikePath(written)) ||
            (line.guide === outline.top[0]?.line.guide && looksLikePath(written)));
    }
    /** A line that is out of step with the others may mean a folder nearby. */
    function isFoundNearby(drawn, parent, previous) {
        const step = parent && stepOf(drawn, parent);
        const isRagged = (step !== undefined && step !== usualStep) ||
            (previous !== undefined && previous.branch.column !== drawn.branch.column);
        const nearby = [parent?.folder, previous?.entry?.path];
        return (isRagged &&
            nearby.some((folder) => folder !== undefined && resolver.read(drawn.branch, folder).entry));
    }
    function isShortForFile(drawn) {
        const { path, children } = drawn;
        return (!endsInSlash(drawn) &&
            stemsIn(parentOf(path)).has(baseName(path).toLowerCase()) &&
            (children.length === 0 || !hasExtension(path)));
    }
    /** Below a file, a symlink or a submodule, the repository cannot say what exists. */
    function isOutOfSight({ path }) {
        return foldersUpFrom(parentOf(path))
            .map((folder) => findEntry(source, folder))
            .some((above) => above && (above.kind !== 'folder' || above.submodule));
    }
    function verdictOn(drawn, parent, previous) {
        const { entry, path, children, isLabel, isHeading } = drawn;
        if (entry)
            return isLabel ? 'unsure' : 'found';
        if (isHeading || !isCertainlyAName(drawn) || isCovered(path))
            return 'unsure';
        if (isShortForFile(drawn))
            return 'found';
        const holdsOnlyCovered = children.length > 0 && children.every((child) => isCovered(child.path));
        return isOutOfSight(drawn) || holdsOnlyCovered || isFoundNearby(drawn, parent, previous)
            ? 'unsure'
            : 'missing';
    }
    function visit(siblings, parent) {
        siblings.forEach((drawn, at) => {
            const { entry, path, children, isHeading } = drawn;
            const verdict = verdictOn(drawn, parent, siblings[at - 1]);
            if (verdict !== 'unsure')
                audit[verdict].push(drawn);
            const isFolder = entry?.kind === 'folder' && !entry.submodule;
            const wasFolder = verdict === 'missing' && (!hasExtension(path) || endsInSlash(drawn));
            if (isFolder || wasFolder || isHeading)
                visit(children, drawn);
        });
    }
    visit(drawing.top, undefined);
    return audit;
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/placement.js




function nameOf({ head }) {
    return undress(head.slice(ornamentsOf(head).icon.length)).path;
}
const byLowerCase = (a, b) => compareNames(nameOf(a), nameOf(b));
const byBytes = (a, b) => compareCodeUnits(nameOf(a), nameOf(b));
const foldersFirst = (a, b) => Number(b.isFolder) - Number(a.isFolder);
const filesFirst = (a, b) => foldersFirst(b, a);
/** The orders that authors keep, the most telling first. */
const ORDERS = [
    ...[byLowerCase, byBytes].flatMap((byName) => [
        (a, b) => foldersFirst(a, b) || byName(a, b),
        byName,
        (a, b) => filesFirst(a, b) || byName(a, b),
    ]),
    foldersFirst,
];
/**
 * Says before which of a folder's entries a new one goes: in the author's order if there is one,
 * else at the end, though never after a closing `...`.
 */
function placementIn(parent) {
    const live = parent.children.filter(({ erased }) => !erased);
    const named = live.filter(({ head }) => !isEllipsis(head));
    const order = ORDERS.find((compare) => named.every((stroke, at) => at === 0 || compare(named[at - 1], stroke) <= 0));
    const ellipsis = live.at(-1) === named.at(-1) ? undefined : live.at(-1);
    const entries = named.filter(({ drawn }) => !drawn?.isLabel);
    if (!order)
        return () => ellipsis;
    return (stroke) => entries[firstIndexWhere(0, entries.length, (at) => order(stroke, entries[at]) < 0)] ??
        ellipsis;
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/habits.js





const TEE_OF = {
    '┗': '┣',
    '╚': '╠',
    '╙': '╟',
    '`': '|',
    "'": '|',
    '\\': '+',
};
const CORNER_OF = { '├': '└', '┣': '┗', '╠': '╚' };
function dressOf(examples, usual) {
    const dresses = examples.map((drawn) => {
        const { before, after } = undress(writtenName(drawn));
        return JSON.stringify({ icon: drawn.branch.line.body.slice(0, drawn.start), before, after });
    });
    const dress = commonest(dresses);
    return dress === undefined ? usual : JSON.parse(dress);
}
function habitsOf({ all, top }) {
    const connectorOf = (drawn) => drawn?.branch.line.connector ?? '';
    const families = [top, ...all.map(({ children }) => children)].map((family) => family.map(connectorOf).filter(Boolean));
    const middles = families.flatMap((family) => family.slice(0, -1));
    const lasts = families.flatMap((family) => family.slice(-1));
    const closing = commonest(lasts.filter(isCorner));
    const derivedTee = closing?.replace(/^./, (first) => TEE_OF[first] ?? '├');
    const tee = commonest(middles) ?? derivedTee ?? commonest(lasts) ?? '';
    const corner = closing ?? (lasts.length > 0 ? tee : tee.replace(/^./, (first) => CORNER_OF[first] ?? first));
    const steps = all.flatMap((parent) => parent.children.map((child) => ({
        parent,
        step: child.branch.line.guide.slice(parent.branch.line.guide.length),
    })));
    const lastOnes = new Set([top, ...all.map(({ children }) => children)].map((family) => family.at(-1)));
    const belowTee = steps.filter(({ parent }) => connectorOf(parent) !== '' && !isCorner(connectorOf(parent)) && !lastOnes.has(parent));
    const drawnBar = commonest(belowTee.map(({ step }) => step !== '' && BARS.includes(step.charAt(0)) ? step.charAt(0) : ' '));
    const fittingBar = { '├': '│', '┣': '┃', '╠': '║', '|': '|', '│': '│' }[tee.charAt(0)] ??
        (/^\+-/.test(tee) ? '|' : ' ');
    const found = groupBy(all.filter(({ entry, isLabel }) => entry && !isLabel), ({ entry }) => entry?.kind === 'folder');
    const folder = dressOf(found.get(true) ?? [], { icon: '', before: '', after: '/' });
    const stepsBy = groupBy(steps, ({ parent }) => connectorOf(parent) !== '');
    const [bareStep, connectedStep] = [false, true].map((key) => commonest((stepsBy.get(key) ?? []).map(({ step }) => step)));
    return {
        tee,
        corner,
        bar: drawnBar ?? fittingBar,
        stepBelow: (parentHasConnector) => parentHasConnector
            ? (connectedStep ?? ' '.repeat(displayWidth(tee)))
            : (bareStep ?? (tee === '' ? '  ' : '')),
        folder,
        file: dressOf(found.get(false) ?? [], { icon: '', before: '', after: '' }),
    };
}
/** The entries whose notes keep a column, rather than a distance from the name. */
function alignedNotes(noted) {
    const gaps = noted.flatMap(({ drawn, end }) => {
        const gap = /^\s*(?=\S)/.exec(textAfterName({ ...drawn, end }))?.[0];
        return gap === undefined || gap.includes('\t')
            ? []
            : { drawn, gap: gap.length, column: columnAt(drawn.branch.line, end + gap.length) };
    });
    const columns = [...groupBy(gaps, ({ column }) => column).values()];
    if (columns.length > 1 && gaps.every(({ gap }) => gap === gaps[0]?.gap))
        return new Set();
    const aligned = columns.filter((column) => column.some(({ gap }) => gap > 2 || gap !== column[0].gap));
    return new Set(aligned.flat().map(({ drawn }) => drawn));
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/stroke.js
function newStroke(head, isFolder) {
    return {
        above: [],
        guide: '',
        connector: '',
        head,
        tail: '',
        continuation: [],
        children: [],
        isFolder,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/sketch.js





/** A drawing that can be edited entry by entry. Lines that no edit touches keep every byte. */
class Sketch {
    habits;
    top = newStroke('', true);
    /** The lines after the last entry. */
    below;
    strokes = new Map();
    aligned;
    /** For each folder whose entries changed, the last one before that. */
    formerLast = new Map();
    constructor(drawing, endOf = ({ end }) => end) {
        this.habits = habitsOf(drawing);
        this.aligned = alignedNotes(drawing.all.map((drawn) => ({ drawn, end: endOf(drawn) })));
        const texts = (lines) => lines.map(({ text }) => text);
        const { lines } = drawing.outline;
        let next = 0;
        const add = (drawn, parent) => {
            const { line, continuation } = drawn.branch;
            const above = texts(lines.slice(next, line.index));
            next = (continuation.at(-1) ?? line).index + 1;
            const stroke = {
                drawn,
                parent,
                above,
                guide: line.margin + line.guide,
                connector: line.connector,
                head: line.body.slice(0, endOf(drawn)),
                tail: line.body.slice(endOf(drawn)),
                continuation: texts(lines.slice(line.index + 1, next)),
                children: [],
                isFolder: drawn.entry?.kind === 'folder',
            };
            this.strokes.set(drawn, stroke);
            parent.children.push(stroke);
            for (const child of drawn.children)
                add(child, stroke);
        };
        for (const drawn of drawing.top)
            add(drawn, this.top);
        this.below = texts(lines.slice(next));
    }
    strokeOf(drawn) {
        return this.strokes.get(drawn);
    }
    /** Changes the start of a line. An aligned note keeps its column for as long as the name fits. */
    rewrite(stroke, { guide = stroke.guide, connector = stroke.connector, head = stroke.head }) {
        const gap = /^\s*/.exec(stroke.tail)?.[0] ?? '';
        const column = displayWidth(stroke.guide + stroke.connector + stroke.head + gap);
        const width = displayWidth(guide + connector + head);
        if (stroke.drawn && this.aligned.has(stroke.drawn)) {
            stroke.tail = ' '.repeat(Math.max(column - width, 1)) + stroke.tail.trimStart();
        }
        const shift = stroke.tail.trim() === ''
            ? guide.length - stroke.guide.length
            : displayWidth(guide + connector + head + (/^\s*/.exec(stroke.tail)?.[0] ?? '')) - column;
        const moved = guide !== stroke.guide;
        stroke.continuation = stroke.continuation.map((text) => {
            const line = readLine(text, 0);
            if ((shift === 0 && !moved) || isSpacer(line))
                return text;
            const bars = moved ? guide + line.guide.slice(stroke.guide.length) : line.guide;
            return (`${bars.trimEnd()} `.padEnd(columnAt(line, 0) - line.connector.length + shift) +
                line.connector +
                line.body);
        });
        Object.assign(stroke, { guide, connector, head });
    }
    touch(parent) {
        if (this.formerLast.has(parent))
            return;
        const stroke = parent.children.findLast(({ connector }) => connector !== '');
        this.formerLast.set(parent, { stroke, connector: stroke?.connector ?? this.habits.corner });
    }
    /** Takes an entry out, with all below it. Comments above it stay where they are. */
    erase(stroke) {
        const { parent } = stroke;
        if (!parent)
            return;
        this.touch(parent);
        const trace = { ...stroke, erased: true, children: [] };
        parent.children[parent.children.indexOf(stroke)] = trace;
        Object.assign(stroke, { parent: undefined, above: [] });
    }
    /** Draws `stroke` and its children in `parent`, before `next` or else at the end. */
    insert(stroke, parent, next) {
        this.touch(parent);
        const siblings = parent.children;
        const model = siblings.findLast((sibling) => sibling.isFolder === stroke.isFolder) ?? siblings.at(-1);
        const like = model?.connector ?? this.habits.tee;
        const connector = isCorner(like) ? this.habits.tee.charAt(0) + like.slice(1) : like;
        this.rewrite(stroke, { guide: model?.guide ?? this.guideBelow(parent), connector });
        siblings.splice(next ? siblings.lastIndexOf(next) : siblings.length, 0, stroke);
        stroke.parent = parent;
        const children = stroke.children.filter(({ erased }) => !erased);
        stroke.children = [];
        this.formerLast.delete(stroke);
        for (const child of children) {
            this.insert(child, stroke);
            child.above = child.above.map((text) => (child.guide + (isSpacerText(text) ? this.habits.bar : readLine(text, 0).body)).trimEnd());
        }
        if (connector !== '')
            this.setConnector(stroke, connector);
    }
    guideBelow({ guide, connector }) {
        const step = this.habits.stepBelow(connector !== '');
        if (connector === '')
            return guide + step;
        return guide + withBar(`${step}x`, 0, isCorner(connector) ? ' ' : this.habits.bar).slice(0, -1);
    }
    /** Sets the first character of a connector, and the bar below it to match. */
    setConnector(stroke, like) {
        stroke.connector = like.charAt(0) + stroke.connector.slice(1);
        const at = stroke.guide.length;
        const bar = isCorner(like) ? ' ' : this.habits.bar;
        const repair = (text) => withBar(text, at, bar);
        const repairBelow = (parent) => {
            parent.continuation = parent.continuation.map(repair);
            for (const child of parent.children) {
                child.above = child.above.map(repair);
                child.guide = repair(`${child.guide}x`).slice(0, -1);
                repairBelow(child);
            }
        };
        repairBelow(stroke);
    }
    repairConnectors() {
        const { tee } = this.habits;
        for (const [parent, former] of this.formerLast) {
            const live = parent.children.filter(({ erased, connector }) => !erased && connector !== '');
            const last = live.at(-1);
            if (!last || last === former.stroke || !isCorner(former.connector) || isCorner(tee))
                continue;
            if (former.stroke && live.includes(former.stroke))
                this.setConnector(former.stroke, tee);
            this.setConnector(last, former.connector);
        }
    }
    finish() {
        this.repairConnectors();
        const lines = [];
        const write = ({ children }) => {
            const coming = children.filter(({ erased }) => !erased).reverse();
            for (const stroke of children) {
                if (stroke.erased) {
                    // A spacer goes with its entry only if it would dangle, or stand beside another.
                    const isNeeded = coming.at(-1)?.above.some(isSpacerText) === false;
                    append(lines, stroke.above.filter((text) => isNeeded || !isSpacerText(text)));
                    continue;
                }
                coming.pop();
                const { above, guide, connector, head, tail, continuation } = stroke;
                append(lines, [...above, guide + connector + head + tail, ...continuation]);
                write(stroke);
            }
        };
        write(this.top);
        return [...lines, ...this.below];
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/complete.js











/** With more placeholders than this, a folder's lines are taken to stand for everything in it. */
const MOST_STAND_INS = 100;
/** Whether the lines drawn in a folder already speak for a name that none of them spells. */
function coverage(lines) {
    const leavesRestOpen = (drawn) => !drawn.isLabel &&
        ((!drawn.entry && isEllipsis(drawn.branch.line.body)) ||
            (/\d/.test(writtenName(drawn)) && namesMore(writtenName(drawn), textAfterName(drawn))));
    if (lines.some(leavesRestOpen))
        return () => true;
    const unmatched = lines.filter(({ entry }) => !entry);
    const wildcards = unmatched.flatMap((drawn) => standInWildcard(writtenName(drawn).split('/', 1)[0] ?? '') ?? []);
    if (wildcards.length > MOST_STAND_INS)
        return () => true;
    const matchesStandIn = compileWildcards(wildcards.map((wildcard) => wildcard.replace(/[[\]|\\]/g, '?')));
    const listed = lines.filter((drawn) => !drawn.entry || namesMore(writtenName(drawn), textAfterName(drawn)));
    const words = new Set(listed.flatMap(({ branch }) => branch.line.body.toLowerCase().split(/[\s,，、/]+/)));
    const stems = new Set(unmatched.map((drawn) => likeliestPath(writtenName(drawn)).toLowerCase()));
    return (name) => matchesStandIn(name, true) ||
        words.has(name.toLowerCase()) ||
        stems.has(stemOf(name).toLowerCase());
}
/** Adds what `tree` has and the open folders of the drawing lack, but for the paths in `skipped`. */
function completeDrawing(drawing, tree, escape, skipped = new Set()) {
    const sketch = new Sketch(drawing);
    const changes = [];
    const nodes = new Map([[tree.entry.path, tree]]);
    visitNodes(tree, (node) => nodes.set(node.entry.path, node));
    // A compound path speaks for the folders on its way.
    const drawnPaths = new Set(drawing.all.flatMap(({ path }) => foldersUpFrom(composed(path))));
    function fill(folder, lines, parent) {
        const isCovered = coverage(lines);
        const placement = placementIn(parent);
        for (const { entry, isFolder } of nodes.get(folder)?.children ?? []) {
            if (drawnPaths.has(composed(entry.path)) ||
                isCovered(entry.name) ||
                skipped.has(shownPath(entry)))
                continue;
            const { icon, before, after } = isFolder ? sketch.habits.folder : sketch.habits.file;
            const head = icon + before + escape(visible_visibleName(entry.name)) + after;
            const stroke = newStroke(head, isFolder);
            sketch.insert(stroke, parent, placement(stroke));
            drawnPaths.add(composed(entry.path));
            changes.push({ kind: 'added', path: shownPath(entry) });
        }
    }
    const { top, outline } = drawing;
    // Roots that stand by themselves make no claim about what lies beside them.
    const standAlone = top.every(({ branch }) => branch.line.connector === '') &&
        (outline.connected || top.length === 1);
    if (!standAlone && !top.some(({ isLabel, children }) => isLabel && children.length > 0))
        fill(drawing.root.path, top, sketch.top);
    for (const drawn of drawing.all) {
        const { entry, children } = drawn;
        if (entry?.kind === 'folder' && children.length > 0 && !children[0]?.isLabel)
            fill(entry.path, children, sketch.strokeOf(drawn));
    }
    return { lines: sketch.finish(), changes, dropped: [] };
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/follow.js








/** Follows each of the `missing` entries of a drawing, where that is unambiguous. */
function followMissing(drawing, missing, trail) {
    const { source, renames } = trail;
    const { root } = drawing;
    const resolver = new Resolver(source, root);
    const destinations = new Map();
    const taken = new Set(drawing.all.flatMap(({ entry }) => entry?.path ?? []));
    const isMissing = new Set(missing);
    const formerFolders = new Map();
    const byName = lazy(() => groupBy(trail.candidates(), ({ name }) => composed(name)));
    const missingByName = groupBy(missing, ({ path }) => composed(baseName(path)));
    const isFree = (entry) => entry !== undefined &&
        !taken.has(entry.path) &&
        !trail.isDrawn?.(entry) &&
        isInside(root.path, entry.path);
    const siblingsIn = memoize((folder) => {
        const entries = entriesIn(source, folder).filter(isFree);
        return {
            byLowerCase: groupBy(entries, ({ name }) => name.toLowerCase()),
            folders: entries.filter(({ kind }) => kind === 'folder'),
        };
    });
    /** False if history shows that `entry` was already there when the drawn one went away. */
    function arrivedInTime(entry, { path }) {
        const { departures, arrivals } = renames();
        const departure = departures.get(path);
        if (!trail.partial || !departure)
            return true;
        const files = entry.kind === 'folder'
            ? entriesBelow(source, entry.path).filter(({ kind }) => kind !== 'folder')
            : [entry];
        return (files.filter((file) => (arrivals.get(file.path) ?? -1) >= departure.time).length * 2 >
            files.length);
    }
    /** `folder` is where the entry's folder used to be. */
    function byHistory(drawn, folder) {
        const text = drawn.branch.line.body.slice(drawn.start);
        const readings = possibleNameEnds(text).map((length) => [childPath(folder, likeliestPath(text.slice(0, length))), drawn.start + length]);
        for (const [path, end] of [...readings, [drawn.path, drawn.end]]) {
            const { to, byStem } = (path === folder ? undefined : renames().departures.get(path)) ?? {};
            const entry = to === undefined ? undefined : findEntry(source, to);
            // After a merge, a file can have its old line and its new one.
            const isSameFile = entry !== undefined &&
                entry.kind !== 'folder' &&
                !byStem &&
                isInside(root.path, entry.path);
            if (isSameFile || (isFree(entry) && (entry.kind !== 'folder' || arrivedInTime(entry, drawn))))
                return { entry, evidence: 'history', from: path, end, byStem };
        }
        return undefined;
    }
    /** The same name in another letter case, or the one folder beside it that holds what it held. */
    function bySibling(drawn) {
        const { byLowerCase, folders } = siblingsIn(parentOf(drawn.path));
        const held = drawn.children.filter((child) => isMissing.has(child));
        const holdsAll = ({ path }) => held.every((child) => resolver.read(child.branch, path).entry);
        return (only(byLowerCase.get(baseName(drawn.path).toLowerCase())?.filter(isFree)) ??
            (held.length === 0
                ? undefined
                : only(folders.filter((entry) => isFree(entry) && holdsAll(entry) && arrivedInTime(entry, drawn)))));
    }
    function byBaseName(drawn) {
        const name = composed(baseName(drawn.path));
        const entry = only(missingByName.get(name)) && only(byName().get(name));
        const drawnAsFolder = claimedPath(drawn).endsWith('/');
        return isFree(entry) &&
            (entry.kind === 'folder' || !drawnAsFolder) &&
            arrivedInTime(entry, drawn)
            ? entry
            : undefined;
    }
    function settle(drawn, destination) {
        destinations.set(drawn, destination);
        taken.add(destination.entry.path);
        for (const child of drawn.children) {
            formerFolders.set(child, destination.from);
            const { entry: read, end } = resolver.read(child.branch, destination.entry.path);
            const entry = read ?? findEntry(source, pathBelow(drawn.path, child.path), destination.entry.path);
            if (isFree(entry))
                settle(child, {
                    entry,
                    evidence: 'folder',
                    from: childPath(destination.from, pathBelow(destination.entry.path, entry.path)),
                    end,
                });
        }
    }
    // History goes first for all of them, so that no guess takes what git knows to be another's.
    for (const drawn of missing) {
        const destination = destinations.has(drawn)
            ? undefined
            : byHistory(drawn, formerFolders.get(drawn) ?? drawn.folder);
        if (destination)
            settle(drawn, destination);
    }
    for (const drawn of missing) {
        if (destinations.has(drawn))
            continue;
        const sibling = bySibling(drawn);
        const entry = sibling ?? byBaseName(drawn);
        if (entry)
            settle(drawn, {
                entry,
                evidence: sibling ? 'sibling' : 'name',
                from: drawn.path,
                end: drawn.end,
            });
    }
    return destinations;
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/join.js

// Joins what two lines for one entry say, so that no word of either is lost.
/** What these lines say, without their bars. A spacer says nothing. */
function join_wordsIn(lines) {
    return new Set(lines.filter((text) => !isSpacerText(text)).map((text) => readLine(text, 0).body.trim()));
}
/** The lines that say something which is not `known`. */
function news(lines, known) {
    return lines.filter((text) => !isSpacerText(text) && !known.has(readLine(text, 0).body.trim()));
}
function union(ours, theirs) {
    return [...ours, ...news(theirs, join_wordsIn(ours))];
}
/** Whether a note is the start of another, up to the end of a word. */
function isStartOf(whole, note) {
    return (note === '' ||
        (whole.startsWith(note) && /^(?:$|[\s,;]|\.(?:\s|$))/.test(whole.slice(note.length))));
}
/** Gives `stroke` the note of `other` too. */
function joinNotes(stroke, other) {
    const [ours, theirs] = [stroke.tail.trim(), other.tail.trim()];
    const [model] = [...stroke.continuation, ...other.continuation].filter((text) => !isSpacerText(text));
    if (isStartOf(theirs, ours) && ours !== theirs)
        stroke.tail = other.tail;
    else if (!isStartOf(ours, theirs)) {
        // A note of several lines stays whole, so the other starts below it.
        if (model === undefined)
            stroke.tail = `${stroke.tail.trimEnd()}  ${theirs}`;
        else
            stroke.continuation = [
                ...stroke.continuation,
                model.slice(0, -readLine(model, 0).body.length) + theirs,
            ];
    }
    stroke.continuation = union(stroke.continuation, other.continuation);
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/mend.js










/** The author's way of writing the old name, applied to the new one. */
function renamedHead(drawn, { entry, end, byStem }, folder, escape) {
    const { body } = drawn.branch.line;
    const { before, path, after } = undress(body.slice(drawn.start, end));
    const belowFolder = pathBelow(folder, entry.path);
    // A drawing of whole paths repeats the folder before each name.
    const repeated = path.length > pathBelow(drawn.folder, drawn.path).length &&
        path.endsWith(drawn.path) &&
        drawn.folder !== '';
    const whole = repeated ? path.slice(0, -drawn.path.length) + entry.path : belowFolder;
    const name = byStem ? withoutExtension(whole) : whole;
    const separated = (path + after).includes('\\') && !/\\\d{3}/.test(path) ? name.replaceAll('/', '\\') : name;
    return body.slice(0, drawn.start) + before + escape(visible_visibleName(separated)) + after;
}
/** Everything of a person's that goes when these lines go. */
function wordsOf(drawn, stroke, isInside, isKnown) {
    const comments = isInside
        ? stroke.above.map((text) => readLine(text, 0)).filter((line) => !isSpacer(line))
        : [];
    const name = isKnown || !/[\p{L}\p{N}]/u.test(writtenName(drawn)) ? [] : [writtenName(drawn)];
    return [
        ...comments.map(({ body }) => body),
        [...name, ...noteText(drawn).slice(0, 1)].join(' '),
        ...noteText(drawn).slice(1),
    ]
        .join('\n')
        .trim();
}
function entryOf(drawn, { destinations }) {
    return destinations.get(drawn)?.entry ?? drawn.entry;
}
/** The line of each folder that is drawn, by its path now. An open one goes before a closed one. */
function homesOf(mending) {
    const { drawing, sketch } = mending;
    const homes = new Map([[drawing.root.path, sketch.top]]);
    for (const drawn of drawing.all) {
        const entry = entryOf(drawn, mending);
        if (entry?.kind === 'folder' && (drawn.children.length > 0 || !homes.has(entry.path)))
            homes.set(entry.path, sketch.strokeOf(drawn));
    }
    return homes;
}
/** The folder that a line stands in now; nothing if that is gone. */
function folderAround({ parent }, mending) {
    const above = parent?.drawn;
    if (!above)
        return mending.drawing.root.path;
    return above.isHeading ? above.folder : entryOf(above, mending)?.path;
}
/** Gives each followed entry its new name, and returns those that must also change places. */
function renameEntries(mending, escape) {
    const { drawing, sketch, missing, destinations, revision } = mending;
    const homes = homesOf(mending);
    const linesByPath = new Map(drawing.all.map((drawn) => [drawn.entry?.path, drawn]));
    return [...missing].flatMap((drawn) => {
        const destination = destinations.get(drawn);
        if (!destination || destination.evidence === 'folder')
            return [];
        const { entry, from } = destination;
        const stroke = sketch.strokeOf(drawn);
        revision.changes.push({
            kind: 'moved',
            path: shownPath({ ...entry, path: from }),
            to: shownPath(entry),
            index: drawn.branch.line.index,
        });
        const twin = linesByPath.get(entry.path);
        if (twin && drawn.children.length === 0) {
            joinNotes(sketch.strokeOf(twin), stroke);
            sketch.erase(stroke);
            return [];
        }
        const around = folderAround(stroke, mending);
        // A line such as `src/a.ts` stays where it is for as long as its file stays in `src`.
        const stays = around === drawn.folder && parentOf(entry.path) === parentOf(drawn.path);
        const nearestDrawn = foldersUpFrom(parentOf(entry.path)).find((path) => homes.has(path));
        const folder = stays ? drawn.folder : (nearestDrawn ?? drawing.root.path);
        sketch.rewrite(stroke, { head: renamedHead(drawn, destination, folder, escape) });
        return around === folder ? [] : { stroke, home: homes.get(folder) ?? sketch.top };
    });
}
/** Takes out each entry that went nowhere, and quotes the words that go with it. */
function removeEntries({ drawing, sketch, missing, destinations, revision }) {
    const gone = new Set();
    const drop = (drawn, isInside) => {
        gone.add(drawn);
        const path = claimedPath(drawn);
        const note = wordsOf(drawn, sketch.strokeOf(drawn), isInside, missing.has(drawn));
        if (note !== '')
            revision.dropped.push({ path, note });
        if (missing.has(drawn))
            revision.changes.push({ kind: 'removed', path, index: drawn.branch.line.index });
        for (const child of drawn.children)
            if (!destinations.has(child))
                drop(child, true);
    };
    for (const drawn of drawing.all) {
        if (!missing.has(drawn) || destinations.has(drawn) || gone.has(drawn))
            continue;
        drop(drawn, false);
        sketch.erase(sketch.strokeOf(drawn));
    }
}
/** Renames, moves or removes each missing entry, and touches nothing else. */
function mendDrawing(drawing, audit, destinations, escape) {
    const sketch = new Sketch(drawing, (drawn) => destinations.get(drawn)?.end ?? drawn.end);
    for (const [drawn, { entry }] of destinations)
        sketch.strokeOf(drawn).isFolder = entry.kind === 'folder';
    const revision = { changes: [], dropped: [] };
    const mending = { drawing, sketch, missing: new Set(audit.missing), destinations, revision };
    const moves = renameEntries(mending, escape);
    // What moves is lifted out first, so that it does not go with a folder that is removed.
    for (const { stroke } of moves)
        sketch.erase(stroke);
    removeEntries(mending);
    const placement = memoize(placementIn);
    for (const { stroke, home } of moves)
        sketch.insert(stroke, home, placement(home)(stroke));
    revision.changes.sort((a, b) => (a.index ?? 0) - (b.index ?? 0));
    return { ...revision, lines: sketch.finish() };
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/merge.js





/** As in `a.c, a.h` or `01.md .. 09.md`, and unlike `a.c, the parser`. */
function namesOtherFiles(head, tail) {
    return (namesMore(head, tail) &&
        tail
            .split(/\s\s/, 1)
            .join()
            .split(/[\s,]+/)
            .some(looksLikePath));
}
/** What tells a line from its siblings, however its note reads. */
function keyOf({ drawn, head, tail }) {
    if (namesOtherFiles(head, tail))
        return `\0${head}${tail}`;
    return drawn?.entry ? drawn.path : `\0${head}`;
}
class Merger {
    sketch;
    dropped = [];
    constructor(sketch) {
        this.sketch = sketch;
    }
    mergeLine(ours, theirs) {
        if (theirs.head.includes(ours.head))
            ours.head = theirs.head;
        else if (ours.drawn && !ours.head.includes(theirs.head))
            this.dropped.push({ path: claimedPath(ours.drawn), note: theirs.head });
        joinNotes(ours, theirs);
    }
    /** A comment that both sides have stays single, above the first entry of its group. */
    add(stroke, parent, next, known) {
        const isShared = news(stroke.above, known).length < join_wordsIn(stroke.above).size;
        const opensGroup = next && isShared && news(stroke.above, join_wordsIn(next.above)).length === 0;
        if (opensGroup)
            [stroke.above, next.above] = [next.above, []];
        else if (isShared)
            stroke.above = news(stroke.above, known);
        this.sketch.insert(stroke, parent, next);
    }
    mergeChildren(ours, theirs) {
        const comments = join_wordsIn(ours.children.flatMap(({ above }) => above));
        const unmatched = groupBy(ours.children.toReversed(), keyOf);
        const onlyTheirs = [];
        for (const child of theirs.children) {
            const match = unmatched.get(keyOf(child))?.pop();
            if (!match) {
                onlyTheirs.push(child);
                continue;
            }
            for (const stroke of onlyTheirs.splice(0))
                this.add(stroke, ours, match, comments);
            append(match.above, news(child.above, comments));
            this.mergeLine(match, child);
            this.mergeChildren(match, child);
        }
        const last = ours.children.at(-1);
        const ellipsis = last && isEllipsis(last.head) ? last : undefined;
        for (const stroke of onlyTheirs)
            this.add(stroke, ours, ellipsis, comments);
    }
}
/** Both sides of a conflict as one drawing: every entry of either, and every note. */
function mergeDrawings(ours, theirs) {
    const [ourLabel, theirLabel] = [ours, theirs].map(labelLineOf);
    if (theirLabel && !ourLabel)
        return mergeDrawings(theirs, ours);
    const [sketch, other] = [new Sketch(ours), new Sketch(theirs)];
    const merger = new Merger(sketch);
    merger.mergeChildren(ourLabel && !theirLabel ? sketch.strokeOf(ourLabel) : sketch.top, other.top);
    sketch.below = union(sketch.below, other.below);
    return { lines: sketch.finish(), changes: [], dropped: merger.dropped };
}

;// CONCATENATED MODULE: ./.cache/compiled/format/totals.js


function addTo(totals, node, depth, isOpen) {
    if (depth > 0) {
        totals[node.isFolder ? 'folders' : 'files']++;
        return;
    }
    // tree counts a root only if it holds something, and a root that is no folder as a file.
    if (isOpen || node.closed?.reason === 'crowded')
        totals.folders++;
    else if (node.closed && node.metadata)
        totals.files++;
    totals.size += node.metadata?.size ?? 0;
}
function totalsOf(trees) {
    const totals = { folders: 0, files: 0, size: 0 };
    const add = (node, depth) => {
        addTo(totals, node, depth, node.children.length > 0);
        for (const child of node.children)
            add(child, depth + 1);
    };
    for (const tree of trees)
        add(tree, 0);
    return totals;
}
function reportLine({ folders, files, size }, options) {
    const used = options.du
        ? ` ${paddedSize(size, options)}${options.human || options.si ? '' : ' bytes'} used in `
        : '';
    const counts = phrases_counted(folders, 'directory', 'directories') +
        (options.dirsOnly ? '' : `, ${phrases_counted(files, 'file')}`);
    return used + counts;
}
/** Further to the right, the same words would continue a note. */
const REPORT_LINE = /^(?:\s*[\d.]+\w? (?:bytes )?used in | {0,4}|\t)\d+ director(?:y|ies)(?:, \d+ files?)?\s*$/;

;// CONCATENATED MODULE: ./.cache/compiled/drawing/outline.js





const PROMPT = /^\s*(?:[$%❯]\s|(?:>\s*)?tree(?:\s+-\S.*)?\s*$|>\s*tree\b)/;
const COMMENT = /^(?:#+(?:\s|$)|\/\/|\/\*|<-|<!--|[←→↳—–（]|->|=>|--|[-*;]\s|\((?!\S*\)(?:[/\\]|$|\s\s)))/;
function startsWithPath({ body }) {
    const text = body.slice(ornamentsOf(body).icon.length);
    return (looksLikePath(text.slice(0, guessNameEnd(text))) &&
        !/\s/.test(text.slice(0, guessNameEnd(text))));
}
const measured = new WeakMap();
/** The columns where the name and the note of a line seem to start. Each line of a long note asks. */
function columnsOf(line) {
    const columns = measured.get(line) ?? measure(line);
    measured.set(line, columns);
    return columns;
}
function measure(line) {
    const { metadata, icon } = ornamentsOf(line.body);
    const start = metadata.length + icon.length;
    const end = start + guessNameEnd(line.body.slice(start));
    const gap = line.body.slice(end).search(/\S/);
    return { name: columnAt(line, 0), note: gap < 0 ? undefined : columnAt(line, end + gap) };
}
function continues(previous, line, column, connected) {
    // The usual line is settled without measuring anything.
    if (line.connector !== '' && column <= previous.column + 4)
        return false;
    const { name, note } = columnsOf(previous.line);
    const start = column + line.margin.length;
    const inNoteColumn = note !== undefined && start >= note - 1;
    if (line.connector !== '')
        return inNoteColumn && start > name + 4;
    if (COMMENT.test(line.body))
        return inNoteColumn || start > name;
    if (!inNoteColumn)
        return (connected &&
            previous.line.connector !== '' &&
            column > previous.column &&
            !startsWithPath(line) &&
            !isEllipsis(line.body));
    // After a short name, the note's column can be the very one where a child would stand.
    const mayBeChild = !connected &&
        start <= name + 4 &&
        (startsWithPath(line) ||
            isEllipsis(line.body) ||
            !/\S\s\S/.test(line.body.slice(0, guessNameEnd(line.body))));
    return !mayBeChild;
}
/** A sentence in the middle of a list of connectors is no new root for the rest of them. */
function interrupts(open, line) {
    const outermost = open.find((branch) => branch.line.connector !== '');
    const name = line.body.slice(0, guessNameEnd(line.body));
    return (outermost !== undefined &&
        !isCorner(outermost.line.connector) &&
        /\w\s\S+\s\w/.test(name) &&
        !looksLikePath(name));
}
function holds(parent, { line, column }) {
    // Hand-drawn connectors are often a column out; a real level is at least two.
    if (parent.line.connector !== '' && line.connector !== '')
        return column > parent.column + 1;
    return column > parent.column || (column === parent.column && line.connector !== '');
}
/** `startsWithLabel` says that the first line is known to be the root's. */
function readOutline(texts, startsWithLabel = false) {
    const isLabel = (index) => startsWithLabel && index === 0;
    const plain = texts.map((text, index) => (isLabel(index) ? literalLine : readLine)(text, index));
    const connected = plain.some(({ connector }) => connector !== '');
    const lines = connected
        ? plain
        : plain.map((line) => (isLabel(line.index) ? line : withBullet(line)));
    const outline = { lines, top: [], connected, asides: [] };
    const open = [];
    for (const line of lines) {
        const bare = line.connector === '' && !isLabel(line.index);
        if (bare && isSpacer(line))
            continue;
        const column = displayWidth(line.guide);
        const previous = open.at(-1);
        if (bare && (REPORT_LINE.test(line.text) || (!previous && PROMPT.test(line.text)))) {
            outline.asides.push(line);
        }
        else if (previous && continues(previous, line, column, connected)) {
            previous.continuation.push(line);
        }
        else if ((bare && (COMMENT.test(line.body) || interrupts(open, line))) ||
            open.length > limits.depth) {
            outline.asides.push(line);
        }
        else {
            const branch = { line, column, continuation: [], children: [] };
            while (open.length > 0 && !holds(open.at(-1), branch))
                open.pop();
            (open.at(-1)?.children ?? outline.top).push(branch);
            open.push(branch);
        }
    }
    return outline;
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/label.js





// The label is the line that stands for the root, under whatever name.
/** A first line can be the root under any name, or a folder in it. Its children decide. */
function isLabel(resolver, branch, siblings, belowLabel) {
    const root = resolver.root.path;
    const { line, children } = branch;
    const { entry } = resolver.read(branch, root);
    const name = likeliestPath(writtenName(resolver.guess(branch, '')));
    const isFirst = branch === siblings[0];
    if (name === '' || name === '.')
        return !belowLabel && (isFirst || children.length > 0) && !/^\.\s?\./.test(line.body);
    if (children.length === 0)
        return !entry && !belowLabel && isFirst && line.connector === '' && name === baseName(root);
    const isProse = (other) => other.children.length === 0 && other.line.connector === '' && !resolver.read(other, root).entry;
    const isAlone = siblings.every((other) => other === branch || isProse(other));
    const foundInRoot = resolver.countFound(children, root);
    const foundInEntry = entry?.kind === 'folder' ? resolver.countFound(children, entry.path) : 0;
    if (line.connector !== '' || belowLabel)
        return isAlone && !entry && !isEllipsis(line.body) && foundInRoot > 0;
    if (entry && foundInRoot === foundInEntry)
        return isAlone && foundInRoot > 0;
    return isAlone
        ? foundInRoot >= foundInEntry
        : foundInRoot > foundInEntry && foundInRoot * 2 > children.length;
}
/** `known` is the label that the line is expected to start with. */
function asLabel(resolver, branch, known) {
    const { root } = resolver;
    const label = {
        ...resolver.guess(branch, root.path),
        path: root.path,
        entry: root,
        isLabel: true,
    };
    const start = known === undefined ? -1 : labelOffset(branch.line.body, known);
    return known === undefined || start < 0 ? label : { ...label, start, end: start + known.length };
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/read.js







/** `Backend` over files that lie right here is a heading, where `backend` would be a folder that is gone. */
function isHeading(resolver, drawn) {
    const { entry, branch, folder } = drawn;
    const name = writtenName(drawn);
    if (entry || !/^[^a-z\d._]|\s/.test(name) || looksLikePath(name) || standInWildcard(name))
        return false;
    return resolver.countFound(branch.children, folder) * 2 >= branch.children.length;
}
/** In `|   name`, the bar may be the line's own connector, which puts it in the folder `above`. */
function readHereOrAbove(resolver, branch, folder, above) {
    const drawn = resolver.read(branch, folder);
    const { connector, guide } = branch.line;
    if (drawn.entry || above === undefined || connector !== '' || !/\| +$/.test(guide))
        return drawn;
    const outer = resolver.read(branch, above);
    return outer.entry ? outer : drawn;
}
/** Children hang from a folder, so neither from a file nor from the `a` of `a - b/`. */
function cannotHoldItsChildren(drawn) {
    const isStartOfFolder = /^ - \S+\/(?:\s|$)/.test(textAfterName(drawn)) && !writtenName(drawn).endsWith('/');
    return drawn.branch.children.length > 0 && (drawn.entry?.kind === 'file' || isStartOfFolder);
}
/**
 * Once `a - b.txt` is gone, its line reads as `a` with a note. Where that cannot be right, because
 * `a` has a better line or could not hold the children, it is taken as the longer name.
 */
function withGoneNames(resolver, siblings) {
    const claims = lazy(() => groupBy(siblings, ({ path }) => path));
    const bestLineFor = memoize((path) => {
        const lines = claims().get(path) ?? [];
        return only(lines) ?? lines.find((line) => !resolver.longerName(line)) ?? lines[0];
    });
    return siblings.map((drawn) => {
        const isDoubtful = drawn.entry &&
            textAfterName(drawn) !== '' &&
            (bestLineFor(drawn.path) !== drawn || cannotHoldItsChildren(drawn));
        return (isDoubtful && resolver.longerName(drawn)) || drawn;
    });
}
/** `above` is the folder around `folder` in the drawing. */
function readFolder(resolver, branches, folder, above) {
    const siblings = withGoneNames(resolver, branches.map((branch) => readHereOrAbove(resolver, branch, folder, above)));
    for (const drawn of siblings.filter(({ branch }) => branch.children.length > 0)) {
        drawn.isHeading = isHeading(resolver, drawn);
        const inside = drawn.isHeading ? drawn.folder : drawn.path;
        drawn.children = readFolder(resolver, drawn.branch.children, inside, drawn.folder);
    }
    return siblings;
}
function readNested(resolver, branches, known, belowLabel = false) {
    const root = resolver.root.path;
    const candidate = (known ? undefined : branches.find(({ children }) => children.length > 0)) ?? branches[0];
    if (!candidate || !(known || isLabel(resolver, candidate, branches, belowLabel)))
        return readFolder(resolver, branches, root);
    const label = asLabel(resolver, candidate, known);
    const inner = resolver.under(label);
    // `.`, then the repository's name, then its files.
    const mayNest = !belowLabel && labelText(label) === '' && candidate.children.length === 1;
    label.children = mayNest
        ? readNested(inner, candidate.children, undefined, true)
        : readFolder(inner, candidate.children, root);
    const at = branches.indexOf(candidate);
    return [
        ...readFolder(inner, branches.slice(0, at), root),
        label,
        ...readFolder(inner, branches.slice(at + 1), root),
    ];
}
/** Without indentation, each name belongs to the innermost open folder that has it. */
function readFlat(outer, branches, known) {
    const [first] = branches;
    const root = outer.root.path;
    const hasLabel = first && known !== '' && (known !== undefined || !outer.read(first, root).entry);
    const label = hasLabel ? asLabel(outer, first, known) : undefined;
    const resolver = label ? outer.under(label) : outer;
    const top = { path: root, children: label?.children ?? [] };
    const open = [top];
    const claimed = new Set();
    const isNew = ({ entry }) => entry !== undefined && !claimed.has(entry.path);
    for (const branch of branches.slice(label ? 1 : 0)) {
        const level = open.findLastIndex(({ path }) => isNew(resolver.read(branch, path)));
        if (level >= 0)
            open.length = level + 1;
        const parent = open.at(-1) ?? top;
        const drawn = level >= 0 ? resolver.read(branch, parent.path) : resolver.guess(branch, parent.path);
        parent.children.push(drawn);
        claimed.add(drawn.path);
        if (writtenName(drawn).endsWith('/') && open.length < limits.depth)
            open.push(drawn);
    }
    return label ? [label] : top.children;
}
function inLineOrder(top, all = []) {
    for (const drawn of top) {
        all.push(drawn);
        inLineOrder(drawn.children, all);
    }
    return all;
}
/** Works out which entry below `root` each line of a drawing names. */
function readDrawing(outline, source, root, { label, flat } = {}) {
    const top = (flat ? readFlat : readNested)(new Resolver(source, root), outline.top, label);
    return { outline, root, top, all: inLineOrder(top) };
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/wrong-root.js



function isOverHalf(part, whole) {
    return part.length * 2 > whole.length;
}
/** Most entries are nowhere. A folder that was deleted counts once, however much was drawn in it. */
function isMostlyGone({ found, missing, destinations, wasHere }) {
    const inDeletedFolder = new Set(missing.filter(wasHere).flatMap(({ children }) => children));
    const counted = missing.filter((drawn) => destinations.has(drawn) || !inDeletedFolder.has(drawn));
    const gone = counted.filter((drawn) => !destinations.has(drawn));
    return isOverHalf(gone, [...found, ...counted]);
}
/** Most entries are somewhere else, going by their base names alone, as under any wrong PATH. */
function isMostlyElsewhere({ found, missing, destinations, wasHere }, root) {
    const all = [...found, ...missing];
    const unproven = missing.filter((drawn) => (destinations.get(drawn)?.evidence ?? 'name') === 'name');
    const isAtTop = ({ folder }) => folder === root;
    return (isOverHalf(missing, all) &&
        isOverHalf(unproven.filter(isAtTop), all.filter(isAtTop)) &&
        !unproven.every(wasHere));
}
function refuseWrongRoot({ root }, { found, missing }, destinations, renames) {
    const wasHere = ({ path }) => renames().departures.has(path);
    const evidence = { found, missing, destinations, wasHere };
    if (!isMostlyGone(evidence) && !isMostlyElsewhere(evidence, root.path))
        return;
    const examples = missing.slice(0, 3).map((drawn) => phrases_quoted(claimedPath(drawn)));
    throw new user_error_UserError(`${missing.length} of the ${found.length + missing.length} entries in this drawing are missing from ${phrases_quoted(root.path || '.')}, such as ${examples.join(', ')}. The marker's PATH is probably wrong: name the folder that the drawing shows. If they are really gone, delete their lines.`);
}

;// CONCATENATED MODULE: ./.cache/compiled/drawing/curate.js















/** A mended line can read differently from the old one, so mending repeats until it holds. */
const MOST_ROUNDS = 4;
/** A name that the drawing's style cannot spell would be added again by every run, so it is left out. */
function completeUntilStable(lines, complete) {
    const untouched = { lines, changes: [], dropped: [] };
    const skipped = new Set();
    let revision = untouched;
    for (let round = 0; round < 2 * MOST_ROUNDS; round++) {
        const step = complete(revision.lines, skipped);
        if (step.changes.length === 0)
            return revision;
        const added = new Set(revision.changes.map(({ path }) => path));
        const repeated = step.changes.filter(({ path }) => added.has(path));
        for (const { path } of repeated)
            skipped.add(path);
        revision =
            repeated.length > 0
                ? untouched
                : { ...step, changes: [...revision.changes, ...step.changes] };
    }
    return untouched;
}
/** The lines of the last revision, with what any of them changed or dropped, once. */
function combined(revisions) {
    const changes = revisions.flatMap((revision) => revision.changes);
    const dropped = revisions.flatMap((revision) => revision.dropped);
    return {
        lines: revisions.at(-1)?.lines ?? [],
        changes: uniqueBy(changes, ({ kind, path, to, index }) => [kind, path, to, index].join('\0')),
        dropped: uniqueBy(dropped, ({ path, note }) => `${path}\0${note}`),
    };
}
/** The lines of a conflict's side do not stand where they do in the file. */
function withoutIndexes(revision) {
    return { ...revision, changes: revision.changes.map((change) => ({ ...change, index: 0 })) };
}
/** The smallest edit that makes an author's drawing true. `theirs` is the other side of a merge conflict. */
function curate(ours, theirs, { selection, isGitignored, renames, escape }) {
    const { source, root, options } = selection;
    const kept = patternTest(root.path, options.keep.map(refuseCostlyPattern));
    const isExcused = (entry) => isGitignored(entry) || kept(entry) === 'hide';
    const read = (lines) => readDrawing(readOutline(lines), source, root);
    const candidates = lazy(() => entriesBelow(source, root.path, isGitignored));
    function mend(lines, isRootProven = false) {
        let revision = { lines: [...lines], changes: [], dropped: [] };
        for (let round = 0; round < MOST_ROUNDS; round++) {
            const drawing = read(revision.lines);
            const audit = auditDrawing(drawing, { source, isExcused });
            if (audit.missing.length === 0)
                break;
            const trail = { source, renames, candidates, partial: true };
            const destinations = followMissing(drawing, audit.missing, trail);
            if (round === 0 && !isRootProven)
                refuseWrongRoot(drawing, audit, destinations, renames);
            revision = combined([revision, mendDrawing(drawing, audit, destinations, escape)]);
        }
        return revision;
    }
    /** Each side is mended first, so that a file which one of them renamed has one line, with both notes. */
    function merge(other) {
        // One side that fits the root proves it, however much the other has lost.
        const fitting = unlessRefused(() => mend(ours));
        const right = mend(other, fitting !== undefined);
        const left = fitting ?? mend(ours, true);
        const merged = mergeDrawings(read(left.lines), read(right.lines));
        return combined([left, right, merged, mend(merged.lines, true)].map(withoutIndexes));
    }
    const mended = theirs ? merge(theirs) : mend(ours);
    if (!options.complete)
        return mended;
    const tree = selectTree({ ...selection, options: { ...options, condense: false } });
    const completed = completeUntilStable(mended.lines, (lines, skipped) => completeDrawing(read(lines), tree, escape, skipped));
    return combined([mended, completed]);
}

;// CONCATENATED MODULE: ./.cache/compiled/format/mermaid.js




const MERMAID_HEADER = 'flowchart LR';
/** Mermaid reads Markdown, HTML and its own keywords inside a label, but never in an entity. */
function escapeLabel(text) {
    const special = /[^a-z\d ./\x80-\u{10ffff}-]|^[ -]|(?<=^\d+|www)\.|(?<=direction| ) /giu;
    return text.replace(special, (found) => `#${found.charCodeAt(0)};`);
}
function unescapeLabel(text) {
    return text.replace(/#(\d{2,3});/g, (_, code) => String.fromCharCode(Number(code)));
}
/** An id made from the path, so that a new file changes no other line. */
function idOf(path, taken) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < path.length; at++)
        hash = Math.imul(hash ^ path.charCodeAt(at), 0x01000193);
    let id = `n${(hash >>> 8).toString(36)}`;
    while (taken.has(id))
        id += '_';
    taken.add(id);
    return id;
}
function mermaidLines(page) {
    const taken = new Set();
    const idAtDepth = [];
    const nodes = rowsOf(page.tree, page).map((row) => {
        const { icon, metadata, name, remark } = labelOf(row, page);
        const note = noteLines(page, row.node, 'plain').filter((line) => line !== '');
        const label = [metadata + icon + name + remark, ...note].map(escapeLabel).join('<br>');
        const id = (idAtDepth[row.depth] = idOf(row.node.entry.path, taken));
        const parent = idAtDepth[row.depth - 1];
        return `  ${parent ? `${parent} --- ` : ''}${id}${row.node.isFolder ? `["${label}"]` : `("${label}")`}`;
    });
    return [MERMAID_HEADER, ...nodes];
}
function mermaidWarnings(text) {
    const isTooLarge = linesOf(text).length - 2 > limits.mermaidEdges ||
        text.trimEnd().length > limits.mermaidCharacters;
    return isTooLarge
        ? [
            `Mermaid draws at most ${limits.mermaidEdges} edges and ${limits.mermaidCharacters} characters, and this diagram has more. Set \`--level\`.`,
        ]
        : [];
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/transcript.js






function noteOf(lines, markup, gap = ' ') {
    return lines.every(isBlank)
        ? undefined
        : {
            lines,
            markup,
            layout: markup === 'markdown' ? { column: 0, gap, aligned: false, offsets: [] } : undefined,
        };
}
/** What we put after a name: a link's target, and why a folder is closed. */
const REMARK = /^(?: -(?:>|&gt;) \S+)?(?: +(?:\\?\[|&#91;)\d+ entries exceeds filelimit, not opening dir(?:\\?\]|&#93;))?/;
function splitRemark(rest, isLink) {
    const remark = isLink || !rest.startsWith(' -') ? (REMARK.exec(rest)?.[0] ?? '') : '';
    return [remark, rest.slice(remark.length).trimEnd()];
}
function transcript_readList(lines, isSymlink) {
    const transcript = { format: 'list', items: [], bare: [] };
    const indents = [];
    /** The lines of the last item's note, which grows as it is read. */
    let noteLines = [];
    for (const [index, line] of lines.entries()) {
        const [item, indent = '', icon = '', ticks = '', span = '', href = ''] = LIST_ITEM.exec(line) ?? [];
        const last = transcript.items.at(-1);
        if (item === undefined) {
            if (isBlank(line))
                continue;
            // An item with a link like ours is an entry that was edited out of shape, not a note.
            if (!last || !/^\s/.test(line) || /^\s*[-*+] .{0,99}\[`/.test(line))
                return { foreign: index };
            noteLines.push(line.trim());
            last.note ??= noteOf(noteLines, 'markdown');
            continue;
        }
        while ((indents.at(-1) ?? -1) >= indent.length)
            indents.pop();
        const depth = indents.push(indent.length) - 1;
        const [remark, rest] = splitRemark(line.slice(item.length), isSymlink(href));
        const label = /^ .* $/.test(span) ? span.slice(1, -1) : span;
        const gap = rest.startsWith(' ') ? ' ' : '';
        noteLines = [rest.trim()];
        transcript.items.push({
            index,
            depth,
            label: label.replace(/^(\[[^\]]*\d[^\]]*\]|\[[-dl][-rwx]{9}\]) /, ''),
            note: noteOf(noteLines, 'markdown', gap),
        });
        // Formatters choose their own bullet and indentation, which makes no tree stale.
        transcript.bare.push(`${'  '.repeat(depth)}- ${icon}[${ticks}${span}${ticks}](${href})${remark}`);
    }
    return transcript;
}
const DETAILS_ROW = /^(\s*<(div|summary)>(?:\S{1,2} )?(?:<a href="([^"]*)">)?<code>([^<]*)<\/code>(?:<\/a>)?)(.*)(<\/\2>)\s*$/s;
function readDetails(lines, isSymlink) {
    const transcript = { format: 'details', items: [], bare: [] };
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        const [row, head = '', , href, name = '', after = '', end = ''] = DETAILS_ROW.exec(line) ?? [];
        const [remark, note] = splitRemark(after, href !== undefined && isSymlink(href));
        transcript.bare.push(row === undefined ? line : head + remark + end);
        if (row !== undefined) {
            transcript.items.push({
                index,
                depth,
                label: toPlain(name, 'html'),
                note: noteOf(note.trim().split(/<br ?\/?>/), 'html'),
            });
        }
        else if (line.trim() === '<dl><dd>')
            depth++;
        else if (line.trim() === '</dd></dl>' && depth > 0)
            depth--;
        else if (!/^\s*(?:<details(?: open)?>|<\/details>)?\s*$/.test(line))
            return { foreign: index };
    }
    return transcript.items.length > 0 ? transcript : { foreign: 0 };
}
const MERMAID_NODE = /^(\s*(?:(n\w+) --- )?(n\w+)[[(]")(.*)("[\])])\s*$/s;
function readMermaid(lines) {
    const transcript = { format: 'mermaid', items: [], bare: [MERMAID_HEADER] };
    const depths = new Map();
    for (const [index, line] of lines.entries()) {
        if (index === 0 || isBlank(line))
            continue;
        const [node, start = '', parent, id, text = '', end = ''] = MERMAID_NODE.exec(line) ?? [];
        if (node === undefined)
            return { foreign: index };
        const [label = '', ...note] = text.split(/<br ?\/?>/);
        const depth = (depths.get(parent) ?? -1) + 1;
        depths.set(id, depth);
        transcript.items.push({
            index,
            depth,
            label: unescapeLabel(label),
            note: noteOf(note.map(unescapeLabel), 'plain'),
        });
        transcript.bare.push(start + label + end);
    }
    return transcript;
}
const JSON_STRING = String.raw `"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
/** How JSON and XML open and close an entry. Both are read by line, as we write them. */
const DATA_FORMATS = {
    json: {
        token: new RegExp(String.raw `\{"type":"\w+","name":(${JSON_STRING})(,\s*"info":\s*(${JSON_STRING}))?(?:,"(?:target|mode|prot|size)":(?:${JSON_STRING}|\d+))*(,"contents":\[|\},?)|(\]\},?)`, 'g'),
        frame: /\{"type":"report"[^{}]*\}|\{"error": "[^"]*"\}|[\s[\],]/g,
        decode: (text) => JSON.parse(text),
        opens: (ending) => ending.endsWith('['),
    },
    xml: {
        token: /<(?:directory|file|link) name="([^"]*)"( info="([^"]*)")?(?: (?:target|mode|prot|size)="[^"]*")*(>)|(<\/(?:directory|file|link)>)/g,
        frame: /<\?xml[^<>]*>|<\/?(?:tree|report)>|<(size|directories|files|error)>[^<]*<\/\1>|\s/g,
        decode: (text) => text
            .split('&#10;')
            .map((line) => toPlain(line, 'html'))
            .join('\n'),
        opens: () => true,
    },
};
function readData(format, lines) {
    const { token, frame, decode, opens } = DATA_FORMATS[format];
    const transcript = { format, items: [], bare: [] };
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        if (line.replace(token, '').replace(frame, '') !== '')
            return { foreign: index };
        const bare = line.replace(token, (whole, name, field, info, ending) => {
            if (ending === undefined)
                depth = Math.max(0, depth - 1);
            else {
                const note = info === undefined ? undefined : noteOf(decode(info).split(/\r\n?|\n/), 'plain');
                transcript.items.push({ index, depth, label: visible_visibleName(decode(name)), note });
                if (opens(ending))
                    depth++;
            }
            return field === undefined ? whole : whole.replace(field, '');
        });
        transcript.bare.push(bare);
    }
    return transcript;
}
/** Reads a body in one of our formats that is not a drawing; nothing for any other. */
function transcribe({ kind, lines }, isSymlink) {
    if (kind === 'list')
        return transcript_readList(lines, isSymlink);
    if (kind === 'details')
        return readDetails(lines, isSymlink);
    const [first = '', second = ''] = lines;
    if (first === MERMAID_HEADER && MERMAID_NODE.test(second))
        return readMermaid(lines);
    if (/^\[\s*\{"type":"directory"/.test(first + second))
        return readData('json', lines);
    return /^<\?xml[^>]*><tree>/.test(first + second) ? readData('xml', lines) : undefined;
}
/** The items as the lines of a drawing, one for each. */
function asDrawing({ items }) {
    const hasRoot = items.filter(({ depth }) => depth === 0).length === 1;
    return items.map(({ depth, label }) => {
        const level = Math.min(hasRoot ? depth : depth + 1, limits.depth);
        return level === 0 ? label : `${'│   '.repeat(level - 1)}├── ${label}`;
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/format/details.js




function describe(row, page, linked) {
    const escape = escaperFor('html', page.mdx);
    const { icon, metadata, name, remark } = labelOf(row, page);
    const code = `<code>${escape(metadata + name)}</code>`;
    const href = hrefTo(page.folder, row.node.entry.path, row.node.isFolder);
    const note = noteLines(page, row.node, 'html').join('<br />');
    return `${icon}${linked ? `<a href="${href}">${code}</a>` : code}${escape(remark)}${note && ` ${note}`}`;
}
/**
 * Folders that fold. GitHub strips styles, so `<dd>` does the indenting. A folder that folds
 * is no link, because a click on its name should open it.
 */
function detailsLines(page) {
    const rows = rowsOf(page.tree, page);
    const lines = [];
    const closers = [];
    const top = rows[0]?.depth ?? 0;
    const closeDownTo = (level) => {
        while (closers.length > level)
            append(lines, closers.pop() ?? []);
    };
    for (const row of rows) {
        closeDownTo(row.depth - top);
        const indent = '  '.repeat(row.depth - top);
        const opens = row.node.children.length > 0;
        const folds = opens && row.depth > 0;
        if (folds) {
            lines.push(`${indent}<details${row.depth <= page.options.open ? ' open' : ''}>`);
            lines.push(`${indent}<summary>${describe(row, page, false)}</summary>`);
        }
        else {
            lines.push(`${indent}<div>${describe(row, page, true)}</div>`);
        }
        if (opens) {
            lines.push(`${indent}<dl><dd>`);
            closers.push([`${indent}</dd></dl>`, ...(folds ? [`${indent}</details>`] : [])]);
        }
    }
    closeDownTo(0);
    return lines;
}

;// CONCATENATED MODULE: ./.cache/compiled/format/fields.js


function typeName({ entry, metadata }) {
    const kind = metadata?.kind ?? entry.kind;
    return kind === 'folder' ? 'directory' : kind;
}
/** What JSON and XML say of a node, in tree's order. */
function fieldsOf(node, name, comment, style) {
    const { options, machine } = style;
    const { metadata, link } = node;
    const fields = [['name', name]];
    if (comment?.length)
        fields.push(['info', comment.join('\n')]);
    if (link)
        fields.push(['target', link.target]);
    if (!metadata)
        return fields;
    // In these formats, tree gives a link the numbers of its target, and a root none.
    const { inode = 0, device = 0 } = (link ? link.leadsTo : node.entry.path === '' ? undefined : metadata) ?? {};
    if (options.inodes)
        fields.push(['inode', inode]);
    if (options.device)
        fields.push(['dev', device]);
    if (options.permissions)
        fields.push(['mode', metadata.mode.toString(8).padStart(4, '0')], ['prot', permissionString(metadata)]);
    if (options.owner && machine)
        fields.push(['user', machine.userName(metadata.uid)]);
    if (options.group && machine)
        fields.push(['group', machine.groupName(metadata.gid)]);
    if (showsSize(options)) {
        const rounded = options.format === 'json' && (options.human || options.si);
        fields.push(['size', rounded ? humanSize(metadata.size, options.si) : metadata.size]);
    }
    if (options_showsDate(options))
        fields.push(['time', timeOf(metadata, style)]);
    return fields;
}

;// CONCATENATED MODULE: ./.cache/compiled/format/json.js



function formatJson(trees, style, commentOf) {
    const { options } = style;
    const newline = options.indent ? '\n' : '';
    const margin = (depth) => (options.indent ? '  '.repeat(depth + 1) : '');
    // tree passes the bytes of a name through, even those that are not UTF-8.
    const stringify = (value) => typeof value === 'string' && options.dialect === 'tree'
        ? `"${value.replace(/["\\\x00-\x1f]/g, (found) => JSON.stringify(found).slice(1, -1))}"`
        : JSON.stringify(value);
    const members = (fields) => fields.map(([key, value]) => `"${key}":${stringify(value)}`).join(',');
    function describe(node, name, depth) {
        const start = `${margin(depth)}{${members([['type', typeName(node)], ...fieldsOf(node, name, commentOf(node), style)])}`;
        if (node.closed) {
            const end = (depth === 0 ? newline : '') + newline + margin(0);
            return `${start},"contents":[{"error": "${node.closed.message}"}${end}]}`;
        }
        if (node.children.length === 0)
            return `${start}}`;
        const children = node.children.map((child) => describe(child, options.fullPath ? fullName(name, child) : child.name, depth + 1));
        return `${start},"contents":[${newline}${children.join(`,${newline}`)}${newline}${margin(depth)}]}`;
    }
    const body = trees.map((tree) => describe(tree, tree.name, 0)).join(`,${newline}`) + newline;
    if (!options.report)
        return `[${newline}${body}${options.dialect === 'tree' ? newline : ''}]\n`;
    const { folders, files, size } = totalsOf(trees);
    const report = [['type', 'report']];
    if (options.du)
        report.push(['size', size]);
    report.push(['directories', folders]);
    if (!options.dirsOnly)
        report.push(['files', files]);
    return `[${newline}${body},${newline}${margin(0)}{${members(report)}}${newline}]\n`;
}

;// CONCATENATED MODULE: ./.cache/compiled/format/text.js







const NOTE_GAP = 2;
/** Where each note starts. A column moves right, as a whole, only when a name reaches it. */
function noteColumns(noted) {
    const usual = commonest(noted.flatMap(({ layout }) => (layout?.aligned ? layout.column : []))) ?? 0;
    const wanted = ({ layout }) => layout?.column ?? usual;
    const moved = new Map();
    for (const note of noted) {
        const column = wanted(note);
        if (note.layout?.aligned === false || note.width < column)
            continue;
        moved.set(column, Math.max(moved.get(column) ?? 0, note.width + NOTE_GAP));
    }
    return new Map(noted.map((note) => {
        const { row, width, layout } = note;
        return [
            row,
            layout?.aligned === false
                ? width + layout.gap.length
                : (moved.get(wanted(note)) ?? wanted(note)),
        ];
    }));
}
/** The drawing with connectors, as plain text or as the inside of a `<pre>`. */
function draw(page, markup, markName) {
    const { options, notes } = page;
    const connectors = connectorsFor(options);
    const escape = escaperFor(markup, page.mdx);
    const noted = new Map();
    const heads = rowsOf(page.tree, page, connectors).map((row, index) => {
        const label = labelOf(row, page);
        const lead = leadOf(row.branch, label, page);
        const note = notes.get(row.node.entry.path);
        // The single space before a note in a list says nothing of how its author would align it.
        const layout = note?.markup === 'markdown' ? undefined : note?.layout;
        if (note)
            noted.set(index, { row, width: displayWidth(lead + label.name + label.remark), layout });
        return escape(lead) + markName(escape(label.name), row) + escape(label.remark);
    });
    if (noted.size === 0)
        return heads;
    const columns = noteColumns([...noted.values()]);
    return heads.flatMap((head, index) => {
        const note = noted.get(index);
        if (!note)
            return head;
        const { row } = note;
        const column = columns.get(row) ?? 0;
        const [first = '', ...further] = noteLines(page, row.node, markup);
        const gap = note.layout?.aligned === false ? note.layout.gap : ' '.repeat(column - note.width);
        const bars = options.indent
            ? row.rail + (row.node.children.length > 0 ? connectors.bar : '')
            : '';
        const margin = options.metaFirst ? ' '.repeat(labelOf(row, page).metadata.length) : '';
        const rail = `${(margin + bars).trimEnd()} `;
        return [
            first === '' ? head : head + gap + first,
            ...further.map((line, at) => rail.padEnd(column + (note.layout?.offsets[at] ?? 0)) + line),
        ];
    });
}
function withReport(lines, { options, tree }) {
    return options.report ? [...lines, '', reportLine(totalsOf([tree]), options)] : lines;
}
function textLines(page) {
    return withReport(draw(page, 'plain', (name) => name), page);
}
/** The drawing as HTML, in which names are links if `linked`. */
function preLines(page, linked) {
    const link = (name, { node }) => linked ? `<a href="${hrefTo(page.folder, node.entry.path, node.isFolder)}">${name}</a>` : name;
    // A blank line would end the HTML around it, so the report follows at once.
    const lines = withReport(draw(page, 'html', link), page).filter((line) => line !== '');
    return ['<pre>', ...(page.mdx ? lines.map(protectLineStart) : lines), '</pre>'];
}

;// CONCATENATED MODULE: ./.cache/compiled/format/xml.js





function formatXml(trees, style, commentOf) {
    const { options, machine } = style;
    const newline = options.indent ? '\n' : '';
    const margin = (depth) => (options.indent ? '  '.repeat(depth + 1) : '');
    function attribute(key, value) {
        if (options.dialect === 'tree')
            return escapeHtml(value);
        return key === 'info'
            ? escapeHtml(value).replaceAll('\n', '&#10;')
            : escapeHtml(visible_visibleName(value));
    }
    function describe(node, name, depth) {
        const tag = typeName(node);
        const attributes = fieldsOf(node, name, commentOf(node), style).map(([key, value]) => ` ${key}="${attribute(key, String(value))}"`);
        const start = `${margin(depth)}<${tag}${attributes.join('')}>${node.closed ? `<error>${node.closed.message}</error>` : ''}`;
        if (node.children.length === 0 && depth > 0)
            return `${start}</${tag}>${newline}`;
        const children = node.children.map((child) => describe(child, options.fullPath ? fullName(name, child) : child.name, depth + 1));
        return `${start}\n${children.join('')}${margin(depth)}</${tag}>${newline}`;
    }
    const { folders, files, size } = totalsOf(trees);
    const counts = [
        options.du && `<size>${size}</size>`,
        `<directories>${folders}</directories>`,
        !options.dirsOnly && `<files>${files}</files>`,
    ];
    const report = [
        `${margin(0)}<report>`,
        ...counts.flatMap((count) => (count ? margin(1) + count : [])),
        `${margin(0)}</report>`,
        '',
    ];
    const charset = options.dialect === 'docs' ? 'UTF-8' : machine?.charset;
    return [
        `<?xml version="1.0"${charset ? ` encoding="${charset}"` : ''}?>${newline}<tree>${newline}`,
        ...trees.map((tree) => describe(tree, tree.name, 0)),
        options.report ? report.join(newline) : '',
        '</tree>\n',
    ].join('');
}

;// CONCATENATED MODULE: ./.cache/compiled/format/render.js









/** The comments that `.info` files give the tree, as notes. */
function infoNotes({ tree, options }) {
    const delimiter = options.format === 'json' || options.format === 'xml' ? '' : '# ';
    const notes = new Map();
    visitNodes(tree, ({ entry, info }) => {
        if (info)
            notes.set(entry.path, { lines: info.map((line) => delimiter + line), markup: 'plain' });
    });
    return notes;
}
/** A tree in its format, without the fence that a document may need around it. */
function renderText(page) {
    const commentOf = (node) => noteLines(page, node, 'plain');
    // Data has no first line to drop.
    const asData = [{ ...page.tree, name: page.tree.name || '.' }];
    switch (page.options.format) {
        case 'links':
            return textOf(preLines(page, true));
        case 'list':
            return textOf(listLines(page));
        case 'details':
            return textOf(detailsLines(page));
        case 'mermaid':
            return textOf(mermaidLines(page));
        case 'json':
            return formatJson(asData, page, commentOf);
        case 'xml':
            return formatXml(asData, page, commentOf);
        default:
            return textOf(textLines(page));
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/format/stream.js





/** Lines that are joined soon die young, which spares the garbage collector most of its work. */
const LINES_IN_PIECE = 500;
/**
 * Draws trees as they are walked, and hands `write` the text in pieces. It can align no notes;
 * a `.info` comment goes in a brace below its entry, as tree(1) prints it.
 */
function streamText(walks, style, write) {
    const { options } = style;
    const connectors = connectorsFor(options);
    const graphics = (text) => options.ansiLines && text !== '' ? `\x1b(0${text}\x1b(B` : text;
    const totals = totalsOf([]);
    const count = (node, depth, isOpen) => {
        addTo(totals, node, depth, isOpen);
    };
    const lines = [];
    function draw(row) {
        const label = labelOf(row, style);
        lines.push(leadOf(graphics(row.branch), label, style) + label.name + label.remark);
        row.node.info?.forEach((text, at, { length }) => {
            const margin = ' '.repeat(options.metaFirst ? label.metadata.length : 0);
            const brace = connectors.braces[length === 1 ? 0 : at === 0 ? 1 : at < length - 1 ? 2 : 3];
            lines.push(margin + graphics(row.rail) + brace + text);
        });
        if (lines.length >= LINES_IN_PIECE)
            write(textOf(lines.splice(0)));
    }
    for (const walk of walks)
        visitRows(watched(walk, count), style, connectors, draw);
    if (options.report)
        lines.push('', reportLine(totals, options));
    write(textOf(lines));
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/slot.js






function foreignContentError(slot, version, index, inDrawing = false) {
    const line = linesOf(version)[index]?.trim() ?? '';
    const fix = inDrawing
        ? 'Move it outside the markers, or add `--curated` to keep the drawing as it is'
        : 'Move it outside the markers. If it is a drawing, put it in a fence; if a note, write it as the manual shows for its format';
    return new user_error_UserError(`Found ${phrases_quoted(line)} between the markers, expected a tree, nothing, or a one-line placeholder. ${fix}. If the opener above has lost its closer, add one after its tree.`, slot.placeOf(index));
}
/** A byte that is not UTF-8, or how `├`, `└` and `│` start when their UTF-8 is read as Windows-1252. */
const GARBLED_CONNECTOR = /^ {0,8}(?:[\udc80-\udcff]|â”)/u;
function hasGarbledConnectors(lines) {
    const garbled = lines.filter((line) => GARBLED_CONNECTOR.test(line)).length;
    return (garbled > 0 && garbled * 2 >= lines.length && !lines.some((line) => readLine(line, 0).connector));
}
/** The shape of one version of a slot. What has no place in a block is an error. */
function contentOf(slot, version) {
    const all = linesOf(version);
    const stray = all.findIndex((line) => CONFLICT_EDGE.test(line));
    if (stray >= 0) {
        throw new user_error_UserError(`Found ${phrases_quoted(all[stray] ?? '')} of a merge conflict that is not whole between the markers. Resolve it by hand, so that one opener and one closer remain.`, slot.placeOf(stray));
    }
    const content = readContent(all);
    if (content.foreign !== undefined)
        throw foreignContentError(slot, version, content.foreign);
    const { lines = [], first = 0 } = content.body ?? {};
    if (hasGarbledConnectors(lines)) {
        throw new user_error_UserError('The connectors of this tree are in a legacy code page, or were garbled by one. Save the file as UTF-8, or restore it.', slot.placeOf(first + lines.findIndex((line) => GARBLED_CONNECTOR.test(line))));
    }
    return content;
}
function refuseUnwritable({ asciiOnly }, text) {
    if (!asciiOnly || !NON_ASCII.test(text))
        return;
    throw new user_error_UserError(`${phrases_quoted(text)} cannot be written in this file's legacy code page. Save the file as UTF-8.`);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/canvas.js









function optionsIn(slot, options, tree) {
    if (slot.tight && !['text', 'links', 'details'].includes(options.format)) {
        throw new user_error_UserError(`The ${options.format} format cannot render inside this HTML. Put a blank line before the opener, and remove any indentation from the markers and the line after them.`);
    }
    if (!slot.asciiOnly)
        return options;
    if (options.icons)
        refuseUnwritable(slot, '📁');
    visitNodes(tree(), ({ entry, info = [] }) => {
        refuseUnwritable(slot, [entry.name, ...info].join(' '));
    });
    return { ...options, charset: 'ascii' };
}
function streamed(selection, name, options) {
    const walk = selectWalk(selection);
    let text = '';
    streamText([{ ...walk, root: { ...walk.root, name } }], { options }, (piece) => (text += piece));
    return text;
}
function canvasFor(slot, selection) {
    const { folder, mdx, tight } = slot;
    const tree = lazy(() => selectTree(selection));
    const options = optionsIn(slot, selection.options, tree);
    const drawWhole = (name, notes) => {
        const page = { tree: { ...tree(), name }, options, notes, folder, mdx };
        return tight && options.format === 'text' ? textOf(preLines(page, false)) : renderText(page);
    };
    // With no notes to align, a drawing needs no tree in memory, which spares the garbage collector.
    const canStream = options.format === 'text' && !tight && !selection.info;
    const drawBare = memoize((name) => canStream ? streamed(selection, name, options) : drawWhole(name, new Map()));
    return {
        options,
        tree,
        infoNotes: selection.info ? infoNotes({ tree: tree(), options }) : new Map(),
        draw: (label, notes) => (notes?.size ? drawWhole(label, notes) : drawBare(label)),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/carry.js







function droppedNote(path, note) {
    return { path, note: plainLines(note).join('\n').trim() };
}
/** Several notes for one entry become one, with every line of each. */
function joinedNote(first, others) {
    if (others.length === 0)
        return first;
    const alike = others.every(({ markup }) => markup === first.markup);
    const linesOf = (note) => (alike ? note.lines : plainLines(note));
    const known = new Set(['', ...linesOf(first)]);
    const added = new Set(others.flatMap(linesOf).filter((line) => !known.has(line)));
    return { ...first, lines: [...linesOf(first), ...added], markup: alike ? first.markup : 'plain' };
}
/** The row that shows a path. The folders of a condensed chain share one. */
function rowFinder(tree) {
    const byFirstName = memoize(({ children }) => new Map(children.map((child) => [child.name.split('/', 1)[0], child])));
    return (path) => {
        let row = tree;
        while (row && isInside(row.entry.path, path))
            row = byFirstName(row).get(pathBelow(row.entry.path, path).split('/', 1)[0]);
        return row && (row.entry.path === path || isInside(path, row.entry.path)) ? row : undefined;
    };
}
function entriesOf(tree) {
    const entries = [];
    visitNodes(tree, ({ entry }) => entries.push(entry));
    return entries;
}
/** Gives each old note to its entry in `tree`, wherever that went, and lists what changed. */
function carryNotes(previous, tree, source, renames) {
    const rowAt = rowFinder(tree);
    const missing = previous.entries.filter(({ entry }) => !entry);
    const destinations = followMissing(previous.drawing, missing, {
        source,
        renames,
        candidates: () => entriesOf(tree),
        isDrawn: ({ path }) => previous.unchanged.has(rowAt(path) ?? tree),
        partial: false,
    });
    const { notes, bare } = previous.split(destinations);
    const carried = { notes: [], changes: [], dropped: [], bare };
    const accounted = new Set([tree]);
    for (const drawn of previous.entries) {
        const destination = destinations.get(drawn);
        const entry = destination?.entry ?? drawn.entry;
        const row = entry && rowAt(entry.path);
        const note = notes.get(drawn);
        if (row)
            accounted.add(row);
        if (note && row)
            carried.notes.push({ path: row.entry.path, note });
        else if (note)
            carried.dropped.push(droppedNote(claimedPath(drawn), note));
        if (row && (!destination || destination.evidence === 'folder'))
            continue;
        const path = destination
            ? shownPath({ ...destination.entry, path: destination.from })
            : claimedPath(drawn);
        const change = { path, index: previous.indexOf(drawn) };
        carried.changes.push(row ? { kind: 'moved', ...change, to: shownPath(row.entry) } : { kind: 'removed', ...change });
    }
    visitNodes(tree, (node) => {
        if (!accounted.has(node) && !previous.unchanged.has(node))
            carried.changes.push({ kind: 'added', path: shownPath(node.entry) });
    });
    return carried;
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/drawn.js





/** Where the words of a person's start on an entry's line: after the name and all that we add to it. */
function headEnd(drawn, end, entry, { source, options }) {
    const stars = /\*{1,3}$/.exec(writtenName({ ...drawn, end }))?.[0] ?? '';
    // A star is a footnote mark, unless -F put it there.
    if (stars &&
        entry &&
        !entry.name.endsWith('*') &&
        !options.classify &&
        !writtenName(drawn).startsWith('*')) {
        const isExecutable = entry.kind === 'file' && source.stat(entry)?.mode === 0o755;
        if (!isExecutable)
            return end - stars.length;
    }
    const rest = textAfterName({ ...drawn, end });
    if (rest === '')
        return end;
    const target = entry?.kind === 'link' ? ` -> ${visible_visibleName(source.target(entry))}` : undefined;
    const isWhole = target !== undefined && rest.startsWith(target) && !/\S/.test(rest.charAt(target.length));
    const ours = target === undefined
        ? /^ {2}\[\d+ entries exceeds filelimit, not opening dir\]/
        : /^ -> (?:"[^"]*"|\S+)/;
    return end + (isWhole ? target.length : (ours.exec(rest)?.[0].length ?? 0));
}
/** Where the words start on a line that continues the note of `owner`. A `|` of theirs is no bar. */
function wordsStart(line, { branch: { line: owner } }) {
    const barsEnd = Math.min(line.guide.length, owner.text.length - owner.body.length + 1);
    return barsEnd + line.text.slice(barsEnd).search(/\S/);
}
/** Gives each line that is no entry to the entry above it. */
function annotate({ outline }, entries, endOf, isSkipped) {
    return entries.flatMap((drawn, at) => {
        const [from, to] = [
            drawn.branch.line.index + 1,
            entries[at + 1]?.branch.line.index ?? outline.lines.length,
        ];
        const end = endOf(drawn);
        if (from === to && end === drawn.branch.line.body.length)
            return [];
        const further = outline.lines
            .slice(from, to)
            .filter((line) => !(line.connector === '' && isSpacer(line)) && !isSkipped(line));
        return further.length > 0 || /\S/.test(textAfterName({ ...drawn, end }))
            ? { drawn, end, further }
            : [];
    });
}
/** `typed` gives a line from an offset on, in the markup that it was typed in. */
function notesOf(annotated, markup, typed) {
    const aligned = alignedNotes(annotated);
    return new Map(annotated.map(({ drawn, end, further }) => {
        const { line } = drawn.branch;
        const rest = textAfterName({ ...drawn, end });
        const gap = rest.slice(0, rest.length - rest.trimStart().length);
        const starts = further.map((next) => wordsStart(next, drawn));
        const columns = further.map((next, at) => displayWidth(next.text.slice(0, starts[at])));
        const startsBelow = gap === rest;
        const column = startsBelow ? (columns[0] ?? 0) : columnAt(line, end + gap.length);
        const first = typed(line, line.text.length - rest.length + gap.length);
        const lines = [first, ...further.map((next, at) => typed(next, starts[at] ?? 0))].map((text) => text.trimEnd());
        const layout = startsBelow
            ? {
                column,
                gap: '',
                aligned: false,
                offsets: columns.map((at) => at - columnAt(line, end)),
            }
            : { column, gap, aligned: aligned.has(drawn), offsets: columns.map((at) => at - column) };
        return [drawn, { lines, markup, layout }];
    }));
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/generated-drawing.js






// Reads a drawing that we may have generated, and so know the options of.
function flatOutline(texts) {
    const lines = texts.map(literalLine);
    const named = lines.filter(({ text }) => /^\S/.test(text) && !REPORT_LINE.test(text));
    return {
        lines,
        top: named.map((line) => ({ line, column: 0, continuation: [], children: [] })),
        connected: false,
        asides: [],
    };
}
function drawingOf(texts, { source, root, options }, expected) {
    const label = expected !== undefined && labelOffset(texts[0] ?? '', visible_visibleName(expected)) >= 0
        ? visible_visibleName(expected)
        : undefined;
    const outline = readOutline(texts, Boolean(label));
    // In a flat list a name may start like a connector, so one line that has none settles it.
    const flat = !options.indent &&
        (!outline.connected ||
            outline.lines.some(({ index, text, guide, connector }) => index > 0 && guide + connector === '' && !REPORT_LINE.test(text)));
    return readDrawing(flat ? flatOutline(texts) : outline, source, root, {
        label: expected === '' ? '' : label,
        flat,
    });
}
/** What the first line calls the root, without the ornaments that we put there. */
function rootLabelOf(drawing, hasIcons) {
    const label = labelLineOf(drawing);
    if (!label)
        return undefined;
    const { body } = label.branch.line;
    const { metadata, icon } = ornamentsOf(body);
    const isOurs = icon === '📁 ' &&
        (hasIcons || label.children.some(({ branch }) => ornamentsOf(branch.line.body).icon));
    return body.slice(isOurs ? label.start : Math.min(metadata.length, label.start), label.end);
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/links.js



/** A line of a `<pre>` without the link around its name. */
function unlinked(html, index) {
    const [link, before = '', name = ''] = /^([^<]*)<a href="[^"]*">([^<]*)<\/a>/.exec(html) ?? [];
    const lead = readLine(`${toPlain(before, 'html')}x`, index);
    const { metadata, icon } = ornamentsOf(lead.body);
    const isName = lead.body === `${metadata}${icon}x` && (lead.connector !== '' || lead.guide === '');
    return link !== undefined && isName ? before + name + html.slice(link.length) : html;
}
/** The HTML that is left after `length` characters of the text that it spells. */
function htmlAfter(html, length) {
    let spelled = 0;
    for (const { 0: piece, index } of html.matchAll(/&#?\w+;|[^]/g)) {
        if (spelled >= length)
            return html.slice(index);
        spelled += toPlain(piece, 'html').length;
    }
    return '';
}
function decodeHref(href) {
    return decodeBytes(Buffer.from(href.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))), 'latin1'));
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/thinning.js
const BRANCH = /(?:│ {3}| {4})*[├└]── /y;
const STEP = 4;
function childNamed(folder, line, start) {
    const children = folder.node?.children ?? [];
    const length = line.length - start;
    // A few entries may have been added before this one; past that, the full reader takes over.
    for (let at = folder.next; at < children.length && at < folder.next + 32; at++) {
        const child = children[at];
        const isFolder = child.entry.kind === 'folder';
        if (length !== child.name.length + Number(isFolder) ||
            !line.startsWith(child.name, start) ||
            line.endsWith('/') !== isFolder)
            continue;
        folder.next = at + 1;
        return child;
    }
    return undefined;
}
/**
 * In a large tree nearly every line is as we drew it, and reading those in full would take most of
 * the run. This keeps the top level, each folder with a line that differs, and the way down to it.
 */
function thinned(lines, tree) {
    const open = [{ node: tree, next: 0, isDisturbed: true }];
    const disturb = (folder) => {
        if (folder)
            folder.isDisturbed = true;
        for (let above = folder; above && !above.holdsChange; above = above.parent)
            above.holdsChange = true;
    };
    const read = lines.map((line) => {
        BRANCH.lastIndex = 0;
        const start = BRANCH.test(line) ? BRANCH.lastIndex : 0;
        const parent = start === 0 ? undefined : open[start / STEP - 1];
        if (!parent) {
            // Not an entry, so it may continue the note of the line above.
            disturb(open.at(-1)?.parent);
            return undefined;
        }
        const folder = { node: childNamed(parent, line, start), next: 0, parent };
        if (!folder.node)
            disturb(parent);
        open.length = start / STEP;
        open.push(folder);
        return folder;
    });
    const unchanged = new Set();
    const kept = lines.map((line, at) => {
        const { node, parent, holdsChange } = read[at] ?? {};
        if (!node || parent?.isDisturbed || holdsChange)
            return line;
        unchanged.add(node);
        return '';
    });
    return { lines: kept, unchanged };
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/from-drawing.js













const OUR_METADATA = /^(?:\[(?:[-dl][-rwx]{9})? *(?:[\d.]+[kKMGTPE]?)?\] {2})?$/;
/** An icon that says more than "folder" or "file", or a bracket that holds no size or mode. */
function hasOwnMark({ branch: { line }, start, isLabel }) {
    if (!OUR_METADATA.test(line.margin))
        return true;
    if (start === 0)
        return false;
    const { icon, metadata } = ornamentsOf(line.body);
    return !OUR_METADATA.test(metadata) || (!isLabel && /^(?!📁|📂|📄|📜|🔗)./u.test(icon));
}
/** What a block with a drawing held, in a fence or a `<pre>`. */
function fromDrawing(body, selection, tree, expected) {
    const html = body.kind === 'pre' ? body.lines.map(unlinked) : undefined;
    const { lines, unchanged } = thinned(html?.map((line) => toPlain(line, 'html')) ?? body.lines, tree);
    const drawing = drawingOf(lines, selection, expected);
    const { outline, all } = drawing;
    const isOursAndFlat = !selection.options.indent && (expected === '' || all.some(({ entry }) => entry));
    if (!isTree(drawing) && !isOursAndFlat && !body.lines.every(isBlank))
        return { foreign: 0 };
    const isWords = ({ entry, branch: { line, children } }) => outline.connected && !entry && line.connector === '' && children.length === 0;
    const entries = all.filter((drawn) => !isWords(drawn));
    const prompts = new Set(outline.asides.filter(({ text }) => PROMPT.test(text)));
    const isSkipped = (line) => REPORT_LINE.test(line.text) || prompts.has(line);
    const firstIndex = entries[0]?.branch.line.index ?? Infinity;
    const stray = [...outline.asides, ...all.filter(isWords).map(({ branch }) => branch.line)].find((line) => !isSkipped(line) && (line.guide === '' || line.index < firstIndex));
    if (stray)
        return { foreign: stray.index, inDrawing: true };
    const typed = (line, offset) => html ? htmlAfter(html[line.index] ?? '', offset) : line.text.slice(offset);
    return {
        format: 'drawing',
        unchanged,
        drawing,
        entries,
        label: rootLabelOf(drawing, selection.options.icons),
        remnants: [
            ...[...prompts].map(({ text }) => ({ path: shownPath(selection.root), note: text.trim() })),
            ...entries.filter(hasOwnMark).map((drawn) => ({
                path: claimedPath(drawn),
                note: drawn.branch.line.margin + drawn.branch.line.body.slice(0, drawn.end),
            })),
        ],
        indexOf: ({ branch }) => branch.line.index,
        split(destinations) {
            const endOf = (drawn) => {
                const { entry, end } = destinations.get(drawn) ?? drawn;
                const written = writtenName(drawn);
                // Words that cannot be told from a name are all quoted, rather than none.
                const endsInName = () => findEntry(selection.source, likeliestPath(written.split(/\s/).at(-1) ?? ''), drawn.folder) !== undefined;
                if (!entry && /\s/.test(written) && (!isPlainName(written, '') || endsInName()))
                    return drawn.start;
                return headEnd(drawn, end, entry, selection);
            };
            const annotated = annotate(drawing, entries, endOf, isSkipped);
            const bare = [...body.lines];
            for (const { drawn, end, further } of annotated) {
                const { line } = drawn.branch;
                const whole = body.lines[line.index] ?? '';
                bare[line.index] = whole.slice(0, whole.length - typed(line, line.text.length - line.body.length + end).length);
                for (const { index } of further)
                    bare[index] = undefined;
            }
            return {
                notes: notesOf(annotated, html ? 'html' : 'plain', typed),
                bare: bare.filter((line) => line !== undefined),
            };
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/from-transcript.js





/** What a block in a format that is no drawing held. */
function fromTranscript(transcript, selection, expected) {
    const { format, items, bare } = transcript;
    const drawing = drawingOf(asDrawing(transcript), { ...selection, options: { ...selection.options, indent: true } }, expected);
    // In a diagram, what is typed after a name is a note. Elsewhere a name has its own markup, so that is only quoted.
    const takesNotes = format === 'mermaid';
    if (!takesNotes)
        for (const drawn of drawing.top)
            if (drawn.isLabel)
                drawn.end = drawn.branch.line.body.length;
    const typedAfter = (drawn, { entry, end }) => textAfterName({ ...drawn, end: headEnd(drawn, end, entry, selection) }).trim();
    const remnants = (takesNotes ? [] : drawing.all)
        // The `(1).png` of a file that is gone is no note.
        .filter((drawn) => drawn.entry ?? looksLikePath(writtenName(drawn)))
        .map((drawn) => ({ path: claimedPath(drawn), note: typedAfter(drawn, drawn) }))
        .filter(({ note }) => note !== '');
    return {
        format,
        drawing,
        entries: drawing.all,
        label: rootLabelOf(drawing, selection.options.icons),
        remnants,
        unchanged: new Set(),
        indexOf: ({ branch }) => items[branch.line.index]?.index ?? 0,
        split(destinations) {
            const notes = new Map();
            for (const drawn of drawing.all) {
                const typed = takesNotes ? typedAfter(drawn, destinations.get(drawn) ?? drawn) : '';
                const { note } = items[drawn.branch.line.index] ?? {};
                if (typed !== '')
                    notes.set(drawn, { lines: [typed, ...(note?.lines ?? [])], markup: 'plain' });
                else if (note)
                    notes.set(drawn, note);
            }
            return { notes, bare };
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/notes/previous.js






/** Reads a body in any of our formats. `expected` is the root's label, where the options fix it. */
function readPrevious(body, selection, tree, folder, expected) {
    const transcript = transcribe(body, (href) => findEntry(selection.source, external_node_path_namespaceObject.posix.join(folder, decodeHref(href)))?.kind === 'link');
    if (!transcript)
        return fromDrawing(body, selection, tree, expected);
    return 'foreign' in transcript ? transcript : fromTranscript(transcript, selection, expected);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/inheritance.js








/** Gathers the notes of every version of a block. `label` is the root's, where the options fix it. */
function inherit(slot, contents, tree, label, { selection, renames }) {
    const inheritance = {
        label: label ?? '.',
        notes: new Map(),
        changes: [],
        dropped: [],
    };
    const { notes, dropped } = inheritance;
    const { root } = selection;
    const dropAtRoot = (note) => dropped.push({ path: shownPath(root), note });
    const carriedNotes = [];
    contents.forEach(({ body, placeholder }, side) => {
        if (placeholder !== undefined)
            dropAtRoot(placeholder);
        if (!body)
            return;
        const previous = readPrevious(body, selection, tree, slot.folder, label);
        if ('foreign' in previous) {
            throw foreignContentError(slot, slot.versions[side] ?? '', body.first + previous.foreign, previous.inDrawing);
        }
        const carried = carryNotes(previous, tree, selection.source, renames);
        append(dropped, previous.remnants);
        append(carriedNotes, carried.notes);
        append(dropped, carried.dropped);
        if (side === 0) {
            inheritance.label = label ?? previous.label ?? '.';
            inheritance.changes = shiftedChanges(carried.changes, body.first);
            inheritance.former = { format: previous.format, bare: carried.bare };
        }
        const isOwnLabel = ['', '.', root.name, root.path].includes(likeliestPath(previous.label ?? ''));
        if (previous.label !== undefined && previous.label !== inheritance.label && !isOwnLabel)
            dropAtRoot(previous.label);
    });
    for (const [path, [first, ...others]] of groupBy(carriedNotes, (one) => one.path))
        notes.set(path, joinedNote(first.note, others.map(({ note }) => note)));
    // JSON and XML have a root, and so a place for its note, whatever --root says.
    const rootNote = label === '' && !['json', 'xml'].includes(selection.options.format)
        ? notes.get(root.path)
        : undefined;
    if (rootNote)
        dropped.push(droppedNote(shownPath(root), rootNote));
    return inheritance;
}
/** Lets the notes of `.info` files win, and says whether that changed any. */
function overrideNotes({ notes, dropped }, fromInfo, source) {
    const wordsOf = (note) => plainLines(note).join(' ').replace(/\s+/g, ' ').trim();
    const changed = [...fromInfo].filter(([path, note]) => {
        const present = notes.get(path);
        return !present || wordsOf(present) !== wordsOf(note);
    });
    for (const [path, note] of changed) {
        const present = notes.get(path);
        if (present)
            dropped.push(droppedNote(shownPath(findEntry(source, path) ?? { path, kind: 'file' }), present));
        notes.set(path, {
            ...note,
            layout: present?.layout && { ...present.layout, gap: present.layout.gap || ' ', offsets: [] },
        });
    }
    return changed.length > 0;
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/wrap.js



const DEFAULT_SUMMARY = 'Directory tree';
/** The info string of each format that stands in a fence. */
const FENCE_INFO = {
    text: 'text',
    mermaid: 'mermaid',
    json: 'json',
    xml: 'xml',
};
function fenced(text, { indent, marks, info }) {
    const indented = indent ? textOf(linesOf(text).map((line) => line && indent + line)) : text;
    return `${indent}${marks}${info}\n${indented}${indent}${marks}\n`;
}
/** `fence`, made as long as `text` needs. */
function fitted(fence, text) {
    return { ...fence, marks: fenceFor(text, fence.marks.startsWith('~') ? '~' : '`') };
}
/** Prettier would reformat JSON and JSX, and the two tools would undo each other for ever. */
function shieldedFromPrettier(text, { mdx }) {
    return `${mdx ? '{/* prettier-ignore */}' : '<!-- prettier-ignore -->'}\n${text}`;
}
/** Puts what the format needs around its text. `fence` is the one to keep, if any. */
function enclosed(text, fence, isKept, { format }, slot) {
    const info = slot.tight ? undefined : FENCE_INFO[format];
    if (info === undefined)
        return slot.mdx ? shieldedFromPrettier(text, slot) : text;
    const inFence = fenced(text, fence && isKept ? fence : fitted(fence ?? { indent: '', marks: '```', info }, text));
    return format === 'json' ? shieldedFromPrettier(inFence, slot) : inFence;
}
/** The summary to fold a block under. One that a person typed outlives a bare --collapse. */
function summaryFor({ collapse }, present, { mdx }) {
    if (collapse === undefined)
        return undefined;
    return collapse === ''
        ? (present ?? DEFAULT_SUMMARY)
        : escaperFor('html', mdx)(collapse.replace(/\s+/g, ' '));
}
/** All that stands between the markers. */
function wrapped(text, summary, { tight }) {
    const spaced = (inner) => (tight ? inner : `\n${inner}\n`);
    return summary === undefined
        ? spaced(text)
        : spaced(`<details>\n<summary>${summary}</summary>\n${spaced(text)}</details>\n`);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/generated.js








/** The markup of the notes that each format copies without escaping them. */
const MARKUP_AS_TYPED = {
    text: 'plain',
    links: 'html',
    details: 'html',
    list: 'markdown',
};
/** The root's label, unless it is left to the block: at the repository root, with no --root. */
function fixedLabel({ root, options }) {
    return options.root ?? (root.path === '' ? undefined : `${root.name}/`);
}
/** The label of a block that has not been read yet: the first line in its fence, if the options allow any. */
function likelyLabel({ versions: [text = ''], tight }, selection) {
    const isDrawing = selection.options.format === 'text' && !tight;
    const firstLine = isDrawing ? /^( {0,3})(?:```|~~~).*\n\1(.+)/m.exec(text)?.[2] : undefined;
    return fixedLabel(selection) ?? firstLine ?? '.';
}
/** The lines of a body as a canvas draws them. */
function asDrawn(body, lines = body.lines) {
    return textOf(body.kind === 'pre' ? ['<pre>', ...lines, '</pre>'] : lines);
}
function kept(body) {
    return { text: asDrawn(body), isKept: true, fence: body.fence, changes: [], dropped: [] };
}
/** Reads the old tree for its notes, and draws a new one with them unless only notes differ. */
function redraw(slot, contents, canvas, surroundings) {
    const { format } = canvas.options;
    const inheritance = inherit(slot, contents, canvas.tree(), fixedLabel(surroundings.selection), surroundings);
    const { label, notes, changes, dropped, former } = inheritance;
    const isOverridden = overrideNotes(inheritance, canvas.infoNotes, surroundings.selection.source);
    const body = contents[0]?.body;
    const mayStand = body && contents.length === 1 && !isOverridden;
    if (mayStand && canvas.draw(label) === asDrawn(body, former?.bare))
        return kept(body);
    const isSameFormat = former?.format === (format === 'text' ? 'drawing' : format);
    // Escaping a note in a legacy code page could split one of its characters.
    for (const { lines, markup } of notes.values())
        if (markup !== (slot.tight ? 'html' : MARKUP_AS_TYPED[format]))
            refuseUnwritable(slot, lines.join(' '));
    const fence = isSameFormat ? body?.fence : undefined;
    return { text: canvas.draw(label, notes), isKept: false, fence, changes, dropped };
}
/** Draws the tree afresh, and carries over what people wrote in the old one. */
function fillGenerated(slot, surroundings) {
    const { selection } = surroundings;
    const canvas = canvasFor(slot, selection);
    const { options } = canvas;
    /** Puts the fence and the fold around a tree, and quotes what is lost of those in `old`. */
    function finish({ text, isKept, fence, changes, dropped }, old = {}) {
        const summary = summaryFor(options, old.summary, slot);
        const opening = old.body?.opening?.trim() ?? '';
        const lost = [
            old.summary !== summary && old.summary !== DEFAULT_SUMMARY && old.summary,
            !fence && /[^\s`~]\s+\S/.test(opening) && opening,
        ];
        const path = shownPath(selection.root);
        return {
            text: wrapped(enclosed(text, fence, isKept, options, slot), summary, slot),
            changes,
            dropped: [...dropped, ...lost.flatMap((note) => (note ? { path, note } : []))],
            warnings: options.format === 'mermaid' ? mermaidWarnings(text) : [],
        };
    }
    // A block that is empty, or just as we would write it, need not even be cut into lines.
    const text = canvas.draw(likelyLabel(slot, selection), canvas.infoNotes);
    const pristine = finish({ text, isKept: false, fence: undefined, changes: [], dropped: [] });
    if (slot.versions.every((version) => version === pristine.text || isBlank(version)))
        return pristine;
    // The same tree in another fence or fold is not read either, so no name in it can pass for a note.
    const contents = slot.versions.map((version) => contentOf(slot, version));
    const { body } = only(contents) ?? {};
    const redrawn = body && asDrawn(body) === text ? kept(body) : redraw(slot, contents, canvas, surroundings);
    return finish(redrawn, contents[0]);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/curated.js









function drawingIn({ body }) {
    if (body &&
        (transcribe(body, () => false) ||
            (body.kind === 'pre' && body.lines.some((line) => line.includes('<a '))))) {
        throw new user_error_UserError('`--curated` needs a plain drawing, and this block holds another format. Update it once with `--format=text`, then add `--curated`.');
    }
    return body?.lines.every(isBlank) ? undefined : body;
}
/** The text of a slot with `drawing` in the place of `body`. The fence grows only if a new name needs that. */
function withDrawing(version, body, drawing) {
    const lines = linesOf(version);
    const { fence, first } = body;
    const end = first + body.lines.length;
    if (fence) {
        const [before, after] = [fitted(fence, textOf(body.lines)), fitted(fence, textOf(drawing))];
        if (after.marks.length > Math.max(fence.marks.length, before.marks.length)) {
            const grown = fenced(textOf(drawing), after);
            return textOf(lines.slice(0, first - 1)) + grown + textOf(lines.slice(end + 1));
        }
    }
    const untouched = new Map(body.lines.map((line, at) => [line, lines[first + at]]));
    const indented = drawing.map((line) => untouched.get(line) ?? (fence?.indent ?? '') + line);
    return textOf([...lines.slice(0, first), ...indented, ...lines.slice(end)]);
}
function withoutBlankEdges(text) {
    const lines = linesOf(text);
    const hasText = (line) => !isBlank(line);
    return textOf(lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1));
}
/** Keeps the author's drawing, and changes only the lines that are no longer true. */
function fillCurated(slot, surroundings) {
    const { selection } = surroundings;
    const contents = slot.versions.map((version) => contentOf(slot, version));
    const [body, theirs] = contents.map(drawingIn);
    // With nothing drawn yet, the author gets a full tree to cut down.
    if (!body)
        return fillGenerated(slot, {
            ...surroundings,
            selection: { ...selection, options: { ...selection.options, format: 'text' } },
        });
    const inMarkup = escaperFor(body.kind === 'pre' ? 'html' : 'plain', slot.mdx);
    const escape = (name) => {
        refuseUnwritable(slot, name);
        return inMarkup(name);
    };
    const { lines, changes, dropped } = curate(body.lines, theirs?.lines, {
        ...surroundings,
        escape,
    });
    const text = withDrawing(slot.versions[0] ?? '', body, lines);
    const isFolded = contents[0]?.summary !== undefined;
    const summary = isFolded ? undefined : summaryFor(selection.options, undefined, slot);
    return {
        text: summary === undefined ? text : wrapped(withoutBlankEdges(text), summary, slot),
        changes: shiftedChanges(changes, body.first),
        dropped,
        warnings: [],
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/lone-opener.js







/** The lines from a lone opener to the end of the fenced tree right below it, if there is one. */
function adoptable(text, { opener, prefix }, { source, root }) {
    const unprefixed = prefixRemover(prefix);
    const lines = [];
    let fence;
    for (let end = opener.lineEnd; end < text.length;) {
        const start = nextLineStart(text, end);
        end = lines_lineEnd(text, start);
        const line = text.slice(start, end);
        lines.push(line);
        if (isBlank(unprefixed(line)))
            continue;
        if (!line.startsWith(prefix))
            return undefined;
        if (fence && closesFence(unprefixed(line), fence)) {
            const { body } = readContent(lines.map(unprefixed));
            const transcript = body && transcribe(body, () => false);
            const isOurs = transcript
                ? !('foreign' in transcript)
                : body && isTree(readDrawing(readOutline(body.lines), source, root));
            return isOurs ? { lines, end } : undefined;
        }
        fence ??= openingFence(unprefixed(line));
        if (!fence)
            return undefined;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/update-block.js








/** Works out what a block should hold; nothing if it already does. */
function updateBlock(block, document, asciiOnly, surroundings, warn) {
    const { text } = document;
    const { opener, closer, prefix } = block;
    const { curated } = surroundings.selection.options;
    const place = document.placeAt(opener.offset);
    const adopted = closer ? undefined : adoptable(text, block, surroundings.selection);
    const present = closer
        ? text.slice(nextLineStart(text, opener.lineEnd), closer.lineStart)
        : textOf(adopted ? [...adopted.lines, ''] : []);
    const versions = versionsOf(present, prefix);
    // The lines of a conflict's side do not stand where they do in the file.
    const lineOf = (index) => place.line + (versions.length > 1 ? 0 : index + 1);
    const slot = {
        versions,
        placeOf: (index) => ({ ...place, line: lineOf(index), column: prefix.length + 1 }),
        folder: parentOf(document.path),
        mdx: document.isMdx || opener.mdx,
        tight: !adopted && block.fragileLine >= (closer?.lineStart ?? opener.lineEnd),
        asciiOnly,
    };
    const { text: filling, changes, dropped, warnings, } = (curated ? fillCurated : fillGenerated)(slot, surroundings);
    warnings.forEach(warn);
    if (closer && versions.length === 1 && filling === versions[0])
        return undefined;
    const start = opener.lineEnd;
    const end = closer
        ? closer.lineStart - (text.startsWith('\r\n', closer.lineStart - 2) ? 2 : 1)
        : (adopted?.end ?? start);
    const lineBreak = lineBreakAt(text, start);
    const body = curated
        ? placedKeeping(filling, text.slice(start, end), prefix, lineBreak)
        : placed(filling, prefix, lineBreak);
    const closerPrefix = slot.tight ? text.slice(opener.lineStart, opener.offset) : prefix;
    return {
        place,
        curated: curated && !versions.every(isBlank),
        conflicted: versions.length > 1,
        splice: {
            start,
            end,
            text: closer ? body : body + lineBreak + closerPrefix + closerFor(opener),
        },
        changes: changes.map(({ index, ...change }) => index === undefined ? change : { ...change, line: lineOf(index) }),
        dropped,
    };
}
function withFreshBlocks(text, stale) {
    return applySplices(text, stale.map(({ splice }) => splice));
}

;// CONCATENATED MODULE: ./.cache/compiled/plugin/remark-blocks.js








function requestOf(opener, { path, placeAt }, extraTags, problems) {
    const { tags, operands } = parseTags(splitWords(opener.words, placeAt(opener.wordsOffset)), problems);
    const [first, second] = operands;
    if (opener.profile === '')
        throw new user_error_UserError('Found no profile after `tree:`. Name one, or remove the colon.');
    if (second) {
        throw new user_error_UserError(`Found ${phrases_quoted(second.text)} after the path, expected a tag such as \`--level=2\`. Put a path that holds spaces in quotes.`, second.place);
    }
    return {
        use: 'block',
        from: parentOf(path),
        path: first?.text.replace(/^(\.\.?)\\/, '$1/'),
        profile: opener.profile,
        tags: [...tags, ...extraTags],
    };
}
/** A file that is not UTF-8 gets ASCII, unless its trees show that it is UTF-8 but for a stray byte. */
function legacyWarning({ text, placeAt }) {
    const at = text.isWellFormed() ? -1 : text.search(STRAY_BYTE);
    if (at < 0 || /[├└]─/.test(text))
        return undefined;
    const message = 'This file is not UTF-8, so its trees are drawn in ASCII and its other bytes are kept. Save it as UTF-8 for line-drawing characters.';
    return { severity: 'warning', message, place: placeAt(at) };
}
function findingsIn(root, document, { settings, tags }) {
    const findings = { selections: [], blocks: 0, stale: [], problems: [] };
    const { problems } = findings;
    const blocks = attempt(problems, undefined, () => findBlocks(root, document, settings.repository.documents, problems)) ?? [];
    const legacy = blocks.length > 0 ? legacyWarning(document) : undefined;
    if (legacy)
        problems.push(legacy);
    for (const block of blocks) {
        const place = document.placeAt(block.opener.offset);
        attempt(problems, place, () => {
            const selection = settings.select(requestOf(block.opener, document, tags, problems));
            const surroundings = {
                selection,
                renames: settings.renames,
                isGitignored: settings.isGitignored,
            };
            const stale = updateBlock(block, document, legacy !== undefined, surroundings, (message) => problems.push({ severity: 'warning', message, place }));
            findings.selections.push(selection);
            if (stale)
                findings.stale.push(stale);
        });
    }
    return { ...findings, blocks: blocks.length };
}
/**
 * The remark plugin of the CLI, the Action and the library. It leaves the replacements of the blocks
 * of `document`, as offsets into its text, in `file.data.treekeeper`.
 */
function remarkBlocks(project, document) {
    return (root, file) => {
        file.data.treekeeper = findingsIn(root, document, project);
    };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./.cache/compiled/source/locate.js





function realPath(path) {
    return (0,external_node_fs_namespaceObject.existsSync)(path) || (0,external_node_path_namespaceObject.dirname)(path) === path
        ? external_node_fs_namespaceObject.realpathSync.native(path)
        : (0,external_node_path_namespaceObject.join)(realPath((0,external_node_path_namespaceObject.dirname)(path)), (0,external_node_path_namespaceObject.basename)(path));
}
/** A path of this system as a path from `root`. `leadsOut` tells if it lies outside. */
function pathFromRoot(root, path) {
    return (0,external_node_path_namespaceObject.relative)(root, realPath((0,external_node_path_namespaceObject.resolve)(path)))
        .split(external_node_path_namespaceObject.sep)
        .join('/');
}
/** A path or glob that a user typed, with `/` on every system. An absolute one becomes one from the root. */
function typedPattern(root, typed) {
    if (typed.startsWith('!'))
        return `!${typedPattern(root, typed.slice(1))}`;
    if (!isAbsolute(typed))
        return typed.split(sep).join('/');
    // The last name is left unresolved: if it is a symlink, it must pass the same checks as any other.
    const folder = pathFromRoot(root, dirname(typed));
    if (resolve(typed) === root)
        return '/';
    if (leadsOut(folder))
        throw new UserError(`${quoted(typed)} is outside this repository. Run treekeeper in the one that holds it.`);
    return `/${folder}/${basename(typed)}`;
}
/** The nearest folder at or above `folder` that holds `.git`. */
function enclosingGitFolder(folder) {
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_namespaceObject.dirname)(folder) === folder ? undefined : enclosingGitFolder((0,external_node_path_namespaceObject.dirname)(folder));
}

;// CONCATENATED MODULE: ./.cache/compiled/source/disk-views.js



/** The disk, and behind it the index for what a sparse checkout or a deletion left out. */
function overlay(disk, index) {
    const onDisk = (entry) => findEntry(disk, entry.path)?.kind === entry.kind;
    const holderOf = (entry) => (onDisk(entry) ? disk : index);
    return {
        list(folder) {
            const present = entriesIn(disk, folder);
            const names = new Set(present.map(({ name }) => name));
            return [...present, ...(index.list(folder) ?? []).filter(({ name }) => !names.has(name))];
        },
        stat: (entry) => holderOf(entry).stat(entry),
        target: (entry) => holderOf(entry).target(entry),
        read: (entry, most) => holderOf(entry).read(entry, most),
        prefetch: (entries) => index.prefetch?.(entries.filter((entry) => !onDisk(entry))),
    };
}
/** The disk with git's view of sizes and modes. */
function portableDisk(disk) {
    return {
        ...disk,
        follow: undefined,
        stat(entry) {
            const found = disk.stat(entry);
            return found && portableMetadata(found.kind, (found.mode & 0o100) !== 0, found.size);
        },
    };
}
/** Reads each folder once, so that all the trees of a run show one state of the disk. */
function snapshot(disk) {
    return { ...disk, list: memoize(disk.list) };
}

;// CONCATENATED MODULE: ./.cache/compiled/source/disk.js





/** A path as the system wants it: bytes, if the name is not UTF-8. */
function systemPath(root, path = '') {
    const whole = childPath(root, path);
    return whole.isWellFormed() ? whole : bytes_encodeBytes(whole);
}
function kindOf(found) {
    if (found.isFile())
        return 'file';
    if (found.isDirectory())
        return 'folder';
    if (found.isSymbolicLink())
        return 'link';
    if (found.isFIFO())
        return 'fifo';
    if (found.isSocket())
        return 'socket';
    return found.isBlockDevice() ? 'block' : 'char';
}
function metadataOf(stats) {
    const { mode, size, uid, gid, mtimeMs, ctimeMs, ino, dev } = stats;
    const [mtime, ctime] = [Math.floor(mtimeMs / 1000), Math.floor(ctimeMs / 1000)];
    return {
        kind: kindOf(stats),
        mode: mode & 0o7777,
        size,
        uid,
        gid,
        mtime,
        ctime,
        inode: ino,
        device: dev,
    };
}
/** Files vanish and folders refuse; either way there is nothing to show. */
function unlessFailing(call) {
    try {
        return call();
    }
    catch (error) {
        if (codeOf(error) === undefined)
            throw error;
        return undefined;
    }
}
/** `readdirSync` sorts; only an open directory gives the order of the disk. */
function readInDiskOrder(path) {
    const directory = (0,external_node_fs_namespaceObject.opendirSync)(path, { encoding: 'buffer' });
    try {
        const found = [];
        for (let next = directory.readSync(); next; next = directory.readSync())
            found.push(next);
        return found;
    }
    finally {
        directory.closeSync();
    }
}
function disk_readFolder(path) {
    const found = (0,external_node_fs_namespaceObject.readdirSync)(path, { withFileTypes: true });
    const lostBytes = found.some(({ name }) => name.includes('\ufffd'));
    return lostBytes ? readInDiskOrder(path) : found;
}
function diskSource(root, order = 'any') {
    const read = order === 'disk' ? readInDiskOrder : disk_readFolder;
    return {
        list: (folder) => unlessFailing(() => read(systemPath(root, folder)))?.map((found) => {
            const name = typeof found.name === 'string' ? found.name : decodeBytes(found.name);
            return { name, path: childPath(folder, name), kind: kindOf(found) };
        }),
        stat: ({ path }) => unlessFailing(() => metadataOf((0,external_node_fs_namespaceObject.lstatSync)(systemPath(root, path)))),
        follow: ({ path }) => unlessFailing(() => metadataOf((0,external_node_fs_namespaceObject.statSync)(systemPath(root, path)))),
        target: ({ path }) => unlessFailing(() => decodeBytes((0,external_node_fs_namespaceObject.readlinkSync)(systemPath(root, path), 'buffer'))) ?? '',
        read({ path }, most) {
            try {
                const stats = (0,external_node_fs_namespaceObject.statSync)(systemPath(root, path));
                // Reading a FIFO would wait for ever.
                if (!stats.isFile())
                    return undefined;
                refuseLargeFile(path, stats.size, most);
                return (0,external_node_fs_namespaceObject.readFileSync)(systemPath(root, path));
            }
            catch (error) {
                const code = codeOf(error);
                if (code === 'ENOENT')
                    return undefined;
                if (code === undefined)
                    throw error;
                throw new user_error_UserError(`The file cannot be read (${code}). Check its permissions.`, startOf(path), { cause: error });
            }
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/source/listing.js

const GIT_MODES = {
    file: '100644',
    executable: '100755',
    link: '120000',
    submodule: '160000',
};
function listingOf(files) {
    return files
        .toSorted((a, b) => compareCodeUnits(a.path, b.path))
        .map(({ mode, id, path }) => `${mode} ${id} 0\t${path}\0`)
        .join('');
}
// A record is known by the offset at which it starts.
function pathStart(listing, record) {
    return listing.indexOf('\t', record) + 1;
}
/** The record after the one that holds `offset`. */
function nextRecord(listing, offset) {
    return listing.indexOf('\0', offset) + 1;
}
/** A file in a merge conflict has a record for each side, with a stage other than 0. */
function isConflicted(listing, pathOffset) {
    return listing[pathOffset - 2] !== '0';
}
function listedAt(listing, record) {
    const start = pathStart(listing, record);
    return {
        path: listing.slice(start, nextRecord(listing, start) - 1),
        mode: listing.slice(record, record + 6),
        id: listing.slice(record + 7, start - 3),
    };
}
function pathsIn(listing) {
    return listing
        .split('\0')
        .slice(0, -1)
        .map((record) => record.slice(pathStart(record, 0)));
}
/** Every file, once. */
function allOf(listing) {
    const files = [];
    for (let record = 0; record < listing.length; record = nextRecord(listing, record)) {
        const file = listedAt(listing, record);
        if (file.path !== files.at(-1)?.path)
            files.push(file);
    }
    return files;
}

;// CONCATENATED MODULE: ./.cache/compiled/source/git-objects.js




/** Reads many blobs with one process. Those that git lacks are left out. */
function readBlobs(git, ids, call = {}) {
    const blobs = new Map();
    if (ids.length === 0)
        return blobs;
    const output = git.run(['cat-file', '--batch'], { ...call, input: `${ids.join('\n')}\n` });
    for (let at = 0; at < output.length;) {
        const headerEnd = output.indexOf('\n', at);
        const [id = '', , size] = output.toString('latin1', at, headerEnd).split(' ');
        at = headerEnd + 1;
        if (size === undefined)
            continue;
        blobs.set(id, output.subarray(at, at + Number(size)));
        at += Number(size) + 1;
    }
    return blobs;
}
const UNFETCHED = 'This sparse or partial clone lacks the content of files outside its checkout, and git cannot fetch it. Name the files to scan, or use a full clone.';
/** Left to itself, a partial clone fetches each blob that it lacks with a request of its own. */
function fetchingIfNeeded(git, ids, call, read) {
    if (call.offline)
        return read(call);
    const local = unlessRefused(() => read({ offline: true }));
    if (local !== undefined)
        return local;
    const promisor = git.tryRun(['config', '--get-regexp', '^remote\\..*\\.promisor$'])?.toString();
    const remote = /^remote\.(.*)\.promisor/.exec(promisor ?? '')?.[1];
    const fetch = [
        '-c',
        'fetch.negotiationAlgorithm=noop',
        'fetch',
        '--no-tags',
        '--no-write-fetch-head',
        '--recurse-submodules=no',
        '--filter=blob:none',
        '--stdin',
    ];
    if (remote !== undefined &&
        !git.tryRun([...fetch, '--', remote], { input: `${ids.join('\n')}\n` })) {
        throw new user_error_UserError(UNFETCHED);
    }
    return read(call);
}
/** The blobs of `files`, from the repository's own object store. */
function gitBlobs(git, files, call = {}) {
    const contents = new Map();
    const prefetch = (wanted) => {
        const ids = new Set(wanted.map(({ id }) => id).filter((id) => !contents.has(id)));
        const found = fetchingIfNeeded(git, [...ids], call, (how) => readBlobs(git, [...ids], how));
        for (const [id, bytes] of found)
            contents.set(id, bytes);
    };
    const sizes = lazy(() => {
        const ids = allOf(files).flatMap(({ mode, id }) => (mode === GIT_MODES.submodule ? [] : id));
        const lines = fetchingIfNeeded(git, ids, call, (how) => git.run(['cat-file', '--batch-check=%(objectname) %(objectsize)', '--buffer'], {
            ...how,
            input: ids.join('\n'),
        }));
        return new Map(lines
            .toString()
            .split('\n')
            .map((line) => line.split(' ')));
    });
    const lacking = ({ path }) => new user_error_UserError(`This clone lacks the content of ${phrases_quoted(path)}. Fetch it, or use a full clone.`);
    const prefetchLinks = lazy(() => {
        prefetch(allOf(files).filter(({ mode }) => mode === GIT_MODES.link));
    });
    return {
        prefetch,
        size(file) {
            const size = Number(sizes().get(file.id));
            if (Number.isNaN(size))
                throw lacking(file);
            return size;
        },
        read(file) {
            if (file.mode === GIT_MODES.link)
                prefetchLinks();
            prefetch([file]);
            const bytes = contents.get(file.id);
            if (!bytes)
                throw lacking(file);
            return bytes;
        },
    };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./.cache/compiled/source/git.js







class GitMissing extends user_error_UserError {
}
/** Git would stall on a pipe while this process is too busy to empty it. A file takes all at once. */
function namelessFile() {
    const path = (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.tmpdir)(), `treekeeper-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'wx+', 0o600);
    (0,external_node_fs_namespaceObject.unlinkSync)(path);
    return descriptor;
}
function gitIn(cwd, settings = []) {
    const common = ['core.fsmonitor=false', ...settings].flatMap((setting) => ['-c', setting]);
    const env = { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' };
    function run(args, { input, offline } = {}) {
        const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)('git', [...common, ...args], {
            cwd,
            env: offline ? { ...env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' } : env,
            input,
            maxBuffer: Infinity,
        });
        if (codeOf(error) === 'ENOENT') {
            throw new GitMissing('This is a git repository, but git is not on the PATH. Install git.');
        }
        if (status === 0)
            return stdout;
        const reason = status === null
            ? (error?.message ?? 'it was killed')
            : stderr.toString().trim().replace(/\s+/g, ' ');
        throw new user_error_UserError(`\`git ${args[0] ?? ''}\` failed: ${reason}`);
    }
    return {
        run,
        tryRun: (args, call) => unlessRefused(() => run(args, call)),
        async start(args, mayBeCancelled) {
            const output = unlessFailing(namelessFile);
            if (output === undefined)
                return undefined;
            try {
                const child = (0,external_node_child_process_namespaceObject.spawn)('git', [...common, ...args], {
                    cwd,
                    env,
                    signal: mayBeCancelled,
                    stdio: ['ignore', output, 'ignore'],
                });
                const { pid } = child;
                // Work that may not be needed should not compete with work that is.
                if (pid && mayBeCancelled)
                    unlessFailing(() => {
                        (0,external_node_os_namespaceObject.setPriority)(pid, external_node_os_namespaceObject.constants.priority.PRIORITY_BELOW_NORMAL);
                    });
                const status = await new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
                if (status !== 0)
                    return undefined;
                const bytes = Buffer.allocUnsafe((0,external_node_fs_namespaceObject.fstatSync)(output).size);
                return (0,external_node_fs_namespaceObject.readSync)(output, bytes, 0, bytes.length, 0) === bytes.length ? bytes : undefined;
            }
            finally {
                (0,external_node_fs_namespaceObject.closeSync)(output);
            }
        },
    };
}
/** The fields of output that was asked for with `-z`. */
function nulFields(output) {
    return output?.length ? decodeBytes(output.subarray(0, -1)).split('\0') : [];
}

;// CONCATENATED MODULE: ./.cache/compiled/source/history.js


const CHANGES = ['--name-status', '--diff-filter=ADR', '-z'];
/** Reads `--name-status` output, in which a commit's id starts a new group. */
function parseChanges(output) {
    const commits = [[]];
    const fields = nulFields(output).reverse();
    for (let status = fields.pop(); status !== undefined; status = fields.pop()) {
        if (status === 'A')
            commits.at(-1)?.push({ to: fields.pop() });
        else if (status === 'D')
            commits.at(-1)?.push({ from: fields.pop() });
        else if (status.startsWith('R'))
            commits.at(-1)?.push({ from: fields.pop(), to: fields.pop() });
        else
            commits.push([]);
    }
    return commits;
}
function changesOf(git, args, input) {
    const listWith = (renames) => git.tryRun([...args, ...CHANGES, renames], { input, offline: true });
    // A partial clone may lack the contents that similarity needs; exact renames need none.
    const output = listWith('-M') ?? listWith('-M100%');
    return output ? parseChanges(output) : [];
}
/** As much of the history of `revision` as this clone holds. */
function committedHistory(git, revision) {
    const list = [
        'rev-list',
        '--topo-order',
        '--reverse',
        `--max-count=${limits.historyCommits}`,
        revision,
        '--',
    ];
    const commits = git.tryRun(list, { offline: true })?.toString();
    return commits ? changesOf(git, ['diff-tree', '--stdin', '-r'], commits) : [];
}
/** The history of the next commit: that of HEAD, then what is staged. */
function stagedHistory(git) {
    return [...committedHistory(git, 'HEAD'), ...changesOf(git, ['diff-index', '--cached', 'HEAD'])];
}

;// CONCATENATED MODULE: ./.cache/compiled/source/listed-source.js






/** Binary search: the records at the start of a run whose paths have `text` at `column`. */
function leadingRun(listing, { start, end }, text, column) {
    for (let low = start; low < end;) {
        const middle = listing.lastIndexOf('\0', ((low + end) >>> 1) - 1) + 1;
        const path = listing.slice(pathStart(listing, middle), nextRecord(listing, middle));
        if (path.startsWith(text, column))
            low = nextRecord(listing, middle);
        else
            end = middle;
    }
    return { start, end };
}
function entryAt(listing, record, name, path) {
    // The modes of files start with 10; those of symlinks and submodules do not.
    if (listing[record + 1] === '0')
        return { name, path, kind: 'file' };
    return listing.startsWith(GIT_MODES.link, record)
        ? { name, path, kind: 'link' }
        : { name, path, kind: 'folder', submodule: true };
}
/** A source over a listing. A folder that is never opened costs next to nothing. */
function listedSource(listing, blobs) {
    const runs = new Map([['', { start: 0, end: listing.length }]]);
    const findRunsIn = memoize(list);
    function runOf(folder) {
        if (!runs.has(folder))
            findRunsIn(parentOf(folder));
        return runs.get(folder) ?? { start: 0, end: 0 };
    }
    function list(folder) {
        const entries = [];
        const { start, end } = runOf(folder);
        const column = folder === '' ? 0 : folder.length + 1;
        for (let record = start; record < end;) {
            const from = pathStart(listing, record);
            const next = nextRecord(listing, from + column);
            const rest = listing.slice(from + column, next - 1);
            const slash = rest.indexOf('/');
            if (slash < 0) {
                if (!isConflicted(listing, from) || rest !== entries.at(-1)?.name)
                    entries.push(entryAt(listing, record, rest, listing.slice(from, next - 1)));
                record = next;
            }
            else {
                const path = listing.slice(from, from + column + slash);
                const run = leadingRun(listing, { start: record, end }, rest.slice(0, slash + 1), column);
                entries.push({ name: rest.slice(0, slash), path, kind: 'folder' });
                runs.set(path, run);
                record = run.end;
            }
        }
        return entries;
    }
    const filesIn = memoize((folder) => {
        const byPath = new Map();
        const { start, end } = runOf(folder);
        for (let record = start; record < end;) {
            const file = listedAt(listing, record);
            const slash = file.path.indexOf('/', folder.length + 1);
            if (slash < 0 && !byPath.has(file.path))
                byPath.set(file.path, file);
            record = slash < 0 ? nextRecord(listing, record) : runOf(file.path.slice(0, slash)).end;
        }
        return byPath;
    });
    const listed = (path) => filesIn(parentOf(path)).get(path);
    return {
        listed,
        list,
        stat({ kind, path }) {
            const file = kind === 'folder' ? undefined : listed(path);
            return portableMetadata(kind, file?.mode === GIT_MODES.executable, file ? blobs.size(file) : 0);
        },
        target({ path }) {
            const file = listed(path);
            return file ? decodeBytes(blobs.read(file)) : '';
        },
        read({ path }, most) {
            const file = listed(path);
            const bytes = file && blobs.read(file);
            refuseLargeFile(path, bytes?.length ?? 0, most);
            return bytes;
        },
        prefetch(entries) {
            blobs.prefetch(entries.flatMap(({ path }) => listed(path) ?? []));
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/source/untracked.js





/** Untracked files have no blob yet, so theirs are read from the disk. */
function withDiskBlobs(disk, blobs) {
    const entryOf = ({ path }) => ({ ...ROOT, path });
    return {
        prefetch: (files) => {
            blobs.prefetch(files.filter(({ id }) => id !== ''));
        },
        size: (file) => (file.id ? blobs.size(file) : (disk.stat(entryOf(file))?.size ?? 0)),
        read(file) {
            if (file.id)
                return blobs.read(file);
            if (file.mode === GIT_MODES.link)
                return bytes_encodeBytes(disk.target(entryOf(file)));
            return disk.read(entryOf(file), limits.markdownBytes) ?? Buffer.alloc(0);
        },
    };
}
/** Reads the output of `git ls-files --others`, which gives no modes. */
function untrackedFiles(disk, output) {
    return nulFields(output).map((path) => {
        // Git names a nested repository with a closing slash.
        if (path.endsWith('/'))
            return { path: path.slice(0, -1), mode: GIT_MODES.submodule, id: '' };
        const found = disk.stat({ ...ROOT, path });
        const mode = found?.kind === 'link' ? 'link' : (found?.mode ?? 0) & 0o100 ? 'executable' : 'file';
        return { path, mode: GIT_MODES[mode], id: '' };
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/source/working-copy.js














const LISTINGS = {
    index: ['ls-files', '--stage', '-z'],
    untracked: ['ls-files', '--others', '--exclude-standard', '-z'],
};
function countCrlf(bytes) {
    return bytes.toString('latin1').split('\r\n').length - 1;
}
function gitWorkingCopy(root, git) {
    const disk = snapshot(diskSource(root));
    const preloaded = {};
    const listing = (name) => preloaded[name] ?? git.run(LISTINGS[name]);
    const tracked = lazy(() => decodeBytes(listing('index')));
    const blobs = lazy(() => withDiskBlobs(disk, gitBlobs(git, tracked())));
    const index = lazy(() => listedSource(tracked(), blobs()));
    const untracked = lazy(() => untrackedFiles(disk, listing('untracked')));
    const withUntracked = lazy(() => listedSource(listingOf([...allOf(tracked()), ...untracked()]), blobs()));
    const documents = lazy(() => overlay(disk, index()));
    const fromDisk = portableDisk(disk);
    return {
        root,
        disk,
        git,
        get documents() {
            return documents();
        },
        paths: () => pathsIn(tracked()).concat(untracked().map(({ path }) => path)),
        treeSource: (options) => options.source === 'disk' || tracked() === ''
            ? { source: fromDisk, origin: 'disk' }
            : { source: options.untracked ? withUntracked() : index(), origin: 'git' },
        history: lazy(() => stagedHistory(git)),
        storedSize(path, content) {
            // Under autocrlf the blob has LF where the working copy has CRLF.
            const stored = index().listed(path);
            const keepsCrlf = !stored || blobs().read(stored).includes('\r\n');
            return content.length - (keepsCrlf ? 0 : countCrlf(content));
        },
        async preload(name, signal) {
            preloaded[name] = await git.start(LISTINGS[name], signal);
        },
        untracked: () => listedSource(listingOf(untracked()), blobs()),
    };
}
function plainFolder(root) {
    const disk = snapshot(diskSource(root));
    const source = portableDisk(disk);
    return {
        root,
        disk,
        documents: disk,
        paths() {
            const ignored = gitignoreTest(disk);
            return entriesBelow(disk, '', ignored).map(({ path }) => path);
        },
        treeSource: () => ({ source, origin: 'disk' }),
        history: () => [],
        storedSize: (_path, content) => content.length,
        preload: () => Promise.resolve(),
        untracked: () => ({ ...source, list: () => [] }),
    };
}
/** The git repository that holds `folder`; outside git, `fallbackRoot` stands for one. */
function openWorkingCopy(folder, fallbackRoot = folder, gitSettings = []) {
    const start = external_node_fs_namespaceObject.realpathSync.native(folder);
    // Git need only be asked when a variable points it somewhere, as it does in a hook.
    const asked = process.env.GIT_DIR
        ? gitIn(start, gitSettings).run(['rev-parse', '--show-toplevel'])
        : undefined;
    const root = asked
        ? external_node_fs_namespaceObject.realpathSync.native(decodeBytes(asked).replace(/\n$/, ''))
        : enclosingGitFolder(start);
    return root === undefined
        ? plainFolder(external_node_fs_namespaceObject.realpathSync.native(fallbackRoot))
        : gitWorkingCopy(root, gitIn(root, gitSettings));
}

;// CONCATENATED MODULE: ./.cache/compiled/text/splice.js
function splice_applySplices(text, splices) {
    let [result, from] = ['', 0];
    for (const splice of splices) {
        result += text.slice(from, splice.start) + splice.text;
        from = splice.end;
    }
    return result + text.slice(from);
}

;// CONCATENATED MODULE: ./.cache/compiled/remark.js
















/** A file without a path is taken to lie in its `cwd`. */
function inspect(root, file, text, tags) {
    const problems = [];
    const found = attempt(problems, undefined, () => {
        const absolute = (0,external_node_path_namespaceObject.resolve)(file.cwd, file.path || 'untitled.md');
        const isBelowCwd = !paths_leadsOut(pathFromRoot((0,external_node_path_namespaceObject.resolve)(file.cwd), absolute));
        const workingCopy = openWorkingCopy((0,external_node_path_namespaceObject.dirname)(absolute), isBelowCwd ? file.cwd : (0,external_node_path_namespaceObject.dirname)(absolute));
        const path = pathFromRoot(workingCopy.root, absolute);
        const project = projectOf(workingCopy, tagsFromStrings(tags, problems));
        const findings = findingsIn(root, documentOf(path, text), project);
        append(problems, [...findings.problems, ...project.settings.problems]);
        return { path, stale: findings.stale };
    });
    return { stale: [], ...found, problems: inFileOrder(problems) };
}
/** Keeps the `<!-- tree -->` blocks of a document true to the repository that holds it. */
function remarkTreekeeper(options) {
    refuseBadOptions(options ?? {}, ['tags'], ['check']);
    return (root, file) => {
        const text = String(file).replace(/^\ufeff/, '');
        if (!hasCandidates(text))
            return;
        const { path, stale, problems } = inspect(root, file, text, options?.tags ?? []);
        const report = (reason, place, ruleId, fatal) => {
            const isHere = place?.file === path;
            const prefix = place && !isHere ? `${describePlace(place)}: ` : '';
            const point = place && isHere ? { line: place.line, column: place.column } : undefined;
            file.message(prefix + reason, {
                place: point,
                ancestors: [root],
                ruleId,
                source: 'treekeeper',
            }).fatal = fatal;
        };
        for (const { severity, message, place } of problems)
            report(message, place, severity === 'error' ? 'invalid-input' : 'doubtful-input', severity === 'error');
        // Throwing keeps a pipeline from writing a document with a broken block.
        if (hasErrors(problems))
            throw file.messages.find(({ fatal, source }) => fatal && source === 'treekeeper');
        for (const block of stale) {
            const { place, dropped } = block;
            if (options?.check)
                report(`Found a stale tree (${tally(block)}), expected one that matches the repository`, place, 'stale-tree', false);
            else
                for (const { path: entry, note } of dropped)
                    report(`Dropped the note on ${phrases_quoted(entry)}: ${note}`, place, 'dropped-note', false);
        }
        if (options?.check || stale.length === 0)
            return;
        const splices = stale.map(({ splice }) => splice);
        // remark drops one BOM, which must not be a second one that `text` starts with.
        graft(root, this.parse(`\ufeff${splice_applySplices(text, splices)}`), splices);
    };
}

var __webpack_exports__default = __webpack_exports__.A;
export { __webpack_exports__default as default };
