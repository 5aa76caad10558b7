import { InputError } from '../../engine/errors';
import type { Population } from '../../engine/model/model';
import { populationTheory } from '../../engine/theory/theory';

self.onmessage = ({ data }: MessageEvent<{ population: Population; mu: number }>) => {
  try {
    self.postMessage(populationTheory(data.population, data.mu));
  } catch (error) {
    // A population that cannot be built has no theory. Its task says why.
    if (!(error instanceof InputError)) throw error;
    self.postMessage({});
  }
};
