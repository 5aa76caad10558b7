import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../preload/api/app';
import type { Preferences } from '../preload/api/preferences';
import { showError } from './dialogs';
import { changePreferences } from './ipc/preferences';
import { preferences, remembered } from './preferences';
import { closeProject } from './projects/close';
import { chooseAndOpen, createProject, openProject } from './projects/open';
import { saveProject, saveProjectAs } from './projects/save';
import { Workspace, workspaceEvents } from './workspace';

const IS_MAC = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };

function action(label: string, accelerator: string | undefined, run: (workspace: Workspace) => unknown): Item {
  const click = async (): Promise<void> => {
    // On macOS the menu outlives the last window.
    const workspace = Workspace.current() ?? new Workspace();
    try {
      await run(workspace);
    } catch (error) {
      await showError(workspace.window, 'That did not work.', error);
    }
  };
  return { label, accelerator, click };
}

function page(label: string, command: MenuCommand, accelerator?: string): Item {
  return action(label, accelerator, (workspace) => workspace.send('app.onMenu', command));
}

function control(label: string, type: 'pause' | 'resume' | 'stop', accelerator: string): Item {
  return action(label, accelerator, (workspace) => workspace.requireSession().apply({ type }));
}

function theme(label: string, value: Preferences['theme']): Item {
  const checked = preferences().theme === value;
  return { label, type: 'radio', checked, click: () => changePreferences({ theme: value }) };
}

const when = (enabled: boolean, ...items: Item[]): Item[] => items.map((item) => ({ ...item, enabled }));
const onMac = (...items: Item[]): Item[] => (IS_MAC ? items : []);
const offMac = (...items: Item[]): Item[] => (IS_MAC ? [] : items);

function template(): Item[] {
  const session = Workspace.current()?.session;
  const open = session !== undefined;
  const hasExperiment = open && session.project.experiments.length > 0;
  const state = session?.status.state ?? 'idle';
  const settings = page(IS_MAC ? 'Settings…' : 'Preferences…', 'show-preferences', 'CmdOrCtrl+,');
  // A single & would mark the item's access key.
  const recent = remembered().recentProjects.map(({ path }) =>
    action(path.replaceAll('&', '&&'), undefined, (workspace) => openProject(workspace, path)),
  );

  const application: Item[] = [{ role: 'about' }, LINE, settings, LINE, { role: 'services' }, LINE];
  application.push({ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }, LINE, { role: 'quit' });
  const file: Item[] = [
    action('New Project', 'CmdOrCtrl+N', (workspace) => createProject(workspace)),
    { label: 'New Window', accelerator: 'CmdOrCtrl+Shift+N', click: () => new Workspace() },
    action('Open…', 'CmdOrCtrl+O', chooseAndOpen),
    { label: 'Open Recent', enabled: recent.length > 0, submenu: recent },
    LINE,
    ...when(open, action('Save', 'CmdOrCtrl+S', saveProject), action('Save As…', 'CmdOrCtrl+Shift+S', saveProjectAs)),
    LINE,
    page('Export Figure…', 'export-figure', 'CmdOrCtrl+E'),
    ...when(
      hasExperiment,
      page('Export Table…', 'export-table'),
      page('Export Everything…', 'export-everything', 'CmdOrCtrl+Shift+E'),
    ),
    LINE,
    ...when(open, action('Close Project', 'CmdOrCtrl+Shift+W', closeProject)),
    { role: 'close', label: 'Close Window' },
    ...offMac({ role: 'quit' }),
  ];
  const edit: Item[] = [
    page('Undo', 'undo', 'CmdOrCtrl+Z'),
    page('Redo', 'redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    LINE,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
    LINE,
    ...when(hasExperiment, page('Find Experiment', 'find', 'CmdOrCtrl+F')),
    ...offMac(LINE, settings),
  ];
  const experiment: Item[] = [
    ...when(open, page('New Experiment', 'new-experiment', 'CmdOrCtrl+T')),
    ...when(hasExperiment, page('Duplicate', 'duplicate-experiment', 'CmdOrCtrl+D')),
    LINE,
    ...when(hasExperiment, page('Run', 'run', 'CmdOrCtrl+R')),
    ...when(state === 'running', control('Pause', 'pause', 'CmdOrCtrl+Shift+P')),
    ...when(state === 'paused', control('Resume', 'resume', 'CmdOrCtrl+Shift+R')),
    ...when(state !== 'idle', control('Stop', 'stop', 'CmdOrCtrl+.')),
    LINE,
    ...when(
      hasExperiment,
      page('Run on a Cluster…', 'run-on-cluster'),
      page('Import Cluster Results…', 'import-cluster-results'),
    ),
  ];
  const view: Item[] = [
    page('Experiments', 'show-experiments', 'CmdOrCtrl+1'),
    page('Explore', 'show-explore', 'CmdOrCtrl+2'),
    page('Live View', 'show-live', 'CmdOrCtrl+3'),
    LINE,
    { label: 'Theme', submenu: [theme('Same as System', 'system'), theme('Light', 'light'), theme('Dark', 'dark')] },
    LINE,
    ...(['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({ role })),
  ];
  const help: Item[] = [page('Ringside Help', 'show-help', IS_MAC ? 'Cmd+?' : 'F1'), ...offMac({ role: 'about' })];

  return [
    ...onMac({ label: app.name, submenu: application }),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: 'E&xperiment', submenu: experiment },
    { label: '&View', submenu: view },
    ...onMac({ role: 'windowMenu' }),
    { label: '&Help', role: 'help', submenu: help },
  ];
}

/** Keeps the menu true to the window in front. */
export function installMenu(): void {
  let shown = '';
  const refresh = (): void => {
    const next = template();
    // Replacing the menu closes it under the user's hand, and a run reports several times a second.
    if (JSON.stringify(next) === shown) return;
    shown = JSON.stringify(next);
    Menu.setApplicationMenu(Menu.buildFromTemplate(next));
  };
  for (const event of ['change', 'preferences', 'recent'] as const) workspaceEvents.on(event, refresh);
  app.on('browser-window-focus', refresh);
  app.on('window-all-closed', refresh);
  refresh();
}
