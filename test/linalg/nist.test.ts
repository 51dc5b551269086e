import { IncrementalLeastSquares, lstsq } from "cholla/linalg";
import { describe, expect, test } from "vitest";
import { correctDigits, nistDigits, nistSet } from "../support/nist.ts";
import { nist } from "../support/public-data.ts";

describe.skipIf(nist.isMissing).each(Object.entries(nistDigits))(
  `${nist.name}: %s`,
  (name, digits) => {
    function expectCertified(set, x, standardErrors) {
      expect(correctDigits(x, set.x)).toBeGreaterThanOrEqual(digits);
      expect(correctDigits(standardErrors, set.standardErrors)).toBeGreaterThanOrEqual(
        Math.min(digits, 12),
      );
    }

    test("by lstsq", () => {
      const set = nistSet(name);
      const { x, rank, standardErrors } = lstsq(set.rows, set.y, { standardErrors: true });
      expect(rank).toBe(set.x.length);
      expectCertified(set, x, standardErrors);
    });

    test.each([1, 7, 1000])("in batches of %i", (size) => {
      const set = nistSet(name);
      const fit = new IncrementalLeastSquares(set.x.length);
      for (let i = 0; i < set.y.length; i += size)
        fit.add(set.rows.slice(i, i + size), set.y.slice(i, i + size));
      expectCertified(set, fit.solve().x, fit.standardErrors());
    });
  },
);
