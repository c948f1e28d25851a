import { Major } from "./cbor-reader.ts";

/** Writes CBOR into a buffer that grows. Each method returns the writer. */
export class Writer {
  start: usize;
  length: i32 = 0;

  constructor(public capacity: i32) {
    this.start = heap.alloc(capacity);
  }

  /** Makes room for `size` more bytes, and returns their address. */
  extend(size: i32): usize {
    if (this.length + size > this.capacity) {
      this.capacity = (this.length + size) * 2;
      this.start = heap.realloc(this.start, this.capacity);
    }
    this.length += size;
    return this.start + this.length - size;
  }

  byte(value: u32): Writer {
    store<u8>(this.extend(1), value);
    return this;
  }

  copy(from: usize, to: usize): Writer {
    memory.copy(this.extend((to - from) as i32), from, to - from);
    return this;
  }

  head(major: Major, argument: u32): Writer {
    if (argument < 24) return this.byte((major << 5) | argument);
    const sizeLog: u32 = argument < 0x100 ? 0 : argument < 0x10000 ? 1 : 2;
    this.byte((major << 5) | (24 + sizeLog));
    for (let shift: i32 = (8 << sizeLog) - 8; shift >= 0; shift -= 8) this.byte(argument >> shift);
    return this;
  }

  uint(value: u32): Writer {
    return this.head(Major.Unsigned, value);
  }

  array(count: i32): Writer {
    return this.head(Major.Array, count);
  }

  tag(variant: u32): Writer {
    return this.head(Major.Tag, variant);
  }

  /** An absent option. */
  none(): Writer {
    return this.array(0);
  }

  bool(value: bool): Writer {
    return this.byte(value ? 0xf5 : 0xf4);
  }

  float(value: f64): Writer {
    store<u64>(this.byte(0xfb).extend(8), bswap<u64>(reinterpret<u64>(value)));
    return this;
  }

  /** As WTF-8, so that a lone surrogate survives in a byte string. */
  string(major: Major, value: string): Writer {
    const size = String.UTF8.byteLength(value);
    String.UTF8.encodeUnsafe(changetype<usize>(value), value.length, this.head(major, size).extend(size));
    return this;
  }

  text(value: string): Writer {
    return this.string(Major.Text, value);
  }

  span(low: u32, high: u32): Writer {
    return this.array(2).uint(low).uint(high);
  }
}
