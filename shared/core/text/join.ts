/** `Array.join`, which AssemblyScript does in quadratic time and memory. This joins halves instead. */
export function join(parts: string[], separator: string): string {
  return parts.length == 0 ? "" : joinRange(parts, separator, 0, parts.length);
}

function joinRange(parts: string[], separator: string, start: i32, end: i32): string {
  if (end - start == 1) return parts[start];
  const middle = (start + end) >> 1;
  return joinRange(parts, separator, start, middle) + separator + joinRange(parts, separator, middle, end);
}
