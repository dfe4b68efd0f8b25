export { matchLength } from './match-length.js';
export * from './window.js';
export { clearHashTable, enterPosition } from './hash-table.js';
