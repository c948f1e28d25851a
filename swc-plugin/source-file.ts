import { countUpTo } from "../shared/core/text/line-table.ts";
import { Range, TAG_PREFIXES } from "../shared/core/text/source.ts";
import { Major, Reader } from "./cbor-reader.ts";

function startsWithIgnoringCase(at: usize, end: usize, prefix: string): bool {
  if (end - at < (prefix.length as usize)) return false;
  for (let i = 1; i < prefix.length; i++) {
    if ((load<u8>(at + i) | 32) != (prefix.charCodeAt(i) | 32)) return false;
  }
  return true;
}

/** The bytes of "enum", which follow the `@` in each of `TAG_PREFIXES`. */
const STEM: u32 = 0x6d756e65;
const LOWER_CASE: u32 = 0x20202020;

/** The address of the first `@enum` in any case, or 0. Every file goes through this, so it decodes nothing and reads no data. */
export function findStem(start: usize, end: usize): usize {
  for (let at = start; at < end; at++) {
    // Passes over eight bytes at a time while none of them is `@`.
    for (; at + 8 < end; at += 8) {
      const word = load<u64>(at) ^ 0x4040404040404040;
      if ((word - 0x0101010101010101) & ~word & 0x8080808080808080) break;
    }
    if (load<u8>(at) == 0x40 && at + 4 < end && (load<u32>(at + 1) | LOWER_CASE) == STEM) return at;
  }
  return 0;
}

/** The address of the first thing that may be an annotation, or 0. */
export function findTag(start: usize, end: usize): usize {
  for (let at = findStem(start, end); at != 0; at = findStem(at + 1, end)) {
    for (let i = 0; i < TAG_PREFIXES.length; i++)
      if (startsWithIgnoringCase(at, end, TAG_PREFIXES[i])) return at;
  }
  return 0;
}

/** The file being compiled. SWC counts UTF-8 bytes from `startPosition`, and the core counts UTF-16 units from 0. */
export class SourceFile {
  name: string = "";
  text: string = "";
  bytes: usize = 0;
  size: u32 = 0;
  startPosition: u32 = 0;
  /** The offset in `text` of each byte. Empty for ASCII, where they are the same. */
  offsets: i32[] = [];

  /** Reads `[[[name, bool, [name], mark, text, hash, start, ...]], ...]`. */
  static read(reader: Reader): SourceFile | null {
    const file = new SourceFile();
    for (let i = 0; i < 3; i++) reader.expect(Major.Array);
    const name = new Reader(reader.position, reader.end);
    if (name.head() == Major.Tag && name.head() == Major.Text) file.name = name.text();
    reader.skip(4);
    file.size = reader.expect(Major.Text);
    file.bytes = reader.payload;
    file.text = reader.text();
    reader.skip();
    file.startPosition = reader.expect(Major.Unsigned);
    if (reader.failed) return null;
    if (file.text.length != file.size) file.mapOffsets();
    return file;
  }

  mapOffsets(): void {
    this.offsets = new Array<i32>(this.size + 1);
    let offset = 0;
    for (let i: u32 = 0; i < this.size; i++) {
      const byte = load<u8>(this.bytes + i);
      this.offsets[i] = offset;
      if ((byte & 0xc0) != 0x80) offset += byte >= 0xf0 ? 2 : 1;
    }
    this.offsets[this.size] = offset;
  }

  /** A span's range in the text. One that is not from this file starts at -1. */
  rangeOf(low: u32, high: u32): Range {
    if (low < this.startPosition || high < low || high - this.startPosition > this.size)
      return new Range(-1, -1);
    const start = (low - this.startPosition) as i32;
    const end = (high - this.startPosition) as i32;
    return this.offsets.length == 0
      ? new Range(start, end)
      : new Range(this.offsets[start], this.offsets[end]);
  }

  positionOf(offset: i32): u32 {
    if (this.offsets.length == 0) return this.startPosition + offset;
    // The last byte with this offset, since a character's later bytes have the offset of the next character.
    return this.startPosition + countUpTo(this.offsets, offset) - 1;
  }

  /** The first thing that may be an annotation. */
  tagRange(): Range {
    const position = this.startPosition + ((findTag(this.bytes, this.bytes + this.size) - this.bytes) as u32);
    return this.rangeOf(position, position + 1);
  }
}
