// Which strategies are present at each point of a map.
import type { Design } from '../../engine/experiment/schema';
import { strategiesOf } from '../../engine/games';
import { exactText } from '../../engine/wording/rounding';
import { literal } from '../../project/export/markup';
import type { Cell, HeatMap, LegendEntry } from '../description';
import { coloursBeside, NO_VALUE_COLOUR } from '../palette';
import { tipAt } from './captions';
import { originName, type Item, type Reading } from './quantity';

/** A share within this many standard errors of the limit could lie on either side. */
const CLOSE_ERRORS = 2;
/** As for the survival threshold. */
const HALF = 0.5;

/**
 * The share above which a strategy counts as present. One that only mutation keeps up has a share in proportion to μ,
 * and one that keeps itself up has a share that stays as μ falls, so √μ parts them ever better as μ → 0.
 */
export function presenceLimit(mu: number): number {
  return Math.sqrt(mu);
}

export interface PlacedItem {
  item: Item;
  x: number;
  y: number;
}

/** A strategy is present if its share is above the limit and, in runs from a start, most of them end with it. */
function phaseAt({ values, readings }: Item): { present: number[]; isClose: boolean } {
  const limit = presenceLimit(values.mu ?? 0);
  const isPresent = ({ y, extinct }: Reading): boolean => y > limit && (extinct?.part ?? 0) < HALF;
  const isClose = ({ y, high = y, extinct }: Reading): boolean =>
    (limit > 0 && Math.abs(y - limit) < CLOSE_ERRORS * (high - y)) ||
    (!!extinct && extinct.low < HALF && extinct.high > HALF);
  return {
    present: readings.flatMap((reading, strategy) => (reading && isPresent(reading) ? strategy : [])),
    isClose: readings.some((reading) => reading && isClose(reading)),
  };
}

function wordsFor({ question }: Design, items: Item[]): { rule: string; none: string; close: string } {
  const rates = [...new Set(items.map(({ values }) => values.mu ?? 0))];
  const limit = rates.length === 1 ? ` = ${exactText(presenceLimit(rates[0]), 3)}` : '';
  const above = `share exceeds √μ${limit}; mutants alone keep up a share of the order of μ, unless selection against them is weak.`;
  const near = 'a share within two standard errors of that limit';
  if (question.kind !== 'evolve') {
    const rule = `its long-run ${above} Strategies that are present may coexist or take turns.`;
    return { rule, none: 'None above √μ', close: near };
  }
  const mutates = rates.some((rate) => rate > 0);
  return {
    rule: `more than half of the runs end with it${mutates ? `, and its ${above}` : '.'} The boundaries belong to this size and number of steps.`,
    none: mutates ? 'None present' : 'None in most runs',
    close: `a probability of extinction whose 95% interval holds 1/2${mutates ? `, or ${near}` : ''}`,
  };
}

/** The cells, legend and caption of a phase diagram, from the points that have run. */
export function phaseDiagram(
  design: Design,
  placed: PlacedItem[],
): { map: HeatMap; legend: LegendEntry[]; caption: string } {
  const strategies = strategiesOf(design.game);
  const found = placed.map(({ item }) => phaseAt(item));
  const words = wordsFor(
    design,
    placed.map(({ item }) => item),
  );
  const phases = [...new Map(found.map(({ present }) => [present.join(''), present])).values()].sort(
    (a, b) => a.length - b.length || a.join('').localeCompare(b.join('')),
  );
  const mixtures = phases.filter(({ length }) => length > 1);
  const own = strategies.map(({ colour }) => colour);
  const others = coloursBeside(own, mixtures.length);
  const looks = new Map(
    phases.map((present) => [
      present.join(''),
      {
        label: present.map((strategy) => literal(strategies[strategy].name)).join(' + ') || words.none,
        colour: present.length > 1 ? others[mixtures.indexOf(present)] : (own[present[0]] ?? NO_VALUE_COLOUR),
      },
    ]),
  );
  const cells = placed.map(({ item, x, y }, index): Cell => {
    const { present, isClose } = found[index];
    const { label, colour } = looks.get(present.join('')) ?? {};
    const notConverged = item.readings[0]?.notConverged;
    const tip = (): string[] => [`Present: ${label}`, ...item.readings.flatMap((reading) => reading?.tip?.()[0] ?? [])];
    const region = present.map((strategy) => strategies[strategy].name).join(' + ') || 'None';
    const drifting = item.readings.some((reading) => reading?.drifting);
    return {
      x,
      y,
      colour,
      region,
      isClose,
      notConverged,
      drifting,
      tip: tipAt(design, item, { y: NaN, notConverged, tip }),
    };
  });

  const hasClose = found.some(({ isClose }) => isClose);
  const dot = { kind: 'series', origin: 'simulated', colour: 'ink', marker: 'circle', dash: 'none' } as const;
  const legend: LegendEntry[] = [
    ...Array.from(looks.values(), ({ label, colour }) => ({ label, sample: { kind: 'patch', colour } as const })),
    ...(hasClose ? [{ label: 'Too close to call', sample: dot }] : []),
  ];
  const names = strategies.filter(({ name, label }) => name !== label).map(({ name, label }) => `${name}: ${label}`);
  const caption = [
    `${originName(design)} phase diagram of the strategies present${names.length > 0 ? ` (${literal(names.join('; '))})` : ''}.`,
    `A strategy counts as present where ${words.rule}`,
    hasClose ? `A dot marks a cell with ${words.close}.` : '',
  ];
  return { map: { cells }, legend, caption: caption.filter(Boolean).join(' ') };
}
