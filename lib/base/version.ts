/** The release of Pegboard, as written into the files that it makes. */
export const VERSION = "0.1.0";
