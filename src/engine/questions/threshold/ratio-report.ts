import { hasBenefitToCost, ratioEstimateText, ratioOf, ratioText } from '../../analysis/benefit-to-cost';
import { originOf } from '../../experiment/provenance';
import type { Task } from '../../experiment/task';
import type { Report } from '../question';
import type { ThresholdResult } from './schema';

/** The threshold as a benefit-to-cost ratio, for the command line. */
export function ratioReport(result: ThresholdResult, task: Task): Report | undefined {
  if (!hasBenefitToCost(task)) return undefined;
  const ratio = ratioOf(result);
  const text = ratioText(ratio);
  const words = {
    finite: originOf(result) === 'exact' ? `${text} (exact)` : `${ratioEstimateText(ratio)} (95% interval ${text})`,
    never: 'never. The search does not try negative costs, so it says nothing of spite.',
  };
  const line = ratio.outcome === 'finite' || ratio.outcome === 'never' ? words[ratio.outcome] : text;
  return {
    fields: {
      benefitToCost: ratio.estimate,
      benefitToCostLow: ratio.low,
      benefitToCostHigh: ratio.high,
      benefitToCostOutcome: ratio.outcome,
    },
    lines: line ? [`Critical b/c: ${line.replaceAll('−', '-')}`] : [],
  };
}
