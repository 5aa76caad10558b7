// Words for captions, in the notation of labels.
import { startText } from '../engine/course/start-words';
import { ensembleSize } from '../engine/ensemble/members';
import { isSearch, mutationIn, parametersOf } from '../engine/experiment/design';
import type { Values } from '../engine/experiment/parameters';
import { departuresOf, type Play } from '../engine/experiment/play';
import type { Design, Structure } from '../engine/experiment/schema';
import type { Networks } from '../engine/experiment/task';
import { gameLabel, gameOf, isWritten, readyNameOf, strategyNames, type Game, type WrittenGame } from '../engine/games';
import { formulaRows } from '../engine/games/text';
import { poolOf } from '../engine/questions';
import { generatorOf } from '../engine/structures';
import { KERNELS } from '../engine/structures/kernels';
import { sitesOf, structureLabel } from '../engine/structures/stored';
import { choicesText, listText } from '../engine/wording/list';
import { countText, valueText, wholeText } from '../engine/wording/rounding';
import type { Source } from '../project/export/columns';
import { literal, withSymbols } from '../project/export/markup';
import { parameterLists } from '../project/export/model-text';

/** "Ring (power law)", or the name of a network. */
export function structureCaption(structure: Structure, networks: Networks): string {
  const name = structureLabel(structure);
  if (structure.kind === 'generated')
    return generatorOf(structure.family).isRandom ? `${name} (network seed ${structure.seed})` : name;
  const [interaction, competition] = (['interaction', 'competition'] as const).map((role) => {
    const part = structure[role];
    if (typeof part === 'string') return `network “${literal(networks[part]?.name ?? '')}”`;
    const weights = 'weights' in part ? ` (${part.weights.map(valueText).join(', ')})` : '';
    return KERNELS[part.kind].label.toLowerCase() + weights;
  });
  const roles =
    interaction === competition ? interaction : `${interaction} for interaction, ${competition} for competition`;
  return structure.kind === 'network' ? roles.replace(/^n/, 'N') : `${name} (${roles})`;
}

function ensembleCaption(design: Design): string {
  const networks = ensembleSize(design);
  if (!networks) return '';
  if (!poolOf(design)) return ', a new network for each run';
  return `, mean ${isSearch(design) ? 'of the thresholds of' : 'over'} ${countText(networks)} networks`;
}

export function sitesIn({ experiment, networks }: Source, values: Values): number {
  const { structure } = experiment.design;
  return structure.kind === 'network'
    ? (networks[structure.interaction]?.labels.length ?? NaN)
    : sitesOf(structure, values);
}

/** Short enough for a tick: "Star, N = 16". */
export function populationName(source: Source, values: Values): string {
  const { structure } = source.experiment.design;
  const name =
    structure.kind === 'network'
      ? literal([...(source.networks[structure.interaction]?.name ?? '')].slice(0, 36).join(''))
      : structureLabel(structure);
  return `${name}, *N* = ${countText(sitesIn(source, values))}`;
}

/** `withSymbols`, and any other lone letter that is given a value, as a game's own parameters are. */
export function withValues(text: string): string {
  return withSymbols(text).replace(/(?<=^|[,;] )[a-z](?= =)/gi, '*$&*');
}

function earningsText(game: WrittenGame): string {
  const names = strategyNames(game);
  const earnings = formulaRows(game).map((row, own) => `${names[own]} earns ${row.join(', ')}`);
  const setting =
    game.kind === 'pairs'
      ? `against ${listText(names)} in turn`
      : `in a group of G with ${listText(names.map((name) => `n${name} of ${name}`))}`;
  return `${setting}, ${earnings.join('; ')}`;
}

/** A written game comes with its formulas. */
export function gameCaption(game: Game): string {
  if (isWritten(game)) {
    const name = readyNameOf(game)
      ? gameLabel(game).replace(/^.(?=[a-z])/, (first) => first.toLowerCase())
      : `game in ${game.kind}`;
    return literal(`${name} (${earningsText(game)})`);
  }
  const { label, formulas, description } = gameOf(game);
  const payoffs = formulas.map((formula, cell) => `${'RSTP'[cell]} = ${formula}`).join(', ');
  return withSymbols(
    description ? '2×2 game' : `${label.toLowerCase()} (${game.kind === 'donation' ? 'b = 1' : payoffs})`,
  );
}

const DEPARTURES: Record<keyof Play, string> = {
  accounting: 'summed payoffs',
  selfPlay: 'self-play',
  fitness: 'linear fitness',
  timing: 'synchronous steps',
};

/** Only what differs from the paper. */
export function playCaptions(play: Play): string[] {
  return Object.keys(departuresOf(play)).map((field) => DEPARTURES[field as keyof Play]);
}

function runsCaption({ question, game }: Design): string {
  if (question.kind !== 'evolve') return '';
  const { start, steps } = question;
  return ` Runs of ${wholeText(steps)} ${steps > 1 ? 'steps' : 'step'} from ${literal(startText(start, strategyNames(game)))}.`;
}

/** The structure, game, rules and parameters of an experiment, so that a caption stands alone. */
export function modelCaption(source: Source): string {
  const { design } = source.experiment;
  const { structure, game, rules, question, values } = design;
  const played = [gameCaption(game), ...playCaptions(design)].join(', ');
  const sites = (): string[] => {
    if (structure.kind === 'network') return [`N = ${sitesIn(source, {})}`];
    if (!parametersOf(design).includes('side')) return [];
    return [`N = ${(values.side ?? []).map((side) => sitesIn(source, { side })).join(', ')}`];
  };
  const parameters = [
    ...sites(),
    ...parameterLists(design, true),
    ...(mutationIn(question) === 'none' ? ['μ = 0'] : []),
  ];
  const rest = `${choicesText(rules.map(({ kind }) => kind))} updating; ${parameters.join('; ')}.`;
  return `${structureCaption(structure, source.networks)}${ensembleCaption(source.experiment.design)}, ${played}, ${withValues(rest)}${runsCaption(design)}`;
}
