import { audit } from '../test/audit/audit';

const MODELS = {
  abundance: 5000,
  fixation: 400,
  threshold: 300,
  'range threshold': 300,
  'wider abundance': 1000,
  'wider fixation': 200,
  'runs to an error bar': 1000,
  '200 runs': 1000,
};
/** FIRST=5001 draws models that no constant was tuned on. */
const FIRST = Number(process.env.FIRST ?? 1);

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export async function run(): Promise<void> {
  console.log('| question | models | covered | beyond 4 | beyond 6 | not converged | effort limit | on target |');
  console.log('| --- | --- | --- | --- | --- | --- | --- | --- |');
  for (const [kind, models] of Object.entries(MODELS)) {
    const { coverage, beyond4, beyond6, unconverged, limited } = audit(kind, models, FIRST);
    const isOnTarget =
      coverage >= 0.94 &&
      coverage <= 0.98 &&
      beyond4.length <= 3 &&
      beyond6.length === 0 &&
      // A fixed number of runs cannot go on to lift its flag.
      (kind === '200 runs' || unconverged <= 0.05 * models);
    const listed = (indices: number[]): string =>
      indices.length ? `${indices.length} (models ${indices.join(', ')})` : '0';
    const cells = [kind, models, percent(coverage), listed(beyond4), listed(beyond6), percent(unconverged / models)];
    console.log(`| ${[...cells, percent(limited / models), isOnTarget ? 'yes' : 'NO'].join(' | ')} |`);
    if (!isOnTarget) process.exitCode = 1;
  }
}
