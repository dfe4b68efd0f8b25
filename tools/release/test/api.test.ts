/** The public interface, against the reports in api/. `npm test -- api.test -u` accepts a change that is meant. */
import { join } from 'node:path';
import { describeRange } from '@lz/core';
import { runTool } from '@lz/testkit';
import { expect, it } from 'vitest';
import { describeExports } from '../src/api-report.js';
import { linkedProject } from '../src/probe.js';
import { LIBRARIES, ROOT } from '../src/workspace.js';

let declarations;

/** Ranges and defaults are in no type, but programs rely on them too. */
function describeInfo({ name, extension, options, decompressOptions }) {
  const lines = (specs, call) =>
    Object.entries(specs).map(
      ([option, spec]) => `// ${call} ${option}: ${describeRange(spec)}; default ${spec.default ?? 'none'}`,
    );
  return [`// ${name}, ${extension}`, ...lines(options, 'compress'), ...lines(decompressOptions, 'decompress')];
}

it.each(LIBRARIES.filter(({ promised }) => promised.length > 0))(
  '$name has the interface of its report',
  async ({ name, folder, exports, promised }) => {
    declarations ??= describeExports(
      linkedProject(),
      LIBRARIES.flatMap((library) => library.promised),
    );
    const sections = [];
    for (const specifier of promised) {
      const { info } = await import(join(ROOT, folder, exports[`.${specifier.slice(name.length)}`].import));
      sections.push(
        [`# ${specifier}`, ...declarations.get(specifier), ...(info ? describeInfo(info) : []), ''].join('\n'),
      );
    }
    await expect(sections.join('\n')).toMatchFileSnapshot(`../api/${name.slice('@lz/'.length)}.txt`);
  },
);

it('lz has the commands and flags of its report', async () => {
  const help = (...words) =>
    Buffer.from(runTool(process.execPath, [join(ROOT, 'apps/cli/dist/lz.js'), ...words, '--help'])).toString();
  const terms = (text) => text.match(/^Usage: .*|^ {2}\S+( \S+)*/gm).join('\n');
  const commands = help()
    .split('Commands:')[1]
    .match(/(?<=^ {2})(?!help)[a-z]+/gm);
  const pages = [help(), ...commands.map((command) => help(command))];
  await expect(`${pages.map(terms).join('\n\n')}\n`).toMatchFileSnapshot('../api/cli.txt');
});
