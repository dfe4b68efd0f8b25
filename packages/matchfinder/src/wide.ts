/** The finders for distances up to 2 MiB. They stand apart because they reserve over 100 MB of address space. */
export { WIDE_CAPACITY, wideBytes, wideWords } from './wide-window.js';
export * from './hash-chain.js';
