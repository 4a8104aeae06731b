namespace EquityWorkflows.Functions;

/// <summary>What a fact will lead to once its day comes or the board meets. The rules are run on a copy of the record, which is thrown away.</summary>
internal static class ProjectedEffects
{
    public static IEnumerable<PreviewSection?> Of(Visit before, Visit after, Command command) =>
        command switch
        {
            RecordCorporateAction action => after.Company.Plans.Values.Select(plan => Adjustment(after, plan, action.ExDate)),
            RecordResults or RecordRatings or RecordUnitResults or DecideAppeal => Tranches(before, after),
            RecordDepartures left => [Rules(after.Company, left.Departures), Later(before, after, left.Departures)],
            _ => [],
        };

    public static IEnumerable<PreviewSection> Limits(Visit after, IEnumerable<Entry> entries) =>
        entries
            .SelectMany(e =>
                e.Event switch
                {
                    PlanCreated or PlanAmended or RosterSet => [after.Company.Plan(((IPlanEvent)e.Event).Plan)],
                    Reallocated or Waived or GrantRegistered or PeopleMerged => after.Company.Plans.Values.Where(plan =>
                        IsNewsFor(plan, e.Event, after.Company)
                    ),
                    _ => [],
                }
            )
            .DistinctBy(p => p.Id)
            .Where(plan => plan.Status is PlanStatus.Draft or PlanStatus.Live)
            .Select(plan => new PreviewSection(new("合规检查", "Legal limits"))
            {
                Headlines =
                [
                    new(new("计划总量", "The plan's size"), CountUnit.Of(plan.Terms).Count(plan.Terms.TotalShares())),
                    .. plan.Terms.ShareCapital is { } capital
                        ?
                        [
                            new(
                                new("占股本总额", "Of share capital"),
                                Text.Plain(Show.Percent(Math.Round((decimal)plan.Terms.TotalShares() / capital, 6, MidpointRounding.AwayFromZero)))
                            ),
                        ]
                        : Array.Empty<Headline>(),
                    new(new("有效期", "Life"), new($"{plan.Terms.LifeMonths} 个月", $"{plan.Terms.LifeMonths} months")),
                ],
                Notes = [.. Findings(CompanyLimits.Check(after.Company, plan), plan)],
            });

    // Giving up shares can leave the reserve too large, and two records together can pass the 1%.
    private static bool IsNewsFor(Plan plan, LedgerEvent happened, Company company) =>
        ((happened as IPlanEvent)?.Plan ?? plan.Id) == plan.Id
        && CompanyLimits.Check(company, plan).Any(finding => finding.Rule == (happened is PeopleMerged ? "person-cap" : "reserve-cap"));

    private static IEnumerable<PreviewNote> Findings(IReadOnlyList<Finding> findings, Plan plan) =>
        [
            .. findings
                .Take(50)
                .Select(f => new PreviewNote(
                    f.Severity.Name() + new Text("：", ": ") + f.Cited(),
                    f.Severity switch
                    {
                        Severity.Breach => "bad",
                        Severity.Warning => "warn",
                        _ => "",
                    },
                    f.Clause
                )),
            .. findings.All(f => f.Severity != Severity.Breach) ? [new(new("未发现违反限额的情形。", "No limit is breached."), "good")]
            : plan.Status == PlanStatus.Draft
                ?
                [
                    new(
                        new(
                            "草案可以保存，但更正之前不能登记股东会通过。",
                            "The draft can be kept, but the shareholders' approval cannot be recorded until this is put right."
                        )
                    ),
                ]
            : Array.Empty<PreviewNote>(),
        ];

    private static Context On(Visit visit, DateOnly day) =>
        new("preview", visit.Access.Email, ChinaTime.StartOf(ChinaTime.Later(day, visit.Today)), PlanFile.Read);

    private static PreviewSection? Adjustment(Visit after, Plan plan, DateOnly exDate)
    {
        var (pending, title) = (
            Adjustments.Pending(after.Company, plan).Where(a => a.ExDate <= exDate).ToList(),
            new Text($"须经董事会审议，{plan.Terms.Name}：", $"For the board to approve, {plan.Terms.Name}: ")
        );
        if (pending.TrueForAll(a => a.ExDate != exDate))
        {
            return null;
        }

        try
        {
            var context = On(after, exDate);
            var record = pending.Aggregate(after.Record, (state, a) =>
                Decider.Decide(state, new ProposeAdjustment(plan.Id, a.ExDate, new(context.Today, "—")), context).After
            );
            return ProposedFigures.Of(
                after with
                {
                    Record = record,
                },
                record.Company.Approval(record.Entries.Select(e => e.Event).OfType<ApprovalGranted>().Last().Approval),
                title
            );
        }
        catch (RefusedException refusal)
        {
            return new(title + new Text("暂不能调整", "it cannot be adjusted yet"))
            {
                Notes = [.. refusal.Problems.Take(5).Select(p => new PreviewNote(p.Message, "warn"))],
            };
        }
    }

