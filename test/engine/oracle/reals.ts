// Models with real variables, solved by trying every plan at every crossing of the planes on which anything changes.
import Fraction from 'fraction.js';
import { times, type Draw } from '../front/problems.js';

/** Coefficients of the binaries, then of the reals, then a constant. */
type Form = Fraction[];
export type Point = Fraction[];

export interface Rule {
  text: string;
  planes: Form[];
  holds(point: Point): boolean;
}

interface Goal {
  text: string;
  sign: number;
  planes: Form[];
  at(point: Point): Fraction;
}

export interface Outcome {
  plan: number[];
  point: Point;
  /** All minimised. */
  costs: Fraction[];
}

export const BINARIES = 3;
const ZERO = new Fraction(0);

const valueOf = (form: Form, point: Point) =>
  point.reduce((sum, value, at) => sum.add(value.mul(form[at])), form.at(-1)!);
const shifted = (form: Form, by: Fraction) => form.with(-1, form.at(-1)!.add(by));
const largest = (values: Fraction[]) => values.reduce((most, value) => (value.gt(most) ? value : most));

export function drawRealModel(draw: Draw) {
  const realCount = draw(0, 4) === 0 ? 3 : 2;
  const names = [...times(BINARIES, (at) => `b[${at + 1}]`), ...times(realCount, (at) => `y${at + 1}`)];
  const number = (least: number, most: number) => new Fraction(draw(least, most), [1, 1, 2, 3, 7][draw(0, 4)]);
  const drawForm = (ofReals = 1): Form => [
    ...times(BINARIES, () => number(-6, 6)),
    ...times(realCount, () => number(-4, 4).mul(ofReals)),
    number(-2, 9),
  ];
  const textOf = (form: Form) =>
    form.map((value, at) => `(${value.toFraction()})${names[at] ? ` * ${names[at]}` : ''}`).join(' + ');
  const atLeastZero = (form: Form): Rule => ({
    text: `${textOf(form)} >= 0`,
    planes: [form],
    holds: (point) => valueOf(form, point).gte(0),
  });
  const unit = (variable: number, sign: number, constant: Fraction) => [
    ...names.map((_, at) => new Fraction(at === variable ? sign : 0)),
    constant,
  ];
  const drawRule = (): Rule => {
    const [form, one, other, binary] = [
      drawForm(),
      atLeastZero(drawForm()),
      atLeastZero(drawForm()),
      draw(0, BINARIES - 1),
    ];
    const kinds: Rule[] = [
      one,
      other,
      { text: `${textOf(form)} = 0`, planes: [form], holds: (point) => valueOf(form, point).equals(0) },
      {
        ...one,
        text: `${names[binary]} = 1 implies ${one.text}`,
        holds: (point) => point[binary].equals(0) || one.holds(point),
      },
      {
        text: `${one.text} or ${other.text}`,
        planes: [...one.planes, ...other.planes],
        holds: (point) => one.holds(point) || other.holds(point),
      },
    ];
    return kinds[draw(0, 4)];
  };

  const ranges = times(realCount, () => [draw(0, 2) ? ZERO : number(-4, 1), number(8, 12)]);
  const limits = ranges.map(([least, most], at) => [
    atLeastZero(unit(BINARIES + at, 1, least.neg())),
    atLeastZero(unit(BINARIES + at, -1, most)),
  ]);
  // Some ranges are said by constraints, so that the variables themselves are free.
  const isDeclared = ranges.map(() => draw(0, 3) > 0);
  const rules = [...times(draw(1, 3), drawRule), ...limits.filter((_, at) => !isDeclared[at]).flat()];

  const drawGoal = (kind: 'exact' | 'step' | 'whole', name: string): Goal => {
    const sign = draw(0, 1) ? 1 : -1;
    const [form, inner, binary] = [drawForm(Number(kind !== 'whole')), drawForm(), draw(0, BINARIES - 1)];
    const head = `${sign > 0 ? 'minimize' : 'maximize'} ${name}`;
    if (kind === 'step') {
      const corners = times(2 ** names.length, (bits) =>
        names.map((_, at) =>
          at < BINARIES ? new Fraction((bits >> at) & 1) : ranges[at - BINARIES][(bits >> at) & 1],
        ),
      );
      const reach = largest(corners.map((corner) => valueOf(form, corner).abs()));
      const step = reach
        .div(realCount > 2 ? 3 : 6)
        .ceil()
        .add(new Fraction(1, 2));
      const planes = times(13, (level) => shifted(form, step.mul(level - 6)));
      return {
        text: `${head} step ${step.toFraction()}: ${textOf(form)};`,
        sign,
        planes,
        at: (point) => valueOf(form, point).div(step).mul(sign).ceil().mul(step).mul(sign),
      };
    }
    const extras = [
      { text: '0', at: () => ZERO },
      { text: `abs(${textOf(inner)})`, at: (point: Point) => valueOf(inner, point).abs() },
      { text: `${names[binary]} * (${textOf(inner)})`, at: (point: Point) => valueOf(inner, point).mul(point[binary]) },
    ];
    const extra = extras[kind === 'whole' ? 0 : draw(0, 2)];
    return {
      text: `${head}: ${textOf(form)} + ${extra.text};`,
      sign,
      planes: [inner],
      at: (point) => valueOf(form, point).add(extra.at(point)),
    };
  };
  const kinds = (
    [
      ['exact', 'whole'],
      ['exact', 'step'],
      ['step', 'exact'],
      ['whole', 'step'],
      ['whole', 'exact', 'whole'],
      ['exact'],
    ] as const
  )[draw(0, 5)];
  const goals = kinds.map((kind, at) => drawGoal(kind, `F${at}`));
  const [event, shown] = [drawRule(), drawForm()];
  const keepsFirstReal = draw(0, 2) === 0;

  const text = [
    `var b[1..${BINARIES}] binary;`,
    ...ranges.map(
      ([least, most], at) =>
        `var y${at + 1} real in ${isDeclared[at] ? `${least.toFraction()}..${most.toFraction()}` : '-infinity..infinity'};`,
    ),
    ...goals.map((goal) => goal.text),
    ...rules.map((rule, at) => `constraint c${at}: ${rule.text};`),
    `let shown = max(0, ${textOf(shown)});`,
    `event blow { require ${event.text}; ${keepsFirstReal ? 'keep y1;' : ''} }`,
    'adjacency flip; stretch range; recovery 1;',
  ].join('\n');
  const own = [...rules, ...limits.flat()];
  return {
    text,
    names,
    goals,
    holds: (point: Point) => own.every((rule) => rule.holds(point)),
    shownAt: (point: Point) => largest([ZERO, valueOf(shown, point)]),
    outcomes: outcomesUnder(own, goals, realCount),
    /** For a solution whose first real variable is this. */
    afterEvent(first: Fraction) {
      const kept = keepsFirstReal
        ? [atLeastZero(unit(BINARIES, 1, first.neg())), atLeastZero(unit(BINARIES, -1, first))]
        : [];
      return outcomesUnder([...own, event, ...kept], goals, realCount);
    },
    isEventHopeless: () => outcomesUnder([...own, event], goals, realCount).length === 0,
  };
}

