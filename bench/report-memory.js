// Loaded before a Node program, to print its peak memory on standard error when it ends.
import { writeSync } from 'node:fs';
import { peakMb } from './memory.js';

process.on('exit', () => writeSync(2, String(peakMb())));
