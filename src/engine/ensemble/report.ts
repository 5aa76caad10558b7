import type { Provenance } from '../experiment/provenance';
import type { Report } from '../questions/question';
import { countText } from '../wording/rounding';

/** What the command line adds to a result from this many networks. */
export function ensembleReport({ ensemble, flags }: Provenance, networks: number | undefined): Report | undefined {
  if (!networks) return undefined;
  const count = `${countText(networks)} networks`;
  if (!ensemble) return { fields: { networks }, lines: [`From ${count}, a new one for each run.`] };
  const { scatter } = ensemble;
  const fields = { ensemble: undefined, networks, networkScatter: scatter };
  if (flags.includes('networks-differ')) return { fields, lines: [`The ${count} have no common kind of threshold.`] };
  if (scatter === null) return { fields, lines: [`Sought on each of ${count}.`] };
  const deviation = scatter > 0 ? Number(scatter.toPrecision(2)) : 'too small to measure';
  return { fields, lines: [`Mean over ${count}; standard deviation between them: ${deviation}`] };
}
