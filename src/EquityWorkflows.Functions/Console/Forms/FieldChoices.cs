namespace EquityWorkflows.Functions;

public sealed record Choice(string Value, Text Label, Text? Note = null);

/// <summary>What a field can be, given the answers before it. A participant is offered only what is theirs.</summary>
internal static class FieldChoices
{
    private const int MostEntries = 200;

    /// <summary>What the form is about. These are settled one by one before the rest is shown, since the rest depends on them.</summary>
    public static bool IsSubject(Form form, Field field) =>
        field.Required
        && field.Name switch
        {
            "plan" => form.Command != typeof(CreatePlan),
            "part" or "grant" or "tranche" or "task" or "work" or "approval" or "entry" or "list" => true,
            "change" => form.Is<DecideChange>(),
            "year" => Field.Of(form.Shape).Any(f => f.Name == "plan"),
            "exDate" => form.Is<ProposeAdjustment>(),
            "person" => form.IsOwn || form.Is<DecideAppeal>() || form.Is<RecordTermReview>() || form.Is<DecideDeparture>(),
            "email" => form.Is<RemoveMember>() || form.Is<IdentifyMember>(),
            _ => false,
        };

    /// <summary>Null for a field that is typed.</summary>
    public static IReadOnlyList<Choice>? Of(Form form, Type record, Field field) => Find(form, record, field)?.ToList();

