import type { Norm } from '../../engine/model.js';
import type { Explanation, Result, WhatIfResult } from '../../engine/result.js';
import { countOf } from '../../formats/count-text.js';
import { formatMeasure } from '../../report/number-text.js';
import type { DashboardState } from '../messages.js';
import { declaredPlan, type Plan } from '../session/plan.js';
import type { Shown } from '../session/session.js';
import type { Settings } from '../session/settings.js';
import { shortlistOf } from '../shortlist/shortlist.js';
import type { FrontLayer } from './front-layer.js';
import type { Marker } from './markers.js';
import { addNeighborhood, addWhatIf } from './repair-layers.js';
import { extent, type Interval } from './viewport.js';

/** What the chart shows, as a scatter or in parallel coordinates. */
export interface Scene {
  objectives: Result['objectives'];
  isParallel: boolean;
  front: FrontLayer;
  /** Declared solutions and the reference point. */
  landmarks: Mark[];
  /** The selected solution's neighbours and repairs, with the place that they start from. `worst` is the one that is named. */
  neighborhood?: { from: number[]; marks: Mark[]; worst?: Mark };
  /** Points of the front before the last save. */
  gone: Mark[];
  /** For a partial front of two objectives: how far from each point, by objective, better ones may still lie. */
  gap?: number[];
  /** What has been dragged out on the axes, by objective. */
  ranges: (Interval | undefined)[];
  /** Places that some solution's neighbours reach. Leaving room for them keeps the axes still between selections. */
  surroundings: number[][];
  highlights: Highlight[];
  /** The region around each member of a representation that its coverage radius spans. */
  coverage?: { centers: number[][]; radii: number[]; norm: Norm };
  legend: LegendGroup[];
}

export interface Mark {
  values: number[];
  marker: Marker;
  label: string;
  /** What a click selects. */
  plan?: string;
  /** For the tooltip of a neighbour or a repair. */
  notes?: () => string[];
}

/** A point that is ringed and named. */
export interface Highlight {
  values: number[];
  label: string;
  role: 'selected' | 'pinned' | 'member';
  /** Drawn again on top, since others may cover it. */
  marker?: Marker;
}

export interface LegendGroup {
  title?: string;
  /** An entry with several markers is a scale that runs from `from` to `label`. */
  entries: { from?: string; markers: Marker[]; label: string; hint?: string }[];
}

/** The front while it is being found. */
export function unfinishedScene(
  { objectives, gap }: NonNullable<DashboardState['computing']>,
  points: number[][],
  front: FrontLayer,
  settings: Settings,
): Scene {
  const scene = bareScene(objectives, front, settings);
  scene.legend.push({ entries: addGap(scene, gap, points) });
  return scene;
}

function bareScene(objectives: Result['objectives'], front: FrontLayer, { axes, ranges }: Settings): Scene {
  const isParallel = axes === 'parallel' && objectives.length > 2;
  const legend = isParallel ? [front.colors] : [front.colors, front.shapes];
  return {
    objectives,
    isParallel,
    front,
    gone: [],
    ranges: objectives.map(({ name }) => new Map(ranges).get(name)),
    landmarks: [],
    surroundings: [],
    highlights: [],
    legend,
  };
}

/** What has been worked out for the selected solution. */
export interface WorkedOut {
  explanation?: Explanation;
  whatIf?: { answer: WhatIfResult; chosen: number };
}

