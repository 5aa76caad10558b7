import { ipcMain } from 'electron';
import type { z } from 'zod';
import { InputError, messageOf } from '../../engine/errors';
import type { AnswerOf, ArgumentsOf, CallChannel, Reply } from '../../preload/contract';
import { isOwnPage } from '../security';
import { Workspace } from '../workspace';

/** Answers one call of the contract. Only our own page is heard, and only with arguments that fit `schema`. */
export function handle<Name extends CallChannel, Arguments extends unknown[] = ArgumentsOf<Name>>(
  channel: Name,
  schema: z.ZodType<Arguments>,
  handler: (workspace: Workspace, ...args: Arguments) => AnswerOf<Name> | Promise<AnswerOf<Name>>,
): void {
  ipcMain.handle(channel, async ({ sender, senderFrame }, args: unknown): Promise<Reply<AnswerOf<Name>>> => {
    const workspace = Workspace.all.find(({ window }) => window.webContents === sender);
    if (!workspace || !isOwnPage(senderFrame?.url ?? '')) return { failure: 'This page may not make requests.' };

    const parsed = schema.safeParse(args);
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues;
      const place = path.length > 1 ? ` (${path.slice(1).join('.')})` : '';
      return { failure: `The request was refused. ${message}${place}.` };
    }
    try {
      return { answer: await handler(workspace, ...parsed.data) };
    } catch (error) {
      if (!(error instanceof InputError)) console.error(channel, error);
      return { failure: messageOf(error) };
    }
  });
}
