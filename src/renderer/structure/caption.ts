import { PARAMETERS, type ParameterId, type Values } from '../../engine/experiment/parameters';
import type { Structure } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { generatorOf } from '../../engine/structures';
import { nameOfStructure } from '../../engine/structures/stored';
import { valueText } from '../../engine/wording/rounding';
import { literal, withSymbols } from '../../project/export/markup';
import { KERNELS, labelOf, STRUCTURES } from './options';

// Words for captions, in the notation of labels.

export function symbolOf(id: ParameterId): string {
  return withSymbols(PARAMETERS[id].symbol);
}

/** "N = 128, α = 2". */
export function valuesCaption(values: Values): string {
  const entries = Object.entries(values) as [ParameterId, number][];
  return entries.map(([id, value]) => `${symbolOf(id)} = ${valueText(value)}`).join(', ');
}

/** "Ring (power law)", or the name of a network. */
export function structureCaption(structure: Structure, networks: Networks): string {
  const name = labelOf(STRUCTURES, nameOfStructure(structure));
  if (structure.kind === 'generated')
    return generatorOf(structure.family).isRandom ? `${name} (network seed ${structure.seed})` : name;
  const [interaction, competition] = (['interaction', 'competition'] as const).map((role) => {
    const part = structure[role];
    if (typeof part === 'string') return `network “${literal(networks[part]?.name ?? '')}”`;
    const weights = 'weights' in part ? ` (${part.weights.map(valueText).join(', ')})` : '';
    return labelOf(KERNELS, part.kind).toLowerCase() + weights;
  });
  const roles =
    interaction === competition ? interaction : `${interaction} for interaction, ${competition} for competition`;
  return structure.kind === 'network' ? roles.replace(/^n/, 'N') : `${name} (${roles})`;
}
