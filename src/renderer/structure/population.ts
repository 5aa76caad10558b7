import { InputError } from '../../engine/errors';
import { listedParameters } from '../../engine/experiment/design';
import type { ParameterId, Values } from '../../engine/experiment/parameters';
import { curvesOf } from '../../engine/experiment/plan';
import { infinityAsText, type Design, type Structure } from '../../engine/experiment/schema';
import { populationOf, type Networks } from '../../engine/experiment/task';
import type { Population } from '../../engine/model/model';
import { middleOf } from '../../engine/questions/threshold/range';
import { structureParameters } from '../../engine/structures/stored';

/** Of the parameters whose lists the user gives, those that shape the population. */
export function populationParameters(design: Design): ParameterId[] {
  const shaping = structureParameters(design.structure);
  return listedParameters(design).filter((id) => shaping.includes(id));
}

export function firstValues(design: Design): Values {
  return { ...curvesOf(design).next().value?.values, ...middleOf(design.question) };
}

/** Without Vue's proxies, which cannot be sent to another thread or process. A structure holds no infinity. */
export function plainStructure(structure: Structure): Structure {
  return JSON.parse(JSON.stringify(structure));
}

export function plainPopulation(structure: Structure, values: Values, networks: Networks): Population {
  return populationOf(plainStructure(structure), values, networks);
}

/** The first of a sweep. Absent while a value or a network is missing, which the fields report. */
export function firstPopulation(design: Design, networks: Networks): Population | undefined {
  try {
    return plainPopulation(design.structure, firstValues(design), networks);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Differs between populations, without reading through a network's edges. */
export function populationKey(structure: Structure, population: Population): string {
  return JSON.stringify(population.kind === 'network' ? structure : population, infinityAsText);
}
