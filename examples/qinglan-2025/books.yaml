# Finance's side of story.yaml: the fair value, closing prices and tax filings. Every figure is invented.
version: 1
plan: plan-2025
steps:
  - {on: 2025-05-20, record-valuation: {grant: stock, close: 18.60}}
  - {on: 2025-05-20, record-valuation: {grant: options, close: 18.60, volatility: [32%, 30%, 29%], rate: [1.4%, 1.5%, 1.6%]}}
  - {on: 2025-06-16, record-closing-prices: {prices: [{on: 2025-06-16, close: 19.30}]}}
  - {on: 2026-06-30, record-closing-prices: {prices: [{on: 2026-06-30, close: 24.10}]}}
  - {on: 2026-06-30, record-tax-filing: {month: 2026-06-30}}
  - {on: 2026-09-30, record-closing-prices: {prices: [{on: 2026-09-30, close: 26.50}]}}
  - {on: 2026-09-30, close-period: {through: 2026-06-30}}
