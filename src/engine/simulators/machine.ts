import { LINE_BYTES } from './assembly/constants';
import { LOOPS_BASE64, type Constant, type Functions, type Variable } from './binary.generated';

type NumberArray = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
interface ArrayType<Array> {
  BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, address: number, length: number): Array;
}

const PAGE = 65536;

let compiled: WebAssembly.Module | undefined;
/** Used again, since the collector would let two large memories exist side by side. */
let spare: WebAssembly.Memory | undefined;

/** One instance of the loops with its memory. */
export class Machine {
  readonly call: Functions;
  private readonly exports: WebAssembly.Exports;
  private readonly memory: WebAssembly.Memory;
  /** The first page holds the loops' own constants. */
  private free = PAGE;

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(LOOPS_BASE64), (letter) => letter.charCodeAt(0)));
    this.memory = spare ?? new WebAssembly.Memory({ initial: 1 });
    spare = undefined;
    this.exports = new WebAssembly.Instance(compiled, { env: { memory: this.memory } }).exports;
    this.call = this.exports as unknown as Functions;
  }

  /** Hands the memory to the next machine. This one must not be used again. */
  release(): void {
    new Uint8Array(this.memory.buffer, 0, this.free).fill(0);
    spare = this.memory;
  }

  set(variables: Partial<Record<Variable, number>>): void {
    for (const [name, value] of Object.entries(variables)) (this.exports[name] as WebAssembly.Global).value = value;
  }

  get(variable: Variable | Constant): number {
    return (this.exports[variable] as WebAssembly.Global).value as number;
  }

  /** The address of new zeroed memory. Views made earlier become empty. */
  reserve(bytes: number): number {
    const address = this.free;
    // Vector loops run to the end of a line, so each array is followed by one of zeros.
    this.free += (Math.ceil(bytes / LINE_BYTES) + 1) * LINE_BYTES;
    const missing = this.free - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE));
    return address;
  }

  view<Array>(type: ArrayType<Array>, address: number, length: number): Array {
    return new type(this.memory.buffer, address, length);
  }

  /** A new array with the given entries; returns its address. */
  fill(type: ArrayType<NumberArray>, length: number, entry: (index: number) => number): number {
    const address = this.reserve(length * type.BYTES_PER_ELEMENT);
    const array = this.view(type, address, length);
    for (let index = 0; index < length; index++) array[index] = entry(index);
    return address;
  }

  copy(type: ArrayType<NumberArray>, entries: ArrayLike<number>): number {
    const address = this.reserve(entries.length * type.BYTES_PER_ELEMENT);
    this.view(type, address, entries.length).set(entries);
    return address;
  }
}
