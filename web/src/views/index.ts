// The views that the page and the element share. They work under a strict content security policy.
import { unsafeCSS } from "lit";

import styles from "./styles/index.css?inline";

export const viewStyles = unsafeCSS(styles);

export { certificateView, failedWeightsView } from "./certificate.js";
export { copyableText, copyButton, counted, define, fold, LightElement, saveFile } from "./controls.js";
export { kernelView } from "./kernel/kernel.js";
export { decimalView, exactView } from "./math.js";
export { matricesView, matrixView } from "./matrices.js";
export { methodView, peerMatrices } from "./method.js";
export { rangeView } from "./range/range.js";
export { memberView } from "./range/slider.js";
export { roundingView } from "./rounding.js";
export { reportSections, type ReportSection } from "./sections.js";
export { verdictView, type VerdictActions } from "./verdict.js";
export { witnessView } from "./witness.js";
