// Long integers in sign and magnitude. The magnitude is a run of 32-bit words, lowest first. A `size` is its
// exact bit length, negated for a negative number. A list of integers holds an address and a size for each.

export function wordCount(size: i32): u32 {
  return (u32(abs(size)) + 31) >> 5;
}

function measure(data: usize, words: u32): i32 {
  let top = words;
  while (top > 0 && load<u32>(data + 4 * top - 4) === 0) top--;
  return top === 0 ? 0 : i32(32 * top) - i32(clz(load<u32>(data + 4 * top - 4)));
}

/** Turns two's complement into a magnitude, in place. */
export function negateWords(data: usize, words: u32): void {
  let borrow: i64 = 0;
  for (let at = data, end = data + 4 * words; at < end; at += 4) {
    borrow -= i64(load<u32>(at));
    store<u32>(at, u32(borrow));
    borrow >>= 32;
  }
}

export function sizeOf(data: usize, words: u32, negative: bool): i32 {
  return negative ? -measure(data, words) : measure(data, words);
}

/** Reads lower-case hexadecimal digits, 16 at a time: the 16 bytes before `text` are overwritten. */
export function readHex(target: usize, text: usize, length: u32): i32 {
  v128.store(text - 16, i8x16.splat(48));
  const pairs = (length + 15) >> 4;
  for (let i: u32 = 0, at = text + length - 16; i < pairs; i++, at -= 16) {
    const letters = v128.load(at);
    const nine = v128.and(i8x16.gt_s(letters, i8x16.splat(57)), i8x16.splat(9));
    const digits = i8x16.add(v128.and(letters, i8x16.splat(15)), nine);
    const bytes = v128.or(i16x8.shl(digits, 4), i16x8.shr_u(digits, 8));
    const reversed = i8x16.shuffle(bytes, bytes, 14, 12, 10, 8, 6, 4, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    v128.store64_lane(target + 8 * i, reversed, 0);
  }
  return measure(target, 2 * pairs);
}

/** Writes 8 hexadecimal digits for each word, highest first. Up to 8 bytes before `text` are overwritten. */
export function writeHex(text: usize, data: usize, words: u32): void {
  for (let i: u32 = 0, at = text + 8 * words - 16; i < words; i += 2, at -= 16) {
    const bytes = v128.load64_zero(data + 4 * i);
    const high = i8x16.shr_u(bytes, 4);
    const low = v128.and(bytes, i8x16.splat(15));
    const digits = i8x16.shuffle(high, low, 7, 23, 6, 22, 5, 21, 4, 20, 3, 19, 2, 18, 1, 17, 0, 16);
    const gap = v128.and(i8x16.gt_s(digits, i8x16.splat(9)), i8x16.splat(39));
    v128.store(at, i8x16.add(i8x16.add(digits, i8x16.splat(48)), gap));
  }
}

export function sameWords(x: usize, y: usize, words: u32): bool {
  let difference = i32x4.splat(0);
  let i: u32 = 0;
  for (; i + 4 <= words; i += 4) {
    difference = v128.or(difference, v128.xor(v128.load(x + 4 * i), v128.load(y + 4 * i)));
  }
  for (; i < words; i++) if (load<u32>(x + 4 * i) !== load<u32>(y + 4 * i)) return false;
  return !v128.any_true(difference);
}

/** The exponent of 2 in a magnitude, which must not be zero. */
export function trailingZeros(data: usize): u32 {
  let i: u32 = 0;
  while (load<u32>(data + 4 * i) === 0) i++;
  return 32 * i + ctz(load<u32>(data + 4 * i));
}

/** Writes `words` + 1 words: the magnitude times 2^bits, for bits < 32. */
export function shiftUp(target: usize, data: usize, words: u32, bits: u32): void {
  let window: u64 = 0;
  for (let i: u32 = 0; i < words; i++) {
    window |= u64(load<u32>(data + 4 * i)) << u64(bits);
    store<u32>(target + 4 * i, u32(window));
    window >>= 32;
  }
  store<u32>(target + 4 * words, u32(window));
}

/** The sum, given that x has at least as many words as y. Writes one word more than x has. */
export function add(target: usize, x: usize, xSize: i32, y: usize, ySize: i32): i32 {
  const words = wordCount(xSize);
  const common = wordCount(ySize);
  const sign: i64 = (xSize ^ ySize) < 0 ? -1 : 1;
  let carry: i64 = 0;
  for (let i: u32 = 0; i < words; i++) {
    carry += i64(load<u32>(x + 4 * i)) + (i < common ? sign * i64(load<u32>(y + 4 * i)) : 0);
    store<u32>(target + 4 * i, u32(carry));
    carry >>= 32;
  }
  store<u32>(target + 4 * words, u32(carry));
  if (carry < 0) negateWords(target, words + 1);
  return sizeOf(target, words + 1, xSize < 0 !== carry < 0);
}
