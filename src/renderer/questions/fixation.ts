import { isWritten, strategyNames } from '../../engine/games';
import { pairOf } from '../../engine/questions/fixation/schema';
import { strategyOptions } from '../game/strategy-options';
import { SMALLER_ERROR_BARS, type QuestionView } from './view';

export const fixation: QuestionView<'fixation'> = {
  // A classic game always gives the cooperator's chance and the defector's.
  fields(question, { game }) {
    if (!isWritten(game)) return [];
    const [mutant, resident] = pairOf(question);
    const options = strategyOptions(game);
    // Choosing the other's strategy swaps the two.
    return [
      {
        key: 'mutant',
        label: 'Mutant',
        help: 'One player of this strategy starts among the residents, and no other strategy takes part. The reverse is measured too.',
        options,
        value: String(mutant),
        chosen: (value) => ({ ...question, mutant: +value, resident: +value === resident ? mutant : resident }),
      },
      {
        key: 'resident',
        label: 'Resident',
        options,
        value: String(resident),
        chosen: (value) => ({ ...question, mutant: +value === mutant ? resident : mutant, resident: +value }),
      },
    ];
  },
  suited: (question, { game }) =>
    isWritten(game) && Math.max(...pairOf(question)) < strategyNames(game).length ? question : { kind: 'fixation' },
  goals: ['standardError', 'relativeError'],
  sharpening: SMALLER_ERROR_BARS,
};
