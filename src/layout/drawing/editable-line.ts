import type { Drawn } from '../layout.js';

/** One entry of a drawing under edit. Its line is `guide + connector + head + tail`. */
export interface Stroke {
  drawn?: Drawn;
  parent?: Stroke;
  /** Spacers and comments above it. */
  above: string[];
  guide: string;
  connector: string;
  /** The icon and the name. */
  head: string;
  /** The gap and the note. */
  tail: string;
  continuation: string[];
  children: Stroke[];
  isFolder: boolean;
  erased?: boolean;
}

export function newStroke(head: string, isFolder: boolean): Stroke {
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
