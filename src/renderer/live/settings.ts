import { computed, shallowRef, type ComputedRef, type ShallowRef } from 'vue';
import { InputError } from '../../engine/errors';
import { createDesign, parametersOf, withDefaultValues } from '../../engine/experiment/design';
import { problemFor } from '../../engine/experiment/model-problems';
import {
  idsIn,
  isGameParameter,
  parameterOf,
  requiredValue,
  type ParameterId,
  type Values,
} from '../../engine/experiment/parameters';
import { departuresOf, playIn } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import { dynamicsOf, type ModelSource, type Networks } from '../../engine/experiment/task';
import type { Problem } from '../../engine/experiment/validate';
import { strategyNames } from '../../engine/games';
import { gameProblems } from '../../engine/games/problems';
import { liveSizeProblem } from '../../engine/live/limits';
import { sizeOf, type Population } from '../../engine/model/model';
import { modelProblem } from '../../engine/model/problems';
import { networksFor } from '../../project/import/identity';
import { firstValues, plainPopulation, plainStructure } from '../structure/population';

/** A model that can be watched. */
export interface Watched {
  source: ModelSource;
  population: Population;
  size: number;
}

export interface LiveSettings {
  /** Each list holds one value. */
  design: ShallowRef<Design>;
  values: ComputedRef<Values>;
  /** Or why there is nothing to watch. */
  watched: ComputedRef<Watched | string>;
  /** Those of the game and the way that it is played, for their fields. */
  problems: ComputedRef<Problem[]>;
  setValue: (id: ParameterId, value: number) => void;
  /** Takes the first curve of an experiment, at the middle value of the cost or of the game's parameters. */
  adopt: (experiment: Design) => void;
}

/** Competition is short enough for domains to form, and the cost near enough its threshold for both kinds to last. */
const OPENING = { n: [160], side: [40], alpha: [2], beta: [4], omega: [0.2], mu: [0.0005], cost: [0.27] };

export function useLiveSettings(networks: () => Networks): LiveSettings {
  const design = shallowRef(createDesign({ values: OPENING }));
  const values = computed<Values>(() =>
    Object.fromEntries(
      parametersOf(design.value).map((id) => [id, design.value.values[id]?.[0] ?? parameterOf(id).initial]),
    ),
  );

  const checked = computed((): Watched | string | Problem[] => {
    const { game, rules } = design.value;
    const structure = plainStructure(design.value.structure);
    const used = networksFor(structure, networks());
    if (structure.kind === 'network' && Object.keys(used).length === 0)
      return 'Import a network, or choose another structure.';
    const mistakes = gameProblems(game);
    if (mistakes.length > 0) return mistakes;
    try {
      const population = plainPopulation(structure, values.value, used);
      const play = { game: JSON.parse(JSON.stringify(game)), ...departuresOf(design.value) };
      const source = { structure, ...play, rule: rules[0].kind, values: values.value, networks: used };
      const tooLarge = liveSizeProblem(population);
      if (tooLarge) return tooLarge;
      const clash = modelProblem(
        { population, ...dynamicsOf(source, source.rule, source.values) },
        strategyNames(game),
      );
      return clash ? [problemFor(clash)] : { source, population, size: sizeOf(population) };
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  });

  const watched = computed(() => (Array.isArray(checked.value) ? checked.value[0].message : checked.value));
  const problems = computed(() => (Array.isArray(checked.value) ? checked.value : []));

  function setValue(id: ParameterId, value: number): void {
    design.value = { ...design.value, values: { ...design.value.values, [id]: [value] } };
  }

  function adopt(experiment: Design): void {
    const { structure, game, rules, selection } = experiment;
    const used = parametersOf(experiment);
    // The ends of a sweep over a game's parameter are mostly where one strategy takes over at once.
    const middles = used
      .filter((id) => id === 'cost' || isGameParameter(id))
      .flatMap((id) => {
        const list = experiment.values[id]?.toSorted((a, b) => a - b);
        return list ? [[id, list[list.length >> 1]]] : [];
      });
    const single: Values = {
      ...firstValues(experiment),
      ...Object.fromEntries(middles),
      ...(!used.includes('mu') && { mu: 0 }),
    };
    const lists = Object.fromEntries(idsIn(single).map((id) => [id, [requiredValue(single, id)]]));
    design.value = withDefaultValues({
      ...design.value,
      ...playIn(experiment),
      selection,
      structure,
      game,
      rules: rules.slice(0, 1),
      values: lists,
    });
  }

  return { design, values, watched, problems, setValue, adopt };
}

export function siteName(population: Population, site: number): string {
  return population.kind === 'network' ? population.competition.labels[site] : String(site);
}
