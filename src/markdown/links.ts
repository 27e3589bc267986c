import { posix } from 'node:path';
import { byteString } from '../base/bytes.js';
import { childPath, leadsOut } from '../base/paths.js';
import type { Stretch } from '../base/stretch.js';
import { decodeHref, toPlain } from './markup.js';

// The one place that says where a link leads on GitHub.

/** Where the destination of a link is written, without its quotes or angle brackets. */
export interface Link extends Stretch {
  /** `markdown` is `[a](b)` or `[a]: b`, `bracketed` is `[a](<b>)`, and `attribute` is `href="b"`. */
  syntax: 'markdown' | 'bracketed' | 'attribute' | 'include';
  /** The text that a reader clicks. */
  label?: Stretch;
  /** The label of a definition, as references name it. */
  identifier?: string;
}

/** A repository on the web. */
export interface WebHome {
  /** Such as `github.com/OWNER/NAME`. */
  address: string;
  /** Its default branch. */
  branch?: string;
}

/** What it takes to read a link, beyond the line that holds it. */
export interface LinkContext {
  homes: () => readonly WebHome[];
  /** Whether the page has a definition such as `[label]: a.md`, which makes `[label]` a link. */
  isDefined: (label: string) => boolean;
}

/** The part of a destination that names a path in this repository, by offsets into the destination. */
interface Target extends Stretch {
  /** Without escapes. It is empty in a link to the page itself, such as `#use`. */
  path: string;
  /** It follows the repository's web address, so it starts from the root. */
  isAddress: boolean;
  /** What follows the `#`, without escapes. */
  anchor?: string;
}

/** `https:` or `//`, but not the line number of `a.ts:12`. */
const SCHEME = /^(?:[a-z][\w+.-]*:(?!\d+$)|\/\/)/i;
/** `?raw=1`, `#use` or `:12`. The `#` of `&#38;` starts no anchor. */
const AFTER_PATH = /(?:\?|(?<!&)#).*|:\d[\d:-]*$/s;
/** The views of a file on GitHub, GitLab and Gitea, which a branch and a path follow. */
const VIEW = String.raw`(?:-/)?(?:blob|tree|blame|edit|(?:src|raw)/branch|raw)/`;
const RAW_ADDRESS = /^https?:\/\/raw\.githubusercontent\.com\/([^/]+\/[^/]+)\//i;
const VIEW_ADDRESS = new RegExp(`^https?://(?:www\\.)?([^/:]+)(?::\\d+)?/([^/]+/.+?)/${VIEW}`, 'i');
const RELATIVE_VIEW = new RegExp(`^((?:\\.\\./)+)${VIEW}`);

/** In a link to a view of a file: where the branch starts, and those of our homes that the link is on. */
type View = [offset: number, homes: readonly WebHome[]];

function viewIn(
  destination: string,
  folder: string,
  homes: () => readonly WebHome[],
): View | undefined {
  const at = (address: string): WebHome[] =>
    homes().filter((home) => home.address.toLowerCase() === address.toLowerCase());
  const [raw, rawName = ''] = RAW_ADDRESS.exec(destination) ?? [];
  if (raw) return [raw.length, at(`github.com/${rawName}`)];
  const [view, host = '', name = ''] = VIEW_ADDRESS.exec(destination) ?? [];
  if (view) return [view.length, at(`${host}/${name}`)];
  // GitHub shows README.md at /OWNER/NAME/blob/BRANCH/README.md, so `../../blob/` leads to a view.
  const [relative, ups = ''] = RELATIVE_VIEW.exec(destination) ?? [];
  if (relative && posix.join(folder, ups) === '../../')
    return [relative.length, [{ address: '' }, ...homes()]];
  return undefined;
}

/** Where the path starts in an address on the default branch; nothing for any other address. */
function pathOffset(destination: string, [offset, homes]: View): number | undefined {
  const rest = destination.slice(offset).replace(/^refs\/heads\//, '');
  const branch = homes
    .flatMap((home) => ['HEAD', home.branch ?? 'HEAD'])
    .find((name) => rest.startsWith(`${name}/`));
  return branch === undefined ? undefined : destination.length - rest.length + branch.length + 1;
}

/** Text without Markdown's escapes and without percent signs. */
export function unescapedUrl(written: string): string {
  return /[%&\\]/.test(written) ? decodeHref(byteString(toPlain(written, 'markdown'))) : written;
}

/** What a link in a page of `folder` names in this repository; nothing if it leads elsewhere. */
export function readTarget(
  destination: string,
  folder: string,
  homes: () => readonly WebHome[] = () => [],
): Target | undefined {
  const view = viewIn(destination, folder, homes);
  const start = view ? pathOffset(destination, view) : SCHEME.test(destination) ? undefined : 0;
  if (start === undefined) return undefined;
  const written = destination.slice(start).replace(AFTER_PATH, '');
  const end = start + written.length;
  const anchor = /#(.+)/.exec(destination.slice(end))?.[1];
  return {
    start,
    end,
    path: unescapedUrl(written),
    isAddress: view !== undefined,
    anchor: anchor && unescapedUrl(anchor),
  };
}

/** `path` as seen from `folder`, from the repository root; nothing if it leads out of the repository. */
export function joinInside(folder: string, path: string): string | undefined {
  if (!/(?:^|\/)\.\.?(?:\/|$)|\/\//.test(path))
    return childPath(folder, path.replace(/^\/|\/$/g, ''));
  const joined = posix.join(folder || '.', path).replace(/\/$/, '');
  return leadsOut(joined) ? undefined : joined.replace(/^\.$/, '');
}

/** The path that GitHub opens for a link in a page of `folder`. */
export function pathOfTarget({ path, isAddress }: Target, folder: string): string | undefined {
  return joinInside(isAddress || path.startsWith('/') ? '' : folder, path);
}
