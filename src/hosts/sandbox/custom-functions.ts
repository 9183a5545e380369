// Stands in for Excel's custom functions runtime: loads the built functions.js and functions.json, and gives them to
// Univer's formula engine.
import type { Injector, Nullable } from "@univerjs/core";
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import type { Handler } from "../../functions/worksheet/handler";
import { loadScript } from "../load-script";

interface Metadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { name: string; description: string; optional?: boolean }[];
}

class CellError {
  constructor(
    readonly code: ErrorType,
    readonly message = "",
  ) {}
}

export async function registerCustomFunctions(injector: Injector): Promise<void> {
  const handlers: Record<string, Handler> = {};
  Object.assign(window, {
    CustomFunctions: {
      associate: (id: string, handler: Handler) => (handlers[id] = handler),
      Error: CellError,
      ErrorCode: {
        invalidValue: ErrorType.VALUE,
        notAvailable: ErrorType.NA,
        divisionByZero: ErrorType.DIV_BY_ZERO,
        invalidNumber: ErrorType.NUM,
        nullReference: ErrorType.NULL,
      },
    },
  });
  const [response] = await Promise.all([fetch("../functions.json"), loadScript("../functions.js")]);
  const { functions } = (await response.json()) as { functions: Metadata[] };
  const executors = functions.map((metadata) => new CustomFunction(metadata, handlers[metadata.id]));
  injector.get(IFunctionService).registerExecutors(...executors);
  injector.get(IDescriptionService).registerDescriptions(functions.map(describe));
}

/** Univer's own `registerFunction` would turn blanks and omitted arguments into 0. */
class CustomFunction extends BaseFunction {
  constructor(
    private readonly metadata: Metadata,
    private readonly handler: Handler,
  ) {
    super(`RE.${metadata.name}`);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...given: BaseValueObject[]): AsyncObject {
    // A function that throws would stall the whole calculation.
    return new AsyncObject(this.call(given).catch(toValueObject));
  }

  private async call(given: BaseValueObject[]): Promise<BaseValueObject> {
    const { parameters } = this.metadata;
    if (given.length > parameters.length) {
      return toValueObject(
        new CellError(ErrorType.VALUE, `${this.name} takes at most ${parameters.length} arguments.`),
      );
    }
    const ranges = parameters.map((_, i) => toRange(given[i]));
    const cells = (await this.handler(...ranges, {})).map((row) => row.map(toValueObject));
    if (cells.length === 1 && cells[0].length === 1) return cells[0][0];
    return ArrayValueObject.create({
      calculateValueList: cells,
      rowCount: cells.length,
      columnCount: cells[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

/** As in Excel on the web: `null` for an omitted argument and for a blank cell, and an error object for an error. */
function toRange(argument: BaseValueObject | undefined): unknown[][] | null {
  if (!argument || argument.isNull()) return null;
  const plain = (cell: Nullable<BaseValueObject>) => {
    if (cell instanceof ErrorValueObject) return new CellError(cell.getErrorType(), cell.getErrorContent());
    return !cell || cell.isNull() ? null : cell.getValue();
  };
  if (!(argument instanceof ArrayValueObject)) return [[plain(argument)]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => plain(argument.get(row, column))),
  );
}

function toValueObject(value: unknown): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  const { code, message } = value instanceof CellError ? value : new CellError(ErrorType.VALUE, String(value));
  // Univer copies custom data to the cell, where `errorMessage` finds it.
  return new ErrorValueObject(code, message).withCustomData({ code, message });
}

function describe({ name, description, parameters }: Metadata): IFunctionInfo {
  return {
    functionName: `RE.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description, optional }) => ({
      name,
      detail: description,
      example: "",
      require: optional ? 0 : 1,
      repeat: 0,
    })),
  };
}
