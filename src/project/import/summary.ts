import type { Network } from '../../engine/model/model';
import { quote } from '../input/number';
import { counted } from '../wording';
import type { ImportedNetwork } from './record';

export interface Size {
  sites: number;
  edges: number;
  totalWeight: number;
}

export function sizeOf({ labels, weight }: Network): Size {
  // The last digits of a long sum are rounding.
  const totalWeight = Number(weight.reduce((sum, each) => sum + each, 0).toPrecision(13));
  return { sites: labels.length, edges: weight.length, totalWeight };
}

/** What was read, in one line: format, sites, edges, total weight and weight column. */
export function summaryOf(network: ImportedNetwork): string {
  const { sites, edges, totalWeight } = sizeOf(network);
  const { format, weightColumn, countsContacts } = network.imported ?? {};
  const column = weightColumn && `weight column ${/^\d+$/.test(weightColumn) ? weightColumn : quote(weightColumn)}`;
  return [
    format ?? 'Network',
    counted(sites, 'site'),
    counted(edges, 'edge'),
    `total weight ${totalWeight.toLocaleString('en', { maximumSignificantDigits: 10 })}`,
    column ?? (countsContacts ? 'weights by counting contacts' : 'no weight column'),
  ].join(', ');
}
