/** Finds places for labels, where they cover neither each other nor a mark. */
import {
  boxAround,
  clamp,
  contains,
  cornersAround,
  cross,
  distance,
  nearestIn,
  overlap,
  passesThrough,
  type Box,
  type Line,
  type Place,
} from './geometry.js';
import { MARK_RADIUS } from './marks.js';
import { LINE_HEIGHT, widthOf } from './markup.js';

export interface Wish {
  place: Place;
  text: string;
  /** Otherwise it is placed only where that is easy: near its mark, and in the way of nothing. */
  isNeeded: boolean;
}

export interface Label extends Wish {
  box: Box;
  /** From the mark, unless the label is plainly that mark's. */
  leader: Line | undefined;
}

interface Scene {
  area: Box;
  marks: Place[];
  markBoxes: Box[];
  lines: Line[];
  labels: Label[];
}

/** From a mark's middle to its label. */
const BESIDE = MARK_RADIUS + 2.5;
const GAPS = [BESIDE, 16, 24, 34, 46, 60, 78, 100];
const DIRECTIONS = 16;
const PADDING = 2;

/** A label needs no leader if every other mark is this much further from it than its own. */
const PLAIN_LEAD = 7;

/** In pixels of leader, to which they are added. */
const COSTS = { onLine: 25, crossing: 30, throughMark: 14, throughLabel: 200, ambiguous: 40 };

/** A label that is not needed may have a short leader, but not out of a crowd. */
const MAX_SPARE_COST = 24;
const CROWD_RADIUS = 30;
const MAX_COMPANY = 3;

function boxesAround({ place, text }: Wish, gaps: number[]): Box[] {
  const width = widthOf(text) + 2 * PADDING;
  const outward = (share: number): number => clamp(2 * share, -1, 1);
  return gaps.flatMap((gap) =>
    cornersAround({ x: 0, y: 0 }, 1, DIRECTIONS).map(({ x, y }) => {
      const middle = {
        x: place.x + gap * x + (outward(x) * width) / 2,
        y: place.y + gap * y + (outward(y) * LINE_HEIGHT) / 2,
      };
      return boxAround(middle, width, LINE_HEIGHT);
    }),
  );
}

function boxesAnywhere({ text }: Wish, area: Box): Box[] {
  const width = widthOf(text) + 2 * PADDING;
  const boxes = [];
  for (let top = area.top; top < area.bottom; top += LINE_HEIGHT / 2)
    for (let left = area.left; left < area.right; left += LINE_HEIGHT)
      boxes.push({ left, top, right: left + width, bottom: top + LINE_HEIGHT });
  return boxes;
}

const isFree = (box: Box, { area, markBoxes, labels }: Scene): boolean =>
  contains(area, box) &&
  !markBoxes.some((mark) => overlap(box, mark)) &&
  !labels.some((label) => overlap(box, label.box));

function rate(wish: Wish, box: Box, scene: Scene): { label: Label; cost: number } {
  const line: Line = [wish.place, nearestIn(box, wish.place)];
  const length = distance(...line);
  const isBeside = length < 1.5 * BESIDE;
  const isPlain =
    isBeside &&
    scene.marks.every((mark) => mark === wish.place || distance(mark, nearestIn(box, mark)) > length + PLAIN_LEAD);
  const leaders = scene.labels.flatMap(({ leader }) => (leader ? [leader] : []));
  const cost =
    length +
    // So short a leader cannot be seen.
    (isBeside && !isPlain ? COSTS.ambiguous : 0) +
    COSTS.onLine * scene.lines.filter((other) => passesThrough(other, box)).length +
    COSTS.crossing * [...leaders, ...scene.lines].filter((other) => cross(line, other)).length +
    COSTS.throughMark *
      scene.markBoxes.filter((mark) => !contains(mark, boxAround(wish.place, 0, 0)) && passesThrough(line, mark))
        .length +
    COSTS.throughLabel * leaders.filter((other) => passesThrough(other, box)).length +
    COSTS.throughLabel * scene.labels.filter((label) => passesThrough(line, label.box)).length;
  return { label: { ...wish, box, leader: isPlain ? undefined : line }, cost };
}

function cheapest(wish: Wish, boxes: Box[], scene: Scene): { label: Label; cost: number } | undefined {
  const rated = boxes.filter((box) => isFree(box, scene)).map((box) => rate(wish, box, scene));
  return rated.sort((a, b) => a.cost - b.cost).at(0);
}

const crowding = ({ place }: Wish, { marks }: Scene): number =>
  marks.filter((mark) => distance(mark, place) < CROWD_RADIUS).length;

function labelFor(wish: Wish, scene: Scene): Label | undefined {
  if (wish.isNeeded)
    return (cheapest(wish, boxesAround(wish, GAPS), scene) ?? cheapest(wish, boxesAnywhere(wish, scene.area), scene))
      ?.label;
  const best = cheapest(wish, boxesAround(wish, GAPS.slice(0, 2)), scene);
  const isAlone = crowding(wish, scene) <= MAX_COMPANY;
  return best && best.cost <= (isAlone ? MAX_SPARE_COST : 1.5 * BESIDE) ? best.label : undefined;
}

/**
 * Places each in turn, the most crowded first, and then each again, now that it knows of the later ones.
 * @param wishes One for every mark.
 * @param lines What labels should keep off.
 * @returns Those that have found room.
 */
export function placeLabels(wishes: Wish[], area: Box, lines: Line[]): Label[] {
  const marks = wishes.map(({ place }) => place);
  const markBoxes = marks.map((mark) => boxAround(mark, 2 * MARK_RADIUS, 2 * MARK_RADIUS));
  const scene: Scene = { area, marks, markBoxes, lines, labels: [] };
  const needed = wishes.filter((wish) => wish.isNeeded).sort((a, b) => crowding(b, scene) - crowding(a, scene));
  for (const wish of [...needed, ...needed, ...wishes.filter(({ isNeeded }) => !isNeeded)]) {
    scene.labels = scene.labels.filter(({ place }) => place !== wish.place);
    const label = labelFor(wish, scene);
    if (label) scene.labels.push(label);
  }
  return scene.labels;
}
