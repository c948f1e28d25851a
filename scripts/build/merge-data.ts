// SWC makes an instance of the plugin for every file, and copies each data segment with a call of its own.
// AssemblyScript writes a thousand small ones, and Binaryen has no pass that joins them.

const DATA_SECTION = 11;
const DATA_COUNT_SECTION = 12;
const I32_CONST = 0x41;
const END = 0x0b;

/** Five bytes of LEB128, which are valid as signed and as unsigned for any value below 2 ** 31. */
function encode(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

function section(id: number, body: Uint8Array): Buffer {
  return Buffer.concat([Buffer.of(id, ...encode(body.length)), body]);
}

/** The same module, with its data in one segment. */
export function mergeData(wasm: Buffer): Buffer {
  let position = 8;
  const number = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (wasm[position] & 0x7f) << shift;
      if (wasm[position++] < 0x80) return value;
    }
  };
  const expect = (byte: number): void => {
    if (wasm[position++] !== byte) throw new Error("A data segment is not active at a constant address.");
  };
  const mergedSegments = (): Buffer => {
    const segments = Array.from({ length: number() }, () => {
      [0, I32_CONST].forEach(expect);
      const address = number();
      expect(END);
      const length = number();
      return { address, bytes: wasm.subarray(position, (position += length)) };
    });
    const start = Math.min(...segments.map(({ address }) => address));
    const image = Buffer.alloc(
      Math.max(...segments.map(({ address, bytes }) => address + bytes.length)) - start,
    );
    for (const { address, bytes } of segments) image.set(bytes, address - start);
    return Buffer.concat([Buffer.of(1, 0, I32_CONST, ...encode(start), END, ...encode(image.length)), image]);
  };

  const parts = [wasm.subarray(0, position)];
  while (position < wasm.length) {
    const start = position;
    const id = wasm[position++];
    const length = number();
    const end = position + length;
    if (id === DATA_SECTION) parts.push(section(id, mergedSegments()));
    else parts.push(id === DATA_COUNT_SECTION ? section(id, Buffer.of(1)) : wasm.subarray(start, end));
    position = end;
  }
  return Buffer.concat(parts);
}
