# Type 1 stock with scores, appeals, and an amendment that brings in four peers. Every date, result and person here is invented, the peers' figures too.
version: 1
company: 帅丰电器（示例）
plan: plan-2021
steps:
  - {on: 2021-09-01, create-plan: {plan-file: plan-before-amendment.yaml}}
  - {on: 2021-09-01, set-roster: {part: first, people: roster.csv}}
  - {on: 2021-09-17, record-shareholder-approval: }

  # A material event stops the 60 days until two trading days after its disclosure.
  - {on: 2021-09-22, record-material-event: {from: 2021-09-22}}
  - {on: 2021-10-08, disclose-material-event: }
  - {on: 2021-11-01, propose-grant: {part: first, pay-by: 2021-11-12}}
  - {on: 2021-11-10, record-full-payment: {grant: first}}
  - {on: 2021-11-25, record-registration: {grant: first, shares: 122.5万}}
  - {on: 2021-11-25, record-announcement: {grant: first}}

  # One of two appeals succeeds.
  - {on: 2022-04-25, record-results: {results: [{metric: revenue, year: 2020, value: 7.1亿}, {metric: revenue, year: 2021, value: 9.8亿}]}}
  - on: 2022-04-25
    record-ratings: {year: 2021, ratings: [{person: "0001", score: 70}, {person: "0002", score: 68}, {person: "0003", score: 59.5}], others: A}
  - {on: 2022-04-27, tell-ratings: {year: 2021}}
  - {on: 2022-05-05, file-appeal: {year: 2021, person: "0002", reason: 第四季度的项目未计入}}
  - {on: 2022-05-05, file-appeal: {year: 2021, person: "0003", reason: 评分偏低}}
  - {on: 2022-05-16, decide-appeal: {year: 2021, person: "0002", finding: 补计该项目, score: 74}}
  - {on: 2022-05-16, decide-appeal: {year: 2021, person: "0003", finding: 维持原评分}}
  - {on: 2022-06-10, record-corporate-action: {ex-date: 2022-06-10, dividend: 0.62, bonus: 0.3}}
  - {on: 2022-06-10, propose-adjustment: {ex-date: 2022-06-10}}

  - {on: 2022-11-11, amend-plan: {plan-file: plan.yaml, resolution: {reference: 2022 年第一次临时股东大会}}}

  # The rules say nothing of leavers, so the committee chooses.
  - {on: 2022-11-11, record-departures: {departures: [{person: "0004", reason: resignation, on: 2022-10-31}]}}
  - {on: 2022-11-11, decide-departure: {person: "0004", treatment: forfeit}}
  - {on: 2022-11-25, propose-tranche: {grant: first, tranche: 1}}
  - {on: 2022-11-25, propose-repurchase: }
  - {on: 2022-12-12, record-release: {grant: first, tranche: 1}}
  - {on: 2022-12-12, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2022-12-12, record-repurchase-step: {step: creditors-told}}
  - {on: 2022-12-12, record-repurchase-step: {step: announced}}
  - {on: 2023-02-06, record-repurchase-step: {step: paid}}
  - {on: 2023-02-06, record-repurchase-step: {step: cancelled, share-capital: 1.8442亿}}

  # Revenue falls 3%, but the peers' falls 4% on average, so the amended gate is met.
  - on: 2023-04-28
    record-results:
      results:
        - {metric: revenue, year: 2022, value: 9.506亿}
        - {metric: revenue, year: 2021, value: 100亿, peer: 老板电器}
        - {metric: revenue, year: 2022, value: 101亿, peer: 老板电器}
        - {metric: revenue, year: 2021, value: 25亿, peer: 火星人}
        - {metric: revenue, year: 2022, value: 24.5亿, peer: 火星人}
        - {metric: revenue, year: 2021, value: 20亿, peer: 浙江美大}
        - {metric: revenue, year: 2022, value: 16.4亿, peer: 浙江美大}
        - {metric: revenue, year: 2021, value: 12亿, peer: 亿田智能}
        - {metric: revenue, year: 2022, value: 12.36亿, peer: 亿田智能}
  - {on: 2023-04-28, record-ratings: {year: 2022, ratings: [{person: "0005", score: 60}], others: B}}
  - {on: 2023-04-28, tell-ratings: {year: 2022}}
  - {on: 2023-11-27, propose-tranche: {grant: first, tranche: 2}}
  - {on: 2023-11-27, record-release: {grant: first, tranche: 2}}

  # 2023 misses both ways.
  - on: 2024-04-26
    record-results:
      results:
        - {metric: revenue, year: 2023, value: 8.3亿}
        - {metric: revenue, year: 2023, value: 110亿, peer: 老板电器}
        - {metric: revenue, year: 2023, value: 23亿, peer: 火星人}
        - {metric: revenue, year: 2023, value: 15亿, peer: 浙江美大}
        - {metric: revenue, year: 2023, value: 12亿, peer: 亿田智能}
  - {on: 2024-04-26, propose-tranche: {grant: first, tranche: 3}}
  - {on: 2024-04-26, propose-repurchase: }
  - {on: 2024-05-20, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2024-05-20, record-repurchase-step: {step: creditors-told}}
  - {on: 2024-05-20, record-repurchase-step: {step: announced}}
  - {on: 2024-07-15, record-repurchase-step: {step: paid}}
  - {on: 2024-07-15, record-repurchase-step: {step: cancelled, share-capital: 1.8394亿}}
