version: 1
plan: p
steps:
  - {on: 2022-09-01, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-09-01, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-09-20, record-shareholder-approval: }
  - {on: 2022-09-30, record-reports: {reports: [{kind: quarterly, on: 2022-10-18}]}}
  - {on: 2022-10-01, record-reports: {reports: [{kind: quarterly, on: 2022-10-28}]}}
  - {on: 2022-10-12, propose-grant: {part: first, pay-by: 2022-10-20}}
  - {on: 2022-12-05, propose-grant: {part: first, pay-by: 2022-12-06}}
