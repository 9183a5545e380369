// The entry of pane.js, which Excel and the sandbox both load.
import { mountPane } from "../taskpane/mount";
import "./pane.css";

declare global {
  interface Window {
    mountPane: typeof mountPane;
  }
}

window.mountPane = mountPane;
