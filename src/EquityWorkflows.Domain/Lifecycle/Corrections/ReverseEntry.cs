using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Takes a wrong entry out of effect. The entry stays in the ledger.</summary>
[Named("冲销记录", "Reverse an entry")]
public sealed record ReverseEntry(long Entry, string Reason) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) =>
        [new EntriesReversed([Entry], Reason) { HeirEdits = context.Latest.HeirEdits.IsEmpty ? null : context.Latest.HeirEdits.ToImmutableSortedDictionary() }];
}

/// <param name="Reason">Null where the product undoes an entry of its own, because a fact learnt late came before it.</param>
[Named("记录已冲销", "Entries reversed")]
public sealed record EntriesReversed(IReadOnlyList<long> Numbers, string? Reason) : LedgerEvent, IPermanent
{
    /// <summary>The edits that were known to give an heir's address. Once a death is reversed, nothing else shows that they did.</summary>
    [JsonInclude]
    internal IReadOnlyDictionary<long, bool>? HeirEdits { get; init; }

    /// <summary>A filing must be reversed before its release can be, though the tax office may really hold it.</summary>
    [JsonInclude]
    internal ReversedReturn? Return { get; init; }

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            HeirEdits = HeirEdits is null ? company.HeirEdits : company.HeirEdits.SetItems(HeirEdits),
        };

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        Return is { } filed
            ? [Moment.Step(entry.On, entry, company => company.WithTask(new Duty(DutyKind.AmendTaxReturn, filed.Plan, entry, filed.About)))]
            : [];

    internal override bool ChangesThePast(Company company, Entry entry) => true;
}
