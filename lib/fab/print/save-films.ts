import type { Stack } from "../../artwork/stack.ts";
import { refuseInput, writeFileSafely } from "../../base/write-file.ts";
import { filmPdf, type Films, type FilmSettings } from "../../render/pdf/film-pdf.ts";
import { refuseOtherKind } from "./pdf-target.ts";

/** Does the work of `printPdf`, whose arguments have been checked. */
export async function saveFilms(
  stack: Stack,
  path: string,
  settings: FilmSettings,
): Promise<Films> {
  await refuseInput(path, stack.layers.flatMap(({ source }) => source?.path ?? []));
  await refuseOtherKind(path);
  const films = await filmPdf(stack, settings);
  await writeFileSafely(path, films.bytes);
  return films;
}
