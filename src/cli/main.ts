import type { Worker } from 'node:worker_threads';
import { AnalysisWorker } from '../runtime/analysis-worker.js';
import type { OpenChannel } from '../runtime/channel.js';
import { channelTo, openThread } from '../runtime/thread-channel.js';
import { runProgram } from './program.js';

/** `started` is a thread that already runs the worker's script. */
export async function main(started?: Worker): Promise<void> {
  const open: OpenChannel = (script, heapMegabytes, listener) => {
    const channel = started ? channelTo(started, listener) : openThread(script, heapMegabytes, listener);
    started = undefined;
    return channel;
  };
  // The process is left to end by itself, since `process.exit` would cut off output that is still in a pipe.
  process.exitCode = await runProgram(process.argv, started && new AnalysisWorker({}, open));
}
