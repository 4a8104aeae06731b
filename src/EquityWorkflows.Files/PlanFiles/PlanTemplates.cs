using System.Globalization;

namespace EquityWorkflows.Files;

/// <summary>The few answers from which a first plan file is written. Ratios are fractions: 30% is 0.3.</summary>
/// <param name="TrancheShares">Tranches open a year apart, from month 12.</param>
/// <param name="Metric">One of <see cref="Metrics.Known"/>, or the plan's own name for it.</param>
/// <param name="GrowthTargets">One for each tranche.</param>
/// <param name="GradeRatios">One for each grade.</param>
public sealed record PlanTemplate(
    [Named("计划名称", "Plan name")] string Name,
    [Named("上市板块", "Board")] Board Board,
    [Named("激励工具", "Instrument")] Instrument Instrument,
    [Named("股本总额（股）", "Share capital (shares)")] long ShareCapital,
    [Named("首次授予数量（股）", "First grant (shares)")] long Shares,
    [Named("预留数量（股）", "Reserve (shares)")] long ReserveShares,
    [Named("授予价格或行权价格（元）", "Grant or exercise price (yuan)")] decimal Price,
    [Named("前 1 个交易日均价（元）", "1-day average price (yuan)")] decimal OneDayAverage,
    [Named("前 20 个交易日均价（元）", "20-day average price (yuan)")] decimal TwentyDayAverage,
    [Named("首个考核年度", "First assessed year")] int FirstYear,
    [Named("各期比例", "Share of each tranche")] IReadOnlyList<decimal> TrancheShares,
    [Named("考核指标", "Metric")] string Metric,
    [Named("基期年度", "Base year")] int BaseYear,
    [Named("各期增长率目标", "Growth target of each tranche")] IReadOnlyList<decimal> GrowthTargets,
    [Named("个人考核等级", "Personal grades")] IReadOnlyList<string> Grades,
    [Named("各等级对应比例", "Ratio of each grade")] IReadOnlyList<decimal> GradeRatios,
    bool AdviserOpinion = false,
    TemplateValuation? Valuation = null
);

/// <summary>What a draft's expense forecast assumes. The lists are for type 2 stock and options: one value, or one for each tranche.</summary>
public sealed record TemplateValuation(DateOnly GrantOn, decimal Close, IReadOnlyList<decimal>? Volatility = null, IReadOnlyList<decimal>? Rate = null);

public static class PlanTemplates
{
    /// <summary>A commented plan file that <see cref="PlanFile"/> accepts. Answers that cannot make one are refused.</summary>
    public static string Write(PlanTemplate form)
    {
        RefusedException.ThrowIfAny(Problems(form));
        var years = form.TrancheShares.Select((_, i) => form.FirstYear + i).ToList();
        var reserveYears = years.Count > 2 ? years.Skip(1).ToList() : years;
        var yaml = FormattableString
            .Invariant(
                $$"""
                # 请对照计划草案逐项核对。任何一项都可注明条款，如 price: {value: 7.68, clause: 第八章一}
                # Check each term against the draft. Any term can cite its clause, as above.
                version: 1
                name: {{Quote(form.Name)}}
                board: {{form.Board.Code()}}
                share-capital: {{form.ShareCapital}}
                life-months: {{Math.Min(120, (years.Count + 2) * 12)}}  # 有效期 / the plan's life
                blackouts: 2024  # 年报、半年报前 15 日，其他报告前 5 日 / 15 days before annual and half-year reports, 5 before others

                grants:
                  first:
                    instrument: {{form.Instrument.Code()}}
                    shares: {{form.Shares}}
                    price: {{form.Price}}
                    price-basis: {one-day: {{form.OneDayAverage}}, average: {{form.TwentyDayAverage}}, average-days: 20{{(
                    form.AdviserOpinion ? ", adviser-opinion: true" : ""
                )}}}{{Valuation(form.Valuation)}}
                    schedules:
                      - tranches:  # opens、closes 为月数，year 为考核年度 / months from the start, and the year assessed
                {{Tranches(form.TrancheShares, years, 10)}}
                {{(form.ReserveShares == 0 ? "" : Reserve(form.ReserveShares, reserveYears))}}
                gates:  # 公司层面业绩考核 / the company's targets
                  company:
                    metric: {{Quote(form.Metric)}}
                    growth-on: {{form.BaseYear}}
                    # add-back-expense: true  # 如需剔除股份支付费用的影响 / to add back share-based payment expense
                    at-least: {{Mapping(years.Zip(form.GrowthTargets, (year, target) => $"{year}: {Percent(target)}"))}}

                ratings:  # 个人层面绩效考核 / personal ratings
                  person:
                    grades: {{Mapping(form.Grades.Zip(form.GradeRatios, (grade, ratio) => $"{Quote(grade)}: {Percent(ratio)}"))}}

                {{Leavers(form.Instrument == Instrument.Type1 ? "forfeit-with-interest" : "forfeit")}}

                """
            )
            .ReplaceLineEndings("\n");
        PlanFile.Read(yaml);
        return yaml;
    }

