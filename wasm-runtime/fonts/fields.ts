// Packs, fonts, glyphs and points are all records of i32s. Here an offset need not be a constant, as in `UNSCALED + axis`.

export function field(record: usize, offset: i32): i32 {
  return load<i32>(record + offset);
}

export function setField(record: usize, offset: i32, value: i32): void {
  store<i32>(record + offset, value);
}

export function addTo(record: usize, offset: i32, amount: i32): void {
  setField(record, offset, field(record, offset) + amount);
}
