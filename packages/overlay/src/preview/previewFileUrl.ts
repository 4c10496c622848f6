/** A preview's files lie beside the folder of its scripts, wherever the build was deployed. */
export function previewFileUrl(name: string): string {
  return new URL(`../${name}`, import.meta.url).href;
}
