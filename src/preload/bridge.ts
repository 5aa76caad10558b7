import { ipcRenderer, type IpcRendererEvent } from 'electron';
import type { AnswerOf, ArgumentsOf, CallChannel, EventChannel, PayloadOf, Reply, Subscribe } from './contract';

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
