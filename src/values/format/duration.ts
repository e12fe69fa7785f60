import { numberFormat } from '../intl.ts';
import { numeric } from './numbers.ts';

const SECONDS_IN: Record<string, number | undefined> = {
  ms: 0.001,
  milliseconds: 0.001,
  minutes: 60,
  hours: 3600,
};

const UNITS = ['day', 'hour', 'minute', 'second'];

export const duration = numeric((digits, { locale, type = '', durationFormat: style }) => {
  const exact = Math.abs(+digits) * (SECONDS_IN[type] ?? 1);
  const milliseconds = Math.round(exact * 1000);
  const seconds = Math.round(exact);
  const amounts = [seconds / 86400, (seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60].map(
    Math.floor,
  );
  const sign = +digits < 0 && milliseconds ? '-' : '';

  if (style === 'clock' || style === 'compact') {
    const clock = amounts.map((amount) => `${amount}`.padStart(2, '0')).join(':');
    return (seconds ? sign : '') + clock.replace(/^(00:){0,2}0?/, '');
  }
  const unitDisplay = style === 'long' ? 'long' : style === 'medium' ? 'short' : 'narrow';
  const named = (amount: number, unit: string): string =>
    numberFormat(locale, { style: 'unit', unit, unitDisplay }).format(amount);
  if (milliseconds < 1000)
    return sign + named(milliseconds, milliseconds ? 'millisecond' : 'second');
  const parts = amounts.flatMap((amount, index) => (amount ? named(amount, UNITS[index]!) : []));
  return sign + parts.join(style === 'long' ? ', ' : ' ');
});
