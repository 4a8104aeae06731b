version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2022-06-13, record-valuation: {grant: first, unit-values: [12]}}
  - {on: 2022-08-01, record-departures: {departures: [{person: B, reason: resignation, on: 2022-08-01}]}}
  - {on: 2023-03-01, set-roster: {part: reserve, people: [{id: B, name: 乙, shares: 5000}]}}
  - {on: 2023-03-01, propose-grant: {part: reserve}}
  - {on: 2023-03-01, record-announcement: {grant: reserve}}
  - {on: 2024-03-01, record-results: {results: [{metric: revenue, year: 2021, value: 100}, {metric: revenue, year: 2023, value: 130}]}}
  - {on: 2024-03-01, record-ratings: {year: 2023, others: A}}
  - {on: 2024-03-04, propose-tranche: {grant: reserve, tranche: 1}}
  - {on: 2024-03-04, record-full-payment: {grant: reserve}}
  - {on: 2024-03-04, record-release: {grant: reserve, tranche: 1}}
  - {on: 2024-03-05, record-closing-prices: {prices: [{on: 2024-03-04, close: 30}]}}
  - {on: 2024-04-10, record-tax-filing: {month: 2024-03-04, deferred: true}}
