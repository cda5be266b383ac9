#!/usr/bin/env node
import { join } from 'node:path';
import { startThread } from '../../runtime/thread-channel.js';
import { WORKER_HEAP_MEGABYTES } from '../../runtime/worker-limits.js';
import type * as Commands from '../main.js';
import { runBundle } from './code-cache.js';

// The worker starts before the rest of `moip` is loaded, so that the two get ready side by side.
const thread =
  process.argv[2] === 'solve' ? startThread(join(__dirname, 'cli-worker.js'), WORKER_HEAP_MEGABYTES) : undefined;

void (runBundle(join(__dirname, 'commands.js')) as typeof Commands).main(thread);
