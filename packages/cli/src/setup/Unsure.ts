/** Thrown by an edit that cannot tell that it is safe. The message is a clause: "it exports no config". */
export class Unsure extends Error {}
