import { join } from "node:path";
import { staleness } from "../../tools/sources";

/** The build folder, if these parts of it were made from the sources as they now stand. XL_DIST names another. */
export function freshBuild(...parts) {
  if (process.env.XL_DIST) return process.env.XL_DIST;
  for (const part of parts) {
    const reason = staleness(part);
    if (reason) throw new Error(`The part "${part}" of dist/ is stale: ${reason}. Run: npm run build`);
  }
  return join(__dirname, "../../dist");
}
