namespace EquityWorkflows.Files;

/// <summary>Each condition of a tranche beside its approved result.</summary>
internal sealed class TrancheConditions(Company company, Plan plan, Grant grant, Approval approval, TrancheFigures figures)
{
    private readonly RatingTerms scales = plan.Terms.Ratings;

    /// <summary>A working starts with its gate, and indents all that belongs to it.</summary>
    public static IEnumerable<Working> FirstOf(IReadOnlyList<Working> working) => working.Take(1).Concat(working.Skip(1).TakeWhile(line => line.Depth > 0));

    public void Write(Manuscript paper)
    {
        var verb = grant.Instrument.Release().Zh;
        GridCell[][] gates =
        [
            [GridCell.Listing(ConditionWords.OfTheCompany(plan.TermsOf(grant, grant.Tranche(figures.Tranche)))), GridCell.Listing(CompanyResult())],
        ];
        GridCell[][] others =
        [
            [GridCell.Of(Eligibility.OfTheCompany), GridCell.Of(Eligibility.Confirmed)],
            [GridCell.Of(Eligibility.OfThePeople), GridCell.Of(Eligibility.Confirmed)],
        ];
        paper.Table([$"{verb}条件", "成就情况"], figures.CompanyRatio == 0 ? gates : [.. others, .. gates, .. Units(), .. People(), .. Service()]);
    }

    /// <summary>Where the board ruled, its ruling stands in for the verdict.</summary>
    private IEnumerable<Working> CompanyResult() =>
        [
            .. FirstOf(figures.Working).Skip(approval.Proposal is ProposeTranche { Ruling: not null } ? 1 : 0),
            .. approval.Proposal is ProposeTranche { Ruling: { } ruling } ? [new(GateWords.BoardRules(ruling.Ratio, ruling.Reason))] : Array.Empty<Working>(),
            new(Text.Plain($"公司层面{grant.Instrument.Release().Zh}比例为{Show.Percent(figures.CompanyRatio)}")),
        ];

    private IEnumerable<GridCell[]> Units()
    {
        var units = figures.Lines.Where(line => scales.Assesses(line.Unit)).GroupBy(line => (line.Unit, line.UnitRatio));
        var results = units.Select(unit =>
            (Prose)$"{unit.Key.Unit}：比例为{Show.Percent(unit.Key.UnitRatio)}，涉及{company.Heads(unit, line => line.Person)}人"
        );
        return ConditionWords.OfUnits(scales) is { } scale
            ?
            [
                [GridCell.Of($"{scale}"), GridCell.Listing(results.DefaultIfEmpty<Prose>($"本期激励对象均不适用"))],
            ]
            : [];
    }

    /// <summary>A unit that gives nothing leaves its people unrated. A matrix gives one ratio for both.</summary>
    private IEnumerable<GridCell[]> People()
    {
        var ratios = scales.Matrix is null
            ? figures.Lines.Where(line => line.UnitRatio > 0).GroupBy(line => line.PersonRatio)
            : figures.Lines.GroupBy(line => line.UnitRatio * line.PersonRatio);
        var counts = ratios
            .OrderByDescending(same => same.Key)
            .Select(same => (Prose)$"比例为{Show.Percent(same.Key)}的{company.Heads(same, line => line.Person)}人");
        IEnumerable<Prose> byJob = (scales.ByJob ?? []).Select(job => (Prose)$"{job.Name}的{ConditionWords.OfPeople(scales, job.Scale)!.Value}");
        return ConditionWords.OfPeople(scales, scales.Person) is { } scale
            ?
            [
                [GridCell.Listing(byJob.Prepend<Prose>($"{scale}")), GridCell.Listing(counts)],
            ]
            : [];
    }

    private IEnumerable<GridCell[]> Service() =>
        plan.Terms.For(grant.Instrument).ServiceMonths is > 0 and var months
            ?
            [
                [GridCell.Of($"激励对象任职满{months}个月"), GridCell.Of(Prose.Unverified($"均已满足；尚未满足的，期满后办理"))],
            ]
            : [];
}
