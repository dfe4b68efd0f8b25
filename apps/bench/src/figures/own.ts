/** The tables that have no peer. */
import { digits, size, speed, table, times } from './cells.js';
import { figureOf, findingOf, findingsOf, valueOf, type Run, type Setting } from './run.js';

const describeSetting = ({ machine, rounds }: Setting): string =>
  `${machine.cpu}, ${machine.cores} cores, ${machine.system}, Node ${String(machine.node).slice(1)}; ${rounds} rounds`;

function setting(run: Run): string {
  const { files, settings = {} } = run;
  const megabytes = files.reduce((total, { bytes }) => total + bytes, 0) / 1e6;
  const others = Object.entries(settings).map(([suite, own]) => ({ suite, text: describeSetting(own) }));
  const suitesWith = (text: string): string[] => others.flatMap((other) => (other.text === text ? other.suite : []));
  return table(
    ['', 'The run'],
    [
      ['Data', `${digits(megabytes)} MB in ${files.length} files: ${files.map(({ name }) => name).join(', ')}`],
      ['Machine', describeSetting(run)],
      ...[...new Set(others.map(({ text }) => text))].map((text) => [`For ${suitesWith(text).join(', ')}`, text]),
    ],
    2,
  );
}

function threads(run: Run): string {
  const findings = ['threads', 'xz-threads', 'zstd-threads', 'first-threads'].flatMap((name) => findingsOf(run, name));
  const rows = findings.map((finding) => {
    const [one, two] = ['one thread', 'two threads'].map((name) => figureOf(finding, name));
    const task = finding.title.replace(' on threads', '').replace(', all files joined', '');
    return [task, speed(one), speed(two), times(two.MBps / one.MBps)];
  });
  return table(['MB/s', 'one thread', 'two threads', 'gain'], rows);
}

function methods(run: Run): string {
  const [packing, unpacking] = findingsOf(run, 'methods');
  const rows = packing.rows.map((row) => [row.name, speed(row), speed(figureOf(unpacking, row.name)), size(row)]);
  return table(['MB/s', 'compressing', 'decoding', 'size'], rows);
}

const bundles = (run: Run): string =>
  table(
    ['Import', 'kB'],
    Object.entries(findingOf(run, 'bundle').values).map(([what, kB]) => [what, kB.toFixed(1)]),
  );

/** Each row has the peaks for a short input and for a long one, from `lz` and from a pipeline. */
function streamMemory(run: Run): string {
  const streams = [
    ['gzip', 6],
    ['zstd', 3],
    ['xz', 1],
    ['xz', 6],
    ['bzip2', 9],
    ['lz4', 1],
  ] as const;
  const rows = streams.map(([method, level]) => {
    const { values } = findingOf(run, `${method}-memory`);
    const peaks = (start: string): string =>
      Object.entries(values)
        .filter(([what]) => what.startsWith(`${start}, level ${level},`))
        .map(([, megabytes]) => megabytes.toFixed(0))
        .join(', ');
    const cells = ['pipeline, compress', 'pipeline, decompress', 'lz, compress', 'lz, decompress'].map(peaks);
    return [`${method}, level ${level}`, ...cells];
  });
  return table(['MB: short, long', 'a pipeline, compressing', 'decoding', '`lz`, compressing', 'decoding'], rows);
}

function archiveMemory(run: Run): string {
  const bigZip = 'peak resident MB for a 5 GiB archive, written and read';
  const peaks: [string, number][] = [
    ['a ZIP archive of 5 GiB, written and read', valueOf(findingOf(run, 'zip-scale'), bigZip)],
    ...Object.entries(findingOf(run, 'tar-memory').values).map(([what, MB]): [string, number] => [`tar: ${what}`, MB]),
    ...Object.entries(findingOf(run, 'archive-memory').values),
  ];
  return table(
    ['', 'Peak MB, with Node itself'],
    peaks.map(([what, megabytes]) => [what, megabytes.toFixed(0)]),
  );
}

export const OWN_TABLES: Record<string, (run: Run) => string> = {
  setting,
  threads,
  methods,
  bundles,
  'stream-memory': streamMemory,
  'archive-memory': archiveMemory,
};
