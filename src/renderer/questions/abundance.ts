import { isPaperModel } from '../../engine/experiment/design';
import { SMALLER_ERROR_BARS, type QuestionView } from './view';

export const abundance: QuestionView<'abundance'> = {
  // Beyond the paper's model there is nothing to choose.
  fields: ({ reference }, design) =>
    reference === 'half' && !isPaperModel(design)
      ? []
      : [
          {
            key: 'reference',
            label: 'Read brackets against',
            help: 'The reference band is the abundance, with its error bar, of the nearest-neighbour ring at c = ½. It exists only for the paper’s model. A bracket runs from the last cost clearly above the reference to the first clearly below it.',
            value: reference,
            options: [
              {
                value: 'band',
                label: 'The paper’s reference band',
                description: 'Brackets the calibrated threshold, as the paper does.',
                disabled: !isPaperModel(design),
              },
              {
                value: 'half',
                label: 'One half',
                description: 'Brackets the crossing, where half the population cooperates.',
              },
            ],
          },
        ],
  suited: (question, design) => (isPaperModel(design) ? question : { ...question, reference: 'half' }),
  goals: ['standardError', 'rareStandardError'],
  sharpening: SMALLER_ERROR_BARS,
};
