# Finance's side of story.yaml: fair values, closing prices and tax filings. The first grant is valued on the draft's inputs; every other figure is invented.
version: 1
plan: plan-2023
steps:
  - {on: 2023-05-08, record-valuation: {grant: first, close: 22.43, volatility: [23.0995%, 23.5171%, 24.6828%], rate: [1.50%, 2.10%, 2.75%], dividend-yield: 3.42%}}
  - {on: 2023-09-04, record-valuation: {grant: first.2, close: 23.10, volatility: 23%, rate: 2.10%}}
  - {on: 2024-04-22, record-valuation: {grant: reserve, close: 19.80, volatility: 24%, rate: 1.50%}}
  - {on: 2024-05-20, record-closing-prices: {prices: [{on: 2024-05-20, close: 20.5}]}}
  - {on: 2024-05-20, record-tax-filing: {month: 2024-05-20}}
  - {on: 2024-09-04, record-closing-prices: {prices: [{on: 2024-09-04, close: 17.3}]}}
  - {on: 2024-09-04, record-tax-filing: {month: 2024-09-04}}
  - {on: 2026-05-25, record-closing-prices: {prices: [{on: 2026-05-25, close: 26.4}]}}
  - {on: 2026-05-25, record-tax-filing: {month: 2026-05-25}}
  - {on: 2026-09-04, record-closing-prices: {prices: [{on: 2026-09-04, close: 27.9}]}}
  - {on: 2026-09-04, record-tax-filing: {month: 2026-09-04}}
  - {on: 2026-09-04, close-period: {through: 2026-06-30}}
