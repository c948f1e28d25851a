// SWC makes an instance for each file, so memory is never freed.

export function allocate(size: usize): usize {
  return heap.alloc(size);
}

export function free(_start: usize, _size: usize): i32 {
  return 0;
}
