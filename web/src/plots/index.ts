// The illustrations. They start computing when they are rendered.
import { html, type TemplateResult } from "lit";

import type { Decimal, Method, Report, Witness } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { define } from "../views/index.js";
import { RegionPlot } from "./region-plot.js";
import { ReportPlots } from "./report-plots.js";
import { AxisPlot, RangePlot } from "./still-plots.js";

define("peerstab-region-plot", RegionPlot);
define("peerstab-axis-plot", AxisPlot);
define("peerstab-range-plot", RangePlot);
define("peerstab-plots", ReportPlots);

export const plotsView = (report: Report, client: EngineClient): TemplateResult =>
  html`<peerstab-plots .report=${report} .client=${client}></peerstab-plots>`;

/** While the method changes, as under a slider, the last picture stays until the next is ready. */
export const regionView = (
  method: Method,
  client: EngineClient,
  witness?: Witness | null,
  angle?: Decimal,
): TemplateResult =>
  html`<peerstab-region-plot
    .method=${method}
    .client=${client}
    .witness=${witness}
    .angle=${angle}
  ></peerstab-region-plot>`;
