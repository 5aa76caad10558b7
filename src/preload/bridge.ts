import { ipcRenderer, type IpcRendererEvent } from 'electron';
import type { Subscribe } from './api/events';
import type { AnswerOf, ArgumentsOf, CallChannel, EventChannel, PayloadOf, Reply } from './contract';

export async function invoke<Name extends CallChannel>(channel: Name, args: unknown[]): Promise<AnswerOf<Name>> {
  const reply: Reply<AnswerOf<Name>> = await ipcRenderer.invoke(channel, args);
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.answer;
}

export function call<Name extends CallChannel>(channel: Name): (...args: ArgumentsOf<Name>) => Promise<AnswerOf<Name>> {
  return (...args) => invoke(channel, args);
}

export function listen<Name extends EventChannel>(channel: Name): Subscribe<PayloadOf<Name>> {
  return (listener) => {
    const forward = (_event: IpcRendererEvent, payload: PayloadOf<Name>): void => listener(payload);
    ipcRenderer.on(channel, forward);
    return () => void ipcRenderer.off(channel, forward);
  };
}

let lastToken = 0;

/** Answers and events travel through different pipes, so an answer can overtake the updates that came before it. */
export async function afterUpdates<Answer>(request: Promise<Answer>): Promise<Answer> {
  const answer = await request;
  const token = ++lastToken;
  await new Promise<void>((resolve, reject) => {
    const unsubscribe = listen('project.onEcho')((heard) => {
      if (heard !== token) return;
      unsubscribe();
      resolve();
    });
    invoke('project.echo', [token]).catch(reject);
  });
  return answer;
}

/** A call that changes the project, and is answered only once the page has heard of the change. */
export function change<Name extends CallChannel>(channel: Name): ReturnType<typeof call<Name>> {
  return (...args) => afterUpdates(invoke(channel, args));
}
