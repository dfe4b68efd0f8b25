import type { Wakeup } from './wakeup.js';
import type { Scale } from './scale.js';
import type { TaskQueue } from './task-queue.js';

/**
 * Moves tasks from their source to the queue in the background, so that a slow source holds back no result.
 *
 * The source is asked for one task at a time, only while the queue has room, and never after the end.
 */
export class Feeder<Task, Result> {
  /** Set once no more tasks will come; with the source's error, if that is why. */
  end: { error?: unknown } | undefined = undefined;
  private isFeeding = false;
  private readonly source: AsyncIterator<Task>;
  private readonly queue: TaskQueue<Task, Result>;
  private readonly scale: Scale<Task>;
  private readonly wakeup: Wakeup;

  constructor(source: AsyncIterator<Task>, queue: TaskQueue<Task, Result>, scale: Scale<Task>, wakeup: Wakeup) {
    this.source = source;
    this.queue = queue;
    this.scale = scale;
    this.wakeup = wakeup;
  }

  /** Starts to fill the queue, unless that is under way. */
  resume(): void {
    if (!this.isFeeding && this.wantsTask) void this.feed();
  }

  /** Closes the source. A task that it still gives is dropped. */
  close(): void {
    this.end ??= {};
    // Not awaited: the source may be waiting for input that never comes.
    Promise.resolve(this.source.return?.()).catch(() => {});
  }

  private get wantsTask(): boolean {
    return !this.end && this.queue.hasRoom;
  }

  /** Never rejects. */
  private async feed(): Promise<void> {
    this.isFeeding = true;
    try {
      while (this.wantsTask) {
        const next = await this.source.next();
        if (next.done) this.end ??= {};
        else if (!this.end) this.queue.add(next.value, this.scale);
      }
    } catch (error) {
      this.end = { error };
    }
    this.isFeeding = false;
    this.wakeup.notify();
  }
}
