version: 1
plan: p
steps:
  - {on: 2022-12-01, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-12-20, record-shareholder-approval: }
  - {on: 2022-12-30, record-reports: {reports: [{kind: flash, on: 2023-01-20}]}}
  - {on: 2023-01-05, record-reports: {reports: [{kind: flash, on: 2023-02-20}]}}
  - {on: 2023-01-06, record-reports: {reports: [{kind: annual, on: 2023-04-25}]}}
  - {on: 2023-01-06, record-reports: {reports: [{kind: annual, on: 2023-03-20}]}}
