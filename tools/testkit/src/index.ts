export { lsbBits, msbBits } from './bits.js';
export { collect, drain, runCoder, split } from './coders.js';
export { codecContract, type ContractOptions } from './contract/contract.js';
export * from './data.js';
export { errorOf, expectBytes, sha256 } from './expect.js';
export { available, readShared, runTool, scratchFolder, sharedPath, tryTool, vectors, type Vector } from './outside.js';
export { arbitraryData, check } from './properties.js';
