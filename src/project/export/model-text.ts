import { familyLabel } from '../../engine/analysis/axes';
import { ensembleSize } from '../../engine/ensemble/members';
import { freeExponents, couplesExponents, isSearch, listedParameters } from '../../engine/experiment/design';
import { parameterIn } from '../../engine/experiment/labels';
import type { ParameterId } from '../../engine/experiment/parameters';
import type { Design } from '../../engine/experiment/schema';
import type { Networks } from '../../engine/experiment/task';
import { joinedPieces, joiningText } from '../../engine/model/joining';
import type { Network } from '../../engine/model/model';
import { builtStructureText, joinsPieces, populationOf } from '../../engine/structures/stored';
import { listText } from '../../engine/wording/list';
import { gameSentences, payoffSentences, updatingSentences } from './game-text';
import { literal } from './markup';
import { countText, valueText } from '../../engine/wording/rounding';

const LISTED_IN_FULL = 10;

function networkText({ name, labels, from }: Network): string {
  return `the network “${literal(name)}” (${countText(labels.length)} sites, ${countText(from.length)} edges)`;
}

function structureText({ structure, values, seed }: Design, networks: Networks): string {
  if (structure.kind === 'network') {
    const [interaction, competition] = [structure.interaction, structure.competition].map((id) =>
      networkText(networks[id]),
    );
    return structure.interaction === structure.competition
      ? `Players interacted and competed along the edges of ${interaction}.`
      : `Players interacted on ${interaction} and competed on ${competition}.`;
  }
  if (ensembleSize({ structure })) {
    const ensemble = `Results are means over an ensemble of networks, drawn from their generator seed together with seed ${seed}.`;
    return [ensemble, builtStructureText(structure), ...(joinsPieces(structure) ? [joiningText()] : [])].join(' ');
  }
  if (!joinsPieces(structure)) return builtStructureText(structure);
  const { n = [], degree = [] } = values;
  const isOne = n.length === 1 && degree.length === 1;
  const joined = isOne ? joinedPieces(populationOf(structure, { n: n[0], degree: degree[0] })) : undefined;
  return `${builtStructureText(structure)} ${joiningText(joined)}`;
}

function valuesText(design: Design, id: ParameterId, brief: boolean): string {
  const extra = id === 'cost' && !isSearch(design) ? design.extraCosts.flatMap(({ costs }) => costs) : [];
  const values = [...new Set([...(design.values[id] ?? []), ...extra])].sort((a, b) => a - b).map(valueText);
  const { symbol } = parameterIn(design, id);
  if (brief && values.length > 2 && id === 'cost') return `${symbol} from ${values[0]} to ${values.at(-1)}`;
  if (extra.length > 0) return `${symbol} from ${values[0]} to ${values.at(-1)}, with further costs on single curves`;
  if (values.length > LISTED_IN_FULL)
    return `${values.length} values of ${symbol} from ${values[0]} to ${values.at(-1)}`;
  return `${symbol} = ${listText(values)}`;
}

/** "N = 128", "α = β with β = 2 and 3"… A `brief` one gives only the range of the costs. */
export function parameterLists(design: Design, brief = false): string[] {
  const listed = listedParameters(design);
  const coupled = couplesExponents(design);
  const families = (coupled ? design.families : []).map((family) => {
    const free = freeExponents(family).map((id) => valuesText(design, id, brief));
    return family.kind === 'grid' ? free.join('; ') : `${familyLabel(family)} with ${free[0]}`;
  });
  const others = listed
    .filter((id) => !coupled || (id !== 'alpha' && id !== 'beta'))
    .map((id) => valuesText(design, id, brief));
  return [...families, ...others];
}

function parametersText(design: Design): string {
  const text = parameterLists(design).join('; ');
  const nearest = listedParameters(design).some((id) => id === 'alpha' || id === 'beta') && text.includes('∞');
  if (text === '') return '';
  return `We used ${text}.${nearest ? ' An exponent of ∞ means nearest neighbours only.' : ''}`;
}

/** The sentences that define an experiment's model and give its parameters. */
export function modelText(design: Design, networks: Networks): string {
  return [
    structureText(design, networks),
    ...gameSentences(design),
    ...payoffSentences(design),
    ...updatingSentences(design),
    parametersText(design),
  ]
    .join(' ')
    .trimEnd();
}
