/** In English, German, French, Spanish, Italian, Portuguese and Dutch, without accents, and with their contractions. */
const MONTHS = [
  "january januar janner janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz maerz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus",
  "september septembre septiembre setiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro",
].map((names) => names.split(" "));

/** From 1 to 12, for a month's name or for three or more letters with which only that month starts. */
export function monthOf(word: string): number | undefined {
  const start = word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const found = MONTHS.flatMap((names, i) => (names.some((name) => name.startsWith(start)) ? i + 1 : []));
  return start.length >= 3 && found.length === 1 ? found[0] : undefined;
}
