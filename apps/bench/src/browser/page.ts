/** What every page of races does: it fetches its job, and posts the sections or what went wrong. */
import type { UseSimd } from '../plain.js';
import type { Setting } from '../race.js';
import type { Section } from '../results.js';

export interface Job {
  rounds: number;
  /** Input `n` is at `/plain/n`, and as a reference compresses it at `/FORMAT/n`. */
  count: number;
}

export type Outcome = { sections: Section[] } | { error: string };

const fetchAll = (folder: string, count: number): Promise<Uint8Array[]> =>
  Promise.all(
    Array.from(
      { length: count },
      async (_, index) => new Uint8Array(await (await fetch(`/${folder}/${index}`)).arrayBuffer()),
    ),
  );

/** The `pack` of a race of decompressors, which gives the server's streams. */
export async function fetchStreams(format: string, { inputs }: Setting): Promise<(input: Uint8Array) => Uint8Array> {
  const streams = await fetchAll(format, inputs.length);
  return (input) => streams[inputs.indexOf(input)];
}

/** Yields the title and the rows of each race. */
export type Races = (setting: Setting) => AsyncIterable<[Section['title'], Section['rows']]>;

async function sectionsOf(races: Races, kernels: UseSimd[]): Promise<Section[]> {
  if (!kernels.every((useSimd) => useSimd())) throw new Error('a kernel could not be compiled');
  const { rounds, count } = (await (await fetch('/job')).json()) as Job;
  const sections: Section[] = [];
  for await (const [title, rows] of races({ rounds, inputs: await fetchAll('plain', count) })) {
    sections.push({ title, rows, targets: [] });
  }
  return sections;
}

/** @param kernels They are switched on first. */
export async function runPage(races: Races, kernels: UseSimd[]): Promise<void> {
  const outcome: Outcome = await sectionsOf(races, kernels).then(
    (sections) => ({ sections }),
    (error: unknown) => ({ error: String(error) }),
  );
  await fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) });
}