    private static IEnumerable<Choice>? Find(Form form, Type record, Field field)
    {
        var (company, plan, subject) = (form.Company, form.Plan, record == form.Shape && IsSubject(form, field));
        return field.Name switch
        {
            "plan" when subject || record == typeof(SetPaymentAccount) => company
                .Plans.Values.Where(p => EligibleChoices.Include(form, p))
                .Select(p => new Choice(p.Id, Text.Plain(p.Terms.Name), p.Status.Name())),
            "part" when form.Is<ProposeAdjustment>() => Grants(form, plan).Concat(Parts(form, plan)).DistinctBy(c => c.Value),
            "part" => Parts(form, plan),
            "grant" => Grants(form, plan),
            "tranche" or "tranches" => Tranches(form),
            "of" => plan is null ? [] : HistoryOutline.TranchesOf(plan),
            "year" when subject => Years(form).Select(y => new Choice($"{y}", new($"{y} 年度", $"{y}"))),
            "exDate" when subject => (plan is null ? [] : Adjustments.Unapproved(company, plan)).Select(a => new Choice(
                a.ExDate.Iso(),
                Text.Plain(a.ExDate.Iso() + " ") + a.Describe()
            )),
            "person" when subject => People(form).Distinct().Select(p => new Choice(p, company.Who(p))),
            "task" => form.Visit.Agenda().Where(o => o.Act?.Command == Catalog.NameOf(typeof(CompleteTask))).Select(o => ChoiceOf(o.Act!.Fields["task"], o)),
            "work" => PutOff.OpenTo(form.Visit.Record.Company, form.Visit.Access, form.Visit.Today).Select(o => ChoiceOf(o.Key, o)),
            "approval" => (
                form.Is<DecideDifference>()
                    ? Differences.Of(company).Select(d => d.Approval)
                    : company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Open)
            ).Select(a => new Choice(a.Id, a.Title(company), Text.Plain(company.Plan(a.Plan).Terms.Name))),
            "entry" => Entries(form),
            "departure" => (plan?.AwaitingCommittee ?? [])
                .Select(id => company.Departures[id])
                .Where(known => known.Departure.Person == form.Answers["person"])
                .Select(known => new Choice(known.Id, Text.Plain(known.Departure.On.Iso() + " ") + known.Departure.Reason.Name())),
            "repurchase" => (plan?.Repurchases ?? []).Where(r => r.Remaining().Any()).Select(r => new Choice(r.Id, company.Approval(r.Id).Title(company))),
            "event" => company.MaterialEvents.Values.Where(e => e.DisclosedOn is null).Select(e => new Choice(e.Id, Text.Plain($"{e.From.Iso()} {e.Note}"))),
            "email" when subject => Members(company.Members.Values),
            "replaces" => Members(company.Members.Values),
            "change" when subject => Changes(form),
            "approvers" => Members(company.MembersIn(Role.Approver)),
            "grade" when RelevantFields.IsUnit(record) => Plain(plan?.Terms.Ratings.UnitGrades()),
            "grade" or "others" when plan is not null => Plain(plan.Terms.Ratings.PersonGrades()),
            "unit" when RelevantFields.IsUnit(record) => Plain(MissingFacts.Units(company, plan)),
            "metric" => Metrics
                .Known.Keys.Union(MissingFacts.AllResults(company).Select(k => k.Metric))
                .Where(m => m != Metrics.Expense || record == typeof(ResultFigure))
                .Select(m => new Choice(m, Metrics.Name(m))),
            "peer" => Plain(MissingFacts.AllResults(company).Select(k => k.Peer).OfType<string>().Distinct()),
            "drop" => Plain(PeersOf(plan).Where(own => own.Year >= form.Year).Select(own => own.Peer).Distinct()),
            "class" when record == typeof(ClassVote) => Plain(plan?.Terms.ClassMeetings),
            "field" => (form.List?.Fields() ?? Enum.GetValues<ListField>()).Select(own => new Choice(own.Code(), own.Name())),
            "treatment" when plan is not null => Enum.GetValues<Treatment>()
                .Where(own => Allows(form, field.Type, own.Code()))
                .Select(own => new Choice(own.Code(), own.NameIn(plan.Terms)))
                .DistinctBy(choice => choice.Label),
            "averageDays" => Plain(["20", "60", "120"]),
            "language" => [new("zh", new("中文", "Chinese")), new("en", new("英文", "English"))],
            _ when field.Kind == FieldKind.Choice => field.Choices().Where(c => Allows(form, field.Type, c.Code)).Select(c => new Choice(c.Code, c.Name)),
            _ => null,
        };
    }

    public static IEnumerable<(int Year, string Peer)> PeersOf(Plan? plan) =>
        (plan?.Terms.Gates() ?? []).SelectMany(
            own => own.Gate.Inputs(own.Year).Where(i => i.Kind == GateInputKind.Figure).SelectMany(i => i.Peers),
            (own, peer) => (own.Year, peer)
        );

    private static Choice ChoiceOf(string value, Obligation work) =>
        new(
            value,
            work.What,
            Text.Join(" · ", " · ", new[] { (work.ActBy ?? work.Due) is { } day ? Text.Plain(day.Iso()) : null, work.Detail }.OfType<Text>())
        );

    private static bool Allows(Form form, Type choice, string code) =>
        choice == typeof(Role) ? code != Role.Participant.Code()
        : choice == typeof(Bucket) ? code != Bucket.Outside.Code() && code != Bucket.Cancelled.Code() && code != Bucket.Waived.Code()
        : choice != typeof(Treatment) || FormFacts.Awaiting(form) is not { } departure || form.Plan!.OpenToCommittee[departure.Id].Any(t => t.Code() == code);

    private static IEnumerable<Choice> Plain(IEnumerable<string>? words) => (words ?? []).Select(w => new Choice(w, Text.Plain(w)));

    private static IEnumerable<Choice> Members(IEnumerable<Member> members) =>
        members.Select(m => new Choice(m.Email, Text.Plain(m.Name), Text.Plain(m.Email)));

    private static IEnumerable<Choice> Changes(Form form) =>
        form
            .Company.WaitingChanges.Values.Where(change =>
                form.Visit.Access.Has(Role.Operator) || SecondPerson.For(form.Company, change).Contains(form.Visit.Access.Email)
            )
            .Select(change => new Choice(change.Id, change.About, Text.Plain($"{form.Visit.NameOf(change.By)} · {change.On.Iso()}")));

    private static IEnumerable<Choice> Parts(Form form, Plan? plan) =>
        (plan?.Pools ?? [])
            .Where(p => EligibleChoices.Include(form, p))
            .Select(p => new Choice(
                p.Id,
                plan!.NameOf(p.Id),
                new Text("尚可授予 ", "") + CountUnit.Of(plan.Terms, p.Id).Count(p.Shares) + new Text("", " left to grant")
            ));

    private static IEnumerable<Choice> Grants(Form form, Plan? plan) =>
        (plan?.Grants ?? [])
            .Where(g => EligibleChoices.Include(form, g))
            .Select(g => new Choice(g.Id, plan!.NameOf(g), g.Instrument.Name() + Text.Plain(" · " + g.On.Iso())));

    private static IEnumerable<Choice> Tranches(Form form) =>
        form is not { Plan: { } plan, Grant: { } grant }
            ? []
            : grant
                .Tranches.Where(t => EligibleChoices.Include(form, grant, t))
                .Select(t => new Choice(
                    t.Id,
                    plan.NameOf(grant, t),
                    plan.Window(grant, t, form.Company.Calendar) is { } window ? Text.Plain($"{window.Opens.Iso()} – {window.Closes.Iso()}") : null
                ));

    private static IEnumerable<int> Years(Form form) =>
        form.Plan is not { } plan ? []
        : form.Is<ChangePeers>() ? PeersOf(plan).Select(own => own.Year).Distinct().Order()
        : form.Is<DecideAppeal>() ? plan.Assessments.Where(a => a.Value.Appeals.Values.Any(appeal => appeal.DecidedOn is null)).Select(a => a.Key)
        : form.IsOwn ? plan.Assessments.Where(a => form.Visit.Access.People.Any(a.Value.Told.ContainsKey)).Select(a => a.Key)
        : plan.AssessedYears().Where(year => year <= form.Visit.Today.Year);

    private static IEnumerable<string> People(Form form) =>
        form.Plan is not { } plan ? []
        : form.IsOwn ? form.Visit.Access.People.Where(p => form.Grant is { } grant ? grant.Holdings.Find(p) is not null : plan.Includes(p))
        : form.Is<RecordTermReview>() ? plan.Grants.SelectMany(g => g.Holdings).Where(h => h.Lots.Any(lot => lot.AwaitingReview() > 0)).Select(h => h.Person)
        : form.Is<DecideDeparture>() ? plan.AwaitingCommittee.Select(id => form.Company.Departures[id].Departure.Person)
        : plan.Assessment(form.Year ?? 0).Appeals.Where(a => a.Value.DecidedOn is null).Select(a => a.Key).Order(StringComparer.Ordinal);

    private static IEnumerable<Choice> Entries(Form form) =>
        form
            .Visit.Record.Standing()
            .Reverse()
            .Where(e => e.Event is not (IPermanent or VoteCast or ApprovalRequested) && e.Actor != Context.System)
            .Where((e, i) => i < MostEntries || $"{e.Number}" == form.Answers["entry"])
            .Select(e => new Choice(
                $"{e.Number}",
                Text.Plain($"#{e.Number} · {e.On.Iso()} · ") + EntrySummary.NameOf(form.Company, e.Event),
                EntrySummary.Of(form.Company, e.Event)
            ));
}
