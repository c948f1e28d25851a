export enum Major {
  Unsigned = 0,
  Bytes = 2,
  Text = 3,
  Array = 4,
  Map = 5,
  Tag = 6,
  Simple = 7,
  /** Past the end, or something that SWC does not write. */
  Invalid = 8,
}

/** Reads CBOR in place. It never traps: after anything unexpected, `failed` is set and every head is `Invalid`. */
export class Reader {
  /** Of the last head: a number, a length, a count or a tag. */
  argument: u32 = 0;
  /** Where the bytes of the last string start. */
  payload: usize = 0;
  failed: bool = false;

  constructor(
    public position: usize,
    public end: usize,
  ) {}

  fail(): Major {
    this.failed = true;
    this.position = this.end;
    this.argument = 0;
    return Major.Invalid;
  }

  peek(): Major {
    return this.position < this.end ? ((load<u8>(this.position) >> 5) as Major) : Major.Invalid;
  }

  /** Reads the head of the next item, and passes over the bytes of a string. */
  head(): Major {
    const major = this.peek();
    if (major == Major.Invalid) return this.fail();
    let argument = (load<u8>(this.position++) & 31) as u32;
    if (argument >= 24) {
      const size = (1 << (argument - 24)) as usize;
      if (argument > 27 || size > this.end - this.position) return this.fail();
      argument = 0;
      for (let i: usize = 0; i < size; i++) argument = (argument << 8) | load<u8>(this.position++);
    }
    this.argument = argument;
    if (major >= Major.Bytes && major <= Major.Map && (argument as usize) > this.end - this.position)
      return this.fail();
    if (major == Major.Bytes || major == Major.Text) {
      this.payload = this.position;
      this.position += argument;
    }
    return major;
  }

  /** Reads a head that must be of this type, and returns its argument. */
  expect(major: Major): u32 {
    if (this.head() != major) this.fail();
    return this.argument;
  }

  /** Passes over whole items, without recursion, so that no depth of nesting can overflow the stack. */
  skip(count: i64 = 1): void {
    for (; count > 0 && !this.failed; count--) {
      const major = this.head();
      if (major == Major.Array) count += this.argument;
      else if (major == Major.Map) count += (this.argument as i64) * 2;
      else if (major == Major.Tag) count++;
    }
  }

  /** The last string. */
  text(): string {
    return String.UTF8.decodeUnsafe(this.payload, this.argument);
  }
}
