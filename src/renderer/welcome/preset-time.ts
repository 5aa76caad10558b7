import type { Preset } from '../../project/presets';
import { estimateOf, secondsOn } from '../design/estimate';
import { presetDesign, type Protocol } from '../stores/experiments';
import { formatDuration } from '../wording';

export function timeOf(presets: Preset[], protocol: Protocol, workers: number): string {
  const seconds = presets.map((preset) =>
    secondsOn(workers, estimateOf(presetDesign(preset, protocol), preset.networks)),
  );
  return formatDuration(seconds.reduce((sum, each) => sum + each, 0));
}
