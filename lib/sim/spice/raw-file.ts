import type { SimVector } from "../types.ts";

const UNITS: Readonly<Record<string, SimVector["unit"]>> = {
  voltage: "V",
  current: "A",
  time: "s",
  frequency: "Hz",
};

/** Reads ngspice's binary raw file: a heading, then every vector's value at each point in turn. */
export function readRawFile(bytes: Uint8Array): SimVector[] {
  const marker = "\nBinary:\n";
  const start = bytes.findIndex((byte, at) =>
    byte === 10 && [...marker].every((letter, i) => bytes[at + i] === letter.charCodeAt(0))
  );
  const heading = new TextDecoder().decode(bytes.subarray(0, Math.max(start, 0)));
  // With no results, ngspice writes its table of constants.
  if (start < 0 || /^Plotname: constants/m.test(heading)) return [];
  const numbers = new Float64Array(bytes.slice(start + marker.length).buffer);
  const variables = [...heading.matchAll(/^\t\d+\t(\S+)\t(\S+)/gm)];
  const width = /^Flags: complex/m.test(heading) ? 2 : 1;
  const stride = variables.length * width;
  const column = (at: number): Float64Array =>
    new Float64Array(numbers.length / stride).map((_, i) => numbers[i * stride + at]);
  return variables.map(([, name, type], i) => ({
    name,
    label: name,
    unit: UNITS[type] ?? "",
    values: column(i * width),
    imaginary: width === 2 && type !== "frequency" ? column(i * 2 + 1) : undefined,
    // A lone vector is written a second time, under the name "all".
  })).filter(({ name }) => !/^[vi]\(all\)$/.test(name));
}
