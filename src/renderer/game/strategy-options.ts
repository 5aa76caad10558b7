import { strategiesOf, type Game } from '../../engine/games';
import type { Option } from '../components/option';

/** A game's strategies by their places. */
export function strategyOptions(game: Game): Option<string>[] {
  return strategiesOf(game).map(({ name, label }, place) => ({
    value: String(place),
    label: label === name ? name : `${label} (${name})`,
  }));
}
