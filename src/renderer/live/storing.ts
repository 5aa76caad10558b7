// From the sites in Live view to the start of an experiment.
import type { Start } from '../../engine/course/start';
import { startProblem } from '../../engine/course/start-problems';
import { createDesign, runsMethod } from '../../engine/experiment/design';
import { idsIn, requiredValue } from '../../engine/experiment/parameters';
import { departuresOf } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import type { ModelSource, Networks } from '../../engine/experiment/task';
import { strategyNames } from '../../engine/games';
import { QUESTIONS } from '../../engine/questions';
import { startOf } from '../start/stored';

/** One point that follows the watched model, on the very network that is shown. */
export function designFollowing(source: ModelSource, start: Start): Design {
  const { structure, game, rule, values } = source;
  const single = structure.kind === 'generated' ? { ...structure } : undefined;
  delete single?.networks;
  return createDesign({
    structure: single ?? structure,
    game,
    ...departuresOf(source),
    rules: [{ kind: rule }],
    ...(values.noise !== undefined && { selection: 'noise' }),
    values: Object.fromEntries(idsIn(values).map((id) => [id, [requiredValue(values, id)]])),
    question: { ...QUESTIONS.evolve.initial, start },
    method: runsMethod(),
  });
}

/** Whether a pattern of the watched model means the same in a design. */
export function takesPattern(design: Design, source: ModelSource, pattern: Start, networks: Networks): boolean {
  return (
    startOf(design) !== undefined &&
    strategyNames(design.game).join() === strategyNames(source.game).join() &&
    !startProblem(pattern, design, networks)
  );
}
