// Data for illustrations. It is computed in floating point and proves nothing.
import type { Exact, ExactMatrix, Method } from "./report.js";

/** A point of the complex plane. */
export type Point = [re: number, im: number];

export interface PlotWindow {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export interface RegionRequest {
  kind: "region";
  method: Method;
  /** By default one that shows the root locus and the poles, with the proportions of the grid. */
  window?: PlotWindow;
  /** Points that the default window should show too. */
  include?: Point[];
  /** The size of the grid, from 2 to 500; 161 by 121 by default. */
  columns?: number;
  rows?: number;
}

export interface RegionData {
  window: PlotWindow;
  columns: number;
  rows: number;
  /** The spectral radius of M(z), at most 1e6, row by row from the window's top left corner to its bottom right. */
  radius: number[];
  /** The curves on which M(z) has an eigenvalue of modulus 1, as far as they come near the window. */
  locus: Point[][];
  /** The zeros of det(I - zG), each once. */
  poles: Point[];
}

export interface AxisRequest {
  kind: "axis";
  method: Method;
  /** Values of y to sample in any case, such as the place of a narrow violation. */
  include?: Exact[];
}

export interface AxisData {
  /** By increasing y > 0: the spectral radius of M(iy) minus 1, at most 1e6. It is even in y. */
  samples: [y: number, excess: number][];
  /** An excess of smaller modulus cannot be told from 0, and is given as 0. */
  resolution: number;
}

export interface RangeRequest {
  kind: "range";
  method: Method;
  Z: ExactMatrix;
}

/** The numerical range of (GᵀZB, Q) with Q = (GᵀZ + ZG)/2. It needs A = 0, depth 1, Z ≻ 0 and Q ≻ 0. */
export type RangeData =
  { defined: true; boundary: Point[]; radius: number; farthest: Point } | { defined: false; reason: string };

export type PlotRequest = RegionRequest | AxisRequest | RangeRequest;

export type PlotData<Request extends PlotRequest = PlotRequest> = {
  region: RegionData;
  axis: AxisData;
  range: RangeData;
}[Request["kind"]];
