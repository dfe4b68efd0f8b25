/** Bit readers and writers, for fields of up to 24 bits. */
export { BitReader, LsbReader, MsbReader, WordReader } from './reader.js';
export { BitWriter, LsbWriter, MsbWriter, WordWriter } from './writer.js';
export { bitsFor, bytesFor, peekMsb } from './fields.js';
