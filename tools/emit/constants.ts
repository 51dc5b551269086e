/** Enumerations and error codes, for C and for TypeScript. */
import { enums, errorCodes } from "../table/constants.ts";

const types = Object.entries(enums).map(([type, members]) => ({
  type,
  members: Object.entries(members).map(([name, value]) => ({ name: `Nag_${name}`, value })),
}));

const assignments = (members: { name: string; value: number }[]) =>
  members.map(({ name, value }) => `${name} = ${value}`).join(", ");

const codes = Object.entries(errorCodes).map(([name, [value, doc]]) => ({ name, value, doc }));

export const constantsHeader = (): string[] => [
  "#pragma once",
  "",
  ...types.map(({ type, members }) => `typedef enum { ${assignments(members)} } ${type};`),
  "",
  ...codes.map(({ name, value, doc }) => `#define ${name} ${value} /* ${doc} */`),
];

const nameTable = (table: string, names: string[]) => [
  "",
  `const NamedValue ${table}[] = {`,
  ...names.map((name) => `  {"${name}", ${name}},`),
  "  {0},",
  "};",
];

export const constantNames = (): string[] => [
  '#include "abi/names.h"',
  ...nameTable(
    "enum_names",
    types.flatMap(({ members }) => members.map(({ name }) => name)),
  ),
  ...nameTable(
    "error_names",
    codes.map(({ name }) => name),
  ),
];

export const constantsModule = (): string[] => [
  ...types.flatMap(({ type, members }) => [
    `export enum ${type} { ${assignments(members)} }`,
    ...members.map(({ name }) => `export const ${name} = ${type}.${name};`),
    "",
  ]),
  ...codes.map(({ name, value, doc }) => `/** ${doc} */\nexport const ${name} = ${value};`),
];
