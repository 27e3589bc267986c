/** Where something stands. `file` is from the repository root; lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  place?: Place;
}
