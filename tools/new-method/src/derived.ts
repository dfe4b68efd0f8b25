/** The source files that follow from the packages' facts. Each is where those cannot be imported. */
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../config/build/sources.js';
import type { Catalogue } from './facts.js';
import { signaturesSource } from './signatures.js';

const NOTICE = "// Made from the packages' facts by `pnpm new-method --refresh`. Do not edit it.";

function framedCodecsSource({ methods, specifiers }: Catalogue): string {
  const framed = methods.filter((method) => method.framed);
  return framed
    .map(({ name }) => `export * as ${name.replaceAll('-', '_')} from '${specifiers.get(name)}';`)
    .join('\n');
}

const SOURCES = {
  'packages/core/src/signatures.ts': signaturesSource,
  'packages/registry/src/parallel/framed-codecs.ts': framedCodecsSource,
};

/** What each file should hold, by its absolute path. */
export async function derivedFiles(catalogue: Catalogue): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const [path, sourceOf] of Object.entries(SOURCES)) {
    const filepath = join(ROOT, path);
    files.set(
      filepath,
      await format(`${NOTICE}\n${sourceOf(catalogue)}`, { ...(await resolveConfig(filepath)), filepath }),
    );
  }
  return files;
}
