import { limits } from '../../base/limits.js';
import { entriesIn } from '../../repository/lookup.js';
import type { Entry, Source } from '../../repository/source.js';
import type { Job } from '../job/job.js';
import type { Planned } from './planning.js';

export const WORKFLOWS_FOLDER = '.github/workflows';

/** The parts of a workflow file that matter here. The file may hold anything, so each may be missing. */
interface Workflow {
  on?: string | string[] | object | null;
  jobs?: Record<string, { steps?: ({ uses?: unknown } | null)[] } | null> | null;
}

/** `on` is one event, a list of events, or a map from events to their filters. */
function eventsOf({ on }: Workflow): string[] {
  if (typeof on === 'string') return [on];
  return Array.isArray(on) ? (on as string[]) : Object.keys(on ?? {});
}

function actionsOf({ jobs }: Workflow): string[] {
  const steps = Object.values(jobs ?? {}).flatMap((job) => job?.steps ?? []);
  return steps.flatMap((step) => (typeof step?.uses === 'string' ? step.uses.toLowerCase() : []));
}

/** Only the running workflow is worth a request. Any other reads as empty unless the checkout has it. */
async function textOf(
  { event, connect }: Job,
  files: Source,
  commit: string,
  entry: Entry,
): Promise<string> {
  const atHand = files.read(entry, limits.configBytes);
  if (atHand?.length !== 0 || entry.path !== event.workflow) return atHand?.toString() ?? '';
  const { api, github } = await connect();
  return (await api.readContent(github, commit, entry.path))?.toString() ?? '';
}

/** Whether a workflow of this commit runs the Action when somebody comments, so that `/tree update` works. */
export async function answersComments(job: Job, { files, commit }: Planned): Promise<boolean> {
  const { workflow: running, action } = job.event;
  const isUs = (uses: string): boolean =>
    action ? uses.startsWith(`${action.repository.toLowerCase()}@`) : uses.includes('treekeeper');
  for (const entry of entriesIn(files, WORKFLOWS_FOLDER)) {
    if (entry.kind !== 'file' || !/\.ya?ml$/.test(entry.path)) continue;
    const text = await textOf(job, files, commit, entry);
    if (!text.includes('issue_comment')) continue;
    const document = (await import('yaml')).parseDocument(text);
    const workflow = (document.errors.length > 0 ? {} : (document.toJS() ?? {})) as Workflow;
    const runsUs = entry.path === running || actionsOf(workflow).some(isUs);
    if (runsUs && eventsOf(workflow).includes('issue_comment')) return true;
  }
  return false;
}
