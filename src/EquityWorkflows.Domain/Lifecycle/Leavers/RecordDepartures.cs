using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>People leave or change post. Each plan applies its own rule on the day, however early or late it is recorded.</summary>
[Named("登记离职或职务变更", "Record leavers or changes of post"), AlsoBy(Role.Hr)]
public sealed record RecordDepartures(IReadOnlyList<Departure> Departures) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Departures.Select(d => $"{d.Person} {d.Reason.Code()}"));
        Refuse.IfRepeated(Departures.Where(d => d.Reason.IsAWayOut()).Select(d => $"{d.Person} {d.On.Iso()}"));
        var earlier = new EarlierDepartures(company);
        var fresh = Departures.Select(WithCheckedAddress).Where(d => !earlier.Holds(d)).ToList();
        Refuse.IfAny(fresh.Select(d => Fault(company, earlier, d)?.At(company.Who(d.Person))));
        return fresh.Select((d, i) => Recorded(earlier, d, $"d{context.NextNumber + i}"));
    }

    /// <summary>One that is told anew keeps its id, unless it was under another record of the person.</summary>
    private static DepartureRecorded Recorded(EarlierDepartures earlier, Departure departure, string freshId)
    {
        var replaced = earlier.Replaced(departure);
        var recorded = new DepartureRecorded(freshId, departure) { Doubts = earlier.Doubts(departure) };
        if (replaced is null)
        {
            return recorded;
        }

        List<KnownDeparture> same = [replaced, .. earlier.Twins(replaced.Departure)];
        var id = same.Find(known => known.Departure.Person == departure.Person)?.Id ?? freshId;
        List<string> retold = [.. same.SelectMany(known => known.Retold.Add(known.Id)).Except([id])];
        return recorded with { Id = id, Retells = retold.Count == 0 ? null : retold };
    }

    private static Departure WithCheckedAddress(Departure departure) =>
        departure.HeirEmail is { } email ? departure with { HeirEmail = Identifiers.RequireEmail(email) } : departure;

    /// <summary>A departure can be moved until its day comes. After that its entry must be reversed first.</summary>
    private static Problem? Fault(Company company, EarlierDepartures earlier, Departure departure)
    {
        if (!company.People.ContainsKey(departure.Person))
        {
            return LeaverRefusals.OnNoRoster;
        }

        return earlier.Replaced(departure) is { Effective: true, Departure: var left } ? LeaverRefusals.AlreadyEffective(left.Reason, left.On) : null;
    }
}

[Named("激励对象异动已登记", "Departure recorded")]
public sealed record DepartureRecorded(string Id, Departure Departure) : LedgerEvent
{
    /// <summary>What an operator should check about the heir's address, or about another leaving of the same person.</summary>
    public Text? Doubts { get; init; }

    /// <summary>The departures that it replaces besides its own id's, for as long as they are the same person's.</summary>
    [JsonInclude]
    internal IReadOnlyList<string>? Retells { get; init; }

    // A change of post that is recorded takes the place of the one that was read from an edit.
    internal override bool ChangesThePast(Company company, Entry entry) => Departure.Reason == LeaverReason.IneligiblePost;

    internal override Company Apply(Company company, Entry entry)
    {
        ImmutableList<string> retold = [.. Retells ?? []];
        var replaced = retold.Where(id => company.Departures.ContainsKey(id) && company.WhoLeft(id) == company.Identity(Departure.Person));
        var known = new KnownDeparture(Id, Departure)
        {
            Entry = entry.Number,
            RecordedOn = ChinaTime.DateOf(entry.RecordedAt),
            Retold = retold,
        };
        return company with { Departures = company.Departures.RemoveRange(replaced).SetItem(Id, known) };
    }

    /// <summary>An heir's address is no older than its entry, so it outlasts what was typed between the death and then.</summary>
    internal override IEnumerable<Moment> Moments(Company known, Entry entry)
    {
        Company Inform(Company company) => Heirs.TakeOver(company, Id).WithTask(Identities.Task(company, Departure.Person, entry, Doubts));

        return Departure.HeirEmail is null && Doubts is null ? [] : [Moment.Step(entry.On, entry, Inform)];
    }

    internal override void RequireBasis(Company company) => company.Person(Departure.Person);
}
