import { expect, type Page } from '@playwright/test';

/** The parts of the window, found as a user finds them: by role and name. */
export function partsOf(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  return {
    button,
    field,
    openTab: (name: string) => page.getByRole('tab', { name, exact: true }).click(),
    pick: (name: string) => page.getByRole('radio', { name: new RegExp(`^${name}`) }).check(),
    select: (name: string, label: string) => page.getByRole('combobox', { name }).selectOption({ label }),
    async fill(texts: Record<string, string>) {
      for (const [name, text] of Object.entries(texts)) await field(name).fill(text);
    },
    async choose(menu: string, name: string) {
      await button(menu).click();
      await page.getByRole('menuitem', { name, exact: true }).click();
    },
    experiments: page.getByRole('list', { name: 'Experiments', exact: true }).getByRole('button'),
    plan: page.getByRole('region', { name: 'Before you run' }),
    expectStatus: (text: string | RegExp, timeout?: number) =>
      expect(page.locator('main header .status-line')).toHaveText(text, { timeout }),
  };
}
