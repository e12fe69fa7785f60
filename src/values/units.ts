const QUANTITY = /^(.{0,40}\d) ?([\p{L}°/][\p{L}/²³]*)$/u;

/** `B` is a billion among abbreviations, and a byte among file sizes. */
function abbreviation(unit: string): number {
  const power = unit === 'bn' ? 3 : [...'KMBT'].indexOf(unit.replace('k', 'K')) + 1;
  return power ? 1000 ** power : NaN;
}

function fileSize(unit: string): number {
  const [isSize, prefix = ' ', binary] = /^(?:([KMGTP])(i)?)?B(?:ytes?)?$/i.exec(unit) ?? [];
  const power = ' KMGTP'.indexOf(prefix.toUpperCase());
  return isSize ? (binary ? 1024 : 1000) ** power : NaN;
}

/**
 * Takes the units off a column such as `950`, `1.2M` or `3 KB`, `2 MB`, and gives what each
 * amount is to be multiplied by. Undefined unless it has units, and they can all be compared.
 */
export function splitUnits<Other>(
  values: readonly (string | Other)[],
): [amounts: (string | Other)[], factors: number[]] | undefined {
  const split = values.map((value) => typeof value === 'string' && QUANTITY.exec(value));
  const units = [...new Set(split.flatMap((parts) => (parts ? parts[2]! : [])))];
  // `hour` and `hours` are one unit; `m` and `ms` are not.
  const isOne = new Set(units.map((unit) => unit.replace(/(..)s$/, '$1'))).size === 1;
  const factorOf =
    [abbreviation, fileSize].find((scale) => units.every(scale)) ?? (isOne && (() => 1));
  if (!units[0] || !factorOf) return undefined;
  return [
    split.map((parts, at) => (parts ? parts[1]! : values[at]!)),
    split.map((parts) => (parts ? factorOf(parts[2]!) : 1)),
  ];
}
