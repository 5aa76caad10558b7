import type { ElectronApplication } from '@playwright/test';

/**
 * Playwright cannot press the buttons of native dialogs, so a test says beforehand what the user answers.
 * A dialog with no answer waiting is cancelled.
 */
export async function scriptDialogs(app: ElectronApplication) {
  const script = await app.evaluateHandle(({ dialog }) => {
    const script = { save: [], open: [], buttons: [], shown: [] };
    dialog.showSaveDialog = async () => ({ canceled: !script.save.length, filePath: script.save.shift() ?? '' });
    dialog.showOpenDialog = async () => ({ canceled: !script.open.length, filePaths: script.open.shift() ?? [] });
    dialog.showMessageBox = async (...args) => {
      const { message, detail = '', buttons, cancelId } = args.at(-1);
      script.shown.push(`${message} ${detail}`);
      const response = buttons.includes(script.buttons[0]) ? buttons.indexOf(script.buttons.shift()) : cancelId;
      return { response, checkboxChecked: false };
    };
    return script;
  });
  return {
    /** The path chosen in the next Save dialog. */
    answerSave: (path: string) => script.evaluate(({ save }, path) => void save.push(path), path),
    /** The files, or the folder, chosen in the next Open dialog. */
    answerOpen: (...paths: string[]) => script.evaluate(({ open }, paths) => void open.push(paths), paths),
    /** The button pressed in the next message box that has it. */
    answerMessage: (label: string) => script.evaluate(({ buttons }, label) => void buttons.push(label), label),
    /** The text of every message box so far. */
    messages: (): Promise<string> => script.evaluate(({ shown }) => shown.join('\n')),
  };
}
