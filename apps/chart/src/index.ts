export { escapeMarkup } from './markup.js';
export type { Point } from './points.js';
export { lineChart, scatterChart, type Series, type SeriesSetup } from './series.js';
export { tradeOffChart, type TradeOffSetup } from './trade-offs.js';
