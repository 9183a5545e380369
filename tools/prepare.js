// npm runs this to pack the package and to install it from git, and both need the build. It also runs it after
// `npm ci` in a checkout, where `npm start` and `npm test` are about to build anyway.
const { execFileSync } = require("node:child_process");
const { realpathSync, rmSync } = require("node:fs");

const { INIT_CWD = ".", npm_command: command } = process.env;
const inCheckout = ["ci", "install"].includes(command) && realpathSync(INIT_CWD) === realpathSync(".");

if (!inCheckout) {
  rmSync("dist", { recursive: true, force: true });
  // Standard output belongs to npm: scripts read the name of the archive from it.
  execFileSync(process.execPath, [require.resolve("webpack/bin/webpack.js")], { stdio: ["ignore", 2, 2] });
}
