import { Settings } from '../config/settings.js';
import type { Tag } from '../options/tags.js';
import type { Repository } from '../repository/repository.js';

/** What every document of one run shares. */
export interface Project {
  settings: Settings;
  /** Tags from the command line, which win over those of markers. */
  tags: readonly Tag[];
}

export function projectOf(repository: Repository, tags: readonly Tag[] = []): Project {
  return {
    settings: new Settings(repository),
    tags,
  };
}
