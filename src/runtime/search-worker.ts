// The entry point of a thread that helps with a search.
import { workerData, type MessagePort } from 'node:worker_threads';
import { runHelperThread, type ThreadTask } from '../engine/index.js';
import { linkOver, nodeServices } from './node-services.js';

const { task, port }: { task: ThreadTask; port: MessagePort } = workerData;
void runHelperThread(task, linkOver(port), nodeServices());
