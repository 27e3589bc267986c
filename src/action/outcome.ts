import type { Plan } from '../update/plan.js';
import type { Pull } from './github/api.js';

/** What a mode did, as plain data. */
export interface Outcome {
  /** Absent when the event called for nothing. */
  plan?: Plan;
  /** The plan's edits were written, committed or proposed. Otherwise, any edit fails the step. */
  delivered?: boolean;
  /** The edits went to their author as a patch, which is all that was asked for. */
  handedOver?: boolean;
  /** Sentences of Markdown for the reader: what happened, and what to do. */
  remarks: string[];
  /** Why the delivery failed. */
  failure?: string;
  /** The commit that the plan was made on. */
  tip?: string;
  commit?: string;
  pull?: Pull;
}
