/** Runs the cases of one target. */
import { createHash } from 'node:crypto';
import { parentPort, workerData } from 'node:worker_threads';
// By path, so that it is built in: the test kit has no built files.
import { seededRandom } from '../../testkit/src/data.js';
import type { Job, Result } from './job.js';
import type { Random } from './mutate.js';
import { ensure } from './outcome.js';
import type { Case } from './target.js';
import { loadTarget } from './targets.js';

const MAX_FINDINGS = 20;

/** The most that one case may allocate. Its output is far less, but a header may ask for a method's largest tables. */
const MAX_MEMORY = 512 << 20;

const { name, seed, first, count, progress } = workerData as Job;

/** Each case has numbers of its own, so that it can be run alone. */
const randomFor = (label: number | string): Random =>
  seededRandom(createHash('sha1').update(`${name} ${seed} ${label}`).digest().readInt32LE());

const target = await loadTarget(name, randomFor('seeds'));
const result: Result = { accepted: 0, slowestMs: 0, findings: [] };
// A reading costs a tenth of a case, so each serves as the end of one case and the start of the next.
let memory = process.memoryUsage().arrayBuffers;
for (let index = first; index < first + count && result.findings.length < MAX_FINDINGS; index++) {
  Atomics.store(progress, 0, index);
  const start = performance.now();
  let made: Case | undefined;
  try {
    made = await target(randomFor(index));
    if (await made.run()) result.accepted++;
    const before = memory;
    memory = process.memoryUsage().arrayBuffers;
    ensure(memory - before < MAX_MEMORY, 'too much memory was allocated');
  } catch (error) {
    result.findings.push({ index, fault: String((error as Error).stack), input: made?.input, options: made?.options });
  }
  result.slowestMs = Math.max(result.slowestMs, performance.now() - start);
}
parentPort!.postMessage(result);
