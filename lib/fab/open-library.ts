import { checkName } from "../base/validate.ts";
import type { Library } from "./library/library.ts";

/**
 * Opens a library of footprints: a KiCad `.pretty` folder or `.kicad_mod` file, an EAGLE `.lbr`
 * file or an Osmond library.
 *
 * ```ts ignore
 * const connectors = await openLibrary("Connector_USB.pretty");
 * board.newPart(connectors.type("USB_C_Receptacle_HRO_TYPE-C-31-M-12"), "J1", 10, 4);
 * ```
 */
export async function openLibrary(path: string): Promise<Library> {
  checkName(path, "the library's path");
  return await (await import("./library/read-library.ts")).readLibrary(path);
}
