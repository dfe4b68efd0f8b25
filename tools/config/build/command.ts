/** tsup's configuration for `lz` in the root's `dist/`, straight from the sources: it needs no other package built, and no types. */
import { join } from 'node:path';
import { readManifest } from '../manifest.js';
import { tsupOptions } from './options.js';
import { LIBRARY_FOLDERS, ROOT } from './sources.js';

// The command and every worker end up in one folder, so no two workers may have the same name.
const entries = [...LIBRARY_FOLDERS, join(ROOT, 'apps/cli')].flatMap((folder) =>
  (readManifest(folder).lz?.entries ?? []).map((entry) => join(folder, entry)),
);

export default tsupOptions({ entries, buildsIn: () => true, forNode: true }, join(ROOT, 'dist'));
