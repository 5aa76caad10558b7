/** A store of computed values that forgets the oldest once their total weight passes `capacity`. */
export function remembered<Value>(
  capacity: number,
  weigh: (value: Value) => number = () => 1,
): (key: string, compute: () => Value) => Value {
  const values = new Map<string, Value>();
  let weight = 0;
  return (key, compute) => {
    if (values.has(key)) return values.get(key) as Value;
    const value = compute();
    weight += weigh(value);
    for (const [oldKey, oldValue] of weight > capacity ? values : []) {
      values.delete(oldKey);
      weight -= weigh(oldValue);
      if (weight <= capacity) break;
    }
    values.set(key, value);
    return value;
  };
}
