import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: 'guide.ts',
  globalSetup: '../../test/e2e/harness/setup.ts',
  timeout: 600_000,
});
