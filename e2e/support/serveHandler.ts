// Serves margo's routes for the folder given as an argument, and prints the origin: a second process for tests.
import { serveHandler } from './workspaces.ts';

console.log((await serveHandler(process.argv[2] ?? '.')).origin);
