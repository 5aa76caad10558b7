import type { MergeReport } from '../../project/cluster/merge';
import type { ClusterSettings } from '../../project/cluster/settings';

export interface ClusterApi {
  /** Asks where, and gives the folder written; null if the user gave up. */
  writeFolder(experimentIds: string[], settings: ClusterSettings): Promise<string | null>;
  /** Shows the folder last written in the system's file manager. */
  showFolder(): Promise<void>;
  /** Asks for a folder or for files, and takes their results in; null if the user gave up. */
  importResults(from: 'folder' | 'files'): Promise<MergeReport | null>;
}
