import { ArrayValueObject, StringValueObject } from "@univerjs/preset-sheets-core";

/** Univer splits an array constant at every comma, even within a text, and model text is full of commas. */
export function mendArrayConstants(): void {
  const create = ArrayValueObject.create;
  ArrayValueObject.create = (given, dateSystem) => {
    if (typeof given !== "string") return create(given, dateSystem);
    const texts: string[] = [];
    // A doubled quote is single by now.
    const numbered = given.replace(/"(.*?)"(?=\s*[,;}])/gs, (_, text: string) => `"${texts.push(text) - 1}"`);
    const array = create(numbered, dateSystem);
    array.iterator((cell, row, column) => {
      const text = cell?.isString() ? texts[Number(cell.getValue())] : undefined;
      if (text !== undefined) array.set(row, column, StringValueObject.create(text));
    });
    return array;
  };
}