    /// <summary>The answers that give exactly this file; null if it was written or edited by hand.</summary>
    public static PlanTemplate? Read(string file)
    {
        try
        {
            return TemplateAnswers.In(file) is var answers && Write(answers) == file ? answers : null;
        }
        catch (Exception e) when (e is RefusedException or KeyNotFoundException or InvalidCastException or ArgumentException or FormatException)
        {
            return null;
        }
    }

    private static string Valuation(TemplateValuation? inputs)
    {
        static string Each(string key, IReadOnlyList<decimal>? ratios) => ratios is [_, ..] ? $", {key}: [{string.Join(", ", ratios.Select(Percent))}]" : "";
        return inputs is null
            ? ""
            : FormattableString.Invariant(
                $"\n    valuation: {{grant-on: {inputs.GrantOn.Iso()}, close: {inputs.Close}{Each("volatility", inputs.Volatility)}{Each("rate", inputs.Rate)}}}"
            );
    }

    private static IEnumerable<Problem> Problems(PlanTemplate form)
    {
        if (form.TrancheShares.Count is 0 or > 9 || form.GrowthTargets.Count != form.TrancheShares.Count)
        {
            yield return new("template-targets", new("应有 1 至 9 期，且每期各有一个增长率目标。", "Give 1 to 9 tranches, and one growth target for each."));
        }

        if (form.Grades.Count == 0 || form.Grades.Count != form.GradeRatios.Count)
        {
            yield return new("template-grades", new("应至少有一个考核等级，且每个等级各有一个比例。", "Give at least one grade, and one ratio for each."));
        }

        if (form.FirstYear is < 1990 or > 2090)
        {
            yield return new("out-of-range", new("首个考核年度应在 1990 至 2090 之间。", "The first assessed year must be from 1990 to 2090."));
        }

        if (
            form
                .TrancheShares.Concat(form.GrowthTargets)
                .Concat(form.GradeRatios)
                .Concat(form.Valuation?.Volatility ?? [])
                .Concat(form.Valuation?.Rate ?? [])
                .Any(ratio => Math.Abs(ratio) > 1000)
        )
        {
            yield return new("out-of-range", new("比例不得超过 100,000%。", "No percentage may be above 100,000%."));
        }
    }

    private static string Reserve(long shares, List<int> years)
    {
        var even = Math.Round(1m / years.Count, 2, MidpointRounding.ToZero);
        return $"""

            reserve:  # 预留部分，授予时另行定价；价格固定的请加 price / priced at its own grant, unless you add a price
              shares: {shares.ToString(CultureInfo.InvariantCulture)}
              schedules:
                - tranches:
            {Tranches([.. years.Select((_, i) => i < years.Count - 1 ? even : 1 - (even * i))], years, 8)}

            """;
    }

    private static string Leavers(string blameless) =>
        $$"""
            leavers:  # 常见的处理方式；未列出的情形由薪酬与考核委员会决定 / the usual rules; the committee decides any reason not listed
              post-change: continue  # 职务变更
              demotion: [continue, reduce]  # 降职，由委员会择一 / the committee chooses
              ineligible-post: {{blameless}}  # 担任监事或独立董事
              misconduct: {treatment: forfeit, clawback: true}  # 违法违纪
              incompetence: forfeit  # 不能胜任工作
              resignation: forfeit  # 主动辞职
              contract-ended: forfeit  # 合同到期不续约
              mutual-agreement: {{blameless}}  # 协商解除
              layoff: {{blameless}}  # 裁员
              retired-rehired: continue  # 退休返聘
              retirement: {{blameless}}  # 退休
              disabled-on-duty: continue-without-rating  # 因工丧失劳动能力
              disabled-off-duty: {{blameless}}  # 非因工丧失劳动能力
              died-on-duty: {treatment: continue-without-rating, heirs: true}  # 因执行职务身故
              died-off-duty: {treatment: {{blameless}}, heirs: true}  # 非因执行职务身故
              subsidiary-sold: {{blameless}}  # 所在子公司控制权变更
              disqualified: forfeit  # 丧失激励对象资格
            """;

    private static string Tranches(IReadOnlyList<decimal> shares, List<int> years, int indent) =>
        string.Join(
            '\n',
            shares.Select(
                (share, i) => $"{new string(' ', indent)}- {{share: {Percent(share)}, opens: {(i + 1) * 12}, closes: {(i + 2) * 12}, year: {years[i]}}}"
            )
        );

    private static string Mapping(IEnumerable<string> pairs) => $"{{{string.Join(", ", pairs)}}}";

    private static string Percent(decimal ratio) => (ratio * 100).ToString("0.##########", CultureInfo.InvariantCulture) + "%";

    private static string Quote(string text) =>
        $"\"{string.Concat(text.Select(c => c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) || c is '\u2028' or '\u2029' or >= '\uFFFE' ? $"\\u{(int)c:X4}" : $"{c}"))}\"";
}
