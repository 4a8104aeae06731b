using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>The share capital before and after what an approval decides.</summary>
internal static class CapitalTable
{
    public static bool Changes(Plan plan, Figures figures) => Change(plan, figures) != (0, 0);

    public static PrintTable Of(Company company, Approval approval)
    {
        var plan = company.Plan(approval.Plan);
        var (restrictedChange, totalChange) = Change(plan, approval.Figures);
        var (day, entry) = approval is { Status: ApprovalStatus.Approved, Closed: { } closed } ? closed : new Stamp(approval.RequestedOn, long.MaxValue);
        var total = Known(company, plan, day);
        var restricted = Restricted(
            company,
            day,
            grant => grant.Approval != approval.Id,
            m => m.Stamp.On < day || m.Stamp.Entry <= entry || m.Kind == MovementKind.Adjusted
        );
        return Table(total, restricted, restrictedChange, totalChange) with
        {
            Subtitle = Text.Plain($"{company.Name} · {plan.Terms.Name} · ") + approval.Title(company),
            Notes =
            [
                total is null
                    ? new(
                        $"没有 {day.Iso()} 仍然有效的总股本记录，故留空。请登记该日的总股本。",
                        $"No share capital on record still holds on {day.Iso()}, so it is left blank. Record it for that day."
                    )
                    : new($"变动前数量截至 {day.Iso()}。", $"The figures before are as of {day.Iso()}."),
                new(
                    "假设全部办理完毕。“其他股份”含高管锁定股等其他限售股，以登记结算机构的股本结构表为准。",
                    "All is assumed to be completed. Other shares include officers' and other locked shares; the registrar's statement prevails."
                ),
            ],
        };
    }

    /// <summary>
    /// For what the registrar does on one day: back from a capital that was recorded for that day, or else on from the day before. An ex-date that
    /// changes the unit leaves the day before of no use.
    /// </summary>
    public static PrintTable On(Company company, Plan plan, DateOnly day, long restrictedChange, long totalChange, bool isOfThatDay = true)
    {
        var (eve, isExDate) = (day.AddDays(-1), company.ChangesQuantityOn(day));
        var fromAfter = isOfThatDay && ChangesOn(company, day) == 1 && company.ShareCapital.TryGetValue(day, out var after) ? after - totalChange : (long?)null;
        return Table(
            fromAfter ?? (isExDate ? null : Known(company, plan, eve)),
            isExDate ? null : Restricted(company, eve, _ => true, _ => true),
            restrictedChange,
            totalChange
        );
    }

    /// <summary>How many registrations, releases and cancellations the company has on a day.</summary>
    public static int ChangesOn(Company company, DateOnly day) =>
        company.Plans.Values.Sum(plan =>
            plan.Grants.Count(grant => grant.Instrument == Instrument.Type1 && grant.RegisteredOn == day)
            + plan.Releases.Count(release => release.On == day)
            + plan.Repurchases.Count(repurchase => repurchase.DoneOn(RepurchaseStep.Cancelled) == day)
        );

    /// <summary>The last figure on record, or else the plan's own. Null if shares have been issued, split or cancelled since.</summary>
    public static long? Known(Company company, Plan plan, DateOnly day)
    {
        var (since, shares) = company
            .ShareCapital.Where(c => c.Key <= day)
            .Select(c => ((DateOnly?)c.Key, (long?)c.Value))
            .Prepend((plan.CapitalStatedOn ?? day, plan.Terms.ShareCapital))
            .Where(c => c.Item2 is not null)
            .OrderBy(c => c.Item1)
            .LastOrDefault();
        IEnumerable<DateOnly?> changes =
        [
            .. company.Actions.Values.Where(a => a.Action.ChangesQuantity()).Select(a => (DateOnly?)a.Action.ExDate),
            .. company.Plans.Values.SelectMany(p => p.Repurchases.Select(r => r.DoneOn(RepurchaseStep.Cancelled))),
            .. company.Plans.Values.SelectMany(p => p.DaysOfNewShares().Select(on => (DateOnly?)on)),
        ];
        return changes.Any(on => on > since && on <= day) ? null : shares;
    }

    private static long Restricted(Company company, DateOnly day, Func<Domain.Grant, bool> grants, Func<Movement, bool> movements) =>
        company
            .Plans.Values.SelectMany(p => p.Grants)
            .Where(g => g.Instrument == Instrument.Type1 && g.RegisteredOn <= day && grants(g))
            .SelectMany(g => g.Holdings)
            .SelectMany(h => h.Movements)
            .Where(m => m.Stamp.On <= day && movements(m))
            .Aggregate(default(Domain.Position), (position, m) => position.After(m))
            .Outstanding;

    private static PrintTable Table(long? total, long? restricted, long restrictedChange, long totalChange)
    {
        PrintRow Row(Text name, long? before, long change, RowKind kind = RowKind.Data) =>
            new(
                [
                    name,
                    before,
                    (decimal?)before / total,
                    change,
                    before + change,
                    (decimal?)(before + change) / (total + totalChange is > 0 and var after ? after : null),
                ],
                kind
            );

        return new(
            new("股本结构", "Share capital"),
            new("股本结构变动情况", "Share capital before and after"),
            [
                new("股份性质", "Class of shares"),
                Shares("变动前数量", "Before"),
                new("变动前比例", "Part before", ColumnKind.Percent),
                Shares("本次变动", "Change"),
                Shares("变动后数量", "After"),
                new("变动后比例", "Part after", ColumnKind.Percent),
            ],
            [
                Row(new("股权激励限售股", "Locked under incentive plans"), restricted, restrictedChange),
                Row(new("其他股份", "Other shares"), total - restricted, totalChange - restrictedChange),
                Row(new("总股本", "Share capital"), total, totalChange, RowKind.Total),
            ]
        );
    }

    private static (long Restricted, long Total) Change(Plan plan, Figures figures) =>
        figures switch
        {
            GrantFigures { Instrument: Instrument.Type1 } grant when grant.Lines.Sum(l => l.Person.Shares) is var shares => (
                shares,
                plan.NewAmong(Instrument.Type1, shares, grant.On)
            ),
            TrancheFigures tranche when plan.Grants.Find(g => g.Id == tranche.Grant) is { } grant && tranche.Lines.Sum(tranche.FreeOf) is var shares =>
                grant.Instrument == Instrument.Type1
                    ? (-shares, 0)
                    : (0, plan.NewAmong(grant.Instrument, shares, grant.Tranche(tranche.Tranche).DecidedOn ?? DateOnly.MaxValue)),
            RepurchaseFigures repurchase when repurchase.Lines.Sum(l => l.Shares) is var shares => (-shares, -shares),
            _ => (0, 0),
        };
}