export function buildScene(
  shown: Shown,
  settings: Settings,
  front: FrontLayer,
  { explanation, whatIf }: WorkedOut = {},
): Scene {
  const scene = bareScene(shown.result.objectives, front, settings);
  const extras: LegendGroup['entries'] = [];
  const highlight = (plan: Plan | undefined, role: Highlight['role']): void => {
    const marker = plan?.efficient && front.byPoint[plan.efficient.point].marker;
    if (plan?.values) scene.highlights.push({ values: plan.values, label: plan.label, role, marker });
  };

  if (showsSubset(shown, settings)) {
    for (const id of shown.tradeOff?.solutions ?? []) highlight(shown.plans.get(id), 'member');
    extras.push({ markers: [front.markers.member], label: 'in the representation' });
    extras.push(...addCoverage(scene, shown));
  } else {
    for (const plan of settings.panel === 'shortlist' ? shortlistOf(shown) : shown.pinned)
      if (plan !== shown.selected) highlight(plan, 'pinned');
    if (whatIf?.answer.repairs.length) extras.push(...addWhatIf(scene, shown, whatIf));
    else if (settings.showNeighbors && settings.panel !== 'shortlist')
      extras.push(...addNeighborhood(scene, shown, explanation));
  }
  highlight(shown.selected, 'selected');
  scene.gone = (shown.since?.gone ?? []).map((values) => ({
    values,
    marker: front.markers.gone,
    label: 'Before the last save',
  }));
  if (scene.gone.length > 0) extras.push({ markers: [front.markers.gone], label: 'before the last save' });
  extras.push(
    ...addGap(
      scene,
      shown.result.gap,
      shown.result.points.map(({ values }) => values),
    ),
  );
  extras.push(...addLandmarks(scene, shown.result, settings));
  return { ...scene, legend: [...scene.legend, { entries: extras }] };
}

/** For those who cannot see the chart. */
export function describeScene({ front, highlights }: Scene): string {
  const marked = new Set(highlights.map(({ label }) => label));
  return `A front of ${countOf(front.marks.length, 'point')}${marked.size > 0 ? `, marked: ${[...marked].join(', ')}` : ''}`;
}

/** While a representation is looked at, it takes the place of the neighbours. */
export function showsSubset({ tradeOff }: Shown, { panel }: Settings): boolean {
  return panel === 'representation' && tradeOff !== undefined;
}

function addGap(scene: Scene, gap: number | undefined, points: number[][]): LegendGroup['entries'] {
  const { objectives } = scene;
  if (gap === undefined || objectives.length !== 2) return [];
  scene.gap = objectives.map(({ sense }, at) => {
    const [least, most] = extent(points.map((values) => values[at])) ?? [0, 0];
    return gap * (most - least || Math.abs(most) || 1) * (sense === 'maximize' ? 1 : -1);
  });
  return [{ markers: [{ ...scene.front.markers.coverage, pointStyle: 'rect' }], label: 'where points may still lie' }];
}

function addLandmarks(scene: Scene, { declared, reference }: Result, settings: Settings): LegendGroup['entries'] {
  const { markers } = scene.front;
  const entries: LegendGroup['entries'] = [];
  for (const { key, label, values } of settings.showDeclared ? declared.map(declaredPlan) : []) {
    if (values) scene.landmarks.push({ values, label, plan: key, marker: markers.declared });
  }
  if (scene.landmarks.length > 0) entries.push({ markers: [markers.declared], label: 'declared' });
  if (settings.showReference && reference) {
    scene.landmarks.push({ values: reference, label: 'Reference point', marker: markers.reference });
    entries.push({ markers: [markers.reference], label: 'reference point' });
  }
  return entries;
}

function addCoverage(scene: Scene, { result, tradeOff }: Shown): LegendGroup['entries'] {
  if (scene.isParallel || !tradeOff || result.representation?.quality !== 'coverage') return [];
  const { norm, normalize } = result.representation;
  const ranges = result.objectives.map((_, at) => extent(result.points.map(({ values }) => values[at])) ?? [0, 0]);
  const radiiOf = (quality: number): number[] => ranges.map(([min, max]) => quality * (normalize ? max - min : 1));
  scene.coverage = { centers: scene.highlights.map(({ values }) => values), radii: radiiOf(tradeOff.quality), norm };

  // Room for the smallest regions, whichever trade-off is chosen.
  const room = radiiOf(result.representations[result.representations.length - 1].quality);
  scene.surroundings = [ranges.map(([min], at) => min - room[at]), ranges.map(([, max], at) => max + room[at])];
  return [{ markers: [scene.front.markers.coverage], label: `coverage radius ${formatMeasure(tradeOff.quality)}` }];
}
