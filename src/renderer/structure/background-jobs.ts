import type { Network } from '../../engine/model/model';
import { pictureOf } from '../../figures/picture';
import type { Choices } from '../../project/import/choices';
import { networkId } from '../../project/import/identity';
import { readNetworks, refuseLargeFile, type Reading } from '../../project/import/read';
import { portraitsOf, type Portrait } from './describe';

export interface ChosenFile {
  file: File;
  choices: Choices;
}

export interface ImportPreview extends Omit<Reading, 'networks'> {
  networks?: { id: string; network: Network }[];
  portraits?: Portrait[];
}

async function previewImport(chosen: ChosenFile[]): Promise<ImportPreview> {
  const files = chosen.map(async ({ file, choices }) => {
    refuseLargeFile(file.name, file.size);
    const content = await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name} has changed or cannot be read. Choose it again.`);
    });
    return { name: file.name, bytes: new Uint8Array(content), choices };
  });
  const { networks, ...reading } = readNetworks(await Promise.all(files));
  if (!networks) return reading;
  const [interaction, competition = interaction] = networks;
  return {
    ...reading,
    networks: networks.map((network) => ({ id: networkId(network), network })),
    portraits: portraitsOf({ kind: 'network', interaction, competition }),
  };
}

/** Work that would freeze the window for a large population. */
export const JOBS = { previewImport, portraitsOf, pictureOf };
export type Jobs = typeof JOBS;
