/** A function that runs the jobs given to it one after another, whether or not they succeed. */
export function serially(): <Outcome>(job: () => Promise<Outcome> | Outcome) => Promise<Outcome> {
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    const outcome = last.then(job);
    last = outcome.catch(() => undefined);
    return outcome;
  };
}
