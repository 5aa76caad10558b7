export interface Option<Value> {
  value: Value;
  label: string;
  description?: string;
  disabled?: boolean;
}

export interface MenuItem {
  label: string;
  run: () => unknown;
  disabled?: boolean;
}
