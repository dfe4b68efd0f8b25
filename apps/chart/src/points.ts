/** What the chart of size against speed shows, and which of it matters most. */

export interface Point {
  name: string;
  /** The registry's name of its method. A point with none is a peer: a library by others. */
  method?: string;
  /** In per cent of the original. */
  size: number;
  /** In MB/s. */
  speed: number;
}

/** What the chart needs of the registry's methods. Callers pass them in, so that the chart depends on no codec. */
export interface MethodFacts {
  name: string;
  family?: string;
  portable?: boolean;
}

const NO_FAMILY = 'other';
export const PEERS = 'other libraries';

const factsOf = (point: Point, methods: readonly MethodFacts[]): MethodFacts | undefined =>
  methods.find(({ name }) => name === point.method);

/** In the order of all methods, plotted or not, so that a family looks the same in every chart. */
export const groupsOf = (methods: readonly MethodFacts[]): string[] => [
  ...new Set([...methods.map(({ family }) => family ?? NO_FAMILY), NO_FAMILY, PEERS]),
];

export const groupOf = (point: Point, methods: readonly MethodFacts[]): string =>
  point.method === undefined ? PEERS : (factsOf(point, methods)?.family ?? NO_FAMILY);

/** Those of our points that no other beats in both size and speed, the slowest first. */
export function frontOf(points: Point[]): Point[] {
  const ours = points.filter((point) => point.method !== undefined);
  const beats = (a: Point, b: Point): boolean =>
    a.size <= b.size && a.speed >= b.speed && (a.size < b.size || a.speed > b.speed);
  return ours.filter((point) => !ours.some((other) => beats(other, point))).sort((a, b) => a.speed - b.speed);
}

/** What readers look for wherever it lies: the peers, the formats that every system has, and settings of their own. */
export const isLandmark = (point: Point, methods: readonly MethodFacts[]): boolean =>
  point.name !== point.method || factsOf(point, methods)?.portable === true;
