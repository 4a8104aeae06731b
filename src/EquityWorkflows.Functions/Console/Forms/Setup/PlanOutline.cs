using System.Globalization;

namespace EquityWorkflows.Functions;

internal sealed record OutlineTranche(decimal Share, decimal Growth);

internal sealed record OutlineGrade(string Grade, decimal Ratio);

/// <summary>The answers from which a first plan file is written.</summary>
internal sealed record PlanOutline(
    Instrument Instrument,
    string Name,
    string Plan,
    Board Board,
    long ShareCapital,
    long Shares,
    long? ReserveShares,
    decimal Price,
    decimal OneDay,
    decimal TwentyDay,
    string Metric,
    int BaseYear,
    int FirstYear,
    IReadOnlyList<OutlineTranche> Tranches,
    IReadOnlyList<OutlineGrade> Grades,
    bool AdviserOpinion = false,
    TemplateValuation? Valuation = null
)
{
    public static string FreeId(Visit visit) =>
        Enumerable
            .Range(1, visit.Company.Plans.Count + 1)
            .Select(n => $"plan-{visit.Today.Year}{(n == 1 ? "" : $"-{n}")}")
            .First(id => !visit.Company.Plans.ContainsKey(id));

    /// <summary>Null unless the plan is a draft whose file is still just as the template wrote it.</summary>
    public static string? PathToEdit(Visit visit, Plan plan) =>
        visit.Access.Has(Role.Operator) && plan.Status == PlanStatus.Draft && PlanTemplates.Read(plan.File) is { } template
            ? Urls.With($"{Paths.Company(visit)}/start", ("instrument", template.Instrument.Code()), ("plan", plan.Id), ("back", Paths.Plan(visit, plan.Id)))
            : null;

    /// <summary>The usual shape of a plan. Quantities, prices and targets are left to the draft.</summary>
    public static void Suggest(Form form)
    {
        var (answers, year) = (form.Answers, form.Visit.Today.Year);
        if (form.Plan is { } draft && PlanTemplates.Read(draft.File) is { } template)
        {
            Recall(answers, template);
        }

        answers.Suggest("plan", FreeId(form.Visit));
        answers.Suggest("name", answers["instrument"] == Instrument.Option.Code() ? $"{year} 年股票期权激励计划" : $"{year} 年限制性股票激励计划");
        answers.Suggest("board", form.Company.Plans.Values.LastOrDefault()?.Terms.Board.Code());
        answers.Suggest("shareCapital", form.Company.ShareCapitalOn(form.Visit.Today)?.ToString(CultureInfo.InvariantCulture));
        answers.Suggest("baseYear", $"{year - 1}");
        answers.Suggest("firstYear", $"{year}");
        FormDefaults.Rows<string>(answers, "tranches", ["30", "30", "40"], share => [("share", share)]);
        FormDefaults.Rows<(string Grade, string Ratio)>(answers, "grades", [("A", "100"), ("B", "100"), ("C", "80"), ("D", "0")], g =>
            [("grade", g.Grade), ("ratio", g.Ratio)]
        );
    }

    public Command ToCommand(bool amends)
    {
        if (Tranches.Sum(t => t.Share) is var total && total != 1)
        {
            throw new RefusedException([
                new("inconsistent", new($"各期比例合计为 {Show.Percent(total)}，应为 100%。", $"The shares add up to {Show.Percent(total)}, not 100%."))
                {
                    Field = "tranches",
                },
            ]);
        }

        try
        {
            var file = PlanTemplates.Write(
                new(
                    Name,
                    Board,
                    Instrument,
                    ShareCapital,
                    Shares,
                    ReserveShares ?? 0,
                    Price,
                    OneDay,
                    TwentyDay,
                    FirstYear,
                    [.. Tranches.Select(t => t.Share)],
                    Metric,
                    BaseYear,
                    [.. Tranches.Select(t => t.Growth)],
                    [.. Grades.Select(g => g.Grade)],
                    [.. Grades.Select(g => g.Ratio)],
                    AdviserOpinion,
                    Valuation
                )
            );
            return amends ? new AmendPlan(Plan, file) : new CreatePlan(Plan, file);
        }
        catch (RefusedException refusal)
        {
            // The lines of a file that they have not seen would mean nothing to them.
            throw new RefusedException([.. refusal.Problems.Select(p => p with { Place = null, Field = InputOf(p.Place?.En ?? "") }).Distinct()]);
        }
    }

    private static void Recall(Answers answers, PlanTemplate draft)
    {
        static string? Plain(decimal? number) => number?.ToString("0.##########", CultureInfo.InvariantCulture);
        static string? Percents(IReadOnlyList<decimal>? ratios) => ratios is null ? null : string.Join(' ', ratios.Select(ratio => Plain(ratio * 100)));
        (string Field, string? Value)[] known =
        [
            ("name", draft.Name),
            ("board", draft.Board.Code()),
            ("shareCapital", Plain(draft.ShareCapital)),
            ("shares", Plain(draft.Shares)),
            ("reserveShares", draft.ReserveShares == 0 ? null : Plain(draft.ReserveShares)),
            ("price", Plain(draft.Price)),
            ("oneDay", Plain(draft.OneDayAverage)),
            ("twentyDay", Plain(draft.TwentyDayAverage)),
            ("adviserOpinion", draft.AdviserOpinion ? "true" : null),
            ("metric", draft.Metric),
            ("baseYear", Plain(draft.BaseYear)),
            ("firstYear", Plain(draft.FirstYear)),
            ("valuation.grantOn", draft.Valuation?.GrantOn.Iso()),
            ("valuation.close", Plain(draft.Valuation?.Close)),
            ("valuation.volatility", Percents(draft.Valuation?.Volatility)),
            ("valuation.rate", Percents(draft.Valuation?.Rate)),
        ];
        Array.ForEach(known, answer => answers.Suggest(answer.Field, answer.Value));
        FormDefaults.Rows(answers, "tranches", draft.TrancheShares.Zip(draft.GrowthTargets), t =>
            [("share", Plain(t.First * 100)), ("growth", Plain(t.Second * 100))]
        );
        FormDefaults.Rows(answers, "grades", draft.Grades.Zip(draft.GradeRatios), g => [("grade", g.First), ("ratio", Plain(g.Second * 100))]);
    }

    private static string? InputOf(string place) =>
        new (string Term, string Input)[]
        {
            ("volatility", "valuation.volatility"),
            ("valuation.rate", "valuation.rate"),
            ("valuation", "valuation.close"),
            ("share-capital", "shareCapital"),
            ("reserve.shares", "reserveShares"),
            ("first.shares", "shares"),
            ("one-day", "oneDay"),
            ("average", "twentyDay"),
            ("price", "price"),
            ("growth-on", "baseYear"),
            ("tranches", "tranches"),
            ("at-least", "tranches"),
            ("ratings", "grades"),
            ("name", "name"),
        }
            .FirstOrDefault(known => place.Contains(known.Term, StringComparison.Ordinal))
            .Input;
}
