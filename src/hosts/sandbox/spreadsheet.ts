import { LocaleType, LogLevel, Univer, type ILanguagePack, type Injector, type PluginCtor } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import {
  FormulaCalculationSessionService,
  UniverNetworkPlugin,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { mendArrayConstants } from "./array-constants";
import "@univerjs/preset-sheets-core/lib/index.css";

export type Book = ReturnType<FUniver["createWorkbook"]>;
export type Sheet = ReturnType<Book["getActiveSheet"]>;
/** The preset's own typings name a package that it does not bring. */
type PluginEntry = PluginCtor | [plugin: PluginCtor, options: never];

/** Starts Univer in an element, with no workbook yet. */
export function startUniver(container: HTMLElement): { api: FUniver; injector: Injector } {
  mendArrayConstants();
  const locales = { enUS: english as ILanguagePack };
  const univer = new Univer({ locale: LocaleType.EN_US, locales, logLevel: LogLevel.ERROR });
  const { plugins } = UniverSheetsCorePreset({ container, ribbonType: "simple" }) as { plugins: PluginEntry[] };
  for (const entry of plugins) {
    const [plugin, options] = Array.isArray(entry) ? entry : [entry, undefined];
    if (plugin !== UniverNetworkPlugin) univer.registerPlugin(plugin, options);
  }
  return { api: FUniver.newAPI(univer), injector: univer.__getInjector() };
}

/** Longer than Univer waits between an edit and its calculation. */
const QUIET_MILLISECONDS = 25;

/** Resolves once no calculation is running or about to. One calculation often sets off another. */
export async function calculated(injector: Injector, signal?: AbortSignal): Promise<void> {
  const session = injector.get(FormulaCalculationSessionService);
  for (;;) {
    const before = session.state;
    await new Promise((resume) => setTimeout(resume, QUIET_MILLISECONDS));
    signal?.throwIfAborted();
    if (session.state === before && (!before.started || before.resultApplied)) return;
  }
}
