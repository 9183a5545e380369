// The entry of dist/node/rate-thread.js, which rates its share of many files.
import { parentPort, workerData } from "node:worker_threads";
import { resultOf, type Job } from "./results";

for (const job of workerData as Job[]) parentPort?.postMessage(resultOf(job));
