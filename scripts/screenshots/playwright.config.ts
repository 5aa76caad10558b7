import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

export default defineConfig({
  ...tests,
  testDir: '.',
  projects: undefined,
  testMatch: 'guide.ts',
  globalSetup: '../../test/e2e/harness/setup.ts',
  timeout: 600_000,
});
