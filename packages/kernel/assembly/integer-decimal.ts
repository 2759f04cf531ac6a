// Long integers in decimal: runs of words below 10^8, lowest first, whose `size` is measured as for binary ones.

import { sizeOf } from "./integer-rows";

export const DECIMAL_WORD: i64 = 100_000_000;

/** Stores the word of a sum of either sign, and returns the carry. */
// @inline
export function storeDecimalWord(target: usize, sum: i64): i64 {
  const quotient = sum / DECIMAL_WORD;
  const rest = sum - quotient * DECIMAL_WORD;
  store<u32>(target, u32(rest + ((rest >> 63) & DECIMAL_WORD)));
  return quotient + (rest >> 63);
}

/** Turns ten's complement into a magnitude, in place. */
export function negateDecimalWords(data: usize, words: u32): void {
  const end = data + 4 * words;
  let at = data;
  while (at < end && load<u32>(at) === 0) at += 4;
  for (let from = u32(DECIMAL_WORD); at < end; at += 4, from = u32(DECIMAL_WORD - 1)) {
    store<u32>(at, from - load<u32>(at));
  }
}

/** Writes 8 decimal digits for each word, highest first. */
export function writeDecimal(text: usize, data: usize, words: u32): void {
  for (let i: u32 = 0, at = text + 8 * words - 8; i < words; i++, at -= 8) {
    const word = load<u32>(data + 4 * i);
    // The word is halved three times, in all lanes at once. Each product and shift is an exact division in its range.
    const fours = u64(word / 10_000) | (u64(word % 10_000) << 32);
    const hundreds = ((fours * 10486) >> 20) & ((u64(0x7f) << 32) | 0x7f);
    const twos = hundreds | ((fours - 100 * hundreds) << 16);
    const tens = ((twos * 103) >> 10) & ((u64(0xf000f) << 32) | 0xf000f);
    store<u64>(at, tens | ((twos - 10 * tens) << 8) | (u64(0x30303030) << 32) | 0x30303030);
  }
}

/** Reads decimal digits, 8 to a word. The 8 bytes before `text` are overwritten. */
export function readDecimal(target: usize, text: usize, length: u32): i32 {
  store<u64>(text - 8, 0);
  const words = (length + 7) >> 3;
  for (let i: u32 = 0, at = text + length - 8; i < words; i++, at -= 8) {
    store<u32>(target + 4 * i, 10_000 * fourDigits(load<u32>(at)) + fourDigits(load<u32>(at, 4)));
  }
  return sizeOf(target, words, false);
}

/** A remainder takes in this many words at a time. With two more for itself, their products sum to less than 2^60. */
const RUN: u32 = 62;

/** x · factor modulo m, for x < m < 2^53 and a factor up to 2^10. */
// @inline
function times(x: u64, factor: u64, m: u64): u64 {
  return (x * factor) % m;
}

/** Writes the powers 0 to 63 of 10^8 modulo a positive safe integer, each as its low 27 bits and the others. */
export function prepareWeights(weights: usize, modulus: f64): void {
  const m = u64(modulus);
  for (let i: u32 = 0, power = 1 % m; i < RUN + 2; i++) {
    store<u32>(weights + 8 * i, u32(power & ((1 << 27) - 1)));
    store<u32>(weights + 8 * i, u32(power >> 27), 4);
    power = times(times(times(power, 1000, m), 1000, m), 100, m);
  }
}

/** The remainder of a decimal integer's magnitude by the modulus of these weights. */
export function reduceDecimal(data: usize, words: u32, weights: usize, modulus: f64): f64 {
  const m = u64(modulus);
  let rest: u64 = 0;
  for (let left = words; left > 0; ) {
    const count = min(left, RUN);
    left -= count;
    const upper = rest / u64(DECIMAL_WORD);
    const lower = rest % u64(DECIMAL_WORD);
    const end = weights + 8 * count;
    let low = lower * load<u32>(end) + upper * load<u32>(end, 8);
    let high = lower * load<u32>(end, 4) + upper * load<u32>(end, 12);
    for (let at = data + 4 * left, weight = weights; weight < end; at += 4, weight += 8) {
      const word = u64(load<u32>(at));
      low += word * load<u32>(weight);
      high += word * load<u32>(weight, 4);
    }
    rest = (times(times(times(high % m, 512, m), 512, m), 512, m) + low) % m;
  }
  return f64(rest);
}

// @inline
function fourDigits(text: u32): u32 {
  return (((((text & 0x0f0f0f0f) * 2561) >> 8) & 0x00ff00ff) * 6553601) >> 16;
}
