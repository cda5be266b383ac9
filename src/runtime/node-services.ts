import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { SearchThreads, SearchUpdate, Services, ThreadLink } from '../engine/index.js';
import { heedAddressLimit } from './address-limit.js';
import { loadHighs } from './highs-loader.js';

/** The engine's services on Node. `searchWorker` is the built `search-worker.ts`, which lies beside every bundle. */
export function nodeServices(searchWorker?: string): Services {
  heedAddressLimit();
  const searchThreads: SearchThreads = {
    start(task) {
      const { port1: here, port2: port } = new MessageChannel();
      const script = searchWorker ?? join(__dirname, 'search-worker.js');
      const worker = new Worker(script, { workerData: { task, port }, transferList: [port] });
      // The leading thread searches whatever a helper leaves, so its failure costs only time.
      worker.on('error', () => undefined);
      worker.unref();
      return linkOver(here, () => void worker.terminate());
    },
  };
  return { loadHighs, searchThreads };
}

export function linkOver(port: MessagePort, onClose?: () => void): ThreadLink {
  return {
    send: (updates) => port.postMessage(updates),
    receive() {
      const batches: SearchUpdate[][] = [];
      for (let batch = receiveMessageOnPort(port); batch; batch = receiveMessageOnPort(port))
        batches.push(batch.message);
      return batches.flat();
    },
    close() {
      port.close();
      onClose?.();
    },
  };
}
