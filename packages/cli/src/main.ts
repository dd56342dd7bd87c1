#!/usr/bin/env node
import { exitWhenPrinted, watchOutput } from '@molecule/gates-core/gate';
import { runCli } from './run-cli';

watchOutput();
exitWhenPrinted(await runCli(process.argv.slice(2)));
