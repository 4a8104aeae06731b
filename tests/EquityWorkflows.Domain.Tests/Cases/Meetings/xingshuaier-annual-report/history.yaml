version: 1
company: 星帅尔（示例）
plan: plan-2022
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-09, record-reports: {reports: [{kind: half-year, on: 2022-08-26}]}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-09, published: {shares: 5485826, price: 7.68}}}
  - {on: 2022-06-08, record-full-payment: {grant: first}}
  - {on: 2022-06-13, record-registration: {grant: first, shares: 5485826}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2022-06-28, record-corporate-action: {ex-date: 2022-06-28, dividend: 0.15, bonus: 0.4}}

  - on: 2023-04-20
    record-results:
      results:
        - {metric: revenue, year: 2021, value: 13.7亿}
        - {metric: net-profit, year: 2021, value: 1.43亿}
        - {metric: revenue, year: 2022, value: 17.5亿}
        - {metric: net-profit, year: 2022, value: 1.18亿}
        - {metric: share-based-expense, year: 2022, value: 959.5万}
  - {on: 2023-04-20, record-unit-results: {year: 2022, units: [{unit: 子公司甲, attainment: 88%}, {unit: 子公司乙, attainment: 103%}]}}
  - {on: 2023-04-20, record-ratings: {year: 2022, others: 升级}}
  - {on: 2023-05-10, record-departures: {departures: [{person: "0003", reason: resignation, on: 2023-05-10}]}}
  - {on: 2023-06-06, record-corporate-action: {ex-date: 2023-06-06, dividend: 0.10}}
  - {on: 2023-07-31, propose-adjustment: {ex-date: 2022-06-28}}
  - {on: 2023-07-31, propose-adjustment: {ex-date: 2023-06-06, published: {price: 5.28}}}
