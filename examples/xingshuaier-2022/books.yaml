# Finance's side of story.yaml: fair values, closing prices and tax filings. The first grant is valued on the draft's inputs; every other figure is invented.
version: 1
plan: plan-2022
steps:
  - {on: 2022-06-06, record-valuation: {grant: first, close: 15.51, volatility: 43.35%, rate: 1.30%}}
  - {on: 2023-04-20, close-period: {through: 2022-12-31}}
  - {on: 2023-08-16, record-closing-prices: {prices: [{on: 2022-06-13, close: 16.0}, {on: 2023-08-16, close: 12.4}]}}
  - {on: 2023-08-16, record-tax-filing: {month: 2023-08-16}}
  - {on: 2024-04-22, close-period: {through: 2023-12-31}}
  - {on: 2024-06-06, record-closing-prices: {prices: [{on: 2024-06-06, close: 8.6}]}}
  - {on: 2024-06-06, record-tax-filing: {month: 2024-06-06}}
  - {on: 2025-04-21, close-period: {through: 2024-12-31}}
  - {on: 2025-07-10, close-period: {through: 2025-06-30}}
