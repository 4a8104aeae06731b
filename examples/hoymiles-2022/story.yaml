# Type 2 stock in two classes and a reserve. Every date, result and person here is invented.
# The story stops with the last two tranches, B3 and the reserve's third, ready to be put to the board.
version: 1
company: 禾迈股份（示例）
plan: plan-2022
steps:
  - {on: 2022-10-10, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-10-10, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-10-10, record-reports: {reports: [{kind: quarterly, on: 2022-10-28}, {kind: annual, on: 2023-04-25}, {kind: quarterly, on: 2023-10-30}]}}
  - {on: 2022-10-26, record-shareholder-approval: }
  - {on: 2022-10-26, propose-grant: {part: first}}  # this plan's blackouts bar vesting, not the grant
  - {on: 2022-10-27, record-announcement: {grant: first}}

  - {on: 2023-04-25, record-results: {results: [{metric: net-profit, year: 2022, value: 5.33亿}, {metric: share-based-expense, year: 2022, value: 1461.47万}]}}
  - {on: 2023-04-25, record-ratings: {year: 2022, ratings: [{person: "0002", grade: C}, {person: "0003", grade: D}, {person: "0006", grade: E}], others: A}}
  - {on: 2023-06-13, record-corporate-action: {ex-date: 2023-06-13, dividend: 5.30, bonus: 0.49}}
  - {on: 2023-06-13, propose-adjustment: {ex-date: 2023-06-13}}

  # Part of the reserve is granted at the adjusted price. The rest lapses.
  - on: 2023-09-15
    set-roster:
      part: reserve
      people:
        - {id: "0114", name: 员工114, email: p114@example.com, shares: 12000, hired-on: 2023-02-01}
        - {id: "0115", name: 员工115, email: p115@example.com, shares: 10000, hired-on: 2023-05-08}
        - {id: "0116", name: 员工116, email: p116@example.com, shares: 8000, hired-on: 2023-08-14}
  - {on: 2023-09-15, propose-grant: {part: reserve}}
  - {on: 2023-09-15, record-announcement: {grant: reserve}}
  - {on: 2023-09-15, record-departures: {departures: [{person: "0005", reason: resignation, on: 2023-09-28}]}}

  # Class A's first tranche waits out a blackout and vests in two batches. One holder waives it.
  - {on: 2023-10-20, propose-tranche: {grant: first, tranche: A1}}
  - {on: 2023-11-06, record-full-payment: {grant: first, except: ["0004", "0007"]}}
  - {on: 2023-11-06, record-release: {grant: first, tranche: A1}}
  - {on: 2023-11-06, waive: {grant: first, person: "0007", tranche: A1}}
  - {on: 2024-01-15, record-full-payment: {grant: first}}
  - {on: 2024-01-15, record-release: {grant: first, tranche: A1}}

  # Two years' profit reaches 10.5亿 only with the expense added back.
  - on: 2024-04-26
    record-departures: {departures: [{person: "0113", reason: died-on-duty, on: 2024-03-12, heir: 继承人113, heir-email: heir113@example.com}]}
  - {on: 2024-04-26, record-results: {results: [{metric: net-profit, year: 2023, value: 5.12亿}, {metric: share-based-expense, year: 2023, value: 8265.53万}]}}
  - {on: 2024-04-26, record-ratings: {year: 2023, ratings: [{person: "0112", grade: C}, {person: "0113", grade: E}, {person: "0115", grade: D}], others: B}}
  - {on: 2024-04-26, propose-tranche: {grant: first, tranche: B1}}
  - {on: 2024-05-20, record-full-payment: {grant: first}}
  - {on: 2024-05-20, record-release: {grant: first, tranche: B1}}
  - {on: 2024-06-14, record-corporate-action: {ex-date: 2024-06-14, dividend: 3.60}}
  - {on: 2024-06-14, propose-adjustment: {ex-date: 2024-06-14}}
  - {on: 2024-11-04, propose-tranche: {grant: first, tranche: A2}}
  - {on: 2024-11-04, propose-tranche: {grant: reserve, tranche: 1}}
  - {on: 2024-11-04, record-full-payment: {grant: first}}
  - {on: 2024-11-04, record-full-payment: {grant: reserve}}
  - {on: 2024-11-04, record-release: {grant: first, tranche: A2}}
  - {on: 2024-11-04, record-release: {grant: reserve, tranche: 1}}

  # Three years fall short of 20亿, so three tranches lapse.
  - {on: 2025-04-28, record-results: {results: [{metric: net-profit, year: 2024, value: 7.2亿}, {metric: share-based-expense, year: 2024, value: 31.41万}]}}
  - {on: 2025-04-28, propose-tranche: {grant: first, tranche: A3}}
  - {on: 2025-04-28, propose-tranche: {grant: first, tranche: B2}}
  - {on: 2025-04-28, propose-tranche: {grant: reserve, tranche: 2}}

  # Four years pass 33.5亿.
  - {on: 2026-04-27, record-results: {results: [{metric: net-profit, year: 2025, value: 14.9亿}, {metric: share-based-expense, year: 2025, value: 701.52万}]}}
  - {on: 2026-04-27, record-ratings: {year: 2025, ratings: [{person: "0111", grade: C}], others: A}}
