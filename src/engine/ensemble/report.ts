import type { Provenance } from '../experiment/provenance';
import type { Report } from '../questions/question';
import { countText } from '../wording/rounding';

/** What the command line adds to a mean over networks. */
export function ensembleReport({ ensemble, flags }: Provenance): Report | undefined {
  if (!ensemble) return undefined;
  const { networks, scatter } = ensemble;
  const fields = { ensemble: undefined, networks, networkScatter: scatter };
  const count = `${countText(networks)} networks`;
  if (flags.includes('networks-differ')) return { fields, lines: [`The ${count} have no common kind of threshold.`] };
  if (scatter === null) return { fields, lines: [`Sought on each of ${count}.`] };
  const deviation = scatter > 0 ? Number(scatter.toPrecision(2)) : 'too small to measure';
  return { fields, lines: [`Mean over ${count}; standard deviation between them: ${deviation}`] };
}
