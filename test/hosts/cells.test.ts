import { isDateFormat } from "../../src/hosts/cells";

test.each(["m/d/yyyy", "dd.mm.yy", "[$-F800]dddd, mmmm dd, yyyy", "mmm", "yyyy-mm-dd hh:mm", "[$-407]d. mmm;@"])(
  "%s is a date format",
  (format) => expect(isDateFormat(format)).toBe(true),
);

test.each([
  "General",
  "@",
  "#,##0.00;[Red]-#,##0.00",
  '#,##0 "days"',
  '0.0,,"m"',
  "0.0,,\\m",
  "#,##0 [$USD]",
  '_-* #,##0\\ _D_M_-;_-* "-"_-',
  "0.00E+00",
  "h:mm:ss",
  "[h]:mm",
])("%s is no date format", (format) => expect(isDateFormat(format)).toBe(false));
