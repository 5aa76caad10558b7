import type { AppApi } from './api/app';
import type { ClusterApi } from './api/cluster';
import type { Subscribe } from './api/events';
import type { ExportsApi } from './api/exports';
import type { ForecastsApi } from './api/forecasts';
import type { LiveApi } from './api/live';
import type { PreferencesApi } from './api/preferences';
import type { ProjectApi } from './api/project';

/**
 * All that the window can ask of the main process. A call returns a promise, and rejects with a sentence for the
 * user. A member named `on…` subscribes to an event.
 */
export interface RingsideApi {
  app: AppApi;
  cluster: ClusterApi;
  exports: ExportsApi;
  forecasts: ForecastsApi;
  live: LiveApi;
  preferences: PreferencesApi;
  project: ProjectApi;
}

declare global {
  interface Window {
    ringside: RingsideApi;
  }
}

type Channel = { [Domain in keyof RingsideApi]: `${Domain}.${keyof RingsideApi[Domain] & string}` }[keyof RingsideApi];
export type EventChannel = Extract<Channel, `${string}.on${Capitalize<string>}`>;
export type CallChannel = Exclude<Channel, EventChannel>;

type Member<Name> = Name extends `${infer Domain extends keyof RingsideApi}.${infer Key}`
  ? RingsideApi[Domain][Key & keyof RingsideApi[Domain]]
  : never;

export type ArgumentsOf<Name> = Member<Name> extends (...args: infer Arguments) => unknown ? Arguments : never;
export type AnswerOf<Name> = Member<Name> extends (...args: never) => Promise<infer Answer> ? Answer : never;
export type PayloadOf<Name> = Member<Name> extends Subscribe<infer Payload> ? Payload : never;

/** Electron would put the channel's name in front of an error's message, so failures travel as values. */
export type Reply<Answer> = { answer: Answer } | { failure: string };
