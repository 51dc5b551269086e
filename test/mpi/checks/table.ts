/** For each routine of the table, and each of its arguments: a fault on one rank is reported on all, and changes nothing. */
import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import { isGiven, namesOf, routineName } from "../../../lib/mpi/scalapack/signature.ts";
import { signatures } from "../../../lib/mpi/scalapack/table.ts";

export function tableChecks({ grid, n, complex, scalar, alpha, whole, definite }) {
  /** Every size is n, and `turn` picks the options. */
  function legal(p, turn) {
    const letters = (complex && p.complex) || p.real;
    if (p.kind === "matrix") {
      const { data, descriptor } = whole(definite);
      return [data, 1, 1, descriptor];
    }
    if (p.kind === "vector") {
      const length = 2 * (n + mpi.Grid.size);
      const integers = new Int32Array(length).fill(p.part ? n : 1);
      return [p.of === "integers" ? integers : new Float64Array(length).fill(1)];
    }
    const values = { size: n, integer: 1, real: 0, scalar: scalar(alpha), context: grid.context };
    return [p.kind === "letter" ? letters[turn % letters.length] : values[p.kind]];
  }

  /** Each is an offset among the parameter's arguments, a wrong value, and the error if it is not `info`. */
  function faultsOf(p, [first, , , descriptor]) {
    const wrongType = [0, null, TypeError];
    if (p.kind === "letter") return [wrongType, [0, "?"]];
    if (p.kind === "size" || p.kind === "context") return [wrongType, [0, 0.5, TypeError], [0, -1]];
    if (p.kind !== "matrix") return [wrongType];
    const entries = [...descriptor.keys()].map((k) => [
      3,
      descriptor.with(k, -2),
      undefined,
      k + 1,
    ]);
    const short = [0, first.subarray(1), RangeError];
    return [wrongType, short, [1, 0], [1, 2], [2, 0], [2, 2], ...entries];
  }

  function check(signature, name) {
    const given = signature.parameters.filter(isGiven);
    const fortran = signature.parameters.flatMap(namesOf);
    for (const [at, p] of given.entries()) {
      const lists = given.map((each) => legal(each, 0));
      const before = structuredClone(lists);
      for (const [offset, wrong, type, entry] of faultsOf(p, lists[at])) {
        const args = lists
          .with(at, grid.rank === 0 ? lists[at].with(offset, wrong) : lists[at])
          .flat();
        const [subject, call] = [namesOf(p)[offset], () => mpi[name](...args)];
        const position = fortran.indexOf(subject) + 1;
        if (type)
          assert.throws(call, { name: type.name, message: new RegExp(`^${name}: ${subject} `) });
        else assert.equal(call().info, entry ? -100 * position - entry : -position, subject);
      }
      assert.deepEqual(lists, before);
    }
    for (const turn of [0, 3]) {
      const { info, message } = mpi[name](...given.flatMap((p) => legal(p, turn)));
      assert.ok(info >= 0, message);
    }
  }

  const offered = Object.values(signatures).filter(({ isRealOnly }) => !(complex && isRealOnly));
  return Object.fromEntries(
    offered.map((signature) => {
      const name = routineName(signature, complex);
      return [`the arguments of ${name}`, () => check(signature, name)];
    }),
  );
}
