/** Why a machine has paused. */
export type Pause = 'input' | 'output';

/** A stretch of a machine's work, to be run with `yield*`. */
export type Steps<Result = void> = Generator<Pause, Result, void>;
