// `xl-pricer rate`: rates programmes that are saved as JSON, and goes on past a bad one.
import { join } from "node:path";
import { CommandError, type Machine } from "../machine";
import type { Build } from "../site";
import { namesOneFile } from "./files";
import { FORMATS, printable } from "./formats";
import { jobsOf, resultsOf } from "./results";

/** Rejects at the end if any file failed. */
export async function rate(
  machine: Machine,
  build: Build,
  paths: readonly string[],
  as: "table" | "json" | "csv",
): Promise<void> {
  const jobs = paths.flatMap(jobsOf);
  // The shape follows the arguments, and not how many files a folder happens to hold.
  const isOneFile = paths.length === 1 && namesOneFile(paths[0]);
  const format = FORMATS[as === "json" ? (isOneFile ? "oneRating" : "jsonList") : as];
  let [done, failed, isFirst] = [0, 0, true];
  const showProgress = () => {
    if (jobs.length > 1 && done < jobs.length) machine.progress(`Rating ${done + 1} of ${jobs.length}`);
  };

  await machine.write(format.start ?? "");
  showProgress();
  for await (const result of resultsOf(jobs, machine.cores, join(build.dist, "node/rate-thread.js"))) {
    if (jobs.length > 1) machine.progress("");
    done++;
    if ("error" in result) {
      const message = printable(`${result.file}: ${result.error}`);
      if (isOneFile && as !== "csv") throw new CommandError(message);
      machine.warn(message);
      failed++;
    }
    const text = format.of(result, isFirst);
    isFirst &&= text === "";
    if (!(await machine.write(done < jobs.length ? text : text + (format.end ?? "")))) break;
    showProgress();
  }
  if (failed > 0) throw new CommandError(`${failed} of ${done} could not be rated.`);
}
