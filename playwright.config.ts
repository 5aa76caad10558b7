import { defineConfig } from '@playwright/test';

/** Slow, since they build and install whole packages: .ci/run has them, and `npm test` does not. */
const INSTALLING = ['install.spec.ts', 'packaged.spec.ts'];
/** Kills, shutdowns and tours of every screen, which would take `npm test` past ten minutes. .ci/run has them too. */
const STURDINESS = [
  'accessibility',
  'ensemble',
  'faults',
  'followed-figures',
  'following',
  'launcher',
  'small-screens',
  'survival',
  'systems',
].map((name) => `${name}.spec.ts`);

export default defineConfig({
  testDir: 'test/e2e',
  projects: [
    { name: 'app', testMatch: '*.spec.ts', testIgnore: [...INSTALLING, ...STURDINESS] },
    { name: 'sturdiness', testMatch: STURDINESS },
    { name: 'install', testMatch: INSTALLING },
  ],
  globalSetup: './test/e2e/harness/setup.ts',
  // Each app already uses every core, and windows on one display would take the keyboard from each other.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
