import { onScopeDispose } from 'vue';
import type { MenuCommand } from '../../preload/api/app';
import { useExperiments } from '../stores/experiments';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { EXPERIMENT_COMMANDS, useView } from '../stores/view';
import { exportDrawingOnScreen } from './on-screen';
import { useUndoCommands } from './undo';

/** Carries out these items of the native menu for as long as the calling component lives. */
export function useMenu(handlers: Partial<Record<MenuCommand, () => unknown>>): void {
  onScopeDispose(window.ringside.app.onMenu((command) => void handlers[command]?.()));
}

/** The items that mean the same on every screen. */
export function useWindowCommands(): void {
  const open = useProject();
  const view = useView();
  const experiments = useExperiments();
  const notices = useNotices();
  const step = useUndoCommands();

  function exportFigure(): void {
    if (exportDrawingOnScreen() || document.querySelector('dialog[open]')) return;
    if (view.screen === 'experiment' && view.selected) return view.request('export-figure');
    notices.notify('This screen has no figure to export. Open an experiment, Explore or Live view.', { tone: 'info' });
  }

  useMenu({
    'new-experiment': () => experiments.add(),
    'duplicate-experiment': () => view.selected && experiments.duplicate(view.selected),
    undo: () => step('undo'),
    redo: () => step('redo'),
    'show-experiments': () => (view.screen = open.isOpen ? 'experiment' : 'start'),
    'show-explore': () => (view.screen = 'explore'),
    'show-live': () => (view.screen = 'live'),
    'show-help': () => (view.screen = 'help'),
    'show-preferences': () => (view.dialog = 'preferences'),
    ...Object.fromEntries(EXPERIMENT_COMMANDS.map((command) => [command, () => view.request(command)])),
    'export-figure': exportFigure,
  });
}
