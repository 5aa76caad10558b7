import { onScopeDispose, type Ref } from 'vue';

const exporters = new Map<Readonly<Ref<HTMLElement | null>>, () => void>();

/** Makes File → Export Figure call `open` for as long as `element` is part of what the window shows. */
export function useFigureOnScreen(element: Readonly<Ref<HTMLElement | null>>, open: () => void): void {
  exporters.set(element, open);
  onScopeDispose(() => exporters.delete(element));
}

/** Opens the export of the drawing shown, if there is one. That of an open dialog comes before the screen behind it. */
export function exportDrawingOnScreen(): boolean {
  const front = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const shown = [...exporters].find(([{ value }]) => front.contains(value) && value?.checkVisibility());
  shown?.[1]();
  return shown !== undefined;
}
