import type { Subscribe } from './events';

export interface Preferences {
  theme: 'system' | 'light' | 'dark';
  /** How many cores a run may use; null for all of them. */
  workers: number | null;
  exportFormat: 'png' | 'svg' | 'pdf';
  exportDpi: 300 | 600 | 1200;
  /** `semicolon` goes with a decimal comma. */
  csvDialect: 'comma' | 'semicolon';
}

export interface PreferencesApi {
  get(): Promise<Preferences>;
  set(changes: Partial<Preferences>): Promise<Preferences>;
  onChange: Subscribe<Preferences>;
}
