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
  - {on: 2023-03-01, record-departures: {departures: [{person: B, reason: resignation, on: 2023-03-01}]}}
  - {on: 2023-04-20, propose-repurchase: }
  - {on: 2023-05-10, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2023-05-10, record-repurchase-step: {step: creditors-told}}
  - {on: 2023-05-10, record-repurchase-step: {step: announced}}
  - {on: 2023-07-10, record-repurchase-step: {step: paid}}
  - {on: 2023-07-10, record-repurchase-step: {step: cancelled}}
  - {on: 2023-07-20, record-corporate-action: {ex-date: 2023-06-15, dividend: 0.5}}
  - {on: 2023-07-20, propose-adjustment: {ex-date: 2023-06-15}}
