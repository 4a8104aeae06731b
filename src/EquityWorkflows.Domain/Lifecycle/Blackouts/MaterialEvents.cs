namespace EquityWorkflows.Domain;

/// <param name="From">The day it arose, or entered the decision process.</param>
[Named("登记重大事件", "Record a material event")]
public sealed record RecordMaterialEvent(DateOnly From, string? Note = null) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) =>
        company.MaterialEvents.Values.Any(e => e.From == From && e.Note == Note)
            ? []
            : [new MaterialEventRecorded(new($"m{context.NextNumber}", context.NotFuture(From), null, Note))];
}

/// <param name="Event">May be left out while only one event is undisclosed.</param>
[Named("登记重大事件披露", "Record a material event's disclosure")]
public sealed record DiscloseMaterialEvent(DateOnly On, string? Event = null) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var matches = company.MaterialEvents.Values.Where(e => Event is null ? e.DisclosedOn is null : e.Id == Event).ToList();
        Refuse.If(matches.Count != 1, BlackoutRefusals.WhichEvent);
        Refuse.IfBefore(context.NotFuture(On), matches[0].From, BlackoutWords.EventArose);
        return matches[0].DisclosedOn == On ? [] : [new MaterialEventDisclosed(matches[0].Id, On)];
    }
}

[Named("重大事件已登记", "Material event recorded")]
public sealed record MaterialEventRecorded(MaterialEvent Event) : LedgerEvent
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) => company with { MaterialEvents = company.MaterialEvents.SetItem(Event.Id, Event) };
}

[Named("重大事件已披露", "Material event disclosed")]
public sealed record MaterialEventDisclosed(string Event, DateOnly On) : LedgerEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.MaterialEvents.TryGetValue(Event, out var known));
        return company with { MaterialEvents = company.MaterialEvents.SetItem(Event, known with { DisclosedOn = On }) };
    }
}
