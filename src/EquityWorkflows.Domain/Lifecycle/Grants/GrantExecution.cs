namespace EquityWorkflows.Domain;

/// <summary>Turns a grant that the board has approved into holdings.</summary>
internal static class GrantExecution
{
    public static Company CarryOut(Company company, Approval approval, GrantFigures figures, Entry entry)
    {
        var plan = company.Plan(approval.Plan);
        plan.RequireApproved();
        var pool = plan.Pool(figures.Part);
        var granted = figures.Lines.Select(line => line.Person.Id).ToHashSet();
        var schedules = plan.SchedulesOf(figures.Part).Count;
        Refuse.UnlessStill(pool.Rounds == figures.Round - 1 && granted.All(company.People.ContainsKey) && figures.Lines.All(line => line.Schedule < schedules));

        var reconciliation = new GrantReconciliation(company, approval, figures);
        var grant = new Grant(
            figures.Part,
            figures.Round,
            figures.Instrument,
            figures.On,
            reconciliation.Price(),
            approval.Id,
            TranchesOf(plan, figures),
            new([])
        )
        {
            PayBy = figures.PayBy,
        };
        grant = WithHoldings(plan, grant, figures, reconciliation, new(figures.On, entry.Number));
        if (plan.End is { } end)
        {
            grant = end.Void(grant);
        }

        var left = Math.Max(pool.Shares - grant.Position().Granted, 0);
        pool = (pool with { Shares = left, Rounds = figures.Round }).WithRoster([.. pool.Roster.Where(line => !granted.Contains(line.Id))]);
        return company.With(plan.With(pool) with { Grants = plan.Grants.Add(grant) }).WithMismatch(reconciliation.Mismatch(entry));
    }

    /// <summary>A blackout, a report date, a hire date or a restated result that was learnt since.</summary>
    public static IEnumerable<DifferenceLine> Differences(Company company, Plan plan, GrantFigures figures)
    {
        var blackouts = plan.Terms.For(figures.Instrument).BlackoutBarsGrant ? DifferenceLines.InBlackout(company, plan, figures.On) : [];
        DifferenceLine[] conditions = GrantGates.Of(company, plan, figures.Part) is { Ratio: < 1 } ? [new(GrantWords.ConditionsWereMissed)] : [];
        return [.. blackouts, .. conditions, .. ScheduleChoice.Differences(company, plan, figures)];
    }

    /// <summary>Those of each schedule that someone follows.</summary>
    private static ImmutableList<Tranche> TranchesOf(Plan plan, GrantFigures figures)
    {
        var schedules = plan.SchedulesOf(figures.Part);
        var followed = figures.Lines.Select(line => line.Schedule).Distinct().Order();
        return [.. followed.SelectMany(s => schedules[s].Tranches.Select((_, i) => new Tranche(schedules[s].TrancheId(i), s, i)))];
    }

    private static Grant WithHoldings(Plan plan, Grant grant, GrantFigures figures, GrantReconciliation reconciliation, Stamp stamp)
    {
        var lots = grant
            .Tranches.GroupBy(tranche => tranche.Schedule, tranche => new Lot(tranche.Id))
            .ToDictionary(own => own.Key, own => own.ToImmutableArray());
        var (unrated, cut) = (plan.Pool(figures.Part).Unrated, plan.CutterFor(grant));
        Holding Granted(GrantLine line)
        {
            var empty = new Holding(line.Person.Id, lots.GetValueOrDefault(line.Schedule, []))
            {
                UnratedSince = unrated.Contains(line.Person.Id) ? figures.On : null,
            };
            return empty.Recut(reconciliation.Reconcile(line.Person), cut, MovementKind.Granted, stamp);
        }

        grant = reconciliation.WithoutLeavers(grant with { Holdings = new([.. figures.Lines.Select(Granted)]) }, cut);

        // A settled distribution changes every line, and a corrected roster only a few. 1.0.0 could grant a roster that had no shares left.
        var approved = figures.Lines.Sum(line => line.Person.Shares);
        var unchanged = figures.Lines.Zip(grant.Holdings).Count(pair => pair.First.Person.Shares == pair.Second.Position().Granted);
        return grant with { Growth = approved == 0 || unchanged * 2 >= figures.Lines.Count ? 1 : (decimal)grant.Position().Granted / approved };
    }
}
