import type { Listing } from '../listing';
import type { Report } from '../report';

/** A kind of text file that says what it is. */
export interface Format {
  name: string;
  /** Is shown the start of the file. */
  detect: (opening: string) => boolean;
  read: (text: string, report: Report) => Listing;
}
