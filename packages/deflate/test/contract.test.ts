import * as raw from '@lz/deflate';
import * as deflate64 from '@lz/deflate/deflate64';
import * as gzip from '@lz/deflate/gzip';
import * as zlib from '@lz/deflate/zlib';
import { codecContract } from '@lz/testkit';

const levels = [0, 1, 2, 4, 9, 12].map((level) => ({ level }));
const strategies = ['fixed', 'huffman-only', 'rle'].map((strategy) => ({ strategy }));
const dictionary = 'the quick brown fox, and a tea on the sea';

codecContract(raw, { variants: [...levels, ...strategies, { dictionary }, { lazy: false, niceLength: 3 }] });
codecContract(zlib, { variants: [{ dictionary }, { windowBits: 8 }] });
codecContract(gzip, { testsAdapters: true, variants: [{ name: 'a', comment: 'b', headerCrc: true }], joins: true });
codecContract(deflate64, { variants: [{ level: 0 }, { level: 1 }, { level: 9 }] });
