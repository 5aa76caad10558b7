// Who is left at the end, against a parameter.
import { pointAxes } from '../../../engine/analysis/axes';
import { isConverged } from '../../../engine/experiment/provenance';
import { strategiesOf } from '../../../engine/games';
import { extinctInterval, extinctText, shareText } from '../../../engine/questions/evolve/report';
import type { EvolveResult } from '../../../engine/questions/evolve/schema';
import { subscripted } from '../../../engine/questions/wording';
import { exactText, intervalText, wholeText } from '../../../engine/wording/rounding';
import { followedPoints } from '../../../project/export/followed';
import { literal } from '../../../project/export/markup';
import type { Experiment } from '../../../project/project';
import { pointItems } from '../point-items';
import { originName, type PanelKind, type Quantity, type Reading } from '../quantity';
import { SHARE_LABEL, strategyParts } from '../shares';
import { isSweep } from './cases';
import { basisText, courseIn, deterministicNote, isSampled, runsNote, sentences, windowText } from './words';

type Read = (result: EvolveResult, strategy: number, name: string) => Reading;

const diedOut = (result: EvolveResult, strategy: number, name: string): string =>
  `${literal(name)} died out: ${extinctText(result, strategy)}${isSampled(result) ? ' runs' : ''}`;

const shareReading: Read = (result, strategy, name) => {
  const [y, error, drift] = [result.shares, result.shareErrors, result.drifts].map((list) => list[strategy]);
  const [low, high] = extinctInterval(result, strategy);
  const drifting = result.flags.includes('drifting') && drift !== 0;
  return {
    y,
    ...(error > 0 && { low: y - error, high: y + error }),
    notConverged: !isConverged(result),
    drifting,
    extinct: { part: result.extinct[strategy], low, high },
    tip: () => [
      `${subscripted('x', name)} = ${shareText(result, strategy)}${error > 0 ? ' (standard error)' : ''}`,
      diedOut(result, strategy, name),
      ...(drifting ? [`Still drifting: by ${exactText(drift, 2)} between the halves of the measured steps`] : []),
    ],
  };
};

const extinctReading: Read = (result, strategy, name) => {
  const [low, high] = extinctInterval(result, strategy);
  return {
    y: result.extinct[strategy],
    ...(high > low && { low, high }),
    tip: () => [
      diedOut(result, strategy, name),
      high > low ? `95% interval ${intervalText(low, high)}` : `(${basisText(result)})`,
    ],
  };
};

/** `errors` says what the bars of so many runs are. */
function quantityOf(
  experiment: Experiment,
  read: Read,
  words: { label: string; subject: (which: string) => string; errors: string; addsToOne?: true },
): Quantity {
  const { design } = experiment;
  const [axes, strategies] = [pointAxes(design), strategiesOf(design.game)];
  const results = followedPoints(experiment).map(({ result }) => result);
  const runs = runsNote(results, (count) =>
    axes.y ? `Each cell rests on ${count}.` : `Error bars are ${words.errors} ${count}.`,
  );
  const parts = strategyParts(strategies);
  const captionOf = (which: string): string => sentences(`${originName(design)} ${words.subject(which)}.`, runs);
  const [first] = parts;
  return {
    label: words.label,
    axes,
    parts,
    areShares: true,
    ...(words.addsToOne &&
      parts.length === 2 && {
        amongSeveral: {
          label: `Share of ${first.label}`,
          parts: [{ ...first, label: '' }],
          areShares: false,
          caption: captionOf(first.label),
        },
      }),
    items: pointItems(experiment, 'evolve', (result) => strategies.map(({ name }, at) => read(result, at, name))),
    marks: originName(design),
    note: deterministicNote(results),
    basis: runs,
    caption: captionOf(axes.y ? 'one strategy' : 'each strategy'),
    theory: [],
  };
}

export const shares: PanelKind = {
  title: 'Shares at the end',
  isShown: isSweep,
  quantity: ({ experiment }) =>
    quantityOf(experiment, shareReading, {
      label: SHARE_LABEL,
      subject: (which) => `share of ${which} ${windowText(experiment.design)}`,
      errors: '± one standard error of the mean of',
      addsToOne: true,
    }),
};

export const extinct: PanelKind = {
  title: 'How often each died out',
  isShown: () => false,
  quantity: ({ experiment }) => ({
    ...quantityOf(experiment, extinctReading, {
      label: 'Probability of extinction',
      subject: (which) =>
        `probability that ${which} is absent after step ${wholeText(courseIn(experiment.design).steps)}`,
      errors: '95% (Wilson) intervals from',
    }),
    withoutPhases: true,
  }),
};
