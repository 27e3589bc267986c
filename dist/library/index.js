import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 860:
/***/ ((module) => {



var hasOwn = Object.prototype.hasOwnProperty;
var toStr = Object.prototype.toString;
var defineProperty = Object.defineProperty;
var gOPD = Object.getOwnPropertyDescriptor;

var isArray = function isArray(arr) {
	if (typeof Array.isArray === 'function') {
		return Array.isArray(arr);
	}

	return toStr.call(arr) === '[object Array]';
};

var isPlainObject = function isPlainObject(obj) {
	if (!obj || toStr.call(obj) !== '[object Object]') {
		return false;
	}

	var hasOwnConstructor = hasOwn.call(obj, 'constructor');
	var hasIsPrototypeOf = obj.constructor && obj.constructor.prototype && hasOwn.call(obj.constructor.prototype, 'isPrototypeOf');
	// Not own constructor property must be Object
	if (obj.constructor && !hasOwnConstructor && !hasIsPrototypeOf) {
		return false;
	}

	// Own properties are enumerated firstly, so to speed up,
	// if last one is own, then all properties are own.
	var key;
	for (key in obj) { /**/ }

	return typeof key === 'undefined' || hasOwn.call(obj, key);
};

// If name is '__proto__', and Object.defineProperty is available, define __proto__ as an own property on target
var setProperty = function setProperty(target, options) {
	if (defineProperty && options.name === '__proto__') {
		defineProperty(target, options.name, {
			enumerable: true,
			configurable: true,
			value: options.newValue,
			writable: true
		});
	} else {
		target[options.name] = options.newValue;
	}
};

// Return undefined instead of __proto__ if '__proto__' is not an own property
var getProperty = function getProperty(obj, name) {
	if (name === '__proto__') {
		if (!hasOwn.call(obj, name)) {
			return void 0;
		} else if (gOPD) {
			// In early versions of node, obj['__proto__'] is buggy when obj has
			// __proto__ as an own property. Object.getOwnPropertyDescriptor() works.
			return gOPD(obj, name).value;
		}
	}

	return obj[name];
};

module.exports = function extend() {
	var options, name, src, copy, copyIsArray, clone;
	var target = arguments[0];
	var i = 1;
	var length = arguments.length;
	var deep = false;

	// Handle a deep copy situation
	if (typeof target === 'boolean') {
		deep = target;
		target = arguments[1] || {};
		// skip the boolean and the target
		i = 2;
	}
	if (target == null || (typeof target !== 'object' && typeof target !== 'function')) {
		target = {};
	}

	for (; i < length; ++i) {
		options = arguments[i];
		// Only deal with non-null/undefined values
		if (options != null) {
			// Extend the base object
			for (name in options) {
				src = getProperty(target, name);
				copy = getProperty(options, name);

				// Prevent never-ending loop
				if (target !== copy) {
					// Recurse if we're merging plain objects or arrays
					if (deep && copy && (isPlainObject(copy) || (copyIsArray = isArray(copy)))) {
						if (copyIsArray) {
							copyIsArray = false;
							clone = src && isArray(src) ? src : [];
						} else {
							clone = src && isPlainObject(src) ? src : {};
						}

						// Never move original objects, clone them
						setProperty(target, { name: name, newValue: extend(deep, clone, copy) });

					// Don't bring in undefined values
					} else if (typeof copy !== 'undefined') {
						setProperty(target, { name: name, newValue: copy });
					}
				}
			}
		}
	}

	// Return the modified object
	return target;
};


/***/ }),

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
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z6: () => (/* binding */ check),
  B6: () => (/* binding */ renderTree),
  yo: () => (/* binding */ update)
});

// NAMESPACE OBJECT: ./node_modules/micromark/lib/constructs.js
var constructs_namespaceObject = {};
__nccwpck_require__.r(constructs_namespaceObject);
__nccwpck_require__.d(constructs_namespaceObject, {
  attentionMarkers: () => (attentionMarkers),
  contentInitial: () => (contentInitial),
  disable: () => (disable),
  document: () => (constructs_document),
  flow: () => (constructs_flow),
  flowInitial: () => (flowInitial),
  insideSpan: () => (insideSpan),
  string: () => (constructs_string),
  text: () => (constructs_text)
});

;// CONCATENATED MODULE: ./.cache/compiled/base/collections.js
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
/** Wraps `compute` so that asking again about the very same value costs nothing. */
function cachingLast(compute) {
    let last;
    return (key) => (last = last && last.key === key ? last : { key, value: compute(key) }).value;
}

;// CONCATENATED MODULE: ./.cache/compiled/base/problem.js

/** A mistake that the user can fix. It is reported as a message, never as a stack trace. */
class UserError extends Error {
    place;
    constructor(message, place, options) {
        super(message, options);
        this.place = place;
    }
}
/** A user's mistake as a problem, at `place` unless it knows a better one. Any other error is thrown on. */
function problemOf(error, place) {
    if (!(error instanceof UserError))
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
        throw error instanceof UserError && !error.place ? new UserError(error.message, place) : error;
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

;// CONCATENATED MODULE: ./.cache/compiled/base/options.js
const SORTS = ['name', 'version', 'size', 'mtime', 'ctime'];
/** Every setting that a tag can change. The option table says what each one does. */
const DEFAULTS = {
    /** Whose conventions fill the gaps between the options: ours, or those of tree(1). */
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
    maxEntries: Infinity,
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
    /** An entry that enters a block gets a first note. */
    describe: false,
    /** So does each entry that has none. No marker or file can set this, since it makes a block stale. */
    fillBlanks: false,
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
    /** A name from the table of formats, or `html` for the page of `treekeeper tree -H`. */
    format: 'text',
    open: 0,
    /** The address of the repository's root, with a closing slash. Absent for relative links. */
    linkBase: undefined,
    /** The summary of the fold; empty for the default one, and absent for no fold. */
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
function showsDate(options) {
    return options.date || options.timeFormat !== undefined;
}
function showsMetadata(options) {
    const { permissions, owner, group, inodes, device } = options;
    return (showsSize(options) || showsDate(options) || permissions || owner || group || inodes || device);
}

;// CONCATENATED MODULE: ./.cache/compiled/select/selection.js
const NO_CHILDREN = [];
/** Calls `visit` on each node below `node`, in the order of the lines. */
function visitNodes(node, visit) {
    node.children.forEach((child) => {
        visit(child);
        if (child.children.length > 0)
            visitNodes(child, visit);
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/base/lines.js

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
/** Where one of `lines` may hold several, turns an index among them into that of the real line. */
function realIndexes(lines) {
    const starts = [0];
    return (index) => {
        for (const line of lines.slice(starts.length - 1, index))
            starts.push((starts.at(-1) ?? 0) + line.split('\n').length);
        return starts[index] ?? 0;
    };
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

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./.cache/compiled/base/bytes.js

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
function encodeBytes(text) {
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
    return NON_ASCII.test(text) ? encodeBytes(text).toString('latin1') : text;
}
/** macOS and some editors store an accent apart from its letter; both spellings mean one name. */
function composed(text) {
    return NON_ASCII.test(text) ? text.normalize('NFC') : text;
}

;// CONCATENATED MODULE: ./.cache/compiled/base/paths.js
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
function leadsOut(path) {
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
const VENDORED = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|_?vendor(?:ed)?|(?:third|3rd)[_-]?party|(?:site|dist)-packages|\.?venv|\.yarn)\//i;
/** Whether a path from the repository root lies in a folder that by custom holds other people's code. */
function isVendored(path) {
    return VENDORED.test(path);
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/markup.js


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
/** Replaces what `pattern` finds in Markdown, but not in its code spans. The pattern may have no groups. */
function replaceOutsideCode(markdown, pattern, replace) {
    const anywhere = new RegExp(`(${pattern.source})|\\\\.|(?<!\`)(\`+)(?!\`).*?(?<!\`)\\2(?!\`)`, 'g');
    return markdown.replace(anywhere, (whole, found) => (found ? replace(found) : whole));
}
/** Undoes escapes only. Tags and emphasis that a person typed stay, as text. */
function toPlain(text, markup) {
    if (markup === 'plain')
        return text;
    if (markup === 'html')
        return text.replace(/&(#?\w+);/g, decodeEntity);
    return replaceOutsideCode(text, /\\[!-/:-@[-`{-~]|&#?\w+;/, (found) => found.startsWith('&') ? toPlain(found, 'html') : found.slice(1));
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
function percentEncode(text, unsafe) {
    return text.replace(unsafe, (found) => encodeBytes(found).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
/** A link from a document in `folder` to `path`, safe in Markdown and HTML alike. */
function hrefTo(folder, path, isFolder) {
    return percentEncode(relativePath(folder, path) || '.', /[^\w./-]/gu) + (isFolder ? '/' : '');
}
function decodeHref(href) {
    return decodeBytes(Buffer.from(href.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))), 'latin1'));
}
function escaperFor(markup, mdx) {
    return {
        plain: (text) => text,
        html: mdx ? escapeJsx : escapeHtml,
        markdown: escapeMarkdown,
    }[markup];
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./.cache/compiled/base/limits.js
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
    /** How far back the note of an entry that returns is looked for. */
    noteCommits: 1000,
    noteVersions: 50,
    /** GitHub cuts a README off after this many bytes. */
    renderedBytes: 500 * 1024,
    mermaidEdges: 500,
    mermaidCharacters: 50_000,
};

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./.cache/compiled/base/phrases.js

function phrases_counted(count, singular, plural = `${singular}s`) {
    return `${count} ${count === 1 ? singular : plural}`;
}
/** A value as messages quote it, cut short if it would drown them. */
function quoted(value) {
    return `\`${value.length > 120 ? `${value.slice(0, 120).toWellFormed()}…` : value}\``;
}
/** Whether a slip of the hand, and not another word, explains the difference. */
function isSlip(found, meant, within) {
    const letters = (word) => word.split('').sort().join('');
    const edits = (0,mod/* distance */.Io)(found, meant);
    // Two letters that changed places count as two edits.
    const most = letters(found) === letters(meant) ? 2 : found.replace(/^[-./]+/, '').length / 3;
    return edits <= Math.min(within, most);
}
/** A sentence that suggests the nearest of `known`, led by a space; nothing if none is near. */
function nearMiss(found, known, within = 3) {
    if (found.length > 200)
        return '';
    const typed = found.toLowerCase();
    const near = known.filter((one) => isSlip(typed, one.toLowerCase(), within));
    return near.length > 0 ? ` Did you mean ${quoted((0,mod/* closest */.kp)(found, near))}?` : '';
}
/** The first `most` items as lines, and one more that counts the rest. */
function abridged(items, most, describe) {
    const lines = items.slice(0, most).map(describe);
    return items.length > most ? [...lines, `and ${items.length - most} more`] : lines;
}
function posixWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
/** Double quotes are the only kind that both cmd and PowerShell know. */
function windowsWord(word) {
    if (/^[\w+=:./\\-]+$/.test(word))
        return word;
    return `"${word.replace(/(?<!\\)(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`;
}
/** Git Bash, which sets `MSYSTEM`, is a POSIX shell on Windows. */
function localShell() {
    return process.platform === 'win32' && !process.env.MSYSTEM ? 'windows' : 'posix';
}
/** A command as a shell reads it: by default, that of this system. */
function shellCommand(words, shell = localShell()) {
    return words.map(shell === 'windows' ? windowsWord : posixWord).join(' ');
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/source.js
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

;// CONCATENATED MODULE: ./.cache/compiled/repository/lookup.js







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
    const refuse = (how) => new UserError(`${quoted(path)} leads ${how}. Name a path among the repository's own files.`);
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

;// CONCATENATED MODULE: ./.cache/compiled/formats/reading/links.js



/** The start of what `markdownName` wrote. */
const MARKDOWN_NAME = /^(?:\p{Extended_Pictographic} )?\[(`+)(?!`)(.*?[^`])\1\]\(((?:https?:)?\/[^\s#()]*|[^\s#:()]+)\)/su;
/** What we put after a name: a link's target, and why a folder is closed. */
const SUFFIX = /^(?: -(?:>|&gt;) \S+)?(?: +(?:\\?\[|&#91;)\d+ entries exceeds filelimit, not opening dir(?:\\?\]|&#93;))?/;
const WEB = /^https?:/;
/** The entry that a link leads to. After a base, which may have changed, that is the longest path that exists. */
function linkedEntry(href, { selection, folder }) {
    const path = decodeHref(href).replace(/\/$/, '');
    const paths = WEB.test(href) || href.startsWith('/')
        ? [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1))
        : [external_node_path_namespaceObject.posix.join(folder, path)];
    return paths.map((one) => findEntry(selection.source, one)).find(Boolean);
}
/** Parts what follows a name into what is ours and a note. Only a symlink has a target. */
function splitSuffix(rest, href, context) {
    const mayBeOurs = !rest.startsWith(' -') || (href !== undefined && linkedEntry(href, context)?.kind === 'link');
    const suffix = mayBeOurs ? (SUFFIX.exec(rest)?.[0] ?? '') : '';
    return [suffix, rest.slice(suffix.length).trimEnd()];
}
function readMarkdownName(text, context) {
    const [link, , span = '', href = ''] = MARKDOWN_NAME.exec(text) ?? [];
    if (link === undefined)
        return undefined;
    const [suffix, rest] = splitSuffix(text.slice(link.length), href, context);
    const shown = /^ .* $/.test(span) ? span.slice(1, -1) : span;
    const label = shown.replace(/^(\[[^\]]*\d[^\]]*\]|\[[-dl][-rwx]{9}\]) /, '');
    return { label, href, head: link + suffix, rest };
}
/** The first link to the web that `--link-base` did not write, now or with another base. It is a person's. */
function strayLink(links, context) {
    const { linkBase } = context.selection.options;
    const others = links.filter(({ href }) => WEB.test(href) && !(linkBase !== undefined && href.startsWith(linkBase)));
    const { href = '' } = others.find((link) => linkedEntry(link.href, context)) ?? {};
    const depth = linkedEntry(href, context)?.path.split('/').length ?? 0;
    const formerBase = `${href.replace(/\/$/, '').split('/').slice(0, -depth).join('/')}/`;
    const stray = others.find((link) => !link.href.startsWith(formerBase));
    return stray && { foreign: stray.index };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/changes.js

function shownPath({ path, kind }) {
    return kind === 'folder' ? `${path || '.'}/` : path;
}
/** The changes of a drawing that starts `lines` further down. */
function shiftedChanges(changes, lines) {
    return changes.map((change) => change.index === undefined ? change : { ...change, index: change.index + lines });
}
/** Which side of a conflict has the note to keep: the one that changed it. Nothing if both did. */
function changedSide(ours, theirs, base) {
    if (ours === theirs || theirs === base)
        return 0;
    return ours === base ? 1 : undefined;
}
function joinWarning(path) {
    return `Both sides of the conflict wrote the note on ${quoted(path)}, so it now has the words of both. Read it over.`;
}

;// CONCATENATED MODULE: ./.cache/compiled/base/visible.js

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

;// CONCATENATED MODULE: ./.cache/compiled/layout/names.js

// Telling a name from the note after it, and a real name from a placeholder, by the text alone.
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
function splitName(written) {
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
    const { path } = splitName(written);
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
    return unescapeName(splitName(written).path).replaceAll('\\', '/');
}
function isEllipsis(text) {
    return (/^[([]?\s*(?:\.\s?\.(?!\.?\w+\])|…|⋮|⋯|·{3}|。{3}|etc\b|and (?:so on|more)\b)/i.test(text) ||
        /^[.:]\s*$/.test(text));
}
/** Brackets are real in the routes of web frameworks, and a placeholder elsewhere. */
const ROUTE = /\[\.{3}|\].*\.(?:[jt]sx?|vue|svelte|astro)$/;
const PLACEHOLDER = /<[^>]*>|&lt;.*?&gt;|\{[^}]*\}|\[[^\]]*\]|\$\w+|%\w+%?|\*+|\?|\.{3}|…|x{3,}|X{2,}|(?<![A-Za-z])(?:N+|YYYY|MM|DD)(?![A-Za-z])|^:\w+|^(?:your|some|any)[-_].*/g;
/** For a placeholder or a glob, a wildcard for the names that it stands for. */
function placeholderWildcard(name) {
    if (ROUTE.test(name) && !name.includes('*'))
        return undefined;
    const wildcard = name.replace(PLACEHOLDER, '*');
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
    const { path, after } = splitName(written);
    if (path === '' ||
        after === '*' ||
        after.includes('/*') ||
        isEllipsis(path) ||
        namesMore(path, rest))
        return false;
    if (placeholderWildcard(path) !== undefined ||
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

;// CONCATENATED MODULE: ./.cache/compiled/layout/layout.js


/** The line that stands for the root, if the drawing has one. */
function labelLineOf({ top }) {
    return top.find(({ isLabel }) => isLabel);
}
function writtenName({ raw, start, end }) {
    return raw.name?.text ?? raw.line.body.slice(start, end);
}
function textAfterName({ raw, end }) {
    return raw.line.body.slice(end);
}
function endsInSlash(item) {
    return /[/\\]$/.test(writtenName(item));
}
/** The path as messages give it, with a closing `/` if it is or was a folder. */
function claimedPath(item) {
    const seemsFolder = (item.children.length > 0 && !hasExtension(item.path)) || endsInSlash(item);
    return shownPath(item.entry ?? { path: item.path, kind: seemsFolder ? 'folder' : 'file' });
}
/** What a person wrote after the name and on the lines that continue it. */
function noteText(item) {
    const further = item.raw.continuation.map(({ connector, body }) => connector + body);
    return [textAfterName(item), ...further].map((text) => text.trim()).filter((text) => text !== '');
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
/** Only one space sets the note off from the name. */
function hasBareNote(item) {
    return /^ [\p{L}\p{N}]/u.test(textAfterName(item));
}
/** The words of a note, however they are spaced and wrapped. */
function noteWords(item) {
    return noteText(item).join(' ').replace(/\s+/g, ' ');
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/connectors.js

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
/** Where the connectors are ASCII, so is all else that we add. */
function punctuationFor(options) {
    return connectorsFor(options) === ASCII
        ? { dash: '-', ellipsis: '...' }
        : { dash: '—', ellipsis: '…' };
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/page.js

function plainLines({ lines, markup, prose }) {
    const withBackticks = (line) => prose?.markup === 'html' ? line.replace(/<code>([^<]*)<\/code>/g, '`$1`') : line;
    return lines.map((line) => toPlain(withBackticks(line), markup));
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/notes.js



// A drawing shows a note as a comment. In the other formats it is running text.
/** These patterns hold each mark as every markup spells it. */
const COMMENT_MARK = /^(?:\\?#+|\/\/+|(?:<|&lt;)-+|←)(?:\s+|$)/;
const DASH = /^(?:[—–:→]|--?(?:>|&gt;)?)\s+/;
function linesIn(markup, note, { mdx }) {
    return note.markup === markup ? note.lines : plainLines(note).map(escaperFor(markup, mdx));
}
/** The `lines` of a note without what sets it off from its name. */
function withoutDelimiter({ prose }, lines) {
    const written = lines.filter((line) => line !== '');
    if (prose && !prose.hasDash)
        return written;
    const [first = '', ...further] = written;
    const words = COMMENT_MARK.test(first)
        ? written.map((line) => line.replace(COMMENT_MARK, ''))
        : [first.replace(DASH, ''), ...further];
    return words.filter((line) => line !== '');
}
/** What a note says, whatever its format. */
function wordsOf(note) {
    return withoutDelimiter(note, plainLines(note)).join(' ').replace(/\s+/g, ' ').trim();
}
/** An entry's note as a comment in `markup`: as typed if it was typed in that, else as text. */
function commentLines(page, node, markup) {
    const note = page.notes.get(node.entry.path);
    if (!note)
        return [];
    const lines = linesIn(markup, note, page);
    return note.prose ? withoutDelimiter(note, lines).map((line) => `# ${line}`) : lines;
}
/** Finds the words between single backticks, given a pattern for how one is spelled. */
function backticked(tick) {
    return new RegExp(`(?<!${tick})${tick}(?! )((?:(?!${tick}).)+)(?<! )${tick}(?!${tick})`, 'g');
}
const IN_HTML = backticked('(?:`|&#96;)');
const IN_MARKDOWN = backticked('\\\\`');
const WITH_CODE = {
    plain: (line) => line,
    html: (line) => line.replace(IN_HTML, '<code>$1</code>'),
    markdown: (line) => line.replace(IN_MARKDOWN, (_, code) => codeSpan(toPlain(code, 'markdown'))),
};
/** An entry's note as running text: as typed if it was typed there. */
function proseLines(page, node, prose) {
    const note = page.notes.get(node.entry.path);
    if (!note || note.prose === prose)
        return note?.lines ?? [];
    const dash = prose.hasDash ? `${punctuationFor(page.options).dash} ` : '';
    return withoutDelimiter(note, linesIn(prose.markup, note, page)).map((line, at) => (at === 0 ? dash : '') + WITH_CODE[prose.markup](line));
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/prefixes.js
// What stands before a name: the bracket of sizes and modes, and an icon.
const METADATA = String.raw `\[[-\d .a-zA-Z]{4,40}\]  `;
const ICON = String.raw `(?:\p{Extended_Pictographic}|\p{Co}|\[(?:DIR|FILE)\](?= ))[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]*\s*`;
const PREFIXES = new RegExp(`^(${METADATA})?((?:${ICON})?)`, 'u');
/** The metadata and the icon that stand before the name in `body`. */
function prefixesOf(body) {
    if (/^[\w.]/.test(body))
        return { metadata: '', icon: '' };
    const [, metadata = '', icon = ''] = PREFIXES.exec(body) ?? [];
    return { metadata, icon };
}
/** What looks like an ornament may be the start of a name. */
function possibleNameStarts(body) {
    const { metadata, icon } = prefixesOf(body);
    return metadata || icon ? [0, metadata.length, metadata.length + icon.length] : [0];
}
/** Where `label` starts in `body`, if it is the first thing there but for ornaments; else -1. */
function labelOffset(body, label) {
    return (possibleNameStarts(body).find((at) => body.startsWith(label, at) && !/[\w./-]/.test(body.charAt(at + label.length))) ?? -1);
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/line.js

const BARS = '│|┃║¦┆┊╎';
const CORNERS = "└┗╚╙╰┖┕`\\'";
const TEES = '├┣╠╟┠┝┡';
const DASHES = '(?:[─━═—–-]+|_+)';
const BOX_CONNECTOR = `[${TEES}└┗╚╙╰┖┕]${DASHES}?(?:[┬┳]─*)?[>►▶]?`;
const TYPED_CONNECTOR = `[${BARS}+\`\\\\'┌]${DASHES}>?|[─━]+`;
const CONNECTED = new RegExp(`^(${METADATA})?([\\s${BARS}]*)((?:${BOX_CONNECTOR}|${TYPED_CONNECTOR})\\s*)`);
const UNCONNECTED = new RegExp(`^(${METADATA})?([\\s${BARS}]*)`);
const BULLET = /^(?:[-*+•·]|-{2,}>?|->|—+)\s+(?=\S)/;
/** A line that is a name from its first character, whatever that looks like. */
function literalLine(text, index) {
    return { index, text, margin: '', guide: '', connector: '', body: text };
}
function readLine(text, index) {
    if (text === '')
        return literalLine(text, index);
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
/** Further to the right, the same words would continue a note. */
const REPORT_LINE = /^(?:\s*[\d.]+\w? (?:bytes )?used in | {0,4}|\t)\d+ director(?:y|ies)(?:, \d+ files?)?\s*$/;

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


;// CONCATENATED MODULE: ./.cache/compiled/base/width.js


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

;// CONCATENATED MODULE: ./.cache/compiled/layout/outline.js

/** The display column of an offset into the line's body. */
function columnAt({ text, body }, offset) {
    return displayWidth(text.slice(0, text.length - body.length + offset));
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/reader.js






const PROMPT = /^\s*(?:[$%❯]\s|(?:>\s*)?tree(?:\s+-\S.*)?\s*$|>\s*tree\b)/;
const COMMENT = /^(?:#+(?:\s|$)|\/\/|\/\*|<-|<!--|[←→↳—–（]|->|=>|--|[-*;]\s|\((?!\S*\)(?:[/\\]|$|\s\s)))/;
function startsWithPath({ body }) {
    const text = body.slice(prefixesOf(body).icon.length);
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
    const { metadata, icon } = prefixesOf(line.body);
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
    const outermost = open.find((raw) => raw.line.connector !== '');
    const name = line.body.slice(0, guessNameEnd(line.body));
    return (outermost !== undefined &&
        !isCorner(outermost.line.connector) &&
        /\w\s\S+\s\w/.test(name) &&
        !looksLikePath(name));
}
/** Hand-drawn connectors are often a column out, so a level is two or more, unless it is one throughout. */
function slackOf(lines, connected) {
    const marked = lines.filter(({ connector }) => connector !== '');
    const steps = marked.map(({ guide }, at) => displayWidth(guide) - displayWidth(marked[at - 1]?.guide ?? guide));
    const isNested = !connected || marked.some(({ guide }) => /\S$/.test(guide));
    return isNested && steps.every((step) => step <= 1) ? 0 : 1;
}
/** Some draw a connector for each folder, and only dashes for a file. */
function withDashes(line) {
    const dashed = line.connector === '' && /^-{2,} /.test(line.body) ? withBullet(line) : line;
    return dashed !== line && startsWithPath(dashed) ? dashed : line;
}
function holds(parent, { line, column }, slack) {
    if (parent.line.connector !== '' && line.connector !== '')
        return column > parent.column + slack;
    return column > parent.column || (column === parent.column && line.connector !== '');
}
/** `startsWithLabel` says that the first line is known to be the root's. */
function readDrawing(texts, startsWithLabel = false) {
    const isLabel = (index) => startsWithLabel && index === 0;
    const plain = texts.map((text, index) => (isLabel(index) ? literalLine : readLine)(text, index));
    const connected = plain.some(({ connector }) => connector !== '');
    const lines = plain.map((line) => isLabel(line.index) ? line : (connected ? withDashes : withBullet)(line));
    const slack = slackOf(lines, connected);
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
            const raw = { line, column, continuation: [], children: [] };
            while (open.length > 0 && !holds(open.at(-1), raw, slack))
                open.pop();
            (open.at(-1)?.children ?? outline.top).push(raw);
            open.push(raw);
        }
    }
    return outline;
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/label.js




// The label is the line that stands for the root, under whatever name.
/** A first line can be the root under any name, or a folder in it. Its children decide. */
function isLabel(reader, raw, siblings, belowLabel) {
    const root = reader.root.path;
    const { line, children } = raw;
    const { entry } = reader.read(raw, root);
    const name = likeliestPath(writtenName(reader.guess(raw, '')));
    const isFirst = raw === siblings[0];
    if (!entry && (name === '' || name === '.'))
        return !belowLabel && (isFirst || children.length > 0) && !/^\.\s?\./.test(line.body);
    if (children.length === 0)
        return !entry && !belowLabel && isFirst && line.connector === '' && name === baseName(root);
    const isProse = (other) => other.children.length === 0 && other.line.connector === '' && !reader.read(other, root).entry;
    const isAlone = siblings.every((other) => other === raw || isProse(other));
    const foundInRoot = reader.countFound(children, root);
    const foundInEntry = entry?.kind === 'folder' ? reader.countFound(children, entry.path) : 0;
    if (line.connector !== '' || belowLabel)
        return isAlone && !entry && !isEllipsis(line.body) && foundInRoot > 0;
    if (entry && foundInRoot === foundInEntry)
        return isAlone && foundInRoot > 0;
    return isAlone
        ? foundInRoot >= foundInEntry
        : foundInRoot > foundInEntry && foundInRoot * 2 > children.length;
}
/** `known` is the label that the line is expected to start with. */
function asLabel(reader, raw, known) {
    const { root } = reader;
    const label = {
        ...reader.guess(raw, root.path),
        path: root.path,
        entry: root,
        isLabel: true,
    };
    const start = known === undefined ? -1 : labelOffset(raw.line.body, known);
    return known === undefined || start < 0 ? label : { ...label, start, end: start + known.length };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/name-reader.js





/** Works out which entry one line names, given the folder that it stands in. */
class NameReader {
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
        return new NameReader(this.source, this.root, labelText(label));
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
    guess(raw, folder) {
        const { body } = raw.line;
        const { metadata, icon } = prefixesOf(body);
        const start = metadata.length + icon.length;
        const end = raw.name?.end ?? start + guessNameEnd(body.slice(start));
        const path = likeliestPath(raw.name?.text ?? body.slice(start, end));
        return {
            raw,
            start,
            end,
            folder,
            path: raw.name?.target ?? this.asWholePath(path, folder) ?? childPath(folder, path),
            children: [],
        };
    }
    /** A link says more exactly than its text what is meant. */
    readMarked(raw, { text, target }, folder) {
        const guessed = this.guess(raw, folder);
        const entry = target === undefined ? this.find(text, folder) : findEntry(this.source, target);
        if (!entry)
            return guessed;
        return { ...guessed, entry, path: entry.path, isLabel: entry.path === this.root.path };
    }
    /** The longest name that exists wins, since names hold spaces and delimiters too. */
    read(raw, folder) {
        if (raw.name)
            return this.readMarked(raw, raw.name, folder);
        const { body } = raw.line;
        let best;
        for (const start of possibleNameStarts(body)) {
            const text = body.slice(start);
            for (const length of /^[\w./-]+$/.test(text) ? [text.length] : possibleNameEnds(text)) {
                const entry = start + length > (best?.end ?? 0) && this.find(text.slice(0, length), folder);
                if (entry)
                    best = {
                        raw,
                        start,
                        end: start + length,
                        folder,
                        path: entry.path,
                        entry,
                        children: [],
                    };
            }
        }
        return best ?? this.guess(raw, folder);
    }
    /** The line as a longer name that does not exist, if it can be read that way. */
    longerName(found) {
        const { raw, folder, start, end } = found;
        if (raw.name)
            return undefined;
        const guessed = this.guess(raw, folder);
        if (guessed.end > end)
            return guessed;
        const text = raw.line.body.slice(start).split(/\s\s|\t/, 1)[0] ?? '';
        const length = possibleNameEnds(text).findLast((at) => looksLikePath(text.slice(0, at)));
        if (length === undefined || start + length <= end)
            return undefined;
        return {
            ...guessed,
            end: start + length,
            path: childPath(folder, likeliestPath(text.slice(0, length))),
        };
    }
    countFound(raws, folder) {
        return raws.filter((raw) => this.read(raw, folder).entry).length;
    }
}
/** The path that a root's line spells; empty for `.`. */
function labelText(label) {
    return likeliestPath(writtenName(label)).replace(/^\.$/, '');
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/read.js







const PROSE_START = /^(?:an?|the|and|or|plus|some|several|many|all|any|your|various)$/i;
/** `Backend` over files that lie right here is a heading, where `backend` would be a folder that is gone. */
function isHeading(reader, item) {
    const { entry, raw, folder } = item;
    const name = writtenName(item);
    if (entry || !/^[^a-z\d._]|\s/.test(name) || looksLikePath(name) || placeholderWildcard(name))
        return false;
    return reader.countFound(raw.children, folder) * 2 >= raw.children.length;
}
/** In `|   name`, the bar may be the line's own connector, which puts it in the folder `above`. */
function readHereOrAbove(reader, raw, folder, above) {
    const item = reader.read(raw, folder);
    const { connector, guide } = raw.line;
    if (item.entry || above === undefined || connector !== '' || !/\| +$/.test(guide))
        return item;
    const outer = reader.read(raw, above);
    return outer.entry ? outer : item;
}
/** Children hang from a folder, so neither from a file nor from the `a` of `a - b/`. */
function cannotHoldItsChildren(item) {
    const isStartOfFolder = /^ - \S+\/(?:\s|$)/.test(textAfterName(item)) && !writtenName(item).endsWith('/');
    return item.raw.children.length > 0 && (item.entry?.kind === 'file' || isStartOfFolder);
}
/**
 * Once `a - b.txt` is gone, its line reads as `a` with a note. Where that cannot be right, because
 * `a` has a better line or could not hold the children, it is taken as the longer name.
 */
function withGoneNames(reader, siblings) {
    const claims = lazy(() => groupBy(siblings, ({ path }) => path));
    const bestLineFor = memoize((path) => {
        const lines = claims().get(path) ?? [];
        return only(lines) ?? lines.find((line) => !reader.longerName(line)) ?? lines[0];
    });
    return siblings.map((item) => {
        const isDoubtful = item.entry &&
            textAfterName(item) !== '' &&
            (bestLineFor(item.path) !== item || cannotHoldItsChildren(item));
        return (isDoubtful && reader.longerName(item)) || item;
    });
}
/** Among lines that all read `name note`, a line of several words that names nothing is one too. */
function withBareNotes(siblings) {
    const shaped = siblings.filter((item) => item.entry && hasBareNote(item)).length;
    if (shaped < 2 || shaped * 2 < siblings.length)
        return siblings;
    return siblings.map((item) => {
        const [, word, next = ''] = (!item.entry && !item.raw.name && /^([\w.-]+) (.)/u.exec(writtenName(item))) || [];
        const isPlain = shaped === siblings.length - 1 || /[^\p{sc=Latin}\P{L}]/u.test(next);
        if (word === undefined ||
            !isPlain ||
            looksLikePath(writtenName(item)) ||
            PROSE_START.test(word))
            return item;
        return { ...item, end: item.start + word.length, path: childPath(item.folder, word) };
    });
}
/** `above` is the folder around `folder` in the drawing. */
function readFolder(reader, raws, folder, above) {
    const siblings = withBareNotes(withGoneNames(reader, raws.map((raw) => readHereOrAbove(reader, raw, folder, above))));
    for (const item of siblings.filter(({ raw }) => raw.children.length > 0)) {
        item.isHeading = isHeading(reader, item);
        const inside = item.isHeading ? item.folder : item.path;
        item.children = readFolder(reader, item.raw.children, inside, item.folder);
    }
    return siblings;
}
function readNested(reader, raws, known, belowLabel = false) {
    const root = reader.root.path;
    const candidate = (known ? undefined : raws.find(({ children }) => children.length > 0)) ?? raws[0];
    if (!candidate || !(known || isLabel(reader, candidate, raws, belowLabel)))
        return readFolder(reader, raws, root);
    const label = asLabel(reader, candidate, known);
    const inner = reader.under(label);
    // `.`, then the repository's name, then its files.
    const mayNest = !belowLabel && labelText(label) === '' && candidate.children.length === 1;
    label.children = mayNest
        ? readNested(inner, candidate.children, undefined, true)
        : readFolder(inner, candidate.children, root);
    const at = raws.indexOf(candidate);
    return [
        ...readFolder(inner, raws.slice(0, at), root),
        label,
        ...readFolder(inner, raws.slice(at + 1), root),
    ];
}
/** Without indentation, each name belongs to the innermost open folder that has it. */
function readFlat(outer, raws, known) {
    const [first] = raws;
    const root = outer.root.path;
    const hasLabel = first && known !== '' && (known !== undefined || !outer.read(first, root).entry);
    const label = hasLabel ? asLabel(outer, first, known) : undefined;
    const reader = label ? outer.under(label) : outer;
    const top = { path: root, children: label?.children ?? [] };
    const open = [top];
    const claimed = new Set();
    const isNew = ({ entry }) => entry !== undefined && !claimed.has(entry.path);
    for (const raw of raws.slice(label ? 1 : 0)) {
        const level = open.findLastIndex(({ path }) => isNew(reader.read(raw, path)));
        if (level >= 0)
            open.length = level + 1;
        const parent = open.at(-1) ?? top;
        const item = level >= 0 ? reader.read(raw, parent.path) : reader.guess(raw, parent.path);
        parent.children.push(item);
        claimed.add(item.path);
        if (writtenName(item).endsWith('/') && open.length < limits.depth)
            open.push(item);
    }
    return label ? [label] : top.children;
}
function inLineOrder(top, all = []) {
    for (const item of top) {
        all.push(item);
        for (const child of item.children)
            child.parent = item;
        inLineOrder(item.children, all);
    }
    return all;
}
/** Works out which entry below `root` each line of a drawing names. */
function readLayout(outline, source, root, { label, flat } = {}) {
    const top = (flat ? readFlat : readNested)(new NameReader(source, root), outline.top, label);
    return { outline, root, top, all: inLineOrder(top) };
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/reading/layout.js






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
function generatedLayout(texts, { source, root, options }, expected) {
    const label = expected !== undefined && labelOffset(texts[0] ?? '', visible_visibleName(expected)) >= 0
        ? visible_visibleName(expected)
        : undefined;
    const outline = readDrawing(texts, Boolean(label));
    // In a flat list a name may start like a connector, so one line that has none settles it.
    const flat = !options.indent &&
        (!outline.connected ||
            outline.lines.some(({ index, text, guide, connector }) => index > 0 && text !== '' && guide + connector === '' && !REPORT_LINE.test(text)));
    return readLayout(flat ? flatOutline(texts) : outline, source, root, {
        label: expected === '' ? '' : label,
        flat,
    });
}
/** What the first line calls the root, without the ornaments that we put there. */
function rootLabelOf(layout, hasIcons) {
    const label = labelLineOf(layout);
    if (!label)
        return undefined;
    const { body } = label.raw.line;
    const { metadata, icon } = prefixesOf(body);
    const isOurs = icon === '📁 ' &&
        (hasIcons || label.children.some(({ raw }) => prefixesOf(raw.line.body).icon));
    return body.slice(isOurs ? label.start : Math.min(metadata.length, label.start), label.end);
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/conventions.js






const TEE_OF = {
    '┗': '┣',
    '╚': '╠',
    '╙': '╟',
    '`': '|',
    "'": '|',
    '\\': '+',
};
const CORNER_OF = { '├': '└', '┣': '┗', '╠': '╚' };
function affixesOf(examples, usual) {
    const all = examples.map((item) => {
        const { before, after } = splitName(writtenName(item));
        return JSON.stringify({ icon: item.raw.line.body.slice(0, item.start), before, after });
    });
    const affixes = commonest(all);
    return affixes === undefined ? usual : JSON.parse(affixes);
}
function conventionsOf({ all, top }) {
    const connectorOf = (item) => item?.raw.line.connector ?? '';
    const families = [top, ...all.map(({ children }) => children)].map((family) => family.map(connectorOf).filter(Boolean));
    const middles = families.flatMap((family) => family.slice(0, -1));
    const lasts = families.flatMap((family) => family.slice(-1));
    const closing = commonest(lasts.filter(isCorner));
    const derivedTee = closing?.replace(/^./, (first) => TEE_OF[first] ?? '├');
    const tee = commonest(middles) ?? derivedTee ?? commonest(lasts) ?? '';
    const corner = closing ?? (lasts.length > 0 ? tee : tee.replace(/^./, (first) => CORNER_OF[first] ?? first));
    const steps = all.flatMap((parent) => parent.children.map((child) => ({
        parent,
        step: child.raw.line.guide.slice(parent.raw.line.guide.length),
    })));
    const lastOnes = new Set([top, ...all.map(({ children }) => children)].map((family) => family.at(-1)));
    const belowTee = steps.filter(({ parent }) => connectorOf(parent) !== '' && !isCorner(connectorOf(parent)) && !lastOnes.has(parent));
    const drawnBar = commonest(belowTee.map(({ step }) => step !== '' && BARS.includes(step.charAt(0)) ? step.charAt(0) : ' '));
    const fittingBar = { '├': '│', '┣': '┃', '╠': '║', '|': '|', '│': '│' }[tee.charAt(0)] ??
        (/^\+-/.test(tee) ? '|' : ' ');
    const found = groupBy(all.filter(({ entry, isLabel }) => entry && !isLabel), ({ entry }) => entry?.kind === 'folder');
    const folder = affixesOf(found.get(true) ?? [], { icon: '', before: '', after: '/' });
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
        file: affixesOf(found.get(false) ?? [], { icon: '', before: '', after: '' }),
    };
}
/** The entries whose notes keep a column, rather than a distance from the name. */
function alignedNotes(noted) {
    const gaps = noted.flatMap(({ item, end }) => {
        const gap = /^\s*(?=\S)/.exec(textAfterName({ ...item, end }))?.[0];
        return gap === undefined || gap.includes('\t')
            ? []
            : { item, gap: gap.length, column: columnAt(item.raw.line, end + gap.length) };
    });
    const columns = [...groupBy(gaps, ({ column }) => column).values()];
    if (columns.length > 1 && gaps.every(({ gap }) => gap === gaps[0]?.gap))
        return new Set();
    const aligned = columns.filter((column) => column.some(({ gap }) => gap > 2 || gap !== column[0].gap));
    return new Set(aligned.flat().map(({ item }) => item));
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/reading/notes.js






/** Where the words of a person's start on an entry's line: after the name and all that we add to it. */
function headEnd(item, end, entry, { source, options }) {
    const stars = /\*{1,3}$/.exec(writtenName({ ...item, end }))?.[0] ?? '';
    // A star is a footnote mark, unless -F put it there.
    if (stars &&
        entry &&
        !entry.name.endsWith('*') &&
        !options.classify &&
        !writtenName(item).startsWith('*')) {
        const isExecutable = entry.kind === 'file' && source.stat(entry)?.mode === 0o755;
        if (!isExecutable)
            return end - stars.length;
    }
    const rest = textAfterName({ ...item, end });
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
function wordsStart(line, { raw: { line: owner } }) {
    const barsEnd = Math.min(line.guide.length, owner.text.length - owner.body.length + 1);
    return barsEnd + line.text.slice(barsEnd).search(/\S/);
}
/** Gives each line that is no entry to the entry above it. */
function annotate({ outline }, entries, endOf, isSkipped) {
    return entries.flatMap((item, at) => {
        const [from, to] = [
            item.raw.line.index + 1,
            entries[at + 1]?.raw.line.index ?? outline.lines.length,
        ];
        const end = endOf(item);
        if (from === to && end === item.raw.line.body.length)
            return [];
        const further = outline.lines
            .slice(from, to)
            .filter((line) => !(line.connector === '' && isSpacer(line)) && !isSkipped(line));
        return further.length > 0 || /\S/.test(textAfterName({ ...item, end }))
            ? { item, end, further }
            : [];
    });
}
/** `typed` gives a line from an offset on, in the markup that it was typed in. */
function notesOf(annotated, markup, typed) {
    const aligned = alignedNotes(annotated);
    return new Map(annotated.map(({ item, end, further }) => {
        const { line } = item.raw;
        const rest = textAfterName({ ...item, end });
        const gap = rest.slice(0, rest.length - rest.trimStart().length);
        const starts = further.map((next) => wordsStart(next, item));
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
            : { column, gap, aligned: aligned.has(item), offsets: columns.map((at) => at - column) };
        return [item, { lines, markup, layout }];
    }));
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/reading/rows.js







function noteOf(lines, markup) {
    return lines.every(isBlank) ? undefined : { lines, markup };
}
/** A note in running text. One that the first release carried there from a drawing is still a comment. */
function proseNote(lines, prose, gap = ' ') {
    const note = noteOf(lines, prose.markup);
    if (!note || COMMENT_MARK.test(lines.find((line) => line !== '') ?? ''))
        return note;
    return { ...note, prose, layout: { column: 0, gap, aligned: false, offsets: [] } };
}
/** The rows as the lines of a drawing, one for each. */
function asDrawing(rows) {
    const hasRoot = rows.filter(({ depth }) => depth === 0).length === 1;
    return rows.map(({ depth, label }) => {
        const level = Math.min(hasRoot ? depth : depth + 1, limits.depth);
        return level === 0 ? label : `${'│   '.repeat(level - 1)}├── ${label}`;
    });
}
/** With `takesNotes`, what is typed after a name is a note. Where a name has its own markup, that is only quoted. */
function oldTreeOf(read, { selection, label: expected }, takesNotes = false) {
    if ('foreign' in read)
        return read;
    const { rows, bare } = read;
    const layout = generatedLayout(asDrawing(rows), { ...selection, options: { ...selection.options, indent: true } }, expected);
    if (!takesNotes)
        for (const item of layout.top)
            if (item.isLabel)
                item.end = item.raw.line.body.length;
    const typedAfter = (item, { entry, end }) => textAfterName({ ...item, end: headEnd(item, end, entry, selection) }).trim();
    const remnants = (takesNotes ? [] : layout.all)
        // The `(1).png` of a file that is gone is no note.
        .filter((item) => item.entry ?? looksLikePath(writtenName(item)))
        .map((item) => ({ path: claimedPath(item), note: typedAfter(item, item) }))
        .filter(({ note }) => note !== '');
    return {
        layout,
        entries: layout.all,
        label: rootLabelOf(layout, selection.options.icons),
        remnants,
        indexOf: ({ raw }) => rows[raw.line.index]?.index ?? 0,
        split(destinations) {
            const notes = new Map();
            for (const item of layout.all) {
                const typed = takesNotes ? typedAfter(item, destinations.get(item) ?? item) : '';
                const { note } = rows[item.raw.line.index] ?? {};
                if (typed !== '')
                    notes.set(item, { lines: [typed, ...(note?.lines ?? [])], markup: 'plain' });
                else if (note)
                    notes.set(item, note);
            }
            return { notes, bare };
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/metadata.js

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
        showsDate(options) && timeOf(metadata, style),
    ].filter((field) => typeof field === 'string');
    return fields.length > 0 ? `[${fields.join(' ')}]  ` : '';
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/names.js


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

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/rows.js




/** What such a row says. */
const REST = /^(?:…|\.{3}) \d+ more\s*$/;
function fullName(parentName, node) {
    return parentName === '' || parentName.endsWith('/')
        ? parentName + node.name
        : `${parentName}/${node.name}`;
}
function restRow(folder, depth, branch, options) {
    const name = `${punctuationFor(options).ellipsis} ${folder.omitted ?? 0} more`;
    // No entry's path ends in a slash, so no note is found for this one.
    const entry = { ...folder.entry, path: `${folder.entry.path}/` };
    const node = { entry, name, isFolder: false, children: [], metadata: folder.metadata };
    return { node, depth, name, branch, rail: '', isOpen: false, isRest: true };
}
/** Shows `visit` each row of a tree, from top to bottom. A root without a name has no row. */
function visitRows(walk, { options }, { bar, gap, tee, corner }, visit) {
    function add(node, depth, name, branch, rail) {
        const children = walk.childrenOf(node, depth);
        if (depth > 0 || name !== '' || options.dialect === 'tree')
            visit({ node, depth, name, branch, rail, isOpen: children.length > 0 });
        if (children.length > 0)
            addChildren(children, depth + 1, name, rail, !node.omitted);
        if (node.omitted)
            visit(restRow(node, depth + 1, rail + corner, options));
    }
    function addChildren(nodes, depth, parent, rail, isWhole) {
        const middle = { branch: rail + tee, rail: rail + bar };
        const last = { branch: rail + corner, rail: rail + gap };
        nodes.forEach((node, index) => {
            const lead = isWhole && index === nodes.length - 1 ? last : middle;
            add(node, depth, options.fullPath ? fullName(parent, node) : node.name, lead.branch, lead.rail);
        });
    }
    add(walk.root, 0, walk.root.name, '', '');
}
function rowsOf(walk, style, connectors = connectorsFor(style.options)) {
    const rows = [];
    visitRows(walk, style, connectors, (row) => rows.push(row));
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
function closedSuffix({ closed }) {
    return closed ? `  [${closed.message}]` : '';
}
function labelOf({ node, name, depth, isRest }, style) {
    const { options, machine } = style;
    const { metadata, link, entry } = node;
    if (isRest) {
        const margin = options.metaFirst && options.indent ? metadataColumn(metadata, style) : '';
        return { icon: '', metadata: ' '.repeat(margin.length), name, suffix: '' };
    }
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
    let suffix = closedSuffix(node);
    if (link) {
        const target = printName(link.target, style);
        const painted = machine?.palette?.target(target, link.target, link.leadsTo) ?? target;
        suffix = ` -> ${painted}${typeMark(link.leadsTo, style)}${suffix}`;
    }
    const icon = options.icons ? `${link ? '🔗' : node.isFolder ? '📁' : '📄'} ` : '';
    return { icon, metadata: metadataColumn(metadata, style), name: text, suffix };
}
/** All that stands on a row's line before its name. */
function leadOf(branch, { metadata, icon }, { options }) {
    const connectors = options.indent ? branch : '';
    return options.metaFirst ? metadata + connectors + icon : connectors + metadata + icon;
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/links.js



/** Where a name links to. A submodule has no page in its repository, but the folder that lists it has. */
function hrefOf({ entry, isFolder }, page) {
    const { linkBase } = page.options;
    const path = entry.submodule && !page.hasFormerLook ? parentOf(entry.path) : entry.path;
    if (linkBase === undefined)
        return hrefTo(page.folder, path, isFolder);
    return path === '' ? linkBase : linkBase + hrefTo('', path, isFolder);
}
/** A row's name as a Markdown link. It stands in a code span, where no character means anything. */
function markdownName(row, page) {
    const { icon, metadata, name, suffix } = labelOf(row, page);
    if (row.isRest)
        return name;
    const text = codeSpan(metadata.replace(/\s+/g, ' ') + name);
    return `${icon}[${text}](${hrefOf(row.node, page)})${escapeMarkdown(suffix)}`;
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/details.js








const PROSE = { markup: 'html', hasDash: true };
/**
 * GitHub strips styles, so the look comes from its own. A quote draws a rail beside what a folder
 * holds. A `<p>` has the margin that a `<details>` cannot lose, so siblings stand evenly. The em
 * space is as wide as a folder's triangle.
 */
const LOOK = { open: '<blockquote>', close: '</blockquote>', row: ['<p>&emsp;', '</p>'] };
const FORMER_LOOK = { open: '<dl><dd>', close: '</dd></dl>', row: ['<div>', '</div>'] };
function describe(row, page, linked) {
    const escape = escaperFor('html', page.mdx);
    const { icon, metadata, name, suffix } = labelOf(row, page);
    if (row.isRest)
        return name;
    const code = `<code>${escape(metadata + name)}</code>`;
    const note = proseLines(page, row.node, PROSE).join('<br />');
    return `${icon}${linked ? `<a href="${hrefOf(row.node, page)}">${code}</a>` : code}${escape(suffix)}${note && ` ${note}`}`;
}
/** Folders that fold. Such a folder is no link, because a click on its name should open it. */
function write(page) {
    const look = page.hasFormerLook ? FORMER_LOOK : LOOK;
    const rows = rowsOf(page.walk, page);
    const top = rows[0]?.depth ?? 0;
    const lines = [];
    const closers = [];
    const closeDownTo = (level) => {
        while (closers.length > level)
            append(lines, closers.pop() ?? []);
    };
    for (const row of rows) {
        closeDownTo(row.depth - top);
        const indent = '  '.repeat(row.depth - top);
        const folds = row.isOpen && row.depth > 0;
        if (folds) {
            lines.push(`${indent}<details${row.depth <= page.options.open ? ' open' : ''}>`);
            lines.push(`${indent}<summary>${describe(row, page, false)}</summary>`);
        }
        else {
            const tags = row.depth === 0 ? ['<div>', '</div>'] : look.row;
            lines.push(indent + tags.join(describe(row, page, true)));
        }
        if (row.isOpen) {
            lines.push(indent + look.open);
            closers.push([indent + look.close, ...(folds ? [`${indent}</details>`] : [])]);
        }
    }
    closeDownTo(0);
    // Without a root, a first folder would pass for the fold of --collapse.
    return textOf(top > 0 && !page.hasFormerLook ? [look.open, ...lines, look.close] : lines);
}
const DETAILS_ROW = /^(\s*<(div|p|summary)>(?:&emsp;)?(?:\S{1,2} )?(?:<a href="([^"]*)">)?<code>([^<]*)<\/code>(?:<\/a>)?)(.*)(<\/\2>)\s*$/s;
function readDetails(lines, context) {
    const read = { rows: [], bare: [] };
    const isRootless = lines[0]?.trim() === LOOK.open;
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        const [row, head = '', , href, name = '', after = '', end = ''] = DETAILS_ROW.exec(line) ?? [];
        const [suffix, note] = splitSuffix(after, href, context);
        const tags = line.trim();
        read.bare.push(row === undefined ? line : head + suffix + end);
        if (row !== undefined) {
            read.rows.push({
                index,
                depth: Math.max(0, depth - Number(isRootless)),
                label: toPlain(name, 'html'),
                note: proseNote(note.trim().split(/<br ?\/?>/), PROSE),
            });
        }
        else if ([LOOK.open, FORMER_LOOK.open].includes(tags))
            depth++;
        else if ([LOOK.close, FORMER_LOOK.close].includes(tags) && depth > 0)
            depth--;
        else if (!/^(?:<details(?: open)?>|<\/details>)?$/.test(tags) &&
            !REST.test(tags.replace(/^<p>&emsp;(.*)<\/p>$/, '$1')))
            return { foreign: index };
    }
    return read.rows.length > 0 ? read : { foreign: 0 };
}
const detailsFormat = {
    name: 'details',
    noteMarkup: PROSE.markup,
    hasFormerLook: true,
    write,
    writeInHtml: write,
    startsWith: (line) => /^\s*(?:<(?:details(?: open)?|blockquote)>\s*$|<div>.*<code>)/.test(line),
    read: ({ lines }, context) => oldTreeOf(readDetails(lines, context), context),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/reading/data.js


function readData(syntax, lines) {
    const { token, frame, decode, opens } = syntax;
    const read = { rows: [], bare: [] };
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        if (line.replace(token, '').replace(frame, '') !== '')
            return { foreign: index };
        const bare = line.replace(token, (whole, name, field, info, ending) => {
            if (ending === undefined)
                depth = Math.max(0, depth - 1);
            else {
                const note = info === undefined ? undefined : noteOf(decode(info).split(/\r\n?|\n/), 'plain');
                read.rows.push({ index, depth, label: visible_visibleName(decode(name)), note });
                if (opens(ending))
                    depth++;
            }
            return field === undefined ? whole : whole.replace(field, '');
        });
        read.bare.push(bare);
    }
    return read;
}
function dataReader(syntax) {
    return ({ lines }, context) => oldTreeOf(readData(syntax, lines), context);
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
/** A walk that may be asked again, and in any order from the top down. It keeps what it has opened. */
function remembered(walk) {
    const opened = new Set();
    return {
        root: walk.root,
        childrenOf(node, depth) {
            if (node.isFolder && !opened.has(node)) {
                opened.add(node);
                node.children = walk.childrenOf(node, depth);
            }
            return node.children;
        },
    };
}
function withRootName(walk, name) {
    return { ...walk, root: { ...walk.root, name } };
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
            throw new UserError(`${quoted(node.entry.path)} is nested more than ${limits.depth} folders deep, which is the limit. Set \`--level\`.`);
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

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/fields.js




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
    if (node.omitted)
        fields.push(['more', node.omitted]);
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
    if (showsDate(options))
        fields.push(['time', timeOf(metadata, style)]);
    return fields;
}
/** Writes a page as JSON or XML. Data has no first line to drop. */
function dataWriter(write) {
    return (page) => {
        const tree = wholeTree(page.walk);
        return write([{ ...tree, name: tree.name || '.' }], page, (node) => commentLines(page, node, 'plain'));
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/totals.js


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

;// CONCATENATED MODULE: ./.cache/compiled/formats/json.js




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
const JSON_STRING = String.raw `"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
const jsonFormat = {
    name: 'json',
    fence: 'json',
    isData: true,
    isReformatted: true,
    write: dataWriter(formatJson),
    isIn: ({ lines }) => /^\[\s*\{"type":"directory"/.test(lines.slice(0, 2).join('')),
    read: dataReader({
        token: new RegExp(String.raw `\{"type":"\w+","name":(${JSON_STRING})(,\s*"info":\s*(${JSON_STRING}))?(?:,"(?:target|more|mode|prot|size)":(?:${JSON_STRING}|\d+))*(,"contents":\[|\},?)|(\]\},?)`, 'g'),
        frame: /\{"type":"report"[^{}]*\}|\{"error": "[^"]*"\}|[\s[\],]/g,
        decode: (text) => JSON.parse(text),
        opens: (ending) => ending.endsWith('['),
    }),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/reading/drawing.js












const OUR_METADATA = /^(?:\[(?:[-dl][-rwx]{9})? *(?:[\d.]+[kKMGTPE]?)?\] {2})?$/;
/** An icon that says more than "folder" or "file", or a bracket that holds no size or mode. */
function hasOwnMark({ raw: { line }, start, isLabel }) {
    if (!OUR_METADATA.test(line.margin))
        return true;
    if (start === 0)
        return false;
    const { icon, metadata } = prefixesOf(line.body);
    return !OUR_METADATA.test(metadata) || (!isLabel && /^(?!📁|📂|📄|📜|🔗)./u.test(icon));
}
/** The line that counts what --max-entries left out, rather than a line of a note. */
function isRestLine(text, index) {
    if (!text.includes(' more'))
        return false;
    const { guide, connector, body } = readLine(text, index);
    return (connector !== '' || guide === '') && REST.test(body);
}
/** What a block with a drawing held. In a `<pre>`, `html` is its lines without the links around names. */
function readDrawnTree(body, { selection, label: expected }, html) {
    // Several lines in the place of one are as we would draw them.
    const lines = (html ?? body.lines).map((line) => line.includes('\n') ? '' : html ? toPlain(line, 'html') : line);
    const named = lines.map((text, index) => (isRestLine(text, index) ? '' : text));
    const layout = generatedLayout(named, selection, expected);
    const { outline, all } = layout;
    const isOursAndFlat = !selection.options.indent && (expected === '' || all.some(({ entry }) => entry));
    if (!isTree(layout) && !isOursAndFlat && !body.lines.every(isBlank))
        return { foreign: 0 };
    const isWords = ({ entry, raw: { line, children } }) => outline.connected && !entry && line.connector === '' && children.length === 0;
    const entries = all.filter((item) => !isWords(item));
    const prompts = new Set(outline.asides.filter(({ text }) => PROMPT.test(text)));
    const isSkipped = (line) => REPORT_LINE.test(line.text) || prompts.has(line);
    const firstIndex = entries[0]?.raw.line.index ?? Infinity;
    const stray = [...outline.asides, ...all.filter(isWords).map(({ raw }) => raw.line)].find((line) => !isSkipped(line) && (line.guide === '' || line.index < firstIndex));
    if (stray)
        return { foreign: stray.index, inDrawing: true };
    const typed = (line, offset) => html ? htmlAfter(html[line.index] ?? '', offset) : line.text.slice(offset);
    return {
        layout,
        entries,
        label: rootLabelOf(layout, selection.options.icons),
        remnants: [
            ...[...prompts].map(({ text }) => ({ path: shownPath(selection.root), note: text.trim() })),
            ...entries.filter(hasOwnMark).map((item) => ({
                path: claimedPath(item),
                note: item.raw.line.margin + item.raw.line.body.slice(0, item.end),
            })),
        ],
        indexOf: ({ raw }) => raw.line.index,
        split(destinations) {
            const endOf = (item) => {
                const { entry, end } = destinations.get(item) ?? item;
                const written = writtenName(item);
                // Words that cannot be told from a name are all quoted, rather than none.
                const endsInName = () => findEntry(selection.source, likeliestPath(written.split(/\s/).at(-1) ?? ''), item.folder) !== undefined;
                if (!entry && /\s/.test(written) && (!isPlainName(written, '') || endsInName()))
                    return item.start;
                return headEnd(item, end, entry, selection);
            };
            const annotated = annotate(layout, entries, endOf, isSkipped);
            const bare = [...body.lines];
            for (const { item, end, further } of annotated) {
                const { line } = item.raw;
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

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/note-columns.js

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

;// CONCATENATED MODULE: ./.cache/compiled/formats/writing/drawing.js









/** Lines that are joined soon die young, which spares the garbage collector most of its work. */
const LINES_IN_PIECE = 500;
function withNote(noted, column, style) {
    const { row, head, layout, width, lines } = noted;
    const { options } = style;
    const [first = '', ...further] = lines;
    const gap = layout?.aligned === false ? layout.gap : ' '.repeat(column - width);
    const bars = options.indent ? row.rail + (row.isOpen ? connectorsFor(options).bar : '') : '';
    const margin = options.metaFirst ? ' '.repeat(labelOf(row, style).metadata.length) : '';
    const rail = `${(margin + bars).trimEnd()} `;
    return [
        first === '' ? head : head + gap + first,
        ...further.map((line, at) => rail.padEnd(column + (layout?.offsets[at] ?? 0)) + line),
    ];
}
/** Draws trees as they are walked, and hands `write` the text in pieces. */
function drawTrees(walks, style, write, additions) {
    const { options } = style;
    const { noteOf, escape = String, markName = String } = additions ?? {};
    const connectors = connectorsFor(options);
    const graphics = (text) => options.ansiLines && text !== '' ? `\x1b(0${text}\x1b(B` : text;
    const totals = totalsOf([]);
    const lines = [];
    // A note's column depends on later rows, so from the first note on, all waits for the end.
    const waiting = [];
    const flush = () => {
        if (waiting.length > 0)
            waiting.push(textOf(lines.splice(0)));
        else
            write(textOf(lines.splice(0)));
    };
    function draw(row) {
        const label = labelOf(row, style);
        const lead = leadOf(graphics(row.branch), label, style);
        const head = escape(lead) + markName(escape(label.name), row) + escape(label.suffix);
        const note = noteOf?.(row);
        if (note || lines.length >= LINES_IN_PIECE)
            flush();
        if (note) {
            const width = displayWidth(lead + label.name + label.suffix);
            waiting.push({ row, head, width, lines: note.lines, layout: note.layout });
        }
        else
            lines.push(head);
        if (additions)
            return;
        // tree(1) prints a `.info` comment in a brace below its entry.
        row.node.info?.forEach((text, at, { length }) => {
            const margin = ' '.repeat(options.metaFirst ? label.metadata.length : 0);
            const brace = connectors.braces[length === 1 ? 0 : at === 0 ? 1 : at < length - 1 ? 2 : 3];
            lines.push(margin + graphics(row.rail) + brace + text);
        });
    }
    for (const walk of walks)
        visitRows(watched(walk, addTo.bind(null, totals)), style, connectors, draw);
    if (options.report)
        lines.push('', reportLine(totals, options));
    flush();
    const columns = noteColumns(waiting.filter((piece) => typeof piece !== 'string'));
    for (const piece of waiting)
        write(typeof piece === 'string'
            ? piece
            : textOf(withNote(piece, columns.get(piece.row) ?? 0, style)));
}
function drawPage(page, markup, markName = String) {
    const noteOf = ({ node }) => {
        const note = page.notes.size > 0 ? page.notes.get(node.entry.path) : undefined;
        // The single space before a note in running text says nothing of how its author would align it.
        const layout = note?.prose ? undefined : note?.layout;
        return note && { lines: commentLines(page, node, markup), layout };
    };
    let text = '';
    const escape = escaperFor(markup, page.mdx);
    drawTrees([page.walk], page, (piece) => (text += piece), { noteOf, escape, markName });
    return text;
}
/** The drawing as HTML. A blank line would end the HTML around it, so it has none. */
function drawPre(page, markName) {
    const lines = linesOf(drawPage(page, 'html', markName)).filter((line) => line !== '');
    return textOf(['<pre>', ...(page.mdx ? lines.map(protectLineStart) : lines), '</pre>']);
}

;// CONCATENATED MODULE: ./.cache/compiled/formats/links.js






/** A line of a `<pre>` without the link around its name. */
function unlinked(html, index) {
    const [link, before = '', name = ''] = /^([^<]*)<a href="[^"]*">([^<]*)<\/a>/.exec(html) ?? [];
    const lead = readLine(`${toPlain(before, 'html')}x`, index);
    const { metadata, icon } = prefixesOf(lead.body);
    const isName = lead.body === `${metadata}${icon}x` && (lead.connector !== '' || lead.guide === '');
    return link !== undefined && isName ? before + name + html.slice(link.length) : html;
}
function links_write(page) {
    return drawPre(page, (name, { node, isRest }) => isRest ? name : `<a href="${hrefOf(node, page)}">${name}</a>`);
}
/** The drawing in a `<pre>`, where names can be links. */
const linksFormat = {
    name: 'links',
    noteMarkup: 'html',
    hasFormerLook: true,
    write: links_write,
    writeInHtml: links_write,
    isIn: ({ kind }) => kind === 'pre',
    read: (body, context) => readDrawnTree(body, context, body.lines.map(unlinked)),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/list.js






const list_PROSE = { markup: 'markdown', hasDash: true };
const ITEM = /^(\s*)([-*+]\s+)(.*)/s;
/** The bullet and the indentation that a list has. MkDocs needs four spaces, and formatters have their own taste. */
function styleOf(lines = []) {
    const items = lines.map((line) => ITEM.exec(line) ?? []);
    const [, margin = '', first = ''] = items[0] ?? [];
    const bullet = /^. {1,3}$/.test(first) ? first : '- ';
    const [, indent = ''] = items.find(([, at = '', , text = '']) => at !== margin && MARKDOWN_NAME.test(text)) ?? [];
    const step = /^(?:\t| {2,4})$/.exec(indent.slice(margin.length))?.[0] ?? '';
    return { bullet, step: step === '\t' ? step : step.padEnd(bullet.length) };
}
function listLines(page) {
    const rows = rowsOf(page.walk, page);
    const top = rows[0]?.depth ?? 0;
    const { bullet, step } = styleOf(page.previous);
    return rows.flatMap((row) => {
        const indent = step.repeat(row.depth - top);
        const note = page.notes.get(row.node.entry.path);
        const [first = '', ...further] = proseLines(page, row.node, list_PROSE);
        const gap = first === '' ? '' : note?.prose === list_PROSE ? (note.layout?.gap ?? ' ') : ' ';
        // Only a line that was typed in a list may start a block of its own.
        const typed = new Set(note?.markup === 'markdown' && note.prose?.hasDash !== false ? note.lines : []);
        return [
            indent + bullet + markdownName(row, page) + gap + first,
            ...further.map((line) => indent +
                ' '.repeat(bullet.length) +
                (typed.has(line) ? line : line.replace(/^[-+#>=]|(?<=^\d+)[.)]/, '\\$&'))),
        ];
    });
}
function readList(lines, context) {
    const rows = [];
    const bare = [];
    const indents = [];
    for (const [index, line] of lines.entries()) {
        const [, indent = '', , text = ''] = ITEM.exec(line) ?? [];
        const name = readMarkdownName(text, context);
        if (!name && !REST.test(text)) {
            if (isBlank(line))
                continue;
            const last = rows.at(-1);
            // An item like ours is one that was edited out of shape, not a note.
            if (!last || !/^\s/.test(line) || /^.{0,99}\[`|^(?:…|\.{3}) \d+ more/.test(text))
                return { foreign: index };
            last.words.push(line.trim());
            continue;
        }
        while ((indents.at(-1) ?? -1) >= indent.length)
            indents.pop();
        const depth = indents.push(indent.length) - 1;
        // Formatters choose their own bullet and indentation, which makes no tree stale.
        bare.push(`${'  '.repeat(depth)}- ${name?.head ?? text.trimEnd()}`);
        if (!name)
            continue;
        const { label, href, rest } = name;
        const gap = rest === '' || rest.startsWith(' ') ? ' ' : '';
        rows.push({ index, depth, label, href, words: [rest.trim()], gap });
    }
    for (const row of rows)
        row.note = proseNote(row.words, list_PROSE, row.gap);
    return strayLink(rows, context) ?? { rows, bare };
}
const listFormat = {
    name: 'list',
    noteMarkup: list_PROSE.markup,
    hasFormerLook: true,
    write: (page) => textOf(listLines(page)),
    startsWith: (line) => MARKDOWN_NAME.test(ITEM.exec(line)?.[3] ?? ''),
    read: ({ lines }, context) => oldTreeOf(readList(lines, context), context),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/mermaid.js





const MERMAID_HEADER = 'flowchart LR';
const mermaid_PROSE = { markup: 'plain', hasDash: false };
/** Mermaid reads Markdown, HTML and its own keywords inside a label, but never in an entity. */
function escapeLabel(text) {
    const special = /[^a-z\d ./\x80-\u{10ffff}-]|^[ -]|(?<=^\d+|www)\.|(?<=direction| ) /giu;
    return text.replace(special, (found) => `#${found.charCodeAt(0)};`);
}
const CODE = backticked('#96;');
function escapeNote(line) {
    return escapeLabel(line).replace(CODE, '<code>$1</code>');
}
function unescapeLabel(text) {
    return text
        .replace(/<\/?code>/g, '`')
        .replace(/#(\d{2,3});/g, (_, code) => String.fromCharCode(Number(code)));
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
    const nodes = rowsOf(page.walk, page).map((row) => {
        const { icon, metadata, name, suffix } = labelOf(row, page);
        const note = proseLines(page, row.node, mermaid_PROSE).filter((line) => line !== '');
        const label = [
            escapeLabel(row.isRest ? name : metadata + icon + name + suffix),
            ...note.map(escapeNote),
        ].join('<br>');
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
const MERMAID_NODE = /^(\s*(?:(n\w+) --- )?(n\w+)[[(]")(.*)("[\])])\s*$/s;
function readMermaid(lines) {
    const read = { rows: [], bare: [MERMAID_HEADER] };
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
        read.bare.push(start + label + end);
        if (REST.test(unescapeLabel(text)))
            continue;
        read.rows.push({
            index,
            depth,
            label: unescapeLabel(label),
            note: proseNote(note.map(unescapeLabel), mermaid_PROSE),
        });
    }
    return read;
}
const mermaidFormat = {
    name: 'mermaid',
    fence: 'mermaid',
    write: (page) => textOf(mermaidLines(page)),
    warnings: mermaidWarnings,
    isIn: ({ lines: [first, second = ''] }) => first === MERMAID_HEADER && MERMAID_NODE.test(second),
    read: ({ lines }, context) => oldTreeOf(readMermaid(lines), context, true),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/table.js










const table_PROSE = { markup: 'markdown', hasDash: false };
const HEADER = ['Path', 'Description'];
const CELLS = /^\s*\|((?:\\.|[^\\|])*)\|((?:\\.|[^\\|])*)\|\s*$/s;
/** Aligned as Prettier would. A pipe ends a cell even inside a code span. */
function tableLines(body) {
    const rows = [HEADER, ...body].map((cells) => cells.map((cell) => cell.replace(/\\.|\|/g, (found) => (found === '|' ? '\\|' : found))));
    const widths = HEADER.map((_, at) => rows.reduce((most, cells) => Math.max(most, displayWidth(cells[at] ?? '')), 0));
    const padded = (cell, at) => cell + ' '.repeat((widths[at] ?? 0) - displayWidth(cell));
    const rule = widths.map((width) => '-'.repeat(width));
    return rows.toSpliced(1, 0, rule).map((cells) => `| ${cells.map(padded).join(' | ')} |`);
}
function cellsOf(line) {
    const [row, path = '', note = ''] = CELLS.exec(line) ?? [];
    const text = (cell) => cell.trim().replace(/\\./g, (found) => (found === '\\|' ? '|' : found));
    return row === undefined ? undefined : [text(path), text(note)];
}
/** Under the label that it has by default, the root needs a row only for a note. */
function isDefaultLabel(label, root, options) {
    return options.root === undefined && (root.path !== '' || label === '.');
}
/** Rows do not nest, so each shows its path from the root, and the root's own is bold. */
function pathCell(row, page) {
    const below = pathBelow(page.walk.root.entry.path, row.node.entry.path);
    const path = (row.isRest || (row.depth > 0 && !page.options.fullPath) ? below : row.name)
        // Parsers disagree on a pipe after a backslash, so it is shown as an octal escape.
        .replace(/(?<=\\)\|/g, octalBytes);
    if (row.isRest)
        return row.name + (row.depth > 1 ? ` in ${codeSpan(visible_visibleName(path))}` : '');
    const link = markdownName({ ...row, name: path }, page);
    return row.depth === 0 ? `**${link}**` : link;
}
function table_write(page) {
    const cells = rowsOf(page.walk, page).flatMap((row) => {
        const { depth, name, node } = row;
        const note = proseLines(page, node, table_PROSE).join('<br />');
        const isNeedless = depth === 0 && note === '' && !node.closed && isDefaultLabel(name, node.entry, page.options);
        return isNeedless ? [] : [[pathCell(row, page), note]];
    });
    return textOf(tableLines(cells));
}
/** Puts each row in the nearest folder above it whose path it starts with. */
function nested(rows) {
    const open = [];
    return rows.map((row) => {
        while (!row.label.startsWith(open.at(-1) ?? '') || row.label === open.at(-1))
            open.pop();
        const label = visible_visibleName(row.label.slice(open.at(-1)?.length));
        const depth = 1 + open.length;
        if (row.label.endsWith('/'))
            open.push(row.label);
        return { ...row, label, depth };
    });
}
function readTable(lines, context) {
    const { root, options } = context.selection;
    if (!cellsOf(lines[1] ?? '')?.every((cell) => /^:?-+:?$/.test(cell)))
        return { foreign: 0 };
    const rows = [];
    const bare = [];
    for (const [index, line] of [...lines.entries()].slice(2)) {
        const [path = '', words = ''] = cellsOf(line) ?? [];
        const bold = index === 2 ? /^\*\*(.*)\*\*$/s.exec(path)?.[1] : undefined;
        const name = readMarkdownName(bold ?? path, context);
        const isRest = REST.test(path.replace(/ in (`+)(?!`)(?:(?!(?<!`)\1(?!`)).)+\1$/s, ''));
        if (name ? name.rest !== '' : !isRest || words !== '')
            return { foreign: index };
        if (!(name && bold?.endsWith(')') && isDefaultLabel(name.label, root, options)))
            bare.push([path, '']);
        const note = noteOf(replaceOutsideCode(words, /<br ?\/?>/, () => '\n').split('\n'), table_PROSE.markup);
        if (name)
            rows.push({ ...name, index, depth: bold ? 0 : 1, note: note && { ...note, prose: table_PROSE } });
    }
    const stray = strayLink(rows, context);
    const own = rows[0]?.depth === 0 ? rows.shift() : undefined;
    const { label = '' } = context;
    const top = own ?? { index: 0, depth: 0, label: label === '' ? '.' : label };
    return stray ?? { rows: [top, ...nested(rows)], bare: tableLines(bare) };
}
const tableFormat = {
    name: 'table',
    noteMarkup: table_PROSE.markup,
    needsBlankLine: true,
    write: table_write,
    startsWith: (line) => cellsOf(line)?.join() === HEADER.join(),
    read: ({ lines }, context) => oldTreeOf(readTable(lines, context), context),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/text.js


const textFormat = {
    name: 'text',
    fence: 'text',
    noteMarkup: 'plain',
    write: (page) => drawPage(page, 'plain'),
    writeInHtml: (page) => drawPre(page),
    read: (body, context) => readDrawnTree(body, context),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/xml.js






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
const xmlFormat = {
    name: 'xml',
    fence: 'xml',
    isData: true,
    write: dataWriter(formatXml),
    isIn: ({ lines }) => /^<\?xml[^>]*><tree>/.test(lines.slice(0, 2).join('')),
    read: dataReader({
        token: /<(?:directory|file|link) name="([^"]*)"( info="([^"]*)")?(?: (?:target|more|mode|prot|size)="[^"]*")*(>)|(<\/(?:directory|file|link)>)/g,
        frame: /<\?xml[^<>]*>|<\/?(?:tree|report)>|<(size|directories|files|error)>[^<]*<\/\1>|\s/g,
        decode: (text) => text
            .split('&#10;')
            .map((line) => toPlain(line, 'html'))
            .join('\n'),
        opens: () => true,
    }),
};

;// CONCATENATED MODULE: ./.cache/compiled/formats/formats.js









/** Every format. The first is the default, and reads what no other one recognises. */
const FORMATS = [
    textFormat,
    linksFormat,
    listFormat,
    tableFormat,
    detailsFormat,
    mermaidFormat,
    jsonFormat,
    xmlFormat,
];
const FORMAT_NAMES = FORMATS.map(({ name }) => name);
function formatFor({ format }) {
    return FORMATS.find(({ name }) => name === format) ?? textFormat;
}
/** The format that a block's body is written in. */
function formatOf(body) {
    const holds = (format) => body.kind === 'bare' ? format.startsWith?.(body.lines[0] ?? '') : format.isIn?.(body);
    return FORMATS.filter(holds).at(-1) ?? textFormat;
}
function startsFormat(line) {
    return FORMATS.some((format) => format.startsWith?.(line));
}
/** Plain text as a note. */
function newNote(lines, options) {
    const delimiter = formatFor(options).isData ? '' : '# ';
    return { lines: lines.map((line) => delimiter + line), markup: 'plain' };
}
/** The comments that `.info` files give the tree, as notes. */
function infoNotes(tree, options) {
    const notes = new Map();
    visitNodes(tree, ({ entry, info }) => {
        if (info)
            notes.set(entry.path, newNote(info, options));
    });
    return notes;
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
/** The address of a folder on the web, made safe for a link in Markdown and HTML alike. */
function address(key) {
    return {
        value: 'URL',
        on(given) {
            if (/^(?:https?:\/\/[^/?#]|\/)[^?#]*$/.test(given))
                return { [key]: percentEncode(given, /[^\w./:@%~+-]/gu).replace(/\/?$/, '/') };
            throw new UserError(`found ${quoted(given)}, expected an address without \`?\` or \`#\`, such as \`https://github.com/OWNER/REPO/blob/main\``);
        },
        off: spec_reset(key),
    };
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
            throw new UserError(`found ${quoted(given)}, expected a whole number from ${least} up`);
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
            throw new UserError(`found ${quoted(given)}, expected one of ${values.join(', ')}`);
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
const table_describe = {
    on: () => ({ describe: true }),
    off: () => ({ describe: false, fillBlanks: false }),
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
        ['--max-entries', 'docs', count('maxEntries', 1), 'Show the first N entries of a folder, and count the rest.'],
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
        ['--describe', 'docs', table_describe, 'Give each entry that enters a block a first note from its files.'],
        ['--curated', 'docs', toggle('curated'), "Keep the author's drawing, and only make it true."],
        ['--complete', 'docs', complete, 'Like --curated, and add what its open folders lack.'],
        ['--keep', 'docs', list('keep', 'PATTERN'), 'Never remove these entries from a curated tree. Repeatable.'],
    ],
    Output: [
        ['--format', 'docs', choice('format', FORMAT_NAMES), `One of ${FORMAT_NAMES.join(', ')}.`],
        ['--link-base', 'docs', address('linkBase'), "Start links with URL, the address of the repository's root."],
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
/** The tags that were given to an update itself, where `--describe` also fills the blanks. */
function forUpdate(tags) {
    const on = () => ({ describe: true, fillBlanks: true });
    return tags.map((tag) => tag.flag === '--describe' ? { ...tag, spec: { ...tag.spec, on } } : tag);
}

;// CONCATENATED MODULE: ./.cache/compiled/options/suggest.js

/** Names that other tools use, and what does their job here. */
// prettier-ignore
const JOBS = [
    ['depth max-depth maxdepth levels max-level', 'To limit the depth, write `--level=N`.'],
    ['ignore ignore-pattern ignore-glob hide skip omit exclude-dir', 'To hide entries, write `--exclude=WILDCARD`.'],
    ['only match pattern glob filter', 'To show only some files, write `--include=WILDCARD`.'],
    ['hidden dot dotfiles show-hidden', 'To show dotfiles, write `--all`.'],
    ['dirs directories folders only-dirs folders-only no-files', 'To show folders only, write `--dirs-only`.'],
    ['path dir directory folder cwd', 'A folder needs no tag, as in `<!-- tree ./src -->` or `treekeeper print src`.'],
    ['file files readme', 'A Markdown file needs no tag, as in `treekeeper update README.md`.'],
    ['config ignore-file', 'Settings are read from the nearest `.treeignore`.'],
    ['fix write in-place', '`treekeeper update` rewrites the stale trees.'],
    ['check ci verify', '`treekeeper check` fails on a stale tree, and writes nothing.'],
    ['dry-run diff', '`treekeeper update --dry-run` and `treekeeper check` print the diff, and write nothing.'],
    ['staged cached', '`treekeeper check --staged` judges what is staged.'],
    ['json', 'To draw a tree as JSON, write `-J`. `update` and `check` take `--json` for their report.'],
];
/** What to say after "Unknown tag", led by a space. `known` are the long flags that would do. */
function insteadOf(flag, known) {
    const name = flag.slice('--'.length).toLowerCase();
    const job = JOBS.find(([names]) => names.split(' ').includes(name))?.[1];
    if (job)
        return ` ${job}`;
    const [whole, another] = known.filter((one) => name.length > 2 && one.startsWith(flag));
    if (whole && !another)
        return ` Did you mean ${quoted(whole)}?`;
    return (nearMiss(flag, known) ||
        ' `treekeeper print --help` and `treekeeper tree --help` list the tags.');
}

;// CONCATENATED MODULE: ./.cache/compiled/options/words.js

const CURLY_QUOTE = /[“”„‘’«»]/;
function curlyQuoteError(quote, place) {
    return new UserError(`Found the curly quote ${quote}, expected a straight one: ".`, place);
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
            throw new UserError(`This quote is never closed. Add a ${first} after the value.`, quotePlace);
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
        throw new UserError('`--profile` is for `print`. A marker names its profile as in `<!-- tree:docs -->`.');
    const negated = flag.startsWith('--no-');
    const spec = SPECS.get(negated ? flag.replace('no-', '') : flag);
    if (!spec || (negated && !spec.off)) {
        const known = negated
            ? LONG_FLAGS.filter((name) => SPECS.get(name)?.off).map((name) => name.replace('--', '--no-'))
            : [...LONG_FLAGS, ...otherFlags];
        throw new UserError(`Unknown tag ${quoted(flag)}.${insteadOf(flag, known)}`);
    }
    if (negated || spec.value === undefined) {
        if (attached === undefined)
            return { flag, spec, value: '', negated };
        throw new UserError(`${quoted(flag)} takes no value, found ${quoted(attached)}. Remove it.`);
    }
    const value = attached ?? (spec.optional ? '' : nextWord());
    const mayBeEmpty = flag === '--root' || spec.optional === true || attached === undefined;
    if (value === undefined || (value === '' && !mayBeEmpty)) {
        const joint = flag.startsWith('--') ? '=' : ' ';
        throw new UserError(`${quoted(flag)} needs a value: write ${quoted(flag + joint + spec.value)}.`);
    }
    try {
        spec.on(value, DEFAULTS);
    }
    catch (error) {
        throw error instanceof UserError
            ? new UserError(`Bad value for ${quoted(flag)}: ${error.message}.`)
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
        throw new UserError(`Unknown tag ${quoted(long)}. Did you mean ${quoted(`-${long}`)}?`);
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
            const message = `Found a typographic dash in ${quoted(text)}, expected hyphens: ${quoted(meant)}.`;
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
        const message = `Found ${quoted(text)}, expected a tag such as \`--level=2\`.${nearMiss(`--${text}`, LONG_FLAGS, 2)}`;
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
/** Refuses what a caller without types can get wrong. A mistyped `check` must not end in a write. */
function refuseBadOptions(options, lists, others) {
    const known = [...lists, ...others];
    for (const [name, value] of Object.entries(options)) {
        if (!known.includes(name))
            throw new TypeError(`Unknown option ${quoted(name)}, expected one of ${known.map(quoted).join(', ')}.`);
        if (lists.includes(name) && !Array.isArray(value ?? []))
            throw new TypeError(`The option ${quoted(name)} must be an array of strings.`);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/near.js



// Whether two names may be those of one thing, by the names alone.
/** Files of these kinds stand beside code of the same name, and do not replace it. */
const KINDS = [
    /\.(?:png|jpe?g|gif|svg|webp|avif|ico|mp[34]|wav|webm|ttf|woff2?)$/i,
    /\.(?:mdx?|markdown|rst|adoc|pdf)$/i,
    /\.(?:[sp]?css|sass|less|styl)$/i,
];
/** With one of these words more, a file is about the other one. */
const ROLES = 'test story d lock mock map snap example sample template dist default in bak'.split(' ');
/** Names that most projects have, many times over, and that so identify nothing. */
const COMMONPLACE = /^\.?(?:readme|licen[cs]e|changelog|contributing|index|main|mod|default|page|route|layout|conftest|app|src|lib|bin|docs?|tests?|__tests__|__init__|package|package-lock|tsconfig|setup|requirements|pyproject|cargo|go|makefile|dockerfile|configs?|public|static|assets|scripts|dist|build|out|data|logs?|te?mp|cache|utils?|types|env|git\w*|workflows)$/i;
function isCommonplace(name) {
    return COMMONPLACE.test(stemOf(name));
}
function isSameKind(one, other) {
    const isOpen = (name) => stemOf(name) === name || name.endsWith('.txt');
    return isOpen(one) || isOpen(other) || KINDS.every((kind) => kind.test(one) === kind.test(other));
}
function spellingOf(name, isFolder) {
    const stem = isFolder ? name : stemOf(name);
    const words = composed(stem)
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
        .toLowerCase()
        .split(/[\s._-]+/)
        .filter(Boolean)
        .map((word) => word
        .replace(/(?<=..)ie(?=s$)/, 'y')
        .replace(/(?<=(?:x|ch|sh|ss))es$|(?<=..[^s])s$/, '')
        .replace(/(?<=....)ing$/, '')
        .replace(/^spec$/, 'test'));
    return { name, extension: name.slice(stem.length).toLowerCase(), words, letters: words.join('') };
}
function hasOneWordMore({ words }, shorter) {
    return (words.length === shorter.words.length + 1 &&
        words.some((word, at) => !ROLES.includes(word) && words.toSpliced(at, 1).join('') === shorter.letters));
}
/** Short words differ by a letter on purpose, and so do those that start differently, as `encode` and `decode`. */
function near_isSlip({ letters: one }, { letters: other }) {
    const length = Math.max(one.length, other.length);
    if (length < 5 || one[0] !== other[0] || Math.abs(one.length - other.length) > 2)
        return false;
    const isSwap = one.length === other.length && one.split('').sort().join() === other.split('').sort().join();
    return (0,mod/* distance */.Io)(one, other) <= (length >= 8 || isSwap ? 2 : 1);
}
function isNear(one, other) {
    if (one.letters === '' || !isSameKind(one.name, other.name))
        return false;
    if (one.extension !== other.extension &&
        [one, other].some(({ extension }) => ROLES.includes(extension.slice(1))))
        return false;
    if (one.letters === other.letters)
        return true;
    // Numbered names are a series.
    if (one.letters.replace(/\d/g, '') === other.letters.replace(/\d/g, ''))
        return false;
    return (one.extension === other.extension &&
        (hasOneWordMore(one, other) || hasOneWordMore(other, one) || near_isSlip(one, other)));
}
/** Whether a good share of the lines of two texts are the same. */
function isAlike(one, other, share) {
    const [a, b] = [one, other].map((bytes) => new Set(bytes?.toString('latin1').match(/\S.{2,}\S/g)));
    const shared = [...a].filter((line) => b.has(line)).length;
    return shared > 0
        ? shared >= share * Math.max(a.size, b.size)
        : Boolean(one?.length && other?.equals(one));
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/trace.js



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
const trace_indexes = new WeakMap();
/** What a commit did with the file at `path`, or with the files in the folder there. */
function movesOf(commit, path) {
    let index = trace_indexes.get(commit);
    if (!index) {
        trace_indexes.set(commit, (index = new Map()));
        for (const { from = '', to } of commit.events)
            for (let at = from; at !== ''; at = parentOf(at)) {
                if (!index.has(at))
                    index.set(at, []);
                index.get(at)?.push([from, to]);
            }
    }
    return index.get(path) ?? [];
}
/** A folder that only took in the files of another is not that one under a new name. */
function isNewFolder(history, source, commit, folder) {
    if (commit.parent === undefined || !history.held(commit.parent, folder))
        return true;
    const arrived = commit.events.filter(({ to }) => isInside(folder, to ?? '')).length;
    const files = findEntry(source, folder)?.kind === 'folder' ? entriesBelow(source, folder) : [];
    return files.length > 0 && arrived * 2 > files.filter(({ kind }) => kind !== 'folder').length;
}
/** Follows a chain of renames to its end. Nothing if history does not know the path. */
function trace(history, source, start, effort = 'full') {
    const seen = new Set();
    let last;
    for (let path = start; path !== undefined && !seen.has(path);) {
        seen.add(path);
        const commit = history.departure(path, effort);
        const moves = commit ? movesOf(commit, path) : [];
        // A chain that breaks off shows no deletion.
        if (!commit || moves.length === 0)
            return undefined;
        const isFile = moves[0]?.[0] === path;
        const next = isFile ? moves[0]?.[1] : folderDestination(path, moves);
        const to = next !== undefined && (isFile || isNewFolder(history, source, commit, next))
            ? next
            : undefined;
        last = { commit, path, entry: to === undefined ? undefined : findEntry(source, to) };
        path = last.entry ? undefined : to;
    }
    return last;
}
function originIn(commit, path) {
    return commit?.events.find(({ to }) => to === path)?.from;
}
/** The path that a file had before it was last renamed. */
function originOf(history, path) {
    return originIn(history.arrival(path), path);
}

;// CONCATENATED MODULE: ./.cache/compiled/base/encoding.js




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
    throw new UserError(`The file has ${size} bytes; the limit is ${most / 2 ** 20} MiB. Make it smaller or leave it out.`, startOf(file));
}
/** The lines of a `.treeignore` or `.info` file. Only comments may be in a legacy code page. */
function decodeSettingsLines(file, bytes) {
    refuseLargeFile(file, bytes.length, limits.configBytes);
    const { text } = decodeFile(bytes);
    if (text.includes('\0')) {
        throw new UserError('Found a zero byte, so this is not UTF-8 or UTF-16 text. Save the file as UTF-8.', locator(file, text)(text.indexOf('\0')));
    }
    const lines = splitLines(text);
    lines.forEach((line, index) => {
        if (CONFLICT_EDGE.test(line)) {
            const place = { file, line: index + 1, column: 1 };
            throw new UserError('Found a merge conflict. Resolve it, and remove its markers.', place);
        }
        const at = line.search(STRAY_BYTE);
        if (at < 0 || line.trimStart().startsWith('#'))
            return;
        const byte = (line.charCodeAt(at) & 0xff).toString(16).toUpperCase();
        throw new UserError(`Found the byte 0x${byte}, which is not UTF-8; the file seems to be in a legacy code page. Save it as UTF-8.`, { file, line: index + 1, column: at + 1 });
    });
    return lines;
}

;// CONCATENATED MODULE: ./node_modules/unist-util-stringify-position/lib/index.js
/**
 * @typedef {import('unist').Node} Node
 * @typedef {import('unist').Point} Point
 * @typedef {import('unist').Position} Position
 */

/**
 * @typedef NodeLike
 * @property {string} type
 * @property {PositionLike | null | undefined} [position]
 *
 * @typedef PointLike
 * @property {number | null | undefined} [line]
 * @property {number | null | undefined} [column]
 * @property {number | null | undefined} [offset]
 *
 * @typedef PositionLike
 * @property {PointLike | null | undefined} [start]
 * @property {PointLike | null | undefined} [end]
 */

/**
 * Serialize the positional info of a point, position (start and end points),
 * or node.
 *
 * @param {Node | NodeLike | Point | PointLike | Position | PositionLike | null | undefined} [value]
 *   Node, position, or point.
 * @returns {string}
 *   Pretty printed positional info of a node (`string`).
 *
 *   In the format of a range `ls:cs-le:ce` (when given `node` or `position`)
 *   or a point `l:c` (when given `point`), where `l` stands for line, `c` for
 *   column, `s` for `start`, and `e` for end.
 *   An empty string (`''`) is returned if the given value is neither `node`,
 *   `position`, nor `point`.
 */
function stringifyPosition(value) {
  // Nothing.
  if (!value || typeof value !== 'object') {
    return ''
  }

  // Node.
  if ('position' in value || 'type' in value) {
    return position(value.position)
  }

  // Position.
  if ('start' in value || 'end' in value) {
    return position(value)
  }

  // Point.
  if ('line' in value || 'column' in value) {
    return point(value)
  }

  // ?
  return ''
}

/**
 * @param {Point | PointLike | null | undefined} point
 * @returns {string}
 */
function point(point) {
  return index(point && point.line) + ':' + index(point && point.column)
}

/**
 * @param {Position | PositionLike | null | undefined} pos
 * @returns {string}
 */
function position(pos) {
  return point(pos && pos.start) + '-' + point(pos && pos.end)
}

/**
 * @param {number | null | undefined} value
 * @returns {number}
 */
function index(value) {
  return value && typeof value === 'number' ? value : 1
}

;// CONCATENATED MODULE: ./node_modules/vfile-message/lib/index.js
/**
 * @import {Node, Point, Position} from 'unist'
 */

/**
 * @typedef {object & {type: string, position?: Position | undefined}} NodeLike
 *
 * @typedef Options
 *   Configuration.
 * @property {Array<Node> | null | undefined} [ancestors]
 *   Stack of (inclusive) ancestor nodes surrounding the message (optional).
 * @property {Error | null | undefined} [cause]
 *   Original error cause of the message (optional).
 * @property {Point | Position | null | undefined} [place]
 *   Place of message (optional).
 * @property {string | null | undefined} [ruleId]
 *   Category of message (optional, example: `'my-rule'`).
 * @property {string | null | undefined} [source]
 *   Namespace of who sent the message (optional, example: `'my-package'`).
 */



/**
 * Message.
 */
class VFileMessage extends Error {
  /**
   * Create a message for `reason`.
   *
   * > 🪦 **Note**: also has obsolete signatures.
   *
   * @overload
   * @param {string} reason
   *   Reason for message, should use markdown.
   * @param {Options | null | undefined} [options]
   *   Configuration (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @overload
   * @param {string} reason
   *   Reason for message, should use markdown.
   * @param {Node | NodeLike | null | undefined} parent
   *   Node or node-like, used for `ancestors` and `place`.
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @overload
   * @param {string} reason
   *   Reason for message, should use markdown.
   * @param {Point | Position | null | undefined} place
   *   Place of message.
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @overload
   * @param {string} reason
   *   Reason for message, should use markdown.
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @overload
   * @param {Error | VFileMessage} cause
   *   Original error cause of the message.
   * @param {Node | NodeLike | null | undefined} parent
   *   Node or node-like, used for `ancestors` and `place`.
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @overload
   * @param {Error | VFileMessage} cause
   *   Original error cause of the message.
   * @param {Point | Position | null | undefined} place
   *   Place of message.
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @overload
   * @param {Error | VFileMessage} cause
   *   Original error cause of the message.
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (optional).
   * @returns
   *   Instance of `VFileMessage`.
   *
   * @param {Error | VFileMessage | string} causeOrReason
   *   Reason for message, should use markdown.
   * @param {Node | NodeLike | Options | Point | Position | string | null | undefined} [optionsOrParentOrPlace]
   *   Configuration (optional).
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (example:
   *   `'my-package:my-rule'` or `'my-rule'`).
   * @returns
   *   Instance of `VFileMessage`.
   */
  // eslint-disable-next-line complexity
  constructor(causeOrReason, optionsOrParentOrPlace, origin) {
    super()

    if (typeof optionsOrParentOrPlace === 'string') {
      origin = optionsOrParentOrPlace
      optionsOrParentOrPlace = undefined
    }

    /** @type {string} */
    let reason = ''
    /** @type {Options} */
    let options = {}
    let legacyCause = false

    if (optionsOrParentOrPlace) {
      // Point.
      if (
        'line' in optionsOrParentOrPlace &&
        'column' in optionsOrParentOrPlace
      ) {
        options = {place: optionsOrParentOrPlace}
      }
      // Position.
      else if (
        'start' in optionsOrParentOrPlace &&
        'end' in optionsOrParentOrPlace
      ) {
        options = {place: optionsOrParentOrPlace}
      }
      // Node.
      else if ('type' in optionsOrParentOrPlace) {
        options = {
          ancestors: [optionsOrParentOrPlace],
          place: optionsOrParentOrPlace.position
        }
      }
      // Options.
      else {
        options = {...optionsOrParentOrPlace}
      }
    }

    if (typeof causeOrReason === 'string') {
      reason = causeOrReason
    }
    // Error.
    else if (!options.cause && causeOrReason) {
      legacyCause = true
      reason = causeOrReason.message
      options.cause = causeOrReason
    }

    if (!options.ruleId && !options.source && typeof origin === 'string') {
      const index = origin.indexOf(':')

      if (index === -1) {
        options.ruleId = origin
      } else {
        options.source = origin.slice(0, index)
        options.ruleId = origin.slice(index + 1)
      }
    }

    if (!options.place && options.ancestors) {
      const parent = options.ancestors[options.ancestors.length - 1]

      if (parent) {
        options.place = parent.position
      }
    }

    const start =
      options.place && 'start' in options.place
        ? options.place.start
        : options.place

    /**
     * Stack of ancestor nodes surrounding the message.
     *
     * @type {Array<Node> | undefined}
     */
    this.ancestors = options.ancestors || undefined

    /**
     * Original error cause of the message.
     *
     * @type {Error | undefined}
     */
    this.cause = options.cause || undefined

    /**
     * Starting column of message.
     *
     * @type {number | undefined}
     */
    this.column = start ? start.column : undefined

    /**
     * State of problem.
     *
     * * `true` — error, file not usable
     * * `false` — warning, change may be needed
     * * `undefined` — change likely not needed
     *
     * @type {boolean | null | undefined}
     */
    this.fatal = undefined

    /**
     * Path of a file (used throughout the `VFile` ecosystem).
     *
     * @type {string | undefined}
     */
    this.file = ''

    // Field from `Error`.
    /**
     * Reason for message.
     *
     * @type {string}
     */
    this.message = reason

    /**
     * Starting line of error.
     *
     * @type {number | undefined}
     */
    this.line = start ? start.line : undefined

    // Field from `Error`.
    /**
     * Serialized positional info of message.
     *
     * On normal errors, this would be something like `ParseError`, buit in
     * `VFile` messages we use this space to show where an error happened.
     *
     * @type {string}
     */
    this.name = stringifyPosition(options.place) || '1:1'

    /**
     * Place of message.
     *
     * @type {Point | Position | undefined}
     */
    this.place = options.place || undefined

    /**
     * Reason for message, should use markdown.
     *
     * @type {string}
     */
    this.reason = this.message

    /**
     * Category of message (example: `'my-rule'`).
     *
     * @type {string | undefined}
     */
    this.ruleId = options.ruleId || undefined

    /**
     * Namespace of message (example: `'my-package'`).
     *
     * @type {string | undefined}
     */
    this.source = options.source || undefined

    // Field from `Error`.
    /**
     * Stack of message.
     *
     * This is used by normal errors to show where something happened in
     * programming code, irrelevant for `VFile` messages,
     *
     * @type {string}
     */
    this.stack =
      legacyCause && options.cause && typeof options.cause.stack === 'string'
        ? options.cause.stack
        : ''

    // The following fields are “well known”.
    // Not standard.
    // Feel free to add other non-standard fields to your messages.

    /**
     * Specify the source value that’s being reported, which is deemed
     * incorrect.
     *
     * @type {string | undefined}
     */
    this.actual = undefined

    /**
     * Suggest acceptable values that can be used instead of `actual`.
     *
     * @type {Array<string> | undefined}
     */
    this.expected = undefined

    /**
     * Long form description of the message (you should use markdown).
     *
     * @type {string | undefined}
     */
    this.note = undefined

    /**
     * Link to docs for the message.
     *
     * > 👉 **Note**: this must be an absolute URL that can be passed as `x`
     * > to `new URL(x)`.
     *
     * @type {string | undefined}
     */
    this.url = undefined
  }
}

// eslint-disable-next-line unicorn/no-top-level-side-effects -- our own class.
Object.defineProperties(VFileMessage.prototype, {
  file: {configurable: true, enumerable: true, value: '', writable: true},
  name: {configurable: true, enumerable: true, value: '', writable: true},
  reason: {configurable: true, enumerable: true, value: '', writable: true},
  message: {configurable: true, enumerable: true, value: '', writable: true},
  stack: {configurable: true, enumerable: true, value: '', writable: true},
  column: {configurable: true, enumerable: true, writable: true},
  line: {configurable: true, enumerable: true, writable: true},
  ancestors: {configurable: true, enumerable: true, writable: true},
  cause: {configurable: true, enumerable: true, writable: true},
  fatal: {configurable: true, enumerable: true, writable: true},
  place: {configurable: true, enumerable: true, writable: true},
  ruleId: {configurable: true, enumerable: true, writable: true},
  source: {configurable: true, enumerable: true, writable: true}
})

;// CONCATENATED MODULE: external "node:process"
const external_node_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");
;// CONCATENATED MODULE: ./node_modules/vfile/lib/minurl.shared.js
/**
 * Checks if a value has the shape of a WHATWG URL object.
 *
 * Using a symbol or instanceof would not be able to recognize URL objects
 * coming from other implementations (e.g. in Electron), so instead we are
 * checking some well known properties for a lack of a better test.
 *
 * We use `href` and `protocol` as they are the only properties that are
 * easy to retrieve and calculate due to the lazy nature of the getters.
 *
 * We check for auth attribute to distinguish legacy url instance with
 * WHATWG URL instance.
 *
 * @param {unknown} fileUrlOrPath
 *   File path or URL.
 * @returns {fileUrlOrPath is URL}
 *   Whether it’s a URL.
 */
// From: <https://github.com/nodejs/node/blob/6a3403c/lib/internal/url.js#L720>
function isUrl(fileUrlOrPath) {
  return Boolean(
    fileUrlOrPath !== null &&
      typeof fileUrlOrPath === 'object' &&
      'href' in fileUrlOrPath &&
      fileUrlOrPath.href &&
      'protocol' in fileUrlOrPath &&
      fileUrlOrPath.protocol &&
      // @ts-expect-error: indexing is fine.
      fileUrlOrPath.auth === undefined
  )
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./node_modules/vfile/lib/index.js
/**
 * @import {Node, Point, Position} from 'unist'
 * @import {Options as MessageOptions} from 'vfile-message'
 * @import {Compatible, Data, Map, Options, Value} from 'vfile'
 */

/**
 * @typedef {object & {type: string, position?: Position | undefined}} NodeLike
 */






/**
 * Order of setting (least specific to most), we need this because otherwise
 * `{stem: 'a', path: '~/b.js'}` would throw, as a path is needed before a
 * stem can be set.
 */
const order = /** @type {const} */ ([
  'history',
  'path',
  'basename',
  'stem',
  'extname',
  'dirname'
])

class VFile {
  /**
   * Create a new virtual file.
   *
   * `options` is treated as:
   *
   * *   `string` or `Uint8Array` — `{value: options}`
   * *   `URL` — `{path: options}`
   * *   `VFile` — shallow copies its data over to the new file
   * *   `object` — all fields are shallow copied over to the new file
   *
   * Path related fields are set in the following order (least specific to
   * most specific): `history`, `path`, `basename`, `stem`, `extname`,
   * `dirname`.
   *
   * You cannot set `dirname` or `extname` without setting either `history`,
   * `path`, `basename`, or `stem` too.
   *
   * @param {Compatible | null | undefined} [value]
   *   File value.
   * @returns
   *   New instance.
   */
  constructor(value) {
    /** @type {Options | VFile} */
    let options

    if (!value) {
      options = {}
    } else if (isUrl(value)) {
      options = {path: value}
    } else if (typeof value === 'string' || isUint8Array(value)) {
      options = {value}
    } else {
      options = value
    }

    /* eslint-disable no-unused-expressions */

    /**
     * Base of `path` (default: `process.cwd()` or `'/'` in browsers).
     *
     * @type {string}
     */
    // Prevent calling `cwd` (which could be expensive) if it’s not needed;
    // the empty string will be overridden in the next block.
    this.cwd = 'cwd' in options ? '' : external_node_process_namespaceObject.cwd()

    /**
     * Place to store custom info (default: `{}`).
     *
     * It’s OK to store custom data directly on the file but moving it to
     * `data` is recommended.
     *
     * @type {Data}
     */
    this.data = {}

    /**
     * List of file paths the file moved between.
     *
     * The first is the original path and the last is the current path.
     *
     * @type {Array<string>}
     */
    this.history = []

    /**
     * List of messages associated with the file.
     *
     * @type {Array<VFileMessage>}
     */
    this.messages = []

    /**
     * Raw value.
     *
     * @type {Value}
     */
    this.value

    // The below are non-standard, they are “well-known”.
    // As in, used in several tools.
    /**
     * Source map.
     *
     * This type is equivalent to the `RawSourceMap` type from the `source-map`
     * module.
     *
     * @type {Map | null | undefined}
     */
    this.map

    /**
     * Custom, non-string, compiled, representation.
     *
     * This is used by unified to store non-string results.
     * One example is when turning markdown into React nodes.
     *
     * @type {unknown}
     */
    this.result

    /**
     * Whether a file was saved to disk.
     *
     * This is used by vfile reporters.
     *
     * @type {boolean}
     */
    this.stored
    /* eslint-enable no-unused-expressions */

    // Set path related properties in the correct order.
    let index = -1

    while (++index < order.length) {
      const field = order[index]

      // Note: we specifically use `in` instead of `hasOwnProperty` to accept
      // `vfile`s too.
      if (
        field in options &&
        options[field] !== undefined &&
        options[field] !== null
      ) {
        // @ts-expect-error: TS doesn’t understand basic reality.
        this[field] = field === 'history' ? [...options[field]] : options[field]
      }
    }

    /** @type {string} */
    let field

    // Set non-path related properties.
    for (field in options) {
      // @ts-expect-error: fine to set other things.
      if (!order.includes(field)) {
        // @ts-expect-error: fine to set other things.
        this[field] = options[field]
      }
    }
  }

  /**
   * Get the basename (including extname) (example: `'index.min.js'`).
   *
   * @returns {string | undefined}
   *   Basename.
   */
  get basename() {
    return typeof this.path === 'string'
      ? external_node_path_namespaceObject.basename(this.path)
      : undefined
  }

  /**
   * Set basename (including extname) (`'index.min.js'`).
   *
   * Cannot contain path separators (`'/'` on unix, macOS, and browsers, `'\'`
   * on windows).
   * Cannot be nullified (use `file.path = file.dirname` instead).
   *
   * @param {string} basename
   *   Basename.
   * @returns {undefined}
   *   Nothing.
   */
  set basename(basename) {
    assertNonEmpty(basename, 'basename')
    assertPart(basename, 'basename')
    this.path = external_node_path_namespaceObject.join(this.dirname || '', basename)
  }

  /**
   * Get the parent path (example: `'~'`).
   *
   * @returns {string | undefined}
   *   Dirname.
   */
  get dirname() {
    return typeof this.path === 'string'
      ? external_node_path_namespaceObject.dirname(this.path)
      : undefined
  }

  /**
   * Set the parent path (example: `'~'`).
   *
   * Cannot be set if there’s no `path` yet.
   *
   * @param {string | undefined} dirname
   *   Dirname.
   * @returns {undefined}
   *   Nothing.
   */
  set dirname(dirname) {
    assertPath(this.basename, 'dirname')
    this.path = external_node_path_namespaceObject.join(dirname || '', this.basename)
  }

  /**
   * Get the extname (including dot) (example: `'.js'`).
   *
   * @returns {string | undefined}
   *   Extname.
   */
  get extname() {
    return typeof this.path === 'string'
      ? external_node_path_namespaceObject.extname(this.path)
      : undefined
  }

  /**
   * Set the extname (including dot) (example: `'.js'`).
   *
   * Cannot contain path separators (`'/'` on unix, macOS, and browsers, `'\'`
   * on windows).
   * Cannot be set if there’s no `path` yet.
   *
   * @param {string | undefined} extname
   *   Extname.
   * @returns {undefined}
   *   Nothing.
   */
  set extname(extname) {
    assertPart(extname, 'extname')
    assertPath(this.dirname, 'extname')

    if (extname) {
      if (extname.codePointAt(0) !== 46 /* `.` */) {
        throw new Error('`extname` must start with `.`')
      }

      if (extname.includes('.', 1)) {
        throw new Error('`extname` cannot contain multiple dots')
      }
    }

    this.path = external_node_path_namespaceObject.join(this.dirname, this.stem + (extname || ''))
  }

  /**
   * Get the full path (example: `'~/index.min.js'`).
   *
   * @returns {string}
   *   Path.
   */
  get path() {
    return this.history[this.history.length - 1]
  }

  /**
   * Set the full path (example: `'~/index.min.js'`).
   *
   * Cannot be nullified.
   * You can set a file URL (a `URL` object with a `file:` protocol) which will
   * be turned into a path with `url.fileURLToPath`.
   *
   * @param {URL | string} path
   *   Path.
   * @returns {undefined}
   *   Nothing.
   */
  set path(path) {
    if (isUrl(path)) {
      path = (0,external_node_url_namespaceObject.fileURLToPath)(path)
    }

    assertNonEmpty(path, 'path')

    if (this.path !== path) {
      this.history.push(path)
    }
  }

  /**
   * Get the stem (basename w/o extname) (example: `'index.min'`).
   *
   * @returns {string | undefined}
   *   Stem.
   */
  get stem() {
    return typeof this.path === 'string'
      ? external_node_path_namespaceObject.basename(this.path, this.extname)
      : undefined
  }

  /**
   * Set the stem (basename w/o extname) (example: `'index.min'`).
   *
   * Cannot contain path separators (`'/'` on unix, macOS, and browsers, `'\'`
   * on windows).
   * Cannot be nullified (use `file.path = file.dirname` instead).
   *
   * @param {string} stem
   *   Stem.
   * @returns {undefined}
   *   Nothing.
   */
  set stem(stem) {
    assertNonEmpty(stem, 'stem')
    assertPart(stem, 'stem')
    this.path = external_node_path_namespaceObject.join(this.dirname || '', stem + (this.extname || ''))
  }

  // Normal prototypal methods.
  /**
   * Create a fatal message for `reason` associated with the file.
   *
   * The `fatal` field of the message is set to `true` (error; file not usable)
   * and the `file` field is set to the current file path.
   * The message is added to the `messages` field on `file`.
   *
   * > 🪦 **Note**: also has obsolete signatures.
   *
   * @overload
   * @param {string} reason
   * @param {MessageOptions | null | undefined} [options]
   * @returns {never}
   *
   * @overload
   * @param {string} reason
   * @param {Node | NodeLike | null | undefined} parent
   * @param {string | null | undefined} [origin]
   * @returns {never}
   *
   * @overload
   * @param {string} reason
   * @param {Point | Position | null | undefined} place
   * @param {string | null | undefined} [origin]
   * @returns {never}
   *
   * @overload
   * @param {string} reason
   * @param {string | null | undefined} [origin]
   * @returns {never}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {Node | NodeLike | null | undefined} parent
   * @param {string | null | undefined} [origin]
   * @returns {never}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {Point | Position | null | undefined} place
   * @param {string | null | undefined} [origin]
   * @returns {never}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {string | null | undefined} [origin]
   * @returns {never}
   *
   * @param {Error | VFileMessage | string} causeOrReason
   *   Reason for message, should use markdown.
   * @param {Node | NodeLike | MessageOptions | Point | Position | string | null | undefined} [optionsOrParentOrPlace]
   *   Configuration (optional).
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (example:
   *   `'my-package:my-rule'` or `'my-rule'`).
   * @returns {never}
   *   Never.
   * @throws {VFileMessage}
   *   Message.
   */
  fail(causeOrReason, optionsOrParentOrPlace, origin) {
    // @ts-expect-error: the overloads are fine.
    const message = this.message(causeOrReason, optionsOrParentOrPlace, origin)

    message.fatal = true

    throw message
  }

  /**
   * Create an info message for `reason` associated with the file.
   *
   * The `fatal` field of the message is set to `undefined` (info; change
   * likely not needed) and the `file` field is set to the current file path.
   * The message is added to the `messages` field on `file`.
   *
   * > 🪦 **Note**: also has obsolete signatures.
   *
   * @overload
   * @param {string} reason
   * @param {MessageOptions | null | undefined} [options]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {string} reason
   * @param {Node | NodeLike | null | undefined} parent
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {string} reason
   * @param {Point | Position | null | undefined} place
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {string} reason
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {Node | NodeLike | null | undefined} parent
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {Point | Position | null | undefined} place
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @param {Error | VFileMessage | string} causeOrReason
   *   Reason for message, should use markdown.
   * @param {Node | NodeLike | MessageOptions | Point | Position | string | null | undefined} [optionsOrParentOrPlace]
   *   Configuration (optional).
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (example:
   *   `'my-package:my-rule'` or `'my-rule'`).
   * @returns {VFileMessage}
   *   Message.
   */
  info(causeOrReason, optionsOrParentOrPlace, origin) {
    // @ts-expect-error: the overloads are fine.
    const message = this.message(causeOrReason, optionsOrParentOrPlace, origin)

    message.fatal = undefined

    return message
  }

  /**
   * Create a message for `reason` associated with the file.
   *
   * The `fatal` field of the message is set to `false` (warning; change may be
   * needed) and the `file` field is set to the current file path.
   * The message is added to the `messages` field on `file`.
   *
   * > 🪦 **Note**: also has obsolete signatures.
   *
   * @overload
   * @param {string} reason
   * @param {MessageOptions | null | undefined} [options]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {string} reason
   * @param {Node | NodeLike | null | undefined} parent
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {string} reason
   * @param {Point | Position | null | undefined} place
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {string} reason
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {Node | NodeLike | null | undefined} parent
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {Point | Position | null | undefined} place
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @overload
   * @param {Error | VFileMessage} cause
   * @param {string | null | undefined} [origin]
   * @returns {VFileMessage}
   *
   * @param {Error | VFileMessage | string} causeOrReason
   *   Reason for message, should use markdown.
   * @param {Node | NodeLike | MessageOptions | Point | Position | string | null | undefined} [optionsOrParentOrPlace]
   *   Configuration (optional).
   * @param {string | null | undefined} [origin]
   *   Place in code where the message originates (example:
   *   `'my-package:my-rule'` or `'my-rule'`).
   * @returns {VFileMessage}
   *   Message.
   */
  message(causeOrReason, optionsOrParentOrPlace, origin) {
    const message = new VFileMessage(
      // @ts-expect-error: the overloads are fine.
      causeOrReason,
      optionsOrParentOrPlace,
      origin
    )

    if (this.path) {
      message.name = this.path + ':' + message.name
      message.file = this.path
    }

    message.fatal = false

    this.messages.push(message)

    return message
  }

  /**
   * Serialize the file.
   *
   * > **Note**: which encodings are supported depends on the engine.
   * > For info on Node.js, see:
   * > <https://nodejs.org/api/util.html#whatwg-supported-encodings>.
   *
   * @param {string | null | undefined} [encoding='utf8']
   *   Character encoding to understand `value` as when it’s a `Uint8Array`
   *   (default: `'utf-8'`).
   * @returns {string}
   *   Serialized file.
   */
  toString(encoding) {
    if (this.value === undefined) {
      return ''
    }

    if (typeof this.value === 'string') {
      return this.value
    }

    const decoder = new TextDecoder(encoding || undefined)
    return decoder.decode(this.value)
  }
}

/**
 * Assert that `part` is not a path (as in, does not contain `path.sep`).
 *
 * @param {string | null | undefined} part
 *   File path part.
 * @param {string} name
 *   Part name.
 * @returns {undefined}
 *   Nothing.
 */
function assertPart(part, name) {
  if (part && part.includes(external_node_path_namespaceObject.sep)) {
    throw new Error(
      '`' + name + '` cannot be a path: did not expect `' + external_node_path_namespaceObject.sep + '`'
    )
  }
}

/**
 * Assert that `part` is not empty.
 *
 * @param {string | undefined} part
 *   Thing.
 * @param {string} name
 *   Part name.
 * @returns {asserts part is string}
 *   Nothing.
 */
function assertNonEmpty(part, name) {
  if (!part) {
    throw new Error('`' + name + '` cannot be empty')
  }
}

/**
 * Assert `path` exists.
 *
 * @param {string | undefined} path
 *   Path.
 * @param {string} name
 *   Dependency name.
 * @returns {asserts path is string}
 *   Nothing.
 */
function assertPath(path, name) {
  if (!path) {
    throw new Error('Setting `' + name + '` requires `path` to be set too')
  }
}

/**
 * Assert `value` is an `Uint8Array`.
 *
 * @param {unknown} value
 *   thing.
 * @returns {value is Uint8Array}
 *   Whether `value` is an `Uint8Array`.
 */
function isUint8Array(value) {
  return Boolean(
    value &&
      typeof value === 'object' &&
      'byteLength' in value &&
      'byteOffset' in value
  )
}

;// CONCATENATED MODULE: ./.cache/compiled/options/doubts.js

// Patterns that are valid, and most likely match nothing. Each doubt names the spelling that works.
/** A backslash after a name, unless it protects a space or a sign other than `*`. */
const WINDOWS_SEPARATOR = /(?<=[\p{L}\d*.])\\(?=[\p{L}\d_*.]|$)/gu;
const OUTSIDE_CLASSES = /\\.|\[[^\]]{0,99}\]/g;
/** The patterns in what was written as a list: `a,b`, `a|b` or `*.{js,ts}`. */
function listedIn(pattern) {
    const [, before = '', choices, after = ''] = /^([^{|]*)\{([^{}]*,[^{}]*)\}([^|]*)$/.exec(pattern) ?? [];
    const parts = choices?.split(',').map((choice) => before + choice.trim() + after);
    return (parts ?? pattern.split(/[,|]/)).map((part) => part.trim()).filter(Boolean);
}
/** For the wildcard of `-I` or `-P`. `seesPaths` if it is also tried on the paths of folders. */
function doubtAboutWildcard(wildcard, seesPaths) {
    const hasComma = wildcard.replace(OUTSIDE_CLASSES, '').includes(',');
    const parts = (hasComma ? listedIn(wildcard) : wildcard.split('|')).map((part) => part.replace(WINDOWS_SEPARATOR, '/'));
    const path = seesPaths ? undefined : parts.find((part) => /\/./.test(part));
    if (path !== undefined) {
        const names = parts.map((part) => part.replace(/(?:\/\*+)+$/, '/').replace(/^.*\/(?=.)/, ''));
        return `${quoted(wildcard)} matches nothing, because it is tried on names, not paths. Write ${quoted(names.join('|'))} for that name at any depth. To hide one path, put ${quoted(path)} in \`.treeignore\`.`;
    }
    return hasComma
        ? `${quoted(wildcard)} is one name with a comma in it. For several, write ${quoted(parts.join('|'))}; for a comma, \`\\,\`.`
        : undefined;
}
/** For a pattern of `.treeignore` or `--keep`. */
function doubtAboutPattern(pattern) {
    const slashed = pattern.replace(WINDOWS_SEPARATOR, '/');
    if (slashed !== pattern)
        return `In ${quoted(pattern)}, the backslash is an escape. Between folders, write a slash on every system: ${quoted(slashed)}.`;
    const [sign] = /[,|]/.exec(pattern.replace(OUTSIDE_CLASSES, '')) ?? [];
    if (sign === undefined)
        return undefined;
    return `${quoted(pattern)} is one pattern, with a ${quoted(sign)} in a name. Give each on its own: ${listedIn(pattern).map(quoted).join(', ')}; or write ${quoted(`\\${sign}`)} for that character.`;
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
function doubtAbout({ spec: { flags }, value }, { matchDirs }) {
    if (flags.includes('--exclude'))
        return doubtAboutWildcard(value, false);
    if (flags.includes('--include'))
        return doubtAboutWildcard(value, matchDirs);
    return flags.includes('--keep') ? doubtAboutPattern(value) : undefined;
}
/**
 * An error for each tag that cannot work where it is used, and a warning for each that likely
 * matches nothing. `treekeeper tree` gets no warnings, since tree(1) gives none.
 */
function misplacedTags(tags, use, options) {
    return tags.flatMap((tag) => {
        const scope = scopeOf(tag);
        const reason = tag.negated ? undefined : refusal(scope, use, options);
        const doubt = use === 'tree' ? undefined : doubtAbout(tag, options);
        if (doubt !== undefined)
            return { severity: 'warning', message: doubt, place: tag.place };
        if (reason === undefined)
            return [];
        const written = scope === tag.spec.scope ? tag.flag : `${tag.flag}=${tag.value}`;
        return {
            severity: 'error',
            message: `${quoted(written)} ${reason}. Remove it here.`,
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

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(298);
;// CONCATENATED MODULE: ./.cache/compiled/repository/rules.js






function globstarsIn(pattern) {
    return pattern.split(/\*{2,}\//).length - 1;
}
/** Returns the pattern, unless matching it could stall a run. */
function refuseCostlyPattern(pattern) {
    if (pattern.length > limits.patternLength) {
        throw new UserError(`This pattern has ${pattern.length} characters; the limit is ${limits.patternLength}. Shorten it.`);
    }
    if (globstarsIn(pattern) > limits.globstars) {
        throw new UserError(`${quoted(pattern)} has more than ${limits.globstars} \`**/\`, which is the limit. Remove some.`);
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
            throw new UserError(`${quoted(path)} is more than ${limits.depthForGlobstars} folders deep, which is the limit for a pattern with as many \`**/\` as ${quoted(backtracks)}. Simplify that, or set \`--level\`.`);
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

;// CONCATENATED MODULE: ./.cache/compiled/repository/gitignore.js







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
    throw new UserError(`These wildcards have ${length} characters in all; the limit is ${limits.wildcardCharacters}. Join some, or use plain paths.`, place);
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
            throw new UserError(`Found a space before ${quoted(line.trim())}, expected a tab before a comment, or nothing before a pattern.`, place);
        }
        if (described.length >= limits.patterns || line.length > limits.patternLength) {
            throw new UserError(`The limit is ${limits.patterns} patterns of ${limits.patternLength} characters. Split or shorten them.`, place);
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
        return new UserError('A comment must stand on a line of its own. Move it there.', place);
    if (found === '"')
        return new UserError('This quote is never closed. Add a " after the value.', place);
    const wanted = {
        bracket: `a list: \`${name} = ["…"]\``,
        value: 'a value in double quotes, or `]`',
        comma: '`,` or `]`',
        nothing: 'the end of the line after `]`',
    };
    return new UserError(`Found ${quoted(found)}, expected ${wanted[expected]}.`, place);
}
/** Reads the list that starts at `column` of line `first`, and says at which line to go on. */
function syntax_readList(lines, first, column, name, problems) {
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
            : `The list of ${quoted(name.text)} is never closed. Add \`]\` after its last value.`;
        // What follows an unclosed list was not meant to be in it, so its errors would mislead.
        problems.splice(known + 1);
        problems.splice(known, 0, { severity: 'error', message, place: name.place });
    }
    return { values, next: index };
}
/** What else a line that the format calls a pattern may have been meant as. */
function syntax_doubtAbout(line) {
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
            const { values, next } = syntax_readList(lines, index, head.length, name, problems);
            statements.assignments.push({ name, values });
            index = next;
            continue;
        }
        if (/^\s*[\w.-]+\s*=\s*\[\s*("|$)/.test(line)) {
            const message = `Found ${quoted(line.split('=', 1).join().trim())} before \`=\`, expected a name of letters, digits and underscores, such as \`tree_docs\`.`;
            problems.push({ severity: 'error', message, place });
        }
        else if (!isSkipped(line)) {
            statements.patterns.push({ text: trimPattern(line), place });
            const doubt = syntax_doubtAbout(line);
            if (doubt)
                problems.push({
                    severity: 'warning',
                    message: `${quoted(line.trim())} is read as a pattern. ${doubt}`,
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
    return items.flatMap(({ text, place }) => {
        const pattern = attempt(problems, place, () => refuseCostlyPattern(trimPattern(text)));
        const message = pattern && doubtAboutPattern(pattern);
        if (message)
            problems.push({ severity: 'warning', message, place });
        return pattern ?? [];
    });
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
            const message = `Unknown name ${quoted(text)}, expected \`tags\` or a profile, which starts with \`tree\`.${nearMiss(name, ['tags'], 2) || ` Did you mean ${quoted(`tree_${name}`)}?`}`;
            problems.push({ severity: 'error', message, place });
            continue;
        }
        if (assigned.has(name)) {
            const message = `${quoted(name)} is also assigned on line ${assigned.get(name) ?? 0}; only this last list counts. Merge the two.`;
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
        throw new UserError(`The profile ${quoted(name)} needs a .treeignore, and there is none at or above the tree's root. Create one with ${quoted(`${variable} = []`)}.`);
    }
    const { profiles, file } = treeignore;
    const profile = profiles.get(`tree_${lower}`) ?? profiles.get(lower);
    if (profile)
        return profile;
    const known = [...profiles.keys()].map((key) => key.replace(/^tree_/, ''));
    const defined = known.length > 0 ? known.map(quoted).join(', ') : 'none';
    throw new UserError(`Unknown profile ${quoted(name)}; ${file} defines ${defined}.${nearMiss(lower.replace(/^tree_/, ''), known)}`);
}

;// CONCATENATED MODULE: ./.cache/compiled/config/settings.js















const TREEIGNORE = '.treeignore';
/** How a marker in the folder `from` names `folder`. */
function markerPath(from, folder) {
    const relative = relativePath(from, folder);
    return leadsOut(relative) ? `/${folder}` : relative ? `./${relative}` : '.';
}
/** Turns requests into selections, reading each settings file of a repository once. */
class Settings {
    repository;
    /** What is wrong in those files, and with the tags of requests. */
    problems = [];
    filesRead = [];
    isGitignored;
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
        throw new UserError(`${quoted(path)} is not a file, seen from ${quoted(folder || '.')}. Create it or correct the path.`, place);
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
    /** Where a root is looked for first. Without git, a `.treeignore` may yet choose the disk. */
    sourceFor(tags) {
        const { repository } = this;
        return (unlessRefused(() => repository.treeSource(applyTags(DEFAULTS, tags)).source) ??
            repository.documents);
    }
    /** For a PATH that names nothing any more, the folder that history shows it became. */
    movedRoot({ from, path, tags }) {
        const { documents, history } = this.repository;
        const source = this.sourceFor(tags);
        if (path === undefined || resolveInside(source, from, path))
            return undefined;
        const former = external_node_path_namespaceObject.posix.resolve('/', from, path).slice(1);
        const isOnDisk = entriesIn(documents, former).length > 0;
        const entry = isOnDisk ? undefined : trace(history, source, former)?.entry;
        return entry?.kind === 'folder' ? { former, folder: entry.path } : undefined;
    }
    hasProfile(from, name) {
        return unlessRefused(() => findProfile(this.nearestTreeignore(from), name)) !== undefined;
    }
    findRoot({ from, path, tags }) {
        const { documents } = this.repository;
        const wanted = path ?? `/${this.defaultRoot(from)}`;
        // The root decides which .treeignore applies, and that may choose the source, so any source may hold it.
        const root = resolveInside(this.sourceFor(tags), from, wanted) ?? resolveInside(documents, from, wanted);
        if (root?.kind === 'folder')
            return root;
        if (root)
            throw new UserError(`${quoted(wanted)} is a file, expected a folder. Name the folder that holds it.`);
        const near = (documents.list(from) ?? [])
            .filter(({ kind }) => kind === 'folder')
            .map(({ name }) => `./${name}`);
        throw new UserError(`There is no folder ${quoted(wanted)}, seen from ${quoted(from || '.')}. A path that starts with / is from the repository root.${nearMiss(wanted, near, 2)}`);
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
        repository.expectTree?.(options);
        const { source, origin } = repository.treeSource(options);
        if (resolveInside(source, '', root.path)?.kind !== 'folder') {
            throw new UserError(`Git tracks no file in ${quoted(root.path)}. Run \`git add\` on its files, or set \`--untracked\` or \`--source=disk\`.`);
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

;// CONCATENATED MODULE: ./.cache/compiled/markdown/conflict.js

/** Git's markers are seven long, unless `conflict-marker-size` says more. */
const CONFLICT_START = /^(<{7,})(?: |$)/m;
/**
 * The two versions in text that holds git's conflict markers; nothing if it holds none.
 * `base` is what their common ancestor had, which the diff3 style shows.
 */
function readConflict(text) {
    const size = text.includes('<<<<<<<') ? CONFLICT_START.exec(text)?.[1]?.length : undefined;
    if (size === undefined)
        return undefined;
    const is = (sign, line) => line.split(' ', 1)[0] === sign.repeat(size);
    const [ours, theirs, base] = [[], [], []];
    let hasBase = false;
    let section = 'both';
    let conflicts = 0;
    for (const line of linesOf(text)) {
        if (section === 'both' && is('<', line))
            section = 'ours';
        else if (section === 'ours' && is('|', line))
            [section, hasBase] = ['base', true];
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
            if (section === 'both' || section === 'base')
                base.push(line);
        }
    }
    return section === 'both' && conflicts > 0
        ? { sides: [textOf(ours), textOf(theirs)], base: hasBase ? textOf(base) : undefined }
        : undefined;
}
function conflictSides(text) {
    return readConflict(text)?.sides;
}
function conflictBase(text) {
    return readConflict(text)?.base;
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/fences.js

const OPENING_FENCE = /^( {0,3})(?:(`{3,})([^`]*)|(~{3,})(.*))$/s;
function openingFence(line) {
    const [found, indent = '', ticks, tickInfo, tildes = '', tildeInfo = ''] = OPENING_FENCE.exec(line) ?? [];
    return found === undefined
        ? undefined
        : { indent, marks: ticks ?? tildes, info: tickInfo ?? tildeInfo };
}
function closesFence(line, { marks }) {
    return line.includes(marks) && /^ {0,3}(?:`+|~+)\s*$/.test(line);
}
/** The fence that is open after `line`, given the one that was open before it. */
function fenceAfter(line, open) {
    if (!open)
        return openingFence(line);
    return closesFence(line, open) ? undefined : open;
}
function longestRun(text, character) {
    let longest = 0;
    if (!text.includes(character))
        return longest;
    for (const [run] of text.matchAll(character === '`' ? /`+/g : /~+/g))
        longest = Math.max(longest, run.length);
    return longest;
}
/** A fence that no line can close. It is as long as Prettier would make it. */
function fenceFor(text, character = '`') {
    return character.repeat(Math.max(3, longestRun(text, character) + 1));
}
function fenced(text, { indent, marks, info }) {
    const indented = indent ? textOf(linesOf(text).map((line) => line && indent + line)) : text;
    return `${indent}${marks}${info}\n${indented}${indent}${marks}\n`;
}
/** `fence`, made as long as `text` needs. */
function fitted(fence, text) {
    return { ...fence, marks: fenceFor(text, fence.marks.startsWith('~') ? '~' : '`') };
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/containers.js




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
/** New text as the file holds it: a line break and the container's prefix before each line, and `last` at the end. */
function placed(newText, prefix, lineBreak, last) {
    if (prefix + lineBreak + last === '\n\n')
        return `\n${newText}`;
    return (linesOf(newText)
        .map((line) => lineBreak + withPrefix(prefix, line))
        .join('') + last);
}
/** Like `placed`, but a line that was there before keeps its own prefix and line break. */
function placedKeeping(newText, old, prefix, lineBreak) {
    const unprefixed = prefixRemover(prefix);
    const kept = groupBy([...old.matchAll(/(?:\r\n|\n|\r)([^\r\n]*)/g)].reverse(), ([, line = '']) => unprefixed(line));
    return linesOf(newText)
        .map((line) => kept.get(line)?.pop()?.[0] ?? lineBreak + withPrefix(prefix, line))
        .join('');
}
/** The lines after the one that ends at `from`, up to the end of a fence that is the next thing there. */
function fenceBelow(text, from, prefix) {
    const unprefixed = prefixRemover(prefix);
    const lines = [];
    let open;
    for (let end = from; end < text.length;) {
        const start = nextLineStart(text, end);
        end = lines_lineEnd(text, start);
        const line = text.slice(start, end);
        lines.push(line);
        if (isBlank(unprefixed(line)))
            continue;
        const next = fenceAfter(unprefixed(line), open);
        if (!line.startsWith(prefix) || !(open ?? next))
            return undefined;
        if (!next)
            return { lines, end };
        open = next;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/markers.js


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

;// CONCATENATED MODULE: ./.cache/compiled/markdown/contexts.js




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
// `<!-->` and `<!--->` are whole comments, so only their end is an edge.
const VERBATIM_EDGE = new RegExp(`<!--(?!-?>)|-->|${VERBATIM_TAG.source}`, 'gi');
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
function contextFinder(root, text, isMdx) {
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

;// CONCATENATED MODULE: ./.cache/compiled/markdown/near-markers.js




// A word processor turns two hyphens into a dash.
const near_markers_COMMENT = /(?:<!?[-–—]{1,3}|\{\/\*) {0,9}((?:[/\\]|end[ _:-]?)? ?tree[^\r\n<>]{0,200}?) {0,9}(?:[-–—]{1,3}>|\*\/\})(?=[ \t]{0,99}$)/gim;
const CLOSER = /^(?:(?:[/\\]|end[ _:-]?) ?tree(?:keeper)?(?::\w+)?|tree(?:keeper)?[ _:-]?(?:end|stop))$/i;
/** The opener of another generator, to which an `end tree` belongs. */
const FOREIGN_OPENER = /(?:<!--|\/\*) {0,9}(?:(?:begin|start)[ _:-]?tree|tree[ _:-]?(?:begin|start))/i;
const USUAL_FOLDERS = /^(?:src|lib|apps?|docs|tests?|packages)$/;
const near_markers_LONGEST_NAME = 40;
function findNearMarkers(text) {
    return [...text.matchAll(near_markers_COMMENT)].flatMap(({ 0: comment, 1: inner = '', index: offset }) => CONTAINER.test(text.slice(lines_lineStart(text, offset), offset).slice(0, limits.markerLength))
        ? { offset, lineEnd: lines_lineEnd(text, offset), mdx: comment.startsWith('{'), comment, inner }
        : []);
}
/** Each word that one slip of the hand would turn into `word`. */
function correctionsOf(word) {
    const letters = ['', ...'abcdefghijklmnopqrstuvwxyz-_'.split('')];
    return Array.from({ length: word.length + 1 }, (_, at) => {
        const [head, here, tail] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
        return [
            head + tail.charAt(0) + here + tail.slice(1),
            head + here.toUpperCase() + tail,
            ...letters.flatMap((letter) => [head + letter + tail, head + letter + here + tail]),
        ];
    }).flat();
}
/** The PATH that the first word of an opener was most likely meant as. */
function meantPath(word, isFolder) {
    if (/^\.(?!\.\.)|[\\/]/.test(word) && !word.includes('://'))
        return word.replaceAll('\\', '/');
    const spellings = word.length > 2 && word.length < near_markers_LONGEST_NAME ? correctionsOf(word) : [];
    const folder = [word, word.toLowerCase(), ...spellings].find(isFolder);
    if (folder !== undefined)
        return `./${folder}`;
    return USUAL_FOLDERS.test(word) ? `/${word}` : undefined;
}
function meantTag(word) {
    if (/^--?[a-z]/i.test(word))
        return word;
    if (/^(?:(?:level|depth|L)=)?\d{1,2}$/.test(word))
        return `--level=${word.replace(/.*=/, '')}`;
    return /^[a-z][\w-]+=/i.test(word) ? `--${word}` : undefined;
}
function meantMarker({ comment, inner, mdx }, text, isFolder) {
    if (CLOSER.test(inner))
        return FOREIGN_OPENER.test(text) ? undefined : closerFor({ mdx });
    const [, profile = '', rest] = /^tree(?:keeper)?(:\w+)?((?:\s|\.?\/|--).*|)$/i.exec(inner) ?? [];
    if (rest === undefined || FOREIGN_OPENER.test(comment))
        return undefined;
    const words = rest.split(/\s+/).filter(Boolean);
    // The words from the first tag on are right as they are.
    const firstTag = words.findIndex((word) => word.startsWith('-'));
    const meant = words.map((word, at) => {
        if (firstTag >= 0 && at > firstTag)
            return word;
        return meantTag(word) ?? (at === 0 ? meantPath(word, isFolder) : undefined);
    });
    if (meant.includes(undefined))
        return undefined;
    return [mdx ? '{/*' : '<!--', `tree${profile}`, ...meant, mdx ? '*/}' : '-->'].join(' ');
}
/** The warning for a comment that is no marker, if it was likely meant as one. */
function doubtAboutComment(near, text, isFolder) {
    const meant = meantMarker(near, text, isFolder);
    if (meant === undefined || meant === near.comment)
        return undefined;
    return `${quoted(near.comment)} is not a marker, so it does nothing. Did you mean ${quoted(meant)}?`;
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/find-blocks.js








function flawOf(marker, { insideHtml, prefix }, text) {
    const { closes, mdx, words, terminated, lineStart, offset } = marker;
    // In raw HTML, a `>` or a bullet is text like any other.
    const alone = marker.alone && (!insideHtml || isBlank(prefixRemover(prefix)(text.slice(lineStart, offset))));
    if (!terminated)
        return `This marker does not end on its line, or within ${limits.markerLength} characters. End it with ${quoted(mdx ? '*/}' : '-->')}.`;
    if (!alone)
        return 'Found other text on the line of this marker. Put the marker on a line of its own.';
    if (closes && words.trim() !== '')
        return `Found ${quoted(words.trim())} in a closer, expected ${quoted(closerFor(marker))}. Paths and tags go in the opener.`;
    return undefined;
}
/** A closer may repeat its opener's profile. Any other there is a slip, for it changes nothing. */
function doubtAboutPair(opener, closer) {
    const nameIn = ({ profile }) => profile?.toLowerCase().replace(/^tree_/, '');
    if (!closer.profile || nameIn(closer) === nameIn(opener))
        return undefined;
    return `This closer names the profile ${quoted(closer.profile)}, and its opener ${opener.profile ? quoted(opener.profile) : 'none'}. Only the opener's counts: correct that, or write ${quoted(closerFor(closer))}.`;
}
/** Pairs the markers of a document. Each closer belongs to the nearest opener before it. `isFolder` knows the folders beside it. */
function findBlocks(root, { text, isMdx, candidates, nearMarkers, placeAt }, isFolder, problems) {
    const contextOf = contextFinder(root, text, isMdx);
    const blocks = [];
    /** The last opener that has no closer yet; without `block` if it is broken. */
    let open;
    /** The last comment since a closer that starts like an opener, and is none. */
    let passedOver;
    const fail = (marker, message) => {
        problems.push({ severity: 'error', message, place: placeAt(marker.offset) });
    };
    const warn = ({ offset }, message) => {
        if (message)
            problems.push({ severity: 'warning', message, place: placeAt(offset) });
    };
    function onOpener(opener, context, isSound) {
        if (open?.block)
            blocks.push(open.block);
        open = { block: isSound ? { ...context, opener } : undefined };
        if (blocks.length < limits.blocksInFile)
            return;
        throw new UserError(`A file may hold ${limits.blocksInFile} blocks, and this is one more. Split the file.`, placeAt(opener.offset));
    }
    function onCloser(closer, isSound) {
        if (isSound && open?.block) {
            blocks.push({ ...open.block, closer });
            warn(closer, doubtAboutPair(open.block.opener, closer));
        }
        if (isSound && !open) {
            const hint = passedOver
                ? ` The comment on line ${placeAt(passedOver.offset).line} is not one, because ${quoted(passedOver.words.trim())} names no folder there; write a path as \`./name\`.`
                : '';
            fail(closer, `Found a closer with no opener before it. Add one, such as \`<!-- tree -->\`, or remove the closer.${hint}`);
        }
        open = passedOver = undefined;
    }
    const meant = new Set();
    for (const marker of candidates) {
        const context = contextOf(marker);
        if (!context)
            continue;
        if (!marker.closes && !isMeant(marker, isFolder)) {
            passedOver = marker;
            continue;
        }
        meant.add(marker.offset);
        const flaw = flawOf(marker, context, text);
        if (flaw !== undefined)
            fail(marker, flaw);
        if (marker.closes)
            onCloser(marker, flaw === undefined);
        else
            onOpener(marker, context, flaw === undefined);
    }
    // Like an MDX comment, one with a broken end is no HTML, and counts anywhere outside code.
    const others = nearMarkers.filter(({ offset }) => !meant.has(offset) && contextOf({ offset, mdx: true }));
    for (const near of others.slice(0, limits.blocksInFile))
        warn(near, doubtAboutComment(near, text, isFolder));
    return open?.block ? [...blocks, open.block] : blocks;
}

;// CONCATENATED MODULE: ./node_modules/mdast-util-to-string/lib/index.js
/**
 * @typedef {import('mdast').Nodes} Nodes
 *
 * @typedef Options
 *   Configuration (optional).
 * @property {boolean | null | undefined} [includeImageAlt=true]
 *   Whether to use `alt` for `image`s (default: `true`).
 * @property {boolean | null | undefined} [includeHtml=true]
 *   Whether to use `value` of HTML (default: `true`).
 */

/** @type {Options} */
const emptyOptions = {}

/**
 * Get the text content of a node or list of nodes.
 *
 * Prefers the node’s plain-text fields, otherwise serializes its children,
 * and if the given value is an array, serialize the nodes in it.
 *
 * @param {unknown} [value]
 *   Thing to serialize, typically `Node`.
 * @param {Options | null | undefined} [options]
 *   Configuration (optional).
 * @returns {string}
 *   Serialized `value`.
 */
function lib_toString(value, options) {
  const settings = options || emptyOptions
  const includeImageAlt =
    typeof settings.includeImageAlt === 'boolean'
      ? settings.includeImageAlt
      : true
  const includeHtml =
    typeof settings.includeHtml === 'boolean' ? settings.includeHtml : true

  return one(value, includeImageAlt, includeHtml)
}

/**
 * One node or several nodes.
 *
 * @param {unknown} value
 *   Thing to serialize.
 * @param {boolean} includeImageAlt
 *   Include image `alt`s.
 * @param {boolean} includeHtml
 *   Include HTML.
 * @returns {string}
 *   Serialized node.
 */
function one(value, includeImageAlt, includeHtml) {
  if (node(value)) {
    if ('value' in value) {
      return value.type === 'html' && !includeHtml ? '' : value.value
    }

    if (includeImageAlt && 'alt' in value && value.alt) {
      return value.alt
    }

    if ('children' in value) {
      return lib_all(value.children, includeImageAlt, includeHtml)
    }
  }

  if (Array.isArray(value)) {
    return lib_all(value, includeImageAlt, includeHtml)
  }

  return ''
}

/**
 * Serialize a list of nodes.
 *
 * @param {Array<unknown>} values
 *   Thing to serialize.
 * @param {boolean} includeImageAlt
 *   Include image `alt`s.
 * @param {boolean} includeHtml
 *   Include HTML.
 * @returns {string}
 *   Serialized nodes.
 */
function lib_all(values, includeImageAlt, includeHtml) {
  /** @type {Array<string>} */
  const result = []
  let index = -1

  while (++index < values.length) {
    result[index] = one(values[index], includeImageAlt, includeHtml)
  }

  return result.join('')
}

/**
 * Check if `value` looks like a node.
 *
 * @param {unknown} value
 *   Thing.
 * @returns {value is Nodes}
 *   Whether `value` is a node.
 */
function node(value) {
  return Boolean(value && typeof value === 'object')
}

;// CONCATENATED MODULE: ./node_modules/micromark-util-chunked/index.js
/**
 * Like `Array#splice`, but smarter for giant arrays.
 *
 * `Array#splice` takes all items to be inserted as individual argument which
 * causes a stack overflow in V8 when trying to insert 100k items for instance.
 *
 * Otherwise, this does not return the removed items, and takes `items` as an
 * array instead of rest parameters.
 *
 * @template {unknown} T
 *   Item type.
 * @param {Array<T>} list
 *   List to operate on.
 * @param {number} start
 *   Index to remove/insert at (can be negative).
 * @param {number} remove
 *   Number of items to remove.
 * @param {Array<T>} items
 *   Items to inject into `list`.
 * @returns {undefined}
 *   Nothing.
 */
function splice(list, start, remove, items) {
  const end = list.length;
  let chunkStart = 0;
  /** @type {Array<unknown>} */
  let parameters;

  // Make start between zero and `end` (included).
  if (start < 0) {
    start = -start > end ? 0 : end + start;
  } else {
    start = start > end ? end : start;
  }
  remove = remove > 0 ? remove : 0;

  // No need to chunk the items if there’s only a couple (10k) items.
  if (items.length < 10000) {
    parameters = Array.from(items);
    parameters.unshift(start, remove);
    // @ts-expect-error Hush, it’s fine.
    list.splice(...parameters);
  } else {
    // Delete `remove` items starting from `start`
    if (remove) list.splice(start, remove);

    // Insert the items in chunks to not cause stack overflows.
    while (chunkStart < items.length) {
      parameters = items.slice(chunkStart, chunkStart + 10000);
      parameters.unshift(start, 0);
      // @ts-expect-error Hush, it’s fine.
      list.splice(...parameters);
      chunkStart += 10000;
      start += 10000;
    }
  }
}

/**
 * Append `items` (an array) at the end of `list` (another array).
 * When `list` was empty, returns `items` instead.
 *
 * This prevents a potentially expensive operation when `list` is empty,
 * and adds items in batches to prevent V8 from hanging.
 *
 * @template {unknown} T
 *   Item type.
 * @param {Array<T>} list
 *   List to operate on.
 * @param {Array<T>} items
 *   Items to add to `list`.
 * @returns {Array<T>}
 *   Either `list` or `items`.
 */
function push(list, items) {
  if (list.length > 0) {
    splice(list, list.length, 0, items);
    return list;
  }
  return items;
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-subtokenize/lib/splice-buffer.js
/**
 * Some of the internal operations of micromark do lots of editing
 * operations on very large arrays. This runs into problems with two
 * properties of most circa-2020 JavaScript interpreters:
 *
 *  - Array-length modifications at the high end of an array (push/pop) are
 *    expected to be common and are implemented in (amortized) time
 *    proportional to the number of elements added or removed, whereas
 *    other operations (shift/unshift and splice) are much less efficient.
 *  - Function arguments are passed on the stack, so adding tens of thousands
 *    of elements to an array with `arr.push(...newElements)` will frequently
 *    cause stack overflows. (see <https://stackoverflow.com/questions/22123769/rangeerror-maximum-call-stack-size-exceeded-why>)
 *
 * SpliceBuffers are an implementation of gap buffers, which are a
 * generalization of the "queue made of two stacks" idea. The splice buffer
 * maintains a cursor, and moving the cursor has cost proportional to the
 * distance the cursor moves, but inserting, deleting, or splicing in
 * new information at the cursor is as efficient as the push/pop operation.
 * This allows for an efficient sequence of splices (or pushes, pops, shifts,
 * or unshifts) as long such edits happen at the same part of the array or
 * generally sweep through the array from the beginning to the end.
 *
 * The interface for splice buffers also supports large numbers of inputs by
 * passing a single array argument rather passing multiple arguments on the
 * function call stack.
 *
 * @template T
 *   Item type.
 */
class SpliceBuffer {
  /**
   * @param {ReadonlyArray<T> | null | undefined} [initial]
   *   Initial items (optional).
   * @returns
   *   Splice buffer.
   */
  constructor(initial) {
    /** @type {Array<T>} */
    this.left = initial ? [...initial] : [];
    /** @type {Array<T>} */
    this.right = [];
  }

  /**
   * Array access;
   * does not move the cursor.
   *
   * @param {number} index
   *   Index.
   * @return {T}
   *   Item.
   */
  get(index) {
    if (index < 0 || index >= this.left.length + this.right.length) {
      throw new RangeError('Cannot access index `' + index + '` in a splice buffer of size `' + (this.left.length + this.right.length) + '`');
    }
    if (index < this.left.length) return this.left[index];
    return this.right[this.right.length - index + this.left.length - 1];
  }

  /**
   * The length of the splice buffer, one greater than the largest index in the
   * array.
   */
  get length() {
    return this.left.length + this.right.length;
  }

  /**
   * Remove and return `list[0]`;
   * moves the cursor to `0`.
   *
   * @returns {T | undefined}
   *   Item, optional.
   */
  shift() {
    this.setCursor(0);
    return this.right.pop();
  }

  /**
   * Slice the buffer to get an array;
   * does not move the cursor.
   *
   * @param {number} start
   *   Start.
   * @param {number | null | undefined} [end]
   *   End (optional).
   * @returns {Array<T>}
   *   Array of items.
   */
  slice(start, end) {
    /** @type {number} */
    const stop = end === null || end === undefined ? Number.POSITIVE_INFINITY : end;
    if (stop < this.left.length) {
      return this.left.slice(start, stop);
    }
    if (start > this.left.length) {
      return this.right.slice(this.right.length - stop + this.left.length, this.right.length - start + this.left.length).reverse();
    }
    return this.left.slice(start).concat(this.right.slice(this.right.length - stop + this.left.length).reverse());
  }

  /**
   * Mimics the behavior of Array.prototype.splice() except for the change of
   * interface necessary to avoid segfaults when patching in very large arrays.
   *
   * This operation moves cursor is moved to `start` and results in the cursor
   * placed after any inserted items.
   *
   * @param {number} start
   *   Start;
   *   zero-based index at which to start changing the array;
   *   negative numbers count backwards from the end of the array and values
   *   that are out-of bounds are clamped to the appropriate end of the array.
   * @param {number | null | undefined} [deleteCount=0]
   *   Delete count (default: `0`);
   *   maximum number of elements to delete, starting from start.
   * @param {Array<T> | null | undefined} [items=[]]
   *   Items to include in place of the deleted items (default: `[]`).
   * @return {Array<T>}
   *   Any removed items.
   */
  splice(start, deleteCount, items) {
    /** @type {number} */
    const count = deleteCount || 0;
    this.setCursor(Math.trunc(start));
    const removed = this.right.splice(this.right.length - count, Number.POSITIVE_INFINITY);
    if (items) chunkedPush(this.left, items);
    return removed.reverse();
  }

  /**
   * Remove and return the highest-numbered item in the array, so
   * `list[list.length - 1]`;
   * Moves the cursor to `length`.
   *
   * @returns {T | undefined}
   *   Item, optional.
   */
  pop() {
    this.setCursor(Number.POSITIVE_INFINITY);
    return this.left.pop();
  }

  /**
   * Inserts a single item to the high-numbered side of the array;
   * moves the cursor to `length`.
   *
   * @param {T} item
   *   Item.
   * @returns {undefined}
   *   Nothing.
   */
  push(item) {
    this.setCursor(Number.POSITIVE_INFINITY);
    this.left.push(item);
  }

  /**
   * Inserts many items to the high-numbered side of the array.
   * Moves the cursor to `length`.
   *
   * @param {Array<T>} items
   *   Items.
   * @returns {undefined}
   *   Nothing.
   */
  pushMany(items) {
    this.setCursor(Number.POSITIVE_INFINITY);
    chunkedPush(this.left, items);
  }

  /**
   * Inserts a single item to the low-numbered side of the array;
   * Moves the cursor to `0`.
   *
   * @param {T} item
   *   Item.
   * @returns {undefined}
   *   Nothing.
   */
  unshift(item) {
    this.setCursor(0);
    this.right.push(item);
  }

  /**
   * Inserts many items to the low-numbered side of the array;
   * moves the cursor to `0`.
   *
   * @param {Array<T>} items
   *   Items.
   * @returns {undefined}
   *   Nothing.
   */
  unshiftMany(items) {
    this.setCursor(0);
    chunkedPush(this.right, items.reverse());
  }

  /**
   * Move the cursor to a specific position in the array. Requires
   * time proportional to the distance moved.
   *
   * If `n < 0`, the cursor will end up at the beginning.
   * If `n > length`, the cursor will end up at the end.
   *
   * @param {number} n
   *   Position.
   * @return {undefined}
   *   Nothing.
   */
  setCursor(n) {
    if (n === this.left.length || n > this.left.length && this.right.length === 0 || n < 0 && this.left.length === 0) return;
    if (n < this.left.length) {
      // Move cursor to the this.left
      const removed = this.left.splice(n, Number.POSITIVE_INFINITY);
      chunkedPush(this.right, removed.reverse());
    } else {
      // Move cursor to the this.right
      const removed = this.right.splice(this.left.length + this.right.length - n, Number.POSITIVE_INFINITY);
      chunkedPush(this.left, removed.reverse());
    }
  }
}

/**
 * Avoid stack overflow by pushing items onto the stack in segments
 *
 * @template T
 *   Item type.
 * @param {Array<T>} list
 *   List to inject into.
 * @param {ReadonlyArray<T>} right
 *   Items to inject.
 * @return {undefined}
 *   Nothing.
 */
function chunkedPush(list, right) {
  /** @type {number} */
  let chunkStart = 0;
  if (right.length < 10000) {
    list.push(...right);
  } else {
    while (chunkStart < right.length) {
      list.push(...right.slice(chunkStart, chunkStart + 10000));
      chunkStart += 10000;
    }
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-subtokenize/index.js
/**
 * @import {Chunk, Event, Token} from 'micromark-util-types'
 */




// Hidden API exposed for testing.


/**
 * Tokenize subcontent.
 *
 * @param {Array<Event>} eventsArray
 *   List of events.
 * @returns {boolean}
 *   Whether subtokens were found.
 */
// eslint-disable-next-line complexity
function subtokenize(eventsArray) {
  /** @type {Record<string, number>} */
  const jumps = {};
  let index = -1;
  /** @type {Event} */
  let event;
  /** @type {number | undefined} */
  let lineIndex;
  /** @type {number} */
  let otherIndex;
  /** @type {Event} */
  let otherEvent;
  /** @type {Array<Event>} */
  let parameters;
  /** @type {Array<Event>} */
  let subevents;
  /** @type {boolean | undefined} */
  let more;
  const events = new SpliceBuffer(eventsArray);
  while (++index < events.length) {
    while (index in jumps) {
      index = jumps[index];
    }
    event = events.get(index);

    // Add a hook for the GFM tasklist extension, which needs to know if text
    // is in the first content of a list item.
    if (index && event[1].type === "chunkFlow" && events.get(index - 1)[1].type === "listItemPrefix") {
      subevents = event[1]._tokenizer.events;
      otherIndex = 0;
      if (otherIndex < subevents.length && subevents[otherIndex][1].type === "lineEndingBlank") {
        otherIndex += 2;
      }
      if (otherIndex < subevents.length && subevents[otherIndex][1].type === "content") {
        while (++otherIndex < subevents.length) {
          if (subevents[otherIndex][1].type === "content") {
            break;
          }
          if (subevents[otherIndex][1].type === "chunkText") {
            subevents[otherIndex][1]._isInFirstContentOfListItem = true;
            otherIndex++;
          }
        }
      }
    }

    // Enter.
    if (event[0] === 'enter') {
      if (event[1].contentType) {
        Object.assign(jumps, subcontent(events, index));
        index = jumps[index];
        more = true;
      }
    }
    // Exit.
    else if (event[1]._container) {
      otherIndex = index;
      lineIndex = undefined;
      while (otherIndex--) {
        otherEvent = events.get(otherIndex);
        if (otherEvent[1].type === "lineEnding" || otherEvent[1].type === "lineEndingBlank") {
          if (otherEvent[0] === 'enter') {
            if (lineIndex) {
              events.get(lineIndex)[1].type = "lineEndingBlank";
            }
            otherEvent[1].type = "lineEnding";
            lineIndex = otherIndex;
          }
        } else if (otherEvent[1].type === "linePrefix" || otherEvent[1].type === "listItemIndent") {
          // Move past.
        } else {
          break;
        }
      }
      if (lineIndex) {
        // Fix position.
        event[1].end = {
          ...events.get(lineIndex)[1].start
        };

        // Switch container exit w/ line endings.
        parameters = events.slice(lineIndex, index);
        parameters.unshift(event);
        events.splice(lineIndex, index - lineIndex + 1, parameters);
      }
    }
  }

  // The changes to the `events` buffer must be copied back into the eventsArray
  splice(eventsArray, 0, Number.POSITIVE_INFINITY, events.slice(0));
  return !more;
}

/**
 * Tokenize embedded tokens.
 *
 * @param {SpliceBuffer<Event>} events
 *   Events.
 * @param {number} eventIndex
 *   Index.
 * @returns {Record<string, number>}
 *   Gaps.
 */
function subcontent(events, eventIndex) {
  const token = events.get(eventIndex)[1];
  const context = events.get(eventIndex)[2];
  let startPosition = eventIndex - 1;
  /** @type {Array<number>} */
  const startPositions = [];
  let tokenizer = token._tokenizer;
  if (!tokenizer) {
    tokenizer = context.parser[token.contentType](token.start);
    if (token._contentTypeTextTrailing) {
      tokenizer._contentTypeTextTrailing = true;
    }
  }
  const childEvents = tokenizer.events;
  /** @type {Array<[number, number]>} */
  const jumps = [];
  /** @type {Record<string, number>} */
  const gaps = {};
  /** @type {Array<Chunk>} */
  let stream;
  /** @type {Token | undefined} */
  let previous;
  let index = -1;
  /** @type {Token | undefined} */
  let current = token;
  let adjust = 0;
  let start = 0;
  const breaks = [start];

  // Loop forward through the linked tokens to pass them in order to the
  // subtokenizer.
  while (current) {
    // Find the position of the event for this token.
    while (events.get(++startPosition)[1] !== current) {
      // Empty.
    }
    startPositions.push(startPosition);
    if (!current._tokenizer) {
      stream = context.sliceStream(current);
      if (!current.next) {
        stream.push(null);
      }
      if (previous) {
        tokenizer.defineSkip(current.start);
      }
      if (current._isInFirstContentOfListItem) {
        tokenizer._gfmTasklistFirstContentOfListItem = true;
      }
      tokenizer.write(stream);
      if (current._isInFirstContentOfListItem) {
        tokenizer._gfmTasklistFirstContentOfListItem = undefined;
      }
    }

    // Unravel the next token.
    previous = current;
    current = current.next;
  }

  // Now, loop back through all events (and linked tokens), to figure out which
  // parts belong where.
  current = token;
  while (++index < childEvents.length) {
    if (
    // Find a void token that includes a break.
    childEvents[index][0] === 'exit' && childEvents[index - 1][0] === 'enter' && childEvents[index][1].type === childEvents[index - 1][1].type && childEvents[index][1].start.line !== childEvents[index][1].end.line) {
      start = index + 1;
      breaks.push(start);
      // Help GC.
      current._tokenizer = undefined;
      current.previous = undefined;
      current = current.next;
    }
  }

  // Help GC.
  tokenizer.events = [];

  // If there’s one more token (which is the cases for lines that end in an
  // EOF), that’s perfect: the last point we found starts it.
  // If there isn’t then make sure any remaining content is added to it.
  if (current) {
    // Help GC.
    current._tokenizer = undefined;
    current.previous = undefined;
  } else {
    breaks.pop();
  }

  // Now splice the events from the subtokenizer into the current events,
  // moving back to front so that splice indices aren’t affected.
  index = breaks.length;
  while (index--) {
    const slice = childEvents.slice(breaks[index], breaks[index + 1]);
    const start = startPositions.pop();
    jumps.push([start, start + slice.length - 1]);
    events.splice(start, 2, slice);
  }
  jumps.reverse();
  index = -1;
  while (++index < jumps.length) {
    gaps[adjust + jumps[index][0]] = adjust + jumps[index][1];
    adjust += jumps[index][1] - jumps[index][0] - 1;
  }
  return gaps;
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/postprocess.js
/**
 * @import {Event} from 'micromark-util-types'
 */



/**
 * @param {Array<Event>} events
 *   Events.
 * @returns {Array<Event>}
 *   Events.
 */
function postprocess(events) {
  while (!subtokenize(events)) {
    // Empty
  }
  return events;
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-combine-extensions/index.js
/**
 * @import {
 *   Extension,
 *   Handles,
 *   HtmlExtension,
 *   NormalizedExtension
 * } from 'micromark-util-types'
 */



const micromark_util_combine_extensions_hasOwnProperty = {}.hasOwnProperty

/**
 * Combine multiple syntax extensions into one.
 *
 * @param {ReadonlyArray<Extension>} extensions
 *   List of syntax extensions.
 * @returns {NormalizedExtension}
 *   A single combined extension.
 */
function combineExtensions(extensions) {
  /** @type {NormalizedExtension} */
  const all = {}
  let index = -1

  while (++index < extensions.length) {
    syntaxExtension(all, extensions[index])
  }

  return all
}

/**
 * Merge `extension` into `all`.
 *
 * @param {NormalizedExtension} all
 *   Extension to merge into.
 * @param {Extension} extension
 *   Extension to merge.
 * @returns {undefined}
 *   Nothing.
 */
function syntaxExtension(all, extension) {
  /** @type {keyof Extension} */
  let hook

  for (hook in extension) {
    const maybe = micromark_util_combine_extensions_hasOwnProperty.call(all, hook) ? all[hook] : undefined
    /** @type {Record<string, unknown>} */
    const left = maybe || (all[hook] = {})
    /** @type {Record<string, unknown> | undefined} */
    const right = extension[hook]
    /** @type {string} */
    let code

    if (right) {
      for (code in right) {
        if (!micromark_util_combine_extensions_hasOwnProperty.call(left, code)) left[code] = []
        const value = right[code]
        constructs(
          // @ts-expect-error Looks like a list.
          left[code],
          Array.isArray(value) ? value : value ? [value] : []
        )
      }
    }
  }
}

/**
 * Merge `list` into `existing` (both lists of constructs).
 * Mutates `existing`.
 *
 * @param {Array<unknown>} existing
 *   List of constructs to merge into.
 * @param {Array<unknown>} list
 *   List of constructs to merge.
 * @returns {undefined}
 *   Nothing.
 */
function constructs(existing, list) {
  let index = -1
  /** @type {Array<unknown>} */
  const before = []

  while (++index < list.length) {
    // @ts-expect-error Looks like an object.
    ;(list[index].add === 'after' ? existing : before).push(list[index])
  }

  splice(existing, 0, 0, before)
}

/**
 * Combine multiple HTML extensions into one.
 *
 * @param {ReadonlyArray<HtmlExtension>} htmlExtensions
 *   List of HTML extensions.
 * @returns {HtmlExtension}
 *   Single combined HTML extension.
 */
function combineHtmlExtensions(htmlExtensions) {
  /** @type {HtmlExtension} */
  const handlers = {}
  let index = -1

  while (++index < htmlExtensions.length) {
    htmlExtension(handlers, htmlExtensions[index])
  }

  return handlers
}

/**
 * Merge `extension` into `all`.
 *
 * @param {HtmlExtension} all
 *   Extension to merge into.
 * @param {HtmlExtension} extension
 *   Extension to merge.
 * @returns {undefined}
 *   Nothing.
 */
function htmlExtension(all, extension) {
  /** @type {keyof HtmlExtension} */
  let hook

  for (hook in extension) {
    const maybe = micromark_util_combine_extensions_hasOwnProperty.call(all, hook) ? all[hook] : undefined
    const left = maybe || (all[hook] = {})
    const right = extension[hook]
    /** @type {keyof Handles} */
    let type

    if (right) {
      for (type in right) {
        // @ts-expect-error assume document vs regular handler are managed correctly.
        left[type] = right[type]
      }
    }
  }
}

;// CONCATENATED MODULE: ./node_modules/micromark-util-character/index.js
/**
 * @import {Code} from 'micromark-util-types'
 */

/**
 * Check whether the character code represents an ASCII alpha (`a` through `z`,
 * case insensitive).
 *
 * An **ASCII alpha** is an ASCII upper alpha or ASCII lower alpha.
 *
 * An **ASCII upper alpha** is a character in the inclusive range U+0041 (`A`)
 * to U+005A (`Z`).
 *
 * An **ASCII lower alpha** is a character in the inclusive range U+0061 (`a`)
 * to U+007A (`z`).
 *
 * @param code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
const asciiAlpha = regexCheck(/[A-Za-z]/);

/**
 * Check whether the character code represents an ASCII alphanumeric (`a`
 * through `z`, case insensitive, or `0` through `9`).
 *
 * An **ASCII alphanumeric** is an ASCII digit (see `asciiDigit`) or ASCII alpha
 * (see `asciiAlpha`).
 *
 * @param code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
const asciiAlphanumeric = regexCheck(/[\dA-Za-z]/);

/**
 * Check whether the character code represents an ASCII atext.
 *
 * atext is an ASCII alphanumeric (see `asciiAlphanumeric`), or a character in
 * the inclusive ranges U+0023 NUMBER SIGN (`#`) to U+0027 APOSTROPHE (`'`),
 * U+002A ASTERISK (`*`), U+002B PLUS SIGN (`+`), U+002D DASH (`-`), U+002F
 * SLASH (`/`), U+003D EQUALS TO (`=`), U+003F QUESTION MARK (`?`), U+005E
 * CARET (`^`) to U+0060 GRAVE ACCENT (`` ` ``), or U+007B LEFT CURLY BRACE
 * (`{`) to U+007E TILDE (`~`).
 *
 * See:
 * **\[RFC5322]**:
 * [Internet Message Format](https://tools.ietf.org/html/rfc5322).
 * P. Resnick.
 * IETF.
 *
 * @param code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
const asciiAtext = regexCheck(/[#-'*+\--9=?A-Z^-~]/);

/**
 * Check whether a character code is an ASCII control character.
 *
 * An **ASCII control** is a character in the inclusive range U+0000 NULL (NUL)
 * to U+001F (US), or U+007F (DEL).
 *
 * @param {Code} code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
function asciiControl(code) {
  return (
    // Special whitespace codes (which have negative values), C0 and Control
    // character DEL
    code !== null && (code < 32 || code === 127)
  );
}

/**
 * Check whether the character code represents an ASCII digit (`0` through `9`).
 *
 * An **ASCII digit** is a character in the inclusive range U+0030 (`0`) to
 * U+0039 (`9`).
 *
 * @param code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
const asciiDigit = regexCheck(/\d/);

/**
 * Check whether the character code represents an ASCII hex digit (`a` through
 * `f`, case insensitive, or `0` through `9`).
 *
 * An **ASCII hex digit** is an ASCII digit (see `asciiDigit`), ASCII upper hex
 * digit, or an ASCII lower hex digit.
 *
 * An **ASCII upper hex digit** is a character in the inclusive range U+0041
 * (`A`) to U+0046 (`F`).
 *
 * An **ASCII lower hex digit** is a character in the inclusive range U+0061
 * (`a`) to U+0066 (`f`).
 *
 * @param code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
const asciiHexDigit = regexCheck(/[\dA-Fa-f]/);

/**
 * Check whether the character code represents ASCII punctuation.
 *
 * An **ASCII punctuation** is a character in the inclusive ranges U+0021
 * EXCLAMATION MARK (`!`) to U+002F SLASH (`/`), U+003A COLON (`:`) to U+0040 AT
 * SIGN (`@`), U+005B LEFT SQUARE BRACKET (`[`) to U+0060 GRAVE ACCENT
 * (`` ` ``), or U+007B LEFT CURLY BRACE (`{`) to U+007E TILDE (`~`).
 *
 * @param code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
const asciiPunctuation = regexCheck(/[!-/:-@[-`{-~]/);

/**
 * Check whether a character code is a markdown line ending.
 *
 * A **markdown line ending** is the virtual characters M-0003 CARRIAGE RETURN
 * LINE FEED (CRLF), M-0004 LINE FEED (LF) and M-0005 CARRIAGE RETURN (CR).
 *
 * In micromark, the actual character U+000A LINE FEED (LF) and U+000D CARRIAGE
 * RETURN (CR) are replaced by these virtual characters depending on whether
 * they occurred together.
 *
 * @param {Code} code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
function markdownLineEnding(code) {
  return code !== null && code < -2;
}

/**
 * Check whether a character code is a markdown line ending (see
 * `markdownLineEnding`) or markdown space (see `markdownSpace`).
 *
 * @param {Code} code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
function markdownLineEndingOrSpace(code) {
  return code !== null && (code < 0 || code === 32);
}

/**
 * Check whether a character code is a markdown space.
 *
 * A **markdown space** is the concrete character U+0020 SPACE (SP) and the
 * virtual characters M-0001 VIRTUAL SPACE (VS) and M-0002 HORIZONTAL TAB (HT).
 *
 * In micromark, the actual character U+0009 CHARACTER TABULATION (HT) is
 * replaced by one M-0002 HORIZONTAL TAB (HT) and between 0 and 3 M-0001 VIRTUAL
 * SPACE (VS) characters, depending on the column at which the tab occurred.
 *
 * @param {Code} code
 *   Code.
 * @returns {boolean}
 *   Whether it matches.
 */
function micromark_util_character_markdownSpace(code) {
  return code === -2 || code === -1 || code === 32;
}

// Size note: removing ASCII from the regex and using `asciiPunctuation` here
// In fact adds to the bundle size.
/**
 * Check whether the character code represents Unicode punctuation.
 *
 * A **Unicode punctuation** is a character in the Unicode `Pc` (Punctuation,
 * Connector), `Pd` (Punctuation, Dash), `Pe` (Punctuation, Close), `Pf`
 * (Punctuation, Final quote), `Pi` (Punctuation, Initial quote), `Po`
 * (Punctuation, Other), or `Ps` (Punctuation, Open) categories, or an ASCII
 * punctuation (see `asciiPunctuation`).
 *
 * See:
 * **\[UNICODE]**:
 * [The Unicode Standard](https://www.unicode.org/versions/).
 * Unicode Consortium.
 *
 * @param code
 *   Code.
 * @returns
 *   Whether it matches.
 */
const unicodePunctuation = regexCheck(/\p{P}|\p{S}/u);

/**
 * Check whether the character code represents Unicode whitespace.
 *
 * Note that this does handle micromark specific markdown whitespace characters.
 * See `markdownLineEndingOrSpace` to check that.
 *
 * A **Unicode whitespace** is a character in the Unicode `Zs` (Separator,
 * Space) category, or U+0009 CHARACTER TABULATION (HT), U+000A LINE FEED (LF),
 * U+000C (FF), or U+000D CARRIAGE RETURN (CR) (**\[UNICODE]**).
 *
 * See:
 * **\[UNICODE]**:
 * [The Unicode Standard](https://www.unicode.org/versions/).
 * Unicode Consortium.
 *
 * @param code
 *   Code.
 * @returns
 *   Whether it matches.
 */
const unicodeWhitespace = regexCheck(/\s/);

/**
 * Create a code check from a regex.
 *
 * @param {RegExp} regex
 *   Expression.
 * @returns {(code: Code) => boolean}
 *   Check.
 */
function regexCheck(regex) {
  return check;

  /**
   * Check whether a code matches the bound regex.
   *
   * @param {Code} code
   *   Character code.
   * @returns {boolean}
   *   Whether the character code matches the bound regex.
   */
  function check(code) {
    return code !== null && code > -1 && regex.test(String.fromCharCode(code));
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-space/index.js
/**
 * @import {Effects, State, TokenType} from 'micromark-util-types'
 */



// To do: implement `spaceOrTabWithOptions` (`connect`, `content`).

/**
 * Parse spaces and tabs.
 *
 * There is no `nok` parameter:
 *
 * *   spaces in markdown are often optional, in which case this factory can be
 *     used and `ok` will be switched to whether spaces were found or not
 * *   one line ending or space can be detected with `markdownSpace(code)` right
 *     before using `factorySpace`
 *
 * ###### Examples
 *
 * Where `␉` represents a tab (plus how much it expands) and `␠` represents a
 * single space.
 *
 * ```markdown
 * ␉
 * ␠␠␠␠
 * ␉␠
 * ```
 *
 * @param {Effects} effects
 *   Context.
 * @param {State} ok
 *   State switched to when successful.
 * @param {TokenType} type
 *   Type of the whole whitespace.
 * @param {number | undefined} [max=Infinity]
 *   Max (exclusive).
 * @returns {State}
 *   Start state.
 */
function factorySpace(effects, ok, type, max) {
  const limit = max ? max - 1 : Infinity;
  let size = 0;
  return start;

  /** @type {State} */
  function start(code) {
    if (micromark_util_character_markdownSpace(code)) {
      effects.enter(type);
      return prefix(code);
    }
    return ok(code);
  }

  /** @type {State} */
  function prefix(code) {
    if (micromark_util_character_markdownSpace(code) && size++ < limit) {
      effects.consume(code);
      return prefix;
    }
    effects.exit(type);
    return ok(code);
  }
}

/**
 * Parse spaces and tabs, with a required minimum and maximum, matching
 * `markdown-rs`’s `space_or_tab_min_max`.
 *
 * Unlike `factorySpace`, this can fail: `nok` is used when fewer than
 * `min` spaces or tabs are found.
 *
 * @param {Effects} effects
 *   Context.
 * @param {State} ok
 *   State switched to when successful.
 * @param {State} nok
 *   State switched to when unsuccessful.
 * @param {TokenType} type
 *   Type of the whole whitespace.
 * @param {number} min
 *   Minimum allowed characters (inclusive).
 * @param {number} max
 *   Maximum allowed characters (inclusive).
 * @returns {State}
 *   Start state.
 */
function factorySpaceMinMax(effects, ok, nok, type, min, max) {
  let size = 0;
  return start;

  /** @type {State} */
  function start(code) {
    if (max > 0 && markdownSpace(code)) {
      effects.enter(type);
      return prefix(code);
    }
    return after(code);
  }

  /** @type {State} */
  function prefix(code) {
    if (markdownSpace(code) && size < max) {
      effects.consume(code);
      size++;
      return prefix;
    }
    effects.exit(type);
    return after(code);
  }

  /** @type {State} */
  function after(code) {
    return size >= min ? ok(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/content.js
/**
 * @import {
 *   InitialConstruct,
 *   Initializer,
 *   State,
 *   TokenizeContext,
 *   Token
 * } from 'micromark-util-types'
 */



/** @type {InitialConstruct} */
const content = {
  tokenize: initializeContent
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Initializer}
 *   Content.
 */
function initializeContent(effects) {
  const contentStart = effects.attempt(this.parser.constructs.contentInitial, afterContentStartConstruct, paragraphInitial);
  /** @type {Token} */
  let previous;
  return contentStart;

  /** @type {State} */
  function afterContentStartConstruct(code) {
    if (code === null) {
      effects.consume(code);
      return;
    }
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return factorySpace(effects, contentStart, "linePrefix");
  }

  /** @type {State} */
  function paragraphInitial(code) {
    effects.enter("paragraph");
    return lineStart(code);
  }

  /** @type {State} */
  function lineStart(code) {
    const token = effects.enter("chunkText", {
      contentType: "text",
      previous
    });
    if (previous) {
      previous.next = token;
    }
    previous = token;
    return data(code);
  }

  /** @type {State} */
  function data(code) {
    if (code === null) {
      effects.exit("chunkText");
      effects.exit("paragraph");
      effects.consume(code);
      return;
    }
    if (markdownLineEnding(code)) {
      effects.consume(code);
      effects.exit("chunkText");
      return lineStart;
    }

    // Data.
    effects.consume(code);
    return data;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/document.js
/**
 * @import {
 *   Construct,
 *   ContainerState,
 *   InitialConstruct,
 *   Initializer,
 *   Point,
 *   State,
 *   TokenizeContext,
 *   Tokenizer,
 *   Token
 * } from 'micromark-util-types'
 */

/**
 * @typedef {[Construct, ContainerState]} StackItem
 *   Construct and its state.
 */




/** @type {InitialConstruct} */
const document_document = {
  tokenize: initializeDocument
};

/** @type {Construct} */
const containerConstruct = {
  tokenize: tokenizeContainer
};

/**
 * @this {TokenizeContext}
 *   Self.
 * @type {Initializer}
 *   Initializer.
 */
function initializeDocument(effects) {
  const self = this;
  /** @type {Array<StackItem>} */
  const stack = [];
  let continued = 0;
  /** @type {TokenizeContext | undefined} */
  let childFlow;
  /** @type {Token | undefined} */
  let childToken;
  /** @type {number} */
  let lineStartOffset;
  return start;

  /** @type {State} */
  function start(code) {
    // First we iterate through the open blocks, starting with the root
    // document, and descending through last children down to the last open
    // block.
    // Each block imposes a condition that the line must satisfy if the block is
    // to remain open.
    // For example, a block quote requires a `>` character.
    // A paragraph requires a non-blank line.
    // In this phase we may match all or just some of the open blocks.
    // But we cannot close unmatched blocks yet, because we may have a lazy
    // continuation line.
    if (continued < stack.length) {
      const item = stack[continued];
      self.containerState = item[1];
      return effects.attempt(item[0].continuation, documentContinue, checkNewContainers)(code);
    }

    // Done.
    return checkNewContainers(code);
  }

  /** @type {State} */
  function documentContinue(code) {
    continued++;

    // Note: this field is called `_closeFlow` but it also closes containers.
    // Perhaps a good idea to rename it but it’s already used in the wild by
    // extensions.
    if (self.containerState._closeFlow) {
      self.containerState._closeFlow = undefined;
      if (childFlow) {
        closeFlow();
      }

      // Note: this algorithm for moving events around is similar to the
      // algorithm when dealing with lazy lines in `writeToChild`.
      const indexBeforeExits = self.events.length;
      let indexBeforeFlow = indexBeforeExits;
      /** @type {Point | undefined} */
      let point;

      // Find the flow chunk.
      while (indexBeforeFlow--) {
        if (self.events[indexBeforeFlow][0] === 'exit' && self.events[indexBeforeFlow][1].type === "chunkFlow") {
          point = self.events[indexBeforeFlow][1].end;
          break;
        }
      }
      exitContainers(continued);

      // Fix positions.
      let index = indexBeforeExits;
      while (index < self.events.length) {
        self.events[index][1].end = {
          ...point
        };
        index++;
      }

      // Inject the exits earlier (they’re still also at the end).
      splice(self.events, indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));

      // Discard the duplicate exits.
      self.events.length = index;
      return checkNewContainers(code);
    }
    return start(code);
  }

  /** @type {State} */
  function checkNewContainers(code) {
    // Next, after consuming the continuation markers for existing blocks, we
    // look for new block starts (e.g. `>` for a block quote).
    // If we encounter a new block start, we close any blocks unmatched in
    // step 1 before creating the new block as a child of the last matched
    // block.
    if (continued === stack.length) {
      // No need to `check` whether there’s a container, of `exitContainers`
      // would be moot.
      // We can instead immediately `attempt` to parse one.
      if (!childFlow) {
        return documentContinued(code);
      }

      // If we have concrete content, such as block HTML or fenced code,
      // we can’t have containers “pierce” into them, so we can immediately
      // start.
      if (childFlow.currentConstruct && childFlow.currentConstruct.concrete) {
        return flowStart(code);
      }

      // If we do have flow, it could still be a blank line,
      // but we’d be interrupting it w/ a new container if there’s a current
      // construct.
      // To do: next major: remove `_gfmTableDynamicInterruptHack` (no longer
      // needed in micromark-extension-gfm-table@1.0.6).
      self.interrupt = Boolean(childFlow.currentConstruct && !childFlow._gfmTableDynamicInterruptHack);
    }

    // Check if there is a new container.
    self.containerState = {};
    return effects.check(containerConstruct, thereIsANewContainer, thereIsNoNewContainer)(code);
  }

  /** @type {State} */
  function thereIsANewContainer(code) {
    if (childFlow) closeFlow();
    exitContainers(continued);
    return documentContinued(code);
  }

  /** @type {State} */
  function thereIsNoNewContainer(code) {
    self.parser.lazy[self.now().line] = continued !== stack.length;
    lineStartOffset = self.now().offset;
    return flowStart(code);
  }

  /** @type {State} */
  function documentContinued(code) {
    // Try new containers.
    self.containerState = {};
    return effects.attempt(containerConstruct, containerContinue, flowStart)(code);
  }

  /** @type {State} */
  function containerContinue(code) {
    continued++;
    stack.push([self.currentConstruct, self.containerState]);
    // Try another.
    return documentContinued(code);
  }

  /** @type {State} */
  function flowStart(code) {
    if (code === null) {
      if (childFlow) closeFlow();
      exitContainers(0);
      effects.consume(code);
      return;
    }
    childFlow = childFlow || self.parser.flow(self.now());
    effects.enter("chunkFlow", {
      _tokenizer: childFlow,
      contentType: "flow",
      previous: childToken
    });
    return flowContinue(code);
  }

  /** @type {State} */
  function flowContinue(code) {
    if (code === null) {
      writeToChild(effects.exit("chunkFlow"), true);
      exitContainers(0);
      effects.consume(code);
      return;
    }
    if (markdownLineEnding(code)) {
      effects.consume(code);
      writeToChild(effects.exit("chunkFlow"));
      // Get ready for the next line.
      continued = 0;
      self.interrupt = undefined;
      return start;
    }
    effects.consume(code);
    return flowContinue;
  }

  /**
   * @param {Token} token
   *   Token.
   * @param {boolean | undefined} [endOfFile]
   *   Whether the token is at the end of the file (default: `false`).
   * @returns {undefined}
   *   Nothing.
   */
  function writeToChild(token, endOfFile) {
    const stream = self.sliceStream(token);
    if (endOfFile) stream.push(null);
    token.previous = childToken;
    if (childToken) childToken.next = token;
    childToken = token;
    childFlow.defineSkip(token.start);
    childFlow.write(stream);

    // Alright, so we just added a lazy line:
    //
    // ```markdown
    // > a
    // b.
    //
    // Or:
    //
    // > ~~~c
    // d
    //
    // Or:
    //
    // > | e |
    // f
    // ```
    //
    // The construct in the second example (fenced code) does not accept lazy
    // lines, so it marked itself as done at the end of its first line, and
    // then the content construct parses `d`.
    // Most constructs in markdown match on the first line: if the first line
    // forms a construct, a non-lazy line can’t “unmake” it.
    //
    // The construct in the third example is potentially a GFM table, and
    // those are *weird*.
    // It *could* be a table, from the first line, if the following line
    // matches a condition.
    // In this case, that second line is lazy, which “unmakes” the first line
    // and turns the whole into one content block.
    //
    // We’ve now parsed the non-lazy and the lazy line, and can figure out
    // whether the lazy line started a new flow block.
    // If it did, we exit the current containers between the two flow blocks.
    if (self.parser.lazy[token.start.line]) {
      let index = childFlow.events.length;
      while (index--) {
        if (
        // The token starts before the line ending…
        childFlow.events[index][1].start.offset < lineStartOffset && (
        // …and either is not ended yet…
        !childFlow.events[index][1].end ||
        // …or ends after it.
        childFlow.events[index][1].end.offset > lineStartOffset)) {
          // Exit: there’s still something open, which means it’s a lazy line
          // part of something.
          return;
        }
      }

      // Note: this algorithm for moving events around is similar to the
      // algorithm when closing flow in `documentContinue`.
      const indexBeforeExits = self.events.length;
      let indexBeforeFlow = indexBeforeExits;
      /** @type {boolean | undefined} */
      let seen;
      /** @type {Point | undefined} */
      let point;

      // Find the previous chunk (the one before the lazy line).
      while (indexBeforeFlow--) {
        if (self.events[indexBeforeFlow][0] === 'exit' && self.events[indexBeforeFlow][1].type === "chunkFlow") {
          if (seen) {
            point = self.events[indexBeforeFlow][1].end;
            break;
          }
          seen = true;
        }
      }
      exitContainers(continued);

      // Fix positions.
      index = indexBeforeExits;
      while (index < self.events.length) {
        self.events[index][1].end = {
          ...point
        };
        index++;
      }

      // Inject the exits earlier (they’re still also at the end).
      splice(self.events, indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));

      // Discard the duplicate exits.
      self.events.length = index;
    }
  }

  /**
   * @param {number} size
   *   Size.
   * @returns {undefined}
   *   Nothing.
   */
  function exitContainers(size) {
    let index = stack.length;

    // Exit open containers.
    while (index-- > size) {
      const entry = stack[index];
      self.containerState = entry[1];
      entry[0].exit.call(self, effects);
    }
    stack.length = size;
  }
  function closeFlow() {
    childFlow.write([null]);
    childToken = undefined;
    childFlow = undefined;
    self.containerState._closeFlow = undefined;
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 *   Tokenizer.
 */
function tokenizeContainer(effects, ok, nok) {
  // Always populated by defaults.

  return factorySpace(effects, effects.attempt(this.parser.constructs.document, ok, nok), "linePrefix", this.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4);
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/blank-line.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const blankLine = {
  partial: true,
  tokenize: tokenizeBlankLine
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeBlankLine(effects, ok, nok) {
  return start;

  /**
   * Start of blank line.
   *
   * > 👉 **Note**: `␠` represents a space character.
   *
   * ```markdown
   * > | ␠␠␊
   *     ^
   * > | ␊
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, after, "linePrefix")(code) : after(code);
  }

  /**
   * At eof/eol, after optional whitespace.
   *
   * > 👉 **Note**: `␠` represents a space character.
   *
   * ```markdown
   * > | ␠␠␊
   *       ^
   * > | ␊
   *     ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/content.js
/**
 * @import {
 *   Construct,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer,
 *   Token
 * } from 'micromark-util-types'
 */




/**
 * No name because it must not be turned off.
 * @type {Construct}
 */
const content_content = {
  resolve: resolveContent,
  tokenize: tokenizeContent
};

/** @type {Construct} */
const continuationConstruct = {
  partial: true,
  tokenize: tokenizeContinuation
};

/**
 * Content is transparent: it’s parsed right now. That way, definitions are also
 * parsed right now: before text in paragraphs (specifically, media) are parsed.
 *
 * @type {Resolver}
 */
function resolveContent(events) {
  subtokenize(events);
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeContent(effects, ok) {
  /** @type {Token | undefined} */
  let previous;
  return chunkStart;

  /**
   * Before a content chunk.
   *
   * ```markdown
   * > | abc
   *     ^
   * ```
   *
   * @type {State}
   */
  function chunkStart(code) {
    effects.enter("content");
    previous = effects.enter("chunkContent", {
      contentType: "content"
    });
    return chunkInside(code);
  }

  /**
   * In a content chunk.
   *
   * ```markdown
   * > | abc
   *     ^^^
   * ```
   *
   * @type {State}
   */
  function chunkInside(code) {
    if (code === null) {
      return contentEnd(code);
    }

    // To do: in `markdown-rs`, each line is parsed on its own, and everything
    // is stitched together resolving.
    if (markdownLineEnding(code)) {
      return effects.check(continuationConstruct, contentContinue, contentEnd)(code);
    }

    // Data.
    effects.consume(code);
    return chunkInside;
  }

  /**
   *
   *
   * @type {State}
   */
  function contentEnd(code) {
    effects.exit("chunkContent");
    effects.exit("content");
    return ok(code);
  }

  /**
   *
   *
   * @type {State}
   */
  function contentContinue(code) {
    effects.consume(code);
    effects.exit("chunkContent");
    previous.next = effects.enter("chunkContent", {
      contentType: "content",
      previous
    });
    previous = previous.next;
    return chunkInside;
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeContinuation(effects, ok, nok) {
  const self = this;
  return startLookahead;

  /**
   *
   *
   * @type {State}
   */
  function startLookahead(code) {
    effects.exit("chunkContent");
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return factorySpace(effects, prefixed, "linePrefix");
  }

  /**
   *
   *
   * @type {State}
   */
  function prefixed(code) {
    if (code === null || markdownLineEnding(code)) {
      return nok(code);
    }

    // Always populated by defaults.

    const tail = self.events[self.events.length - 1];
    if (!self.parser.constructs.disable.null.includes('codeIndented') && tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length >= 4) {
      return ok(code);
    }
    return effects.interrupt(self.parser.constructs.flow, nok, ok)(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/flow.js
/**
 * @import {
 *   InitialConstruct,
 *   Initializer,
 *   State,
 *   TokenizeContext
 * } from 'micromark-util-types'
 */




/** @type {InitialConstruct} */
const flow = {
  tokenize: initializeFlow
};

/**
 * @this {TokenizeContext}
 *   Self.
 * @type {Initializer}
 *   Initializer.
 */
function initializeFlow(effects) {
  const self = this;
  const initial = effects.attempt(
  // Try to parse a blank line.
  blankLine, atBlankEnding,
  // Try to parse initial flow (essentially, only code).
  effects.attempt(this.parser.constructs.flowInitial, afterConstruct, factorySpace(effects, effects.attempt(this.parser.constructs.flow, afterConstruct, effects.attempt(content_content, afterConstruct)), "linePrefix")));
  return initial;

  /** @type {State} */
  function atBlankEnding(code) {
    if (code === null) {
      effects.consume(code);
      return;
    }
    effects.enter("lineEndingBlank");
    effects.consume(code);
    effects.exit("lineEndingBlank");
    self.currentConstruct = undefined;
    return initial;
  }

  /** @type {State} */
  function afterConstruct(code) {
    if (code === null) {
      effects.consume(code);
      return;
    }
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    self.currentConstruct = undefined;
    return initial;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/text.js
/**
 * @import {
 *   Code,
 *   InitialConstruct,
 *   Initializer,
 *   Resolver,
 *   State,
 *   TokenizeContext
 * } from 'micromark-util-types'
 */

const resolver = {
  resolveAll: createResolver()
};
const string = initializeFactory('string');
const text_text = initializeFactory('text');

/**
 * @param {'string' | 'text'} field
 *   Field.
 * @returns {InitialConstruct}
 *   Construct.
 */
function initializeFactory(field) {
  return {
    resolveAll: createResolver(field === 'text' ? resolveAllLineSuffixes : undefined),
    tokenize: initializeText
  };

  /**
   * @this {TokenizeContext}
   *   Context.
   * @type {Initializer}
   */
  function initializeText(effects) {
    const self = this;
    const constructs = this.parser.constructs[field];
    const text = effects.attempt(constructs, start, notText);
    return start;

    /** @type {State} */
    function start(code) {
      return atBreak(code) ? text(code) : notText(code);
    }

    /** @type {State} */
    function notText(code) {
      if (code === null) {
        effects.consume(code);
        return;
      }
      effects.enter("data");
      effects.consume(code);
      return data;
    }

    /** @type {State} */
    function data(code) {
      if (atBreak(code)) {
        effects.exit("data");
        return text(code);
      }

      // Data.
      effects.consume(code);
      return data;
    }

    /**
     * @param {Code} code
     *   Code.
     * @returns {boolean}
     *   Whether the code is a break.
     */
    function atBreak(code) {
      if (code === null) {
        return true;
      }
      const list = constructs[code];
      let index = -1;
      if (list) {
        // Always populated by defaults.

        while (++index < list.length) {
          const item = list[index];
          if (!item.previous || item.previous.call(self, self.previous)) {
            return true;
          }
        }
      }
      return false;
    }
  }
}

/**
 * @param {Resolver | undefined} [extraResolver]
 *   Resolver.
 * @returns {Resolver}
 *   Resolver.
 */
function createResolver(extraResolver) {
  return resolveAllText;

  /** @type {Resolver} */
  function resolveAllText(events, context) {
    let index = -1;
    /** @type {number | undefined} */
    let enter;

    // A rather boring computation (to merge adjacent `data` events) which
    // improves mm performance by 29%.
    while (++index <= events.length) {
      if (enter === undefined) {
        if (events[index] && events[index][1].type === "data") {
          enter = index;
          index++;
        }
      } else if (!events[index] || events[index][1].type !== "data") {
        // Don’t do anything if there is one data token.
        if (index !== enter + 2) {
          events[enter][1].end = events[index - 1][1].end;
          events.splice(enter + 2, index - enter - 2);
          index = enter + 2;
        }
        enter = undefined;
      }
    }
    return extraResolver ? extraResolver(events, context) : events;
  }
}

/**
 * A rather ugly set of instructions which again looks at chunks in the input
 * stream.
 * The reason to do this here is that it is *much* faster to parse in reverse.
 * And that we can’t hook into `null` to split the line suffix before an EOF.
 * To do: figure out if we can make this into a clean utility, or even in core.
 * As it will be useful for GFMs literal autolink extension (and maybe even
 * tables?)
 *
 * @type {Resolver}
 */
function resolveAllLineSuffixes(events, context) {
  let eventIndex = 0; // Skip first.

  while (++eventIndex <= events.length) {
    if ((eventIndex === events.length || events[eventIndex][1].type === "lineEnding") && events[eventIndex - 1][1].type === "data") {
      const data = events[eventIndex - 1][1];
      const chunks = context.sliceStream(data);
      let index = chunks.length;
      let bufferIndex = -1;
      let size = 0;
      /** @type {boolean | undefined} */
      let tabs;
      while (index--) {
        const chunk = chunks[index];
        if (typeof chunk === 'string') {
          bufferIndex = chunk.length;
          while (chunk.charCodeAt(bufferIndex - 1) === 32) {
            size++;
            bufferIndex--;
          }
          if (bufferIndex) break;
          bufferIndex = -1;
        }
        // Number
        else if (chunk === -2) {
          tabs = true;
          size++;
        } else if (chunk === -1) {
          // Empty
        } else {
          // Replacement character, exit.
          index++;
          break;
        }
      }

      // Allow final trailing whitespace.
      if (context._contentTypeTextTrailing && eventIndex === events.length) {
        size = 0;
      }
      if (size) {
        const token = {
          type: eventIndex === events.length || tabs || size < 2 ? "lineSuffix" : "hardBreakTrailing",
          start: {
            _bufferIndex: index ? bufferIndex : data.start._bufferIndex + bufferIndex,
            _index: data.start._index + index,
            line: data.end.line,
            column: data.end.column - size,
            offset: data.end.offset - size
          },
          end: {
            ...data.end
          }
        };
        data.end = {
          ...token.start
        };
        if (data.start.offset === data.end.offset) {
          Object.assign(data, token);
        } else {
          events.splice(eventIndex, 0, ['enter', token, context], ['exit', token, context]);
          eventIndex += 2;
        }
      }
      eventIndex++;
    }
  }
  return events;
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/thematic-break.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const thematicBreak = {
  name: 'thematicBreak',
  tokenize: tokenizeThematicBreak
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeThematicBreak(effects, ok, nok) {
  let size = 0;
  /** @type {NonNullable<Code>} */
  let marker;
  return start;

  /**
   * Start of thematic break.
   *
   * ```markdown
   * > | ***
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("thematicBreak");
    // To do: parse indent like `markdown-rs`.
    return before(code);
  }

  /**
   * After optional whitespace, at marker.
   *
   * ```markdown
   * > | ***
   *     ^
   * ```
   *
   * @type {State}
   */
  function before(code) {
    marker = code;
    return atBreak(code);
  }

  /**
   * After something, before something else.
   *
   * ```markdown
   * > | ***
   *     ^
   * ```
   *
   * @type {State}
   */
  function atBreak(code) {
    if (code === marker) {
      effects.enter("thematicBreakSequence");
      return sequence(code);
    }
    if (size >= 3 && (code === null || markdownLineEnding(code))) {
      effects.exit("thematicBreak");
      return ok(code);
    }
    return nok(code);
  }

  /**
   * In sequence.
   *
   * ```markdown
   * > | ***
   *     ^
   * ```
   *
   * @type {State}
   */
  function sequence(code) {
    if (code === marker) {
      effects.consume(code);
      size++;
      return sequence;
    }
    effects.exit("thematicBreakSequence");
    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, atBreak, "whitespace")(code) : atBreak(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/list.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   Exiter,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */






/** @type {Construct} */
const list_list = {
  continuation: {
    tokenize: tokenizeListContinuation
  },
  exit: tokenizeListEnd,
  name: 'list',
  tokenize: tokenizeListStart
};

/** @type {Construct} */
const listItemPrefixWhitespaceConstruct = {
  partial: true,
  tokenize: tokenizeListItemPrefixWhitespace
};

/** @type {Construct} */
const indentConstruct = {
  partial: true,
  tokenize: tokenizeIndent
};

// To do: `markdown-rs` parses list items on their own and later stitches them
// together.

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeListStart(effects, ok, nok) {
  const self = this;
  const tail = self.events[self.events.length - 1];
  let initialSize = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
  let size = 0;
  return start;

  /** @type {State} */
  function start(code) {
    const kind = self.containerState.type || (code === 42 || code === 43 || code === 45 ? "listUnordered" : "listOrdered");
    if (kind === "listUnordered" ? !self.containerState.marker || code === self.containerState.marker : asciiDigit(code)) {
      if (!self.containerState.type) {
        self.containerState.type = kind;
        effects.enter(kind, {
          _container: true
        });
      }
      if (kind === "listUnordered") {
        effects.enter("listItemPrefix");
        return code === 42 || code === 45 ? effects.check(thematicBreak, nok, atMarker)(code) : atMarker(code);
      }
      if (!self.interrupt || code === 49) {
        effects.enter("listItemPrefix");
        effects.enter("listItemValue");
        return inside(code);
      }
    }
    return nok(code);
  }

  /** @type {State} */
  function inside(code) {
    if (asciiDigit(code) && ++size < 10) {
      effects.consume(code);
      return inside;
    }
    if ((!self.interrupt || size < 2) && (self.containerState.marker ? code === self.containerState.marker : code === 41 || code === 46)) {
      effects.exit("listItemValue");
      return atMarker(code);
    }
    return nok(code);
  }

  /**
   * @type {State}
   **/
  function atMarker(code) {
    effects.enter("listItemMarker");
    effects.consume(code);
    effects.exit("listItemMarker");
    self.containerState.marker = self.containerState.marker || code;
    return effects.check(blankLine,
    // Can’t be empty when interrupting.
    self.interrupt ? nok : onBlank, effects.attempt(listItemPrefixWhitespaceConstruct, endOfPrefix, otherPrefix));
  }

  /** @type {State} */
  function onBlank(code) {
    self.containerState.initialBlankLine = true;
    initialSize++;
    return endOfPrefix(code);
  }

  /** @type {State} */
  function otherPrefix(code) {
    if (micromark_util_character_markdownSpace(code)) {
      effects.enter("listItemPrefixWhitespace");
      effects.consume(code);
      effects.exit("listItemPrefixWhitespace");
      return endOfPrefix;
    }
    return nok(code);
  }

  /** @type {State} */
  function endOfPrefix(code) {
    self.containerState.size = initialSize + self.sliceSerialize(effects.exit("listItemPrefix"), true).length;
    return ok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeListContinuation(effects, ok, nok) {
  const self = this;
  self.containerState._closeFlow = undefined;
  return effects.check(blankLine, onBlank, notBlank);

  /** @type {State} */
  function onBlank(code) {
    self.containerState.furtherBlankLines = self.containerState.furtherBlankLines || self.containerState.initialBlankLine;

    // We have a blank line.
    // Still, try to consume at most the items size.
    return factorySpace(effects, ok, "listItemIndent", self.containerState.size + 1)(code);
  }

  /** @type {State} */
  function notBlank(code) {
    if (self.containerState.furtherBlankLines || !micromark_util_character_markdownSpace(code)) {
      self.containerState.furtherBlankLines = undefined;
      self.containerState.initialBlankLine = undefined;
      return notInCurrentItem(code);
    }
    self.containerState.furtherBlankLines = undefined;
    self.containerState.initialBlankLine = undefined;
    return effects.attempt(indentConstruct, ok, notInCurrentItem)(code);
  }

  /** @type {State} */
  function notInCurrentItem(code) {
    // While we do continue, we signal that the flow should be closed.
    self.containerState._closeFlow = true;
    // As we’re closing flow, we’re no longer interrupting.
    self.interrupt = undefined;
    // Always populated by defaults.

    return factorySpace(effects, effects.attempt(list_list, ok, nok), "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeIndent(effects, ok, nok) {
  const self = this;
  return factorySpace(effects, afterPrefix, "listItemIndent", self.containerState.size + 1);

  /** @type {State} */
  function afterPrefix(code) {
    const tail = self.events[self.events.length - 1];
    return tail && tail[1].type === "listItemIndent" && tail[2].sliceSerialize(tail[1], true).length === self.containerState.size ? ok(code) : nok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Exiter}
 */
function tokenizeListEnd(effects) {
  effects.exit(this.containerState.type);
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeListItemPrefixWhitespace(effects, ok, nok) {
  const self = this;

  // Always populated by defaults.

  return factorySpace(effects, afterPrefix, "listItemPrefixWhitespace", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4 + 1);

  /** @type {State} */
  function afterPrefix(code) {
    const tail = self.events[self.events.length - 1];
    return !micromark_util_character_markdownSpace(code) && tail && tail[1].type === "listItemPrefixWhitespace" ? ok(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/block-quote.js
/**
 * @import {
 *   Construct,
 *   Exiter,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const blockQuote = {
  continuation: {
    tokenize: tokenizeBlockQuoteContinuation
  },
  exit,
  name: 'blockQuote',
  tokenize: tokenizeBlockQuoteStart
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeBlockQuoteStart(effects, ok, nok) {
  const self = this;
  return start;

  /**
   * Start of block quote.
   *
   * ```markdown
   * > | > a
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    if (code === 62) {
      const state = self.containerState;
      if (!state.open) {
        effects.enter("blockQuote", {
          _container: true
        });
        state.open = true;
      }
      effects.enter("blockQuotePrefix");
      effects.enter("blockQuoteMarker");
      effects.consume(code);
      effects.exit("blockQuoteMarker");
      return after;
    }
    return nok(code);
  }

  /**
   * After `>`, before optional whitespace.
   *
   * ```markdown
   * > | > a
   *      ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    if (micromark_util_character_markdownSpace(code)) {
      effects.enter("blockQuotePrefixWhitespace");
      effects.consume(code);
      effects.exit("blockQuotePrefixWhitespace");
      effects.exit("blockQuotePrefix");
      return ok;
    }
    effects.exit("blockQuotePrefix");
    return ok(code);
  }
}

/**
 * Start of block quote continuation.
 *
 * ```markdown
 *   | > a
 * > | > b
 *     ^
 * ```
 *
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeBlockQuoteContinuation(effects, ok, nok) {
  const self = this;
  return contStart;

  /**
   * Start of block quote continuation.
   *
   * Also used to parse the first block quote opening.
   *
   * ```markdown
   *   | > a
   * > | > b
   *     ^
   * ```
   *
   * @type {State}
   */
  function contStart(code) {
    if (micromark_util_character_markdownSpace(code)) {
      // Always populated by defaults.

      return factorySpace(effects, contBefore, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
    }
    return contBefore(code);
  }

  /**
   * At `>`, after optional whitespace.
   *
   * Also used to parse the first block quote opening.
   *
   * ```markdown
   *   | > a
   * > | > b
   *     ^
   * ```
   *
   * @type {State}
   */
  function contBefore(code) {
    return effects.attempt(blockQuote, ok, nok)(code);
  }
}

/** @type {Exiter} */
function exit(effects) {
  effects.exit("blockQuote");
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-destination/index.js
/**
 * @import {Effects, State, TokenType} from 'micromark-util-types'
 */


/**
 * Parse destinations.
 *
 * ###### Examples
 *
 * ```markdown
 * <a>
 * <a\>b>
 * <a b>
 * <a)>
 * a
 * a\)b
 * a(b)c
 * a(b)
 * ```
 *
 * @param {Effects} effects
 *   Context.
 * @param {State} ok
 *   State switched to when successful.
 * @param {State} nok
 *   State switched to when unsuccessful.
 * @param {TokenType} type
 *   Type for whole (`<a>` or `b`).
 * @param {TokenType} literalType
 *   Type when enclosed (`<a>`).
 * @param {TokenType} literalMarkerType
 *   Type for enclosing (`<` and `>`).
 * @param {TokenType} rawType
 *   Type when not enclosed (`b`).
 * @param {TokenType} stringType
 *   Type for the value (`a` or `b`).
 * @param {number | undefined} [max=Infinity]
 *   Depth of nested parens (inclusive).
 * @returns {State}
 *   Start state.
 */
function factoryDestination(effects, ok, nok, type, literalType, literalMarkerType, rawType, stringType, max) {
  const limit = max || Number.POSITIVE_INFINITY;
  let balance = 0;
  return start;

  /**
   * Start of destination.
   *
   * ```markdown
   * > | <aa>
   *     ^
   * > | aa
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    if (code === 60) {
      effects.enter(type);
      effects.enter(literalType);
      effects.enter(literalMarkerType);
      effects.consume(code);
      effects.exit(literalMarkerType);
      return enclosedBefore;
    }

    // ASCII control, space, closing paren.
    if (code === null || code === 32 || code === 41 || asciiControl(code)) {
      return nok(code);
    }
    effects.enter(type);
    effects.enter(rawType);
    effects.enter(stringType);
    effects.enter("chunkString", {
      contentType: "string"
    });
    return raw(code);
  }

  /**
   * After `<`, at an enclosed destination.
   *
   * ```markdown
   * > | <aa>
   *      ^
   * ```
   *
   * @type {State}
   */
  function enclosedBefore(code) {
    if (code === 62) {
      effects.enter(literalMarkerType);
      effects.consume(code);
      effects.exit(literalMarkerType);
      effects.exit(literalType);
      effects.exit(type);
      return ok;
    }
    effects.enter(stringType);
    effects.enter("chunkString", {
      contentType: "string"
    });
    return enclosed(code);
  }

  /**
   * In enclosed destination.
   *
   * ```markdown
   * > | <aa>
   *      ^
   * ```
   *
   * @type {State}
   */
  function enclosed(code) {
    if (code === 62) {
      effects.exit("chunkString");
      effects.exit(stringType);
      return enclosedBefore(code);
    }
    if (code === null || code === 60 || markdownLineEnding(code)) {
      return nok(code);
    }
    effects.consume(code);
    return code === 92 ? enclosedEscape : enclosed;
  }

  /**
   * After `\`, at a special character.
   *
   * ```markdown
   * > | <a\*a>
   *        ^
   * ```
   *
   * @type {State}
   */
  function enclosedEscape(code) {
    if (code === 60 || code === 62 || code === 92) {
      effects.consume(code);
      return enclosed;
    }
    return enclosed(code);
  }

  /**
   * In raw destination.
   *
   * ```markdown
   * > | aa
   *     ^
   * ```
   *
   * @type {State}
   */
  function raw(code) {
    if (!balance && (code === null || code === 41 || markdownLineEndingOrSpace(code))) {
      effects.exit("chunkString");
      effects.exit(stringType);
      effects.exit(rawType);
      effects.exit(type);
      return ok(code);
    }
    if (balance < limit && code === 40) {
      effects.consume(code);
      balance++;
      return raw;
    }
    if (code === 41) {
      effects.consume(code);
      balance--;
      return raw;
    }

    // ASCII control (but *not* `\0`) and space and `(`.
    // Note: in `markdown-rs`, `\0` exists in codes, in `micromark-js` it
    // doesn’t.
    if (code === null || code === 32 || code === 40 || asciiControl(code)) {
      return nok(code);
    }
    effects.consume(code);
    return code === 92 ? rawEscape : raw;
  }

  /**
   * After `\`, at special character.
   *
   * ```markdown
   * > | a\*a
   *       ^
   * ```
   *
   * @type {State}
   */
  function rawEscape(code) {
    if (code === 40 || code === 41 || code === 92) {
      effects.consume(code);
      return raw;
    }
    return raw(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-label/index.js
/**
 * @import {
 *   Effects,
 *   State,
 *   TokenizeContext,
 *   TokenType
 * } from 'micromark-util-types'
 */


/**
 * Parse labels.
 *
 * > 👉 **Note**: labels in markdown are capped at 999 characters in the string.
 *
 * ###### Examples
 *
 * ```markdown
 * [a]
 * [a
 * b]
 * [a\]b]
 * ```
 *
 * @this {TokenizeContext}
 *   Tokenize context.
 * @param {Effects} effects
 *   Context.
 * @param {State} ok
 *   State switched to when successful.
 * @param {State} nok
 *   State switched to when unsuccessful.
 * @param {TokenType} type
 *   Type of the whole label (`[a]`).
 * @param {TokenType} markerType
 *   Type for the markers (`[` and `]`).
 * @param {TokenType} stringType
 *   Type for the identifier (`a`).
 * @returns {State}
 *   Start state.
 */
function factoryLabel(effects, ok, nok, type, markerType, stringType) {
  const self = this;
  let size = 0;
  /** @type {boolean} */
  let seen;
  return start;

  /**
   * Start of label.
   *
   * ```markdown
   * > | [a]
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter(type);
    effects.enter(markerType);
    effects.consume(code);
    effects.exit(markerType);
    effects.enter(stringType);
    return atBreak;
  }

  /**
   * In label, at something, before something else.
   *
   * ```markdown
   * > | [a]
   *      ^
   * ```
   *
   * @type {State}
   */
  function atBreak(code) {
    if (size > 999 || code === null || code === 91 || code === 93 && !seen ||
    // To do: remove in the future once we’ve switched from
    // `micromark-extension-footnote` to `micromark-extension-gfm-footnote`,
    // which doesn’t need this.
    // Hidden footnotes hook.
    /* c8 ignore next 3 */
    code === 94 && !size && '_hiddenFootnoteSupport' in self.parser.constructs) {
      return nok(code);
    }
    if (code === 93) {
      effects.exit(stringType);
      effects.enter(markerType);
      effects.consume(code);
      effects.exit(markerType);
      effects.exit(type);
      return ok;
    }

    // To do: indent? Link chunks and EOLs together?
    if (markdownLineEnding(code)) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return atBreak;
    }
    effects.enter("chunkString", {
      contentType: "string"
    });
    return labelInside(code);
  }

  /**
   * In label, in text.
   *
   * ```markdown
   * > | [a]
   *      ^
   * ```
   *
   * @type {State}
   */
  function labelInside(code) {
    if (code === null || code === 91 || code === 93 || markdownLineEnding(code) || size++ > 999) {
      effects.exit("chunkString");
      return atBreak(code);
    }
    effects.consume(code);
    if (!seen) seen = !micromark_util_character_markdownSpace(code);
    return code === 92 ? labelEscape : labelInside;
  }

  /**
   * After `\`, at a special character.
   *
   * ```markdown
   * > | [a\*a]
   *        ^
   * ```
   *
   * @type {State}
   */
  function labelEscape(code) {
    if (code === 91 || code === 92 || code === 93) {
      effects.consume(code);
      size++;
      return labelInside;
    }
    return labelInside(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-title/index.js
/**
 * @import {
 *   Code,
 *   Effects,
 *   State,
 *   TokenType
 * } from 'micromark-util-types'
 */



/**
 * Parse titles.
 *
 * ###### Examples
 *
 * ```markdown
 * "a"
 * 'b'
 * (c)
 * "a
 * b"
 * 'a
 *     b'
 * (a\)b)
 * ```
 *
 * @param {Effects} effects
 *   Context.
 * @param {State} ok
 *   State switched to when successful.
 * @param {State} nok
 *   State switched to when unsuccessful.
 * @param {TokenType} type
 *   Type of the whole title (`"a"`, `'b'`, `(c)`).
 * @param {TokenType} markerType
 *   Type for the markers (`"`, `'`, `(`, and `)`).
 * @param {TokenType} stringType
 *   Type for the value (`a`).
 * @returns {State}
 *   Start state.
 */
function factoryTitle(effects, ok, nok, type, markerType, stringType) {
  /** @type {NonNullable<Code>} */
  let marker;
  return start;

  /**
   * Start of title.
   *
   * ```markdown
   * > | "a"
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    if (code === 34 || code === 39 || code === 40) {
      effects.enter(type);
      effects.enter(markerType);
      effects.consume(code);
      effects.exit(markerType);
      marker = code === 40 ? 41 : code;
      return begin;
    }
    return nok(code);
  }

  /**
   * After opening marker.
   *
   * This is also used at the closing marker.
   *
   * ```markdown
   * > | "a"
   *      ^
   * ```
   *
   * @type {State}
   */
  function begin(code) {
    if (code === marker) {
      effects.enter(markerType);
      effects.consume(code);
      effects.exit(markerType);
      effects.exit(type);
      return ok;
    }
    effects.enter(stringType);
    return atBreak(code);
  }

  /**
   * At something, before something else.
   *
   * ```markdown
   * > | "a"
   *      ^
   * ```
   *
   * @type {State}
   */
  function atBreak(code) {
    if (code === marker) {
      effects.exit(stringType);
      return begin(marker);
    }
    if (code === null) {
      return nok(code);
    }

    // Note: blank lines can’t exist in content.
    if (markdownLineEnding(code)) {
      // To do: use `space_or_tab_eol_with_options`, connect.
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return factorySpace(effects, atBreak, "linePrefix");
    }
    effects.enter("chunkString", {
      contentType: "string"
    });
    return inside(code);
  }

  /**
   *
   *
   * @type {State}
   */
  function inside(code) {
    if (code === marker || code === null || markdownLineEnding(code)) {
      effects.exit("chunkString");
      return atBreak(code);
    }
    effects.consume(code);
    return code === 92 ? escape : inside;
  }

  /**
   * After `\`, at a special character.
   *
   * ```markdown
   * > | "a\*b"
   *      ^
   * ```
   *
   * @type {State}
   */
  function escape(code) {
    if (code === marker || code === 92) {
      effects.consume(code);
      return inside;
    }
    return inside(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-whitespace/index.js
/**
 * @import {Effects, State} from 'micromark-util-types'
 */



/**
 * Parse spaces and tabs.
 *
 * There is no `nok` parameter:
 *
 * *   line endings or spaces in markdown are often optional, in which case this
 *     factory can be used and `ok` will be switched to whether spaces were found
 *     or not
 * *   one line ending or space can be detected with
 *     `markdownLineEndingOrSpace(code)` right before using `factoryWhitespace`
 *
 * @param {Effects} effects
 *   Context.
 * @param {State} ok
 *   State switched to when successful.
 * @returns {State}
 *   Start state.
 */
function factoryWhitespace(effects, ok) {
  /** @type {boolean} */
  let seen;
  return start;

  /** @type {State} */
  function start(code) {
    if (markdownLineEnding(code)) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      seen = true;
      return start;
    }
    if (micromark_util_character_markdownSpace(code)) {
      return factorySpace(effects, start, seen ? "linePrefix" : "lineSuffix")(code);
    }
    return ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-normalize-identifier/index.js
/**
 * Normalize an identifier (as found in references, definitions).
 *
 * Collapses markdown whitespace, trim, and then lower- and uppercase.
 *
 * Some characters are considered “uppercase”, such as U+03F4 (`ϴ`), but if their
 * lowercase counterpart (U+03B8 (`θ`)) is uppercased will result in a different
 * uppercase character (U+0398 (`Θ`)).
 * So, to get a canonical form, we perform both lower- and uppercase.
 *
 * Using uppercase last makes sure keys will never interact with default
 * prototypal values (such as `constructor`): nothing in the prototype of
 * `Object` is uppercase.
 *
 * @param {string} value
 *   Identifier to normalize.
 * @returns {string}
 *   Normalized identifier.
 */
function normalizeIdentifier(value) {
  return value
  // Collapse markdown whitespace.
  .replace(/[\t\n\r ]+/g, " ")
  // Trim.
  .replace(/^ | $/g, '')
  // Some characters are considered “uppercase”, but if their lowercase
  // counterpart is uppercased will result in a different uppercase
  // character.
  // Hence, to get that form, we perform both lower- and uppercase.
  // Upper case makes sure keys will not interact with default prototypal
  // methods: no method is uppercase.
  .toLowerCase().toUpperCase();
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/definition.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */








/** @type {Construct} */
const definition = {
  name: 'definition',
  tokenize: tokenizeDefinition
};

/** @type {Construct} */
const titleBefore = {
  partial: true,
  tokenize: tokenizeTitleBefore
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeDefinition(effects, ok, nok) {
  const self = this;
  /** @type {string} */
  let identifier;
  return start;

  /**
   * At start of a definition.
   *
   * ```markdown
   * > | [a]: b "c"
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    // Do not interrupt paragraphs (but do follow definitions).
    // To do: do `interrupt` the way `markdown-rs` does.
    // To do: parse whitespace the way `markdown-rs` does.
    effects.enter("definition");
    return before(code);
  }

  /**
   * After optional whitespace, at `[`.
   *
   * ```markdown
   * > | [a]: b "c"
   *     ^
   * ```
   *
   * @type {State}
   */
  function before(code) {
    // To do: parse whitespace the way `markdown-rs` does.

    return factoryLabel.call(self, effects, labelAfter,
    // Note: we don’t need to reset the way `markdown-rs` does.
    nok, "definitionLabel", "definitionLabelMarker", "definitionLabelString")(code);
  }

  /**
   * After label.
   *
   * ```markdown
   * > | [a]: b "c"
   *        ^
   * ```
   *
   * @type {State}
   */
  function labelAfter(code) {
    identifier = normalizeIdentifier(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1));
    if (code === 58) {
      effects.enter("definitionMarker");
      effects.consume(code);
      effects.exit("definitionMarker");
      return markerAfter;
    }
    return nok(code);
  }

  /**
   * After marker.
   *
   * ```markdown
   * > | [a]: b "c"
   *         ^
   * ```
   *
   * @type {State}
   */
  function markerAfter(code) {
    // Note: whitespace is optional.
    return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, destinationBefore)(code) : destinationBefore(code);
  }

  /**
   * Before destination.
   *
   * ```markdown
   * > | [a]: b "c"
   *          ^
   * ```
   *
   * @type {State}
   */
  function destinationBefore(code) {
    return factoryDestination(effects, destinationAfter,
    // Note: we don’t need to reset the way `markdown-rs` does.
    nok, "definitionDestination", "definitionDestinationLiteral", "definitionDestinationLiteralMarker", "definitionDestinationRaw", "definitionDestinationString")(code);
  }

  /**
   * After destination.
   *
   * ```markdown
   * > | [a]: b "c"
   *           ^
   * ```
   *
   * @type {State}
   */
  function destinationAfter(code) {
    return effects.attempt(titleBefore, after, after)(code);
  }

  /**
   * After definition.
   *
   * ```markdown
   * > | [a]: b
   *           ^
   * > | [a]: b "c"
   *               ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, afterWhitespace, "whitespace")(code) : afterWhitespace(code);
  }

  /**
   * After definition, after optional whitespace.
   *
   * ```markdown
   * > | [a]: b
   *           ^
   * > | [a]: b "c"
   *               ^
   * ```
   *
   * @type {State}
   */
  function afterWhitespace(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("definition");

      // Note: we don’t care about uniqueness.
      // It’s likely that that doesn’t happen very frequently.
      // It is more likely that it wastes precious time.
      self.parser.defined.push(identifier);

      // To do: `markdown-rs` interrupt.
      // // You’d be interrupting.
      // tokenizer.interrupt = true
      return ok(code);
    }
    return nok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeTitleBefore(effects, ok, nok) {
  return titleBefore;

  /**
   * After destination, at whitespace.
   *
   * ```markdown
   * > | [a]: b
   *           ^
   * > | [a]: b "c"
   *           ^
   * ```
   *
   * @type {State}
   */
  function titleBefore(code) {
    return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, beforeMarker)(code) : nok(code);
  }

  /**
   * At title.
   *
   * ```markdown
   *   | [a]: b
   * > | "c"
   *     ^
   * ```
   *
   * @type {State}
   */
  function beforeMarker(code) {
    return factoryTitle(effects, titleAfter, nok, "definitionTitle", "definitionTitleMarker", "definitionTitleString")(code);
  }

  /**
   * After title.
   *
   * ```markdown
   * > | [a]: b "c"
   *               ^
   * ```
   *
   * @type {State}
   */
  function titleAfter(code) {
    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, titleAfterOptionalWhitespace, "whitespace")(code) : titleAfterOptionalWhitespace(code);
  }

  /**
   * After title, after optional whitespace.
   *
   * ```markdown
   * > | [a]: b "c"
   *               ^
   * ```
   *
   * @type {State}
   */
  function titleAfterOptionalWhitespace(code) {
    return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-indented.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const codeIndented = {
  name: 'codeIndented',
  tokenize: tokenizeCodeIndented
};

/** @type {Construct} */
const furtherStart = {
  partial: true,
  tokenize: tokenizeFurtherStart
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeCodeIndented(effects, ok, nok) {
  const self = this;
  return start;

  /**
   * Start of code (indented).
   *
   * > **Parsing note**: it is not needed to check if this first line is a
   * > filled line (that it has a non-whitespace character), because blank lines
   * > are parsed already, so we never run into that.
   *
   * ```markdown
   * > |     aaa
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    // To do: manually check if interrupting like `markdown-rs`.

    effects.enter("codeIndented");
    // To do: use an improved `space_or_tab` function like `markdown-rs`,
    // so that we can drop the next state.
    return factorySpace(effects, afterPrefix, "linePrefix", 4 + 1)(code);
  }

  /**
   * At start, after 1 or 4 spaces.
   *
   * ```markdown
   * > |     aaa
   *         ^
   * ```
   *
   * @type {State}
   */
  function afterPrefix(code) {
    const tail = self.events[self.events.length - 1];
    return tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length >= 4 ? atBreak(code) : nok(code);
  }

  /**
   * At a break.
   *
   * ```markdown
   * > |     aaa
   *         ^  ^
   * ```
   *
   * @type {State}
   */
  function atBreak(code) {
    if (code === null) {
      return after(code);
    }
    if (markdownLineEnding(code)) {
      return effects.attempt(furtherStart, atBreak, after)(code);
    }
    effects.enter("codeFlowValue");
    return inside(code);
  }

  /**
   * In code content.
   *
   * ```markdown
   * > |     aaa
   *         ^^^^
   * ```
   *
   * @type {State}
   */
  function inside(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("codeFlowValue");
      return atBreak(code);
    }
    effects.consume(code);
    return inside;
  }

  /** @type {State} */
  function after(code) {
    effects.exit("codeIndented");
    // To do: allow interrupting like `markdown-rs`.
    // Feel free to interrupt.
    // tokenizer.interrupt = false
    return ok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeFurtherStart(effects, ok, nok) {
  const self = this;
  return furtherStart;

  /**
   * At eol, trying to parse another indent.
   *
   * ```markdown
   * > |     aaa
   *            ^
   *   |     bbb
   * ```
   *
   * @type {State}
   */
  function furtherStart(code) {
    // To do: improve `lazy` / `pierce` handling.
    // If this is a lazy line, it can’t be code.
    if (self.parser.lazy[self.now().line]) {
      return nok(code);
    }
    if (markdownLineEnding(code)) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return furtherStart;
    }

    // To do: the code here in `micromark-js` is a bit different from
    // `markdown-rs` because there it can attempt spaces.
    // We can’t yet.
    //
    // To do: use an improved `space_or_tab` function like `markdown-rs`,
    // so that we can drop the next state.
    return factorySpace(effects, afterPrefix, "linePrefix", 4 + 1)(code);
  }

  /**
   * At start, after 1 or 4 spaces.
   *
   * ```markdown
   * > |     aaa
   *         ^
   * ```
   *
   * @type {State}
   */
  function afterPrefix(code) {
    const tail = self.events[self.events.length - 1];
    return tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length >= 4 ? ok(code) : markdownLineEnding(code) ? furtherStart(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/heading-atx.js
/**
 * @import {
 *   Construct,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer,
 *   Token
 * } from 'micromark-util-types'
 */




/** @type {Construct} */
const headingAtx = {
  name: 'headingAtx',
  resolve: resolveHeadingAtx,
  tokenize: tokenizeHeadingAtx
};

/** @type {Resolver} */
function resolveHeadingAtx(events, context) {
  let contentEnd = events.length - 2;
  let contentStart = 3;
  /** @type {Token} */
  let content;
  /** @type {Token} */
  let text;

  // Prefix whitespace, part of the opening.
  if (events[contentStart][1].type === "whitespace") {
    contentStart += 2;
  }

  // Suffix whitespace, part of the closing.
  if (contentEnd - 2 > contentStart && events[contentEnd][1].type === "whitespace") {
    contentEnd -= 2;
  }
  if (events[contentEnd][1].type === "atxHeadingSequence" && (contentStart === contentEnd - 1 || contentEnd - 4 > contentStart && events[contentEnd - 2][1].type === "whitespace")) {
    contentEnd -= contentStart + 1 === contentEnd ? 2 : 4;
  }
  if (contentEnd > contentStart) {
    content = {
      type: "atxHeadingText",
      start: events[contentStart][1].start,
      end: events[contentEnd][1].end
    };
    text = {
      type: "chunkText",
      start: events[contentStart][1].start,
      end: events[contentEnd][1].end,
      contentType: "text"
    };
    splice(events, contentStart, contentEnd - contentStart + 1, [['enter', content, context], ['enter', text, context], ['exit', text, context], ['exit', content, context]]);
  }
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeHeadingAtx(effects, ok, nok) {
  let size = 0;
  return start;

  /**
   * Start of a heading (atx).
   *
   * ```markdown
   * > | ## aa
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    // To do: parse indent like `markdown-rs`.
    effects.enter("atxHeading");
    return before(code);
  }

  /**
   * After optional whitespace, at `#`.
   *
   * ```markdown
   * > | ## aa
   *     ^
   * ```
   *
   * @type {State}
   */
  function before(code) {
    effects.enter("atxHeadingSequence");
    return sequenceOpen(code);
  }

  /**
   * In opening sequence.
   *
   * ```markdown
   * > | ## aa
   *     ^
   * ```
   *
   * @type {State}
   */
  function sequenceOpen(code) {
    if (code === 35 && size++ < 6) {
      effects.consume(code);
      return sequenceOpen;
    }

    // Always at least one `#`.
    if (code === null || markdownLineEndingOrSpace(code)) {
      effects.exit("atxHeadingSequence");
      return atBreak(code);
    }
    return nok(code);
  }

  /**
   * After something, before something else.
   *
   * ```markdown
   * > | ## aa
   *       ^
   * ```
   *
   * @type {State}
   */
  function atBreak(code) {
    if (code === 35) {
      effects.enter("atxHeadingSequence");
      return sequenceFurther(code);
    }
    if (code === null || markdownLineEnding(code)) {
      effects.exit("atxHeading");
      // To do: interrupt like `markdown-rs`.
      // // Feel free to interrupt.
      // tokenizer.interrupt = false
      return ok(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      return factorySpace(effects, atBreak, "whitespace")(code);
    }

    // To do: generate `data` tokens, add the `text` token later.
    // Needs edit map, see: `markdown.rs`.
    effects.enter("atxHeadingText");
    return data(code);
  }

  /**
   * In further sequence (after whitespace).
   *
   * Could be normal “visible” hashes in the heading or a final sequence.
   *
   * ```markdown
   * > | ## aa ##
   *           ^
   * ```
   *
   * @type {State}
   */
  function sequenceFurther(code) {
    if (code === 35) {
      effects.consume(code);
      return sequenceFurther;
    }
    effects.exit("atxHeadingSequence");
    return atBreak(code);
  }

  /**
   * In text.
   *
   * ```markdown
   * > | ## aa
   *        ^
   * ```
   *
   * @type {State}
   */
  function data(code) {
    if (code === null || code === 35 || markdownLineEndingOrSpace(code)) {
      effects.exit("atxHeadingText");
      return atBreak(code);
    }
    effects.consume(code);
    return data;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/setext-underline.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const setextUnderline = {
  name: 'setextUnderline',
  resolveTo: resolveToSetextUnderline,
  tokenize: tokenizeSetextUnderline
};

/** @type {Resolver} */
function resolveToSetextUnderline(events, context) {
  // To do: resolve like `markdown-rs`.
  let index = events.length;
  /** @type {number | undefined} */
  let content;
  /** @type {number | undefined} */
  let text;
  /** @type {number | undefined} */
  let definition;

  // Find the opening of the content.
  // It’ll always exist: we don’t tokenize if it isn’t there.
  while (index--) {
    if (events[index][0] === 'enter') {
      if (events[index][1].type === "content") {
        content = index;
        break;
      }
      if (events[index][1].type === "paragraph") {
        text = index;
      }
    }
    // Exit
    else {
      if (events[index][1].type === "content") {
        // Remove the content end (if needed we’ll add it later)
        events.splice(index, 1);
      }
      if (!definition && events[index][1].type === "definition") {
        definition = index;
      }
    }
  }
  const heading = {
    type: "setextHeading",
    start: {
      ...events[content][1].start
    },
    end: {
      ...events[events.length - 1][1].end
    }
  };

  // Change the paragraph to setext heading text.
  events[text][1].type = "setextHeadingText";

  // If we have definitions in the content, we’ll keep on having content,
  // but we need move it.
  if (definition) {
    events.splice(text, 0, ['enter', heading, context]);
    events.splice(definition + 1, 0, ['exit', events[content][1], context]);
    events[content][1].end = {
      ...events[definition][1].end
    };
  } else {
    events[content][1] = heading;
  }

  // Add the heading exit at the end.
  events.push(['exit', heading, context]);
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeSetextUnderline(effects, ok, nok) {
  const self = this;
  /** @type {NonNullable<Code>} */
  let marker;
  return start;

  /**
   * At start of heading (setext) underline.
   *
   * ```markdown
   *   | aa
   * > | ==
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    let index = self.events.length;
    /** @type {boolean | undefined} */
    let paragraph;
    // Find an opening.
    while (index--) {
      // Skip enter/exit of line ending, line prefix, and content.
      // We can now either have a definition or a paragraph.
      if (self.events[index][1].type !== "lineEnding" && self.events[index][1].type !== "linePrefix" && self.events[index][1].type !== "content") {
        paragraph = self.events[index][1].type === "paragraph";
        break;
      }
    }

    // To do: handle lazy/pierce like `markdown-rs`.
    // To do: parse indent like `markdown-rs`.
    if (!self.parser.lazy[self.now().line] && (self.interrupt || paragraph)) {
      effects.enter("setextHeadingLine");
      marker = code;
      return before(code);
    }
    return nok(code);
  }

  /**
   * After optional whitespace, at `-` or `=`.
   *
   * ```markdown
   *   | aa
   * > | ==
   *     ^
   * ```
   *
   * @type {State}
   */
  function before(code) {
    effects.enter("setextHeadingLineSequence");
    return inside(code);
  }

  /**
   * In sequence.
   *
   * ```markdown
   *   | aa
   * > | ==
   *     ^
   * ```
   *
   * @type {State}
   */
  function inside(code) {
    if (code === marker) {
      effects.consume(code);
      return inside;
    }
    effects.exit("setextHeadingLineSequence");
    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, after, "lineSuffix")(code) : after(code);
  }

  /**
   * After sequence, after optional whitespace.
   *
   * ```markdown
   *   | aa
   * > | ==
   *       ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("setextHeadingLine");
      return ok(code);
    }
    return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-html-tag-name/index.js
/**
 * List of lowercase HTML “block” tag names.
 *
 * The list, when parsing HTML (flow), results in more relaxed rules (condition
 * 6).
 * Because they are known blocks, the HTML-like syntax doesn’t have to be
 * strictly parsed.
 * For tag names not in this list, a more strict algorithm (condition 7) is used
 * to detect whether the HTML-like syntax is seen as HTML (flow) or not.
 *
 * This is copied from:
 * <https://spec.commonmark.org/0.30/#html-blocks>.
 *
 * > 👉 **Note**: `search` was added in `CommonMark@0.31`.
 */
const htmlBlockNames = [
  'address',
  'article',
  'aside',
  'base',
  'basefont',
  'blockquote',
  'body',
  'caption',
  'center',
  'col',
  'colgroup',
  'dd',
  'details',
  'dialog',
  'dir',
  'div',
  'dl',
  'dt',
  'fieldset',
  'figcaption',
  'figure',
  'footer',
  'form',
  'frame',
  'frameset',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'head',
  'header',
  'hr',
  'html',
  'iframe',
  'legend',
  'li',
  'link',
  'main',
  'menu',
  'menuitem',
  'nav',
  'noframes',
  'ol',
  'optgroup',
  'option',
  'p',
  'param',
  'search',
  'section',
  'summary',
  'table',
  'tbody',
  'td',
  'tfoot',
  'th',
  'thead',
  'title',
  'tr',
  'track',
  'ul'
]

/**
 * List of lowercase HTML “raw” tag names.
 *
 * The list, when parsing HTML (flow), results in HTML that can include lines
 * without exiting, until a closing tag also in this list is found (condition
 * 1).
 *
 * This module is copied from:
 * <https://spec.commonmark.org/0.30/#html-blocks>.
 *
 * > 👉 **Note**: `textarea` was added in `CommonMark@0.30`.
 */
const htmlRawNames = ['pre', 'script', 'style', 'textarea']

;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/html-flow.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */





/** @type {Construct} */
const htmlFlow = {
  concrete: true,
  name: 'htmlFlow',
  resolveTo: resolveToHtmlFlow,
  tokenize: tokenizeHtmlFlow
};

/** @type {Construct} */
const blankLineBefore = {
  partial: true,
  tokenize: tokenizeBlankLineBefore
};
const nonLazyContinuationStart = {
  partial: true,
  tokenize: tokenizeNonLazyContinuationStart
};

/** @type {Resolver} */
function resolveToHtmlFlow(events) {
  let index = events.length;
  while (index--) {
    if (events[index][0] === 'enter' && events[index][1].type === "htmlFlow") {
      break;
    }
  }
  if (index > 1 && events[index - 2][1].type === "linePrefix") {
    // Add the prefix start to the HTML token.
    events[index][1].start = events[index - 2][1].start;
    // Add the prefix start to the HTML line token.
    events[index + 1][1].start = events[index - 2][1].start;
    // Remove the line prefix.
    events.splice(index - 2, 2);
  }
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeHtmlFlow(effects, ok, nok) {
  const self = this;
  /** @type {number} */
  let marker;
  /** @type {boolean} */
  let closingTag;
  /** @type {string} */
  let buffer;
  /** @type {number} */
  let index;
  /** @type {Code} */
  let markerB;
  return start;

  /**
   * Start of HTML (flow).
   *
   * ```markdown
   * > | <x />
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    // To do: parse indent like `markdown-rs`.
    return before(code);
  }

  /**
   * At `<`, after optional whitespace.
   *
   * ```markdown
   * > | <x />
   *     ^
   * ```
   *
   * @type {State}
   */
  function before(code) {
    effects.enter("htmlFlow");
    effects.enter("htmlFlowData");
    effects.consume(code);
    return open;
  }

  /**
   * After `<`, at tag name or other stuff.
   *
   * ```markdown
   * > | <x />
   *      ^
   * > | <!doctype>
   *      ^
   * > | <!--xxx-->
   *      ^
   * ```
   *
   * @type {State}
   */
  function open(code) {
    if (code === 33) {
      effects.consume(code);
      return declarationOpen;
    }
    if (code === 47) {
      effects.consume(code);
      closingTag = true;
      return tagCloseStart;
    }
    if (code === 63) {
      effects.consume(code);
      marker = 3;
      // To do:
      // tokenizer.concrete = true
      // To do: use `markdown-rs` style interrupt.
      // While we’re in an instruction instead of a declaration, we’re on a `?`
      // right now, so we do need to search for `>`, similar to declarations.
      return self.interrupt ? ok : continuationDeclarationInside;
    }

    // ASCII alphabetical.
    if (asciiAlpha(code)) {
      // Always the case.
      effects.consume(code);
      buffer = String.fromCharCode(code);
      return tagName;
    }
    return nok(code);
  }

  /**
   * After `<!`, at declaration, comment, or CDATA.
   *
   * ```markdown
   * > | <!doctype>
   *       ^
   * > | <!--xxx-->
   *       ^
   * > | <![CDATA[>&<]]>
   *       ^
   * ```
   *
   * @type {State}
   */
  function declarationOpen(code) {
    if (code === 45) {
      effects.consume(code);
      marker = 2;
      return commentOpenInside;
    }
    if (code === 91) {
      effects.consume(code);
      marker = 5;
      index = 0;
      return cdataOpenInside;
    }

    // ASCII alphabetical.
    if (asciiAlpha(code)) {
      effects.consume(code);
      marker = 4;
      // // Do not form containers.
      // tokenizer.concrete = true
      return self.interrupt ? ok : continuationDeclarationInside;
    }
    return nok(code);
  }

  /**
   * After `<!-`, inside a comment, at another `-`.
   *
   * ```markdown
   * > | <!--xxx-->
   *        ^
   * ```
   *
   * @type {State}
   */
  function commentOpenInside(code) {
    if (code === 45) {
      effects.consume(code);
      // // Do not form containers.
      // tokenizer.concrete = true
      return self.interrupt ? ok : continuationDeclarationInside;
    }
    return nok(code);
  }

  /**
   * After `<![`, inside CDATA, expecting `CDATA[`.
   *
   * ```markdown
   * > | <![CDATA[>&<]]>
   *        ^^^^^^
   * ```
   *
   * @type {State}
   */
  function cdataOpenInside(code) {
    const value = "CDATA[";
    if (code === value.charCodeAt(index++)) {
      effects.consume(code);
      if (index === value.length) {
        // // Do not form containers.
        // tokenizer.concrete = true
        return self.interrupt ? ok : continuation;
      }
      return cdataOpenInside;
    }
    return nok(code);
  }

  /**
   * After `</`, in closing tag, at tag name.
   *
   * ```markdown
   * > | </x>
   *       ^
   * ```
   *
   * @type {State}
   */
  function tagCloseStart(code) {
    if (asciiAlpha(code)) {
      // Always the case.
      effects.consume(code);
      buffer = String.fromCharCode(code);
      return tagName;
    }
    return nok(code);
  }

  /**
   * In tag name.
   *
   * ```markdown
   * > | <ab>
   *      ^^
   * > | </ab>
   *       ^^
   * ```
   *
   * @type {State}
   */
  function tagName(code) {
    if (code === null || code === 47 || code === 62 || markdownLineEndingOrSpace(code)) {
      const slash = code === 47;
      const name = buffer.toLowerCase();
      if (!slash && !closingTag && htmlRawNames.includes(name)) {
        marker = 1;
        // // Do not form containers.
        // tokenizer.concrete = true
        return self.interrupt ? ok(code) : continuation(code);
      }
      if (htmlBlockNames.includes(buffer.toLowerCase())) {
        marker = 6;
        if (slash) {
          effects.consume(code);
          return basicSelfClosing;
        }

        // // Do not form containers.
        // tokenizer.concrete = true
        return self.interrupt ? ok(code) : continuation(code);
      }
      marker = 7;
      // Do not support complete HTML when interrupting.
      return self.interrupt && !self.parser.lazy[self.now().line] ? nok(code) : closingTag ? completeClosingTagAfter(code) : completeAttributeNameBefore(code);
    }

    // ASCII alphanumerical and `-`.
    if (code === 45 || asciiAlphanumeric(code)) {
      effects.consume(code);
      buffer += String.fromCharCode(code);
      return tagName;
    }
    return nok(code);
  }

  /**
   * After closing slash of a basic tag name.
   *
   * ```markdown
   * > | <div/>
   *          ^
   * ```
   *
   * @type {State}
   */
  function basicSelfClosing(code) {
    if (code === 62) {
      effects.consume(code);
      // // Do not form containers.
      // tokenizer.concrete = true
      return self.interrupt ? ok : continuation;
    }
    return nok(code);
  }

  /**
   * After closing slash of a complete tag name.
   *
   * ```markdown
   * > | <x/>
   *        ^
   * ```
   *
   * @type {State}
   */
  function completeClosingTagAfter(code) {
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return completeClosingTagAfter;
    }
    return completeEnd(code);
  }

  /**
   * At an attribute name.
   *
   * At first, this state is used after a complete tag name, after whitespace,
   * where it expects optional attributes or the end of the tag.
   * It is also reused after attributes, when expecting more optional
   * attributes.
   *
   * ```markdown
   * > | <a />
   *        ^
   * > | <a :b>
   *        ^
   * > | <a _b>
   *        ^
   * > | <a b>
   *        ^
   * > | <a >
   *        ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeNameBefore(code) {
    if (code === 47) {
      effects.consume(code);
      return completeEnd;
    }

    // ASCII alphanumerical and `:` and `_`.
    if (code === 58 || code === 95 || asciiAlpha(code)) {
      effects.consume(code);
      return completeAttributeName;
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return completeAttributeNameBefore;
    }
    return completeEnd(code);
  }

  /**
   * In attribute name.
   *
   * ```markdown
   * > | <a :b>
   *         ^
   * > | <a _b>
   *         ^
   * > | <a b>
   *         ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeName(code) {
    // ASCII alphanumerical and `-`, `.`, `:`, and `_`.
    if (code === 45 || code === 46 || code === 58 || code === 95 || asciiAlphanumeric(code)) {
      effects.consume(code);
      return completeAttributeName;
    }
    return completeAttributeNameAfter(code);
  }

  /**
   * After attribute name, at an optional initializer, the end of the tag, or
   * whitespace.
   *
   * ```markdown
   * > | <a b>
   *         ^
   * > | <a b=c>
   *         ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeNameAfter(code) {
    if (code === 61) {
      effects.consume(code);
      return completeAttributeValueBefore;
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return completeAttributeNameAfter;
    }
    return completeAttributeNameBefore(code);
  }

  /**
   * Before unquoted, double quoted, or single quoted attribute value, allowing
   * whitespace.
   *
   * ```markdown
   * > | <a b=c>
   *          ^
   * > | <a b="c">
   *          ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeValueBefore(code) {
    if (code === null || code === 60 || code === 61 || code === 62 || code === 96) {
      return nok(code);
    }
    if (code === 34 || code === 39) {
      effects.consume(code);
      markerB = code;
      return completeAttributeValueQuoted;
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return completeAttributeValueBefore;
    }
    return completeAttributeValueUnquoted(code);
  }

  /**
   * In double or single quoted attribute value.
   *
   * ```markdown
   * > | <a b="c">
   *           ^
   * > | <a b='c'>
   *           ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeValueQuoted(code) {
    if (code === markerB) {
      effects.consume(code);
      markerB = null;
      return completeAttributeValueQuotedAfter;
    }
    if (code === null || markdownLineEnding(code)) {
      return nok(code);
    }
    effects.consume(code);
    return completeAttributeValueQuoted;
  }

  /**
   * In unquoted attribute value.
   *
   * ```markdown
   * > | <a b=c>
   *          ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeValueUnquoted(code) {
    if (code === null || code === 34 || code === 39 || code === 47 || code === 60 || code === 61 || code === 62 || code === 96 || markdownLineEndingOrSpace(code)) {
      return completeAttributeNameAfter(code);
    }
    effects.consume(code);
    return completeAttributeValueUnquoted;
  }

  /**
   * After double or single quoted attribute value, before whitespace or the
   * end of the tag.
   *
   * ```markdown
   * > | <a b="c">
   *            ^
   * ```
   *
   * @type {State}
   */
  function completeAttributeValueQuotedAfter(code) {
    if (code === 47 || code === 62 || micromark_util_character_markdownSpace(code)) {
      return completeAttributeNameBefore(code);
    }
    return nok(code);
  }

  /**
   * In certain circumstances of a complete tag where only an `>` is allowed.
   *
   * ```markdown
   * > | <a b="c">
   *             ^
   * ```
   *
   * @type {State}
   */
  function completeEnd(code) {
    if (code === 62) {
      effects.consume(code);
      return completeAfter;
    }
    return nok(code);
  }

  /**
   * After `>` in a complete tag.
   *
   * ```markdown
   * > | <x>
   *        ^
   * ```
   *
   * @type {State}
   */
  function completeAfter(code) {
    if (code === null || markdownLineEnding(code)) {
      // // Do not form containers.
      // tokenizer.concrete = true
      return continuation(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return completeAfter;
    }
    return nok(code);
  }

  /**
   * In continuation of any HTML kind.
   *
   * ```markdown
   * > | <!--xxx-->
   *          ^
   * ```
   *
   * @type {State}
   */
  function continuation(code) {
    if (code === 45 && marker === 2) {
      effects.consume(code);
      return continuationCommentInside;
    }
    if (code === 60 && marker === 1) {
      effects.consume(code);
      return continuationRawTagOpen;
    }
    if (code === 62 && marker === 4) {
      effects.consume(code);
      return continuationClose;
    }
    if (code === 63 && marker === 3) {
      effects.consume(code);
      return continuationDeclarationInside;
    }
    if (code === 93 && marker === 5) {
      effects.consume(code);
      return continuationCdataInside;
    }
    if (markdownLineEnding(code) && (marker === 6 || marker === 7)) {
      effects.exit("htmlFlowData");
      return effects.check(blankLineBefore, continuationAfter, continuationStart)(code);
    }
    if (code === null || markdownLineEnding(code)) {
      effects.exit("htmlFlowData");
      return continuationStart(code);
    }
    effects.consume(code);
    return continuation;
  }

  /**
   * In continuation, at eol.
   *
   * ```markdown
   * > | <x>
   *        ^
   *   | asd
   * ```
   *
   * @type {State}
   */
  function continuationStart(code) {
    return effects.check(nonLazyContinuationStart, continuationStartNonLazy, continuationAfter)(code);
  }

  /**
   * In continuation, at eol, before non-lazy content.
   *
   * ```markdown
   * > | <x>
   *        ^
   *   | asd
   * ```
   *
   * @type {State}
   */
  function continuationStartNonLazy(code) {
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return continuationBefore;
  }

  /**
   * In continuation, before non-lazy content.
   *
   * ```markdown
   *   | <x>
   * > | asd
   *     ^
   * ```
   *
   * @type {State}
   */
  function continuationBefore(code) {
    if (code === null || markdownLineEnding(code)) {
      return continuationStart(code);
    }
    effects.enter("htmlFlowData");
    return continuation(code);
  }

  /**
   * In comment continuation, after one `-`, expecting another.
   *
   * ```markdown
   * > | <!--xxx-->
   *             ^
   * ```
   *
   * @type {State}
   */
  function continuationCommentInside(code) {
    if (code === 45) {
      effects.consume(code);
      return continuationDeclarationInside;
    }
    return continuation(code);
  }

  /**
   * In raw continuation, after `<`, at `/`.
   *
   * ```markdown
   * > | <script>console.log(1)</script>
   *                            ^
   * ```
   *
   * @type {State}
   */
  function continuationRawTagOpen(code) {
    if (code === 47) {
      effects.consume(code);
      buffer = '';
      return continuationRawEndTag;
    }
    return continuation(code);
  }

  /**
   * In raw continuation, after `</`, in a raw tag name.
   *
   * ```markdown
   * > | <script>console.log(1)</script>
   *                             ^^^^^^
   * ```
   *
   * @type {State}
   */
  function continuationRawEndTag(code) {
    if (code === 62) {
      const name = buffer.toLowerCase();
      if (htmlRawNames.includes(name)) {
        effects.consume(code);
        return continuationClose;
      }
      return continuation(code);
    }
    if (asciiAlpha(code) && buffer.length < 8) {
      // Always the case.
      effects.consume(code);
      buffer += String.fromCharCode(code);
      return continuationRawEndTag;
    }
    return continuation(code);
  }

  /**
   * In cdata continuation, after `]`, expecting `]>`.
   *
   * ```markdown
   * > | <![CDATA[>&<]]>
   *                  ^
   * ```
   *
   * @type {State}
   */
  function continuationCdataInside(code) {
    if (code === 93) {
      effects.consume(code);
      return continuationDeclarationInside;
    }
    return continuation(code);
  }

  /**
   * In declaration or instruction continuation, at `>`.
   *
   * ```markdown
   * > | <!-->
   *         ^
   * > | <?>
   *       ^
   * > | <!q>
   *        ^
   * > | <!--ab-->
   *             ^
   * > | <![CDATA[>&<]]>
   *                   ^
   * ```
   *
   * @type {State}
   */
  function continuationDeclarationInside(code) {
    if (code === 62) {
      effects.consume(code);
      return continuationClose;
    }

    // More dashes.
    if (code === 45 && marker === 2) {
      effects.consume(code);
      return continuationDeclarationInside;
    }
    return continuation(code);
  }

  /**
   * In closed continuation: everything we get until the eol/eof is part of it.
   *
   * ```markdown
   * > | <!doctype>
   *               ^
   * ```
   *
   * @type {State}
   */
  function continuationClose(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("htmlFlowData");
      return continuationAfter(code);
    }
    effects.consume(code);
    return continuationClose;
  }

  /**
   * Done.
   *
   * ```markdown
   * > | <!doctype>
   *               ^
   * ```
   *
   * @type {State}
   */
  function continuationAfter(code) {
    effects.exit("htmlFlow");
    // // Feel free to interrupt.
    // tokenizer.interrupt = false
    // // No longer concrete.
    // tokenizer.concrete = false
    return ok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeNonLazyContinuationStart(effects, ok, nok) {
  const self = this;
  return start;

  /**
   * At eol, before continuation.
   *
   * ```markdown
   * > | * ```js
   *            ^
   *   | b
   * ```
   *
   * @type {State}
   */
  function start(code) {
    if (markdownLineEnding(code)) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return after;
    }
    return nok(code);
  }

  /**
   * A continuation.
   *
   * ```markdown
   *   | * ```js
   * > | b
   *     ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    return self.parser.lazy[self.now().line] ? nok(code) : ok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeBlankLineBefore(effects, ok, nok) {
  return start;

  /**
   * Before eol, expecting blank line.
   *
   * ```markdown
   * > | <div>
   *          ^
   *   |
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return effects.attempt(blankLine, ok, nok);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-fenced.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const nonLazyContinuation = {
  partial: true,
  tokenize: tokenizeNonLazyContinuation
};

/** @type {Construct} */
const codeFenced = {
  concrete: true,
  name: 'codeFenced',
  tokenize: tokenizeCodeFenced
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeCodeFenced(effects, ok, nok) {
  const self = this;
  /** @type {Construct} */
  const closeStart = {
    partial: true,
    tokenize: tokenizeCloseStart
  };
  let initialPrefix = 0;
  let sizeOpen = 0;
  /** @type {NonNullable<Code>} */
  let marker;
  return start;

  /**
   * Start of code.
   *
   * ```markdown
   * > | ~~~js
   *     ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function start(code) {
    // To do: parse whitespace like `markdown-rs`.
    return beforeSequenceOpen(code);
  }

  /**
   * In opening fence, after prefix, at sequence.
   *
   * ```markdown
   * > | ~~~js
   *     ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function beforeSequenceOpen(code) {
    const tail = self.events[self.events.length - 1];
    initialPrefix = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
    marker = code;
    effects.enter("codeFenced");
    effects.enter("codeFencedFence");
    effects.enter("codeFencedFenceSequence");
    return sequenceOpen(code);
  }

  /**
   * In opening fence sequence.
   *
   * ```markdown
   * > | ~~~js
   *      ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function sequenceOpen(code) {
    if (code === marker) {
      sizeOpen++;
      effects.consume(code);
      return sequenceOpen;
    }
    if (sizeOpen < 3) {
      return nok(code);
    }
    effects.exit("codeFencedFenceSequence");
    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, infoBefore, "whitespace")(code) : infoBefore(code);
  }

  /**
   * In opening fence, after the sequence (and optional whitespace), before info.
   *
   * ```markdown
   * > | ~~~js
   *        ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function infoBefore(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("codeFencedFence");
      return self.interrupt ? ok(code) : effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
    }
    effects.enter("codeFencedFenceInfo");
    effects.enter("chunkString", {
      contentType: "string"
    });
    return info(code);
  }

  /**
   * In info.
   *
   * ```markdown
   * > | ~~~js
   *        ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function info(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("chunkString");
      effects.exit("codeFencedFenceInfo");
      return infoBefore(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.exit("chunkString");
      effects.exit("codeFencedFenceInfo");
      return factorySpace(effects, metaBefore, "whitespace")(code);
    }
    if (code === 96 && code === marker) {
      return nok(code);
    }
    effects.consume(code);
    return info;
  }

  /**
   * In opening fence, after info and whitespace, before meta.
   *
   * ```markdown
   * > | ~~~js eval
   *           ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function metaBefore(code) {
    if (code === null || markdownLineEnding(code)) {
      return infoBefore(code);
    }
    effects.enter("codeFencedFenceMeta");
    effects.enter("chunkString", {
      contentType: "string"
    });
    return meta(code);
  }

  /**
   * In meta.
   *
   * ```markdown
   * > | ~~~js eval
   *           ^
   *   | alert(1)
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function meta(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("chunkString");
      effects.exit("codeFencedFenceMeta");
      return infoBefore(code);
    }
    if (code === 96 && code === marker) {
      return nok(code);
    }
    effects.consume(code);
    return meta;
  }

  /**
   * At eol/eof in code, before a non-lazy closing fence or content.
   *
   * ```markdown
   * > | ~~~js
   *          ^
   * > | alert(1)
   *             ^
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function atNonLazyBreak(code) {
    return effects.attempt(closeStart, after, contentBefore)(code);
  }

  /**
   * Before code content, not a closing fence, at eol.
   *
   * ```markdown
   *   | ~~~js
   * > | alert(1)
   *             ^
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function contentBefore(code) {
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return contentStart;
  }

  /**
   * Before code content, not a closing fence.
   *
   * ```markdown
   *   | ~~~js
   * > | alert(1)
   *     ^
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function contentStart(code) {
    return initialPrefix > 0 && micromark_util_character_markdownSpace(code) ? factorySpace(effects, beforeContentChunk, "linePrefix", initialPrefix + 1)(code) : beforeContentChunk(code);
  }

  /**
   * Before code content, after optional prefix.
   *
   * ```markdown
   *   | ~~~js
   * > | alert(1)
   *     ^
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function beforeContentChunk(code) {
    if (code === null || markdownLineEnding(code)) {
      return effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
    }
    effects.enter("codeFlowValue");
    return contentChunk(code);
  }

  /**
   * In code content.
   *
   * ```markdown
   *   | ~~~js
   * > | alert(1)
   *     ^^^^^^^^
   *   | ~~~
   * ```
   *
   * @type {State}
   */
  function contentChunk(code) {
    if (code === null || markdownLineEnding(code)) {
      effects.exit("codeFlowValue");
      return beforeContentChunk(code);
    }
    effects.consume(code);
    return contentChunk;
  }

  /**
   * After code.
   *
   * ```markdown
   *   | ~~~js
   *   | alert(1)
   * > | ~~~
   *        ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    effects.exit("codeFenced");
    return ok(code);
  }

  /**
   * @this {TokenizeContext}
   *   Context.
   * @type {Tokenizer}
   */
  function tokenizeCloseStart(effects, ok, nok) {
    let size = 0;
    return startBefore;

    /**
     *
     *
     * @type {State}
     */
    function startBefore(code) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return start;
    }

    /**
     * Before closing fence, at optional whitespace.
     *
     * ```markdown
     *   | ~~~js
     *   | alert(1)
     * > | ~~~
     *     ^
     * ```
     *
     * @type {State}
     */
    function start(code) {
      // Always populated by defaults.

      // To do: `enter` here or in next state?
      effects.enter("codeFencedFence");
      return micromark_util_character_markdownSpace(code) ? factorySpace(effects, beforeSequenceClose, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code) : beforeSequenceClose(code);
    }

    /**
     * In closing fence, after optional whitespace, at sequence.
     *
     * ```markdown
     *   | ~~~js
     *   | alert(1)
     * > | ~~~
     *     ^
     * ```
     *
     * @type {State}
     */
    function beforeSequenceClose(code) {
      if (code === marker) {
        effects.enter("codeFencedFenceSequence");
        return sequenceClose(code);
      }
      return nok(code);
    }

    /**
     * In closing fence sequence.
     *
     * ```markdown
     *   | ~~~js
     *   | alert(1)
     * > | ~~~
     *     ^
     * ```
     *
     * @type {State}
     */
    function sequenceClose(code) {
      if (code === marker) {
        size++;
        effects.consume(code);
        return sequenceClose;
      }
      if (size >= sizeOpen) {
        effects.exit("codeFencedFenceSequence");
        return micromark_util_character_markdownSpace(code) ? factorySpace(effects, sequenceCloseAfter, "whitespace")(code) : sequenceCloseAfter(code);
      }
      return nok(code);
    }

    /**
     * After closing fence sequence, after optional whitespace.
     *
     * ```markdown
     *   | ~~~js
     *   | alert(1)
     * > | ~~~
     *        ^
     * ```
     *
     * @type {State}
     */
    function sequenceCloseAfter(code) {
      if (code === null || markdownLineEnding(code)) {
        effects.exit("codeFencedFence");
        return ok(code);
      }
      return nok(code);
    }
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeNonLazyContinuation(effects, ok, nok) {
  const self = this;
  return start;

  /**
   *
   *
   * @type {State}
   */
  function start(code) {
    if (code === null) {
      return nok(code);
    }
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return lineStart;
  }

  /**
   *
   *
   * @type {State}
   */
  function lineStart(code) {
    return self.parser.lazy[self.now().line] ? nok(code) : ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/character-entities/index.js
/**
 * Map of named character references.
 *
 * @type {Record<string, string>}
 */
const characterEntities = {
  AElig: 'Æ',
  AMP: '&',
  Aacute: 'Á',
  Abreve: 'Ă',
  Acirc: 'Â',
  Acy: 'А',
  Afr: '𝔄',
  Agrave: 'À',
  Alpha: 'Α',
  Amacr: 'Ā',
  And: '⩓',
  Aogon: 'Ą',
  Aopf: '𝔸',
  ApplyFunction: '⁡',
  Aring: 'Å',
  Ascr: '𝒜',
  Assign: '≔',
  Atilde: 'Ã',
  Auml: 'Ä',
  Backslash: '∖',
  Barv: '⫧',
  Barwed: '⌆',
  Bcy: 'Б',
  Because: '∵',
  Bernoullis: 'ℬ',
  Beta: 'Β',
  Bfr: '𝔅',
  Bopf: '𝔹',
  Breve: '˘',
  Bscr: 'ℬ',
  Bumpeq: '≎',
  CHcy: 'Ч',
  COPY: '©',
  Cacute: 'Ć',
  Cap: '⋒',
  CapitalDifferentialD: 'ⅅ',
  Cayleys: 'ℭ',
  Ccaron: 'Č',
  Ccedil: 'Ç',
  Ccirc: 'Ĉ',
  Cconint: '∰',
  Cdot: 'Ċ',
  Cedilla: '¸',
  CenterDot: '·',
  Cfr: 'ℭ',
  Chi: 'Χ',
  CircleDot: '⊙',
  CircleMinus: '⊖',
  CirclePlus: '⊕',
  CircleTimes: '⊗',
  ClockwiseContourIntegral: '∲',
  CloseCurlyDoubleQuote: '”',
  CloseCurlyQuote: '’',
  Colon: '∷',
  Colone: '⩴',
  Congruent: '≡',
  Conint: '∯',
  ContourIntegral: '∮',
  Copf: 'ℂ',
  Coproduct: '∐',
  CounterClockwiseContourIntegral: '∳',
  Cross: '⨯',
  Cscr: '𝒞',
  Cup: '⋓',
  CupCap: '≍',
  DD: 'ⅅ',
  DDotrahd: '⤑',
  DJcy: 'Ђ',
  DScy: 'Ѕ',
  DZcy: 'Џ',
  Dagger: '‡',
  Darr: '↡',
  Dashv: '⫤',
  Dcaron: 'Ď',
  Dcy: 'Д',
  Del: '∇',
  Delta: 'Δ',
  Dfr: '𝔇',
  DiacriticalAcute: '´',
  DiacriticalDot: '˙',
  DiacriticalDoubleAcute: '˝',
  DiacriticalGrave: '`',
  DiacriticalTilde: '˜',
  Diamond: '⋄',
  DifferentialD: 'ⅆ',
  Dopf: '𝔻',
  Dot: '¨',
  DotDot: '⃜',
  DotEqual: '≐',
  DoubleContourIntegral: '∯',
  DoubleDot: '¨',
  DoubleDownArrow: '⇓',
  DoubleLeftArrow: '⇐',
  DoubleLeftRightArrow: '⇔',
  DoubleLeftTee: '⫤',
  DoubleLongLeftArrow: '⟸',
  DoubleLongLeftRightArrow: '⟺',
  DoubleLongRightArrow: '⟹',
  DoubleRightArrow: '⇒',
  DoubleRightTee: '⊨',
  DoubleUpArrow: '⇑',
  DoubleUpDownArrow: '⇕',
  DoubleVerticalBar: '∥',
  DownArrow: '↓',
  DownArrowBar: '⤓',
  DownArrowUpArrow: '⇵',
  DownBreve: '̑',
  DownLeftRightVector: '⥐',
  DownLeftTeeVector: '⥞',
  DownLeftVector: '↽',
  DownLeftVectorBar: '⥖',
  DownRightTeeVector: '⥟',
  DownRightVector: '⇁',
  DownRightVectorBar: '⥗',
  DownTee: '⊤',
  DownTeeArrow: '↧',
  Downarrow: '⇓',
  Dscr: '𝒟',
  Dstrok: 'Đ',
  ENG: 'Ŋ',
  ETH: 'Ð',
  Eacute: 'É',
  Ecaron: 'Ě',
  Ecirc: 'Ê',
  Ecy: 'Э',
  Edot: 'Ė',
  Efr: '𝔈',
  Egrave: 'È',
  Element: '∈',
  Emacr: 'Ē',
  EmptySmallSquare: '◻',
  EmptyVerySmallSquare: '▫',
  Eogon: 'Ę',
  Eopf: '𝔼',
  Epsilon: 'Ε',
  Equal: '⩵',
  EqualTilde: '≂',
  Equilibrium: '⇌',
  Escr: 'ℰ',
  Esim: '⩳',
  Eta: 'Η',
  Euml: 'Ë',
  Exists: '∃',
  ExponentialE: 'ⅇ',
  Fcy: 'Ф',
  Ffr: '𝔉',
  FilledSmallSquare: '◼',
  FilledVerySmallSquare: '▪',
  Fopf: '𝔽',
  ForAll: '∀',
  Fouriertrf: 'ℱ',
  Fscr: 'ℱ',
  GJcy: 'Ѓ',
  GT: '>',
  Gamma: 'Γ',
  Gammad: 'Ϝ',
  Gbreve: 'Ğ',
  Gcedil: 'Ģ',
  Gcirc: 'Ĝ',
  Gcy: 'Г',
  Gdot: 'Ġ',
  Gfr: '𝔊',
  Gg: '⋙',
  Gopf: '𝔾',
  GreaterEqual: '≥',
  GreaterEqualLess: '⋛',
  GreaterFullEqual: '≧',
  GreaterGreater: '⪢',
  GreaterLess: '≷',
  GreaterSlantEqual: '⩾',
  GreaterTilde: '≳',
  Gscr: '𝒢',
  Gt: '≫',
  HARDcy: 'Ъ',
  Hacek: 'ˇ',
  Hat: '^',
  Hcirc: 'Ĥ',
  Hfr: 'ℌ',
  HilbertSpace: 'ℋ',
  Hopf: 'ℍ',
  HorizontalLine: '─',
  Hscr: 'ℋ',
  Hstrok: 'Ħ',
  HumpDownHump: '≎',
  HumpEqual: '≏',
  IEcy: 'Е',
  IJlig: 'Ĳ',
  IOcy: 'Ё',
  Iacute: 'Í',
  Icirc: 'Î',
  Icy: 'И',
  Idot: 'İ',
  Ifr: 'ℑ',
  Igrave: 'Ì',
  Im: 'ℑ',
  Imacr: 'Ī',
  ImaginaryI: 'ⅈ',
  Implies: '⇒',
  Int: '∬',
  Integral: '∫',
  Intersection: '⋂',
  InvisibleComma: '⁣',
  InvisibleTimes: '⁢',
  Iogon: 'Į',
  Iopf: '𝕀',
  Iota: 'Ι',
  Iscr: 'ℐ',
  Itilde: 'Ĩ',
  Iukcy: 'І',
  Iuml: 'Ï',
  Jcirc: 'Ĵ',
  Jcy: 'Й',
  Jfr: '𝔍',
  Jopf: '𝕁',
  Jscr: '𝒥',
  Jsercy: 'Ј',
  Jukcy: 'Є',
  KHcy: 'Х',
  KJcy: 'Ќ',
  Kappa: 'Κ',
  Kcedil: 'Ķ',
  Kcy: 'К',
  Kfr: '𝔎',
  Kopf: '𝕂',
  Kscr: '𝒦',
  LJcy: 'Љ',
  LT: '<',
  Lacute: 'Ĺ',
  Lambda: 'Λ',
  Lang: '⟪',
  Laplacetrf: 'ℒ',
  Larr: '↞',
  Lcaron: 'Ľ',
  Lcedil: 'Ļ',
  Lcy: 'Л',
  LeftAngleBracket: '⟨',
  LeftArrow: '←',
  LeftArrowBar: '⇤',
  LeftArrowRightArrow: '⇆',
  LeftCeiling: '⌈',
  LeftDoubleBracket: '⟦',
  LeftDownTeeVector: '⥡',
  LeftDownVector: '⇃',
  LeftDownVectorBar: '⥙',
  LeftFloor: '⌊',
  LeftRightArrow: '↔',
  LeftRightVector: '⥎',
  LeftTee: '⊣',
  LeftTeeArrow: '↤',
  LeftTeeVector: '⥚',
  LeftTriangle: '⊲',
  LeftTriangleBar: '⧏',
  LeftTriangleEqual: '⊴',
  LeftUpDownVector: '⥑',
  LeftUpTeeVector: '⥠',
  LeftUpVector: '↿',
  LeftUpVectorBar: '⥘',
  LeftVector: '↼',
  LeftVectorBar: '⥒',
  Leftarrow: '⇐',
  Leftrightarrow: '⇔',
  LessEqualGreater: '⋚',
  LessFullEqual: '≦',
  LessGreater: '≶',
  LessLess: '⪡',
  LessSlantEqual: '⩽',
  LessTilde: '≲',
  Lfr: '𝔏',
  Ll: '⋘',
  Lleftarrow: '⇚',
  Lmidot: 'Ŀ',
  LongLeftArrow: '⟵',
  LongLeftRightArrow: '⟷',
  LongRightArrow: '⟶',
  Longleftarrow: '⟸',
  Longleftrightarrow: '⟺',
  Longrightarrow: '⟹',
  Lopf: '𝕃',
  LowerLeftArrow: '↙',
  LowerRightArrow: '↘',
  Lscr: 'ℒ',
  Lsh: '↰',
  Lstrok: 'Ł',
  Lt: '≪',
  Map: '⤅',
  Mcy: 'М',
  MediumSpace: ' ',
  Mellintrf: 'ℳ',
  Mfr: '𝔐',
  MinusPlus: '∓',
  Mopf: '𝕄',
  Mscr: 'ℳ',
  Mu: 'Μ',
  NJcy: 'Њ',
  Nacute: 'Ń',
  Ncaron: 'Ň',
  Ncedil: 'Ņ',
  Ncy: 'Н',
  NegativeMediumSpace: '​',
  NegativeThickSpace: '​',
  NegativeThinSpace: '​',
  NegativeVeryThinSpace: '​',
  NestedGreaterGreater: '≫',
  NestedLessLess: '≪',
  NewLine: '\n',
  Nfr: '𝔑',
  NoBreak: '⁠',
  NonBreakingSpace: ' ',
  Nopf: 'ℕ',
  Not: '⫬',
  NotCongruent: '≢',
  NotCupCap: '≭',
  NotDoubleVerticalBar: '∦',
  NotElement: '∉',
  NotEqual: '≠',
  NotEqualTilde: '≂̸',
  NotExists: '∄',
  NotGreater: '≯',
  NotGreaterEqual: '≱',
  NotGreaterFullEqual: '≧̸',
  NotGreaterGreater: '≫̸',
  NotGreaterLess: '≹',
  NotGreaterSlantEqual: '⩾̸',
  NotGreaterTilde: '≵',
  NotHumpDownHump: '≎̸',
  NotHumpEqual: '≏̸',
  NotLeftTriangle: '⋪',
  NotLeftTriangleBar: '⧏̸',
  NotLeftTriangleEqual: '⋬',
  NotLess: '≮',
  NotLessEqual: '≰',
  NotLessGreater: '≸',
  NotLessLess: '≪̸',
  NotLessSlantEqual: '⩽̸',
  NotLessTilde: '≴',
  NotNestedGreaterGreater: '⪢̸',
  NotNestedLessLess: '⪡̸',
  NotPrecedes: '⊀',
  NotPrecedesEqual: '⪯̸',
  NotPrecedesSlantEqual: '⋠',
  NotReverseElement: '∌',
  NotRightTriangle: '⋫',
  NotRightTriangleBar: '⧐̸',
  NotRightTriangleEqual: '⋭',
  NotSquareSubset: '⊏̸',
  NotSquareSubsetEqual: '⋢',
  NotSquareSuperset: '⊐̸',
  NotSquareSupersetEqual: '⋣',
  NotSubset: '⊂⃒',
  NotSubsetEqual: '⊈',
  NotSucceeds: '⊁',
  NotSucceedsEqual: '⪰̸',
  NotSucceedsSlantEqual: '⋡',
  NotSucceedsTilde: '≿̸',
  NotSuperset: '⊃⃒',
  NotSupersetEqual: '⊉',
  NotTilde: '≁',
  NotTildeEqual: '≄',
  NotTildeFullEqual: '≇',
  NotTildeTilde: '≉',
  NotVerticalBar: '∤',
  Nscr: '𝒩',
  Ntilde: 'Ñ',
  Nu: 'Ν',
  OElig: 'Œ',
  Oacute: 'Ó',
  Ocirc: 'Ô',
  Ocy: 'О',
  Odblac: 'Ő',
  Ofr: '𝔒',
  Ograve: 'Ò',
  Omacr: 'Ō',
  Omega: 'Ω',
  Omicron: 'Ο',
  Oopf: '𝕆',
  OpenCurlyDoubleQuote: '“',
  OpenCurlyQuote: '‘',
  Or: '⩔',
  Oscr: '𝒪',
  Oslash: 'Ø',
  Otilde: 'Õ',
  Otimes: '⨷',
  Ouml: 'Ö',
  OverBar: '‾',
  OverBrace: '⏞',
  OverBracket: '⎴',
  OverParenthesis: '⏜',
  PartialD: '∂',
  Pcy: 'П',
  Pfr: '𝔓',
  Phi: 'Φ',
  Pi: 'Π',
  PlusMinus: '±',
  Poincareplane: 'ℌ',
  Popf: 'ℙ',
  Pr: '⪻',
  Precedes: '≺',
  PrecedesEqual: '⪯',
  PrecedesSlantEqual: '≼',
  PrecedesTilde: '≾',
  Prime: '″',
  Product: '∏',
  Proportion: '∷',
  Proportional: '∝',
  Pscr: '𝒫',
  Psi: 'Ψ',
  QUOT: '"',
  Qfr: '𝔔',
  Qopf: 'ℚ',
  Qscr: '𝒬',
  RBarr: '⤐',
  REG: '®',
  Racute: 'Ŕ',
  Rang: '⟫',
  Rarr: '↠',
  Rarrtl: '⤖',
  Rcaron: 'Ř',
  Rcedil: 'Ŗ',
  Rcy: 'Р',
  Re: 'ℜ',
  ReverseElement: '∋',
  ReverseEquilibrium: '⇋',
  ReverseUpEquilibrium: '⥯',
  Rfr: 'ℜ',
  Rho: 'Ρ',
  RightAngleBracket: '⟩',
  RightArrow: '→',
  RightArrowBar: '⇥',
  RightArrowLeftArrow: '⇄',
  RightCeiling: '⌉',
  RightDoubleBracket: '⟧',
  RightDownTeeVector: '⥝',
  RightDownVector: '⇂',
  RightDownVectorBar: '⥕',
  RightFloor: '⌋',
  RightTee: '⊢',
  RightTeeArrow: '↦',
  RightTeeVector: '⥛',
  RightTriangle: '⊳',
  RightTriangleBar: '⧐',
  RightTriangleEqual: '⊵',
  RightUpDownVector: '⥏',
  RightUpTeeVector: '⥜',
  RightUpVector: '↾',
  RightUpVectorBar: '⥔',
  RightVector: '⇀',
  RightVectorBar: '⥓',
  Rightarrow: '⇒',
  Ropf: 'ℝ',
  RoundImplies: '⥰',
  Rrightarrow: '⇛',
  Rscr: 'ℛ',
  Rsh: '↱',
  RuleDelayed: '⧴',
  SHCHcy: 'Щ',
  SHcy: 'Ш',
  SOFTcy: 'Ь',
  Sacute: 'Ś',
  Sc: '⪼',
  Scaron: 'Š',
  Scedil: 'Ş',
  Scirc: 'Ŝ',
  Scy: 'С',
  Sfr: '𝔖',
  ShortDownArrow: '↓',
  ShortLeftArrow: '←',
  ShortRightArrow: '→',
  ShortUpArrow: '↑',
  Sigma: 'Σ',
  SmallCircle: '∘',
  Sopf: '𝕊',
  Sqrt: '√',
  Square: '□',
  SquareIntersection: '⊓',
  SquareSubset: '⊏',
  SquareSubsetEqual: '⊑',
  SquareSuperset: '⊐',
  SquareSupersetEqual: '⊒',
  SquareUnion: '⊔',
  Sscr: '𝒮',
  Star: '⋆',
  Sub: '⋐',
  Subset: '⋐',
  SubsetEqual: '⊆',
  Succeeds: '≻',
  SucceedsEqual: '⪰',
  SucceedsSlantEqual: '≽',
  SucceedsTilde: '≿',
  SuchThat: '∋',
  Sum: '∑',
  Sup: '⋑',
  Superset: '⊃',
  SupersetEqual: '⊇',
  Supset: '⋑',
  THORN: 'Þ',
  TRADE: '™',
  TSHcy: 'Ћ',
  TScy: 'Ц',
  Tab: '\t',
  Tau: 'Τ',
  Tcaron: 'Ť',
  Tcedil: 'Ţ',
  Tcy: 'Т',
  Tfr: '𝔗',
  Therefore: '∴',
  Theta: 'Θ',
  ThickSpace: '  ',
  ThinSpace: ' ',
  Tilde: '∼',
  TildeEqual: '≃',
  TildeFullEqual: '≅',
  TildeTilde: '≈',
  Topf: '𝕋',
  TripleDot: '⃛',
  Tscr: '𝒯',
  Tstrok: 'Ŧ',
  Uacute: 'Ú',
  Uarr: '↟',
  Uarrocir: '⥉',
  Ubrcy: 'Ў',
  Ubreve: 'Ŭ',
  Ucirc: 'Û',
  Ucy: 'У',
  Udblac: 'Ű',
  Ufr: '𝔘',
  Ugrave: 'Ù',
  Umacr: 'Ū',
  UnderBar: '_',
  UnderBrace: '⏟',
  UnderBracket: '⎵',
  UnderParenthesis: '⏝',
  Union: '⋃',
  UnionPlus: '⊎',
  Uogon: 'Ų',
  Uopf: '𝕌',
  UpArrow: '↑',
  UpArrowBar: '⤒',
  UpArrowDownArrow: '⇅',
  UpDownArrow: '↕',
  UpEquilibrium: '⥮',
  UpTee: '⊥',
  UpTeeArrow: '↥',
  Uparrow: '⇑',
  Updownarrow: '⇕',
  UpperLeftArrow: '↖',
  UpperRightArrow: '↗',
  Upsi: 'ϒ',
  Upsilon: 'Υ',
  Uring: 'Ů',
  Uscr: '𝒰',
  Utilde: 'Ũ',
  Uuml: 'Ü',
  VDash: '⊫',
  Vbar: '⫫',
  Vcy: 'В',
  Vdash: '⊩',
  Vdashl: '⫦',
  Vee: '⋁',
  Verbar: '‖',
  Vert: '‖',
  VerticalBar: '∣',
  VerticalLine: '|',
  VerticalSeparator: '❘',
  VerticalTilde: '≀',
  VeryThinSpace: ' ',
  Vfr: '𝔙',
  Vopf: '𝕍',
  Vscr: '𝒱',
  Vvdash: '⊪',
  Wcirc: 'Ŵ',
  Wedge: '⋀',
  Wfr: '𝔚',
  Wopf: '𝕎',
  Wscr: '𝒲',
  Xfr: '𝔛',
  Xi: 'Ξ',
  Xopf: '𝕏',
  Xscr: '𝒳',
  YAcy: 'Я',
  YIcy: 'Ї',
  YUcy: 'Ю',
  Yacute: 'Ý',
  Ycirc: 'Ŷ',
  Ycy: 'Ы',
  Yfr: '𝔜',
  Yopf: '𝕐',
  Yscr: '𝒴',
  Yuml: 'Ÿ',
  ZHcy: 'Ж',
  Zacute: 'Ź',
  Zcaron: 'Ž',
  Zcy: 'З',
  Zdot: 'Ż',
  ZeroWidthSpace: '​',
  Zeta: 'Ζ',
  Zfr: 'ℨ',
  Zopf: 'ℤ',
  Zscr: '𝒵',
  aacute: 'á',
  abreve: 'ă',
  ac: '∾',
  acE: '∾̳',
  acd: '∿',
  acirc: 'â',
  acute: '´',
  acy: 'а',
  aelig: 'æ',
  af: '⁡',
  afr: '𝔞',
  agrave: 'à',
  alefsym: 'ℵ',
  aleph: 'ℵ',
  alpha: 'α',
  amacr: 'ā',
  amalg: '⨿',
  amp: '&',
  and: '∧',
  andand: '⩕',
  andd: '⩜',
  andslope: '⩘',
  andv: '⩚',
  ang: '∠',
  ange: '⦤',
  angle: '∠',
  angmsd: '∡',
  angmsdaa: '⦨',
  angmsdab: '⦩',
  angmsdac: '⦪',
  angmsdad: '⦫',
  angmsdae: '⦬',
  angmsdaf: '⦭',
  angmsdag: '⦮',
  angmsdah: '⦯',
  angrt: '∟',
  angrtvb: '⊾',
  angrtvbd: '⦝',
  angsph: '∢',
  angst: 'Å',
  angzarr: '⍼',
  aogon: 'ą',
  aopf: '𝕒',
  ap: '≈',
  apE: '⩰',
  apacir: '⩯',
  ape: '≊',
  apid: '≋',
  apos: "'",
  approx: '≈',
  approxeq: '≊',
  aring: 'å',
  ascr: '𝒶',
  ast: '*',
  asymp: '≈',
  asympeq: '≍',
  atilde: 'ã',
  auml: 'ä',
  awconint: '∳',
  awint: '⨑',
  bNot: '⫭',
  backcong: '≌',
  backepsilon: '϶',
  backprime: '‵',
  backsim: '∽',
  backsimeq: '⋍',
  barvee: '⊽',
  barwed: '⌅',
  barwedge: '⌅',
  bbrk: '⎵',
  bbrktbrk: '⎶',
  bcong: '≌',
  bcy: 'б',
  bdquo: '„',
  becaus: '∵',
  because: '∵',
  bemptyv: '⦰',
  bepsi: '϶',
  bernou: 'ℬ',
  beta: 'β',
  beth: 'ℶ',
  between: '≬',
  bfr: '𝔟',
  bigcap: '⋂',
  bigcirc: '◯',
  bigcup: '⋃',
  bigodot: '⨀',
  bigoplus: '⨁',
  bigotimes: '⨂',
  bigsqcup: '⨆',
  bigstar: '★',
  bigtriangledown: '▽',
  bigtriangleup: '△',
  biguplus: '⨄',
  bigvee: '⋁',
  bigwedge: '⋀',
  bkarow: '⤍',
  blacklozenge: '⧫',
  blacksquare: '▪',
  blacktriangle: '▴',
  blacktriangledown: '▾',
  blacktriangleleft: '◂',
  blacktriangleright: '▸',
  blank: '␣',
  blk12: '▒',
  blk14: '░',
  blk34: '▓',
  block: '█',
  bne: '=⃥',
  bnequiv: '≡⃥',
  bnot: '⌐',
  bopf: '𝕓',
  bot: '⊥',
  bottom: '⊥',
  bowtie: '⋈',
  boxDL: '╗',
  boxDR: '╔',
  boxDl: '╖',
  boxDr: '╓',
  boxH: '═',
  boxHD: '╦',
  boxHU: '╩',
  boxHd: '╤',
  boxHu: '╧',
  boxUL: '╝',
  boxUR: '╚',
  boxUl: '╜',
  boxUr: '╙',
  boxV: '║',
  boxVH: '╬',
  boxVL: '╣',
  boxVR: '╠',
  boxVh: '╫',
  boxVl: '╢',
  boxVr: '╟',
  boxbox: '⧉',
  boxdL: '╕',
  boxdR: '╒',
  boxdl: '┐',
  boxdr: '┌',
  boxh: '─',
  boxhD: '╥',
  boxhU: '╨',
  boxhd: '┬',
  boxhu: '┴',
  boxminus: '⊟',
  boxplus: '⊞',
  boxtimes: '⊠',
  boxuL: '╛',
  boxuR: '╘',
  boxul: '┘',
  boxur: '└',
  boxv: '│',
  boxvH: '╪',
  boxvL: '╡',
  boxvR: '╞',
  boxvh: '┼',
  boxvl: '┤',
  boxvr: '├',
  bprime: '‵',
  breve: '˘',
  brvbar: '¦',
  bscr: '𝒷',
  bsemi: '⁏',
  bsim: '∽',
  bsime: '⋍',
  bsol: '\\',
  bsolb: '⧅',
  bsolhsub: '⟈',
  bull: '•',
  bullet: '•',
  bump: '≎',
  bumpE: '⪮',
  bumpe: '≏',
  bumpeq: '≏',
  cacute: 'ć',
  cap: '∩',
  capand: '⩄',
  capbrcup: '⩉',
  capcap: '⩋',
  capcup: '⩇',
  capdot: '⩀',
  caps: '∩︀',
  caret: '⁁',
  caron: 'ˇ',
  ccaps: '⩍',
  ccaron: 'č',
  ccedil: 'ç',
  ccirc: 'ĉ',
  ccups: '⩌',
  ccupssm: '⩐',
  cdot: 'ċ',
  cedil: '¸',
  cemptyv: '⦲',
  cent: '¢',
  centerdot: '·',
  cfr: '𝔠',
  chcy: 'ч',
  check: '✓',
  checkmark: '✓',
  chi: 'χ',
  cir: '○',
  cirE: '⧃',
  circ: 'ˆ',
  circeq: '≗',
  circlearrowleft: '↺',
  circlearrowright: '↻',
  circledR: '®',
  circledS: 'Ⓢ',
  circledast: '⊛',
  circledcirc: '⊚',
  circleddash: '⊝',
  cire: '≗',
  cirfnint: '⨐',
  cirmid: '⫯',
  cirscir: '⧂',
  clubs: '♣',
  clubsuit: '♣',
  colon: ':',
  colone: '≔',
  coloneq: '≔',
  comma: ',',
  commat: '@',
  comp: '∁',
  compfn: '∘',
  complement: '∁',
  complexes: 'ℂ',
  cong: '≅',
  congdot: '⩭',
  conint: '∮',
  copf: '𝕔',
  coprod: '∐',
  copy: '©',
  copysr: '℗',
  crarr: '↵',
  cross: '✗',
  cscr: '𝒸',
  csub: '⫏',
  csube: '⫑',
  csup: '⫐',
  csupe: '⫒',
  ctdot: '⋯',
  cudarrl: '⤸',
  cudarrr: '⤵',
  cuepr: '⋞',
  cuesc: '⋟',
  cularr: '↶',
  cularrp: '⤽',
  cup: '∪',
  cupbrcap: '⩈',
  cupcap: '⩆',
  cupcup: '⩊',
  cupdot: '⊍',
  cupor: '⩅',
  cups: '∪︀',
  curarr: '↷',
  curarrm: '⤼',
  curlyeqprec: '⋞',
  curlyeqsucc: '⋟',
  curlyvee: '⋎',
  curlywedge: '⋏',
  curren: '¤',
  curvearrowleft: '↶',
  curvearrowright: '↷',
  cuvee: '⋎',
  cuwed: '⋏',
  cwconint: '∲',
  cwint: '∱',
  cylcty: '⌭',
  dArr: '⇓',
  dHar: '⥥',
  dagger: '†',
  daleth: 'ℸ',
  darr: '↓',
  dash: '‐',
  dashv: '⊣',
  dbkarow: '⤏',
  dblac: '˝',
  dcaron: 'ď',
  dcy: 'д',
  dd: 'ⅆ',
  ddagger: '‡',
  ddarr: '⇊',
  ddotseq: '⩷',
  deg: '°',
  delta: 'δ',
  demptyv: '⦱',
  dfisht: '⥿',
  dfr: '𝔡',
  dharl: '⇃',
  dharr: '⇂',
  diam: '⋄',
  diamond: '⋄',
  diamondsuit: '♦',
  diams: '♦',
  die: '¨',
  digamma: 'ϝ',
  disin: '⋲',
  div: '÷',
  divide: '÷',
  divideontimes: '⋇',
  divonx: '⋇',
  djcy: 'ђ',
  dlcorn: '⌞',
  dlcrop: '⌍',
  dollar: '$',
  dopf: '𝕕',
  dot: '˙',
  doteq: '≐',
  doteqdot: '≑',
  dotminus: '∸',
  dotplus: '∔',
  dotsquare: '⊡',
  doublebarwedge: '⌆',
  downarrow: '↓',
  downdownarrows: '⇊',
  downharpoonleft: '⇃',
  downharpoonright: '⇂',
  drbkarow: '⤐',
  drcorn: '⌟',
  drcrop: '⌌',
  dscr: '𝒹',
  dscy: 'ѕ',
  dsol: '⧶',
  dstrok: 'đ',
  dtdot: '⋱',
  dtri: '▿',
  dtrif: '▾',
  duarr: '⇵',
  duhar: '⥯',
  dwangle: '⦦',
  dzcy: 'џ',
  dzigrarr: '⟿',
  eDDot: '⩷',
  eDot: '≑',
  eacute: 'é',
  easter: '⩮',
  ecaron: 'ě',
  ecir: '≖',
  ecirc: 'ê',
  ecolon: '≕',
  ecy: 'э',
  edot: 'ė',
  ee: 'ⅇ',
  efDot: '≒',
  efr: '𝔢',
  eg: '⪚',
  egrave: 'è',
  egs: '⪖',
  egsdot: '⪘',
  el: '⪙',
  elinters: '⏧',
  ell: 'ℓ',
  els: '⪕',
  elsdot: '⪗',
  emacr: 'ē',
  empty: '∅',
  emptyset: '∅',
  emptyv: '∅',
  emsp13: ' ',
  emsp14: ' ',
  emsp: ' ',
  eng: 'ŋ',
  ensp: ' ',
  eogon: 'ę',
  eopf: '𝕖',
  epar: '⋕',
  eparsl: '⧣',
  eplus: '⩱',
  epsi: 'ε',
  epsilon: 'ε',
  epsiv: 'ϵ',
  eqcirc: '≖',
  eqcolon: '≕',
  eqsim: '≂',
  eqslantgtr: '⪖',
  eqslantless: '⪕',
  equals: '=',
  equest: '≟',
  equiv: '≡',
  equivDD: '⩸',
  eqvparsl: '⧥',
  erDot: '≓',
  erarr: '⥱',
  escr: 'ℯ',
  esdot: '≐',
  esim: '≂',
  eta: 'η',
  eth: 'ð',
  euml: 'ë',
  euro: '€',
  excl: '!',
  exist: '∃',
  expectation: 'ℰ',
  exponentiale: 'ⅇ',
  fallingdotseq: '≒',
  fcy: 'ф',
  female: '♀',
  ffilig: 'ﬃ',
  fflig: 'ﬀ',
  ffllig: 'ﬄ',
  ffr: '𝔣',
  filig: 'ﬁ',
  fjlig: 'fj',
  flat: '♭',
  fllig: 'ﬂ',
  fltns: '▱',
  fnof: 'ƒ',
  fopf: '𝕗',
  forall: '∀',
  fork: '⋔',
  forkv: '⫙',
  fpartint: '⨍',
  frac12: '½',
  frac13: '⅓',
  frac14: '¼',
  frac15: '⅕',
  frac16: '⅙',
  frac18: '⅛',
  frac23: '⅔',
  frac25: '⅖',
  frac34: '¾',
  frac35: '⅗',
  frac38: '⅜',
  frac45: '⅘',
  frac56: '⅚',
  frac58: '⅝',
  frac78: '⅞',
  frasl: '⁄',
  frown: '⌢',
  fscr: '𝒻',
  gE: '≧',
  gEl: '⪌',
  gacute: 'ǵ',
  gamma: 'γ',
  gammad: 'ϝ',
  gap: '⪆',
  gbreve: 'ğ',
  gcirc: 'ĝ',
  gcy: 'г',
  gdot: 'ġ',
  ge: '≥',
  gel: '⋛',
  geq: '≥',
  geqq: '≧',
  geqslant: '⩾',
  ges: '⩾',
  gescc: '⪩',
  gesdot: '⪀',
  gesdoto: '⪂',
  gesdotol: '⪄',
  gesl: '⋛︀',
  gesles: '⪔',
  gfr: '𝔤',
  gg: '≫',
  ggg: '⋙',
  gimel: 'ℷ',
  gjcy: 'ѓ',
  gl: '≷',
  glE: '⪒',
  gla: '⪥',
  glj: '⪤',
  gnE: '≩',
  gnap: '⪊',
  gnapprox: '⪊',
  gne: '⪈',
  gneq: '⪈',
  gneqq: '≩',
  gnsim: '⋧',
  gopf: '𝕘',
  grave: '`',
  gscr: 'ℊ',
  gsim: '≳',
  gsime: '⪎',
  gsiml: '⪐',
  gt: '>',
  gtcc: '⪧',
  gtcir: '⩺',
  gtdot: '⋗',
  gtlPar: '⦕',
  gtquest: '⩼',
  gtrapprox: '⪆',
  gtrarr: '⥸',
  gtrdot: '⋗',
  gtreqless: '⋛',
  gtreqqless: '⪌',
  gtrless: '≷',
  gtrsim: '≳',
  gvertneqq: '≩︀',
  gvnE: '≩︀',
  hArr: '⇔',
  hairsp: ' ',
  half: '½',
  hamilt: 'ℋ',
  hardcy: 'ъ',
  harr: '↔',
  harrcir: '⥈',
  harrw: '↭',
  hbar: 'ℏ',
  hcirc: 'ĥ',
  hearts: '♥',
  heartsuit: '♥',
  hellip: '…',
  hercon: '⊹',
  hfr: '𝔥',
  hksearow: '⤥',
  hkswarow: '⤦',
  hoarr: '⇿',
  homtht: '∻',
  hookleftarrow: '↩',
  hookrightarrow: '↪',
  hopf: '𝕙',
  horbar: '―',
  hscr: '𝒽',
  hslash: 'ℏ',
  hstrok: 'ħ',
  hybull: '⁃',
  hyphen: '‐',
  iacute: 'í',
  ic: '⁣',
  icirc: 'î',
  icy: 'и',
  iecy: 'е',
  iexcl: '¡',
  iff: '⇔',
  ifr: '𝔦',
  igrave: 'ì',
  ii: 'ⅈ',
  iiiint: '⨌',
  iiint: '∭',
  iinfin: '⧜',
  iiota: '℩',
  ijlig: 'ĳ',
  imacr: 'ī',
  image: 'ℑ',
  imagline: 'ℐ',
  imagpart: 'ℑ',
  imath: 'ı',
  imof: '⊷',
  imped: 'Ƶ',
  in: '∈',
  incare: '℅',
  infin: '∞',
  infintie: '⧝',
  inodot: 'ı',
  int: '∫',
  intcal: '⊺',
  integers: 'ℤ',
  intercal: '⊺',
  intlarhk: '⨗',
  intprod: '⨼',
  iocy: 'ё',
  iogon: 'į',
  iopf: '𝕚',
  iota: 'ι',
  iprod: '⨼',
  iquest: '¿',
  iscr: '𝒾',
  isin: '∈',
  isinE: '⋹',
  isindot: '⋵',
  isins: '⋴',
  isinsv: '⋳',
  isinv: '∈',
  it: '⁢',
  itilde: 'ĩ',
  iukcy: 'і',
  iuml: 'ï',
  jcirc: 'ĵ',
  jcy: 'й',
  jfr: '𝔧',
  jmath: 'ȷ',
  jopf: '𝕛',
  jscr: '𝒿',
  jsercy: 'ј',
  jukcy: 'є',
  kappa: 'κ',
  kappav: 'ϰ',
  kcedil: 'ķ',
  kcy: 'к',
  kfr: '𝔨',
  kgreen: 'ĸ',
  khcy: 'х',
  kjcy: 'ќ',
  kopf: '𝕜',
  kscr: '𝓀',
  lAarr: '⇚',
  lArr: '⇐',
  lAtail: '⤛',
  lBarr: '⤎',
  lE: '≦',
  lEg: '⪋',
  lHar: '⥢',
  lacute: 'ĺ',
  laemptyv: '⦴',
  lagran: 'ℒ',
  lambda: 'λ',
  lang: '⟨',
  langd: '⦑',
  langle: '⟨',
  lap: '⪅',
  laquo: '«',
  larr: '←',
  larrb: '⇤',
  larrbfs: '⤟',
  larrfs: '⤝',
  larrhk: '↩',
  larrlp: '↫',
  larrpl: '⤹',
  larrsim: '⥳',
  larrtl: '↢',
  lat: '⪫',
  latail: '⤙',
  late: '⪭',
  lates: '⪭︀',
  lbarr: '⤌',
  lbbrk: '❲',
  lbrace: '{',
  lbrack: '[',
  lbrke: '⦋',
  lbrksld: '⦏',
  lbrkslu: '⦍',
  lcaron: 'ľ',
  lcedil: 'ļ',
  lceil: '⌈',
  lcub: '{',
  lcy: 'л',
  ldca: '⤶',
  ldquo: '“',
  ldquor: '„',
  ldrdhar: '⥧',
  ldrushar: '⥋',
  ldsh: '↲',
  le: '≤',
  leftarrow: '←',
  leftarrowtail: '↢',
  leftharpoondown: '↽',
  leftharpoonup: '↼',
  leftleftarrows: '⇇',
  leftrightarrow: '↔',
  leftrightarrows: '⇆',
  leftrightharpoons: '⇋',
  leftrightsquigarrow: '↭',
  leftthreetimes: '⋋',
  leg: '⋚',
  leq: '≤',
  leqq: '≦',
  leqslant: '⩽',
  les: '⩽',
  lescc: '⪨',
  lesdot: '⩿',
  lesdoto: '⪁',
  lesdotor: '⪃',
  lesg: '⋚︀',
  lesges: '⪓',
  lessapprox: '⪅',
  lessdot: '⋖',
  lesseqgtr: '⋚',
  lesseqqgtr: '⪋',
  lessgtr: '≶',
  lesssim: '≲',
  lfisht: '⥼',
  lfloor: '⌊',
  lfr: '𝔩',
  lg: '≶',
  lgE: '⪑',
  lhard: '↽',
  lharu: '↼',
  lharul: '⥪',
  lhblk: '▄',
  ljcy: 'љ',
  ll: '≪',
  llarr: '⇇',
  llcorner: '⌞',
  llhard: '⥫',
  lltri: '◺',
  lmidot: 'ŀ',
  lmoust: '⎰',
  lmoustache: '⎰',
  lnE: '≨',
  lnap: '⪉',
  lnapprox: '⪉',
  lne: '⪇',
  lneq: '⪇',
  lneqq: '≨',
  lnsim: '⋦',
  loang: '⟬',
  loarr: '⇽',
  lobrk: '⟦',
  longleftarrow: '⟵',
  longleftrightarrow: '⟷',
  longmapsto: '⟼',
  longrightarrow: '⟶',
  looparrowleft: '↫',
  looparrowright: '↬',
  lopar: '⦅',
  lopf: '𝕝',
  loplus: '⨭',
  lotimes: '⨴',
  lowast: '∗',
  lowbar: '_',
  loz: '◊',
  lozenge: '◊',
  lozf: '⧫',
  lpar: '(',
  lparlt: '⦓',
  lrarr: '⇆',
  lrcorner: '⌟',
  lrhar: '⇋',
  lrhard: '⥭',
  lrm: '‎',
  lrtri: '⊿',
  lsaquo: '‹',
  lscr: '𝓁',
  lsh: '↰',
  lsim: '≲',
  lsime: '⪍',
  lsimg: '⪏',
  lsqb: '[',
  lsquo: '‘',
  lsquor: '‚',
  lstrok: 'ł',
  lt: '<',
  ltcc: '⪦',
  ltcir: '⩹',
  ltdot: '⋖',
  lthree: '⋋',
  ltimes: '⋉',
  ltlarr: '⥶',
  ltquest: '⩻',
  ltrPar: '⦖',
  ltri: '◃',
  ltrie: '⊴',
  ltrif: '◂',
  lurdshar: '⥊',
  luruhar: '⥦',
  lvertneqq: '≨︀',
  lvnE: '≨︀',
  mDDot: '∺',
  macr: '¯',
  male: '♂',
  malt: '✠',
  maltese: '✠',
  map: '↦',
  mapsto: '↦',
  mapstodown: '↧',
  mapstoleft: '↤',
  mapstoup: '↥',
  marker: '▮',
  mcomma: '⨩',
  mcy: 'м',
  mdash: '—',
  measuredangle: '∡',
  mfr: '𝔪',
  mho: '℧',
  micro: 'µ',
  mid: '∣',
  midast: '*',
  midcir: '⫰',
  middot: '·',
  minus: '−',
  minusb: '⊟',
  minusd: '∸',
  minusdu: '⨪',
  mlcp: '⫛',
  mldr: '…',
  mnplus: '∓',
  models: '⊧',
  mopf: '𝕞',
  mp: '∓',
  mscr: '𝓂',
  mstpos: '∾',
  mu: 'μ',
  multimap: '⊸',
  mumap: '⊸',
  nGg: '⋙̸',
  nGt: '≫⃒',
  nGtv: '≫̸',
  nLeftarrow: '⇍',
  nLeftrightarrow: '⇎',
  nLl: '⋘̸',
  nLt: '≪⃒',
  nLtv: '≪̸',
  nRightarrow: '⇏',
  nVDash: '⊯',
  nVdash: '⊮',
  nabla: '∇',
  nacute: 'ń',
  nang: '∠⃒',
  nap: '≉',
  napE: '⩰̸',
  napid: '≋̸',
  napos: 'ŉ',
  napprox: '≉',
  natur: '♮',
  natural: '♮',
  naturals: 'ℕ',
  nbsp: ' ',
  nbump: '≎̸',
  nbumpe: '≏̸',
  ncap: '⩃',
  ncaron: 'ň',
  ncedil: 'ņ',
  ncong: '≇',
  ncongdot: '⩭̸',
  ncup: '⩂',
  ncy: 'н',
  ndash: '–',
  ne: '≠',
  neArr: '⇗',
  nearhk: '⤤',
  nearr: '↗',
  nearrow: '↗',
  nedot: '≐̸',
  nequiv: '≢',
  nesear: '⤨',
  nesim: '≂̸',
  nexist: '∄',
  nexists: '∄',
  nfr: '𝔫',
  ngE: '≧̸',
  nge: '≱',
  ngeq: '≱',
  ngeqq: '≧̸',
  ngeqslant: '⩾̸',
  nges: '⩾̸',
  ngsim: '≵',
  ngt: '≯',
  ngtr: '≯',
  nhArr: '⇎',
  nharr: '↮',
  nhpar: '⫲',
  ni: '∋',
  nis: '⋼',
  nisd: '⋺',
  niv: '∋',
  njcy: 'њ',
  nlArr: '⇍',
  nlE: '≦̸',
  nlarr: '↚',
  nldr: '‥',
  nle: '≰',
  nleftarrow: '↚',
  nleftrightarrow: '↮',
  nleq: '≰',
  nleqq: '≦̸',
  nleqslant: '⩽̸',
  nles: '⩽̸',
  nless: '≮',
  nlsim: '≴',
  nlt: '≮',
  nltri: '⋪',
  nltrie: '⋬',
  nmid: '∤',
  nopf: '𝕟',
  not: '¬',
  notin: '∉',
  notinE: '⋹̸',
  notindot: '⋵̸',
  notinva: '∉',
  notinvb: '⋷',
  notinvc: '⋶',
  notni: '∌',
  notniva: '∌',
  notnivb: '⋾',
  notnivc: '⋽',
  npar: '∦',
  nparallel: '∦',
  nparsl: '⫽⃥',
  npart: '∂̸',
  npolint: '⨔',
  npr: '⊀',
  nprcue: '⋠',
  npre: '⪯̸',
  nprec: '⊀',
  npreceq: '⪯̸',
  nrArr: '⇏',
  nrarr: '↛',
  nrarrc: '⤳̸',
  nrarrw: '↝̸',
  nrightarrow: '↛',
  nrtri: '⋫',
  nrtrie: '⋭',
  nsc: '⊁',
  nsccue: '⋡',
  nsce: '⪰̸',
  nscr: '𝓃',
  nshortmid: '∤',
  nshortparallel: '∦',
  nsim: '≁',
  nsime: '≄',
  nsimeq: '≄',
  nsmid: '∤',
  nspar: '∦',
  nsqsube: '⋢',
  nsqsupe: '⋣',
  nsub: '⊄',
  nsubE: '⫅̸',
  nsube: '⊈',
  nsubset: '⊂⃒',
  nsubseteq: '⊈',
  nsubseteqq: '⫅̸',
  nsucc: '⊁',
  nsucceq: '⪰̸',
  nsup: '⊅',
  nsupE: '⫆̸',
  nsupe: '⊉',
  nsupset: '⊃⃒',
  nsupseteq: '⊉',
  nsupseteqq: '⫆̸',
  ntgl: '≹',
  ntilde: 'ñ',
  ntlg: '≸',
  ntriangleleft: '⋪',
  ntrianglelefteq: '⋬',
  ntriangleright: '⋫',
  ntrianglerighteq: '⋭',
  nu: 'ν',
  num: '#',
  numero: '№',
  numsp: ' ',
  nvDash: '⊭',
  nvHarr: '⤄',
  nvap: '≍⃒',
  nvdash: '⊬',
  nvge: '≥⃒',
  nvgt: '>⃒',
  nvinfin: '⧞',
  nvlArr: '⤂',
  nvle: '≤⃒',
  nvlt: '<⃒',
  nvltrie: '⊴⃒',
  nvrArr: '⤃',
  nvrtrie: '⊵⃒',
  nvsim: '∼⃒',
  nwArr: '⇖',
  nwarhk: '⤣',
  nwarr: '↖',
  nwarrow: '↖',
  nwnear: '⤧',
  oS: 'Ⓢ',
  oacute: 'ó',
  oast: '⊛',
  ocir: '⊚',
  ocirc: 'ô',
  ocy: 'о',
  odash: '⊝',
  odblac: 'ő',
  odiv: '⨸',
  odot: '⊙',
  odsold: '⦼',
  oelig: 'œ',
  ofcir: '⦿',
  ofr: '𝔬',
  ogon: '˛',
  ograve: 'ò',
  ogt: '⧁',
  ohbar: '⦵',
  ohm: 'Ω',
  oint: '∮',
  olarr: '↺',
  olcir: '⦾',
  olcross: '⦻',
  oline: '‾',
  olt: '⧀',
  omacr: 'ō',
  omega: 'ω',
  omicron: 'ο',
  omid: '⦶',
  ominus: '⊖',
  oopf: '𝕠',
  opar: '⦷',
  operp: '⦹',
  oplus: '⊕',
  or: '∨',
  orarr: '↻',
  ord: '⩝',
  order: 'ℴ',
  orderof: 'ℴ',
  ordf: 'ª',
  ordm: 'º',
  origof: '⊶',
  oror: '⩖',
  orslope: '⩗',
  orv: '⩛',
  oscr: 'ℴ',
  oslash: 'ø',
  osol: '⊘',
  otilde: 'õ',
  otimes: '⊗',
  otimesas: '⨶',
  ouml: 'ö',
  ovbar: '⌽',
  par: '∥',
  para: '¶',
  parallel: '∥',
  parsim: '⫳',
  parsl: '⫽',
  part: '∂',
  pcy: 'п',
  percnt: '%',
  period: '.',
  permil: '‰',
  perp: '⊥',
  pertenk: '‱',
  pfr: '𝔭',
  phi: 'φ',
  phiv: 'ϕ',
  phmmat: 'ℳ',
  phone: '☎',
  pi: 'π',
  pitchfork: '⋔',
  piv: 'ϖ',
  planck: 'ℏ',
  planckh: 'ℎ',
  plankv: 'ℏ',
  plus: '+',
  plusacir: '⨣',
  plusb: '⊞',
  pluscir: '⨢',
  plusdo: '∔',
  plusdu: '⨥',
  pluse: '⩲',
  plusmn: '±',
  plussim: '⨦',
  plustwo: '⨧',
  pm: '±',
  pointint: '⨕',
  popf: '𝕡',
  pound: '£',
  pr: '≺',
  prE: '⪳',
  prap: '⪷',
  prcue: '≼',
  pre: '⪯',
  prec: '≺',
  precapprox: '⪷',
  preccurlyeq: '≼',
  preceq: '⪯',
  precnapprox: '⪹',
  precneqq: '⪵',
  precnsim: '⋨',
  precsim: '≾',
  prime: '′',
  primes: 'ℙ',
  prnE: '⪵',
  prnap: '⪹',
  prnsim: '⋨',
  prod: '∏',
  profalar: '⌮',
  profline: '⌒',
  profsurf: '⌓',
  prop: '∝',
  propto: '∝',
  prsim: '≾',
  prurel: '⊰',
  pscr: '𝓅',
  psi: 'ψ',
  puncsp: ' ',
  qfr: '𝔮',
  qint: '⨌',
  qopf: '𝕢',
  qprime: '⁗',
  qscr: '𝓆',
  quaternions: 'ℍ',
  quatint: '⨖',
  quest: '?',
  questeq: '≟',
  quot: '"',
  rAarr: '⇛',
  rArr: '⇒',
  rAtail: '⤜',
  rBarr: '⤏',
  rHar: '⥤',
  race: '∽̱',
  racute: 'ŕ',
  radic: '√',
  raemptyv: '⦳',
  rang: '⟩',
  rangd: '⦒',
  range: '⦥',
  rangle: '⟩',
  raquo: '»',
  rarr: '→',
  rarrap: '⥵',
  rarrb: '⇥',
  rarrbfs: '⤠',
  rarrc: '⤳',
  rarrfs: '⤞',
  rarrhk: '↪',
  rarrlp: '↬',
  rarrpl: '⥅',
  rarrsim: '⥴',
  rarrtl: '↣',
  rarrw: '↝',
  ratail: '⤚',
  ratio: '∶',
  rationals: 'ℚ',
  rbarr: '⤍',
  rbbrk: '❳',
  rbrace: '}',
  rbrack: ']',
  rbrke: '⦌',
  rbrksld: '⦎',
  rbrkslu: '⦐',
  rcaron: 'ř',
  rcedil: 'ŗ',
  rceil: '⌉',
  rcub: '}',
  rcy: 'р',
  rdca: '⤷',
  rdldhar: '⥩',
  rdquo: '”',
  rdquor: '”',
  rdsh: '↳',
  real: 'ℜ',
  realine: 'ℛ',
  realpart: 'ℜ',
  reals: 'ℝ',
  rect: '▭',
  reg: '®',
  rfisht: '⥽',
  rfloor: '⌋',
  rfr: '𝔯',
  rhard: '⇁',
  rharu: '⇀',
  rharul: '⥬',
  rho: 'ρ',
  rhov: 'ϱ',
  rightarrow: '→',
  rightarrowtail: '↣',
  rightharpoondown: '⇁',
  rightharpoonup: '⇀',
  rightleftarrows: '⇄',
  rightleftharpoons: '⇌',
  rightrightarrows: '⇉',
  rightsquigarrow: '↝',
  rightthreetimes: '⋌',
  ring: '˚',
  risingdotseq: '≓',
  rlarr: '⇄',
  rlhar: '⇌',
  rlm: '‏',
  rmoust: '⎱',
  rmoustache: '⎱',
  rnmid: '⫮',
  roang: '⟭',
  roarr: '⇾',
  robrk: '⟧',
  ropar: '⦆',
  ropf: '𝕣',
  roplus: '⨮',
  rotimes: '⨵',
  rpar: ')',
  rpargt: '⦔',
  rppolint: '⨒',
  rrarr: '⇉',
  rsaquo: '›',
  rscr: '𝓇',
  rsh: '↱',
  rsqb: ']',
  rsquo: '’',
  rsquor: '’',
  rthree: '⋌',
  rtimes: '⋊',
  rtri: '▹',
  rtrie: '⊵',
  rtrif: '▸',
  rtriltri: '⧎',
  ruluhar: '⥨',
  rx: '℞',
  sacute: 'ś',
  sbquo: '‚',
  sc: '≻',
  scE: '⪴',
  scap: '⪸',
  scaron: 'š',
  sccue: '≽',
  sce: '⪰',
  scedil: 'ş',
  scirc: 'ŝ',
  scnE: '⪶',
  scnap: '⪺',
  scnsim: '⋩',
  scpolint: '⨓',
  scsim: '≿',
  scy: 'с',
  sdot: '⋅',
  sdotb: '⊡',
  sdote: '⩦',
  seArr: '⇘',
  searhk: '⤥',
  searr: '↘',
  searrow: '↘',
  sect: '§',
  semi: ';',
  seswar: '⤩',
  setminus: '∖',
  setmn: '∖',
  sext: '✶',
  sfr: '𝔰',
  sfrown: '⌢',
  sharp: '♯',
  shchcy: 'щ',
  shcy: 'ш',
  shortmid: '∣',
  shortparallel: '∥',
  shy: '­',
  sigma: 'σ',
  sigmaf: 'ς',
  sigmav: 'ς',
  sim: '∼',
  simdot: '⩪',
  sime: '≃',
  simeq: '≃',
  simg: '⪞',
  simgE: '⪠',
  siml: '⪝',
  simlE: '⪟',
  simne: '≆',
  simplus: '⨤',
  simrarr: '⥲',
  slarr: '←',
  smallsetminus: '∖',
  smashp: '⨳',
  smeparsl: '⧤',
  smid: '∣',
  smile: '⌣',
  smt: '⪪',
  smte: '⪬',
  smtes: '⪬︀',
  softcy: 'ь',
  sol: '/',
  solb: '⧄',
  solbar: '⌿',
  sopf: '𝕤',
  spades: '♠',
  spadesuit: '♠',
  spar: '∥',
  sqcap: '⊓',
  sqcaps: '⊓︀',
  sqcup: '⊔',
  sqcups: '⊔︀',
  sqsub: '⊏',
  sqsube: '⊑',
  sqsubset: '⊏',
  sqsubseteq: '⊑',
  sqsup: '⊐',
  sqsupe: '⊒',
  sqsupset: '⊐',
  sqsupseteq: '⊒',
  squ: '□',
  square: '□',
  squarf: '▪',
  squf: '▪',
  srarr: '→',
  sscr: '𝓈',
  ssetmn: '∖',
  ssmile: '⌣',
  sstarf: '⋆',
  star: '☆',
  starf: '★',
  straightepsilon: 'ϵ',
  straightphi: 'ϕ',
  strns: '¯',
  sub: '⊂',
  subE: '⫅',
  subdot: '⪽',
  sube: '⊆',
  subedot: '⫃',
  submult: '⫁',
  subnE: '⫋',
  subne: '⊊',
  subplus: '⪿',
  subrarr: '⥹',
  subset: '⊂',
  subseteq: '⊆',
  subseteqq: '⫅',
  subsetneq: '⊊',
  subsetneqq: '⫋',
  subsim: '⫇',
  subsub: '⫕',
  subsup: '⫓',
  succ: '≻',
  succapprox: '⪸',
  succcurlyeq: '≽',
  succeq: '⪰',
  succnapprox: '⪺',
  succneqq: '⪶',
  succnsim: '⋩',
  succsim: '≿',
  sum: '∑',
  sung: '♪',
  sup1: '¹',
  sup2: '²',
  sup3: '³',
  sup: '⊃',
  supE: '⫆',
  supdot: '⪾',
  supdsub: '⫘',
  supe: '⊇',
  supedot: '⫄',
  suphsol: '⟉',
  suphsub: '⫗',
  suplarr: '⥻',
  supmult: '⫂',
  supnE: '⫌',
  supne: '⊋',
  supplus: '⫀',
  supset: '⊃',
  supseteq: '⊇',
  supseteqq: '⫆',
  supsetneq: '⊋',
  supsetneqq: '⫌',
  supsim: '⫈',
  supsub: '⫔',
  supsup: '⫖',
  swArr: '⇙',
  swarhk: '⤦',
  swarr: '↙',
  swarrow: '↙',
  swnwar: '⤪',
  szlig: 'ß',
  target: '⌖',
  tau: 'τ',
  tbrk: '⎴',
  tcaron: 'ť',
  tcedil: 'ţ',
  tcy: 'т',
  tdot: '⃛',
  telrec: '⌕',
  tfr: '𝔱',
  there4: '∴',
  therefore: '∴',
  theta: 'θ',
  thetasym: 'ϑ',
  thetav: 'ϑ',
  thickapprox: '≈',
  thicksim: '∼',
  thinsp: ' ',
  thkap: '≈',
  thksim: '∼',
  thorn: 'þ',
  tilde: '˜',
  times: '×',
  timesb: '⊠',
  timesbar: '⨱',
  timesd: '⨰',
  tint: '∭',
  toea: '⤨',
  top: '⊤',
  topbot: '⌶',
  topcir: '⫱',
  topf: '𝕥',
  topfork: '⫚',
  tosa: '⤩',
  tprime: '‴',
  trade: '™',
  triangle: '▵',
  triangledown: '▿',
  triangleleft: '◃',
  trianglelefteq: '⊴',
  triangleq: '≜',
  triangleright: '▹',
  trianglerighteq: '⊵',
  tridot: '◬',
  trie: '≜',
  triminus: '⨺',
  triplus: '⨹',
  trisb: '⧍',
  tritime: '⨻',
  trpezium: '⏢',
  tscr: '𝓉',
  tscy: 'ц',
  tshcy: 'ћ',
  tstrok: 'ŧ',
  twixt: '≬',
  twoheadleftarrow: '↞',
  twoheadrightarrow: '↠',
  uArr: '⇑',
  uHar: '⥣',
  uacute: 'ú',
  uarr: '↑',
  ubrcy: 'ў',
  ubreve: 'ŭ',
  ucirc: 'û',
  ucy: 'у',
  udarr: '⇅',
  udblac: 'ű',
  udhar: '⥮',
  ufisht: '⥾',
  ufr: '𝔲',
  ugrave: 'ù',
  uharl: '↿',
  uharr: '↾',
  uhblk: '▀',
  ulcorn: '⌜',
  ulcorner: '⌜',
  ulcrop: '⌏',
  ultri: '◸',
  umacr: 'ū',
  uml: '¨',
  uogon: 'ų',
  uopf: '𝕦',
  uparrow: '↑',
  updownarrow: '↕',
  upharpoonleft: '↿',
  upharpoonright: '↾',
  uplus: '⊎',
  upsi: 'υ',
  upsih: 'ϒ',
  upsilon: 'υ',
  upuparrows: '⇈',
  urcorn: '⌝',
  urcorner: '⌝',
  urcrop: '⌎',
  uring: 'ů',
  urtri: '◹',
  uscr: '𝓊',
  utdot: '⋰',
  utilde: 'ũ',
  utri: '▵',
  utrif: '▴',
  uuarr: '⇈',
  uuml: 'ü',
  uwangle: '⦧',
  vArr: '⇕',
  vBar: '⫨',
  vBarv: '⫩',
  vDash: '⊨',
  vangrt: '⦜',
  varepsilon: 'ϵ',
  varkappa: 'ϰ',
  varnothing: '∅',
  varphi: 'ϕ',
  varpi: 'ϖ',
  varpropto: '∝',
  varr: '↕',
  varrho: 'ϱ',
  varsigma: 'ς',
  varsubsetneq: '⊊︀',
  varsubsetneqq: '⫋︀',
  varsupsetneq: '⊋︀',
  varsupsetneqq: '⫌︀',
  vartheta: 'ϑ',
  vartriangleleft: '⊲',
  vartriangleright: '⊳',
  vcy: 'в',
  vdash: '⊢',
  vee: '∨',
  veebar: '⊻',
  veeeq: '≚',
  vellip: '⋮',
  verbar: '|',
  vert: '|',
  vfr: '𝔳',
  vltri: '⊲',
  vnsub: '⊂⃒',
  vnsup: '⊃⃒',
  vopf: '𝕧',
  vprop: '∝',
  vrtri: '⊳',
  vscr: '𝓋',
  vsubnE: '⫋︀',
  vsubne: '⊊︀',
  vsupnE: '⫌︀',
  vsupne: '⊋︀',
  vzigzag: '⦚',
  wcirc: 'ŵ',
  wedbar: '⩟',
  wedge: '∧',
  wedgeq: '≙',
  weierp: '℘',
  wfr: '𝔴',
  wopf: '𝕨',
  wp: '℘',
  wr: '≀',
  wreath: '≀',
  wscr: '𝓌',
  xcap: '⋂',
  xcirc: '◯',
  xcup: '⋃',
  xdtri: '▽',
  xfr: '𝔵',
  xhArr: '⟺',
  xharr: '⟷',
  xi: 'ξ',
  xlArr: '⟸',
  xlarr: '⟵',
  xmap: '⟼',
  xnis: '⋻',
  xodot: '⨀',
  xopf: '𝕩',
  xoplus: '⨁',
  xotime: '⨂',
  xrArr: '⟹',
  xrarr: '⟶',
  xscr: '𝓍',
  xsqcup: '⨆',
  xuplus: '⨄',
  xutri: '△',
  xvee: '⋁',
  xwedge: '⋀',
  yacute: 'ý',
  yacy: 'я',
  ycirc: 'ŷ',
  ycy: 'ы',
  yen: '¥',
  yfr: '𝔶',
  yicy: 'ї',
  yopf: '𝕪',
  yscr: '𝓎',
  yucy: 'ю',
  yuml: 'ÿ',
  zacute: 'ź',
  zcaron: 'ž',
  zcy: 'з',
  zdot: 'ż',
  zeetrf: 'ℨ',
  zeta: 'ζ',
  zfr: '𝔷',
  zhcy: 'ж',
  zigrarr: '⇝',
  zopf: '𝕫',
  zscr: '𝓏',
  zwj: '‍',
  zwnj: '‌'
}

;// CONCATENATED MODULE: ./node_modules/decode-named-character-reference/index.js


// To do: next major: use `Object.hasOwn`.
const own = {}.hasOwnProperty

/**
 * Decode a single character reference (without the `&` or `;`).
 * You probably only need this when you’re building parsers yourself that follow
 * different rules compared to HTML.
 * This is optimized to be tiny in browsers.
 *
 * @param {string} value
 *   `notin` (named), `#123` (deci), `#x123` (hexa).
 * @returns {string|false}
 *   Decoded reference.
 */
function decodeNamedCharacterReference(value) {
  return own.call(characterEntities, value) ? characterEntities[value] : false
}

;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/character-reference.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const characterReference = {
  name: 'characterReference',
  tokenize: tokenizeCharacterReference
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeCharacterReference(effects, ok, nok) {
  const self = this;
  let size = 0;
  /** @type {number} */
  let max;
  /** @type {(code: Code) => boolean} */
  let test;
  return start;

  /**
   * Start of character reference.
   *
   * ```markdown
   * > | a&amp;b
   *      ^
   * > | a&#123;b
   *      ^
   * > | a&#x9;b
   *      ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("characterReference");
    effects.enter("characterReferenceMarker");
    effects.consume(code);
    effects.exit("characterReferenceMarker");
    return open;
  }

  /**
   * After `&`, at `#` for numeric references or alphanumeric for named
   * references.
   *
   * ```markdown
   * > | a&amp;b
   *       ^
   * > | a&#123;b
   *       ^
   * > | a&#x9;b
   *       ^
   * ```
   *
   * @type {State}
   */
  function open(code) {
    if (code === 35) {
      effects.enter("characterReferenceMarkerNumeric");
      effects.consume(code);
      effects.exit("characterReferenceMarkerNumeric");
      return numeric;
    }
    effects.enter("characterReferenceValue");
    max = 31;
    test = asciiAlphanumeric;
    return value(code);
  }

  /**
   * After `#`, at `x` for hexadecimals or digit for decimals.
   *
   * ```markdown
   * > | a&#123;b
   *        ^
   * > | a&#x9;b
   *        ^
   * ```
   *
   * @type {State}
   */
  function numeric(code) {
    if (code === 88 || code === 120) {
      effects.enter("characterReferenceMarkerHexadecimal");
      effects.consume(code);
      effects.exit("characterReferenceMarkerHexadecimal");
      effects.enter("characterReferenceValue");
      max = 6;
      test = asciiHexDigit;
      return value;
    }
    effects.enter("characterReferenceValue");
    max = 7;
    test = asciiDigit;
    return value(code);
  }

  /**
   * After markers (`&#x`, `&#`, or `&`), in value, before `;`.
   *
   * The character reference kind defines what and how many characters are
   * allowed.
   *
   * ```markdown
   * > | a&amp;b
   *       ^^^
   * > | a&#123;b
   *        ^^^
   * > | a&#x9;b
   *         ^
   * ```
   *
   * @type {State}
   */
  function value(code) {
    if (code === 59 && size) {
      const token = effects.exit("characterReferenceValue");
      if (test === asciiAlphanumeric && !decodeNamedCharacterReference(self.sliceSerialize(token))) {
        return nok(code);
      }

      // To do: `markdown-rs` uses a different name:
      // `CharacterReferenceMarkerSemi`.
      effects.enter("characterReferenceMarker");
      effects.consume(code);
      effects.exit("characterReferenceMarker");
      effects.exit("characterReference");
      return ok;
    }
    if (test(code) && size++ < max) {
      effects.consume(code);
      return value;
    }
    return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/character-escape.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */


/** @type {Construct} */
const characterEscape = {
  name: 'characterEscape',
  tokenize: tokenizeCharacterEscape
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeCharacterEscape(effects, ok, nok) {
  return start;

  /**
   * Start of character escape.
   *
   * ```markdown
   * > | a\*b
   *      ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("characterEscape");
    effects.enter("escapeMarker");
    effects.consume(code);
    effects.exit("escapeMarker");
    return inside;
  }

  /**
   * After `\`, at punctuation.
   *
   * ```markdown
   * > | a\*b
   *       ^
   * ```
   *
   * @type {State}
   */
  function inside(code) {
    // ASCII punctuation.
    if (asciiPunctuation(code)) {
      effects.enter("characterEscapeValue");
      effects.consume(code);
      effects.exit("characterEscapeValue");
      effects.exit("characterEscape");
      return ok;
    }
    return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/line-ending.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const lineEnding = {
  name: 'lineEnding',
  tokenize: tokenizeLineEnding
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeLineEnding(effects, ok) {
  return start;

  /** @type {State} */
  function start(code) {
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return factorySpace(effects, ok, "linePrefix");
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-resolve-all/index.js
/**
 * @import {Event, Resolver, TokenizeContext} from 'micromark-util-types'
 */

/**
 * Call all `resolveAll`s.
 *
 * @param {ReadonlyArray<{resolveAll?: Resolver | undefined}>} constructs
 *   List of constructs, optionally with `resolveAll`s.
 * @param {Array<Event>} events
 *   List of events.
 * @param {TokenizeContext} context
 *   Context used by `tokenize`.
 * @returns {Array<Event>}
 *   Changed events.
 */
function resolveAll(constructs, events, context) {
  /** @type {Array<Resolver>} */
  const called = []
  let index = -1

  while (++index < constructs.length) {
    const resolve = constructs[index].resolveAll

    if (resolve && !called.includes(resolve)) {
      events = resolve(events, context)
      called.push(resolve)
    }
  }

  return events
}

;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-end.js
/**
 * @import {
 *   Construct,
 *   Event,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer,
 *   Token
 * } from 'micromark-util-types'
 */









/** @type {Construct} */
const labelEnd = {
  name: 'labelEnd',
  resolveAll: resolveAllLabelEnd,
  resolveTo: resolveToLabelEnd,
  tokenize: tokenizeLabelEnd
};

/** @type {Construct} */
const resourceConstruct = {
  tokenize: tokenizeResource
};
/** @type {Construct} */
const referenceFullConstruct = {
  tokenize: tokenizeReferenceFull
};
/** @type {Construct} */
const referenceCollapsedConstruct = {
  tokenize: tokenizeReferenceCollapsed
};

/** @type {Resolver} */
function resolveAllLabelEnd(events) {
  let index = -1;
  /** @type {Array<Event>} */
  const newEvents = [];
  while (++index < events.length) {
    const token = events[index][1];
    newEvents.push(events[index]);
    if (token.type === "labelImage" || token.type === "labelLink" || token.type === "labelEnd") {
      // Remove the marker.
      const offset = token.type === "labelImage" ? 4 : 2;
      token.type = "data";
      index += offset;
    }
  }

  // If the events are equal, we don't have to copy newEvents to events
  if (events.length !== newEvents.length) {
    splice(events, 0, events.length, newEvents);
  }
  return events;
}

/** @type {Resolver} */
function resolveToLabelEnd(events, context) {
  let index = events.length;
  let offset = 0;
  /** @type {Token} */
  let token;
  /** @type {number | undefined} */
  let open;
  /** @type {number | undefined} */
  let close;
  /** @type {Array<Event>} */
  let media;

  // Find an opening.
  while (index--) {
    token = events[index][1];
    if (open) {
      // If we see another link, or inactive link label, we’ve been here before.
      if (token.type === "link" || token.type === "labelLink" && token._inactive) {
        break;
      }

      // Mark other link openings as inactive, as we can’t have links in
      // links.
      if (events[index][0] === 'enter' && token.type === "labelLink") {
        token._inactive = true;
      }
    } else if (close) {
      if (events[index][0] === 'enter' && (token.type === "labelImage" || token.type === "labelLink") && !token._balanced) {
        open = index;
        if (token.type !== "labelLink") {
          offset = 2;
          break;
        }
      }
    } else if (token.type === "labelEnd") {
      close = index;
    }
  }
  const group = {
    type: events[open][1].type === "labelLink" ? "link" : "image",
    start: {
      ...events[open][1].start
    },
    end: {
      ...events[events.length - 1][1].end
    }
  };
  const label = {
    type: "label",
    start: {
      ...events[open][1].start
    },
    end: {
      ...events[close][1].end
    }
  };
  const text = {
    type: "labelText",
    start: {
      ...events[open + offset + 2][1].end
    },
    end: {
      ...events[close - 2][1].start
    }
  };
  media = [['enter', group, context], ['enter', label, context]];

  // Opening marker.
  media = push(media, events.slice(open + 1, open + offset + 3));

  // Text open.
  media = push(media, [['enter', text, context]]);

  // Always populated by defaults.

  // Between.
  media = push(media, resolveAll(context.parser.constructs.insideSpan.null, events.slice(open + offset + 4, close - 3), context));

  // Text close, marker close, label close.
  media = push(media, [['exit', text, context], events[close - 2], events[close - 1], ['exit', label, context]]);

  // Reference, resource, or so.
  media = push(media, events.slice(close + 1));

  // Media close.
  media = push(media, [['exit', group, context]]);
  splice(events, open, events.length, media);
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeLabelEnd(effects, ok, nok) {
  const self = this;
  let index = self.events.length;
  /** @type {Token} */
  let labelStart;
  /** @type {boolean} */
  let defined;

  // Find an opening.
  while (index--) {
    if ((self.events[index][1].type === "labelImage" || self.events[index][1].type === "labelLink") && !self.events[index][1]._balanced) {
      labelStart = self.events[index][1];
      break;
    }
  }
  return start;

  /**
   * Start of label end.
   *
   * ```markdown
   * > | [a](b) c
   *       ^
   * > | [a][b] c
   *       ^
   * > | [a][] b
   *       ^
   * > | [a] b
   * ```
   *
   * @type {State}
   */
  function start(code) {
    // If there is not an okay opening.
    if (!labelStart) {
      return nok(code);
    }

    // If the corresponding label (link) start is marked as inactive,
    // it means we’d be wrapping a link, like this:
    //
    // ```markdown
    // > | a [b [c](d) e](f) g.
    //                  ^
    // ```
    //
    // We can’t have that, so it’s just balanced brackets.
    if (labelStart._inactive) {
      return labelEndNok(code);
    }
    defined = self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize({
      start: labelStart.end,
      end: self.now()
    })));
    effects.enter("labelEnd");
    effects.enter("labelMarker");
    effects.consume(code);
    effects.exit("labelMarker");
    effects.exit("labelEnd");
    return after;
  }

  /**
   * After `]`.
   *
   * ```markdown
   * > | [a](b) c
   *       ^
   * > | [a][b] c
   *       ^
   * > | [a][] b
   *       ^
   * > | [a] b
   *       ^
   * ```
   *
   * @type {State}
   */
  function after(code) {
    // Note: `markdown-rs` also parses GFM footnotes here, which for us is in
    // an extension.

    // Resource (`[asd](fgh)`)?
    if (code === 40) {
      return effects.attempt(resourceConstruct, labelEndOk, defined ? labelEndOk : labelEndNok)(code);
    }

    // Full (`[asd][fgh]`) or collapsed (`[asd][]`) reference?
    if (code === 91) {
      return effects.attempt(referenceFullConstruct, labelEndOk, defined ? referenceNotFull : labelEndNok)(code);
    }

    // Shortcut (`[asd]`) reference?
    return defined ? labelEndOk(code) : labelEndNok(code);
  }

  /**
   * After `]`, at `[`, but not at a full reference.
   *
   * > 👉 **Note**: we only get here if the label is defined.
   *
   * ```markdown
   * > | [a][] b
   *        ^
   * > | [a] b
   *        ^
   * ```
   *
   * @type {State}
   */
  function referenceNotFull(code) {
    return effects.attempt(referenceCollapsedConstruct, labelEndOk, labelEndNok)(code);
  }

  /**
   * Done, we found something.
   *
   * ```markdown
   * > | [a](b) c
   *           ^
   * > | [a][b] c
   *           ^
   * > | [a][] b
   *          ^
   * > | [a] b
   *        ^
   * ```
   *
   * @type {State}
   */
  function labelEndOk(code) {
    // Note: `markdown-rs` does a bunch of stuff here.
    return ok(code);
  }

  /**
   * Done, it’s nothing.
   *
   * There was an okay opening, but we didn’t match anything.
   *
   * ```markdown
   * > | [a](b c
   *        ^
   * > | [a][b c
   *        ^
   * > | [a] b
   *        ^
   * ```
   *
   * @type {State}
   */
  function labelEndNok(code) {
    labelStart._balanced = true;
    return nok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeResource(effects, ok, nok) {
  return resourceStart;

  /**
   * At a resource.
   *
   * ```markdown
   * > | [a](b) c
   *        ^
   * ```
   *
   * @type {State}
   */
  function resourceStart(code) {
    effects.enter("resource");
    effects.enter("resourceMarker");
    effects.consume(code);
    effects.exit("resourceMarker");
    return resourceBefore;
  }

  /**
   * In resource, after `(`, at optional whitespace.
   *
   * ```markdown
   * > | [a](b) c
   *         ^
   * ```
   *
   * @type {State}
   */
  function resourceBefore(code) {
    return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceOpen)(code) : resourceOpen(code);
  }

  /**
   * In resource, after optional whitespace, at `)` or a destination.
   *
   * ```markdown
   * > | [a](b) c
   *         ^
   * ```
   *
   * @type {State}
   */
  function resourceOpen(code) {
    if (code === 41) {
      return resourceEnd(code);
    }
    return factoryDestination(effects, resourceDestinationAfter, resourceDestinationMissing, "resourceDestination", "resourceDestinationLiteral", "resourceDestinationLiteralMarker", "resourceDestinationRaw", "resourceDestinationString", 32)(code);
  }

  /**
   * In resource, after destination, at optional whitespace.
   *
   * ```markdown
   * > | [a](b) c
   *          ^
   * ```
   *
   * @type {State}
   */
  function resourceDestinationAfter(code) {
    return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceBetween)(code) : resourceEnd(code);
  }

  /**
   * At invalid destination.
   *
   * ```markdown
   * > | [a](<<) b
   *         ^
   * ```
   *
   * @type {State}
   */
  function resourceDestinationMissing(code) {
    return nok(code);
  }

  /**
   * In resource, after destination and whitespace, at `(` or title.
   *
   * ```markdown
   * > | [a](b ) c
   *           ^
   * ```
   *
   * @type {State}
   */
  function resourceBetween(code) {
    if (code === 34 || code === 39 || code === 40) {
      return factoryTitle(effects, resourceTitleAfter, nok, "resourceTitle", "resourceTitleMarker", "resourceTitleString")(code);
    }
    return resourceEnd(code);
  }

  /**
   * In resource, after title, at optional whitespace.
   *
   * ```markdown
   * > | [a](b "c") d
   *              ^
   * ```
   *
   * @type {State}
   */
  function resourceTitleAfter(code) {
    return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceEnd)(code) : resourceEnd(code);
  }

  /**
   * In resource, at `)`.
   *
   * ```markdown
   * > | [a](b) d
   *          ^
   * ```
   *
   * @type {State}
   */
  function resourceEnd(code) {
    if (code === 41) {
      effects.enter("resourceMarker");
      effects.consume(code);
      effects.exit("resourceMarker");
      effects.exit("resource");
      return ok;
    }
    return nok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeReferenceFull(effects, ok, nok) {
  const self = this;
  return referenceFull;

  /**
   * In a reference (full), at the `[`.
   *
   * ```markdown
   * > | [a][b] d
   *        ^
   * ```
   *
   * @type {State}
   */
  function referenceFull(code) {
    return factoryLabel.call(self, effects, referenceFullAfter, referenceFullMissing, "reference", "referenceMarker", "referenceString")(code);
  }

  /**
   * In a reference (full), after `]`.
   *
   * ```markdown
   * > | [a][b] d
   *          ^
   * ```
   *
   * @type {State}
   */
  function referenceFullAfter(code) {
    return self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1))) ? ok(code) : nok(code);
  }

  /**
   * In reference (full) that was missing.
   *
   * ```markdown
   * > | [a][b d
   *        ^
   * ```
   *
   * @type {State}
   */
  function referenceFullMissing(code) {
    return nok(code);
  }
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeReferenceCollapsed(effects, ok, nok) {
  return referenceCollapsedStart;

  /**
   * In reference (collapsed), at `[`.
   *
   * > 👉 **Note**: we only get here if the label is defined.
   *
   * ```markdown
   * > | [a][] d
   *        ^
   * ```
   *
   * @type {State}
   */
  function referenceCollapsedStart(code) {
    // We only attempt a collapsed label if there’s a `[`.

    effects.enter("reference");
    effects.enter("referenceMarker");
    effects.consume(code);
    effects.exit("referenceMarker");
    return referenceCollapsedOpen;
  }

  /**
   * In reference (collapsed), at `]`.
   *
   * > 👉 **Note**: we only get here if the label is defined.
   *
   * ```markdown
   * > | [a][] d
   *         ^
   * ```
   *
   *  @type {State}
   */
  function referenceCollapsedOpen(code) {
    if (code === 93) {
      effects.enter("referenceMarker");
      effects.consume(code);
      effects.exit("referenceMarker");
      effects.exit("reference");
      return ok;
    }
    return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-start-image.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const labelStartImage = {
  name: 'labelStartImage',
  resolveAll: labelEnd.resolveAll,
  tokenize: tokenizeLabelStartImage
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeLabelStartImage(effects, ok, nok) {
  const self = this;
  return start;

  /**
   * Start of label (image) start.
   *
   * ```markdown
   * > | a ![b] c
   *       ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("labelImage");
    effects.enter("labelImageMarker");
    effects.consume(code);
    effects.exit("labelImageMarker");
    return open;
  }

  /**
   * After `!`, at `[`.
   *
   * ```markdown
   * > | a ![b] c
   *        ^
   * ```
   *
   * @type {State}
   */
  function open(code) {
    if (code === 91) {
      effects.enter("labelMarker");
      effects.consume(code);
      effects.exit("labelMarker");
      effects.exit("labelImage");
      return after;
    }
    return nok(code);
  }

  /**
   * After `![`.
   *
   * ```markdown
   * > | a ![b] c
   *         ^
   * ```
   *
   * This is needed in because, when GFM footnotes are enabled, images never
   * form when started with a `^`.
   * Instead, links form:
   *
   * ```markdown
   * ![^a](b)
   *
   * ![^a][b]
   *
   * [b]: c
   * ```
   *
   * ```html
   * <p>!<a href=\"b\">^a</a></p>
   * <p>!<a href=\"c\">^a</a></p>
   * ```
   *
   * @type {State}
   */
  function after(code) {
    // To do: use a new field to do this, this is still needed for
    // `micromark-extension-gfm-footnote`, but the `label-start-link`
    // behavior isn’t.
    // Hidden footnotes hook.
    /* c8 ignore next 3 */
    return code === 94 && '_hiddenFootnoteSupport' in self.parser.constructs ? nok(code) : ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-classify-character/index.js
/**
 * @import {Code} from 'micromark-util-types'
 */


/**
 * Classify whether a code represents whitespace, punctuation, or something
 * else.
 *
 * Used for attention (emphasis, strong), whose sequences can open or close
 * based on the class of surrounding characters.
 *
 * > 👉 **Note**: eof (`null`) is seen as whitespace.
 *
 * @param {Code} code
 *   Code.
 * @returns {typeof constants.characterGroupWhitespace | typeof constants.characterGroupPunctuation | undefined}
 *   Group.
 */
function classifyCharacter(code) {
  if (code === null || markdownLineEndingOrSpace(code) || unicodeWhitespace(code)) {
    return 1;
  }
  if (unicodePunctuation(code)) {
    return 2;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/attention.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   Event,
 *   Point,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer,
 *   Token
 * } from 'micromark-util-types'
 */




/** @type {Construct} */
const attention = {
  name: 'attention',
  resolveAll: resolveAllAttention,
  tokenize: tokenizeAttention
};

/**
 * Take all events and resolve attention to emphasis or strong.
 *
 * @type {Resolver}
 */
// eslint-disable-next-line complexity
function resolveAllAttention(events, context) {
  let index = -1;
  /** @type {number} */
  let open;
  /** @type {Token} */
  let group;
  /** @type {Token} */
  let text;
  /** @type {Token} */
  let openingSequence;
  /** @type {Token} */
  let closingSequence;
  /** @type {number} */
  let use;
  /** @type {Array<Event>} */
  let nextEvents;
  /** @type {number} */
  let offset;

  // Walk through all events.
  //
  // Note: performance of this is fine on an mb of normal markdown, but it’s
  // a bottleneck for malicious stuff.
  while (++index < events.length) {
    // Find a token that can close.
    if (events[index][0] === 'enter' && events[index][1].type === 'attentionSequence' && events[index][1]._close) {
      open = index;

      // Now walk back to find an opener.
      while (open--) {
        // Find a token that can open the closer.
        if (events[open][0] === 'exit' && events[open][1].type === 'attentionSequence' && events[open][1]._open &&
        // If the markers are the same:
        context.sliceSerialize(events[open][1]).charCodeAt(0) === context.sliceSerialize(events[index][1]).charCodeAt(0)) {
          // If the opening can close or the closing can open,
          // and the close size *is not* a multiple of three,
          // but the sum of the opening and closing size *is* multiple of three,
          // then don’t match.
          if ((events[open][1]._close || events[index][1]._open) && (events[index][1].end.offset - events[index][1].start.offset) % 3 && !((events[open][1].end.offset - events[open][1].start.offset + events[index][1].end.offset - events[index][1].start.offset) % 3)) {
            continue;
          }

          // Number of markers to use from the sequence.
          use = events[open][1].end.offset - events[open][1].start.offset > 1 && events[index][1].end.offset - events[index][1].start.offset > 1 ? 2 : 1;
          const start = {
            ...events[open][1].end
          };
          const end = {
            ...events[index][1].start
          };
          movePoint(start, -use);
          movePoint(end, use);
          openingSequence = {
            type: use > 1 ? "strongSequence" : "emphasisSequence",
            start,
            end: {
              ...events[open][1].end
            }
          };
          closingSequence = {
            type: use > 1 ? "strongSequence" : "emphasisSequence",
            start: {
              ...events[index][1].start
            },
            end
          };
          text = {
            type: use > 1 ? "strongText" : "emphasisText",
            start: {
              ...events[open][1].end
            },
            end: {
              ...events[index][1].start
            }
          };
          group = {
            type: use > 1 ? "strong" : "emphasis",
            start: {
              ...openingSequence.start
            },
            end: {
              ...closingSequence.end
            }
          };
          events[open][1].end = {
            ...openingSequence.start
          };
          events[index][1].start = {
            ...closingSequence.end
          };
          nextEvents = [];

          // If there are more markers in the opening, add them before.
          if (events[open][1].end.offset - events[open][1].start.offset) {
            nextEvents = push(nextEvents, [['enter', events[open][1], context], ['exit', events[open][1], context]]);
          }

          // Opening.
          nextEvents = push(nextEvents, [['enter', group, context], ['enter', openingSequence, context], ['exit', openingSequence, context], ['enter', text, context]]);

          // Always populated by defaults.

          // Between.
          nextEvents = push(nextEvents, resolveAll(context.parser.constructs.insideSpan.null, events.slice(open + 1, index), context));

          // Closing.
          nextEvents = push(nextEvents, [['exit', text, context], ['enter', closingSequence, context], ['exit', closingSequence, context], ['exit', group, context]]);

          // If there are more markers in the closing, add them after.
          if (events[index][1].end.offset - events[index][1].start.offset) {
            offset = 2;
            nextEvents = push(nextEvents, [['enter', events[index][1], context], ['exit', events[index][1], context]]);
          } else {
            offset = 0;
          }
          splice(events, open - 1, index - open + 3, nextEvents);
          index = open + nextEvents.length - offset - 2;
          break;
        }
      }
    }
  }

  // Remove remaining sequences.
  index = -1;
  while (++index < events.length) {
    if (events[index][1].type === 'attentionSequence') {
      events[index][1].type = 'data';
    }
  }
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeAttention(effects, ok) {
  const attentionMarkers = this.parser.constructs.attentionMarkers.null;
  const previous = this.previous;
  const before = classifyCharacter(previous);

  /** @type {NonNullable<Code>} */
  let marker;
  return start;

  /**
   * Before a sequence.
   *
   * ```markdown
   * > | **
   *     ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    marker = code;
    effects.enter('attentionSequence');
    return inside(code);
  }

  /**
   * In a sequence.
   *
   * ```markdown
   * > | **
   *     ^^
   * ```
   *
   * @type {State}
   */
  function inside(code) {
    if (code === marker) {
      effects.consume(code);
      return inside;
    }
    const token = effects.exit('attentionSequence');

    // To do: next major: move this to resolver, just like `markdown-rs`.
    const after = classifyCharacter(code);

    // Always populated by defaults.

    const open = !after || after === 2 && before || attentionMarkers.includes(code);
    const close = !before || before === 2 && after || attentionMarkers.includes(previous);
    token._open = Boolean(marker === 42 ? open : open && (before || !close));
    token._close = Boolean(marker === 42 ? close : close && (after || !open));
    return ok(code);
  }
}

/**
 * Move a point a bit.
 *
 * Note: `move` only works inside lines! It’s not possible to move past other
 * chunks (replacement characters, tabs, or line endings).
 *
 * @param {Point} point
 *   Point.
 * @param {number} offset
 *   Amount to move.
 * @returns {undefined}
 *   Nothing.
 */
function movePoint(point, offset) {
  point.column += offset;
  point.offset += offset;
  point._bufferIndex += offset;
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/autolink.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */


/** @type {Construct} */
const autolink = {
  name: 'autolink',
  tokenize: tokenizeAutolink
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeAutolink(effects, ok, nok) {
  let size = 0;
  return start;

  /**
   * Start of an autolink.
   *
   * ```markdown
   * > | a<https://example.com>b
   *      ^
   * > | a<user@example.com>b
   *      ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("autolink");
    effects.enter("autolinkMarker");
    effects.consume(code);
    effects.exit("autolinkMarker");
    effects.enter("autolinkProtocol");
    return open;
  }

  /**
   * After `<`, at protocol or atext.
   *
   * ```markdown
   * > | a<https://example.com>b
   *       ^
   * > | a<user@example.com>b
   *       ^
   * ```
   *
   * @type {State}
   */
  function open(code) {
    if (asciiAlpha(code)) {
      effects.consume(code);
      return schemeOrEmailAtext;
    }
    if (code === 64) {
      return nok(code);
    }
    return emailAtext(code);
  }

  /**
   * At second byte of protocol or atext.
   *
   * ```markdown
   * > | a<https://example.com>b
   *        ^
   * > | a<user@example.com>b
   *        ^
   * ```
   *
   * @type {State}
   */
  function schemeOrEmailAtext(code) {
    // ASCII alphanumeric and `+`, `-`, and `.`.
    if (code === 43 || code === 45 || code === 46 || asciiAlphanumeric(code)) {
      // Count the previous alphabetical from `open` too.
      size = 1;
      return schemeInsideOrEmailAtext(code);
    }
    return emailAtext(code);
  }

  /**
   * In ambiguous protocol or atext.
   *
   * ```markdown
   * > | a<https://example.com>b
   *        ^
   * > | a<user@example.com>b
   *        ^
   * ```
   *
   * @type {State}
   */
  function schemeInsideOrEmailAtext(code) {
    if (code === 58) {
      effects.consume(code);
      size = 0;
      return urlInside;
    }

    // ASCII alphanumeric and `+`, `-`, and `.`.
    if ((code === 43 || code === 45 || code === 46 || asciiAlphanumeric(code)) && size++ < 32) {
      effects.consume(code);
      return schemeInsideOrEmailAtext;
    }
    size = 0;
    return emailAtext(code);
  }

  /**
   * After protocol, in URL.
   *
   * ```markdown
   * > | a<https://example.com>b
   *             ^
   * ```
   *
   * @type {State}
   */
  function urlInside(code) {
    if (code === 62) {
      effects.exit("autolinkProtocol");
      effects.enter("autolinkMarker");
      effects.consume(code);
      effects.exit("autolinkMarker");
      effects.exit("autolink");
      return ok;
    }

    // ASCII control, space, or `<`.
    if (code === null || code === 32 || code === 60 || asciiControl(code)) {
      return nok(code);
    }
    effects.consume(code);
    return urlInside;
  }

  /**
   * In email atext.
   *
   * ```markdown
   * > | a<user.name@example.com>b
   *              ^
   * ```
   *
   * @type {State}
   */
  function emailAtext(code) {
    if (code === 64) {
      effects.consume(code);
      return emailAtSignOrDot;
    }
    if (asciiAtext(code)) {
      effects.consume(code);
      return emailAtext;
    }
    return nok(code);
  }

  /**
   * In label, after at-sign or dot.
   *
   * ```markdown
   * > | a<user.name@example.com>b
   *                 ^       ^
   * ```
   *
   * @type {State}
   */
  function emailAtSignOrDot(code) {
    return asciiAlphanumeric(code) ? emailLabel(code) : nok(code);
  }

  /**
   * In label, where `.` and `>` are allowed.
   *
   * ```markdown
   * > | a<user.name@example.com>b
   *                   ^
   * ```
   *
   * @type {State}
   */
  function emailLabel(code) {
    if (code === 46) {
      effects.consume(code);
      size = 0;
      return emailAtSignOrDot;
    }
    if (code === 62) {
      // Exit, then change the token type.
      effects.exit("autolinkProtocol").type = "autolinkEmail";
      effects.enter("autolinkMarker");
      effects.consume(code);
      effects.exit("autolinkMarker");
      effects.exit("autolink");
      return ok;
    }
    return emailValue(code);
  }

  /**
   * In label, where `.` and `>` are *not* allowed.
   *
   * Though, this is also used in `emailLabel` to parse other values.
   *
   * ```markdown
   * > | a<user.name@ex-ample.com>b
   *                    ^
   * ```
   *
   * @type {State}
   */
  function emailValue(code) {
    // ASCII alphanumeric or `-`.
    if ((code === 45 || asciiAlphanumeric(code)) && size++ < 63) {
      const next = code === 45 ? emailValue : emailLabel;
      effects.consume(code);
      return next;
    }
    return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/html-text.js
/**
 * @import {
 *   Code,
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const htmlText = {
  name: 'htmlText',
  tokenize: tokenizeHtmlText
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeHtmlText(effects, ok, nok) {
  const self = this;
  /** @type {NonNullable<Code> | undefined} */
  let marker;
  /** @type {number} */
  let index;
  /** @type {State} */
  let returnState;
  return start;

  /**
   * Start of HTML (text).
   *
   * ```markdown
   * > | a <b> c
   *       ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("htmlText");
    effects.enter("htmlTextData");
    effects.consume(code);
    return open;
  }

  /**
   * After `<`, at tag name or other stuff.
   *
   * ```markdown
   * > | a <b> c
   *        ^
   * > | a <!doctype> c
   *        ^
   * > | a <!--b--> c
   *        ^
   * ```
   *
   * @type {State}
   */
  function open(code) {
    if (code === 33) {
      effects.consume(code);
      return declarationOpen;
    }
    if (code === 47) {
      effects.consume(code);
      return tagCloseStart;
    }
    if (code === 63) {
      effects.consume(code);
      return instruction;
    }

    // ASCII alphabetical.
    if (asciiAlpha(code)) {
      effects.consume(code);
      return tagOpen;
    }
    return nok(code);
  }

  /**
   * After `<!`, at declaration, comment, or CDATA.
   *
   * ```markdown
   * > | a <!doctype> c
   *         ^
   * > | a <!--b--> c
   *         ^
   * > | a <![CDATA[>&<]]> c
   *         ^
   * ```
   *
   * @type {State}
   */
  function declarationOpen(code) {
    if (code === 45) {
      effects.consume(code);
      return commentOpenInside;
    }
    if (code === 91) {
      effects.consume(code);
      index = 0;
      return cdataOpenInside;
    }
    if (asciiAlpha(code)) {
      effects.consume(code);
      return declaration;
    }
    return nok(code);
  }

  /**
   * In a comment, after `<!-`, at another `-`.
   *
   * ```markdown
   * > | a <!--b--> c
   *          ^
   * ```
   *
   * @type {State}
   */
  function commentOpenInside(code) {
    if (code === 45) {
      effects.consume(code);
      return commentEnd;
    }
    return nok(code);
  }

  /**
   * In comment.
   *
   * ```markdown
   * > | a <!--b--> c
   *           ^
   * ```
   *
   * @type {State}
   */
  function comment(code) {
    if (code === null) {
      return nok(code);
    }
    if (code === 45) {
      effects.consume(code);
      return commentClose;
    }
    if (markdownLineEnding(code)) {
      returnState = comment;
      return lineEndingBefore(code);
    }
    effects.consume(code);
    return comment;
  }

  /**
   * In comment, after `-`.
   *
   * ```markdown
   * > | a <!--b--> c
   *             ^
   * ```
   *
   * @type {State}
   */
  function commentClose(code) {
    if (code === 45) {
      effects.consume(code);
      return commentEnd;
    }
    return comment(code);
  }

  /**
   * In comment, after `--`.
   *
   * ```markdown
   * > | a <!--b--> c
   *              ^
   * ```
   *
   * @type {State}
   */
  function commentEnd(code) {
    return code === 62 ? end(code) : code === 45 ? commentClose(code) : comment(code);
  }

  /**
   * After `<![`, in CDATA, expecting `CDATA[`.
   *
   * ```markdown
   * > | a <![CDATA[>&<]]> b
   *          ^^^^^^
   * ```
   *
   * @type {State}
   */
  function cdataOpenInside(code) {
    const value = "CDATA[";
    if (code === value.charCodeAt(index++)) {
      effects.consume(code);
      return index === value.length ? cdata : cdataOpenInside;
    }
    return nok(code);
  }

  /**
   * In CDATA.
   *
   * ```markdown
   * > | a <![CDATA[>&<]]> b
   *                ^^^
   * ```
   *
   * @type {State}
   */
  function cdata(code) {
    if (code === null) {
      return nok(code);
    }
    if (code === 93) {
      effects.consume(code);
      return cdataClose;
    }
    if (markdownLineEnding(code)) {
      returnState = cdata;
      return lineEndingBefore(code);
    }
    effects.consume(code);
    return cdata;
  }

  /**
   * In CDATA, after `]`, at another `]`.
   *
   * ```markdown
   * > | a <![CDATA[>&<]]> b
   *                    ^
   * ```
   *
   * @type {State}
   */
  function cdataClose(code) {
    if (code === 93) {
      effects.consume(code);
      return cdataEnd;
    }
    return cdata(code);
  }

  /**
   * In CDATA, after `]]`, at `>`.
   *
   * ```markdown
   * > | a <![CDATA[>&<]]> b
   *                     ^
   * ```
   *
   * @type {State}
   */
  function cdataEnd(code) {
    if (code === 62) {
      return end(code);
    }
    if (code === 93) {
      effects.consume(code);
      return cdataEnd;
    }
    return cdata(code);
  }

  /**
   * In declaration.
   *
   * ```markdown
   * > | a <!b> c
   *          ^
   * ```
   *
   * @type {State}
   */
  function declaration(code) {
    if (code === null || code === 62) {
      return end(code);
    }
    if (markdownLineEnding(code)) {
      returnState = declaration;
      return lineEndingBefore(code);
    }
    effects.consume(code);
    return declaration;
  }

  /**
   * In instruction.
   *
   * ```markdown
   * > | a <?b?> c
   *         ^
   * ```
   *
   * @type {State}
   */
  function instruction(code) {
    if (code === null) {
      return nok(code);
    }
    if (code === 63) {
      effects.consume(code);
      return instructionClose;
    }
    if (markdownLineEnding(code)) {
      returnState = instruction;
      return lineEndingBefore(code);
    }
    effects.consume(code);
    return instruction;
  }

  /**
   * In instruction, after `?`, at `>`.
   *
   * ```markdown
   * > | a <?b?> c
   *           ^
   * ```
   *
   * @type {State}
   */
  function instructionClose(code) {
    return code === 62 ? end(code) : instruction(code);
  }

  /**
   * After `</`, in closing tag, at tag name.
   *
   * ```markdown
   * > | a </b> c
   *         ^
   * ```
   *
   * @type {State}
   */
  function tagCloseStart(code) {
    // ASCII alphabetical.
    if (asciiAlpha(code)) {
      effects.consume(code);
      return tagClose;
    }
    return nok(code);
  }

  /**
   * After `</x`, in a tag name.
   *
   * ```markdown
   * > | a </b> c
   *          ^
   * ```
   *
   * @type {State}
   */
  function tagClose(code) {
    // ASCII alphanumerical and `-`.
    if (code === 45 || asciiAlphanumeric(code)) {
      effects.consume(code);
      return tagClose;
    }
    return tagCloseBetween(code);
  }

  /**
   * In closing tag, after tag name.
   *
   * ```markdown
   * > | a </b> c
   *          ^
   * ```
   *
   * @type {State}
   */
  function tagCloseBetween(code) {
    if (markdownLineEnding(code)) {
      returnState = tagCloseBetween;
      return lineEndingBefore(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return tagCloseBetween;
    }
    return end(code);
  }

  /**
   * After `<x`, in opening tag name.
   *
   * ```markdown
   * > | a <b> c
   *         ^
   * ```
   *
   * @type {State}
   */
  function tagOpen(code) {
    // ASCII alphanumerical and `-`.
    if (code === 45 || asciiAlphanumeric(code)) {
      effects.consume(code);
      return tagOpen;
    }
    if (code === 47 || code === 62 || markdownLineEndingOrSpace(code)) {
      return tagOpenBetween(code);
    }
    return nok(code);
  }

  /**
   * In opening tag, after tag name.
   *
   * ```markdown
   * > | a <b> c
   *         ^
   * ```
   *
   * @type {State}
   */
  function tagOpenBetween(code) {
    if (code === 47) {
      effects.consume(code);
      return end;
    }

    // ASCII alphabetical and `:` and `_`.
    if (code === 58 || code === 95 || asciiAlpha(code)) {
      effects.consume(code);
      return tagOpenAttributeName;
    }
    if (markdownLineEnding(code)) {
      returnState = tagOpenBetween;
      return lineEndingBefore(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return tagOpenBetween;
    }
    return end(code);
  }

  /**
   * In attribute name.
   *
   * ```markdown
   * > | a <b c> d
   *          ^
   * ```
   *
   * @type {State}
   */
  function tagOpenAttributeName(code) {
    // ASCII alphabetical and `-`, `.`, `:`, and `_`.
    if (code === 45 || code === 46 || code === 58 || code === 95 || asciiAlphanumeric(code)) {
      effects.consume(code);
      return tagOpenAttributeName;
    }
    return tagOpenAttributeNameAfter(code);
  }

  /**
   * After attribute name, before initializer, the end of the tag, or
   * whitespace.
   *
   * ```markdown
   * > | a <b c> d
   *           ^
   * ```
   *
   * @type {State}
   */
  function tagOpenAttributeNameAfter(code) {
    if (code === 61) {
      effects.consume(code);
      return tagOpenAttributeValueBefore;
    }
    if (markdownLineEnding(code)) {
      returnState = tagOpenAttributeNameAfter;
      return lineEndingBefore(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return tagOpenAttributeNameAfter;
    }
    return tagOpenBetween(code);
  }

  /**
   * Before unquoted, double quoted, or single quoted attribute value, allowing
   * whitespace.
   *
   * ```markdown
   * > | a <b c=d> e
   *            ^
   * ```
   *
   * @type {State}
   */
  function tagOpenAttributeValueBefore(code) {
    if (code === null || code === 60 || code === 61 || code === 62 || code === 96) {
      return nok(code);
    }
    if (code === 34 || code === 39) {
      effects.consume(code);
      marker = code;
      return tagOpenAttributeValueQuoted;
    }
    if (markdownLineEnding(code)) {
      returnState = tagOpenAttributeValueBefore;
      return lineEndingBefore(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      effects.consume(code);
      return tagOpenAttributeValueBefore;
    }
    effects.consume(code);
    return tagOpenAttributeValueUnquoted;
  }

  /**
   * In double or single quoted attribute value.
   *
   * ```markdown
   * > | a <b c="d"> e
   *             ^
   * ```
   *
   * @type {State}
   */
  function tagOpenAttributeValueQuoted(code) {
    if (code === marker) {
      effects.consume(code);
      marker = undefined;
      return tagOpenAttributeValueQuotedAfter;
    }
    if (code === null) {
      return nok(code);
    }
    if (markdownLineEnding(code)) {
      returnState = tagOpenAttributeValueQuoted;
      return lineEndingBefore(code);
    }
    effects.consume(code);
    return tagOpenAttributeValueQuoted;
  }

  /**
   * In unquoted attribute value.
   *
   * ```markdown
   * > | a <b c=d> e
   *            ^
   * ```
   *
   * @type {State}
   */
  function tagOpenAttributeValueUnquoted(code) {
    if (code === null || code === 34 || code === 39 || code === 60 || code === 61 || code === 96) {
      return nok(code);
    }
    if (code === 47 || code === 62 || markdownLineEndingOrSpace(code)) {
      return tagOpenBetween(code);
    }
    effects.consume(code);
    return tagOpenAttributeValueUnquoted;
  }

  /**
   * After double or single quoted attribute value, before whitespace or the end
   * of the tag.
   *
   * ```markdown
   * > | a <b c="d"> e
   *               ^
   * ```
   *
   * @type {State}
   */
  function tagOpenAttributeValueQuotedAfter(code) {
    if (code === 47 || code === 62 || markdownLineEndingOrSpace(code)) {
      return tagOpenBetween(code);
    }
    return nok(code);
  }

  /**
   * In certain circumstances of a tag where only an `>` is allowed.
   *
   * ```markdown
   * > | a <b c="d"> e
   *               ^
   * ```
   *
   * @type {State}
   */
  function end(code) {
    if (code === 62) {
      effects.consume(code);
      effects.exit("htmlTextData");
      effects.exit("htmlText");
      return ok;
    }
    return nok(code);
  }

  /**
   * At eol.
   *
   * > 👉 **Note**: we can’t have blank lines in text, so no need to worry about
   * > empty tokens.
   *
   * ```markdown
   * > | a <!--a
   *            ^
   *   | b-->
   * ```
   *
   * @type {State}
   */
  function lineEndingBefore(code) {
    effects.exit("htmlTextData");
    effects.enter("lineEnding");
    effects.consume(code);
    effects.exit("lineEnding");
    return lineEndingAfter;
  }

  /**
   * After eol, at optional whitespace.
   *
   * > 👉 **Note**: we can’t have blank lines in text, so no need to worry about
   * > empty tokens.
   *
   * ```markdown
   *   | a <!--a
   * > | b-->
   *     ^
   * ```
   *
   * @type {State}
   */
  function lineEndingAfter(code) {
    // Always populated by defaults.

    return micromark_util_character_markdownSpace(code) ? factorySpace(effects, lineEndingAfterPrefix, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code) : lineEndingAfterPrefix(code);
  }

  /**
   * After eol, after optional whitespace.
   *
   * > 👉 **Note**: we can’t have blank lines in text, so no need to worry about
   * > empty tokens.
   *
   * ```markdown
   *   | a <!--a
   * > | b-->
   *     ^
   * ```
   *
   * @type {State}
   */
  function lineEndingAfterPrefix(code) {
    effects.enter("htmlTextData");
    return returnState(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-start-link.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */



/** @type {Construct} */
const labelStartLink = {
  name: 'labelStartLink',
  resolveAll: labelEnd.resolveAll,
  tokenize: tokenizeLabelStartLink
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeLabelStartLink(effects, ok, nok) {
  const self = this;
  return start;

  /**
   * Start of label (link) start.
   *
   * ```markdown
   * > | a [b] c
   *       ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("labelLink");
    effects.enter("labelMarker");
    effects.consume(code);
    effects.exit("labelMarker");
    effects.exit("labelLink");
    return after;
  }

  /** @type {State} */
  function after(code) {
    // To do: this isn’t needed in `micromark-extension-gfm-footnote`,
    // remove.
    // Hidden footnotes hook.
    /* c8 ignore next 3 */
    return code === 94 && '_hiddenFootnoteSupport' in self.parser.constructs ? nok(code) : ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/hard-break-escape.js
/**
 * @import {
 *   Construct,
 *   State,
 *   TokenizeContext,
 *   Tokenizer
 * } from 'micromark-util-types'
 */


/** @type {Construct} */
const hardBreakEscape = {
  name: 'hardBreakEscape',
  tokenize: tokenizeHardBreakEscape
};

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeHardBreakEscape(effects, ok, nok) {
  return start;

  /**
   * Start of a hard break (escape).
   *
   * ```markdown
   * > | a\
   *      ^
   *   | b
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("hardBreakEscape");
    effects.consume(code);
    return after;
  }

  /**
   * After `\`, at eol.
   *
   * ```markdown
   * > | a\
   *       ^
   *   | b
   * ```
   *
   *  @type {State}
   */
  function after(code) {
    if (markdownLineEnding(code)) {
      effects.exit("hardBreakEscape");
      return ok(code);
    }
    return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-text.js
/**
 * @import {
 *   Construct,
 *   Previous,
 *   Resolver,
 *   State,
 *   TokenizeContext,
 *   Tokenizer,
 *   Token
 * } from 'micromark-util-types'
 */


/** @type {Construct} */
const codeText = {
  name: 'codeText',
  previous,
  resolve: resolveCodeText,
  tokenize: tokenizeCodeText
};

// To do: next major: don’t resolve, like `markdown-rs`.
/** @type {Resolver} */
function resolveCodeText(events) {
  let tailExitIndex = events.length - 4;
  let headEnterIndex = 3;
  /** @type {number} */
  let index;
  /** @type {number | undefined} */
  let enter;

  // If we start and end with an EOL or a space.
  if ((events[headEnterIndex][1].type === "lineEnding" || events[headEnterIndex][1].type === 'space') && (events[tailExitIndex][1].type === "lineEnding" || events[tailExitIndex][1].type === 'space')) {
    index = headEnterIndex;

    // And we have data.
    while (++index < tailExitIndex) {
      if (events[index][1].type === "codeTextData") {
        // Then we have padding.
        events[headEnterIndex][1].type = "codeTextPadding";
        events[tailExitIndex][1].type = "codeTextPadding";
        headEnterIndex += 2;
        tailExitIndex -= 2;
        break;
      }
    }
  }

  // Merge adjacent spaces and data.
  index = headEnterIndex - 1;
  tailExitIndex++;
  while (++index <= tailExitIndex) {
    if (enter === undefined) {
      if (index !== tailExitIndex && events[index][1].type !== "lineEnding") {
        enter = index;
      }
    } else if (index === tailExitIndex || events[index][1].type === "lineEnding") {
      events[enter][1].type = "codeTextData";
      if (index !== enter + 2) {
        events[enter][1].end = events[index - 1][1].end;
        events.splice(enter + 2, index - enter - 2);
        tailExitIndex -= index - enter - 2;
        index = enter + 2;
      }
      enter = undefined;
    }
  }
  return events;
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Previous}
 */
function previous(code) {
  // If there is a previous code, there will always be a tail.
  return code !== 96 || this.events[this.events.length - 1][1].type === "characterEscape";
}

/**
 * @this {TokenizeContext}
 *   Context.
 * @type {Tokenizer}
 */
function tokenizeCodeText(effects, ok, nok) {
  const self = this;
  let sizeOpen = 0;
  /** @type {number} */
  let size;
  /** @type {Token} */
  let token;
  return start;

  /**
   * Start of code (text).
   *
   * ```markdown
   * > | `a`
   *     ^
   * > | \`a`
   *      ^
   * ```
   *
   * @type {State}
   */
  function start(code) {
    effects.enter("codeText");
    effects.enter("codeTextSequence");
    return sequenceOpen(code);
  }

  /**
   * In opening sequence.
   *
   * ```markdown
   * > | `a`
   *     ^
   * ```
   *
   * @type {State}
   */
  function sequenceOpen(code) {
    if (code === 96) {
      effects.consume(code);
      sizeOpen++;
      return sequenceOpen;
    }
    effects.exit("codeTextSequence");
    return between(code);
  }

  /**
   * Between something and something else.
   *
   * ```markdown
   * > | `a`
   *      ^^
   * ```
   *
   * @type {State}
   */
  function between(code) {
    // EOF.
    if (code === null) {
      return nok(code);
    }

    // To do: next major: don’t do spaces in resolve, but when compiling,
    // like `markdown-rs`.
    // Tabs don’t work, and virtual spaces don’t make sense.
    if (code === 32) {
      effects.enter('space');
      effects.consume(code);
      effects.exit('space');
      return between;
    }

    // Closing fence? Could also be data.
    if (code === 96) {
      token = effects.enter("codeTextSequence");
      size = 0;
      return sequenceClose(code);
    }
    if (markdownLineEnding(code)) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return between;
    }

    // Data.
    effects.enter("codeTextData");
    return data(code);
  }

  /**
   * In data.
   *
   * ```markdown
   * > | `a`
   *      ^
   * ```
   *
   * @type {State}
   */
  function data(code) {
    if (code === null || code === 32 || code === 96 || markdownLineEnding(code)) {
      effects.exit("codeTextData");
      return between(code);
    }
    effects.consume(code);
    return data;
  }

  /**
   * In closing sequence.
   *
   * ```markdown
   * > | `a`
   *       ^
   * ```
   *
   * @type {State}
   */
  function sequenceClose(code) {
    // More.
    if (code === 96) {
      effects.consume(code);
      size++;
      return sequenceClose;
    }

    // Done!
    if (size === sizeOpen) {
      effects.exit("codeTextSequence");
      effects.exit("codeText");
      return ok(code);
    }

    // More or less accents: mark as data.
    token.type = "codeTextData";
    return data(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/constructs.js
/**
 * @import {Extension} from 'micromark-util-types'
 */




/** @satisfies {Extension['document']} */
const constructs_document = {
  [42]: list_list,
  [43]: list_list,
  [45]: list_list,
  [48]: list_list,
  [49]: list_list,
  [50]: list_list,
  [51]: list_list,
  [52]: list_list,
  [53]: list_list,
  [54]: list_list,
  [55]: list_list,
  [56]: list_list,
  [57]: list_list,
  [62]: blockQuote
};

/** @satisfies {Extension['contentInitial']} */
const contentInitial = {
  [91]: definition
};

/** @satisfies {Extension['flowInitial']} */
const flowInitial = {
  [-2]: codeIndented,
  [-1]: codeIndented,
  [32]: codeIndented
};

/** @satisfies {Extension['flow']} */
const constructs_flow = {
  [35]: headingAtx,
  [42]: thematicBreak,
  [45]: [setextUnderline, thematicBreak],
  [60]: htmlFlow,
  [61]: setextUnderline,
  [95]: thematicBreak,
  [96]: codeFenced,
  [126]: codeFenced
};

/** @satisfies {Extension['string']} */
const constructs_string = {
  [38]: characterReference,
  [92]: characterEscape
};

/** @satisfies {Extension['text']} */
const constructs_text = {
  [-5]: lineEnding,
  [-4]: lineEnding,
  [-3]: lineEnding,
  [33]: labelStartImage,
  [38]: characterReference,
  [42]: attention,
  [60]: [autolink, htmlText],
  [91]: labelStartLink,
  [92]: [hardBreakEscape, characterEscape],
  [93]: labelEnd,
  [95]: attention,
  [96]: codeText
};

/** @satisfies {Extension['insideSpan']} */
const insideSpan = {
  null: [attention, resolver]
};

/** @satisfies {Extension['attentionMarkers']} */
const attentionMarkers = {
  null: [42, 95]
};

/** @satisfies {Extension['disable']} */
const disable = {
  null: []
};
;// CONCATENATED MODULE: ./node_modules/micromark/lib/create-tokenizer.js
/**
 * @import {
 *   Chunk,
 *   Code,
 *   ConstructRecord,
 *   Construct,
 *   Effects,
 *   InitialConstruct,
 *   ParseContext,
 *   Point,
 *   State,
 *   TokenizeContext,
 *   Token
 * } from 'micromark-util-types'
 */

/**
 * @callback Restore
 *   Restore the state.
 * @returns {undefined}
 *   Nothing.
 *
 * @typedef Info
 *   Info.
 * @property {Restore} restore
 *   Restore.
 * @property {number} from
 *   From.
 *
 * @callback ReturnHandle
 *   Handle a successful run.
 * @param {Construct} construct
 *   Construct.
 * @param {Info} info
 *   Info.
 * @returns {undefined}
 *   Nothing.
 */




/**
 * Create a tokenizer.
 * Tokenizers deal with one type of data (e.g., containers, flow, text).
 * The parser is the object dealing with it all.
 * `initialize` works like other constructs, except that only its `tokenize`
 * function is used, in which case it doesn’t receive an `ok` or `nok`.
 * `from` can be given to set the point before the first character, although
 * when further lines are indented, they must be set with `defineSkip`.
 *
 * @param {ParseContext} parser
 *   Parser.
 * @param {InitialConstruct} initialize
 *   Construct.
 * @param {Omit<Point, '_bufferIndex' | '_index'> | undefined} [from]
 *   Point (optional).
 * @returns {TokenizeContext}
 *   Context.
 */
function createTokenizer(parser, initialize, from) {
  /** @type {Point} */
  let point = {
    _bufferIndex: -1,
    _index: 0,
    line: from && from.line || 1,
    column: from && from.column || 1,
    offset: from && from.offset || 0
  };
  /** @type {Record<string, number>} */
  const columnStart = {};
  /** @type {Array<Construct>} */
  const resolveAllConstructs = [];
  /** @type {Array<Chunk>} */
  let chunks = [];
  /** @type {Array<Token>} */
  let stack = [];
  /** @type {boolean | undefined} */
  let consumed = true;

  /**
   * Tools used for tokenizing.
   *
   * @type {Effects}
   */
  const effects = {
    attempt: constructFactory(onsuccessfulconstruct),
    check: constructFactory(onsuccessfulcheck),
    consume,
    enter,
    exit,
    interrupt: constructFactory(onsuccessfulcheck, {
      interrupt: true
    })
  };

  /**
   * State and tools for resolving and serializing.
   *
   * @type {TokenizeContext}
   */
  const context = {
    code: null,
    containerState: {},
    defineSkip,
    events: [],
    now,
    parser,
    previous: null,
    sliceSerialize,
    sliceStream,
    write
  };

  /**
   * The state function.
   *
   * @type {State | undefined}
   */
  let state = initialize.tokenize.call(context, effects);

  /**
   * Track which character we expect to be consumed, to catch bugs.
   *
   * @type {Code}
   */
  let expectedCode;
  if (initialize.resolveAll) {
    resolveAllConstructs.push(initialize);
  }
  return context;

  /** @type {TokenizeContext['write']} */
  function write(slice) {
    chunks = push(chunks, slice);
    main();

    // Exit if we’re not done, resolve might change stuff.
    if (chunks[chunks.length - 1] !== null) {
      return [];
    }
    addResult(initialize, 0);

    // Otherwise, resolve, and exit.
    context.events = resolveAll(resolveAllConstructs, context.events, context);
    return context.events;
  }

  //
  // Tools.
  //

  /** @type {TokenizeContext['sliceSerialize']} */
  function sliceSerialize(token, expandTabs) {
    return serializeChunks(sliceStream(token), expandTabs);
  }

  /** @type {TokenizeContext['sliceStream']} */
  function sliceStream(token) {
    return sliceChunks(chunks, token);
  }

  /** @type {TokenizeContext['now']} */
  function now() {
    // This is a hot path, so we clone manually instead of `Object.assign({}, point)`
    const {
      _bufferIndex,
      _index,
      line,
      column,
      offset
    } = point;
    return {
      _bufferIndex,
      _index,
      line,
      column,
      offset
    };
  }

  /** @type {TokenizeContext['defineSkip']} */
  function defineSkip(value) {
    columnStart[value.line] = value.column;
    accountForPotentialSkip();
  }

  //
  // State management.
  //

  /**
   * Main loop (note that `_index` and `_bufferIndex` in `point` are modified by
   * `consume`).
   * Here is where we walk through the chunks, which either include strings of
   * several characters, or numerical character codes.
   * The reason to do this in a loop instead of a call is so the stack can
   * drain.
   *
   * @returns {undefined}
   *   Nothing.
   */
  function main() {
    /** @type {number} */
    let chunkIndex;
    while (point._index < chunks.length) {
      const chunk = chunks[point._index];

      // If we’re in a buffer chunk, loop through it.
      if (typeof chunk === 'string') {
        chunkIndex = point._index;
        if (point._bufferIndex < 0) {
          point._bufferIndex = 0;
        }
        while (point._index === chunkIndex && point._bufferIndex < chunk.length) {
          go(chunk.charCodeAt(point._bufferIndex));
        }
      } else {
        go(chunk);
      }
    }
  }

  /**
   * Deal with one code.
   *
   * @param {Code} code
   *   Code.
   * @returns {undefined}
   *   Nothing.
   */
  function go(code) {
    consumed = undefined;
    expectedCode = code;
    state = state(code);
  }

  /** @type {Effects['consume']} */
  function consume(code) {
    if (markdownLineEnding(code)) {
      point.line++;
      point.column = 1;
      point.offset += code === -3 ? 2 : 1;
      accountForPotentialSkip();
    } else if (code !== -1) {
      point.column++;
      point.offset++;
    }

    // Not in a string chunk.
    if (point._bufferIndex < 0) {
      point._index++;
    } else {
      point._bufferIndex++;

      // At end of string chunk.
      if (point._bufferIndex ===
      // Points w/ non-negative `_bufferIndex` reference
      // strings.
      /** @type {string} */
      chunks[point._index].length) {
        point._bufferIndex = -1;
        point._index++;
      }
    }

    // Expose the previous character.
    context.previous = code;

    // Mark as consumed.
    consumed = true;
  }

  /** @type {Effects['enter']} */
  function enter(type, fields) {
    /** @type {Token} */
    // @ts-expect-error Patch instead of assign required fields to help GC.
    const token = fields || {};
    token.type = type;
    token.start = now();
    context.events.push(['enter', token, context]);
    stack.push(token);
    return token;
  }

  /** @type {Effects['exit']} */
  function exit(type) {
    const token = stack.pop();
    token.end = now();
    context.events.push(['exit', token, context]);
    return token;
  }

  /**
   * Use results.
   *
   * @type {ReturnHandle}
   */
  function onsuccessfulconstruct(construct, info) {
    addResult(construct, info.from);
  }

  /**
   * Discard results.
   *
   * @type {ReturnHandle}
   */
  function onsuccessfulcheck(_, info) {
    info.restore();
  }

  /**
   * Factory to attempt/check/interrupt.
   *
   * @param {ReturnHandle} onreturn
   *   Callback.
   * @param {{interrupt?: boolean | undefined} | undefined} [fields]
   *   Fields.
   */
  function constructFactory(onreturn, fields) {
    return hook;

    /**
     * Handle either an object mapping codes to constructs, a list of
     * constructs, or a single construct.
     *
     * @param {Array<Construct> | ConstructRecord | Construct} constructs
     *   Constructs.
     * @param {State} returnState
     *   State.
     * @param {State | undefined} [bogusState]
     *   State.
     * @returns {State}
     *   State.
     */
    function hook(constructs, returnState, bogusState) {
      /** @type {ReadonlyArray<Construct>} */
      let listOfConstructs;
      /** @type {number} */
      let constructIndex;
      /** @type {Construct} */
      let currentConstruct;
      /** @type {Info} */
      let info;
      return Array.isArray(constructs) ? /* c8 ignore next 1 */
      handleListOfConstructs(constructs) : 'tokenize' in constructs ?
      // Looks like a construct.
      handleListOfConstructs([(/** @type {Construct} */constructs)]) : handleMapOfConstructs(constructs);

      /**
       * Handle a list of construct.
       *
       * @param {ConstructRecord} map
       *   Constructs.
       * @returns {State}
       *   State.
       */
      function handleMapOfConstructs(map) {
        return start;

        /** @type {State} */
        function start(code) {
          const left = code !== null && map[code];
          const all = code !== null && map.null;
          const list = [
          // To do: add more extension tests.
          /* c8 ignore next 2 */
          ...(Array.isArray(left) ? left : left ? [left] : []), ...(Array.isArray(all) ? all : all ? [all] : [])];
          return handleListOfConstructs(list)(code);
        }
      }

      /**
       * Handle a list of construct.
       *
       * @param {ReadonlyArray<Construct>} list
       *   Constructs.
       * @returns {State}
       *   State.
       */
      function handleListOfConstructs(list) {
        listOfConstructs = list;
        constructIndex = 0;
        if (list.length === 0) {
          return bogusState;
        }
        return handleConstruct(list[constructIndex]);
      }

      /**
       * Handle a single construct.
       *
       * @param {Construct} construct
       *   Construct.
       * @returns {State}
       *   State.
       */
      function handleConstruct(construct) {
        return start;

        /** @type {State} */
        function start(code) {
          // To do: not needed to store if there is no bogus state, probably?
          // Currently doesn’t work because `inspect` in document does a check
          // w/o a bogus, which doesn’t make sense. But it does seem to help perf
          // by not storing.
          info = store();
          currentConstruct = construct;
          if (!construct.partial) {
            context.currentConstruct = construct;
          }

          // Always populated by defaults.

          if (construct.name && context.parser.constructs.disable.null.includes(construct.name)) {
            return nok(code);
          }
          return construct.tokenize.call(
          // If we do have fields, create an object w/ `context` as its
          // prototype.
          // This allows a “live binding”, which is needed for `interrupt`.
          fields ? Object.assign(Object.create(context), fields) : context, effects, ok, nok)(code);
        }
      }

      /** @type {State} */
      function ok(code) {
        consumed = true;
        onreturn(currentConstruct, info);
        return returnState;
      }

      /** @type {State} */
      function nok(code) {
        consumed = true;
        info.restore();
        if (++constructIndex < listOfConstructs.length) {
          return handleConstruct(listOfConstructs[constructIndex]);
        }
        return bogusState;
      }
    }
  }

  /**
   * @param {Construct} construct
   *   Construct.
   * @param {number} from
   *   From.
   * @returns {undefined}
   *   Nothing.
   */
  function addResult(construct, from) {
    if (construct.resolveAll && !resolveAllConstructs.includes(construct)) {
      resolveAllConstructs.push(construct);
    }
    if (construct.resolve) {
      splice(context.events, from, context.events.length - from, construct.resolve(context.events.slice(from), context));
    }
    if (construct.resolveTo) {
      context.events = construct.resolveTo(context.events, context);
    }
  }

  /**
   * Store state.
   *
   * @returns {Info}
   *   Info.
   */
  function store() {
    const startPoint = now();
    const startPrevious = context.previous;
    const startCurrentConstruct = context.currentConstruct;
    const startEventsIndex = context.events.length;
    const startStack = Array.from(stack);
    return {
      from: startEventsIndex,
      restore
    };

    /**
     * Restore state.
     *
     * @returns {undefined}
     *   Nothing.
     */
    function restore() {
      point = startPoint;
      context.previous = startPrevious;
      context.currentConstruct = startCurrentConstruct;
      context.events.length = startEventsIndex;
      stack = startStack;
      accountForPotentialSkip();
    }
  }

  /**
   * Move the current point a bit forward in the line when it’s on a column
   * skip.
   *
   * @returns {undefined}
   *   Nothing.
   */
  function accountForPotentialSkip() {
    if (point.line in columnStart && point.column < 2) {
      point.column = columnStart[point.line];
      point.offset += columnStart[point.line] - 1;
    }
  }
}

/**
 * Get the chunks from a slice of chunks in the range of a token.
 *
 * @param {ReadonlyArray<Chunk>} chunks
 *   Chunks.
 * @param {Pick<Token, 'end' | 'start'>} token
 *   Token.
 * @returns {Array<Chunk>}
 *   Chunks.
 */
function sliceChunks(chunks, token) {
  const startIndex = token.start._index;
  const startBufferIndex = token.start._bufferIndex;
  const endIndex = token.end._index;
  const endBufferIndex = token.end._bufferIndex;
  /** @type {Array<Chunk>} */
  let view;
  if (startIndex === endIndex) {
    // @ts-expect-error `_bufferIndex` is used on string chunks.
    view = [chunks[startIndex].slice(startBufferIndex, endBufferIndex)];
  } else {
    view = chunks.slice(startIndex, endIndex);
    if (startBufferIndex > -1) {
      const head = view[0];
      if (typeof head === 'string') {
        view[0] = head.slice(startBufferIndex);
        /* c8 ignore next 4 -- used to be used, no longer */
      } else {
        view.shift();
      }
    }
    if (endBufferIndex > 0) {
      // @ts-expect-error `_bufferIndex` is used on string chunks.
      view.push(chunks[endIndex].slice(0, endBufferIndex));
    }
  }
  return view;
}

/**
 * Get the string value of a slice of chunks.
 *
 * @param {ReadonlyArray<Chunk>} chunks
 *   Chunks.
 * @param {boolean | undefined} [expandTabs=false]
 *   Whether to expand tabs (default: `false`).
 * @returns {string}
 *   Result.
 */
function serializeChunks(chunks, expandTabs) {
  let index = -1;
  /** @type {Array<string>} */
  const result = [];
  /** @type {boolean | undefined} */
  let atTab;
  while (++index < chunks.length) {
    const chunk = chunks[index];
    /** @type {string} */
    let value;
    if (typeof chunk === 'string') {
      value = chunk;
    } else switch (chunk) {
      case -5:
        {
          value = "\r";
          break;
        }
      case -4:
        {
          value = "\n";
          break;
        }
      case -3:
        {
          value = "\r" + "\n";
          break;
        }
      case -2:
        {
          value = expandTabs ? " " : "\t";
          break;
        }
      case -1:
        {
          if (!expandTabs && atTab) continue;
          value = " ";
          break;
        }
      default:
        {
          // Currently only replacement character.
          value = String.fromCharCode(chunk);
        }
    }
    atTab = chunk === -2;
    result.push(value);
  }
  return result.join('');
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/parse.js
/**
 * @import {
 *   Create,
 *   FullNormalizedExtension,
 *   InitialConstruct,
 *   ParseContext,
 *   ParseOptions
 * } from 'micromark-util-types'
 */









/**
 * @param {ParseOptions | null | undefined} [options]
 *   Configuration (optional).
 * @returns {ParseContext}
 *   Parser.
 */
function parse(options) {
  const settings = options || {};
  const constructs = /** @type {FullNormalizedExtension} */
  combineExtensions([constructs_namespaceObject, ...(settings.extensions || [])]);

  /** @type {ParseContext} */
  const parser = {
    constructs,
    content: create(content),
    defined: [],
    document: create(document_document),
    flow: create(flow),
    lazy: {},
    string: create(string),
    text: create(text_text)
  };
  return parser;

  /**
   * @param {InitialConstruct} initial
   *   Construct to start with.
   * @returns {Create}
   *   Create a tokenizer.
   */
  function create(initial) {
    return creator;
    /** @type {Create} */
    function creator(from) {
      return createTokenizer(parser, initial, from);
    }
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/preprocess.js
/**
 * @import {Chunk, Code, Encoding, Value} from 'micromark-util-types'
 */

/**
 * @callback Preprocessor
 *   Preprocess a value.
 * @param {Value} value
 *   Value.
 * @param {Encoding | null | undefined} [encoding]
 *   Encoding when `value` is a typed array (optional).
 * @param {boolean | null | undefined} [end=false]
 *   Whether this is the last chunk (default: `false`).
 * @returns {Array<Chunk>}
 *   Chunks.
 */

const search = /[\0\t\n\r]/g;

/**
 * @returns {Preprocessor}
 *   Preprocess a value.
 */
function preprocess() {
  let column = 1;
  let buffer = '';
  /** @type {boolean | undefined} */
  let start = true;
  /** @type {boolean | undefined} */
  let atCarriageReturn;
  return preprocessor;

  /** @type {Preprocessor} */
  // eslint-disable-next-line complexity
  function preprocessor(value, encoding, end) {
    /** @type {Array<Chunk>} */
    const chunks = [];
    /** @type {RegExpMatchArray | null} */
    let match;
    /** @type {number} */
    let next;
    /** @type {number} */
    let startPosition;
    /** @type {number} */
    let endPosition;
    /** @type {Code} */
    let code;
    value = buffer + (typeof value === 'string' ? value.toString() : new TextDecoder(encoding || undefined).decode(value));
    startPosition = 0;
    buffer = '';
    if (start) {
      // To do: `markdown-rs` actually parses BOMs (byte order mark).
      if (value.charCodeAt(0) === 65279) {
        startPosition++;
      }
      start = undefined;
    }
    while (startPosition < value.length) {
      search.lastIndex = startPosition;
      match = search.exec(value);
      endPosition = match && match.index !== undefined ? match.index : value.length;
      code = value.charCodeAt(endPosition);
      if (!match) {
        buffer = value.slice(startPosition);
        break;
      }
      if (code === 10 && startPosition === endPosition && atCarriageReturn) {
        chunks.push(-3);
        atCarriageReturn = undefined;
      } else {
        if (atCarriageReturn) {
          chunks.push(-5);
          atCarriageReturn = undefined;
        }
        if (startPosition < endPosition) {
          chunks.push(value.slice(startPosition, endPosition));
          column += endPosition - startPosition;
        }
        switch (code) {
          case 0:
            {
              chunks.push(65533);
              column++;
              break;
            }
          case 9:
            {
              next = Math.ceil(column / 4) * 4;
              chunks.push(-2);
              while (column++ < next) chunks.push(-1);
              break;
            }
          case 10:
            {
              chunks.push(-4);
              column = 1;
              break;
            }
          default:
            {
              atCarriageReturn = true;
              column = 1;
            }
        }
      }
      startPosition = endPosition + 1;
    }
    if (end) {
      if (atCarriageReturn) chunks.push(-5);
      if (buffer) chunks.push(buffer);
      chunks.push(null);
    }
    return chunks;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-decode-numeric-character-reference/index.js
/**
 * Turn the number (in string form as either hexa- or plain decimal) coming from
 * a numeric character reference into a character.
 *
 * Sort of like `String.fromCodePoint(Number.parseInt(value, base))`, but makes
 * non-characters and control characters safe.
 *
 * @param {string} value
 *   Value to decode.
 * @param {number} base
 *   Numeric base.
 * @returns {string}
 *   Character.
 */
function decodeNumericCharacterReference(value, base) {
  const code = Number.parseInt(value, base);
  if (
  // C0 except for HT, LF, FF, CR, space.
  code < 9 || code === 11 || code > 13 && code < 32 ||
  // Control character (DEL) of C0, and C1 controls.
  code > 126 && code < 160 ||
  // Lone high surrogates and low surrogates.
  code > 55_295 && code < 57_344 ||
  // Noncharacters.
  code > 64_975 && code < 65_008 || /* eslint-disable no-bitwise */
  (code & 65_535) === 65_535 || (code & 65_535) === 65_534 || /* eslint-enable no-bitwise */
  // Out of range
  code > 1_114_111) {
    return "\uFFFD";
  }
  return String.fromCodePoint(code);
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-decode-string/index.js


const characterEscapeOrReference = /\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;

/**
 * Decode markdown strings (which occur in places such as fenced code info
 * strings, destinations, labels, and titles).
 *
 * The “string” content type allows character escapes and -references.
 * This decodes those.
 *
 * @param {string} value
 *   Value to decode.
 * @returns {string}
 *   Decoded value.
 */
function decodeString(value) {
  return value.replace(characterEscapeOrReference, decode);
}

/**
 * @param {string} $0
 *   Match.
 * @param {string} $1
 *   Character escape.
 * @param {string} $2
 *   Character reference.
 * @returns {string}
 *   Decoded value
 */
function decode($0, $1, $2) {
  if ($1) {
    // Escape.
    return $1;
  }

  // Reference.
  const head = $2.charCodeAt(0);
  if (head === 35) {
    const head = $2.charCodeAt(1);
    const hex = head === 120 || head === 88;
    return decodeNumericCharacterReference($2.slice(hex ? 2 : 1), hex ? 16 : 10);
  }
  return decodeNamedCharacterReference($2) || $0;
}
;// CONCATENATED MODULE: ./node_modules/mdast-util-from-markdown/lib/index.js
/**
 * @import {
 *   Break,
 *   Blockquote,
 *   Code,
 *   Definition,
 *   Emphasis,
 *   Heading,
 *   Html,
 *   Image,
 *   InlineCode,
 *   Link,
 *   ListItem,
 *   List,
 *   Nodes,
 *   Paragraph,
 *   PhrasingContent,
 *   ReferenceType,
 *   Root,
 *   Strong,
 *   Text,
 *   ThematicBreak
 * } from 'mdast'
 * @import {
 *   Encoding,
 *   Event,
 *   Token,
 *   Value
 * } from 'micromark-util-types'
 * @import {Point} from 'unist'
 * @import {
 *   CompileContext,
 *   CompileData,
 *   Config,
 *   Extension,
 *   Handle,
 *   OnEnterError,
 *   Options
 * } from './types.js'
 */








const lib_own = {}.hasOwnProperty;

/**
 * Turn markdown into a syntax tree.
 *
 * @overload
 * @param {Value} value
 * @param {Encoding | null | undefined} [encoding]
 * @param {Options | null | undefined} [options]
 * @returns {Root}
 *
 * @overload
 * @param {Value} value
 * @param {Options | null | undefined} [options]
 * @returns {Root}
 *
 * @param {Value} value
 *   Markdown to parse.
 * @param {Encoding | Options | null | undefined} [encoding]
 *   Character encoding for when `value` is `Buffer`.
 * @param {Options | null | undefined} [options]
 *   Configuration.
 * @returns {Root}
 *   mdast tree.
 */
function fromMarkdown(value, encoding, options) {
  if (encoding && typeof encoding === 'object') {
    options = encoding;
    encoding = undefined;
  }
  return compiler(options)(postprocess(parse(options).document().write(preprocess()(value, encoding, true))));
}

/**
 * Note this compiler only understand complete buffering, not streaming.
 *
 * @param {Options | null | undefined} [options]
 */
function compiler(options) {
  /** @type {Config} */
  const config = {
    afterExit: [],
    beforeEnter: [],
    transforms: [],
    canContainEols: ['emphasis', 'fragment', 'heading', 'paragraph', 'strong'],
    enter: {
      autolink: opener(link),
      autolinkProtocol: onenterdata,
      autolinkEmail: onenterdata,
      atxHeading: opener(heading),
      blockQuote: opener(blockQuote),
      characterEscape: onenterdata,
      characterReference: onenterdata,
      codeFenced: opener(codeFlow),
      codeFencedFenceInfo: buffer,
      codeFencedFenceMeta: buffer,
      codeIndented: opener(codeFlow, buffer),
      codeText: opener(codeText, buffer),
      codeTextData: onenterdata,
      data: onenterdata,
      codeFlowValue: onenterdata,
      definition: opener(definition),
      definitionDestinationString: buffer,
      definitionLabelString: buffer,
      definitionTitleString: buffer,
      emphasis: opener(emphasis),
      hardBreakEscape: opener(hardBreak),
      hardBreakTrailing: opener(hardBreak),
      htmlFlow: opener(html, buffer),
      htmlFlowData: onenterdata,
      htmlText: opener(html, buffer),
      htmlTextData: onenterdata,
      image: opener(image),
      label: buffer,
      link: opener(link),
      listItem: opener(listItem),
      listItemValue: onenterlistitemvalue,
      listOrdered: opener(list, onenterlistordered),
      listUnordered: opener(list),
      paragraph: opener(paragraph),
      reference: onenterreference,
      referenceString: buffer,
      resourceDestinationString: buffer,
      resourceTitleString: buffer,
      setextHeading: opener(heading),
      strong: opener(strong),
      thematicBreak: opener(thematicBreak)
    },
    exit: {
      atxHeading: closer(),
      atxHeadingSequence: onexitatxheadingsequence,
      autolink: closer(),
      autolinkEmail: onexitautolinkemail,
      autolinkProtocol: onexitautolinkprotocol,
      blockQuote: closer(),
      characterEscapeValue: onexitdata,
      characterReferenceMarkerHexadecimal: onexitcharacterreferencemarker,
      characterReferenceMarkerNumeric: onexitcharacterreferencemarker,
      characterReferenceValue: onexitcharacterreferencevalue,
      characterReference: onexitcharacterreference,
      codeFenced: closer(onexitcodefenced),
      codeFencedFence: onexitcodefencedfence,
      codeFencedFenceInfo: onexitcodefencedfenceinfo,
      codeFencedFenceMeta: onexitcodefencedfencemeta,
      codeFlowValue: onexitdata,
      codeIndented: closer(onexitcodeindented),
      codeText: closer(onexitcodetext),
      codeTextData: onexitdata,
      data: onexitdata,
      definition: closer(),
      definitionDestinationString: onexitdefinitiondestinationstring,
      definitionLabelString: onexitdefinitionlabelstring,
      definitionTitleString: onexitdefinitiontitlestring,
      emphasis: closer(),
      hardBreakEscape: closer(onexithardbreak),
      hardBreakTrailing: closer(onexithardbreak),
      htmlFlow: closer(onexithtmlflow),
      htmlFlowData: onexitdata,
      htmlText: closer(onexithtmltext),
      htmlTextData: onexitdata,
      image: closer(onexitimage),
      label: onexitlabel,
      labelText: onexitlabeltext,
      lineEnding: onexitlineending,
      link: closer(onexitlink),
      listItem: closer(),
      listOrdered: closer(),
      listUnordered: closer(),
      paragraph: closer(),
      referenceString: onexitreferencestring,
      resourceDestinationString: onexitresourcedestinationstring,
      resourceTitleString: onexitresourcetitlestring,
      resource: onexitresource,
      setextHeading: closer(onexitsetextheading),
      setextHeadingLineSequence: onexitsetextheadinglinesequence,
      setextHeadingText: onexitsetextheadingtext,
      strong: closer(),
      thematicBreak: closer()
    }
  };
  configure(config, (options || {}).mdastExtensions || []);

  /** @type {CompileData} */
  const data = {};
  return compile;

  /**
   * Turn micromark events into an mdast tree.
   *
   * @param {Array<Event>} events
   *   Events.
   * @returns {Root}
   *   mdast tree.
   */
  function compile(events) {
    /** @type {Root} */
    let tree = {
      type: 'root',
      children: [],
      position: undefined
    };
    /** @type {Omit<CompileContext, 'sliceSerialize'>} */
    const context = {
      stack: [tree],
      tokenStack: [],
      config,
      enter,
      exit,
      buffer,
      resume,
      data
    };
    /** @type {Array<number>} */
    const listStack = [];
    /** @type {Array<Event>} */
    const prepared = [];
    let index = -1;

    // Add `listItem` tokens and infer spread.
    // Each list is prepared while it is last in `prepared`, so nothing shifts.
    while (++index < events.length) {
      prepared.push(events[index]);
      if (events[index][1].type === "listOrdered" || events[index][1].type === "listUnordered") {
        if (events[index][0] === 'enter') {
          listStack.push(prepared.length - 1);
        } else {
          const tail = listStack.pop();
          prepareList(prepared, tail);
        }
      }
    }
    events = prepared;
    index = -1;
    while (++index < events.length) {
      const handler = config[events[index][0]];
      if (events[index][0] === 'enter' && config.beforeEnter.length > 0) {
        callListeners(config.beforeEnter, {
          ...context,
          sliceSerialize: events[index][2].sliceSerialize
        }, events[index][1]);
      }
      if (lib_own.call(handler, events[index][1].type)) {
        // Note: spread first, V8 has optimizations for object shape cloning.
        handler[events[index][1].type].call({
          ...context,
          sliceSerialize: events[index][2].sliceSerialize
        }, events[index][1]);
      }
      if (events[index][0] === 'exit' && config.afterExit.length > 0) {
        callListeners(config.afterExit, {
          ...context,
          sliceSerialize: events[index][2].sliceSerialize
        }, events[index][1]);
      }
    }

    // Handle tokens still being open.
    if (context.tokenStack.length > 0) {
      const tail = context.tokenStack[context.tokenStack.length - 1];
      const handler = tail[1] || defaultOnError;
      handler.call(context, undefined, tail[0]);
    }

    // Figure out `root` position.
    tree.position = {
      start: lib_point(events.length > 0 ? events[0][1].start : {
        line: 1,
        column: 1,
        offset: 0
      }),
      end: lib_point(events.length > 0 ? events[events.length - 2][1].end : {
        line: 1,
        column: 1,
        offset: 0
      })
    };

    // Call transforms.
    index = -1;
    while (++index < config.transforms.length) {
      tree = config.transforms[index](tree) || tree;
    }
    return tree;
  }

  /**
   * @param {Array<Handle>} listeners
   *   Listeners.
   * @param {CompileContext} context
   *   Context.
   * @param {Token} token
   *   Token.
   * @returns {undefined}
   *   Nothing.
   */
  function callListeners(listeners, context, token) {
    let index = -1;
    while (++index < listeners.length) {
      listeners[index].call(context, token);
    }
  }

  /**
   * @param {Array<Event>} events
   *   Events, ending with the list to prepare.
   * @param {number} start
   *   Index of the list enter.
   * @returns {undefined}
   */
  function prepareList(events, start) {
    const end = events.length - 1;
    let index = start - 1;
    let containerBalance = -1;
    let listSpread = false;
    /** @type {Token | undefined} */
    let listItem;
    /** @type {number | undefined} */
    let lineIndex;
    /** @type {number | undefined} */
    let firstBlankLineIndex;
    /** @type {boolean | undefined} */
    let atMarker;
    /**
     * `listItem` events to insert before the event at `at`, in walk order.
     * Merged in after the walk, as inserting while walking would shift the
     * rest of the list once per item.
     * @type {Array<{at: number, event: Event}>}
     */
    const insertions = [];
    while (++index <= end) {
      const event = events[index];
      switch (event[1].type) {
        case "listUnordered":
        case "listOrdered":
        case "blockQuote":
          {
            if (event[0] === 'enter') {
              containerBalance++;
            } else {
              containerBalance--;
            }
            atMarker = undefined;
            break;
          }
        case "lineEndingBlank":
          {
            if (event[0] === 'enter') {
              if (listItem && !atMarker && !containerBalance && !firstBlankLineIndex) {
                firstBlankLineIndex = index;
              }
              atMarker = undefined;
            }
            break;
          }
        case "linePrefix":
        case "listItemValue":
        case "listItemMarker":
        case "listItemPrefix":
        case "listItemPrefixWhitespace":
          {
            // Empty.

            break;
          }
        default:
          {
            atMarker = undefined;
          }
      }
      if (!containerBalance && event[0] === 'enter' && event[1].type === "listItemPrefix" || containerBalance === -1 && event[0] === 'exit' && (event[1].type === "listUnordered" || event[1].type === "listOrdered")) {
        if (listItem) {
          let tailIndex = index;
          lineIndex = undefined;
          while (tailIndex--) {
            const tailEvent = events[tailIndex];
            if (tailEvent[1].type === "lineEnding" || tailEvent[1].type === "lineEndingBlank") {
              if (tailEvent[0] === 'exit') continue;
              if (lineIndex) {
                events[lineIndex][1].type = "lineEndingBlank";
                listSpread = true;
              }
              tailEvent[1].type = "lineEnding";
              lineIndex = tailIndex;
            } else if (tailEvent[1].type === "linePrefix" || tailEvent[1].type === "blockQuotePrefix" || tailEvent[1].type === "blockQuotePrefixWhitespace" || tailEvent[1].type === "blockQuoteMarker" || tailEvent[1].type === "listItemIndent") {
              // Empty
            } else {
              break;
            }
          }
          if (firstBlankLineIndex && (!lineIndex || firstBlankLineIndex < lineIndex)) {
            listItem._spread = true;
          }

          // Fix position.
          listItem.end = Object.assign({}, lineIndex ? events[lineIndex][1].start : event[1].end);
          insertions.push({
            at: lineIndex || index,
            event: ['exit', listItem, event[2]]
          });
        }

        // Create a new list item.
        if (event[1].type === "listItemPrefix") {
          /** @type {Token} */
          const item = {
            type: 'listItem',
            _spread: false,
            start: Object.assign({}, event[1].start),
            // @ts-expect-error: we’ll add `end` in a second.
            end: undefined
          };
          listItem = item;
          insertions.push({
            at: index,
            event: ['enter', item, event[2]]
          });
          firstBlankLineIndex = undefined;
          atMarker = true;
        }
      }
    }

    // The list is at the end of `events`: take it off, then push it back with
    // the insertions merged in.
    // Nothing follows the list, so nothing shifts.
    const listEvents = events.splice(start);
    let insertion = 0;
    index = -1;
    while (++index < listEvents.length) {
      while (insertion < insertions.length && insertions[insertion].at === start + index) {
        events.push(insertions[insertion++].event);
      }
      events.push(listEvents[index]);
    }
    events[start][1]._spread = listSpread;
  }

  /**
   * Create an opener handle.
   *
   * @param {(token: Token) => Nodes} create
   *   Create a node.
   * @param {Handle | undefined} [and]
   *   Optional function to also run.
   * @returns {Handle}
   *   Handle.
   */
  function opener(create, and) {
    return open;

    /**
     * @this {CompileContext}
     * @param {Token} token
     * @returns {undefined}
     */
    function open(token) {
      enter.call(this, create(token), token);
      if (and) and.call(this, token);
    }
  }

  /**
   * @type {CompileContext['buffer']}
   */
  function buffer() {
    this.stack.push({
      type: 'fragment',
      children: []
    });
  }

  /**
   * @type {CompileContext['enter']}
   */
  function enter(node, token, errorHandler) {
    const parent = this.stack[this.stack.length - 1];
    /** @type {Array<Nodes>} */
    const siblings = parent.children;
    siblings.push(node);
    this.stack.push(node);
    this.tokenStack.push([token, errorHandler || undefined]);
    node.position = {
      start: lib_point(token.start),
      // @ts-expect-error: `end` will be patched later.
      end: undefined
    };
  }

  /**
   * Create a closer handle.
   *
   * @param {Handle | undefined} [and]
   *   Optional function to also run.
   * @returns {Handle}
   *   Handle.
   */
  function closer(and) {
    return close;

    /**
     * @this {CompileContext}
     * @param {Token} token
     * @returns {undefined}
     */
    function close(token) {
      if (and) and.call(this, token);
      exit.call(this, token);
    }
  }

  /**
   * @type {CompileContext['exit']}
   */
  function exit(token, onExitError) {
    const node = this.stack.pop();
    const open = this.tokenStack.pop();
    if (!open) {
      throw new Error('Cannot close `' + token.type + '` (' + stringifyPosition({
        start: token.start,
        end: token.end
      }) + '): it’s not open');
    }
    if (open[0].type !== token.type) {
      if (onExitError) {
        onExitError.call(this, token, open[0]);
      } else {
        const handler = open[1] || defaultOnError;
        handler.call(this, token, open[0]);
      }
    }
    node.position.end = lib_point(token.end);
  }

  /**
   * @type {CompileContext['resume']}
   */
  function resume() {
    return lib_toString(this.stack.pop());
  }

  //
  // Handlers.
  //

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onenterlistordered() {
    this.data.expectingFirstListItemValue = true;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onenterlistitemvalue(token) {
    if (this.data.expectingFirstListItemValue) {
      const ancestor = this.stack[this.stack.length - 2];
      ancestor.start = Number.parseInt(this.sliceSerialize(token), 10);
      this.data.expectingFirstListItemValue = undefined;
    }
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcodefencedfenceinfo() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.lang = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcodefencedfencemeta() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.meta = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcodefencedfence() {
    // Exit if this is the closing fence.
    if (this.data.flowCodeInside) return;
    this.buffer();
    this.data.flowCodeInside = true;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcodefenced() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.value = data.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g, '');
    this.data.flowCodeInside = undefined;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcodeindented() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.value = data.replace(/(\r?\n|\r)$/g, '');
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitdefinitionlabelstring(token) {
    const label = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.label = label;
    node.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitdefinitiontitlestring() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.title = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitdefinitiondestinationstring() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.url = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitatxheadingsequence(token) {
    const node = this.stack[this.stack.length - 1];
    if (!node.depth) {
      const depth = this.sliceSerialize(token).length;
      node.depth = depth;
    }
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitsetextheadingtext() {
    this.data.setextHeadingSlurpLineEnding = true;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitsetextheadinglinesequence(token) {
    const node = this.stack[this.stack.length - 1];
    node.depth = this.sliceSerialize(token).codePointAt(0) === 61 ? 1 : 2;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitsetextheading() {
    this.data.setextHeadingSlurpLineEnding = undefined;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onenterdata(token) {
    const node = this.stack[this.stack.length - 1];
    /** @type {Array<Nodes>} */
    const siblings = node.children;
    let tail = siblings[siblings.length - 1];
    if (!tail || tail.type !== 'text') {
      // Add a new text node.
      tail = text();
      tail.position = {
        start: lib_point(token.start),
        // @ts-expect-error: we’ll add `end` later.
        end: undefined
      };
      siblings.push(tail);
    }
    this.stack.push(tail);
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitdata(token) {
    const tail = this.stack.pop();
    tail.value += this.sliceSerialize(token);
    tail.position.end = lib_point(token.end);
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitlineending(token) {
    const context = this.stack[this.stack.length - 1];
    // If we’re at a hard break, include the line ending in there.
    if (this.data.atHardBreak) {
      const tail = context.children[context.children.length - 1];
      tail.position.end = lib_point(token.end);
      this.data.atHardBreak = undefined;
      return;
    }
    if (!this.data.setextHeadingSlurpLineEnding && config.canContainEols.includes(context.type)) {
      onenterdata.call(this, token);
      onexitdata.call(this, token);
    }
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexithardbreak() {
    this.data.atHardBreak = true;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexithtmlflow() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.value = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexithtmltext() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.value = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitcodetext() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.value = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitlink() {
    const node = this.stack[this.stack.length - 1];
    // Note: there are also `identifier` and `label` fields on this link node!
    // These are used / cleaned here.

    // To do: clean.
    if (this.data.inReference) {
      /** @type {ReferenceType} */
      const referenceType = this.data.referenceType || 'shortcut';
      node.type += 'Reference';
      // @ts-expect-error: mutate.
      node.referenceType = referenceType;
      // @ts-expect-error: mutate.
      delete node.url;
      delete node.title;
    } else {
      // @ts-expect-error: mutate.
      delete node.identifier;
      // @ts-expect-error: mutate.
      delete node.label;
    }
    this.data.referenceType = undefined;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitimage() {
    const node = this.stack[this.stack.length - 1];
    // Note: there are also `identifier` and `label` fields on this link node!
    // These are used / cleaned here.

    // To do: clean.
    if (this.data.inReference) {
      /** @type {ReferenceType} */
      const referenceType = this.data.referenceType || 'shortcut';
      node.type += 'Reference';
      // @ts-expect-error: mutate.
      node.referenceType = referenceType;
      // @ts-expect-error: mutate.
      delete node.url;
      delete node.title;
    } else {
      // @ts-expect-error: mutate.
      delete node.identifier;
      // @ts-expect-error: mutate.
      delete node.label;
    }
    this.data.referenceType = undefined;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitlabeltext(token) {
    const string = this.sliceSerialize(token);
    const ancestor = this.stack[this.stack.length - 2];
    // @ts-expect-error: stash this on the node, as it might become a reference
    // later.
    ancestor.label = decodeString(string);
    // @ts-expect-error: same as above.
    ancestor.identifier = normalizeIdentifier(string).toLowerCase();
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitlabel() {
    const fragment = this.stack[this.stack.length - 1];
    const value = this.resume();
    const node = this.stack[this.stack.length - 1];
    // Assume a reference.
    this.data.inReference = true;
    if (node.type === 'link') {
      /** @type {Array<PhrasingContent>} */
      const children = fragment.children;
      node.children = children;
    } else {
      node.alt = value;
    }
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitresourcedestinationstring() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.url = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitresourcetitlestring() {
    const data = this.resume();
    const node = this.stack[this.stack.length - 1];
    node.title = data;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitresource() {
    this.data.inReference = undefined;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onenterreference() {
    this.data.referenceType = 'collapsed';
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitreferencestring(token) {
    const label = this.resume();
    const node = this.stack[this.stack.length - 1];
    // @ts-expect-error: stash this on the node, as it might become a reference
    // later.
    node.label = label;
    // @ts-expect-error: same as above.
    node.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
    this.data.referenceType = 'full';
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */

  function onexitcharacterreferencemarker(token) {
    this.data.characterReferenceType = token.type;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcharacterreferencevalue(token) {
    const data = this.sliceSerialize(token);
    const type = this.data.characterReferenceType;
    /** @type {string} */
    let value;
    if (type) {
      value = decodeNumericCharacterReference(data, type === "characterReferenceMarkerNumeric" ? 10 : 16);
      this.data.characterReferenceType = undefined;
    } else {
      const result = decodeNamedCharacterReference(data);
      value = result;
    }
    const tail = this.stack[this.stack.length - 1];
    tail.value += value;
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitcharacterreference(token) {
    const tail = this.stack.pop();
    tail.position.end = lib_point(token.end);
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitautolinkprotocol(token) {
    onexitdata.call(this, token);
    const node = this.stack[this.stack.length - 1];
    node.url = this.sliceSerialize(token);
  }

  /**
   * @this {CompileContext}
   * @type {Handle}
   */
  function onexitautolinkemail(token) {
    onexitdata.call(this, token);
    const node = this.stack[this.stack.length - 1];
    node.url = 'mailto:' + this.sliceSerialize(token);
  }

  //
  // Creaters.
  //

  // Each node factory pre-declares `position` as undefined as the trailing
  // property. enter() patches it to a real value, but the property already
  // exists, so V8 sees a single hidden class for each node type from
  // construction through the rest of the pipeline. Without the pre-declare,
  // each node took a hidden-class transition when enter() added position.

  /** @returns {Blockquote} */
  function blockQuote() {
    return {
      type: 'blockquote',
      children: [],
      position: undefined
    };
  }

  /** @returns {Code} */
  function codeFlow() {
    return {
      type: 'code',
      lang: null,
      meta: null,
      value: '',
      position: undefined
    };
  }

  /** @returns {InlineCode} */
  function codeText() {
    return {
      type: 'inlineCode',
      value: '',
      position: undefined
    };
  }

  /** @returns {Definition} */
  function definition() {
    return {
      type: 'definition',
      identifier: '',
      label: null,
      title: null,
      url: '',
      position: undefined
    };
  }

  /** @returns {Emphasis} */
  function emphasis() {
    return {
      type: 'emphasis',
      children: [],
      position: undefined
    };
  }

  /** @returns {Heading} */
  function heading() {
    return {
      type: 'heading',
      // @ts-expect-error `depth` will be set later.
      depth: 0,
      children: [],
      position: undefined
    };
  }

  /** @returns {Break} */
  function hardBreak() {
    return {
      type: 'break',
      position: undefined
    };
  }

  /** @returns {Html} */
  function html() {
    return {
      type: 'html',
      value: '',
      position: undefined
    };
  }

  /** @returns {Image} */
  function image() {
    return {
      type: 'image',
      title: null,
      url: '',
      alt: null,
      position: undefined
    };
  }

  /** @returns {Link} */
  function link() {
    return {
      type: 'link',
      title: null,
      url: '',
      children: [],
      position: undefined
    };
  }

  /**
   * @param {Token} token
   * @returns {List}
   */
  function list(token) {
    return {
      type: 'list',
      ordered: token.type === 'listOrdered',
      start: null,
      spread: token._spread,
      children: [],
      position: undefined
    };
  }

  /**
   * @param {Token} token
   * @returns {ListItem}
   */
  function listItem(token) {
    return {
      type: 'listItem',
      spread: token._spread,
      checked: null,
      children: [],
      position: undefined
    };
  }

  /** @returns {Paragraph} */
  function paragraph() {
    return {
      type: 'paragraph',
      children: [],
      position: undefined
    };
  }

  /** @returns {Strong} */
  function strong() {
    return {
      type: 'strong',
      children: [],
      position: undefined
    };
  }

  /** @returns {Text} */
  function text() {
    return {
      type: 'text',
      value: '',
      position: undefined
    };
  }

  /** @returns {ThematicBreak} */
  function thematicBreak() {
    return {
      type: 'thematicBreak',
      position: undefined
    };
  }
}

/**
 * Copy a point-like value.
 *
 * @param {Point} d
 *   Point-like value.
 * @returns {Point}
 *   unist point.
 */
function lib_point(d) {
  return {
    line: d.line,
    column: d.column,
    offset: d.offset
  };
}

/**
 * @param {Config} combined
 * @param {Array<Array<Extension> | Extension>} extensions
 * @returns {undefined}
 */
function configure(combined, extensions) {
  let index = -1;
  while (++index < extensions.length) {
    const value = extensions[index];
    if (Array.isArray(value)) {
      configure(combined, value);
    } else {
      extension(combined, value);
    }
  }
}

/**
 * @param {Config} combined
 * @param {Extension} extension
 * @returns {undefined}
 */
function extension(combined, extension) {
  /** @type {keyof Extension} */
  let key;
  for (key in extension) {
    if (lib_own.call(extension, key)) {
      switch (key) {
        case 'canContainEols':
          {
            const right = extension[key];
            if (right) {
              combined[key].push(...right);
            }
            break;
          }
        case 'transforms':
          {
            const right = extension[key];
            if (right) {
              combined[key].push(...right);
            }
            break;
          }
        case 'afterExit':
        case 'beforeEnter':
          {
            const right = extension[key];
            if (right) {
              combined[key].push(right);
            }
            break;
          }
        case 'enter':
        case 'exit':
          {
            const right = extension[key];
            if (right) {
              Object.assign(combined[key], right);
            }
            break;
          }
        // No default
      }
    }
  }
}

/** @type {OnEnterError} */
function defaultOnError(left, right) {
  if (left) {
    throw new Error('Cannot close `' + left.type + '` (' + stringifyPosition({
      start: left.start,
      end: left.end
    }) + '): a different token (`' + right.type + '`, ' + stringifyPosition({
      start: right.start,
      end: right.end
    }) + ') is open');
  }
  throw new Error('Cannot close document, a token (`' + right.type + '`, ' + stringifyPosition({
    start: right.start,
    end: right.end
  }) + ') is still open');
}
;// CONCATENATED MODULE: ./node_modules/remark-parse/lib/index.js
/**
 * @typedef {import('mdast').Root} Root
 * @typedef {import('mdast-util-from-markdown').Options} FromMarkdownOptions
 * @typedef {import('unified').Parser<Root>} Parser
 * @typedef {import('unified').Processor<Root>} Processor
 */

/**
 * @typedef {Omit<FromMarkdownOptions, 'extensions' | 'mdastExtensions'>} Options
 */



/**
 * Aadd support for parsing from markdown.
 *
 * @param {Readonly<Options> | null | undefined} [options]
 *   Configuration (optional).
 * @returns {undefined}
 *   Nothing.
 */
function remarkParse(options) {
  /** @type {Processor} */
  // @ts-expect-error: TS in JSDoc generates wrong types if `this` is typed regularly.
  const self = this

  self.parser = parser

  /**
   * @type {Parser}
   */
  function parser(doc) {
    return fromMarkdown(doc, {
      ...self.data('settings'),
      ...options,
      // Note: these options are not in the readme.
      // The goal is for them to be set by plugins on `data` instead of being
      // passed by users.
      extensions: self.data('micromarkExtensions') || [],
      mdastExtensions: self.data('fromMarkdownExtensions') || []
    })
  }
}

;// CONCATENATED MODULE: ./node_modules/bail/index.js
/**
 * Throw a given error.
 *
 * @param {Error|null|undefined} [error]
 *   Maybe error.
 * @returns {asserts error is null|undefined}
 */
function bail(error) {
  if (error) {
    throw error
  }
}

// EXTERNAL MODULE: ./node_modules/extend/index.js
var extend = __nccwpck_require__(860);
;// CONCATENATED MODULE: ./node_modules/devlop/lib/default.js
function deprecate(fn) {
  return fn
}

function equal() {}

function ok() {}

function unreachable() {}

;// CONCATENATED MODULE: ./node_modules/is-plain-obj/index.js
function isPlainObject(value) {
	if (typeof value !== 'object' || value === null) {
		return false;
	}

	const prototype = Object.getPrototypeOf(value);
	return (prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null) && !(Symbol.toStringTag in value) && !(Symbol.iterator in value);
}

;// CONCATENATED MODULE: ./node_modules/trough/lib/index.js
// To do: remove `void`s
// To do: remove `null` from output of our APIs, allow it as user APIs.

/**
 * @typedef {(error?: Error | null | undefined, ...output: Array<any>) => void} Callback
 *   Callback.
 *
 * @typedef {(...input: Array<any>) => any} Middleware
 *   Ware.
 *
 * @typedef Pipeline
 *   Pipeline.
 * @property {Run} run
 *   Run the pipeline.
 * @property {Use} use
 *   Add middleware.
 *
 * @typedef {(...input: Array<any>) => void} Run
 *   Call all middleware.
 *
 *   Calls `done` on completion with either an error or the output of the
 *   last middleware.
 *
 *   > 👉 **Note**: as the length of input defines whether async functions get a
 *   > `next` function,
 *   > it’s recommended to keep `input` at one value normally.

 *
 * @typedef {(fn: Middleware) => Pipeline} Use
 *   Add middleware.
 */

/**
 * Create new middleware.
 *
 * @returns {Pipeline}
 *   Pipeline.
 */
function trough() {
  /** @type {Array<Middleware>} */
  const fns = []
  /** @type {Pipeline} */
  const pipeline = {run, use}

  return pipeline

  /** @type {Run} */
  function run(...values) {
    let middlewareIndex = -1
    /** @type {Callback} */
    const callback = values.pop()

    if (typeof callback !== 'function') {
      throw new TypeError('Expected function as last argument, not ' + callback)
    }

    next(null, ...values)

    /**
     * Run the next `fn`, or we’re done.
     *
     * @param {Error | null | undefined} error
     * @param {Array<any>} output
     */
    function next(error, ...output) {
      const fn = fns[++middlewareIndex]
      let index = -1

      if (error) {
        callback(error)
        return
      }

      // Copy non-nullish input into values.
      while (++index < values.length) {
        if (output[index] === null || output[index] === undefined) {
          output[index] = values[index]
        }
      }

      // Save the newly created `output` for the next call.
      values = output

      // Next or done.
      if (fn) {
        wrap(fn, next)(...output)
      } else {
        callback(null, ...output)
      }
    }
  }

  /** @type {Use} */
  function use(middelware) {
    if (typeof middelware !== 'function') {
      throw new TypeError(
        'Expected `middelware` to be a function, not ' + middelware
      )
    }

    fns.push(middelware)
    return pipeline
  }
}

/**
 * Wrap `middleware` into a uniform interface.
 *
 * You can pass all input to the resulting function.
 * `callback` is then called with the output of `middleware`.
 *
 * If `middleware` accepts more arguments than the later given in input,
 * an extra `done` function is passed to it after that input,
 * which must be called by `middleware`.
 *
 * The first value in `input` is the main input value.
 * All other input values are the rest input values.
 * The values given to `callback` are the input values,
 * merged with every non-nullish output value.
 *
 * * if `middleware` throws an error,
 *   returns a promise that is rejected,
 *   or calls the given `done` function with an error,
 *   `callback` is called with that error
 * * if `middleware` returns a value or returns a promise that is resolved,
 *   that value is the main output value
 * * if `middleware` calls `done`,
 *   all non-nullish values except for the first one (the error) overwrite the
 *   output values
 *
 * @param {Middleware} middleware
 *   Function to wrap.
 * @param {Callback} callback
 *   Callback called with the output of `middleware`.
 * @returns {Run}
 *   Wrapped middleware.
 */
function wrap(middleware, callback) {
  /** @type {boolean} */
  let called

  return wrapped

  /**
   * Call `middleware`.
   * @this {any}
   * @param {Array<any>} parameters
   * @returns {void}
   */
  function wrapped(...parameters) {
    const fnExpectsCallback = middleware.length > parameters.length
    /** @type {any} */
    let result

    if (fnExpectsCallback) {
      parameters.push(done)
    }

    try {
      result = middleware.apply(this, parameters)
    } catch (error) {
      const exception = /** @type {Error} */ (error)

      // Well, this is quite the pickle.
      // `middleware` received a callback and called it synchronously, but that
      // threw an error.
      // The only thing left to do is to throw the thing instead.
      if (fnExpectsCallback && called) {
        throw exception
      }

      return done(exception)
    }

    if (!fnExpectsCallback) {
      if (result && result.then && typeof result.then === 'function') {
        result.then(then, done)
      } else if (result instanceof Error) {
        done(result)
      } else {
        then(result)
      }
    }
  }

  /**
   * Call `callback`, only once.
   *
   * @type {Callback}
   */
  function done(error, ...output) {
    if (!called) {
      called = true
      callback(error, ...output)
    }
  }

  /**
   * Call `done` with one value.
   *
   * @param {any} [value]
   */
  function then(value) {
    done(null, value)
  }
}

;// CONCATENATED MODULE: ./node_modules/unified/lib/callable-instance.js
const CallableInstance =
  /**
   * @type {new <Parameters extends Array<unknown>, Result>(property: string | symbol) => (...parameters: Parameters) => Result}
   */
  (
    /** @type {unknown} */
    (
      /**
       * @this {Function}
       * @param {string | symbol} property
       * @returns {(...parameters: Array<unknown>) => unknown}
       */
      function (property) {
        const self = this
        const constr = self.constructor
        const proto = /** @type {Record<string | symbol, Function>} */ (
          // Prototypes do exist.
          // type-coverage:ignore-next-line
          constr.prototype
        )
        const value = proto[property]
        /** @type {(...parameters: Array<unknown>) => unknown} */
        const apply = function () {
          return value.apply(apply, arguments)
        }

        Object.setPrototypeOf(apply, proto)

        // Not needed for us in `unified`: we only call this on the `copy`
        // function,
        // and we don't need to add its fields (`length`, `name`)
        // over.
        // See also: GH-246.
        // const names = Object.getOwnPropertyNames(value)
        //
        // for (const p of names) {
        //   const descriptor = Object.getOwnPropertyDescriptor(value, p)
        //   if (descriptor) Object.defineProperty(apply, p, descriptor)
        // }

        return apply
      }
    )
  )

;// CONCATENATED MODULE: ./node_modules/unified/lib/index.js
/**
 * @typedef {import('trough').Pipeline} Pipeline
 *
 * @typedef {import('unist').Node} Node
 *
 * @typedef {import('vfile').Compatible} Compatible
 * @typedef {import('vfile').Value} Value
 *
 * @typedef {import('../index.js').CompileResultMap} CompileResultMap
 * @typedef {import('../index.js').Data} Data
 * @typedef {import('../index.js').Settings} Settings
 */

/**
 * @typedef {CompileResultMap[keyof CompileResultMap]} CompileResults
 *   Acceptable results from compilers.
 *
 *   To register custom results, add them to
 *   {@linkcode CompileResultMap}.
 */

/**
 * @template {Node} [Tree=Node]
 *   The node that the compiler receives (default: `Node`).
 * @template {CompileResults} [Result=CompileResults]
 *   The thing that the compiler yields (default: `CompileResults`).
 * @callback Compiler
 *   A **compiler** handles the compiling of a syntax tree to something else
 *   (in most cases, text) (TypeScript type).
 *
 *   It is used in the stringify phase and called with a {@linkcode Node}
 *   and {@linkcode VFile} representation of the document to compile.
 *   It should return the textual representation of the given tree (typically
 *   `string`).
 *
 *   > **Note**: unified typically compiles by serializing: most compilers
 *   > return `string` (or `Uint8Array`).
 *   > Some compilers, such as the one configured with
 *   > [`rehype-react`][rehype-react], return other values (in this case, a
 *   > React tree).
 *   > If you’re using a compiler that doesn’t serialize, expect different
 *   > result values.
 *   >
 *   > To register custom results in TypeScript, add them to
 *   > {@linkcode CompileResultMap}.
 *
 *   [rehype-react]: https://github.com/rehypejs/rehype-react
 * @param {Tree} tree
 *   Tree to compile.
 * @param {VFile} file
 *   File associated with `tree`.
 * @returns {Result}
 *   New content: compiled text (`string` or `Uint8Array`, for `file.value`) or
 *   something else (for `file.result`).
 */

/**
 * @template {Node} [Tree=Node]
 *   The node that the parser yields (default: `Node`)
 * @callback Parser
 *   A **parser** handles the parsing of text to a syntax tree.
 *
 *   It is used in the parse phase and is called with a `string` and
 *   {@linkcode VFile} of the document to parse.
 *   It must return the syntax tree representation of the given file
 *   ({@linkcode Node}).
 * @param {string} document
 *   Document to parse.
 * @param {VFile} file
 *   File associated with `document`.
 * @returns {Tree}
 *   Node representing the given file.
 */

/**
 * @typedef {(
 *   Plugin<Array<any>, any, any> |
 *   PluginTuple<Array<any>, any, any> |
 *   Preset
 * )} Pluggable
 *   Union of the different ways to add plugins and settings.
 */

/**
 * @typedef {Array<Pluggable>} PluggableList
 *   List of plugins and presets.
 */

// Note: we can’t use `callback` yet as it messes up `this`:
//  <https://github.com/microsoft/TypeScript/issues/55197>.
/**
 * @template {Array<unknown>} [PluginParameters=[]]
 *   Arguments passed to the plugin (default: `[]`, the empty tuple).
 * @template {Node | string | undefined} [Input=Node]
 *   Value that is expected as input (default: `Node`).
 *
 *   *   If the plugin returns a {@linkcode Transformer}, this
 *       should be the node it expects.
 *   *   If the plugin sets a {@linkcode Parser}, this should be
 *       `string`.
 *   *   If the plugin sets a {@linkcode Compiler}, this should be the
 *       node it expects.
 * @template [Output=Input]
 *   Value that is yielded as output (default: `Input`).
 *
 *   *   If the plugin returns a {@linkcode Transformer}, this
 *       should be the node that that yields.
 *   *   If the plugin sets a {@linkcode Parser}, this should be the
 *       node that it yields.
 *   *   If the plugin sets a {@linkcode Compiler}, this should be
 *       result it yields.
 * @typedef {(
 *   (this: Processor, ...parameters: PluginParameters) =>
 *     Input extends string ? // Parser.
 *        Output extends Node | undefined ? undefined | void : never :
 *     Output extends CompileResults ? // Compiler.
 *        Input extends Node | undefined ? undefined | void : never :
 *     Transformer<
 *       Input extends Node ? Input : Node,
 *       Output extends Node ? Output : Node
 *     > | undefined | void
 * )} Plugin
 *   Single plugin.
 *
 *   Plugins configure the processors they are applied on in the following
 *   ways:
 *
 *   *   they change the processor, such as the parser, the compiler, or by
 *       configuring data
 *   *   they specify how to handle trees and files
 *
 *   In practice, they are functions that can receive options and configure the
 *   processor (`this`).
 *
 *   > **Note**: plugins are called when the processor is *frozen*, not when
 *   > they are applied.
 */

/**
 * Tuple of a plugin and its configuration.
 *
 * The first item is a plugin, the rest are its parameters.
 *
 * @template {Array<unknown>} [TupleParameters=[]]
 *   Arguments passed to the plugin (default: `[]`, the empty tuple).
 * @template {Node | string | undefined} [Input=undefined]
 *   Value that is expected as input (optional).
 *
 *   *   If the plugin returns a {@linkcode Transformer}, this
 *       should be the node it expects.
 *   *   If the plugin sets a {@linkcode Parser}, this should be
 *       `string`.
 *   *   If the plugin sets a {@linkcode Compiler}, this should be the
 *       node it expects.
 * @template [Output=undefined] (optional).
 *   Value that is yielded as output.
 *
 *   *   If the plugin returns a {@linkcode Transformer}, this
 *       should be the node that that yields.
 *   *   If the plugin sets a {@linkcode Parser}, this should be the
 *       node that it yields.
 *   *   If the plugin sets a {@linkcode Compiler}, this should be
 *       result it yields.
 * @typedef {(
 *   [
 *     plugin: Plugin<TupleParameters, Input, Output>,
 *     ...parameters: TupleParameters
 *   ]
 * )} PluginTuple
 */

/**
 * @typedef Preset
 *   Sharable configuration.
 *
 *   They can contain plugins and settings.
 * @property {PluggableList | undefined} [plugins]
 *   List of plugins and presets (optional).
 * @property {Settings | undefined} [settings]
 *   Shared settings for parsers and compilers (optional).
 */

/**
 * @template {VFile} [File=VFile]
 *   The file that the callback receives (default: `VFile`).
 * @callback ProcessCallback
 *   Callback called when the process is done.
 *
 *   Called with either an error or a result.
 * @param {Error | undefined} [error]
 *   Fatal error (optional).
 * @param {File | undefined} [file]
 *   Processed file (optional).
 * @returns {undefined}
 *   Nothing.
 */

/**
 * @template {Node} [Tree=Node]
 *   The tree that the callback receives (default: `Node`).
 * @callback RunCallback
 *   Callback called when transformers are done.
 *
 *   Called with either an error or results.
 * @param {Error | undefined} [error]
 *   Fatal error (optional).
 * @param {Tree | undefined} [tree]
 *   Transformed tree (optional).
 * @param {VFile | undefined} [file]
 *   File (optional).
 * @returns {undefined}
 *   Nothing.
 */

/**
 * @template {Node} [Output=Node]
 *   Node type that the transformer yields (default: `Node`).
 * @callback TransformCallback
 *   Callback passed to transforms.
 *
 *   If the signature of a `transformer` accepts a third argument, the
 *   transformer may perform asynchronous operations, and must call it.
 * @param {Error | undefined} [error]
 *   Fatal error to stop the process (optional).
 * @param {Output | undefined} [tree]
 *   New, changed, tree (optional).
 * @param {VFile | undefined} [file]
 *   New, changed, file (optional).
 * @returns {undefined}
 *   Nothing.
 */

/**
 * @template {Node} [Input=Node]
 *   Node type that the transformer expects (default: `Node`).
 * @template {Node} [Output=Input]
 *   Node type that the transformer yields (default: `Input`).
 * @callback Transformer
 *   Transformers handle syntax trees and files.
 *
 *   They are functions that are called each time a syntax tree and file are
 *   passed through the run phase.
 *   When an error occurs in them (either because it’s thrown, returned,
 *   rejected, or passed to `next`), the process stops.
 *
 *   The run phase is handled by [`trough`][trough], see its documentation for
 *   the exact semantics of these functions.
 *
 *   > **Note**: you should likely ignore `next`: don’t accept it.
 *   > it supports callback-style async work.
 *   > But promises are likely easier to reason about.
 *
 *   [trough]: https://github.com/wooorm/trough#function-fninput-next
 * @param {Input} tree
 *   Tree to handle.
 * @param {VFile} file
 *   File to handle.
 * @param {TransformCallback<Output>} next
 *   Callback.
 * @returns {(
 *   Promise<Output | undefined | void> |
 *   Promise<never> | // For some reason this is needed separately.
 *   Output |
 *   Error |
 *   undefined |
 *   void
 * )}
 *   If you accept `next`, nothing.
 *   Otherwise:
 *
 *   *   `Error` — fatal error to stop the process
 *   *   `Promise<undefined>` or `undefined` — the next transformer keeps using
 *       same tree
 *   *   `Promise<Node>` or `Node` — new, changed, tree
 */

/**
 * @template {Node | undefined} ParseTree
 *   Output of `parse`.
 * @template {Node | undefined} HeadTree
 *   Input for `run`.
 * @template {Node | undefined} TailTree
 *   Output for `run`.
 * @template {Node | undefined} CompileTree
 *   Input of `stringify`.
 * @template {CompileResults | undefined} CompileResult
 *   Output of `stringify`.
 * @template {Node | string | undefined} Input
 *   Input of plugin.
 * @template Output
 *   Output of plugin (optional).
 * @typedef {(
 *   Input extends string
 *     ? Output extends Node | undefined
 *       ? // Parser.
 *         Processor<
 *           Output extends undefined ? ParseTree : Output,
 *           HeadTree,
 *           TailTree,
 *           CompileTree,
 *           CompileResult
 *         >
 *       : // Unknown.
 *         Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>
 *     : Output extends CompileResults
 *     ? Input extends Node | undefined
 *       ? // Compiler.
 *         Processor<
 *           ParseTree,
 *           HeadTree,
 *           TailTree,
 *           Input extends undefined ? CompileTree : Input,
 *           Output extends undefined ? CompileResult : Output
 *         >
 *       : // Unknown.
 *         Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>
 *     : Input extends Node | undefined
 *     ? Output extends Node | undefined
 *       ? // Transform.
 *         Processor<
 *           ParseTree,
 *           HeadTree extends undefined ? Input : HeadTree,
 *           Output extends undefined ? TailTree : Output,
 *           CompileTree,
 *           CompileResult
 *         >
 *       : // Unknown.
 *         Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>
 *     : // Unknown.
 *       Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>
 * )} UsePlugin
 *   Create a processor based on the input/output of a {@link Plugin plugin}.
 */

/**
 * @template {CompileResults | undefined} Result
 *   Node type that the transformer yields.
 * @typedef {(
 *   Result extends Value | undefined ?
 *     VFile :
 *     VFile & {result: Result}
 *   )} VFileWithOutput
 *   Type to generate a {@linkcode VFile} corresponding to a compiler result.
 *
 *   If a result that is not acceptable on a `VFile` is used, that will
 *   be stored on the `result` field of {@linkcode VFile}.
 */









// To do: next major: drop `Compiler`, `Parser`: prefer lowercase.

// To do: we could start yielding `never` in TS when a parser is missing and
// `parse` is called.
// Currently, we allow directly setting `processor.parser`, which is untyped.

const unified_lib_own = {}.hasOwnProperty

/**
 * @template {Node | undefined} [ParseTree=undefined]
 *   Output of `parse` (optional).
 * @template {Node | undefined} [HeadTree=undefined]
 *   Input for `run` (optional).
 * @template {Node | undefined} [TailTree=undefined]
 *   Output for `run` (optional).
 * @template {Node | undefined} [CompileTree=undefined]
 *   Input of `stringify` (optional).
 * @template {CompileResults | undefined} [CompileResult=undefined]
 *   Output of `stringify` (optional).
 * @extends {CallableInstance<[], Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>>}
 */
class Processor extends CallableInstance {
  /**
   * Create a processor.
   */
  constructor() {
    // If `Processor()` is called (w/o new), `copy` is called instead.
    super('copy')

    /**
     * Compiler to use (deprecated).
     *
     * @deprecated
     *   Use `compiler` instead.
     * @type {(
     *   Compiler<
     *     CompileTree extends undefined ? Node : CompileTree,
     *     CompileResult extends undefined ? CompileResults : CompileResult
     *   > |
     *   undefined
     * )}
     */
    this.Compiler = undefined

    /**
     * Parser to use (deprecated).
     *
     * @deprecated
     *   Use `parser` instead.
     * @type {(
     *   Parser<ParseTree extends undefined ? Node : ParseTree> |
     *   undefined
     * )}
     */
    this.Parser = undefined

    // Note: the following fields are considered private.
    // However, they are needed for tests, and TSC generates an untyped
    // `private freezeIndex` field for, which trips `type-coverage` up.
    // Instead, we use `@deprecated` to visualize that they shouldn’t be used.
    /**
     * Internal list of configured plugins.
     *
     * @deprecated
     *   This is a private internal property and should not be used.
     * @type {Array<PluginTuple<Array<unknown>>>}
     */
    this.attachers = []

    /**
     * Compiler to use.
     *
     * @type {(
     *   Compiler<
     *     CompileTree extends undefined ? Node : CompileTree,
     *     CompileResult extends undefined ? CompileResults : CompileResult
     *   > |
     *   undefined
     * )}
     */
    this.compiler = undefined

    /**
     * Internal state to track where we are while freezing.
     *
     * @deprecated
     *   This is a private internal property and should not be used.
     * @type {number}
     */
    this.freezeIndex = -1

    /**
     * Internal state to track whether we’re frozen.
     *
     * @deprecated
     *   This is a private internal property and should not be used.
     * @type {boolean | undefined}
     */
    this.frozen = undefined

    /**
     * Internal state.
     *
     * @deprecated
     *   This is a private internal property and should not be used.
     * @type {Data}
     */
    this.namespace = {}

    /**
     * Parser to use.
     *
     * @type {(
     *   Parser<ParseTree extends undefined ? Node : ParseTree> |
     *   undefined
     * )}
     */
    this.parser = undefined

    /**
     * Internal list of configured transformers.
     *
     * @deprecated
     *   This is a private internal property and should not be used.
     * @type {Pipeline}
     */
    this.transformers = trough()
  }

  /**
   * Copy a processor.
   *
   * @deprecated
   *   This is a private internal method and should not be used.
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *   New *unfrozen* processor ({@linkcode Processor}) that is
   *   configured to work the same as its ancestor.
   *   When the descendant processor is configured in the future it does not
   *   affect the ancestral processor.
   */
  copy() {
    // Cast as the type parameters will be the same after attaching.
    const destination =
      /** @type {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>} */ (
        new Processor()
      )
    let index = -1

    while (++index < this.attachers.length) {
      const attacher = this.attachers[index]
      destination.use(...attacher)
    }

    destination.data(extend(true, {}, this.namespace))

    return destination
  }

  /**
   * Configure the processor with info available to all plugins.
   * Information is stored in an object.
   *
   * Typically, options can be given to a specific plugin, but sometimes it
   * makes sense to have information shared with several plugins.
   * For example, a list of HTML elements that are self-closing, which is
   * needed during all phases.
   *
   * > **Note**: setting information cannot occur on *frozen* processors.
   * > Call the processor first to create a new unfrozen processor.
   *
   * > **Note**: to register custom data in TypeScript, augment the
   * > {@linkcode Data} interface.
   *
   * @example
   *   This example show how to get and set info:
   *
   *   ```js
   *   import {unified} from 'unified'
   *
   *   const processor = unified().data('alpha', 'bravo')
   *
   *   processor.data('alpha') // => 'bravo'
   *
   *   processor.data() // => {alpha: 'bravo'}
   *
   *   processor.data({charlie: 'delta'})
   *
   *   processor.data() // => {charlie: 'delta'}
   *   ```
   *
   * @template {keyof Data} Key
   *
   * @overload
   * @returns {Data}
   *
   * @overload
   * @param {Data} dataset
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *
   * @overload
   * @param {Key} key
   * @returns {Data[Key]}
   *
   * @overload
   * @param {Key} key
   * @param {Data[Key]} value
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *
   * @param {Data | Key} [key]
   *   Key to get or set, or entire dataset to set, or nothing to get the
   *   entire dataset (optional).
   * @param {Data[Key]} [value]
   *   Value to set (optional).
   * @returns {unknown}
   *   The current processor when setting, the value at `key` when getting, or
   *   the entire dataset when getting without key.
   */
  data(key, value) {
    if (typeof key === 'string') {
      // Set `key`.
      if (arguments.length === 2) {
        assertUnfrozen('data', this.frozen)
        this.namespace[key] = value
        return this
      }

      // Get `key`.
      return (unified_lib_own.call(this.namespace, key) && this.namespace[key]) || undefined
    }

    // Set space.
    if (key) {
      assertUnfrozen('data', this.frozen)
      this.namespace = key
      return this
    }

    // Get space.
    return this.namespace
  }

  /**
   * Freeze a processor.
   *
   * Frozen processors are meant to be extended and not to be configured
   * directly.
   *
   * When a processor is frozen it cannot be unfrozen.
   * New processors working the same way can be created by calling the
   * processor.
   *
   * It’s possible to freeze processors explicitly by calling `.freeze()`.
   * Processors freeze automatically when `.parse()`, `.run()`, `.runSync()`,
   * `.stringify()`, `.process()`, or `.processSync()` are called.
   *
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *   The current processor.
   */
  freeze() {
    if (this.frozen) {
      return this
    }

    // Cast so that we can type plugins easier.
    // Plugins are supposed to be usable on different processors, not just on
    // this exact processor.
    const self = /** @type {Processor} */ (/** @type {unknown} */ (this))

    while (++this.freezeIndex < this.attachers.length) {
      const [attacher, ...options] = this.attachers[this.freezeIndex]

      if (options[0] === false) {
        continue
      }

      if (options[0] === true) {
        options[0] = undefined
      }

      const transformer = attacher.call(self, ...options)

      if (typeof transformer === 'function') {
        this.transformers.use(transformer)
      }
    }

    this.frozen = true
    this.freezeIndex = Number.POSITIVE_INFINITY

    return this
  }

  /**
   * Parse text to a syntax tree.
   *
   * > **Note**: `parse` freezes the processor if not already *frozen*.
   *
   * > **Note**: `parse` performs the parse phase, not the run phase or other
   * > phases.
   *
   * @param {Compatible | undefined} [file]
   *   file to parse (optional); typically `string` or `VFile`; any value
   *   accepted as `x` in `new VFile(x)`.
   * @returns {ParseTree extends undefined ? Node : ParseTree}
   *   Syntax tree representing `file`.
   */
  parse(file) {
    this.freeze()
    const realFile = vfile(file)
    const parser = this.parser || this.Parser
    assertParser('parse', parser)
    return parser(String(realFile), realFile)
  }

  /**
   * Process the given file as configured on the processor.
   *
   * > **Note**: `process` freezes the processor if not already *frozen*.
   *
   * > **Note**: `process` performs the parse, run, and stringify phases.
   *
   * @overload
   * @param {Compatible | undefined} file
   * @param {ProcessCallback<VFileWithOutput<CompileResult>>} done
   * @returns {undefined}
   *
   * @overload
   * @param {Compatible | undefined} [file]
   * @returns {Promise<VFileWithOutput<CompileResult>>}
   *
   * @param {Compatible | undefined} [file]
   *   File (optional); typically `string` or `VFile`]; any value accepted as
   *   `x` in `new VFile(x)`.
   * @param {ProcessCallback<VFileWithOutput<CompileResult>> | undefined} [done]
   *   Callback (optional).
   * @returns {Promise<VFile> | undefined}
   *   Nothing if `done` is given.
   *   Otherwise a promise, rejected with a fatal error or resolved with the
   *   processed file.
   *
   *   The parsed, transformed, and compiled value is available at
   *   `file.value` (see note).
   *
   *   > **Note**: unified typically compiles by serializing: most
   *   > compilers return `string` (or `Uint8Array`).
   *   > Some compilers, such as the one configured with
   *   > [`rehype-react`][rehype-react], return other values (in this case, a
   *   > React tree).
   *   > If you’re using a compiler that doesn’t serialize, expect different
   *   > result values.
   *   >
   *   > To register custom results in TypeScript, add them to
   *   > {@linkcode CompileResultMap}.
   *
   *   [rehype-react]: https://github.com/rehypejs/rehype-react
   */
  process(file, done) {
    const self = this

    this.freeze()
    assertParser('process', this.parser || this.Parser)
    assertCompiler('process', this.compiler || this.Compiler)

    return done ? executor(undefined, done) : new Promise(executor)

    // Note: `void`s needed for TS.
    /**
     * @param {((file: VFileWithOutput<CompileResult>) => undefined | void) | undefined} resolve
     * @param {(error: Error | undefined) => undefined | void} reject
     * @returns {undefined}
     */
    function executor(resolve, reject) {
      const realFile = vfile(file)
      // Assume `ParseTree` (the result of the parser) matches `HeadTree` (the
      // input of the first transform).
      const parseTree =
        /** @type {HeadTree extends undefined ? Node : HeadTree} */ (
          /** @type {unknown} */ (self.parse(realFile))
        )

      self.run(parseTree, realFile, function (error, tree, file) {
        if (error || !tree || !file) {
          return realDone(error)
        }

        // Assume `TailTree` (the output of the last transform) matches
        // `CompileTree` (the input of the compiler).
        const compileTree =
          /** @type {CompileTree extends undefined ? Node : CompileTree} */ (
            /** @type {unknown} */ (tree)
          )

        const compileResult = self.stringify(compileTree, file)

        if (looksLikeAValue(compileResult)) {
          file.value = compileResult
        } else {
          file.result = compileResult
        }

        realDone(error, /** @type {VFileWithOutput<CompileResult>} */ (file))
      })

      /**
       * @param {Error | undefined} error
       * @param {VFileWithOutput<CompileResult> | undefined} [file]
       * @returns {undefined}
       */
      function realDone(error, file) {
        if (error || !file) {
          reject(error)
        } else if (resolve) {
          resolve(file)
        } else {
          ok(done, '`done` is defined if `resolve` is not')
          done(undefined, file)
        }
      }
    }
  }

  /**
   * Process the given file as configured on the processor.
   *
   * An error is thrown if asynchronous transforms are configured.
   *
   * > **Note**: `processSync` freezes the processor if not already *frozen*.
   *
   * > **Note**: `processSync` performs the parse, run, and stringify phases.
   *
   * @param {Compatible | undefined} [file]
   *   File (optional); typically `string` or `VFile`; any value accepted as
   *   `x` in `new VFile(x)`.
   * @returns {VFileWithOutput<CompileResult>}
   *   The processed file.
   *
   *   The parsed, transformed, and compiled value is available at
   *   `file.value` (see note).
   *
   *   > **Note**: unified typically compiles by serializing: most
   *   > compilers return `string` (or `Uint8Array`).
   *   > Some compilers, such as the one configured with
   *   > [`rehype-react`][rehype-react], return other values (in this case, a
   *   > React tree).
   *   > If you’re using a compiler that doesn’t serialize, expect different
   *   > result values.
   *   >
   *   > To register custom results in TypeScript, add them to
   *   > {@linkcode CompileResultMap}.
   *
   *   [rehype-react]: https://github.com/rehypejs/rehype-react
   */
  processSync(file) {
    /** @type {boolean} */
    let complete = false
    /** @type {VFileWithOutput<CompileResult> | undefined} */
    let result

    this.freeze()
    assertParser('processSync', this.parser || this.Parser)
    assertCompiler('processSync', this.compiler || this.Compiler)

    this.process(file, realDone)
    assertDone('processSync', 'process', complete)
    ok(result, 'we either bailed on an error or have a tree')

    return result

    /**
     * @type {ProcessCallback<VFileWithOutput<CompileResult>>}
     */
    function realDone(error, file) {
      complete = true
      bail(error)
      result = file
    }
  }

  /**
   * Run *transformers* on a syntax tree.
   *
   * > **Note**: `run` freezes the processor if not already *frozen*.
   *
   * > **Note**: `run` performs the run phase, not other phases.
   *
   * @overload
   * @param {HeadTree extends undefined ? Node : HeadTree} tree
   * @param {RunCallback<TailTree extends undefined ? Node : TailTree>} done
   * @returns {undefined}
   *
   * @overload
   * @param {HeadTree extends undefined ? Node : HeadTree} tree
   * @param {Compatible | undefined} file
   * @param {RunCallback<TailTree extends undefined ? Node : TailTree>} done
   * @returns {undefined}
   *
   * @overload
   * @param {HeadTree extends undefined ? Node : HeadTree} tree
   * @param {Compatible | undefined} [file]
   * @returns {Promise<TailTree extends undefined ? Node : TailTree>}
   *
   * @param {HeadTree extends undefined ? Node : HeadTree} tree
   *   Tree to transform and inspect.
   * @param {(
   *   RunCallback<TailTree extends undefined ? Node : TailTree> |
   *   Compatible
   * )} [file]
   *   File associated with `node` (optional); any value accepted as `x` in
   *   `new VFile(x)`.
   * @param {RunCallback<TailTree extends undefined ? Node : TailTree>} [done]
   *   Callback (optional).
   * @returns {Promise<TailTree extends undefined ? Node : TailTree> | undefined}
   *   Nothing if `done` is given.
   *   Otherwise, a promise rejected with a fatal error or resolved with the
   *   transformed tree.
   */
  run(tree, file, done) {
    assertNode(tree)
    this.freeze()

    const transformers = this.transformers

    if (!done && typeof file === 'function') {
      done = file
      file = undefined
    }

    return done ? executor(undefined, done) : new Promise(executor)

    // Note: `void`s needed for TS.
    /**
     * @param {(
     *   ((tree: TailTree extends undefined ? Node : TailTree) => undefined | void) |
     *   undefined
     * )} resolve
     * @param {(error: Error) => undefined | void} reject
     * @returns {undefined}
     */
    function executor(resolve, reject) {
      ok(
        typeof file !== 'function',
        '`file` can’t be a `done` anymore, we checked'
      )
      const realFile = vfile(file)
      transformers.run(tree, realFile, realDone)

      /**
       * @param {Error | undefined} error
       * @param {Node} outputTree
       * @param {VFile} file
       * @returns {undefined}
       */
      function realDone(error, outputTree, file) {
        const resultingTree =
          /** @type {TailTree extends undefined ? Node : TailTree} */ (
            outputTree || tree
          )

        if (error) {
          reject(error)
        } else if (resolve) {
          resolve(resultingTree)
        } else {
          ok(done, '`done` is defined if `resolve` is not')
          done(undefined, resultingTree, file)
        }
      }
    }
  }

  /**
   * Run *transformers* on a syntax tree.
   *
   * An error is thrown if asynchronous transforms are configured.
   *
   * > **Note**: `runSync` freezes the processor if not already *frozen*.
   *
   * > **Note**: `runSync` performs the run phase, not other phases.
   *
   * @param {HeadTree extends undefined ? Node : HeadTree} tree
   *   Tree to transform and inspect.
   * @param {Compatible | undefined} [file]
   *   File associated with `node` (optional); any value accepted as `x` in
   *   `new VFile(x)`.
   * @returns {TailTree extends undefined ? Node : TailTree}
   *   Transformed tree.
   */
  runSync(tree, file) {
    /** @type {boolean} */
    let complete = false
    /** @type {(TailTree extends undefined ? Node : TailTree) | undefined} */
    let result

    this.run(tree, file, realDone)

    assertDone('runSync', 'run', complete)
    ok(result, 'we either bailed on an error or have a tree')
    return result

    /**
     * @type {RunCallback<TailTree extends undefined ? Node : TailTree>}
     */
    function realDone(error, tree) {
      bail(error)
      result = tree
      complete = true
    }
  }

  /**
   * Compile a syntax tree.
   *
   * > **Note**: `stringify` freezes the processor if not already *frozen*.
   *
   * > **Note**: `stringify` performs the stringify phase, not the run phase
   * > or other phases.
   *
   * @param {CompileTree extends undefined ? Node : CompileTree} tree
   *   Tree to compile.
   * @param {Compatible | undefined} [file]
   *   File associated with `node` (optional); any value accepted as `x` in
   *   `new VFile(x)`.
   * @returns {CompileResult extends undefined ? Value : CompileResult}
   *   Textual representation of the tree (see note).
   *
   *   > **Note**: unified typically compiles by serializing: most compilers
   *   > return `string` (or `Uint8Array`).
   *   > Some compilers, such as the one configured with
   *   > [`rehype-react`][rehype-react], return other values (in this case, a
   *   > React tree).
   *   > If you’re using a compiler that doesn’t serialize, expect different
   *   > result values.
   *   >
   *   > To register custom results in TypeScript, add them to
   *   > {@linkcode CompileResultMap}.
   *
   *   [rehype-react]: https://github.com/rehypejs/rehype-react
   */
  stringify(tree, file) {
    this.freeze()
    const realFile = vfile(file)
    const compiler = this.compiler || this.Compiler
    assertCompiler('stringify', compiler)
    assertNode(tree)

    return compiler(tree, realFile)
  }

  /**
   * Configure the processor to use a plugin, a list of usable values, or a
   * preset.
   *
   * If the processor is already using a plugin, the previous plugin
   * configuration is changed based on the options that are passed in.
   * In other words, the plugin is not added a second time.
   *
   * > **Note**: `use` cannot be called on *frozen* processors.
   * > Call the processor first to create a new unfrozen processor.
   *
   * @example
   *   There are many ways to pass plugins to `.use()`.
   *   This example gives an overview:
   *
   *   ```js
   *   import {unified} from 'unified'
   *
   *   unified()
   *     // Plugin with options:
   *     .use(pluginA, {x: true, y: true})
   *     // Passing the same plugin again merges configuration (to `{x: true, y: false, z: true}`):
   *     .use(pluginA, {y: false, z: true})
   *     // Plugins:
   *     .use([pluginB, pluginC])
   *     // Two plugins, the second with options:
   *     .use([pluginD, [pluginE, {}]])
   *     // Preset with plugins and settings:
   *     .use({plugins: [pluginF, [pluginG, {}]], settings: {position: false}})
   *     // Settings only:
   *     .use({settings: {position: false}})
   *   ```
   *
   * @template {Array<unknown>} [Parameters=[]]
   * @template {Node | string | undefined} [Input=undefined]
   * @template [Output=Input]
   *
   * @overload
   * @param {Preset | null | undefined} [preset]
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *
   * @overload
   * @param {PluggableList} list
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *
   * @overload
   * @param {Plugin<Parameters, Input, Output>} plugin
   * @param {...(Parameters | [boolean])} parameters
   * @returns {UsePlugin<ParseTree, HeadTree, TailTree, CompileTree, CompileResult, Input, Output>}
   *
   * @param {PluggableList | Plugin | Preset | null | undefined} value
   *   Usable value.
   * @param {...unknown} parameters
   *   Parameters, when a plugin is given as a usable value.
   * @returns {Processor<ParseTree, HeadTree, TailTree, CompileTree, CompileResult>}
   *   Current processor.
   */
  use(value, ...parameters) {
    const attachers = this.attachers
    const namespace = this.namespace

    assertUnfrozen('use', this.frozen)

    if (value === null || value === undefined) {
      // Empty.
    } else if (typeof value === 'function') {
      addPlugin(value, parameters)
    } else if (typeof value === 'object') {
      if (Array.isArray(value)) {
        addList(value)
      } else {
        addPreset(value)
      }
    } else {
      throw new TypeError('Expected usable value, not `' + value + '`')
    }

    return this

    /**
     * @param {Pluggable} value
     * @returns {undefined}
     */
    function add(value) {
      if (typeof value === 'function') {
        addPlugin(value, [])
      } else if (typeof value === 'object') {
        if (Array.isArray(value)) {
          const [plugin, ...parameters] =
            /** @type {PluginTuple<Array<unknown>>} */ (value)
          addPlugin(plugin, parameters)
        } else {
          addPreset(value)
        }
      } else {
        throw new TypeError('Expected usable value, not `' + value + '`')
      }
    }

    /**
     * @param {Preset} result
     * @returns {undefined}
     */
    function addPreset(result) {
      if (!('plugins' in result) && !('settings' in result)) {
        throw new Error(
          'Expected usable value but received an empty preset, which is probably a mistake: presets typically come with `plugins` and sometimes with `settings`, but this has neither'
        )
      }

      addList(result.plugins)

      if (result.settings) {
        namespace.settings = extend(true, namespace.settings, result.settings)
      }
    }

    /**
     * @param {PluggableList | null | undefined} plugins
     * @returns {undefined}
     */
    function addList(plugins) {
      let index = -1

      if (plugins === null || plugins === undefined) {
        // Empty.
      } else if (Array.isArray(plugins)) {
        while (++index < plugins.length) {
          const thing = plugins[index]
          add(thing)
        }
      } else {
        throw new TypeError('Expected a list of plugins, not `' + plugins + '`')
      }
    }

    /**
     * @param {Plugin} plugin
     * @param {Array<unknown>} parameters
     * @returns {undefined}
     */
    function addPlugin(plugin, parameters) {
      let index = -1
      let entryIndex = -1

      while (++index < attachers.length) {
        if (attachers[index][0] === plugin) {
          entryIndex = index
          break
        }
      }

      if (entryIndex === -1) {
        attachers.push([plugin, ...parameters])
      }
      // Only set if there was at least a `primary` value, otherwise we’d change
      // `arguments.length`.
      else if (parameters.length > 0) {
        let [primary, ...rest] = parameters
        const currentPrimary = attachers[entryIndex][1]
        if (isPlainObject(currentPrimary) && isPlainObject(primary)) {
          primary = extend(true, currentPrimary, primary)
        }

        attachers[entryIndex] = [plugin, primary, ...rest]
      }
    }
  }
}

// Note: this returns a *callable* instance.
// That’s why it’s documented as a function.
/**
 * Create a new processor.
 *
 * @example
 *   This example shows how a new processor can be created (from `remark`) and linked
 *   to **stdin**(4) and **stdout**(4).
 *
 *   ```js
 *   import process from 'node:process'
 *   import concatStream from 'concat-stream'
 *   import {remark} from 'remark'
 *
 *   process.stdin.pipe(
 *     concatStream(function (buf) {
 *       process.stdout.write(String(remark().processSync(buf)))
 *     })
 *   )
 *   ```
 *
 * @returns
 *   New *unfrozen* processor (`processor`).
 *
 *   This processor is configured to work the same as its ancestor.
 *   When the descendant processor is configured in the future it does not
 *   affect the ancestral processor.
 */
const unified = new Processor().freeze()

/**
 * Assert a parser is available.
 *
 * @param {string} name
 * @param {unknown} value
 * @returns {asserts value is Parser}
 */
function assertParser(name, value) {
  if (typeof value !== 'function') {
    throw new TypeError('Cannot `' + name + '` without `parser`')
  }
}

/**
 * Assert a compiler is available.
 *
 * @param {string} name
 * @param {unknown} value
 * @returns {asserts value is Compiler}
 */
function assertCompiler(name, value) {
  if (typeof value !== 'function') {
    throw new TypeError('Cannot `' + name + '` without `compiler`')
  }
}

/**
 * Assert the processor is not frozen.
 *
 * @param {string} name
 * @param {unknown} frozen
 * @returns {asserts frozen is false}
 */
function assertUnfrozen(name, frozen) {
  if (frozen) {
    throw new Error(
      'Cannot call `' +
        name +
        '` on a frozen processor.\nCreate a new processor first, by calling it: use `processor()` instead of `processor`.'
    )
  }
}

/**
 * Assert `node` is a unist node.
 *
 * @param {unknown} node
 * @returns {asserts node is Node}
 */
function assertNode(node) {
  // `isPlainObj` unfortunately uses `any` instead of `unknown`.
  // type-coverage:ignore-next-line
  if (!isPlainObject(node) || typeof node.type !== 'string') {
    throw new TypeError('Expected node, got `' + node + '`')
    // Fine.
  }
}

/**
 * Assert that `complete` is `true`.
 *
 * @param {string} name
 * @param {string} asyncName
 * @param {unknown} complete
 * @returns {asserts complete is true}
 */
function assertDone(name, asyncName, complete) {
  if (!complete) {
    throw new Error(
      '`' + name + '` finished async. Use `' + asyncName + '` instead'
    )
  }
}

/**
 * @param {Compatible | undefined} [value]
 * @returns {VFile}
 */
function vfile(value) {
  return looksLikeAVFile(value) ? value : new VFile(value)
}

/**
 * @param {Compatible | undefined} [value]
 * @returns {value is VFile}
 */
function looksLikeAVFile(value) {
  return Boolean(
    value &&
      typeof value === 'object' &&
      'message' in value &&
      'messages' in value
  )
}

/**
 * @param {unknown} [value]
 * @returns {value is Value}
 */
function looksLikeAValue(value) {
  return typeof value === 'string' || lib_isUint8Array(value)
}

/**
 * Assert `value` is an `Uint8Array`.
 *
 * @param {unknown} value
 *   thing.
 * @returns {value is Uint8Array}
 *   Whether `value` is an `Uint8Array`.
 */
function lib_isUint8Array(value) {
  return Boolean(
    value &&
      typeof value === 'object' &&
      'byteLength' in value &&
      'byteOffset' in value
  )
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/admonitions.js



/** `!!! note`, `??? note` or `=== "Tab"`, if the next line with text is indented by four more. */
const OPENING_LINE = /^([ \t>]{0,200})(?:(?:!!!|\?\?\?\+?) ?[\w"].|===[!+]{0,2} {1,9}")(?=[^\r\n]*(?:[\r\n][ \t>]{0,200}){0,20}[\r\n]\1(?: {4}|\t)[ \t]*\S)/gm;
/**
 * Whether an opener goes on with the paragraph at `offset`, and its closer is indented no further
 * than that. Such a block stands beside the admonition, and stored files have it so.
 */
function opensBlockBeside(text, offset, prefix, markers) {
    const next = firstIndexWhere(0, markers.length, (at) => (markers[at]?.offset ?? 0) > offset);
    const [opener, closer] = [markers[next], markers[next + 1]];
    if (!opener || !closer?.closes || closer.offset - closer.lineStart > prefix.length)
        return false;
    return (opener.offset - offset < limits.markerLength &&
        !/(?:\n|\r(?!\n))[ \t>]*[\r\n]/.test(text.slice(offset, opener.offset)));
}
/**
 * MkDocs' admonitions and tabs hold what is indented by four below them, as a list item that starts
 * with `-   ` does. This respells each as one, and keeps every offset.
 */
function withAdmonitionsAsItems(text) {
    const markers = lazy(() => findCandidates(text));
    return text.replace(OPENING_LINE, (found, prefix, offset) => opensBlockBeside(text, offset, prefix, markers())
        ? found
        : `${prefix}-   `.padEnd(found.length, '_'));
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/cost.js




// Some Markdown takes remark quadratic time, or all its stack. It is refused or defused here.
const CONTAINER_PREFIX = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,2048}/;
/** Makes a function that takes each line in turn, and says which limit it passes, if any. */
function limitWatcher() {
    const seen = { characters: 0, lines: 0, items: 0, lazyLines: 0, inContainer: false };
    let fence;
    return (line) => {
        const prefix = CONTAINER_PREFIX.exec(line)?.[0] ?? '';
        const bullets = prefix.match(/[-*+.)]/g)?.length ?? 0;
        const depth = bullets + prefix.split('>').length;
        seen.characters += line.length;
        seen.lines++;
        seen.items += bullets;
        if (isBlank(line))
            Object.assign(seen, { inContainer: false, lazyLines: 0 });
        else if (bullets > 0)
            Object.assign(seen, { inContainer: !fence, lazyLines: 0 });
        else if (seen.inContainer)
            seen.lazyLines++;
        else
            seen.inContainer = depth > 1 && !fence;
        fence = fenceAfter(line, fence);
        const before = 'before the last marker';
        if (seen.characters > limits.parsedCharacters)
            return `More than ${limits.parsedCharacters / 2 ** 20} MiB of text, the limit, comes ${before}`;
        if (seen.lines > limits.parsedLines)
            return `More than ${limits.parsedLines} lines, the limit, come ${before}`;
        if (seen.items > limits.parsedListItems)
            return `More than ${limits.parsedListItems} list items, the limit, come ${before}`;
        if (seen.lazyLines > limits.lazyLines)
            return `A list item or quote goes on for more than ${limits.lazyLines} lines without a blank one, which is the limit`;
        if (depth > limits.depth || (bullets > 0 && prefix.length > 2 * limits.depth))
            return `Lists or quotes are nested more than ${limits.depth} deep here, which is the limit`;
        return undefined;
    };
}
/** `placeAt` takes an offset into `shown`. */
function refuseCostlyMarkdown(shown, placeAt) {
    const passedLimit = limitWatcher();
    for (const { 0: line, index } of shown.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
        const passed = passedLimit(line);
        if (passed)
            throw new UserError(`${passed}. Move the marker further up, or split the file.`, placeAt(index));
    }
}
/** Inside a line, each comment that does not end makes remark read to the end of the paragraph. */
function withoutOpenComments(text) {
    return text.replace(/^[^\r\n]*<[!?][^\r\n]*/gm, (line) => {
        const [first, lastEnd] = [line.search(/[^\s>*+\d.)-]/), line.lastIndexOf('-->')];
        return line.replace(/<(?=(!--)|[!?])/g, (sign, comment, at) => at === first || (comment && at < lastEnd) ? sign : '_');
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/content.js


/** A heading or a lone tag shapes the document around it, so it is no placeholder. */
const STRUCTURE = /^\s*(?:#{1,6}(?:\s|$)|<(?:\/\w+|details|div|p|center|table|t[rd]|[dou]l)>\s*$)/;
const PRETTIER_IGNORE = /^\s*(?:<!--|\{\/\*) prettier-ignore (?:-->|\*\/\})\s*$/;
function readBody(lines, first, last, startsTree) {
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
        if (!body)
            return { foreign };
        // Lines that start further left than their fence are read as they are typed.
        let { indent } = fence;
        for (const line of indent ? body.lines : [])
            while (!isBlank(line) && !line.startsWith(indent))
                indent = indent.slice(1);
        const unindented = (line) => line.startsWith(indent) ? line.slice(indent.length) : '';
        return {
            body: { ...body, fence, indent, lines: indent ? body.lines.map(unindented) : body.lines },
        };
    }
    if (/^\s*<pre\b[^>]*>(?:\s*<code\b[^>]*>)?\s*$/i.test(opening)) {
        return enclosed('pre', (line) => /^\s*(?:<\/code>\s*)?<\/pre>\s*$/i.test(line));
    }
    if (startsTree(opening))
        return whole('bare');
    if (first < last &&
        lines.slice(first, last + 1).every((line) => /^(?: {4}|\t)/.test(line) || isBlank(line)))
        return whole('indented');
    return first === last && !STRUCTURE.test(opening)
        ? { placeholder: opening.trim() }
        : { foreign: first };
}
/** Finds the shape of a block's lines. `startsTree` knows the first line of a tree that has no fence. */
function readContent(lines, startsTree = () => false) {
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
    return first > last ? { summary } : { ...readBody(lines, first, last, startsTree), summary };
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/cuts.js




/** Below this size, parsing a block costs less than proving that it can be skipped. */
const WORTH_CUTTING = 2000;
/** A list, a table or folds, in none of which a marker can hide. */
function startsMarkup(line) {
    return /^\s*(?:[-*+]\s|\||<details|<div>)/.test(line);
}
/** A stretch of a drawing holds no fence and no blank line, so its first two lines stand for it. */
function shapeOf(version) {
    return linesOf(version.replace(/(\n[│├└].*\n *[│├└].*)(?:\n *[│├└].*){1,9999}/g, '$1'));
}
/** The inside of each large or conflicted block. The blank lines at its edges stay. */
function blockCuts(text, candidates) {
    const markers = candidates.filter(({ alone, terminated }) => alone && terminated);
    return markers.flatMap((opener, at) => {
        const closer = markers[at + 1];
        if (opener.closes || !closer?.closes)
            return [];
        const innerStart = nextLineStart(text, opener.lineEnd);
        const inner = text.slice(innerStart, closer.lineStart);
        if (inner.length < WORTH_CUTTING && !CONFLICT_START.test(inner))
            return [];
        const versions = versionsOf(inner, continuationPrefix(text, closer.offset));
        if (versions.some((version) => readContent(shapeOf(version), startsMarkup).foreign !== undefined))
            return [];
        let last = closer.lineStart - 1;
        while (last > opener.lineEnd && /[\s>]/.test(text.charAt(last)))
            last--;
        if (last === opener.lineEnd)
            return [];
        const end = lines_lineEnd(text, last);
        const start = lines_lineStart(text, innerStart + inner.search(/[^\s>]/));
        return { start, end: nextLineStart(text, end), markers: [opener, closer] };
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/parse.js







// Emphasis and links cannot hide a marker, and some runs of them take quadratic time.
const NEEDLESS = [
    'attention',
    'labelStartImage',
    'labelStartLink',
    'labelEnd',
    'characterReference',
];
const NOT_IN_MDX = ['autolink', 'codeIndented', 'htmlFlow', 'htmlText'];
/** remark without its serialiser, which we never use. */
const processorFor = memoize((isMdx) => unified()
    .use(remarkParse)
    .data('micromarkExtensions', [
    { disable: { null: isMdx ? [...NEEDLESS, ...NOT_IN_MDX] : NEEDLESS } },
]));
/** Parses the text without `cuts`. The offsets in the result are those of the whole text; its lines are not. */
function parseAround(document, cuts, end) {
    const { text, isMdx } = document;
    let [shown, from] = ['', 0];
    const shifts = [{ at: 0, by: 0 }];
    for (const cut of cuts) {
        shown += text.slice(from, cut.start);
        from = cut.end;
        shifts.push({ at: shown.length, by: from - shown.length });
    }
    shown = withAdmonitionsAsItems(shown + text.slice(from, end));
    const originalOffset = (offset) => offset +
        (shifts[firstIndexWhere(0, shifts.length, (index) => (shifts[index]?.at ?? 0) > offset) - 1]
            ?.by ?? 0);
    refuseCostlyMarkdown(shown, (offset) => document.placeAt(originalOffset(offset)));
    // remark would drop a second BOM, and every offset would be one short.
    const root = processorFor(isMdx).parse(withoutOpenComments(shown).replace(/^\ufeff/, '_'));
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (node.position) {
            const { start, end: last } = node.position;
            node.position = {
                start: { ...start, offset: originalOffset(start.offset ?? 0) },
                end: { ...last, offset: originalOffset(last.offset ?? 0) },
            };
        }
        if ('children' in node)
            for (const child of node.children)
                pending.push(child);
    }
    return root;
}
/** The end of the paragraph at `offset`, or of the later one that closes a `<pre>` which is open there. */
function endOfContext(text, offset) {
    const open = new Set();
    for (const [, slash, name = ''] of text.slice(0, offset).matchAll(VERBATIM_TAG)) {
        if (slash)
            open.delete(name.toLowerCase());
        else
            open.add(name.toLowerCase());
    }
    const closing = open.size === 0
        ? -1
        : text.slice(offset).search(new RegExp(`</(?:${[...open].join('|')})\\b`, 'i'));
    const paragraphEnd = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/g;
    paragraphEnd.lastIndex = offset + Math.max(0, closing);
    return paragraphEnd.exec(text)?.index ?? text.length;
}
/**
 * Parses as little of a document as shows where its markers stand: not front matter, not the
 * inside of large blocks, and unless `whole`, nothing after the paragraph of the last marker.
 */
function parseSparingly(document, extent = 'markers') {
    const { text, isMdx } = document;
    const bodyStart = frontMatterEnd(text);
    const candidates = document.candidates.filter(({ offset }) => offset >= bodyStart);
    const last = Math.max(bodyStart, candidates.at(-1)?.lineEnd ?? 0, document.nearMarkers.at(-1)?.lineEnd ?? 0);
    const end = extent === 'whole' ? text.length : endOfContext(text, last);
    const frontMatter = [{ start: 0, end: bodyStart, markers: [] }];
    let cuts = blockCuts(text, candidates);
    for (let attempts = 2; attempts > 0 && cuts.length > 0; attempts--) {
        const root = parseAround(document, [...frontMatter, ...cuts], end);
        const contextOf = contextFinder(root, text, isMdx);
        const sound = cuts.filter(({ markers }) => markers.every(contextOf));
        if (sound.length === cuts.length)
            return root;
        cuts = sound;
    }
    return parseAround(document, frontMatter, end);
}

;// CONCATENATED MODULE: ./.cache/compiled/describe/sentence.js

const MOST_COLUMNS = 80;
/** A shorter clause would say too little. */
const LEAST_CLAUSE = 25;
const LEGAL = /copyright|©|\(c\)|spdx-|rights reserved|licen[sc]ed (?:under|to)|@licen[sc]e|licen[sc]e(?::| file| agreement)|\b(?:mit|bsd|isc|apache|public|a?l?gpl\S*|the) licen[sc]e\b|under the terms|hereby granted|file is part of|free software|public domain|redistribution and use|proprietary and confidential/i;
function isLegal(text) {
    return LEGAL.test(text.replace(/\s+/g, ' '));
}
/**
 * Words that describe nothing: a reminder, a story, a pointer, a step, a bare name, a template's
 * filler, or code that was switched off.
 */
const NO_DESCRIPTION = [
    /^(?:todo|fixme|xxx|hack|wip|work in progress)\b|^(?:note|important|warning)[:!]|^(?:I|we) |^(?:see|refer to|for (?:more|details)|learn more|read more|please)\b/i,
    /^[Ss]tep ?\d|^[a-z-]+$/,
    /^(?:add your description here|this (?:project|library) was (?:bootstrapped|generated))/i,
    /:\/\/|\w@\w+\.\w|[;:{}=]$|\s=>?\s|^(?:import|export|const|let|var|from|require|include)\b.*["'<(]|^[\w.]+\(.*\)$/,
];
/** Controls, and the bytes of a legacy code page. */
const UNREADABLE = /[\p{Cc}\p{Cs}\ufffd\u202a-\u202e\u2066-\u2069]/u;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|incl|approx|[A-Z])|^\d+|\.)[.!?](?=\s|$)|[。！？]/;
/** Where a sentence can stop and still be true. A bare comma may part the items of a list. */
const CLAUSE_END = /[;:](?=\s)|\s(?:[(—–]|--?\s)|[；：（]|,\s(?:so|but|while|with|including|using)\s|,?\s(?:that|which|where|used by)\s/g;
const WORD_END = /(?<!\b(?:an?|the|and|or|of|to|in|for|with)|,),?\s/g;
const NEEDLESS_START = /^(?:This (?:file|module|package|directory|folder) (?:contains|holds|provides)|Package \w+(?: contains| is| provides)?) (.)/;
/** On one line, and without the markup that is usual in comments. */
function unmarked(text) {
    return text
        .replace(/\{@\w+ ([^{}]*)\}|\[([^[\]]*)\]\([^()]*\)/g, '$1$2')
        .replace(/:\w+:(?=`)|`/g, '')
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/^(?:[^\p{L}\p{N}\s]+\s+|:\w+:\s+)+/u, '');
}
/** `Getting started` adds nothing to `getting-started.md`. */
function repeatsName(line, path) {
    const letters = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
    return letters(path).includes(letters(line));
}
function shortened(sentence) {
    const fits = (text) => displayWidth(text) <= MOST_COLUMNS;
    if (fits(sentence))
        return sentence;
    const cuts = (at) => [...sentence.slice(0, 2 * MOST_COLUMNS).matchAll(at)]
        .map(({ index }) => sentence.slice(0, index))
        .filter((start) => displayWidth(start) >= LEAST_CLAUSE && fits(`${start}...`));
    const clause = cuts(CLAUSE_END).findLast((start) => !/\([^)]*$/.test(start));
    return clause ?? `${(cuts(WORD_END).at(-1) ?? cuts(/[^]/gu).at(-1) ?? '').trimEnd()}...`;
}
/** The first sentence of `words`, cut to fit a line; nothing if it describes nothing. `path` is that of their entry. */
function shortLine(words, path) {
    const text = unmarked(words.slice(0, 1000));
    // As in `walk.c - visits each folder`.
    const [, label = '', told = ''] = /^(\S+?) ?[-–—:]+ (.*)/.exec(text) ?? [];
    const [first = ''] = (`/${path}`.endsWith(`/${label}`) ? told : text).split(SENTENCE_END, 1);
    const sentence = first
        .trim()
        .replace(NEEDLESS_START, (_, letter) => letter.toUpperCase());
    const isRefused = !/\p{L}/u.test(sentence) ||
        repeatsName(sentence, path) ||
        UNREADABLE.test(sentence) ||
        isLegal(sentence) ||
        NO_DESCRIPTION.some((pattern) => pattern.test(sentence));
    return isRefused ? undefined : shortened(sentence);
}

;// CONCATENATED MODULE: ./.cache/compiled/describe/comments.js

/** Room for a whole licence before the comment. */
const HEAD_CHARACTERS = 8000;
/** A shorter line was not wrapped. */
const FULL_LINE = 65;
/** Each pattern takes one comment from the start of a text. Its group is what the comment holds. */
const STARS = /^\/\*[*!]*([^]*?)\*+\//;
const SLASHES = /^((?:[ \t]*\/\/.*(?:\n|$))+)/;
const HASHES = /^((?:[ \t]*#.*(?:\n|$))+)/;
const comments_DASHES = /^((?:[ \t]*--.*(?:\n|$))+)/;
const DOCSTRING = /^[ru]?(?:"""|''')([^]*?)(?:"""|''')/i;
/** By extension, or by the whole name. Nothing else is read, so a binary file costs nothing. */
const LANGUAGES = [
    ['js jsx mjs cjs ts tsx mts cts css scss less php', [STARS, SLASHES]],
    ['c h cc cpp cxx hpp cu m mm cs go rs zig swift dart proto sol', [STARS, SLASHES]],
    ['java kt kts scala groovy gradle', [STARS, SLASHES]],
    ['py pyi pyx', [DOCSTRING, HASHES]],
    ['sh bash zsh fish ps1 rb pl pm r jl ex exs nix tf', [HASHES]],
    ['yml yaml toml cmake mk makefile dockerfile', [HASHES]],
    ['sql lua hs elm', [comments_DASHES, STARS]],
];
/** What may stand above a file's comment. */
const PREAMBLE = /^(?:\s+|#!.*|<\?php|---\n|(["'])use \w+\1;?|#pragma once)*/;
/** A comment above one of these is not about it. */
const OPENS_FILE = /^(?:\n|$|(?:import|from|package|module|use|using|require|set|#include|#ifndef|#pragma)\b|["']use )/;
/** These speak of the file by their kind. */
const OF_THE_FILE = /^(?:\/\/!|[ru]?["'])|[@\\](?:file|overview|module|packageDocumentation)/i;
const LINE_MARK = /^\s*(?:\/\/[/!]?(?: *\/\*+)?|#+|--+|\*+(?!\S))?/;
const RULE = /([-=*#~_/+─═━])\1{2,}/g;
const SUMMARY_TAG = /^(?:[@\\](?:file(?:overview)?|overview|desc(?:ription)?|brief|summary)\b:?|(?:description|purpose|summary) ?:)\s*/i;
/** A tag, a setting or a pragma: a line for a tool, or a field such as `Author: `. */
const DIRECTIVE = new RegExp([
    String.raw `^(?:[@<$!+%]|-\*-|[a-z][\w-]*(?::|\s?=))`,
    String.raw `^\S+[- ](?:disable|enable|ignore|env|nocheck)\b`,
    String.raw `^(?:eslint|[jt]s[hl]int|jscs|globals?|exported|noqa|nolint|noinspection|shellcheck|region|SBATCH|NOLINT\w*)\b`,
    String.raw `^(?:Authors?|Date|Version|File(?: ?name)?|Usage|Examples?|Maintainer|E-?mail) ?:`,
    String.raw `^(?:Created|Written|Modified) (?:by|on)\b`,
].join('|'));
/** A tag, a field or a bullet starts something new. So does a capital below a line that was not full. */
function comments_continues(above, line) {
    const mayEnd = above.length < FULL_LINE && !/(?:,|\b(?:an?|the|and|of|to|for|with))$/.test(above);
    return (!DIRECTIVE.test(line) &&
        !/^(?:[-*] |\w+ ?: )/.test(line) &&
        !(mayEnd && /^[A-Z][a-z]/.test(line)));
}
/** The first paragraph of words in a comment, unless a licence comes before it. */
function summaryOf(comment) {
    const paragraphs = comment
        .split('\n')
        .map((line) => line.replace(LINE_MARK, '').replace(RULE, '').trim().replace(SUMMARY_TAG, ''))
        .join('\n')
        .split(/\n{2,}/);
    for (const paragraph of paragraphs) {
        if (isLegal(paragraph))
            return undefined;
        const lines = paragraph.split('\n').filter((line) => line !== '');
        const start = lines.findIndex((line) => !DIRECTIVE.test(line));
        // What follows a tag or a field may be its value.
        if (start > 0 && /^@\w+ |[:,]$/.test(lines[start - 1] ?? ''))
            return undefined;
        const end = lines.findIndex((line, at) => at > start && !comments_continues(lines[at - 1] ?? '', line));
        const words = start < 0 ? '' : lines.slice(start, end < 0 ? undefined : end).join('\n');
        // A single word is the file's name, or a label.
        if (/\S\s+\S|\p{Lo}{2}/u.test(words))
            return words;
    }
    return undefined;
}
/** Whether the declaration that `code` starts with is what the file is for: its only one, or its namesake. */
function isMainDeclaration(code, name) {
    const stem = name.split('.', 1).join().replace(/[-_]/g, '').toLowerCase();
    const words = code.split('\n', 1).join().replaceAll('_', '').toLowerCase().split(/\W+/);
    return (words.includes(stem) || !/\n(?:\/\*\*|\/\/\/|(?:export|function|class|pub|fn) )/.test(code));
}
function leadingComment(text, name, comments) {
    let rest = text.slice(0, HEAD_CHARACTERS);
    let first;
    for (;;) {
        rest = rest.replace(PREAMBLE, '');
        const [whole, inside = ''] = comments.map((comment) => comment.exec(rest)).find(Boolean) ?? [];
        if (whole === undefined)
            return first;
        rest = rest.slice(whole.length);
        const summary = summaryOf(inside);
        if (summary !== undefined && OF_THE_FILE.test(whole))
            return summary;
        // Any other comment is about the line right below it, except at the top of a script.
        const below = whole.endsWith('\n') ? rest : rest.replace(/^ *\n/, '');
        const followsShebang = /^#!.*\n$/.test(text.slice(0, text.indexOf(whole)));
        const documentsMain = /^\/(?:\*\*|\/\/)/.test(whole) && isMainDeclaration(below, name);
        if (OPENS_FILE.test(below) || documentsMain || followsShebang)
            first ??= summary;
    }
}
/** What finds the docstring or leading comment in a file of this name, if its language is known. */
function commentReaderFor(name) {
    const kind = name.toLowerCase().split('.').at(-1) ?? '';
    const [, comments] = LANGUAGES.find(([names]) => names.split(' ').includes(kind)) ?? [];
    return comments && ((text) => leadingComment(text, name, comments));
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/error.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function getLineColFromPtr(string, ptr) {
    let lines = string.slice(0, ptr).split(/\r?\n/);
    return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
    let lines = string.split(/\r?\n/);
    let codeblock = '';
    let numberLen = (Math.log10(line + 1) | 0) + 1;
    for (let i = line - 1; i <= line + 1; i++) {
        let l = lines[i - 1];
        if (!l)
            continue;
        codeblock += i.toString().padEnd(numberLen, ' ');
        codeblock += ':  ';
        codeblock += l;
        codeblock += '\n';
        if (i === line) {
            codeblock += ' '.repeat(numberLen + column + 2);
            codeblock += '^\n';
        }
    }
    return codeblock;
}
class TomlError extends Error {
    line;
    column;
    codeblock;
    constructor(message, options) {
        const [line, column] = getLineColFromPtr(options.toml, options.ptr);
        const codeblock = makeCodeBlock(options.toml, line, column);
        super(`Invalid TOML document: ${message}\n\n${codeblock}`, options);
        this.line = line;
        this.column = column;
        this.codeblock = codeblock;
    }
    /** @internal */
    static x(message, ctx, ptr) {
        throw new TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
    }
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/primitive.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */

/** @internal */
function parseString(ctx) {
    let startPtr = ctx.p;
    let c = ctx.s.charCodeAt(ctx.p++);
    let first = c;
    let isLiteral = c === 0x27; /* ' */
    let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
    if (isMultiline) {
        // Trim initial newline
        if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 0xa /* \n */)
            ctx.p++;
        else if (c === 0xd /* \r */ && ctx.s.charCodeAt(ctx.p + 1) === 0xa /* \n */)
            ctx.p += 2;
    }
    // For the record: it is not worth it to use a fast-path for literal strings using `indexOf`.
    // Doing a char-by-char iteration ends up dispatching less instructions, for the same wall-clock runtime.
    let parsed = '';
    let sliceStart = ctx.p;
    // states:
    //   0 - decoding
    //   1 - decoding escape
    //   2 - whitespace escape (no newline encountered yet, must fail on non-whitespace)
    //   3 - whitespace escape (newline encountered, allowed to transition back to normal decode)
    let state = 0;
    for (; ctx.p < ctx.s.length; ctx.p++) {
        c = ctx.s.charCodeAt(ctx.p);
        // Deal with newlines first, since that simplifies control character checking and handling across all states
        if (isMultiline && (c === 0xa /* \n */ || (c === 0xd /* \r */ && ctx.s.charCodeAt(ctx.p + 1) === 0xa /* \n */))) {
            state = state && 3;
        }
        // Control characters are banned in TOML, so we throw an error if we encounter them
        else if ((c < 0x20 && c !== 0x9 /* \t */) || c === 0x7f) {
            TomlError.x('control characters are not allowed in strings', ctx);
        }
        // The string might terminate while we're parsing through a newline escape.
        // It must have encountered a newline; otherwise, it'll simply fail in another branch.
        else if ((!state || state === 3) && c === first && (!isMultiline || (ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first))) {
            if (isMultiline) {
                // If the string ends with 4-5 quotes, then the first 1-2 are part of the string
                if (ctx.s.charCodeAt(ctx.p + 3) === first)
                    ctx.p++;
                if (ctx.s.charCodeAt(ctx.p + 3) === first)
                    ctx.p++;
            }
            // If we're in a newline escape still, then there's nothing to add.
            if (!state) {
                // Avoid a useless concat operation if the string can be used as-is.
                let s = ctx.s.slice(sliceStart, ctx.p);
                parsed = parsed ? parsed + s : s;
            }
            ctx.p += isMultiline ? 3 : 1;
            return parsed;
        }
        // Baseline state; keep moving forward unless an escape sequence starts
        else if (!state) {
            if (!isLiteral && c === 0x5c /* \ */) {
                parsed += ctx.s.slice(sliceStart, (sliceStart = ctx.p));
                state = 1;
            }
        }
        else if (state === 1) {
            if (c === 0x78 /* x */ || c === 0x75 /* u */ || c === 0x55 /* U */) { // Unicode escape
                let errPtr = ctx.p++ - 1;
                let value = 0;
                let len = c === 0x78 /* x */ ? 2 : c === 0x75 /* u */ ? 4 : 8;
                for (let j = 0; j < len; j++, ctx.p++) {
                    let hex = ctx.s.charCodeAt(ctx.p);
                    let digit = 
                    /* 0-9 */ hex >= 0x30 && hex <= 0x39 ? hex - 0x30 :
                        /* A-F */ hex >= 0x41 && hex <= 0x46 ? hex - 0x41 + 10 :
                            /* a-f */ hex >= 0x61 && hex <= 0x66 ? hex - 0x61 + 10 : -1;
                    if (digit < 0)
                        TomlError.x('invalid non-hex character in unicode escape', ctx);
                    value = (value << 4) | digit;
                }
                // Because JS does bitwise on signed 32bit integers, all 0xfzzzzzzz values are actually seen as negative
                if (value < 0 || value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) {
                    TomlError.x('invalid unicode escape', ctx, errPtr);
                }
                parsed += String.fromCodePoint(value);
                sliceStart = ctx.p--;
                state = 0;
            }
            // Newline escape sequence. We only need to care about spaces and tabs; newlines are dealt with earlier
            else if (isMultiline && (c === 0x20 || c === 0x9 /* \t */)) {
                state = 2;
            }
            // Basic escape sequence
            else {
                if (c === 0x62 /* b */)
                    parsed += '\b';
                else if (c === 0x74 /* t */)
                    parsed += '\t';
                else if (c === 0x6e /* n */)
                    parsed += '\n';
                else if (c === 0x66 /* f */)
                    parsed += '\f';
                else if (c === 0x72 /* r */)
                    parsed += '\r';
                else if (c === 0x65 /* e */)
                    parsed += '\x1b';
                else if (c === 0x22 /* " */)
                    parsed += '"';
                else if (c === 0x5c /* \ */)
                    parsed += '\\';
                else
                    TomlError.x('unrecognised escape sequence', ctx);
                sliceStart = ctx.p + 1;
                state = 0;
            }
        }
        // Newline escape continuation: keep moving forward until the first non-whitespace char
        else if (c !== 0x20 && c !== 0x9 /* \t */) {
            if (state === 2)
                TomlError.x('invalid escape: only line-ending whitespace may be escaped', ctx, sliceStart);
            // State cannot be zero, or we'd have branched earlier already.
            // If it's a backslash, immediately transition to the escape state so it can be processed.
            state = !isLiteral && c === 0x5c /* \ */ ? 1 : 0;
            sliceStart = ctx.p;
        }
    }
    TomlError.x('unfinished string', ctx, startPtr);
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/date.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
let DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
class TomlDate extends Date {
    #hasDate = false;
    #hasTime = false;
    #offset = null;
    constructor(date, fasttype, unsafeDelim) {
        let hasDate = true;
        let hasTime = true;
        let offset = 'Z';
        let c;
        if (typeof date === 'string') {
            if (fasttype)
                prep: {
                    // Date-time
                    if (fasttype < 3) {
                        if (+date.slice(11, 13) > 23) {
                            date = '';
                            break prep;
                        }
                        // Local
                        if (fasttype === 2) {
                            offset = null;
                            date += 'Z';
                        }
                        // Offset; keep track of offset if not Z
                        else if ((c = date.charCodeAt(date.length - 1)) !== 0x5a /* Z */ && c !== 0x7a /* z */) {
                            offset = date.slice(date.length - 6);
                        }
                        if (unsafeDelim)
                            date = date.slice(0, 10) + 'T' + date.slice(11);
                    }
                    // Time
                    else if (fasttype === 4) {
                        date = +date.slice(0, 2) > 23 ? '' : `0000-01-01T${date}Z`;
                    }
                    hasDate = fasttype !== 4;
                    hasTime = fasttype !== 3;
                }
            else {
                let match = date.match(DATE_TIME_RE);
                if (match) {
                    if (!match[1]) {
                        hasDate = false;
                        date = `0000-01-01T${date}`;
                    }
                    hasTime = !!match[2];
                    // Make sure to use T instead of a space. Breaks in case of extreme values otherwise.
                    hasTime && date[10] === ' ' && (date = date.replace(' ', 'T'));
                    // Do not allow rollover hours.
                    if (match[2] && +match[2] > 23) {
                        date = '';
                    }
                    else {
                        offset = match[3] || null;
                        if (!offset && hasTime)
                            date += 'Z';
                    }
                }
                else {
                    date = '';
                }
            }
        }
        super(date);
        if (!isNaN(this.getTime())) {
            this.#hasDate = hasDate;
            this.#hasTime = hasTime;
            this.#offset = offset;
        }
    }
    isDateTime() {
        return this.#hasDate && this.#hasTime;
    }
    isLocal() {
        return !this.#hasDate || !this.#hasTime || !this.#offset;
    }
    isDate() {
        return this.#hasDate && !this.#hasTime;
    }
    isTime() {
        return this.#hasTime && !this.#hasDate;
    }
    isValid() {
        return this.#hasDate || this.#hasTime;
    }
    toISOString() {
        let iso = super.toISOString();
        // Local Date
        if (this.isDate())
            return iso.slice(0, 10);
        // Local Time
        if (this.isTime())
            return iso.slice(11, 23);
        // Local DateTime
        if (this.#offset === null)
            return iso.slice(0, -1);
        // Offset DateTime
        if (this.#offset === 'Z' || this.#offset === 'z')
            return iso;
        // This part is quite annoying: JS strips the original timezone from the ISO string representation
        // Instead of using a "modified" date and "Z", we restore the representation "as authored"
        let offset = (+(this.#offset.slice(1, 3)) * 60) + +(this.#offset.slice(4, 6));
        offset = this.#offset[0] === '-' ? offset : -offset;
        let offsetDate = new Date(this.getTime() - (offset * 60e3));
        return offsetDate.toISOString().slice(0, -1) + this.#offset;
    }
    static wrapAsOffsetDateTime(jsDate, offset = 'Z') {
        let date = new TomlDate(jsDate);
        date.#offset = offset;
        return date;
    }
    static wrapAsLocalDateTime(jsDate) {
        let date = new TomlDate(jsDate);
        date.#offset = null;
        return date;
    }
    static wrapAsLocalDate(jsDate) {
        let date = new TomlDate(jsDate);
        date.#hasTime = false;
        date.#offset = null;
        return date;
    }
    static wrapAsLocalTime(jsDate) {
        let date = new TomlDate(jsDate);
        date.#hasDate = false;
        date.#offset = null;
        return date;
    }
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/extract.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */




function isDigit(char, base = 10) {
    return base === 16
        ? (char > 0x2f && char < 0x3a) || (char > 0x40 && char < 0x47) || (char > 0x60 && char < 0x67)
        : (char > 0x2f && char < 0x30 + base);
}
function isEndOfValue(char, delim) {
    // Whitespace -- we're permissive on `\r` for performance; it'll be dealt with later anyway
    return char === 0x20 || char === 0x9 /* \t */ || char === 0xa /* \n */ || char === 0xd /* \r */ ||
        // Structure end or next value delimiter
        (delim && (char === delim || char === 0x2c /* , */)) ||
        // Comment
        char === 0x23; /* # */
}
/** @internal */
function extractValue(ctx, end) {
    let errPtr = ctx.p;
    let c = ctx.s.charCodeAt(ctx.p);
    // Structs
    if (c === 0x5b /* [ */ || c === 0x7b /* { */) {
        ctx.d-- || TomlError.x('document contains excessively nested structures. aborting.', ctx);
        let value = c === 0x5b /* [ */
            ? parseArray(ctx)
            : parseInlineTable(ctx);
        ctx.d++;
        return value;
    }
    // Strings
    if (c === 0x22 /* " */ || c === 0x27 /* ' */) {
        return parseString(ctx);
    }
    // Booleans
    // We can fast-path because the first character is enough to know the only possible value
    if (c === 0x74 /* t */) { // Only possible valid value is `true`
        if (ctx.s.charCodeAt(++ctx.p) !== 0x72 || ctx.s.charCodeAt(++ctx.p) !== 0x75 || ctx.s.charCodeAt(++ctx.p) !== 0x65)
            TomlError.x('invalid value', ctx, errPtr);
        return ctx.p++, true;
    }
    if (c === 0x66 /* f */) { // Only possible valid value is `false`
        if (ctx.s.charCodeAt(++ctx.p) !== 0x61 || ctx.s.charCodeAt(++ctx.p) !== 0x6c || ctx.s.charCodeAt(++ctx.p) !== 0x73 || ctx.s.charCodeAt(++ctx.p) !== 0x65)
            TomlError.x('invalid value', ctx, errPtr);
        return ctx.p++, false;
    }
    if (c === 0x2b /* + */ || c === 0x2d /* - */) {
        return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 0x2c - c, end);
    }
    // Rough heuristic, but `parseDate` falls back to number parsing if it's a false positive.
    // e.g.: `a = 1\n-------------- = 1` would match this heuristic, but gracefully fallback to numbers.
    if (ctx.s.charCodeAt(ctx.p + 4) === 0x2d /* - */ && ctx.s.charCodeAt(ctx.p + 7) === 0x2d /* - */) {
        return parseDate(ctx, c, end);
    }
    // Same logic as above; `parseTime` falls back to number parsing if it's a false positive.
    if (ctx.s.charCodeAt(ctx.p + 2) === 0x3a /* : */) {
        return parseTime(ctx, c, end);
    }
    return parseNumber(ctx, ctx.p, c, 0, end);
}
// State:
// 0: init
// 1: integer
// 2: fractional dot
// 3: fractional
// 4: exponent letter
// 5: exponent
// 6: exponent sign
// 7: exponent with sign
// >9: underscore; see below
//     -> 12: was integer
//     -> 14: was fractional
//     -> 16: was exponent
// states 2-5, 14, 16 are ONLY permitted iif base === 10
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
    let c = startChr;
    let state = 0;
    let hasUnderscores = false;
    // (+/-)inf
    if (c === 0x69 /* i */) {
        if (ctx.s.charCodeAt(++ctx.p) !== 0x6e || ctx.s.charCodeAt(++ctx.p) !== 0x66)
            TomlError.x('invalid value', ctx, startPtr);
        return ctx.p++, (sign || 1) / 0;
    }
    // (+/-)nan
    if (c === 0x6e /* n */) {
        if (ctx.s.charCodeAt(++ctx.p) !== 0x61 || ctx.s.charCodeAt(++ctx.p) !== 0x6e)
            TomlError.x('invalid value', ctx, startPtr);
        return ctx.p++, NaN;
    }
    // Leading zero
    // Only allowed cases: `0<EOV>`, `0.(...)`, `0e(...)`, `0x(...)`, `0b(...)`, `0o(...)`
    // FWIW, `0e(...)` is a stupid case, but it's not banned per-se so we have to parse it
    if (c === 0x30 /* 0 */) {
        if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
            return ctx.bi === true ? 0n : 0; // note: conveniently deals with `-0`
        if (!sign) {
            if (c === 0x78 /* x */)
                return parseIntegerBaseN(ctx, startPtr, 16, endChr);
            else if (c === 0x62 /* b */)
                return parseIntegerBaseN(ctx, startPtr, 2, endChr);
            else if (c === 0x6f /* o */)
                return parseIntegerBaseN(ctx, startPtr, 8, endChr);
        }
        if (c === 0x2e /* . */)
            state = 2;
        else if (c === 0x65 /* e */ || c === 0x45 /* E */)
            state = 4;
        else
            TomlError.x('illegal leading zero', ctx, startPtr);
    }
    // If the 1st char is not a digit by now, then it's not a valid TOML value at all
    else if (!isDigit(c))
        TomlError.x('invalid value', ctx, startPtr);
    while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
        if (!state)
            state = 1; // Detects single-digit numbers we can use a fast parse path for
        // The way the states are numbered is not random: underscores are always permitted in odd-numbered states and
        // never permitted in even-numbered ones.
        if (c === 0x5f /* _ */) {
            if (!(state & 1))
                TomlError.x('illegal underscore', ctx);
            state += 11; // 11 is a marker that makes the state even and greater than 9; see the numbering + rationale above
            hasUnderscores = true;
        }
        // Transition to fractional part.
        else if (state === 1 && c === 0x2e /* . */)
            state = 2;
        // Transition to exponent part.
        else if ((state === 1 || state === 3) && (c === 0x65 /* e */ || c === 0x45 /* E */))
            state = 4;
        // + and - are permitted in state 4 only (handled before entering the function for state 0)
        else if (state === 4 && (c === 0x2b /* + */ || c === 0x2d /* - */)) {
            state = 6;
        }
        // All special cases have been handled; only digits are allowed here
        else if (!isDigit(c))
            TomlError.x(`illegal character in numeric literal`, ctx);
        // Clear state flags
        else if (state > 9)
            state -= 11;
        else if (!(state & 1))
            state++;
    }
    // Single-char number; we can fast-path these very easily.
    if (!state) {
        let val = (startChr - 0x30 /* 0 */) * (sign || 1);
        return ctx.bi === true ? BigInt(val) : val;
    }
    // Even-numbered states absolutely require a digit next; not even end of value is permitted
    if (!(state & 1))
        TomlError.x('unfinished numeric value', ctx, startPtr);
    let str = ctx.s.slice(startPtr, ctx.p);
    if (hasUnderscores)
        str = str.replaceAll('_', ''); // perf: replaceAll 1.25x faster than replace with a regex
    return state > 1
        ? parseFloat(str)
        : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
    let c, underscore = 1;
    while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
        if (c === 0x5f /* _ */) {
            if (underscore & 1)
                TomlError.x('illegal underscore', ctx);
            underscore = 3;
        }
        // We only need to check if the number is a valid digit, nothing else is permitted
        else if (!isDigit(c, base))
            TomlError.x(`illegal character in numeric literal`, ctx);
        // Clear underscore flag
        else if (underscore & 1)
            underscore--;
    }
    // Trailing underscore is not allowed
    if (underscore & 1)
        TomlError.x('unfinished numeric value', ctx);
    let str = ctx.s.slice(startPtr + 2, ctx.p);
    if (underscore)
        str = str.replaceAll('_', ''); // perf: replaceAll 1.25x faster than replace with a regex
    return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
    if (ctx.bi !== true)
        int: {
            let val = parseInt(str, base);
            if (!Number.isSafeInteger(val)) {
                if (ctx.bi)
                    break int;
                TomlError.x('integer value cannot be represented losslessly', ctx, startPtr);
            }
            return val;
        }
    return base === 10 ? BigInt(str) : BigInt((base === 2 ? '0b' : base === 8 ? '0o' : '0x') + str);
}
function parseDate(ctx, c, endChr) {
    let startPtr = ctx.p++, unsafeSeparator;
    if (!isDigit(c) ||
        !isDigit(ctx.s.charCodeAt(ctx.p++)) ||
        !isDigit(ctx.s.charCodeAt(ctx.p++)) ||
        !isDigit(ctx.s.charCodeAt(ctx.p++))) {
        return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
    }
    ctx.p += 5;
    if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
        TomlError.x('invalid date-time: date part is malformed', ctx, startPtr);
    if (ctx.p >= ctx.s.length || (((c = ctx.s.charCodeAt(ctx.p)) !== 0x20 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 0x54 /* T */ && c !== 0x74 /* t */)) {
        let t = ctx.s.slice(startPtr, ctx.p);
        return readDate(ctx, t, 3, false, startPtr);
    }
    if (ctx.s.charCodeAt(ctx.p += 3) !== 0x3a /* : */)
        TomlError.x('invalid date-time: time part is malformed', ctx, startPtr);
    if (ctx.s.charCodeAt(ctx.p += 3) === 0x3a /* : */)
        ctx.p += 3;
    if (ctx.s.charCodeAt(ctx.p) === 0x2e /* . */)
        while (isDigit(ctx.s.charCodeAt(++ctx.p)))
            ;
    if (c = ctx.s.charCodeAt(ctx.p)) {
        if (c === 0x5a /* Z */ || c === 0x7a /* z */) {
            let t = ctx.s.slice(startPtr, ++ctx.p);
            return readDate(ctx, t, 1, unsafeSeparator, startPtr, '[+00:00]');
        }
        if (c === 0x2b /* + */ || c === 0x2d /* - */) {
            // Temporal's ZonedDateTime is weird asf when it comes to dealing with traditional offsets...
            // It's 1.2x faster to allocate a new string to pass to ZDT than use Instant.toZonedDateTimeISO
            let t = ctx.s.slice(startPtr, ctx.p += 6);
            return readDate(ctx, t, 1, unsafeSeparator, startPtr, !ctx.ld && ('[' + ctx.s.slice(ctx.p - 6, ctx.p) + ']'));
        }
    }
    let t = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
    let start = ctx.p;
    if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
        return parseNumber(ctx, --ctx.p, c, 0, endChr);
    }
    if (ctx.s.charCodeAt(ctx.p += 4) === 0x3a /* : */)
        ctx.p += 3;
    if (ctx.s.charCodeAt(ctx.p) === 0x2e /* . */)
        while (isDigit(ctx.s.charCodeAt(++ctx.p)))
            ;
    let t = ctx.s.slice(start, ctx.p);
    return readDate(ctx, t, 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
    if (ctx.ld) {
        let date = new TomlDate(str, type, unsafeDelim);
        if (!date.isValid())
            TomlError.x('invalid date', ctx, errPtr);
        return date;
    }
    try {
        if (temporalSuffix)
            str += temporalSuffix;
        switch (type) {
            case 1: return Temporal.ZonedDateTime.from(str);
            case 2: return Temporal.PlainDateTime.from(str);
            case 3: return Temporal.PlainDate.from(str);
            case 4: return Temporal.PlainTime.from(str);
        }
    }
    catch (e) {
        TomlError.x(e instanceof Error ? e.message : '' + e, ctx, errPtr);
    }
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/util.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */

/** @internal */
function skipComment(ctx) {
    for (; ctx.p < ctx.s.length; ctx.p++) {
        let c = ctx.s.charCodeAt(ctx.p);
        if (c === 0xa /* \n */)
            break;
        if (c === 0xd /* \r */ && ctx.s.charCodeAt(ctx.p + 1) === 0xa /* \n */) {
            ctx.p++;
            break;
        }
        if ((c < 0x20 && c !== 0x9 /* \t */) || c === 0x7f) {
            TomlError.x('control characters are not allowed in comments', ctx);
        }
    }
}
/** @internal */
function skipVoid(ctx, banNewLines, banComments) {
    let c;
    while (ctx.p < ctx.s.length) {
        while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 0x20 ||
            c === 0x9 /* \t */ ||
            (!banNewLines &&
                (c === 0xa /* \n */ || (c === 0xd /* \r */ && ctx.s.charCodeAt(ctx.p + 1) === 0xa /* \n */)))))
            ctx.p++;
        if (banComments || c !== 0x23 /* # */)
            break;
        skipComment(ctx);
    }
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/struct.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */




/** @internal */
function parseKey(ctx, end = 0x3d /* = */) {
    // States:
    // 0: before first char
    // 1: parsing bare key
    // 2: after key component
    let startPtr;
    let state = 0;
    let parsed = [];
    let sliceStart;
    let c = ctx.s.charCodeAt(startPtr = ctx.p);
    do {
        // End of key
        if (c === end) {
            if (!state)
                TomlError.x('unexpected end of key', ctx);
            if (state === 1)
                parsed.push(ctx.s.slice(sliceStart, ctx.p));
            return ctx.p++, parsed;
        }
        // Dotted key separator
        else if (c === 0x2e /* . */) {
            if (!state)
                TomlError.x('illegal empty bare key', ctx);
            if (state === 1)
                parsed.push(ctx.s.slice(sliceStart, ctx.p));
            state = 0;
        }
        // Quoted key
        else if (!state && (c === 0x22 /* " */ || c === 0x27 /* ' */)) {
            if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
                TomlError.x('illegal quoted key: multiline strings are not allowed', ctx);
            parsed.push(parseString(ctx));
            state = 2;
            ctx.p--;
        }
        // Whitespace; no-op in state 0 and 2, end of bare key in state 1
        else if (c === 0x20 || c === 0x9 /* \t */) {
            if (state === 1) {
                parsed.push(ctx.s.slice(sliceStart, ctx.p));
                state = 2;
            }
        }
        // If state is post-key, no character is allowed; otherwise ensure it's a bare-key component
        else if (state === 2 || (c < 0x30 && c !== 0x2d /* - */) || (c > 0x39 && c < 0x41) || (c > 0x5a && c < 0x61 && c !== 0x5f /* _ */) || c > 0x7a) {
            TomlError.x('illegal character in key', ctx);
        }
        // Illegal character
        else if (!state) {
            state = 1;
            sliceStart = ctx.p;
        }
    } while (c = ctx.s.charCodeAt(++ctx.p));
    TomlError.x('incomplete key-value: cannot find end of key', ctx, startPtr);
}
/** @internal */
function parseInlineTable(ctx) {
    let startPtr = ctx.p++;
    let res = Object.create(null);
    let seen = new Set();
    let c;
    while (ctx.p < ctx.s.length) {
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p)) === 0x7d /* } */) {
            ctx.p++;
            return res;
        }
        let k;
        let t = res;
        let hasOwn = false;
        let errPtr = ctx.p;
        let key = parseKey(ctx);
        for (let i = 0; i < key.length; i++) {
            if (i)
                t = hasOwn ? t[k] : (t[k] = Object.create(null));
            k = key[i];
            if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== 'object' || seen.has(t[k]))) {
                TomlError.x('trying to redefine an already defined value', ctx, errPtr);
            }
            let unsafe = k === '__proto__';
            if (ctx.uk && (unsafe || k === 'constructor')) {
                t = ctx.uk !== 1 && TomlError.x('document contains an unsafe property', ctx, errPtr);
                break;
            }
            if (!hasOwn && unsafe) {
                Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
            }
        }
        if (hasOwn) {
            TomlError.x('trying to redefine an already defined value', ctx, errPtr);
        }
        skipVoid(ctx, true, true);
        let value = extractValue(ctx, 0x7d /* } */);
        if (t && typeof (t[k] = value) === 'object')
            seen.add(value);
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p++)) === 0x7d /* } */) {
            return res;
        }
        if (c !== 0x2c /* , */)
            TomlError.x('expected comma or end of structure', ctx, ctx.p - 1);
    }
    TomlError.x('unfinished table', ctx, startPtr);
}
/** @internal */
function parseArray(ctx) {
    let startPtr = ctx.p++;
    let res = [];
    let c;
    while (ctx.p < ctx.s.length) {
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p)) === 0x5d /* ] */) {
            ctx.p++;
            return res;
        }
        res.push(extractValue(ctx, 0x5d /* ] */));
        skipVoid(ctx);
        if ((c = ctx.s.charCodeAt(ctx.p++)) === 0x5d /* ] */) {
            return res;
        }
        if (c !== 0x2c /* , */)
            TomlError.x('expected comma or end of structure', ctx, ctx.p - 1);
    }
    TomlError.x('unfinished array', ctx, startPtr);
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/parse.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */




function peekTable(ctx, key, table, meta, type) {
    let t = table;
    let m = meta;
    let k;
    let hasOwn = false;
    let state;
    for (let i = 0; i < key.length; i++) {
        if (i) {
            t = hasOwn ? t[k] : (t[k] = Object.create(null));
            m = (state = m[k]).c;
            if (type === 0 /* Type.DOTTED */ && (state.t === 1 /* Type.EXPLICIT */ || state.t === 2 /* Type.ARRAY */)) {
                return null;
            }
            if (state.t === 2 /* Type.ARRAY */) {
                let l = t.length - 1;
                t = t[l];
                m = m[l].c;
            }
        }
        k = key[i];
        if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 /* Type.DOTTED */ && m[k]?.d) {
            return null;
        }
        if (!hasOwn) {
            let unsafe = k === '__proto__';
            if (ctx.uk && (unsafe || k === 'constructor'))
                return false;
            if (unsafe) {
                Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
                Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
            }
            m[k] = {
                t: i < key.length - 1 && type === 2 /* Type.ARRAY */
                    ? 3 /* Type.ARRAY_DOTTED */ : type,
                d: false,
                i: 0,
                c: Object.create(null),
            };
        }
    }
    state = m[k];
    if (state.t !== type && !(type === 1 /* Type.EXPLICIT */ && state.t === 3 /* Type.ARRAY_DOTTED */)) {
        // Bad key type!
        return null;
    }
    if (type === 2 /* Type.ARRAY */) {
        if (!state.d) {
            state.d = true;
            t[k] = [];
        }
        t[k].push(t = Object.create(null));
        state.c[state.i++] = (state = { t: 1 /* Type.EXPLICIT */, d: false, i: 0, c: Object.create(null) });
    }
    if (state.d) {
        // Redefining a table!
        return null;
    }
    state.d = true;
    if (type === 1 /* Type.EXPLICIT */) {
        t = hasOwn ? t[k] : (t[k] = Object.create(null));
    }
    else if (type === 0 /* Type.DOTTED */ && hasOwn) {
        return null;
    }
    return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
    if (peek === null || ctx.uk === 2)
        TomlError.x(peek === null
            ? 'trying to redefine an already defined table or value'
            : 'document contains an unsafe property', ctx, ptr);
}
function parse_parse(toml, options = {}) {
    let ctx = {
        s: toml,
        p: 0,
        d: options.maxDepth ?? 1000,
        bi: options.integersAsBigInt ?? false,
        ld: options.useLegacyDate ?? true,
        uk: options.unsafeKeyBehaviour === 'throw' ? 2 : options.unsafeKeyBehaviour === 'drop' ? 1 : 0,
    };
    let res = Object.create(null);
    let meta = Object.create(null);
    let tmp;
    let skipping = false;
    let tbl = res;
    let m = meta;
    // BOM is allowed, skip.
    // JS is UTF-16, so we have to check for the UTF-16 BOM instead of the UTF-8 BOM sequence!
    if (toml.charCodeAt(0) === 0xfeff)
        ctx.p++;
    skipVoid(ctx);
    while (ctx.p < toml.length) {
        if (toml.charCodeAt(ctx.p) === 0x5b /* [ */) {
            let isTableArray = toml.charCodeAt(++ctx.p) === 0x5b; /* [ */
            tmp = ctx.p += +isTableArray;
            skipping = false;
            let k = parseKey(ctx, 0x5d /* ] */);
            if (isTableArray) {
                if (toml.charCodeAt(ctx.p) !== 0x5d /* ] */) {
                    TomlError.x('expected end of table array declaration', ctx);
                }
                ctx.p++;
            }
            let p = peekTable(ctx, k, res, meta, isTableArray ? 2 /* Type.ARRAY */ : 1 /* Type.EXPLICIT */);
            if (!p) {
                validateTablePeek(ctx, p, tmp);
                skipping = true;
            }
            else {
                m = p[2];
                tbl = p[1];
            }
        }
        else {
            tmp = ctx.p;
            let k = parseKey(ctx);
            let p = peekTable(ctx, k, tbl, m, 0 /* Type.DOTTED */);
            if (!p && !skipping)
                validateTablePeek(ctx, p, tmp);
            skipVoid(ctx, true, true);
            let v = extractValue(ctx, void 0);
            if (p && !skipping)
                p[1][p[0]] = v;
        }
        skipVoid(ctx, true);
        if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 0xa /* \n */ && (tmp !== 0xd /* \r */ || toml.charCodeAt(ctx.p + 1) !== 0xa /* \n */)) {
            TomlError.x('each key-value declaration must be followed by an end-of-line', ctx);
        }
        skipVoid(ctx);
    }
    return res;
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/stringify.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
let BARE_KEY = /^[a-z0-9-_]+$/i;
let HAS_WELLFORMED = !!(''.isWellFormed);
function extendedTypeOf(obj) {
    let type = typeof obj;
    if (type === 'object') {
        if (Array.isArray(obj))
            return 'array';
        if (typeof obj.getUTCDate === 'function' && obj instanceof Date)
            return 'date';
        if (globalThis.Temporal) {
            if (obj.until) {
                if (obj instanceof Temporal.ZonedDateTime)
                    return 'temporal/tz+uc';
                if (obj instanceof Temporal.PlainDateTime || obj instanceof Temporal.PlainDate)
                    return 'temporal/uc';
                if (obj instanceof Temporal.PlainTime || obj instanceof Temporal.Instant)
                    return 'temporal';
                if (obj instanceof Temporal.PlainYearMonth)
                    return 'temporal/x';
            }
            else if ((obj.toPlainDate && obj instanceof Temporal.PlainMonthDay) ||
                (obj.negated && obj instanceof Temporal.Duration)) {
                return 'temporal/x';
            }
        }
    }
    return type;
}
function isArrayOfTables(obj) {
    for (let i = 0; i < obj.length; i++) {
        if (extendedTypeOf(obj[i]) !== 'object')
            return false;
    }
    return obj.length != 0;
}
function formatWellFormedStringUnchecked(s) {
    return JSON.stringify(s).replaceAll('\x7f', '\\u007f');
}
function formatString(s) {
    return formatWellFormedStringUnchecked(HAS_WELLFORMED ? s.toWellFormed() : s);
}
function formatKey(s) {
    if (BARE_KEY.test(s))
        return s;
    if (HAS_WELLFORMED && !s.isWellFormed())
        throw new RangeError('key contains illegal lone surrogates');
    return formatWellFormedStringUnchecked(s);
}
function stringifyValue(val, type, depth, numberAsFloat, strictTemporal) {
    if (depth === 0) {
        throw new Error('Could not stringify the object: maximum object depth exceeded');
    }
    switch (type) {
        // @ts-expect-error -- intentional fallthrough case
        case 'number':
            if (isNaN(val))
                return 'nan';
            if (val === Infinity)
                return 'inf';
            if (val === -Infinity)
                return '-inf';
            if (Number.isInteger(val) && (numberAsFloat || !Number.isSafeInteger(val)))
                return val.toFixed(1);
        case 'bigint':
        case 'boolean':
        case 'temporal':
            return val.toString();
        case 'string':
            return formatString(val);
        case 'date':
            if (isNaN(val.getTime()))
                throw new TypeError('cannot serialize invalid date');
            return val.toISOString();
        case 'object':
            return stringifyInlineTable(val, depth, numberAsFloat, strictTemporal);
        case 'array':
            return stringifyArray(val, depth, numberAsFloat, strictTemporal);
        // @ts-expect-error -- intentional fallthrough case
        case 'temporal/tz+uc':
            if (strictTemporal) {
                let tz = val.timeZoneId;
                let tzc = tz.charCodeAt(0);
                if (
                // Classic offset
                tzc !== 0x2b /* + */ && tzc !== 0x2d /* - */ &&
                    (
                    // Fast pre-check pass; see below for the actually accepted values
                    (tzc !== 0x55 /* U */ && tzc !== 0x47 /* G */ && tzc !== 0x5a /* Z */ && tzc !== 0x45 /* E */) ||
                        (
                        // UTC and its aliases; Temporal implementations don't all canonicalise unfortunately
                        tz !== 'UTC' && tz !== 'UCT' && tz !== 'Universal' && tz !== 'Zulu' &&
                            // GMT is a TZ but it's for all intents and purposes equivalent to UTC. Safe to downgrade.
                            !tz.startsWith('GMT') && tz !== 'Greenwich' &&
                            // Etc/* are all safe to downgrade to offset (either UTC, GMT, or offset)
                            !tz.startsWith('Etc/')))) {
                    throw new TypeError('Temporal objects with an IANA timezone are not allowed in Temporal strict mode');
                }
            }
        case 'temporal/uc':
            if (strictTemporal && val.calendarId !== 'iso8601')
                throw new TypeError('Temporal objects with a non-default calendar are not allowed in Temporal strict mode');
            return val.toString({
                calendarName: 'never',
                timeZoneName: 'never',
            });
        case 'temporal/x':
            throw new TypeError('Unsupported ' + val[Symbol.toStringTag]);
    }
}
function stringifyInlineTable(obj, depth, numberAsFloat, strictTemporal) {
    let keys = Object.keys(obj);
    if (keys.length === 0)
        return '{}';
    let res = '{ ';
    for (let i = 0; i < keys.length; i++) {
        let k = keys[i];
        if (i)
            res += ', ';
        res += formatKey(k) + ' = ' + stringifyValue(obj[k], extendedTypeOf(obj[k]), depth - 1, numberAsFloat, strictTemporal);
    }
    return res + ' }';
}
function stringifyArray(array, depth, numberAsFloat, strictTemporal) {
    if (array.length === 0)
        return '[]';
    let res = '[ ';
    for (let i = 0; i < array.length; i++) {
        if (i)
            res += ', ';
        if (array[i] === null || array[i] === void 0) {
            throw new TypeError('arrays cannot contain null or undefined values');
        }
        res += stringifyValue(array[i], extendedTypeOf(array[i]), depth - 1, numberAsFloat, strictTemporal);
    }
    return res + ' ]';
}
function stringifyArrayTable(array, key, depth, numberAsFloat, strictTemporal) {
    if (depth === 0) {
        throw new Error('Could not stringify the object: maximum object depth exceeded');
    }
    let res = '';
    for (let i = 0; i < array.length; i++) {
        res += `${res && '\n'}[[${key}]]\n`;
        res += stringifyTable(0, array[i], key, depth, numberAsFloat, strictTemporal);
    }
    return res;
}
function stringifyTable(tableKey, obj, prefix, depth, numberAsFloat, strictTemporal) {
    if (depth === 0) {
        throw new Error('Could not stringify the object: maximum object depth exceeded');
    }
    let preamble = '';
    let tables = '';
    let keys = Object.keys(obj);
    for (let i = 0; i < keys.length; i++) {
        let k = keys[i];
        if (obj[k] !== null && obj[k] !== void 0) {
            let type = extendedTypeOf(obj[k]);
            if (type === 'symbol' || type === 'function') {
                throw new TypeError(`cannot serialize values of type '${type}'`);
            }
            let key = formatKey(k);
            if (type === 'array' && isArrayOfTables(obj[k])) {
                tables += (tables && '\n') + stringifyArrayTable(obj[k], prefix ? `${prefix}.${key}` : key, depth - 1, numberAsFloat, strictTemporal);
            }
            else if (type === 'object') {
                let tblKey = prefix ? `${prefix}.${key}` : key;
                tables += (tables && '\n') + stringifyTable(tblKey, obj[k], tblKey, depth - 1, numberAsFloat, strictTemporal);
            }
            else {
                preamble += key;
                preamble += ' = ';
                preamble += stringifyValue(obj[k], type, depth, numberAsFloat, strictTemporal);
                preamble += '\n';
            }
        }
    }
    if (tableKey && (preamble || !tables)) // Create table only if necessary
        preamble = preamble ? `[${tableKey}]\n${preamble}` : `[${tableKey}]`;
    return preamble && tables
        ? `${preamble}\n${tables}`
        : preamble || tables;
}
function stringify(obj, { maxDepth = 1000, numbersAsFloat = false, strictTemporal = false } = {}) {
    if (extendedTypeOf(obj) !== 'object') {
        throw new TypeError('stringify can only be called with an object');
    }
    let str = stringifyTable(0, obj, '', maxDepth, numbersAsFloat, strictTemporal);
    if (str[str.length - 1] !== '\n')
        return str + '\n';
    return str;
}

;// CONCATENATED MODULE: ./node_modules/smol-toml/dist/index.js
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */





/** @deprecated use `import * as ... from 'smol-toml'` instead */
/* harmony default export */ const dist = ({ parse: parse_parse, stringify: stringify, TomlDate: TomlDate, TomlError: TomlError });

;// CONCATENATED MODULE: ./.cache/compiled/describe/manifests.js

function valueAt(data, key) {
    return key
        .split('.')
        .reduce((table, name) => table?.[name], data);
}
/** Finds the first of the dotted `keys` that holds text. */
function field(parse, ...keys) {
    return (text) => {
        try {
            const data = parse(text);
            return keys.map((key) => valueAt(data, key)).find((value) => typeof value === 'string');
        }
        catch {
            // A broken manifest is for its own tool to report.
            return undefined;
        }
    };
}
/** The files in which a package describes itself. */
const MANIFESTS = Object.entries({
    'package.json': field(JSON.parse, 'description'),
    'pyproject.toml': field(parse_parse, 'project.description', 'tool.poetry.description'),
    'Cargo.toml': field(parse_parse, 'package.description', 'workspace.package.description'),
});

;// CONCATENATED MODULE: ./.cache/compiled/describe/markdown.js





// remark is slow, so it sees only the start of a document. Badges can push an introduction far down.
const TITLE_CHARACTERS = 1500;
const INTRODUCTION_CHARACTERS = 6000;
/** Far deeper nesting would overflow the stack. */
const DEEP_NESTING = /[>*_[]{50}|(?:[>*+-] ){50}/;
const parser = lazy(() => unified().use(remarkParse).freeze());
function firstBlocks(text, characters) {
    const start = frontMatterEnd(text);
    const head = text.slice(start, start + characters);
    if (DEEP_NESTING.test(head))
        return [];
    // The definitions of references lie past the cut, so each becomes an inline link.
    const { children } = parser().parse(head.replace(/\]\[[^[\]\n]*\]/g, ']()'));
    return start + characters < text.length ? children.slice(0, -1) : children;
}
function textIn(node, withLinks = true) {
    if (node.type === 'html') {
        const html = withLinks ? node.value : node.value.replace(/<a\b[^]*?<\/a>/gi, '');
        return toPlain(html.replace(/<!--[^]*?(?:-->|$)|<[^<>]*>/g, ''), 'html');
    }
    if (node.type === 'break')
        return ' ';
    if (node.type === 'link' && !withLinks)
        return '';
    if ('children' in node)
        return node.children.map((child) => textIn(child, withLinks)).join('');
    return 'value' in node ? node.value : '';
}
function headingIn(node) {
    if (node.type === 'heading')
        return textIn(node);
    const value = node.type === 'html' ? /<h[1-6]\b[^]*?<\/h\d>/i.exec(node.value)?.[0] : undefined;
    return value && textIn({ type: 'html', value });
}
/** The title in the front matter, or else a first heading that is no mere section's. */
function title(text) {
    const [, , field] = /^title ?[:=] *(["']?)(.+?)\1 *$/m.exec(text.slice(0, frontMatterEnd(text))) ?? [];
    if (field !== undefined)
        return field;
    const blocks = firstBlocks(text, TITLE_CHARACTERS);
    const first = blocks.find((node) => headingIn(node) !== undefined);
    const isSection = first?.type === 'heading' && first.depth > 1;
    return first && !isSection ? headingIn(first) : undefined;
}
const INTRODUCES = /^\W*(?:about|description|introduction|overview|purpose|summary|what)\b/i;
/** A table, a directive of reStructuredText or of a site generator, an import of MDX, or an alert. */
const NO_PROSE = /^\s*(?:\||\.\. |:::|!!!|\{|import |\[!|(?:note|warning|important)\b)/i;
function proseIn(node) {
    const block = node.type === 'html' ? { ...node, value: node.value.replace(/^[^]*<\/h\d>/i, '') } : node;
    if (!['paragraph', 'blockquote', 'html'].includes(block.type))
        return undefined;
    const text = textIn(block);
    // A row of badges or links has next to no words of its own.
    const ownLetters = textIn(block, false).match(/\p{L}/gu)?.length ?? 0;
    return ownLetters >= 4 && !NO_PROSE.test(text) ? text : undefined;
}
/** The first paragraph, unless a section on something else starts before it. */
function introduction(text) {
    let headings = 0;
    for (const node of firstBlocks(text, INTRODUCTION_CHARACTERS)) {
        const heading = headingIn(node);
        if (heading !== undefined && ++headings > 1 && !INTRODUCES.test(heading))
            break;
        const prose = proseIn(node);
        if (prose !== undefined)
            return prose;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/describe/describe.js






/** A larger file is generated or data, and is not read. */
const MOST_BYTES = 512 * 1024;
const README = /^readme(?:\.(?:mdx?|markdown|rst|txt))?$/i;
function folderLeads(source, folder) {
    const files = (source.list(folder.path) ?? []).filter(({ kind }) => kind === 'file');
    const readmes = files.map(({ name }) => name).filter((name) => README.test(name));
    return [...MANIFESTS, ...readmes.sort().map((name) => [name, introduction])].flatMap(([name, wordsIn]) => files.filter((file) => file.name === name).map((file) => ({ file, wordsIn })));
}
function fileLeads(file) {
    // A README speaks of its folder.
    if (file.kind !== 'file' || README.test(file.name))
        return [];
    const wordsIn = /\.(?:md[xc]?|markdown)$/i.test(file.name) ? title : commentReaderFor(file.name);
    return wordsIn ? [{ file, wordsIn }] : [];
}
/** The best one first. A size that is not at hand yet is 0, so no blob is requested before its size is known. */
function leadsOf(source, entry) {
    return (entry.kind === 'folder' ? folderLeads(source, entry) : fileLeads(entry)).filter(({ file }) => {
        const size = source.stat(file)?.size ?? 0;
        return size > 0 && size <= MOST_BYTES;
    });
}
/** Reads in one go what `describeEntry` would read for each of these. */
function prefetchDescriptions(source, entries) {
    unlessRefused(() => source.prefetch?.(entries.flatMap((entry) => leadsOf(source, entry).map(({ file }) => file))));
}
/** What the repository says of an entry, as one short line of plain text. What cannot be read says nothing. */
function describeEntry(source, entry) {
    for (const { file, wordsIn } of unlessRefused(() => leadsOf(source, entry)) ?? []) {
        const bytes = unlessRefused(() => source.read(file, MOST_BYTES));
        const text = bytes ? decodeFile(bytes).text.replace(/\r\n?/g, '\n') : '';
        const line = text.includes('\0') ? undefined : shortLine(wordsIn(text) ?? '', entry.path);
        if (line !== undefined)
            return line;
    }
    return undefined;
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
    const joins = child?.entry.kind === 'folder' &&
        node.children.length === 1 &&
        !node.omitted &&
        node.entry.kind === 'folder';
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
        if (node.children.length > options.maxEntries) {
            node.omitted = node.children.length - options.maxEntries;
            node.children = node.children.slice(0, options.maxEntries);
        }
        if (options.condense)
            node.children = node.children.map(condensed);
        if (options.du)
            addContentSize(node);
    });
}
/** The same tree as a walk, which holds only its open folders where the options allow that. */
function selectWalk(selection) {
    const { prune, du, condense, maxEntries } = selection.options;
    return prune || du || condense || maxEntries < Infinity
        ? walkOver(selectTree(selection))
        : walkSource(selection, new Lister(selection));
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/complete.js









/** With more placeholders than this, a folder's lines are taken to stand for everything in it. */
const MOST_PLACEHOLDERS = 100;
/** Whether the lines drawn in a folder already speak for a name that none of them spells. */
function coverage(lines) {
    const leavesRestOpen = (item) => !item.isLabel &&
        ((!item.entry && isEllipsis(item.raw.line.body)) ||
            (/\d/.test(writtenName(item)) && namesMore(writtenName(item), textAfterName(item))));
    if (lines.some(leavesRestOpen))
        return () => true;
    const unmatched = lines.filter(({ entry }) => !entry);
    const wildcards = unmatched.flatMap((item) => placeholderWildcard(writtenName(item).split('/', 1)[0] ?? '') ?? []);
    if (wildcards.length > MOST_PLACEHOLDERS)
        return () => true;
    const matchesPlaceholder = compileWildcards(wildcards.map((wildcard) => wildcard.replace(/[[\]|\\]/g, '?')));
    const listed = lines.filter((item) => !item.entry || namesMore(writtenName(item), textAfterName(item)));
    const words = new Set(listed.flatMap(({ raw }) => raw.line.body.toLowerCase().split(/[\s,，、/]+/)));
    const stems = new Set(unmatched.map((item) => likeliestPath(writtenName(item)).toLowerCase()));
    return (name) => matchesPlaceholder(name, true) ||
        words.has(name.toLowerCase()) ||
        stems.has(stemOf(name).toLowerCase());
}
/** Adds what `tree` has and the open folders of the drawing lack, but for the paths in `skipped`. */
function completeLayout(layout, tree, syntax, skipped = new Set()) {
    const editor = syntax.edit(layout);
    const changes = [];
    const nodes = new Map([[tree.entry.path, tree]]);
    visitNodes(tree, (node) => nodes.set(node.entry.path, node));
    // A compound path speaks for the folders on its way.
    const drawnPaths = new Set(layout.all.flatMap(({ path }) => foldersUpFrom(composed(path))));
    /** `from` is the folder that the names of these lines start from. */
    function fill(folder, lines, parent, from = folder) {
        const isCovered = coverage(lines);
        for (const { entry } of nodes.get(folder)?.children ?? []) {
            if (drawnPaths.has(composed(entry.path)) ||
                isCovered(entry.name) ||
                skipped.has(shownPath(entry)))
                continue;
            editor.add(entry, parent, from);
            drawnPaths.add(composed(entry.path));
            changes.push({ kind: 'added', path: shownPath(entry) });
        }
    }
    const { top, outline } = layout;
    if (outline.isFlat) {
        // A folder is open here if some line names an entry of it.
        for (const [folder, lines] of groupBy(top.filter(({ isLabel }) => !isLabel), ({ path }) => parentOf(path)))
            if (lines.some(({ entry }) => entry))
                fill(folder, lines, undefined, layout.root.path);
        return { lines: editor.finish(), changes, dropped: [] };
    }
    // Roots that stand by themselves make no claim about what lies beside them.
    const standAlone = top.every(({ raw }) => raw.line.connector === '') && (outline.connected || top.length === 1);
    if (!standAlone && !top.some(({ isLabel, children }) => isLabel && children.length > 0))
        fill(layout.root.path, top);
    for (const item of layout.all) {
        const { entry, children } = item;
        if (entry?.kind === 'folder' && children.length > 0 && !children[0]?.isLabel)
            fill(entry.path, children, item);
    }
    return { lines: editor.finish(), changes, dropped: [] };
}
/** What `--complete` draws from. A dotfolder that the author drew open is shown like any other. */
function treeToComplete({ all }, selection) {
    const drawn = new Set(all.flatMap(({ path }) => foldersUpFrom(path)));
    return selectTree({
        ...selection,
        options: { ...selection.options, condense: false },
        judge: (entry) => selection.judge(entry) ?? (drawn.has(entry.path) ? 'show' : undefined),
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/past.js






/** A line has many readings, and asking about one may cost a request. */
const past_MOST_READINGS = 3;
/** Makes a function that asks history about an item, read as standing in `folder`. */
function pastFinder(history, source) {
    const filesIn = memoize((folder) => entriesIn(source, folder).filter(({ kind }) => kind !== 'folder'));
    const extensionsIn = memoize((folder) => [...groupBy(filesIn(folder), ({ name }) => name.slice(stemOf(name).length))]
        .sort((a, b) => b[1].length - a[1].length)
        .flatMap(([extension]) => extension || [])
        .slice(0, past_MOST_READINGS));
    /** An author may have corrected the name of a folder, and not those in it. */
    const formerName = memoize((folder) => {
        const [file] = folder === '' ? [] : filesIn(folder);
        const origin = file && originOf(history, file.path);
        const former = origin === undefined ? folder : parentOf(origin);
        return findEntry(source, former) ? undefined : former;
    });
    function firstKnown(readings, effort, pathOf = ({ from }) => from) {
        for (const reading of readings) {
            const traced = findEntry(source, pathOf(reading))
                ? undefined
                : trace(history, source, pathOf(reading), effort);
            if (traced)
                return { ...traced, ...reading };
        }
        return undefined;
    }
    return (item, folder, effort) => {
        const isWhole = folder === item.folder || !isInside(item.folder, item.path);
        const likeliest = {
            from: isWhole ? item.path : childPath(folder, pathBelow(item.folder, item.path)),
            end: item.end,
        };
        const text = item.raw.name ? '' : item.raw.line.body.slice(item.start);
        const readings = possibleNameEnds(text).map((length) => ({
            from: childPath(folder, likeliestPath(text.slice(0, length))),
            end: item.start + length,
        }));
        const others = readings.filter(({ from }, at) => from !== likeliest.from && (hasExtension(from) || at === readings.length - 1));
        const isStem = !hasExtension(likeliest.from) && !claimedPath(item).endsWith('/');
        const home = parentOf(likeliest.from);
        const stems = (isStem ? extensionsIn(home) : []).map((extension) => ({
            ...likeliest,
            from: likeliest.from + extension,
            byStem: true,
        }));
        const known = firstKnown([...readings, likeliest], 'quick') ??
            firstKnown([likeliest, ...others.slice(-past_MOST_READINGS), ...stems], effort);
        const former = known || effort === 'quick' ? undefined : formerName(home);
        if (former === undefined)
            return known;
        const earlier = firstKnown([likeliest], effort, ({ from }) => childPath(former, baseName(from)));
        return earlier?.entry && earlier;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/successor.js










/** Among more candidates than this none is plain, and history is not asked about each. */
const MOST_CANDIDATES = 8;
/** Comparing each lost name with each name of a larger folder would stall a run. */
const MOST_COMPARED = 1000;
/** Makes a function that lists what may have succeeded a lost entry. Only a list of one is an answer. */
function successorFinder(search, reader) {
    const { source, history, isFree, isPartial } = search;
    const byName = lazy(() => groupBy(search.candidates(), ({ name }) => composed(name)));
    const freeNames = lazy(() => new Set((search.likelyFree ?? search.candidates)()
        .filter(isFree)
        .map(({ name }) => composed(name))));
    const freeIn = memoize((folder) => {
        const all = entriesIn(source, folder)
            .filter(isFree)
            .map((entry) => ({ entry, ...spellingOf(entry.name, entry.kind === 'folder') }));
        return { all, byLetters: groupBy(all, ({ letters }) => letters) };
    });
    const eventsByFolder = memoize((commit) => groupBy(commit.events.filter(({ from, to }) => !from || !to), ({ from, to }) => parentOf(from ?? to ?? '')));
    function wasFolder({ item, path, commit }) {
        return commit
            ? movesOf(commit, path)[0]?.[0] !== path
            : endsInSlash(item) || !hasExtension(path);
    }
    /** The entry lived beside the lost one, under this path or another. */
    function isSomethingElse(entry, { path, folder, commit }) {
        const parent = commit?.parent;
        if (parent === undefined)
            return false;
        const origin = () => entry.kind === 'folder'
            ? undefined
            : (originIn(commit, entry.path) ?? originOf(history, entry.path));
        const wasThere = (at) => at !== undefined && at !== path && history.held(parent, at);
        const isBeside = parentOf(entry.path) === folder;
        return (wasThere(entry.path) ||
            (isBeside && wasThere(childPath(parentOf(path), entry.name))) ||
            wasThere(origin()));
    }
    /** Without history, `build/` beside `build.sh` and `config.json` beside `config/` are two things. */
    function mayChangeKind(entry, lost) {
        const { item, path, commit } = lost;
        if (commit || wasFolder(lost) === (entry.kind === 'folder'))
            return true;
        if (entry.kind !== 'folder')
            return !isCommonplace(entry.name) && !claimedPath(item).endsWith('/');
        return entriesIn(source, entry.path).some(({ name }) => name.endsWith(path.slice(withoutExtension(path).length)));
    }
    function withNearName(lost) {
        const { all, byLetters } = freeIn(lost.folder);
        const name = baseName(lost.path);
        const spelling = spellingOf(name, wasFolder(lost));
        // Words that history does not know as a name may be a person's, and none of them may be dropped.
        const isStrict = all.length > MOST_COMPARED || (!lost.commit && /\s/.test(name));
        const compared = isStrict ? (byLetters.get(spelling.letters) ?? []) : all;
        const near = compared
            .filter((other) => isNear(spelling, other))
            .map(({ entry }) => entry)
            .filter((entry) => mayChangeKind(entry, lost));
        const recased = near.filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
        return recased.length > 0 ? recased : near;
    }
    function holdingItsChildren({ item, folder }) {
        const named = item.children.filter((child) => isPlainName(writtenName(child), textAfterName(child)));
        const folders = named.length > 0 ? freeIn(folder).all.map(({ entry }) => entry) : [];
        return folders.filter(({ kind, path }) => kind === 'folder' && named.every(({ raw }) => reader.read(raw, path).entry));
    }
    function inItsPlace(lost) {
        const { path, commit } = lost;
        const events = commit && !wasFolder(lost) ? (eventsByFolder(commit).get(parentOf(path)) ?? []) : [];
        // Files of one stem, such as a script and its source map, leave as one.
        const stemIn = (at) => /^\.?[^.]*/.exec(baseName(at))?.[0] ?? '';
        const isAlone = events.length <= MOST_CANDIDATES &&
            events.every(({ from = path }) => stemIn(from) === stemIn(path));
        const added = isAlone ? only(events.filter(({ to }) => to))?.to : undefined;
        const entry = added === undefined ? undefined : findEntry(source, baseName(added), lost.folder);
        return entry && isSameKind(path, entry.name) ? [entry] : [];
    }
    /** A name alone is enough unless it is commonplace, or the contents are known and share nothing. */
    function hasItsContents(entry, lost) {
        const { item, path, commit } = lost;
        const isTelling = !isCommonplace(entry.name) || (!isPartial && !commit);
        if (entry.kind === 'folder') {
            const held = [
                ...(commit ? movesOf(commit, path).map(([from]) => pathBelow(path, from)) : []),
                ...item.children.map((child) => pathBelow(item.path, child.path)),
            ];
            if (held.length > 0)
                return held.some((below) => findEntry(source, below, entry.path));
            // A folder in another branch, which a partial layout need not show, may be any other.
            const [was, is] = [parentOf(path), parentOf(entry.path)];
            return isTelling && (!isPartial || was === is || isInside(was, is) || isInside(is, was));
        }
        if (commit?.parent === undefined)
            return isTelling;
        if (isTelling && commit.events.some(({ to }) => to === entry.path))
            return true;
        const now = unlessRefused(() => source.read(entry, limits.configBytes));
        return isAlike(history.read(commit.parent, path), now, 0.25);
    }
    function namesakes(lost) {
        const { item, path, commit } = lost;
        // What is drawn under a name that is gone may have stood beside it all the time.
        const outer = item.parent && !item.parent.entry && !commit
            ? reader.read(item.raw, item.parent.folder).entry
            : undefined;
        if (outer)
            return [outer];
        if (!freeNames().has(composed(baseName(path))))
            return [];
        const isFolder = commit ? wasFolder(lost) : claimedPath(item).endsWith('/');
        const named = (byName().get(composed(baseName(path))) ?? []).filter((entry) => entry.kind === 'folder' ? !commit || isFolder : !isFolder);
        if (named.length > MOST_CANDIDATES)
            return [];
        const rivals = named.filter((entry) => isFree(entry) && !isSomethingElse(entry, lost));
        const alike = rivals.filter((entry) => hasItsContents(entry, lost));
        return alike.length === 0 || isCommonplace(baseName(path)) ? alike : rivals;
    }
    /** `chart.ts` that came long after `cart.ts` went, and shares nothing with it, may be any new file. */
    function isOnlyNear(entry, lost) {
        const { path, commit } = lost;
        const isRespelled = spellingOf(baseName(path), wasFolder(lost)).letters ===
            spellingOf(entry.name, entry.kind === 'folder').letters;
        const cameAlong = commit?.events.some(({ to = '' }) => to === entry.path || isInside(entry.path, to));
        return !isRespelled && !cameAlong && !hasItsContents(entry, lost);
    }
    return (lost) => {
        for (const rule of [withNearName, holdingItsChildren, namesakes, inItsPlace]) {
            const free = rule(lost).filter(isFree);
            const found = free.length > MOST_CANDIDATES
                ? free
                : free.filter((entry) => !isSomethingElse(entry, lost));
            if (found.length > 0)
                return {
                    candidates: found,
                    isDoubtful: rule === withNearName &&
                        found.length === 1 &&
                        found.every((entry) => isOnlyNear(entry, lost)),
                };
        }
        return { candidates: [], isDoubtful: false };
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/follow.js











function evidenceOf(reason, commit, candidates = []) {
    const isProven = commit && candidates.length === 0 && (reason === 'renamed' || !commit.isIncomplete);
    return {
        certainty: isProven ? 'proven' : 'guess',
        reason,
        ...(commit?.id && { commit: commit.id }),
        ...(candidates.length > 0 && { candidates: candidates.slice(0, 10).map(shownPath) }),
    };
}
/** Works out, with its evidence, where each of the `missing` items went. */
function followMissing(layout, missing, context) {
    const { source, history, effortFor = () => 'full' } = context;
    const { root } = layout;
    const reader = new NameReader(source, root);
    const fates = { destinations: new Map(), evidence: new Map() };
    const { destinations, evidence } = fates;
    // A link can lead anywhere in the repository.
    const isLinkedOut = layout.all.some(({ raw, isLabel }) => !isLabel && !isInside(root.path, raw.name?.target ?? `${root.path}/_`));
    const bounds = isLinkedOut ? '' : root.path;
    const taken = new Set(layout.all.flatMap(({ entry }) => entry?.path ?? []));
    const isFree = (entry) => entry !== undefined &&
        !taken.has(entry.path) &&
        !context.hasLine?.(entry) &&
        isInside(bounds, entry.path);
    const findPast = pastFinder(history, source);
    const findSuccessors = successorFinder({ ...context, isFree }, reader);
    const pastOf = memoize((item) => {
        const former = item.parent && destinations.get(item.parent)?.from;
        return findPast(item, former ?? item.folder, effortFor(item));
    });
    function settle(item, destination, why) {
        const { entry: folder, from } = destination;
        destinations.set(item, destination);
        evidence.set(item, why);
        taken.add(folder.path);
        for (const child of folder.kind === 'folder' ? item.children : []) {
            const { entry: read, end } = reader.read(child.raw, folder.path);
            const entry = read ?? findEntry(source, pathBelow(item.path, child.path), folder.path);
            if (isFree(entry) && !destinations.has(child))
                settle(child, {
                    entry,
                    from: childPath(from, pathBelow(folder.path, entry.path)),
                    end,
                    isCarried: read !== undefined,
                }, why);
        }
    }
    /** Git sees a file that became a folder as renamed to the main file in it. */
    function folderOf({ entry, from, commit }) {
        const folder = entry && findEntry(source, withoutExtension(from));
        const isGrown = isFree(folder) && hasExtension(from) && parentOf(entry?.path ?? '') === folder.path;
        return isGrown && isNewFolder(history, source, commit, folder.path) ? folder : undefined;
    }
    function byHistory(item) {
        const past = pastOf(item);
        const entry = past && (folderOf(past) ?? past.entry);
        // After a merge, a file can have its old line and its new one.
        const isSameFile = entry && entry.kind !== 'folder' && !past.byStem && isInside(bounds, entry.path);
        if (past && entry && (isSameFile || isFree(entry)))
            settle(item, { ...past, entry }, evidenceOf('renamed', past.commit));
    }
    /** A folder that was emptied over several commits went where its files did. */
    function byChildren(item) {
        const past = pastOf(item);
        const moves = item.children.map((child) => [
            child.path,
            destinations.get(child)?.entry.path,
        ]);
        const path = past && folderDestination(item.path, moves);
        const entry = path === undefined ? undefined : findEntry(source, path);
        const moved = item.children.find((child) => isInside(path ?? '', destinations.get(child)?.entry.path ?? ''));
        const commit = moved && history.departure(moved.path, effortFor(item));
        if (past && commit && isFree(entry) && isNewFolder(history, source, commit, entry.path))
            settle(item, { ...past, entry }, evidenceOf('renamed', commit));
    }
    const missingByName = groupBy(missing, ({ path }) => composed(baseName(path)));
    function bySuccessor(item) {
        const home = item.parent && destinations.get(item.parent)?.entry;
        const moved = home?.kind === 'folder' ? home.path : undefined;
        const past = pastOf(item) ?? (moved === undefined ? undefined : findPast(item, moved, effortFor(item)));
        const { from = item.path, end = item.end, commit } = past ?? {};
        if (past?.entry) {
            if (isFree(past.entry))
                settle(item, { ...past, entry: past.entry }, evidenceOf('renamed', commit));
            else
                evidence.set(item, evidenceOf('renamed', commit));
            return;
        }
        const path = past?.path ?? item.path;
        const isInParent = moved !== undefined && parentOf(path) === item.parent?.path;
        const lost = { item, path, commit, folder: isInParent ? moved : parentOf(path) };
        const { candidates, isDoubtful } = findSuccessors(lost);
        const entry = only(candidates);
        // Two lines of one name cannot both have gone to one file elsewhere.
        const isContested = entry &&
            parentOf(entry.path) !== lost.folder &&
            missingByName
                .get(composed(entry.name))
                ?.some((other) => other !== item && !destinations.has(other));
        if (entry && !isContested)
            settle(item, { entry, from, end, byStem: past?.byStem }, { ...evidenceOf('successor', commit), ...(isDoubtful && { certainty: 'guess' }) });
        else
            evidence.set(item, evidenceOf(commit ? 'deleted' : 'unknown', commit, candidates));
    }
    history.expect(missing.filter((item) => effortFor(item) === 'full').map(({ path }) => path));
    // History goes first for all of them, so that no guess takes what git knows to be another's.
    for (const step of [byHistory, byChildren, bySuccessor])
        for (const item of missing)
            if (!destinations.has(item))
                step(item);
    return fates;
}
/** The path that an item had, as messages give it. */
function formerPath(item, { entry, from }) {
    const hasChangedKind = hasExtension(from) !== hasExtension(entry.path) &&
        stemOf(baseName(from)) === stemOf(entry.name);
    const wasFolder = hasChangedKind
        ? !hasExtension(from) && claimedPath(item).endsWith('/')
        : entry.kind === 'folder';
    return wasFolder ? `${from}/` : from;
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/certainty.js



// A line that names nothing is stale only if it is surely meant as a name. The text alone decides.
const NOT_IN_GIT = /\b(?:not (?:committed|tracked|checked in|in git)|git-?ignored|untracked)\b\W*$/i;
/** Makes a function that says why a line may not be a name; nothing if it surely is one. */
function doubtFinder({ outline, all, top }) {
    const found = all.filter(({ entry, isLabel }) => entry && !isLabel);
    const listsFilesBare = found.some(({ raw: { line } }) => line.connector === '' && /\S/.test(line.guide));
    const hasColonNotes = found.some((item) => textAfterName(item).startsWith(':'));
    const hasBareNotes = found.some(hasBareNote);
    const unmarked = new Set(found.filter((item) => !looksLikePath(writtenName(item))).map(lookOf));
    const isAmongProse = memoize((siblings) => !siblings.some(({ entry }) => entry) &&
        siblings.some((item) => /\p{L} \p{L}/u.test(writtenName(item)) && !looksLikePath(writtenName(item))));
    /** Words can look like a name. They are none unless the true lines around them look the same. */
    function readsAsWords(item) {
        const written = writtenName(item);
        const isPath = looksLikePath(written);
        if (textAfterName(item).startsWith(':') && !isPath && !hasColonNotes)
            return true;
        const isWord = !isPath && !/^\P{Lu}.*\//u.test(written) && !/^`.*\//.test(item.raw.line.body);
        if (outline.isMarkup && ((isWord && !unmarked.has(lookOf(item))) || /^v?[\d.]+$/.test(written)))
            return true;
        if (written.split('[').length !== written.split(']').length)
            return true;
        const isProduct = /^[A-Z][\w-]*\.js$/.test(written);
        if (isProduct && hasBareNote(item) && !hasBareNotes)
            return true;
        return ((isProduct || hasBareNote(item) || !isPath) &&
            !item.children.length &&
            isAmongProse(item.parent?.children ?? top));
    }
    function standsAsEntry(item) {
        const { line, children } = item.raw;
        const isPath = looksLikePath(writtenName(item));
        if (line.connector !== '')
            return true;
        if (textAfterName(item).startsWith(':') && !isPath)
            return false;
        const isInLine = listsFilesBare || line.guide === outline.top[0]?.line.guide;
        return children.length > 0 || !outline.connected || (isInLine && isPath);
    }
    return (item) => {
        const [written, rest] = [writtenName(item), textAfterName(item)];
        if (item.raw.name?.target !== undefined)
            return namesMore(written, rest) ? 'it names several files' : undefined;
        if (placeholderWildcard(splitName(written).path) !== undefined)
            return 'it is a placeholder or a glob';
        if (NOT_IN_GIT.test(rest))
            return 'its note says that git does not hold it';
        // Two drawings side by side share their lines.
        if (namesMore(written, rest) || /[├└]─|\|--/.test(rest))
            return 'it names several files';
        return isPlainName(written, rest) && standsAsEntry(item) && !readsAsWords(item)
            ? undefined
            : 'it reads as words, not as a name';
    };
}
/** The markup around a name, and whether it starts with a capital. */
function lookOf(item) {
    return `${/^[*`[<]*/.exec(item.raw.line.body.slice(item.start))?.[0] ?? ''}${/^\p{Lu}/u.test(writtenName(item)) ? 'A' : 'a'}`;
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/judge.js







/** A name that only a wildcard would match. */
const ANY_NAME = '\u0001';
/** Whether `test` covers a path, a folder between it and the root, or all that could be in it. */
function isCovered(root, path, test) {
    const covers = (at, kind) => test({ name: baseName(at), path: at, kind });
    const above = foldersUpFrom(parentOf(path)).filter((folder) => isInside(root.path, folder));
    // `logs/*` leaves git nothing to track, so the folder itself cannot exist either.
    return (covers(path, 'file') ||
        [path, ...above].some((folder) => covers(folder, 'folder')) ||
        covers(childPath(path, ANY_NAME), 'file'));
}
function judgeLayout(layout, source, { isGitignored, isKept }) {
    const { root } = layout;
    const doubtAbout = doubtFinder(layout);
    const reader = new NameReader(source, root);
    const verdicts = { found: [], missing: [], unchecked: [] };
    // `gradlew` is not short for a `gradlew.bat` that has its own line.
    const drawnPaths = new Set(layout.all.map(({ entry }) => entry?.path));
    const stemsIn = memoize((folder) => {
        return new Set(entriesIn(source, folder)
            .filter(({ path }) => !drawnPaths.has(path))
            .flatMap(({ name }) => [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(0, index).toLowerCase())));
    });
    const stepOf = (child, parent) => (child.raw.line.connector === '') === (parent.raw.line.connector === '')
        ? child.raw.column - parent.raw.column
        : undefined;
    const usualStep = commonest(layout.all.flatMap((parent) => parent.children.flatMap((child) => stepOf(child, parent) ?? [])));
    function excuseFor({ path }) {
        if (isCovered(root, path, isKept))
            return '--keep spares it';
        return path.split('/').includes('.git') || isCovered(root, path, isGitignored)
            ? 'git ignores it'
            : undefined;
    }
    /** A line that is out of step with the others may mean a folder nearby. */
    function isFoundNearby(item, parent, previous) {
        const step = parent && stepOf(item, parent);
        const isRagged = (step !== undefined && (step !== usualStep || step === 1)) ||
            (previous !== undefined && previous.raw.column !== item.raw.column);
        const nearby = [parent?.folder, previous?.entry?.path];
        return (isRagged &&
            nearby.some((folder) => folder !== undefined && reader.read(item.raw, folder).entry));
    }
    function isShortForFile(item) {
        const { path, children } = item;
        // `src.db` is how code imports `src/db.py`.
        const imported = childPath(parentOf(path), baseName(path).replace(/(?<=\w)\./g, '/'));
        const isModule = imported !== path &&
            entriesIn(source, parentOf(imported)).some(({ name }) => stemOf(name) === baseName(imported));
        if (isModule && layout.outline.isMarkup)
            return true;
        return (!endsInSlash(item) &&
            stemsIn(parentOf(path)).has(baseName(path).toLowerCase()) &&
            (children.length === 0 || !hasExtension(path)));
    }
    /** Below a file, a symlink or a submodule, the repository cannot say what exists. */
    function isOutOfSight({ path }) {
        return foldersUpFrom(parentOf(path))
            .map((folder) => findEntry(source, folder))
            .some((above) => above && (above.kind !== 'folder' || above.submodule));
    }
    /** Why the absence of an item's entry proves nothing. */
    function reasonToLeave(item, previous) {
        if (isOutOfSight(item))
            return 'it stands under a file, a link or a submodule';
        if (item.children.length > 0 && item.children.every(excuseFor))
            return 'all that it holds need not exist';
        return isFoundNearby(item, item.parent, previous) ? 'its indentation is unclear' : undefined;
    }
    function leave(item, reason) {
        if (!isEllipsis(item.raw.line.body))
            verdicts.unchecked.push({ item, reason });
        for (const child of item.children)
            leave(child, 'it stands under a line that was not checked');
    }
    function visit(siblings) {
        siblings.forEach((item, at) => {
            const { entry, path, children, isLabel, isHeading } = item;
            const doubt = entry || isHeading ? undefined : (doubtAbout(item) ?? excuseFor(item));
            const isFound = entry !== undefined || (!isHeading && doubt === undefined && isShortForFile(item));
            const reason = isFound || isHeading ? undefined : (doubt ?? reasonToLeave(item, siblings[at - 1]));
            if (reason !== undefined) {
                leave(item, reason);
                return;
            }
            if (!isLabel && !isHeading)
                verdicts[isFound ? 'found' : 'missing'].push(item);
            const isFolder = isFound
                ? entry?.kind === 'folder' && !entry.submodule
                : !hasExtension(path) || endsInSlash(item);
            // What a file holds is not in git, but the files drawn under one that is gone may be.
            const isEntry = (child) => isFolder ||
                isHeading === true ||
                (!isFound && !layout.outline.isMarkup && looksLikePath(writtenName(child)));
            for (const child of children)
                if (!isEntry(child))
                    leave(child, 'it stands under a file, a link or a submodule');
            visit(children.filter(isEntry));
        });
    }
    visit(layout.top);
    return verdicts;
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/keep.js





/** The `--keep` pattern for just this path. */
function keepPattern(root, path) {
    return `/${pathBelow(root.path, path).replace(/[*?[\\]/g, '\\$&')}`;
}
function keepTest(root, patterns) {
    // In a marker's PATH, `/` is the repository's root, so people write that here too.
    const whole = `/${root.path}/`;
    const fromRoot = patterns.flatMap((pattern) => pattern.startsWith(whole) ? pattern.slice(whole.length - 1) : []);
    const test = patternTest(root.path, [...patterns, ...fromRoot].map(refuseCostlyPattern));
    return (entry) => test(entry) === 'hide';
}
/** The path that an item has once its folder is followed. */
function pathAfter({ parent, path }, { destinations }) {
    const home = parent && destinations.get(parent)?.entry;
    return home?.kind === 'folder' && parent && isInside(parent.path, path)
        ? childPath(home.path, pathBelow(parent.path, path))
        : path;
}
/** What a pattern is once the folder that it starts with is followed. */
function patternAfter(pattern, root, { destinations }) {
    const moved = [...destinations].findLast(([{ path }, { entry }]) => entry.kind === 'folder' && pattern.startsWith(`${keepPattern(root, path)}/`));
    return moved
        ? keepPattern(root, moved[1].entry.path) +
            pattern.slice(keepPattern(root, moved[0].path).length)
        : pattern;
}
/** The verdicts, with nothing left to remove that is excused at its new path, or kept under a folder that goes. */
function sparing({ root }, verdicts, fates, { isKept, isGitignored }) {
    const isGone = new Set(verdicts.missing.filter((item) => !fates.destinations.has(item)));
    for (const { item } of verdicts.unchecked) {
        const { parent, path, end } = item;
        if (!parent || !isGone.has(parent) || !isCovered(root, path, isKept))
            continue;
        const entry = {
            name: baseName(path),
            path,
            kind: claimedPath(item).endsWith('/') ? 'folder' : 'file',
        };
        fates.destinations.set(item, { entry, from: path, end });
    }
    const isExcused = (item) => isGone.has(item) &&
        [isKept, isGitignored].some((test) => isCovered(root, pathAfter(item, fates), test));
    const spared = new Set();
    for (const item of verdicts.missing)
        if (isExcused(item) || (isGone.has(item) && spared.has(item.parent)))
            spared.add(item);
    return { ...verdicts, missing: verdicts.missing.filter((item) => !spared.has(item)) };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/mend.js




/** Everything of a person's that goes when these lines go. */
function mend_wordsOf(item, comments, isKnown) {
    const name = isKnown || !/[\p{L}\p{N}]/u.test(writtenName(item)) ? [] : [writtenName(item)];
    return [
        ...comments,
        [...name, ...noteText(item).slice(0, 1)].join(' '),
        ...noteText(item).slice(1),
    ]
        .join('\n')
        .trim();
}
function entryOf(item, { destinations }) {
    return destinations.get(item)?.entry ?? item.entry;
}
/** The line of each folder that is drawn, by its path now. An open one goes before a closed one. */
function homesOf(mending) {
    const homes = new Map([[mending.layout.root.path, undefined]]);
    for (const item of mending.layout.all) {
        const entry = entryOf(item, mending);
        if (entry?.kind === 'folder' && (item.children.length > 0 || !homes.has(entry.path)))
            homes.set(entry.path, item);
    }
    return homes;
}
/** The folder that a line stands in now; nothing if that is gone. */
function folderAround({ parent }, mending) {
    if (!parent)
        return mending.layout.root.path;
    return parent.isHeading ? parent.folder : entryOf(parent, mending)?.path;
}
/** Gives each followed entry its new name, and returns those that must also change places. */
function renameEntries(mending) {
    const { layout, editor, destinations, evidence, revision } = mending;
    const homes = homesOf(mending);
    const linesByPath = new Map(layout.all.map((item) => [item.entry?.path, item]));
    return layout.all.flatMap((item) => {
        const destination = destinations.get(item);
        if (!destination || destination.isCarried)
            return [];
        const { entry } = destination;
        if (entry.path !== item.path)
            revision.changes.push({
                kind: 'moved',
                path: formerPath(item, destination),
                to: shownPath(entry),
                index: item.raw.line.index,
                evidence: evidence.get(item),
            });
        const twin = linesByPath.get(entry.path);
        if (twin && twin !== item && item.children.length === 0) {
            editor.joinNotes(twin, item);
            editor.remove(item);
            return [];
        }
        const around = folderAround(item, mending);
        // A line such as `src/a.ts` stays where it is for as long as its file stays in `src`.
        const stays = around === item.folder && parentOf(entry.path) === parentOf(item.path);
        const nearestDrawn = foldersUpFrom(parentOf(entry.path)).find((path) => homes.has(path));
        const folder = stays || layout.outline.isFlat ? item.folder : (nearestDrawn ?? layout.root.path);
        editor.rename(item, destination, folder);
        return around === folder ? [] : { item, home: homes.get(folder) };
    });
}
/** Takes out each entry that went nowhere, and quotes the words that go with it. */
function removeEntries({ layout, editor, missing, destinations, evidence, revision, }) {
    const gone = new Set();
    /** `around` is the path of the removed item that this one stands under. */
    const drop = (item, around) => {
        const isInside = around !== undefined;
        gone.add(item);
        const path = (!missing.has(item) && around) || claimedPath(item);
        const note = mend_wordsOf(item, isInside ? editor.commentsAbove(item) : [], missing.has(item));
        if (note !== '')
            revision.dropped.push({ path, note });
        if (missing.has(item))
            revision.changes.push({
                kind: 'removed',
                path,
                index: item.raw.line.index,
                evidence: evidence.get(item),
            });
        for (const child of item.children)
            if (!destinations.has(child))
                drop(child, path);
    };
    for (const item of layout.all) {
        if (!missing.has(item) || destinations.has(item) || gone.has(item))
            continue;
        drop(item);
        editor.remove(item);
    }
}
/** Renames, moves or removes each missing entry, and touches nothing else. */
function mendLayout(layout, verdicts, { destinations, evidence }, syntax) {
    const editor = syntax.edit(layout, destinations);
    const revision = { changes: [], dropped: [] };
    const mending = {
        layout,
        editor,
        missing: new Set(verdicts.missing),
        destinations,
        evidence,
        revision,
    };
    const moves = renameEntries(mending);
    // What moves is lifted out first, so that it does not go with a folder that is removed.
    for (const { item } of moves)
        editor.remove(item);
    removeEntries(mending);
    for (const { item, home } of moves)
        editor.insert(item, home);
    revision.changes.sort((a, b) => (a.index ?? 0) - (b.index ?? 0));
    return { ...revision, lines: editor.finish() };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/merge.js


/** A line that names no entry is known by its words and its place. */
function keyOf(item) {
    return item.entry
        ? item.path
        : `${item.parent ? keyOf(item.parent) : ''}\0${item.raw.line.body.trim()}`;
}
function byKey({ all }) {
    return new Map(all.map((item) => [keyOf(item), item]));
}
/**
 * Both sides of a conflict as one layout. With their `base`, a note or a line that one side changed
 * takes that change. Otherwise the result has every entry of either, and every note.
 */
function mergeLayouts(sides, base, syntax, read) {
    const [ours, theirs] = sides.map(byKey);
    const before = base && byKey(base);
    const warnings = new Set();
    const agreed = sides.map((layout, side) => {
        const editor = syntax.edit(layout);
        const others = side === 0 ? theirs : ours;
        const isDeleted = (item) => {
            const old = !item.isLabel && !others.has(keyOf(item)) && before?.get(keyOf(item));
            return Boolean(old && noteWords(old) === noteWords(item) && item.children.every(isDeleted));
        };
        for (const [path, item] of side === 0 ? ours : theirs) {
            const [other, old] = [others.get(path), before?.get(path)];
            if (isDeleted(item))
                editor.remove(item);
            if (!other)
                continue;
            const winner = changedSide(noteWords(item), noteWords(other), old && noteWords(old));
            const isContained = [item, other].some((one) => noteWords(one) === '');
            if (winner === 1)
                editor.setNote(item, other);
            else if (winner === undefined &&
                !(old && editor.mergeNote?.(item, other, old)) &&
                !isContained)
                warnings.add(joinWarning(claimedPath(item)));
        }
        return read(editor.finish());
    });
    // Only a side that has a root line can take in both.
    const [first, second] = (agreed.map(labelLineOf).findIndex(Boolean) === 1 ? agreed.reverse() : agreed);
    const editor = syntax.edit(first);
    return {
        dropped: editor.merge(second),
        lines: editor.finish(),
        changes: [],
        warnings: [...warnings],
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/wrong-root.js




// A layout that is read against the wrong folder must not be mended into nothing.
function isOverHalf(part, whole) {
    return part.length * 2 > whole.length;
}
/** What history shows to have been where it is drawn speaks for the root, however much of it is gone. */
function refuseWrongRoot({ root }, { found, missing }, { destinations, evidence }) {
    const all = [...found, ...missing];
    const wasHere = (item) => {
        const why = item && evidence.get(item);
        return (why !== undefined &&
            (why.certainty === 'proven' || why.commit !== undefined || wasHere(item?.parent)));
    };
    const unknown = missing.filter((item) => !wasHere(item));
    const gone = unknown.filter((item) => !destinations.has(item));
    // Under any wrong PATH, the names at the top turn up in some other folder.
    const notBeside = unknown.filter((item) => parentOf(destinations.get(item)?.entry.path ?? '\0/') !== parentOf(item.path));
    const isAtTop = ({ folder }) => folder === root.path;
    const isMostlyElsewhere = isOverHalf(missing, all) && isOverHalf(notBeside.filter(isAtTop), all.filter(isAtTop));
    if (!isOverHalf(gone, all) && !isMostlyElsewhere)
        return;
    const examples = missing.slice(0, 3).map((item) => quoted(claimedPath(item)));
    throw new UserError(`${missing.length} of the ${all.length} entries in this drawing are missing from ${quoted(root.path || '.')}, such as ${examples.join(', ')}. The marker's PATH is probably wrong: name the folder that the drawing shows. If they are really gone, delete their lines.`);
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/curate.js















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
/** The lines, with a root line that spells the old name of the root brought up to date. */
function relabelled(layout, formerRoot) {
    const lines = layout.outline.lines.map(({ text }) => text);
    const label = labelLineOf(layout);
    const old = label ? labelText(label) : '';
    if (!label || old === '' || !`/${formerRoot}`.endsWith(`/${old}`))
        return lines;
    const { path, name } = layout.root;
    const { index, text } = label.raw.line;
    return lines.with(index, text.replace(old, () => visible_visibleName(old.includes('/') ? path : name)));
}
/** The smallest edit that makes an author's layout true. In a merge conflict, there are two versions and maybe their base. */
function curate([ours = [], theirs, base], { selection, isGitignored, history, syntax, formerRoot, notesFor }) {
    const { source, root, options } = selection;
    let { keep } = options;
    const read = cachingLast((lines) => readLayout(syntax.read(lines), source, root));
    const excuses = () => ({ isGitignored, isKept: keepTest(root, keep) });
    const judge = cachingLast((layout) => judgeLayout(layout, source, excuses()));
    const candidates = lazy(() => entriesBelow(source, root.path, (entry) => isGitignored(entry) || isVendored(`${pathBelow(root.path, entry.path)}/`)));
    const warnings = [];
    function mend(lines, isRootProven = formerRoot !== undefined) {
        let revision = {
            lines: formerRoot === undefined ? lines : relabelled(read(lines), formerRoot),
            changes: [],
            dropped: [],
        };
        for (let round = 0; round < MOST_ROUNDS; round++) {
            const layout = read(revision.lines);
            const verdicts = judge(layout);
            if (verdicts.missing.length === 0)
                break;
            const fates = followMissing(layout, verdicts.missing, {
                source,
                history,
                candidates,
                isPartial: true,
            });
            const spared = sparing(layout, verdicts, fates, excuses());
            if (round === 0 && !isRootProven)
                refuseWrongRoot(layout, spared, fates);
            keep = keep.map((pattern) => patternAfter(pattern, root, fates));
            revision = combined([revision, mendLayout(layout, spared, fates, syntax)]);
        }
        return revision;
    }
    /** Each side is mended first, so that a file which one of them renamed has one line, with both notes. */
    function merge(other) {
        // One side that fits the root proves it, however much the other has lost.
        const fitting = unlessRefused(() => mend(ours));
        const right = mend(other, fitting !== undefined);
        const left = fitting ?? mend(ours, true);
        const merged = mergeLayouts([read(left.lines), read(right.lines)], base && read(mend(base, true).lines), syntax, read);
        append(warnings, merged.warnings);
        return combined([left, right, merged, mend(merged.lines, true)].map(withoutIndexes));
    }
    function complete({ lines }) {
        const tree = treeToComplete(read(lines), selection);
        return completeUntilStable(lines, (each, skipped) => completeLayout(read(each), tree, syntax, skipped));
    }
    function annotated({ lines, changes }) {
        const noteFor = notesFor(changes.flatMap(({ kind, path }) => (kind === 'added' ? path.replace(/\/$/, '') : [])));
        if (!noteFor)
            return lines;
        const editor = syntax.edit(read(lines));
        for (const item of read(lines).all) {
            const note = item.entry && !item.isLabel && noteText(item).length === 0 ? noteFor(item) : undefined;
            if (note !== undefined)
                editor.setNote(item, note);
        }
        return editor.finish();
    }
    const { unchecked } = judge(read(ours));
    const mended = theirs ? merge(theirs) : mend(ours);
    const revision = options.complete ? combined([mended, complete(mended)]) : mended;
    const lines = annotated(revision);
    const settled = revision.changes.length > 0 ? syntax.settle?.(read(ours), read(lines)) : undefined;
    return { ...revision, lines: settled ?? lines, unchecked, warnings, keep };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/placement.js



const byLowerCase = (a, b) => compareNames(a.name, b.name);
const byBytes = (a, b) => compareCodeUnits(a.name, b.name);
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
 * Says before which of a folder's lines a new one goes: in the author's order if there is one,
 * else at the end, though never after a closing `...`.
 */
function placementAmong(lines, describe) {
    const all = lines.map((line) => ({ line, ...describe(line) }));
    const named = all.filter(({ name }) => !isEllipsis(name));
    const order = ORDERS.find((compare) => named.every((one, at) => at === 0 || compare(named[at - 1], one) <= 0));
    const ellipsis = all.at(-1) === named.at(-1) ? undefined : lines.at(-1);
    const entries = named.filter(({ isLabel }) => !isLabel);
    if (!order)
        return () => ellipsis;
    return (line) => {
        const added = describe(line);
        return (entries[firstIndexWhere(0, entries.length, (at) => order(added, entries[at]) < 0)]
            ?.line ?? ellipsis);
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/spelling.js





// How an author writes names and notes, applied to new ones.
/** The name that replaces `written`, with what stood around the old one. `slash` ends a folder's. */
function respelled(written, item, { entry, byStem }, folder, slash) {
    const { before, path, after } = splitName(written);
    // A layout of whole paths repeats the folder before each name.
    const repeated = path.length > pathBelow(item.folder, item.path).length &&
        path.endsWith(item.path) &&
        item.folder !== '';
    const whole = repeated
        ? path.slice(0, -item.path.length) + entry.path
        : relativePath(folder, entry.path);
    const isFolder = entry.kind === 'folder';
    const name = byStem && !isFolder ? withoutExtension(whole) : whole;
    const usesBackslashes = (path + after).includes('\\') && !/\\\d{3}/.test(path);
    const wasFile = hasExtension(path) && !/[/\\]/.test(after) && !hasExtension(entry.name);
    return {
        before,
        path: visible_visibleName(usesBackslashes ? name.replaceAll('/', '\\') : name),
        after: isFolder ? (wasFile ? slash + after : after) : after.replace(/[/\\]/, ''),
    };
}
/** What most notes of a layout start with, space included, such as `  # `. */
function usualDelimiter(items) {
    const delimiter = /^\s*(?:(?:#|\/\/|<-+|-+>?|[:：;←→—–*])\s*)?(?=\S)/;
    return commonest(items.flatMap((item) => delimiter.exec(textAfterName(item))?.[0].replace(/^ {2,}/, '  ') ?? []));
}
/** Whether a note is the start of another, up to the end of a word. */
function isStartOf(whole, note) {
    return (note === '' ||
        (whole.startsWith(note) && /^(?:$|[\s,;]|\.(?:\s|$))/.test(whole.slice(note.length))));
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/count.js




/** Whether a line is a folder's; nothing if that cannot be told. */
function isFolder(item) {
    if (item.entry)
        return item.entry.kind === 'folder';
    return claimedPath(item).endsWith('/') || (hasExtension(item.path) ? false : undefined);
}
/** The lines of `after`, in which a `2 directories, 5 files` that was true of `before` is true again. */
function recounted(before, after) {
    const lines = after.outline.lines.map(({ text }) => text);
    const at = lines.findLastIndex((line) => REPORT_LINE.test(line));
    const [count, folders = '', files] = /(\d+) director\w+(?:, (\d+) files?)?/.exec(lines[at] ?? '') ?? [];
    const [old = [], now = []] = [before, after].map(({ all }) => all.filter(({ isLabel }) => !isLabel).map(isFolder));
    // From version 2 on, tree counts the root too.
    const root = Number(folders) + Number(files ?? 0) - old.length;
    const [sure, possible] = [
        old.filter(Boolean).length,
        old.filter((kind) => kind !== false).length,
    ];
    const wasTrue = (root === 0 || root === 1) &&
        sure <= Number(folders) - root &&
        Number(folders) - root <= possible;
    if (count === undefined || !wasTrue)
        return lines;
    const inside = files === undefined ? now.length : now.filter(Boolean).length;
    const rest = files === undefined ? '' : `, ${phrases_counted(now.length - inside, 'file')}`;
    return lines.with(at, (lines[at] ?? '').replace(count, phrases_counted(inside + root, 'directory', 'directories') + rest));
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/editable-lines.js






function newLine(head, isFolder) {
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
/** A drawing that can be edited entry by entry. Lines that no edit touches keep every byte. */
class EditableLines {
    conventions;
    top = newLine('', true);
    /** The lines after the last entry. */
    below;
    byItem = new Map();
    aligned;
    /** For each folder whose entries changed, the last one before that. */
    formerLast = new Map();
    constructor(layout, endOf = ({ end }) => end) {
        this.conventions = conventionsOf(layout);
        this.aligned = alignedNotes(layout.all.map((item) => ({ item, end: endOf(item) })));
        const texts = (lines) => lines.map(({ text }) => text);
        const { lines } = layout.outline;
        let next = 0;
        const add = (item, parent) => {
            const { line, continuation } = item.raw;
            const above = texts(lines.slice(next, line.index));
            next = (continuation.at(-1) ?? line).index + 1;
            const target = {
                item,
                parent,
                above,
                guide: line.margin + line.guide,
                connector: line.connector,
                head: line.body.slice(0, endOf(item)),
                tail: line.body.slice(endOf(item)),
                continuation: texts(lines.slice(line.index + 1, next)),
                children: [],
                isFolder: item.entry?.kind === 'folder',
            };
            this.byItem.set(item, target);
            parent.children.push(target);
            for (const child of item.children)
                add(child, target);
        };
        for (const item of layout.top)
            add(item, this.top);
        this.below = texts(lines.slice(next));
    }
    /** Without an item, the line above all others, which is not drawn. */
    lineOf(item) {
        return (item && this.byItem.get(item)) ?? this.top;
    }
    /** Changes the start of a line. An aligned note keeps its column for as long as the name fits. */
    rewrite(target, { guide = target.guide, connector = target.connector, head = target.head }) {
        const gap = /^\s*/.exec(target.tail)?.[0] ?? '';
        const column = displayWidth(target.guide + target.connector + target.head + gap);
        const width = displayWidth(guide + connector + head);
        if (target.item && this.aligned.has(target.item)) {
            target.tail = ' '.repeat(Math.max(column - width, 1)) + target.tail.trimStart();
        }
        const shift = target.tail.trim() === ''
            ? guide.length - target.guide.length
            : displayWidth(guide + connector + head + (/^\s*/.exec(target.tail)?.[0] ?? '')) - column;
        const moved = guide !== target.guide;
        target.continuation = target.continuation.map((text) => {
            const line = readLine(text, 0);
            if ((shift === 0 && !moved) || isSpacer(line))
                return text;
            const bars = moved ? guide + line.guide.slice(target.guide.length) : line.guide;
            return (`${bars.trimEnd()} `.padEnd(columnAt(line, 0) - line.connector.length + shift) +
                line.connector +
                line.body);
        });
        Object.assign(target, { guide, connector, head });
    }
    /** Replaces the note of a line. Where notes are aligned, it takes their column. */
    setNote(target, tail, further) {
        const width = displayWidth(target.guide + target.connector + target.head);
        const column = this.noteColumn();
        const isPadded = column !== undefined && /^ +\S/.test(tail);
        target.tail = isPadded ? ' '.repeat(Math.max(column - width, 1)) + tail.trimStart() : tail;
        const bars = this.guideBelow(target) +
            (target.children.length > 0 && target.connector !== '' ? this.conventions.bar : '');
        target.continuation = further.map((line) => `${bars.trimEnd()} `.padEnd(columnAt(line, 0) - line.connector.length) +
            line.connector +
            line.body);
    }
    noteColumn = lazy(() => commonest([...this.aligned].map((item) => columnAt(item.raw.line, item.end + textAfterName(item).search(/\S/)))));
    touch(parent) {
        if (this.formerLast.has(parent))
            return;
        const target = parent.children.findLast(({ connector }) => connector !== '');
        this.formerLast.set(parent, {
            target,
            connector: target?.connector ?? this.conventions.corner,
        });
    }
    /** Takes an entry out, with all below it. Comments above it stay where they are. */
    erase(target) {
        const { parent } = target;
        if (!parent)
            return;
        this.touch(parent);
        const trace = { ...target, erased: true, children: [] };
        parent.children[parent.children.indexOf(target)] = trace;
        Object.assign(target, { parent: undefined, above: [] });
    }
    /** Draws `target` and its children in `parent`, before `next` or else at the end. */
    insert(target, parent, next) {
        this.touch(parent);
        const siblings = parent.children;
        const model = siblings.findLast((sibling) => sibling.isFolder === target.isFolder) ?? siblings.at(-1);
        const like = model?.connector ?? this.conventions.tee;
        const connector = isCorner(like) ? this.conventions.tee.charAt(0) + like.slice(1) : like;
        this.rewrite(target, { guide: model?.guide ?? this.guideBelow(parent), connector });
        siblings.splice(next ? siblings.lastIndexOf(next) : siblings.length, 0, target);
        target.parent = parent;
        const children = target.children.filter(({ erased }) => !erased);
        target.children = [];
        this.formerLast.delete(target);
        for (const child of children) {
            this.insert(child, target);
            child.above = child.above.map((text) => (child.guide + (isSpacerText(text) ? this.conventions.bar : readLine(text, 0).body)).trimEnd());
        }
        if (connector !== '')
            this.setConnector(target, connector);
    }
    guideBelow({ guide, connector }) {
        const step = this.conventions.stepBelow(connector !== '');
        if (connector === '')
            return guide + step;
        return (guide + withBar(`${step}x`, 0, isCorner(connector) ? ' ' : this.conventions.bar).slice(0, -1));
    }
    /** Sets the first character of a connector, and the bar below it to match. */
    setConnector(target, like) {
        target.connector = like.charAt(0) + target.connector.slice(1);
        const at = target.guide.length;
        const bar = isCorner(like) ? ' ' : this.conventions.bar;
        const repair = (text) => withBar(text, at, bar);
        const repairBelow = (parent) => {
            parent.continuation = parent.continuation.map(repair);
            for (const child of parent.children) {
                child.above = child.above.map(repair);
                child.guide = repair(`${child.guide}x`).slice(0, -1);
                repairBelow(child);
            }
        };
        repairBelow(target);
    }
    repairConnectors() {
        const { tee } = this.conventions;
        for (const [parent, former] of this.formerLast) {
            const live = parent.children.filter(({ erased, connector }) => !erased && connector !== '');
            const last = live.at(-1);
            if (!last || last === former.target || !isCorner(former.connector) || isCorner(tee))
                continue;
            if (former.target && live.includes(former.target))
                this.setConnector(former.target, tee);
            this.setConnector(last, former.connector);
        }
    }
    finish() {
        this.repairConnectors();
        const lines = [];
        const write = ({ children }) => {
            const coming = children.filter(({ erased }) => !erased).reverse();
            for (const target of children) {
                if (target.erased) {
                    // A spacer goes with its entry only if it would dangle, or stand beside another.
                    const isNeeded = coming.at(-1)?.above.some(isSpacerText) === false;
                    append(lines, target.above.filter((text) => isNeeded || !isSpacerText(text)));
                    continue;
                }
                coming.pop();
                const { above, guide, connector, head, tail, continuation } = target;
                append(lines, [...above, guide + connector + head + tail, ...continuation]);
                write(target);
            }
        };
        write(this.top);
        return [...lines, ...this.below];
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/merge.js






// Joins what two lines for one entry say, so that no word of either is lost.
/** What these lines say, without their bars. A spacer says nothing. */
function merge_wordsIn(lines) {
    return new Set(lines.filter((text) => !isSpacerText(text)).map((text) => readLine(text, 0).body.trim()));
}
/** The lines that say something which is not `known`. */
function news(lines, known) {
    return lines.filter((text) => !isSpacerText(text) && !known.has(readLine(text, 0).body.trim()));
}
function union(ours, theirs) {
    return [...ours, ...news(theirs, merge_wordsIn(ours))];
}
/** Gives `line` the note of `other` too. */
function joinNotes(line, other) {
    const [ours, theirs] = [line.tail.trim(), other.tail.trim()];
    const [model] = [...line.continuation, ...other.continuation].filter((text) => !isSpacerText(text));
    if (isStartOf(theirs, ours) && ours !== theirs)
        line.tail = other.tail;
    else if (!isStartOf(ours, theirs)) {
        // A note of several lines stays whole, so the other starts below it.
        if (model === undefined)
            line.tail = `${line.tail.trimEnd()}  ${theirs}`;
        else
            line.continuation = [
                ...line.continuation,
                model.slice(0, -readLine(model, 0).body.length) + theirs,
            ];
    }
    line.continuation = union(line.continuation, other.continuation);
}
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
function merge_keyOf({ item, head, tail }) {
    if (namesOtherFiles(head, tail))
        return `\0${head}${tail}`;
    return item?.entry ? item.path : `\0${head}`;
}
class Merger {
    lines;
    dropped = [];
    constructor(lines) {
        this.lines = lines;
    }
    mergeLine(ours, theirs) {
        if (theirs.head.includes(ours.head))
            ours.head = theirs.head;
        else if (ours.item && !ours.head.includes(theirs.head))
            this.dropped.push({ path: claimedPath(ours.item), note: theirs.head });
        joinNotes(ours, theirs);
    }
    /** A comment that both sides have stays single, above the first entry of its group. */
    add(target, parent, next, known) {
        const isShared = news(target.above, known).length < merge_wordsIn(target.above).size;
        const opensGroup = next && isShared && news(target.above, merge_wordsIn(next.above)).length === 0;
        if (opensGroup)
            [target.above, next.above] = [next.above, []];
        else if (isShared)
            target.above = news(target.above, known);
        this.lines.insert(target, parent, next);
    }
    mergeChildren(ours, theirs) {
        const comments = merge_wordsIn(ours.children.flatMap(({ above }) => above));
        const unmatched = groupBy(ours.children.toReversed(), merge_keyOf);
        const onlyTheirs = [];
        for (const child of theirs.children) {
            const match = unmatched.get(merge_keyOf(child))?.pop();
            if (!match) {
                onlyTheirs.push(child);
                continue;
            }
            for (const target of onlyTheirs.splice(0))
                this.add(target, ours, match, comments);
            append(match.above, news(child.above, comments));
            this.mergeLine(match, child);
            this.mergeChildren(match, child);
        }
        const last = ours.children.at(-1);
        const ellipsis = last && isEllipsis(last.head) ? last : undefined;
        for (const target of onlyTheirs)
            this.add(target, ours, ellipsis, comments);
    }
}
/** Gives `lines`, which are those of `ours`, every entry and note of `theirs`. */
function mergeInto(lines, ours, theirs) {
    const other = new EditableLines(theirs);
    const merger = new Merger(lines);
    merger.mergeChildren(lines.lineOf(labelLineOf(theirs) ? undefined : labelLineOf(ours)), other.lineOf(undefined));
    lines.below = union(lines.below, other.below);
    return merger.dropped;
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/drawing/syntax.js












function siblingOf({ head, isFolder, item }) {
    return {
        name: splitName(head.slice(prefixesOf(head).icon.length)).path,
        isFolder,
        isLabel: item?.isLabel,
    };
}
/** Connectors, bullets or indentation in a code block. `escape` makes a new name safe there. */
function drawingSyntax(escape) {
    return {
        read: (lines) => readDrawing(lines),
        settle: recounted,
        edit(layout, destinations = new Map()) {
            const lines = new EditableLines(layout, (item) => destinations.get(item)?.end ?? item.end);
            for (const [item, { entry }] of destinations)
                lines.lineOf(item).isFolder = entry.kind === 'folder';
            const placement = memoize(({ children }) => placementAmong(children.filter(({ erased }) => !erased), siblingOf));
            const delimiter = lazy(() => usualDelimiter(layout.all) ?? '  # ');
            const insert = (line, parent) => {
                lines.insert(line, lines.lineOf(parent), placement(lines.lineOf(parent))(line));
            };
            return {
                rename(item, destination, folder) {
                    const { body } = item.raw.line;
                    const slash = /^[/\\]?/.exec(lines.conventions.folder.after)?.[0] ?? '';
                    const { before, path, after } = respelled(body.slice(item.start, destination.end), item, destination, folder, slash);
                    lines.rewrite(lines.lineOf(item), {
                        head: body.slice(0, item.start) + before + escape(path) + after,
                    });
                },
                remove(item) {
                    lines.erase(lines.lineOf(item));
                },
                insert(item, parent) {
                    insert(lines.lineOf(item), parent);
                },
                add({ name, kind }, parent) {
                    const { icon, before, after } = lines.conventions[kind === 'folder' ? kind : 'file'];
                    insert(newLine(icon + before + escape(visible_visibleName(name)) + after, kind === 'folder'), parent);
                },
                setNote(item, note) {
                    if (typeof note === 'string')
                        lines.setNote(lines.lineOf(item), delimiter() + escape(note), []);
                    else
                        lines.setNote(lines.lineOf(item), textAfterName(note), note.raw.continuation);
                },
                joinNotes(item, other) {
                    joinNotes(lines.lineOf(item), lines.lineOf(other));
                },
                commentsAbove: (item) => lines
                    .lineOf(item)
                    .above.filter((text) => !isSpacerText(text))
                    .map((text) => readLine(text, 0).body),
                merge: (theirs) => mergeInto(lines, layout, theirs),
                finish: () => lines.finish(),
            };
        },
    };
}

;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-table/lib/index.js
/**
 * @import {Heading, InlineCode, Table, TableCell, TableRow} from 'mdast'
 * @import {Options as MarkdownTableOptions} from 'markdown-table'
 * @import {
 *   CompileContext,
 *   Extension as FromMarkdownExtension,
 *   Handle as FromMarkdownHandle,
 * } from 'mdast-util-from-markdown'
 * @import {
 *   Options as ToMarkdownExtension,
 *   Handle as ToMarkdownHandle,
 *   Info,
 *   Join,
 *   State
 * } from 'mdast-util-to-markdown'
 */

/**
 * @typedef Options
 *   Configuration.
 * @property {boolean | null | undefined} [tableCellPadding=true]
 *   Whether to add a space of padding between delimiters and cells (default:
 *   `true`).
 * @property {boolean | null | undefined} [tablePipeAlign=true]
 *   Whether to align the delimiters (default: `true`).
 * @property {MarkdownTableOptions['stringLength'] | null | undefined} [stringLength]
 *   Function to detect the length of table cell content, used when aligning
 *   the delimiters between cells (optional).
 */







/**
 * Create an extension for `mdast-util-from-markdown` to enable GFM tables in
 * markdown.
 *
 * @returns {FromMarkdownExtension}
 *   Extension for `mdast-util-from-markdown` to enable GFM tables.
 */
function gfmTableFromMarkdown() {
  return {
    enter: {
      table: enterTable,
      tableData: enterCell,
      tableHeader: enterCell,
      tableRow: enterRow
    },
    exit: {
      codeText: exitCodeText,
      table: exitTable,
      tableData: lib_exit,
      tableHeader: lib_exit,
      tableRow: lib_exit
    }
  }
}

/**
 * Enter a table.
 *
 * @this {CompileContext}
 * @type {FromMarkdownHandle}
 */
function enterTable(token) {
  const align = token._align
  ok(align, 'expected `_align` on table')
  // Trailing `position: undefined` keeps the table hidden class stable;
  // mdast-util-from-markdown's enter() patches the field to a real value
  // but the property already exists, so no shape transition fires.
  this.enter(
    {
      type: 'table',
      align: align.map(function (d) {
        return d === 'none' ? null : d
      }),
      children: [],
      position: undefined
    },
    token
  )
  this.data.inTable = true
}

/**
 * Exit a table.
 *
 * @this {CompileContext}
 * @type {FromMarkdownHandle}
 */
function exitTable(token) {
  this.exit(token)
  this.data.inTable = undefined
}

/**
 * Enter a row.
 *
 * @this {CompileContext}
 * @type {FromMarkdownHandle}
 */
function enterRow(token) {
  // See enterTable above for the rationale on the trailing position field.
  this.enter({type: 'tableRow', children: [], position: undefined}, token)
}

/**
 * Exit a row or cell.
 *
 * @this {CompileContext}
 * @type {FromMarkdownHandle}
 */
function lib_exit(token) {
  this.exit(token)
}

/**
 * Enter a cell.
 *
 * @this {CompileContext}
 * @type {FromMarkdownHandle}
 */
function enterCell(token) {
  // See enterTable above for the rationale on the trailing position field.
  this.enter({type: 'tableCell', children: [], position: undefined}, token)
}

/**
 * Exit code (text).
 *
 * Overwrites the default code text data handler to unescape escaped pipes
 * when they are in tables.
 *
 * @this {CompileContext}
 * @type {FromMarkdownHandle}
 */
function exitCodeText(token) {
  let value = this.resume()

  if (this.data.inTable) {
    value = value.replace(/\\([\\|])/g, replace)
  }

  const node = this.stack[this.stack.length - 1]
  ok(node.type === 'inlineCode')
  node.value = value
  this.exit(token)
}

/**
 * Unescape an escaped pipe.
 *
 * @param {string} $0
 *   Whole match.
 * @param {string} $1
 *   Escaped character.
 * @returns {string}
 *   Replacement.
 */
function replace($0, $1) {
  // Pipes work, backslashes don’t (but can’t escape pipes).
  return $1 === '|' ? $1 : $0
}

/**
 * Create an extension for `mdast-util-to-markdown` to enable GFM tables in
 * markdown.
 *
 * @param {Options | null | undefined} [options]
 *   Configuration.
 * @returns {ToMarkdownExtension}
 *   Extension for `mdast-util-to-markdown` to enable GFM tables.
 */
function gfmTableToMarkdown(options) {
  const settings = options || {}
  const {
    tableCellPadding: padding,
    tablePipeAlign: alignDelimiters,
    stringLength
  } = settings
  const around = padding ? ' ' : '|'

  return {
    handlers: {
      inlineCode: inlineCodeWithTable,
      table: handleTable,
      tableCell: handleTableCell,
      tableRow: handleTableRow
    },
    join: [joinTable],
    unsafe: [
      {character: '\r', inConstruct: 'tableCell'},
      {character: '\n', inConstruct: 'tableCell'},
      // A pipe, when followed by a tab or space (padding), or a dash or colon
      // (unpadded delimiter row), could result in a table.
      {atBreak: true, character: '|', after: '[\t :-]'},
      // A pipe in a cell must be encoded.
      {character: '|', inConstruct: 'tableCell'},
      // A colon must be followed by a dash, in which case it could start a
      // delimiter row.
      {atBreak: true, character: ':', after: '-'},
      // A delimiter row can also start with a dash, when followed by more
      // dashes, a colon, or a pipe.
      // This is a stricter version than the built in check for lists, thematic
      // breaks, and setex heading underlines though:
      // <https://github.com/syntax-tree/mdast-util-to-markdown/blob/51a2038/lib/unsafe.js#L57>
      {atBreak: true, character: '-', after: '[:|-]'}
    ]
  }

  /**
   * Serialize a table.
   *
   * @type {ToMarkdownHandle}
   * @param {Table} node
   *   Table.
   */
  function handleTable(node, _, state, info) {
    const matrix = handleTableAsData(node, state, info)
    const head = matrix[0]

    if (head) {
      let columns = node.align ? node.align.length : 0
      let index = -1

      if (!columns) {
        while (++index < matrix.length) {
          if (matrix[index].length > columns) columns = matrix[index].length
        }
      }

      while (head.length < columns) head.push('')
    }

    return serializeData(matrix, node.align)
  }

  /**
   * This function isn’t really used normally, because we handle rows at the
   * table level.
   * But, if someone passes in a table row, this ensures we make somewhat sense.
   *
   * @type {ToMarkdownHandle}
   * @param {TableRow} node
   *   Row.
   */
  function handleTableRow(node, _, state, info) {
    const row = handleTableRowAsData(node, state, info)
    const value = serializeData([row])
    // `markdown-table` will always add an align row
    return value.slice(0, value.indexOf('\n'))
  }

  /**
   * Serialize a cell.
   *
   * @type {ToMarkdownHandle}
   * @param {TableCell} node
   *   Cell.
   */
  function handleTableCell(node, _, state, info) {
    const exit = state.enter('tableCell')
    const subexit = state.enter('phrasing')
    const value = state.containerPhrasing(node, {
      ...info,
      before: around,
      after: around
    })
    subexit()
    exit()
    return value
  }

  /**
   * Serialize serialized cells as a table.
   *
   * @param {Array<Array<string>>} matrix
   *   Serialized cells.
   * @param {Array<string | null | undefined> | null | undefined} [align]
   *   Alignment.
   * @returns {string}
   *   Result.
   */
  function serializeData(matrix, align) {
    return markdownTable(matrix, {
      align,
      alignDelimiters,
      fillRows: false,
      padding,
      stringLength
    })
  }

  /**
   * Serialize the cells of a table.
   *
   * @param {Table} node
   *   Table.
   * @param {State} state
   *   State.
   * @param {Info} info
   *   Info.
   * @returns {Array<Array<string>>}
   *   Serialized cells.
   */
  function handleTableAsData(node, state, info) {
    const {children} = node
    let index = -1
    /** @type {Array<Array<string>>} */
    const result = []
    const subexit = state.enter('table')

    while (++index < children.length) {
      result[index] = handleTableRowAsData(children[index], state, info)
    }

    subexit()

    return result
  }

  /**
   * Serialize the cells of a row.
   *
   * @param {TableRow} node
   *   Row.
   * @param {State} state
   *   State.
   * @param {Info} info
   *   Info.
   * @returns {Array<string>}
   *   Serialized cells.
   */
  function handleTableRowAsData(node, state, info) {
    const {children} = node
    let index = -1
    /** @type {Array<string>} */
    const result = []
    const subexit = state.enter('tableRow')

    while (++index < children.length) {
      // Note: the positional info as used here is incorrect.
      // Making it correct would be impossible due to aligning cells?
      // And it would need copy/pasting `markdown-table` into this project.
      result[index] = handleTableCell(children[index], node, state, info)
    }

    subexit()

    return result
  }

  /**
   * Serialize inline code, escaping pipes in tables.
   *
   * @type {ToMarkdownHandle}
   * @param {InlineCode} node
   *   Inline code.
   */
  function inlineCodeWithTable(node, parent, state) {
    const value = defaultHandlers.inlineCode(node, parent, state)

    if (!state.stack.includes('tableCell')) return value

    // In a cell, the backslash before a pipe is dropped, also in code.
    // GitHub keeps a pipe in the cell when any backslash precedes it,
    // but micromark only when an odd number do,
    // as it sees `\\` as an escaped backslash
    // (see <https://github.com/github/cmark-gfm/issues/277>).
    /** @type {Array<string>} */
    const result = []
    let start = 0
    let index = value.indexOf('|')

    while (index !== -1) {
      let before = index

      while (before > start && value.charCodeAt(before - 1) === 92 /* `\` */) {
        before--
      }

      result.push(value.slice(start, index))
      if ((index - before) % 2 === 0) result.push('\\')
      start = index
      index = value.indexOf('|', index + 1)
    }

    result.push(value.slice(start))

    return result.join('')
  }
}

/**
 * Join a table and the flow after it.
 *
 * In a tight list item there are no blank lines between flow,
 * but text right after a table would be read as rows of it.
 *
 * @type {Join}
 */
function joinTable(left, right, parent, state) {
  if (
    left.type === 'table' &&
    parent.type === 'listItem' &&
    parent.spread === false &&
    (right.type === 'definition' ||
      (right.type === 'heading' && formatHeadingAsSetext(right, state)) ||
      right.type === 'paragraph' ||
      right.type === 'table')
  ) {
    return 1
  }
}

/**
 * Check whether a heading is serialized as a setext heading,
 * like `mdast-util-to-markdown` does.
 *
 * @param {Heading} node
 *   Heading.
 * @param {State} state
 *   Info passed around.
 * @returns {boolean}
 *   Whether the heading is serialized as a setext heading.
 */
function formatHeadingAsSetext(node, state) {
  let literalWithBreak = false

  visit(node, function (node) {
    if (
      node.type === 'break' ||
      ('value' in node && /\r?\n|\r/.test(node.value))
    ) {
      literalWithBreak = true
      return EXIT
    }
  })

  return Boolean(
    (!node.depth || node.depth < 3) &&
    toString(node) &&
    (state.options.setext || literalWithBreak)
  )
}

;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/edit-map.js
/**
 * @import {Event} from 'micromark-util-types'
 */

// Port of `edit_map.rs` from `markdown-rs`.
// This should move to `markdown-js` later.

// Deal with several changes in events, batching them together.
//
// Preferably, changes should be kept to a minimum.
// Sometimes, it’s needed to change the list of events, because parsing can be
// messy, and it helps to expose a cleaner interface of events to the compiler
// and other users.
// It can also help to merge many adjacent similar events.
// And, in other cases, it’s needed to parse subcontent: pass some events
// through another tokenizer and inject the result.

/**
 * @typedef {[number, number, Array<Event>]} Change
 * @typedef {[number, number, number]} Jump
 */

/**
 * Tracks a bunch of edits.
 */
class EditMap {
  /**
   * Create a new edit map.
   */
  constructor() {
    /**
     * Record of changes.
     *
     * @type {Array<Change>}
     */
    this.map = [];

    /**
     * Changes by index, so `add` does not scan `map` (quadratic on
     * table-heavy documents).
     *
     * @type {Map<number, Change>}
     */
    this.index = new Map();
  }

  /**
   * Create an edit: a remove and/or add at a certain place.
   *
   * @param {number} index
   *   Index at which to apply the edit.
   * @param {number} remove
   *   Count of items to remove at the index.
   * @param {Array<Event>} add
   *   Items to add at the index.
   * @returns {undefined}
   *   Nothing.
   */
  add(index, remove, add) {
    addImplementation(this, index, remove, add);
  }

  // To do: add this when moving to `micromark`.
  // /**
  //  * Create an edit: but insert `add` before existing additions.
  //  *
  //  * @param {number} index
  //  * @param {number} remove
  //  * @param {Array<Event>} add
  //  * @returns {undefined}
  //  */
  // addBefore(index, remove, add) {
  //   addImplementation(this, index, remove, add, true)
  // }

  /**
   * Done, change the events.
   *
   * @param {Array<Event>} events
   *   List of events to apply the edits to.
   * @returns {undefined}
   *   Nothing.
   */
  consume(events) {
    this.map.sort(function (a, b) {
      return a[0] - b[0];
    });

    /* c8 ignore next 3 -- `resolve` is never called without tables, so without edits. */
    if (this.map.length === 0) {
      return;
    }

    // To do: if links are added in events, like they are in `markdown-rs`,
    // this is needed.
    // // Calculate jumps: where items in the current list move to.
    // /** @type {Array<Jump>} */
    // const jumps = []
    // let index = 0
    // let addAcc = 0
    // let removeAcc = 0
    // while (index < this.map.length) {
    //   const [at, remove, add] = this.map[index]
    //   removeAcc += remove
    //   addAcc += add.length
    //   jumps.push([at, removeAcc, addAcc])
    //   index += 1
    // }
    //
    // . shiftLinks(events, jumps)

    let index = this.map.length;
    /** @type {Array<Array<Event>>} */
    const vecs = [];
    while (index > 0) {
      index -= 1;
      vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]);

      // Truncate rest.
      events.length = this.map[index][0];
    }
    vecs.push(events.slice());
    events.length = 0;
    let slice = vecs.pop();
    while (slice) {
      for (const element of slice) {
        events.push(element);
      }
      slice = vecs.pop();
    }

    // Truncate everything.
    this.map.length = 0;
    this.index.clear();
  }
}

/**
 * Create an edit.
 *
 * @param {EditMap} editMap
 *   Edit map to apply to.
 * @param {number} at
 *   Index at which to apply the edit.
 * @param {number} remove
 *   Count of items to remove at the index.
 * @param {Array<Event>} add
 *   Items to add at the index.
 * @returns {undefined}
 *   Nothing.
 */
function addImplementation(editMap, at, remove, add) {
  /* c8 ignore next 3 -- `resolve` is never called without tables, so without edits. */
  if (remove === 0 && add.length === 0) {
    return;
  }
  const existing = editMap.index.get(at);
  if (existing) {
    existing[1] += remove;

    // To do: before not used by tables, use when moving to micromark.
    // if (before) {
    //   add.push(...existing[2])
    //   existing[2] = add
    // } else {
    existing[2].push(...add);
    // }

    return;
  }

  /** @type {Change} */
  const change = [at, remove, add];
  editMap.map.push(change);
  editMap.index.set(at, change);
}

// /**
//  * Shift `previous` and `next` links according to `jumps`.
//  *
//  * This fixes links in case there are events removed or added between them.
//  *
//  * @param {Array<Event>} events
//  * @param {Array<Jump>} jumps
//  */
// function shiftLinks(events, jumps) {
//   let jumpIndex = 0
//   let index = 0
//   let add = 0
//   let rm = 0

//   while (index < events.length) {
//     const rmCurr = rm

//     while (jumpIndex < jumps.length && jumps[jumpIndex][0] <= index) {
//       add = jumps[jumpIndex][2]
//       rm = jumps[jumpIndex][1]
//       jumpIndex += 1
//     }

//     // Ignore items that will be removed.
//     if (rm > rmCurr) {
//       index += rm - rmCurr
//     } else {
//       // ?
//       // if let Some(link) = &events[index].link {
//       //     if let Some(next) = link.next {
//       //         events[next].link.as_mut().unwrap().previous = Some(index + add - rm);
//       //         while jumpIndex < jumps.len() && jumps[jumpIndex].0 <= next {
//       //             add = jumps[jumpIndex].2;
//       //             rm = jumps[jumpIndex].1;
//       //             jumpIndex += 1;
//       //         }
//       //         events[index].link.as_mut().unwrap().next = Some(next + add - rm);
//       //         index = next;
//       //         continue;
//       //     }
//       // }
//       index += 1
//     }
//   }
// }
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/infer.js
/**
 * @import {Event} from 'micromark-util-types'
 */

/**
 * @typedef {'center' | 'left' | 'none' | 'right'} Align
 */

/**
 * Figure out the alignment of a GFM table.
 *
 * @param {Readonly<Array<Event>>} events
 *   List of events.
 * @param {number} index
 *   Table enter event.
 * @returns {Array<Align>}
 *   List of aligns.
 */
function gfmTableAlign(events, index) {
  let inDelimiterRow = false;
  /** @type {Array<Align>} */
  const align = [];
  while (index < events.length) {
    const event = events[index];
    if (inDelimiterRow) {
      if (event[0] === 'enter') {
        // Start of alignment value: set a new column.
        // To do: `markdown-rs` uses `tableDelimiterCellValue`.
        if (event[1].type === 'tableContent') {
          align.push(events[index + 1][1].type === 'tableDelimiterMarker' ? 'left' : 'none');
        }
      }
      // Exits:
      // End of alignment value: change the column.
      // To do: `markdown-rs` uses `tableDelimiterCellValue`.
      else if (event[1].type === 'tableContent') {
        if (events[index - 1][1].type === 'tableDelimiterMarker') {
          const alignIndex = align.length - 1;
          align[alignIndex] = align[alignIndex] === 'left' ? 'center' : 'right';
        }
      }
      // Done!
      else if (event[1].type === 'tableDelimiterRow') {
        break;
      }
    } else if (event[0] === 'enter' && event[1].type === 'tableDelimiterRow') {
      inDelimiterRow = true;
    }
    index += 1;
  }
  return align;
}
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/syntax.js
/**
 * @import {Event, Extension, Point, Resolver, State, Token, TokenizeContext, Tokenizer} from 'micromark-util-types'
 */

/**
 * @typedef {[number, number, number, number]} Range
 *   Cell info.
 *
 * @typedef {0 | 1 | 2 | 3} RowKind
 *   Where we are: `1` for head row, `2` for delimiter row, `3` for body row.
 */






/**
 * Create an HTML extension for `micromark` to support GitHub tables syntax.
 *
 * @returns {Extension}
 *   Extension for `micromark` that can be passed in `extensions` to enable GFM
 *   table syntax.
 */
function gfmTable() {
  return {
    flow: {
      null: {
        name: 'table',
        tokenize: tokenizeTable,
        resolveAll: resolveTable
      }
    }
  };
}

/**
 * Tokenizer for GFM tables.
 *
 * @this {TokenizeContext}
 * @type {Tokenizer}
 */
function tokenizeTable(effects, ok, nok) {
  const self = this;
  let size = 0;
  let sizeB = 0;
  /** @type {boolean | undefined} */
  let seen;
  return start;

  /**
   * Start of a GFM table.
   *
   * If there is a valid table row or table head before, then we try to parse
   * another row.
   * Otherwise, we try to parse a head.
   *
   * ```markdown
   * > | | a |
   *     ^
   *   | | - |
   * > | | b |
   *     ^
   * ```
   * @type {State}
   */
  function start(code) {
    let index = self.events.length - 1;
    while (index > -1) {
      const {
        type
      } = self.events[index][1];
      if (type === "lineEnding" ||
      // Note: markdown-rs uses `whitespace` instead of `linePrefix`
      type === "linePrefix") {
        index--;
      } else {
        break;
      }
    }
    const tail = index > -1 ? self.events[index][1].type : null;
    const next = tail === 'tableHead' || tail === 'tableRow' ? bodyRowStart : headRowBefore;

    // Don’t allow lazy body rows.
    if (next === bodyRowStart && self.parser.lazy[self.now().line]) {
      return nok(code);
    }
    return next(code);
  }

  /**
   * Before table head row.
   *
   * ```markdown
   * > | | a |
   *     ^
   *   | | - |
   *   | | b |
   * ```
   *
   * @type {State}
   */
  function headRowBefore(code) {
    effects.enter('tableHead');
    effects.enter('tableRow');
    return headRowStart(code);
  }

  /**
   * Before table head row, after whitespace.
   *
   * ```markdown
   * > | | a |
   *     ^
   *   | | - |
   *   | | b |
   * ```
   *
   * @type {State}
   */
  function headRowStart(code) {
    if (code === 124) {
      return headRowBreak(code);
    }

    // To do: micromark-js should let us parse our own whitespace in extensions,
    // like `markdown-rs`:
    //
    // ```js
    // // 4+ spaces.
    // if (markdownSpace(code)) {
    //   return nok(code)
    // }
    // ```

    seen = true;
    // Count the first character, that isn’t a pipe, double.
    sizeB += 1;
    return headRowBreak(code);
  }

  /**
   * At break in table head row.
   *
   * ```markdown
   * > | | a |
   *     ^
   *       ^
   *         ^
   *   | | - |
   *   | | b |
   * ```
   *
   * @type {State}
   */
  function headRowBreak(code) {
    if (code === null) {
      // Note: in `markdown-rs`, we need to reset, in `micromark-js` we don‘t.
      return nok(code);
    }
    if (markdownLineEnding(code)) {
      // If anything other than one pipe (ignoring whitespace) was used, it’s fine.
      if (sizeB > 1) {
        sizeB = 0;
        // To do: check if this works.
        // Feel free to interrupt:
        self.interrupt = true;
        effects.exit('tableRow');
        effects.enter("lineEnding");
        effects.consume(code);
        effects.exit("lineEnding");
        return headDelimiterStart;
      }

      // Note: in `markdown-rs`, we need to reset, in `micromark-js` we don‘t.
      return nok(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      // To do: check if this is fine.
      // effects.attempt(State::Next(StateName::GfmTableHeadRowBreak), State::Nok)
      // State::Retry(space_or_tab(tokenizer))
      return factorySpace(effects, headRowBreak, "whitespace")(code);
    }
    sizeB += 1;
    if (seen) {
      seen = false;
      // Header cell count.
      size += 1;
    }
    if (code === 124) {
      effects.enter('tableCellDivider');
      effects.consume(code);
      effects.exit('tableCellDivider');
      // Whether a delimiter was seen.
      seen = true;
      return headRowBreak;
    }

    // Anything else is cell data.
    effects.enter("data");
    return headRowData(code);
  }

  /**
   * In table head row data.
   *
   * ```markdown
   * > | | a |
   *       ^
   *   | | - |
   *   | | b |
   * ```
   *
   * @type {State}
   */
  function headRowData(code) {
    if (code === null || code === 124 || markdownLineEndingOrSpace(code)) {
      effects.exit("data");
      return headRowBreak(code);
    }
    effects.consume(code);
    return code === 92 ? headRowEscape : headRowData;
  }

  /**
   * In table head row escape.
   *
   * ```markdown
   * > | | a\-b |
   *         ^
   *   | | ---- |
   *   | | c    |
   * ```
   *
   * @type {State}
   */
  function headRowEscape(code) {
    if (code === 92 || code === 124) {
      effects.consume(code);
      return headRowData;
    }
    return headRowData(code);
  }

  /**
   * Before delimiter row.
   *
   * ```markdown
   *   | | a |
   * > | | - |
   *     ^
   *   | | b |
   * ```
   *
   * @type {State}
   */
  function headDelimiterStart(code) {
    // Reset `interrupt`.
    self.interrupt = false;

    // Note: in `markdown-rs`, we need to handle piercing here too.
    if (self.parser.lazy[self.now().line]) {
      return nok(code);
    }
    effects.enter('tableDelimiterRow');
    // Track if we’ve seen a `:` or `|`.
    seen = false;
    if (micromark_util_character_markdownSpace(code)) {
      return factorySpace(effects, headDelimiterBefore, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
    }
    return headDelimiterBefore(code);
  }

  /**
   * Before delimiter row, after optional whitespace.
   *
   * Reused when a `|` is found later, to parse another cell.
   *
   * ```markdown
   *   | | a |
   * > | | - |
   *     ^
   *   | | b |
   * ```
   *
   * @type {State}
   */
  function headDelimiterBefore(code) {
    if (code === 45 || code === 58) {
      return headDelimiterValueBefore(code);
    }
    if (code === 124) {
      seen = true;
      // If we start with a pipe, we open a cell marker.
      effects.enter('tableCellDivider');
      effects.consume(code);
      effects.exit('tableCellDivider');
      return headDelimiterCellBefore;
    }

    // More whitespace / empty row not allowed at start.
    return headDelimiterNok(code);
  }

  /**
   * After `|`, before delimiter cell.
   *
   * ```markdown
   *   | | a |
   * > | | - |
   *      ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterCellBefore(code) {
    if (micromark_util_character_markdownSpace(code)) {
      return factorySpace(effects, headDelimiterValueBefore, "whitespace")(code);
    }
    return headDelimiterValueBefore(code);
  }

  /**
   * Before delimiter cell value.
   *
   * ```markdown
   *   | | a |
   * > | | - |
   *       ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterValueBefore(code) {
    // Align: left.
    if (code === 58) {
      sizeB += 1;
      seen = true;
      effects.enter('tableDelimiterMarker');
      effects.consume(code);
      effects.exit('tableDelimiterMarker');
      return headDelimiterLeftAlignmentAfter;
    }

    // Align: none.
    if (code === 45) {
      sizeB += 1;
      // To do: seems weird that this *isn’t* left aligned, but that state is used?
      return headDelimiterLeftAlignmentAfter(code);
    }
    if (code === null || markdownLineEnding(code)) {
      return headDelimiterCellAfter(code);
    }
    return headDelimiterNok(code);
  }

  /**
   * After delimiter cell left alignment marker.
   *
   * ```markdown
   *   | | a  |
   * > | | :- |
   *        ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterLeftAlignmentAfter(code) {
    if (code === 45) {
      effects.enter('tableDelimiterFiller');
      return headDelimiterFiller(code);
    }

    // Anything else is not ok after the left-align colon.
    return headDelimiterNok(code);
  }

  /**
   * In delimiter cell filler.
   *
   * ```markdown
   *   | | a |
   * > | | - |
   *       ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterFiller(code) {
    if (code === 45) {
      effects.consume(code);
      return headDelimiterFiller;
    }

    // Align is `center` if it was `left`, `right` otherwise.
    if (code === 58) {
      seen = true;
      effects.exit('tableDelimiterFiller');
      effects.enter('tableDelimiterMarker');
      effects.consume(code);
      effects.exit('tableDelimiterMarker');
      return headDelimiterRightAlignmentAfter;
    }
    effects.exit('tableDelimiterFiller');
    return headDelimiterRightAlignmentAfter(code);
  }

  /**
   * After delimiter cell right alignment marker.
   *
   * ```markdown
   *   | |  a |
   * > | | -: |
   *         ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterRightAlignmentAfter(code) {
    if (micromark_util_character_markdownSpace(code)) {
      return factorySpace(effects, headDelimiterCellAfter, "whitespace")(code);
    }
    return headDelimiterCellAfter(code);
  }

  /**
   * After delimiter cell.
   *
   * ```markdown
   *   | |  a |
   * > | | -: |
   *          ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterCellAfter(code) {
    if (code === 124) {
      return headDelimiterBefore(code);
    }
    if (code === null || markdownLineEnding(code)) {
      // Exit when:
      // * there was no `:` or `|` at all (it’s a thematic break or setext
      //   underline instead)
      // * the header cell count is not the delimiter cell count
      if (!seen || size !== sizeB) {
        return headDelimiterNok(code);
      }

      // Note: in markdown-rs`, a reset is needed here.
      effects.exit('tableDelimiterRow');
      effects.exit('tableHead');
      // To do: in `markdown-rs`, resolvers need to be registered manually.
      // effects.register_resolver(ResolveName::GfmTable)
      return ok(code);
    }
    return headDelimiterNok(code);
  }

  /**
   * In delimiter row, at a disallowed byte.
   *
   * ```markdown
   *   | | a |
   * > | | x |
   *       ^
   * ```
   *
   * @type {State}
   */
  function headDelimiterNok(code) {
    // Note: in `markdown-rs`, we need to reset, in `micromark-js` we don‘t.
    return nok(code);
  }

  /**
   * Before table body row.
   *
   * ```markdown
   *   | | a |
   *   | | - |
   * > | | b |
   *     ^
   * ```
   *
   * @type {State}
   */
  function bodyRowStart(code) {
    // Note: in `markdown-rs` we need to manually take care of a prefix,
    // but in `micromark-js` that is done for us, so if we’re here, we’re
    // never at whitespace.
    effects.enter('tableRow');
    return bodyRowBreak(code);
  }

  /**
   * At break in table body row.
   *
   * ```markdown
   *   | | a |
   *   | | - |
   * > | | b |
   *     ^
   *       ^
   *         ^
   * ```
   *
   * @type {State}
   */
  function bodyRowBreak(code) {
    if (code === 124) {
      effects.enter('tableCellDivider');
      effects.consume(code);
      effects.exit('tableCellDivider');
      return bodyRowBreak;
    }
    if (code === null || markdownLineEnding(code)) {
      effects.exit('tableRow');
      return ok(code);
    }
    if (micromark_util_character_markdownSpace(code)) {
      return factorySpace(effects, bodyRowBreak, "whitespace")(code);
    }

    // Anything else is cell content.
    effects.enter("data");
    return bodyRowData(code);
  }

  /**
   * In table body row data.
   *
   * ```markdown
   *   | | a |
   *   | | - |
   * > | | b |
   *       ^
   * ```
   *
   * @type {State}
   */
  function bodyRowData(code) {
    if (code === null || code === 124 || markdownLineEndingOrSpace(code)) {
      effects.exit("data");
      return bodyRowBreak(code);
    }
    effects.consume(code);
    return code === 92 ? bodyRowEscape : bodyRowData;
  }

  /**
   * In table body row escape.
   *
   * ```markdown
   *   | | a    |
   *   | | ---- |
   * > | | b\-c |
   *         ^
   * ```
   *
   * @type {State}
   */
  function bodyRowEscape(code) {
    if (code === 92 || code === 124) {
      effects.consume(code);
      return bodyRowData;
    }
    return bodyRowData(code);
  }
}

/** @type {Resolver} */

function resolveTable(events, context) {
  let index = -1;
  let inFirstCellAwaitingPipe = true;
  /** @type {RowKind} */
  let rowKind = 0;
  /** @type {Range} */
  let lastCell = [0, 0, 0, 0];
  /** @type {Range} */
  let cell = [0, 0, 0, 0];
  let afterHeadAwaitingFirstBodyRow = false;
  let lastTableEnd = 0;
  /** @type {Token | undefined} */
  let currentTable;
  /** @type {Token | undefined} */
  let currentBody;
  /** @type {Token | undefined} */
  let currentCell;
  const map = new EditMap();
  while (++index < events.length) {
    const event = events[index];
    const token = event[1];
    if (event[0] === 'enter') {
      // Start of head.
      if (token.type === 'tableHead') {
        afterHeadAwaitingFirstBodyRow = false;

        // Inject previous (body end and) table end.
        if (lastTableEnd !== 0) {
          flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
          currentBody = undefined;
          lastTableEnd = 0;
        }

        // Inject table start.
        currentTable = {
          type: 'table',
          start: Object.assign({}, token.start),
          // Note: correct end is set later.
          end: Object.assign({}, token.end)
        };
        map.add(index, 0, [['enter', currentTable, context]]);
      } else if (token.type === 'tableRow' || token.type === 'tableDelimiterRow') {
        inFirstCellAwaitingPipe = true;
        currentCell = undefined;
        lastCell = [0, 0, 0, 0];
        cell = [0, index + 1, 0, 0];

        // Inject table body start.
        if (afterHeadAwaitingFirstBodyRow) {
          afterHeadAwaitingFirstBodyRow = false;
          currentBody = {
            type: 'tableBody',
            start: Object.assign({}, token.start),
            // Note: correct end is set later.
            end: Object.assign({}, token.end)
          };
          map.add(index, 0, [['enter', currentBody, context]]);
        }
        rowKind = token.type === 'tableDelimiterRow' ? 2 : currentBody ? 3 : 1;
      }
      // Cell data.
      else if (rowKind && (token.type === "data" || token.type === 'tableDelimiterMarker' || token.type === 'tableDelimiterFiller')) {
        inFirstCellAwaitingPipe = false;

        // First value in cell.
        if (cell[2] === 0) {
          if (lastCell[1] !== 0) {
            cell[0] = cell[1];
            currentCell = flushCell(map, context, lastCell, rowKind, undefined, currentCell);
            lastCell = [0, 0, 0, 0];
          }
          cell[2] = index;
        }
      } else if (token.type === 'tableCellDivider') {
        if (inFirstCellAwaitingPipe) {
          inFirstCellAwaitingPipe = false;
        } else {
          if (lastCell[1] !== 0) {
            cell[0] = cell[1];
            currentCell = flushCell(map, context, lastCell, rowKind, undefined, currentCell);
          }
          lastCell = cell;
          cell = [lastCell[1], index, 0, 0];
        }
      }
    }
    // Exit events.
    else if (token.type === 'tableHead') {
      afterHeadAwaitingFirstBodyRow = true;
      lastTableEnd = index;
    } else if (token.type === 'tableRow' || token.type === 'tableDelimiterRow') {
      lastTableEnd = index;
      if (lastCell[1] !== 0) {
        cell[0] = cell[1];
        currentCell = flushCell(map, context, lastCell, rowKind, index, currentCell);
      } else if (cell[1] !== 0) {
        currentCell = flushCell(map, context, cell, rowKind, index, currentCell);
      }
      rowKind = 0;
    } else if (rowKind && (token.type === "data" || token.type === 'tableDelimiterMarker' || token.type === 'tableDelimiterFiller')) {
      cell[3] = index;
    }
  }
  if (lastTableEnd !== 0) {
    flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
  }
  map.consume(context.events);

  // To do: move this into `html`, when events are exposed there.
  // That’s what `markdown-rs` does.
  // That needs updates to `mdast-util-gfm-table`.
  index = -1;
  while (++index < context.events.length) {
    const event = context.events[index];
    if (event[0] === 'enter' && event[1].type === 'table') {
      event[1]._align = gfmTableAlign(context.events, index);
    }
  }
  return events;
}

/**
 * Generate a cell.
 *
 * @param {EditMap} map
 *   Edit map to apply to.
 * @param {Readonly<TokenizeContext>} context
 *   Tokenize context.
 * @param {Readonly<Range>} range
 *   Range of the cell within events.
 * @param {RowKind} rowKind
 *   Type of row.
 * @param {number | undefined} rowEnd
 *   Index of the end of the row, if known.
 * @param {Token | undefined} previousCell
 *   Previous cell token, if any.
 * @returns {Token | undefined}
 *   Current cell token after flushing, if any.
 */
// eslint-disable-next-line max-params
function flushCell(map, context, range, rowKind, rowEnd, previousCell) {
  // `markdown-rs` uses:
  // rowKind === 2 ? 'tableDelimiterCell' : 'tableCell'
  const groupName = rowKind === 1 ? 'tableHeader' : rowKind === 2 ? 'tableDelimiter' : 'tableData';
  // `markdown-rs` uses:
  // rowKind === 2 ? 'tableDelimiterCellValue' : 'tableCellText'
  const valueName = 'tableContent';

  // Insert an exit for the previous cell, if there is one.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //          ^-- exit
  //           ^^^^-- this cell
  // ```
  if (range[0] !== 0) {
    previousCell.end = Object.assign({}, getPoint(context.events, range[0]));
    map.add(range[0], 0, [['exit', previousCell, context]]);
  }

  // Insert enter of this cell.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //           ^-- enter
  //           ^^^^-- this cell
  // ```
  const now = getPoint(context.events, range[1]);
  previousCell = {
    type: groupName,
    start: Object.assign({}, now),
    // Note: correct end is set later.
    end: Object.assign({}, now)
  };
  map.add(range[1], 0, [['enter', previousCell, context]]);

  // Insert text start at first data start and end at last data end, and
  // remove events between.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //            ^-- enter
  //             ^-- exit
  //           ^^^^-- this cell
  // ```
  if (range[2] !== 0) {
    const relatedStart = getPoint(context.events, range[2]);
    const relatedEnd = getPoint(context.events, range[3]);
    /** @type {Token} */
    const valueToken = {
      type: valueName,
      start: Object.assign({}, relatedStart),
      end: Object.assign({}, relatedEnd)
    };
    map.add(range[2], 0, [['enter', valueToken, context]]);
    if (rowKind !== 2) {
      // Fix positional info on remaining events
      const start = context.events[range[2]];
      const end = context.events[range[3]];
      start[1].end = Object.assign({}, end[1].end);
      start[1].type = "chunkText";
      start[1].contentType = "text";

      // Remove if needed.
      if (range[3] > range[2] + 1) {
        const a = range[2] + 1;
        const b = range[3] - range[2] - 1;
        map.add(a, b, []);
      }
    }
    map.add(range[3] + 1, 0, [['exit', valueToken, context]]);
  }

  // Insert an exit for the last cell, if at the row end.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //                    ^-- exit
  //               ^^^^^^-- this cell (the last one contains two “between” parts)
  // ```
  if (rowEnd !== undefined) {
    previousCell.end = Object.assign({}, getPoint(context.events, rowEnd));
    map.add(rowEnd, 0, [['exit', previousCell, context]]);
    previousCell = undefined;
  }
  return previousCell;
}

/**
 * Generate table end (and table body end).
 *
 * @param {Readonly<EditMap>} map
 *   Edit map to apply to.
 * @param {Readonly<TokenizeContext>} context
 *   Tokenize context.
 * @param {number} index
 *   Index within the events where the table end should be inserted.
 * @param {Token} table
 *   Table token.
 * @param {Token | undefined} tableBody
 *   Table body token, if any.
 * @returns {undefined}
 *   Nothing.
 */
// eslint-disable-next-line max-params
function flushTableEnd(map, context, index, table, tableBody) {
  /** @type {Array<Event>} */
  const exits = [];
  const related = getPoint(context.events, index);
  if (tableBody) {
    tableBody.end = Object.assign({}, related);
    exits.push(['exit', tableBody, context]);
  }
  table.end = Object.assign({}, related);
  exits.push(['exit', table, context]);
  map.add(index + 1, 0, exits);
}

/**
 * Get the point (start or end) for a given event in the list of events.
 *
 * @param {Readonly<Array<Event>>} events
 *   List of events.
 * @param {number} index
 *   Index of the event to get the point for.
 * @returns {Readonly<Point>}
 *   Start point for enter and end point for exit.
 */
function getPoint(events, index) {
  const event = events[index];
  const side = event[0] === 'enter' ? 'start' : 'end';
  return event[1][side];
}
;// CONCATENATED MODULE: ./.cache/compiled/markdown/fragment.js







const processor = lazy(() => {
    const plain = processorFor(false)();
    return plain
        .data('micromarkExtensions', [...(plain.data('micromarkExtensions') ?? []), gfmTable()])
        .data('fromMarkdownExtensions', [gfmTableFromMarkdown()]);
});
/** The blocks that some lines of Markdown hold, with GitHub's tables. */
function parseLines(lines) {
    const text = textOf(lines);
    try {
        refuseCostlyMarkdown(text, () => startOf(''));
    }
    catch (error) {
        // The caller knows the place.
        throw new UserError(messageOf(error));
    }
    return processor().parse(withoutOpenComments(text)).children;
}
/** The indexes of the first line of a node, and of the line after its last. */
function lineRange({ position }) {
    return [(position?.start.line ?? 1) - 1, position?.end.line ?? 0];
}
/** Whether a table starts at this line. remark sees only its head, since its time grows with the square of the rows. */
function startsTable(lines, at) {
    const head = lines.slice(at, at + 2);
    return /^[\s|:-]+$/.test(head[1] ?? '') && parseLines(head)[0]?.type === 'table';
}

;// CONCATENATED MODULE: ./.cache/compiled/base/splice.js
function applySplices(text, splices) {
    let [result, from] = ['', 0];
    for (const splice of splices) {
        result += text.slice(from, splice.start) + splice.text;
        from = splice.end;
    }
    return result + text.slice(from);
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/markup/name.js








const name_LONGEST_NAME = 1024;
const PIECE = /(?<ticks>`+)(?!`)(?<code>.*?[^`])\k<ticks>(?!`)|<code>(?<html>[^<]*)<\/code>|(?<open>\[)(?=(?:[^[\]]|\[[^\]]*\])*\](?:\(|\[[^\]]+\]))|(?<label>\]\[[^\]]+\])|\]\((?<href><[^>]*>|(?:[^\s()]|\([^\s()]*\))*)(?: "[^"]*")?\)|(?<bold>\*\*|<\/?(?:b|strong)>)|\\[!-/:-@[-`{-~]|[^]/dy;
/** Outside all markup, a name ends where its note may start. */
const END = /[\s:：,，;(（—–]/;
function readMarkedName(body, from) {
    const text = body.slice(0, from + name_LONGEST_NAME);
    const name = { runs: [], end: from };
    const inside = { link: false, bold: false };
    PIECE.lastIndex = from;
    for (let piece = PIECE.exec(text); piece; piece = PIECE.exec(text)) {
        const { code, html, open, label, href, bold } = piece.groups ?? {};
        const [start, end, last] = [piece.index, PIECE.lastIndex, name.runs.at(-1)];
        const isText = [code, html, open, label, href, bold].every((part) => part === undefined);
        // After closed markup, only more of a path goes on with the name.
        const isOver = last && last.end < start !== last.isCode
            ? !/[\w/\\]|^\.\w/.test(text.slice(start, start + (text[start] === '.' ? 2 : 1)))
            : END.test(piece[0]);
        if (isText && isOver && !inside.link && !inside.bold)
            break;
        if (open !== undefined || label !== undefined)
            inside.link = open !== undefined;
        else if (bold !== undefined)
            inside.bold = !inside.bold;
        else if (href !== undefined) {
            const [first = 0, after = 0] = piece.indices?.groups?.href ?? [];
            name.href ??= {
                start: first,
                end: after,
                text: href.replace(/^<(.*)>$/, '$1'),
                isCode: false,
            };
            inside.link = false;
        }
        else if (!isText)
            name.runs.push({
                start,
                end,
                text: code?.replace(/^ (.*) $/, '$1') ?? toPlain(html ?? '', 'html'),
                isCode: true,
            });
        else if (last?.end === start && !last.isCode)
            Object.assign(last, { end, text: last.text + toPlain(piece[0], 'markdown') });
        else
            name.runs.push({ start, end, text: toPlain(piece[0], 'markdown'), isCode: false });
        name.end = end;
    }
    return name;
}
function startOfName(body) {
    return prefixesOf(body).icon.length;
}
/** The colon of `**src:**` starts the note. */
function withoutColon({ runs }) {
    const last = runs.at(-1);
    if (!last || last.isCode || !/[:：]$/.test(last.text))
        return runs;
    return [...runs.slice(0, -1), { ...last, end: last.end - 1, text: last.text.slice(0, -1) }];
}
function plainText(name) {
    return withoutColon(name)
        .map(({ text }) => text)
        .join('');
}
/** The path in the repository that a link from `folder` leads to, if it is that kind of link. */
function targetOf(href, folder) {
    const path = href.replace(/[?#].*/, '');
    if (path === '' || /^(?:[a-z][\w+.-]*:|\/\/)/i.test(path))
        return undefined;
    const decoded = decodeHref(byteString(toPlain(path, 'markdown')));
    const joined = external_node_path_namespaceObject.posix
        .join(decoded.startsWith('/') ? '.' : folder, decoded)
        .replace(/^\.(?:\/|$)|\/$/g, '');
    return leadsOut(joined) ? undefined : joined;
}
/** Nothing for a bare name, whose end only the repository can tell. */
function markedNameOf(body, site) {
    const start = startOfName(body);
    const name = readMarkedName(body, start);
    const text = plainText(name).replaceAll('\\|', '|');
    if (name.runs.length === 0 || body.slice(start, name.end) === text)
        return undefined;
    const target = name.href && targetOf(name.href.text, site.folder);
    // A site may serve a page under another path than its file has, so such a link proves nothing.
    const isFile = target !== undefined &&
        ((hasExtension(target) && !target.endsWith('.html')) ||
            spellsPath(text, target) ||
            findEntry(site.source, target) !== undefined);
    return { text, end: name.end, target: isFile ? target : undefined };
}
/** Whether the text of a link is the end of the path that it leads to. */
function spellsPath(text, target) {
    return `/${target}`.endsWith(`/${likeliestPath(text).replace(/^(?:\.\.\/)+/, '')}`);
}
function newHref(old, oldPath, { path, kind }, { folder }) {
    const [, address = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(old) ?? [];
    const isSlashed = kind === 'folder' && address.endsWith('/');
    if (targetOf(address, folder) !== undefined) {
        const relative = hrefTo(address.startsWith('/') ? '' : folder, path, isSlashed);
        return (relative.startsWith('.') ? '' : (/^\.?\//.exec(address)?.[0] ?? '')) + relative + rest;
    }
    // An address on the web that ends in the path follows too, unless it names a commit.
    const tail = `/${hrefTo('', oldPath, address.endsWith('/'))}`;
    if (!address.endsWith(tail) || /\/[\da-f]{40}\//.test(address))
        return old;
    return `${address.slice(0, -tail.length)}/${hrefTo('', path, isSlashed)}${rest}`;
}
/** Some Markdown, with each link to `oldPath` or into it leading to where that is now. */
function relinked(text, oldPath, entry, site) {
    return text.replace(/(?<=\]\()[^\s()]+(?=[\s)])/g, (href) => {
        const target = targetOf(href, site.folder) ?? '';
        const now = target === oldPath
            ? entry
            : isInside(oldPath, target) &&
                findEntry(site.source, pathBelow(oldPath, target), entry.path);
        return now ? newHref(href, target, now, site) : href;
    });
}
/** A name that needs escapes goes in a code span, which formatters leave alone. */
function runText(text, isCode) {
    return isCode ||
        !/^(?!www\.)[\p{L}\p{N}./](?:[\p{L}\p{N}./+-]|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))*$/u.test(text)
        ? codeSpan(text)
        : text;
}
/** The Markdown `head` of the item at `oldPath`, for another entry. `respell` changes its text. */
function renamedHead(head, oldPath, entry, respell, site) {
    const start = startOfName(head);
    const read = readMarkedName(head, start);
    // A bare name may hold spaces.
    const name = read.end < head.length
        ? {
            runs: [{ start, end: head.length, text: head.slice(start), isCode: false }],
            end: head.length,
        }
        : read;
    const { href } = name;
    const runs = withoutColon(name);
    const whole = plainText(name);
    const text = respell(whole);
    site.check(text);
    const link = href
        ? [{ ...href, text: newHref(href.text, oldPath, entry, site).replaceAll(' ', '%20') }]
        : [];
    if (text === whole)
        return applySplices(head, link);
    let before = '';
    for (const run of runs) {
        const after = whole.slice(before.length + run.text.length);
        const own = text.slice(before.length, text.length - after.length);
        if (own !== '' && before + own + after === text)
            return applySplices(head, [{ ...run, text: runText(own, run.isCode) }, ...link].sort((a, b) => a.start - b.start));
        before += run.text;
    }
    return head.slice(0, start) + (link[0] ? `[${codeSpan(text)}](${link[0].text})` : codeSpan(text));
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/markup/editor.js












function emptyItem(fields) {
    return {
        above: [],
        lead: '',
        head: '',
        tail: '',
        rest: [],
        after: [],
        children: [],
        path: '',
        isFolder: false,
        ...fields,
    };
}
/** Two texts as one, unless one is the start of the other. */
function joinedText(ours, theirs) {
    if (isStartOf(ours.trim(), theirs.trim()))
        return ours;
    return isStartOf(theirs.trim(), ours.trim()) ? theirs : `${ours.trimEnd()} ${theirs.trimStart()}`;
}
function everyIn({ children }) {
    return children.flatMap((child) => [child, ...everyIn(child)]);
}
function editor_linesIn({ rest, children, after }) {
    const inner = children.flatMap((child) => [
        ...child.above,
        child.lead + child.head + child.tail,
        ...editor_linesIn(child),
    ]);
    return [...rest, ...inner, ...after];
}
function markupEditor(layout, destinations, shape, site) {
    const top = shape.partsOf(layout, (item) => destinations.get(item)?.end ?? item.end);
    const all = everyIn(top);
    const byItem = new Map(all.map((part) => [part.item, part]));
    const partOf = (item) => (item && byItem.get(item)) ?? top;
    const models = groupBy(all.filter(({ item }) => item?.entry && !item.isLabel), ({ isFolder }) => isFolder);
    const slash = models.get(true)?.every(({ item }) => item && !endsInSlash(item)) ? '' : '/';
    const spacing = memoize(({ children }) => commonest(children.slice(1).map(({ above }) => above.includes(''))));
    const placement = memoize((parent) => memoize((folder) => {
        const siblings = parent.children.filter(({ path }) => !layout.outline.isFlat || parentOf(path) === folder);
        const before = placementAmong(siblings, ({ path, isFolder }) => ({
            name: baseName(path),
            isFolder,
        }));
        // In a flat layout, what is in a folder ends where the next folder starts.
        const last = parent.children.findLastIndex(({ path }) => path === folder || isInside(folder, path));
        const next = layout.outline.isFlat && last >= 0 ? parent.children[last + 1] : undefined;
        return (part) => before(part) ?? next;
    }));
    function insert(part, parent, next = placement(parent)(parentOf(part.path))(part)) {
        const { children } = parent;
        const at = next && children.includes(next) ? children.indexOf(next) : children.length;
        const gap = (spacing(parent) ?? spacing(top)) ? [''] : [];
        shape.fit(part, parent, children[0]);
        part.above = gap;
        if (at === 0 && next)
            [part.above, next.above] = [next.above, gap];
        children.splice(at, 0, part);
    }
    function remove(item) {
        const [part, parent] = [partOf(item), partOf(item.parent)];
        const at = parent.children.indexOf(part);
        if (at < 0)
            return;
        parent.children.splice(at, 1);
        const next = parent.children[at];
        if (next)
            shape.handDown?.(part, next);
        const hasText = !part.above.every(isBlank);
        if (next && (hasText || at === 0))
            next.above = [...part.above, ...(next.above.every(isBlank) ? [] : next.above)];
        else if (hasText)
            parent.after.unshift(part.above.join('\n').trimEnd());
    }
    function merge(ours, theirs) {
        const keyOf = ({ item, path, head, tail }) => item?.entry ? path : `\0${head}${tail}`;
        const unmatched = groupBy(ours.children.toReversed(), keyOf);
        const onlyTheirs = [];
        for (const child of theirs.children) {
            const match = unmatched.get(keyOf(child))?.pop();
            if (!match)
                onlyTheirs.push(child);
            else {
                for (const part of onlyTheirs.splice(0))
                    insert(part, ours, match);
                shape.joinNotes(match, child);
                merge(match, child);
            }
        }
        for (const part of onlyTheirs)
            insert(part, ours, ours);
    }
    return {
        rename(item, destination, folder) {
            const part = partOf(item);
            const { entry } = destination;
            const { target } = item.raw.name ?? {};
            function respell(text) {
                if (target !== undefined && !spellsPath(text, target))
                    return text;
                // The text of a link may be the last name alone, wherever the file lies.
                const isShort = target !== undefined && !likeliestPath(text).includes('/');
                const { before, path, after } = respelled(text, item, destination, isShort ? parentOf(entry.path) : folder, slash);
                return before + path + after;
            }
            const head = shape.escape(renamedHead(part.head, item.path, entry, respell, site));
            const relink = (text) => relinked(text, item.path, entry, site);
            Object.assign(part, {
                lead: relink(part.lead),
                tail: relink(part.tail),
                rest: part.rest.map(relink),
            });
            Object.assign(part, { head, path: entry.path, isFolder: entry.kind === 'folder' });
        },
        remove,
        insert(item, parent) {
            insert(partOf(item), partOf(parent));
        },
        add(entry, parent, folder) {
            const isFolder = entry.kind === 'folder';
            const [model = all[0] ?? top] = models.get(isFolder) ?? models.get(!isFolder) ?? [];
            const name = visible_visibleName(pathBelow(folder, entry.path)) + (isFolder ? slash : '');
            const head = renamedHead(model.head, model.path, entry, (text) => splitName(text).before + name, site);
            const icon = model.isFolder === isFolder ? '' : prefixesOf(head).icon;
            insert(emptyItem({
                ...shape.blank(model),
                head: shape.escape(head.slice(icon.length)),
                path: entry.path,
                isFolder,
            }), partOf(parent));
        },
        setNote(item, note) {
            if (typeof note !== 'string')
                shape.copyNote(partOf(item), note);
            else {
                site.check(note);
                shape.describe(partOf(item), escapeMarkdown(note));
            }
        },
        mergeNote: (item, other, base) => shape.mergeNote?.(partOf(item), other, base) ?? false,
        joinNotes(item, other) {
            shape.joinNotes(partOf(item), partOf(other));
        },
        commentsAbove: (item) => partOf(item)
            .above.filter((line) => !isBlank(line))
            .map((line) => line.trim()),
        merge(theirs) {
            const other = shape.partsOf(theirs, ({ end }) => end);
            const [known, said] = [top, other].map((side) => everyIn(side).flatMap(({ above }) => above));
            const lost = said.filter((line) => !isBlank(line) && !known.includes(line));
            merge(top, other);
            return lost.map((line) => ({ path: shownPath(layout.root), note: line.trim() }));
        },
        finish: () => shape.tidy(editor_linesIn(top).flatMap((line) => line.split('\n'))),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/markup/list.js








const LIST_START = /^ {0,3}(?:[-*+]|\d{1,9}[.)])[ \t]+\S/;
const LEAD = /^([ \t]*)((?:[-*+]|\d{1,9}[.)])[ \t]*(?:\[[ xX]\] )?)/;
function lineAt(texts, index, isItem) {
    const text = texts[index] ?? '';
    const [, guide = '', connector = ''] = (isItem ? LEAD : /^(\s*)/).exec(text) ?? [];
    return {
        index,
        text,
        margin: '',
        guide,
        connector,
        body: text.slice(guide.length + connector.length),
    };
}
function list_readList(texts, site) {
    function rawOf(node) {
        const [first, end] = lineRange(node);
        const nested = node.children.filter((child) => child.type === 'list' && lineRange(child)[0] > first);
        const items = nested.flatMap(({ children }) => children);
        const [from, to] = [
            items[0] ? lineRange(items[0])[0] : end,
            items.length > 0 ? lineRange(items.at(-1))[1] : end,
        ];
        const line = lineAt(texts, first, true);
        const further = texts.slice(first + 1, end).flatMap((text, at) => {
            const index = first + 1 + at;
            return isBlank(text) || (index >= from && index < to) ? [] : lineAt(texts, index, false);
        });
        return {
            line,
            column: displayWidth(line.guide),
            name: markedNameOf(line.body, site),
            continuation: further,
            children: items.map(rawOf),
        };
    }
    const nodes = parseLines(texts);
    const top = nodes.flatMap((node) => (node.type === 'list' ? node.children.map(rawOf) : []));
    return {
        lines: texts.map((_, index) => lineAt(texts, index, false)),
        top,
        connected: false,
        isMarkup: true,
        isFlat: top.every(({ children }) => children.length === 0),
        asides: nodes.flatMap((node) => node.type === 'list' ? [] : lineAt(texts, lineRange(node)[0], false)),
    };
}
function partsOf({ outline, top }, endOf) {
    let next = 0;
    const upTo = (end) => outline.lines.slice(next, (next = Math.max(next, end))).map(({ text }) => text);
    function partOf(item) {
        const { line, continuation } = item.raw;
        const above = upTo(line.index);
        next++;
        const firstChild = item.children[0]?.raw.line.index ?? Infinity;
        const rest = upTo((continuation.findLast(({ index }) => index < firstChild)?.index ?? 0) + 1);
        const children = item.children.map(partOf);
        const after = upTo((continuation.at(-1)?.index ?? 0) + 1);
        const [head, tail] = [line.body.slice(0, endOf(item)), line.body.slice(endOf(item))];
        const isFolder = claimedPath(item).endsWith('/');
        return {
            item,
            above,
            lead: line.guide + line.connector,
            head,
            tail,
            rest,
            children,
            after,
            path: item.path,
            isFolder,
        };
    }
    return emptyItem({ children: top.map(partOf), after: upTo(outline.lines.length) });
}
function indentOf({ lead }) {
    return LEAD.exec(lead)?.[1] ?? '';
}
/** What a line starts with to stay in an item. */
function indentIn({ lead }) {
    return lead.replace(/\[.\] $/, '').replace(/\S/g, ' ');
}
function reindent(part, from, to) {
    const moved = (line) => isBlank(line)
        ? line
        : to + (line.startsWith(from) ? line.slice(from.length) : line.trimStart());
    part.rest = part.rest.map(moved);
    part.after = part.after.map(moved);
    for (const child of part.children) {
        Object.assign(child, { lead: moved(child.lead), above: child.above.map(moved) });
        reindent(child, from, to);
    }
}
function listShape(layout) {
    const delimiter = lazy(() => usualDelimiter(layout.all)?.replace(/^ +/, ' ') ?? ' - ');
    return {
        partsOf,
        escape: String,
        fit(moved, parent, sibling) {
            const from = indentIn(moved);
            const bullet = moved.lead.slice(indentOf(moved).length);
            moved.lead = sibling
                ? sibling.lead.replace(/\[.\] $/, '') + (/\[.\] $/.exec(bullet)?.[0] ?? '')
                : indentIn(parent) + bullet.replace(/^\d+/, '1');
            reindent(moved, from, indentIn(moved));
        },
        blank: ({ lead }) => ({ lead: lead.replace(/\[.\] $/, ''), tail: '' }),
        describe(target, markdown) {
            target.tail = delimiter() + markdown;
        },
        copyNote(target, other) {
            const { line, continuation } = other.raw;
            const rest = continuation.flatMap(({ index, body }, at) => [
                ...(index > (continuation[at - 1] ?? line).index + 1 ? [''] : []),
                indentIn(target) + body,
            ]);
            Object.assign(target, { tail: textAfterName(other), rest, after: [] });
        },
        joinNotes(target, other) {
            const known = new Set([...target.rest, ...target.after].map((line) => line.trim()));
            const added = [...other.rest, ...other.after].filter((line) => !isBlank(line) && !known.has(line.trim()));
            target.tail = joinedText(target.tail, other.tail);
            target.rest = [...target.rest, ...added.map((line) => indentIn(target) + line.trim())];
        },
        tidy: (lines) => lines,
    };
}
/** A flat or nested Markdown list whose items start with a path. */
function listSyntax(site) {
    return {
        read: (lines) => list_readList(lines, site),
        edit: (layout, destinations = new Map()) => markupEditor(layout, destinations, listShape(layout), site),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/markup/cells.js


/** The pipe that ends a cell. One after a backslash is text, even in code. */
const PIPE = /(?<!\\)\|/;
/** A row, cut at its pipes. `opening` and `closing` are its outer ones, if it has them. */
function cells_cellsOf(row) {
    const opening = /^\s*\|/.exec(row)?.[0] ?? '';
    const trimmed = row.trimEnd();
    const isClosed = trimmed.length > opening.length && trimmed.endsWith('|') && !trimmed.endsWith('\\|');
    const end = isClosed ? trimmed.length - 1 : row.length;
    return { opening, cells: row.slice(opening.length, end).split(PIPE), closing: row.slice(end) };
}
function rowOf({ opening, cells, closing }) {
    return opening + cells.join('|') + closing;
}
/** The narrowest that Prettier makes a column. */
const LEAST_WIDTH = 3;
/** The width that the text of each column needs. The second row is the delimiter. */
function neededWidths(rows) {
    const widths = [];
    for (const row of rows.toSpliced(1, 1))
        cells_cellsOf(row).cells.forEach((cell, at) => {
            widths[at] = Math.max(widths[at] ?? LEAST_WIDTH, displayWidth(cell.trim()));
        });
    return widths;
}
/** `rows`, aligned if the table was `before`. Columns that had room to spare keep it. */
function realigned(before, rows) {
    const widthsOf = (row) => cells_cellsOf(row).cells.map((cell) => displayWidth(cell) - 2);
    const [header = '', delimiter = ''] = before;
    const old = widthsOf(header);
    const { opening, closing } = cells_cellsOf(header);
    // Many align all but the last column, or all but the delimiter.
    const body = before.slice(2).map(widthsOf);
    const isAligned = (at) => body.every((widths) => widths[at] === old[at]);
    const aligned = old.map((_, at) => isAligned(at) && (at > 0 || opening !== '') && (at < old.length - 1 || closing !== ''));
    if (!aligned.some(Boolean) || textOf(rows) === textOf(before))
        return [...rows];
    const [wasNeeded, needed] = [neededWidths(before), neededWidths(rows)];
    const rules = cells_cellsOf(delimiter).cells;
    function padded(cell, at, isDelimiter) {
        const rule = rules[at] ?? '';
        if (!aligned[at] || (isDelimiter && rule.length - 2 !== old[at]))
            return cell;
        const width = Math.max(needed[at] ?? 0, old[at] === wasNeeded[at] ? 0 : (old[at] ?? 0));
        if (isDelimiter)
            return rule.replace(/-+/, (dashes) => '-'.repeat(Math.max(1, dashes.length + width + 2 - rule.length)));
        const room = width - displayWidth(cell.trim());
        const left = /:\s*$/.test(rule) ? (/^\s*:/.test(rule) ? Math.floor(room / 2) : room) : 0;
        return ` ${' '.repeat(left)}${cell.trim()}${' '.repeat(room - left)} `;
    }
    return rows.map((text, index) => {
        const row = cells_cellsOf(text);
        return rowOf({ ...row, cells: row.cells.map((cell, at) => padded(cell, at, index === 1)) });
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/markup/table.js








const HEADER_LINES = 2;
/** `lead` is all before the name in `column`, as an item's is. */
function cutAt(row, column) {
    const { opening, cells } = cells_cellsOf(row);
    const cell = cells[column] ?? '';
    const before = cells
        .slice(0, column)
        .map((text) => `${text}|`)
        .join('');
    return {
        lead: opening + before + cell.slice(0, cell.length - cell.trimStart().length),
        cell: cell.trim(),
    };
}
/** The first column of paths of which some are here; failing that, the one that comes nearest. */
function pathColumn(rows, site) {
    const columns = [];
    for (const row of rows)
        cells_cellsOf(row).cells.forEach((cell, at) => {
            const name = markedNameOf(cell.trim(), site);
            const text = name?.text ?? cell.trim();
            const isLinked = name?.target !== undefined && spellsPath(text, name.target);
            const column = (columns[at] ??= { paths: 0, known: 0 });
            column.paths += Number(isLinked || (/^\S*[a-z]\S*$/i.test(text) && (looksLikePath(text) || text.includes('/'))));
            column.known += Number(name?.target !== undefined || (text !== '' && site.has(likeliestPath(text))));
        });
    const first = columns.find(({ paths, known }) => paths * 2 > rows.length && known > 0);
    const [best] = columns.toSorted((a, b) => b.paths + b.known - a.paths - a.known);
    return columns.findIndex((column) => column === (first ?? best));
}
function table_readTable(texts, site) {
    const end = startsTable(texts, 0) ? [...texts, ''].findIndex((text) => !text.includes('|')) : 0;
    const column = Math.max(0, pathColumn(texts.slice(HEADER_LINES, end), site));
    const lines = texts.map((text, index) => {
        const { lead, cell } = cutAt(text, column);
        const others = cells_cellsOf(text)
            .cells.toSpliced(column, 1)
            .map((other) => other.trim())
            .filter(Boolean);
        // The other cells are the note, on whichever side they stand.
        return {
            index,
            text,
            margin: lead,
            guide: '',
            connector: '|',
            body: `${cell}  ${others.join(' | ')}`.trimEnd(),
        };
    });
    const top = lines.slice(HEADER_LINES, end).map((line) => {
        const { cell } = cutAt(line.text, column);
        const name = markedNameOf(cell, site) ??
            (cell === '' || !/\s/.test(cell) ? { text: cell, end: cell.length } : undefined);
        return { line, column: 0, name, continuation: [], children: [] };
    });
    return {
        lines,
        top,
        connected: false,
        isMarkup: true,
        isFlat: true,
        asides: lines.slice(end).filter(({ text }) => !isBlank(text)),
    };
}
function table_partsOf({ outline, top }, endOf) {
    const children = top.map((item) => {
        const { margin: lead, body, text } = item.raw.line;
        const head = body.slice(0, endOf(item));
        return emptyItem({
            item,
            lead,
            head,
            tail: text.slice(lead.length + head.length),
            path: item.path,
            isFolder: claimedPath(item).endsWith('/'),
        });
    });
    return emptyItem({
        rest: outline.lines.slice(0, HEADER_LINES).map(({ text }) => text),
        children,
    });
}
function columnOf({ lead }) {
    return cells_cellsOf(`${lead}x`).cells.length - 1;
}
/** Changes every cell of a row but the one with the name. */
function changeCells(target, change) {
    const column = columnOf(target);
    const row = cells_cellsOf(target.lead + target.head + target.tail);
    const changed = row.cells.map((cell, at) => {
        const text = at === column ? cell.trim() : change(cell.trim(), at);
        return text === cell.trim() ? cell : ` ${text} `;
    });
    const text = rowOf({ ...row, cells: changed });
    target.lead = cutAt(text, column).lead;
    target.tail = text.slice(target.lead.length + target.head.length);
}
function tableShape({ outline }) {
    const before = outline.lines.map(({ text }) => text);
    const cellIn = (row, at) => cells_cellsOf(row).cells[at]?.trim() ?? '';
    return {
        partsOf: table_partsOf,
        escape: (head) => head.replace(/(?<!\\)\|/g, '\\|'),
        fit: () => undefined,
        blank(model) {
            const blank = { ...model, tail: model.tail.replace(/^(?:\\\||[^|])*?(?=\s*(?:\||$))/, '') };
            changeCells(blank, () => '');
            return { lead: blank.lead, tail: blank.tail };
        },
        describe(target, markdown) {
            const last = cells_cellsOf(before[0] ?? '').cells.length - 1;
            const column = columnOf(target) === last ? last - 1 : last;
            changeCells(target, (cell, at) => (at === column ? markdown : cell));
        },
        copyNote(target, other) {
            changeCells(target, (_, at) => cellIn(other.raw.line.text, at));
        },
        joinNotes(target, other) {
            changeCells(target, (cell, at) => joinedText(cell, cellIn(other.lead + other.head + other.tail, at)));
        },
        mergeNote(target, other, base) {
            let isClean = true;
            changeCells(target, (cell, at) => {
                const theirs = cellIn(other.raw.line.text, at);
                const side = changedSide(cell, theirs, cellIn(base.raw.line.text, at));
                isClean &&= side !== undefined;
                return side === 1 ? theirs : cell;
            });
            return isClean;
        },
        // A blank cell before the path reads as "the same as above".
        handDown(gone, next) {
            changeCells(next, (cell, at) => cell === '' && at < columnOf(next) ? cellIn(`${gone.lead}x`, at) : cell);
        },
        tidy: (lines) => realigned(before, lines),
    };
}
/** A GFM table with a column of paths, in any position. */
function tableSyntax(site) {
    return {
        read: (lines) => table_readTable(lines, site),
        edit: (layout, destinations = new Map()) => markupEditor(layout, destinations, tableShape(layout), site),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/layout/markup/syntax.js


/** Whether a line may be the first of a list or a table. */
function startsMarkupLayout(line) {
    return LIST_START.test(line) || /^ {0,3}(?:\||[^\s<`~].*\S \| \S)/.test(line);
}
/** The syntax of a layout that is written in Markdown. */
function markupSyntax([first = ''], site) {
    return (LIST_START.test(first) ? listSyntax : tableSyntax)(site);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/block-text.js







function foreignContentError(block, version, index, inDrawing = false) {
    const line = linesOf(version)[index]?.trim() ?? '';
    const fix = inDrawing
        ? 'Move it outside the markers, or add `--curated` to keep the drawing as it is'
        : 'Move it outside the markers. If it is a drawing, put it in a fence; if a note, write it as the manual shows for its format';
    return new UserError(`Found ${quoted(line)} between the markers, expected a tree, nothing, or a one-line placeholder. ${fix}. If the opener above has lost its closer, add one after its tree.`, block.placeOf(index));
}
/** A byte that is not UTF-8, or how `├`, `└` and `│` start when their UTF-8 is read as Windows-1252. */
const GARBLED_CONNECTOR = /^ {0,8}(?:[\udc80-\udcff]|â”)/u;
function hasGarbledConnectors(lines) {
    const garbled = lines.filter((line) => GARBLED_CONNECTOR.test(line)).length;
    return (garbled > 0 && garbled * 2 >= lines.length && !lines.some((line) => readLine(line, 0).connector));
}
/** The shape of one version of a block. What has no place in a block is an error. */
function contentOf(block, version, startsTree = startsFormat, all = linesOf(version)) {
    const real = realIndexes(all);
    const stray = all.findIndex((line) => CONFLICT_EDGE.test(line));
    if (stray >= 0) {
        throw new UserError(`Found ${quoted(all[stray] ?? '')} of a merge conflict that is not whole between the markers. Resolve it by hand, so that one opener and one closer remain.`, block.placeOf(real(stray)));
    }
    const content = readContent(all, startsTree);
    if (content.foreign !== undefined)
        throw foreignContentError(block, version, real(content.foreign));
    const { lines = [], first = 0 } = content.body ?? {};
    if (hasGarbledConnectors(lines)) {
        throw new UserError('The connectors of this tree are in a legacy code page, or were garbled by one. Save the file as UTF-8, or restore it.', block.placeOf(first + lines.findIndex((line) => GARBLED_CONNECTOR.test(line))));
    }
    return content;
}
function refuseUnwritable({ asciiOnly }, text) {
    if (!asciiOnly || !NON_ASCII.test(text))
        return;
    throw new UserError(`${quoted(text)} cannot be written in this file's legacy code page. Save the file as UTF-8.`);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/earlier.js








// Finds a block again in another version of its document.
/** For more names than this, reading a version costs less than searching it for each. */
const MOST_SOUGHT = 100;
/** Tags come and go, so a block is known by its profile and its path. */
function earlier_keyOf({ profile, words }) {
    return `${profile?.toLowerCase() ?? ''} ${/^\s*([^\s-]\S*)/.exec(words)?.[1] ?? ''}`;
}
function openersLike(opener, candidates) {
    return candidates.filter((one, at) => !one.closes && candidates[at + 1]?.closes && earlier_keyOf(one) === earlier_keyOf(opener));
}
/** What the block of `opener` holds in `bytes`, in the form of `BlockText.versions`. */
function sameBlockIn(bytes, opener, document) {
    const { text } = decodeFile(bytes ?? Buffer.alloc(0));
    const candidates = findCandidates(text);
    const same = openersLike(opener, candidates)[openersLike(opener, document.candidates).indexOf(opener)];
    const closer = same && candidates[candidates.indexOf(same) + 1];
    if (!same || !closer)
        return undefined;
    return only(versionsOf(text.slice(nextLineStart(text, same.lineEnd), closer.lineStart), continuationPrefix(text, closer.offset)));
}
/**
 * The notes that `entries` had when they last had a line. So a note returns with its entry, unless
 * a person had deleted it.
 */
function returningNotes(block, entries, read) {
    const notes = new Map();
    const wanted = new Set(entries);
    let room = limits.parsedCharacters;
    for (const version of entries.length > 0 ? block.earlier(entries) : []) {
        if (room < 0 || wanted.size === 0)
            break;
        const mayHold = wanted.size > MOST_SOUGHT ||
            [...wanted].some((path) => version.includes(/\w*/.exec(baseName(path))?.[0] ?? ''));
        if (!mayHold || block.versions.includes(version))
            continue;
        room -= version.length;
        const lines = unlessRefused(() => read(version));
        for (const path of [...wanted].filter((one) => lines?.has(one))) {
            const note = lines?.get(path);
            wanted.delete(path);
            if (note !== undefined)
                notes.set(path, note);
        }
    }
    return notes;
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/history.js
const NO_HISTORY = {
    expect: () => undefined,
    departure: () => undefined,
    arrival: () => undefined,
    held: () => false,
    read: () => undefined,
    versions: () => [],
};

;// CONCATENATED MODULE: ./.cache/compiled/blocks/carry-notes.js






const HIDDEN = { certainty: 'proven', reason: 'hidden' };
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
function rowFinder(walk) {
    const byFirstName = memoize((children) => new Map(children.map((child) => [child.name.split('/', 1)[0], child])));
    return (path) => {
        let row = walk.root;
        for (let depth = 0; row && isInside(row.entry.path, path); depth++)
            row = byFirstName(walk.childrenOf(row, depth)).get(pathBelow(row.entry.path, path).split('/', 1)[0]);
        return row && (row.entry.path === path || isInside(path, row.entry.path)) ? row : undefined;
    };
}
/** The entries of the rows, without those at the paths in `skipped` and all below them. */
function entriesOf(walk, skipped = new Set()) {
    const entries = [];
    const visit = (node, depth) => {
        for (const child of walk.childrenOf(node, depth)) {
            if (skipped.has(child.entry.path))
                continue;
            entries.push(child.entry);
            visit(child, depth + 1);
        }
    };
    visit(walk.root, 0);
    return entries;
}
/**
 * Gives each old note to its entry in `walk`, wherever that went, and lists what changed.
 * `previous` was read without the `unchanged` rows.
 */
function carryNotes(previous, unchanged, walk, source, history) {
    const rowAt = rowFinder(walk);
    const isUnchanged = (path) => foldersUpFrom(path).some((at) => unchanged.has(at));
    const missing = previous.entries.filter(({ entry }) => !entry);
    // Only a note is worth a search of all history, be it on the line or below it.
    const noted = new Set();
    for (const owner of missing.length > 0 ? previous.split(new Map()).notes.keys() : [])
        for (let item = owner; item && !noted.has(item); item = item.parent)
            noted.add(item);
    const { destinations, evidence } = followMissing(previous.layout, missing, {
        source,
        history,
        candidates: () => entriesOf(walk),
        likelyFree: () => entriesOf(walk, unchanged),
        hasLine: ({ path }) => isUnchanged(rowAt(path)?.entry.path ?? ''),
        effortFor: (item) => (noted.has(item) ? 'full' : 'quick'),
        isPartial: false,
    });
    const { notes, bare } = previous.split(destinations);
    const drawn = new Set();
    const hasLine = (path) => drawn.has(path) || isUnchanged(path);
    const carried = { notes: [], hasLine, changes: [], dropped: [], bare };
    for (const item of previous.entries) {
        const destination = destinations.get(item);
        const entry = destination?.entry ?? item.entry;
        const row = entry && rowAt(entry.path);
        const note = notes.get(item);
        if (row)
            drawn.add(row.entry.path);
        if (note && row)
            carried.notes.push({ path: row.entry.path, note });
        else if (note)
            carried.dropped.push(droppedNote(claimedPath(item), note));
        if (row && (!destination || destination.isCarried))
            continue;
        const path = destination ? formerPath(item, destination) : claimedPath(item);
        const why = entry && !row ? HIDDEN : evidence.get(item);
        const change = {
            path,
            index: previous.indexOf(item),
            ...(noted.has(item) || note ? { evidence: why } : {}),
        };
        carried.changes.push(row ? { kind: 'moved', ...change, to: shownPath(row.entry) } : { kind: 'removed', ...change });
    }
    for (const entry of entriesOf(walk, unchanged))
        if (!drawn.has(entry.path))
            carried.changes.push({ kind: 'added', path: shownPath(entry) });
    return carried;
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/unchanged.js


const STEP = 4;
/** A line of a drawing at `depth`, and then each line right below it with all that it holds. */
function branchesOf(text, depth) {
    return text.split(new RegExp(`\n(?=(?:│   |    ){${depth}}[├└]── )`));
}
/** The first line of a text, and the rest. */
function headOf(text) {
    const end = text.indexOf('\n');
    return end < 0 ? [text] : [text.slice(0, end), text.slice(end + 1)];
}
/**
 * Compares a version of a block with `drawing`, which shows `walk` without notes. What is left to
 * read is the top level, each folder with a line that differs, and the way down to that.
 */
function abridge(version, drawing, walk) {
    const lines = [];
    const [unchanged, holders] = [new Set(), new Set()];
    const skip = (rows, holder) => {
        for (const { entry } of rows)
            unchanged.add(entry.path);
        holders.add(holder.entry.path);
    };
    function compare(old, fresh, node, depth) {
        const [lead = '', ...branches] = branchesOf(old, depth);
        append(lines, splitLines(lead));
        if (branches.length === 0)
            return;
        const nodes = walk.childrenOf(node, depth);
        const drawn = branchesOf(fresh, depth).slice(1);
        const nameIn = (branch) => headOf(branch)[0].slice((depth + 1) * STEP);
        const isLineForEach = drawn.length === nodes.length + (node.omitted ? 1 : 0);
        const unmatched = new Map(isLineForEach ? drawn.map((text, at) => [nameIn(text), at]) : []);
        const pairs = branches.map((branch) => {
            const at = unmatched.get(nameIn(branch)) ?? -1;
            unmatched.delete(nameIn(branch));
            return { branch, child: nodes[at], now: drawn[at] ?? '' };
        });
        // A line is read beside its siblings, and what is no entry may be a note on the line above.
        const isPlain = (branch) => !branchesOf(branch, depth + 1)[0]?.includes('\n');
        const readsAll = depth === 0 ||
            pairs.some(({ branch, child, now }) => !child || (branch !== now && !isPlain(branch)));
        const skipped = [];
        const flush = () => {
            if (skipped.length > 0)
                lines.push(skipped.splice(0).join('\n'));
        };
        for (const { branch, child, now } of pairs) {
            const [head, below] = headOf(branch);
            const isSame = child && below === headOf(now)[1];
            if (isSame && !readsAll) {
                skipped.push(branch);
                skip([child], node);
                continue;
            }
            flush();
            if (!child || below === undefined)
                append(lines, splitLines(branch));
            else if (!isSame)
                compare(branch, now, child, depth + 1);
            else {
                lines.push(head, below);
                skip(walk.childrenOf(child, depth + 1), child);
            }
        }
        flush();
    }
    // What follows the last entry must be read, and the first may have no line of a root above it.
    const entries = drawing.slice(0, lines_lineEnd(drawing, drawing.lastIndexOf('── ')));
    const rooted = /^[├└]── /.test(entries) ? `\n${entries}` : entries;
    if (version !== '')
        compare(version.slice(0, -1), rooted, walk.root, 0);
    return { lines, unchanged, holders };
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/old-content.js















/** `drawing` is the new tree without notes. Without one, every line is read. */
function readVersion(block, text, drawing, walk) {
    const abridged = abridge(text, drawing, walk);
    return { ...contentOf(block, text, startsFormat, abridged.lines), ...abridged, text };
}
/** With its delimiter, since changing that is an edit too. */
function typedWords(note) {
    return (note ? plainLines(note) : []).join(' ').replace(/\s+/g, ' ').trim();
}
function addedPaths({ changes }) {
    return changes.flatMap(({ kind, path }) => (kind === 'added' ? path.replace(/\/$/, '') : []));
}
/** One note for each entry. In a conflict, the side that changed the note of their `base` wins. */
function mergedNotes(sides, base, warn) {
    const [ours = new Map(), theirs] = sides.map(({ notes }) => new Map([...groupBy(notes, ({ path }) => path)].map(([path, [first, ...others]]) => [
        path,
        joinedNote(first.note, others.map(({ note }) => note)),
    ])));
    if (!theirs)
        return ours;
    const lacksLine = new Set(sides.flatMap(addedPaths));
    const merged = new Map();
    for (const path of new Set([...ours.keys(), ...theirs.keys()])) {
        const both = [ours.get(path), theirs.get(path)];
        const before = base?.has(path) && !lacksLine.has(path) ? typedWords(base.get(path)) : undefined;
        const side = changedSide(typedWords(both[0]), typedWords(both[1]), before);
        const [first, second] = (side === undefined ? both : [both[side]]).filter((note) => note !== undefined);
        if (first)
            merged.set(path, joinedNote(first, second ? [second] : []));
        if (second)
            warn(joinWarning(path));
    }
    return merged;
}
/** Gathers the notes of every version of a block. `label` is the root's, where the options fix it. */
function readOldContent(block, contents, drawing, walk, label, { selection, history, formerRoot = '' }) {
    const old = {
        label: label ?? '.',
        notes: new Map(),
        changes: [],
        dropped: [],
    };
    const { notes, dropped } = old;
    const { root } = selection;
    const dropAtRoot = (note) => dropped.push({ path: shownPath(root), note });
    /** The indexes of its changes count from the block's first line. */
    function carry(version, past) {
        const { text, body, lines, unchanged, holders } = version;
        if (!body)
            return undefined;
        const previous = formatOf(body).read(body, { selection, folder: block.folder, label });
        const read = new Set('foreign' in previous ? [] : previous.entries.map(({ entry }) => entry?.path));
        // A stray line can put all that follows in another folder, and then no line is unchanged.
        if ([...holders].some((path) => !read.has(path)))
            return carry(readVersion(block, text, '', walk), past);
        const real = realIndexes(lines);
        if ('foreign' in previous)
            throw foreignContentError(block, text, real(body.first + previous.foreign), previous.inDrawing);
        const carried = carryNotes(previous, unchanged, walk, selection.source, past);
        for (const change of carried.changes)
            if (change.index !== undefined)
                change.index = real(body.first + change.index);
        return { previous, carried };
    }
    function notesIn(text) {
        const past = contents.length > 1 ? history : NO_HISTORY;
        const { carried } = unlessRefused(() => carry(readVersion(block, text ?? '', drawing, walk), past)) ?? {};
        const byPath = new Map(carried?.notes.map(({ path, note }) => [path, note]));
        return carried && { has: carried.hasLine, get: (path) => byPath.get(path) };
    }
    const sides = [];
    contents.forEach((version, side) => {
        if (version.placeholder !== undefined)
            dropAtRoot(version.placeholder);
        const found = carry(version, history);
        if (!found)
            return;
        const { previous, carried } = found;
        append(dropped, previous.remnants);
        sides.push(carried);
        append(dropped, carried.dropped);
        if (side === 0) {
            old.label = label ?? previous.label ?? '.';
            old.changes = carried.changes;
            old.bare = carried.bare;
        }
        const isOwnLabel = ['', '.', root.name, root.path, formerRoot, baseName(formerRoot)].includes(likeliestPath(previous.label ?? ''));
        if (previous.label !== undefined && previous.label !== old.label && !isOwnLabel)
            dropAtRoot(previous.label);
    });
    for (const [path, note] of mergedNotes(sides, sides.length > 1 ? notesIn(block.base()) : undefined, block.warn))
        notes.set(path, note);
    const added = sides[0]
        ? addedPaths(sides[0]).filter((path) => !notes.has(path) && !sides[1]?.hasLine(path))
        : [];
    for (const [path, note] of returningNotes(block, added, notesIn))
        notes.set(path, note);
    // Data has a root, and so a place for its note, whatever --root says.
    const rootNote = label === '' && !formatFor(selection.options).isData ? notes.get(root.path) : undefined;
    if (rootNote)
        dropped.push(droppedNote(shownPath(root), rootNote));
    return old;
}
/** Lets the notes of `.info` files win, and says whether that changed any. */
function overrideNotes({ notes, dropped }, fromInfo, source) {
    const changed = [...fromInfo].filter(([path, note]) => {
        const present = notes.get(path);
        // Running text does not show the `#` of a note from `.info`.
        const words = present?.prose ? wordsOf : typedWords;
        return !present || words(present) !== words(note);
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

;// CONCATENATED MODULE: ./.cache/compiled/blocks/renderer.js







function rendererFor(block, selection) {
    const { folder, mdx, tight, asciiOnly } = block;
    const walk = lazy(() => remembered(selectWalk(selection)));
    const tree = lazy(() => wholeTree(walk()));
    const options = asciiOnly ? { ...selection.options, charset: 'ascii' } : selection.options;
    const format = formatFor(options);
    const write = tight ? format.writeInHtml : format.write;
    if (!write) {
        throw new UserError(`The ${format.name} format cannot render inside this HTML. Put a blank line before the opener, and remove any indentation from the markers and the line after them.`);
    }
    if (options.icons)
        refuseUnwritable(block, '📁');
    if (asciiOnly)
        visitNodes(tree(), ({ entry, info = [] }) => {
            refuseUnwritable(block, [entry.name, ...info].join(' '));
        });
    const drawWalk = (over, name, more) => write({ walk: withRootName(over, name), options, notes: new Map(), folder, mdx, ...more });
    // Most blocks are fresh, which this shows with no tree in memory.
    const drawBare = memoize((name) => drawWalk(selectWalk(selection), name));
    const draw = (label, notes = new Map(), previous) => notes.size > 0 || previous
        ? drawWalk(walkOver(tree()), label, { notes, previous })
        : drawBare(label);
    return {
        format,
        walk,
        tree,
        infoNotes: selection.info ? infoNotes(tree(), options) : new Map(),
        draw,
        isDrawn: (text, label) => text === drawBare(label) ||
            (format.hasFormerLook === true &&
                text === drawWalk(walkOver(tree()), label, { hasFormerLook: true })),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/wrap.js


const DEFAULT_SUMMARY = 'Directory tree';
/** Prettier would reformat JSON and JSX, and the two tools would undo each other for ever. */
function shieldedFromPrettier(text, { mdx }) {
    return `${mdx ? '{/* prettier-ignore */}' : '<!-- prettier-ignore -->'}\n${text}`;
}
/** Puts what the format needs around its text. `fence` is the one to keep, if any. */
function enclosed(text, fence, isKept, format, block) {
    const info = block.tight ? undefined : format.fence;
    if (info === undefined)
        return block.mdx && !format.needsBlankLine ? shieldedFromPrettier(text, block) : text;
    const inFence = fenced(text, fence && isKept ? fence : fitted(fence ?? { indent: '', marks: '```', info }, text));
    return format.isReformatted ? shieldedFromPrettier(inFence, block) : inFence;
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












/** The root's label, unless it is left to the block: at the repository root, with no --root. */
function fixedLabel({ root, options }) {
    return options.root ?? (root.path === '' ? undefined : `${root.name}/`);
}
/** The label of a block that has not been read yet: the first line in its fence, if the options allow any. */
function likelyLabel({ versions: [text = ''], tight }, selection) {
    const isDrawing = formatFor(selection.options) === textFormat && !tight;
    const firstLine = isDrawing ? /^( {0,3})(?:```|~~~).*\n\1(.+)/m.exec(text)?.[2] : undefined;
    return fixedLabel(selection) ?? firstLine ?? '.';
}
/** The lines of a body as a renderer draws them. */
function asDrawn(body, lines = body.lines) {
    // Unlike a join, this copies nothing for a comparison that the length decides.
    const text = lines.reduce((before, line) => `${before}${line}\n`, '');
    return body.kind === 'pre' ? `<pre>\n${text}</pre>\n` : text;
}
function kept(body) {
    return { text: asDrawn(body), isKept: true, fence: body.fence, changes: [], dropped: [] };
}
/** The first notes of the entries that `isWanted` picks. */
function descriptions(tree, isWanted, { source, options }, { asciiOnly }) {
    const entries = [];
    visitNodes(tree, ({ entry }) => {
        if (isWanted(entry))
            entries.push(entry);
    });
    prefetchDescriptions(source, entries);
    return entries.flatMap((entry) => {
        const line = describeEntry(source, entry);
        if (line === undefined || (asciiOnly && NON_ASCII.test(line)))
            return [];
        return [[entry.path, newNote([line], options)]];
    });
}
/** Reads the old tree for its notes, and draws a new one with them unless only notes differ. */
function redraw(block, contents, drawing, renderer, context) {
    const { format } = renderer;
    const { selection } = context;
    const { describe, fillBlanks } = selection.options;
    const old = readOldContent(block, contents, drawing, renderer.walk(), fixedLabel(selection), context);
    const { label, notes, changes, dropped, bare } = old;
    const isOverridden = overrideNotes(old, renderer.infoNotes, selection.source);
    const body = contents[0]?.body;
    const mayStand = body && contents.length === 1 && !isOverridden;
    const isFresh = mayStand && renderer.isDrawn(asDrawn(body, bare), label);
    const added = new Set(changes.flatMap(({ kind, path }) => (kind === 'added' ? path : [])));
    const isWanted = (entry) => !notes.has(entry.path) && (fillBlanks || (!isFresh && (!bare || added.has(shownPath(entry)))));
    const described = describe ? descriptions(renderer.tree(), isWanted, selection, block) : [];
    if (isFresh && described.length === 0)
        return kept(body);
    for (const [path, note] of described)
        notes.set(path, note);
    // Escaping a note in a legacy code page could split one of its characters.
    for (const { lines, markup } of notes.values())
        if (markup !== (block.tight ? 'html' : format.noteMarkup))
            refuseUnwritable(block, lines.join(' '));
    const alike = body && formatOf(body) === format ? body : undefined;
    const text = renderer.draw(label, notes, alike?.kind === 'bare' ? alike.lines : undefined);
    return { text, isKept: false, fence: alike?.fence, changes, dropped };
}
/** Draws the tree afresh, and carries over what people wrote in the old one. */
function fillGenerated(block, context) {
    const { selection } = context;
    const renderer = rendererFor(block, selection);
    const { format } = renderer;
    /** Puts the fence and the fold around a tree, and quotes what is lost of those in `old`. */
    function finish({ text, isKept, fence, changes, dropped }, old = {}) {
        const summary = summaryFor(selection.options, old.summary, block);
        const opening = old.body?.opening?.trim() ?? '';
        const lost = [
            old.summary !== summary && old.summary !== DEFAULT_SUMMARY && old.summary,
            !fence && /[^\s`~]\s+\S/.test(opening) && opening,
        ];
        const path = shownPath(selection.root);
        return {
            text: wrapped(enclosed(text, fence, isKept, format, block), summary, block),
            changes,
            dropped: [...dropped, ...lost.flatMap((note) => (note ? { path, note } : []))],
            warnings: format.warnings?.(text) ?? [],
        };
    }
    // A block that is empty, or just as we would write it, need not even be cut into lines.
    const label = likelyLabel(block, selection);
    const text = renderer.draw(label, renderer.infoNotes);
    const pristine = finish({ text, isKept: false, fence: undefined, changes: [], dropped: [] });
    const { describe, fillBlanks } = selection.options;
    const needsNoReading = (version) => isBlank(version) ? !describe : version === pristine.text && !fillBlanks;
    if (block.versions.every(needsNoReading))
        return pristine;
    // The same tree in another fence or fold is not read either, so no name in it can pass for a note.
    const drawing = renderer.draw(label);
    const contents = block.versions.map((version) => readVersion(block, version, drawing, renderer.walk()));
    const { body } = only(contents) ?? {};
    const isAsDrawn = (old) => renderer.infoNotes.size > 0 ? old === text : renderer.isDrawn(old, label);
    const stands = body && !fillBlanks && isAsDrawn(asDrawn(body));
    return finish(stands ? kept(body) : redraw(block, contents, drawing, renderer, context), contents[0]);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/curated.js






















/** The text of a block with `layout` in the place of `body`. The fence grows only if a new name needs that. */
function withDrawing(version, body, layout) {
    const lines = linesOf(version);
    const { fence, first } = body;
    const end = first + body.lines.length;
    if (fence) {
        const [before, after] = [fitted(fence, textOf(body.lines)), fitted(fence, textOf(layout))];
        if (after.marks.length > Math.max(fence.marks.length, before.marks.length)) {
            const grown = fenced(textOf(layout), after);
            return textOf(lines.slice(0, first - 1)) + grown + textOf(lines.slice(end + 1));
        }
    }
    const untouched = new Map(body.lines.map((line, at) => [line, lines[first + at]]));
    const indented = layout.map((line) => untouched.get(line) ?? (body.indent ?? '') + line);
    return textOf([...lines.slice(0, first), ...indented, ...lines.slice(end)]);
}
function withoutBlankEdges(text) {
    const lines = linesOf(text);
    const hasText = (line) => !isBlank(line);
    return textOf(lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1));
}
function startsLayout(line) {
    return startsMarkupLayout(line) || startsFormat(line);
}
function layoutIn({ body }) {
    if (!body || body.lines.every(isBlank))
        return undefined;
    const isPlain = body.kind === 'bare'
        ? startsMarkupLayout(body.lines[0] ?? '')
        : body.kind === 'pre'
            ? !body.lines.some((line) => line.includes('<a '))
            : formatOf(body) === textFormat;
    if (isPlain)
        return body;
    throw new UserError('`--curated` needs a plain drawing, a list or a table, and this block holds another format. Update it once with `--format=text`, then add `--curated`.');
}
function siteOf(folder, { source, root }, check) {
    return { folder, source, check, has: (name) => findEntry(source, name, root.path) !== undefined };
}
function syntaxOf(body, block, selection) {
    const check = (text) => {
        refuseUnwritable(block, text);
    };
    if (body.kind !== 'bare') {
        const inMarkup = escaperFor(body.kind === 'pre' ? 'html' : 'plain', block.mdx);
        return drawingSyntax((text) => {
            check(text);
            return inMarkup(text);
        });
    }
    const syntax = markupSyntax(body.lines, siteOf(block.folder, selection, check));
    const [stray] = syntax.read(body.lines).asides;
    if (stray)
        throw foreignContentError(block, block.versions[0] ?? '', body.first + stray.index);
    return syntax;
}
/** Keeps the author's layout, and changes only the lines that are no longer true. */
function fillCurated(block, context) {
    const { selection } = context;
    const { source, root, options } = selection;
    const contents = block.versions.map((version) => contentOf(block, version, startsLayout));
    const [body, theirs] = contents.map(layoutIn);
    // With nothing drawn yet, the author gets a full tree to cut down.
    if (!body)
        return fillGenerated(block, {
            ...context,
            selection: { ...selection, options: { ...options, format: textFormat.name } },
        });
    const syntax = syntaxOf(body, block, selection);
    const isSameSyntax = (other) => other.kind === body.kind &&
        (body.kind !== 'bare' ||
            LIST_START.test(other.lines[0] ?? '') === LIST_START.test(body.lines[0] ?? ''));
    if (theirs && !isSameSyntax(theirs) && [body.kind, theirs.kind].includes('bare'))
        throw new UserError('The sides of this merge conflict write the layout in two ways. Resolve it by hand.');
    function linesIn(version) {
        const other = version === undefined
            ? undefined
            : unlessRefused(() => layoutIn(contentOf(block, version, startsLayout)));
        return other && isSameSyntax(other) ? other.lines : undefined;
    }
    function notesFor(added) {
        const returning = returningNotes(block, added, (version) => {
            const { all } = readLayout(syntax.read(linesIn(version) ?? []), source, root);
            return new Map(all.map((item) => [item.path, noteText(item).length > 0 ? item : undefined]));
        });
        const described = new Set(options.describe ? added : []);
        prefetchDescriptions(source, [...described].flatMap((path) => findEntry(source, path) ?? []));
        if (returning.size + described.size === 0 && !options.fillBlanks)
            return undefined;
        return ({ entry, path }) => returning.get(path) ??
            (entry && (options.fillBlanks || described.has(path))
                ? describeEntry(source, entry)
                : undefined);
    }
    const versions = [body.lines, theirs?.lines, theirs && linesIn(block.base())];
    const { lines, changes, unchecked, ...rest } = curate(versions, { ...context, syntax, notesFor });
    const text = withDrawing(block.versions[0] ?? '', body, lines);
    const isFolded = contents[0]?.summary !== undefined;
    const summary = isFolded ? undefined : summaryFor(options, undefined, block);
    return {
        ...rest,
        text: summary === undefined ? text : wrapped(withoutBlankEdges(text), summary, block),
        changes: shiftedChanges(changes, body.first),
        unchecked: unchecked.map(({ item: { raw }, reason }) => ({
            index: body.first + raw.line.index,
            text: raw.line.body.trimEnd(),
            reason,
        })),
    };
}
/** A list or a table has no end of its own, so under a lone opener a tree would be drawn above it. */
function refuseUnclosedLayout({ opener, closer }, { text, path }, selection) {
    if (closer || !selection.options.curated)
        return;
    const lines = splitLines(/\S.*(?:\s*\|.*){0,2}/.exec(text.slice(opener.lineEnd, opener.lineEnd + 1000))?.[0] ?? '');
    if (!startsMarkupLayout(lines[0] ?? ''))
        return;
    const outline = markupSyntax(lines, siteOf(parentOf(path), selection, () => undefined)).read(lines);
    if (readLayout(outline, selection.source, selection.root).all.some(({ entry }) => entry))
        throw new UserError(`The list or table below this marker has no closer. Add ${quoted(closerFor(opener))} after it, with a blank line between.`);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/not-ours.js

// Comments that have the form of an opener, and may be meant for a person or another tool.
const REMINDER_ADVICE = 'If the comment is only a reminder of a command, make it plain text by starting it with `$`, as in `<!-- $ tree -L 1 -->`.';
/** Whether a lone opener holds what only a shell or the tree of Windows would take. */
function isShellCommand({ opener, closer }) {
    return !closer && /[>|]|(?:^|\s)\/[fa]\b/i.test(opener.words);
}
/** Other generators mark their region with `tree:start` and `tree:end`, which name no profile. */
function isOtherTools({ opener: { profile = '' } }, { path }, settings) {
    return (/^(?:start|begin|end|stop)$/i.test(profile) && !settings.hasProfile(parentOf(path), profile));
}
function endsRegion({ profile = '' }) {
    return /^(?:end|stop)$/i.test(profile);
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/cause.js




/** What two texts may differ in, the slightest first, each with a way to look past it. */
const DIFFERENCES = [
    [
        'spacing tidied',
        (text) => text
            .replace(/[^\S\n]+/g, '')
            .replace(/\n+/g, '\n')
            .trim(),
    ],
    [
        'fence or fold changed',
        (text) => text
            .replace(/^(?:```|~~~|<\/?details>$|<summary>.*<\/summary>$|.*prettier-ignore).*\n?/gm, '')
            .trim(),
    ],
    ['connectors redrawn', (text) => text.replace(/^[\u2500-\u257f|`+\\-]+/gm, '')],
    ['counts changed', (text) => text.replace(/\n.*\d+director.*$/, '')],
    [
        'sizes or modes changed',
        (text) => text
            .replace(/\[[-\dkKMGT.drwxl]+\]|,"(?:size|mode|prot)":[^,}]+|(?:size|mode|prot)="[^"]*"/g, '')
            .replace(/^[\u2500-\u257f|`+\\-]+/gm, ''),
    ],
    ['order changed', (text) => text.split('\n').sort().join('\n')],
];
/** Says what an update changes in a block whose entries all stay. */
function causeOf(before, after) {
    if (isBlank(before))
        return 'first drawing';
    // Past this size, the comparison costs more than the word is worth.
    if (before.length > limits.renderedBytes)
        return 'lines redrawn';
    const [old, now] = [before, after].map((text) => readContent(linesOf(text), startsFormat).body);
    if (!old)
        return 'first drawing';
    if (now && formatOf(old) !== formatOf(now))
        return `now in the ${formatOf(now).name} format`;
    let texts = [before, after];
    for (const [cause, without] of DIFFERENCES) {
        texts = texts.map(without);
        if (texts[0] === texts[1])
            return cause;
    }
    return 'names or notes rewritten';
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/update-block.js




















/** The fenced tree right below a lone opener, if there is one. */
function treeBelow(text, { opener, prefix }, selection) {
    const below = fenceBelow(text, opener.lineEnd, prefix);
    const { body } = readContent(below?.lines.map(prefixRemover(prefix)) ?? []);
    if (!body)
        return undefined;
    const format = formatOf(body);
    const context = { selection, folder: '', label: undefined };
    const isOurs = format === textFormat
        ? isTree(readLayout(readDrawing(body.lines), selection.source, selection.root))
        : !('foreign' in format.read(body, context));
    return isOurs ? below : undefined;
}
/** A first update takes over a drawing that its author may never have meant to hand over. */
function refuseLostNotes(dropped, changes) {
    const hidden = new Set(changes.flatMap(({ path, evidence }) => (evidence?.reason === 'hidden' ? path : [])));
    const lost = dropped.find(({ path }) => hidden.has(path));
    if (!lost)
        return;
    throw new UserError(`Redrawing the tree below would drop the note on ${quoted(lost.path)}, which exists. Add \`--curated\` to this marker to keep the drawing as it is. ${REMINDER_ADVICE}`);
}
/** The words of an opener, with each old value replaced. One that stands elsewhere can only be named. */
function mendedWords({ words }, values, warn) {
    return values.reduce((text, [old, value]) => {
        const literal = old.replace(/\W/g, (sign) => (sign === '/' ? '[/\\\\]' : `\\${sign}`));
        const written = new RegExp(`(?<=[\\s=])(["']?)${literal}\\1(?!\\S)`);
        if (!written.test(text))
            warn(`The folder in ${quoted(old)} has moved. Write ${quoted(value)} in its place, or the next update removes what it spares.`);
        return text.replace(written, () => quoteWord(value));
    }, words);
}
/** Works out what a block should hold; nothing if it already does. */
function updateBlock(block, document, context) {
    const { asciiOnly, warn, newPath, history } = context;
    const { text } = document;
    const { opener, closer, prefix } = block;
    const { curated } = context.selection.options;
    const place = document.placeAt(opener.offset);
    const adopted = closer ? undefined : treeBelow(text, block, context.selection);
    const present = closer
        ? text.slice(nextLineStart(text, opener.lineEnd), closer.lineStart)
        : textOf(adopted ? [...adopted.lines, ''] : []);
    const versions = versionsOf(present, prefix);
    // The lines of a conflict's side do not stand where they do in the file.
    const lineOf = (index) => place.line + (versions.length > 1 ? 0 : index + 1);
    const inside = {
        versions,
        base() {
            const shown = conflictBase(present.replace(/\r\n?/g, '\n'));
            return shown === undefined
                ? sameBlockIn(context.mergeBase(), opener, document)
                : versionsOf(shown, prefix)[0];
        },
        *earlier(entries) {
            for (const bytes of history.versions(document.path, entries)) {
                const version = sameBlockIn(bytes, opener, document);
                if (version !== undefined)
                    yield version;
            }
        },
        warn,
        placeOf: (index) => ({ ...place, line: lineOf(index), column: prefix.length + 1 }),
        folder: parentOf(document.path),
        mdx: document.isMdx || opener.mdx,
        tight: !adopted && block.fragileLine >= (closer?.lineStart ?? opener.lineEnd),
        asciiOnly,
    };
    const { text: newText, changes, dropped, warnings, unchecked = [], keep = [], } = (curated ? fillCurated : fillGenerated)(inside, context);
    warnings.forEach(warn);
    for (const { index, ...line } of unchecked)
        context.leaveUnchecked({ place: inside.placeOf(index), ...line });
    if (adopted && !curated)
        refuseLostNotes(dropped, changes);
    if (closer && versions.length === 1 && newText === versions[0] && !newPath)
        return undefined;
    const keeps = keep.map((pattern, at) => [context.selection.options.keep[at] ?? '', pattern]);
    const words = mendedWords(opener, [...(newPath ? [newPath] : []), ...keeps.filter(([old, now]) => old !== now)], warn);
    const start = opener.lineEnd;
    const end = closer
        ? closer.lineStart - (text.startsWith('\r\n', closer.lineStart - 2) ? 2 : 1)
        : (adopted?.end ?? start);
    const lineBreak = lineBreakAt(text, start);
    const lastBreak = closer ? text.slice(end, closer.lineStart) : lineBreak;
    const body = curated
        ? placedKeeping(newText, text.slice(start, end), prefix, lineBreak) + lastBreak
        : placed(newText, prefix, lineBreak, lastBreak);
    const closerPrefix = inside.tight ? text.slice(opener.lineStart, opener.offset) : prefix;
    return {
        place,
        curated: curated && !versions.every(isBlank),
        conflicted: versions.length > 1,
        cause: newPath ? 'its folder moved' : causeOf(versions[0] ?? '', newText),
        splice: {
            start: opener.wordsOffset,
            end: closer?.lineStart ?? end,
            text: words +
                text.slice(opener.wordsOffset + opener.words.length, start) +
                (closer ? body : body + closerPrefix + closerFor(opener)),
        },
        changes: changes.map(({ index, ...change }) => index === undefined ? change : { ...change, line: lineOf(index) }),
        dropped,
    };
}
function withFreshBlocks(text, stale) {
    return applySplices(text, stale.map(({ splice }) => splice));
}

;// CONCATENATED MODULE: ./.cache/compiled/blocks/plugin.js
















function projectOf(repository, tags = []) {
    return { settings: new Settings(repository), tags };
}
function requestOf(opener, { path, placeAt }, extraTags, problems) {
    const { tags, operands } = parseTags(splitWords(opener.words, placeAt(opener.wordsOffset)), problems);
    const [first, second] = operands;
    if (opener.profile === '')
        throw new UserError('Found no profile after `tree:`. Name one, or remove the colon.');
    if (second) {
        throw new UserError(`Found ${quoted(second.text)} after the path, expected a tag such as \`--level=2\`. Put a path that holds spaces in quotes.`, second.place);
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
const KEEP_DOES_NOTHING = '`--keep` spares lines only in a curated block. Add `--curated`, or remove it.';
function blocksIn(root, document, { documents, history }, problems) {
    const { path, candidates } = document;
    // Before a closer, a word that named a folder is an error unless it is taken as a PATH.
    const hasMoved = (name) => candidates.some(({ words }, at) => words.trim() === name && candidates[at + 1]?.closes) &&
        trace(history, documents, childPath(parentOf(path), name))?.entry?.kind === 'folder';
    const isFolder = (name) => findChild(documents, parentOf(path), name)?.kind === 'folder' || hasMoved(name);
    return findBlocks(root, document, isFolder, problems);
}
function findingsIn(root, document, { settings, tags }) {
    const findings = { selections: [], blocks: 0, stale: [], unchecked: [], problems: [] };
    const { problems } = findings;
    const { repository } = settings;
    const { history } = repository;
    const marked = attempt(problems, undefined, () => blocksIn(root, document, repository, problems)) ?? [];
    const byOwner = groupBy(marked, (block) => isOtherTools(block, document, settings));
    const blocks = byOwner.get(false) ?? [];
    for (const { opener } of byOwner.get(true) ?? []) {
        if (endsRegion(opener))
            continue;
        const message = 'This looks like the marker of another tool, so its tree is not checked. `treekeeper init` takes the region over.';
        problems.push({ severity: 'warning', message, place: document.placeAt(opener.offset) });
    }
    const legacy = blocks.length > 0 ? legacyWarning(document) : undefined;
    if (legacy)
        problems.push(legacy);
    for (const block of blocks) {
        const place = document.placeAt(block.opener.offset);
        const known = problems.length;
        attempt(problems, place, () => {
            const request = requestOf(block.opener, document, tags, problems);
            const moved = settings.movedRoot(request);
            const selection = settings.select(moved ? { ...request, path: `/${moved.folder}` } : request);
            const { path = '', from } = request;
            refuseUnclosedLayout(block, document, selection);
            const keep = request.tags.find((tag) => tag.flag === '--keep' && tag.place);
            if (keep && !selection.options.curated)
                problems.push({ severity: 'warning', message: KEEP_DOES_NOTHING, place: keep.place });
            const stale = updateBlock(block, document, {
                selection,
                history,
                isGitignored: settings.isGitignored,
                asciiOnly: legacy !== undefined,
                formerRoot: moved?.former,
                newPath: moved && [
                    path,
                    path.startsWith('/') ? `/${moved.folder}` : markerPath(from, moved.folder),
                ],
                mergeBase: () => repository.mergeBase?.(document.path),
                warn: (message) => problems.push({ severity: 'warning', message, place }),
                leaveUnchecked: (line) => findings.unchecked.push(line),
            });
            findings.selections.push(selection);
            if (stale)
                findings.stale.push(stale);
        });
        const error = problems.slice(known).find(({ severity }) => severity === 'error');
        if (error && isShellCommand(block))
            error.message += ` ${REMINDER_ADVICE}`;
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
/** Runs the plugin on one document, in a pipeline of its own. */
function inspectDocument(document, project, root = parseSparingly(document)) {
    const file = new VFile(document.text);
    processorFor(document.isMdx)().use(remarkBlocks, project, document).runSync(root, file);
    return file.data.treekeeper;
}

;// CONCATENATED MODULE: ./.cache/compiled/markdown/document.js



function isMdxPath(path) {
    return /\.mdx$/i.test(path);
}
/** Whether a text may hold a marker, or a slip at one. No other needs to be parsed. */
function isWorthParsing(text) {
    return hasCandidates(text) || findNearMarkers(text).length > 0;
}
function documentOf(path, text) {
    return {
        path,
        text,
        isMdx: isMdxPath(path),
        candidates: findCandidates(text),
        nearMarkers: findNearMarkers(text),
        placeAt: locator(path, text),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/update/files.js







const EXTENSION = String.raw `\.(?:md|markdown|mdx|mdc)`;
const MARKDOWN = new RegExp(`${EXTENSION}$`, 'i');
const INSTALLED = /(?:^|\/)node_modules(?:\/|$)/;
function expandBraces(pattern) {
    const [group, choices = ''] = /\{([^{}]*,[^{}]*)\}/.exec(pattern) ?? [];
    return group === undefined
        ? [pattern]
        : choices.split(',').flatMap((choice) => expandBraces(pattern.replace(group, () => choice)));
}
/** Matches the paths that a glob names, and those inside a folder that it names. */
function globTest(from, glob) {
    const literal = external_node_path_namespaceObject.posix.resolve('/', from, glob);
    const anchored = external_node_path_namespaceObject.posix.resolve('/', from.replace(/[*?[\\]/g, '\\$&'), refuseCostlyPattern(glob));
    const rules = compileRules(expandBraces(anchored));
    return (path) => foldersUpFrom(path).some((at) => `/${at}` === literal || (at !== '' && rules(at, baseName(at), at !== path) === 'hide'));
}
/** The real files to scan, each once, in a fixed order. */
function chooseFiles(repository, { patterns, from, within }, problems) {
    const { documents } = repository;
    const chosen = new Map();
    const markdown = lazy(() => repository.paths(EXTENSION).filter((path) => MARKDOWN.test(path)));
    const exclusions = patterns.flatMap((pattern) => pattern.startsWith('!')
        ? (attempt(problems, undefined, () => globTest(from, pattern.slice(1))) ?? [])
        : []);
    const isExcluded = (path) => exclusions.some((matches) => matches(path));
    /** The Markdown that `matches`. Installed packages count only if what was `asked` names their folder. */
    const search = (asked, matches) => markdown().filter((path) => matches(path) && (INSTALLED.test(asked) || !INSTALLED.test(path)));
    function addFound(paths) {
        for (const path of paths.filter((found) => !isExcluded(found))) {
            // Nobody asked for this file by name, so a link that leads astray only warns.
            const refusals = [];
            const entry = attempt(refusals, startOf(path), () => resolveInside(documents, '', path));
            if (entry?.kind === 'file' && !isExcluded(entry.path))
                chosen.set(entry.path, entry);
            for (const { message, place } of refusals)
                problems.push({ severity: 'warning', message: `Skipped: ${message}`, place });
        }
    }
    const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
    if (wanted.length === 0)
        addFound(search(within, (path) => isInside(within, path)));
    for (const pattern of wanted) {
        attempt(problems, undefined, () => {
            const named = resolveInside(documents, from, pattern);
            if (named?.kind === 'file') {
                if (!isExcluded(named.path))
                    chosen.set(named.path, named);
                return;
            }
            const matches = search(`${from}/${pattern}`, globTest(from, pattern));
            if (matches.length === 0) {
                const isLink = findEntry(documents, pattern, from)?.kind === 'link';
                throw new UserError(`${quoted(pattern)} ${isLink ? 'is a symlink to no file' : 'matches no Markdown file'}, seen from ${quoted(from || '.')}. Correct the path or remove it.`);
            }
            addFound(matches);
        });
    }
    return [...chosen.values()].sort((a, b) => compareCodeUnits(a.path, b.path));
}

;// CONCATENATED MODULE: ./.cache/compiled/update/scan.js








const HIDDEN_MARKER = 'This file holds a marker that its encoding hides: it mixes encodings, as after `>>` in PowerShell, or is UTF-32, or has a no-break space in a legacy code page. Save it as UTF-8.';
/** Whether the bytes, read one by one and without their zeros, spell more markers than the text. */
function hidesMarker(bytes, text) {
    if (!bytes.includes(0) && (0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return false;
    const bytewise = bytes.toString('latin1').replaceAll('\0', '');
    return findCandidates(bytewise).length > findCandidates(text).length;
}
/** Reads the chosen files, and keeps those whose text is `wanted`. */
function readMarkdown(repository, choice, wanted, problems) {
    const { documents } = repository;
    const entries = chooseFiles(repository, choice, problems);
    const isFetched = attempt(problems, undefined, () => {
        documents.prefetch?.(entries);
        return true;
    });
    if (!isFetched)
        return [];
    return entries.flatMap((entry) => {
        const bytes = attempt(problems, startOf(entry.path), () => documents.read(entry, limits.markdownBytes));
        if (!bytes)
            return [];
        const decoded = decodeFile(bytes);
        if (hidesMarker(bytes, decoded.text))
            problems.push({ severity: 'error', message: HIDDEN_MARKER, place: startOf(entry.path) });
        return wanted(decoded.text) ? { path: entry.path, bytes, ...decoded } : [];
    });
}
/** The chosen files that may hold a block, parsed. */
function scanFiles(repository, choice, problems) {
    return readMarkdown(repository, choice, isWorthParsing, problems).flatMap((file) => {
        const document = documentOf(file.path, file.text);
        // A file that has only slips at a marker is not worth an error for its size.
        const refusals = document.candidates.length > 0 ? problems : [];
        const root = attempt(refusals, startOf(file.path), () => parseSparingly(document));
        return root ? { ...file, document, root } : [];
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/update/plan.js









/** Sizes settle in two or three rounds, or else they alternate for ever. */
const plan_MOST_ROUNDS = 8;
function warningsOnSize(path, { length }) {
    if (length <= limits.renderedBytes || !/^readme\b/i.test(baseName(path)))
        return [];
    const message = `This README has ${Math.ceil(length / 1024)} KiB, and GitHub shows only the first ${limits.renderedBytes / 1024} KiB. Make its trees smaller with \`--level\`.`;
    return [{ severity: 'warning', message, place: startOf(path) }];
}
function planOnce(files, project) {
    const plan = {
        edits: [],
        blocks: 0,
        problems: [],
        unchecked: [],
        selections: [],
        settingsFiles: project.settings.filesRead,
    };
    for (const { path, text, bytes, encoding, document, root } of files) {
        const { blocks, problems, selections, stale, unchecked } = inspectDocument(document, project, root);
        const after = stale.length > 0 ? encodeFile(withFreshBlocks(text, stale), encoding) : bytes;
        if (stale.length > 0)
            plan.edits.push({ path, before: bytes, after, blocks: stale });
        plan.blocks += blocks;
        append(plan.unchecked, unchecked);
        append(plan.selections, selections);
        append(plan.problems, problems);
        if (blocks > 0)
            append(plan.problems, warningsOnSize(path, after));
    }
    return { ...plan, problems: plan.problems.concat(project.settings.problems) };
}
/** The repository as it will be once these files have these sizes. */
function withSizes(repository, sizes) {
    return {
        ...repository,
        treeSource(options) {
            const { source, origin } = repository.treeSource(options);
            const stat = (entry) => {
                const metadata = source.stat(entry);
                return metadata && { ...metadata, size: sizes.get(entry.path) ?? metadata.size };
            };
            return { source: { ...source, stat }, origin };
        },
    };
}
/** A document that lists its own size changes that size, so the plan is made again until it holds. */
function settleSizes(repository, files, tags) {
    let contents = new Map(files.map(({ path, bytes }) => [path, bytes]));
    for (let round = 1;; round++) {
        const sizes = new Map([...contents].map(([path, bytes]) => [path, repository.storedSize(path, bytes)]));
        const plan = planOnce(files, projectOf(withSizes(repository, sizes), tags));
        const holds = plan.edits.every(({ path, after }) => after.length === contents.get(path)?.length);
        if (holds || round === plan_MOST_ROUNDS)
            return plan;
        contents = new Map([
            ...files.map(({ path, bytes }) => [path, bytes]),
            ...plan.edits.map(({ path, after }) => [path, after]),
        ]);
    }
}
/** Works out every edit that would make the chosen files true. It writes nothing. */
function planEdits(repository, choice, tags = []) {
    const problems = [];
    const files = scanFiles(repository, choice, problems);
    const first = planOnce(files, projectOf(repository, tags));
    const usesSizes = first.selections.some(({ options }) => showsSize(options) || options.sort === 'size');
    const plan = usesSizes ? settleSizes(repository, files, tags) : first;
    return { ...plan, problems: inFileOrder(problems.concat(plan.problems)) };
}
/** The edit of only those blocks that pass `keep`; nothing if none does. */
function withBlocks(edit, keep) {
    const blocks = edit.blocks.filter(keep);
    if (blocks.length === edit.blocks.length)
        return edit;
    const { text, encoding } = decodeFile(edit.before);
    return blocks.length > 0
        ? { ...edit, blocks, after: encodeFile(withFreshBlocks(text, blocks), encoding) }
        : undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/update/half-staged.js









/** Comparing a deleted file with more untracked ones than this would be slow. */
const half_staged_MOST_COMPARED = 200;
/** The untracked file that a staged deletion of `path` has most likely become. */
function untrackedTwin(path, { history, disk }, untracked) {
    const commit = history.departure(path, 'quick');
    if (commit?.id !== '' || commit.parent === undefined || findEntry(disk, path)?.kind === 'file')
        return undefined;
    const { parent } = commit;
    const contentOf = memoize((entry) => unlessRefused(() => disk.read(entry, limits.configBytes)));
    for (const [from] of movesOf(commit, path).slice(0, 10)) {
        const old = history.read(parent, from);
        const named = untracked.filter(({ name }) => name === baseName(from));
        const twin = [...named, ...untracked]
            .slice(0, half_staged_MOST_COMPARED)
            .find((entry) => entry.path !== from && isAlike(old, contentOf(entry), 0.5));
        if (twin)
            return twin;
    }
    return undefined;
}
/** Leaves each block in which a person's line would go only because the new name of its file is not staged yet. */
function withoutHalfStaged(plan, workingCopy) {
    const untracked = lazy(() => entriesBelow(workingCopy.untracked(), '').filter(({ kind }) => kind === 'file'));
    const problems = [...plan.problems];
    function isSettled({ place, changes }) {
        for (const { path, evidence } of changes) {
            const isStaged = evidence?.reason === 'deleted' && evidence.commit === undefined;
            const twin = isStaged &&
                untracked().length > 0 &&
                untrackedTwin(path.replace(/\/$/, ''), workingCopy, untracked());
            if (!twin)
                continue;
            const message = `Left this tree as it is: ${quoted(path)} seems to have moved to ${quoted(twin.path)}, which is untracked. Run \`git add\` on it, then update again.`;
            problems.push({ severity: 'warning', message, place });
            return false;
        }
        return true;
    }
    const edits = plan.edits.flatMap((edit) => withBlocks(edit, isSettled) ?? []);
    return { ...plan, edits, problems, leftStale: problems.length > plan.problems.length };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./.cache/compiled/repository/disk.js





/** A path as the system wants it: bytes, if the name is not UTF-8. */
function systemPath(root, path = '') {
    const whole = childPath(root, path);
    return whole.isWellFormed() ? whole : encodeBytes(whole);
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
                throw new UserError(`The file cannot be read (${code}). Check its permissions.`, startOf(path), { cause: error });
            }
        },
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/update/write.js




const ADVICE = {
    ENOSPC: 'The disk is full. Free some space',
    EDQUOT: 'The disk quota is used up. Free some space',
    EACCES: 'The file or its folder is read-only. Make it writable',
    EPERM: 'The file or its folder is read-only. Make it writable',
    EROFS: 'The file system is read-only. Use a writable one',
};
function explained(path, work) {
    try {
        return work();
    }
    catch (error) {
        const code = codeOf(error);
        if (code === undefined)
            throw error;
        const advice = ADVICE[code] ?? `The file cannot be written (${messageOf(error)}). Fix that`;
        throw new UserError(`${advice}, then run again. No file was changed.`, startOf(path), {
            cause: error,
        });
    }
}
class Replacement {
    root;
    change;
    target;
    temporary;
    constructor(root, change, serial) {
        this.root = root;
        this.change = change;
        this.target = systemPath(root, change.path);
        // Beside the file, because a rename is atomic only within one file system.
        this.temporary = systemPath(root, childPath(parentOf(change.path), `.treekeeper-${process.pid}-${serial}.tmp`));
    }
    stage(content = this.change.after) {
        const present = this.change.before && (0,external_node_fs_namespaceObject.lstatSync)(this.target);
        if (present) {
            // A rename would replace a read-only file without a word, and root may write anything.
            if ((present.mode & 0o222) === 0)
                throw Object.assign(new Error('read-only'), { code: 'EACCES' });
            (0,external_node_fs_namespaceObject.accessSync)(this.target, external_node_fs_namespaceObject.constants.W_OK);
        }
        else {
            (0,external_node_fs_namespaceObject.mkdirSync)(systemPath(this.root, parentOf(this.change.path)), { recursive: true });
        }
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(this.temporary, 'wx', present ? 0o600 : 0o666);
        try {
            (0,external_node_fs_namespaceObject.writeFileSync)(descriptor, content);
            if (present) {
                unlessFailing(() => {
                    (0,external_node_fs_namespaceObject.fchownSync)(descriptor, present.uid, present.gid);
                });
                (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, present.mode & 0o7777);
            }
            (0,external_node_fs_namespaceObject.fsyncSync)(descriptor);
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    refuseIfEdited() {
        const { path, before } = this.change;
        if (before ? (0,external_node_fs_namespaceObject.readFileSync)(this.target).equals(before) : !(0,external_node_fs_namespaceObject.existsSync)(this.target))
            return;
        throw new UserError('The file changed while treekeeper ran. Run again. No file was changed.', startOf(path));
    }
    commit() {
        (0,external_node_fs_namespaceObject.renameSync)(this.temporary, this.target);
    }
    undo() {
        if (!this.change.before) {
            (0,external_node_fs_namespaceObject.rmSync)(this.target);
            return;
        }
        this.stage(this.change.before);
        this.commit();
    }
    cleanUp() {
        unlessFailing(() => {
            (0,external_node_fs_namespaceObject.rmSync)(this.temporary, { force: true });
        });
    }
}
/** Writes all the files or none. Each is whole at every moment, either old or new. */
function writeFiles(root, changes) {
    const replacements = changes.map((change, serial) => new Replacement(root, change, serial));
    const committed = [];
    try {
        for (const replacement of replacements)
            explained(replacement.change.path, () => {
                replacement.stage();
            });
        for (const replacement of replacements) {
            explained(replacement.change.path, () => {
                replacement.refuseIfEdited();
                replacement.commit();
            });
            committed.push(replacement);
        }
    }
    catch (error) {
        for (const replacement of committed)
            unlessFailing(() => {
                replacement.undo();
            });
        throw error;
    }
    finally {
        for (const replacement of replacements)
            replacement.cleanUp();
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/update/deliver.js




/** Writes a plan without errors to the working copy. The result's edits are only those that were written. */
function writePlan({ root, disk }, plan) {
    if (hasErrors(plan.problems))
        return plan;
    const problems = [...plan.problems];
    const edits = plan.edits.filter(({ path }) => {
        if (findEntry(disk, path)?.kind === 'file')
            return true;
        const message = 'This file has a stale tree, but is not in the working copy. Restore it, or add it to the sparse checkout.';
        problems.push({ severity: 'warning', message, place: startOf(path) });
        return false;
    });
    attempt(problems, undefined, () => {
        writeFiles(root, edits);
    });
    return {
        ...plan,
        edits,
        problems,
        leftStale: plan.leftStale === true || edits.length < plan.edits.length,
    };
}
/** What `update`, `update --dry-run` and `check` each do with a plan. */
function carryOut(plan, mode, workingCopy) {
    const judged = withBlocksRequired(plan, mode === 'check' ? 'error' : 'warning');
    if (mode === 'check')
        return judged;
    const settled = withoutHalfStaged(judged, workingCopy);
    return mode === 'update' ? writePlan(workingCopy, settled) : settled;
}
/** A run that finds no block has checked nothing, and must not pass in silence. */
function withBlocksRequired(plan, severity) {
    if (plan.blocks > 0 || hasErrors(plan.problems))
        return plan;
    const message = 'Found no tree block in any scanned file. Add `<!-- tree -->` on a line of its own, or run `treekeeper init`.';
    return { ...plan, problems: [...plan.problems, { severity, message }] };
}

;// CONCATENATED MODULE: ./.cache/compiled/update/describe.js


// The sentences about a plan that the CLI, the Action and the plugin share.
/** `2 added, 1 moved`, or what else there is to say of a block. */
function tally({ changes, cause, conflicted }) {
    const counts = ['added', 'removed', 'moved'].flatMap((kind) => {
        const count = changes.filter((change) => change.kind === kind).length;
        return count > 0 ? `${count} ${kind}` : [];
    });
    if (conflicted)
        counts.unshift('merge conflict');
    return counts.join(', ') || cause;
}
const REASONS = {
    renamed: 'renamed',
    successor: 'its successor; it went',
    deleted: 'deleted',
    unknown: 'not in history',
    hidden: 'left out by the options',
};
/** The evidence for a change in brackets, led by a space; nothing if it has none. */
function describeEvidence({ evidence, kind }, show) {
    if (!evidence)
        return '';
    const { certainty, reason, commit, candidates = [] } = evidence;
    const isUnseen = reason === 'successor' && certainty === 'guess' && commit === undefined;
    const what = isUnseen ? 'not in history, but a like name' : REASONS[reason];
    const when = commit === undefined ? '' : ` in ${commit.slice(0, 7)}`;
    const others = candidates.length > 0
        ? `; it may now be ${candidates.map((path) => show(path)).join(' or ')}`
        : '';
    const outside = kind === 'removed' && reason === 'renamed' ? ', to no place of its own in this tree' : '';
    return ` (${certainty === 'guess' ? 'a guess: ' : ''}${what}${when}${outside}${others})`;
}
/** `show` makes a path safe for where the line is going. */
function describeChange(change, show = visibleName) {
    const { kind, path, to } = change;
    return `${kind} ${show(path)}${to === undefined ? '' : ` to ${show(to)}`}${describeEvidence(change, show)}`;
}
function hasGuesses({ changes }) {
    return changes.some(({ evidence }) => evidence?.certainty === 'guess');
}
/** For each entry of a drawing that is gone, what to say at its line. */
function missingEntries({ place, changes }) {
    return changes.flatMap((change) => {
        const { path, to, line } = change;
        if (line === undefined)
            return [];
        const message = `${visibleName(path)} does not exist${to === undefined ? '' : `; it is now ${visibleName(to)}`}${describeEvidence(change, visibleName)}`;
        return { severity: 'error', message, place: { ...place, line } };
    });
}
function describePlace({ file, line, column }, showPath = String) {
    return `${visible_visibleName(showPath(file))}:${line}:${column}`;
}
function describeProblem({ severity, message, place }, showPath = String) {
    const where = place ? `${describePlace(place, showPath)}: ` : '';
    return `${where}${severity}: ${visible_visibleName(message)}`;
}
function countStale(edits) {
    return `${counted(edits.flatMap(({ blocks }) => blocks).length, 'tree')} in ${counted(edits.length, 'file')}`;
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/locate.js






function realPath(path) {
    return (0,external_node_fs_namespaceObject.existsSync)(path) || (0,external_node_path_namespaceObject.dirname)(path) === path
        ? external_node_fs_namespaceObject.realpathSync.native(path)
        : (0,external_node_path_namespaceObject.join)(realPath((0,external_node_path_namespaceObject.dirname)(path)), (0,external_node_path_namespaceObject.basename)(path));
}
function withSlashes(path) {
    return path.replaceAll(external_node_path_namespaceObject.sep, '/');
}
/** A path of this system as a path from `root`. `leadsOut` tells if it lies outside. */
function pathFromRoot(root, path) {
    return withSlashes((0,external_node_path_namespaceObject.relative)(root, realPath((0,external_node_path_namespaceObject.resolve)(path))));
}
/** A path or glob that a user typed, with `/` on every system. An absolute one becomes one from the root. */
function typedPattern(root, typed) {
    if (typed.startsWith('!'))
        return `!${typedPattern(root, typed.slice(1))}`;
    if (!(0,external_node_path_namespaceObject.isAbsolute)(typed))
        return withSlashes(typed);
    // The last name is left unresolved: if it is a symlink, it must pass the same checks as any other.
    const folder = pathFromRoot(root, (0,external_node_path_namespaceObject.dirname)(typed));
    if ((0,external_node_path_namespaceObject.resolve)(typed) === root)
        return '/';
    if (leadsOut(folder))
        throw new UserError(`${quoted(typed)} is outside this repository. Run treekeeper in the one that holds it.`);
    return `/${folder}/${(0,external_node_path_namespaceObject.basename)(typed)}`;
}
/** What `typedPattern` gave, with each name in its own letter case if the file system ignores that. */
function inStoredCase(root, from, pattern) {
    if (pattern.startsWith('!'))
        return `!${inStoredCase(root, from, pattern.slice(1))}`;
    let path = pattern.startsWith('/') ? root : (0,external_node_path_namespaceObject.join)(root, from);
    const names = pattern.split('/').map((name) => {
        const folder = path;
        path = (0,external_node_path_namespaceObject.join)(folder, name);
        const siblings = (0,external_node_fs_namespaceObject.existsSync)(path) ? unlessFailing(() => (0,external_node_fs_namespaceObject.readdirSync)(folder)) : undefined;
        if (!siblings || siblings.includes(name))
            return name;
        return siblings.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
    });
    return names.join('/');
}
/** The nearest folder at or above `folder` that holds `.git`. */
function enclosingGitFolder(folder) {
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_namespaceObject.dirname)(folder) === folder ? undefined : enclosingGitFolder((0,external_node_path_namespaceObject.dirname)(folder));
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/disk-views.js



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

;// CONCATENATED MODULE: ./.cache/compiled/repository/listing.js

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
/** The paths that end in what `ending` matches, in any letter case. */
function pathsIn(listing, ending = '') {
    return Array.from(listing.matchAll(new RegExp(`(?:${ending})\0`, 'gi')), ({ index }) => listedAt(listing, listing.lastIndexOf('\0', index - 1) + 1)).map(({ path }) => path);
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

;// CONCATENATED MODULE: ./.cache/compiled/repository/git-objects.js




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
        throw new UserError(UNFETCHED);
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
    const lacking = ({ path }) => new UserError(`This clone lacks the content of ${quoted(path)}. Fetch it, or use a full clone.`);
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
;// CONCATENATED MODULE: ./.cache/compiled/repository/programs.js



/** Where a POSIX system looks when there is no PATH. */
const USUAL_PATH = '/usr/bin:/bin';
function isProgram(path) {
    return unlessFailing(() => {
        (0,external_node_fs_namespaceObject.accessSync)(path, external_node_fs_namespaceObject.constants.X_OK);
        return (0,external_node_fs_namespaceObject.statSync)(path).isFile();
    });
}
/**
 * The whole path of a program on the PATH. Given a bare name, Windows would look in the current
 * folder first, and any system would for a relative entry; a checkout could put its own there.
 */
function findProgram(name) {
    const file = process.platform === 'win32' ? `${name}.exe` : name;
    return (process.env.PATH ?? USUAL_PATH)
        .split(external_node_path_namespaceObject.delimiter)
        .map((folder) => (0,external_node_path_namespaceObject.join)(folder.replace(/^"(.*)"$/, '$1'), file))
        .find((path) => (0,external_node_path_namespaceObject.isAbsolute)(path) && isProgram(path));
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/git.js








class GitMissing extends UserError {
    constructor() {
        super('This is a git repository, but git is not on the PATH. Install git, or draw from the disk with `--source=disk`.');
    }
}
/** Git would stall on a pipe while this process is too busy to empty it. A file takes all at once. */
function namelessFile() {
    const path = (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.tmpdir)(), `treekeeper-${process.pid}-${Math.random().toString(36).slice(2)}`);
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'wx+', 0o600);
    (0,external_node_fs_namespaceObject.unlinkSync)(path);
    return descriptor;
}
function gitIn(cwd, settings = []) {
    const program = findProgram('git');
    const common = ['core.fsmonitor=false', ...settings].flatMap((setting) => ['-c', setting]);
    const env = { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' };
    function run(args, { input, offline, withoutIndex } = {}) {
        if (program === undefined)
            throw new GitMissing();
        const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)(program, [...common, ...args], {
            cwd,
            env: {
                ...env,
                ...(offline && { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' }),
                ...(withoutIndex && { GIT_INDEX_FILE: '' }),
            },
            input,
            maxBuffer: Infinity,
        });
        if (status === 0)
            return stdout;
        const reason = status === null
            ? (error?.message ?? 'it was killed')
            : stderr.toString().trim().replace(/\s+/g, ' ');
        throw new UserError(`\`git ${args[0] ?? ''}\` failed: ${reason}`);
    }
    return {
        isInstalled: program !== undefined,
        run,
        tryRun: (args, call) => unlessRefused(() => run(args, call)),
        async start(args) {
            if (program === undefined)
                return undefined;
            const output = unlessFailing(namelessFile);
            if (output === undefined)
                return undefined;
            try {
                const child = (0,external_node_child_process_namespaceObject.spawn)(program, [...common, ...args], {
                    cwd,
                    env,
                    stdio: ['ignore', output, 'ignore'],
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

;// CONCATENATED MODULE: ./.cache/compiled/repository/git-history.js






/** Most paths that are asked about changed lately, which a look at this many commits shows. */
const RECENT_COMMITS = 50;
/** Each search for named paths walks all commits. After this many, one search for every path is cheaper. */
const MOST_SEARCHES = 3;
const MOST_PATHS_IN_SEARCH = 200;
/** Plumbing, so that no setting of the user's changes the output. */
const DIFFS = ['diff-tree', '--stdin', '-r', '-z', '-c'];
const OFFLINE = { offline: true };
/** What each of `commits` changed. A clone without old trees knows nothing, like a shallow one. */
function diffsOf(git, commits, args) {
    const call = { ...OFFLINE, withoutIndex: true, input: commits };
    return commits === '' ? [] : nulFields(git.tryRun([...DIFFS, ...args], call));
}
function parseEvents(output) {
    const events = [];
    const fields = nulFields(output).reverse();
    for (let status = fields.pop(); status !== undefined; status = fields.pop()) {
        const path = fields.pop();
        if (status.startsWith('R'))
            events.push({ from: path, to: fields.pop() });
        else
            events.push(status === 'A' ? { to: path } : { from: path });
    }
    return events;
}
function commitOf(git, id, parent) {
    const diff = id === '' ? ['diff-index', '--cached'] : ['diff-tree', '-r', '--root', '--no-commit-id'];
    const sides = [parent, id].filter(Boolean);
    const args = (renames) => [
        ...diff,
        '--name-status',
        '--diff-filter=ADR',
        '-z',
        '-l5000',
        renames,
        ...sides,
        '--',
    ];
    // A partial clone may lack the contents that similarity needs; exact renames need none.
    const whole = git.tryRun(args('-M'), OFFLINE);
    const events = parseEvents(whole ?? git.run(args('-M100%'), OFFLINE));
    return { id, parent, events, isIncomplete: !whole };
}
/** For each path that one of `commits` added (`A`) or deleted (`D`), and each folder above it, the newest of them. */
function lastChanges(git, commits, kind, paths = []) {
    const changes = new Map();
    const fields = diffsOf(git, commits, [
        // A first commit, such as the only one of a shallow clone, adds every file and deletes none.
        ...(kind === 'A' ? ['--root'] : []),
        '--name-status',
        '--no-renames',
        `--diff-filter=${kind}`,
        '--',
        ...paths.map(literal),
    ]);
    for (let [at, commit] = [0, '']; at < fields.length; at++) {
        const field = fields[at] ?? '';
        if (!field.startsWith(kind))
            commit = field;
        else
            for (let path = fields[++at] ?? ''; path !== '' && !changes.has(path); path = parentOf(path))
                changes.set(path, commit);
    }
    return changes;
}
function literal(path) {
    return `:(literal)${path}`;
}
/** A name that no argument or line of git's can spell. */
function isUnspeakable(path) {
    return path === '' || !path.isWellFormed() || /[\0\n]|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}
/** As much of the history of `revision` as this clone holds. Without one, that of the next commit. */
function gitHistory(git, revision) {
    const list = (most) => git.tryRun(['rev-list', `--max-count=${most}`, revision ?? 'HEAD', '--'], OFFLINE)?.toString();
    // A branch that has no commit yet has no history.
    const recent = lazy(() => list(RECENT_COMMITS) ?? '');
    const isAllRecent = () => recent().split('\n').length <= RECENT_COMMITS;
    const all = lazy(() => git.run(['rev-list', revision ?? 'HEAD', '--'], OFFLINE).toString());
    const commit = memoize((id) => {
        const [, parent] = git
            .run(['rev-list', '--parents', '-1', id, '--'], OFFLINE)
            .toString()
            .trim()
            .split(' ');
        return commitOf(git, id, parent);
    });
    const staged = lazy(() => revision === undefined && recent() !== ''
        ? commitOf(git, '', recent().split('\n', 1)[0])
        : undefined);
    /** Finds the last commit that added or deleted a path, looking no further than it must. */
    function finder(kind, side) {
        const inStaged = lazy(() => new Set(staged()?.events.flatMap((event) => foldersUpFrom(event[side] ?? ''))));
        const inRecent = lazy(() => lastChanges(git, recent(), kind));
        const inAll = lazy(() => lastChanges(git, all(), kind));
        const searched = new Map();
        const expected = new Set();
        let searches = 0;
        function search(path) {
            if (searched.has(path) || isAllRecent() || isUnspeakable(path))
                return searched.get(path);
            const paths = [...expected.add(path)].filter((one) => !searched.has(one) && !isUnspeakable(one));
            expected.clear();
            const isNarrow = ++searches <= MOST_SEARCHES && paths.length <= MOST_PATHS_IN_SEARCH;
            const found = isNarrow ? lastChanges(git, all(), kind, paths) : inAll();
            for (const one of paths)
                searched.set(one, found.get(one));
            return searched.get(path);
        }
        return {
            expect(paths) {
                for (const path of paths)
                    expected.add(path);
            },
            departure(path, effort) {
                if (path !== '' && inStaged().has(path))
                    return staged();
                const id = inRecent().get(path) ?? (effort === 'full' ? search(path) : undefined);
                return id === undefined ? undefined : commit(id);
            },
        };
    }
    const additions = finder('A', 'to');
    const namesIn = memoize((folder) => new Set(nulFields(git.tryRun(['ls-tree', '-z', '--name-only', folder], OFFLINE))));
    const versionsOf = memoize((document) => {
        const input = isAllRecent() ? recent() : list(limits.noteCommits);
        const args = ['--root', '--no-commit-id', '--raw', '--', literal(document)];
        const records = isUnspeakable(document) ? [] : diffsOf(git, input ?? '', args);
        const ids = records
            .flatMap((record) => /^:.* (\w+) [AM]+$/.exec(record)?.[1] ?? [])
            .slice(0, limits.noteVersions);
        // A partial clone lacks the old ones, and notes are not worth fetching them all.
        return [...(unlessRefused(() => readBlobs(git, ids, OFFLINE))?.values() ?? [])];
    });
    return {
        ...finder('D', 'from'),
        arrival: (path) => additions.departure(path, 'full'),
        held: (id, path) => !isUnspeakable(path) && namesIn(`${id}:${parentOf(path)}`).has(baseName(path)),
        read: (id, path) => isUnspeakable(path) ? undefined : git.tryRun(['cat-file', 'blob', `${id}:${path}`], OFFLINE),
        versions: versionsOf,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/repository/listed-source.js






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

;// CONCATENATED MODULE: ./.cache/compiled/repository/untracked.js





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
                return encodeBytes(disk.target(entryOf(file)));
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

;// CONCATENATED MODULE: ./.cache/compiled/repository/working-copy.js


















const LISTINGS = {
    index: ['ls-files', '--stage', '-z'],
    untracked: ['ls-files', '--others', '--exclude-standard', '-z'],
    deleted: ['ls-files', '--deleted', '-z'],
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
    const trackedPaths = (ending) => pathsIn(tracked(), ending);
    const fromDisk = portableDisk(disk);
    const workingCopy = {
        root,
        disk,
        git,
        get documents() {
            return documents();
        },
        paths: (ending) => trackedPaths(ending).concat(untracked().map(({ path }) => path)),
        trackedPaths,
        treeSource: (options) => options.source === 'disk' || tracked() === ''
            ? { source: fromDisk, origin: 'disk' }
            : { source: options.untracked ? withUntracked() : index(), origin: 'git' },
        history: gitHistory(git),
        mergeBase: (path) => git.tryRun(['cat-file', 'blob', `:1:${path}`]),
        storedSize(path, content) {
            // Under autocrlf the blob has LF where the working copy has CRLF.
            const stored = index().listed(path);
            const keepsCrlf = !stored || blobs().read(stored).includes('\r\n');
            return content.length - (keepsCrlf ? 0 : countCrlf(content));
        },
        preload: memoize(async (name) => {
            preloaded[name] = await git.start(LISTINGS[name]);
        }),
        untracked: lazy(() => listedSource(listingOf(untracked()), blobs())),
        deleted() {
            const files = nulFields(listing('deleted')).flatMap((path) => index().listed(path) ?? []);
            return listedSource(listingOf(files), blobs());
        },
        staged: () => ({ ...workingCopy, documents: index(), paths: trackedPaths }),
    };
    return workingCopy;
}
function plainFolder(root) {
    const disk = snapshot(diskSource(root));
    const source = portableDisk(disk);
    const paths = () => entriesBelow(disk, '', gitignoreTest(disk)).map(({ path }) => path);
    const nothing = () => ({ ...source, list: () => [] });
    return {
        root,
        disk,
        documents: disk,
        paths,
        trackedPaths: paths,
        treeSource: () => ({ source, origin: 'disk' }),
        history: NO_HISTORY,
        storedSize: (_path, content) => content.length,
        preload: () => Promise.resolve(),
        untracked: nothing,
        deleted: nothing,
        staged() {
            throw new UserError('`--staged` needs git and a repository. Remove it to check the disk.');
        },
    };
}
/** A repository on a machine without git. A tree that was not asked from the disk must not come from it. */
function withoutGit(root, git) {
    const folder = plainFolder(root);
    return {
        ...folder,
        git,
        treeSource(options) {
            if (options.source !== 'disk')
                throw new GitMissing();
            return folder.treeSource(options);
        },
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
    if (root === undefined)
        return plainFolder(external_node_fs_namespaceObject.realpathSync.native(fallbackRoot));
    const git = gitIn(root, gitSettings);
    return git.isInstalled ? gitWorkingCopy(root, git) : withoutGit(root, git);
}
/** The working copy of a folder that was named from `cwd`. Outside git, its top is the higher of the two. */
function workingCopyFor(cwd, folder) {
    return openWorkingCopy(folder, leadsOut(pathFromRoot((0,external_node_path_namespaceObject.resolve)(cwd), folder)) ? folder : cwd);
}

;// CONCATENATED MODULE: ./.cache/compiled/update/invocation.js



function openInvocation(cwd, files, workingCopy = openWorkingCopy(cwd)) {
    const { root } = workingCopy;
    const from = pathFromRoot(root, cwd);
    return {
        workingCopy,
        choice: {
            patterns: files.map((file) => inStoredCase(root, from, typedPattern(root, file))),
            from,
            within: '',
        },
        showPath: (path) => relativePath(from, path),
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/update/print.js














/** Draws the trees of a folder for reading, rather than for a document. */
function printTrees({ cwd, directory, profiles, tags, machineFor }) {
    const folder = (0,external_node_path_namespaceObject.resolve)(cwd, directory);
    if (!unlessFailing(() => (0,external_node_fs_namespaceObject.statSync)(folder))?.isDirectory())
        throw new UserError(`${quoted(directory)} is not a folder. Name one that exists.`);
    const workingCopy = workingCopyFor(cwd, folder);
    const path = pathFromRoot(workingCopy.root, folder);
    const from = pathFromRoot(workingCopy.root, cwd);
    const linksFrom = leadsOut(from) ? path : from;
    // The top of a drive has no name.
    const label = (0,external_node_path_namespaceObject.basename)(folder) ? `${(0,external_node_path_namespaceObject.basename)(folder)}/` : withSlashes(folder);
    const settings = new Settings(workingCopy);
    const problems = [];
    const selections = [];
    const names = profiles === 'all'
        ? [undefined, ...(settings.nearestTreeignore(path)?.profiles.keys() ?? [])]
        : [profiles.name];
    const trees = names.flatMap((profile) => attempt(problems, undefined, () => {
        const selection = settings.select({
            use: 'print',
            from: linksFrom,
            path: `/${path}`,
            profile,
            tags,
        });
        const { options } = selection;
        if (needsRealDisk(options))
            selection.source = snapshot(diskSource(workingCopy.root, options.sort === 'none' ? 'disk' : 'any'));
        selections.push({ ...selection, options: { ...options, curated: false } });
        const tree = selectTree(selection);
        const text = formatFor(options).write({
            walk: withRootName(walkOver(tree), options.root ?? label),
            options,
            machine: machineFor?.(options),
            notes: infoNotes(tree, options),
            folder: linksFrom,
            mdx: false,
        });
        return { profile, text };
    }) ?? []);
    return {
        trees,
        problems: inFileOrder([...problems, ...settings.problems]),
        workingCopy,
        selections,
        settingsFiles: settings.filesRead,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/update/report.js

/** A plan as `--json` and the library give it. */
function reportOf({ edits, blocks, problems, leftStale = false, unchecked = [] }, written) {
    const files = edits.map(({ path, blocks: stale }) => ({
        path,
        blocks: stale.map(({ place, changes, dropped }) => ({
            line: place.line,
            changes,
            droppedNotes: dropped,
        })),
    }));
    return {
        changed: edits.length > 0 || leftStale,
        written: written && !hasErrors(problems) && edits.length > 0,
        blocks,
        files,
        unchecked,
        problems,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/index.js









function run(options, mode) {
    refuseBadOptions(options, ['files', 'tags'], ['cwd']);
    const { cwd = process.cwd(), files = [], tags = [] } = options;
    const problems = [];
    const parsed = tagsFromStrings(tags, problems);
    const plan = attempt(problems, undefined, () => {
        if (problems.length > 0)
            return undefined;
        const { workingCopy, choice } = openInvocation(cwd, files);
        const given = mode === 'check' ? parsed : forUpdate(parsed);
        return carryOut(planEdits(workingCopy, choice, given), mode, workingCopy);
    });
    return reportOf(plan ?? { edits: [], blocks: 0, problems }, mode === 'update');
}
/** Finds the stale trees, and writes nothing. Mistakes in the input are listed in `problems`. */
function check(options = {}) {
    return Promise.resolve().then(() => run(options, 'check'));
}
/** Rewrites the stale trees. With an error among `problems`, no file is written. */
function update(options = {}) {
    return Promise.resolve().then(() => run(options, 'update'));
}
/** One tree, as `treekeeper print` draws it. Rejects on a mistake in the input. */
function renderTree(options = {}) {
    return Promise.resolve().then(() => {
        refuseBadOptions(options, ['tags'], ['directory', 'profile']);
        const { directory = '.', profile, tags = [] } = options;
        const problems = [];
        const printed = printTrees({
            cwd: process.cwd(),
            directory,
            profiles: { name: profile },
            tags: tagsFromStrings(tags, problems),
        });
        const all = [...problems, ...printed.problems];
        if (hasErrors(all))
            throw new Error(all.map((problem) => describeProblem(problem)).join('\n'));
        return printed.trees.map(({ text }) => text).join('');
    });
}

var __webpack_exports__check = __webpack_exports__.z6;
var __webpack_exports__renderTree = __webpack_exports__.B6;
var __webpack_exports__update = __webpack_exports__.yo;
export { __webpack_exports__check as check, __webpack_exports__renderTree as renderTree, __webpack_exports__update as update };
