declare global {
  const MARGO_PREVIEW: boolean | undefined;
}

/** The overlay is built twice, so that neither build carries what only the other needs. */
export const IS_PREVIEW: boolean = typeof MARGO_PREVIEW === 'boolean' && MARGO_PREVIEW;
