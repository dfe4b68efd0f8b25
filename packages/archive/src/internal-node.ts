/** The steps of extracting and creating an archive, for `lz`. It carries no promise. */
export { createAt } from './node/create/create.js';
export { addFiles, checkEditable, checkRemovedNames, removeEntries } from './node/create/edit.js';
export { writeSettingsOf, type WriteSettings } from './node/create/options.js';
export { planFor, type Plan } from './node/create/plan.js';
export { targetOfPath, type Target } from './node/create/target.js';
export { extractTo, incompleteErrorOf, selectionFor } from './node/extract/extract.js';
export { extractSettingsOf, type ExtractSettings } from './node/extract/job.js';
export { nodeInputOf } from './node/file-input.js';
export { nameOnDisk, originalName } from './node/paths.js';
export { excluderOf } from './node/patterns.js';
export { Selection } from './node/selection.js';
