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
    IReadOnlyList<OutlineGrade> Grades
)
{
    public static string FreeId(Visit visit) =>
        Enumerable
            .Range(1, visit.Company.Plans.Count + 1)
            .Select(n => $"plan-{visit.Today.Year}{(n == 1 ? "" : $"-{n}")}")
            .First(id => !visit.Company.Plans.ContainsKey(id));

    /// <summary>The usual shape of a plan. Quantities, prices and targets are left to the draft.</summary>
    public static void Suggest(Form form)
    {
        var (answers, year) = (form.Answers, form.Visit.Today.Year);
        answers.Suggest("plan", FreeId(form.Visit));
        answers.Suggest("name", answers["instrument"] == Instrument.Option.Code() ? $"{year} 年股票期权激励计划" : $"{year} 年限制性股票激励计划");
        answers.Suggest("board", form.Company.Plans.Values.LastOrDefault()?.Terms.Board.Code());
        answers.Suggest("shareCapital", form.Company.ShareCapitalOn(form.Visit.Today)?.ToString(CultureInfo.InvariantCulture));
        answers.Suggest("baseYear", $"{year - 1}");
        answers.Suggest("firstYear", $"{year}");
        Prefill.Rows<string>(answers, "tranches", ["30", "30", "40"], share => [("share", share)]);
        Prefill.Rows<(string Grade, string Ratio)>(answers, "grades", [("A", "100"), ("B", "100"), ("C", "80"), ("D", "0")], g =>
            [("grade", g.Grade), ("ratio", g.Ratio)]
        );
    }

    public CreatePlan ToCommand()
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
            return new(
                Plan,
                PlanTemplates.Write(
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
                        [.. Grades.Select(g => g.Ratio)]
                    )
                )
            );
        }
        catch (RefusedException refusal)
        {
            // The lines of a file that they have not seen would mean nothing to them.
            throw new RefusedException([.. refusal.Problems.Select(p => p with { Place = null, Field = InputOf(p.Place?.En ?? "") }).Distinct()]);
        }
    }

    private static string? InputOf(string place) =>
        new (string Term, string Input)[]
        {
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
