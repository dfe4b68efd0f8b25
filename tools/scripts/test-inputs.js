/** Digests of what a test can depend on and turbo cannot see. turbo gets them as environment variables, and hashes those. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join, relative, sep } from 'node:path';

/** What the test kit's `outside.ts` reads from the shared folder. */
const SHARED_INPUTS = ['vectors', 'corpus/small.tar.xz'];

const GENERATED = new Set(['.git', '.turbo', 'node_modules', 'dist']);

/**
 * @param {(string | Buffer)[]} parts
 * @returns {string}
 */
const digestOf = (parts) =>
  parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');

/**
 * @template Result
 * @param {() => Result} look
 * @returns {Result | undefined} Nothing for a path that is missing, forbidden or a loop of links, which no test can use either.
 */
function ifReadable(look) {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/**
 * @param {string} path
 * @returns {string[]} The file itself, or all files in the folder but the generated ones.
 */
function filesAt(path) {
  const stats = ifReadable(() => statSync(path));
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(path).filter((name) => !GENERATED.has(name));
  return names.sort().flatMap((name) => filesAt(join(path, name)));
}

/**
 * Every program counts, since a list of those that tests use could miss one.
 * @param {string} searchPath
 * @returns {string[]}
 */
function describePrograms(searchPath) {
  // npm and pnpm each add folders of their own, and the lockfile accounts for what is in those.
  const folders = searchPath.split(delimiter).filter((folder) => !folder.split(sep).includes('node_modules'));
  return [...new Set(folders)].flatMap((folder) =>
    (ifReadable(() => readdirSync(folder)) ?? []).sort().flatMap((name) => {
      const stats = ifReadable(() => statSync(join(folder, name)));
      // Whole seconds, which survive an archive such as the cache of a hosted CI.
      return stats?.isFile() ? [`${name} ${stats.mode} ${stats.size} ${Math.floor(stats.mtimeMs / 1000)}`] : [];
    }),
  );
}

/**
 * Changes with Node, the system, the user, the programs on the PATH and the shared test files.
 * @param {string} searchPath The value of `PATH`.
 * @param {string} shared The folder with the vectors and the corpus. It need not exist.
 * @returns {string}
 */
export function machineDigest(searchPath, shared) {
  const { version, platform, arch } = process;
  const sharedFiles = SHARED_INPUTS.flatMap((path) => filesAt(join(shared, path)));
  return digestOf([
    [version, platform, arch, availableParallelism(), process.getuid?.()].join(),
    ...describePrograms(searchPath),
    ['vectors', 'corpus'].map((name) => existsSync(join(shared, name))).join(),
    ...sharedFiles.flatMap((path) => [relative(shared, path), readFileSync(path)]),
  ]);
}

/**
 * Changes when a file is added, removed or renamed. A link in the docs may lead to any file.
 * @param {string} root
 * @returns {string}
 */
export const fileNamesDigest = (root) => digestOf(filesAt(root).map((path) => relative(root, path)));
