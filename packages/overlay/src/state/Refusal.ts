/** The server answered, and its message says what is wrong and what to do. */
export class Refusal extends Error {}
