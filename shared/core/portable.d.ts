// AssemblyScript's 32-bit integer. To `tsc` it is a plain number, so `x as i32` converts nothing there.
type i32 = number;