    private static IEnumerable<PreviewSection?> Tranches(Visit before, Visit after) =>
        from plan in after.Company.Plans.Values
        from grant in plan.Grants
        from tranche in grant.Tranches
        where
            tranche is { Approval: null, ClosedOn: null }
            && grant.Position(tranche: tranche.Id).Locked > 0
            && plan.TermsOf(grant, tranche).Year <= after.Today.Year
        let now = Tranche(after, plan, grant, tranche)
        where before.Company.Plans.GetValueOrDefault(plan.Id) is not { } was || Json.Write(Tranche(before, was, grant, tranche)) != Json.Write(now)
        where now.Headlines.Count > 0 || plan.TermsOf(grant, tranche).Year < after.Today.Year
        select now;

    // Totals would give away ratings to someone who can try one figure after another.
    private static PreviewSection Tranche(Visit visit, Plan plan, Grant grant, Tranche tranche)
    {
        var evaluation = TrancheEvaluation.Of(visit.Company, plan, grant, tranche, visit.Today);
        var (whole, release, unit) = (evaluation.IsDecided && visit.Access.SeesRatings, grant.Instrument.Release(), CountUnit.Of(grant.Instrument));
        return new(
            new Text("预计结果：", "The result would be: ")
                + plan.NameOf(grant, tranche)
                + Text.Plain(visit.Company.Plans.Count > 1 ? " · " + plan.Terms.Name : "")
        )
        {
            Headlines =
            [
                .. evaluation.Gate.Ratio is { } ratio ? [new(new("公司层面比例", "Company ratio"), Text.Plain(Show.Percent(ratio)))] : Array.Empty<Headline>(),
                .. !whole
                    ? Array.Empty<Headline>()
                    :
                    [
                        new(new($"可{release.Zh}", $"To {release.En}"), unit.Count(evaluation.Lines.Sum(l => l.Released))),
                        new(new("失效", "Forfeited"), unit.Count(evaluation.Lines.Sum(l => l.Planned - l.Released))),
                    ],
            ],
            Notes = visit.Access.SeesRatings ? [.. evaluation.Lacks(visit.Company).Take(5).Select(lack => new PreviewNote(lack, "warn"))] : [],
            Working = evaluation.Gate.Working,
            Table = whole ? ProposedFigures.Lines(visit.Company, evaluation.Lines, line => line.Released) : null,
        };
    }

    private static PreviewSection? Rules(Company company, IReadOnlyList<Departure> departures) =>
        company
            .Plans.Values.Where(p => p.End is null)
            .SelectMany(plan =>
                departures
                    .Where(d => plan.Includes(d.Person) || plan.Treated.Any(t => company.Departures[t.Departure].Departure == d))
                    .Select(d => (d.Person, Plan: plan, Rule: plan.Terms.RuleFor(d.Reason)))
            )
            .ToList()
            is { Count: > 0 } rules
            ? new(new("计划的规定", "What each plan says"))
            {
                Table = PreviewTable.Of([new(new("激励对象", "Participant")), new(new("激励计划", "Plan")), new(new("处理方式", "Treatment"))], rules, r =>
                    [
                        company.Who(r.Person),
                        Text.Plain(r.Plan.Terms.Name),
                        (r.Rule.Treatments is [var only] ? only.NameIn(r.Plan.Terms) : new("由薪酬与考核委员会决定", "The committee decides"))
                            + (r.Rule.Clawback ? new Text("；追回已获收益", "; gains are clawed back") : Text.Plain(""))
                            + (r.Rule.Clause is { } clause ? Text.Plain(" · ") + Citations.Of(clause) : Text.Plain("")),
                    ]
                ),
            }
            : null;

    private static PreviewSection? Later(Visit before, Visit after, IReadOnlyList<Departure> departures)
    {
        var coming = departures.Where(d => d.On > after.Today).ToList();
        var day = coming.Max(d => (DateOnly?)d.On) ?? after.Today;
        Visit Then(Visit visit) => visit with { Record = Decider.CatchUp(visit.Record, On(visit, day)).After };
        return coming.Count == 0
            ? null
            : PositionChanges.Between(
                Then(before),
                Then(after),
                new($"届时（{day.Iso()}）持有情况的变化", $"Positions when the day comes ({day.Iso()})"),
                coming.ConvertAll(d => d.Person)
            );
    }
}
