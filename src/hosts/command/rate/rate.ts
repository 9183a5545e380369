// `xl-pricer rate`: rates programmes that are saved as JSON, and goes on past a bad one.
import { InputError, NoAnswerError, rateProgramme, type Programme } from "../../../index";
import { CommandError, type Machine } from "../machine";
import { filesOf, namesOneFile, readJson } from "./files";
import { FORMATS, printable, type Result } from "./formats";

/** A file to rate, or an argument that gave none. */
interface Job {
  readonly file: string;
  readonly error?: string;
}

/** Rejects at the end if any file failed. */
export async function rate(machine: Machine, paths: readonly string[], as: "table" | "json" | "csv"): Promise<void> {
  const jobs = paths.flatMap(jobsOf);
  // The shape follows the arguments, and not how many files a folder happens to hold.
  const isOneFile = paths.length === 1 && namesOneFile(paths[0]);
  const format = FORMATS[as === "json" ? (isOneFile ? "oneRating" : "jsonList") : as];
  let [done, failed, isFirst] = [0, 0, true];
  let isRead = await machine.write(format.start ?? "");
  for (; done < jobs.length && isRead; done++) {
    if (jobs.length > 1) machine.progress(`Rating ${done + 1} of ${jobs.length}`);
    const result = resultOf(jobs[done]);
    if (jobs.length > 1) machine.progress("");
    if ("error" in result) {
      const message = printable(`${result.file}: ${result.error}`);
      if (isOneFile && as !== "csv") throw new CommandError(message);
      machine.warn(message);
      failed++;
    }
    const text = format.of(result, isFirst);
    isFirst &&= text === "";
    isRead = await machine.write(text);
  }
  if (isRead) await machine.write(format.end ?? "");
  if (failed > 0) throw new CommandError(`${failed} of ${done} could not be rated.`);
}

function jobsOf(path: string): Job[] {
  try {
    return filesOf(path).map((file) => ({ file }));
  } catch (error) {
    return [{ file: path, error: messageOf(error) }];
  }
}

function resultOf({ file, error }: Job): Result {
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
