# Finance's side of story.yaml: the fair value, closing prices and tax filings. Every figure is invented.
version: 1
plan: plan-2020
steps:
  - {on: 2021-01-15, record-valuation: {grant: first, close: 12.00}}
  - {on: 2021-02-05, record-closing-prices: {prices: [{on: 2021-02-05, close: 11.60}]}}
  - {on: 2023-02-13, record-closing-prices: {prices: [{on: 2023-02-13, close: 10.20}]}}
  - {on: 2023-02-13, record-tax-filing: {month: 2023-02-13}}
  - {on: 2024-02-19, record-closing-prices: {prices: [{on: 2024-02-19, close: 8.70}]}}
  - {on: 2024-02-19, record-tax-filing: {month: 2024-02-19}}
  - {on: 2025-02-17, record-closing-prices: {prices: [{on: 2025-02-17, close: 7.90}]}}
  - {on: 2025-02-17, record-tax-filing: {month: 2025-02-17}}
  - {on: 2026-03-23, record-closing-prices: {prices: [{on: 2026-03-23, close: 5.40}]}}
  - {on: 2026-03-23, record-tax-filing: {month: 2026-03-23}}
  - {on: 2026-04-27, close-period: {through: 2025-12-31}}
