#!/usr/bin/env node
import { exitWhenPrinted } from '@molecule/gates-core/gate';
import { runCli } from './run-cli';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => undefined);
exitWhenPrinted(await runCli(process.argv.slice(2)));
