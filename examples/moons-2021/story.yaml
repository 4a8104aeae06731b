# Type 1 stock and options together, and a reserve granted once as each. Every date, result and person here is invented.
version: 1
company: 鸣志电器（示例）
plan: plan-2021
steps:
  - {on: 2021-04-26, create-plan: {plan-file: plan.yaml}}
  - {on: 2021-04-26, set-roster: {part: stock, people: roster-stock.csv}}
  - {on: 2021-04-26, set-roster: {part: options, people: roster-options.csv}}
  - {on: 2021-05-18, record-shareholder-approval: }
  - {on: 2021-05-31, propose-grant: {part: stock, pay-by: 2021-06-15}}
  - {on: 2021-05-31, propose-grant: {part: options}}

  # One person does not pay, and one pays for 20,000 of 29,000 shares.
  - {on: 2021-06-10, record-full-payment: {grant: stock, except: ["0003", "0004"]}}
  - {on: 2021-06-10, record-payments: {grant: stock, payments: [{person: "0004", amount: 175400}]}}
  - {on: 2021-06-24, record-registration: {grant: stock, shares: 424.1万}}
  - {on: 2021-06-24, record-registration: {grant: options, shares: 57万}}
  - {on: 2021-06-24, record-announcement: {grant: stock}}
  - {on: 2021-06-24, record-announcement: {grant: options}}

  # Two rounds of the reserve, each at its own price. The rest lapses.
  - {on: 2022-04-28, set-roster: {part: reserve, people: [{id: "0111", name: 员工111, email: p111@example.com, unit: 事业部甲, shares: 30万}]}}
  - {on: 2022-04-28, propose-grant: {part: reserve, instrument: type1, price: 7.50, price-basis: {one-day: 14.20, average: 15.00}, pay-by: 2022-05-10}}
  - {on: 2022-05-10, record-full-payment: {grant: reserve}}
  - {on: 2022-05-10, set-roster: {part: reserve, people: [{id: "0112", name: 员工112, email: p112@example.com, unit: 事业部乙, shares: 20万}]}}
  - {on: 2022-05-10, propose-grant: {part: reserve, instrument: option, price: 16.20, price-basis: {one-day: 16.20, average: 15.40}}}
  - {on: 2022-05-31, record-registration: {grant: reserve, shares: 30万}}
  - {on: 2022-05-31, record-registration: {grant: reserve.2, shares: 20万}}
  - {on: 2022-05-31, record-announcement: {grant: reserve}}
  - {on: 2022-05-31, record-announcement: {grant: reserve.2}}

  # 2021 is met in full. One holder exercises in two parts; options left at the close are cancelled.
  - on: 2022-05-31
    record-results:
      results:
        - {metric: recurring-profit, year: 2019, value: 1.5亿}
        - {metric: recurring-profit, year: 2020, value: 1.9亿}
        - {metric: recurring-profit, year: 2021, value: 2.3亿}
        - {metric: share-based-expense, year: 2021, value: 1507.61万}
  - {on: 2022-05-31, record-unit-results: {year: 2021, units: [{unit: 事业部甲, grade: S}, {unit: 事业部乙, grade: S}, {unit: 子公司甲, grade: S}]}}
  - {on: 2022-05-31, record-ratings: {year: 2021, ratings: [{person: "0107", grade: C}], others: A}}
  - {on: 2022-05-31, propose-tranche: {grant: stock, tranche: 1}}
  - {on: 2022-05-31, propose-tranche: {grant: options, tranche: 1}}
  - {on: 2022-06-24, record-release: {grant: stock, tranche: 1}}
  - {on: 2022-06-24, request-exercise: {grant: options, tranche: 1, person: "0105", shares: 20000}}
  - {on: 2022-06-24, record-full-payment: {grant: options}}
  - {on: 2022-06-24, record-release: {grant: options, tranche: 1}}
  - {on: 2022-07-08, record-corporate-action: {ex-date: 2022-07-08, dividend: 0.07}}
  - {on: 2022-07-08, propose-adjustment: {ex-date: 2022-07-08}}
  - {on: 2023-03-06, request-exercise: {grant: options, tranche: 1, person: "0105", shares: 24800}}
  - {on: 2023-03-06, record-full-payment: {grant: options}}
  - {on: 2023-03-06, record-release: {grant: options, tranche: 1}}

  # 2022 reaches the 80% step, and the three units earn 100%, 80% and nothing. A resignation earns interest; a retiree keeps everything.
  - {on: 2023-06-26, record-departures: {departures: [{person: "0006", reason: resignation, on: 2023-04-30}, {person: "0009", reason: retirement, on: 2023-03-31}]}}
  - {on: 2023-06-26, record-results: {results: [{metric: recurring-profit, year: 2022, value: 2亿}, {metric: share-based-expense, year: 2022, value: 1267.01万}]}}
  - {on: 2023-06-26, record-unit-results: {year: 2022, units: [{unit: 事业部甲, grade: S}, {unit: 事业部乙, grade: A}, {unit: 子公司甲, grade: B}]}}
  - {on: 2023-06-26, record-ratings: {year: 2022, ratings: [{person: "0007", grade: D}, {person: "0009", grade: D}], others: B}}
  - {on: 2023-06-26, propose-tranche: {grant: stock, tranche: 2}}
  - {on: 2023-06-26, propose-tranche: {grant: options, tranche: 2}}
  - {on: 2023-06-26, propose-tranche: {grant: reserve, tranche: 1}}
  - {on: 2023-06-26, propose-tranche: {grant: reserve.2, tranche: 1}}
  - {on: 2023-06-26, record-release: {grant: stock, tranche: 2}}
  - {on: 2023-06-26, record-release: {grant: reserve, tranche: 1}}

  # The board cancels the stock's last tranches, and one repurchase takes all that was forfeited.
  - {on: 2023-08-28, cancel-tranches: {grant: stock, tranches: [3], resolution: {reference: 第四届董事会第十次会议}}}
  - {on: 2023-08-28, cancel-tranches: {grant: reserve, tranches: [2], resolution: {reference: 第四届董事会第十次会议}}}
  - {on: 2023-08-28, propose-repurchase: }
  - {on: 2023-09-15, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2023-09-15, record-repurchase-step: {step: creditors-told}}
  - {on: 2023-09-15, record-repurchase-step: {step: announced}}
  - {on: 2023-11-06, record-repurchase-step: {step: paid}}
  - {on: 2023-11-06, record-repurchase-step: {step: cancelled, share-capital: 4.186亿}}

  # 2023 misses, which ends the options.
  - {on: 2024-06-03, record-results: {results: [{metric: recurring-profit, year: 2023, value: 1.3亿}, {metric: share-based-expense, year: 2023, value: 706.75万}]}}
  - {on: 2024-06-03, propose-tranche: {grant: options, tranche: 3}}
  - {on: 2024-06-03, propose-tranche: {grant: reserve.2, tranche: 2}}
