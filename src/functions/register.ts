// The entry of functions.js.
import { FAMILIES } from "./catalogue";
import { handlerFor } from "./worksheet/handler";
import { helpFor } from "./worksheet/help";

for (const { title, functions } of FAMILIES) {
  for (const definition of functions) {
    // The build reads `help` back from the handlers to write functions.json and the help pages.
    const handler = Object.assign(handlerFor(definition), { help: helpFor(definition, title) });
    CustomFunctions.associate(definition.name, handler);
  }
}
