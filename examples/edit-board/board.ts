// Opens a KiCad board, widens its power traces and stamps a serial number on it.
// Build another unit with: pegboard build board.ts --param serial=42
import { dialog, openBoard } from "pegboard";

const board = await openBoard("blinker.kicad_pcb");
board.unit = "mm";

// The ground pour makes room for the wider copper by itself.
for (const trace of board.traces) {
  if (trace.signal?.name === "+5V") trace.width = Math.max(trace.width, 0.7);
}

const [serial] = await dialog("Which unit is this?", { label: "serial", default: 1 });
board.text(`SN ${serial.padStart(4, "0")}`, 22, 2.5, { size: 1.2, align: "center" });

export default board;
