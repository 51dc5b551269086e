/** Tests that hold for arrays of any realm, and that no other object can pass. */

const { get: tagOf } = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
) as { get: (this: unknown) => string | undefined };

/** Such as "Float64Array", or nothing if the value is no typed array. */
export const typedArrayName = (x: unknown): string | undefined => tagOf.call(x);

export const isTypedArray = (x: unknown): x is NodeJS.TypedArray => typedArrayName(x) !== undefined;
export const isFloat32Array = (x: unknown): x is Float32Array =>
  typedArrayName(x) === "Float32Array";
export const isFloat64Array = (x: unknown): x is Float64Array =>
  typedArrayName(x) === "Float64Array";
