namespace EquityWorkflows.Domain;

/// <summary>
/// A profit gate adds back the expense that finance typed in. That may rightly be more than these books show, where other plans are run
/// elsewhere, so a disagreement is raised and never refused.
/// </summary>
public static class AddBacks
{
    /// <summary>Annual reports give the expense to 0.01万.</summary>
    private const decimal Rounded = 100;

    /// <summary>Null where the figure is no add-back, agrees with the books, or the books cannot say.</summary>
    public static Text? Doubt(Company company, ResultFigure typed) =>
        typed is { Metric: Metrics.Expense, Peer: null } && Booked(company, typed.Year, closedOnly: false) is { } booked && Disagree(typed.Value, booked)
            ? Describe(typed.Year, typed.Value, booked)
            : null;

    /// <summary>For the board: each year that disagrees, and what the gate would give on the books.</summary>
    internal static IEnumerable<Text> Warnings(Company company, TrancheTerms terms)
    {
        var (years, outcome) = Compare(company, terms, closedOnly: false);
        return outcome is null ? years : years.Append(outcome.Value);
    }

    /// <summary>An approved result is in question once the closed books would have given another ratio.</summary>
    internal static IEnumerable<DifferenceLine> Differences(Company company, TrancheTerms terms) =>
        Compare(company, terms, closedOnly: true) is (var years, { } outcome) ? [new(Text.Sentences(years.Append(outcome)))] : [];

    /// <summary>The books' figures, which settling that difference puts in place of those that were typed. Null where there is no such difference.</summary>
    internal static IReadOnlyList<ResultFigure>? Corrections(Company company, Approval approval)
    {
        if (approval.Figures is not TrancheFigures figures)
        {
            return null;
        }

        var plan = company.Plan(approval.Plan);
        var grant = plan.Grant(figures.Grant);
        var terms = plan.TermsOf(grant, grant.Tranche(figures.Tranche));
        var isUndecided = Differences(company, terms).Any(line => company.DecisionOn(approval.Id, line) is null);
        return isUndecided ? [.. OnTheBooks(company, terms, closedOnly: true)] : null;
    }

    /// <summary>What finance should look at before a tranche is decided.</summary>
    internal static IEnumerable<Text> InClosedBooks(Company company, TrancheTerms terms) => Compare(company, terms, closedOnly: true).Years;

    /// <summary>The books' figure for each year of a gate whose typed one disagrees.</summary>
    private static IEnumerable<ResultFigure> OnTheBooks(Company company, TrancheTerms terms, bool closedOnly)
    {
        var measures = terms.Gate?.Measures().Where(measure => measure.AddsBackExpense) ?? [];
        var years = measures.SelectMany(m => m.Years(terms.Year).Concat(m.BaseYears ?? []).Where(year => !(year < m.ExpenseFrom))).Distinct().Order();
        foreach (var key in years.Select(year => new ResultKey(Metrics.Expense, year)).Where(company.Results.ContainsKey))
        {
            if (Booked(company, key.Year, closedOnly) is { } booked && Disagree(company.Results[key], booked))
            {
                yield return new(key.Metric, key.Year, booked);
            }
        }
    }

    private static (List<Text> Years, Text? Outcome) Compare(Company company, TrancheTerms terms, bool closedOnly)
    {
        var booked = OnTheBooks(company, terms, closedOnly).ToDictionary(figure => new ResultKey(figure.Metric, figure.Year), figure => figure.Value);
        var texts = booked.Select(year => Describe(year.Key.Year, company.Results[year.Key], year.Value)).ToList();

        if (
            texts.Count == 0
            || terms.Gate!.Evaluate(terms.Year, company.Results.SetItems(booked)).Ratio is not { } ratio
            || ratio == terms.Gate.Evaluate(terms.Year, company.Results).Ratio
        )
        {
            return (texts, null);
        }

        return (texts, ExpenseWords.RatioOnTheBooks(ratio));
    }

    /// <summary>Null for a year before the first grant on record, whose expense was another plan's.</summary>
    private static decimal? Booked(Company company, int year, bool closedOnly)
    {
        if (!company.Plans.Values.SelectMany(plan => plan.Grants).Any(grant => grant.On.Year <= year))
        {
            return null;
        }

        if (company.ClosedThrough >= new DateOnly(year, 12, 31))
        {
            var entries = company.Closings.SelectMany(closing => closing.Journal).Where(entry => entry.On.Year == year);
            return entries.SelectMany(entry => entry.Postings).Where(posting => posting.Account == BookAccount.Expense).Sum(posting => posting.Amount);
        }

        return closedOnly ? null : ExpenseBook.AddBack(company, year)?.Value;
    }

    private static bool Disagree(decimal typed, decimal booked) => Math.Abs(typed - booked) >= Rounded;

    private static Text Describe(int year, decimal typed, decimal booked) => ExpenseWords.AddBackDisagrees(year, typed, booked);
}
