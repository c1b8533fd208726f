/** The script cannot be written as ActionScript. The message continues "It cannot be decompiled: ". */
export class Unrecoverable extends Error {}

/** The code does not fit the form that was tried. A more general form may still hold it. */
export class Misfit extends Error {}
