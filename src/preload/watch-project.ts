import type { Unsubscribe } from './api/events';
import { receiveUpdates, type OpenProject } from './updates';

export type { OpenProject };

/** For the page: calls the listener with the window's project, or null, soon and then after each change. */
export function watchProject(listener: (state: OpenProject | null) => void): Unsubscribe {
  const unsubscribe = window.ringside.project.onUpdate(receiveUpdates(listener));
  void window.ringside.project.sendSnapshot();
  return unsubscribe;
}
