# Finance's side of story.yaml: fair values, closing prices and tax filings. Every figure is invented.
version: 1
plan: plan-2021
steps:
  - {on: 2021-11-01, record-valuation: {grant: first, close: 27.10}}
  - {on: 2022-12-12, record-closing-prices: {prices: [{on: 2021-11-25, close: 28.4}, {on: 2022-12-12, close: 18.2}]}}
  - {on: 2022-12-12, record-tax-filing: {month: 2022-12-12}}
  - {on: 2023-11-27, record-closing-prices: {prices: [{on: 2023-11-27, close: 15.6}]}}
  - {on: 2023-11-27, record-tax-filing: {month: 2023-11-27}}
  - {on: 2024-07-15, close-period: {through: 2024-06-30}}
