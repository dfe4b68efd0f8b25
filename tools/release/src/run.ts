import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

/** A program of tools/toolbox. */
export const toolbox = (name: string): string => join(ROOT, 'tools/toolbox/node_modules/.bin', name);

/** The environment of a user's shell: without what npm, pnpm and vitest add for the script that they run. */
function userEnvironment(): NodeJS.ProcessEnv {
  const added = /^(npm_(package|lifecycle|config_(local_prefix|user_agent))|INIT_CWD|NODE_(PATH|ENV)|VITEST)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name)));
  return { ...env, PATH: env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, '') };
}

/** Runs a program that must succeed, and returns its output. */
export function run(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...userEnvironment(), ...env }, maxBuffer: 1 << 28, timeout: 3_000_000 };
    const child = execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    child.stdin?.end();
  });
}
