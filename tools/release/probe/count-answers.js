/** Counts the messages from Node's workers. With `--import`, it leaves the count in the file that LZ_ANSWERS names. */
import { writeFileSync } from 'node:fs';
import { Worker, isMainThread } from 'node:worker_threads';

let count = 0;
export const answers = () => count;

const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (...args) {
  this.once('message', () => count++);
  return postMessage.apply(this, args);
};

if (isMainThread && process.env.LZ_ANSWERS) process.on('exit', () => writeFileSync(process.env.LZ_ANSWERS, `${count}`));
