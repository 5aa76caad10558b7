import type { Design } from '../../engine/experiment/schema';
import type { Forecast } from '../../project/forecast/estimate';

/** Worked out in a utility process, one at a time: a call that another has replaced, or that fails, gives null. */
export interface ForecastsApi {
  /** This computer's time over that of the forecasts' formulas. */
  slowness(): Promise<number | null>;
  /** For what an experiment would have left to run under this design. While a run is under way there is no pilot. */
  forecast(experimentId: string, design: Design): Promise<Forecast | null>;
}
