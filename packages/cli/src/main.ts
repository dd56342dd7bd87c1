#!/usr/bin/env node
import { exitWhenPrinted, watchOutput } from '@molecule/gates-core/gate';
import { runCli } from './run-cli';

watchOutput();
void runCli(process.argv.slice(2)).then(exitWhenPrinted);
