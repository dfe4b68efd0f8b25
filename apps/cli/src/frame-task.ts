import { isLzError, type LzError } from '@lz/core';
import { loadMethod } from '@lz/registry';
import { answerIn } from '@lz/workers';

export interface FrameTask {
  method: string;
  /** To compress with. Without them, the task is to decompress. */
  options?: object;
  bytes: Uint8Array;
  /** Of the data. */
  length: number;
}

/** Bad data is a result and not a failure, so that it comes after the good blocks before it. */
export type FrameResult = Uint8Array | Pick<LzError, 'code' | 'message' | 'offset'>;

export async function runFrameTask({ method, options, bytes, length }: FrameTask): Promise<FrameResult> {
  const codec = await loadMethod(method);
  try {
    return answerIn(
      bytes,
      options ? codec.compress(bytes, options) : codec.decompress(bytes, { outputLength: length }),
    );
  } catch (error) {
    if (!isLzError(error)) throw error;
    return { code: error.code, message: error.message, offset: error.offset };
  }
}
