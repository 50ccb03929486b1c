/**
 * Generators of part types. They take millimetres, whatever the board's unit.
 *
 * Each type has its origin at the centre of the part, and the same arguments give the same object.
 *
 * @module
 */

export { bga, type BgaOptions } from "./bga.ts";
export {
  fiducial,
  type FiducialOptions,
  mountingHole,
  type MountingHoleOptions,
  type Screw,
  testPoint,
  type TestPointOptions,
} from "./board-features.ts";
export { chip, type ChipSize } from "./chip.ts";
export { led, type LedSize, sod, type SodPackage } from "./diode.ts";
export { dip, type DipOptions } from "./dip.ts";
export { header, type HeaderOptions } from "./header.ts";
export {
  axial,
  type AxialOptions,
  radial,
  type RadialOptions,
  to92,
  type To92Options,
} from "./leaded.ts";
export { qfn, type QfnOptions, qfp, type QfpOptions } from "./quad.ts";
export { soic, type SoicOptions, tssop, type TssopOptions } from "./small-outline.ts";
export { smdArray, type SmdArrayOptions } from "./smd-array.ts";
export { sot, type SotPackage } from "./sot.ts";
