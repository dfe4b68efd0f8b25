/** Runs the built command in the test's own process, since starting Node takes longer than most commands do. */
import { Readable, Writable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { main } from '../dist/main.js';

/** As much as a pipe gives at a time. */
const PIPE_LENGTH = 1 << 16;

function* piped(input) {
  for (let pos = 0; pos < input.length; pos += PIPE_LENGTH) yield Buffer.from(input.subarray(pos, pos + PIPE_LENGTH));
}

function collector(chunks) {
  return new Writable({
    write(chunk, _encoding, done) {
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
}

/** Each of these changes the process, and returns what undoes the change. */
function replaceStream(name, stream) {
  const original = Object.getOwnPropertyDescriptor(process, name);
  Object.defineProperty(process, name, { value: stream, configurable: true });
  return () => Object.defineProperty(process, name, original);
}

function setVariable(name, value) {
  const original = process.env[name];
  process.env[name] = value;
  return () => (original === undefined ? delete process.env[name] : (process.env[name] = original));
}

function enterFolder(folder) {
  const original = process.cwd();
  process.chdir(folder);
  return () => process.chdir(original);
}

/** The command listens for signals and for the exit once it has written a file, and expects the process to end. */
function noteListeners() {
  const all = () => process.eventNames().flatMap((event) => process.listeners(event).map((call) => [event, call]));
  const known = new Set(all().map(([, call]) => call));
  return () => all().forEach(([event, call]) => known.has(call) || process.off(event, call));
}

let isRunning = false;

export async function runInProcess(args, input = new Uint8Array(0), cwd, env = {}) {
  if (isRunning) throw new Error('the previous command is still running: is an await missing?');
  const [stdout, stderr] = [[], []];
  const undoers = [
    enterFolder(cwd),
    ...Object.entries(env).map(([name, value]) => setVariable(name, value)),
    replaceStream('stdin', Readable.from(piped(input), { objectMode: false })),
    replaceStream('stdout', collector(stdout)),
    replaceStream('stderr', collector(stderr)),
    noteListeners(),
  ];
  isRunning = true;
  try {
    return { status: await main(args), stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) };
  } finally {
    isRunning = false;
    for (const undo of undoers) undo();
    // The command switches this flag off once it has found the collector.
    if (globalThis.gc) setFlagsFromString('--expose-gc');
  }
}
