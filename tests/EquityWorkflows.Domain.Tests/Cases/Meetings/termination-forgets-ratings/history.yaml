version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-10}}
  - {on: 2022-06-08, record-full-payment: {grant: first}}
  - {on: 2022-06-13, record-registration: {grant: first, shares: 30000}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2022-06-13, record-valuation: {grant: first, unit-values: [12]}}
  - {on: 2023-04-20, record-results: {results: [{metric: revenue, year: 2021, value: 100}, {metric: revenue, year: 2022, value: 110}]}}
  - {on: 2023-04-20, record-ratings: {year: 2022, ratings: [{person: B, grade: D}], others: A}}
  - {on: 2023-05-18, terminate-plan: {resolution: {reference: 股东大会}}}
