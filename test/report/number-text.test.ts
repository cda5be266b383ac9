import { expect, test } from 'vitest';
import { countOf } from '../../src/formats/count-text.js';
import {
  formatDifference,
  formatIndicator,
  formatMeasure,
  formatPoint,
  formatValue,
} from '../../src/report/number-text.js';

test.each([
  [1, '1'],
  [25, '25'],
  [1.2777777777777777, '1.2778'],
  [1.125, '1.1250'],
  [1.0000001, '1.0000001'],
  [1.00004321, '1.000043'],
  [0.99999, '0.99999'],
  [1 + 2 ** -52, '1.0000000000000002'],
  [0.000002, '0.000002'],
  [Infinity, '∞'],
])('the indicator %d reads %s', (value, text) => {
  expect(formatIndicator(value)).toBe(text);
});

test.each([
  [2206.93, '2206.93'],
  [123456789012.34, '123456789012.34'],
  [2 ** 53 - 1, '9007199254740991'],
  [1 / 3, '0.3333333333'],
  [1e9 + 1 / 3, '1000000000.3333'],
  [785 / 17, '46.17647059'],
  [-0, '0'],
  [-Infinity, '-∞'],
])('the value %d reads %s', (value, text) => {
  expect(formatValue(value)).toBe(text);
});

test('points, differences, measures and counts', () => {
  expect(formatPoint([45, -2.5])).toBe('(45, -2.5)');
  expect([3, 0, -1.5, 5832.1794871795].map(formatDifference)).toEqual(['+3', '0', '-1.5', '+5832.18']);
  expect([8.94427190999916, 0, 1234567.8, 1.0000001].map(formatMeasure)).toEqual([
    '8.94427',
    '0',
    '1234568',
    '1.0000001',
  ]);
  expect([countOf(1, 'point'), countOf(1682, 'solution')]).toEqual(['1 point', '1,682 solutions']);
});
