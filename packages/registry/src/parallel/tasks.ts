/** The work that threads do. A task is, or becomes, a whole frame, so any thread that has the codec can do it. */
import { isLzError, type Codec, type LzErrorData } from '@lz/core/internal';
import { answerIn } from '@lz/workers/internal';

export interface FrameTask {
  method: string;
  /** To compress with. Without them, the task is to decompress. */
  settings?: object;
  bytes: Uint8Array;
  /** Of the data. */
  length: number;
}

/** Bad data is a result and not a failure, so that it comes after the good blocks before it. */
export type FrameResult = Uint8Array | LzErrorData;

export function runFrameTask(codec: Codec, { settings, bytes, length }: FrameTask): FrameResult {
  try {
    const result = settings ? codec.compress(bytes, settings) : codec.decompress(bytes, { outputLength: length });
    return answerIn(bytes, result);
  } catch (error) {
    if (!isLzError(error)) throw error;
    const { code, reason, offset, limit, option } = error;
    return { code, reason, offset, limit, option };
  }
}
