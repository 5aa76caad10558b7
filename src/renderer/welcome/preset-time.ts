import { estimateOf, secondsOn, slowedBy, type Times } from '../../project/forecast/estimate';
import { presetDesign, type Preset, type Protocol } from '../../project/presets';
import { useForecasts } from '../stores/forecasts';
import { formatDuration } from '../wording';

/** A preset always does the same work, so its time needs no pilot: only this computer's speed. */
export function timesOf(preset: Preset, protocol: Protocol): Times {
  const forecasts = useForecasts();
  forecasts.measure();
  const measured = protocol === 'default' && preset.times;
  return slowedBy(forecasts.slowness, measured || estimateOf(presetDesign(preset, protocol), preset.networks));
}

export function timeOf(presets: Preset[], protocol: Protocol, workers: number): string {
  return formatDuration(presets.reduce((sum, preset) => sum + secondsOn(workers, timesOf(preset, protocol)), 0));
}
