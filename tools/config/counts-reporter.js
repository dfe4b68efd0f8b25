/** Ends a package's log with its counts, for the summary of `npm test`. turbo stores the log, so a cached run has them too. */

/**
 * @typedef {object} Counts
 * @property {number} passed
 * @property {number} failed Tests, files that could not be run, and errors outside any test.
 * @property {number} skipped For want of a program or a file.
 * @property {number} costly Left out, since `LZ_COSTLY` is not set.
 */

const MARK = 'test counts: ';

/**
 * @param {string} line Of a package's log.
 * @returns {Counts | undefined}
 */
export const parseCounts = (line) => (line.startsWith(MARK) ? JSON.parse(line.slice(MARK.length)) : undefined);

/** @type {import('vitest/node').Reporter} */
export const countsReporter = {
  onTestRunEnd(files, errors) {
    const counts = { passed: 0, failed: errors.length, skipped: 0, costly: 0 };
    for (const file of files) {
      for (const suite of [file, ...file.children.allSuites()]) counts.failed += suite.errors().length;
      for (const test of file.children.allTests()) {
        const { state } = test.result();
        if (state === 'passed' || state === 'failed') counts[state]++;
        else counts[test.tags.includes('costly') && !process.env.LZ_COSTLY ? 'costly' : 'skipped']++;
      }
    }
    console.log(`\n${MARK}${JSON.stringify(counts)}`);
  },
};
