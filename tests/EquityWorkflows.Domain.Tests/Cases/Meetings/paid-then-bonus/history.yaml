version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-10}}
  - {on: 2022-06-08, record-full-payment: {grant: first}}
  - {on: 2022-06-15, record-corporate-action: {ex-date: 2022-06-15, bonus: 0.5}}
  - {on: 2022-06-15, propose-adjustment: {ex-date: 2022-06-15}}
  - {on: 2022-06-16, record-full-payment: {grant: first}}
  - {on: 2022-06-20, record-registration: {grant: first, shares: 45000}}
