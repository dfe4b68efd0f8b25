/** How files are named and written, for `lz`. It loads no archive format, and carries no promise. */
export { writeAtomically, type AtomicOptions, type Attributes } from './node/files/atomic-file.js';
export { descriptorOf, realPathOf } from './node/files/descriptors.js';
export { describeSystemError } from './node/files/errors.js';
export { TO_TERMINAL, isWrittenInPlace, writeInPlace } from './node/files/in-place.js';
export { bytesOfName, isUnicode, namesIn, onDisk, pathIn, textOfName } from './node/files/names.js';
export {
  changedWhileRead,
  identityOf,
  isSameFile,
  isUnchanged,
  statOfDescriptor,
  statsAt,
  statsOf,
} from './node/files/stats.js';
export { removeTemporaries } from './node/files/temporary.js';
export { modifiedAt, mtimeOf } from './node/files/times.js';
export { writeBehind, writeFully, type Pieces } from './node/files/write.js';
