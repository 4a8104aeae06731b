namespace EquityWorkflows.Domain;

/// <summary>
/// The broker's statement of options that holders exercised themselves (自主行权). Each was paid for and issued on its day. A person's total for
/// a day that is already on record is passed over, so statements may overlap.
/// </summary>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("导入自主行权明细", "Import the broker's exercises"), AlsoBy(Role.Finance)]
public sealed record RecordExercises(string Plan, string Grant, IReadOnlyList<BrokerExercise> Exercises, string? Despite = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Exercises.Max(line => (DateOnly?)line.On);

    internal override bool IsOfItsDayAlone() => true;

    internal override IEnumerable<Command> ByDay() =>
        Exercises.Count == 0 ? [this] : Exercises.GroupBy(line => line.On).OrderBy(day => day.Key).Select(day => this with { Exercises = [.. day] });

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.If(grant.Instrument != Instrument.Option, ReleaseRefusals.NotOptions);
        Refuse.If(!plan.Traits.SelfExercise, ReleaseRefusals.NotSelfExercise);
        Refuse.If(Exercises.Count == 0, ReleaseRefusals.NoExercises);
        var day = context.NotFuture(Exercises[0].On);
        Problem? Of(string person, Problem? problem) => problem?.At(company.Who(person) + Text.Plain($" {day.Iso()}"));
        Refuse.IfAny(Exercises.Select(line => Of(line.Person, Fault(grant, line))));

        var known = plan.Releases.Where(r => (r.Grant, r.On) == (Grant, day)).SelectMany(r => r.Lines).ToLookup(line => line.Person, line => line.Shares);
        var totals = Exercises.GroupBy(line => line.Person, (person, own) => new PersonShares(person, own.Sum(line => line.Shares))).ToList();
        var others = totals.Where(own => known.Contains(own.Person) && known[own.Person].Sum() != own.Shares);
        Refuse.IfAny(others.Select(own => Of(own.Person, ReleaseRefusals.OtherExerciseOnRecord(own.Shares, known[own.Person].Sum()))));

        var fresh = totals.Where(own => !known.Contains(own.Person)).ToLookup(own => OpenTo(company, plan, grant, own.Person, day));
        Refuse.IfAny(fresh[null].Select(own => Of(own.Person, ReleaseRefusals.NoWindow)));
        List<LedgerEvent> events = [];
        foreach (var batch in fresh)
        {
            var tolerance = new Tolerance(Despite);
            var rules = ReleaseRules.For(company, plan, grant, batch.Key!, day, tolerance);
            Refuse.IfAny(batch.Select(own => Of(own.Person, MoreThanHeld(grant, batch.Key!, own) ?? rules.Bar(own.Person))));
            var released = new Released(Plan, Grant, batch.Key!.Id, day, grant.Price, [.. batch]) { Growth = grant.Growth, ByBroker = true };
            events.AddRange(tolerance.Flagged([released], this, Plan, context with { NextNumber = context.NextNumber + events.Count }));
        }

        return events;
    }

    private static Problem? Fault(Grant grant, BrokerExercise line) =>
        line switch
        {
            _ when grant.Holdings.Find(line.Person) is null => RecordRefusals.NotAHolder(line.Person),
            { Shares: <= 0 } => ReleaseRefusals.NotAQuantity,
            { Price: { } price } when price != grant.Price => ReleaseRefusals.OtherPrice(price, grant.Price),
            _ => null,
        };

    /// <summary>管理办法 art. 31: exercise periods do not overlap, so the day tells the tranche.</summary>
    private static Tranche? OpenTo(Company company, Plan plan, Grant grant, string person, DateOnly day) =>
        grant
            .Holdings.Of(person)
            .Lots.Select(lot => grant.Tranche(lot.Tranche))
            .FirstOrDefault(t => plan.VestingWindow(grant, t, company.Calendar)?.Covers(day) == true);

    private static Problem? MoreThanHeld(Grant grant, Tranche tranche, PersonShares own) =>
        grant.Holdings.Of(own.Person).Lot(tranche.Id).Free() is var left && own.Shares > left ? ReleaseRefusals.MoreThanHeld(own.Shares, left) : null;
}
