# A state-controlled plan from the board's draft to the last officer's unlock. Everything here is invented.
version: 1
company: 北辰重装（示例）
plan: plan-2020
steps:
  - {on: 2020-10-20, create-plan: {plan-file: plan.yaml}}
  - {on: 2020-10-20, set-roster: {part: first, people: roster.csv}}
  - {on: 2020-10-20, record-draft: {board-on: 2020-10-20, meeting-on: 2021-01-08}}
  - {on: 2020-10-21, record-draft-step: {step: announced}}
  - {on: 2020-12-14, record-draft-step: {step: list-posted}}
  - {on: 2020-12-28, record-draft-step: {step: review-disclosed}}
  - {on: 2020-12-28, record-draft-step: {step: insiders-checked}}
  - {on: 2021-01-08, record-shareholder-approval: }

  # The grant waits for its own conditions.
  - on: 2021-01-11
    record-results:
      results:
        - {metric: roe, year: 2019, value: 7.6%}
        - {metric: roe, year: 2019, peer: 专用设备制造业, value: 5.9%}
        - {metric: 经济增加值改善值, year: 2019, value: 1200万}
        - {metric: net-profit, year: 2019, value: 4亿}
  - {on: 2021-01-15, propose-grant: {part: first, pay-by: 2021-01-25}}
  - {on: 2021-01-22, record-full-payment: {grant: first}}
  - {on: 2021-02-05, record-registration: {grant: first, shares: 120万}}
  - {on: 2021-02-08, record-announcement: {grant: first}}

  # Profit grew by 20% a year, which beats the industry, so no peer's figure is needed. Managers and engineers have different scales.
  - on: 2022-04-26
    record-results:
      results:
        - {metric: roe, year: 2021, value: 9.1%}
        - {metric: net-profit, year: 2021, value: 5.76亿}
        - {metric: 经济增加值改善值, year: 2021, value: 2600万}
        - {metric: 资产负债率, year: 2021, value: 61%}
        - {metric: net-profit-cagr-on-2019, year: 2021, peer: 专用设备制造业, value: 12.4%}
  - {on: 2022-04-26, record-ratings: {year: 2021, ratings: [{person: "0005", grade: 良好}, {person: "0013", grade: 合格}], others: 优秀}}
  - {on: 2022-06-20, record-corporate-action: {ex-date: 2022-06-20, dividend: 0.20}}
  - {on: 2022-06-20, propose-adjustment: {ex-date: 2022-06-20}}
  - {on: 2023-01-16, propose-tranche: {grant: first, tranche: 1}}

  # A manager retires once the window is open, and still unlocks that tranche. An engineer resigns, and does not.
  - {on: 2023-02-08, record-departures: {departures: [{person: "0004", reason: retirement, on: 2023-02-08}, {person: "0018", reason: resignation, on: 2023-02-08}]}}
  - {on: 2023-02-13, record-release: {grant: first, tranche: 1}}
  - {on: 2023-04-25, propose-repurchase: {market-price: 9.40}}
  - {on: 2023-05-19, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2023-05-19, record-repurchase-step: {step: creditors-told}}
  - {on: 2023-05-19, record-repurchase-step: {step: announced}}
  - {on: 2023-07-10, record-repurchase-step: {step: paid}}
  - {on: 2023-07-17, record-repurchase-step: {step: cancelled}}

  # In 2022 the industry grew faster, so the peers decide. One had a loss in the base year, and the board drops it.
  - on: 2023-08-28
    record-results:
      results:
        - {metric: roe, year: 2022, value: 9.4%}
        - {metric: net-profit, year: 2022, value: 6.6亿}
        - {metric: 经济增加值改善值, year: 2022, value: 1800万}
        - {metric: 资产负债率, year: 2022, value: 65%}
        - {metric: net-profit-cagr-on-2019, year: 2022, peer: 专用设备制造业, value: 21%}
        - {metric: 智能产线投产, year: 2022, value: 是}
        - {metric: net-profit, year: 2019, peer: 甲机械, value: 2亿}
        - {metric: net-profit, year: 2019, peer: 乙重工, value: 5亿}
        - {metric: net-profit, year: 2019, peer: 丙装备, value: 1亿}
        - {metric: net-profit, year: 2019, peer: 丁传动, value: 3亿}
        - {metric: net-profit, year: 2019, peer: 戊锻压, value: -0.4亿}
        - {metric: net-profit, year: 2022, peer: 甲机械, value: 2.5亿}
        - {metric: net-profit, year: 2022, peer: 乙重工, value: 7亿}
        - {metric: net-profit, year: 2022, peer: 丙装备, value: 1.8亿}
        - {metric: net-profit, year: 2022, peer: 丁传动, value: 3.3亿}
  - {on: 2023-08-28, change-peers: {year: 2022, drop: [戊锻压], reason: 基期亏损，增长率没有意义, resolution: {reference: 第八届董事会第十二次会议}}}
  - {on: 2023-08-28, record-ratings: {year: 2022, others: 优秀}}
  - {on: 2024-01-15, propose-tranche: {grant: first, tranche: 2}}
  - {on: 2024-02-19, record-release: {grant: first, tranche: 2}}

  # At the last unlock each officer keeps a fifth of their grant, which outlasts the window.
  - on: 2024-04-26
    record-results:
      results:
        - {metric: roe, year: 2023, value: 9.8%}
        - {metric: net-profit, year: 2023, value: 7.5亿}
        - {metric: 经济增加值改善值, year: 2023, value: 900万}
        - {metric: 资产负债率, year: 2023, value: 63%}
        - {metric: net-profit-cagr-on-2019, year: 2023, peer: 专用设备制造业, value: 9.7%}
  - {on: 2024-04-26, record-ratings: {year: 2023, others: 优秀}}
  - {on: 2025-01-13, propose-tranche: {grant: first, tranche: 3}}
  - {on: 2025-02-17, record-release: {grant: first, tranche: 3}}

  # Two pass the review of their term. The third's shares go back at the market's price, which is now the lower.
  - {on: 2026-03-16, record-term-review: {person: "0001", passed: true}}
  - {on: 2026-03-16, record-term-review: {person: "0002", passed: true}}
  - {on: 2026-03-16, record-term-review: {person: "0003", passed: false}}
  - {on: 2026-03-23, record-release: {grant: first, tranche: 3}}
  - {on: 2026-04-27, propose-repurchase: {market-price: 5.10}}
  - {on: 2026-05-20, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2026-05-20, record-repurchase-step: {step: creditors-told}}
  - {on: 2026-05-20, record-repurchase-step: {step: announced}}
  - {on: 2026-07-10, record-repurchase-step: {step: paid}}
  - {on: 2026-07-17, record-repurchase-step: {step: cancelled}}
