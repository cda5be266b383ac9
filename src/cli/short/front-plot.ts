// The front in a few lines of text, with a letter for each plan that is shown.
import type { Result } from '../../engine/result.js';
import { formatMeasure, formatValue } from '../../report/number-text.js';
import { shorten, widthOf } from '../report/layout.js';

export interface Mark {
  letter: string;
  values: number[];
}

export interface Size {
  width: number;
  height: number;
}

/** Two objectives face each other, and more get a line each. One point needs no picture. */
export function frontPlot(result: Result, marks: Mark[], size: Size): string[] {
  if (result.points.length < 2) return [];
  const axes = result.objectives.map((_, objective) => axisOf(result, objective));
  return axes.length === 2 ? scatter(result, axes, marks, size) : strips(result, axes, marks, size);
}

interface Axis {
  name: string;
  /** Such as `more is better`. */
  sense: string;
  ends: [least: string, most: string];
  /** Which of `count` cells a point falls in. */
  cellOf(values: number[], count: number): number;
}

const LONGEST_NAME = 24;
const LONGEST_NUMBER = 12;
const WIDEST_PLOT = 60;
const NARROWEST_PLOT = 10;
const POINT = '·';

function axisOf({ objectives, points }: Result, objective: number): Axis {
  const sorted = Float64Array.from(points, ({ values }) => values[objective]).sort();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const label = (value: number): string =>
    formatValue(value).length > LONGEST_NUMBER ? formatMeasure(value) : formatValue(value);
  const { name, sense } = objectives[objective];
  return {
    name: shorten(name, LONGEST_NAME),
    sense: `${sense === 'maximize' ? 'more' : 'less'} is better`,
    ends: [label(least), label(most)],
    cellOf: (values, count) => Math.round(((values[objective] - least) / (most - least || 1)) * (count - 1)),
  };
}

function scatter({ points }: Result, [across, up]: Axis[], marks: Mark[], { width, height }: Size): string[] {
  const margin = Math.max(...up.ends.map((end) => end.length));
  const columns = Math.max(NARROWEST_PLOT, Math.min(WIDEST_PLOT, width - margin - 3));
  const rows = Array.from({ length: height - 2 }, () => new Array<string>(columns).fill(' '));
  const rowOf = (values: number[]): string[] => rows[rows.length - 1 - up.cellOf(values, rows.length)];
  for (const { values } of points) rowOf(values)[across.cellOf(values, columns)] = POINT;
  for (const { letter, values } of marks) putLetter(rowOf(values), across.cellOf(values, columns), letter);

  const [left, right] = across.ends;
  const title = ` ${across.name} (${across.sense}) `;
  const rule = Math.max(2, columns - left.length - right.length - widthOf(title) - 2);
  const indent = ' '.repeat(margin);
  return [
    `${indent} ${up.name} (${up.sense})`,
    ...rows.map((cells, row) => {
      const end = row === 0 ? up.ends[1] : row === rows.length - 1 ? up.ends[0] : undefined;
      return `${(end ?? '').padStart(margin)} ${end ? '┤' : '│'} ${cells.join('')}`.trimEnd();
    }),
    `${indent} └ ${left} ${'─'.repeat(Math.floor(rule / 2))}${title}${'─'.repeat(Math.ceil(rule / 2))} ${right}`,
  ];
}

function strips({ points }: Result, axes: Axis[], marks: Mark[], { width, height }: Size): string[] {
  const shown = axes.length > height ? axes.slice(0, height - 1) : axes;
  const widest = (text: (axis: Axis) => string): number => Math.max(...shown.map((axis) => widthOf(text(axis))));
  const [names, lefts, rights] = [
    widest(({ name }) => name),
    widest(({ ends }) => ends[0]),
    widest(({ ends }) => ends[1]),
  ];
  const lines = shown.map(({ name, sense, ends: [left, right], cellOf }) => {
    const head = `${name}${' '.repeat(names - widthOf(name))}  ${left.padStart(lefts)} ┤`;
    const tail = `├ ${right.padEnd(rights)}  ${sense}`;
    const columns = Math.max(NARROWEST_PLOT, Math.min(WIDEST_PLOT, width - widthOf(head + tail)));
    const cells = new Array<string>(columns).fill(' ');
    for (const { values } of points) cells[cellOf(values, columns)] = POINT;
    for (const { letter, values } of marks) putLetter(cells, cellOf(values, columns), letter);
    return head + cells.join('') + tail;
  });
  return shown.length < axes.length ? [...lines, `and ${axes.length - shown.length} more objectives`] : lines;
}

/** Beside its place, if another letter is there. */
function putLetter(cells: string[], place: number, letter: string): void {
  const free = cells.flatMap((cell, at) => (cell === ' ' || cell === POINT ? at : []));
  cells[free.reduce((best, at) => (Math.abs(at - place) < Math.abs(best - place) ? at : best))] = letter;
}
