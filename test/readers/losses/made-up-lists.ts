// Random broker lists, built around known losses.
import mt19937 from "@stdlib/random-base-mt19937";

const HEADINGS = [
  "Claim no|Date of loss|Year|Insured|Cause|Sum insured|Paid|Outstanding|Incurred|Total|Average",
  "Schaden-Nr.|Schadendatum|Anfalljahr|Versicherungsnehmer|Ursache|Versicherungssumme|Bezahlt|Reserve|Aufwand|Summe|Mittelwert",
  "N° sinistre|Date de survenance|Exercice|Assuré|Cause|Capitaux|Réglé|Provision|Charge|Total|Moyenne",
  "Nº siniestro|Fecha|Año|Asegurado|Causa|Suma asegurada|Pagado|Reserva|Importe total|Total|Promedio",
  "Numero sinistro|Data|Anno|Assicurato|Causa|Massimale|Pagato|Riserva|Costo|Totale|Media",
  "Schadenummer|Datum|Jaar|Verzekerde|Oorzaak|Verzekerd bedrag|Betaald|Reserve|Schadebedrag|Totaal|Gemiddelde",
].map((line) => line.split("|"));
const FIELDS = ["number", "date", "year", "name", "cause", "insured", "paid", "outstanding", "incurred"];
const NAMES = ["Alder Mills", "Total SA", "Birch Foods", "Max Bauer", "Cedar Paper Ltd", "Dune & Sons", "Sumo Steel"];
const CAUSES = ["Fire", "Total loss", "Storm damage", "Flood", "Collision, total loss of vessel", "Explosion"];
const TITLES = [
  ["Large losses"],
  ["Cedant:", "Example Re"],
  ["As at", 45_291],
  [],
  ["Threshold", 100_000],
  ["Fire 2015 - 2024"],
];
const NOTES = [[], ["* Reserves as advised by the cedant"], ["Source: claims system, 12 March 2024"]];

export function madeUpList(seed) {
  const random = mt19937.factory({ seed }).normalized;
  const chance = (share) => random() < share;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const words = pick(HEADINGS);
  const hasHeader = chance(0.85);
  const amounts = hasHeader
    ? pick([["incurred"], ["incurred"], ["paid", "outstanding", "incurred"], ["paid", "outstanding"]])
    : ["incurred"];
  const details = ["number", "date", "year", "name", "cause", ...(hasHeader ? ["insured"] : [])].filter(() =>
    chance(0.5),
  );
  const fields = chance(0.8) ? [...details, ...amounts] : [...details.slice(0, 1), ...amounts, ...details.slice(1)];
  const labelField = pick(details.filter((field) => field !== "insured"));
  const step = pick([0.01, 1, 1, 1000]);
  const locale = chance(0.25) && pick(["en-US", "de-DE", "fr-FR", "de-CH"]);
  const money = (amount) =>
    locale ? amount.toLocaleString(locale, { minimumFractionDigits: 2 }) : Number(amount.toFixed(2));
  const numberOf = pick([
    (i) => i + 1,
    (i) => `CL-${4000 + 7 * i}`,
    (i) => 700_100 + 13 * i,
    (i, year) => `${year}/${100 + i}`,
  ]);
  const dateOf = pick([
    (date) => date.getTime() / 86_400_000 + 25_569,
    (date) => date.toISOString().slice(0, 10),
    (date) => Number(date.toISOString().slice(0, 10).replaceAll("-", "")),
    (date) => date.toLocaleDateString("de-DE", { timeZone: "UTC" }),
    (date) => date,
  ]);
  const rowOf = (values) => fields.map((field) => values[field] ?? "");
  const header = hasHeader ? [fields.map((field) => words[FIELDS.indexOf(field)])] : [];
  const isLabelled = labelField && chance(0.65);
  const summary = (claims, label, divisor = 1) => {
    const sum = (field) => money(claims.reduce((total, claim) => total + claim[field], 0) / divisor);
    return rowOf({
      ...Object.fromEntries(amounts.map((field) => [field, sum(field)])),
      ...(isLabelled && { [labelField]: label }),
    });
  };

  const [subtotals, hasGaps, repeatsHeader] = [pick(["none", "none", "below", "above"]), chance(0.4), chance(0.15)];
  const [claims, body] = [[], []];
  for (let year = 2015, last = 2016 + Math.floor(random() * 5); year <= last; year++) {
    const rows = [];
    const first = claims.length;
    for (let count = 2 + Math.floor(random() * 7); count > 0; count--) {
      const incurred = Number((Math.round((100_000 * random() ** (-1 / 1.4)) / step) * step).toFixed(2));
      const paid = Math.floor(incurred * pick([0, 0.3, 0.8, 1]));
      const claim = { incurred, paid, outstanding: incurred - paid, year };
      const row = {
        number: numberOf(claims.length, year),
        date: dateOf(new Date(Date.UTC(year, 0, 1 + Math.floor(random() * 365)))),
        year,
        name: pick(NAMES),
        cause: pick(CAUSES),
        insured: 5e6 * Math.ceil(random() * 10),
        ...Object.fromEntries(amounts.map((field) => [field, money(claim[field])])),
      };
      claims.push(claim);
      rows.push(rowOf(row));
      if (chance(0.04))
        rows.push(
          rowOf({
            ...row,
            number: numberOf(claims.length + 90, year),
            ...Object.fromEntries(amounts.map((field) => [field, pick(["#N/A", "tbc", 0, ""])])),
          }),
        );
    }
    const subtotal = [summary(claims.slice(first), `${words[9]} ${year}`)];
    body.push(...(subtotals === "above" ? subtotal : []), ...rows, ...(subtotals === "below" ? subtotal : []));
    if (hasGaps) body.push([]);
    if (repeatsHeader && year < last) body.push(...header);
  }
  const total = pick(["none", "below", "below", "above"]);
  const footer =
    total === "below"
      ? [summary(claims, words[9]), ...(chance(0.3) ? [summary(claims, words[10], claims.length)] : [])]
      : [];
  const titles = TITLES.filter(() => hasHeader && chance(0.3));
  const cells = [
    ...titles,
    ...(titles.length > 0 && chance(0.8) ? [[]] : []),
    ...header,
    ...(total === "above" ? [summary(claims, words[9])] : []),
    ...body,
    ...footer,
    ...NOTES.filter(() => chance(0.3)),
  ];
  const isDated = details.includes("date") || details.includes("year");
  return {
    cells,
    losses: claims.map(({ incurred }) => incurred),
    years: isDated ? claims.map(({ year }) => year) : undefined,
  };
}
