/** Pictures of the storage formats: a matrix with the offset of each element that is stored. */

const n = 5;
const [cell, panelWidth, top] = [28, 170, 28];

type Offset = (i: number, j: number) => number;
type Panel = [title: string, offset: Offset, isStored: (i: number, j: number) => boolean];

const [all, lower, upper] = [
  () => true,
  (i: number, j: number) => i >= j,
  (i: number, j: number) => i <= j,
];
const inBand = (i: number, j: number) => i - j <= 1 && j - i <= 2;
const [k, q] = [Math.floor(n / 2), Math.ceil(n / 2)];

/** `at` places an element of the rectangle into which the triangle is folded. */
const rfpLower =
  (at: Offset): Offset =>
  (i, j) =>
    j < q ? at(i + k + 1 - q, j) : at(j - q, i - k);
const rfpUpper =
  (at: Offset): Offset =>
  (i, j) =>
    j < k ? at(j + k + 1, i) : at(i, j - k);
const [byColumns, byRows]: [Offset, Offset] = [(r, c) => c * (2 * k + 1) + r, (r, c) => r * q + c];

const formats: Record<string, Panel[]> = {
  full: [
    ["Column-major, pda = 6", (i, j) => j * 6 + i, all],
    ["Row-major, pda = 6", (i, j) => i * 6 + j, all],
  ],
  packed: [
    ["Column-major, lower", (i, j) => (j * (2 * n - j - 1)) / 2 + i, lower],
    ["Column-major, upper", (i, j) => (j * (j + 1)) / 2 + i, upper],
    ["Row-major, lower", (i, j) => (i * (i + 1)) / 2 + j, lower],
    ["Row-major, upper", (i, j) => (i * (2 * n - i - 1)) / 2 + j, upper],
  ],
  rfp: [
    ["Column-major, lower", rfpLower(byColumns), lower],
    ["Column-major, upper", rfpUpper(byColumns), upper],
    ["Row-major, lower", rfpLower(byRows), lower],
    ["Row-major, upper", rfpUpper(byRows), upper],
  ],
  band: [
    ["Column-major, pdab = 4", (i, j) => j * 4 + 2 + i - j, inBand],
    ["Row-major, pdab = 4", (i, j) => i * 4 + 1 + j - i, inBand],
  ],
};

function draw([title, offset, isStored]: Panel, position: number): string[] {
  const cells = Array.from({ length: n * n }, (_, at) => {
    const [i, j] = [Math.floor(at / n), at % n];
    const [x, y] = [j * cell, top + i * cell];
    const box = (fill: string) =>
      `<rect x="${x}" y="${y}" width="${cell}" height="${cell}" fill="${fill}" stroke="#ccc"/>`;
    if (!isStored(i, j)) return box("white");
    const shade = Math.round(96 - (32 * offset(i, j)) / (offset(n - 1, n - 1) + n * 2));
    return `${box(`hsl(205,70%,${shade}%)`)}<text x="${x + cell / 2}" y="${y + 18}">${offset(i, j)}</text>`;
  });
  return [
    `<g transform="translate(${position * panelWidth + 15})">`,
    `<text x="${(n * cell) / 2}" y="18">${title}</text>`,
    ...cells,
    "</g>",
  ];
}

const picture = (panels: Panel[]): string[] => [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${panels.length * panelWidth}" height="${top + n * cell + 10}" font-family="sans-serif" font-size="12" text-anchor="middle">`,
  '<rect width="100%" height="100%" fill="white"/>',
  ...panels.flatMap(draw),
  "</svg>",
];

export const storagePictures: Record<string, () => string[]> = Object.fromEntries(
  Object.entries(formats).map(([name, panels]) => [
    `docs/generated/${name}.svg`,
    () => picture(panels),
  ]),
);
