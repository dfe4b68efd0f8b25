/** `pnpm new-method`: makes a method with a working starter, and all that follows from it. CONTRIBUTING.md has the steps. */
import { parseArgs } from 'node:util';
import { pnpm, prepare } from '../scripts/prepare.js';
import { checkMethod } from './scaffold/check.js';
import { updateDependencies } from './scaffold/dependencies.js';
import { addEntry } from './scaffold/entry.js';
import { Refusal, write } from './scaffold/files.js';
import { storeGolden } from './scaffold/golden.js';
import { addPackage } from './scaffold/package.js';

const USAGE = `usage: pnpm new-method NAME [--format | --in PACKAGE] [--family FAMILY] [--no-refresh]
       pnpm new-method --refresh
       pnpm new-method --golden NAME [--set OPTION=VALUE]…`;

const FLAGS = {
  format: { type: 'boolean' },
  in: { type: 'string' },
  family: { type: 'string' },
  refresh: { type: 'boolean' },
  'no-refresh': { type: 'boolean' },
  golden: { type: 'boolean' },
  set: { type: 'string', multiple: true },
};

/** That of the starters. */
const DEFAULT_FAMILY = 'run length';

function install() {
  updateDependencies();
  pnpm(['install', '--no-frozen-lockfile', '--ignore-scripts']);
}

function refresh() {
  console.error('Building, and recording the interface and the output…');
  pnpm(['exec', 'tsx', '--conditions=@lz/source', 'tools/new-method/src/write-derived.ts']);
  prepare();
  pnpm(['exec', 'vitest', 'run', 'tools/release/test/api.test', 'tools/release/test/hashes.test', '--update']);
}

function writeChangeset({ name, kind, host = name }) {
  // Core's error messages learn a format's signature.
  const bumps = [`'@lz/${host}': minor`, "'@lz/registry': minor", ...(kind === 'format' ? ["'@lz/core': patch"] : [])];
  write(`.changeset/add-${name}.md`, `---\n${bumps.join('\n')}\n---\n\nAdd the ${name} method.\n`);
}

function create(method, refreshes) {
  const { name, host } = method;
  checkMethod(method);
  const written = host === undefined ? addPackage(method) : addEntry(method);
  writeChangeset(method);
  install();
  pnpm(['exec', 'prettier', '--write', ...written]);
  if (refreshes) refresh();
  console.log(
    `Made ${name} in ${written[0]}. Try:\n  npm test -- ${written[0]}\n  npm start -- compare -m ${name},gzip README.md`,
  );
}

function run(args) {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const [name] = positionals;
  const has = (nameCount, ...flags) =>
    positionals.length === nameCount && Object.keys(values).every((flag) => flags.includes(flag));
  if (values.refresh && has(0, 'refresh')) {
    install();
    refresh();
  } else if (values.golden && has(1, 'golden', 'set')) {
    storeGolden(name, values.set ?? []);
  } else if (has(1, 'format', 'in', 'family', 'no-refresh')) {
    const { format, family = DEFAULT_FAMILY } = values;
    create({ name, kind: format ? 'format' : 'framed', family, host: values.in }, !values['no-refresh']);
  } else {
    throw new Refusal(USAGE);
  }
}

try {
  run(process.argv.slice(2));
} catch (error) {
  const isBadFlag = error.code?.startsWith('ERR_PARSE_ARGS');
  if (!(error instanceof Refusal) && !isBadFlag) throw error;
  console.error(`new-method: ${isBadFlag ? USAGE : error.message}`);
  process.exit(2);
}
