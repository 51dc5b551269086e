/** Real spherical harmonics, fully normalized as in geodesy: each has a mean square of 1. */

export const basisSize = (degree: number): number => (degree + 1) ** 2;

/**
 * Fills a row with the value of each harmonic at a point. Those of degree l start at l^2: order 0,
 * then the cosine and the sine of each higher order.
 */
export function evaluateBasis(
  row: Float64Array,
  degree: number,
  sinLatitude: number,
  longitude: number,
): void {
  const cosLatitude = Math.sqrt(1 - sinLatitude ** 2);
  let sectoral = 1;
  for (let m = 0; m <= degree; m++) {
    if (m > 0) sectoral *= cosLatitude * Math.sqrt(m === 1 ? 3 : (2 * m + 1) / (2 * m));
    const [cos, sin] = [Math.cos(m * longitude), Math.sin(m * longitude)];
    // The associated Legendre functions, by their three-term recurrence in the degree.
    const weight = (l: number) => Math.sqrt((l * l - m * m) / (4 * l * l - 1));
    for (let l = m, [before, legendre] = [0, sectoral]; l <= degree; l++) {
      row[l * l + Math.max(0, 2 * m - 1)] = legendre * cos;
      if (m > 0) row[l * l + 2 * m] = legendre * sin;
      [before, legendre] = [
        legendre,
        (sinLatitude * legendre - weight(l) * before) / weight(l + 1),
      ];
    }
  }
}
