/** Ways to spoil a routine's arguments. Each takes any whole number, and makes its choices by it. */
import { holdsIntegers, inputsOf, precisionOf } from "./table-call.ts";
import { inSharedMemory, movedTo } from "./storage.ts";

/** Picks from one list after another, using up the digits of the number. */
export function chooser(number) {
  return (list) => {
    const choice = list[number % list.length];
    number = Math.floor(number / (list.length || 1));
    return choice;
  };
}

/** Code that V8 has optimized for resizable buffers can go on seeing the old length, so that is pinned. The addon never reads it. */
export function detach(array) {
  Object.defineProperty(array, "length", { value: 0 });
  return structuredClone(array.buffer, { transfer: [array.buffer] });
}

const typedArrays = ({ routine, values, wrongTypes }) =>
  inputsOf(routine).filter((p) => !wrongTypes.has(p.name) && ArrayBuffer.isView(values[p.name]));

/** Applies a change to one of the typed arrays, if there is one. */
const toAnArray =
  (change, isEligible = () => true) =>
  (call, choose) => {
    const { values } = call;
    const eligible = typedArrays(call).filter((p) => values[p.name].length > 0 && isEligible(p));
    const parameter = choose(eligible);
    if (!parameter) return;
    const array = values[parameter.name];
    values[parameter.name] = change(array, choose, call, parameter) ?? array;
  };

/** Its length either follows the buffer's or is fixed. */
function resizable(array, choose, call, { kind, shape }) {
  // An array that has been cut grows back with zeros.
  call.mayBreakRules ||= kind === "pivots" || Boolean(shape?.rule);
  const buffer = new ArrayBuffer(array.byteLength, { maxByteLength: 2 * array.byteLength });
  return movedTo(buffer, array, 0, choose([undefined, array.length]));
}

const resize = (array, choose) =>
  array.buffer.resize(
    choose([0, array.byteLength - array.BYTES_PER_ELEMENT, 2 * array.byteLength]),
  );

const trap = () => {
  throw new Error("The value's own code was run");
};

function wrongValues({ kind }, right) {
  const anywhere = [1n, Symbol("wrong"), true];
  if (kind === "selector") return [...anywhere, 1, "1", { call: trap }];
  anywhere.push(() => 1);
  if (kind === "controls") return [...anywhere, null, { U: 1 }, { u: "0.1" }, { small: NaN }];
  anywhere.push({ valueOf: trap, toString: trap }, [1]);
  if (kind === "text" || kind === "labels") return anywhere;
  anywhere.push(undefined, null, "1");
  if (kind === "integer" || kind === "option") return [...anywhere, 0.5, NaN, -Infinity];
  if (!ArrayBuffer.isView(right)) return anywhere;
  const lookalikes = [new Proxy(right, {}), Object.create(right), new DataView(new ArrayBuffer(8))];
  return [...anywhere, ...lookalikes, right.buffer, new Uint32Array(999), new BigInt64Array(999)];
}

const extremeSizes = [
  -1,
  0,
  46341,
  65536,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 + 1,
  2 ** 53 - 1,
  -(2 ** 52),
];

/** Each changes `call.values`, and notes in `call` what a test cannot tell from those. */
export const faults = {
  "wrong type"(call, choose) {
    const parameter = choose(inputsOf(call.routine));
    call.values[parameter.name] = choose(wrongValues(parameter, call.values[parameter.name]));
    call.wrongTypes.set(parameter.name, call.values[parameter.name]);
  },

  "extreme size"({ routine, values }, choose) {
    const integers = inputsOf(routine).filter((p) => p.kind === "integer");
    const size = choose([...extremeSizes, 2 ** 53, 1e300]);
    const name = choose(integers)?.name;
    for (const p of integers)
      if (p.name === name || choose([false, false, true])) values[p.name] = size;
  },

  short: toAnArray((array, choose) => array.slice(choose([1, 2, array.length]))),

  overlapping: toAnArray((array, choose, call, parameter) => {
    const other = choose(typedArrays(call).filter((p) => p !== parameter));
    const partner = call.values[other?.name];
    if (!partner?.length) return;
    const buffer = new ArrayBuffer(8 * (array.length + partner.length + 9));
    call.values[other.name] = movedTo(buffer, partner, 0, partner.length);
    call.mayOverlap = call.mayBreakRules = true;
    return movedTo(buffer, array, 8 * choose([0, 1, 3, 9]), array.length);
  }),

  detached: toAnArray((array) => {
    const own = array.slice();
    detach(own);
    return own;
  }),

  resized: toAnArray((array, choose, call, parameter) => {
    const moved = resizable(array, choose, call, parameter);
    resize(moved, choose);
    return moved;
  }),

  shared: toAnArray(inSharedMemory),

  "meddling getter": toAnArray((array, choose, call, parameter) => {
    const moved = resizable(array, choose, call, parameter);
    const meddle = choose([detach, resize]);
    call.meddlers.push(() => meddle(moved, choose));
    return moved;
  }),

  "corrupt pivots": toAnArray(
    (ipiv, choose, call) => {
      const n = ipiv.length;
      const at = choose([...ipiv.keys()]);
      const row = choose([0, 1, n, n + 1, at + 2, 2 ** 31 - 1, 2 ** 31]) * choose([1, -1]);
      ipiv.fill(row, at, at + choose([1, 2, n]));
      call.mayBreakRules = true;
    },
    (parameter) => parameter.kind === "pivots",
  ),

  "special values": toAnArray(
    (array, choose, call) => {
      const { tiny, huge } = precisionOf(call.routine);
      const special = choose([NaN, Infinity, -Infinity, 0, tiny * 2 ** -30, huge * 2 ** 17]);
      const step = choose([1, 2, 7, array.length]);
      for (let i = choose([0, array.length >> 1, array.length - 1]); i < array.length; i += step)
        array[i] = special;
      call.mayBreakRules = true;
    },
    (parameter) => !holdsIntegers(parameter),
  ),
};
