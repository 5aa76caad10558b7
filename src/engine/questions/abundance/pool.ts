import type { Pool } from '../../ensemble/pool';
import { square } from '../../math/portable';
import { withShares } from '../../sampling/stopping';
import type { AbundanceQuestion, AbundanceResult } from './schema';

export const pool: Pool<AbundanceQuestion, AbundanceResult> = {
  readings: ({ mean, standardError, shares = [mean], shareErrors = [standardError] }) =>
    shares.map((value, strategy) => ({ value, error: shareErrors[strategy] })),
  join: (sofar, next) => ({
    ...sofar,
    samples: sofar.samples + next.samples,
    estimator: next.estimator === 'control-variates' ? next.estimator : sofar.estimator,
    ...(next.unseenError !== undefined && {
      unseenError: Math.sqrt(square(sofar.unseenError ?? 0) + square(next.unseenError)),
    }),
  }),
  finish: (joined, means, { networks }) => ({
    ...joined,
    ...withShares(
      means.map((mean) => mean!.value),
      means.map((mean) => mean!.error),
    ),
    ...(joined.unseenError !== undefined && { unseenError: joined.unseenError / networks }),
  }),
};
