// Rates files in their order: a few one by one, and many on all the processor's cores.
import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError, NoAnswerError, rateProgramme, type Programme, type Rating } from "../../../index";
import { CommandError } from "../machine";
import { filesOf, readJson } from "./files";

export interface Rated {
  readonly file: string;
  readonly programme: Programme;
  readonly rating: Rating;
}
export type Result = Rated | { readonly file: string; readonly error: string };

/** A file to rate, or an argument that gave none. */
export interface Job {
  readonly file: string;
  readonly error?: string;
}

/** A new thread takes a second or two to reach its speed, which is the time of so many programmes. */
const JOBS_FOR_A_THREAD = 50;
/** Each takes about 100 MB. */
const MOST_THREADS = 8;

export function jobsOf(path: string): Job[] {
  try {
    return filesOf(path).map((file) => ({ file }));
  } catch (error) {
    return [{ file: path, error: messageOf(error) }];
  }
}

/** `script` is the built thread.ts. */
export async function* resultsOf(jobs: readonly Job[], cores: number, script: string): AsyncGenerator<Result> {
  const count = Math.min(cores, MOST_THREADS, Math.floor(jobs.length / JOBS_FOR_A_THREAD));
  if (count < 2) {
    for (const job of jobs) yield resultOf(job);
    return;
  }
  const shareOf = (thread: number) => jobs.filter((_, place) => place % count === thread);
  const threads = Array.from({ length: count }, (_, thread) => new Worker(script, { workerData: shareOf(thread) }));
  const messages = threads.map((thread) => on(thread, "message") as AsyncIterator<[Result], [Result]>);
  try {
    for (let place = 0; place < jobs.length; place++) yield (await messages[place % count].next()).value[0];
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

export function resultOf({ file, error }: Job): Result {
  if (error !== undefined) return { file, error };
  try {
    const programme = readJson(file) as Programme;
    return { file, programme, rating: rateProgramme(programme) };
  } catch (thrown) {
    return { file, error: messageOf(thrown) };
  }
}

/** A fault of ours in one programme should not cost the others either. */
function messageOf(error: unknown): string {
  const isExpected = error instanceof CommandError || error instanceof InputError || error instanceof NoAnswerError;
  return isExpected ? error.message : `XL Pricer failed on it, which is a fault to report: ${String(error)}`;
}
