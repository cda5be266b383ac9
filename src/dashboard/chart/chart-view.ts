import type { Result } from '../../engine/result.js';
import { memo } from '../session/memo.js';
import type { Session, Shown } from '../session/session.js';
import type { Settings } from '../session/settings.js';
import { chartImage } from './chart-image.js';
import { frontLayer, unfinishedLayer } from './front-layer.js';
import { listenForGestures } from './gestures.js';
import { homeViewport, ObjectiveChart, toSpot, type Axes } from './objective-chart.js';
import { ParallelChart } from './parallel-chart.js';
import { unfinishedScene, buildScene, describeScene, showsSubset, type Scene } from './scene.js';
import { usableColorBy } from './shading.js';
import type { Theme } from './theme.js';
import { describeMark, Tooltip } from './tooltip.js';
import {
  bringIntoView,
  contains,
  pan,
  roundOutwards,
  shareOf,
  zoom,
  type Interval,
  type Spot,
  type Viewport,
} from './viewport.js';

export const ZOOM_STEP = 1.5;
const PAN_STEP = 0.15;
const ARROWS: Partial<Record<string, Spot>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** What is on the chart now. */
export interface Picture {
  scene: Scene;
  theme: Theme;
  axes: Axes;
  /** Absent when the whole scene is in view. */
  zoomed?: Viewport;
}

/** The chart of objective space, with its pointer and keyboard handling. */
export class ChartView {
  readonly element = Object.assign(document.createElement('div'), { className: 'plot', tabIndex: 0 });
  private readonly layers = [0, 1].map(() => this.element.appendChild(document.createElement('div')));
  private readonly tooltip = new Tooltip(this.element);
  private readonly scatter = new ObjectiveChart(this.layers[0], () => this.resized());
  private readonly parallel = new ParallelChart(this.layers[1], () => this.resized());
  private picture?: Picture;
  private previous?: Shown;

  constructor(private readonly session: Session) {
    this.element.role = 'application';
    this.element.ariaLabel =
      'Objective space. Arrow keys select a solution, Shift with them pans, plus and minus zoom, 0 resets.';
    this.element.addEventListener('keydown', (event) => this.onKey(event));
    listenForGestures(this.element, {
      hover: (at) => this.hover(at),
      click: (at, compare) => {
        const plan = this.active.markAt(at)?.plan;
        if (plan !== undefined) session.select(plan, compare);
      },
      drag: (from, to, origin) => {
        const range = this.active.rangeAt(origin, to);
        if (range) return this.narrow(...range);
        const [start, end] = [this.scatter.shareAt(from), this.scatter.shareAt(to)];
        this.move((viewport) => pan(viewport, { x: start.x - end.x, y: start.y - end.y }));
      },
      zoom: (at, factor) => this.move((viewport) => zoom(viewport, factor, this.scatter.shareAt(at))),
    });
  }

  /** Works out what to show; undefined if there are no points. `draw` follows once the page is laid out. */
  prepare(shown: Shown | undefined, theme: Theme): Picture | undefined {
    const scene = this.sceneOf(shown, theme);
    if (!scene?.front.marks.length) return (this.picture = undefined);
    const { settings } = this.session;
    const axes = axesOf(scene.objectives, settings.axes);
    const zoomed = settings.zoom?.axes === axesKey(scene, axes) ? settings.zoom.viewport : undefined;
    this.picture = { scene, theme, axes, zoomed };
    if (shown) this.keepZoomUseful(this.picture, shown);
    return this.picture;
  }

  draw(): void {
    if (!this.picture) return;
    const { scene, theme, axes, zoomed } = this.picture;
    this.layers.forEach((layer, index) => (layer.hidden = scene.isParallel !== (index === 1)));
    if (scene.isParallel) this.parallel.draw(scene, theme);
    else this.scatter.draw(scene, theme, axes, zoomed ?? homeViewport(scene, axes));
    Object.assign(this.active.canvas, { role: 'img', ariaLabel: describeScene(scene) });
  }

  zoomBy(factor: number): void {
    const selected = this.picture?.scene.highlights.find(({ role }) => role === 'selected');
    const spot = this.picture && selected && toSpot(selected.values, this.picture.axes);
    // The selected solution is what one wants to see closer.
    this.move((view) => zoom(view, factor, spot && contains(view, spot) ? shareOf(view, spot) : undefined));
  }

  toPng(title: string): string | undefined {
    return this.picture && chartImage(this.active.canvas, title, this.picture.scene.legend, this.picture.theme);
  }

  private get active(): ObjectiveChart | ParallelChart {
    return this.picture?.scene.isParallel ? this.parallel : this.scatter;
  }

