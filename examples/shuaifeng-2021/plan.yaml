# yaml-language-server: $schema=../../docs/plan.schema.json
# The plan as amended, from the assessment rules (考核管理办法) that 浙江帅丰电器股份有限公司 published in October 2022.
# Those rules give the gates, ratings and appeals. The shares and price were announced separately. The people in roster.csv are invented.
# The rules give no share capital, average prices, valuation or chapter on 异动, so those are left out and every leaver goes to the committee.
version: 1
name: 帅丰电器 2021 年限制性股票激励计划
board: {value: main, assumed: 考核办法未写明}
life-months: {value: 48, assumed: 考核办法未写明}
blackouts: {regime: {value: 2007, assumed: 2021 年适用的规则}}

instruments:
  type1:
    counted-from: {value: registration, assumed: 考核办法未写明}
    after-registration: {dividends: lowers-price, clause: 六（一）, assumed: 扣除现金分红影响即派息调减回购价格}

grants:
  first:
    instrument: {value: type1, clause: 六（一）}
    shares: {value: 122.5万, assumed: 取自另行发布的公告}
    price: {value: 13.205, assumed: 取自另行发布的公告}
    schedules:
      - clause: 五（二）
        assumed: 考核办法只写明三个年度；各期比例和月数系推定
        tranches:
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
        at-least: {2021: none, 2022: peer-average, 2023: peer-average}
        assumed: 平均增长率指四家增长率的均值而非其合计数的增长率

ratings:
  person:
    clause: 六（二）
    bands:
      - {at-least: 80, grade: A, ratio: 1}
      - {at-least: 70, grade: B, ratio: 1}
      - {at-least: 60, grade: C, ratio: 0.5}
      - {at-least: 0, grade: D, ratio: 0}
  appeals: {tell-days: 5, appeal-days: 5, review-days: 10, clause: 八（一）}

rounding: {price-decimals: 3, assumed: 公告的价格有三位小数}

repurchase:
  clause: 六
  company-gate: {value: price-with-interest, clause: 六（一）}
  person-gate: {value: price, clause: 六（二）, assumed: 办法仅规定了等级 D；推定等级 C 未解除的一半亦同}
