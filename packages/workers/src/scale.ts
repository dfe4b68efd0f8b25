/** How much work and memory a task is. */
export interface Scale<Task> {
  /** A task's work, as a part of what makes it worth starting workers. None starts until the tasks add up to over 1. */
  weigh(task: Task): number;
  /** The bytes of a task's result, where that can be many megabytes. Fewer such tasks are worked on ahead of the reader. */
  sizeOf?(task: Task): number;
  /** Whether a task takes a tenth of a second or more. It then waits for a free worker, and not behind a busy one's task. */
  isLong?(task: Task): boolean;
}
