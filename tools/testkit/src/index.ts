export { bitsFor, fieldReader, lsbBits, msbBits, packFields } from './bits.js';
export { collect, drain, runCoder, split } from './coders.js';
export { codecContract, type ContractOptions } from './contract/contract.js';
export { kernelContract } from './contract/kernel.js';
export * from './data.js';
export { expectTwins, onEachEngine } from './engines.js';
export { errorOf, expectBytes, sha256 } from './expect.js';
export {
  available,
  findProgram,
  readCorpusFile,
  readShared,
  runTool,
  scratchFolder,
  sharedPath,
  tryTool,
  vectors,
  writeInto,
  type Vector,
} from './outside.js';
export { arbitraryData, check } from './properties.js';
export { spoilScratch, spoiling } from './scratch.js';
export { framedContract } from './contract/framed.js';
export { latin1, naiveLengthList, naiveMatch, naivePrefixReader, naiveVictim } from './naive.js';
export { TIFF_WIDTH, expectTiffAgreement, expectTiffVectors } from './tiff.js';
export { archiveContract, type ArchiveCalls } from './archive-contract.js';
export { handMadeCab, handMadeTar, handMadeZip, type HandMadeEntry } from './hand-made.js';
export { hangingSources, letsTimersRun } from './lifetimes.js';
export { expectStopsAtEntryEnd, expectVectorData, expectZipToolsRead, zipVectorEntries } from './zip-entries.js';