  private sceneOf(shown: Shown | undefined, theme: Theme): Scene | undefined {
    const { state, settings, pointsSoFar } = this.session;
    if (state?.computing && pointsSoFar?.length) {
      return unfinishedScene(state.computing, pointsSoFar, unfinishedLayer(pointsSoFar, theme), settings);
    }
    if (!shown) return undefined;
    const front = this.front(
      shown.result,
      shown.filtered.solutions,
      usableColorBy(shown.result, settings.colorBy),
      theme,
    );
    const needsNeighbors = settings.showNeighbors && !showsSubset(shown, settings);
    const answer = needsNeighbors && shown.selected ? this.session.explain(shown.selected) : undefined;
    const repairs = shown.selected && this.session.repairsOf(shown.selected)?.answer;
    const whatIf = repairs && { answer: repairs, chosen: this.session.whatIf.chosen(shown.result) };
    return buildScene(shown, settings, front, { explanation: answer?.explanation, whatIf });
  }

  private narrow(objective: number, ends: Interval): void {
    const { shown, settings } = this.session;
    if (!shown) return;
    const { name } = shown.result.objectives[objective];
    const others = settings.ranges.filter(([other]) => other !== name);
    // The card then shows the most robust solution that is left.
    this.session.change({ ranges: [...others, [name, roundOutwards(ends)]], selected: undefined });
  }

  private readonly front = memo(frontLayer);

  /** A zoomed chart follows the selection, and zooms out if a new result has nothing there. */
  private keepZoomUseful({ axes, zoomed }: Picture, shown: Shown): void {
    const { result, selected } = shown;
    const previous = this.previous ?? shown;
    this.previous = shown;
    if (!zoomed) return;
    const isInView = ({ values }: { values: number[] }): boolean => contains(zoomed, toSpot(values, axes));
    if (result.points !== previous.result.points && !result.points.some(isInView)) {
      this.session.change({ zoom: undefined });
    } else if (selected?.values && selected.key !== previous.selected?.key) {
      const spot = toSpot(selected.values, axes);
      this.move((viewport) => bringIntoView(viewport, spot));
    }
  }

  /** How many points are drawn depends on the room. */
  private resized(): void {
    requestAnimationFrame(() => this.draw());
  }

  private move(change: (viewport: Viewport) => Viewport): boolean {
    if (!this.picture || this.picture.scene.isParallel) return false;
    const { scene, axes, zoomed } = this.picture;
    const current = zoomed ?? homeViewport(scene, axes);
    const viewport = { ...change(current), ...(axes[1] === undefined && { y: current.y }) };
    this.picture.zoomed = viewport;
    this.tooltip.hide();
    this.session.change({ zoom: { axes: axesKey(scene, axes), viewport } });
    return true;
  }

  private hover(at: Spot | undefined): void {
    const mark = at && this.active.markAt(at);
    this.element.classList.toggle('over-solution', mark?.plan !== undefined);
    if (!at || !mark || !this.picture) return this.tooltip.hide();
    const { shown, settings } = this.session;
    this.tooltip.show(describeMark(mark, this.picture.scene.objectives, shown, settings.colorBy), at);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) this.move((view) => pan(view, { x: arrow.x * PAN_STEP, y: arrow.y * PAN_STEP }));
    else if (arrow) this.selectNext(arrow);
    else if (event.key === '+' || event.key === '=') this.zoomBy(ZOOM_STEP);
    else if (event.key === '-') this.zoomBy(1 / ZOOM_STEP);
    else if (event.key === '0') this.session.change({ zoom: undefined });
    else return;
    event.preventDefault();
  }

  /** Steps through the solutions that pass the filter, in the order in which they lie along the arrow. */
  private selectNext(arrow: Spot): void {
    const shown = this.session.shown;
    if (!shown || !this.picture) return;
    const { axes } = this.picture;
    const along = (values: number[]): number => {
      const { x, y } = toSpot(values, axes);
      return x * arrow.x + y * arrow.y;
    };
    const isForward = arrow.x + arrow.y > 0;
    const solutions = isForward ? shown.filtered.solutions : shown.filtered.solutions.toReversed();
    const ordered = solutions.toSorted((a, b) => along(a.values) - along(b.values));
    const next = ordered.at(ordered.findIndex(({ id }) => id === shown.selected?.key) + 1);
    if (next) this.session.select(next.id);
  }
}

function axesOf(objectives: Result['objectives'], names: Settings['axes']): Axes {
  if (objectives.length === 1) return [0];
  const [x, y] = (Array.isArray(names) ? names : []).map((name) =>
    objectives.findIndex((objective) => objective.name === name),
  );
  return x >= 0 && y > x ? [x, y] : [0, 1];
}

function axesKey({ objectives }: Scene, axes: Axes): string {
  return JSON.stringify(axes.map((index = 0) => objectives[index].name));
}
