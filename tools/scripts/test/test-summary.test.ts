import { expect, it } from 'vitest';
import { TestSummary } from '../test-summary.js';

const counts = (given) => `test counts: ${JSON.stringify({ passed: 0, failed: 0, skipped: 0, costly: 0, ...given })}`;
const task = (name, ...lines) => lines.map((line) => `@lz/${name}: ${line}`);

function summarize(hasPassed, ...logs) {
  const printed = [];
  const summary = new TestSummary((line) => printed.push(line));
  for (const line of logs.flat()) summary.add(line);
  summary.end(hasPassed, 7);
  return printed.join('\n');
}

it('has a line for each package that ran or skipped a test, and one for all that were cached', () => {
  const summary = summarize(
    true,
    '• Running test in 4 packages',
    task('zip:build', 'cache hit, replaying logs 1'),
    task('zip:test', 'cache miss, executing 2', '·····', counts({ passed: 5, costly: 4 })),
    task('tar:test', 'cache hit, replaying logs 3', counts({ passed: 2, skipped: 1 })),
    task('lz4:test', 'cache hit, replaying logs 4', counts({ passed: 1 })),
  );
  expect(summary.split('\n')).toEqual([
    'zip           5 passed',
    'tar           2 passed, 1 skipped (cached)',
    'cached        3 passed, 1 skipped: lz4 tar',
    '',
    '8 passed, 1 skipped in 3 packages (2 cached), 7 s',
    expect.stringContaining('skipped tests need'),
    expect.stringContaining('4 costly tests were left out'),
  ]);
});

it.each([
  ['a failed test', ['the reason', counts({ failed: 1 })]],
  ['a crash before the counts', ['the reason', ' ELIFECYCLE  Test failed.']],
  ['a crash after the counts', [counts({ passed: 1 }), 'the reason', ' ELIFECYCLE  Test failed.']],
])('shows the log of a package with %s, and no other log', (_, lines) => {
  const summary = summarize(
    false,
    task('zip:test', 'cache miss', ...lines),
    task('tar:test', 'cache miss', 'noise', counts({ passed: 1 })),
  );
  expect(summary).toMatch(/== zip ==[^]*the reason[^]*FAILED: zip$/);
  expect(summary).not.toContain('noise');
});

it("shows turbo's own error", () => {
  expect(summarize(false, 'x Invalid turbo.json')).toMatch(/Invalid turbo.json[^]*FAILED: turbo$/);
});
