import { createContext, useContext } from "react";
import { numbersFor, type Numbers } from "../../cells/numbers";

export const NumbersContext = createContext(numbersFor("en-US"));

/** Shows and reads numbers in the user's locale. */
export function useNumbers(): Numbers {
  return useContext(NumbersContext);
}
