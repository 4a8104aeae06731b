# yaml-language-server: $schema=../../docs/plan.schema.json
# The plan as amended, from the assessment rules (考核管理办法) that 浙江帅丰电器股份有限公司 published in October 2022.
# Those rules give the gates, ratings and appeals. The shares and price were announced separately. The people in roster.csv are invented.
# The rules give no share capital, average prices, valuation or chapter on 异动, so those are left out and every leaver goes to the committee.
version: 1
name: 帅丰电器 2021 年限制性股票激励计划
board: main
life-months: 48  # assumed
blackouts: 2007  # assumed: the regime in force in 2021

instruments:
  type1:
    counted-from: registration  # assumed
    # Assumed: 扣除现金分红影响 means that dividends lower the repurchase price.
    after-registration: {dividends: lowers-price, clause: 六（一）}

grants:
  first:
    instrument: type1
    shares: 122.5万
    price: 13.205
    schedules:
      - clause: 五（二）
        tranches:  # the three years are the filing's; the shares and months are assumed
          - {share: 40%, opens: 12, closes: 24, year: 2021}
          - {share: 30%, opens: 24, closes: 36, year: 2022}
          - {share: 30%, opens: 36, closes: 48, year: 2023}

gates:
  company:
    clause: 六（一）
    any-of:
      - metric: revenue
        growth-on: previous-year
        at-least: {2021: 15%, 2022: 25%, 2023: 30%}
      - metric: revenue
        growth-on: previous-year
        peers: [老板电器, 火星人, 浙江美大, 亿田智能]
        # Assumed: 平均增长率 is the mean of the four growth rates, not the growth of their total.
        at-least: {2021: none, 2022: peer-average, 2023: peer-average}

ratings:
  person:
    clause: 六（二）
    bands:
      - {at-least: 80, grade: A, ratio: 1}
      - {at-least: 70, grade: B, ratio: 1}
      - {at-least: 60, grade: C, ratio: 0.5}
      - {at-least: 0, grade: D, ratio: 0}
  appeals: {tell-days: 5, appeal-days: 5, review-days: 10, clause: 八（一）}

rounding: {price-decimals: 3}  # assumed from the three decimals of the price

repurchase:
  clause: 六
  company-gate: {value: price-with-interest, clause: 六（一）}
  person-gate: {value: price, clause: 六（二）}  # stated for grade D, and assumed for the half that grade C loses
