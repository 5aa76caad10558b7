import * as electron from 'electron';

interface OlderClipboard {
  writeImage?: (image: electron.NativeImage) => void;
}

/** Electron replaced `writeImage` with `ClipboardItem`, and the versions that Ringside runs on share neither. */
export async function copyPng(png: Uint8Array): Promise<void> {
  const older = electron.clipboard as OlderClipboard;
  if (older.writeImage) return older.writeImage(electron.nativeImage.createFromBuffer(Buffer.from(png)));
  const picture = new Blob([new Uint8Array(png)], { type: 'image/png' });
  await electron.clipboard.write([new electron.ClipboardItem({ 'image/png': picture })]);
}
