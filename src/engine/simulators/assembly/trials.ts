// The loop of the loops that go trial by trial. Each loop's trial returns the change in the number of cooperators.
import { cachedTrial, mixedTrials, runMixed } from './cached';
import { directTrial } from './direct';
import { isWorthSkipping, MOST_OF_MINORITY, skipToFlip } from './minority';
import { countCooperators, isUniform, trialsToMutation } from './population';
import { mu, size } from './state';
import { mutateUniform, thinningTrial } from './thinning';

const THINNING = 0;
const CACHED = 1;
const DIRECT = 2;

/** Like every loop's loop, returns the trials left over: none, unless μ = 0 and one kind has taken over. */
function run(loop: i32, trials: i32): i32 {
  let cooperators = countCooperators();
  let quiet = trialsToMutation(trials);
  for (; trials > 0; trials--, quiet--) {
    if (isUniform(cooperators)) {
      if (mu == 0) return trials;
      trials -= quiet;
      quiet = 0;
      if (trials == 0) break;
    }
    if (loop == CACHED && quiet > 0) {
      const minority = min(cooperators, size - cooperators);
      let done: i32;
      if (minority <= MOST_OF_MINORITY && isWorthSkipping(i32(minority == cooperators))) {
        done = skipToFlip(quiet);
        cooperators = countCooperators();
      } else {
        // Skipping is not weighed again until the minority is smaller than it is now.
        cooperators = runMixed(quiet, cooperators, min(minority - 1, MOST_OF_MINORITY));
        done = mixedTrials;
      }
      trials -= done - 1;
      quiet -= done - 1;
      continue;
    }
    const mutates = i32(quiet == 0);
    if (loop == CACHED) cooperators += cachedTrial(mutates);
    else if (loop == DIRECT) cooperators += directTrial(mutates);
    else cooperators += isUniform(cooperators) ? mutateUniform() : thinningTrial(mutates);
    if (mutates) quiet = trialsToMutation(trials - 1) + 1;
  }
  return 0;
}

export function runThinning(trials: i32): i32 {
  return run(THINNING, trials);
}

export function runCached(trials: i32): i32 {
  return run(CACHED, trials);
}

export function runDirect(trials: i32): i32 {
  return run(DIRECT, trials);
}
