/** Takes a host's name or an address. */
export function isLoopback(name: string): boolean {
  return /^((.+\.)?localhost|(::ffff:)?127(\.\d+){3}|\[?::1\]?)$/.test(name);
}
