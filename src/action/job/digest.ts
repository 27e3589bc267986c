import { createHash } from 'node:crypto';

/** A short name for a value. It is stored in comments, commits and branch names, so it may never change. */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
