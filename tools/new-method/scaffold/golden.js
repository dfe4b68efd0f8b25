/** The stored files that every later release must read. */
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, prepare, runQuietly } from '../../scripts/prepare.js';
import { Refusal, read } from './files.js';

const GOLDEN = 'packages/registry/test/golden';
const FRAMED_CODECS = 'packages/registry/src/parallel/framed-codecs.ts';

/** @param {string[]} settings Each is `OPTION=VALUE`, and the values go into the file's name. */
export function storeGolden(name, settings) {
  if (!read(FRAMED_CODECS).includes(` as ${name.replaceAll('-', '_')} from`))
    throw new Refusal(`there is no framed method named ${name}`);
  const values = settings.map((setting) => setting.slice(setting.indexOf('=') + 1)).join('-');
  const path = `${GOLDEN}/${name}${values && `.${values}`}.lzfr`;
  if (existsSync(join(ROOT, path))) throw new Refusal(`${path} exists, and a golden file is never made again`);
  prepare();
  const options = settings.flatMap((setting) => ['--set', setting]);
  runQuietly(
    process.execPath,
    ['apps/cli/dist/lz.js', 'compress', '-m', name, ...options, '-o', path, `${GOLDEN}/plain`],
    ROOT,
  );
  if (statSync(join(ROOT, path)).size > statSync(join(ROOT, GOLDEN, 'plain')).size) {
    rmSync(join(ROOT, path));
    throw new Refusal(
      `${name} does not shrink ${GOLDEN}/plain with these options, so no decoder would run on the file`,
    );
  }
  console.log(`Stored ${path}.`);
}
