import { Worker } from 'node:worker_threads';
import type { Channel, ChannelListener, OpenChannel } from './channel.js';
import type { JobMessage } from './jobs.js';
import { WORKER_STACK_MEGABYTES } from './worker-limits.js';

/** Starts a worker as a thread of this process, which is the quickest way. */
export const openThread: OpenChannel = (script, heapMegabytes, listener) =>
  channelTo(startThread(script, heapMegabytes), listener);

export function startThread(script: string, heapMegabytes: number): Worker {
  return new Worker(script, {
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, stackSizeMb: WORKER_STACK_MEGABYTES },
  });
}

export function channelTo(thread: Worker, { onReply, onFailure }: ChannelListener): Channel {
  thread.on('message', onReply).on('error', onFailure).on('messageerror', onFailure);
  thread.on('exit', (code) => onFailure(new Error(`its thread ended with code ${code}`)));
  thread.unref();

  const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return {
    send(request) {
      Atomics.store(cancelled, 0, 0);
      thread.postMessage({ ...request, cancelled } satisfies JobMessage);
    },
    cancel: () => Atomics.store(cancelled, 0, 1),
    keepAlive: (keeps) => (keeps ? thread.ref() : thread.unref()),
    close: async () => void (await thread.terminate()),
  };
}
