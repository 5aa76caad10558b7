import { createDesign, runsMethod } from '../../engine/experiment/design';
import { gameNamed } from '../../engine/games/edits';
import { QUESTIONS } from '../../engine/questions';

/** Nowak and May's one defector among cooperators, which grows through ever new symmetric patterns. */
export const KALEIDOSCOPE = createDesign({
  structure: { kind: 'torus', interaction: { kind: 'nearest' }, competition: { kind: 'nearest' }, edges: 'fixed' },
  game: gameNamed('weak-dilemma'),
  accounting: 'sum',
  selfPlay: true,
  timing: 'synchronous',
  rules: [{ kind: 'best' }],
  values: { side: [99], interactionNeighbours: [8], competitionNeighbours: [8], 'game.b': [1.9] },
  question: { ...QUESTIONS.evolve.initial, start: { kind: 'mutant', strategy: 1, resident: 0, place: 'centre' } },
  method: runsMethod(),
});
