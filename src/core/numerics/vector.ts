const SLAB_LENGTH = 1 << 15;

let slab = new ArrayBuffer(0);
let used = 0;

/**
 * A zeroed array. Short ones are cut from a shared slab, since giving each its own buffer costs more than pricing an
 * ordinary layer. No part of a slab is handed out twice.
 */
export function vector(length: number): Float64Array {
  if (length > SLAB_LENGTH / 8) return new Float64Array(length);
  if (used + 8 * length > slab.byteLength) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  used += 8 * length;
  return new Float64Array(slab, used - 8 * length, length);
}
