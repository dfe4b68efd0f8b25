/** TypeScript, through `require`. An import has Node search its 9 MB for exports, which adds half a second to each package's build. */
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

export default createRequire(import.meta.url)('typescript') as typeof TypeScript;
