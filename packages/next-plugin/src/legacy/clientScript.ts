/** @deprecated `withMargo` loads the overlay by itself. `margo update` removes this tag. */
export function MargoScript(_props: object): null {
  return null;
}

export default MargoScript;
