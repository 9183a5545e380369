// The number formats that sheets use.

export const AMOUNT = "#,##0";
export const RATE = "0.0%";
export const FINE_RATE = "0.00%";
export const FACTOR = "0.00";
export const FINE_FACTOR = "0.000";
export const WHOLE = "0";
