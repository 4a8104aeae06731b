# Finance's side of story.yaml: fair values, closing prices and tax filings. The first grant is valued on the draft's inputs; every other figure is invented.
version: 1
plan: plan-2021
steps:
  - {on: 2021-05-31, record-valuation: {grant: stock, close: 17.88}}
  - {on: 2021-05-31, record-valuation: {grant: options, close: 17.88, volatility: [17.41%, 18.38%, 19.26%], rate: [2.39%, 2.71%, 2.75%], dividend-yield: 0.31%}}
  - {on: 2022-04-28, record-valuation: {grant: reserve, close: 14.20}}
  - {on: 2022-05-10, record-valuation: {grant: reserve.2, close: 16.20, volatility: 19%, rate: 2.10%}}
  - {on: 2022-06-24, record-closing-prices: {prices: [{on: 2021-06-24, close: 17.5}, {on: 2022-06-24, close: 21.3}]}}
  - {on: 2022-06-24, record-tax-filing: {month: 2022-06-24}}
  - {on: 2023-03-06, record-closing-prices: {prices: [{on: 2023-03-06, close: 41.2}]}}
  - {on: 2023-03-06, record-tax-filing: {month: 2023-03-06}}
  - {on: 2023-06-26, record-closing-prices: {prices: [{on: 2022-05-31, close: 17.1}, {on: 2023-06-26, close: 68.5}]}}
  - {on: 2023-06-26, record-tax-filing: {month: 2023-06-26}}
  - {on: 2024-06-03, close-period: {through: 2024-05-31}}
