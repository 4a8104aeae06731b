# yaml-language-server: $schema=../../docs/plan.schema.json
# Terms from the draft that 上海鸣志电器股份有限公司 (603728) published in April 2021. The people and units in the rosters are invented.
version: 1
name: 鸣志电器 2021 年限制性股票与股票期权激励计划
board: main
share-capital: {value: 41600万, clause: 第五章}
cap: {value: 10%, clause: 第五章一（三）注1}
life-months: {value: 48, clause: 第五章}
before-approval: {clause: 第六章一}
blackouts: {regime: 2007, quarterly-from-booking: true, clause: 第五章一（四）2}
grant-window: {days: 60, skips-blackouts: true, after-conditions: false, officer-sale-months: {value: 6, clause: 第五章一（四）2}, clause: 第六章二（四）}
eligibility: {excludes-major-holders: true, clause: 第四章二}
board-may-cancel-tranches: {value: true, clause: 第五章一（六）2（4）, assumed: 草案仅就限制性股票作此规定；推定期权亦同}

instruments:
  type1:
    source: {value: new-issue, clause: 第五章一（一）}
    counted-from: {value: registration, clause: 第五章一（四）4}
    blackout-bars-grant: {value: true, clause: 第五章一（四）2}
    adjustments: {adjusts-quantity: true, rights: market, dividends: lowers-price, price-floor: 1, clause: 第五章一（七）}
    after-registration:
      clause: 第五章一（九）
      adjusts-quantity: true
      rights: market
      dividends: {value: lowers-price, assumed: 第七章二（六）另规定扣除已获分红；推定即指此公式而不重复扣除}
      price-floor: 1
  option:
    source: {value: new-issue, clause: 第五章二（一）}
    counted-from: {value: grant, clause: 第五章二（四）4}
    blackout-bars-grant: {value: false, clause: 第五章二（四）2, assumed: 该条未列出期间}
    blackout-bars-release: {value: officers, clause: 第五章二（四）5}
    adjustments: {adjusts-quantity: true, rights: market, dividends: lowers-price, price-floor: 1, clause: 第五章二（七）}

grants:
  stock:
    clause: 第五章一（二）
    instrument: type1
    shares: 427万
    price: {value: 8.77, clause: 第五章一（五）1}
    price-basis: {one-day: 17.52, average: 14.96, average-days: 60, clause: 第五章一（五）2}
    schedules:
      - clause: 第五章一（四）4
        tranches:
          - {share: 40%, opens: 12, closes: 24, year: 2021}
          - {share: 30%, opens: 24, closes: 36, year: 2022}
          - {share: 30%, opens: 36, closes: 48, year: 2023}
    valuation:
      clause: 第五章一（八）1（4）
      method: close-less-price
      close: {value: 17.88, clause: 第五章二（八）}
      grant-on: 2021-05-31
      first-month: {value: none, assumed: 由草案的摊销表推得}
  options:
    clause: 第五章二（二）
    instrument: option
    shares: 57万
    price: {value: 17.53, clause: 第五章二（五）1}
    price-basis: {one-day: 17.52, average: 14.96, average-days: 60, clause: 第五章二（五）2}
    schedules:
      - clause: 第五章二（四）4
        tranches:
          - {share: 40%, opens: 12, closes: 24, year: 2021}
          - {share: 30%, opens: 24, closes: 36, year: 2022}
          - {share: 30%, opens: 36, closes: 48, year: 2023}
    valuation:
      clause: 第五章二（八）
      method: black-scholes
      close: 17.88
      volatility: [17.41%, 18.38%, 19.26%]
      rate: [2.39%, 2.71%, 2.75%]
      years: [1, 2, 3]
      dividend-yield: 0.31%
      grant-on: 2021-05-31
      first-month: {value: none, assumed: 由草案的摊销表推得}

