import { InputError, messageOf } from '../../engine/errors';

export type OpenProblem = 'missing' | 'unreadable' | 'locked' | 'damaged' | 'newer' | 'too-large';

/** Why a project did not open. The file is as it was. */
export class OpenError extends InputError {
  constructor(
    readonly problem: OpenProblem,
    message: string,
    /** When the backup of a damaged project was written, if it has a sound one. */
    readonly backupTime?: Date,
  ) {
    super(message);
  }
}

/** A file could not be written. Its message names the cause; any earlier file of that name is intact. */
export class WriteError extends Error {
  override readonly name = 'WriteError';
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the disk does not allow so large a file',
  EROFS: 'the disk is read-only',
  EACCES: 'you do not have permission, or it is read-only',
  EPERM: 'it is read-only, or open in another program',
  EBUSY: 'it is open in another program',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the disk reported a fault',
};

/** A failure of the file system as the end of a sentence. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? messageOf(error).replace(/\.$/, '');
}

export function writeError(path: string, error: unknown): WriteError {
  if (error instanceof WriteError) return error;
  return new WriteError(`“${path}” could not be written: ${causeOf(error)}. Save it somewhere else.`, { cause: error });
}
