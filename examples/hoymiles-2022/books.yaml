# Finance's side of story.yaml: fair values, closing prices and tax filings. Every figure is invented.
version: 1
plan: plan-2022
steps:
  - {on: 2022-10-26, record-valuation: {grant: first, close: 1080, volatility: 17%, rate: 2.10%}}
  - {on: 2023-09-15, record-valuation: {grant: reserve, close: 420, volatility: 16%, rate: 2.10%}}
  - {on: 2023-11-06, record-closing-prices: {prices: [{on: 2023-11-06, close: 430}]}}
  - {on: 2023-11-06, record-tax-filing: {month: 2023-11-06}}
  - {on: 2024-01-15, record-closing-prices: {prices: [{on: 2024-01-15, close: 415}]}}
  - {on: 2024-01-15, record-tax-filing: {month: 2024-01-15}}
  - {on: 2024-05-20, record-closing-prices: {prices: [{on: 2024-05-20, close: 402}]}}
  - {on: 2024-05-20, record-tax-filing: {month: 2024-05-20, deferred: true}}
  - {on: 2024-05-20, record-tax-payment: {person: "0113"}}
  - {on: 2024-11-04, record-closing-prices: {prices: [{on: 2024-11-04, close: 395}]}}
  - {on: 2024-11-04, record-tax-filing: {month: 2024-11-04}}
  - {on: 2026-04-27, close-period: {through: 2025-12-31}}
