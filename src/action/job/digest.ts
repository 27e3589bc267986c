import { createHash } from 'node:crypto';

/**
 * A short hash of a value. Earlier runs stored such hashes in comments, commits and branch names,
 * so the way it is computed must never change.
 */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}
