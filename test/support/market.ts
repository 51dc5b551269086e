/** A Matrix Market file, from lines that are parted by semicolons. */
export const text = (type, body) =>
  `%%MatrixMarket matrix ${type}\n${body.replaceAll("; ", "\n")}\n`;
