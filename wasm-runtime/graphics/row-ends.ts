// The last few pixels of a row take no loop of their own. A whole vector is read and written, and a mask gives the bytes
// past the row the values that they had. Every region of memory has room to spare for that.

/** 16 bytes of ones and then 16 of zeros, from which a load takes any mask of leading bytes. */
const LEADING_ONES = memory.data<i64>([-1, -1, 0, 0]);

/** A mask of the first bytes of a vector, from 0 to 16 of them. */
// @inline
export function leadingBytes(count: usize): v128 {
  return v128.load(LEADING_ONES + 16 - count);
}
