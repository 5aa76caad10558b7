import { InputError, messageOf } from '../../engine/errors';

export type OpenProblem = 'missing' | 'unreadable' | 'locked' | 'damaged' | 'invalid' | 'newer' | 'too-large';

/** Why a project did not open. The file is as it was. */
export class OpenError extends InputError {
  constructor(
    readonly problem: OpenProblem,
    message: string,
    /** When the backup of a damaged or invalid project was written, if it has a sound one. */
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

/**
 * Whether another program has the file open, so that trying again can help. Windows refuses to replace or delete such a
 * file with the codes of a missing permission.
 */
export function isHeld(error: unknown): boolean {
  if (error instanceof WriteError) return isHeld(error.cause);
  const { code = '', syscall = '' } = (error ?? {}) as NodeJS.ErrnoException;
  const isRefusal = ['EPERM', 'EACCES'].includes(code) && ['rename', 'unlink'].includes(syscall);
  return code === 'EBUSY' || (process.platform === 'win32' && isRefusal);
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the disk does not allow so large a file',
  EROFS: 'the disk is read-only',
  EACCES: 'you do not have permission, or it is read-only',
  EPERM: 'it is read-only, or the system’s privacy or virus settings protect its folder',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the disk reported a fault',
  ETIMEDOUT: 'its network disk or cloud folder does not answer',
};

/** A failure of the file system as the end of a sentence. */
export function causeOf(error: unknown): string {
  if (isHeld(error)) return 'it is open in another program';
  return CAUSES[codeOf(error) ?? ''] ?? messageOf(error).replace(/\.$/, '');
}

export function writeError(path: string, error: unknown): WriteError {
  if (error instanceof WriteError) return error;
  const advice = isHeld(error) ? 'Close it there, or save it somewhere else.' : 'Save it somewhere else.';
  return new WriteError(`“${path}” could not be written: ${causeOf(error)}. ${advice}`, { cause: error });
}
