import { makeStyles, tokens } from "@fluentui/react-components";
import {
  BarController,
  BarElement,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";
import { useContext, useEffect, useRef, type PointerEvent } from "react";
import { useNumbers } from "./locale";
import { chartSettings, markerPlugin, plotColours, type PlotData } from "./plot-settings";
import { ThemeContext } from "./theme";

Chart.register(BarController, BarElement, ScatterController, LineElement, PointElement);
Chart.register(LinearScale, LogarithmicScale, Filler, Legend, Tooltip);

export const PLOT_HEIGHT = 240;

const useStyles = makeStyles({
  frame: { position: "relative", height: `${PLOT_HEIGHT}px`, minWidth: 0, color: tokens.colorNeutralForeground2 },
  draggable: { cursor: "ew-resize", touchAction: "pan-y" },
});

interface PlotProps {
  readonly data: PlotData;
  /** Lets the user drag the marker. It receives the place on the horizontal axis. */
  readonly onDrag?: (x: number) => void;
}

export function Plot({ data, onDrag }: PlotProps) {
  const styles = useStyles();
  const numbers = useNumbers();
  const theme = useContext(ThemeContext);
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart>(undefined);
  const dragging = useRef(false);
  const draggable = onDrag !== undefined;

  useEffect(() => {
    if (!canvas.current) return;
    const settings = chartSettings(data, plotColours(theme, canvas.current), numbers, draggable);
    if (chart.current) {
      Object.assign(chart.current, settings).update();
    } else {
      chart.current = new Chart(canvas.current, { type: "scatter", ...settings, plugins: [markerPlugin] });
    }
  }, [data, theme, numbers, draggable]);
  useEffect(
    () => () => {
      chart.current?.destroy();
      chart.current = undefined;
    },
    [],
  );

  const drag = ({ nativeEvent: { offsetX } }: PointerEvent) => {
    if (!chart.current || !dragging.current) return;
    const { chartArea, scales } = chart.current;
    const x = scales.x.getValueForPixel(Math.min(Math.max(offsetX, chartArea.left), chartArea.right));
    if (x !== undefined) onDrag?.(x);
  };
  const grab = (event: PointerEvent) => {
    const area = chart.current?.chartArea;
    const { offsetY } = event.nativeEvent;
    if (!onDrag || !area || event.button !== 0 || offsetY > area.bottom) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    dragging.current = true;
    // A finger may be about to scroll the pane, so it moves the marker only by moving sideways.
    if (event.pointerType !== "touch") drag(event);
  };

  return (
    <div className={styles.frame}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={data.description}
        className={onDrag && styles.draggable}
        onPointerDown={grab}
        onPointerMove={drag}
        onLostPointerCapture={() => (dragging.current = false)}
      />
    </div>
  );
}
