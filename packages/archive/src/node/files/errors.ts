import { getSystemErrorMap } from 'node:util';
import { LzError } from '@lz/core/internal';

/** Without the call and the path that Node's message has. */
export function describeSystemError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message ?? String(error);
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Gives an error of the system the output's own name, in place of a temporary one or none. */
export function outputError(path: string, error: unknown): unknown {
  const { code, errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const message = `cannot write ${path}: ${describeSystemError(error)}`;
  return Object.assign(new Error(message, { cause: error }), { code, syscall, path });
}

export function blamingOutput<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw outputError(path, error);
  }
}

export function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

export const alreadyExists = (path: string): LzError =>
  new LzError('LZ_EXISTS', `${path} already exists`, 0, { option: 'overwrite' });
