/** What some work gives, and the seconds that it took. */
export async function timed<Outcome>(work: () => Outcome | Promise<Outcome>): Promise<[Outcome, number]> {
  const started = performance.now();
  return [await work(), (performance.now() - started) / 1000];
}
