export type Floats = StaticArray<f64>;
export type Integers = StaticArray<i32>;

/** The part of a vector from `start` on. The kernel is built without bounds checks, so it needs no length. */
export function from(vector: Floats, start: i32): Floats {
  return changetype<Floats>(changetype<usize>(vector) + (start << 3));
}

// Each loop has a form without SIMD, for the build in JavaScript, which gives the same result to the last bit.

export function addScaled(target: Floats, factor: f64, source: Floats, count: i32): void {
  let at = 0;
  if (ASC_FEATURE_SIMD) {
    const factors = f64x2.splat(factor);
    for (; at + 1 < count; at += 2) {
      const sum = f64x2.add(pairAt(target, at), f64x2.mul(factors, pairAt(source, at)));
      v128.store(changetype<usize>(from(target, at)), sum);
    }
  }
  for (; at < count; at++) target[at] += factor * source[at];
}

/** Of the vector with each entry multiplied by its scale. */
export function squaredLength(vector: Floats, scales: Floats, count: i32): f64 {
  let even: f64 = 0;
  let odd: f64 = 0;
  let at = 0;
  if (ASC_FEATURE_SIMD) {
    let sums = f64x2.splat(0);
    for (; at + 1 < count; at += 2) {
      const scaled = f64x2.mul(pairAt(vector, at), pairAt(scales, at));
      sums = f64x2.add(sums, f64x2.mul(scaled, scaled));
    }
    even = f64x2.extract_lane(sums, 0);
    odd = f64x2.extract_lane(sums, 1);
  }
  for (; at < count; at++) {
    const scaled = vector[at] * scales[at];
    if (at & 1) odd += scaled * scaled;
    else even += scaled * scaled;
  }
  return even + odd;
}

function pairAt(vector: Floats, at: i32): v128 {
  return v128.load(changetype<usize>(from(vector, at)));
}
