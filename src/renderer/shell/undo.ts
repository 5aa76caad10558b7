import { onScopeDispose } from 'vue';
import type { Direction } from '../experiment/edit-history';
import { useExperiments } from '../stores/experiments';
import { useHistories } from '../stores/history';
import { useProject } from '../stores/project';
import { typingField } from './typing';

/** Text has its own undo, except where it is part of a design or figure, and has been read into it. */
function belongsToText(): boolean {
  const field = typingField();
  return !!field && (!field.closest('[data-undoable]') || field.matches('dialog *, [data-unread]'));
}

function directionOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Direction | undefined {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo';
  return ctrlKey && key === 'y' ? 'redo' : undefined;
}

/** Listens for the keys of Undo and Redo, and gives the function behind them for the Edit menu. */
export function useUndoCommands(): (direction: Direction) => void {
  const [open, experiments, histories] = [useProject(), useExperiments(), useHistories()];

  function step(direction: Direction): void {
    if (belongsToText()) return void document.execCommand(direction);
    if (document.querySelector('dialog[open]')) return;
    const { target, removalIsLatest } = histories;
    const restores = direction === 'undo' && open.status?.undo && (removalIsLatest || !target?.can('undo'));
    if (restores) void experiments.undo();
    else if (target?.can(direction)) target.step(direction);
  }

  // A text box would take the keys before the menu hears of them.
  function onKey(event: KeyboardEvent): void {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    step(direction);
  }
  window.addEventListener('keydown', onKey);
  onScopeDispose(() => window.removeEventListener('keydown', onKey));
  return step;
}
