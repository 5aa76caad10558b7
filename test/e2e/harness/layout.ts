import type { Page } from '@playwright/test';

/** What scrolls sideways, spills from its card or is printed over other text, in the open dialog or else the window. */
export function layoutProblems(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.querySelector('.window');
    const problems = [
      ...document.querySelectorAll('html, nav, .screen, .screen-page, article, [role=tabpanel], dialog[open] .body'),
    ]
      .filter((part) => part.scrollWidth > part.clientWidth + 1)
      .map((part) => `${part.tagName}.${part.className} scrolls sideways`);

    /** Cuts a box down to what its scrolling ancestors show, and notes if it leaves a card before it meets one. */
    function shown(text: string, element: Element, { left, right, top, bottom }) {
      let isCut = false;
      for (let parent = element; parent && parent !== root; parent = parent.parentElement) {
        const box = parent.getBoundingClientRect();
        const { overflowX, borderLeftWidth } = getComputedStyle(parent);
        if (overflowX !== 'visible') {
          isCut = true;
          [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
          // What is scrolled out of a whole screen is still looked at.
          if (!parent.matches('.screen, .screen-page, #experiment-panel, .body'))
            [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
        } else if (
          !isCut &&
          borderLeftWidth !== '0px' &&
          (right > box.right + 1 || left < box.left - 1 || bottom > box.bottom + 1)
        )
          problems.push(`“${text}” spills from its box`);
      }
      return { text, left, right, top, bottom, part: element.closest('.body, .actions, #experiment-panel') };
    }

    const lines = [];
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { parentElement: element, textContent } = walker.currentNode;
      if (!textContent.trim() || !element.checkVisibility() || element.closest('.katex, svg, [popover]')) continue;
      const range = document.createRange();
      range.selectNode(walker.currentNode);
      // The middle half of a line's height is where its letters are.
      for (const { left, right, top, bottom, height } of range.getClientRects())
        lines.push(
          shown(textContent.trim(), element, { left, right, top: top + height / 4, bottom: bottom - height / 4 }),
        );
    }
    lines.forEach((a, index) => {
      for (const b of lines.slice(index + 1)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (a.part === b.part && across > 2 && down > 2) problems.push(`“${a.text}” overprints “${b.text}”`);
      }
    });
    return problems;
  });
}
