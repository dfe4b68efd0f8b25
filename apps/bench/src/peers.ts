/** The peers, by their names in the races, and the versions of those that are installed. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { loadAddon } from './addons.js';
import { isInstalled } from './programs.js';

interface Peer {
  /** What does its work. */
  code: string;
  /** Its name on npm. */
  library?: string;
  /** Whether the library needs a binary, which may be missing. */
  isAddon?: boolean;
  /** What makes a program print its version. */
  command?: string;
}

const javaScript = (library: string): Peer => ({ code: 'JavaScript', library });
const webAssembly = (library: string): Peer => ({ code: 'WebAssembly', library });
const addon = (library: string): Peer => ({ code: 'native addon', library, isAddon: true });
const program = (command: string): Peer => ({ code: 'C program', command });

export const PEERS: Record<string, Peer> = {
  'node:zlib': { code: 'native' },
  'the built-in stream': { code: 'native' },
  pako: javaScript('pako'),
  fflate: javaScript('fflate'),
  libdeflate: webAssembly('libdeflate'),
  JSZip: javaScript('jszip'),
  'adm-zip': { code: 'native zlib', library: 'adm-zip' },
  'zip.js': { code: 'WebAssembly, native zlib', library: '@zip.js/zip.js' },
  'wasm-bz2': webAssembly('@foxglove/wasm-bz2'),
  'seek-bzip': javaScript('seek-bzip'),
  'unbzip2-stream': javaScript('unbzip2-stream'),
  compressjs: javaScript('compressjs'),
  omggif: javaScript('omggif'),
  'lzw-tiff-decoder': webAssembly('lzw-tiff-decoder'),
  'xz-decompress': webAssembly('xz-decompress'),
  fzstd: javaScript('fzstd'),
  'zstd-wasm': webAssembly('@bokuweb/zstd-wasm'),
  'zstd-napi': addon('zstd-napi'),
  lz4js: javaScript('lz4js'),
  'lz4-wasm': webAssembly('lz4-wasm'),
  'lz4-wasm-nodejs': webAssembly('lz4-wasm-nodejs'),
  'lz4-napi': addon('lz4-napi'),
  tar: javaScript('tar'),
  'tar-stream': javaScript('tar-stream'),
  'modern-tar': javaScript('modern-tar'),
  'extract-zip': { code: 'native zlib', library: 'extract-zip' },
  archiver: { code: 'native zlib', library: 'archiver' },
  'libdeflate-gzip': program('libdeflate-gzip -V'),
  pigz: program('pigz -V'),
  bzip2: program('bzip2 --help'),
  lbzip2: program('lbzip2 -V'),
  xz: program('xz -V'),
  zstd: program('zstd -V'),
  lz4: program('lz4 -V'),
  compress: program('compress -V'),
  'GNU tar': program('tar --version'),
  wimlib: program('wimlib-imagex --version'),
};

function packageVersion(name: string): string {
  const manifest = readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** The first number with a dot in what a command prints. */
export function programVersion([tool, ...args]: string[]): string {
  const { stdout, stderr } = spawnSync(tool, args, { encoding: 'latin1', stdio: ['ignore', 'pipe', 'pipe'] });
  return /\d+(\.\d+)+/.exec(stdout + stderr)?.[0] ?? 'unknown';
}

export function peerVersions(): Record<string, string> {
  const versions: Record<string, string> = { 'node:zlib': process.versions.zlib };
  for (const [name, { library, isAddon, command }] of Object.entries(PEERS)) {
    const words = command?.split(' ');
    if (library && (!isAddon || loadAddon(library))) versions[name] = packageVersion(library);
    else if (words && isInstalled(words[0])) versions[name] = programVersion(words);
  }
  return versions;
}
