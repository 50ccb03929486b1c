/** What a word in a file's name says about the layer. `filler` belongs there but says nothing. */
export type Meaning = keyof typeof WORDS;

// English, German and French. No word has two meanings; name-claim.ts weighs them together.
const WORDS = {
  top: "top front f t a primary prim pri prm upper component comp cmp oben dessus composant",
  bottom: "bottom bot btm bott back b rear secondary sec lower cop unten dessous cuivre",
  inner: "inner in inr int intern internal mid middle innen",
  copper: "copper cu etch conductive conductor cond signal sig trace traces kupfer",
  numbered: "layer l ly lyr lay art lage",
  plane: "plane gnd ground pwr power vcc vdd pgp",
  solder: "solder sold",
  mask: "mask masks smask sm msk resist stop stopmask lotstopp lotstop loetstopp stopp maske",
  silk: "silk silks silkscreen ss slk legend overlay symbol ident posi place nomenclature " +
    "bestuckung bestueckung bestuckungsdruck serigraphie",
  paste: "paste spaste soldp cream stencil metalmask smdmask smdmaske pm sp lotpaste",
  outline: "outline outlines edge edges profile contour contours boundary border shape umriss " +
    "kontur",
  milling: "mill milling route rout routing cut cuts cutout cutouts dimension dimensions dim " +
    "keepout",
  mechanical: "mechanical mech",
  drill: "drill drills drl holes pth npth bohrungen",
  group: "group",
  other: "assembly assy asm fab fabrication courtyard crtyd adhes adhesive glue drawing dwg dwgs " +
    "map guide user eco cmts comments notes doc docu document documentation margin aux master " +
    "pads designator values names vcut score scoring peelable carbon coverlay stiffener bom pnp " +
    "pos centroid placement report readme info height",
  filler: "side screen board pcb gerber cadcam generated none global uroute film positive " +
    "negative neg plated unplated nonplated non through thru smd mirror mirrored",
};

// Abbreviations that give the side and the kind at once: Protel, EAGLE, OrCAD, PADS and CAM houses.
const CODES: Readonly<Record<string, string>> = {
  "top copper": "gtl tl",
  "bottom copper": "gbl bl sol",
  "top mask": "gts ts stc tsm smt",
  "bottom mask": "gbs bs sts bsm smb",
  "top silk": "gto to plc tsk sst tss",
  "bottom silk": "gbo bo pls bsk ssb bss",
  "top paste": "gtp tp crc tsp spt pmt",
  "bottom paste": "gbp bp crs bsp spb pmb",
  "keepout": "gko ko",
  "assembly": "ast asb adt adb dd",
};

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words.split(" ").map((word) => [word, meaning as Meaning])
  ),
);
const EXPANSIONS = new Map(
  Object.entries(CODES).flatMap(([words, codes]) =>
    codes.split(" ").map((code) => [code, words.split(" ")])
  ),
);
const BY_SKELETON = new Map(
  [...MEANINGS.keys()].filter((word) => word.length > 5).map((word) => [skeleton(word), word]),
);
const JOINED =
  /(metal|smd)[ _-]?(mask)|(keep)[ _-]?(out)|(?<![a-z])rev[ _-][a-z](?![a-z])|\b(v)[ _-]?(cut)/gi;
/** Longer runs of letters are prose, not layer words run together. */
const LONGEST_RUN = 40;

/** Gives the meaning of a word, `number` for what could count a layer, or undefined. */
export function meaningOf(word: string): Meaning | "number" | undefined {
  return /^0?\d\d?$/.test(word) ? "number" : MEANINGS.get(word);
}

/** Gives the words that an abbreviation such as `gtl` stands for. */
export function expandCode(word: string): string[] | undefined {
  return EXPANSIONS.get(word);
}

/** Splits a name into lower-case words, at punctuation, digits, capitals and known words. */
export function splitWords(name: string): string[] {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "")
    .replace(JOINED, (whole) => ` ${whole.replace(/[ _-]/, "").toLowerCase()}`);
  return (plain.match(/\p{L}+|\d+/gu) ?? []).flatMap((run) =>
    unglue(run.toLowerCase()) ??
      run.split(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u)
        .flatMap((part) => unglue(part.toLowerCase()) ?? part.toLowerCase())
  );
}

/** Reads a run such as `bottomsoldermask` or `tcream` as known words, if all of it is. */
function unglue(run: string, first = true): string[] | undefined {
  if (first ? MEANINGS.has(run) || EXPANSIONS.has(run) : run.length > 1 && MEANINGS.has(run)) {
    return [run];
  }
  if (run.length > LONGEST_RUN) return undefined;
  const respelled = BY_SKELETON.get(skeleton(run));
  if (respelled) return [respelled];
  for (let cut = run.length - 2; cut > 0; cut--) {
    const head = run.slice(0, cut);
    // Short words would be found inside any other; only a side's letter may lead, as in EAGLE.
    const stands = cut > 2 || first && /^[tbf]$/.test(head) && run.length > 4;
    const rest = stands && MEANINGS.has(head) ? unglue(run.slice(cut), false) : undefined;
    if (rest) return [head, ...rest];
  }
  return undefined;
}

// Film names are typed by hand, and the usual slip is a letter doubled or not doubled.
function skeleton(word: string): string {
  return word.replace(/(.)\1+/g, "$1");
}
