/** All codecs by name, each loaded when it is first used, with format detection and automatic choice. */
export type { ArchiveFacts, FormatFacts, FramedFacts, Signature, MethodFacts, ParallelCodec } from '@lz/facts/internal';
export { METHODS, findMethod, loadMethod, type Method } from './methods.js';
export { DETECT_LENGTH, detect, methodOfFile, methodOfFileName } from './detect.js';
export { PREFERENCES, chooseMethod, type Choice, type Trial } from './choose.js';
