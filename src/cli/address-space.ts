import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { SMALL_ADDRESS_SPACE_FLAG } from '../project/cluster/script';

function isAddressSpaceLimited(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    // Only Linux has the file, and enforces the limit.
    return false;
  }
}

/** What Node needs to simulate here. A generous limit counts too: each WebAssembly memory reserves 10 GB. */
export function simulationFlags(): string[] {
  const isKnown = process.allowedNodeEnvironmentFlags.has(SMALL_ADDRESS_SPACE_FLAG);
  return isKnown && isAddressSpaceLimited() ? [SMALL_ADDRESS_SPACE_FLAG] : [];
}

/** For a command that simulates in its own process: if Node lacks a flag, runs it again with that, and exits. */
export function restartIfUnableToSimulate(): void {
  const missing = simulationFlags().filter((flag) => !process.execArgv.includes(flag));
  if (missing.length === 0) return;
  const args = [...missing, ...process.execArgv, ...process.argv.slice(1)];
  const { status, signal, error } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (error) throw error;
  process.exit(signal ? 128 + constants.signals[signal] : status);
}
