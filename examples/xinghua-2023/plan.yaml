# yaml-language-server: $schema=../../docs/plan.schema.json
# Terms from the summary of the draft that 浙江星华新材料集团股份有限公司 (301077) published in April 2023. The people in roster.csv are invented.
version: 1
name: 星华新材 2023 年限制性股票激励计划
board: chinext
share-capital: {value: 12000万, clause: 第五章二}
cap: {value: 10%, clause: 第五章三注3}  # the plan's own; ChiNext allows 20%
life-months: {value: 60, clause: 第六章一}
before-approval: {clause: 特别提示13、第三章、第四章四}
blackouts: {regime: {value: 2022, assumed: 定期报告前 30 日指年度报告和半年度报告}, quarterly-from-booking: {value: true, assumed: 推迟的规定写作定期报告}, clause: 第六章二}
grant-window: {days: 60, skips-blackouts: true, after-conditions: false, officer-sale-months: 6, clause: 第六章二}
eligibility: {excludes-major-holders: true, clause: 第四章二、三}

instruments:
  type2:
    source: {value: new-issue, clause: 第五章一}
    counted-from: {value: grant, clause: 第六章三, assumed: 特别提示7 写作上市之日；以本条为准}
    blackout-bars-grant: {value: true, clause: 第六章二}
    blackout-bars-release: {value: nobody, assumed: 草案未规定}
    adjustments: {adjusts-quantity: true, rights: market, dividends: lowers-price, price-floor: 1, clause: 第九章}

grants:
  first:
    clause: 第五章二
    instrument: {value: type2, clause: 特别提示2}
    shares: 500,000
    price: {value: 11.59, clause: 第七章一}
    price-basis: {one-day: 22.44, average: 23.18, average-days: 20, clause: 第七章二, assumed: 草案只列出均价的一半即 11.22 元和 11.59 元}
    schedules:
      - clause: 第六章三
        tranches:
          - {share: 33%, opens: 12, closes: 24, year: 2023}
          - {share: 33%, opens: 24, closes: 36, year: 2024}
          - {share: 34%, opens: 36, closes: 48, year: 2025}
    valuation:
      clause: 第十章一（四）
      method: black-scholes
      close: 22.43
      volatility: [23.0995%, 23.5171%, 24.6828%]
      rate: [1.50%, 2.10%, 2.75%]
      years: [1, 2, 3]
      dividend-yield: 3.42%
      grant-on: {value: 2023-04-28, clause: 第十章二, assumed: 由草案的摊销表推得}
      first-month: {value: none, assumed: 草案的摊销表中 2023 年为八个月}
      unit-decimals: {value: 2, assumed: 由草案的摊销表推得}

reserve:
  clause: 第五章二
  shares: 100,000
  price: {value: 11.59, clause: 第七章三}
  schedules:
    - clause: 第六章三
      assumed: 草案未另设预留部分的目标；沿用 2024 年和 2025 年的
      tranches:
        - {share: 50%, opens: 12, closes: 24, year: 2024}
        - {share: 50%, opens: 24, closes: 36, year: 2025}

gates:
  company:  # the filing adds no expense back
    clause: 第八章二3
    any-of:
      - metric: revenue
        growth-on: 2022
        at-least: {2023: 10%, 2024: 20%, 2025: 30%}
      - metric: recurring-profit
        growth-on: 2022
        at-least: {2023: 10%, 2024: 20%, 2025: 30%}

ratings:
  person:
    clause: 第八章二4
    grades: {A: 100%, B: 80%, C: 60%, D: 0%}

leavers:  # any other reason goes to the committee (第十一章三)
  misconduct: {treatment: forfeit, clawback: true, clause: 第十一章二（一）}
  incompetence: {treatment: forfeit, clause: 第十一章二（二）1}
  mutual-agreement: {treatment: forfeit, clause: 第十一章二（二）2}
  resignation: {treatment: forfeit, clause: 第十一章二（二）3}
  contract-ended: {treatment: forfeit, clause: 第十一章二（二）4, assumed: 草案只规定双方同意不续约；推定一方不续约亦同}
  disqualified: {treatment: forfeit, clause: 第八章二2、第十一章二（二）5、6}
  ineligible-post: {treatment: forfeit, clause: 第十一章二（三）1}
  layoff: {treatment: forfeit, clause: 第十一章二（三）2}
  disabled-off-duty: {treatment: next-tranche-only, clause: 第十一章二（四）1}
  retirement: {treatment: next-tranche-only, clause: 第十一章二（四）2}
  secondment: {treatment: continue, clause: 第十一章二（五）1}
  disabled-on-duty: {treatment: continue-without-rating, clause: 第十一章二（五）2}
  died-on-duty: {treatment: continue-without-rating, heirs: true, clause: 第十一章二（五）3}
  died-off-duty: {treatment: forfeit, clause: 第十一章二（五）4}

incidents:
  disqualification: {outcome: end-plan, clause: 第十一章一（一）}
  control-change: {outcome: continue, clause: 第十一章一（二）1}
  merger: {outcome: continue, clause: 第十一章一（二）2}
  misstatement: {outcome: end-plan, clawback: true, clause: 第十一章一（三）, assumed: 草案只规定失效和返还；未写明终止}
