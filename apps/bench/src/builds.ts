/** A built checkout of this project: the one that the benchmark is part of, or another to compare with. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

interface Files {
  import: string;
}

interface Manifest {
  name: string;
  exports: Record<string, string | (Files & { node?: Files })>;
}

export class Build {
  /** The URL of the built file behind each specifier, such as `@lz/deflate/gzip`. */
  readonly entries = new Map<string, string>();
  /** `lz`, as the start of a command line. */
  readonly command: string[];

  constructor(root: string) {
    const packages = resolve(root, 'packages');
    this.command = [process.execPath, resolve(root, 'apps/cli/dist/lz.js')];
    if (!existsSync(this.command[1])) throw new Error(`${root} is no built checkout: run its npm test first`);
    for (const folder of readdirSync(packages).map((name) => join(packages, name))) {
      if (!existsSync(join(folder, 'package.json'))) continue;
      const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
      for (const [subpath, target] of Object.entries(exports)) {
        if (typeof target === 'string') continue;
        this.entries.set(name + subpath.slice(1), pathToFileURL(join(folder, (target.node ?? target).import)).href);
      }
    }
  }

  load<Module>(specifier: string): Promise<Module> {
    return import(this.entries.get(specifier)!) as Promise<Module>;
  }
}

/** The one that the benchmark is part of. */
export const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));

export const thisBuild = (): Build => new Build(CHECKOUT);
