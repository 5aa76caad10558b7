import type { ModelSource } from '../../engine/experiment/task';
import type { Advance, Advanced } from '../../engine/live/population';

/** Any networks that it names are those of the window's project. */
export interface LiveModel extends Omit<ModelSource, 'networks'> {
  seedName: string;
}

/** The window's one watched population, which runs in a utility process of its own. */
export interface LiveApi {
  load(model: LiveModel): Promise<void>;
  advance(request: Advance): Promise<Advanced>;
  /** Ends the process. */
  close(): Promise<void>;
}
