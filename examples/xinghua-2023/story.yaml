# Type 2 stock from the board's draft to the last vesting. Apart from the draft's date, every date, result and person here is invented.
version: 1
company: 星华新材（示例）
plan: plan-2023
steps:
  - {on: 2023-04-13, create-plan: {plan-file: plan.yaml}}
  - {on: 2023-04-13, set-roster: {part: first, people: roster.csv}}
  - {on: 2023-04-13, record-draft: {board-on: 2023-04-13, meeting-on: 2023-05-05}}
  - {on: 2023-04-14, record-draft-step: {step: announced}}
  - {on: 2023-04-14, record-draft-step: {step: list-posted}}
  - {on: 2023-04-26, record-draft-step: {step: review-disclosed}}
  - {on: 2023-04-26, record-draft-step: {step: insiders-checked}}
  - {on: 2023-05-05, record-shareholder-approval: {votes-for: 7200万, votes-present: 7500万, votes-interested: 120万}}

  # One person withdraws and their shares go to others. A director who sold shares waits six months.
  - {on: 2023-05-05, reallocate: {part: first, person: "0025", to: [{person: "0007", shares: 7000}, {person: "0008", shares: 5000}]}}
  - {on: 2023-05-05, record-officer-sale: {person: "0006", on: 2023-03-01}}
  - {on: 2023-05-08, propose-grant: {part: first}}
  - {on: 2023-05-08, record-announcement: {grant: first}}
  - {on: 2023-05-26, record-corporate-action: {ex-date: 2023-05-26, dividend: 0.50}}
  - {on: 2023-05-26, propose-adjustment: {ex-date: 2023-05-26}}
  - {on: 2023-09-04, propose-grant: {part: first}}
  - {on: 2023-09-04, record-announcement: {grant: first.2}}

  - on: 2024-04-22
    set-roster:
      part: reserve
      people:
        - {id: "0026", name: 员工026, email: p026@example.com, shares: 60000}
        - {id: "0027", name: 员工027, email: p027@example.com, shares: 40000}
  - {on: 2024-04-22, propose-grant: {part: reserve}}
  - {on: 2024-04-22, record-announcement: {grant: reserve}}

  # Revenue meets 2023. The retiree keeps the next tranche only, whatever their rating. One holder never pays, and that part lapses.
  - {on: 2024-04-22, record-departures: {departures: [{person: "0009", reason: retirement, on: 2024-03-31}]}}
  - on: 2024-04-22
    record-results:
      results:
        - {metric: revenue, year: 2022, value: 7亿}
        - {metric: recurring-profit, year: 2022, value: 8000万}
        - {metric: revenue, year: 2023, value: 7.7亿}
  - {on: 2024-04-22, record-ratings: {year: 2023, ratings: [{person: "0009", grade: D}, {person: "0010", grade: B}, {person: "0011", grade: C}], others: A}}
  - {on: 2024-05-08, propose-tranche: {grant: first, tranche: 1}}
  - {on: 2024-05-20, record-full-payment: {grant: first, except: ["0024"]}}
  - {on: 2024-05-20, record-release: {grant: first, tranche: 1}}
  - {on: 2024-09-04, propose-tranche: {grant: first.2, tranche: 1}}
  - {on: 2024-09-04, record-full-payment: {grant: first.2}}
  - {on: 2024-09-04, record-release: {grant: first.2, tranche: 1}}

  # A dismissal, with gains to recover, and a change of control, which this plan outlives. 2024 misses both targets.
  - {on: 2024-11-15, record-departures: {departures: [{person: "0010", reason: misconduct, on: 2024-11-15}]}}
  - {on: 2024-11-15, record-incident: {kind: control-change}}
  - {on: 2025-05-12, record-results: {results: [{metric: revenue, year: 2024, value: 8.1亿}, {metric: recurring-profit, year: 2024, value: 9500万}]}}
  - {on: 2025-05-12, propose-tranche: {grant: first, tranche: 2}}
  - {on: 2025-05-12, propose-tranche: {grant: first.2, tranche: 2}}
  - {on: 2025-05-12, propose-tranche: {grant: reserve, tranche: 1}}

  # Profit alone meets 2025.
  - {on: 2026-05-11, record-results: {results: [{metric: revenue, year: 2025, value: 8.6亿}, {metric: recurring-profit, year: 2025, value: 1.06亿}]}}
  - {on: 2026-05-11, record-ratings: {year: 2025, ratings: [{person: "0027", grade: B}], others: A}}
  - {on: 2026-05-11, propose-tranche: {grant: first, tranche: 3}}
  - {on: 2026-05-11, propose-tranche: {grant: reserve, tranche: 2}}
  - {on: 2026-05-25, record-full-payment: {grant: first}}
  - {on: 2026-05-25, record-full-payment: {grant: reserve}}
  - {on: 2026-05-25, record-release: {grant: first, tranche: 3}}
  - {on: 2026-05-25, record-release: {grant: reserve, tranche: 2}}
  - {on: 2026-09-04, propose-tranche: {grant: first.2, tranche: 3}}
  - {on: 2026-09-04, record-full-payment: {grant: first.2}}
  - {on: 2026-09-04, record-release: {grant: first.2, tranche: 3}}
