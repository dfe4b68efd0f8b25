import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { toolbox } from './run.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty registry on loopback. It has no uplink, so it can serve only what is published to it. */
export async function startVerdaccio(folder: string): Promise<{ url: string; stop: () => void }> {
  const address = `127.0.0.1:${await freePort()}`;
  // JSON is YAML too.
  const config = join(folder, 'verdaccio.yaml');
  const packages = { '@lz/*': { access: '$all', publish: '$all' } };
  const log = { type: 'stdout', level: 'error' };
  writeFileSync(config, JSON.stringify({ storage: 'storage', uplinks: {}, packages, log, web: { enable: false } }));
  // Verdaccio needs a newer Node than we do.
  const server = spawn(
    toolbox('node'),
    ['--no-warnings', toolbox('verdaccio'), '--config', config, '--listen', address],
    {
      stdio: ['ignore', 'inherit', 'inherit'],
    },
  );
  const url = `http://${address}/`;
  for (let tries = 0; tries < 300 && server.exitCode === null; tries++) {
    const answer = await fetch(`${url}-/ping`).catch(() => undefined);
    if (answer?.ok) return { url, stop: () => void server.kill() };
    await sleep(100);
  }
  server.kill();
  throw new Error('Verdaccio did not start');
}
