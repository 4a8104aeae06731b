namespace EquityWorkflows.Functions;

/// <summary>What a command leaves the product to assume, or in doubt.</summary>
internal static class Assumptions
{
    private const int MostNamed = 10;

    public static PreviewSection? Of(Company before, Company after, Command command, IReadOnlyList<Entry> entries)
    {
        IEnumerable<Text> notes =
        [
            .. after.Duties.Values.Where(duty => IsADoubt(duty) && !before.Duties.ContainsKey(duty.Id) && !IsAFlag(duty, entries)).Select(duty => duty.About),
            .. entries.SelectMany(entry => NewPosts(before, after, entry.Event)),
            .. FirstDays(after, entries),
            .. command is SetRoster or RecordHistory ? UnitMoves.Between(before, after) : [],
            .. command switch
            {
                SetRoster roster => OfRoster(after, after.Plan(roster.Plan)),
                RecordCorporateAction action => Together(before, after, action),
                RecordPayments payments => Skipped(after, payments, entries),
                MergePeople merge => OtherName(before, merge),
                RecordResults results => results.Results.Select(figure => AddBacks.Doubt(after, figure)).OfType<Text>(),
                _ => [],
            },
        ];
        List<PreviewNote> shown = [.. notes.Distinct().Select(note => new PreviewNote(note, "warn"))];
        return shown.Count == 0 ? null : new(new("请核对", "Check this")) { Notes = shown };
    }

    /// <summary>A step that broke a rule already leads the page.</summary>
    private static bool IsAFlag(Duty duty, IReadOnlyList<Entry> entries) => entries.Any(entry => entry.Number == duty.Since.Entry && entry.Event is RuleBroken);

    private static bool IsADoubt(Duty duty) =>
        duty.Kind is DutyKind.CheckPeople or DutyKind.AmendTaxReturn or DutyKind.CheckBar or DutyKind.CheckLimits or DutyKind.CheckStep;

    private static IEnumerable<Text> NewPosts(Company before, Company after, LedgerEvent happened) =>
        from known in after.Departures.Values
        where happened is PersonUpdated && !before.Departures.ContainsKey(known.Id)
        select after.Who(known.Departure.Person)
            + new Text("：", ": ")
            + known.Departure.Reason.Name()
            + new Text("，各计划按其异动规定处理。", ". Each plan applies its rule for that.");

    private static IEnumerable<Text> FirstDays(Company company, IReadOnlyList<Entry> entries)
    {
        bool Concerns(LedgerEvent happened, Plan plan) =>
            happened switch
            {
                PlanCreated or ShareholdersApproved => ((IPlanEvent)happened).Plan == plan.Id,
                CorporateActionRecorded { Action.ExDate: var day } => IsEarly(plan, day),
                DepartureRecorded { Departure: var left } => IsEarly(plan, left.On)
                    && (plan.Includes(left.Person) || plan.ApprovedOn is null || left.On >= plan.StartsOn),
                _ => false,
            };
        return company
            .Plans.Values.Where(plan => plan is { Draft: null, End: null } && entries.Any(entry => Concerns(entry.Event, plan)))
            .Select(plan => new Text(
                $"{plan.Terms.Name}未登记草案，故自其首日 {plan.StartsOn?.Iso()} 起计入权益分派和异动。草案公告日不同的，请登记董事会审议草案及公告。",
                $"{plan.Terms.Name} has no draft on record, so distributions and leavers count from its first day, {plan.StartsOn?.Iso()}. "
                    + "If the draft was announced on another day, record the draft and its announcement."
            ));
    }

    // A draft is seldom announced more than a year before its vote.
    private static bool IsEarly(Plan plan, DateOnly day) => !(day >= plan.ApprovedOn) && day > plan.StartsOn?.AddYears(-1);

    private static IEnumerable<Text> OfRoster(Company company, Plan plan)
    {
        var days = string.Join(", ", plan.Distributions.Values.Where(d => d.Action.ChangesQuantity()).Select(d => d.Action.ExDate.Iso()));
        if (days.Length > 0 && company.Day > plan.StartsOn)
        {
            yield return new(
                $"名单上的数量视为 {days} 除权之后的数量，不再调整。",
                $"The roster's counts are taken as after the ex-date {days}, and are not adjusted for it."
            );
        }
    }

    private static IEnumerable<Text> OtherName(Company company, MergePeople merge) =>
        company.Person(merge.Person).Name == company.Person(merge.Duplicate).Name
            ? []
            :
            [
                company.Who(merge.Duplicate)
                    + new Text(" 与 ", " and ")
                    + company.Who(merge.Person)
                    + new Text(
                        " 姓名不同。合并后两条记录均使用后者的姓名和邮箱。",
                        " have different names. Both records will take the second's name and address."
                    ),
            ];

    private static IEnumerable<Text> Together(Company before, Company after, RecordCorporateAction action)
    {
        if (before.Actions.TryGetValue(action.ExDate, out var was))
        {
            yield return new Text($"{action.ExDate.Iso()} 原登记为", $"On record for {action.ExDate.Iso()} was ")
                + was.Action.Describe()
                + new Text("；此后为", ". It will be ")
                + after.Actions[action.ExDate].Action.Describe()
                + new Text("。", ".");
        }
    }

    private static IEnumerable<Text> Skipped(Company company, RecordPayments command, IReadOnlyList<Entry> entries)
    {
        var grant = company.Plan(command.Plan).Grant(command.Grant);
        var fresh = entries.Select(entry => entry.Event).OfType<PaymentsRecorded>().SelectMany(recorded => recorded.Payments).ToHashSet();
        var numbered = company.Plan(command.Plan).Payments.SelectMany(paid => paid.Payments).Where(p => p.Serial is not null).ToLookup(p => p.Person);
        return command
            .Payments.Where(p =>
                !fresh.Contains(p)
                && (p.Serial is null || !numbered[p.Person].Any(p.CouldBe))
                && grant.Holdings.Find(p.Person) is { } holding
                && grant.Owed(holding) >= p.Amount
            )
            .Take(MostNamed)
            .Select(p =>
                company.Who(p.Person)
                + new Text(
                    $" {p.On.Iso()} 的 {Show.Money(p.Amount)} 元已登记过，本次不再计入。如系另一笔汇款，请单独登记并注明。",
                    $": {Show.Money(p.Amount)} on {p.On.Iso()} is on record, and is not counted again. If it is a second transfer, record it alone as additional."
                )
            );
    }
}
