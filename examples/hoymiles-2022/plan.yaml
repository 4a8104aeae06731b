# yaml-language-server: $schema=../../docs/plan.schema.json
# Terms from the summary of the draft that 杭州禾迈电力电子股份有限公司 published in October 2022.
# The people in roster.csv, and how they divide between the classes, are invented.
version: 1
name: 禾迈股份 2022 年限制性股票激励计划
board: star
share-capital: {value: 5600万, clause: 三}
cap: {value: 20%, clause: 三}
other-live-shares: {value: 0, clause: 一}
life-months: {value: 72, clause: 五（一）}
before-approval: {clause: 八（一）}
blackouts: {regime: 2007, quarterly-from-booking: false, clause: 五（三）}
grant-window: {days: 60, skips-blackouts: true, after-conditions: false, clause: 八（二）5}
eligibility: {excludes-major-holders: true, clause: 四（二）1}

instruments:
  type2:
    source: {value: new-issue, clause: 二（二）}
    counted-from: {value: grant, clause: 五（三）}
    blackout-bars-grant: {value: false, clause: 五（二）, assumed: 草案未限制授予日}
    blackout-bars-release: {value: everyone, clause: 五（三）}
    service-months: {value: 12, clause: 七（二）3}
    adjustments: {adjusts-quantity: true, rights: market, dividends: lowers-price, price-floor: 1, clause: 九}

grants:
  first:
    clause: 三
    instrument: {value: type2, clause: 二（一）}
    shares: 30.69万
    price: {value: 562.00, clause: 六（一）}
    # The filing lists the 20, 60 and 120-day averages; this is the highest.
    price-basis: {one-day: 1101.04, average: 1124.00, average-days: 20, clause: 六（二）}
    schedules:
      - class: A
        hired-by: {value: 2020-10-31, clause: 四（二）1}
        clause: 五（三）
        tranches:
          - {share: 30%, opens: 12, closes: 24, year: 2022}
          - {share: 30%, opens: 24, closes: 36, year: 2023}
          - {share: 40%, opens: 36, closes: 48, year: 2024}
      - class: B
        clause: 五（三）
        tranches:
          - {share: 40%, opens: 18, closes: 30, year: 2023}
          - {share: 30%, opens: 30, closes: 42, year: 2024}
          - {share: 30%, opens: 42, closes: 54, year: 2025}
    # No valuation: 十（一） gives a close of 1,098.29 and a yield of 0.33%, but no volatilities, rates or split between the classes.

reserve:
  clause: 三
  shares: 7.6725万
  price: {value: 562.00, clause: 六（三）}
  schedules:
    - clause: 五（三）
      tranches:
        - {share: 40%, opens: 12, closes: 24, year: 2023}
        - {share: 30%, opens: 24, closes: 36, year: 2024}
        - {share: 30%, opens: 36, closes: 48, year: 2025}

gates:
  company:  # from the tables; their restatement in 七（三） is garbled
    clause: 七（二）4
    metric: net-profit
    add-back-expense: true
    cumulative-from: 2022
    at-least: {2022: 4亿, 2023: 10.5亿, 2024: 20亿, 2025: 33.5亿}

ratings:
  person:
    clause: 七（二）5
    grades: {A/B: 100%, C: 80%, D: 50%, E: 0%}

leavers:  # the board decides any other reason (十二（二）2（7）)
  ineligible-post: {treatment: forfeit, clause: 十二（二）2（1）①}
  reorganisation: {treatment: [continue, reduce], clause: 十二（二）2（1）②}  # the company may adjust, and need not
  misconduct: {treatment: forfeit, clawback: true, clause: 十二（二）2（1）③}
  resignation: {treatment: forfeit, clause: 十二（二）2（2）①}
  layoff: {treatment: forfeit, clause: 十二（二）2（2）①}
  contract-ended: {treatment: forfeit, clause: 十二（二）2（2）①}
  mutual-agreement: {treatment: forfeit, clause: 十二（二）2（2）①}
  incompetence: {treatment: forfeit, clause: 十二（二）2（2）①}
  non-compete-breach: {treatment: forfeit, clawback: true, clause: 十二（二）2（2）①、②}
  retired-rehired: {treatment: continue, clause: 十二（二）2（3）}
  retirement: {treatment: forfeit, clause: 十二（二）2（3）}
  disabled-on-duty: {treatment: continue-without-rating, clause: 十二（二）2（4）①}
  disabled-off-duty: {treatment: forfeit, clause: 十二（二）2（4）②}
  died-on-duty: {treatment: continue-without-rating, heirs: true, clause: 十二（二）2（5）①}
  died-off-duty: {treatment: forfeit, clause: 十二（二）2（5）②}
  subsidiary-sold: {treatment: forfeit, clause: 十二（二）2（6）}
  disqualified: {treatment: forfeit, clause: 四（五）}

incidents:
  disqualification: {outcome: end-plan, clause: 十二（二）1（1）}
  control-change: {outcome: continue, clause: 十二（二）1（2）①}
  merger: {outcome: continue, clause: 十二（二）1（2）②}
  misstatement: {outcome: end-plan, clawback: true, clause: 十二（二）1（3）, assumed: 草案只规定失效和返还；未写明终止}
