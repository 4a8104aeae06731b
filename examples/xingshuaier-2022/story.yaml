# The plan's whole life. Published: the grant and its listing, the 2022 distribution, the first tranche and its price,
# and that the 2024 gate failed. Every other date and result is invented, as are the people.
# The roster, the ratings, the rounding and the 2023 dividend are fitted to give the published tranche and price.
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

  # The first tranche. The reserve is never granted, and lapses.
  - on: 2023-04-20
    record-results:
      results:
        - {metric: revenue, year: 2021, value: 13.7亿}
        - {metric: net-profit, year: 2021, value: 1.43亿}
        - {metric: revenue, year: 2022, value: 17.5亿}
        - {metric: net-profit, year: 2022, value: 1.18亿}
        - {metric: share-based-expense, year: 2022, value: 919.55万}
  - {on: 2023-04-20, record-unit-results: {year: 2022, units: [{unit: 子公司甲, attainment: 88%}, {unit: 子公司乙, attainment: 103%}]}}
  - {on: 2023-04-20, record-ratings: {year: 2022, others: 升级}}
  - {on: 2023-06-06, record-corporate-action: {ex-date: 2023-06-06, dividend: 0.10}}
  - {on: 2023-07-31, propose-adjustment: {ex-date: 2022-06-28}}
  - {on: 2023-07-31, propose-adjustment: {ex-date: 2023-06-06, published: {price: 5.28}}}
  - {on: 2023-07-31, propose-tranche: {grant: first, tranche: 1, published: {shares: 2117567}}}
  - {on: 2023-07-31, propose-repurchase: {published: {price: 5.28}}}
  - {on: 2023-08-16, record-release: {grant: first, tranche: 1}}
  - {on: 2023-08-16, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2023-08-16, record-repurchase-step: {step: creditors-told}}
  - {on: 2023-08-16, record-repurchase-step: {step: announced}}
  - {on: 2023-10-16, record-repurchase-step: {step: paid}}
  - {on: 2023-10-16, record-repurchase-step: {step: cancelled, share-capital: 3.0678亿}}

  # The second passes whole.
  - {on: 2024-04-22, record-results: {results: [{metric: revenue, year: 2023, value: 26.9亿}]}}
  - {on: 2024-04-22, record-unit-results: {year: 2023, units: [{unit: 子公司甲, attainment: 97%}, {unit: 子公司乙, attainment: 101%}]}}
  - {on: 2024-04-22, record-ratings: {year: 2023, others: 升级}}
  - {on: 2024-06-06, propose-tranche: {grant: first, tranche: 2}}
  - {on: 2024-06-06, record-release: {grant: first, tranche: 2}}

  # The third fails its company gate, and is repurchased whole.
  - on: 2025-04-21
    record-results:
      results:
        - {metric: revenue, year: 2024, value: 20.8亿}
        - {metric: net-profit, year: 2024, value: 1.44亿}
        - {metric: share-based-expense, year: 2024, value: -411.21万}
  - {on: 2025-04-21, propose-tranche: {grant: first, tranche: 3}}
  - {on: 2025-04-21, propose-repurchase: }
  - {on: 2025-05-15, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2025-05-15, record-repurchase-step: {step: creditors-told}}
  - {on: 2025-05-15, record-repurchase-step: {step: announced}}
  - {on: 2025-07-10, record-repurchase-step: {step: paid}}
  - {on: 2025-07-10, record-repurchase-step: {step: cancelled, share-capital: 3.0371亿}}