export const dominates = (left: Outcome, right: Outcome) =>
  left.costs.every((cost, at) => cost.lte(right.costs[at])) && left.costs.some((cost, at) => cost.lt(right.costs[at]));

/** Each plan's own nondominated outcomes. */
function outcomesUnder(rules: Rule[], goals: Goal[], realCount: number): Outcome[] {
  const planes = [
    ...new Map([...rules, ...goals].flatMap((each) => each.planes).map((plane) => [String(plane), plane])).values(),
  ];
  return times(2 ** BINARIES, (bits) => times(BINARIES, (at) => (bits >> at) & 1)).flatMap((plan) => {
    const given = plan.map((value) => new Fraction(value));
    const equations = planes.map((plane) => [...plane.slice(BINARIES, -1), valueOf(plane, given)]);
    const found = new Map<string, Outcome>();
    for (const reals of crossings(equations, realCount)) {
      const point = [...given, ...reals];
      if (!rules.every((rule) => rule.holds(point))) continue;
      const costs = goals.map((goal) => goal.at(point).mul(goal.sign));
      found.set(String(costs.map((cost) => cost.toFraction())), { plan, point, costs });
    }
    const all = [...found.values()];
    return all.filter((each) => !all.some((other) => dominates(other, each)));
  });
}

/** By eliminating the first unknown with each equation in turn. */
function crossings(equations: Form[], unknowns: number): Point[] {
  if (unknowns === 0) return [[]];
  return equations.flatMap(([lead, ...rest], index) => {
    if (lead.equals(0)) return [];
    const solved = rest.map((value) => value.div(lead).neg());
    const others = equations
      .filter(([own], at) => at > index || own.equals(0))
      .map(([own, ...tail]) => tail.map((value, at) => value.add(own.mul(solved[at]))));
    return crossings(others, unknowns - 1).map((point) => [valueOf(solved, point), ...point]);
  });
}
