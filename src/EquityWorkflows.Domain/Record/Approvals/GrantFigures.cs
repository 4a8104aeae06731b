namespace EquityWorkflows.Domain;

/// <param name="Schedule">The index of the person's schedule among the part's.</param>
public sealed record GrantLine(RosterLine Person, int Schedule);

public sealed record GrantFigures(string Part, int Round, Instrument Instrument, DateOnly On, decimal Price, DateOnly? PayBy, IReadOnlyList<GrantLine> Lines)
    : Figures
{
    public override ApprovalStep Step() => ApprovalStep.Grant;

    public override Text Title(Plan plan) => plan.NameOf(Part, Round);

    public override IReadOnlyList<Headline> Headlines(Plan plan) =>
        [
            new(FigureWords.Instrument, Instrument.Name()),
            Headline.Date(FigureWords.GrantDate, On),
            Headline.People(Lines.Count),
            Headline.Shares(FigureWords.Granted, Lines.Sum(l => l.Person.Shares), Instrument),
            Headline.Yuan(FigureWords.PriceOf(Instrument), Price),
            .. PayBy is { } day ? [Headline.Date(FigureWords.PayBy, day)] : Array.Empty<Headline>(),
        ];

    public override CountUnit Unit(Plan plan) => CountUnit.Of(Instrument);

    internal override string Subject() => $"grant:{Part}";

    internal override IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved)
    {
        var plan = company.Plan(approval.Plan);
        var blackouts = plan.Terms.For(Instrument).BlackoutBarsGrant ? DifferenceLines.InBlackout(company, plan, On) : [];
        return blackouts.Concat(Placement.Differences(company, plan, this));
    }

    internal override Company Apply(Company company, Approval approval, Entry entry)
    {
        var plan = company.Plan(approval.Plan);
        plan.RequireApproved();
        var pool = plan.Pool(Part);
        var granted = Lines.Select(l => l.Person.Id).ToHashSet();
        var schedules = plan.SchedulesOf(Part);
        Refuse.UnlessStill(pool.Rounds == Round - 1 && granted.All(company.People.ContainsKey) && Lines.All(l => l.Schedule < schedules.Count));
        var review = new GrantReview(company, approval, this);

        var tranches = Lines
            .Select(l => l.Schedule)
            .Distinct()
            .Order()
            .SelectMany(s => schedules[s].Tranches.Select((_, i) => new Tranche(schedules[s].TrancheId(i), s, i)))
            .ToImmutableList();
        var lots = schedules.Select((_, s) => tranches.Where(t => t.Schedule == s).Select(t => new Lot(t.Id)).ToImmutableArray()).ToList();
        var grant = new Grant(Part, Round, Instrument, On, review.Price(), approval.Id, tranches, new([])) { PayBy = PayBy };
        var cut = plan.Cutter(grant);
        var stamp = new Stamp(On, entry.Number);
        Holding Granted(GrantLine line) =>
            new Holding(line.Person.Id, lots[line.Schedule]) { UnratedSince = pool.Unrated.Contains(line.Person.Id) ? On : null }.Recut(
                review.SharesOf(line.Person),
                cut,
                MovementKind.Granted,
                stamp
            );
        grant = review.WithoutLeavers(grant with { Holdings = new([.. Lines.Select(Granted)]) }, cut);

        // 1.0.0 could grant a roster that a consolidation had left with no shares.
        var approved = Lines.Sum(l => l.Person.Shares);
        grant = grant with { Growth = approved == 0 ? 1 : (decimal)grant.Position().Granted / approved };
        if (plan.End is { } end)
        {
            grant = end.Void(grant);
        }

        var left = Math.Max(pool.Shares - grant.Position().Granted, 0);
        pool = (pool with { Shares = left, Rounds = Round }).WithRoster([.. pool.Roster.Where(l => !granted.Contains(l.Id))]);
        return company.With(plan.With(pool) with { Grants = plan.Grants.Add(grant) }).Note(review.Gap(entry));
    }
}
