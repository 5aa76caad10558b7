import { pointAxes } from '../../engine/analysis/axes';
import { hasBenefitToCost, ratioOf, ratioText } from '../../engine/analysis/benefit-to-cost';
import { DEFINITIONS, hasThresholds, thresholdRows } from '../../engine/analysis/thresholds';
import { intervalText } from '../../engine/analysis/verdicts';
import { plannedCurves } from '../../engine/experiment/plan';
import type { Design } from '../../engine/experiment/schema';
import type { Experiment } from '../../project/project';
import type { Quantity } from './quantity';

/** One curve has one threshold, which is better marked on the curve than given a panel. */
export function isLoneCurve(design: Design): boolean {
  const { x, y } = pointAxes(design);
  return hasThresholds(design) && x === 'cost' && !y && plannedCurves(design).length === 1;
}

export function markedThreshold({ design, results }: Experiment): Quantity['threshold'] {
  const row = isLoneCurve(design) ? thresholdRows(design, results)[0] : undefined;
  if (!row || row.outcome === 'pending') return undefined;
  const { low, high, definition, converged } = row;
  const { label, meaning } = DEFINITIONS[definition];
  const name = `the ${label.toLowerCase()}, ${meaning}`;
  const ratio = hasBenefitToCost(design) && ratioText(ratioOf(row));
  const asRatio = ratio ? ` (critical *b*/*c*: ${ratio})` : '';
  const doubt = converged ? '' : ' It has not converged.';
  if (low === null || high === null) {
    const limit = low === null && high === null ? '' : `: it is ${intervalText(row).replace(' (open)', '')}${asRatio}`;
    return { caption: `These costs do not enclose ${name}${limit}.${doubt}` };
  }
  return {
    span: { low, high },
    label: `${label.split(' ')[0]} c_th: ${intervalText(row)}`,
    caption: `The tinted strip brackets ${name}: ${intervalText(row)}${asRatio}.${doubt}`,
  };
}
