import { nativeTheme } from 'electron';
import { z } from 'zod';
import type { Preferences } from '../../preload/api/preferences';
import { preferences, preferencesSchema, remember } from '../preferences';
import { Workspace, workspaceEvents } from '../workspace';
import { handle } from './handle';

export function changePreferences(changes: Partial<Preferences>): Preferences {
  remember(changes);
  const current = preferences();
  nativeTheme.themeSource = current.theme;
  for (const workspace of Workspace.all) workspace.send('preferences.onChange', current);
  workspaceEvents.emit('preferences');
  return current;
}

export function registerPreferences(): void {
  nativeTheme.themeSource = preferences().theme;
  handle('preferences.get', z.tuple([]), preferences);
  handle('preferences.set', z.tuple([preferencesSchema.partial()]), (_workspace, changes) =>
    changePreferences(changes),
  );
}
