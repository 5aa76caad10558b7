import type { Command } from 'commander';
import { hasBenefitToCost, predictedRatio, predictedRatioText } from '../../engine/analysis/benefit-to-cost';
import { modelOf } from '../../engine/experiment/task';
import { withoutNoise } from '../../engine/theory/noise';
import { theoryOf, type Theory } from '../../engine/theory/theory';
import { addModelOptions, taskFrom, type ModelOptions } from '../model-flags';
import { answer, note, type JsonOption } from '../output';
import { addCommand } from '../program';

const MEANINGS: Record<keyof Theory, string> = {
  conjecture: 'the paper’s formula for the threshold',
  infiniteSize: 'the same for N → ∞',
  finiteSize: 'the crossing for ω → 0 and μ → 0',
  coalescence: 'the crossing on a network for ω → 0 and μ → 0',
  weakSelection: 'the crossing for ω → 0 at this μ',
  weakSelectionCalibrated: 'the calibrated threshold for ω → 0 at this μ',
  slope: 'x_C ≈ ½ + ω · slope · (weakSelection − c)',
};

export function addTheoryCommand(program: Command): void {
  const command = addCommand(program, 'theory', 'predicted threshold costs, without simulating');
  addModelOptions(command).action(async (options: ModelOptions & JsonOption) => {
    // Theory has a limit at μ = 0, which only the fixation question admits.
    const question =
      options.mu === 0 ? ({ kind: 'fixation' } as const) : ({ kind: 'abundance', reference: 'half' } as const);
    const task = await taskFrom(command, { question });
    const theory = withoutNoise(theoryOf(modelOf(task)));
    const lines = (Object.keys(MEANINGS) as (keyof Theory)[]).flatMap((name) => {
      const value = theory[name];
      return value === undefined ? [] : `${name.padEnd(24)} ${value.toPrecision(8).padEnd(14)} ${MEANINGS[name]}`;
    });
    if (lines.length === 0)
      note(
        'No formula holds here: theory covers the donation game under death-birth, with the paper’s payoffs, fitness and timing, on networks up to 1,000 sites.',
      );
    const cost = hasBenefitToCost(task) ? theory.weakSelection : undefined;
    if (cost !== undefined) {
      const text = predictedRatioText(cost, 8).replace('−', '-');
      lines.push(`${'benefitToCost'.padEnd(24)} ${text.padEnd(14)} the critical b/c, 1/weakSelection`);
    }
    const ratio = cost !== undefined && { benefitToCost: predictedRatio(cost) };
    answer(options, { ...theory, ...ratio, origin: 'theory', rule: task.rule, parameters: task.values }, lines);
  });
}
