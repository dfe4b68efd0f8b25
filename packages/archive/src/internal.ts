/** The steps of reading an archive, for `lz` and the page. It carries no promise. */
export { Catalog, checkIsFile } from './catalog.js';
export { FOREIGN_HEAD_LENGTH, foreignFormatOf } from './foreign.js';
export { formatByName } from './formats.js';
export { inputOf, type Input } from './input.js';
export { openingOf, type Opening } from './opening.js';
export { readSettingsOf } from './read-options.js';
export { Reader, openReader } from './reader.js';
export { formatByStart, headOf, mayHavePrefix, recognize, recognizeStart, searchForArchive } from './recognize.js';
export { unwrap, type Content } from './unwrap.js';
export { visit, type EntryError } from './visit.js';
