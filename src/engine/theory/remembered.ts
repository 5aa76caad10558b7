/** A store of computed values that forgets the oldest once their total weight passes `capacity`. */
export function remembered<Value>(
  capacity: number,
  weigh: (value: Value) => number = () => 1,
): (key: string, compute: () => Value) => Value {
  const values = new Map<string, Value>();
  // Kept from one call to the next: a new iterator would first pass over every entry that has been deleted.
  const oldest = values.entries();
  let weight = 0;
  return (key, compute) => {
    if (values.has(key)) return values.get(key) as Value;
    const value = compute();
    weight += weigh(value);
    while (weight > capacity && values.size > 0) {
      const [oldKey, oldValue] = oldest.next().value as [string, Value];
      values.delete(oldKey);
      weight -= weigh(oldValue);
    }
    values.set(key, value);
    return value;
  };
}
