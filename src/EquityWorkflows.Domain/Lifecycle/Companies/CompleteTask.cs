using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

[Named("完成待办", "Mark a task done")]
public sealed record CompleteTask(string Task, DateOnly? On = null, string? Note = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        if (company.DutiesDone.ContainsKey(Task))
        {
            return [];
        }

        var duty = company.Duties.GetValueOrDefault(Task);
        var plan = duty?.Plan ?? company.Plans.Values.FirstOrDefault(p => Formalities.Open(company, p, context.Today).Any(errand => errand.Id == Task))?.Id;
        var done = new TaskCompleted(Task, plan ?? throw Refuse.NotFound(RecordWords.Task, Task), context.NotFuture(On), Note);
        return [duty is null ? done : done with { Amended = TaxReturns.AmendedBy(company, duty) }];
    }
}

[Named("待办已完成", "Task done")]
public sealed record TaskCompleted(string Task, string Plan, DateOnly On, string? Note) : LedgerEvent, IPlanEvent, IDated
{
    /// <summary>For an amended return: the tax that it gave.</summary>
    [JsonInclude]
    internal IReadOnlyList<FiledTax>? Amended { get; init; }

    // The 3-month bar runs from the disclosure of an end.
    internal override bool ChangesThePast(Company company, Entry entry) =>
        Amended is not null || company.Duties.GetValueOrDefault(Task)?.Kind == DutyKind.DiscloseEnd;

    internal override Company Apply(Company company, Entry entry)
    {
        var done = company with { Duties = company.Duties.Remove(Task), DutiesDone = company.DutiesDone.SetItem(Task, On) };
        return done.WithAmended(Amended ?? [], entry).WithTask(company.Duties.GetValueOrDefault(Task));
    }
}
