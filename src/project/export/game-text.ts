// The sentences of the methods text about the game, payoffs and updating, in the notation of labels.
import { mutationIn, usesOmega } from '../../engine/experiment/design';
import { parameterIn } from '../../engine/experiment/labels';
import { gameParameterName } from '../../engine/experiment/parameters';
import { playIn } from '../../engine/experiment/play';
import type { Design } from '../../engine/experiment/schema';
import { gameOf, gameParameters, isWritten, readyNameOf, strategiesOf, type WrittenGame } from '../../engine/games';
import { READY_GAMES } from '../../engine/games/ready';
import { formulaRows } from '../../engine/games/text';
import { ruleOf } from '../../engine/rules';
import { hasKernels } from '../../engine/structures/stored';
import { listText } from '../../engine/wording/list';
import { literal } from './markup';

function formulaSentences(game: WrittenGame): string[] {
  const names = game.strategies.map(({ name }) => name);
  const rows = formulaRows(game);
  if (game.kind === 'pairs') {
    const earnings = rows.map((row, own) => `${names[own]} earned ${listText(row)}`);
    return [`Against ${listText(names)} in turn, ${earnings.join('; ')}.`];
  }
  const earnings = rows.map(([formula], own) => `${names[own]} earned ${formula}`);
  const notation = [
    rows.flat().some((formula) => formula.includes('if(')) && 'if(x, y, z) is y where x holds and z otherwise',
  ].filter(Boolean);
  return [
    'Each site hosted one group, of itself and its interaction neighbours.',
    `In a group of G players, with ${listText(names.map((name) => `n${name} of ${name}`))} (the earner included), ${[...earnings, ...notation].join('; ')}.`,
  ];
}

/** A parameter of the game may have the letter of another. */
function namesakeSentences(design: Design): string[] {
  return gameParameters(design.game).flatMap((id) => {
    const [name, { symbol }] = [gameParameterName(id) ?? '', parameterIn(design, id)];
    return name === symbol ? [] : `The ${literal(name)} of these formulas is written ${symbol} below.`;
  });
}

export function gameSentences(design: Design): string[] {
  const { game } = design;
  if (!isWritten(game)) return [`They played ${gameOf(game).methodsText}.`];
  const ready = readyNameOf(game);
  const strategies = strategiesOf(game).map(({ name, label }) => (label === name ? name : `${name} (${label})`));
  const played = ready ? READY_GAMES[ready].methodsText : `a game in ${game.kind}`;
  const sentences = [`They played ${played}, with the strategies ${listText(strategies)}.`, ...formulaSentences(game)];
  return [...sentences.map(literal), ...namesakeSentences(design)];
}

function payoffClause(design: Design): string {
  const { accounting, selfPlay } = playIn(design);
  const { structure, game } = design;
  if (game.kind === 'groups')
    return `A player’s payoff Π was the ${accounting === 'sum' ? 'sum' : 'mean'} over the groups that it belonged to`;
  if (accounting === 'average' && !selfPlay)
    return 'Each player’s weights were scaled to sum to 1, its payoff Π was the weighted mean over its partners';
  const weights =
    structure.kind === 'generated'
      ? 'each of weight 1'
      : hasKernels(structure) && structure.interaction.kind !== 'table'
        ? 'with the greatest weight scaled to 1'
        : 'with their weights as given';
  const self = selfPlay ? ', and itself with weight 1' : '';
  return `A player’s payoff Π was the weighted ${accounting === 'sum' ? 'sum' : 'mean'} over its partners, ${weights}${self}`;
}

export function payoffSentences(design: Design): string[] {
  const form = playIn(design).fitness === 'linear' ? '1 + ωΠ' : 'exp(ωΠ)';
  const noise = design.selection === 'noise' ? ', where ω = 1/K for a noise K' : '';
  const clause = payoffClause(design);
  const fitness = usesOmega(design) ? `, and its fitness was f = ${form}${noise}` : '';
  const isScaled = clause.startsWith('Each');
  return [
    `${usesOmega(design) ? clause : clause.replace(', its payoff', ', and its payoff')}${fitness}.`,
    ...(isScaled ? [] : ['Each player’s competition weights were scaled to sum to 1.']),
  ];
}

function mutationSentence({ question, game, values }: Design): string {
  const mutation = mutationIn(question);
  if (mutation === 'none' || (mutation === 'optional' && values.mu?.every((mu) => mu === 0)))
    return 'There was no mutation.';
  const count = strategiesOf(game).length;
  return count === 2
    ? 'The strategy of the updated site was then flipped with probability μ (equivalent to redrawing it at random with probability u = 2μ).'
    : `With probability μ, the strategy of the updated site was then replaced by one of the other ${count - 1}, chosen uniformly (equivalent to redrawing it from all ${count} with probability u = ${count}μ/${count - 1}).`;
}

export function updatingSentences(design: Design): string[] {
  const isSynchronous = playIn(design).timing === 'synchronous';
  const trials = design.rules.map(({ kind }) => {
    const { label, usesOmega: byFitness, methodsText } = ruleOf(kind);
    const name = byFitness ? `${kind} updating` : `the rule “${label.toLowerCase()}”`;
    return `In one trial of ${name}, ${isSynchronous ? methodsText.replace('a random player', 'a player') : methodsText}.`;
  });
  const saysRandom = design.rules.every(({ kind }) => ruleOf(kind).usesOmega);
  const step = isSynchronous
    ? 'Updating was synchronous: in one step every site had one trial, against the configuration before the step.'
    : `${saysRandom ? '' : 'Updating was asynchronous, one randomly chosen player at a time. '}One step is as many trials as there are sites.`;
  return [...trials, mutationSentence(design), step];
}
