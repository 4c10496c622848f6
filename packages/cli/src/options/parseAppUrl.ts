import { InvalidArgumentError } from 'commander';

export function parseAppUrl(text: string): URL {
  const address = /^\d+$/.test(text)
    ? `http://localhost:${text}`
    : text.includes('://')
      ? text
      : `http://${text}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new InvalidArgumentError("Give your app's address, such as http://localhost:8000.");
}
