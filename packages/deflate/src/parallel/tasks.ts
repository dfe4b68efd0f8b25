/** The work that threads do. */
import { ENGINE } from '../engine.js';
import { compressPiece, type CompressedPiece, type Piece } from './pieces.js';
import { decodeRun, type Run } from './runs.js';

/** With whether the caller has switched the kernel off, which then holds for the workers too. */
export type Task = (Piece | Run) & { plain: boolean };
export type Result = CompressedPiece | Uint8Array | undefined;

export async function* asTasks<Work>(work: AsyncIterable<Work>): AsyncGenerator<Work & { plain: boolean }> {
  for await (const one of work) yield { ...one, plain: !ENGINE.accelerator };
}

export const runTask = (task: Task): Result => ('dataLength' in task ? decodeRun(task) : compressPiece(task));
