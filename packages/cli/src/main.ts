#!/usr/bin/env node
import { MargoError, messageOf } from '@margo/core';
import { CommanderError } from 'commander';
import { createProgram } from './createProgram.ts';
import { printError, tolerateClosedPipes } from './terminal/print.ts';

const FAILED = 1;
const WRONG_USAGE = 2;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed it already; it also ends --help and --version this way.
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    printError(messageOf(error));
    process.exitCode = error instanceof MargoError && error.kind === 'invalid' ? WRONG_USAGE : FAILED;
  }
}

tolerateClosedPipes();
// Not awaited: the parts that a command loads later import this file's bundle, and would wait for it in turn.
createProgram().parseAsync().catch(fail);
