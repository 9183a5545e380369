// The exports of the npm package.
export { InputError, NoAnswerError } from "./core/errors";
export { paretoLayer } from "./core/pareto/layers";
