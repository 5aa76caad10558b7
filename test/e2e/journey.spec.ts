import { test } from './harness/fixture';
import { journey } from './harness/journey';

test('a researcher designs, runs, saves, reopens and exports a threshold experiment', async ({ launch }) => {
  await journey(launch);
});
