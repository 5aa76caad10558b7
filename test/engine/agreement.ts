import { expect } from 'vitest';

export function expectAgreement({ mean, standardError }, expected, expectedError = 1e-9) {
  expect(Math.abs(mean - expected)).toBeLessThan(4 * Math.hypot(standardError, expectedError));
}