reserve:  # priced at its own grant (第五章三（四）)
  clause: 第五章三
  shares: 116万
  instruments: [type1, option]
  life-months: {value: 36, clause: 第五章三（三）1}
  schedules:
    - clause: 第五章三（三）5
      assumed: 预留部分的业绩目标表写作首次授予；推定为笔误
      tranches:
        - {share: 50%, opens: 12, closes: 24, year: 2022}
        - {share: 50%, opens: 24, closes: 36, year: 2023}

gates:
  company:
    clause: 第五章一（六）2（3）、二（六）2（3）、三（五）2（3）
    metric: recurring-profit  # the note to the table defines 净利润 as after non-recurring items
    add-back-expense: true
    expense-from: {value: 2021, assumed: 基期年度没有股份支付费用}
    growth-on: [2019, 2020]
    steps:
      - {ratio: 100%, at-least: {2021: 15%, 2022: 30%, 2023: 50%}}
      - {ratio: 80%, at-least: {2021: none, 2022: 25%, 2023: 45%}}

ratings:
  assumed: 草案的表格错乱；推定比例由单位等级决定而个人为 C 或 D 的为 0
  unit:
    clause: 第五章一（六）2（4）
    grades: {S: 100%, A: 80%, B: 0%}
  person:
    clause: 第五章一（六）2（4）
    grades: {S/A/B: 100%, C/D: 0%}

repurchase:
  clause: 第六章五
  company-gate: {value: price-with-interest, clause: 第五章一（六）2（3）}
  unit-gate: {value: price-with-interest, clause: 第五章一（六）2（4）}
  person-gate: {value: price-with-interest, clause: 第五章一（六）2（4）}
  cancelled: {value: price-with-interest, clause: 第五章一（六）2（4）, assumed: 该句同时提到两种价格而取后一种；提前终止的价格未规定}
  shareholders-vote: {value: true, clause: 第六章一（六）, assumed: 草案授权董事会办理；减少注册资本仍提交股东会}

leavers:  # the board decides any other reason (第八章二（七）)
  # Any blameless change of post within the group continues.
  post-change: {treatment: continue, clause: 第八章二（一）}
  demotion: {treatment: continue, clause: 第八章二（一）}
  reorganisation: {treatment: continue, clause: 第八章二（一）}
  secondment: {treatment: continue, clause: 第八章二（一）}
  incompetence: {treatment: forfeit, clause: 第八章二（一）}
  misconduct: {treatment: forfeit, clause: 第八章二（一）}
  disqualified: {assumed: 草案保留限售期已届满的部分；依《管理办法》第十八条一并回购, treatment: forfeit, clause: 第八章二（二）}
  ineligible-post: {treatment: forfeit, clause: 第八章二（二）5, assumed: 监事和独立董事依法不得参加}
  resignation: {treatment: forfeit-with-interest, clause: 第八章二（三）}
  layoff: {treatment: forfeit-with-interest, clause: 第八章二（三）}
  contract-ended: {treatment: forfeit-with-interest, clause: 第八章二（三）}
  mutual-agreement: {treatment: forfeit-with-interest, clause: 第八章二（三）}
  retirement: {treatment: continue-without-rating, clause: 第八章二（四）}
  retired-rehired: {treatment: continue-without-rating, clause: 第八章二（四）, assumed: 该条未区分退休返聘}
  disabled-on-duty: {treatment: continue-without-rating, clause: 第八章二（五）1}
  disabled-off-duty: {treatment: forfeit-with-interest, clause: 第八章二（五）2}
  died-on-duty: {treatment: continue-without-rating, heirs: true, clause: 第八章二（六）1}
  died-off-duty: {treatment: forfeit-with-interest, heirs: true, clause: 第八章二（六）2, assumed: 回购款付给继承人}

incidents:
  disqualification: {outcome: end-plan, basis: price, clause: 第八章一（一）}
  control-change: {outcome: continue, clause: 第八章一（二）1}
  merger: {outcome: continue, clause: 第八章一（二）2}
  misstatement: {outcome: end-plan, basis: price, clawback: true, clause: 第八章一（三）, assumed: 草案只规定失效和返还；未写明终止}
