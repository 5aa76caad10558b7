import { COLUMN_WIDTHS } from '../../figures/page';

export const WIDTHS: { value: number; label: string }[] = [
  { value: COLUMN_WIDTHS.one, label: 'One column' },
  { value: COLUMN_WIDTHS.two, label: 'Two columns' },
];
